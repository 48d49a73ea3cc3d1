"""The Routh-Hurwitz criterion, for all parameters at once.

All roots of x^n + a1 x^(n-1) + ... + an have negative real parts just if the coefficients and certain
determinants in them are positive. One that is negative shows a root with a positive real part.
"""

import math
from collections.abc import Iterator
from contextlib import suppress
from functools import cache, lru_cache
from itertools import combinations, islice

import numpy as np
import sympy as sp

from epicheck.proving.algebra.assumptions import Assumptions
from epicheck.proving.algebra.sampling import QUICK, Draws, suspects
from epicheck.proving.algebra.signs import compare, evident_sign, length, lowest_terms, readable
from epicheck.proving.algebra.substitutions import Chart
from epicheck.results import Proof
from epicheck.structure.polynomials import as_polynomial
from epilib.core.model import State
from epilib.deriving.algebra import blocks
from epilib.errors import Undecided

ROUTH_HURWITZ = "the Routh-Hurwitz criterion"

_LARGEST_BLOCK = 6
_LARGEST_DETERMINANT = 10
_LARGEST_FOR_Z3, _MOST_TERMS_FOR_Z3 = 4, 400
_MOST_PRODUCTS = 3_000_000  # of one term from each coefficient
_MOST_MINORS = 1_000_000  # products of one term from each row
_RESOLUTION = 1e-7  # of an eigenvalue in floats, against the largest
_CLEARLY = 1e-3


def by_signs(matrix: sp.Matrix, assumed: Assumptions, stable: bool, variants: int = 4) -> Proof | None:
    """A certificate: the criterion's formulas after a change of variables, with signs that are evident."""
    if not matrix.rows:
        return Proof((), {}, {}, ROUTH_HURWITZ) if stable else None
    if max(map(len, blocks(matrix))) > _LARGEST_BLOCK:
        return None
    if max(map(len, blocks(matrix))) > _LARGEST_FOR_Z3:
        variants = min(variants, 2)
    for chart in islice(assumed.charts(), variants):
        changed = matrix.xreplace(chart.change)
        with suppress(Undecided):
            if _is_plausible(changed, stable) and (certificate := _certificate(changed, stable)):
                return Proof(_factors(matrix), certificate, chart.change, ROUTH_HURWITZ)
    return None


def _certificate(matrix: sp.Matrix, stable: bool) -> dict[str, sp.Expr]:
    passed = {}
    for name, formula in _criteria(matrix.as_immutable()):
        sign = evident_sign(formula)
        if sign == -1 and not stable:
            return {f"-({name})": readable(-formula)}
        if sign != 1 and stable:
            return {}
        passed[name] = formula
    return {name: readable(formula) for name, formula in passed.items() if stable}


def _criteria(matrix: sp.ImmutableMatrix) -> Iterator[tuple[str, sp.Expr]]:
    """Each coefficient and Hurwitz determinant, by name. The quicker coefficients come first."""
    factors = [_coefficients(matrix.extract(block, block)) for block in blocks(matrix)]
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
            yield f"{name} of factor {number}", _expansion(rows)


@lru_cache(maxsize=500)
def _coefficients(matrix: sp.ImmutableMatrix) -> list[sp.Expr]:
    """1, a1, ..., an, where ak is the sum of the principal minors of order k of the negated matrix."""
    rows, orders = (-matrix).applyfunc(lowest_terms).tolist(), range(matrix.rows + 1)
    if math.prod(sum(map(length, row)) for row in rows) > _MOST_MINORS:
        raise Undecided("the characteristic polynomial has too many terms to work out")
    chosen = (combinations(range(matrix.rows), k) for k in orders)
    minors = ([_expansion([[rows[i][j] for j in c] for i in c]) for c in each] for each in chosen)
    return [lowest_terms(sp.Add(*each)) for each in minors]


def _expansion(rows: list[list[sp.Expr]]) -> sp.Expr:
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


def last_coefficient(matrix: sp.Matrix) -> sp.Expr:
    """The determinant of the negated matrix. It is positive if the matrix is stable."""
    if max(map(len, blocks(matrix))) > _LARGEST_DETERMINANT:
        raise Undecided("a determinant is too large to work out")
    return sp.Mul(*(_expansion((-matrix.extract(block, block)).tolist()) for block in blocks(matrix)))


def criteria(matrix: sp.Matrix) -> dict[str, sp.Expr]:
    """By name, what is positive just where a matrix is stable. Nothing if that is too long for z3."""
    if max(map(len, blocks(matrix))) > _LARGEST_FOR_Z3:
        return {}
    found = {}
    with suppress(Undecided):
        for name, formula in _criteria(matrix.as_immutable()):
            if length(formula) > _MOST_TERMS_FOR_Z3:
                return {}
            found[name] = lowest_terms(formula)
        return found
    return {}


def by_criteria(matrix: sp.Matrix, assumed: Assumptions, stable: bool) -> Proof | None:
    """The same criterion, with the signs shown one by one, by z3 if need be."""
    change: State = {}
    if not (named := criteria(matrix)):  # they may be shorter after the change of variables
        chart = assumed.chart()
        change, named = chart.change, criteria(matrix.xreplace(chart.change))
        assumed = Assumptions(frozenset(sp.Tuple(*named.values()).free_symbols)).given(chart.left)
    if not named:
        return None
    if stable:
        goals = [compare(formula, ">") for formula in named.values()]
    else:
        goals = [sp.Or(*(compare(formula, "<") for formula in named.values()))]
    if not all(map(assumed.prove, goals)):
        return None
    methods = dict.fromkeys(proof.theorem for proof in map(assumed.prove, goals) if proof)
    said = "each of these formulas is positive" if stable else "one of these formulas is negative"
    checked = (f"{said} under the conditions, by {' or by '.join(methods)}",)
    return Proof(_factors(matrix), {}, change, ROUTH_HURWITZ, formulas=named, checked=checked)


def by_determinant(matrix: sp.Matrix, assumed: Assumptions) -> Proof | None:
    """Instability: a characteristic polynomial that is negative at 0 has a positive root."""
    if not assumed.prove(compare(last := last_coefficient(matrix), "<"), 0):
        return None
    checked = ("the last coefficient is negative, so an eigenvalue is positive",)
    return Proof((), {}, {}, ROUTH_HURWITZ, formulas={"the last coefficient": last}, checked=checked)


def _factors(matrix: sp.Matrix) -> tuple[sp.Expr, ...]:
    variable = sp.Symbol("x" if matrix.has(sp.Symbol("lambda")) else "lambda")
    parts = (matrix.extract(block, block).as_immutable() for block in blocks(matrix))
    return tuple(as_polynomial(_coefficients(part), variable) for part in parts)


def instability(matrices: np.ndarray) -> np.ndarray:
    """For each matrix, from -1 to 1, the largest share that a real part has of its eigenvalue's size."""
    finite, found = np.isfinite(matrices).all((1, 2)), np.full(len(matrices), np.nan)
    roots = np.linalg.eigvals(matrices[finite])
    sizes = abs(roots) + _RESOLUTION * abs(roots).max(1, keepdims=True, initial=0) + np.finfo(float).tiny
    found[finite] = (roots.real / sizes).max(1)
    return found


def _is_plausible(matrix: sp.Matrix, stable: bool) -> bool:
    """Whether a proof is worth attempting: a change of variables may cover more than is true."""

    def score(draws: Draws) -> np.ndarray:
        return instability(draws.matrices(matrix)) * (1 if stable else -1) - _CLEARLY

    return next(suspects(Chart(), matrix.free_symbols, score, QUICK), None) is None
