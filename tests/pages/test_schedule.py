"""How a build runs its notebooks, tried with a stand-in for epilib that counts its checks."""

import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from book._ext import execute, kernels
from book._ext.schedule import Schedule

ROOT = Path(__file__).parents[2]
STAND_IN = """\
import pathlib, types, warnings

HERE = pathlib.Path(__file__).parent

def load(name):
    return types.SimpleNamespace(words=(HERE / f"papers/{name}.yml").read_text().split())

def check(paper):
    with (HERE.parent / "checks.log").open("a") as log:
        log.write("x")
    if "shaky" in paper.words:
        warnings.warn("shaky")
    return types.SimpleNamespace(paper=paper)
"""
NOTEBOOK = """\
# %%
import epilib
words = epilib.check(epilib.load("toy")).paper.words
words.append("seen")
print(*words, *epilib.load("toy").words)
"""


@pytest.fixture
def root(tmp_path, monkeypatch):
    monkeypatch.setattr(kernels, "SHARED_FROM", 2)
    shutil.copytree(ROOT / "book/_ext", tmp_path / "book/_ext")
    (tmp_path / "epilib/papers").mkdir(parents=True)
    (tmp_path / "epilib/__init__.py").write_text(STAND_IN)
    (tmp_path / "notebooks").mkdir()
    for name in "first", "second":
        (tmp_path / f"notebooks/{name}.py").write_text(NOTEBOOK)
    return tmp_path


def build(root, paper):
    """The text that each notebook printed, and how often the paper was checked."""
    (root / "epilib/papers/toy.yml").write_text(paper)
    (root / "checks.log").write_text("")
    cache, paths = execute.Cache(root, root / "_build"), sorted((root / "notebooks").iterdir())
    schedule = Schedule(cache, paths)
    for path in schedule.runs:
        schedule.wait(path)
    schedule.close()
    texts = ["".join(output.text for output in cache.executed(path).cells[0].outputs) for path in paths]
    return texts, len((root / "checks.log").read_text())


@pytest.mark.skipif(not kernels.CAN_FORK, reason="kernels are forked only on Linux")
def test_notebooks_share_a_check_until_the_paper_changes(root):
    assert build(root, "one") == (["one seen one\n"] * 2, 1)
    (root / "notebooks/first.py").write_text(NOTEBOOK.replace("seen", "edited"))
    assert build(root, "one") == (["one edited one\n", "one seen one\n"], 0)
    texts, checks = build(root, "shaky")
    assert all("UserWarning: shaky" in text and "one" not in text.split() for text in texts)
    assert checks == 3


@pytest.mark.skipif(not kernels.CAN_FORK, reason="kernels are forked only on Linux")
def test_a_signal_may_come_after_a_kernel_has_ended():
    with subprocess.Popen([sys.executable, "-c", "input()"], stdin=subprocess.PIPE) as process:
        kernel = kernels.Forked(process.pid)
        assert kernel.poll() is None
        kernel.send_signal(signal.SIGTERM)
        assert process.wait() == -signal.SIGTERM
    kernel.send_signal(signal.SIGTERM)
    assert kernel.poll() == 0


def test_without_fork_each_notebook_checks_for_itself(root, monkeypatch):
    monkeypatch.setattr(kernels, "CAN_FORK", False)
    assert build(root, "one") == (["one seen one\n"] * 2, 2)


def test_a_page_that_needs_libroadrunner_says_so_where_there_is_none(root, monkeypatch):
    path, cache = root / "notebooks/first.py", execute.Cache(root, root / "_build")
    path.write_text("# %% [markdown]\n# # Title\n\n# %%\nimport roadrunner\n")
    monkeypatch.setattr(execute, "find_spec", lambda name: "found")
    assert cache.is_stale(path)
    monkeypatch.setattr(execute, "find_spec", lambda name: None)
    assert not cache.is_stale(path)
    assert "This page was not run" in cache.executed(path).cells[1].source
