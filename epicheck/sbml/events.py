"""From SBML's events, each with a trigger, to ours, each with a time."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import groupby, product
from typing import Any, NamedTuple

import sympy as sp

from epicheck.reading.bounded import build
from epicheck.sbml.document import Document, label
from epicheck.sbml.equations import Equations
from epilib import limits
from epilib.core.model import Event, State, T
from epilib.core.phases import MOMENT, SWITCHES
from epilib.core.precise import NoValue, calculate
from epilib.errors import InputError
from epilib.running.schedule import only_zero, zero_at_switch

Rewrite = Callable[[Any], Any]


@dataclass(frozen=True)
class Triggered:
    """An event as SBML has it."""

    element: Any
    trigger: Any
    changes: State
    delay: sp.Expr
    priority: sp.Expr
    sizes: sp.Tuple  # of the compartments in which it sets a concentration


class Firing(NamedTuple):
    """The first three give the order."""

    time: sp.Expr
    is_late: bool  # whether it is only just after that time, as in t > 30
    rank: Any  # the lowest goes first
    event: Event
    source: Triggered


def read_events(equations: Equations) -> list[Triggered]:
    document, math, scope = equations.document, equations.math, equations.scope
    if document.model.getNumEvents() > limits.EVENTS:
        raise InputError(f"{document.name}: the model is over the limit of {limits.EVENTS:,} events")
    found = []
    for element in document.model.getListOfEvents():
        with document.at(element):
            changes: State = {}
            sizes = []
            for assignment in element.getListOfEventAssignments():
                target, new = equations.target(assignment.getVariable()), math.number(assignment, scope)
                target, size = equations.amounts.get(target, (target, 1))
                if target in equations.definitions:
                    raise InputError(f"both a rule and this event set {target}: remove one")
                changes[target] = new * size
                sizes.append(size)
            delay, priority = (
                math.number(part, scope) if part else sp.S.Zero
                for part in (element.getDelay(), element.getPriority())
            )
            trigger = math.condition(element.getTrigger(), scope)
            found.append(Triggered(element, trigger, changes, delay, priority, sp.Tuple(*sizes)))
    return found


@dataclass
class Calendar:
    """Finds when triggers fire. `expand` writes out definitions, and `opening` gives values at the start."""

    document: Document
    start: sp.Expr
    changing: set[sp.Symbol]  # what has a rate, or is set by an event
    expand: Rewrite
    opening: Rewrite

    def timed(self, events: list[Triggered]) -> tuple[Event, ...]:
        """Each firing, in the order in which they happen."""
        firings = []
        for event in events:
            with self.document.at(event.element):
                found = self._firings(event)
                for each, late in found:
                    if self._varies(event.delay) or self._on(each.at, event.delay) != 0:
                        raise InputError("an event with a delay is not read: add it to its trigger's time")
                    rank = 0 if self._varies(event.priority) else -self._on(each.at, event.priority)
                    firings.append(Firing(self.opening(each.at), late, rank, each, event))
            if not found:
                self.document.notes.append(f"The trigger of the {label(event.element)} never fires.")
        firings.sort(key=lambda firing: firing[:3])
        for _, of_one_time in groupby(firings, key=lambda firing: firing.time):
            for one, other in product(of_one_time, repeat=2):
                with self.document.at(one.source.element):
                    self._refuse_doubt(one, other)
        moments = groupby(firings, key=lambda firing: firing[:2])
        return tuple(each for _, group in moments for each in self._together(list(group)))

    def _varies(self, formula: sp.Expr) -> bool:
        """Whether only a run could tell its value."""
        return bool(self.expand(formula).has(*self.changing))

    def _on(self, day: sp.Expr, formula: sp.Expr) -> Any:
        return self.opening(self.expand(formula).xreplace({T: day}))

    def _firings(self, event: Triggered) -> list[tuple[Event, bool]]:
        """Each time at which the trigger turns true, and whether that is only just after it, as in t > 30."""
        parts = sp.And.make_args(self.expand(event.trigger))
        in_time = sp.And(*(part for part in parts if part.has(T)))
        guard = sp.And(*(part for part in parts if not part.has(T)))  # such as a flag, which stays usable
        changes = {x: build(sp.Piecewise, [(new, guard), (x, True)]) for x, new in event.changes.items()}
        days = {self.start: self.start}
        for switch in sp.ordered(in_time.atoms(*SWITCHES)):
            if (day := only_zero(zero_at_switch(switch))) is not None:
                days[self.opening(day)] = day
            elif switch.has(T):
                raise InputError("its trigger is not a given time: write it as time >= a number or parameter")
        found = []
        for value, day in days.items():
            before, then, after = (self._holds(in_time, value + k * MOMENT) for k in (-1, 0, 1))
            if value == self.start:
                before = event.element.getTrigger().getInitialValue()
            if value >= self.start and ((then and not before) or (after and not then)):
                found.append((Event(day, changes), not then))
        return found

    def _holds(self, trigger: Any, time: sp.Expr) -> bool:
        point = {x: self.opening(x) for x in trigger.free_symbols - {T}}
        try:
            return bool(calculate(trigger, point | {T: time}))
        except NoValue as error:
            raise InputError(f"in its trigger, {error}") from None

    def _touches(self, one: Event, other: Event) -> bool:
        """Whether one event sets what another sets or uses, so that their order may matter."""
        return any(self.expand(x).has(*one.changes) for x in (*other.changes, *other.changes.values()))

    def _refuse_doubt(self, one: Firing, other: Firing) -> None:
        """What two firings of one time do must not hang on a run, or on the engine."""
        sizes = self.expand(one.source.sizes)
        if sizes.has(*other.event.changes) and (one is not other or sizes != one.source.sizes):
            raise InputError(
                "a concentration is set as a rule or another event resizes its compartment: set the amount"
            )
        is_unranked = self._varies(one.source.priority)
        is_overtaken = one.is_late and not other.is_late and one.rank < other.rank
        if one is other or not (is_unranked or is_overtaken):
            return
        if not (self._touches(one.event, other.event) or self._touches(other.event, one.event)):
            return
        if is_unranked:
            raise InputError("a priority that depends on the state or on an event is not read: give a number")
        raise InputError("its trigger's > puts it after an event of lower priority: write >= in both")

    def _together(self, firings: list[Firing]) -> list[Event]:
        """Events of one moment. They become one if a later one must not see what an earlier one did."""
        merged: State = {}
        clash = False
        for firing in firings:
            early = firing.source.element.getUseValuesFromTriggerTime()
            changes = {x: self.expand(new) for x, new in firing.event.changes.items()}
            clash |= early and any(new.has(*merged) for new in changes.values())
            merged |= {x: new if early else new.xreplace(merged) for x, new in changes.items()}
        return [Event(firings[0].event.at, merged)] if clash else [firing.event for firing in firings]
