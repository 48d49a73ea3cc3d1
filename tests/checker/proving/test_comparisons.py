import pytest
import sympy as sp
from statements import comparisons, problem

from epicheck.proving.algebra.reals import holds
from epicheck.proving.equilibria.comparisons import settle_comparisons
from epilib.errors import Undecided

VECTOR = "two routes and a vector"
B = "(m + h + s*f + s*(m + g) - s*b*N)"
ROOT = f"sqrt({B}^2 - 4*s*((m + g)*(m + h + f) - b*(m + h + s*f)*N))"


def settle(name, goal, when="", **rest):
    return settle_comparisons(problem(name, when, **rest), comparisons(goal))


@pytest.mark.parametrize(
    ("name", "when", "true", "false"),
    [
        ("SIR", "R0 < 1", "b*L < m*(g + m)", "b*L < 0.999*m*(g + m)"),
        ("SIR", "R0 <= 1", "b*L <= m*(g + m)", "b*L < m*(g + m)"),
        ("SIR", "R0 > 1", "I* = m*(R0 - 1)/b", "I* = m*R0/b"),
        ("SIR", "", "S* + I* + R* = L/m", "S* + I* = L/m"),
        ("SIR", "", "S* < L/m", "S* < L/(2*m)"),
        ("SIR", "R0 > 1", "I* > 0", "I* > m/b"),
        ("SIR", "S <= L/m", "b*S*I - (g+m)*I <= (g+m)*(R0 - 1)*I", "b*S*I - (g+m)*I <= (R0 - 1)*I"),
        ("SIR", "", "(S - S* )^2/S >= 0", "(S - S* )^2/S > 0"),
        ("SIR", "g = 0", "R0 = b*L/m^2", "R0 < b*L/m^2"),
        ("masks", "", "R0 > 0", "e < 1"),
        ("SIRS within its total", "", "S + I < N", "S + 1.01*I < N"),
        ("varying N", "", "E* = (g+m+d)*I* /k", "E* = (g+m)*I* /k"),
        ("two strains", "R0 < 1", "b*L < m*g and c*L < m*h", "b*L + c*L < m*g + m*h/2"),
        ("two strains", "b*L > m*g and c*L < m*h", "J* = 0", "I* <= 0"),
        ("two groups", "R0 < 1", "a < 1 and b*c < (1 - a)*(1 - d)", "a + d < 1"),
        ("two groups", "a = 1.5", "R0 > 1.5", "R0 < 100"),
        ("three groups", "R0 < 1", "a < 1 and g < 1", "a + g < 1"),
        ("Ross-Macdonald", "b = r*n/(a^2*c)", "R0 = 1", "R0 > 1"),
        (VECTOR, "", "Y* = c*A*I* /((n+d)*(n + c*I* ))", "Y* = c*A*I* /((n+d)*n)"),
        ("leaky", "R0 > 1", f"I* = (-{B} + {ROOT})/(2*s*b)", f"I* = (-{B} - {ROOT})/(2*s*b)"),
        ("SIR", "", "sqrt(b^2 + 2*b*g + g^2) = b + g", "sqrt(b^2 - 2*b*g + g^2) = b - g"),
        ("SIR", "", "sqrt(b) + sqrt(g) > sqrt(b + g)", "sqrt(b) + sqrt(g) < sqrt(2*b + 2*g)"),
        ("SIR", "b^(1/3) < g", "b < g^3", "b < g^2"),
        ("SIR", "min(b, g) > m", "b + g > 2*m", "b + g > 2.01*m"),
    ],
)
def test_a_truth_is_proved_and_its_near_miss_is_refuted(name, when, true, false):
    answer = settle(name, true, when)
    assert answer.holds and answer.proof.theorem and not answer.witness
    answer = settle(name, false, when)
    assert not answer.holds and set(answer.witness) >= set(problem(name).model.parameters)


def test_a_witness_meets_the_conditions_and_breaks_the_goal():
    when, goal = "R0 > 1 and R0 < 1.001 and S < L/m", "b*S < g + m"
    asked = problem("SIR", when)
    witness = settle("SIR", goal, when).witness
    assert 1 < asked.r0.xreplace(witness) < sp.Rational(1001, 1000) and holds(asked.when[-1], witness)
    assert holds(comparisons(goal)[0].negated, witness)


def test_a_formula_for_one_state_is_not_refuted_by_another():
    alone = settle("superinfection", "S* = g/b and I* = L/g - m/b")
    assert alone.holds and "J = 0" in alone.provided[0]
    lower = settle("leaky", f"I* = (-{B} - {ROOT})/(2*s*b)")
    assert lower.holds and "smaller I" in lower.provided[0]
    assert not settle("superinfection", "S* = g/b and I* = L/g - m/c").holds


def test_to_say_that_the_state_is_positive_is_to_say_that_it_exists():
    assert settle("SIR", "I* > 0", "R0 > 0.9").computed == "no such equilibrium"
    assert not settle("two strains", "I* > 0", "R0 > 1").holds
    assert settle("two strains", "I* > 0", "b*L > m*g").holds


def test_for_some():
    assert settle("SIR", "I* > S* ", some=True).witness
    assert not settle("SIR", "I* > L/m", some=True).holds


@pytest.mark.parametrize(
    ("goal", "when"), [("b > g", "b < m and m < b"), ("I* = 7", "R0 < 1"), ("sqrt(-b - g) > 0", "")]
)
def test_nothing_is_proved_for_want_of_a_case(goal, when):
    with pytest.raises(Undecided):
        settle("SIR", goal, when)


def test_a_witness_fails_at_every_endemic_state():
    """Each strain's state breaks this somewhere, but where both exist the fitter one meets it."""
    with pytest.raises(Undecided, match="fails at each"):
        settle("two strains", "S* <= min(g/b, h/c)", "b*L > m*g and c*L > m*h")


def test_states_that_need_a_tie_count_only_if_the_tie_is_stated():
    assert not settle("two strains", "I* *J* > 0", "R0 > 1").holds
    assert settle("two strains", "I* *J* > 0", "R0 > 1 and b*h = c*g").holds
