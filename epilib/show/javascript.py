"""A model and its events as JavaScript functions of two arrays, so that no name of the user's is in the code.

The state `y` ends with the time. The parameters `p` end with the value of each switch in time.
"""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

import numpy as np
import sympy as sp
from sympy.printing.jscode import JavascriptCodePrinter

import epilib
from epilib.core.functions import Abs
from epilib.core.model import Model, Scenario, T
from epilib.core.phases import settled, unswitched
from epilib.deriving.flows import populations
from epilib.deriving.generation import split
from epilib.deriving.uninfected import without_disease
from epilib.errors import EpilibError, InputError
from epilib.running.codegen import numbers
from epilib.running.methods import Array
from epilib.running.schedule import Phase, follow, switch_days, switches_in_rates

MOST_SETTINGS = 6  # of the switches, for each of which R0 is derived


class _Printer(JavascriptCodePrinter):
    def __init__(self, model: Model, parameters: Sequence[str]) -> None:
        super().__init__({"user_functions": {"Heaviside": "heaviside"}})
        self.slots = {x: f"y[{n}]" for n, x in enumerate([*model.compartments, T])}
        names = [*map(sp.Symbol, parameters), *switches_in_rates(model)]
        self.slots |= {name: f"p[{n}]" for n, name in enumerate(names)}

    def function(self, formulas: Iterable[sp.Expr]) -> str:
        return f"(y, p) => {self.array(formulas)}"

    def matrix(self, rows: Iterable[Iterable[sp.Expr]]) -> str:
        return f"(y, p) => [{', '.join(map(self.array, rows))}]"

    def array(self, formulas: Iterable[sp.Expr]) -> str:
        return f"[{', '.join(map(self.write, formulas))}]"

    def write(self, formula: sp.Expr) -> str:
        return self._print(formula)

    def _print_Symbol(self, symbol: sp.Symbol) -> str:
        if symbol not in self.slots:
            raise InputError(f"the explorer has no value for {symbol}: add it to the scenario")
        return self.slots[symbol]

    def _print_Piecewise(self, formula: sp.Piecewise) -> str:
        cases = "".join(f"({self.write(condition)}) ? ({self.write(x)}) : " for x, condition in formula.args)
        return f"({cases}NaN)"

    def _print_ITE(self, condition: sp.ITE) -> str:
        return "(({}) ? ({}) : ({}))".format(*map(self.write, condition.args))

    def _print_BooleanAtom(self, truth: Any) -> str:
        return "true" if truth else "false"

    def _flat(self, _: sp.Expr) -> str:
        """The derivative of a step, or of a floor."""
        return "0"

    _print_BooleanTrue = _print_BooleanFalse = _print_BooleanAtom
    _print_DiracDelta = _print_Derivative = _print_Subs = _flat


def model_code(model: Model, parameters: Sequence[str], presets: Iterable[Scenario] = ()) -> str:
    """The rates, their Jacobian, the switches, and F and V for each setting of them that the presets meet."""
    printer, state = _Printer(model, parameters), [*model.compartments, T]
    rates = [*(rate.replace(sp.Abs, Abs) for rate in unswitched(model).rates.values()), sp.S.One]
    switches, (days, irregular) = switches_in_rates(model), switch_days(model)
    generations = []
    for setting in _settings(model, presets) if switches else [()]:
        fixed = settled(model, dict(zip(switches, map(sp.Rational, setting), strict=True)))
        with suppress(EpilibError, NotImplementedError):
            key = ",".join(f"{x:g}" for x in setting)
            generations.append(f'"{key}": {_generation_code(fixed, printer)}')
    parts = {
        "rates": printer.function(rates),
        "jacobian": printer.matrix([rate.diff(x) for x in state] for rate in rates),
        "switches": printer.function(switches.values()),
        "days": printer.function(days),
        "irregular": "true" if irregular else "false",
        "generations": f"{{{', '.join(generations)}}}",
    }
    return f"{{{', '.join(f'{key}: {code}' for key, code in parts.items())}}}"


def _generation_code(model: Model, printer: _Printer) -> str:
    """The start without its infection, the disease-free state, and F and V at such a state."""
    generation, state = split(model), epilib.disease_free(model)
    known, rest = without_disease(model, {x: model.expand(pin) for x, pin in model.pinned.items()})
    sizes = {}
    for x in (x for x in rest if state[x] == x):  # what is left open keeps the initial total of its group
        own = next((population for population in populations(model) if x in population), ())
        group = [y for y in rest if state[y].has(x) or (state[y] == 0 and y in own)]
        sizes[x] = sp.Add(*group) / sp.Add(*(state[y] for y in group)).diff(x)
    cleared = printer.function(known.get(x, x) for x in model.compartments)
    free = printer.function(state[x].xreplace(sizes) for x in model.compartments)
    F, V = (printer.matrix(matrix.tolist()) for matrix in (generation.F, generation.V))
    return f"{{cleared: {cleared}, diseaseFree: {free}, F: {F}, V: {V}}}"


def events_code(scenario: Scenario, model: Model, parameters: Sequence[str]) -> str:
    """For each event its time, and the state and the parameters after it, if the model fits the scenario."""
    printer, events = _Printer(model, parameters), []
    for event in scenario.events if {*model.compartments} == {*scenario.model.compartments} else ():
        y, p = (
            printer.array(model.expand(event.changes[x]) if x in event.changes else x for x in names)
            for names in (model.compartments, map(sp.Symbol, parameters))
        )
        events.append(f"{{at: (p) => {printer.write(event.at)}, after: (y, p) => [{y}, {p}]}}")
    return f"[{', '.join(events)}]"


def _settings(model: Model, presets: Iterable[Scenario]) -> list[tuple[float, ...]]:
    """The values that the switches take together, those of the first phases first."""
    found: list[Phase] = []

    def note(phase: Phase, state: Array) -> Array:
        found.append(phase)
        return state

    for preset in presets:
        with suppress(EpilibError, ValueError):
            scenario = preset.replace(model=model)
            values, start, _ = numbers(scenario)
            follow(scenario, values, np.array(start), note)
    found.sort(key=lambda phase: phase.origin)
    settings = (tuple(phase.values[x.name] for x in switches_in_rates(model)) for phase in found)
    return list(dict.fromkeys(settings))[:MOST_SETTINGS]
