"""Jupyter Book runs the notebooks and caches their outputs. This tells it when that cache is out of date.

Its cache looks only at a notebook's code. So its folder is named after all else that results depend on.
"""

import json
import os
import re
import shutil
import subprocess
import sys
from contextlib import suppress
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from docutils import nodes
from jupyter_cache import get_cache
from nbformat import NotebookNode
from sphinx.application import Sphinx
from sphinx.config import Config

from . import notebooks
from .digests import digest, digest_files, files

ROOT = Path(__file__).resolve().parents[2]
CACHES = ROOT / "_build/cache"
KERNEL_SETTINGS = ROOT / "_build/kernel"
# Kernels that start together would contend for one history file, and each would log the same notices.
QUIET_KERNEL = {"HistoryManager": {"enabled": False}, "IPKernelApp": {"log_level": "ERROR"}}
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


def kernel_environment() -> dict[str, str]:
    """The variables with which a kernel imports this checkout, and needs nothing in the user's home."""
    variables = {
        "PYTHONPATH": os.pathsep.join(filter(None, [str(ROOT), os.environ.get("PYTHONPATH")])),
        "JUPYTER_PREFER_ENV_PATH": "1",
        "IPYTHONDIR": str(KERNEL_SETTINGS),
        "MPLCONFIGDIR": str(KERNEL_SETTINGS),
        "OMP_NUM_THREADS": "1",  # the other cores run other notebooks
        "OPENBLAS_NUM_THREADS": "1",
    }
    if not (profile := KERNEL_SETTINGS / "profile_default/ipython_kernel_config.json").exists():
        profile.parent.mkdir(parents=True, exist_ok=True)
        profile.write_text(json.dumps(QUIET_KERNEL))
    if not any(KERNEL_SETTINGS.glob("fontlist*.json")):
        # Matplotlib lists the fonts once. In a notebook it might say so on standard error, and fail the page.
        command = [sys.executable, "-c", "import matplotlib.font_manager"]
        subprocess.run(command, env=os.environ | variables, check=True)
    return variables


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
    os.environ.update(kernel_environment())


def forget_warning(app: Sphinx, doctree: nodes.document) -> None:
    """Do not keep a run that wrote to standard error: the cause may pass."""
    if any("stderr" in block["classes"] for block in doctree.findall(nodes.literal_block)):
        cache = get_cache(app.config.nb_execution_cache_path)
        notebook = notebooks.read(Path(doctree["source"]).read_text("utf-8"))
        with suppress(KeyError):  # a run that failed was never kept
            cache.remove_cache(cache.match_cache_notebook(notebook).pk)


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("config-inited", prepare)
    app.connect("doctree-read", forget_warning)
    return {"parallel_read_safe": True}
