"""Guards in the provers and judges whose loss would allow a false verdict, or a misleading reason."""

import pytest
import sympy as sp
from models import paper
from statements import problem

import epilib
from epicheck.proving.algebra.reals import holds, impossible
from epicheck.proving.global_stability.endemicity import has_one_kind_of_endemic_state
from epicheck.proving.global_stability.lyapunov import _is_semidefinite
from epicheck.proving.problem.conditions import premises_of

SIR = "S: L - b*S*I - m*S; I: b*S*I - g*I"
a = sp.Symbol("a")


def judge(equations, claim, **rest):
    return epilib.judge(paper(equations, claims=[{"id": "c"} | claim], **rest), "c")


def test_the_wrong_entry_of_a_matrix_is_named_by_its_row_and_column():
    result = judge(SIR, {"about": "jacobian", "printed": [["-b*I - m", "-b*S"], ["-b*I", "b*S - g"]]})
    assert result.entries == [(1, 0)] and "entry (2, 1)" in result.reason


@pytest.mark.parametrize(("printed", "refuted"), [("3.33", False), ("3.30", True)])
def test_rounding_alone_does_not_make_a_printed_point_no_equilibrium(printed, refuted):
    """The model has a disease-free state only for these values, at S = 10/3."""
    claim = {"about": "disease_free", "printed": [printed, "0"], "scenario": "base"}
    equations = "S: 10 - 3*S; I: b*S - 10/3 - g*I"
    result = judge(equations, claim, scenarios={"base": {"parameters": {"b": 1, "g": 1}}})
    assert (result.verdict == "differs") == refuted


@pytest.mark.parametrize(("state", "when"), [("disease_free", "R0 > 1"), ("endemic", "R0 < 1")])
def test_a_state_that_attracts_for_no_parameters_does_not_attract_for_some(state, when):
    claim = {"about": f"global_stability.{state}", "printed": "stable", "when": when, "for": "some"}
    assert judge(SIR, claim).verdict == "differs"


def test_a_start_that_the_claim_excludes_is_no_witness():
    equations, claim = "S: L - h - b*S*I - m*S; I: b*S*I - g*I", {"about": "positivity", "printed": "no"}
    assert judge(equations, claim | {"when": "h > L"}).witness["S"] == 0
    assert judge(equations, claim | {"when": "h > L and S > 5"}).witness.get("S") != 0


def test_an_immune_response_that_may_be_absent_makes_a_second_kind_of_endemic_state():
    assert has_one_kind_of_endemic_state(problem(SIR))
    assert not has_one_kind_of_endemic_state(problem(f"{SIR} - p*I*Z; Z: c*I*Z - d*Z"))


@pytest.mark.parametrize(
    ("rows", "convex"),
    [
        ([[2, -1], [-1, 1]], True),
        ([[-1, 1], [1, 5]], False),
        ([[1, 2], [2, 3]], False),
        ([[-1, 0], [0, 1]], False),
    ],
)
def test_a_saddle_is_not_taken_for_a_convex_function(rows, convex):
    assert _is_semidefinite(premises_of(problem(SIR)), sp.Matrix(rows)) == convex


def test_no_comparison_holds_of_a_number_that_is_not_real():
    below = sp.Lt(sp.sqrt(a - 2), 1, evaluate=False)
    assert holds(below, {a: sp.Rational(5, 2)}) and not holds(below, {a: sp.S.One})


def test_a_switch_is_1_once_it_is_on():
    switch = sp.Heaviside(a - 1)
    assert impossible([a > 1, switch < 1]) and not impossible([a > 1, switch > sp.Rational(1, 2)])
