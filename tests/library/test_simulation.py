import subprocess
import sys
import warnings
from dataclasses import replace
from math import erf, exp, log, pi, sqrt

import numpy as np
import pytest
from scenarios import BIRTHS, SIR, scenario
from scipy.integrate import odeint, solve_ivp
from scipy.special import lambertw
from scipy.stats import poisson

from epilib import load
from epilib.errors import InputError, NotCheckable, Undecided
from epilib.limits import within
from epilib.running.simulation import simulate


def close(value, digits=9):
    return pytest.approx(value, rel=10.0**-digits, abs=0)


@pytest.mark.parametrize(("people", "until"), [(1e3, 400), (2.7e8, 600), (1e3, 1e6)])
def test_sir_meets_its_final_size_and_its_peak(people, until):
    run = simulate(scenario(SIR, [people - 1, 1, 0], until, beta=0.5 / people, gamma=0.1))
    rho = people / 5
    assert run.final["S"] == close(-rho * lambertw(-(people - 1) / rho * exp(-5)).real)
    assert run.peak("I") == close(people - rho - rho * log((people - 1) / rho))
    assert (run.peak("S"), run.peak_time("S"), run.peak_time("R")) == (people - 1, 0, until)
    assert run.warnings == [] and run.blew_up is None


def test_a_sharp_early_peak_is_found_whatever_times_are_asked_for():
    run = simulate(scenario({"E": "-100*E", "I": "100*E - 200*I"}, [1, 0], 1000), times=[3, 7])
    assert run.t.tolist() == [3, 7] and run.y.shape == (2, 2)
    assert run["E"][0] == close(exp(-300), 7)
    assert run.peak("I") == close(0.25)
    assert run.peak_time("I") == close(log(2) / 100, 6)


def test_the_highest_of_many_near_equal_peaks_is_found():
    run = simulate(scenario({"I": "I*(cos(t) + 1e-6)"}, [1], 100))
    assert run.peak("I") == close(exp(1 + 1e-6 * 30.5 * pi))


def test_a_stiff_model_with_compartments_of_very_different_size():
    run = simulate(scenario({"S": "-S/10", "I": "1e-9*S - 1e8*I"}, [1e9, 0], 50))
    assert run.final == close({"S": 1e9 * exp(-5), "I": exp(-5) / (1e8 - 0.1)})


@pytest.mark.parametrize(("stages", "method"), [(40, "adaptive"), (200, "adaptive"), (200, "rk4")])
def test_a_long_chain_follows_the_poisson_law(stages, method):
    equations = {"I0": "-I0"} | {f"I{k}": f"I{k - 1} - I{k}" for k in range(1, stages)}
    run = simulate(scenario(equations, [1] + [0] * (stages - 1), 10, method=method, step=0.01))
    assert list(run.final.values()) == pytest.approx(poisson.pmf(range(stages), 10), abs=1e-10)
    assert run.peak("I5") == close(poisson.pmf(5, 5), 8)
    assert run.warnings == []


@pytest.mark.parametrize(("method", "when"), [("adaptive", "6.931"), ("rk4", "7")])
def test_a_constant_outflow_is_run_as_it_is_with_a_warning(method, when):
    run = simulate(scenario({"I": "-I", "S": "-10 - S/10"}, [1, 100], 20, method=method, step=0.1))
    assert run.final["S"] == close(200 * exp(-2) - 100, 8)
    assert run.warnings == [f"S turns negative at t = {when}, and falls as low as -72.9"]


def test_a_dip_below_zero_between_output_times_is_noticed():
    run = simulate(scenario({"I": "200*(t - 0.2)"}, [3], 1000))
    assert run["I"].min() > 0
    assert "I turns negative at t = 0.1," in run.warnings[0]


def test_the_wave_after_a_deep_trough_is_right_and_has_a_warning():
    def in_logarithms(t, y):
        return [0.001 * (1 - y[0]) - 3 * y[0] * exp(y[1]), 3 * y[0] - 1.001]

    run = simulate(scenario(BIRTHS, [0.999, 0.001, 0], 800, beta=3, gamma=1, mu=0.001))
    truth = solve_ivp(in_logarithms, (0, 800), [0.999, log(0.001)], "DOP853", run.t, rtol=1e-13, atol=1e-13)
    assert run["I"].min() < 1e-50 < 0.01 < run["I"][500:].max()
    assert run["I"] == close(np.exp(truth.y[1]), 6)
    (warning,) = run.warnings
    assert warning.startswith("I falls to 1.2e-59")


