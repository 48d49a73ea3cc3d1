"""A formula as a product of powers of polynomials, which keeps the factors that it was written with.

With twenty symbols a greatest common divisor takes seconds. Here none is sought: a sum is only divided by
the factors of its terms' denominators. That nearly always gives lowest terms, and always the same value.
"""

import math
import random
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

import sympy as sp
from sympy.polys.rings import PolyElement, PolyRing

from epicheck.proving.algebra.budget import TERM, TooLong, spend
from epilib.deriving.algebra import atoms_of
from epilib.errors import Undecided

_MOST_PRODUCTS = 150_000  # of terms, in one multiplication
_DIVIDED_TERMS, _FACTORED_TERMS = 100, 12
_LEAST_VALUE = 10**4
_DIVISION = 15  # products that take as long as dividing one term


@dataclass(frozen=True)
class Product:
    ring: PolyRing  # a part such as exp(x) counts as a symbol of its own
    constant: Fraction
    powers: dict[PolyElement, int]

    @property
    def numer(self) -> PolyElement:
        return multiplied(self.ring(self.constant.numerator), self.powers)

    @property
    def denom(self) -> PolyElement:
        return multiplied(self.ring(self.constant.denominator), {f: -k for f, k in self.powers.items()})

    def __bool__(self) -> bool:
        return bool(self.constant)

    def as_expr(self) -> sp.Expr:
        """With 1 - m, and not -(m - 1)."""
        spend(TERM * sum(map(len, self.powers)))
        constant, parts = sp.Rational(self.constant), []
        for factor, power in self.powers.items():
            is_mixed = min(factor.itercoeffs()) < 0
            if constant < 0 and power % 2 and is_mixed:
                constant, factor = -constant, -factor
            parts.append(factor.as_expr() ** power)
        return sp.Mul(constant, *parts)


def multiplied(start: PolyElement, powers: dict[PolyElement, int]) -> PolyElement:
    """A polynomial times those of some powers that are positive."""
    for factor in sorted(powers, key=len):
        for _ in range(powers[factor]):
            start = times(start, factor)
    return start


def times(first: PolyElement, second: PolyElement) -> PolyElement:
    if len(first) * len(second) > _MOST_PRODUCTS:
        raise TooLong("a polynomial has too many terms to work with")
    spend(len(first) * len(second))
    return first * second


def products(formulas: Sequence[sp.Expr]) -> list[Product]:
    """Several formulas, in one ring."""
    atoms: set[sp.Expr] = set()
    visited: set[sp.Expr] = set()
    waiting = list(formulas)
    while waiting:
        if (part := waiting.pop()) not in visited:
            visited.add(part)
            if part.is_Add or part.is_Mul or (part.is_Pow and part.exp.is_Integer):
                waiting += part.args
            elif not part.is_Rational:
                atoms.add(part)
    if not atoms.isdisjoint((sp.nan, sp.zoo)):
        raise Undecided("a formula divides by zero")
    ring = _ring(frozenset(atoms))
    seen = {atom: Product(ring, Fraction(1), {x: 1}) for atom, x in zip(ring.symbols, ring.gens, strict=True)}

    def convert(part: sp.Expr) -> Product:
        if part not in seen:
            if part.is_Rational:
                seen[part] = Product(ring, Fraction(part.p, part.q), {})
            elif part.is_Pow:
                seen[part] = _power(convert(part.base), int(part.exp))
            else:
                seen[part] = (_sum if part.is_Add else _product)([convert(each) for each in part.args])
        return seen[part]

    return [convert(formula) for formula in formulas]


@lru_cache(maxsize=1000)
def _ring(atoms: frozenset[sp.Expr]) -> PolyRing:
    return PolyRing(sorted(atoms, key=sp.default_sort_key) or [sp.Dummy()], sp.ZZ)


def _power(base: Product, exponent: int) -> Product:
    if exponent > 0:
        return Product(base.ring, base.constant**exponent, {f: k * exponent for f, k in base.powers.items()})
    if not base:
        raise Undecided("a formula divides by zero")
    powers: Counter[PolyElement] = Counter()
    for polynomial, power in base.powers.items():
        for factor, count in factors(polynomial):
            powers[factor] += power * count * exponent
    return Product(base.ring, base.constant**exponent, {f: k for f, k in powers.items() if k})


