"""Changes on given days: events, switches in time, and what a run tells of them."""

import pickle
from math import exp, pi

import numpy as np
import pytest
import sympy as sp
from scenarios import SIR, scenario

from epilib import InputError, NotCheckable, Undecided, first_phase, loads, r0, simulate, sweep
from epilib.core.functions import TYPED
from epilib.core.precise import evaluate
from epilib.running.codegen import Program

METHODS = ["adaptive", "euler", "rk4", "rk5"]
PAUSES = [  # each is 1, but 0 from `day` for 2.5 days
    "1 - (t >= day)*(t < day + 2.5)",
    "1 - (day < t <= day + 2.5)",
    "1 - Heaviside(t - day) + Heaviside(t - day - 2.5)",
    "piecewise(1, t < day, 0, t < day + 2.5, 1)",
    "((t - day)*(t - day - 2.5) > 0)",
    "(abs(t - day - 1.25) >= 1.25)",
]


def decay(settings="", rate="-k*I", values="k: 1", definitions=""):
    model = f"model: {{equations: {{I: '{rate}', R: k*I}}, definitions: {{{definitions}}}}}"
    base = f"{{parameters: {{{values}}}, initial: {{I: 1, R: 0}}, until: 5, {settings}}}"
    return loads(f"{model}\nscenarios:\n  base: {base}").scenarios["base"]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("pause", PAUSES)
def test_every_method_stops_exactly_at_a_switch(pause, method):
    base = scenario({"I": "on"}, [0], 10, definitions={"on": pause}, day=3.3, method=method, step=1)
    run = simulate(base)
    assert run.changes == pytest.approx([3.3, 5.8], abs=1e-13)
    assert [run.final["I"], run.at("I", 4)] == pytest.approx([7.5, 3.3], abs=1e-11)
    assert sweep(base, {"day": [-1, 0.123, 4, 9, 20]})["I"] == pytest.approx([8.5, 7.5, 7.5, 9, 10], abs=1e-9)


def test_a_change_cuts_one_step_and_leaves_the_grid():
    run = simulate(decay("start: 1, method: euler, step: 1, events: [{at: 2.5, k: 0.2}]", values="k: 0.5"))
    assert run.t.tolist() == [1, 2, 2.5, 3, 4, 5]
    assert run["I"] == pytest.approx(np.cumprod([1, 0.5, 0.75, 0.9, 0.8, 0.8]), rel=1e-14)
    assert run["k"].tolist() == [0.5, 0.5, 0.2, 0.2, 0.2, 0.2]


@pytest.mark.parametrize("method", ["adaptive", "rk5"])
def test_an_event_uses_the_values_just_before(method):
    events = "[{at: 5, R: 0}, {at: 2, I: 30*I, R: I, k: 2*k}, {at: 2, k: k + 1}, {at: 9, I: 1}]"
    run = simulate(decay(f"method: {method}, step: 0.01, events: {events}"))
    assert [run.at("R", 2), run.peak("I")] == pytest.approx([exp(-2), 30 * exp(-2)], rel=1e-9)
    assert run.final == pytest.approx({"I": 30 * exp(-11), "R": 0}, rel=1e-9)
    assert (run.peak_time("I"), run.peak_time("R"), run.final_of("k")) == (2, 5, 3)
    assert run.warnings == []


def test_a_compartment_that_an_event_empties_is_not_noise():
    run = simulate(decay("events: [{at: 1, I: 0}, {at: 2, I: 1}]", rate="k*I"))
    assert run.final["I"] == pytest.approx(exp(3), rel=1e-9) and run.warnings == []


@pytest.mark.parametrize("method", ["adaptive", "rk4"])
@pytest.mark.parametrize("peaks", [False, True])
def test_a_sweep_follows_events_in_whichever_order_they_fall(method, peaks):
    events = "[{at: day, k: k/4, I: 3*I}, {at: 2, k: 2}]"
    base = decay(f"method: {method}, step: 0.3, events: {events}", values="k: 1, day: 1")
    days, k = np.array([[0], [0.7], [2], [4.1], [5], [6]]), np.linspace(0.5, 1.5, 11)
    ends = sweep(base, {"day": days, "k": k}, peaks=peaks)
    for row, day in enumerate(days[:, 0]):
        run = simulate(base.replace(parameters={"day": day, "k": k[3]}))
        assert ends["I"][row, 3] == pytest.approx(run.final["I"], rel=1e-6)
        assert not peaks or ends["peak.I"][row, 3] == pytest.approx(run.peak("I"), rel=1e-6)


def test_an_event_after_the_end_is_no_change():
    assert simulate(decay("events: [{at: 9, k: 2}]", rate="-(t > 1)*I")).changes == [1]


def test_an_event_may_move_a_switch():
    base = decay("events: [{at: 1, day: 1 + I}]", rate="(t > day)", values="k: 1, day: 9")
    assert simulate(base).final["I"] == pytest.approx(4)
    assert sweep(base, {"I": [1, 2, 3]})["I"] == pytest.approx([4, 4, 4])


@pytest.mark.parametrize("start", [-3, 2020])
def test_time_runs_from_the_start(start):
    base = scenario({"I": "cos(t)"}, [0], 1).replace(start=start, until=start + 4)
    for each in base, base.replace(method="rk5", step=0.05):
        run = simulate(each)
        assert run.t[0] == start and run["I"] == pytest.approx(np.sin(run.t) - np.sin(start), abs=1e-9)
        assert sweep(each, {})["I"] == pytest.approx(run.final["I"])
    with pytest.raises(NotCheckable, match="earlier `start`"):
        run.at("I", start - 1)
    with pytest.raises(NotCheckable, match="later `until`"):
        run.at("I", start + 5)


