"""The characteristic polynomial of a matrix of formulas."""

from collections.abc import Sequence
from functools import reduce

import sympy as sp
from sympy.polys.matrices import DomainMatrix
from sympy.polys.rings import PolyElement

from epilib.deriving.algebra import blocks, fractions


def characteristic_factors(matrix: sp.Matrix) -> list[list[sp.Expr]]:
    """The coefficients of det(x I - matrix), in a factor for each diagonal block of the matrix."""
    return [coefficients(matrix.extract(block, block)) for block in blocks(matrix)]


def as_polynomial(coefficients: Sequence[sp.Expr], variable: sp.Symbol) -> sp.Expr:
    return sp.Add(*(a * variable**power for power, a in enumerate(reversed(coefficients))))


def coefficients(matrix: sp.Matrix) -> list[sp.Expr]:
    """1, a1, ..., an in det(x I - matrix) = x^n + a1 x^(n-1) + ... + an."""
    whole = whole_coefficients(matrix)
    return [quotient(a, whole[0]) for a in whole]


def whole_coefficients(matrix: sp.Matrix) -> list[PolyElement]:
    """The same coefficients times their common denominator, so that each is a polynomial."""
    entries, n = fractions(list(matrix)), matrix.rows
    whole, common = _cleared([(entry.numer, entry.denom) for entry in entries])
    rows = [whole[k * n : (k + 1) * n] for k in range(n)]
    scaled = DomainMatrix(rows, (n, n), common.ring.to_domain()).charpoly()
    return _cleared([a.cancel(common**k) for k, a in enumerate(scaled)])[0]


def _cleared(ratios: list[tuple[PolyElement, PolyElement]]) -> tuple[list[PolyElement], PolyElement]:
    common = reduce(PolyElement.lcm, (bottom for _, bottom in ratios))
    return [top * common.exquo(bottom) for top, bottom in ratios], common


def quotient(top: PolyElement, bottom: PolyElement) -> sp.Expr:
    """One polynomial over another as a formula. Only a short one is worth putting in lowest terms."""
    top, bottom = top.cancel(bottom) if len(top) < 200 else (top, bottom)
    return top.as_expr() / bottom.as_expr()
