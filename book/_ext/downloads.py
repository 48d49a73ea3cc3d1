"""Offer each notebook for download, alone and with its chapter, and on Binder and Colab."""

import json
import os
import re
from collections import defaultdict
from copy import deepcopy
from functools import cache as once
from pathlib import Path, PurePosixPath
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

import nbformat
import yaml
from nbformat import NotebookNode
from sphinx.application import Sphinx
from sphinx.util.osutil import relative_uri

from . import cache, links, notebooks
from .wheel import wheel

# Colab opens only .ipynb files on GitHub, so the workflow publishes the downloads on this branch.
BRANCH = "notebooks"
GITHUB = re.compile(r"https://github\.com/([\w.-]+/[\w.-]+?)(?:\.git)?/?")
INSTALL = """\
# This installs the book's own epilib. A package of that name on PyPI is not ours.
%pip install --quiet "{requirement}\""""


@once
def repository(app: Sphinx) -> str:
    """`owner/name`, from BOOK_REPOSITORY or `repository: url` in _config.yml, if either is set."""
    settings = yaml.safe_load(Path(app.srcdir, "_config.yml").read_text("utf-8"))
    address = os.environ.get("BOOK_REPOSITORY") or settings.get("repository", {}).get("url")
    if not address:
        return ""
    if not (match := GITHUB.fullmatch(address)):
        raise SystemExit(f"The repository's address is {address}: write it as https://github.com/OWNER/NAME")
    return match[1]


def published(app: Sphinx) -> str:
    """The public address of the folder that holds the wheel, if there is one."""
    if app.config.html_baseurl:
        return app.config.html_baseurl.rstrip("/")
    return repository(app) and f"https://raw.githubusercontent.com/{repository(app)}/{BRANCH}"


def launchers(app: Sphinx, name: str) -> dict[str, str]:
    if not (project := repository(app)):
        return {}
    return {
        "Binder": f"https://mybinder.org/v2/gh/{project}/{BRANCH}?urlpath=lab/tree/{name}.ipynb",
        "Colab": f"https://colab.research.google.com/github/{project}/blob/{BRANCH}/{name}.ipynb",
    }


def standalone(app: Sphinx, name: str, notebook: NotebookNode, install: str, address: links.Address) -> str:
    """The notebook as JSON, with links that lead somewhere. Its first cell installs `install`."""
    notebook = deepcopy(notebook)
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = links.for_download(app, name, cell.source, address)
        for forms in (output.get("data", {}) for output in cell.get("outputs", [])):
            if "text/markdown" in forms:  # VS Code would prefer the HTML, and leave its formulas as TeX
                forms.pop("text/html", None)
            for kind in {"text/html", "text/markdown"} & set(forms):
                forms[kind] = links.for_download(app, name, forms[kind], address)
    extras = "show,sbml" if notebooks.uses_roadrunner(notebook) else "show"
    code = INSTALL.format(requirement=install.replace("{extras}", extras))
    notebook.cells.insert(0, nbformat.v4.new_code_cell(code, id="install"))
    return nbformat.writes(notebook)


def write_alone(app: Sphinx, name: str, notebook: NotebookNode, ending: str = "") -> dict[str, str]:
    """Write a notebook beside its page, with links to the site. Give its file, and the name to save it as."""
    site = app.config.html_baseurl.rstrip("/") or Path(app.outdir).as_uri()
    install = f"epilib[{{extras}}] @ {published(app) or site}/{wheel(app)}"
    text = standalone(app, name, notebook, install, links.on_site(app, site))
    target = Path(app.outdir, f"{name}{ending}.ipynb")
    target.parent.mkdir(parents=True, exist_ok=True)
    target.write_text(text, "utf-8")
    # Over file:// a browser shows a linked file instead of saving it, so book.js loads this script.
    saved = json.dumps(text)
    if not app.config.html_baseurl:  # then only the browser knows where the site is
        top = json.dumps("../" * name.count("/") or ".")
        saved += f".replaceAll({json.dumps(site + '/')}, () => new URL({top}, document.currentScript.src))"
    target.with_suffix(".js").write_text(f"saveNotebook({saved});\n", "utf-8")
    return {"file": target.name, "name": f"{name}{ending}.ipynb".removeprefix("notebooks/").replace("/", "-")}


def chapter_of(name: str) -> str:
    """A chapter is a folder in notebooks/. Other pages have none."""
    folder = PurePosixPath(name).parent
    return folder.name if folder.parent.name == "notebooks" else ""


def chapters(app: Sphinx) -> dict[str, list[str]]:
    """The notebooks of each chapter."""
    found = defaultdict(list)
    for name in sorted(filter(chapter_of, app.env.found_docs)):
        if Path(app.env.doc2path(name)).suffix == ".py":
            found[chapter_of(name)].append(name)
    return found


def unpacked(app: Sphinx, name: str) -> Path:
    """Where a notebook waits for the others of its chapter."""
    return Path(app.doctreedir, "unpacked", f"{name}.ipynb")


def offer(app: Sphinx, name: str, template: str, context: dict[str, Any], doctree: object) -> None:
    """Write a page's notebook, and fill its menu of downloads."""
    if not (notebook := cache.executed(app, name)):
        return
    context["launchers"] = launchers(app, name)
    context["notebooks"] = {"Notebook": write_alone(app, name, notebook)}
    if chapter := chapter_of(name):
        context["chapter_file"] = relative_uri(name, f"chapters/{chapter}.zip")
        address = links.in_folder(app, chapters(app)[chapter])
        text = standalone(app, name, notebook, f"./{wheel(app)}[{{extras}}]", address)
        unpacked(app, name).parent.mkdir(parents=True, exist_ok=True)
        unpacked(app, name).write_text(text, "utf-8")
    if any(map(notebooks.is_solution, notebook.cells)):
        notebook.cells = [cell for cell in notebook.cells if not notebooks.is_solution(cell)]
        context["notebooks"]["Notebook without solutions"] = write_alone(app, name, notebook, ".no-solutions")


def pack_chapters(app: Sphinx, error: Exception | None) -> None:
    if error or app._warncount:
        return
    Path(app.outdir, "chapters").mkdir(exist_ok=True)
    for chapter, names in chapters(app).items():
        with ZipFile(Path(app.outdir, "chapters", f"{chapter}.zip"), "w", ZIP_DEFLATED) as archive:
            for path in Path(app.outdir, wheel(app)), *(unpacked(app, name) for name in names):
                archive.write(path, f"{chapter}/{path.name}")


def setup(app: Sphinx) -> dict[str, bool]:
    if not app.config.book_preview:
        app.connect("builder-inited", wheel)
        app.connect("html-page-context", offer)
        app.connect("build-finished", pack_chapters)
    return {"parallel_read_safe": True}
