"""Branches of equilibria, against closed forms and against runs."""

import numpy as np
import pytest
import sympy as sp

import epilib
from epilib import Model, Scenario
from epilib.deriving.continuation import Equilibria

S, E, L, I, J, T, R, beta = sp.symbols("S E L I J T R beta")


def followed(rates, infected, value, span, initial=None):
    scenario = Scenario("a", Model(rates, infected=infected), {beta: value}, initial or {})
    system = Equilibria(scenario, beta)
    return scenario, system, list(system.branches([value], span))


def test_a_backward_branch_is_followed_round_its_fold():
    """At rest beta (1 + 4 I)(1 - I) = 1, which folds at I = 3/8 and beta = 16/25."""
    cases = beta * S * I * (1 + 4 * I)
    _, system, [branch] = followed({S: I - cases, I: cases - I}, [I], 2, (0.1, 3), {S: 0.9, I: 0.1})
    _, level, value = branch.T
    assert value * (1 + 4 * level) * (1 - level) == pytest.approx(1)
    assert (value.min(), value[level.argmin()]) == pytest.approx((16 / 25, 1), abs=1e-3)
    assert np.array_equal(system.growth(branch) < 0, level > 3 / 8)


def test_each_strain_has_a_branch_of_its_own():
    rates = {S: 1 - S - beta * S * (I + J), I: beta * S * I - 2 * I, J: beta * S * J - 3 * J}
    _, system, (first, second) = followed(rates, [I, J], 6, (1, 9))
    assert first[:, 0] * first[:, -1] == pytest.approx(2) and not first[:, 2].any()
    assert second[:, 0] * second[:, -1] == pytest.approx(3) and not second[:, 1].any()
    assert system.growth(first).max() < 0 < system.growth(second).min()


def test_tuberculosis_with_reinfection_ends_where_a_run_does():
    force, mu = beta * (I + 0.3 * T) / (S + E + L + I + T + R), 0.02
    rates = {
        S: 20 - force * S - mu * S,
        E: force * (S + 0.5 * R) - (1.1 + mu) * E,
        L: E - 0.8 * force * L - (0.001 + mu) * L,
        I: 0.1 * E + (0.001 + 0.8 * force) * L - (1.1 + mu) * I,
        T: I - (2 + mu) * T,
        R: 2 * T - 0.5 * force * R - mu * R,
    }
    start = dict.fromkeys(rates, 150)
    scenario, system, [branch] = followed(rates, [E, L, I, T], 12, (0.1, 15), start)
    stable, threshold = system.growth(branch) < 0, epilib.critical(scenario, beta)
    assert branch[branch[:, 3].argmin(), -1] == pytest.approx(threshold, rel=1e-3)
    assert branch[stable, -1].min() < threshold / 2 and not stable[branch[:, 3].argmin()]
    *state, value = branch[stable][stable.sum() // 2]
    final = epilib.simulate(scenario.replace(parameters={beta: value}, until=9000)).final
    assert np.array([*final.values()]) == pytest.approx(state, rel=1e-5)
