"""A compartmental model, dx/dt = f(x, t), and a scenario: the values with which it is run."""

from __future__ import annotations

import dataclasses
import inspect
import re
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, wraps
from typing import Any, TypeVar, cast

import sympy as sp

import epilib.show
from epilib import limits
from epilib.core.cache import without_caches
from epilib.core.names import among, ascii_name, unknown
from epilib.core.precise import put_in
from epilib.core.typed import by_name, formula_of, swapped
from epilib.core.typed import exact as exact
from epilib.errors import InputError

T = sp.Symbol("t")
METHODS = ("euler", "rk4", "rk5", "adaptive")

State = dict[sp.Symbol, sp.Expr]
Function = TypeVar("Function", bound=Callable[..., Any])


@dataclass(frozen=True, eq=False)
class Model:
    """The system dx/dt = f(x, t), as in `Model({S: -beta*S*I, I: beta*S*I - gamma*I}, infected=[I])`.

    Wherever a symbol is a key or is listed, its name serves too. Results come in the model's own symbols.

    Args:
        equations: The rate of change of each compartment. The symbol t is time.
        definitions: Formulas that the equations use by name, such as `{N: S + I + R}`.
        infected: The compartments that carry the infection. Equilibria and R0 need them.
        new_infections: The terms that make up F in R0, by compartment. By default they are recognised.
        pinned: Parts of the disease-free state that the equations leave open, such as `{S: N}`.
        name, note: What this reading of a model is called, and a sentence on it.
        time_unit, population_unit, meanings: For the labels of plots and sliders.
    """

    equations: State
    definitions: State = field(default_factory=dict)  # each uses only earlier ones
    infected: tuple[sp.Symbol, ...] = ()
    new_infections: State = field(default_factory=dict)
    pinned: State = field(default_factory=dict)  # `disease_free` in the file
    name: str = "model"  # of the reading
    note: str = ""
    renamed: dict[str, str] = field(default_factory=dict)  # ids in an SBML file that cannot be our names
    time_unit: str = ""
    population_unit: str = ""
    meanings: dict[str, str] = field(default_factory=dict)  # of the symbols, by name

    def __post_init__(self) -> None:
        parts = "equations", "definitions", "new_infections", "pinned"
        given = {part: _mapping(getattr(self, part), part) for part in parts}
        formulas = {
            part: {key: formula_of(value, f"{part}[{key}]") for key, value in given[part].items()}
            for part in parts
        }
        used = by_name(x for part in parts for f in formulas[part].values() for x in f.free_symbols)
        for part in parts[:2]:
            _set(self, part, {_symbol(key, used): formula for key, formula in formulas[part].items()})
        known = {str(x): x for x in self.equations}
        if "I" in known and "I" not in used and any(rate.has(sp.I) for rate in self.equations.values()):
            raise InputError(
                "SymPy's I is the square root of -1: create the compartment with `sympy.symbols`"
            )
        for part in parts[2:]:
            _set(self, part, {known[among("compartment", x, known)]: f for x, f in formulas[part].items()})
        infected = [self.infected] if isinstance(self.infected, str | sp.Basic) else self.infected
        _set(self, "infected", tuple(known[among("compartment", x, known)] for x in infected))
        _set(self, "meanings", {str(name): text for name, text in self.meanings.items()})

    __getstate__ = without_caches

    def __repr__(self) -> str:
        lines = [f"d{x}/dt = {rate}" for x, rate in self.equations.items()]
        return "\n".join([*lines, *(f"{name} = {formula}" for name, formula in self.definitions.items())])

    def _repr_latex_(self) -> str:
        return f"$${epilib.show.tex(self)}$$"

    @cached_property
    def own(self) -> dict[sp.Symbol, sp.Symbol]:
        """Its symbols that carry assumptions, each under the plain symbol of its name."""
        parts = self.equations, self.definitions, self.new_infections, self.pinned
        used = by_name(x for part in parts for pair in part.items() for x in sp.Tuple(*pair).free_symbols)
        return {sp.Symbol(name): x for name, x in used.items() if x != sp.Symbol(name)}

    @cached_property
    def plain(self) -> Model:
        """The same model in symbols without assumptions, in which all the work is done."""
        return swapped(self, {x: plain for plain, x in self.own.items()}) if self.own else self

    @cached_property
    def cache(self) -> dict[Any, Any]:
        """What has been derived from it: see `cached`."""
        return {}

    @cached_property
    def compartments(self) -> tuple[sp.Symbol, ...]:
        return tuple(self.equations)

    @cached_property
    def parameters(self) -> tuple[sp.Symbol, ...]:
        """Every name in the rates that is neither a compartment nor time, in alphabetical order."""
        return tuple(sorted(self._symbols - {*self.compartments, self._time}, key=str))

    @cached_property
    def rates(self) -> State:
        """The equations with every definition written out."""
        return {x: self.expand(rate) for x, rate in self.equations.items()}

    @cached_property
    def jacobian(self) -> sp.ImmutableMatrix:
        return sp.ImmutableMatrix(list(self.rates.values())).jacobian(self.compartments)

    @property
    def varies_with_time(self) -> bool:
        return self._time in self._symbols

    def rate_of(self, name: sp.Symbol) -> sp.Expr:
        """The rate of change of a compartment or, by the chain rule, of a definition."""
        known = {str(x): x for x in (*self.rates, *self.written_out)}
        name = known[among("compartment or definition", name, known)]
        if name in self.rates:
            return self.rates[name]
        formula = self.written_out[name]
        return formula.diff(self._time) + sp.Add(*(formula.diff(x) * rate for x, rate in self.rates.items()))

    def expand(self, formula: sp.Expr) -> sp.Expr:
        """Write out the definitions in a formula."""
        return put_in(formula, self.written_out)

    @cached_property
    def written_out(self) -> State:
        done: State = {}
        for name, formula in self.definitions.items():
            done[name] = put_in(formula, done)
        return done

    @property
    def _time(self) -> sp.Symbol:
        return self.own.get(T, T)

    @cached_property
    def _symbols(self) -> set[sp.Symbol]:
        return set().union(*(rate.free_symbols for rate in self.rates.values()))


