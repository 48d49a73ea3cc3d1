"""Models typed in Python, against the textbook results for SIR with births."""

import csv
import pickle
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import matplotlib.figure
import numpy as np
import pytest
import sympy as sp

import epilib
from epilib import InputError, Model, NotCheckable, Scenario

STYLES = [{}, {"positive": True}, {"real": True}]


def sir(key=lambda x: x, names="S I R beta gamma mu", **assumptions):
    S, I, R, beta, gamma, mu = symbols = sp.symbols(names, **assumptions)
    rates = {S: mu - beta * S * I - mu * S, I: beta * S * I - (gamma + mu) * I, R: gamma * I - mu * R}
    model = Model({key(x): rate for x, rate in rates.items()}, infected=[key(I)])
    values = {key(beta): 0.9, key(gamma): 0.1, key(mu): 0.004}
    return Scenario("flu", model, values, {key(S): 0.99, key(I): 0.01, key(R): 0}, until=200), symbols


@pytest.mark.parametrize("assumptions", STYLES)
@pytest.mark.parametrize("key", [str, lambda x: x])
def test_formulas_come_in_the_users_own_symbols(key, assumptions):
    scenario, (S, I, R, beta, gamma, mu) = sir(key, **assumptions)
    model = scenario.model
    assert epilib.r0(model) == beta / (gamma + mu)
    assert epilib.elasticity(model, key(beta)) == 1
    assert epilib.critical(model, key(beta)) == gamma + mu
    assert epilib.disease_free(model) == {S: 1, I: 0, R: 0}
    assert epilib.endemic(model)[0][S] == (gamma + mu) / beta
    assert epilib.next_generation(model).V[0] == gamma + mu
    assert (S, I, beta * S * I) in [(flow.source, flow.target, flow.rate) for flow in epilib.flows(model)]
    assert epilib.r0(model).subs(scenario.values) == sp.Rational(900, 104)


@pytest.mark.parametrize("names", ["S I R beta gamma mu", r"S I R β \gamma μ"])
@pytest.mark.parametrize("assumptions", STYLES)
def test_floats_give_equilibria_and_runs(names, assumptions):
    scenario, (S, I, R, beta, gamma, mu) = sir(names=names, **assumptions)
    [state] = epilib.endemic(pickle.loads(pickle.dumps(scenario)))
    assert state[S] == pytest.approx(0.104 / 0.9)
    assert epilib.critical(scenario, "beta") == pytest.approx(0.104)
    assert epilib.eigenvalues(scenario, {"S": 1.0, I: 0, "R": 0})[0] == pytest.approx(0.796)
    run = epilib.simulate(scenario.replace(until=20_000.0))
    assert run.final["I"] == run[I][-1] == pytest.approx(state[I])
    assert epilib.sweep(scenario, {beta: [0.9]})["S"] == pytest.approx(epilib.simulate(scenario).final["S"])


@pytest.mark.parametrize("tenth", [0.1, np.float32(0.1), Fraction(1, 10), Decimal("0.1"), sp.Float(0.1)])
def test_any_real_number_is_kept_exactly(tenth):
    assert sir()[0].replace(parameters={"beta": tenth}).parameters["beta"] == sp.Rational(1, 10)


def test_time_and_events_may_use_the_users_symbols():
    x, k, t = sp.symbols("x k t", positive=True)
    events = [epilib.Event(1, {x: 2 * x}), {"at": 2.0, k: 0}]
    run = epilib.simulate(Scenario("decay", Model({x: -2.0 * k * t * x}), {k: 1}, {x: 1}, 3, events=events))
    assert run.final["x"] == pytest.approx(2 * np.exp(-4))


S, I, b = sp.symbols("S I b")
SI = Model({S: -b * S * I, I: b * S * I - I}, infected="I")


@pytest.mark.parametrize(
    ("attempt", "remedy"),
    [
        (lambda: Model({S: "-b*S"}), "epilib.parse"),
        (lambda: Model([-b * S]), "must be a dict"),
        (lambda: Model({S: -b * sp.Function("S")(sp.Symbol("t"))}), "use the symbol"),
        (lambda: Model({S: -b * S, I: sp.Symbol("b", positive=True) * S}), "create it only once"),
        (lambda: Model({"S": -b * S * sp.I, "I": b * S * sp.I}), "square root of -1"),
        (lambda: Model({S: -b * S}, infected=["s"]), "did you mean 'S'"),
        (lambda: Scenario(SI, {b: 1}, {}), "begins with a name"),
        (lambda: Scenario("a", SI, {b: float("nan")}), r"parameters\[b\].*not a finite number"),
        (lambda: Scenario("a", SI, {b: 1j}), "not a finite number"),
        (lambda: Scenario("a", SI, {b: 1}).replace(b=2), "parameters="),
        (lambda: epilib.elasticity(SI, "bb"), "did you mean 'b'"),
        (lambda: epilib.simulate(SI), "takes a Scenario"),
        (lambda: epilib.flows(Scenario("a", SI, {b: 1})), "takes a Model"),
    ],
)
def test_the_rest_is_refused_with_the_remedy(attempt, remedy):
    with pytest.raises(InputError, match=remedy):
        attempt()


@pytest.mark.parametrize("derive", [epilib.r0, epilib.endemic, epilib.simulate])
def test_a_misspelt_parameter_gives_no_silent_answer(derive):
    base = sir()[0]
    with pytest.raises(NotCheckable, match="beta"):
        derive(Scenario("a", base.model, {"bta": 0.9, "gamma": 0.1, "mu": 0.004}, base.initial, 9))


def test_a_step_that_would_be_ignored_warns():
    base = sir()[0]
    with pytest.warns(UserWarning, match="rk4"):
        base.replace(step=50)
    with pytest.warns(UserWarning, match="rk4"):
        Scenario("a", base.model, base.parameters, step=1)


def test_what_a_notebook_shows():
    scenario = sir(positive=True)[0]
    assert r"\frac{dR}{dt} &= \gamma I - \mu R" in scenario.model._repr_latex_()
    assert "\nmu | 0.004\n" in scenario._repr_markdown_()
    assert len(repr(epilib.load("rohmah"))) < 100


def test_a_run_leaves_as_columns_csv_and_a_plot(tmp_path):
    run = epilib.simulate(sir(positive=True)[0])
    run.to_csv(tmp_path / "run.csv")
    rows = list(csv.DictReader((tmp_path / "run.csv").read_text().splitlines()))
    assert {key: [float(row[key]) for row in rows] for key in "tSIR"} == {
        k: [*x] for k, x in run.columns.items()
    }
    ax = run.plot("I", ax=matplotlib.figure.Figure().add_subplot())
    assert [(line.get_label(), line.get_ydata().max()) for line in ax.lines] == [("I", run["I"].max())]


def test_the_library_works_without_the_checker_and_its_packages():
    program = """
import sys
sys.modules.update(dict.fromkeys("lark pydantic yaml z3 click libsbml epicheck".split()))
import sympy as sp
import epilib
import epilib.compare

S, I, b = sp.symbols("S I β", positive=True)
model = epilib.Model({S: 1 - b * S * I - S, I: b * S * I - 2 * I}, infected=["I"])
scenario = epilib.Scenario("a", model, {"beta": 4.0}, {S: 1, I: 0.1}, until=200)
print(epilib.r0(scenario), epilib.endemic(scenario)[0][I], round(epilib.simulate(scenario).final["I"], 6))
"""
    done = subprocess.run([sys.executable, "-X", "utf8", "-c", program], capture_output=True, text=True)
    assert done.stdout == "2.0 0.25 0.25\n", done.stderr
