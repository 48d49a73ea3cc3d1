"""Python source for a model's rates, which runs on floats or, for many parameter sets, on arrays.

The source holds only numbers, operators and names of our own (`y0`, `p3`), never text from a file.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
import sympy as sp
from sympy.logic.boolalg import BooleanAtom

from epilib.core.cache import cached
from epilib.core.functions import FUNCTIONS
from epilib.core.model import Model, Scenario, State, T
from epilib.errors import NotCheckable

Values = Mapping[str, Any]  # of parameters, by name: floats, or arrays with an entry for each set

_COMMON = {"inf": math.inf, "nan": math.nan, "prod": math.prod}
_ON_FLOATS = vars(math) | {function.name: function.on_floats for function in FUNCTIONS.values()}
_ON_ARRAYS = _COMMON | {function.name: function.on_arrays for function in FUNCTIONS.values()}
_ON_ARRAYS["piecewise"] = lambda *cases: FUNCTIONS[sp.Piecewise].on_arrays(*((x(), c()) for x, c in cases))


class Program:
    """Formulas in `t`, some variables and some parameters, as lines of Python."""

    def __init__(self, formulas: Iterable[sp.Expr], variables: Sequence[sp.Symbol], definitions: State):
        formulas = list(formulas)
        used = set().union(*(formula.free_symbols for formula in formulas))
        for name, formula in reversed(definitions.items()):
            if name in used:
                used |= formula.free_symbols
        self.parameters = sorted(used - {T, *variables, *definitions}, key=str)
        self.definitions = [name for name in definitions if name in used]
        self.variables = [f"y{i}" for i in range(len(variables))]
        self._names = dict(zip(variables, self.variables, strict=True)) | {T: "t"}
        self._varying = set(self._names)
        self._names |= {parameter: f"p{i}" for i, parameter in enumerate(self.parameters)}
        self._constants: list[str] = []  # worked out once for each set of parameters
        self._within_case = False  # of a piecewise formula, where nothing is worked out unless it applies
        self.lines: list[str] = []  # worked out before the results, at each evaluation
        for i, name in enumerate(self.definitions):
            self._names[name] = self._write(definitions[name])
            if definitions[name].free_symbols & self._varying:
                self.lines.append(f"d{i} = {self._names[name]}")
                self._names[name] = f"d{i}"
                self._varying.add(name)
        self.results = [self._write(formula) for formula in formulas]

    def function(self, values: Values, arrays: bool = False) -> Callable[..., Any]:
        """The function (t, y) -> results, for these values of the parameters."""
        body = [f"[{', '.join(self.variables)}] = y", *self.lines, f"return [{', '.join(self.results)}]"]
        return self.define("t, y", body, values, arrays)

    def evaluate(self, values: Values, t: Any = 0.0, y: Iterable[Any] = ()) -> list[Any]:
        """The results once, by NumPy's rules: what has no value is NaN or infinite."""
        with np.errstate(all="ignore"):
            given = {p.name: np.asarray(values[p.name], float) for p in self.parameters if p.name in values}
            return self.function(given, arrays=True)(np.asarray(t, float), map(np.asarray, y))

    def define(self, arguments: str, body: list[str], values: Values, arrays: bool) -> Callable[..., Any]:
        """Compile a function whose body uses `lines` and `results`."""
        parameters = ", ".join(self._names[parameter] for parameter in self.parameters)
        inner = [*self._constants, f"def function({arguments}):", *indent(body), "return function"]
        bind = compiled("\n".join([f"def bind({parameters}):", *indent(inner)]), arrays)
        return bind(*(values.get(p.name, 1.0) for p in self.parameters))  # one without a value cancels

    def _write(self, formula: sp.Expr) -> str:
        if formula in self._names:
            return self._names[formula]
        if isinstance(formula, BooleanAtom):
            return str(bool(formula))
        if formula.is_Atom:
            return f"({real(formula)!r})"
        if self._within_case or formula.free_symbols & self._varying:
            return self._operation(formula, formula.args)
        self._names[formula] = self._constant(self._operation(formula, formula.args))
        return self._names[formula]

    def _constant(self, source: str) -> str:
        self._constants.append(f"c{len(self._constants)} = {source}")
        return f"c{len(self._constants) - 1}"

    def _cases(self, formula: sp.Piecewise) -> str:
        outer, self._within_case = self._within_case, True
        parts = [f"(lambda: {self._write(x)}, lambda: {self._write(when)})" for x, when in formula.args]
        self._within_case = outer
        return f"piecewise({', '.join(parts)})"

    def _operation(self, formula: sp.Expr, arguments: Sequence[sp.Expr]) -> str:
        if isinstance(formula, sp.Piecewise):
            return self._cases(formula)
        if formula.is_Pow:
            base = self._write(formula.base)
            if formula.exp == -1:
                return f"(1.0 / {base})"
            return f"{base} ** 2" if formula.exp == 2 else f"pow({base}, {self._write(formula.exp)})"
        if formula.func in FUNCTIONS:
            return f"{FUNCTIONS[formula.func].name}({', '.join(map(self._write, arguments))})"
        if not (formula.is_Add or formula.is_Mul):
            raise NotCheckable(f"the function {formula.func} cannot be simulated")
        varying, fixed = sp.sift(arguments, lambda a: bool(a.free_symbols & self._varying), binary=True)
        merge = varying and len(fixed) > 1 and not self._within_case
        merged = [self._constant(self._operation(formula, fixed))] if merge else []
        rest = varying if merged else arguments
        if len(rest) > 250:  # Python's compiler recurses over a chain of operators
            return f"{'sum' if formula.is_Add else 'prod'}([{', '.join([*merged, *map(self._write, rest)])}])"
        if formula.is_Mul:
            return f"({' * '.join([*merged, *map(self._write, rest)])})"
        minus, plus = sp.sift(rest, lambda term: term.is_Mul and term.args[0] == -1, binary=True)
        taken = "".join(f" - {self._write(sp.Mul(*term.args[1:], evaluate=False))}" for term in minus)
        return f"({' + '.join([*merged, *map(self._write, plus)])}{taken})"


