import numpy as np
import pytest
import sympy as sp
from scipy.optimize import fsolve
from statements import problem

from epicheck.proving.equilibria.degree import by_index, by_persistence
from epicheck.proving.equilibria.existence import settle_count, settle_existence
from epicheck.proving.problem.setting import Setting
from epilib.errors import Undecided

FORWARD = ["SIR", "SIRS within its total", "masks", "varying N", "environment", "Ross-Macdonald", "logistic"]


@pytest.mark.parametrize("name", [*FORWARD, "two routes and a vector"])
def test_one_endemic_state_appears_just_above_the_threshold(name):
    for answer in (
        settle_existence(problem(name, "R0 > 1"), True),
        settle_existence(problem(name, "R0 <= 1"), False),
        settle_count(problem(name, "R0 > 1"), 1),
    ):
        assert answer.holds and answer.proof and not answer.witness
    for answer in (
        settle_existence(problem(name, "R0 >= 1"), True),
        settle_existence(problem(name, "R0 < 1.001"), False),
        settle_count(problem(name, "R0 > 1"), 2),
    ):
        assert not answer.holds and set(answer.witness) >= set(problem(name).model.parameters)


def test_the_witness_at_the_threshold_is_exact():
    asked = problem("SIR", "R0 >= 1")
    assert asked.r0.xreplace(settle_existence(asked, True).witness) == 1


@pytest.mark.parametrize("name", ["two groups", "exponential incidence"])
def test_persistence_serves_where_there_is_no_polynomial_to_count(name):
    assert "persistent" in settle_existence(problem(name, "R0 > 1"), True).proof.theorem
    assert not settle_existence(problem(name, "R0 > 0.9"), True).holds


@pytest.mark.parametrize("name", ["leaky", "treatment"])
def test_two_states_below_the_threshold_are_found_and_are_real(name):
    asked = problem(name, "R0 < 1", some=True)
    assert settle_existence(asked, True).holds
    assert settle_count(problem(name, "R0 > 1"), 1).holds
    assert not settle_count(problem(name), 1).holds
    witness = settle_count(asked, 2).witness
    model, states = asked.model, Setting(asked, endemic=True).states_at(witness).states
    rates = sp.lambdify([model.compartments], [rate.xreplace(witness) for rate in model.rates.values()])
    starts = [[float(state[x]) for x in model.compartments] for state in states]
    assert asked.r0.xreplace(witness) < 1 and not np.allclose(*starts)
    assert all(min(start) > 0 and np.allclose(fsolve(rates, start), start) for start in starts)


@pytest.mark.parametrize(
    ("when", "count", "true"),
    [
        ("b*L > m*g and c*L < m*h", 1, True),
        ("b*L > m*g and c*L > m*h and b*h > c*g", 2, True),
        ("R0 > 1", 1, False),
        ("R0 > 1 and I* > 0 and J* > 0 and b*h > c*g", 0, True),
        ("b*L > m*g and J* = 0", 1, True),
        ("R0 > 1 and J* = 0", 1, False),
    ],
)
def test_one_strain_alone_is_an_endemic_state(when, count, true):
    assert settle_count(problem("two strains", when), count).holds == true


def test_a_tie_between_strains_is_not_counted_as_two_states():
    with pytest.raises(Undecided):
        settle_count(problem("two strains", "b*L > m*g and b*h >= c*g and c*L > m*h"), 2)


def test_a_condition_on_the_state_is_part_of_what_must_exist():
    assert settle_existence(problem("SIR", "R0 > 2 and I* > m/b"), True).holds
    assert not settle_existence(problem("SIR", "R0 > 1.9 and I* > m/b"), True).holds


def test_for_some_is_the_denial_of_the_opposite():
    assert settle_existence(problem("SIR", some=True), True).holds
    assert settle_existence(problem("SIR", some=True), False).holds
    assert not settle_existence(problem("SIR", "R0 < 1", some=True), True).holds
    assert not settle_count(problem("SIR", some=True), 2).holds


def test_uniqueness_with_no_condition_is_wherever_there_is_a_state():
    answer = settle_count(problem("SIR"), 1)
    assert answer.holds and answer.provided


def test_the_papers_own_values_are_the_witness_if_they_serve():
    values = {sp.Symbol(name): sp.Rational(k, 7) for k, name in enumerate("Lbgm", 1)}
    assert settle_existence(problem("SIR", examples=(values,)), True).witness == values


@pytest.mark.parametrize("exists", [True, False])
def test_nothing_is_proved_of_conditions_that_nothing_meets(exists):
    with pytest.raises(Undecided, match="no positive parameters"):
        settle_existence(problem("SIR", "R0 > 2 and b*L < m*(g + m)"), exists)


def test_an_immune_response_gives_a_second_state_above_its_own_threshold():
    equations = "T: L - d*T - b*T*I; I: b*T*I - a*I - q*I*Z; Z: c*I*Z - e*Z"
    assert settle_count(problem(equations, "R0 > 1 and R0 < 1 + b*e/(c*d)"), 1).holds
    assert settle_count(problem(equations, "R0 > 1 + b*e/(c*d)"), 2).holds
    assert settle_count(problem(equations, "R0 > 1"), 1).computed == 2


@pytest.mark.parametrize(("cubic", "unique"), [("- b*I - c*I^2 - I^3", True), ("- b*I + c*I^2 - I^3", False)])
def test_the_roots_of_a_cubic_are_counted_by_the_signs_of_its_coefficients(cubic, unique):
    answer = settle_count(problem(f"S: 1 - S; I: I*((a + 1)*S - 1 {cubic})", "R0 > 1"), 1)
    assert (answer.holds, answer.computed) == ((True, 1) if unique else (False, 3))


def test_two_groups_have_one_endemic_state_by_its_index():
    assert "indices" in settle_count(problem("two groups", "R0 > 1"), 1).proof.theorem


def test_persistence_alone_does_not_make_a_state_unique():
    incidence = "b*S*I^2/(1 + a*I^2) + c*S*I"
    setting = Setting(problem(f"S: L - ({incidence}) - m*S; I: {incidence} - g*I", "R0 > 1"), endemic=True)
    assert by_persistence(setting) and not by_index(setting)


def test_a_quadratic_never_gives_three_states():
    assert not settle_count(problem("treatment", some=True), 3).holds
