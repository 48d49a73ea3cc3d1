"""An SBML file as a paper with one scenario. Its `assumptions` say whatever is assumed or left out."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import sympy as sp

from epicheck.names import Names
from epicheck.paper import Paper
from epicheck.reading.bounded import substitute, write_out
from epicheck.sbml.document import Document, label
from epicheck.sbml.equations import Equations
from epicheck.sbml.events import Calendar, Triggered, read_events
from epicheck.sbml.mathml import without_nested_cases
from epicheck.sbml.units import time_unit
from epicheck.structure.infection import propose_infected
from epilib.core.model import Event, Model, Scenario, State, T, exact
from epilib.core.precise import NoValue, evaluate
from epilib.errors import InputError, Undecided

HORIZONS = {"days": 365, "weeks": 104, "months": 120}  # by the unit of time
HORIZON = 100  # in any other
FAR = 10  # horizons, beyond which an event is taken as switched off


def read_sbml(text: str, name: str) -> Paper:
    """Read SBML Level 2 or 3. `name` stands for the file in messages."""
    try:
        return _Importer(text, name).read()
    except InputError as error:
        raise error if str(error).startswith(name) else InputError(f"{name}: {error}") from None


class _Importer:
    def __init__(self, text: str, name: str) -> None:
        self.document = Document(text, name)
        self.start = exact(self.document.ours.get("start", 0))
        self.equations = Equations(self.document, self.start)
        self.events = read_events(self.equations)
        self.equations.define_derivatives()
        self.rates, self.openings = self.equations.rates, self.equations.openings
        self.changing = {*self.rates, *(x for event in self.events for x in event.changes)}
        formulas = [*self.rates.values(), *(event.trigger for event in self.events)]
        formulas += [new for event in self.events for new in event.changes.values()]
        self.definitions = without_nested_cases(self.equations.definitions | self._linked(), *formulas)
        self.written_out = write_out(self.definitions)
        self.values: State = {T: self.start}  # at the start, as far as they have been asked for

    def read(self) -> Paper:
        document, equations = self.document, self.equations
        if not self.rates:
            raise InputError("nothing in the model changes with time: give it reactions or rate rules")
        for rate in self.rates.values():
            self.expand(rate)  # raises if it is over the limits
        untimed = [event for event in self.events if self.expand(event.trigger).has(*self.changing)]
        timed = [event for event in self.events if event not in untimed]
        lost = self._leave_out(untimed, timed)
        events = Calendar(document, self.start, self.changing, self.expand, self.opening).timed(timed)
        events = tuple(
            replace(e, changes={x: e.changes[x] for x in e.changes if x not in lost}) for e in events
        )
        model = self._model(lost, events)
        used = {*model.parameters, *(x for event in events for x in {*event.changes, *event.uses})}
        used = {x for name in used for x in self.expand(name).free_symbols}
        known = [x for x in equations.symbols.values() if x in used or x in self.openings]
        hidden = {*self.rates, *self.definitions, *lost, *self._plain_compartments()}
        unit = time_unit(document.model)
        scenario = Scenario(
            "base",
            model,
            {x.name: self.opening(x) for x in known if x not in hidden},
            {x.name: self.opening(x) for x in self.rates},
            until=self._horizon(unit, events),
            assumed={"until": "SBML gives no horizon."},
            start=self.start,
            events=events,
        )
        names, meanings = Names(), {}
        for name, element in equations.elements.items():
            symbol = equations.symbols[name]
            if element.getName() not in ("", name) and (symbol not in hidden or symbol in model.equations):
                meanings[symbol.name] = element.getName()
            with suppress(InputError):  # an id such as _x is no name in a paper file, but serves in a run
                names.symbol(symbol.name)
        stem = Path(document.name).stem
        return Paper(
            id=stem,
            title=document.model.getName() or document.model.getId() or stem,
            model=model,
            scenarios={"base": scenario},
            names=names,
            symbols=meanings,
            time_unit=unit,
            assumptions=tuple(document.notes),
            imported=True,
        )

    def expand(self, formula: sp.Expr) -> sp.Expr:
        return substitute(formula, self.written_out)

    def opening(self, formula: sp.Expr) -> sp.Expr:
        """The exact value of a formula at the start."""
        formulas: State = {}
        waiting = list(formula.free_symbols)
        while waiting:
            if (x := waiting.pop()) not in self.values and x not in formulas:
                if x not in self.openings and x not in self.definitions:
                    raise InputError(f"{x} has no finite value: give it one, or an initial assignment")
                formulas[x] = self.openings[x] if x in self.openings else self.definitions[x]
                waiting += formulas[x].free_symbols
        for x, value in write_out({x: substitute(f, self.values) for x, f in formulas.items()}).items():
            try:
                finite = abs(evaluate(value, {})) < float("inf")
            except NoValue:
                finite = False
            if not finite:
                raise InputError(f"{x} has no real value at the start: correct its formula")
            self.values[x] = value
        return substitute(formula, self.values)

    def _linked(self) -> State:
        """Initial assignments between constants, as definitions, so that changing one changes the other."""
        formulas = {x: f for x, f in self.openings.items() if f.free_symbols} | self.equations.definitions
        moving = {T, *self.changing}
        while more := {x for x, formula in formulas.items() if formula.free_symbols & moving} - moving:
            moving |= more
        return {x: formula for x, formula in formulas.items() if x not in moving}

    def _plain_compartments(self) -> set[sp.Symbol]:
        places = (place.getId() for place in self.document.model.getListOfCompartments())
        return {self.equations.symbols[name] for name in places if self.equations.scope(name) == 1}

    def _leave_out(self, untimed: list[Triggered], timed: list[Triggered]) -> set[sp.Symbol]:
        """Refuse events that depend on the state, but for those that only take a reading of the run."""
        species = [self.equations.symbols[x.getId()] for x in self.document.model.getListOfSpecies()]
        formulas = [*species, *self.rates, *self.rates.values()]
        formulas += [new for event in timed for new in event.changes.values()]
        needed = {x for formula in formulas for x in self.expand(formula).free_symbols}
        lost: set[sp.Symbol] = set()
        for event in untimed:
            if needed.intersection(event.changes):
                cause = min(map(str, self.expand(event.trigger).free_symbols & self.changing))
                raise self.document.error(
                    event.element,
                    f"an event that depends on the state cannot be run, and this one's trigger uses {cause}: "
                    "give it a time instead",
                )
            unknown = {
                *event.changes,
                *(x for x, full in self.written_out.items() if full.has(*event.changes)),
            }
            lost |= unknown
            listed = ", ".join(sorted(map(str, unknown))) or "nothing"
            self.document.notes.append(
                f"The {label(event.element)} depends on the state, which epilib cannot run. No species "
                f"depends on it, so it is left out, and with it {listed}."
            )
        return lost

    def _model(self, lost: set[sp.Symbol], events: tuple[Event, ...]) -> Model:
        equations = self.equations
        kept = {x: self.definitions[x] for x in self.written_out if x not in lost}
        reactions = {equations.symbols[r.getId()] for r in self.document.model.getListOfReactions()}
        unused = (reactions | equations.derivatives.keys()).difference(
            *(formula.free_symbols for formula in (*kept.values(), *self.rates.values())),
            *(event.uses for event in events),
        )
        renamed = {name: x.name for name, x in equations.symbols.items() if name != x.name}
        self.document.notes += [
            f"The id {old} is called {new}, as t is time." for old, new in renamed.items()
        ]
        model = Model(self.rates, {x: f for x, f in kept.items() if x not in unused}, renamed=renamed)
        if stated := [sp.Symbol(name) for name in self.document.ours.get("infected", "").split()]:
            return replace(model, infected=tuple(x for x in stated if x in self.rates))
        try:
            infected = propose_infected(model)
        except Undecided:
            infected = ()
        if infected:
            listed = ", ".join(map(str, infected))
            self.document.notes.append(f"SBML names no infected. From the flows we propose {listed}.")
        return replace(model, infected=infected)

    def _horizon(self, unit: str, events: tuple[Event, ...]) -> sp.Expr:
        """The usual one for the unit of time, or else half as long again as it takes to the last event."""
        usual = HORIZONS.get(unit, HORIZON)
        waits = [self.opening(event.at) - self.start for event in events]
        return self.start + max([usual, *(sp.ceiling(3 * wait / 2) for wait in waits if wait < FAR * usual)])