@dataclass(frozen=True)
class Event:
    """New values for parameters or compartments, each a formula in the values just before."""

    at: sp.Expr  # a number, or a formula in the parameters as the scenario gives them
    changes: State

    @property
    def uses(self) -> set[sp.Symbol]:
        return set().union(self.at.free_symbols, *(new.free_symbols for new in self.changes.values()))


@dataclass(frozen=True, eq=False)
class Scenario:
    """Values for a model, as in `Scenario("flu", model, {beta: 0.5}, {S: 0.99, I: 0.01}, until=200)`.

    Keys are names or symbols. Values are any real numbers, and are kept exactly: 0.1 is one tenth.

    Args:
        parameters: The value of each parameter.
        initial, start, until: The state at the time `start`, and the time at which a run ends.
        method, step: "adaptive", which is the default, or "euler", "rk4" or "rk5" at a fixed step.
        events: Changes on given days, such as `[{"at": 30, "beta": 0.06}]`.
        title, note, assumed: For tables and legends.
    """

    name: str
    model: Model
    parameters: dict[str, sp.Expr]
    initial: dict[str, sp.Expr] = field(default_factory=dict)  # empty, or every compartment
    until: sp.Expr | None = None
    method: str = ""
    step: sp.Expr | None = None
    note: str = ""
    assumed: dict[str, str] = field(default_factory=dict)  # a setting that is ours, and why
    as_printed: dict[str, str] = field(default_factory=dict)  # the text of each parameter and initial value
    title: str = ""  # as the paper names it: "Table 2"
    start: sp.Expr = sp.S.Zero  # the time of the initial values
    events: tuple[Event, ...] = ()  # those of one time happen in this order

    def __post_init__(self) -> None:
        if not isinstance(self.name, str) or not isinstance(self.model, Model):
            raise InputError('a scenario begins with a name and a model: Scenario("flu", model, {...})')
        known = {"parameters": self.model.parameters, "initial": self.model.compartments}
        for key, symbols in known.items():
            given, names = _mapping(getattr(self, key), key), [*map(str, symbols)]
            # A value may be meant for another reading of the model, so any name is let in.
            values = {among("", x, names, or_else=str(x)): exact(v, f"{key}[{x}]") for x, v in given.items()}
            _set(self, key, values)
        for key in "start", "until", "step":
            if getattr(self, key) is not None:
                _set(self, key, exact(getattr(self, key), key))
        _set(self, "events", tuple(self._event(event) for event in self.events))
        _set(self, "assumed", {str(key): why for key, why in self.assumed.items()})
        if not self.method:
            _set(self, "method", "adaptive")
            self._warn_of_idle_step(stacklevel=4)
        self._check_run()

    def _check_run(self) -> None:
        if self.method not in METHODS:
            raise InputError(unknown("method", self.method, METHODS), "method")
        for key, value, least in ("until", self.until, self.start), ("step", self.step, 0):
            if value is not None and not value > least:
                remedy = f"later than the start, {float(least):g}" if least else "positive"
                raise InputError(
                    f"{key} is {float(value):g}, so the run cannot advance: make it {remedy}", key
                )
        if len(self.events) > limits.EVENTS:
            raise InputError(f"the scenario is over the limit of {limits.EVENTS:,} events", "events")
        if self.method == "adaptive":
            return
        if self.step is None:
            raise InputError(f"the method {self.method} needs a step: add one, such as `step: 0.1`", "method")
        most = min(limits.STEPS, limits.STORED_VALUES // len(self.model.compartments))
        if self.until is not None and (self.until - self.start) / self.step > most:
            raise InputError(f"the run is over the limit of {most:,} steps: take a longer step", "step")

    __getstate__ = without_caches

    @cached_property
    def cache(self) -> dict[Any, Any]:
        """What has been derived from it: see `cached`."""
        return {}

    def __repr__(self) -> str:
        return f"<Scenario '{self.name}': {', '.join(f'{key} = {x}' for key, x in self._rows())}>"

    def _repr_markdown_(self) -> str:
        rows = [("Setting", self.title or self.name), *self._rows()]
        lines = [" | ".join(re.sub(r"[^\w .+-]", r"\\\g<0>", cell) for cell in row) for row in rows]
        return "\n".join([lines[0], "--- | ---", *lines[1:]])

    def _rows(self) -> list[tuple[str, str]]:
        values = self.parameters | {f"{x}({self.start})": value for x, value in self.initial.items()}
        for event in self.events:
            values |= {f"{x} at t = {event.at}": new for x, new in event.changes.items()}
        if self.until is not None:
            values |= {"until": self.until, "method": self.method}
            values |= {} if self.method == "adaptive" else {"step": self.step}
        return [
            (key, f"{float(x):.10g}" if isinstance(x, sp.Number) else str(x)) for key, x in values.items()
        ]

    @property
    def label(self) -> str:
        """Its name in a sentence."""
        return self.title or f"the scenario {self.name}"

    @cached_property
    def values(self) -> State:
        """The parameters by symbol, ready for `formula.subs`."""
        return swapped({sp.Symbol(name): value for name, value in self.parameters.items()}, self.model.own)

    @cached_property
    def plain(self) -> Scenario:
        """The same values for `Model.plain`."""
        return dataclasses.replace(self, model=self.model.plain) if self.model.own else self

    def replace(self, **changes: Any) -> Scenario:
        """Copy with other settings. `parameters` and `initial` need name only the values that change.

        `events` replaces the whole list, and may be written as in a file: `[{"at": 30, "beta": 0.06}]`.
        """
        settings = [field.name for field in dataclasses.fields(self)]
        for key in changes.keys() - settings:
            raise InputError(f"'{key}' is no setting: change a value with `parameters={{...}}` or `initial`")
        model = changes.get("model", self.model)
        known = {
            "parameters": [*self.parameters, *map(str, model.parameters)],
            "initial": list(map(str, model.compartments)),
        }
        for key, names in known.items():
            given = _mapping(changes.get(key, {}), key)
            changes[key] = getattr(self, key) | {among(f"name in {key}", x, names): given[x] for x in given}
        changed = dataclasses.replace(self, **changes)
        if "step" in changes:
            changed._warn_of_idle_step(stacklevel=3)
        return changed

    def _warn_of_idle_step(self, stacklevel: int) -> None:
        if self.method == "adaptive" and self.step is not None:
            message = 'the adaptive method chooses its own steps: to use this step, add method="rk4"'
            warnings.warn(message, stacklevel=stacklevel)

    def _event(self, given: Event | Mapping[Any, Any]) -> Event:
        """An event in plain symbols."""
        if not isinstance(given, Event):
            if not isinstance(given, Mapping) or "at" not in given:
                raise InputError('an event needs its time and new values, as in {"at": 30, "beta": 0.06}')
            names = [*self.parameters, *map(str, (*self.model.parameters, *self.model.compartments))]
            new = {among("parameter or compartment", x, names): given[x] for x in given if x != "at"}
            given = Event(given["at"], new)
        changes = {sp.Symbol(str(x)): formula_of(new, f"the new {x}") for x, new in given.changes.items()}
        event = Event(formula_of(given.at, "the time of an event"), changes)
        return swapped(event, {x: sp.Symbol(x.name) for x in event.uses})


def is_assumed(scenario: Scenario, name: str) -> bool:
    """Whether a parameter or an initial value is ours, and not the paper's."""
    group = "initial" if name in scenario.initial else "parameters"
    return not {group, name, f"{group}.{name}", f"{name}(0)"}.isdisjoint(map(ascii_name, scenario.assumed))


def in_own_symbols(derive: Function) -> Function:
    """Let a function work on plain symbols, and answer in those of the model or scenario that it is given."""
    first = next(iter(inspect.signature(derive).parameters))
    kinds: Any = {"model": (Model,), "scenario": (Scenario,), "subject": (Model, Scenario)}[first]

    @wraps(derive)
    def answer(*arguments: Any, **named: Any) -> Any:
        subject, *rest = arguments or [named.pop(first, None)]
        if not isinstance(subject, kinds):
            wanted = " or a ".join(kind.__name__ for kind in kinds)
            raise InputError(f"{derive.__name__} takes a {wanted}, and was given a {type(subject).__name__}")
        result = derive(subject.plain, *rest, **named)
        if subject is subject.plain:
            return result
        model = subject if isinstance(subject, Model) else subject.model
        return subject if result is subject.plain else swapped(result, model.own)

    return cast(Function, answer)


def _set(frozen: object, key: str, value: Any) -> None:
    object.__setattr__(frozen, key, value)


def _mapping(given: Any, place: str) -> Mapping[Any, Any]:
    if not isinstance(given, Mapping):
        raise InputError(f"{place} must be a dict, with a name or a symbol as each key")
    return given


def _symbol(key: Any, used: dict[str, sp.Symbol]) -> sp.Symbol:
    """The symbol that the formulas use for a key of the equations."""
    if key is sp.I or not isinstance(key, str | sp.Symbol):
        raise InputError(
            f"{key} is no symbol, so it cannot have an equation: create one with `sympy.symbols`"
        )
    symbol = sp.Symbol(key) if isinstance(key, str) else key
    return used.get(among("", key, used, or_else=str(key)), symbol)
