"""The corpus is labelled rightly, says code that shares nothing with epilib."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from opinion.papers import Paper, read

FILES = sorted((Path(__file__).parents[1] / "corpus").glob("*.yml"))
KINDS = """R0 disease_free endemic elasticity critical final peak peak_time rate partial jacobian
    next_generation polynomial eigenvalues eigenvalue stability exists inequality shape positivity invariant
    count bifurcation global_stability lyapunov"""


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_sampling_confirms_each_label(path):
    with np.errstate(all="ignore"):
        paper = Paper(read(path))
        labels = {name: name.startswith("ok-") for name in paper.claims}
        assert {name: paper.holds(paper.claims[name], label) for name, label in labels.items()} == labels


def test_each_true_statement_has_words_a_source_and_a_false_twin():
    kinds, count = set(), 0
    for data in map(read, FILES):
        true = [claim for claim in data["claims"] if claim["id"].startswith("ok-")]
        twins = [f"{label}-{claim['id'].removeprefix('ok-')}" for claim in true for label in ("ok", "bad")]
        assert [claim["id"] for claim in data["claims"]] == twins
        assert data["citation"] and all(claim["says"] for claim in true)
        kinds |= {claim["about"].split(".")[0] for claim in true}
        count += len(true)
    assert len(FILES) >= 40 and count >= 200
    assert set(KINDS.split()) <= kinds


def test_the_second_opinion_uses_neither_epilib_nor_its_algebra():
    code = "import sys, opinion.papers; print({'epilib', 'sympy', 'mpmath', 'z3'} & set(sys.modules))"
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=Path(__file__).parents[1], capture_output=True, text=True
    )
    assert done.stdout == "set()\n"
