"""Certificates of sign: after a change of variables, the coefficients of a formula are simply read.

An assumption that no change of variables can use is dropped, which only widens what is proved.
"""

from collections.abc import Sequence
from fractions import Fraction

import sympy as sp
from sympy.logic.boolalg import Boolean

from epicheck.proving.algebra.budget import TooLong
from epicheck.proving.algebra.products import products
from epicheck.proving.algebra.signs import (
    evident_sign,
    fraction,
    gap,
    is_square,
    numerator,
    polynomial_sign,
    readable,
    sides,
)
from epicheck.proving.algebra.substitutions import Substitution
from epicheck.results import Proof
from epilib.core.model import State

SIGNS = "a change of variables that leaves every term with one sign"
MEANS = "the inequality of the arithmetic and geometric means"
_MOST_PRODUCTS = 20_000


def evidence(goal: Boolean, substitution: Substitution) -> list[sp.Expr] | None:
    """The formulas whose evident signs prove a goal after a change of variables, if there are such."""
    if substitution.empty:
        return []
    if isinstance(goal, sp.Or):
        each = (evidence(part, substitution) for part in goal.args)
        return next((shown for shown in each if shown is not None), None)
    if isinstance(goal, sp.And):
        found: list[sp.Expr] = []
        for part in goal.args:
            if (shown := evidence(part, substitution)) is None:
                return None
            found += shown
        return found
    if not isinstance(goal, sp.Rel):
        return [] if goal else None
    try:
        return _of_comparison(goal, substitution)
    except TooLong:
        return None


def _of_comparison(goal: sp.Rel, substitution: Substitution) -> list[sp.Expr] | None:
    difference = gap(goal).xreplace(substitution.change)
    if not fraction(difference):
        return [] if goal.rel_op in ("==", "<=", ">=") else None
    if isinstance(goal, sp.Eq):
        return None
    if isinstance(goal, sp.Ne) and evident_sign(difference) == -1:
        difference = -difference
    if evident_sign(difference) == 1 or (goal.rel_op in ("<=", ">=") and is_square(difference)):
        return [readable(difference)]
    known = (condition.lhs for condition in substitution.left if isinstance(condition, sp.Gt))
    return next(filter(None, (_outweighs(difference, positive) for positive in known)), None)


def _outweighs(formula: sp.Expr, positive: sp.Expr) -> list[sp.Expr] | None:
    """With g = g1 - g2 and h = h1 - h2 > 0, the formula g is positive if g1/g2 is at least h1/h2."""
    tops = [numerator(each, signed=True) for each in (formula, positive)]
    if len(tops[0]) == len(tops[1]) and tops[0].as_expr() == tops[1].as_expr():
        return [readable(formula)]
    if len(tops[0]) * len(tops[1]) > _MOST_PRODUCTS:
        return None
    g, h = (ratio.numer for ratio in products([top.as_expr() for top in tops]))
    (g1, g2), (h1, h2) = sides(g), sides(h)
    excess = g1 * h2 - g2 * h1
    if all(polynomial_sign(side) == 1 for side in (g1, g2, h1, h2)) and (
        not excess or polynomial_sign(excess) == 1
    ):
        return [h.as_expr(), excess.as_expr()] if excess else [h.as_expr()]
    return None


def by_means(goal: Boolean, substitution: Substitution) -> Proof | None:
    """As u + v >= 2 sqrt(u v), pairs of positive terms may outweigh the negative ones, with some to spare."""
    if not isinstance(goal, sp.Rel) or isinstance(goal, sp.Eq | sp.Ne):
        return None
    difference = gap(goal).xreplace(substitution.change)
    plus, minus = sides(numerator(difference, signed=True))
    if polynomial_sign(plus) != 1 or polynomial_sign(minus) != 1 or len(plus) * len(minus) > _MOST_PRODUCTS:
        return None
    spare = {powers: Fraction(int(coefficient)) for powers, coefficient in plus.items()}
    for middle, coefficient in minus.items():
        needed = Fraction(int(coefficient), 2)
        for first in spare:
            second = tuple(2 * m - k for m, k in zip(middle, first, strict=True))
            if used := min(needed, spare[first], spare.get(second, Fraction(0))):
                spare[first] -= used
                spare[second] -= used
                needed -= used
        if needed:
            return None
    if goal.rel_op in "<>" and not any(spare.values()):
        return None
    formulas = {"what is not negative": readable(difference)}
    return Proof(substitutions=substitution.change, theorem=MEANS, formulas=formulas)


def by_evidence(shown: Sequence[sp.Expr], change: State) -> Proof:
    conditions = {f"condition {k}": formula for k, formula in enumerate(shown, 1)}
    return Proof(conditions=conditions, substitutions=change, theorem=SIGNS)
