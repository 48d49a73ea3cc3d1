"""Reading the scenarios of a paper file."""

from collections.abc import Iterable, Mapping

import sympy as sp

from epicheck.reading.bounded import substitute, write_out
from epicheck.reading.entries import STAND_IN, Source, symbols_in
from epicheck.reading.places import Path
from epicheck.reading.schema import ScenarioEntry
from epilib.core.model import Event, Model, Scenario, State, T
from epilib.core.names import unknown
from epilib.core.precise import NoValue, evaluate
from epilib.core.typed import swapped
from epilib.errors import InputError

_PI = sp.Symbol("pi")
_RUN = {"start", "until", "step"}


def _is_total(formula: sp.Expr, model: Model) -> bool:
    return bool(formula.is_Add) and set(formula.args) <= set(model.compartments)


class ScenarioReader:
    def __init__(self, source: Source, models: Mapping[str, Model], glossary: Iterable[sp.Symbol]) -> None:
        self.source, self.models = source, models
        self.earlier: dict[str, ScenarioEntry] = {}  # with `like` filled in
        self.problems: dict[str, set[str]] = {}  # not to be told again of a scenario that is like it
        self.usable = set(glossary)  # the names that may be given a value
        for model in models.values():
            self.usable |= symbols_in(model.equations, model.definitions, model.pinned) - {*model.definitions}

    def read(self, name: str, entry: ScenarioEntry) -> Scenario:
        """The scenario or, if it has errors, an empty one with which the claims can still be read."""
        source, path, count = self.source, ("scenarios", name), len(self.source.errors)
        scenario = None
        if entry.like not in self.problems.keys() - self.earlier.keys():  # or that one could not be read
            if any(spoilt[:2] == ("scenarios", entry.like) for spoilt in source.spoilt):
                source.spoilt.add(path)
            with source.collecting(*path):
                scenario = self._read(name, entry)
        inherited = self.problems.get(entry.like, set())
        self.problems[name] = {error.problem for error in source.errors[count:]}
        source.errors[count:] = [error for error in source.errors[count:] if error.problem not in inherited]
        if scenario:
            return scenario
        entry = self.earlier.get(name, entry)
        values = {str(symbol): STAND_IN for symbol in source.by_symbol(entry.parameters, *path, "parameters")}
        return Scenario(name, self.models.get(entry.reading, self.models["model"]), values)

    def _read(self, name: str, entry: ScenarioEntry) -> Scenario | None:
        source, path = self.source, ("scenarios", name)
        with source.at(*path):
            entry = self.earlier[name] = self._inherit(entry, path)
            model = self.models[entry.reading or "model"]
            initial = source.formulas(entry.initial, *path, "initial", among=model.compartments)
            with source.collecting(*path, "initial"):
                self._require(model.compartments if initial else (), initial)
            initial = {x: initial.get(x, STAND_IN) for x in model.compartments if initial}
            events = [self._event(each, (*path, "events", k)) for k, each in enumerate(entry.events)]
            with source.at(*path, "parameters"):
                given = source.formulas(entry.parameters, *path, "parameters")
                given = self._parameters(given, initial, model, list(filter(None, events)), path)
                constants = {} if _PI in {*model.parameters, *given, *initial} else {_PI: sp.pi}
                values = write_out(constants | given | initial)
            run = source.formulas(entry.model_dump(include=_RUN, exclude_defaults=True), *path)
            for symbol, formula in [*values.items(), *run.items()]:
                uses = (given | initial | run).get(symbol, formula).free_symbols & values.keys()
                if any(values[other].free_symbols for other in uses):
                    continue  # the fault is that of another value
                section = ["initial"] if symbol in initial else ["parameters"] if symbol in given else []
                with source.collecting(*source.place((*path, *section), symbol)):
                    self._require_number(substitute(formula, values), values)
            settings = {str(key): substitute(formula, values) for key, formula in run.items()}
            if any(value.free_symbols for value in (*values.values(), *settings.values())):
                return None
            for k, event in enumerate(events):
                with source.collecting(*path, "events", k):
                    if event:
                        self._check(event, model, values, settings.get("start", sp.S.Zero))
            printed = source.by_symbol(entry.parameters, *path, "parameters")
            printed |= source.by_symbol(entry.initial, *path, "initial")
            return Scenario(
                name,
                model,
                {str(symbol): values[symbol] for symbol in given if symbol not in model.definitions},
                {str(x): values[x] for x in model.compartments if initial},
                method=entry.method.lower() or "adaptive",
                title=entry.title,
                note=entry.note,
                assumed=entry.assumed,
                as_printed={str(symbol): text for symbol, (_, text) in printed.items()},
                events=swapped(tuple(filter(None, events)), constants),
                **settings,
            )

    def _event(self, entry: dict[str, str], path: Path) -> Event | None:
        changes = {key: text for key, text in entry.items() if key != "at"}
        if "at" not in entry or not changes:
            problem = "an event needs its time and new values, as in {at: 30, beta: 0.06}"
            self.source.report(self.source.error(path, problem))
            return None
        (at,) = self.source.formulas({"at": entry["at"]}, *path).values()
        return Event(at, self.source.formulas(changes, *path))

    def _check(self, event: Event, model: Model, values: State, start: sp.Expr) -> None:
        source, parameters = self.source, values.keys() - model.compartments
        for name in event.changes.keys() & model.definitions.keys():
            raise InputError(f"{name} is a definition: change one of the parameters in it instead", str(name))
        for name in event.changes.keys() - {*parameters, *model.compartments}:
            known = [*parameters - {_PI}, *model.compartments]
            raise InputError(source.unknown("parameter or compartment", name, known), str(name))
        for name, formula in event.changes.items():
            for stranger in model.expand(formula).free_symbols - {T, *parameters, *model.compartments}:
                known = [*parameters, *model.compartments, *model.definitions]
                raise InputError(source.unknown("name", stranger, known), str(name))
        if event.at.has(T, *model.compartments, *model.definitions):
            raise InputError(
                "an event happens at a given time: give a number, or a formula in parameters", "at"
            )
        self._require_number(day := substitute(event.at, values), values)
        if day < start:
            raise InputError(f"the event comes before the start, {float(start):g}: move one of the two", "at")

    def _inherit(self, entry: ScenarioEntry, path: tuple[str, ...]) -> ScenarioEntry:
        """Fill in from the scenario that it is `like`. A parameter that its reading defines is left out."""
        if entry.reading and entry.reading not in self.models:
            raise InputError(unknown("reading", entry.reading, self.models), "reading")
        if not entry.like:
            return entry
        if entry.like not in self.earlier:
            raise InputError(unknown("earlier scenario", entry.like, self.earlier), "like")
        base = self.earlier[entry.like]
        changes = entry.model_dump(exclude_defaults=True) | {"title": entry.title, "note": entry.note}
        defined = self.models[entry.reading or base.reading or "model"].definitions
        if "events" in entry.model_fields_set:  # even an empty list replaces the earlier one
            changes["events"] = entry.events
        restated = {*changes, *entry.parameters, *entry.initial, *map(str, defined)}
        for key in "parameters", "initial":
            old, new = (self.source.by_symbol(getattr(each, key), *path, key) for each in (base, entry))
            changes[key] = dict(({s: pair for s, pair in old.items() if s not in defined} | new).values())
            restated.discard(key)
        kept = {key: why for key, why in base.assumed.items() if key not in restated}
        return base.model_copy(update=changes | {"assumed": kept | entry.assumed})

    def _parameters(
        self, given: State, initial: State, model: Model, events: list[Event], path: Path
    ) -> State:
        """Check the names, and add the values that go without saying."""
        source, section = self.source, (*path, "parameters")
        totals = {x for x in given if _is_total(model.expand(x), model)}
        for total in sorted(totals, key=str):
            remark = (
                f"{total} is a sum of compartments, so the model takes it from them and not from this value"
            )
            source.note(source.place(section, total), remark)
        for symbol in sorted((given.keys() - totals) & {*model.compartments, *model.definitions}, key=str):
            problem = f"{symbol} is a compartment or definition, so not a parameter"
            source.report(source.error(source.place(section, symbol), problem))
            del given[symbol]
        self.usable.update(*(event.uses for event in events))  # also for the scenarios that are like this one
        usable = (self.usable | symbols_in(given, initial)) - {T, *model.compartments, *model.definitions}
        for symbol in sorted(given.keys() - usable - totals - source.doubtful, key=str):
            message = source.unknown("parameter", symbol, usable - given.keys() or usable)
            is_within_a_word = any(str(symbol) in str(name) for name in set(model.parameters) - given.keys())
            if is_within_a_word and not message.endswith("?"):
                continue  # the fault is that word's, which is reported as missing
            advice = "If no equation uses it, list it under `symbols`"
            source.report(source.error(source.place(section, symbol), f"{message} {advice}"))
            source.doubt_nearest(symbol, usable - given.keys())
        rates = sp.Tuple(*model.rates.values())
        outside_waves = rates.xreplace(dict.fromkeys(rates.atoms(sp.sin, sp.cos), T))
        if _PI in model.parameters and not outside_waves.has(_PI):
            given.setdefault(_PI, sp.pi)  # within a sine or cosine alone, it can be nothing else
        for compartment, pin in model.pinned.items():
            if pin in usable and pin not in model.parameters and compartment in initial:
                given.setdefault(pin, initial[compartment])
        missing = [symbol for symbol in model.parameters if symbol not in given]
        for symbol in missing:
            if symbol not in source.doubtful:
                with source.collecting(*section):
                    self._suggest(symbol, model, given)
        with source.collecting(*section):
            self._require(missing, given)
        return given | dict.fromkeys(missing, STAND_IN)

    def _suggest(self, symbol: sp.Symbol, model: Model, given: State) -> None:
        """A name with no value that is used once, and is nearly one that has, may be misspelt there."""
        sections = ("equations", model.equations), ("definitions", model.definitions)
        uses = [(key, x) for key, formulas in sections for x in formulas if formulas[x].has(symbol)]
        message = self.source.unknown("name", symbol, [*given, *model.compartments])
        if symbol == _PI:
            self.source.doubtful.add(symbol)
            raise InputError("the value of pi is missing: if it is the constant, add pi: 3.14159265358979")
        if len(uses) == 1 and message.endswith("?"):
            self.source.doubtful.add(symbol)
            place = self.source.place(("model", uses[0][0]), uses[0][1])
            raise self.source.error(place, f"{message} If not, its value is missing from a scenario")

    def _require(self, needed: Iterable[sp.Symbol], given: State) -> None:
        settled = {*given, *self.source.doubtful}
        if missing := [self.source.names.spell(symbol) for symbol in needed if symbol not in settled]:
            advice = "correct its spelling" + ". For e^x write exp(x)" * ("e" in missing)
            raise InputError(f"the value of {', '.join(missing)} is missing: add it, or {advice}")

    def _require_number(self, value: sp.Expr, known: State) -> None:
        for stranger in sorted(value.free_symbols, key=str):
            raise InputError(
                f"expected a number, but found the {self.source.unknown('name', stranger, known)}"
            )
        try:
            if abs(evaluate(value, {})) == float("inf"):
                raise NoValue("it is over the limit of 1e308")
        except NoValue as error:
            raise InputError(f"expected a real number, but {error}") from None