@pytest.mark.parametrize("mu", [1e-4, 1e-5])
def test_a_trough_beyond_the_range_of_floats_is_never_judged(mu):
    run = simulate(scenario(BIRTHS, [0.999, 0.001, 0], 0.8 / mu, beta=3, gamma=1, mu=mu))
    (warning,) = run.warnings
    assert warning.startswith("I falls below") and run.blew_up is None
    with pytest.raises(Undecided, match="noise"):
        run.peak("I")


@pytest.mark.parametrize("method", ["adaptive", "rk4"])
@pytest.mark.parametrize("until", [200, 5000])
def test_an_infection_that_dies_out_has_no_warning(method, until):
    run = simulate(
        scenario(BIRTHS, [0.9, 0.1, 0], until, beta=0.5, gamma=1, mu=0.01, method=method, step=0.5)
    )
    assert run.warnings == []
    assert 0 <= run.final["I"] < 1e-40


PULSES = {  # each with its area, in units of its width w
    "exp(-((t - 517.3)/w)^2)": sqrt(pi),
    "((t - 517.3)/w)^2 * exp(-((t - 517.3)/w)^2)": sqrt(pi) / 2,
    "exp(-((t - w)/w)^2)": sqrt(pi) * (1 + erf(1)) / 2,
    "max(0, 1 - ((t - 517.3)/w)^2)": 4 / 3,
    "max(0, min(1, 1e9*(t - 517.3)/w, 1e9*(517.3 + w - t)/w))": 1,
    "min(1, max(0, (t - 517.3)/w)) - min(1, max(0, (t - 517.3)/w - 2))": 2,
    "1/(1 + exp(-100*(t - 517.3)/w)) - 1/(1 + exp(-100*(t - 517.3 - w)/w))": 1,
    "1/(1 + ((t - 517.3)/w)^20)": 2 * (pi / 20) / np.sin(pi / 20),
    "exp(-(sin((t - 3)/32)*32/w)^2)/10": sqrt(pi),
}


@pytest.mark.parametrize("width", [0.01, 1e-5])
@pytest.mark.parametrize("pulse", PULSES)
def test_a_short_pulse_is_never_stepped_over(pulse, width):
    equations = {"I": "-I", "S": "-pulse*S/w", "V": "pulse*S/w"}
    run = simulate(scenario(equations, [0, 1000, 0], 1000, definitions={"pulse": pulse}, w=width))
    assert run.final["V"] == close(1000 * (1 - exp(-PULSES[pulse])), 7 if width == 0.01 else 6)
    assert run.warnings == []


def test_a_pulse_whose_square_is_written_out_and_one_that_recurs():
    written_out = simulate(scenario({"I": "exp(-100*t^2 + 100000*t - 25000000)"}, [0], 1000))
    assert written_out.final["I"] == close(sqrt(pi) / 10, 7)
    weekly = simulate(scenario({"I": "max(0, sin(t) - 0.9999)"}, [0], 100 * pi))
    half = np.arccos(0.9999)
    assert weekly.final["I"] == close(100 * (np.sin(half) - 0.9999 * half), 7)


def test_a_fixed_step_that_misses_a_pulse_says_so():
    run = simulate(scenario({"I": "exp(-((t - 5.25)/0.001)^2)"}, [0], 10, method="rk4", step=1))
    assert run.final["I"] == 0
    assert "step may be too long" in run.warnings[0]


