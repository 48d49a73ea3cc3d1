"""Functions as papers print them, and near misses."""

import numpy as np
import pytest

from epicheck.proving.global_stability.lyapunov import settle_lyapunov
from epicheck.proving.problem.problems import Problem, at_endemic
from epilib.errors import Undecided
from tests.dynamics import each, model, problem, read, refuted

WANING = "(S + I + R - S_e - I_e - R_e)**2/2 + (2*m + d)/b*{I} + (2*m + d)/(2*g)*(R - R_e)**2"


def function(text):
    """`{S}` is Volterra's term for S."""
    return read(text.format(**{x: f"({x} - {x}_e - {x}_e*log({x}/{x}_e))" for x in "SEITVB"}))


def settle(name, when, text):
    return settle_lyapunov(problem(name, when), "endemic" if "{" in text else "disease_free", function(text))


@pytest.mark.parametrize(
    ("name", "when", "text"),
    [
        ("SIR", "R0 <= 1; S <= L/m", "I"),
        ("SIR", "R0 <= 1", "S - L/m*log(S) + I"),
        ("SIR", "R0 <= 1", "(S - L/m)**2*m/(2*L) + I"),
        ("SEIR", "R0 < 1; S <= L/m", "k*E + (k + m)*I"),
        ("SEIR", "R0 < 1; S <= L/m", "R0*E + b*L/(m*(g + m + d))*I"),
        ("SIR", "R0 > 1", "{S} + {I}"),
        ("SEIR", "R0 > 1", "{S} + {E} + (k + m)/k*{I}"),
        ("virus", "", "{T} + {I} + a/k*{V}"),
        ("reservoir", "R0 > 1", "{S} + {I} + c*S_e*B_e/((K + B_e)*x*I_e)*{B}"),
        ("SIRS", "R0 > 1", WANING),
    ],
)
def test_a_right_function(name, when, text):
    answer = settle(name, when, text)
    assert answer.holds and not answer.provided and answer.proof.formulas


def test_a_function_that_is_right_where_solutions_end_up():
    answer = settle("SEIR", "R0 < 1", "k*E + (k + m)*I")
    assert answer.holds and "S <= L/m" in answer.provided[0]
    assert not settle("SEIR", "R0 < 1; S >= L/m", "k*E + (k + m)*I").holds


@pytest.mark.parametrize(
    ("name", "when", "text"),
    [
        ("SIR", "R0 < 1.01; S <= L/m", "I"),
        ("SEIR", "R0 < 1; S <= L/m", "E + I"),
        ("reinfection", "R0 < 1", "I"),
        ("SIR", "R0 > 1", "{S} + 1.01*{I}"),
        ("SEIR", "R0 > 1", "{S} + {E} + {I}"),
        ("SIRS", "R0 > 1", "{S} + {I}"),
        ("SIRS", "R0 > 1", WANING.replace("/b*", "/(2*b)*")),
    ],
)
def test_a_function_that_rises(name, when, text):
    asked, answer = problem(name, when), settle(name, when, text)
    system = refuted(answer, asked)
    system.values = {x: value for x, value in answer.witness.items() if x not in system.x}
    state = np.array([float(answer.witness.get(x, 1)) for x in system.x])
    height, step = system.function(function(text)), 1e-6 * system.rates(state)
    assert "rises" in answer.reason and height(state + step) > height(state - step)
    if "{" in text:
        rest = [float(answer.witness[at_endemic(x)]) for x in system.x]
        assert max(abs(system.rates(rest))) < 1e-9


def test_a_closed_population_is_taken_in_the_region_that_it_never_leaves():
    state = {read("S"): read("N"), read("I"): read("0")}
    closed = Problem(model("S: -b*S*I; I: b*S*I - g*I"), each("b*N < g"), disease_free=state)
    answer = settle_lyapunov(closed, "disease_free", read("I"))
    assert answer.holds and "S <= N" in answer.provided[0]


def test_a_function_that_never_rises_and_is_not_least_there():
    answer = settle("SIS", "R0 > 1; I < N - g/b", "-I")
    assert not answer.holds and "less than at the equilibrium" in answer.reason


@pytest.mark.parametrize(
    ("name", "when", "text"),
    [("SIR", "R0 < 1; R0 > 1", "I"), ("SIR", "R0 < 1", "{S} + {I}"), ("SIR", "", "b"), ("SIR", "", "log(I)")],
)
def test_nothing_to_prove(name, when, text):
    with pytest.raises(Undecided):
        settle(name, when, text)
