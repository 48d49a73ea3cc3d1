"""The direction of the branch at R0 = 1, against known coefficients and against the branch itself."""

import numpy as np
import pytest
import sympy as sp
from scipy.optimize import fsolve

from epicheck.proving.local_stability.bifurcation import settle_bifurcation, stable_at_threshold
from epilib.errors import Undecided
from tests.dynamics import problem, read

BACKWARD = ["imperfect vaccine", "reinfection", "limited treatment", "double exposure"]


def branch_direction(asked, witness):
    """The sign of the change in b that keeps a little infection in balance: 1 if the branch is forward."""
    b, x, I = sp.Symbol("b"), asked.model.compartments, sp.Symbol("I")
    values = {p: value for p, value in witness.items() if p != b}
    unknowns = [b if y == I else y for y in x]
    rates = [(rate / 1e-6).subs(values).subs(I, 1e-6) for rate in asked.model.rates.values()]
    start = [float((asked.disease_free | {b: b})[y].subs(witness)) for y in unknowns]
    found, *_ = fsolve(sp.lambdify([unknowns], rates), start, xtol=1e-13, full_output=True)
    return np.sign(found[unknowns.index(b)] - float(witness[b]))


@pytest.mark.parametrize(
    "name", ["SIR", "SIS", "SIRS", "SEIR", "relapse", "reservoir", "host and vector", "leaky vaccine"]
)
def test_always_forward(name):
    assert settle_bifurcation(problem(name), "forward").holds
    assert not settle_bifurcation(problem(name, some=True), "backward").holds
    assert not settle_bifurcation(problem(name), "backward").holds
    assert stable_at_threshold(problem(name)).holds


def test_the_coefficients_of_sir():
    formulas = settle_bifurcation(problem("SIR"), "forward").proof.formulas
    assert formulas["a"] == read("-2*b**2*L/m**2")
    assert formulas["b, as b rises"] == read("L/m")
    assert sp.cancel(formulas["b at R0 = 1"] - read("m*(g + m)/L")) == 0


@pytest.mark.parametrize("name", BACKWARD)
def test_each_direction_has_a_witness_on_which_the_branch_agrees(name):
    for direction, sign in ("forward", 1), ("backward", -1):
        asked = problem(name, some=True)
        answer = settle_bifurcation(asked, direction)
        assert answer.holds and asked.r0.subs(answer.witness) == 1
        assert branch_direction(asked, answer.witness) == sign
        assert not settle_bifurcation(problem(name), direction).holds
    assert stable_at_threshold(problem(name)).computed == "unstable"


def test_the_exact_condition_for_a_backward_branch():
    """With the incidence b S I (1 + a I), it is a > b/m."""
    assert settle_bifurcation(problem("double exposure", "a > b/m"), "backward").holds
    assert settle_bifurcation(problem("double exposure", "a > b/m; R0 < 1"), "backward").holds
    assert settle_bifurcation(problem("double exposure", "Eq(a, 0)"), "forward").holds
    assert not settle_bifurcation(problem("double exposure", "a > 0.99*b/m"), "backward").holds
    edge = settle_bifurcation(problem("double exposure", "a <= b/m"), "forward")
    assert edge.holds and edge.provided == ("the coefficient a is not exactly 0",)
    with pytest.raises(Undecided):
        stable_at_threshold(problem("double exposure", "a <= b/m"))
    with pytest.raises(Undecided):
        settle_bifurcation(problem("double exposure", "Eq(a, b/m)"), "forward")


def test_two_strains_are_taken_one_at_a_time():
    assert settle_bifurcation(problem("two strains"), "forward").provided


@pytest.mark.parametrize(
    ("name", "when", "message"),
    [
        ("SIR", "R0 > 2", "no values"),
        ("SIR", "b*L < m*g", "no values"),
        (("S: L - b*S*I - m*S; I: b*S*I - g*I; P: (r - m)*(P - 1)", "I", ""), "", "uninfected"),
    ],
)
def test_the_hypotheses_are_checked(name, when, message):
    with pytest.raises(Undecided, match=message):
        settle_bifurcation(problem(name, when), "forward")