@pytest.mark.parametrize(
    ("rate", "method", "until", "when"),
    [
        ("I^2", "adaptive", 5, 1),
        ("I^2", "rk4", 5, 1),
        ("I^2", "euler", 1.5, 1),
        ("I", "adaptive", 1000, 702.3),
        ("-25*I", "euler", 5, 0.6),  # large, but finite
        ("-1000*I", "rk4", 100, 0.1),
    ],
)
def test_a_run_that_blows_up_is_never_a_number(rate, method, until, when):
    run = simulate(scenario({"I": rate}, [1], until, method=method, step=0.1))
    assert run.blew_up == close(when, 3)
    assert f"blew up at t = {when}" in run.warnings[0]
    assert len(run.t) == len(run.y) > 1 and np.isfinite(run.y).all()
    for number in (lambda: run.final), (lambda: run.peak("I")):
        with pytest.raises(Undecided, match="blew up"):
            number()


def test_true_growth_is_not_a_blow_up():
    run = simulate(scenario({"I": "I"}, [1], 50, method="rk4", step=0.01))
    assert run.final["I"] == close(exp(50), 7) and run.warnings == []


@pytest.mark.parametrize("method", ["adaptive", "rk4"])
@pytest.mark.parametrize(
    "rate", ["1/(I - 1)", "log(I - 2)", "sqrt(5 - t)", "sqrt(I) - 9", "1/(5 - t)", "I/a"]
)
def test_a_rate_that_cannot_be_evaluated_ends_the_run(rate, method):
    values = {"a": 0} if "a" in rate else {}
    run = simulate(scenario({"I": rate}, [1], 10, method=method, step=0.5, **values))
    assert "cannot be evaluated" in run.warnings[0]
    with pytest.raises(Undecided, match="cannot be evaluated"):
        run.peak("I")


def test_a_root_of_what_dies_out_is_no_failure():
    run = simulate(scenario({"I": "-sqrt(I)"}, [1], 10), times=[1, 10])
    assert run["I"] == pytest.approx([0.25, 0], abs=1e-10) and run.warnings == []


@pytest.mark.parametrize("action", ["ignore", "error"])
def test_a_solver_that_gives_up_is_never_believed(monkeypatch, action):
    """SciPy tells of it only by a warning and a report, and returns an array all the same."""

    def giving_up(*arguments, **options):
        with warnings.catch_warnings():
            warnings.simplefilter(action)
            return odeint(*arguments, **options | {"mxstep": 1})

    monkeypatch.setattr("scipy.integrate.odeint", giving_up)
    run = simulate(scenario(SIR, [0.99, 0.01, 0], 100, beta=0.5, gamma=0.1))
    with pytest.raises(Undecided, match="cannot keep its accuracy"):
        run.final["I"]


def test_a_rate_that_chatters_ends_the_run():
    with pytest.raises(Undecided, match="stopped at t = 1"):
        simulate(scenario({"I": "-I/sqrt(I^2)"}, [1], 1000)).peak("I")


def test_rates_that_vary_too_often_are_undecided():
    with pytest.raises(Undecided, match="vary too often"):
        simulate(scenario({"I": "sin(1e9*t)"}, [1], 1000)).peak("I")


def test_a_time_limit_interrupts_the_solver():
    base = scenario({"I": "S", "S": "-I"}, [1, 0], 1e4)
    simulate(base.replace(until=1))  # so that it is not SciPy's import that is interrupted
    with pytest.raises(Undecided, match="took longer"):
        within(0.05, "the run", lambda: simulate(base))


def test_bad_requests_get_our_own_errors():
    base = scenario(SIR, [0.9, 0.1, 0], 10, beta=1, gamma=0.5)
    for lacking, word in [
        ({"initial": {}}, "initial"),
        ({"until": None}, "until"),
        ({"parameters": {}}, "beta"),
    ]:
        with pytest.raises(NotCheckable, match=word):
            simulate(replace(base, **lacking))
    for times in [], [2, 1], [-1], [11], [np.nan], "soon", [[1, 2]]:
        with pytest.raises(InputError, match="times"):
            simulate(base, times)
    with pytest.raises(InputError, match="did you mean 'I'"):
        simulate(base)["i"]


def test_scipy_is_not_imported_until_it_is_needed():
    code = "import sys, epilib.running.sweeps; sys.exit('scipy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_a_spurious_steady_state_of_the_method_is_warned_of():
    scenario = load("dewi").scenarios["balanced-0.1"].replace(method="rk4", step=3.2e-4, until=0.048)
    assert "step may be too long" in " ".join(simulate(scenario).warnings)
