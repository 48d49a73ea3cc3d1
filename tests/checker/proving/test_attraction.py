"""Global stability. Each constructed function is checked by finite differences, and each witness by a run."""

import numpy as np
import pytest
import sympy as sp
from scipy.optimize import fsolve

from epicheck.proving.global_stability.attraction import settle_global
from epicheck.proving.global_stability.attractor import attractor
from epicheck.proving.global_stability.endemicity import prove_endemicity
from epicheck.proving.global_stability.extinction import prove_extinction
from epicheck.proving.problem.problems import Problem, at_endemic
from epilib.errors import Undecided
from tests.dynamics import MODELS, Numeric, model, parameters, problem, read, refuted

STEP = 1e-6


def slope(system, function, state):
    """dV/dt by a central difference along the flow."""
    flow = system.rates(state)
    step = STEP * min(state) / max(abs(flow))
    return (function(state + step * flow) - function(state - step * flow)) / (2 * step)


def states_in_the_long_run(system, random):
    """Random states, scaled down to meet the bounds that the proof derived."""
    found = attractor(system.asked)
    for state in system.states(random, 25):
        for form, value in (found.ceilings | found.totals).items():
            members = np.array([form.has(x) for x in system.x])
            ratio = system.function(value / form)(state)
            if form in found.totals or ratio < 1:
                state = np.where(members, state * ratio, state)
        room = system.function([value - form for form, value in found.ceilings.items()] + [0])
        if min(room(state)) > -1e-9 and min(system.function([*system.asked.feasible, 1])(state)) > 0:
            yield state


@pytest.mark.parametrize("name", MODELS)
def test_the_disease_dies_out(name):
    asked, random = problem(name, "R0 <= 1"), np.random.default_rng(1)
    answer = settle_global(asked, "disease_free", True)
    assert answer.holds
    system = Numeric(asked, parameters(asked, random, 0.9, 1))
    system.values[sp.Symbol("R_0")] = asked.r0.xreplace(system.values)
    function, rate = map(system.function, (answer.proof.function, answer.proof.formulas["dV/dt"]))
    states = list(states_in_the_long_run(system, random))
    assert len(states) > 5
    for state in states:
        assert function(state) > 0 > rate(state)
        assert slope(system, function, state) == pytest.approx(rate(state), rel=1e-3, abs=1e-6)


@pytest.mark.parametrize("name", MODELS)
def test_every_outbreak_settles(name):
    asked, random = problem(name, "R0 > 1"), np.random.default_rng(2)
    proof = settle_global(asked, "endemic", True).proof
    system = Numeric(asked, parameters(asked, random, 1.5, 5))
    first, second = (system.run(start, 2000)[:, -1] for start in system.states(random, 2))
    assert first == pytest.approx(second, rel=1e-5) and min(first) > 1e-6
    if proof.function is None:
        assert "Dulac" in proof.theorem
        return
    rest = fsolve(system.rates, first, full_output=True)[0]
    system.values |= dict(zip(map(at_endemic, system.x), map(sp.Float, rest), strict=True))
    function, bound = map(system.function, (proof.function, proof.formulas["an upper bound on dV/dt"]))
    for state in states_in_the_long_run(system, random):
        assert function(state) > 0 > bound(state)
        assert slope(system, function, state) <= bound(state) * (1 - 1e-3) + 1e-6


@pytest.mark.parametrize("name", ["SIR", "SEIR", "host and vector", "Ross and Macdonald"])
def test_the_threshold_is_exact(name):
    for state, when, side in ("disease_free", "R0 < 1.01", 1), ("endemic", "R0 > 0.99", -1):
        asked = problem(name, when)
        answer = settle_global(asked, state, True)
        assert not answer.holds and 0 < side * (asked.r0.subs(answer.witness) - 1) < 0.01
    for prove, when in (prove_extinction, "R0 < 1.01"), (prove_endemicity, "R0 >= 1"):
        with pytest.raises(Undecided):
            prove(problem(name, when))


@pytest.mark.parametrize("name", ["imperfect vaccine", "reinfection", "limited treatment", "double exposure"])
def test_a_backward_branch_keeps_the_disease(name):
    asked = problem(name, "R0 < 1")
    with pytest.raises(Undecided):
        prove_extinction(asked)
    answer = settle_global(asked, "disease_free", True)
    system = refuted(answer, asked)
    assert asked.r0.subs(answer.witness) < 1
    rates = [rate.subs(system.values) for rate in asked.model.rates.values()]
    assert any(min(state) > 0 for state in sp.solve(rates, system.x) if all(v.is_real for v in state))


@pytest.mark.parametrize("name", ["immune stages", "virus with mitosis", "limited treatment"])
def test_a_model_that_can_oscillate_is_not_proved_to_settle(name):
    with pytest.raises(Undecided):
        prove_endemicity(problem(name, "R0 > 1"))