def _product(parts: list[Product]) -> Product:
    powers: Counter[PolyElement] = Counter()
    for part in parts:
        powers.update(part.powers)
    return _cancelled(parts[0].ring, math.prod((part.constant for part in parts), start=Fraction(1)), powers)


def _sum(parts: list[Product]) -> Product:
    ring, parts = parts[0].ring, [part for part in parts if part]
    spend(TERM * len(parts))
    present = dict.fromkeys(factor for part in parts for factor in part.powers)
    common = Counter({factor: min(part.powers.get(factor, 0) for part in parts) for factor in present})
    scale = math.lcm(*(part.constant.denominator for part in parts))
    total = ring.zero
    for part in parts:
        rest = {factor: part.powers.get(factor, 0) - power for factor, power in common.items()}
        total += multiplied(ring(int(part.constant * scale)), rest)
    if not total:
        return Product(ring, Fraction(0), {})
    monomial = tuple(map(min, zip(*total, strict=True)))
    content = math.gcd(*map(int, total.itercoeffs())) * (1 if total.LC > 0 else -1)
    common.update({x: power for x, power in zip(ring.gens, monomial, strict=True) if power})
    if len(total) > 1:
        common[total.quo_term((monomial, content))] += 1
    return _cancelled(ring, Fraction(content, scale), common)


def _cancelled(ring: PolyRing, constant: Fraction, powers: Counter[PolyElement]) -> Product:
    """Divide the factors above the line by those below it, where that leaves no remainder."""
    for below in [factor for factor, power in powers.items() if power < 0 and len(factor) > 1]:
        above = [factor for factor, power in powers.items() if power > 0 and len(factor) > 1]
        while above and powers[below] < 0:
            factor = above.pop()
            if factor != below and _value(factor) % _value(below) == 0:
                spend(_DIVISION * len(factor))
                quotient, remainder = factor.div(below)
                if not remainder:
                    power = powers.pop(factor, 0)
                    powers.update({below: power})
                    powers.update({quotient: power})
                    above.append(quotient)
    return Product(ring, constant, {f: k for f, k in powers.items() if k and constant and f != 1})


@lru_cache(maxsize=5000)
def _value(polynomial: PolyElement) -> int:
    """At some large whole numbers, or 1 for 0. A polynomial divides another only if its value does."""
    generator = random.Random(0)
    point = [generator.randrange(_LEAST_VALUE, 100 * _LEAST_VALUE) for _ in polynomial.ring.gens]
    return sum(int(c) * math.prod(map(pow, point, powers)) for powers, c in polynomial.items()) or 1


@lru_cache(maxsize=5000)
def factors(polynomial: PolyElement) -> list[tuple[PolyElement, int]]:
    """Such factors of a primitive polynomial as are quick to find, with positive leading coefficients."""
    ring, degrees = polynomial.ring, polynomial.degrees()
    if len(polynomial) < 2 or len(polynomial) > _DIVIDED_TERMS:
        return [(polynomial if polynomial.LC > 0 else -polynomial, 1)]
    small = _ring(frozenset(atoms_of(polynomial)))
    found = [(polynomial, 1)]
    if 1 in degrees:  # a factor of a x + b divides a and b, and so their values
        a, b = (polynomial.coeff_wrt(degrees.index(1), power) for power in (1, 0))
        if math.gcd(_value(a), _value(b)) >= _LEAST_VALUE:
            common = a.set_ring(small).gcd(b.set_ring(small)).set_ring(ring)
            found = [(polynomial.exquo(common), 1), *factors(common)] if len(common) > 1 else found
    elif len(polynomial) <= _FACTORED_TERMS:
        found = [
            (factor.set_ring(ring), power) for factor, power in polynomial.set_ring(small).factor_list()[1]
        ]
    return [(factor if factor.LC > 0 else -factor, power) for factor, power in found]
