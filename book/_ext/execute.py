"""Run text notebooks, and keep their outputs for as long as nothing they depend on changes."""

import hashlib
import json
import os
import re
import sys
import sysconfig
from collections.abc import Iterable
from pathlib import Path

import jupytext
import nbformat
from nbformat import NotebookNode

CELL_SECONDS = 600
KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}
FONT_NOTICE = "Matplotlib is building the font cache; this may take a moment.\n"


def is_notebook(path: Path) -> bool:
    """Tell a py:percent notebook from a plain module by its cell markers."""
    return path.suffix == ".py" and re.search(rb"^# %%", path.read_bytes(), re.MULTILINE) is not None


def read(path: Path) -> NotebookNode:
    """Read a text notebook, without outputs."""
    notebook = jupytext.read(path, fmt="py:percent")
    notebook.metadata = nbformat.from_dict({"kernelspec": KERNEL})
    return notebook


def files(folder: Path) -> list[Path]:
    """List the files under a folder, but for hidden ones and bytecode."""
    return sorted(
        path
        for path in folder.rglob("*")
        if path.is_file()
        and not any(part.startswith(".") or part == "__pycache__" for part in path.relative_to(folder).parts)
    )


def digest(value: object) -> str:
    """Hash anything that JSON can hold."""
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()


def digest_files(root: Path, paths: Iterable[Path]) -> str:
    """Hash the names and contents of files."""
    return digest({p.relative_to(root).as_posix(): hashlib.sha256(p.read_bytes()).hexdigest() for p in paths})


def fingerprint(root: Path) -> str:
    """Hash all that a notebook may depend on besides its own code.

    That is epilib with its paper files, every file under notebooks/ and book/ that is not a page
    or the book's own machinery, the pins, the packages really installed, and this runner.
    """
    machinery = {root / "book/_ext", root / "book/_static"}
    data = [
        path
        for path in files(root / "notebooks") + files(root / "book")
        if path.suffix not in (".md", ".ipynb")
        and machinery.isdisjoint(path.parents)
        and not is_notebook(path)
    ]
    inputs = [*files(root / "epilib"), *data, *root.glob("requirements.txt"), root / "book/_ext/execute.py"]
    installed = sorted(path.name for path in Path(sysconfig.get_path("purelib")).glob("*.dist-info"))
    return digest([digest_files(root, inputs), installed, sys.version])


def kernel_environment(root: Path) -> dict[str, str]:
    """Make a kernel import this checkout's epilib, and leave the other cores to other notebooks."""
    search = os.pathsep.join(filter(None, [str(root), os.environ.get("PYTHONPATH")]))
    return {**os.environ, "PYTHONPATH": search, "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}


def run(notebook: NotebookNode, folder: Path, root: Path) -> None:
    """Fill in a notebook's outputs from a fresh kernel. A cell that raises ends the run with its error."""
    from jupyter_client.kernelspec import KernelSpecManager
    from jupyter_client.manager import AsyncKernelManager
    from nbclient import NotebookClient

    # With no folders to search, "python3" is this interpreter and never a kernel that the user registered.
    manager = AsyncKernelManager(kernel_name="python3", kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
    client = NotebookClient(notebook, km=manager, timeout=CELL_SECONDS, record_timing=False)
    client.extra_arguments = ["--log-level=ERROR"]
    client.execute(cwd=str(folder), env=kernel_environment(root), cleanup_kc=True)
    for cell in code_cells(notebook):
        cell.outputs = [output for output in cell.outputs if output.get("text") != FONT_NOTICE]


def code_cells(notebook: NotebookNode) -> list[NotebookNode]:
    return [cell for cell in notebook.cells if cell.cell_type == "code"]


class Cache:
    """The outputs of each notebook's last good run. An edit to prose alone keeps them."""

    def __init__(self, root: Path, folder: Path) -> None:
        self.root, self.folder = root, folder
        self.fingerprint = fingerprint(root)

    def executed(self, path: Path) -> tuple[NotebookNode, bool]:
        """Return a notebook with its outputs, and whether it had to be run."""
        notebook = read(path)
        cells = code_cells(notebook)
        key = digest([self.fingerprint, [(cell.source, cell.metadata.get("tags")) for cell in cells]])
        entry = self.folder / path.relative_to(self.root).with_suffix(".json")
        kept = json.loads(entry.read_text("utf-8")) if entry.exists() else {}
        stale = kept.get("key") != key
        if stale:
            run(notebook, path.parent, self.root)
            results = [{"outputs": cell.outputs, "execution_count": cell.execution_count} for cell in cells]
            kept = {"key": key, "language": notebook.metadata.language_info, "cells": results}
            entry.parent.mkdir(parents=True, exist_ok=True)
            partial = entry.with_suffix(".partial")
            partial.write_text(json.dumps(kept), "utf-8")
            partial.replace(entry)
        notebook.metadata.language_info = nbformat.from_dict(kept["language"])
        for cell, result in zip(cells, kept["cells"], strict=True):
            cell.update(nbformat.from_dict(result))
        return notebook, stale
