"""Offer each notebook for download, with the wheel that it needs, and on Binder and Colab."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from functools import cache as once
from pathlib import Path
from typing import Any

import nbformat
import yaml
from nbformat import NotebookNode
from sphinx.application import Sphinx
from sphinx.util.osutil import relative_uri

from . import cache, links, notebooks
from .digests import digest_files, files

WHEEL_SOURCES = ("pyproject.toml", "README.md", "LICENSE")
# Colab opens only .ipynb files on GitHub, so the workflow publishes the downloads on this branch.
BRANCH = "notebooks"
GITHUB = re.compile(r"https://github\.com/([\w.-]+/[\w.-]+?)(?:\.git)?/?")
INSTALL = """\
# This installs epilib from the book's own site. A package of that name on PyPI is not ours.
%pip install --quiet "epilib[{extras}] @ {address}\""""


@once
def wheel(app: Sphinx) -> str:
    """Put the wheel at the top of the site, and give its name. It is built again when its sources change."""
    root = Path(app.srcdir)
    sources = [
        *(path for package in cache.PACKAGES for path in files(root / package)),
        *(root / name for name in WHEEL_SOURCES),
    ]
    store = Path(app.doctreedir).parent / "wheel"
    folder = store / digest_files(root, sources)
    if not any(folder.glob("*.whl")):
        shutil.rmtree(store, ignore_errors=True)
        _build_wheel(root, sources, folder)
    (built,) = folder.glob("*.whl")
    for earlier in Path(app.outdir).glob("*.whl"):
        earlier.unlink()
    shutil.copy(built, app.outdir)
    return built.name


def _build_wheel(root: Path, sources: list[Path], folder: Path) -> None:
    """In a copy, as setuptools would keep files in build/ that have left the package."""
    code = "import sys; from setuptools.build_meta import build_wheel; build_wheel(sys.argv[1])"
    with tempfile.TemporaryDirectory() as scratch:
        for source in sources:
            copy = scratch / source.relative_to(root)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(source, copy)
        done = subprocess.run([sys.executable, "-P", "-c", code, folder], cwd=scratch, capture_output=True)
    if done.returncode:
        raise SystemExit(f"The wheel did not build:\n{done.stderr.decode(errors='replace')}")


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


def standalone(app: Sphinx, name: str, notebook: NotebookNode, address: str) -> str:
    """The notebook as JSON. It installs epilib by address, never by name, and its links lead somewhere."""
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = links.for_download(app, name, cell.source)
        for output in cell.get("outputs", []):
            for kind in {"text/html", "text/markdown"} & set(output.get("data", {})):
                output.data[kind] = links.for_download(app, name, output.data[kind])
    extras = "show,sbml" if notebooks.uses_roadrunner(notebook) else "show"
    install = INSTALL.format(extras=extras, address=address)
    notebook.cells.insert(0, nbformat.v4.new_code_cell(install, id="install"))
    return nbformat.writes(notebook)


def offer(app: Sphinx, name: str, template: str, context: dict[str, Any], doctree: object) -> None:
    """Write the executed notebook beside its page."""
    path = Path(app.env.doc2path(name))
    if app.config.book_preview or name not in app.env.found_docs or path.suffix != ".py":
        return
    if not (notebook := cache.cached(path, app.config.nb_execution_cache_path)):
        return  # it failed, and so does the build
    address = f"{published(app) or Path(app.outdir).as_uri()}/{wheel(app)}"
    text = standalone(app, name, notebook, address)
    target = Path(app.outdir, f"{name}.ipynb")
    target.parent.mkdir(parents=True, exist_ok=True)
    target.write_text(text, "utf-8")
    # Over file:// a browser shows a linked file instead of saving it, so book.js loads this script.
    saved = json.dumps(text)
    if not app.config.html_baseurl:  # then only the browser knows where the site is
        beside = json.dumps(relative_uri(name, wheel(app)))
        saved += f".replace({json.dumps(address)}, () => new URL({beside}, document.currentScript.src))"
    target.with_suffix(".js").write_text(f"saveNotebook({saved});\n", "utf-8")
    context["notebook_file"] = target.name
    context["notebook_name"] = name.removeprefix("notebooks/").replace("/", "-") + ".ipynb"
    context["launchers"] = launchers(app, name)


def setup(app: Sphinx) -> dict[str, bool]:
    if not app.config.book_preview:
        app.connect("builder-inited", wheel)
    app.connect("html-page-context", offer)
    return {"parallel_read_safe": True}
