from dataclasses import replace

import numpy as np
import pytest
from scenarios import BIRTHS, SIR, scenario
from scipy.special import lambertw

from epilib.errors import InputError, NotCheckable
from epilib.running.simulation import simulate
from epilib.running.sweeps import sweep


def test_a_thousand_sets_meet_the_final_size_and_the_peak():
    beta, i0 = np.random.default_rng(0).uniform([0.2, 1e-6], [2, 0.01], (1001, 2)).T
    base = scenario(SIR, [0.99, 0.01, 0], 600, beta=0.5, gamma=0.1)
    ends = sweep(base, {"β": beta, "I": i0}, peaks=True)
    rho, total = 0.1 / beta, 0.99 + i0
    assert ends["S"] == pytest.approx(-rho * lambertw(-0.99 / rho * np.exp(-total / rho)).real, rel=1e-6)
    assert ends["peak.I"] == pytest.approx(total - rho - rho * np.log(0.99 / rho), rel=1e-6)


def test_results_take_the_shape_of_the_values():
    base = scenario({"I": "a - b*I"}, [0], 1, a=1, b=1)
    a, b = np.array([[1], [2]]), np.array([1, 2, 3])
    assert sweep(base, {"a": a, "b": b})["I"] == pytest.approx(a / b * (1 - np.exp(-b)))
    for either in base, base.replace(method="rk4", step=0.1):
        assert sweep(either, {"a": []})["I"].shape == (0,)
        assert sweep(either, {})["I"] == pytest.approx(1 - np.exp(-1))


@pytest.mark.parametrize("method", ["euler", "rk4", "rk5"])
def test_a_fixed_step_is_honoured(method):
    base = scenario(SIR, [0.99, 0.01, 0], 20, beta=0.5, gamma=0.1, method=method, step=1.5)
    ends = sweep(base, {"beta": [0.3, 0.6]}, peaks=True)
    run = simulate(base.replace(parameters={"beta": 0.6}))
    assert [ends["S"][1], ends["peak.I"][1]] == pytest.approx([run.final["S"], run.peak("I")], rel=1e-13)


def test_stiff_sets_among_easy_ones():
    k = np.geomspace(0.2, 1e9, 60)
    ends = sweep(scenario({"S": "-S/10", "I": "k*(S - I)"}, [1, 0], 10, k=1), {"k": k})
    assert ends["I"] == pytest.approx(k / (k - 0.1) * (np.exp(-1) - np.exp(-10 * k)), rel=1e-6)


def test_only_the_sets_that_fail_are_nan():
    a = np.append(np.linspace(-1, 0.9, 40), [1.5, np.nan])
    ends = sweep(scenario({"I": "a*I^2"}, [1], 1, a=0), {"a": a}, peaks=True)
    assert ends["I"][:40] == pytest.approx(1 / (1 - a[:40]), rel=1e-6)
    assert np.isnan(ends["I"][40:]).all() and np.isnan(ends["peak.I"][40:]).all()
    euler = sweep(scenario({"I": "-I/a"}, [1], 5, a=1, method="euler", step=0.1), {"a": [1, 0.04, 0]})
    assert euler["I"] == pytest.approx([0.9**50, np.nan, np.nan], nan_ok=True)


@pytest.mark.parametrize("name", ["day", "size"])
def test_a_short_pulse_is_never_stepped_over(name):
    base = scenario({"I": "size*exp(-((t - day)/0.001)^2)"}, [0], 1000, day=500, size=1)
    values = np.array([1.5, 333.3, 871])
    expected = np.sqrt(np.pi) / 1000 * (values if name == "size" else np.ones(3))
    assert sweep(base, {name: values})["I"] == pytest.approx(expected, rel=1e-6)


def test_a_wave_after_a_deep_trough_is_right():
    base = scenario(BIRTHS, [0.999, 0.001, 0], 800, beta=3, gamma=1, mu=0.001)
    births = [0.001, 0.002, 0.05]
    expected = [simulate(base.replace(parameters={"mu": mu})).final["S"] for mu in births]
    assert sweep(base, {"mu": births})["S"] == pytest.approx(expected, rel=1e-6)


def test_bad_requests_get_our_own_errors():
    base = scenario(SIR, [0.9, 0.1, 0], 10, beta=1, gamma=0.5)
    with pytest.raises(InputError, match="did you mean 'gamma'"):
        sweep(base, {"gama": [1]})
    for values in {"beta": [1, 2], "gamma": [1, 2, 3]}, {"beta": ["high"]}:
        with pytest.raises(InputError, match="one length"):
            sweep(base, values)
    with pytest.raises(NotCheckable, match="initial"):
        sweep(replace(base, initial={}), {"beta": [1]})
