"""The endemic equilibria: formulas for a model, numbers for a scenario."""

import sympy as sp

from epilib import limits
from epilib.core.cache import cached
from epilib.core.model import Model, Scenario, State, in_own_symbols
from epilib.core.precise import NoValue, Point, close, evaluate, rational
from epilib.deriving.flows import tallies
from epilib.deriving.sampling import generic, points_for, typical_size
from epilib.deriving.solving import closed_forms, eliminate, search
from epilib.deriving.special import autonomous
from epilib.deriving.totals import conserved, totals
from epilib.deriving.uninfected import disease_free, emptied
from epilib.errors import NotCheckable, Undecided

FAMILY = "the endemic states form a family, which no conserved total fixes"


@in_own_symbols
def endemic(subject: Model | Scenario) -> list[State]:
    """The equilibria with infection: the solutions of f(x) = 0 with no part negative and someone infected.

    Args:
        subject: A model, for the formulas that are positive somewhere; or a scenario, for numbers.

    Returns:
        A list of none, one or several states, each a dict by symbol. Those with the most infected
        compartments occupied come first, and one strain alone counts. A tally, such as a count
        of deaths, has no equilibrium and is left out.
    """
    return _endemic_formulas(subject) if isinstance(subject, Model) else _endemic_values(autonomous(subject))


def rates_at_rest(model: Model) -> State:
    """The rates that are 0 at an endemic equilibrium."""
    emptied(model)
    return {x: rate for x, rate in model.rates.items() if x not in tallies(model)}


@cached
def solutions(model: Model) -> list[State]:
    """In closed form, every solution of the equations at rest that has infection, of whatever sign."""
    rates = rates_at_rest(model)
    equations = [*rates.values(), *(total - name for name, total in totals(model).items())]
    task = "finding the endemic state in closed form"
    return limits.within(
        limits.CLOSED_FORM_SECONDS, task, lambda: closed_forms(equations, [*rates], model.infected)
    )


@cached
def _endemic_formulas(model: Model) -> list[State]:
    rates, found = rates_at_rest(model), solutions(model)
    states = [s for s in found if any(at(model, s, point) for point in points_for(model, s, 400))]
    if found and not states:
        raise Undecided("the equations have a solution with infection, but it was nowhere found positive")
    if any(value.has(*rates) for state in states for value in state.values()):
        raise Undecided(FAMILY)
    return _widest_first(model, states)


@cached
def _endemic_values(scenario: Scenario) -> list[State]:
    model = scenario.model
    rates = rates_at_rest(model)
    if missing := sp.Tuple(*rates.values()).free_symbols - {*model.compartments, *scenario.values}:
        raise NotCheckable(f"{scenario.label} gives no value for {min(map(str, missing))}: add it")
    sums = [sp.Add(*group) for group in conserved(model, scenario.values)]
    start = {sp.Symbol(name): value for name, value in scenario.initial.items()}
    if sums and not start:
        start = disease_free(scenario) if model.pinned else {}
        if not all(isinstance(start.get(x), float) for x in rates):
            raise NotCheckable(
                "the endemic state is fixed by the conserved total, and the scenario has no `initial`"
            )
        start = {x: rational(start[x]) for x in rates}
    equations = [rate.xreplace(scenario.values) for rate in rates.values()]
    equations += [total - total.xreplace(start) for total in sums]
    try:
        eliminated = limits.within(
            limits.CLOSED_FORM_SECONDS, "elimination", lambda: eliminate(equations, [*rates])
        )
    except Undecided:
        if not (found := search(equations, [*rates], typical_size(scenario))):
            raise Undecided(
                "no endemic state was found numerically, which does not show that there is none"
            ) from None
        return found
    states: list[State] = []
    for steps in eliminated:
        free = rates.keys() - dict(steps).keys()
        state = at(model, dict(steps), {**scenario.values, **generic(free)})
        if state and free:
            raise Undecided(FAMILY)
        if state and not any(all(close(state[x], other[x]) for x in rates) for other in states):
            states.append({x: state[x] for x in rates})
    return _widest_first(model, states)


def at(model: Model, formulas: State, point: Point) -> State | None:
    """The values of a solution at a point, if it is an endemic equilibrium there."""
    values = dict(point)
    try:
        for x, formula in formulas.items():
            values[x] = evaluate(formula, {**values, **point})
        state = {x: values[x] for x in rates_at_rest(model)}
        if min(state.values()) < 0 or not any(state.get(x, 0) > 0 for x in model.infected):
            return None
        return None if any(evaluate(rate, values) for rate in rates_at_rest(model).values()) else state
    except NoValue:
        return None


def _widest_first(model: Model, states: list[State]) -> list[State]:
    return sorted(states, key=lambda state: sum(state.get(x) == 0 for x in model.infected))
