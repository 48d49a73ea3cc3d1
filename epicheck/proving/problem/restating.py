"""Comparisons that hold a root, a maximum or R0, restated as comparisons of ratios of polynomials.

What is restated is equivalent wherever the roots are real.
"""

from collections.abc import Callable, Sequence

import sympy as sp
from sympy.logic.boolalg import Boolean

from epicheck.proving.algebra.assumptions import Assumptions
from epicheck.proving.algebra.budget import remembered
from epicheck.proving.algebra.matrices import leading_minors
from epicheck.proving.algebra.signs import (
    coefficients_in,
    compare,
    evident_sign,
    fraction,
    gap,
    opposite,
    polynomial_sign,
    substituted,
)
from epicheck.proving.problem.problems import THRESHOLD, Problem
from epilib.deriving.algebra import blocks
from epilib.deriving.generation import split
from epilib.errors import EpilibError, Undecided

Minors = Sequence[sp.Expr]

_ROOT = sp.Dummy("root")
_SIMPLIFYING_EFFORT = 30_000


def without_threshold(problem: Problem, condition: sp.Rel) -> Boolean:
    """A comparison with THRESHOLD written out.

    With no closed form, R0 < c says that the leading minors of V - F/c are positive, in each irreducible
    block. At R0 = c the determinant of a block is 0, and its other minors are still positive.
    """
    if not condition.has(THRESHOLD):
        return condition
    if problem.r0 is not None:
        return substituted(condition, {THRESHOLD: problem.r0})
    if condition.rhs == THRESHOLD:
        condition = condition.reversed
    bound = condition.rhs
    if condition.lhs != THRESHOLD or bound.has(THRESHOLD) or evident_sign(bound) != 1:
        raise Undecided("R0 has no closed form, so it can only be compared with something positive")
    try:
        generation = split(problem.model)
    except EpilibError as error:
        raise Undecided(str(error)) from error
    decay = (generation.V - generation.F / bound).xreplace(problem.disease_free)
    minors = [leading_minors(decay.extract(block, block)) for block in blocks(decay)]
    return by_minors(minors, condition.rel_op, lambda minor: evident_sign(minor) == 1)


def by_minors(minors: Sequence[Minors], operator: str, is_positive: Callable[..., bool]) -> Boolean:
    """The comparison of R0 with its bound, from the leading minors of each block."""
    proper = [compare(minor, ">") for each in minors for minor in each[:-1] if not is_positive(minor)]
    whole = [each[-1] for each in minors if not is_positive(each[-1])]
    below, at_most = (sp.And(*proper, *(compare(minor, sign) for minor in whole)) for sign in (">", ">="))
    equal = at_most & sp.Or(*(compare(minor, "==") for minor in whole))
    meanings = {"<": below, "<=": at_most, ">": opposite(at_most), ">=": opposite(below), "==": equal}
    return meanings.get(operator, opposite(equal))


def real_roots(condition: Boolean) -> list[sp.Rel]:
    """What must hold for the roots in a condition to be real, unless that is evident. See `_by_cases` too."""
    outside = sp.Tuple(condition).xreplace({cases: sp.Dummy() for cases in condition.atoms(sp.Piecewise)})
    bases = sorted({power.base for power in _roots(outside)}, key=sp.default_sort_key)
    return [compare(base, ">=") for base in bases if not _plainly_not_negative(base)]


def _plainly_not_negative(formula: sp.Expr) -> bool:
    if formula.is_Pow and formula.exp.is_even:
        return True
    if (formula.is_Add or formula.is_Mul) and all(map(_plainly_not_negative, formula.args)):
        return True
    return evident_sign(formula) == 1


def _roots(formula: sp.Basic) -> list[sp.Pow]:
    return [power for power in formula.atoms(sp.Pow) if power.exp.is_Rational and not power.exp.is_Integer]


