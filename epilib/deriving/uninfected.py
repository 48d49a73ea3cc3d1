"""The disease-free state: formulas for a model, numbers for a scenario."""

import sympy as sp

from epilib import limits
from epilib.core.cache import cached
from epilib.core.model import Model, Scenario, State, in_own_symbols
from epilib.core.precise import NoValue, Point, Precise, evaluate
from epilib.deriving.flows import populations, tallies
from epilib.deriving.sampling import points_for, typical_size
from epilib.deriving.solving import chain, closed_forms, eliminate, search
from epilib.deriving.special import autonomous
from epilib.deriving.spectra import derivatives, growth, spectrum
from epilib.deriving.terms import at_zero, is_inflow, terms, vanishes
from epilib.errors import NotCheckable, Undecided


@in_own_symbols
def disease_free(subject: Model | Scenario) -> State:
    """The state without infection: the solution of f(x) = 0 in which every infected compartment is empty.

    Of several, it is the one that is stable while there is no disease.

    Args:
        subject: A model, for formulas; or a scenario, for numbers.

    Returns:
        A dict by symbol. What a closed population leaves open stays a symbol, or takes its value
        from the scenario's `initial`.
    """
    if isinstance(subject, Model):
        return _disease_free_formulas(subject)
    return _disease_free_values(autonomous(subject))


@cached
def emptied(model: Model) -> set[sp.Symbol]:
    """The infected compartments, and those that only they feed."""
    if not model.infected:
        raise NotCheckable("the model lists no `infected` compartments")
    if model.varies_with_time:
        raise NotCheckable("the rates vary with t, so the model has no equilibrium and no R0")
    variables, empty = set(model.compartments), set(model.infected)
    others = variables - empty - model.pinned.keys()
    inflows = {x: list(filter(is_inflow, terms(model.rates[x], variables))) for x in others}
    while fed := {x for x in others - empty if inflows[x] and all(vanishes(t, empty) for t in inflows[x])}:
        empty |= fed
    for population in populations(model):  # in SIS only the infected feed S, and yet S is everybody
        if (at_risk := susceptible(model).intersection(population)) <= empty:
            empty -= at_risk
    return empty


@cached
def susceptible(model: Model) -> set[sp.Symbol]:
    """The compartments with an outflow that needs an infected one."""
    variables, infected = set(model.compartments), set(model.infected)
    losses = (
        (x, t) for x in variables - infected for t in terms(model.rates[x], variables) if not is_inflow(t)
    )
    return {x for x, loss in losses if vanishes(loss, infected) and vanishes(loss, {x})}


def without_disease(model: Model, pins: State) -> tuple[State, State]:
    """What is known outright, and the rates of the compartments that are still to be found."""
    known = dict.fromkeys(emptied(model), sp.S.Zero)
    known |= {x: pin.xreplace(known) for x, pin in pins.items()}
    rest = [x for x in model.compartments if x not in known and x not in tallies(model)]
    return known, {x: at_zero(model.rates[x], emptied(model)).xreplace(known) for x in rest}


@cached
def equilibria_without_disease(model: Model) -> list[State]:
    known, rates = without_disease(model, {x: model.expand(pin) for x, pin in model.pinned.items()})
    task = "finding the disease-free state"
    found = limits.within(limits.CLOSED_FORM_SECONDS, task, lambda: closed_forms([*rates.values()], [*rates]))
    return [{x: (known | state).get(x, x) for x in model.compartments} for state in found]


@cached
def _disease_free_formulas(model: Model) -> State:
    _, rates = without_disease(model, {x: model.expand(pin) for x, pin in model.pinned.items()})
    states = list(equilibria_without_disease(model))
    if len(states) > 1:
        states = [
            state for state in states if any(_settles(rates, state, p) for p in points_for(model, state))
        ]
    states.sort(key=lambda state: list(state.values()).count(0))
    return _the_one(model, states[:1] if len(states) < 2 or 0 in map(states[1].get, rates) else states)


@cached
def _disease_free_values(scenario: Scenario) -> State:
    model = scenario.model
    start = {sp.Symbol(name): value for name, value in scenario.initial.items()}
    pins = {x: model.expand(pin).xreplace(scenario.values | start) for x, pin in model.pinned.items()}
    known, rates = without_disease(model, pins)
    rates = {x: rate.xreplace(scenario.values) for x, rate in rates.items()}
    states = []
    try:
        for steps in eliminate([*rates.values()], [*rates]):
            state = chain(steps, rates)
            # What is left open keeps its initial total, with whatever it exchanges people with.
            groups = [[x for x in rates if state[x].has(free)] for free in rates if state[free] == free]
            for population in populations(model):  # and with whatever drains into it
                drained = [x for x in population if state.get(x) == 0]
                next((group for group in groups if group[0] in population), []).extend(drained)
            totals = [sum(state[x] - start[x] for x in group) for group in groups if start]
            for fixed in eliminate(totals, [x for x in rates if state[x] == x]):
                states.append({x: value.xreplace(chain(fixed, ())) for x, value in state.items()})
    except Undecided:
        if not (states := search([*rates.values()], [*rates], typical_size(scenario))):
            raise Undecided("no disease-free state was found, in closed form or numerically") from None
    if len(states) > 1:
        states = [s for s in states if _settles(rates, s, dict.fromkeys(rates, 1))]
    state = {x: (start | known | _the_one(model, states)).get(x, x) for x in model.compartments}
    values = {x: v if getattr(v, "free_symbols", None) else _number(v) for x, v in state.items()}
    if any(isinstance(value, float) and value < 0 for value in values.values()):
        raise NotCheckable("the model has no disease-free state without a negative compartment, and so no R0")
    return values


def _number(value: sp.Expr | Precise) -> Precise:
    return value if isinstance(value, Precise) else evaluate(value, {})


def _the_one(model: Model, states: list[State]) -> State:
    if len(states) > 1:
        raise NotCheckable("there are several stable disease-free states: choose one with `disease_free`")
    if not states or any(
        at_zero(model.rates[x], emptied(model)).xreplace(model.pinned) != 0 for x in model.infected
    ):
        raise NotCheckable("the model has no disease-free state, and so no R0")
    return states[0]


def _settles(rates: State, state: State, point: Point) -> bool:
    """Whether a disease-free state has no negative part, and nothing grows away from it."""
    try:
        values = {x: state[x] if isinstance(state[x], float) else evaluate(state[x], point) for x in rates}
        slopes = derivatives(sp.Matrix([*rates.values()]).jacobian([*rates]), {**point, **values})
        return min(values.values()) >= 0 and growth(spectrum(slopes)) <= 0
    except NoValue:
        return False