def indent(lines: Iterable[str]) -> list[str]:
    return ["    " + line for line in lines]


@lru_cache(maxsize=128)
def compiled(source: str, arrays: bool) -> Callable[..., Any]:
    namespace: dict[str, Any] = dict(_ON_ARRAYS if arrays else _ON_FLOATS)
    exec(source, namespace)
    return namespace["bind"]


def real(number: sp.Expr) -> float:
    """A float, which is NaN for a number such as 1/0 or sqrt(-1)."""
    try:
        return number.p / number.q if number.is_Rational else float(number)
    except TypeError:
        return math.nan
    except OverflowError:
        return float(number)


@cached
def program(model: Model) -> Program:
    """The rates of a model."""
    return Program(model.equations.values(), model.compartments, model.definitions)


def in_events(scenario: Scenario) -> set[sp.Symbol]:
    return {p for event in scenario.events for x in event.uses for p in scenario.model.expand(x).free_symbols}


def numbers(scenario: Scenario, given: Values | None = None) -> tuple[dict[str, Any], list[Any], float]:
    """The parameters by name, the initial state and the horizon, unless `given` differs."""
    model = scenario.model
    values: dict[str, Any] = {name: real(x) for name, x in (scenario.parameters | scenario.initial).items()}
    values |= given or {}
    needed = {*model.parameters, *in_events(scenario)} - {T, *model.compartments}
    lacks = sorted(f"value of {p}" for p in needed if p.name not in values)
    if unset := [x.name for x in model.compartments if x.name not in values]:
        lacks.append(
            f"initial value of {', '.join(unset)}" if scenario.initial else "initial values (`initial`)"
        )
    if scenario.until is None or lacks:
        lacks += ["horizon (`until`)"] if scenario.until is None else []
        raise NotCheckable(f"the scenario '{scenario.name}' gives no {' and no '.join(lacks)}")
    start = [values.pop(x.name) for x in model.compartments]
    return values, start, real(scenario.until)
