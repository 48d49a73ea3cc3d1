"""What is assumed of some positive symbols: what follows from it, and values that meet it."""

from __future__ import annotations

import operator
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial, reduce

import sympy as sp
from sympy.logic.boolalg import Boolean

from epicheck.proving.algebra import reals
from epicheck.proving.algebra.budget import SOLVER_EFFORT, TooLong, affordable, remembered
from epicheck.proving.algebra.positivity import by_evidence, by_means, evidence
from epicheck.proving.algebra.sampling import BRIEF, QUICK, Score, suspects
from epicheck.proving.algebra.signs import evident_sign, length, opposite, substituted
from epicheck.proving.algebra.substitutions import VARIANTS, Case, Substitution, cases, extended
from epicheck.results import Proof
from epilib.core.model import State
from epilib.core.precise import NoValue, evaluate, mp
from epilib.errors import Undecided

_LONG = 400  # terms in a condition that is left, beyond which no other change of variables is tried
_DIGITS = 2, 4, 10
_MOST_MISSES = 6  # after which the floats are taken to show only rounding error


@dataclass(frozen=True)
class Assumptions:
    """Conditions in layers, so that the work on the earlier layers is shared by many claims."""

    symbols: frozenset[sp.Symbol]  # all that a goal may hold
    layers: tuple[Case, ...] = ()
    states: frozenset[sp.Symbol] = frozenset()  # the symbols that are compartments

    def given(self, case: Case, states: Iterable[sp.Symbol] = ()) -> Assumptions:
        """These assumptions and some more, each `g > 0` or `g = 0`."""
        added = frozenset(states)
        symbols = self.symbols | added | sp.Tuple(*case).free_symbols
        return Assumptions(symbols, (*self.layers, case) if case else self.layers, self.states | added)

    def where(self, condition: Boolean) -> list[Assumptions]:
        """The cases in which a condition holds too, less those that evidently cannot occur."""
        return [each for each in map(self.given, cases(condition)) if not each.substitution().empty]

    @property
    def conditions(self) -> Case:
        return sum(self.layers, ())

    def substitution(self, variant: int = 0) -> Substitution:
        return _substitution(self, variant)

    def substitutions(self) -> Iterator[Substitution]:
        """The changes of variable that are worth trying."""
        seen = []
        for variant in range(VARIANTS if self.layers else 1):
            if (substitution := self.substitution(variant)) not in seen:
                seen.append(substitution)
                yield substitution
            try:
                if substitution.swells or any(length(c.lhs) > _LONG for c in substitution.left):
                    return
            except TooLong:
                return

    def sign(self, formula: sp.Expr) -> int:
        """1 or -1 if the first change of variables shows that sign. Else 0."""
        change = self.substitution().change
        return evident_sign(formula) or (evident_sign(formula.xreplace(change)) if change else 0)

    def prove(self, goal: Boolean, effort: int = SOLVER_EFFORT) -> Proof | None:
        """A proof by signs or else, with some `effort`, by z3. None refutes nothing."""
        return _prove(self, goal, affordable(effort))

    def example(self, condition: Boolean = sp.true, effort: int = SOLVER_EFFORT) -> State | None:
        """Exact values that meet a condition too, or None if it is proved that none do. Else `Undecided`."""
        return _example(self, condition, affordable(effort))

    def meeting(self, condition: Boolean, effort: tuple[int, int] = QUICK) -> Iterator[State]:
        """Such exact values as a search finds that meet a condition too."""
        return self.search(lambda draws: draws.margin(condition), partial(reals.holds, condition), effort)

    def search(
        self, score: Score, confirm: Callable[[State], bool], effort: tuple[int, int]
    ) -> Iterator[State]:
        """Exact values that meet the assumptions and are confirmed, near to where floats score well."""
        misses = 0
        for values in suspects(self.substitution(), self.symbols, score, effort):
            nearby = ({x: reals.rounded(value, digits) for x, value in values.items()} for digits in _DIGITS)
            confirmed = (point for point in map(self.located, nearby) if point is not None and confirm(point))
            if (point := next(confirmed, None)) is not None:
                yield point
            elif (misses := misses + 1) == _MOST_MISSES:
                return

    def located(self, values: State) -> State | None:
        """The point that the first substitution gives for its free symbols, if it meets the assumptions."""
        change, values = self.substitution().change, defaultdict(lambda: sp.S.One, values)
        try:
            point = {x: _value(change.get(x, x), values) for x in self.symbols}
        except (NoValue, ZeroDivisionError):
            return None
        positive = all(value > 0 for value in point.values())
        return point if positive and all(reals.holds(c, point) for c in self.conditions) else None


def examples(
    cases: Iterable[Assumptions], condition: Boolean = sp.true, effort: int = SOLVER_EFFORT
) -> Iterator[State]:
    """A point for each case in which one is found."""
    for case in cases:
        with suppress(Undecided):
            if (point := case.example(condition, effort)) is not None:
                yield point


def _value(formula: sp.Expr, values: State) -> sp.Expr:
    """Exact if it is rational, and else to 60 digits."""

    def exact(part: sp.Expr) -> Fraction:
        part = values[part] if part.is_Symbol else part
        if part.is_Rational:
            return Fraction(part.p, part.q)
        if part.is_Add or part.is_Mul:
            return reduce(operator.add if part.is_Add else operator.mul, map(exact, part.args))
        if part.is_Pow and part.exp.is_Integer:
            return exact(part.base) ** int(part.exp)
        raise ValueError(part)

    try:
        return sp.Rational(exact(formula))
    except ValueError:
        return sp.Float(evaluate(formula, values).full, mp.dps)


@remembered
def _substitution(assumed: Assumptions, variant: int) -> Substitution:
    if not assumed.layers:
        return Substitution()
    earlier = replace(assumed, layers=assumed.layers[:-1]).substitution(variant)
    return extended(earlier, assumed.layers[-1], assumed.symbols, assumed.states, variant)


@remembered
def _prove(assumed: Assumptions, goal: Boolean, effort: int) -> Proof | None:
    if (shown := evidence(goal, Substitution())) is not None:
        return by_evidence(shown, {})
    for k, substitution in enumerate(assumed.substitutions()):
        if (shown := evidence(goal, substitution)) is not None:
            return by_evidence(shown, substitution.change)
        if k == 0 and next(assumed.meeting(opposite(goal)), None) is not None:
            return None
    with suppress(Undecided):
        if proof := by_means(goal, assumed.substitution()):
            return proof
        if effort and _solved(assumed, opposite(goal), effort) is None:
            return Proof(theorem=reals.DECISION)
    return None


@remembered
def _example(assumed: Assumptions, condition: Boolean, effort: int) -> State | None:
    if (point := next(assumed.meeting(condition), None)) is not None:
        return point
    if _prove(assumed, opposite(condition), 0):
        return None
    if (point := next(assumed.meeting(condition, BRIEF), None)) is not None:
        return point
    if not effort:
        raise Undecided("no values were found by sampling")
    return _solved(assumed, condition, effort)


def _solved(assumed: Assumptions, condition: Boolean, effort: int) -> State | None:
    """Ask z3: after the change of variables, with fewer unknowns, and as it stands, with lower degrees."""
    change, left = assumed.substitution().change, assumed.substitution().left
    with suppress(Undecided):
        if change:
            values = reals.example([*left, substituted(condition, change)], effort=effort)
            if values is None:
                return None
            if (point := assumed.located(values)) and reals.holds(condition, point):
                return point
    values = reals.example([*assumed.conditions, condition], effort=effort)
    return None if values is None else dict.fromkeys(assumed.symbols, sp.S.One) | values
