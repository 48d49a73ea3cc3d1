"""Changes of variable after which an assumption says only that a symbol is positive.

`R0 > 1` becomes `beta = (1 + z) * ...` with z > 0, and an equation is solved for whichever symbol it
makes a ratio of positive terms. Every substitution reaches all the values that the assumption allows.
"""

from collections.abc import Callable, Iterator, Sequence, Set
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial
from itertools import chain, count, islice, product

import sympy as sp
from sympy.logic.boolalg import Boolean, BooleanAtom
from sympy.polys.rings import PolyElement

from epicheck.proving.algebra.budget import TERM, TooLong, portion, spend
from epicheck.proving.algebra.products import factors
from epicheck.proving.algebra.signs import (
    compare,
    gap,
    length,
    linear_parts,
    lowest_terms,
    numerator,
    plain_places,
    polynomial_sign,
    sides,
    substituted,
)
from epilib.core.model import State
from epilib.errors import Undecided

VARIANTS = 4
_MOST_CASES = 32
_MOST_TERMS = 400  # of a condition that is solved for a symbol
_LONGEST = 1500  # terms in what is put in for a symbol
_LARGEST_STEP = 300  # symbols and operations in a solution that other equations have to take in
_ATTEMPTS = 2  # of each variant, at solving every equation

Case = tuple[sp.Rel, ...]  # each is `g > 0` or `g = 0`
Symbols = Set[sp.Symbol]
Ranking = Callable[[Sequence[State]], list[State]]


@dataclass(frozen=True)
class Substitution:
    """The symbols that stay in `change` may be any positive numbers that meet the conditions `left`."""

    change: State = field(default_factory=dict)
    left: Case = ()
    empty: bool = False  # an assumption has turned out evidently false
    swells: bool = False  # every way to use the assumptions made formulas too long


def cases(condition: Boolean) -> list[Case]:
    """A condition as alternatives, each a list of `g > 0` and `g = 0`."""
    if isinstance(condition, bool | BooleanAtom):
        return [()] if condition else []
    if isinstance(condition, sp.Or):
        return [case for part in condition.args for case in cases(part)]
    if isinstance(condition, sp.And):
        found = [sum(choice, ()) for choice in islice(product(*map(cases, condition.args)), _MOST_CASES + 1)]
        if len(found) > _MOST_CASES:
            raise Undecided(f"the conditions fall into over {_MOST_CASES} cases")
        return found
    above, equal = (compare(gap(condition), ">"),), (compare(gap(condition), "=="),)
    if isinstance(condition, sp.Eq | sp.Ne):
        return [equal] if isinstance(condition, sp.Eq) else [above, (compare(-gap(condition), ">"),)]
    return [above] if condition.rel_op in "<>" else [above, equal]


@portion()
def extended(old: Substitution, case: Case, taken: Symbols, states: Symbols, variant: int) -> Substitution:
    """With more assumptions used. If a variant leaves an equation unsolved, the next is tried."""
    if old.empty or not case:
        return old
    taken = set(taken).union(*(formula.free_symbols for formula in old.change.values()))
    start, found = Substitution(old.change, (*old.left, *_changed(case, old.change))), []
    searches = (
        _attempts(start, taken, partial(_ranked, states, (variant + k) % VARIANTS)) for k in range(VARIANTS)
    )
    for each in chain.from_iterable(searches):
        found.append(each)
        if _left(each) <= (0, _left(start)[1]):
            break
    return min(found, key=_left, default=replace(start, swells=True))


def _attempts(start: Substitution, taken: Symbols, ranked: Ranking) -> Iterator[Substitution]:
    """The first few results of a search, unless its formulas swell."""
    with suppress(TooLong):
        for found in islice(_search(start, taken, ranked), _ATTEMPTS):
            if any(length(formula) > _LONGEST for formula in found.change.values()):
                return
            yield replace(found, change={x: lowest_terms(formula) for x, formula in found.change.items()})


def _left(found: Substitution) -> tuple[int, int]:
    """The numbers of equations and of inequalities that are not used."""
    equations = sum(isinstance(condition, sp.Eq) for condition in found.left)
    return equations, len(found.left) - equations


