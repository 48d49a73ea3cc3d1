"""Small paper files, each of one kind of reading. A claim named ok-* is true, and one named bad-* false."""

from functools import cache
from pathlib import Path

import pytest
import sympy as sp

import epilib

CASES = {path.stem: path for path in sorted((Path(__file__).parents[1] / "cases").rglob("*.yml"))}
WANTED = {"ok": "reproduced", "bad": "differs"}


@cache
def report(name):
    return epilib.check(epilib.load(CASES[name]))


@pytest.mark.parametrize("name", CASES)
def test_every_verdict_is_right_and_says_what_was_tested(name):
    results = report(name).results
    assert {key: r.verdict for key, r in results.items()} == {
        key: WANTED[key.split("-")[0]] for key in results
    }
    assert all(result.statement.endswith(".") for result in results.values())


@pytest.mark.parametrize(
    ("name", "claim", "words"),
    [
        ("closed-population", "ok-r0-formula", "N is the size of the population"),
        ("closed-population", "ok-r0-value", "counted as susceptible"),
        ("closed-population", "ok-total-constant", "S + I + R = N"),
        ("closed-sir", "ok-shares", "S + I + R = 1"),
        ("closed-sir", "ok-rounded-peak", "trailing zeros"),
        ("death-count", "ok-dfe-stable", "D, which only counts"),
        ("generations", "ok-cycle", "whole cycle, through Iv"),
        ("several-states", "ok-shedding", "(shedding)"),
        ("shares", "ok-two-shares", "p + q < 1"),
        ("two-strains", "ok-boundary", "I2 = 0"),
    ],
)
def test_a_convention_that_is_needed_is_named(name, claim, words):
    assert words in " ".join(report(name).results[claim].provided)


@pytest.mark.parametrize(
    ("name", "claim"),
    [("closed-population", "ok-r0-from-start"), ("vector-r0", "ok-root"), ("constant-size", "ok-free")],
)
def test_the_plainest_reading_needs_none(name, claim):
    assert report(name).results[claim].provided == []


def test_conventions_that_exclude_each_other_are_warned_of():
    (warning,) = report("vector-r0").warnings
    assert "ok-r0 holds provided" in warning and "`new_infections`" in warning


@pytest.mark.parametrize("name", ["false-warning", "zero-death-rate", "zero-parameter", "wrong-cause"])
def test_no_warning_is_due(name):
    assert report(name).warnings == []


def test_a_formula_with_only_the_same_threshold_has_no_effect():
    assert report("constant-size").results["bad-square"].effect == epilib.Effect.NONE


def test_a_size_that_cancels_is_not_in_r0():
    assert not report("size-cancels").r0.has(sp.Symbol("S"), sp.Symbol("V"))


def test_a_witness_is_in_the_domain_and_at_the_state_meant():
    paper = epilib.loads(
        CASES["shares"].read_text(encoding="utf-8")
        + "  - {id: bad-r0, about: R0, printed: beta*Lambda/(mu*(gamma + mu))}\n"
        + "  - {id: bad-sum, reading: three, about: R0, printed: beta*Lambda/(mu*(gamma + mu))}\n"
    )
    first, second = (epilib.judge(paper, name).witness for name in ("bad-r0", "bad-sum"))
    assert first["eps"] * first["c"] < 1 and second["p"] + second["q"] < 1


def test_a_submatrix_that_is_no_system_is_not_judged():
    text = CASES["constant-size"].read_text(encoding="utf-8")
    text += "  - {id: part, about: eigenvalues.endemic, scenario: base, among: [S, I], printed: [-1, -2]}\n"
    result = epilib.judge(epilib.loads(text), "part")
    assert result.verdict == "not checkable" and "`among`" in result.reason


def test_an_unforeseen_failure_raises_in_the_tests_alone(monkeypatch):
    monkeypatch.setattr("epicheck.judging.verdicts.judge_formula", None)
    paper = epilib.load(CASES["vector-r0"])
    with pytest.raises(TypeError):
        epilib.judge(paper, "ok-root")
    monkeypatch.delenv("EPILIB_RAISE")
    assert epilib.judge(paper, "ok-root").verdict == "undecided"
