"""`epilib new`: a commented paper file, and four notebooks that run on whatever it comes to hold."""

import re
from pathlib import Path

from epilib.errors import InputError

PAGES = ("model", "threshold", "simulation", "findings")
_TEMPLATES = Path(__file__).parent


def is_checkout(folder: Path) -> bool:
    return (folder / "_toc.yml").is_file() and (folder / "epilib" / "papers").is_dir()


def create(name: str, folder: Path, paper_file: str = "") -> list[Path]:
    """Write the files into a new folder or, in a checkout of the book, beside the other papers.

    Without the text of a `paper_file`, it is a commented example.
    """
    if not re.fullmatch(r"[^\W_][\w-]{0,59}", name):
        raise InputError(
            f"'{name}' cannot name a paper: use up to 60 letters, digits, - and _, as in smith-2024"
        )
    if is_checkout(folder):
        paper, chapter = folder / "epilib" / "papers" / f"{name}.yml", folder / "notebooks" / name
        opening = f'import epilib\nfrom epilib import show\n\npaper = epilib.load("{name}")'
    else:
        paper, chapter = folder / name / f"{name}.yml", folder / name
        opening = _template("opening").strip()
    files = {paper: _template("paper")} | {chapter / f"{page}.py": _template(page) for page in PAGES}
    files = {path: text.replace("@OPENING@", opening).replace("@NAME@", name) for path, text in files.items()}
    files[paper] = paper_file or files[paper]
    for path in files:
        if path.exists() or path.is_symlink():
            raise InputError(f"{path} exists already, so nothing was written: choose another name")
    try:
        for path, text in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("x", encoding="utf-8") as file:
                file.write(text)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}. Choose another name or folder") from None
    return list(files)


def contents_entry(name: str) -> str:
    """The lines that put the chapter into `_toc.yml`."""
    pages = [f"      - {{file: notebooks/{name}/{page}, title: {page.capitalize()}}}" for page in PAGES]
    return "\n".join([f'  - caption: "{name}"', "    chapters:", *pages])


def _template(name: str) -> str:
    return (_TEMPLATES / f"{name}.txt").read_text(encoding="utf-8")
