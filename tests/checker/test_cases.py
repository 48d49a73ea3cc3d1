"""Small paper files, each of one kind of reading.

A claim named ok-* is true, and one named bad-* false. So are fair-* and never-*, but these may stay open.
"""

from functools import cache
from pathlib import Path

import pytest
import sympy as sp

import epilib
from epilib.errors import TimedOut

CASES = {path.stem: path for path in sorted((Path(__file__).parents[1] / "cases").rglob("*.yml"))}
OPEN = {"undecided", "not checkable"}
WANTED = {
    "ok": {"reproduced"},
    "fair": {"reproduced", *OPEN},
    "bad": {"differs"},
    "never": {"differs", *OPEN},
}


@cache
def report(name):
    return epilib.check(epilib.load(CASES[name]))


@pytest.mark.parametrize("name", CASES)
def test_every_verdict_is_right_and_says_what_was_tested(name):
    results = report(name).results
    assert {key: r.verdict for key, r in results.items() if r.verdict not in WANTED[key.split("-")[0]]} == {}
    assert not any(result.withheld for result in results.values()), "a prover is at fault"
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


@pytest.mark.parametrize(
    "name", ["false-warning", "zero-death-rate", "zero-parameter", "wrong-cause", "warning-drains"]
)
def test_no_warning_is_due(name):
    assert report(name).warnings == []


def test_no_effect_is_claimed_unless_the_file_says_what_rests_on_a_slip():
    assert report("constant-size").results["bad-square"].effect == epilib.Effect.UNKNOWN
    text = CASES["two-r0s-in-one-paper"].read_text(encoding="utf-8")
    paper = epilib.loads(text.replace("id: bad-s,", "id: bad-s, leads_to: [ok-r0],"))
    assert epilib.check(paper, explain=False).results["bad-s"].effect == epilib.Effect.NONE


def test_an_effect_that_ran_out_of_time_is_not_known(monkeypatch):
    def run_out(*_):
        raise TimedOut("it took too long")

    monkeypatch.setattr("epicheck.report.effect", run_out)
    result = epilib.check(epilib.load(CASES["lucky-split"]), explain=False).results["bad-r0"]
    assert result.effect == epilib.Effect.UNKNOWN and "time limit" in result.consequence


def test_a_number_that_needs_another_split_is_given_that_as_its_cause():
    assert "(progression)" in report("lucky-split").results["bad-r0"].explanations[0].text


def test_indices_that_follow_from_a_wrong_r0_repeat_its_slip():
    first, *later = report("cause-branch-of-max").results.values()
    assert [e.change for e in first.explanations] == ["only one branch of the maximum is given in R0"]
    assert all(r.repeats == "bad-r0" and "printed in bad-r0" in r.explanations[0].text for r in later)


def test_a_condition_that_leaves_no_epidemic_is_no_cause():
    assert report("cause-empties-the-model").results["bad-polynomial"].explanations == []


def test_a_run_that_starts_far_from_the_disease_free_state_is_warned_of():
    (warning,) = report("warning-missing").warnings
    assert "R0 is 0.009995" in warning and "4.998 others" in warning


def test_a_model_without_an_r0_gets_no_advice_on_it():
    (warning,) = report("warning-feeds").warnings
    assert warning.startswith("No formula for R0")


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