def test_a_definition_is_read_as_a_compartment_is():
    base = decay(definitions="both: I*R, pulse: exp(-((t - 1.2345)/0.0001)^2), bad: I/R, other: q*I")
    run = pickle.loads(pickle.dumps(simulate(base, [0, 5])))
    assert [run.peak("both"), run.peak("pulse")] == pytest.approx([0.25, 1], rel=1e-10)
    assert [run.peak_time("both"), run.peak_time("pulse")] == pytest.approx([np.log(2), 1.2345], rel=1e-6)
    assert run["both"] == pytest.approx([0, run.final_of("both")])
    assert run.course("both").max() == pytest.approx(0.25, rel=0.01)
    with pytest.raises(Undecided, match="bad has no value at t = 0"):
        run.peak("bad")
    with pytest.raises(NotCheckable, match="no value of q"):
        run.peak("other")


def test_the_peak_of_a_definition_may_be_a_corner_or_a_step():
    run = simulate(decay(definitions="least: 'min(I, R)', late: I*(t > 1.5), level: 1 + (t >= 2)"))
    assert [run.peak(name) for name in ("least", "late", "level")] == pytest.approx(
        [0.5, exp(-1.5), 2], rel=1e-10
    )
    assert [run.peak_time(name) for name in ("least", "late", "level")] == pytest.approx([np.log(2), 1.5, 2])


def test_the_error_is_a_bound_and_a_close_one():
    run = simulate(decay(values="k: 9", definitions="lost: 1 - I - R"))
    assert abs(run["I"] - np.exp(-9 * run.t)).max() < run.error("I") < 1e-7
    assert abs(run.at("I", 4) - exp(-36)) < run.error("I", 4) < 1e-6 * exp(-36)
    assert abs(run["lost"]).max() < run.error("lost") < 1e-7
    euler = simulate(decay("method: euler, step: 0.01"))
    assert abs(euler.final["I"] - float(sp.Rational(99, 100) ** 500)) < euler.error("I", 5) < 1e-12


def test_the_first_phase():
    plain = scenario(SIR, [0.9, 0.1, 0], 10, beta=1, gamma=0.5)
    assert first_phase(plain) is plain
    changed = plain.replace(events=[{"at": 0, "beta": 2, "S": 0.5}, {"at": 3, "beta": 0.1}])
    first = first_phase(changed)
    assert (first.parameters["beta"], first.initial["S"], first.events) == (2, sp.Rational(1, 2), ())
    equations = {"S": "1 - S - beta*S*I", "I": "beta*S*I - I"}
    beta = "2 + (t > 1) + 4*Heaviside(t - 2) + (t > 3)*sin(t)"
    switched = scenario(equations, [1, 0.1], 10, definitions={"beta": beta})
    assert [r0(first_phase(switched.replace(start=day))) for day in (0, 1, 2)] == [2, 3, 7]
    assert first_phase(switched.replace(start=3)).model.varies_with_time


def test_a_case_that_does_not_apply_is_not_worked_out():
    base = decay(rate="piecewise(-I/a, a > 0, -log(R), R > 99, -I)", values="k: 1, a: 0")
    assert simulate(base).final["I"] == pytest.approx(exp(-5))
    assert sweep(base, {"a": [0, 2]})["I"] == pytest.approx(np.exp([-5, -2.5]))
    assert evaluate(base.model.rates[sp.Symbol("I")], base.values | {sp.Symbol(x): 1 for x in "IR"}) == -1


@pytest.mark.parametrize("name", ["abs", "tanh", "heaviside"])
@pytest.mark.parametrize("value", [-0.7, 2.0])
def test_derivatives_agree_with_differences_in_each_arithmetic(name, value):
    x = sp.Symbol("x")
    formula = x * TYPED[name](x**3 - 1)
    slope = (evaluate(formula, {x: value + 1e-6}) - evaluate(formula, {x: value - 1e-6})) / 2e-6
    code = Program([formula.diff(x)], [x], {})
    found = (
        evaluate(formula.diff(x), {x: value}),
        *code.function({})(0, [value]),
        *code.evaluate({}, 0, [value]),
    )
    assert found == pytest.approx([slope] * 3, rel=1e-7)


def test_pi_is_the_constant_in_a_value_unless_it_is_a_parameter():
    assert float(decay(values="k: 2*pi").parameters["k"]) == 2 * pi
    assert decay(rate="-pi*I", values="k: 2*pi, pi: 3").parameters["k"] == 6


def test_like_keeps_or_replaces_the_events():
    paper = loads(
        "model: {equations: {I: -k*I}}\nscenarios:\n"
        "  a: {parameters: {k: 1, day: 1}, events: [{at: day, k: 2}]}\n"
        "  b: {like: a}\n  c: {like: a, events: []}\n  d: {like: a, events: [{at: 3, I: 0}]}"
    )
    assert [[str(e.at) for e in s.events] for s in paper.scenarios.values()] == [["day"], ["day"], [], ["3"]]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("events: [{k: 2}]", "needs its time"),
        ("events: [{at: 1, kk: 2}]", "did you mean 'k'"),
        ("events: [{at: 1, k: q}]", "unknown name 'q'"),
        ("events: [{at: 1, N: 2}]", "is a definition"),
        ("events: [{at: I, k: 2}]", "at a given time"),
        ("events: [{at: soon, k: 2}]", "unknown name 'soon'"),
        ("start: 2, events: [{at: 1, k: 2}]", "before the start"),
        ("start: 7", "later than the start"),
    ],
)
def test_a_bad_event_is_refused_with_its_place(settings, message):
    with pytest.raises(InputError, match=f"line 3 .*{message}"):
        decay(settings, definitions="N: I + R")
