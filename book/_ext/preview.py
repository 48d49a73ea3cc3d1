"""Build a few pages on their own: `python -m book._ext.preview --out DIR PAGE ...`."""

import re
import sys
from pathlib import Path

import click
import yaml
from jupyter_book.sphinx import build_sphinx

ROOT = Path(__file__).resolve().parents[2]


def look(out: Path, names: list[str], pictures: bool) -> bool:
    """Print the faults of each page, and say whether there were none."""
    from . import proofread  # it needs Playwright, which a plain preview does not

    sound = True
    with proofread.chromium() as browser:
        for name in names:
            page = out / "html" / f"{name}.html"
            for fault in proofread.faults(browser, page, out / "html"):
                # A link to the source of a page that was left out stays as it was written.
                if not re.fullmatch(r"(link|anchor): .*\.(py|md)(#.*)?", fault):
                    click.echo(f"{name}: {fault}", err=True)
                    sound = False
            if pictures:
                stem = out / "pictures" / name.removeprefix("notebooks/").replace("/", "-")
                click.echo("\n".join(map(str, proofread.photograph(browser, page, stem))))
    return sound


@click.command()
@click.option("--out", type=click.Path(file_okay=False, path_type=Path), default=ROOT / "_build/preview")
@click.option("--check", is_flag=True, help="Look for faults in Chromium, as the browser tests do.")
@click.option("--pictures", is_flag=True, help="Save screenshots in OUT/pictures.")
@click.argument(
    "pages", nargs=-1, required=True, type=click.Path(exists=True, dir_okay=False, path_type=Path)
)
def main(out: Path, check: bool, pictures: bool, pages: tuple[Path, ...]) -> None:
    """Build PAGES into OUT/html, as the book would, but let links to other pages go unresolved."""
    for page in pages:
        if not page.resolve().is_relative_to(ROOT) or page.suffix not in (".py", ".md"):
            raise click.BadParameter(f"{page} is not a .py or .md page inside {ROOT}", param_hint="PAGES")
    names = list(dict.fromkeys(page.resolve().relative_to(ROOT).with_suffix("").as_posix() for page in pages))
    contents: dict[str, object] = {"format": "jb-book", "root": names[0]}
    if names[1:]:
        contents["chapters"] = [{"file": name} for name in names[1:]]
    out = out.resolve()
    out.mkdir(parents=True, exist_ok=True)
    (out / "_toc.yml").write_text(yaml.safe_dump(contents), "utf-8")
    settings = {
        "external_toc_path": str(out / "_toc.yml"),
        "book_preview": True,
        "suppress_warnings": ["myst.domains"],
        "nitpick_ignore_regex": [("myst", r".*/.*|.*\.(py|md)(#.*)?")],  # pages, but not their headings
        "latex_individualpages": False,
    }
    config = ROOT / "_config.yml"
    if build_sphinx(
        ROOT, out / "html", noconfig=True, path_config=config, confoverrides=settings, quiet=True
    ):
        sys.exit(1)
    for name in names:
        click.echo((out / "html" / f"{name}.html").as_uri())
    if (check or pictures) and not look(out, names, pictures):
        sys.exit(1)


if __name__ == "__main__":
    main()
