import numpy as np
import pytest
import sympy as sp
from statements import problem

from epicheck.proving.algebra.assumptions import Assumptions
from epicheck.proving.equilibria import branches
from epicheck.proving.local_stability import hurwitz, metzler
from epicheck.proving.local_stability.linearisation import Stability
from epicheck.proving.local_stability.local import settle_stability
from epilib.errors import Undecided

a, b, c, d, e = symbols = sp.symbols("a b c d e")
x, y, S = states = sp.symbols("x y S")
POSITIVE = Assumptions(frozenset([*symbols, *states]))


@pytest.mark.parametrize(
    ("name", "state", "stable", "true", "false"),
    [
        ("SIR", "disease_free", True, "R0 <= 1", "R0 < 1.001"),
        ("SIR", "disease_free", False, "R0 > 1", "R0 >= 1"),
        ("SIR", "endemic", True, "R0 > 1", "R0 >= 1"),
        ("treatment", "disease_free", True, "R0 < 1", "R0 <= 1"),
        ("SIR without births", "disease_free", False, "b*S > g", "b*S > 0.9*g"),
        ("SIRS within its total", "endemic", True, "b > g", "b > 0.9*g"),
        ("three groups", "disease_free", True, "R0 < 1", "a < 1 and d < 1 and g < 1"),
        ("two routes and a vector", "disease_free", True, "R0 < 0.5", "R0 < 1.01"),
        ("two routes and a vector", "endemic", True, "R0 > 1", "R0 > 0.99"),
        ("leaky", "endemic", True, "R0 > 1", "R0 < 1"),
        ("predation", "endemic", True, "R0 > 1 and 2*a*S* > a*K - 1", "R0 > 1 and 2.1*a*S* > a*K - 1"),
        ("two strains", "endemic", True, "b*L > m*g and b*h > c*g and J* = 0", "b*L > m*g and J* = 0"),
    ],
)
def test_a_theorem_is_proved_and_its_near_miss_is_refuted(name, state, stable, true, false):
    answer = settle_stability(problem(name, true), state, stable)
    assert answer.holds and answer.proof.theorem
    answer = settle_stability(problem(name, false), state, stable)
    assert not answer.holds and set(answer.witness) >= set(problem(name).model.parameters)


def test_each_of_two_states_has_its_own_stability():
    upper, lower = (settle_stability(problem("treatment"), "endemic", stable) for stable in (True, False))
    assert (upper.holds, lower.holds) == (True, True)
    assert "larger" in upper.provided[0] and "smaller" in lower.provided[0]


def test_for_some():
    assert settle_stability(problem("predation", some=True), "endemic", False).witness
    assert not settle_stability(problem("SIR", some=True), "endemic", False).holds


def test_a_line_of_equilibria_is_not_asymptotically_stable():
    answer = settle_stability(problem("SIR without births", "b*S < g"), "disease_free", True)
    assert (answer.holds, answer.computed) == (False, "not asymptotically stable")


@pytest.mark.parametrize("stable", [True, False])
def test_imaginary_eigenvalues_decide_nothing(stable):
    asked = problem("S: r*S - b*S*I; I: b*S*I - d*I")
    with pytest.raises(Undecided):
        settle_stability(asked, "endemic", stable)


def test_the_threshold_theorem_checks_every_sign():
    F, V = sp.Matrix([[0, a], [0, 0]]), sp.Matrix([[b + c, -d], [-c, d + e]])
    assert metzler.by_threshold(F, V, POSITIVE)
    assert not metzler.by_threshold(sp.Matrix([[0, a - b], [0, 0]]), V, POSITIVE)
    assert not metzler.by_threshold(F, sp.Matrix([[b + c, d], [-c, d + e]]), POSITIVE)
    assert not metzler.by_threshold(F, sp.Matrix([[b, -d], [-c, e]]), POSITIVE)


@pytest.mark.parametrize(
    ("rates", "fits"),
    [
        ([a - b * S * y - c * S, b * S * y - d * x, d * x - e * y], True),
        ([a - b * S * y**2 - c * S, b * S * y**2 - d * x, d * x - e * y], False),  # faster than in proportion
        ([a * S * (1 - S) - b * S * y, b * S * y - d * x, d * x - e * y], False),  # S may not return
        ([a * S - b * S * y - c * S**2, b * S * y - d * x, d * x - e * y - b * S * y], False),
        ([a - b * S * y - c * S + x, b * S * y - d * x, d * x - e * y], False),
        ([a - 2 * b * S * y - c * S, b * S * y - d * x, d * x - e * y], True),
        ([a - b * y - c * S, b * S * y - d * x, d * x - e * y], False),  # y lowers x through S
    ],
)
def test_sublinearity_checks_every_hypothesis(rates, fits):
    jacobian = sp.Matrix(rates).jacobian([S, x, y])
    assert bool(metzler.by_sublinearity(jacobian, [S, x, y], rates, [0], POSITIVE)) == fits


def test_without_susceptibles_the_rates_must_saturate():
    for rates, fits in ([a * y * (1 - x) - x, x - y], False), ([a * y / (1 + y) - x, x - y], True):
        jacobian = sp.Matrix(rates).jacobian([x, y])
        assert bool(metzler.by_sublinearity(jacobian, [x, y], rates, [], POSITIVE)) == fits
    assert not metzler.by_sublinearity(sp.Matrix([[-1, 1], [1, -1]]), [x, y], [y - x, x - y], [], POSITIVE)


def test_the_criterion_needs_more_than_positive_coefficients(monkeypatch):
    monkeypatch.setattr(hurwitz, "_is_plausible", lambda *_: True)  # the draws prove nothing
    for feedback, stable in (a**3, True), (9 * a**3, False), (8 * a**3, None), (b, None):
        matrix = sp.Matrix([[-a, 0, -feedback], [1, -a, 0], [0, 1, -a]])
        for prove in hurwitz.by_signs, hurwitz.by_criteria:
            assert [bool(prove(matrix, POSITIVE, claim)) for claim in (True, False)] == [
                stable is True,
                stable is False,
            ]
        assert not hurwitz.by_determinant(matrix, POSITIVE)


def test_the_criterion_agrees_with_the_eigenvalues():
    random = np.random.default_rng(0)
    for size in [2, 3, 4] * 15:
        entries = random.integers(-4, 5, (size, size)) - 3 * np.eye(size, dtype=int)
        positive = all(formula > 0 for formula in hurwitz.criteria(sp.Matrix(entries)).values())
        assert positive == (np.linalg.eigvals(entries).real.max() < -1e-9)


def test_no_witness_lies_where_the_disease_free_state_is_negative():
    answer = settle_stability(
        problem("S: r*S*(1 - S/K) - h*S - b*S*I; I: b*S*I - g*I", "R0 < 1"), "disease_free", True
    )
    assert answer.holds and "no negative part" in answer.provided[0]


@pytest.mark.parametrize(
    ("name", "state"),
    [("SIR", "endemic"), ("two routes and a vector", "disease_free"), ("SIR", "disease_free")],
)
def test_a_narrow_miss_is_not_proved_when_every_search_fails(monkeypatch, name, state):
    monkeypatch.setattr(branches, "without_state", lambda _: None)
    monkeypatch.setattr(Stability, "suspects", lambda *_: iter(()))
    monkeypatch.setattr(Stability, "at", lambda *_: None)
    with pytest.raises(Undecided):
        settle_stability(problem(name, "R0 > 0.999" if state == "endemic" else "R0 < 1.001"), state, True)
