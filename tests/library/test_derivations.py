"""R0, equilibria and flows, against known formulas and against calculations that share no code with them."""

import numpy as np
import pytest
import sympy as sp
from models import KNOWN, known, paper
from scipy.integrate import solve_ivp

import epilib
from epicheck.structure.balance import imbalances
from epilib import NotCheckable, Scenario, parse
from epilib.deriving.algebra import is_zero
from epilib.deriving.flows import flows, tallies


def scenario_for(model):
    """Distinct values, with enough transmission for R0 > 1."""
    large = {"a", "b", "c", "r", "K"}
    values = {
        str(p): sp.Rational(3 + k, 37) * (30 if str(p) in large else 1)
        for k, p in enumerate(model.parameters)
    }
    return Scenario(
        "test", model, values, {str(x): sp.Integer(2 if str(x) == "S" else 0) for x in model.compartments}
    )


def as_function(scenario, formulas):
    function = sp.lambdify([scenario.model.compartments], [sp.S(f).subs(scenario.values) for f in formulas])
    return lambda x: np.array(function(x), dtype=float)


def slopes(function, x):
    return np.transpose([(function(x + h) - function(x - h)) / 2e-6 for h in 1e-6 * np.eye(len(x))])


@pytest.mark.parametrize("name", KNOWN)
def test_r0_is_the_known_formula(name):
    assert is_zero(epilib.r0(known(name).model) - parse(KNOWN[name][3]))


@pytest.mark.parametrize("name", KNOWN)
def test_r0_is_the_factor_by_which_transmission_must_fall(name):
    """By finite differences: with new infections divided by R0, an outbreak neither grows nor fades."""
    model = known(name).model
    scenario, generation = scenario_for(model), epilib.next_generation(model)
    state = np.array([float(value) for value in epilib.disease_free(scenario).values()])
    rates = as_function(scenario, model.rates.values())
    new = as_function(scenario, [generation.new_infections.get(x, 0) for x in model.compartments])
    moving = [k for k, x in enumerate(model.compartments) if x not in tallies(model)]
    assert rates(state)[moving] == pytest.approx(0, abs=1e-12)
    rows = [model.compartments.index(x) for x in generation.infected]
    reduced = slopes(rates, state) - (1 - 1 / epilib.r0(scenario)) * slopes(new, state)
    assert np.linalg.eigvals(reduced[np.ix_(rows, rows)]).real.max() == pytest.approx(0, abs=1e-6)
    point = scenario.values | {sp.Symbol("S"): 2}
    assert epilib.r0(scenario) == pytest.approx(float(parse(KNOWN[name][3]).subs(point)))


@pytest.mark.parametrize(
    "name",
    [
        "closed SIRS",
        "varying N",
        "relapse",
        "environment",
        "host and vector",
        "exponential incidence",
        "two groups",
    ],
)
def test_the_endemic_state_is_where_a_long_run_ends(name):
    model = known(name).model
    scenario = scenario_for(model).replace(initial=dict.fromkeys(map(str, model.compartments), 1))
    rates = as_function(scenario, model.rates.values())
    end = solve_ivp(
        lambda _, x: rates(x), (0, 5000), np.ones(len(model.rates)), "LSODA", rtol=1e-10, atol=1e-12
    ).y[:, -1]
    (state,) = epilib.endemic(scenario)
    assert list(state.values()) == pytest.approx(end, rel=1e-6)
    ours = np.sort_complex(epilib.eigenvalues(scenario, state))
    assert ours == pytest.approx(np.sort_complex(np.linalg.eigvals(slopes(rates, end))), abs=1e-5)


def test_a_closed_model_takes_its_total_from_the_initial_values():
    scenarios = {"a": {"parameters": {"b": "0.5", "g": "0.1"}, "initial": {"S": "990", "I": "10"}}}
    sis = known("closed SIS", scenarios=scenarios)
    assert list(epilib.endemic(sis.scenarios["a"])[0].values()) == [200, 800]
    assert is_zero(epilib.endemic(sis.model)[0][sp.Symbol("I")] - parse("N*(1 - g/b)"))


def test_there_may_be_no_endemic_state_or_two():
    assert epilib.endemic(known("closed, frequency").model) == []
    model = paper("I: b*I^2*(1 - I) - g*I").model  # I (1 - I) = g/b
    states = epilib.endemic(Scenario("a", model, {"b": sp.Integer(25), "g": sp.Integer(4)}))
    assert sorted(state[sp.Symbol("I")] for state in states) == [0.2, 0.8]


