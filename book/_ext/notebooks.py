"""Read a text notebook, as it is written and as its page shows it."""

import re
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path

import jupytext
import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell

KERNEL = {"name": "python3", "display_name": "Python 3 (ipykernel)", "language": "python"}
NOT_RUN = (
    "**This page was not run.** It needs libRoadRunner, which is not installed where this copy was built."
)


def is_notebook(path: Path) -> bool:
    """Tell a py:percent notebook from a plain module by its cell markers."""
    return path.suffix == ".py" and re.search(rb"^# %%", path.read_bytes(), re.MULTILINE) is not None


def read(text: str) -> NotebookNode:
    """The notebook without outputs. If it cannot be run here, it says so below its title."""
    notebook = jupytext.reads(text, fmt="py:percent")
    notebook.metadata = nbformat.from_dict({"kernelspec": KERNEL})
    if not can_run(notebook):
        notebook.cells.insert(1, new_markdown_cell(NOT_RUN))
        notebook.metadata.mystnb = {"execution_mode": "off"}
    return notebook


def read_page(text: str) -> NotebookNode:
    """The reader that `_config.yml` names. It folds each run of cells that are tagged `solution`."""
    notebook = read(text)
    cells = []
    for solution, run in groupby(notebook.cells, is_solution):
        if solution:
            opening = new_markdown_cell('<details class="solution"><summary>Solution</summary>')
            cells += [opening, *run, new_markdown_cell("</details>")]
        else:
            cells += run
    notebook.cells = cells
    return notebook


def is_solution(cell: NotebookNode) -> bool:
    return "solution" in cell.metadata.get("tags", [])


def uses_roadrunner(notebook: NotebookNode) -> bool:
    code = "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "code")
    return re.search(r"^import roadrunner\b|\brun_roadrunner\(", code, re.MULTILINE) is not None


def can_run(notebook: NotebookNode) -> bool:
    """libRoadRunner cannot be installed on every system, and the rest of the book does without it."""
    return not uses_roadrunner(notebook) or find_spec("roadrunner") is not None
