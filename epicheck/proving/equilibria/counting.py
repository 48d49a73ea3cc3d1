"""Conditions on the parameters under which a support has some endemic state, or a given number of them."""

import re
from dataclasses import dataclass, field

import sympy as sp
from sympy.logic.boolalg import Boolean

from epicheck.proving.algebra.assumptions import Assumptions
from epicheck.proving.algebra.signs import compare, fraction, length, numerator, opposite, substituted
from epicheck.proving.equilibria.balance import Support
from epicheck.proving.equilibria.scalar import Reduction, reduction
from epicheck.proving.problem.restating import real_roots, restated
from epicheck.proving.problem.setting import Setting

_SIDE_EFFORT = 50_000
_MOST_TERMS = 200
_ONE_CHANGE = re.compile(r"-*\??\+*|\+*\??-*")  # in signs, of which one at the change may be unknown


@dataclass(frozen=True)
class Counts:
    """Each condition is enough for what it is listed under. The plainest come first."""

    some: list[Boolean] = field(default_factory=list)
    exactly: dict[int, list[Boolean]] = field(default_factory=dict)


def reduced(setting: Setting, support: Support) -> Reduction | None:
    return reduction(support, setting.balance.infected, setting.domain)


def is_chance_tie(setting: Setting, support: Support) -> bool:
    """Whether a support needs an equation between parameters, such as R1 = R2, that no condition states."""
    found = reduced(setting, support)
    if not found or len(found.coefficients) != 1:
        return False
    return not all(case.prove(compare(found.equation, "=="), 0) for case in setting.cases)


def counts(setting: Setting, support: Support, on_state: Boolean = sp.true) -> Counts:
    """Of the states of a support that meet a condition on the bare compartments."""
    found = reduced(setting, support)
    if not found or not found.is_plain or not found.coefficients:
        return Counts()
    if len(found.coefficients) == 1:  # an equation between parameters, as when two strains tie
        return Counts([], {} if found.pivots else {0: [compare(found.equation, "!=")]})
    if len(found.coefficients) == 2:
        return _of_closed_form(found, on_state, setting.domain)
    if on_state != sp.true:
        return Counts()

    def product(x: sp.Expr, y: sp.Expr, operator: str) -> sp.Rel:
        return compare(_product(x, y, setting.domain), operator)

    rest = sp.And(*(compare(each, ">") for each in found.conditions))
    lowest, *middle, highest = found.coefficients
    crossing = product(lowest, highest, "<")  # the equation has opposite signs at 0 and far out
    from_zero = compare(lowest, "==") & product(middle[0], highest, "<")
    if len(middle) > 1:
        return Counts([rest & crossing, rest & from_zero])
    (b,) = middle
    discriminant, turning = b**2 - 4 * lowest * highest, product(b, highest, "<")
    linear = compare(highest, "==") & product(lowest, b, "<")
    one = [rest & c for c in (crossing, from_zero, linear, turning & compare(discriminant, "=="))]
    two = [rest & product(lowest, highest, ">") & turning & compare(discriminant, ">")]
    return Counts(one + two, {1: one, 2: two})


def _product(x: sp.Expr, y: sp.Expr, domain: Assumptions) -> sp.Expr:
    """What has the sign of x y."""
    return sp.Mul(domain.sign(x) or x, domain.sign(y) or y)


def _of_closed_form(found: Reduction, on_state: Boolean, domain: Assumptions) -> Counts:
    b, a = found.coefficients
    root = {found.unknown: -b / a}
    positive = [-_product(a, b, domain)]
    positive += [numerator(each.xreplace(root), signed=True).as_expr() for each in found.conditions]
    exists = sp.And(*(restated(compare(each, ">"), domain) for each in positive if domain.sign(each) != 1))
    if on_state != sp.true:
        there = substituted(on_state, {x: value.xreplace(root) for x, value in found.state.items()} | root)
        exists &= restated(sp.And(there, *real_roots(there)), domain)
    if found.pivots:
        return Counts([exists])
    regular = sp.true if domain.sign(a) or domain.sign(b) else compare(a, "!=") | compare(b, "!=")
    return Counts([exists], {0: [regular & opposite(exists)], 1: [exists]})


def slope(setting: Setting, support: Support) -> sp.Expr | None:
    """The derivative of the one equation, in the compartments. Neighbouring states give it opposite signs."""
    found = reduced(setting, support)
    if not found or len(found.coefficients) in (1, 2):
        return None
    return found.equation.diff(found.unknown).xreplace({found.unknown: found.meaning})


def at_most_one(setting: Setting, support: Support, case: Assumptions, effort: int = _SIDE_EFFORT) -> str:
    """Why a support has no two states for the same parameters, or "" if that is not shown."""
    found = reduced(setting, support)
    if not found or not found.equation.has(found.unknown):
        return ""
    if not all(_is_regular(pair, found, case) for pair in found.pivots):
        return ""
    u, a = found.unknown, found.coefficients
    if len(a) == 2:
        return "the equation is linear, so it has one root at most" if _is_regular(a, found, case) else ""
    signs = "".join("?+-"[case.sign(coefficient)] for coefficient in a if coefficient != 0)
    if _ONE_CHANGE.fullmatch(signs) and signs.strip("?"):
        return "the coefficients change sign once at most, so by Descartes' rule no two roots are positive"
    if len(a) == 3 and case.prove(compare(_product(a[0], a[2], setting.domain), "<"), 0):
        return "the equation is a quadratic whose roots have a negative product, so one is positive"
    if length(found.equation) > _MOST_TERMS:
        return ""
    derivative, at_root = found.equation.diff(u), (compare(found.equation, "=="),)
    for assumed in setting.base.given(at_root, [u]), case.given(at_root, [u]):
        if any(assumed.prove(compare(derivative, operator), effort) for operator in "><"):
            return "the equation has a slope of one sign at all its positive roots, so it has one at most"
    return ""


def _is_regular(pair: tuple[sp.Expr, sp.Expr] | list[sp.Expr], found: Reduction, case: Assumptions) -> bool:
    """Whether a x + b = 0 is never 0 = 0."""
    tops = [fraction(part).numer.as_expr() for part in pair]
    return bool(
        case.given((), [found.unknown]).prove(sp.Or(*(compare(top, "!=") for top in tops)), _SIDE_EFFORT)
    )
