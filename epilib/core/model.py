"""A compartmental model, dx/dt = f(x, t), and a scenario: the values with which it is run."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import sympy as sp

from epilib import limits
from epilib.core.cache import without_caches
from epilib.core.names import ascii_name, unknown
from epilib.errors import InputError

T = sp.Symbol("t")
METHODS = ("euler", "rk4", "rk5", "adaptive")

State = dict[sp.Symbol, sp.Expr]


@dataclass(frozen=True, eq=False)
class Model:
    """Equations as the paper writes them. Symbols are plain: `sympy.Symbol("beta")`."""

    equations: State
    definitions: State = field(default_factory=dict)  # each uses only earlier ones
    infected: tuple[sp.Symbol, ...] = ()
    new_infections: State = field(default_factory=dict)
    pinned: State = field(default_factory=dict)  # `disease_free` in the file
    name: str = "model"  # of the reading
    note: str = ""
    renamed: dict[str, str] = field(default_factory=dict)  # ids in an SBML file that cannot be our names

    __getstate__ = without_caches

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
        return tuple(sorted(self._symbols - {*self.compartments, T}, key=str))

    @cached_property
    def rates(self) -> State:
        """The equations with every definition written out."""
        return {x: self.expand(rate) for x, rate in self.equations.items()}

    @cached_property
    def jacobian(self) -> sp.ImmutableMatrix:
        return sp.ImmutableMatrix(list(self.rates.values())).jacobian(self.compartments)

    @property
    def varies_with_time(self) -> bool:
        return T in self._symbols

    def rate_of(self, name: sp.Symbol) -> sp.Expr:
        """The rate of change of a compartment or, by the chain rule, of a definition."""
        if name in self.rates:
            return self.rates[name]
        formula = self.written_out[name]
        return formula.diff(T) + sp.Add(*(formula.diff(x) * rate for x, rate in self.rates.items()))

    def expand(self, formula: sp.Expr) -> sp.Expr:
        """Write out the definitions in a formula."""
        return formula.xreplace(self.written_out)

    @cached_property
    def written_out(self) -> State:
        done: State = {}
        for name, formula in self.definitions.items():
            done[name] = formula.xreplace(done)
        return done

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
    """Exact values for a model's parameters and, if it can be run, its start and its method."""

    name: str
    model: Model
    parameters: dict[str, sp.Expr]
    initial: dict[str, sp.Expr] = field(default_factory=dict)  # empty, or every compartment
    until: sp.Expr | None = None
    method: str = "adaptive"
    step: sp.Expr | None = None
    note: str = ""
    assumed: dict[str, str] = field(default_factory=dict)  # a setting that is ours, and why
    as_printed: dict[str, str] = field(default_factory=dict)  # the text of each parameter and initial value
    title: str = ""  # as the paper names it: "Table 2"
    start: sp.Expr = sp.S.Zero  # the time of the initial values
    events: tuple[Event, ...] = ()  # those of one time happen in this order

    def __post_init__(self) -> None:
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

    @property
    def label(self) -> str:
        """Its name in a sentence."""
        return self.title or f"the scenario {self.name}"

    @cached_property
    def values(self) -> State:
        """The parameters by symbol, ready for `formula.subs`."""
        return {sp.Symbol(name): value for name, value in self.parameters.items()}

    def replace(self, **changes: Any) -> Scenario:
        """Copy with other settings. `parameters` and `initial` need name only the values that change.

        `events` replaces the whole list, and may be written as in a file: `[{"at": 30, "beta": 0.06}]`.
        """
        known = {
            "parameters": [*self.parameters, *map(str, changes.get("model", self.model).parameters)],
            "initial": list(map(str, self.model.compartments)),
        }
        for key, names in known.items():
            given = {ascii_name(str(name)): exact(value) for name, value in changes.get(key, {}).items()}
            for name in given.keys() - names:
                raise InputError(unknown(f"name in {key}", name, names))
            changes[key] = getattr(self, key) | given
        for key in "start", "until", "step":
            if changes.get(key) is not None:
                changes[key] = exact(changes[key])
        if "events" in changes:
            names = [*known["parameters"], *known["initial"]]
            changes["events"] = tuple(_event(event, names) for event in changes["events"])
        return dataclasses.replace(self, **changes)


def _event(given: Event | Mapping[Any, Any], names: list[str]) -> Event:
    if isinstance(given, Event):
        return given
    if not isinstance(given, Mapping) or "at" not in given:
        raise InputError('an event needs its time and new values, as in {"at": 30, "beta": 0.06}')
    changes = {ascii_name(str(name)): exact(value) for name, value in given.items() if name != "at"}
    for name in changes.keys() - names:
        raise InputError(unknown("parameter or compartment", name, names))
    return Event(exact(given["at"]), {sp.Symbol(name): value for name, value in changes.items()})


def exact(value: Any) -> sp.Expr:
    """A number as SymPy holds it. The float 0.1 becomes one tenth."""
    if isinstance(value, sp.Expr):
        return value
    try:
        return sp.Rational(value if isinstance(value, int) else repr(float(value)))
    except (TypeError, ValueError):
        raise InputError(f"{value!r} is not a finite number") from None
