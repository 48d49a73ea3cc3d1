"""The equations of an endemic state, brought down to one equation in one unknown, as papers do by hand.

The unknown is a compartment or a force of infection. Each other unknown is solved from an equation that
is linear in it, so the endemic states answer one to one to the positive roots that meet the conditions.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import sympy as sp
from sympy.polys.rings import PolyElement

from epicheck.proving.algebra.assumptions import Assumptions
from epicheck.proving.algebra.budget import TERM, TooLong, portion, remembered, spend
from epicheck.proving.algebra.products import factors
from epicheck.proving.algebra.signs import (
    coefficients_in,
    evident_sign,
    fraction,
    linear_parts,
    numerator,
    polynomial_sign,
)
from epicheck.proving.equilibria.balance import Support
from epilib.core.model import State
from epilib.deriving.algebra import atoms_of
from epilib.deriving.terms import terms, vanishes

_MOST_TERMS, _MOST_FINAL_TERMS = 400, 3000
_MOST_UNKNOWNS = 4  # that are tried as the last one


@dataclass(frozen=True)
class Reduction:
    unknown: sp.Symbol
    meaning: sp.Expr  # of the unknown, in the compartments
    equation: sp.Expr  # 0 at an endemic state
    state: State  # the other unknowns, in terms of this one
    conditions: tuple[sp.Expr, ...]  # polynomials that are positive just where the other unknowns are
    pivots: tuple[tuple[sp.Expr, sp.Expr], ...]  # of each a x + b = 0 that may have been 0 = 0

    @cached_property
    def coefficients(self) -> list[sp.Expr]:
        """Of 1, u, u^2, ... in the equation, or none if it is not a polynomial."""
        found = coefficients_in(fraction(self.equation).numer, self.unknown)
        return [] if any(a.has(self.unknown) for a in found) else found

    @cached_property
    def is_plain(self) -> bool:
        """Whether it is enough to count the positive roots."""
        return len(self.coefficients) in (1, 2) or not sp.Tuple(*self.conditions, *self.pivots).has(
            self.unknown
        )


@remembered
@portion()
def reduction(support: Support, infected: tuple[sp.Symbol, ...], domain: Assumptions) -> Reduction | None:
    """The first plain reduction that is found, or else any."""
    if len(support.equations) != len(support.occupied):
        return None
    if not all(domain.sign(fraction(equation).denom.as_expr()) for equation in support.equations):
        return None
    fallback = None
    for equations, unknowns, last, meaning in _choices(support, infected):
        with suppress(TooLong):
            found = _reduce(equations, [x for x in unknowns if x != last], last, meaning, domain)
            if found and found.is_plain:
                return found
            fallback = fallback or found
    return fallback


def _choices(
    support: Support, infected: Sequence[sp.Symbol]
) -> Iterator[tuple[list[sp.Expr], list[sp.Symbol], sp.Symbol, sp.Expr]]:
    """Equations, their unknowns, the one to keep, and what that one stands for."""
    equations, unknowns = list(support.equations), list(support.occupied)
    carriers = [x for x in infected if x in unknowns]
    restated, forces = with_forces(support, carriers)
    infectious = sorted(carriers, key=lambda x: not any(force.has(x) for force in forces.values()))
    plain = [(equations, unknowns, x, x) for x in infectious[:_MOST_UNKNOWNS]]
    restated += [name - force for name, force in forces.items()]
    by_force = [(restated, [*unknowns, *forces], name, force) for name, force in forces.items()]
    divided = any(sp.denom(sp.together(force)).has(*{*unknowns} - {*carriers}) for force in forces.values())
    yield from by_force[:_MOST_UNKNOWNS] + plain if divided else plain + by_force[:_MOST_UNKNOWNS]


def with_forces(support: Support, infected: Sequence[sp.Symbol]) -> tuple[list[sp.Expr], State]:
    """The equations with a symbol for each force of infection, and what those symbols stand for."""
    unknowns = set(support.occupied)
    kernels: State = {}  # I/N in beta S I/N

    def restate(term: sp.Expr) -> sp.Expr:
        exposed = [x for x in sp.Mul.make_args(term) if x in unknowns and x not in infected]
        if not exposed or not vanishes(term, set(infected)):
            return term
        constant, kernel = (term / exposed[0]).as_independent(*unknowns, as_Add=False)
        if evident_sign(kernel) != 1:
            return term
        return constant * exposed[0] * kernels.setdefault(kernel, sp.Symbol(f"force.{len(kernels) + 1}"))

    equations = [sp.Add(*map(restate, terms(equation, unknowns))) for equation in support.equations]
    forces = {name: kernel for kernel, name in kernels.items()}
    meanings, merged = dict(forces), set[sp.Symbol]()
    for x in support.occupied:  # several routes that reach one compartment make one force
        for k in range(len(equations)):
            slope = equations[k].diff(x)
            names = [name for name in forces if slope.has(name)]
            force = sp.Add(*(slope.diff(name) * name for name in names))
            if len(names) > 1 and merged.isdisjoint(names) and (sign := evident_sign(force)):
                alone = [
                    name
                    for name in names
                    if not any(e.diff(y).has(name) for e in equations for y in unknowns - {x})
                ]
                name = (alone or names)[0]
                weight = sign * force.diff(name)
                step = {name: (name - (sign * force - weight * name)) / weight}
                trial = [fraction(equation.xreplace(step)).as_expr() for equation in equations]
                equations, meanings[name] = trial, sign * force.xreplace(forces)
                merged.update(names)
    return equations, {name: meaning for name, meaning in meanings.items() if sp.Tuple(*equations).has(name)}


def _reduce(
    equations: list[sp.Expr],
    unknowns: list[sp.Symbol],
    last: sp.Symbol,
    meaning: sp.Expr,
    domain: Assumptions,
) -> Reduction | None:
    state: State = {}
    conditions: list[sp.Expr] = []
    pivots: list[tuple[sp.Expr, sp.Expr]] = []
    cleared: list[sp.Expr] = []
    while unknowns:
        tops = [numerator(equation, signed=False) for equation in equations]
        if max(map(len, tops)) > _MOST_TERMS or not (linear := _surest(tops, unknowns, domain)):
            return None
        x, a, b = linear.unknown, linear.a.as_expr(), linear.b.as_expr()
        step = {x: -b / a}
        if linear.doubt >= _Doubt.SIGN:
            conditions.append(-a * b)
        if linear.doubt == _Doubt.VALUE:
            pivots.append((a, b))
        others = (pair for k, pair in enumerate(zip(equations, tops, strict=True)) if k != linear.row)
        equations = [top.as_expr().xreplace(step) if x in top.ring.symbols else old for old, top in others]
        state = {y: formula.xreplace(step) for y, formula in state.items()} | step
        conditions = [numerator(each.xreplace(step), signed=True).as_expr() for each in conditions]
        pivots = [(p.xreplace(step), q.xreplace(step)) for p, q in pivots]
        unknowns = [y for y in unknowns if y != x]
        if not a.has(*unknowns):
            cleared.append(a)
    top = numerator(equations[0], signed=False)
    if not top or len(top) > _MOST_FINAL_TERMS:
        return None
    if last in top.ring.symbols and top.degree(top.ring.symbols.index(last)) > 1:
        top = _unsigned_part(top, cleared, domain)
    doubtful = tuple(each for each in conditions if domain.sign(each) != 1)
    return Reduction(last, meaning, top.as_expr(), state, doubtful, tuple(pivots))


class _Doubt(IntEnum):
    """What is not evident of the x in a x + b = 0."""

    NOTHING = 0
    SIGN = 1  # it may not be positive
    VALUE = 2  # a and b may both be 0


@dataclass(frozen=True)
class _Linear:
    """The equation in this row reads a x + b = 0."""

    row: int
    unknown: sp.Symbol
    a: PolyElement
    b: PolyElement
    doubt: _Doubt


def _surest(
    tops: Sequence[PolyElement], unknowns: Sequence[sp.Symbol], domain: Assumptions
) -> _Linear | None:
    """The step with the least doubt, from the equation with the fewest unknowns and terms."""

    def size(row: int) -> tuple[int, int]:
        return len(set(atoms_of(tops[row])).intersection(unknowns)), len(tops[row])

    doubtful = []
    for row in sorted(range(len(tops)), key=size):
        spend(TERM * len(tops[row]))
        parts = linear_parts(tops[row])
        for x in filter(parts.get, unknowns):
            a, b = parts[x]
            signs = [_sign(part, domain) for part in (a, b)]
            if signs[0] * signs[1] == -1:
                return _Linear(row, x, a, b, _Doubt.NOTHING)
            doubtful.append(_Linear(row, x, a, b, _Doubt.SIGN if any(signs) else _Doubt.VALUE))
    return min(doubtful, key=lambda linear: linear.doubt, default=None)


def _sign(polynomial: PolyElement, domain: Assumptions) -> int:
    """`domain.sign`, with numbers first for the symbols that it changes: they show most signs to be mixed."""
    changed = sp.Tuple(*domain.substitution().change.items()).free_symbols
    if polynomial_sign(polynomial) or not changed:
        return polynomial_sign(polynomial)
    point, symbols = domain.located({}) or {}, polynomial.ring.symbols
    values = {k: float(point[x]) for k, x in enumerate(symbols) if x in changed and x in point}
    coefficients: dict[tuple[int, ...], float] = defaultdict(float)
    for powers, coefficient in polynomial.items():
        others = tuple(power for k, power in enumerate(powers) if k not in values)
        coefficients[others] += coefficient * math.prod(value ** powers[k] for k, value in values.items())
    is_mixed = min(coefficients.values(), default=0) < 0 < max(coefficients.values(), default=0)
    return 0 if is_mixed else domain.sign(polynomial.as_expr())


def _unsigned_part(top: PolyElement, cleared: list[sp.Expr], domain: Assumptions) -> PolyElement:
    """The polynomial without its factors that are never 0. Most were denominators, and were cleared."""
    parts = (part for formula in cleared for f in fraction(formula).powers for part, _ in factors(f))
    divisors = dict.fromkeys(part.as_expr() for part in parts if polynomial_sign(part) == 1)
    top = numerator(top.as_expr() / sp.Mul(*divisors), signed=False)
    part = top.ring.one
    for factor, _ in factors(top):
        if not _sign(factor, domain):
            part *= factor
    return part
