"""From libSBML's trees to formulas, node by node and within the limits on size."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache, reduce
from itertools import pairwise
from typing import Any

import sympy as sp
from sympy.logic.boolalg import Boolean

from epicheck.reading.bounded import build
from epicheck.sbml.document import extra
from epilib import limits
from epilib.core.functions import FUNCTIONS
from epilib.core.model import exact
from epilib.errors import InputError

Scope = Callable[[str], sp.Expr]  # what each id stands for

_CALLS = {function.sbml: function.symbolic for function in FUNCTIONS.values() if function.sbml}
_CALLS |= {"POWER": sp.Pow, "PLUS": sp.Add, "TIMES": sp.Mul}
CONSTANTS = {"CONSTANT_PI": sp.pi, "CONSTANT_E": sp.E, "CONSTANT_TRUE": sp.true, "CONSTANT_FALSE": sp.false}
_LOGIC: dict[str, Callable[..., Any]] = {
    "LOGICAL_AND": sp.And,
    "LOGICAL_OR": sp.Or,
    "LOGICAL_NOT": sp.Not,
    "LOGICAL_XOR": lambda *parts: reduce(lambda a, b: (a & ~b) | (b & ~a), parts, sp.false),
    "LOGICAL_IMPLIES": lambda a, b: ~a | b,
}


def _over(top: sp.Expr, bottom: sp.Expr) -> sp.Expr:
    return build(sp.Mul, [top, build(sp.Pow, [bottom, sp.S.NegativeOne])])


def _exp(x: sp.Expr) -> sp.Expr:
    return build(sp.exp, [x])


def _quotient(a: sp.Expr, b: sp.Expr) -> sp.Expr:
    """Rounded towards zero."""
    ratio = _over(a, b)
    return sp.floor(ratio) * sp.Heaviside(ratio, 1) - sp.floor(-ratio) * sp.Heaviside(-ratio, 0)


# What SBML has beyond our own functions, in terms of them.
_DERIVED: dict[str, Callable[..., sp.Expr]] = {
    "MINUS": lambda a, b=None: -a if b is None else a - b,
    "DIVIDE": _over,
    "FUNCTION_ROOT": lambda degree, x: build(sp.Pow, [x, _over(sp.S.One, degree)]),
    "FUNCTION_LOG": lambda base, x: _over(sp.log(x), sp.log(base)),
    "FUNCTION_CEILING": lambda x: -sp.floor(-x),
    "FUNCTION_QUOTIENT": _quotient,
    "FUNCTION_REM": lambda a, b: a - b * _quotient(a, b),
    "FUNCTION_TAN": lambda x: _over(sp.sin(x), sp.cos(x)),
    "FUNCTION_COT": lambda x: _over(sp.cos(x), sp.sin(x)),
    "FUNCTION_SEC": lambda x: 1 / sp.cos(x),
    "FUNCTION_CSC": lambda x: 1 / sp.sin(x),
    "FUNCTION_SINH": lambda x: (_exp(x) - _exp(-x)) / 2,
    "FUNCTION_COSH": lambda x: (_exp(x) + _exp(-x)) / 2,
    "FUNCTION_SECH": lambda x: 2 / (_exp(x) + _exp(-x)),
    "FUNCTION_COTH": lambda x: 1 / sp.tanh(x),
    "FUNCTION_ARCSIN": lambda x: 2 * sp.atan(x / (1 + sp.sqrt(1 - x**2))),
    "FUNCTION_ARCCOS": lambda x: sp.pi / 2 - _DERIVED["FUNCTION_ARCSIN"](x),
}


@cache
def _kinds() -> dict[int, str]:
    return {code: name[4:] for name, code in vars(extra("libsbml")).items() if name.startswith("AST_")}


def kind(node: Any) -> str:
    return _kinds().get(node.getType(), "")


def children(node: Any) -> list[Any]:
    return [node.getChild(k) for k in range(node.getNumChildren())]


def _operands(node: Any) -> Iterator[Any]:
    """The children. libSBML nests a long sum or product in pairs, which is undone here."""
    waiting, chain = children(node)[::-1], kind(node) in ("PLUS", "TIMES")
    while waiting:
        child = waiting.pop()
        if chain and child.getType() == node.getType():
            waiting += children(child)[::-1]
        else:
            yield child


class MathReader:
    """Reads the mathematics of one model, and writes out each call of its function definitions."""

    def __init__(self, model: Any, time: sp.Expr, rate_of: Callable[[sp.Expr], sp.Expr]) -> None:
        self.functions = {function.getId(): function for function in model.getListOfFunctionDefinitions()}
        self.time, self.rate_of = time, rate_of

    def number(self, element: Any, scope: Scope) -> sp.Expr:
        return _number(self._of(element, scope))

    def condition(self, element: Any, scope: Scope) -> Boolean:
        return _condition(self._of(element, scope))

    def _of(self, element: Any, scope: Scope) -> Any:
        if element is None or not element.isSetMath():
            raise InputError("its formula is missing: add one")
        return self._read(element.getMath(), scope, 0)

    def _read(self, node: Any, scope: Scope, depth: int) -> Any:
        name = kind(node)
        if depth > limits.EXPANDED_DEPTH:
            raise InputError(f"the formula is nested beyond the limit of {limits.EXPANDED_DEPTH} levels")
        if name == "NAME":
            return scope(node.getName())
        if name == "NAME_TIME":
            return self.time
        if name in CONSTANTS:
            return CONSTANTS[name]
        if node.isNumber() or name == "NAME_AVOGADRO":
            return _literal(node, name)
        if name == "FUNCTION_DELAY":
            raise InputError("a delay cannot be run, as epilib solves ordinary differential equations only")
        parts = [self._read(child, scope, depth + 1) for child in _operands(node)]
        try:
            if name == "FUNCTION":
                return self._call(node.getName(), parts, depth)
            if name == "FUNCTION_RATE_OF":
                return self.rate_of(*parts)
            return _apply(name, parts, node.getName() or name.lower())
        except TypeError:
            raise InputError(
                f"{node.getName() or name.lower()} has the wrong arguments: correct it"
            ) from None

    def _call(self, name: str, parts: list[Any], depth: int) -> Any:
        function = self.functions.get(name)
        if function is None or function.getBody() is None:
            raise InputError(f"the function '{name}' is not defined: add its definition")
        annotation = function.getAnnotationString()  # where COPASI says what a stub stands for
        if "wiki/Derivative" in annotation:
            return self.rate_of(*parts)
        if "annotations/distribution" in annotation:
            raise InputError(f"the function '{name}' draws a random number: give it a fixed value")
        names = [function.getArgument(k).getName() for k in range(function.getNumArguments())]
        if len(names) != len(parts):
            raise TypeError

        def argument(used: str) -> sp.Expr:
            if used not in names:
                raise InputError(f"the function '{name}' uses '{used}': make that one of its arguments")
            return parts[names.index(used)]

        return self._read(function.getBody(), argument, depth + 1)


def _literal(node: Any, name: str) -> sp.Expr:
    if name == "RATIONAL":
        return _over(sp.Integer(node.getNumerator()), sp.Integer(node.getDenominator()))
    if name == "REAL_E":  # libSBML's product of the two parts is off in the last digit
        return exact(float(f"{node.getValue():.15g}"))
    return exact(node.getValue())


def _apply(name: str, parts: list[Any], spelling: str) -> Any:
    if name in _LOGIC:
        return _LOGIC[name](*map(_condition, parts))
    if name == "FUNCTION_PIECEWISE":
        conditions = [*map(_condition, parts[1::2]), sp.true]
        return build(sp.Piecewise, list(zip(map(_number, parts[::2]), conditions, strict=False)))
    numbers = list(map(_number, parts))
    if name.startswith("RELATIONAL"):
        return sp.And(*(build(_CALLS[name], pair) for pair in pairwise(map(as_steps, numbers))))
    if name in _CALLS:
        return build(_CALLS[name], numbers)
    if name in _DERIVED:
        formula = _DERIVED[name](*numbers)
        return build(lambda: formula, ())  # which holds it to the limits
    raise InputError(f"the function {spelling} is not read: write it in terms of others")


def _number(part: Any) -> sp.Expr:
    return part if isinstance(part, sp.Expr) else sp.Piecewise((1, part), (0, True))


def _condition(part: Any) -> Boolean:
    if isinstance(part, sp.Piecewise) and [value for value, _ in part.args] == [1, 0]:
        return part.args[0].cond
    return sp.Ne(as_steps(part), 0) if isinstance(part, sp.Expr) else part


def as_steps(formula: sp.Expr) -> sp.Expr:
    """The formula with Heaviside steps in place of cases.

    Within a condition SymPy multiplies cases out, so that a sum of n of them would become 2^n.
    """

    def summed(*cases: Any) -> sp.Expr:
        total = sp.S.Zero
        for value, condition in reversed(cases):
            total = value * _indicator(condition) + total * (1 - _indicator(condition))
        return total

    return formula.replace(sp.Piecewise, summed)


def _indicator(condition: Boolean) -> sp.Expr:
    if isinstance(condition, sp.Eq | sp.Ne):
        gap = condition.lhs - condition.rhs
        differs = sp.Heaviside(gap, 0) + sp.Heaviside(-gap, 0)
        return differs if isinstance(condition, sp.Ne) else 1 - differs
    if isinstance(condition, sp.Rel):
        return sp.Heaviside(condition.gts - condition.lts, int(isinstance(condition, sp.Ge | sp.Le)))
    if isinstance(condition, sp.And):
        return sp.Mul(*map(_indicator, condition.args))
    if isinstance(condition, sp.Or):
        return 1 - sp.Mul(*(1 - _indicator(part) for part in condition.args))
    return _indicator(condition.to_nnf(simplify=False)) if condition.args else sp.Integer(bool(condition))


def without_nested_cases(
    definitions: Mapping[sp.Symbol, sp.Expr], *others: sp.Expr
) -> dict[sp.Symbol, sp.Expr]:
    """The definitions, with steps in place of cases in each that some condition depends on."""
    tested = {
        x for f in (*definitions.values(), *others) for rel in f.atoms(sp.Rel) for x in rel.free_symbols
    }
    while (
        more := {x for name in tested & definitions.keys() for x in definitions[name].free_symbols} - tested
    ):
        tested |= more
    return {name: as_steps(f) if name in tested else f for name, f in definitions.items()}
