"""Every root, and every endemic state of a scenario, against known answers and against NumPy."""

import numpy as np
import pytest
import sympy as sp
from scipy.special import lambertw

from epilib import Model, Scenario
from epilib.core.precise import calculate, put_in
from epilib.deriving.equilibria import endemic_states, occupations
from epilib.deriving.roots import polynomial_roots, scanned_roots
from epilib.deriving.solving import solutions_in_numbers
from epilib.errors import Undecided

x, y, S, I, J = sp.symbols("x y S I J")


def floats(values):
    return [float(value) for value in values]


@pytest.mark.parametrize("seed", range(10))
def test_the_real_roots_of_a_polynomial_are_those_of_numpy(seed):
    coefficients = np.random.default_rng(seed).integers(1, 50, 6) * [1, -3, 1, 2, -1, 1]
    expected = sorted(root.real for root in np.roots(coefficients) if not root.imag)
    assert floats(polynomial_roots([*map(sp.Integer, coefficients)])) == pytest.approx(expected)


def test_a_root_has_sixty_digits():
    _, root = polynomial_roots([sp.S(1), sp.S(0), sp.S(-2)])
    assert abs(root - sp.sqrt(2).evalf(70)) < 1e-58


def test_a_scan_finds_both_branches_of_lambert_s_function():
    expected = [-lambertw(-1 / 5, branch).real for branch in (0, -1)]
    assert floats(scanned_roots(5 * x * sp.exp(-x) - 1, x)) == pytest.approx(expected)


@pytest.mark.parametrize(
    "formula", [x * sp.exp(1 - x) - 1, x * sp.exp(1 - x) - 1 + sp.Rational(1, 10**12), sp.Max(0, x - 1)]
)
def test_a_scan_gives_up_on_roots_that_it_cannot_tell_apart(formula):
    with pytest.raises(Undecided):
        scanned_roots(formula, x)


def test_equations_that_are_linear_in_no_unknown_are_solved():
    states = solutions_in_numbers([x**2 + y**2 - 25, x**2 * y**2 + x**3 + y**3 - 235], [x, y])
    assert {(round(state[x], 9), round(state[y], 9)) for state in states} == {(3, 4), (4, 3)}


def test_a_strain_that_feeds_another_does_not_last_alone():
    rivals = {S: 1 - S - S * (I + J), I: S * I - I / 3, J: S * J - J / 2}
    assert occupations(Model(rivals, infected=[I, J])) == [[S, I, J], [S, I], [S, J]]
    mutating = rivals | {J: rivals[J] + I / 10}
    assert occupations(Model(mutating, infected=[I, J])) == [[S, I, J], [S, J]]


def test_elimination_is_complete_and_a_search_is_not():
    plain = Model({S: 1 - S - 4 * S * I, I: 4 * S * I - 2 * I}, infected=[I])
    assert endemic_states(Scenario("a", plain, {})) == ([{S: 0.5, I: 0.25}], True)
    cases = 4 * S * I * sp.exp(-S * I)
    tangled = Model({S: 1 - S * sp.exp(S / 10) - cases, I: cases - I * sp.exp(I)}, infected=[I])
    (state,), is_complete = endemic_states(Scenario("a", tangled, {}))
    assert not is_complete
    assert [float(rate.subs(state)) for rate in tangled.rates.values()] == pytest.approx([0, 0], abs=1e-12)


def test_a_high_power_is_not_worked_out_exactly():
    power = put_in((1 + x) ** y, {x: sp.Rational(1, 10**9), y: sp.Integer(10**9)})
    assert float(power) == pytest.approx(np.e)


def test_a_floating_point_zero_has_a_value():
    assert calculate(sp.Float(0), {}) == 0