def test_oscillation_refutes():
    answer = settle_global(problem("immune stages", "R0 > 1"), "endemic", True)
    assert not answer.holds and "not locally stable" in answer.reason


@pytest.mark.parametrize(
    ("equations", "infected", "message"),
    [
        ("S: L - b*S*B/(K+B) - m*S; I: b*S*B/(K+B) - g*I; B: x*I - d*B + r*B**2", "I B", "B could not"),
        ("S: L - b*S*I - m*S; I: b*S*I - g*I; R: g*I - m*R + r*R**2", "I", "R could not"),
        ("S: L - b*S*I - m*S - h*I; I: b*S*I - g*I", "I", "never to turn negative"),
        ("S: r*S*(1 - S/K) - b*S*I; I: b*S*I - g*I", "I", "S could not be shown to settle"),
        ("S: L - b*S*I - m*S; I: b*S*I - g*I; R: g*I - R*(R - 1)*(R - 2)", "I", "could not|not shown"),
    ],
)
def test_each_hypothesis_is_checked(equations, infected, message):
    for prove, when in (prove_extinction, "R0 < 1"), (prove_endemicity, "R0 > 1"):
        with pytest.raises(Undecided, match=message):
            prove(problem((equations, infected, ""), when))


def test_a_state_of_another_strain_refutes_nothing():
    assert settle_global(problem("two strains", "R0 <= 1"), "disease_free", True).holds
    with pytest.raises(Undecided):
        settle_global(problem("two strains", "b*L > m*(g + m); b*(h + m) > c*(g + m)"), "endemic", True)


def test_no_witness_has_a_negative_disease_free_state():
    """With the predator P, that state needs a L > d m."""
    prey = "S: L - m*S - b*S*I - a*S*P; I: b*S*I - c*I; P: a*S*P - d*P"
    with pytest.raises(Undecided):
        settle_global(problem((prey, "I", ""), "a*L < d*m; b*L < m*c"), "disease_free", True)
    births = problem(("S: L + (r - m)*S - b*S*I; I: b*S*I - g*I", "I", ""), "R0 < 1")
    answer = settle_global(births, "disease_free", True)
    assert answer.holds and "negative" in answer.provided[0]


def test_infected_immigrants_leave_only_the_endemic_state():
    arriving = model("S: L - b*S*I - m*S; I: A + b*S*I - g*I")
    assert settle_global(Problem(arriving), "endemic", True).holds
    with pytest.raises(Undecided):  # given no disease-free state, though it has one
        prove_endemicity(Problem(model("S: L - b*S*I - m*S; I: b*S*I - g*I")))


def test_a_condition_on_the_endemic_state_takes_it_for_granted():
    assert settle_global(problem("SIR", "R0 > 1; I_e > 1"), "endemic", True).holds
    assert not settle_global(problem("SIR", "R0 > 1; Eq(R_e, 0)"), "endemic", True).holds


def test_denials_and_some():
    for state, yes, no in ("disease_free", "R0 < 1", "R0 > 1"), ("endemic", "R0 > 1", "R0 < 1"):
        for some in False, True:
            assert settle_global(problem("SIR", yes, some), state, True).holds
            assert settle_global(problem("SIR", no, some), state, False).holds
            assert not settle_global(problem("SIR", yes, some), state, False).holds
            assert not settle_global(problem("SIR", no, some), state, True).holds
    assert not settle_global(problem("SIR"), "disease_free", False).holds
    assert settle_global(problem("reinfection", "R0 < 1", some=True), "disease_free", True).holds


def test_conditions():
    assert settle_global(problem("SIR"), "endemic", True).provided == ("there is an endemic state at all",)
    assert not settle_global(problem("reinfection"), "endemic", True).holds
    assert settle_global(problem("reinfection", "R0 < 1; c <= b"), "disease_free", True).holds
    assert settle_global(problem("double exposure", "R0 > 1; Eq(a, 0)"), "endemic", True).holds
    with pytest.raises(Undecided, match="contradict"):
        settle_global(problem("SIR", "R0 < 1; R0 > 2"), "disease_free", True)


@pytest.mark.parametrize(("b", "winner"), [(0.01, "disease_free"), (0.03, "disease_free"), (0.3, "endemic")])
def test_numbers_for_every_parameter(b, winner):
    asked = problem((f"S: 1 - {b}*S*I - 0.1*S; I: {b}*S*I - 0.3*I; R: 0.2*I - 0.1*R", "I", ""))
    for state in "disease_free", "endemic":
        assert settle_global(asked, state, True).holds == (state == winner)


def test_the_bounds_of_a_model_whose_susceptibles_never_die():
    equations = "S: L + w*R - (v + b*I)*S; I: b*S*I - (g + m)*I; R: v*S + g*I - (m + w)*R"
    ceilings = attractor(problem((equations, "I", ""))).ceilings
    assert sp.cancel(ceilings[read("S")] - read("L*(m + w)/(m*v)")) == 0
    assert read("R") not in ceilings  # recovery lifts it above its value without disease