@remembered
def restated(condition: Boolean, assumed: Assumptions) -> Boolean:
    """The condition without its roots, maxima and minima. The assumptions serve to keep it short."""
    if isinstance(condition, sp.And | sp.Or):
        return condition.func(*(restated(part, assumed) for part in condition.args))
    if not isinstance(condition, sp.Rel):
        return condition
    formula, operator = gap(condition), condition.rel_op.replace("<", ">")
    if formula.is_Rational:
        return sp.Rel(formula, 0, operator)
    if switches := sorted(formula.atoms(sp.Piecewise), key=sp.default_sort_key):
        return restated(_by_cases(formula, operator, switches[-1]), assumed)
    if extremes := sorted(formula.atoms(sp.Max, sp.Min, sp.Abs), key=sp.default_sort_key):
        return restated(_by_pieces(formula, operator, extremes[0]), assumed)
    roots = _roots(formula)
    outer = [root for root in roots if not any(other.base.has(root) for other in roots)]
    if not outer:
        return compare(formula, operator)
    simpler = _without_root(formula, operator, min(outer, key=sp.default_sort_key), assumed)
    return condition if simpler is None else restated(simpler, assumed)


def _by_cases(formula: sp.Expr, operator: str, switch: sp.Piecewise) -> Boolean:
    """A root need be real only in the case that is taken."""
    passed: list[Boolean] = []
    options = []
    for piece, applies in switch.args:
        there = compare(formula.xreplace({switch: piece}), operator)
        options.append(sp.And(*passed, applies, there, *real_roots(there)))
        passed.append(sp.Not(applies).to_nnf(simplify=False))
    return sp.Or(*options)


def _by_pieces(formula: sp.Expr, operator: str, extreme: sp.Expr) -> Boolean:
    pieces = (extreme.args[0], -extreme.args[0]) if isinstance(extreme, sp.Abs) else extreme.args
    direction = -1 if isinstance(extreme, sp.Min) else 1
    each = [formula.xreplace({extreme: piece}) for piece in pieces]
    slope = formula.xreplace({extreme: _ROOT}).diff(_ROOT)
    if slope.is_Rational and slope and operator in (">", ">="):  # the formula is itself a maximum or minimum
        return (sp.Or if slope * direction > 0 else sp.And)(*(compare(one, operator) for one in each))
    taken = [
        [compare(direction * (piece - other), ">=") for other in pieces if other != piece] for piece in pieces
    ]
    return sp.Or(
        *(sp.And(*is_taken, compare(one, operator)) for is_taken, one in zip(taken, each, strict=True))
    )


def _without_root(formula: sp.Expr, operator: str, root: sp.Pow, assumed: Assumptions) -> Boolean | None:
    """Write the formula as a + b * root, and compare the powers of a and of b * root."""
    base, order = root.base, root.exp.q
    powers = {p: _ROOT**p.exp.p for p in _roots(formula) if (p.base, p.exp.q) == (base, order)}
    ratio = fraction(formula.xreplace(powers))
    top = ratio.numer * (polynomial_sign(ratio.denom) or ratio.denom)
    if any(atom.has(_ROOT) and atom != _ROOT for atom in top.ring.symbols):
        return None
    parts = [sp.S.Zero] * order
    for power, coefficient in enumerate(coefficients_in(top, _ROOT)):
        parts[power % order] += coefficient * base ** (power // order)
    a, b, *higher = parts
    if any(higher) or (order > 2 and order % 2 == 0):
        return None
    if b == 0:
        return compare(a, operator)
    if order % 2:
        return compare(a**order + b**order * base, operator)
    excess = b**2 * base - a**2
    if direction := assumed.sign(b):
        opposed = assumed.sign(a) == -direction
        aided = [] if opposed else assumed.where(restated(compare(direction * a, ">="), assumed))
        if all(case.prove(compare(excess, ">"), _SIMPLIFYING_EFFORT) for case in aided):
            return compare(direction * excess, operator)
    equal = compare(excess, "==") & compare(-a * b, ">=")
    if operator in ("==", "!="):
        return equal if operator == "==" else opposite(equal)
    return _sum_is_positive(a, b, excess) if operator == ">" else opposite(_sum_is_positive(-a, -b, excess))


def _sum_is_positive(a: sp.Expr, b: sp.Expr, excess: sp.Expr) -> Boolean:
    """When a + b * root > 0, where the excess is (b * root)^2 - a^2."""
    a_positive, b_positive = compare(a, ">"), compare(b, ">")
    if sign := evident_sign(b):
        return a_positive | compare(excess, ">") if sign == 1 else a_positive & compare(-excess, ">")
    return (
        (a_positive & b_positive) | (a_positive & compare(-excess, ">")) | (b_positive & compare(excess, ">"))
    )
