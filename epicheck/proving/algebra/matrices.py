"""Determinants of matrices of formulas: minors, the characteristic polynomial, and Hurwitz's criteria."""

import math
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import combinations

import sympy as sp

from epicheck.proving.algebra.signs import length, lowest_terms
from epilib.deriving.algebra import blocks
from epilib.errors import Undecided

_MOST_PRODUCTS = 3_000_000  # of one term from each coefficient
_MOST_MINORS = 1_000_000  # products of one term from each row


def determinant(rows: list[list[sp.Expr]]) -> sp.Expr:
    """A determinant, not multiplied out."""

    @cache
    def minor(columns: tuple[int, ...]) -> sp.Expr:
        """Of the first rows and these columns, expanded along its last row."""
        i = len(columns) - 1
        entries = ((n, rows[i][j]) for n, j in enumerate(columns) if rows[i][j] != 0)
        terms = [
            sp.Mul((-1) ** (i + n), entry, minor(columns[:n] + columns[n + 1 :])) for n, entry in entries
        ]
        return sp.Add(*terms) if columns else sp.S.One

    return minor(tuple(range(len(rows))))


def leading_minors(matrix: sp.Matrix) -> list[sp.Expr]:
    return [lowest_terms(determinant(matrix[:k, :k].tolist())) for k in range(1, matrix.rows + 1)]


@lru_cache(maxsize=500)
def characteristic(matrix: sp.ImmutableMatrix) -> list[sp.Expr]:
    """1, a1, ..., an, where ak is the sum of the principal minors of order k of the negated matrix."""
    rows, orders = (-matrix).applyfunc(lowest_terms).tolist(), range(matrix.rows + 1)
    if math.prod(sum(map(length, row)) for row in rows) > _MOST_MINORS:
        raise Undecided("the characteristic polynomial has too many terms to work out")
    chosen = (combinations(range(matrix.rows), k) for k in orders)
    minors = ([determinant([[rows[i][j] for j in c] for i in c]) for c in each] for each in chosen)
    return [lowest_terms(sp.Add(*each)) for each in minors]


def hurwitz_criteria(matrix: sp.ImmutableMatrix) -> Iterator[tuple[str, sp.Expr]]:
    """Each coefficient and Hurwitz determinant, by name. The quicker coefficients come first."""
    factors = [characteristic(matrix.extract(block, block)) for block in blocks(matrix)]
    for number, a in enumerate(factors, 1):
        for k in range(1, len(a)):
            yield f"a{k} of factor {number}", a[k]
    for number, a in enumerate(factors, 1):
        if math.prod(map(length, a[1:-1])) > _MOST_PRODUCTS:
            raise Undecided("a Hurwitz determinant has too many terms to work out")
        for k in range(2, len(a) - 1):
            name = "a1*a2 - a3" if k == 2 else f"Hurwitz determinant {k}"
            places = ((2 * j - i + 1 for j in range(k)) for i in range(k))
            rows = [[a[place] if 0 <= place < len(a) else sp.S.Zero for place in row] for row in places]
            yield f"{name} of factor {number}", determinant(rows)
