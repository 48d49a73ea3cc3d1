"""With a prover that lies, the second look must stop the verdict."""

import ast
from pathlib import Path

import pytest
import sympy as sp
from models import paper

import epilib
from epicheck.judging import second_look
from epicheck.proving.problem.problems import Answer
from epicheck.results import Proof
from epilib.errors import Undecided

SIS = "S: L - b*S*I - m*S + g*I; I: b*S*I - (g + m)*I"
SHARES = "S: m - m*S - b*S*I + a*S*I; I: b*S*I - (m + g + a)*I + a*I^2"
BACKWARD = "I: (b + 2*b*I)*I*(1 - I) - g*I"


def judged(monkeypatch, answer, equations, claim, **rest):
    monkeypatch.setattr("epicheck.judging.theorems._answer", lambda *_: answer)
    monkeypatch.setattr(second_look, "_SAMPLING_SECONDS", 20)
    return epilib.judge(paper(equations, claims=[{"id": "c"} | claim], **rest), "c")


def refuted_at(**values):
    return Answer(False, "it fails", {sp.Symbol(name): sp.Rational(str(v)) for name, v in values.items()})


@pytest.mark.parametrize(
    ("equations", "about", "printed", "when"),
    [
        (SIS, "inequality", "R0 < b*L/(m*g)/2", []),
        (SIS, "inequality", "endemic.S > S0", []),
        (SIS, "stability.disease_free", "stable", []),
        (SIS, "stability.endemic", "unstable", ["R0 > 1"]),
        (SIS, "exists.endemic", "no", []),
        (SIS, "count.endemic", "2", ["R0 > 1"]),
        (SIS, "global_stability.disease_free", "stable", ["R0 > 1"]),
        (SIS, "invariant", "S + I <= L/(2*m)", []),
        (SIS, "lyapunov.disease_free", "I", ["R0 > 1"]),
        (SIS, "lyapunov.disease_free", "(S + I - S0)^2", ["R0 < 1"]),
        ("S: -h - b*S*I; I: b*S*I - g*I", "positivity", "yes", []),
        (BACKWARD, "bifurcation", "forward", []),
    ],
)
def test_a_false_proof_is_stopped(monkeypatch, equations, about, printed, when):
    claim = {"about": about, "printed": printed, "when": when}
    result = judged(monkeypatch, Answer(True, "Proved."), equations, claim)
    assert (result.verdict, result.withheld) == ("undecided", "reproduced") and "second look" in result.reason


@pytest.mark.parametrize(
    ("when", "b", "verdict", "words"),
    [
        ("R0 < 3", 4, "differs", "it fails"),
        ("R0 < 3", 1, "undecided", "shows the opposite"),
        ("R0 < 1", 4, "undecided", "breaks a condition"),
    ],
)
def test_a_witness_must_meet_the_conditions_and_fail_again(monkeypatch, when, b, verdict, words):
    claim = {"about": "stability.disease_free", "printed": "stable", "when": when}
    result = judged(monkeypatch, refuted_at(L=1, m=1, g=1, b=b), SIS, claim)  # R0 is b/2
    assert result.verdict == verdict and words in result.reason


def test_shares_that_sum_to_more_than_one_are_no_witness(monkeypatch):
    answer = refuted_at(m=0.2, b=0.25, g=0.1, a=0.1)  # the equations are at rest where I = 3.28
    result = judged(
        monkeypatch, answer, SHARES, {"about": "exists.endemic", "printed": "no", "when": "R0 < 1"}
    )
    assert result.withheld == "differs"


def test_a_proviso_that_is_false_of_the_scenario_is_stopped(monkeypatch):
    answer = Answer(True, "Proved.", proof=Proof(region=(sp.Symbol("I") <= 1,)))
    scenarios = {"base": {"parameters": {"L": 1, "m": 1, "g": 1, "b": 1}, "initial": {"S": 1, "I": 5}}}
    claim = {"about": "positivity", "printed": "yes", "scenario": "base"}
    assert judged(monkeypatch, answer, SIS, claim, scenarios=scenarios).withheld == "reproduced"


def test_a_false_proof_of_a_formula_is_stopped(monkeypatch):
    def no_closed_form(*_):
        raise Undecided("there is none")

    monkeypatch.setattr("epicheck.judging.identities._by_closed_forms", no_closed_form)
    monkeypatch.setattr("epicheck.judging.theorems.settle_comparisons", lambda *_: Answer(True, "Proved."))
    result = judged(monkeypatch, None, SIS, {"about": "endemic.S", "printed": "sqrt(g + m)/b"})
    assert (result.verdict, result.withheld) == ("undecided", "reproduced")


def test_it_calls_no_prover():
    tree = ast.parse(Path(second_look.__file__).read_text(encoding="utf-8"))
    imported = [node.module for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)]
    assert imported and not any(name.startswith("epicheck.proving") for name in imported)
