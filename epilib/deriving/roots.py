"""All the roots of one equation in one unknown."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

import numpy as np
import sympy as sp

from epilib.core.floats import Floats
from epilib.core.precise import NoValue, evaluate, mp
from epilib.errors import Undecided

_SCANNED = 1e-15, 1e15, 70_000  # from, to, and so many points: each is 0.1% beyond the last
_MOST_SUSPECTS = 300
_HALVINGS = 90  # that leave 30 digits, which a straight line doubles


def polynomial_roots(coefficients: list[sp.Expr]) -> list[sp.Expr]:
    """Of a polynomial without factors, the highest power first: to 60 digits, or else by formula."""
    if all(coefficient.is_Rational for coefficient in coefficients):
        polynomial = sp.Poly(coefficients, sp.Dummy())
        return [_narrowed(polynomial, *ends) for ends in polynomial.intervals(sqf=True, fast=True)]
    if len(coefficients) > 3:
        degree = len(coefficients) - 1
        raise Undecided(f"it is a root of a polynomial of degree {degree}, with no useful closed form")
    a, b, c = coefficients
    return [(-b + direction * sp.sqrt(b**2 - 4 * a * c)) / (2 * a) for direction in (1, -1)]


def _narrowed(polynomial: sp.Poly, low: sp.Rational, high: sp.Rational) -> sp.Expr:
    """The one root between two numbers, by exact bisection, which is far quicker than SymPy's own way."""
    value, ends = polynomial.to_field().rep.eval, [sp.QQ.convert(low), sp.QQ.convert(high)]
    at_low = value(ends[0])
    while (ends[1] - ends[0]) * 10**mp.dps > abs(sum(ends)):
        middle = sum(ends) / 2
        ends[value(middle) * at_low <= 0] = middle
    return sp.Float(sp.QQ.to_sympy(ends[1]), mp.dps)


def scanned_roots(formula: sp.Expr, x: sp.Symbol) -> list[sp.Expr]:
    """The positive roots of any formula in x. Floats name the suspects, and 60 digits decide."""

    def value(point: Any) -> Any:
        return evaluate(formula, {x: point}).full

    grid = np.geomspace(*_SCANNED)
    with np.errstate(all="ignore"):
        y = Floats({x: grid})[formula]
        crossings = np.flatnonzero((np.sign(y[:-1]) * np.sign(y[1:]) < 0) | ((y[:-1] == 0) != (y[1:] == 0)))
        dips = np.flatnonzero(_may_touch_zero(y[:-2], y[1:-1], y[2:]))
    if len(crossings) + len(dips) > _MOST_SUSPECTS or not np.nan_to_num(y).any():
        raise Undecided("an equation is too nearly 0 for its roots to be told")
    try:
        if any(_may_touch_zero(*map(value, grid[k : k + 3])) for k in dips):
            raise Undecided("an equation has two roots that are too near to be told apart, or none")
        cells = [grid[k : k + 2] for k in crossings]
        nearby = (pair for k in crossings for pair in pairwise(grid[max(k - 1, 0) : k + 3]))
        if any(value(low) == value(high) == 0 for low, high in nearby):
            raise Undecided("an equation holds on a whole interval")
        return [_bisected(value, low, high) for low, high in cells if value(low) * value(high) <= 0]
    except NoValue as error:
        raise Undecided(str(error)) from None


def _may_touch_zero(before: Any, y: Any, after: Any) -> Any:
    """Whether three values of one sign bend so sharply towards 0 that two roots may lie between them."""
    is_least = (before * y > 0) & (after * y > 0) & (abs(y) <= abs(before)) & (abs(y) < abs(after))
    return is_least & (abs(y) < abs(before - 2 * y + after))


def _bisected(value: Callable[[Any], Any], low: Any, high: Any) -> sp.Expr:
    low, high, at_low = mp.mpf(low), mp.mpf(high), value(low)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if value(middle) * at_low > 0 else (low, middle)
    rise = value(high) - value(low)
    return sp.Float(low - value(low) * (high - low) / rise if rise else low, mp.dps)