def _ranked(states: Symbols, variant: int, steps: Sequence[State]) -> list[State]:
    """The shortest first. Even variants solve for `states`, and odd ones for parameters."""

    def rank(step: State) -> tuple[int, bool, int, str]:
        avoided = step.keys().isdisjoint(states) != bool(variant % 2)
        return len(step), avoided, _size(sp.Tuple(*step.values())), str(sorted(map(str, step)))

    ordered = sorted(steps, key=rank)
    mixed = len({step.keys().isdisjoint(states) for step in steps}) > 1
    first = (variant // 2 if mixed else variant) % len(ordered)
    return ordered[first:] + ordered[:first]


@lru_cache(maxsize=20_000)
def _size(formula: sp.Basic) -> int:
    return 1 + sum(map(_size, formula.args))


def _changed(case: Sequence[sp.Rel], change: State) -> Case:
    return tuple(substituted(condition, change) for condition in case)


def _search(start: Substitution, taken: Symbols, ranked: Ranking) -> Iterator[Substitution]:
    """Use the condition with the fewest terms in each possible way, and go on with the rest."""
    spend(TERM * len(start.left))
    open_ = []
    for condition in start.left:
        is_equation = isinstance(condition, sp.Eq)
        top = numerator(condition.lhs, signed=not is_equation)
        found = polynomial_sign(top)
        if (found != 0) if is_equation else (found == -1 or not top):
            yield Substitution(start.change, (), empty=True)
            return
        if top and not found:
            open_.append((not is_equation, len(top), condition))
    left = [condition for *_, condition in sorted(open_, key=lambda entry: entry[:2])]
    equations = [condition for condition in left if isinstance(condition, sp.Eq)]
    slack = _fresh(taken)

    def after(used: sp.Rel, step: State, *more: sp.Rel) -> Iterator[Substitution]:
        others = [condition for condition in left if condition is not used]
        if len(equations) > 1 and _size(sp.Tuple(*step.values())) > _LARGEST_STEP * len(step):
            raise TooLong("a solution is too long to put into the other equations")
        change = {x: formula.xreplace(step) for x, formula in start.change.items()} | step
        rest, used_up = _changed(others, step), taken | sp.Tuple(*step.values()).free_symbols
        return _search(Substitution(change, (*rest, *more)), used_up, ranked)

    for condition in equations or left:
        if steps := _steps(condition.lhs, None if equations else slack):
            for step in ranked(steps):
                yield from after(condition, step)
            return
    for condition in equations:  # solve it all the same, and assume that the solution is positive
        if steps := _linear_steps(condition.lhs):
            step = ranked(steps)[0]
            yield from after(condition, step, *(compare(value, ">") for value in step.values()))
            return
    yield Substitution(start.change, tuple(left))


def _fresh(taken: Symbols) -> sp.Symbol:
    """z, z_2, ... Declared positive, it is never mistaken for a plain symbol of the same name."""
    names = ("z" if k == 1 else f"z_{k}" for k in count(1))
    return sp.Symbol(next(name for name in names if name not in {x.name for x in taken}), positive=True)


@lru_cache(maxsize=2000)
def _steps(formula: sp.Expr, slack: sp.Symbol | None) -> list[State]:
    """Ways to make a formula 0 or, with a slack z, its positive terms 1 + z times its negative ones."""
    top = numerator(formula, signed=slack is not None)
    if len(top) > _MOST_TERMS:
        return []
    steps = list(_scalings(top, slack))
    if steps:
        return steps
    unsigned = [(factor, times) for factor, times in factors(top) if not polynomial_sign(factor)]
    if len(unsigned) != 1 or unsigned[0][1] != 1:
        return []
    factor = unsigned[0][0]
    return list(_scalings(factor * polynomial_sign(top.exquo(factor)), slack))


def _scalings(top: PolyElement, slack: sp.Symbol | None) -> Iterator[State]:
    ring = top.ring
    plus, minus = sides(top)
    if polynomial_sign(plus) != 1 or polynomial_sign(minus) != 1:
        return
    ratio = 1 + slack if slack else sp.S.One
    for mine, other, times in (plus, minus, ratio), (minus, plus, 1 / ratio):
        # Symbols that stand once in each term of this side, and never in the other, scale it together.
        usable = [k for k in plain_places(top) if mine.degree(k) == 1 and other.degree(k) == 0]
        for group in [[k] for k in usable if all(m[k] for m in mine)] or _covering(mine, usable):
            if len(group) == 1:
                yield {
                    ring.symbols[group[0]]: times * other.as_expr() / mine.coeff_wrt(group[0], 1).as_expr()
                }
            else:
                yield {
                    ring.symbols[k]: ring.symbols[k] * times * other.as_expr() / mine.as_expr() for k in group
                }


def _covering(side: PolyElement, usable: list[int]) -> list[list[int]]:
    """A group of symbols of which each term holds exactly one, if one is found."""
    for start in usable:
        group = [start]
        for k in usable:
            if k not in group and all(m[k] + sum(m[j] for j in group) <= 1 for m in side):
                group.append(k)
        if all(any(m[k] for k in group) for m in side):
            return [group]
    return []


def _linear_steps(formula: sp.Expr) -> list[State]:
    """Solutions of a x + b = 0. If a or b has an evident sign, a cannot be 0."""
    top = numerator(formula, signed=False)
    if len(top) > _MOST_TERMS:
        return []
    for which in 0, 1:
        solvable = {x: pair for x, pair in linear_parts(top).items() if polynomial_sign(pair[which])}
        if solvable:
            return [{x: -b.as_expr() / a.as_expr()} for x, (a, b) in solvable.items()]
    return []
