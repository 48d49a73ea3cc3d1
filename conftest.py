"""Collect the text notebooks for nbval, and offer a browser to the tests that need one."""

import os
from functools import partial
from pathlib import Path
from unittest import mock

import pytest
from jupyter_client.manager import KernelManager
from nbval.plugin import IPyNbCell, IPyNbFile

from book._ext import kernels, notebooks

ROOT = Path(__file__).parent
os.environ["EPILIB_RAISE"] = "1"  # an unforeseen failure must not pass for `undecided`


class Cell(IPyNbCell):
    def runtest(self):
        """Fail on standard error, as the build does. nbval sees no other sign of an unknown magic."""
        super().runtest()
        for output in self.test_outputs:
            if output.get("name") == "stderr":
                self.raise_cell_error("The cell wrote to standard error", output.text)


class TextNotebook(IPyNbFile):
    """A py:percent notebook. It holds no outputs to compare, so its checks are its asserts."""

    def collect(self):
        self.compare_outputs = False
        notebook = notebooks.read(self.path.read_text("utf-8"))
        if not notebooks.can_run(notebook):
            pytest.skip("libRoadRunner is not installed")
        with mock.patch("nbformat.read", return_value=notebook):
            cells = list(super().collect())
        runs = [(cell.name, cell) for cell in cells]
        if self.path.is_relative_to(ROOT / "notebooks"):
            # A reader may go back to any cell. From last to first, each meets what the later ones left.
            runs += [(f"{cell.name} again", cell) for cell in reversed(cells)]
        return [
            Cell.from_parent(self, name=name, cell_num=cell.cell_num, cell=cell.cell, options=cell.options)
            for name, cell in runs
        ]

    def setup(self):
        with (
            mock.patch.dict(os.environ, kernels.environment()),
            mock.patch("nbval.kernel.KernelManager", partial(kernels.manager, KernelManager)),
        ):
            super().setup()


@pytest.hookimpl(wrapper=True)
def pytest_collect_file(file_path, parent):
    """Replace other collectors: pytest would also import a notebook named on the command line."""
    collectors = yield
    if not file_path.is_relative_to(ROOT / "tests") and notebooks.is_notebook(file_path):
        return [TextNotebook.from_parent(parent, path=file_path)]
    return collectors


@pytest.fixture(scope="session")
def browser():
    """The system's Chromium under Playwright. REQUIRE_BROWSER=1 turns the skip into a failure."""
    from book._ext import proofread

    if proofread.find_chromium() is None:
        give_up = pytest.fail if os.environ.get("REQUIRE_BROWSER") else pytest.skip
        give_up(proofread.NO_BROWSER)
    with proofread.chromium() as chromium:
        yield chromium
