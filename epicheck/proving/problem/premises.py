"""What may be assumed in a proof about solutions, and what follows from it."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, wraps
from itertools import islice
from typing import TypeVar

import sympy as sp
from sympy.logic.boolalg import Boolean

from epicheck.proving.algebra import reals
from epicheck.proving.algebra.assumptions import Assumptions, examples
from epicheck.proving.algebra.budget import GLANCE, portion, recalled
from epicheck.proving.algebra.sampling import BRIEF
from epicheck.proving.algebra.signs import compare, evident_sign, fraction, substituted
from epicheck.proving.problem.problems import Problem
from epilib import limits
from epilib.core.model import Model, State
from epilib.errors import Undecided

Value = TypeVar("Value")

_ANY = {-1, 0, 1}
_MEANINGS = {">": {1}, ">=": {0, 1}, "<": {-1}, "<=": {-1, 0}, "==": {0}, "!=": {-1, 1}}


@dataclass(frozen=True)
class Premises:
    """Conditions on parameters and states. Symbols are positive, unless they are `nonnegative`.

    Most steps of a proof need only the first kind of condition, and are found much sooner without the rest.
    """

    model: Model
    bounds: tuple[Boolean, ...] = ()  # the domain and the region
    equations: tuple[Boolean, ...] = ()  # of an equilibrium, or of R0 = 1
    stated: tuple[Boolean, ...] = ()  # the paper's own
    nonnegative: frozenset[sp.Symbol] = frozenset()

    @property
    def conditions(self) -> list[Boolean]:
        return [*self.bounds, *self.equations, *self.stated]

    def given(self, *bounds: Boolean) -> Premises:
        return replace(self, bounds=(*self.bounds, *bounds))

    def solving(self, *equations: Boolean) -> Premises:
        return replace(self, equations=(*self.equations, *equations))

    def with_zero(self, symbols: Iterable[sp.Symbol]) -> Premises:
        """These symbols may be 0."""
        return replace(self, nonnegative=self.nonnegative.union(symbols))

    def with_positive(self, formulas: Iterable[sp.Expr]) -> Premises:
        listed = sorted(formulas, key=sp.default_sort_key)
        narrowed = replace(self, nonnegative=self.nonnegative.difference(listed))
        return narrowed.given(*(compare(formula, ">") for formula in listed if not formula.is_Symbol))

    def without(self, symbols: Iterable[sp.Symbol]) -> Premises:
        """Without the conditions on these symbols, which are then just positive."""
        freed = frozenset(symbols)
        bounds, equations, stated = (tuple(c for c in kind if not c.has(*freed)) for kind in self._kinds)
        return Premises(self.model, bounds, equations, stated, self.nonnegative - freed)

    def at(self, values: State) -> Premises:
        """The premises once some symbols have been given values."""
        bounds, equations, stated = (tuple(substituted(c, values) for c in kind) for kind in self._kinds)
        signs = (compare(value, ">=" if x in self.nonnegative else ">") for x, value in values.items())
        return Premises(self.model, (*bounds, *signs), equations, stated, self.nonnegative)

    @property
    def _kinds(self) -> tuple[tuple[Boolean, ...], ...]:
        return self.bounds, self.equations, self.stated

    def imply(self, formula: sp.Expr, operator: str) -> bool:
        """True if it is proved that the formula compares so with 0. False proves nothing."""
        if formula.has(sp.nan, sp.zoo):
            return False
        allowed, goal = _MEANINGS[operator], compare(formula, operator)
        for signs in self._signs_as_written, self._signs_multiplied_out:
            possible = signs(formula)
            if possible <= allowed:
                return True
            if possible.isdisjoint(allowed):
                return False
        if not self.equations and not self.stated:
            return self.exclude(goal.negated)
        if reals.impossible([*self.bounds, goal.negated], nonnegative=self.nonnegative, effort=GLANCE):
            return True
        positive = self.nonnegative.isdisjoint(formula.free_symbols)
        if positive and self._has_equilibrium:
            return self._by_substitutions(goal)
        with suppress(Undecided):
            conditions = [*self.conditions, goal.negated]
            return reals.example(conditions, nonnegative=self.nonnegative, effort=GLANCE) is None
        return (positive and self._by_substitutions(goal)) or self.exclude(goal.negated)

    @property
    def _has_equilibrium(self) -> bool:
        """Whether the equations of an equilibrium are assumed. z3 is slow to solve several."""
        return sum(isinstance(equation, sp.Eq) for equation in self.equations) > 1

    def _by_substitutions(self, goal: sp.Rel) -> bool:
        """Solve the equations for some of the symbols, and read the sign."""
        positive = self.without(self.nonnegative)
        tiers = dict.fromkeys([replace(positive, stated=()), positive])
        return bool(_briefly(lambda: any(all(c.prove(goal) for c in tier._cases(goal)) for tier in tiers)))

    def show_plainly(self, formula: sp.Expr, operator: str) -> bool:
        """Whether the comparison with 0 follows from the signs of the formula's parts."""
        return self._signs_as_written(formula) <= _MEANINGS[operator]

    def _signs_as_written(self, formula: sp.Expr) -> set[int]:
        """The signs that a formula can have, to judge by those of its parts."""
        if formula.is_Rational:
            return {int(sp.sign(formula))}
        if formula in self._known_signs:
            return self._known_signs[formula]
        if formula.is_Symbol or isinstance(formula, sp.exp):
            return {0, 1} if formula in self.nonnegative else {1}
        if isinstance(formula, sp.Piecewise):
            return set().union(*(self._signs_as_written(piece) for piece, _ in formula.args))
        if formula.is_Pow and formula.exp.is_Integer:
            base = self._signs_as_written(formula.base) - ({0} if formula.exp < 0 else set())
            return {sign ** abs(int(formula.exp)) for sign in base} or _ANY
        parts = [self._signs_as_written(part) for part in formula.args if formula.is_Add or formula.is_Mul]
        if formula.is_Mul:
            found = {1}
            for part in parts:
                found = {first * second for first in found for second in part}
            return found
        for side in (1, -1) if formula.is_Add else ():
            if all(-side not in part for part in parts):
                return {side} if {side} in parts else {side, 0}
        return _ANY

    @cached_property
    def _known_signs(self) -> dict[sp.Expr, set[int]]:
        """What the conditions say outright, as of 1 - p."""
        known: dict[sp.Expr, set[int]] = {}
        for condition in (c for c in self.conditions if isinstance(c, sp.Rel)):
            difference, signs = condition.lhs - condition.rhs, _MEANINGS[condition.rel_op]
            for side in (1, -1) if not difference.is_Atom and not (-difference).is_Atom else ():
                known[side * difference] = known.get(side * difference, _ANY) & {side * s for s in signs}
        return known

    def _signs_multiplied_out(self, formula: sp.Expr) -> set[int]:
        ratio = fraction(formula)
        if not ratio:
            return {0}
        sign = evident_sign(formula)
        if not sign or any(not atom.is_Symbol and atom.has(*self.nonnegative) for atom in ratio.ring.symbols):
            return _ANY
        least = ratio.numer.as_expr().xreplace(dict.fromkeys(self.nonnegative, sp.S.Zero))
        return {sign, 0} if least == 0 else {sign}

    def exclude(self, *conditions: Boolean) -> bool:
        """True if z3 proves that these conditions cannot be met as well."""
        return reals.impossible([*self.conditions, *conditions], nonnegative=self.nonnegative)

    def _symbols(self, *more: Boolean) -> set[sp.Symbol]:
        return sp.Tuple(*self.conditions, *more).free_symbols | set(self.model.parameters)

    def _cases(self, goal: Boolean) -> list[Assumptions]:
        """The premises, for positive symbols only."""
        symbols = frozenset(self._symbols(goal))
        cases = [Assumptions(symbols, states=symbols.difference(self.model.parameters))]
        for kind in self.equations, self.bounds, self.stated:
            cases = [narrower for case in cases for narrower in case.where(sp.And(*kind))]
        return cases

    def samples(self, condition: Boolean = sp.true, count: int = 1) -> list[State]:
        """Some exact values that meet the premises and a condition: solve the equations, and search."""
        conditions = [*self.conditions, condition]
        equations = tuple(c for c in conditions if isinstance(c, sp.Eq))
        others = sp.And(*(c for c in conditions if c not in equations))

        def search() -> list[State]:
            cases = Premises(self.model, equations=equations)._cases(others)
            return list(islice((point for case in cases for point in case.meeting(others, BRIEF)), count))

        return [reals.shortened(point, conditions) for point in _briefly(search) or []]

    def example(self, condition: Boolean = sp.true, first: Iterable[State] = ()) -> State | None:
        """Values of every parameter that meet the premises and a condition. None is no proof."""
        conditions, symbols = [*self.conditions, condition], sorted(self._symbols(condition), key=str)
        own = (point for point in first if point.keys() >= set(symbols))
        found = next((point for point in own if all(reals.holds(c, point) for c in conditions)), None)
        if found is None:
            found = self._positive_example(condition)
        if found is None and not self.nonnegative.isdisjoint(symbols):
            with suppress(Undecided):
                found = reals.example(conditions, nonnegative=self.nonnegative, effort=GLANCE)
        return None if found is None else {x: found.get(x, sp.S.One) for x in symbols}

    def _positive_example(self, condition: Boolean) -> State | None:
        conditions = [*self.conditions, condition]
        with suppress(Undecided):
            found = reals.example(conditions, effort=GLANCE)
            if found is None or all(value.is_Rational for value in found.values()):
                return found

        found = next(iter(self.samples(condition)), None)
        found = found or _briefly(lambda: next(examples(self._cases(condition), condition), None))
        return found and reals.shortened(found, conditions)

    def can_be_met(self) -> bool:
        return bool(self._has_equilibrium and self.samples()) or self.example() is not None

    def require_consistency(self) -> None:
        """Anything follows from a contradiction, so every proof starts here."""
        if not self.can_be_met():
            raise Undecided("no values were found that meet the conditions, which may contradict one another")


def _briefly(work: Callable[[], Value]) -> Value | None:
    """A change of variables can swell a formula beyond all use."""
    with suppress(Undecided), portion():
        return limits.within(limits.CLOSED_FORM_SECONDS, "a change of variables", work)
    return None


def per_system(derive: Callable[[Problem], Value]) -> Callable[[Problem], Value]:
    """Derive something without the conditions on R0 or on states, once for all claims that share the rest."""

    @wraps(derive)
    def recall(problem: Problem) -> Value:
        parameters, cache = set(problem.model.parameters), problem.model.cache
        when = tuple(condition for condition in problem.when if condition.free_symbols <= parameters)
        key = derive, when, problem.domain, problem.feasible, tuple(problem.disease_free.items())
        return recalled(cache, key, lambda: derive(replace(problem, when=when)))

    return recall
