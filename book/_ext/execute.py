"""Run text notebooks, and keep their outputs for as long as nothing they depend on changes."""

import hashlib
import json
import re
import sys
import sysconfig
import time
from collections.abc import Iterable
from copy import deepcopy
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import jupytext
import nbformat
from jupyter_client.manager import KernelManager
from nbclient import NotebookClient
from nbformat import NotebookNode

CELL_SECONDS = 600
KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}
FONT_NOTICE = "Matplotlib is building the font cache; this may take a moment.\n"
NOT_RUN = (
    "**This page was not run.** It needs libRoadRunner, which is not installed where this copy was built."
)
RUNNER = ("execute.py", "kernels.py", "nursery.py")


def is_notebook(path: Path) -> bool:
    """Tell a py:percent notebook from a plain module by its cell markers."""
    return path.suffix == ".py" and re.search(rb"^# %%", path.read_bytes(), re.MULTILINE) is not None


def read(path: Path) -> NotebookNode:
    """Read a text notebook, without outputs."""
    return deepcopy(_parsed(path.read_text("utf-8")))


@cache
def _parsed(text: str) -> NotebookNode:
    notebook = jupytext.reads(text, fmt="py:percent")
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
    runner = [root / "book/_ext" / name for name in RUNNER]
    inputs = [
        *files(root / "epilib"),
        *files(root / "epicheck"),
        *data,
        *root.glob("requirements.txt"),
        *runner,
    ]
    installed = sorted(path.name for path in Path(sysconfig.get_path("purelib")).glob("*.dist-info"))
    return digest([digest_files(root, inputs), installed, sys.version])


def run(notebook: NotebookNode, manager: KernelManager, folder: Path, environment: dict[str, str]) -> float:
    """Fill in a notebook's outputs, and give the seconds that its cells took. A cell that raises ends it."""
    times: list[float] = []

    def note_time(**_: object) -> None:
        times.append(time.perf_counter())

    client = NotebookClient(notebook, km=manager, timeout=CELL_SECONDS, record_timing=False)
    client.on_notebook_start = client.on_notebook_complete = note_time
    client.extra_arguments = ["--log-level=ERROR"]
    client.execute(cwd=str(folder), env=environment, cleanup_kc=True)
    for cell in code_cells(notebook):
        cell.outputs = [output for output in cell.outputs if output.get("text") != FONT_NOTICE]
    return times[-1] - times[0]


def code_cells(notebook: NotebookNode) -> list[NotebookNode]:
    return [cell for cell in notebook.cells if cell.cell_type == "code"]


def code(notebook: NotebookNode) -> str:
    return "\n".join(cell.source for cell in code_cells(notebook))


def uses_roadrunner(notebook: NotebookNode) -> bool:
    return re.search(r"^import roadrunner\b|\brun_roadrunner\(", code(notebook), re.MULTILINE) is not None


def can_run(notebook: NotebookNode) -> bool:
    """libRoadRunner cannot be installed on every system, and the rest of the book does without it."""
    return not uses_roadrunner(notebook) or find_spec("roadrunner") is not None


class Cache:
    """The outputs of each notebook's last good run. An edit to prose alone keeps them."""

    def __init__(self, root: Path, folder: Path) -> None:
        self.root, self.folder = root, folder
        self.fingerprint = fingerprint(root)
        self.reports = folder / "reports" / self.fingerprint  # see nursery.py

    def is_stale(self, path: Path) -> bool:
        """Whether a notebook has to be run."""
        notebook = read(path)
        return can_run(notebook) and self._kept(path).get("key") != self._key(notebook)

    def keep(self, path: Path, notebook: NotebookNode) -> None:
        cells = code_cells(notebook)
        results = [{"outputs": cell.outputs, "execution_count": cell.execution_count} for cell in cells]
        kept = {"key": self._key(notebook), "language": notebook.metadata.language_info, "cells": results}
        entry = self._entry(path)
        entry.parent.mkdir(parents=True, exist_ok=True)
        partial = entry.with_suffix(".partial")
        partial.write_text(json.dumps(kept), "utf-8")
        partial.replace(entry)

    def executed(self, path: Path) -> NotebookNode:
        """A notebook with its outputs, or with a notice below its title if it cannot be run here."""
        notebook = read(path)
        if not can_run(notebook):
            notebook.cells.insert(1, nbformat.v4.new_markdown_cell(NOT_RUN))
            notebook.metadata.language_info = nbformat.from_dict({"name": "python"})
            return notebook
        kept = self._kept(path)
        if kept.get("key") != self._key(notebook):
            raise SystemExit(f"{path} changed during the build: build again")
        notebook.metadata.language_info = nbformat.from_dict(kept["language"])
        for cell, result in zip(code_cells(notebook), kept["cells"], strict=True):
            cell.update(nbformat.from_dict(result))
        return notebook

    def _key(self, notebook: NotebookNode) -> str:
        cells = [(cell.source, cell.metadata.get("tags")) for cell in code_cells(notebook)]
        return digest([self.fingerprint, cells])

    def _entry(self, path: Path) -> Path:
        return self.folder / path.relative_to(self.root).with_suffix(".json")

    def _kept(self, path: Path) -> dict[str, Any]:
        entry = self._entry(path)
        return json.loads(entry.read_text("utf-8")) if entry.exists() else {}
