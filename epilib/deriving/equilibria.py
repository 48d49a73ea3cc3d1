"""The endemic equilibria: formulas for a model, numbers for a scenario."""

from typing import NamedTuple

import sympy as sp

from epilib import limits
from epilib.core.cache import cached
from epilib.core.model import Model, Scenario, State, in_own_symbols
from epilib.core.precise import NoValue, Point, evaluate, rational
from epilib.deriving.flows import tallies
from epilib.deriving.sampling import points_for, typical_size
from epilib.deriving.solving import closed_forms, search, solutions_in_numbers
from epilib.deriving.special import autonomous
from epilib.deriving.terms import at_zero, is_inflow, terms, vanishes
from epilib.deriving.totals import conserved, totals
from epilib.deriving.uninfected import disease_free, emptied
from epilib.errors import NotCheckable, Undecided

FAMILY = "the endemic states form a family, which no conserved total fixes"
_MOST_OCCUPATIONS = 64


class Found(NamedTuple):
    states: list[State]
    is_complete: bool  # whether it is certain that there is no other, which after a search it is not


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
    return _endemic_formulas(subject) if isinstance(subject, Model) else endemic_states(subject).states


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
def endemic_states(scenario: Scenario) -> Found:
    """By elimination or, failing that, by a search among each set of compartments that may be occupied."""
    scenario = autonomous(scenario)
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
        found = solutions_in_numbers(equations, [*rates])
    except Undecided:
        return Found(_searched(scenario, equations), is_complete=False)
    states = [state for state in found if any(state.get(x, 1) for x in model.infected if x in rates)]
    if any(state.keys() != rates.keys() for state in states):
        raise Undecided(FAMILY)
    return Found(_widest_first(model, states), is_complete=True)


def _searched(scenario: Scenario, equations: list[sp.Expr]) -> list[State]:
    nobody, states = dict.fromkeys(rates_at_rest(scenario.model), evaluate(sp.S.Zero, {})), []
    for occupied in occupations(scenario.model):
        left = [rate for each in equations if (rate := at_zero(each, nobody.keys() - occupied)) != 0]
        states += [nobody | state for state in search(left, occupied, typical_size(scenario))]
    if not states:
        raise Undecided("no endemic state was found numerically, which does not show that there is none")
    return states


@cached
def occupations(model: Model) -> list[list[sp.Symbol]]:
    """The sets of compartments that an endemic state may occupy, as one strain does. The widest is first."""
    rates = rates_at_rest(model)
    inflows = {x: list(filter(is_inflow, terms(rate, set(rates)))) for x, rate in rates.items()}

    def fed(compartments: set[sp.Symbol], empty: set[sp.Symbol]) -> set[sp.Symbol]:
        return {x for x in compartments if not all(vanishes(term, empty) for term in inflows[x])}

    optional = emptied(model).intersection(rates)
    empties = [optional]
    for empty in empties:  # the list grows, as one more compartment is seeded and fills what it feeds
        for seed in sorted(empty, key=str):
            rest = empty - {seed}
            while filled := fed(rest, rest):
                rest -= filled
            if rest not in empties and len(empties) < _MOST_OCCUPATIONS:
                empties.append(rest)
    endemic = [empty for empty in empties if (optional - empty).intersection(model.infected)]
    lasting = [empty for empty in endemic if fed(optional - empty, empty) == optional - empty]
    found = sorted({frozenset(), *map(frozenset, lasting)}, key=lambda e: (len(e), [x in e for x in rates]))
    return [[x for x in rates if x not in empty] for empty in found]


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
