"""Whether some real numbers meet a list of conditions.

Symbols are positive, unless they are listed as `nonnegative` or as `signed`. A comparison, and its
opposite too, is false where one of its sides has no real value: so a proof is about the other points.
"""

from collections.abc import Collection, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any

import sympy as sp
from sympy.logic.boolalg import Boolean, BooleanAtom

from epicheck.proving.algebra.budget import SOLVER_EFFORT, current
from epicheck.proving.algebra.smtlib import Script
from epicheck.proving.algebra.solver import solve
from epilib import limits
from epilib.core.cache import recall
from epilib.core.model import State
from epilib.core.precise import NoValue, Point, calculate, holds_between, mp
from epilib.errors import TimedOut, Undecided

DECISION = "a decision procedure for polynomial inequalities (z3)"
_TIE = 1e-45  # the relative gap at which two numbers are equal
_SHORT = 1, 2, 3, 4, 6, 8  # the numbers of digits that are tried for an example


def example(
    conditions: Sequence[Boolean],
    *,
    nonnegative: Collection[sp.Symbol] = (),
    signed: Collection[sp.Symbol] = (),
    effort: int = SOLVER_EFFORT,
) -> State | None:
    """Values that meet every condition, or None if it is proved that there are none. Else `Undecided`.

    The values are rational and short where that is possible, and have 60 digits where it is not.
    """
    script = Script(nonnegative, signed)
    verdict, values = _solve(script.text(conditions), effort)
    if verdict == "unsat":
        return None
    if verdict != "sat":
        raise Undecided("z3 did not decide it within its limit")
    symbols = sorted(sp.Tuple(*conditions).free_symbols, key=str)
    point = {x: _number(values.get(script.names.get(x, ""), "1")) for x in symbols}
    if not all(holds(condition, point) for condition in conditions):
        raise Undecided("z3 knows too little of the functions in it")
    return shortened(point, conditions)


def impossible(
    conditions: Sequence[Boolean],
    *,
    nonnegative: Collection[sp.Symbol] = (),
    signed: Collection[sp.Symbol] = (),
    effort: int = SOLVER_EFFORT,
) -> bool:
    """True if z3 shows that nothing meets all the conditions. False proves nothing."""
    return _solve(Script(nonnegative, signed).text(conditions), effort)[0] == "unsat"


@lru_cache(maxsize=1000)
def _answers(script: str, effort: int) -> dict[object, object]:
    return {}


def _solve(script: str, effort: int) -> tuple[str, dict[str, str]]:
    """If z3's process ended without an answer, the next check asks again."""

    def ask() -> tuple[str, dict[str, str]]:
        if answer := solve(script, effort, limits.SOLVER_SECONDS * max(1, effort / SOLVER_EFFORT)):
            return answer
        raise TimedOut("z3 ended without an answer")

    answer: tuple[str, dict[str, str]] = "unknown", {}
    with suppress(TimedOut):
        answer = recall(_answers(script, effort), solve, ask)
    if answer[0] == "unknown":
        current().solver_steps -= effort
    return answer


def _number(text: str) -> sp.Expr:
    return sp.Float(text.removesuffix("?"), mp.dps) if text.endswith("?") else sp.Rational(text)


def holds(condition: Boolean, point: Point) -> bool:
    """Whether a condition is true at a point, in 60-digit arithmetic."""
    if isinstance(condition, bool | BooleanAtom):
        return bool(condition)
    if isinstance(condition, sp.And | sp.Or):
        return (all if isinstance(condition, sp.And) else any)(holds(part, point) for part in condition.args)
    if not isinstance(condition, sp.Rel):
        return holds(condition.to_nnf(simplify=False), point)
    try:
        left, right = calculate(condition.lhs, point), calculate(condition.rhs, point)
    except NoValue:
        return False
    return holds_between(condition, left, right, _TIE)


def rounded(value: Any, digits: int) -> sp.Rational:
    return sp.Rational(f"{float(value):.{digits}g}")


def shortened(point: State, conditions: Sequence[Boolean]) -> State:
    """The point with each value in turn rounded to as few digits as keep the conditions true."""
    point = dict(point)
    for x, value in point.items():
        affected = [condition for condition in conditions if sp.sympify(condition).has(x)]
        for short in (rounded(value, digits) for digits in _SHORT):
            if short == value or all(holds(condition, point | {x: short}) for condition in affected):
                point[x] = short
                break
    return point
