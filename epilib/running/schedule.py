"""The phases of a run: the stretches between its events and its switches in time.

Within a phase every parameter and every switch is constant, so no method ever steps across a change.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import sympy as sp

from epilib.core.cache import cached
from epilib.core.model import Model, Scenario, State, T
from epilib.core.phases import SWITCHES, stand_in, switches, unswitched
from epilib.running import forcing
from epilib.running.codegen import Program, Values, real
from epilib.running.methods import Array


class Phase(NamedTuple):
    origin: Any  # a float; in a sweep over a day, an array with an entry for each set
    end: Any
    values: Values  # of the parameters, and of the stand-ins for switches


class Switching(NamedTuple):
    """The switches on which the rates depend."""

    names: list[str]  # of their stand-ins
    settings: Program  # their values at a time
    days: Program  # when those that are linear in time turn
    others: forcing.Watched  # the rest, whose days are found by bisection


def span(scenario: Scenario) -> tuple[float, float]:
    assert scenario.until is not None
    return real(scenario.start), real(scenario.until)


def just_before(t: float) -> float:
    return math.nextafter(t, -math.inf)


def changes(phases: Sequence[Phase]) -> list[float]:
    """The times at which one phase gives way to the next. The end of the run counts if there are events."""
    return [after.origin for before, after in pairwise(phases) if after.values is not before.values]


def in_force(phases: Sequence[Phase], t: Any) -> Any:
    """The number of the phase at each time. At a change, it is the one that begins."""
    return np.maximum(np.searchsorted([phase.origin for phase in phases], t, "right") - 1, 0)


def follow(
    scenario: Scenario, values: Values, state: Array, cross: Callable[[Phase, Array], Array]
) -> tuple[Phase, Array]:
    """Take a state through each phase with `cross`, and through each event between them.

    The last axis of `state` is the compartment. Returns what holds at the end, as a phase of no length.
    """
    start, until = span(scenario)
    now: Any = start
    if scenario.events:
        days = np.array(np.broadcast_arrays(*_events(scenario)[0].evaluate(values)), dtype=float)
        for order, day in zip(np.argsort(days, axis=0, kind="stable"), np.sort(days, axis=0), strict=True):
            if np.ndim(day) == 0 and np.isnan(day):
                raise ValueError("the time of an event has no value")
            end = _plain(np.clip(day, start, until))
            for phase in _phases(scenario.model, values, now, end):
                state, values = cross(phase, state), phase.values
            before = np.maximum(np.nextafter(end, -np.inf), start)
            for k in np.unique(order[day <= until]):
                values, state = _apply(scenario, k, (order == k) & (day <= until), before, values, state)
            now = end
    for phase in _phases(scenario.model, values, now, until):
        state, values = cross(phase, state), phase.values
    return Phase(until, until, values), state


@cached
def timing(scenario: Scenario) -> set[str]:
    """The names that can move a time at which a solver must stop, directly or by way of an event."""
    model = scenario.model
    found = {*_switching(model).settings.parameters, *forcing.in_rates(unswitched(model)).parts.parameters}
    moves = [move for event in scenario.events for move in event.changes.items()]
    while more := {x for name, new in moves if name in found for x in model.expand(new).free_symbols} - found:
        found |= more
    if found.intersection(model.compartments):  # and these depend on everything
        return {*scenario.parameters, *map(str, (*model.parameters, *model.compartments))}
    return set(map(str, found.union(*(event.at.free_symbols for event in scenario.events))))


def has_plain_days(model: Model) -> bool:
    """Whether every day of change has a formula, and the rates do not vary with time in between."""
    return not _switching(model).others.parts.results and not unswitched(model).varies_with_time


def _plain(value: Any) -> Any:
    return value if np.ndim(value) else float(value)


@cached
def _events(scenario: Scenario) -> tuple[Program, list[Program]]:
    """The times of the events, and the new values of each."""
    model = scenario.model
    new = [Program(e.changes.values(), model.compartments, model.definitions) for e in scenario.events]
    return Program([event.at for event in scenario.events], (), {}), new


def _apply(
    scenario: Scenario, k: int, due: Any, t: Any, values: Values, state: Array
) -> tuple[Values, Array]:
    """The values and the state after event `k`, in the sets for which it is `due`."""
    results = _events(scenario)[1][k].evaluate(values, t, state.T)
    if state.ndim == 1 and not np.isfinite(results).all():
        raise ValueError("an event has no value")
    compartments, after, moved = scenario.model.compartments, dict(values), state.copy()
    for name, new in zip(scenario.events[k].changes, results, strict=True):
        if name in compartments:
            column = compartments.index(name)
            moved[..., column] = np.where(due, new, state[..., column])
        else:
            after[name.name] = _plain(np.where(due, new, values.get(name.name, np.nan)))
    return after, moved


@cached
def _switching(model: Model) -> Switching:
    held, (days, others) = switches_in_rates(model), switch_days(model)
    settings = Program(held.values(), (), {})
    return Switching(list(map(str, held)), settings, Program(days, (), {}), forcing.watch(others, model))


def switches_in_rates(model: Model) -> State:
    """The switches on which the rates depend, by their stand-ins."""
    used = unswitched(model).parameters
    return {stand_in(k): full for k, full in enumerate(switches(model).values()) if stand_in(k) in used}


def switch_days(model: Model) -> tuple[list[sp.Expr], list[sp.Expr]]:
    """The day of each switch that is linear in time, and the `zero_at_switch` of each other."""
    days, others = [], []
    nodes = set().union(*(full.atoms(*SWITCHES) for full in switches_in_rates(model).values()))
    for node in sp.ordered(nodes):
        gap = zero_at_switch(node)
        if (day := only_zero(gap)) is not None:
            days.append(day)
        elif gap.has(T):
            others.append(gap)
    return days, others


def zero_at_switch(switch: sp.Expr) -> sp.Expr:
    """A formula that passes through zero whenever the switch turns."""
    if isinstance(switch, sp.floor):
        return sp.sin(sp.pi * switch.args[0], evaluate=False)
    return switch.lhs - switch.rhs if isinstance(switch, sp.Rel) else switch.args[0]


def only_zero(gap: sp.Expr) -> sp.Expr | None:
    """The time at which a formula is zero, if it is linear in time."""
    if any(part.has(T) for part in gap.atoms(sp.Function, sp.Pow, sp.Min, sp.Max)):
        return None
    slope = gap.diff(T)
    return None if slope == 0 or slope.has(T) else -gap.xreplace({T: sp.S.Zero}) / slope


def _phases(model: Model, values: Values, origin: Any, end: Any) -> Iterator[Phase]:
    """The phases between two events."""
    if not np.any(origin < end):
        return
    if not model.varies_with_time or not (switching := _switching(model)).names:
        yield Phase(origin, end, values)
        return
    days = [np.fmin(np.fmax(day, origin), end) for day in switching.days.evaluate(values)]
    times = np.sort(np.broadcast_arrays(origin, *days, end), axis=0)
    if switching.others.parts.results:
        times = _with_stops(times, forcing.stops(switching.others, values, origin, end))
    current = None
    for first, last in pairwise(times):
        if not np.any(first < last):
            continue
        inside = switching.settings.evaluate(values, (first + last) / 2)
        settings = {name: _plain(1.0 * x) for name, x in zip(switching.names, inside, strict=True)}
        if current and all(np.array_equal(x, current.values[name]) for name, x in settings.items()):
            current = current._replace(end=_plain(last))
            continue
        if current:
            yield current
        current = Phase(_plain(first), _plain(last), {**values, **settings})
    assert current
    yield current


def _with_stops(times: Array, stops: Array) -> Array:
    """Add stops to some times. Of those that only rounding keeps apart, one is enough."""
    apart = 8 * forcing.RESOLUTION * abs(times).max()
    stops = stops[np.append(True, np.diff(stops) > apart)]
    return np.union1d(times, stops[abs(stops[:, None] - times).min(axis=1) > apart])