def test_elasticities_and_the_critical_value():
    model = known("varying N").model
    scenario = scenario_for(model)
    for parameter, expected in {"b": "1", "v": "-v/(m+v)", "k": "m/(k+m)", "L": "0"}.items():
        assert is_zero(epilib.elasticity(model, parameter) - parse(expected))
        assert epilib.elasticity(scenario, parameter) == pytest.approx(
            float(parse(expected).subs(scenario.values))
        )
    level = parse("b*k*m/((k+m)*(g+m+d)) - m")
    assert is_zero(epilib.critical(model, "v") - level)
    assert epilib.critical(scenario, "v") == pytest.approx(float(level.subs(scenario.values)), rel=1e-12)


def test_forty_stages_give_one_term_each():
    stages = [f"I{k}: {f'g{k - 1}*I{k - 1}' if k else 'f*S'} - (g{k} + m)*I{k}" for k in range(40)]
    force = "f: " + " + ".join(f"b{k}*I{k}" for k in range(40))
    model = paper("; ".join(["S: m - f*S - m*S", *stages]), force, [f"I{k}" for k in range(40)]).model
    formula = epilib.r0(model)
    assert len(formula.args) == 40
    assert formula.xreplace(dict.fromkeys(model.parameters, sp.S.One)) == 1 - sp.Rational(1, 2**40)


def test_the_split_can_be_given():
    equations = "S: m - b*S*I - m*S; I: b*S*I + p*I - g*I"
    assert "ambiguous" in epilib.next_generation(paper(equations).model).warnings[0]
    given = paper(equations, model={"new_infections": {"I": "b*S*I + p*I"}}).model
    assert is_zero(epilib.r0(given) - parse("(b + p)/g"))


def test_a_pin_fixes_what_is_open():
    scenarios = {"a": {"parameters": {"b": "0.5", "g": "10"}, "initial": {"S": "90", "I": "10", "R": "0"}}}
    pinned = known("closed, mass action", model={"disease_free": {"S": "S0"}}, scenarios=scenarios)
    assert (epilib.r0(pinned.model), epilib.r0(pinned.scenarios["a"])) == (parse("b*S0/g"), 4.5)


@pytest.mark.parametrize(
    ("equations", "message"),
    [
        ("S: -b*cos(t)*S*I; I: b*cos(t)*S*I - g*I", "vary with t"),
        ("S: L - b*S*I - m*S; I: c + b*S*I - g*I", "no disease-free state"),
        ("S: L - b*S*I; I: b*S*I - g*I", "no disease-free state"),
        ("S: -b*S*I; I: b*S*I", "does not apply"),
        ("S: -S; I: -g*I", "new_infections"),
    ],
)
def test_models_without_an_r0(equations, message):
    with pytest.raises(NotCheckable, match=message):
        epilib.r0(paper(equations).model)


@pytest.mark.parametrize("name", KNOWN)
def test_flows_give_back_the_equations_and_raise_no_false_alarm(name):
    model = known(name).model
    for x, rate in model.rates.items():
        net = sum(flow.rate * ((flow.target == x) - (flow.source == x)) for flow in flows(model))
        assert is_zero(model.expand(net) - rate)
    assert imbalances(model) == []


@pytest.mark.parametrize(
    ("equations", "term"),
    [
        ("S: -b*S*I; I: b*S*I + g*I; R: g*I", "I*g"),
        ("S: -b*S*I; I: b*S*I - g*I; R: -g*I", "I*g"),
        ("S: b*S*I; I: b*S*I - g*I; R: g*I", "I*S*b"),
        ("S: -b*S*I; I: b*S*I - g*I; R: 2*g*I", "2*I*g"),
        ("S: -b*S*I; I: b*S*I - g*I; R: h*I", "I*h"),
        ("S: -b*S*I; I: b*S*I - g*I; R: g*R", "R*g"),
        ("S: w*R - b*S*I; I: b*S*I - g*I; R: g*I", "R*w"),
        ("S: -b*S*I/K; I: b*S*I - g*I; R: g*I", "I*S*b/K"),
        ("S: -b*S*I; E: b*S*I - k*E; I: h*E - g*I; R: g*I", "E*h"),
    ],
)
def test_a_flow_that_does_not_balance_is_named(equations, term):
    (warning,) = imbalances(paper(equations).model)
    assert term in warning
