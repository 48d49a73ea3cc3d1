"""Jupyter Book runs the notebooks and caches their outputs. This tells it when that cache is out of date.

Its cache looks only at a notebook's code. So its folder is named after all else that results depend on.
"""

import re
import shutil
import sys
from contextlib import suppress
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from docutils import nodes
from jupyter_cache import get_cache
from jupyter_cache.cache.main import JupyterCacheBase
from nbformat import NotebookNode
from sphinx.application import Sphinx
from sphinx.config import Config

from . import notebooks
from .digests import digest, digest_files, files

ROOT = Path(__file__).resolve().parents[2]
CACHES = ROOT / "_build/cache"
PACKAGES = ("epilib", "epicheck")


def fingerprint(root: Path) -> str:
    """Hash the packages with their paper files, the pages' data files, the pins and what is installed."""
    machinery = {root / "book/_ext", root / "book/_static"}
    data = [
        path
        for path in files(root / "notebooks") + files(root / "book")
        if path.suffix not in (".md", ".ipynb")
        and machinery.isdisjoint(path.parents)
        and not notebooks.is_notebook(path)
    ]
    sources = [path for package in PACKAGES for path in files(root / package)]
    pins = root / "requirements.txt"
    installed = {}
    for name in re.findall(r"^([\w.-]+)==", pins.read_text("utf-8"), re.MULTILINE):
        with suppress(PackageNotFoundError):  # a pin for another system
            installed[name] = version(name)
    return digest([digest_files(root, [*sources, *data, pins]), installed, sys.version])


def executed(app: Sphinx, name: str) -> NotebookNode | None:
    """A page's notebook with its outputs. There is none for a Markdown page, nor after a failed run."""
    path = Path(app.env.doc2path(name))
    if name not in app.env.found_docs or path.suffix != ".py":
        return None
    notebook = notebooks.read(path.read_text("utf-8"))
    if not notebooks.can_run(notebook):
        return notebook
    try:
        return get_cache(app.config.nb_execution_cache_path).merge_match_into_notebook(
            notebook, cell_meta=()
        )[1]
    except KeyError:
        return None


def prepare(app: Sphinx, config: Config) -> None:
    folder = CACHES / fingerprint(ROOT)
    if not folder.exists():
        shutil.rmtree(CACHES, ignore_errors=True)
    get_cache(folder).list_cache_records()  # creates it, before several processes try to
    config.nb_execution_cache_path = str(folder)


def forget_warning(app: Sphinx, doctree: nodes.document) -> None:
    """Do not keep a run that wrote to standard error: the cause may pass."""
    if any("stderr" in block["classes"] for block in doctree.findall(nodes.literal_block)):
        cache = get_cache(app.config.nb_execution_cache_path)
        notebook = notebooks.read(Path(doctree["source"]).read_text("utf-8"))
        with suppress(KeyError):  # a run that failed was never kept
            cache.remove_cache(cache.match_cache_notebook(notebook).pk)


def setup(app: Sphinx) -> dict[str, bool]:
    # After each run the cache drops all but the newest records, in two queries. A record that another
    # process adds between them would be dropped too. `prepare` keeps the cache small instead.
    JupyterCacheBase.truncate_caches = lambda self: None
    app.connect("config-inited", prepare)
    app.connect("doctree-read", forget_warning)
    return {"parallel_read_safe": True}
