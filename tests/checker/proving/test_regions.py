"""Positivity and invariant regions. Each witness is followed for a moment by an ordinary integrator."""

import numpy as np
import pytest
import sympy as sp

from epicheck.proving.global_stability.regions import settle_invariant, settle_positivity
from epicheck.proving.problem.problems import Problem
from epilib.errors import Undecided
from tests.dynamics import MODELS, each, model, read, refuted

SIR = "S: L - b*S*I - m*S; I: b*S*I - (g+m+d)*I; R: g*I - m*R"
CLOSED = "S: -b*S*I/(S+I+R); I: b*S*I/(S+I+R) - g*I; R: g*I"
HARVEST = "S: L - b*S*I - m*S - h; I: b*S*I - g*I"


def asking(equations, when="", feasible="", some=False):
    return Problem(model(equations), each(when), feasible=each(feasible), some=some)


def leaves(answer, asked, inside):
    """Whether the witness is on the edge of `inside >= 0`, and is outside a moment later."""
    system = refuted(answer, asked)
    start = np.array([float(answer.witness[x]) for x in system.x])
    height = system.function(read(inside).xreplace(answer.witness | {x: x for x in system.x}))
    return min(start) >= 0 and abs(height(start)) < 1e-12 and height(system.run(start, 1e-4)[:, -1]) < -1e-9


@pytest.mark.parametrize(
    "equations",
    [
        SIR,
        CLOSED,
        MODELS["reservoir"][0],
        "S: L - b*S*sqrt(I) - m*S; I: b*S*sqrt(I) - g*I",
        "S: L - b*(1 + cos(t)/2)*S*E; E: b*(1 + cos(t)/2)*S*I - k*E; I: k*E - g*I",
        "S: L - S*I; E: Piecewise((b, t < 30), (c, True))*S*I - k*E; I: k*E - g*I",
    ],
)
def test_positivity_is_proved(equations):
    answer = settle_positivity(asking(equations), True)
    assert answer.holds and "Nagumo" in answer.proof.theorem and not answer.provided
    assert not settle_positivity(asking(equations), False).holds


@pytest.mark.parametrize(
    ("equations", "lost"),
    [(HARVEST, "S"), ("S: L - b*S*I; I: b*S*I - g*I; R: g*I - m*S", "R"), ("S: L - b*I; I: b*S*I - I", "S")],
)
def test_a_compartment_that_can_turn_negative(equations, lost):
    asked = asking(equations)
    assert leaves(settle_positivity(asked, True), asked, lost)


def test_conditions_and_quantifiers():
    assert settle_positivity(asking(HARVEST, "h <= L"), True).holds
    assert settle_positivity(asking(HARVEST, "Eq(h, 0)"), True).holds
    assert not settle_positivity(asking(HARVEST, "h <= 2*L"), True).holds
    assert settle_positivity(asking(HARVEST, "h > L"), False).holds
    assert not settle_positivity(asking(HARVEST, "h > L", some=True), True).holds
    assert settle_positivity(asking(HARVEST, some=True), False).holds
    found = settle_positivity(asking(HARVEST, some=True), True)
    assert found.holds and read("h <= L").subs(found.witness)
    with pytest.raises(Undecided, match="contradict"):
        settle_positivity(asking(SIR, "b > g; g > b"), True)


def test_a_season_that_would_make_a_flow_negative():
    seasonal = "S: L*(1 + {}*cos(t)) - S*I; I: S*I - g*I"
    assert settle_positivity(asking(seasonal.format("a")), True).provided == (
        "a*cos(t) + 1 is never negative",
    )
    answer = settle_positivity(asking(seasonal.format(2)), True)
    assert not answer.holds and np.cos(float(answer.witness[sp.Symbol("t")])) < -0.5


def test_other_factors_of_a_flow_are_taken_to_be_positive():
    for factor, feasible in ("1 - u*(1 - exp(-t))", ""), ("1 - u*I/(1 + I)", "1 - u*I/(1 + I)"):
        asked = asking(f"S: L - S; E: ({factor})*S*I - E; I: E - I", feasible=feasible)
        assert "never negative" in settle_positivity(asked, True).provided[0]
    assert not settle_positivity(asking("S: L*(a - t) - S*I; I: S*I - I"), True).holds


def test_a_restricted_start_counts_only_if_solutions_keep_to_it():
    vaccine = "I: b*(N - I - V)*I - g*I; V: v*(N - I - V) - w*V"
    assert not settle_positivity(asking(vaccine), True).holds
    assert settle_positivity(asking(vaccine, feasible="N - I - V"), True).holds
    with pytest.raises(Undecided):  # S is safe while I < 1, but I grows
        settle_positivity(asking("S: 1 - I; I: I", "I < 1"), True)


@pytest.mark.parametrize(
    ("equations", "bounds"),
    [
        (SIR, "S + I + R <= L/m"),
        (SIR, "S + I + R <= 2*L/m; S + I + R >= L/(m + d); S > 0"),
        (SIR, "S + I + R <= L/m + c*exp(-m*t)"),
        (CLOSED, "Eq(S + I + R, N)"),
        (CLOSED, "S/(S + I + R) <= 1/2"),
        (MODELS["reservoir"][0], "S + I <= L/m; B <= x*L/(m*d)"),
    ],
)
def test_a_region_is_invariant(equations, bounds):
    assert settle_invariant(asking(equations), each(bounds)).holds


@pytest.mark.parametrize(
    ("equations", "bounds", "inside"),
    [
        (SIR, "S + I + R <= L/(m + d)", "L/(m + d) - S - I - R"),
        (SIR, "S + I + R >= L/m", "S + I + R - L/m"),
        (SIR, "Eq(S + I + R, L/m)", "S + I + R - L/m"),
        (SIR, "S + I + R < L/(2*m)", "L/(2*m) - S - I - R"),
        (MODELS["reservoir"][0], "B <= x*L/(m*d)", "x*L/(m*d) - B"),
        (HARVEST, "S + I <= K", "S"),
    ],
)
def test_a_region_is_left(equations, bounds, inside):
    asked = asking(equations)
    assert leaves(settle_invariant(asked, each(bounds)), asked, inside)


@pytest.mark.parametrize(
    ("equations", "bounds"),
    [("I: 1", "(I - 1)**2 <= 0"), ("I: 1", "(I - 1)**2 > 0"), ("I: -sqrt(I)", "I > 0"), (SIR, "S < 0")],
)
def test_a_rate_of_0_on_the_wall_is_not_always_enough(equations, bounds):
    with pytest.raises(Undecided):
        settle_invariant(asking(equations), each(bounds))
