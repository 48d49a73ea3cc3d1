"""What the book's source files must agree on."""

import tomllib
from pathlib import Path

import jupytext
import pytest
import yaml

from book._ext import notebooks

ROOT = Path(__file__).parents[2]
NOTEBOOKS = [
    path.relative_to(ROOT).as_posix()
    for folder in ("notebooks", "book")
    for path in sorted((ROOT / folder).rglob("*.py"))
    if notebooks.is_notebook(path) and ".ipynb_checkpoints" not in path.parts
]


@pytest.mark.parametrize("name", NOTEBOOKS)
def test_jupyterlab_saves_a_notebook_unchanged(name):
    text = (ROOT / name).read_text("utf-8")
    notebook = jupytext.reads(text, fmt="py:percent")
    # What JupyterLab adds once the kernel has started.
    notebook.metadata.update(kernelspec=notebooks.KERNEL, language_info={"name": "python"})
    assert jupytext.writes(notebook, fmt="py:percent") == text


def test_the_citations_give_the_version_and_title_of_the_book():
    version = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    title = yaml.safe_load((ROOT / "_config.yml").read_text("utf-8"))["title"]
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_text("utf-8"))
    assert (citation["title"], citation["version"]) == (title, version)
    page = (ROOT / "book/cite.md").read_text("utf-8")
    assert page.count(f"Version {version}") == page.count(title) == 2
