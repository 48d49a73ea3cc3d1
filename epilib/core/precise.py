"""Values of formulas in 60-digit arithmetic, so that no verdict rests on rounding error."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

import sympy as sp
from sympy.logic.boolalg import Boolean, BooleanAtom

from epilib import limits
from epilib.core.functions import FUNCTIONS, mp
from epilib.errors import Undecided

_NOISE_BITS = 150  # a sum this much smaller than its terms has cancelled exactly
_MOST_BITS = 10_000
_TIE = 1e-30  # the relative gap at which two numbers are equal

Point = Mapping[sp.Symbol, Any]


class NoValue(Undecided):
    """A formula has no finite real value at the point."""


class Precise(float):
    """An ordinary float that also keeps the 60 digits from which it was rounded."""

    full: Any

    def __new__(cls, full: Any) -> Precise:
        number = super().__new__(cls, full)
        number.full = full
        return number


def full(value: Any) -> Any:
    """Any of our kinds of number as mpmath holds it."""
    if isinstance(value, sp.Rational):
        return mp.mpf(value.p) / value.q
    if isinstance(value, sp.Basic):
        return calculate(value, {})
    return value.full if isinstance(value, Precise) else mp.convert(value)


def rational(value: Any) -> sp.Rational:
    """The value to 40 digits, or a plain float's 14, which makes a tie such as 0.15 exact again."""
    return sp.Rational(mp.nstr(full(value), 14 if type(value) is float else 40))


def put_in(formula: sp.Expr, values: Mapping[sp.Symbol, sp.Expr]) -> sp.Expr:
    """`formula.xreplace(values)`, with a high power kept to 60 digits: no limit can stop an exact one."""
    high = {}
    for power in formula.atoms(sp.Pow):
        exponent = put_in(power.exp, values) if power.exp.free_symbols else power.exp
        if exponent.is_Rational and abs(exponent) > limits.EXPONENT:
            high[power] = put_in(power.base, values) ** sp.Float(exponent, mp.dps)
    return formula.xreplace({**values, **high})


def evaluate(formula: sp.Expr, point: Point) -> Precise:
    """The real value of a formula."""
    value = calculate(formula, point)
    if mp.im(value):
        raise NoValue("a formula has no real value, as it takes a root or logarithm of a negative number")
    return Precise(mp.re(value))


def calculate(formula: sp.Expr, point: Point) -> Any:
    """The value of a formula, real or complex. Each distinct subexpression is worked out once."""
    seen: dict[sp.Expr, Any] = {}

    def visit(part: sp.Expr) -> Any:
        if part not in seen:
            seen[part] = work_out(part)
        return seen[part]

    def work_out(part: sp.Expr) -> Any:
        if part.is_Symbol:
            return full(point[part])
        if part.is_Rational:
            return full(part)
        if part.is_Float or part.is_NumberSymbol or part is sp.I:
            return mp.j if part is sp.I else mp.mpf(sp.Float(part, mp.dps)._mpf_)
        if isinstance(part, BooleanAtom):
            return bool(part)
        if isinstance(part, sp.Piecewise):  # a case that does not apply need have no value
            return visit(next((case for case, condition in part.args if visit(condition)), sp.nan))
        if isinstance(part, sp.Rel):  # by the difference, in which rounding cancels exactly
            return FUNCTIONS[part.func].precise(visit(sp.Add(part.lhs, -part.rhs, evaluate=False)), 0)
        values = [visit(argument) for argument in part.args]
        if part.is_Add:
            total = mp.fsum(values)
            return total if mp.mag(total) > max(map(mp.mag, values)) - _NOISE_BITS else mp.zero
        if part.is_Mul:
            return math.prod(values)  # mp.fprod would write to the precision, which threads share
        if part.func not in FUNCTIONS:
            raise ZeroDivisionError  # SymPy's name for its result, such as zoo
        value = FUNCTIONS[part.func].precise(*values)
        if isinstance(part, Boolean):
            return bool(value)
        if value and not abs(mp.mag(value)) < _MOST_BITS:
            raise NoValue("a formula has a value too large or too small to work with")
        return value

    try:
        return visit(formula)
    except (ZeroDivisionError, TypeError):  # the latter from ordering complex numbers
        raise NoValue("a formula divides by zero or has no value") from None


def holds_between(comparison: sp.Rel, left: Any, right: Any, tolerance: float = _TIE) -> bool:
    """Whether a comparison is true with these values for its sides. It is false of complex ones."""
    return not (mp.im(left) or mp.im(right)) and bool(comparison.func(order(left, right, tolerance), 0))


def order(first: Any, second: Any, tolerance: float = _TIE) -> int:
    """1 if the first is greater, -1 if it is less, and 0 if the two are close."""
    return 0 if close(first, second, tolerance) else 1 if mp.re(full(first)) > mp.re(full(second)) else -1


def close(first: Any, second: Any, tolerance: float = _TIE) -> bool:
    first, second = full(first), full(second)
    return bool(abs(first - second) <= tolerance * max(abs(first), abs(second)))
