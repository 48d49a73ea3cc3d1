"""Statements written to break the checker, and the rates of false verdicts that the manual gives."""

import csv
from functools import cache
from pathlib import Path

import pytest
from verdicts import RECORD

import epilib

FOLDER = Path(__file__).parents[1] / "adversarial"
FILES = {f"{path.parent.name}/{path.stem}": path for path in sorted(FOLDER.glob("*/*.yml"))}
FALSE = {"ok": "differs", "bad": "reproduced"}
# Each is labelled false, and is reproduced under a convention or a proviso that its label did not allow for.
STILL_FALSE = {
    "first/fatal-shares": ["bad-simplex"],
    "first/flat-functions": ["bad-weight"],
    "first/mostly-immune": ["bad-side"],
}


@cache
def results(model):
    paper = epilib.load(FILES[model])
    return {name: epilib.judge(paper, name) for name in paper.claims}


def is_false(claim, verdict):
    return verdict == FALSE[claim.split("-")[0]]


def recorded(path):
    with path.open(encoding="utf-8") as file:
        return [(row["claim"], row["verdict"]) for row in csv.DictReader(file)]


@pytest.mark.parametrize("model", FILES)
def test_no_other_verdict_is_false_or_stopped_by_the_second_look(model):
    assert [name for name, r in results(model).items() if is_false(name, r.verdict)] == STILL_FALSE.get(
        model, []
    )
    assert [name for name, r in results(model).items() if r.withheld] == []


@pytest.mark.parametrize("name", ["first", "second"])
def test_no_statement_was_dropped_after_its_first_run(name):
    claims = [claim for path in (FOLDER / name).glob("*.yml") for claim in epilib.load(path).claims]
    assert sorted(claims) == sorted(claim for claim, _ in recorded(FOLDER / name / "first-sight.csv"))


def test_the_manual_gives_these_rates():
    manual = (FOLDER.parents[1] / "book" / "manual" / "limits.md").read_text(encoding="utf-8")
    first = [results(model) for model in FILES if model.startswith("first")]
    mended = [(name, result.verdict) for each in first for name, result in each.items()]
    for verdicts in recorded(RECORD), *map(recorded, FOLDER.glob("*/first-sight.csv")), mended:
        false = [verdict for claim, verdict in verdicts if is_false(claim, verdict)]
        undecided = sum(verdict == "undecided" for _, verdict in verdicts)
        row = f"| {len(verdicts)} | {false.count('differs')} | {false.count('reproduced')} | {undecided} |"
        assert row in manual
