"""The Routh-Hurwitz criterion, for all parameters at once.

All roots of x^n + a1 x^(n-1) + ... + an have negative real parts just if the coefficients and certain
determinants in them are positive. One that is negative shows a root with a positive real part.
"""

from contextlib import suppress
from dataclasses import replace
from itertools import islice

import numpy as np
import sympy as sp

from epicheck.proving.algebra.assumptions import Assumptions
from epicheck.proving.algebra.matrices import characteristic, determinant, hurwitz_criteria
from epicheck.proving.algebra.sampling import QUICK, Draws, suspects
from epicheck.proving.algebra.signs import compare, evident_sign, length, lowest_terms, readable
from epicheck.proving.algebra.substitutions import Substitution
from epicheck.results import Proof
from epicheck.structure.polynomials import as_polynomial
from epilib.core.model import State
from epilib.deriving.algebra import blocks
from epilib.errors import Undecided

ROUTH_HURWITZ = "the Routh-Hurwitz criterion"

_LARGEST_BLOCK = 6
_LARGEST_DETERMINANT = 10
_LARGEST_FOR_Z3, _MOST_TERMS_FOR_Z3 = 4, 400
_RESOLUTION = 1e-7  # of an eigenvalue in floats, against the largest
_CLEARLY = 1e-3


def by_signs(matrix: sp.Matrix, assumed: Assumptions, stable: bool, variants: int = 4) -> Proof | None:
    """A certificate: the criterion's formulas after a change of variables, with signs that are evident."""
    if not matrix.rows:
        return Proof(theorem=ROUTH_HURWITZ) if stable else None
    if max(map(len, blocks(matrix))) > _LARGEST_BLOCK:
        return None
    if max(map(len, blocks(matrix))) > _LARGEST_FOR_Z3:
        variants = min(variants, 2)
    for substitution in islice(assumed.substitutions(), variants):
        changed = matrix.xreplace(substitution.change)
        with suppress(Undecided):
            if _is_plausible(changed, stable) and (certificate := _certificate(changed, stable)):
                return replace(_proof(matrix, substitution.change), conditions=certificate)
    return None


def _certificate(matrix: sp.Matrix, stable: bool) -> dict[str, sp.Expr]:
    passed = {}
    for name, formula in hurwitz_criteria(matrix.as_immutable()):
        sign = evident_sign(formula)
        if sign == -1 and not stable:
            return {f"-({name})": readable(-formula)}
        if sign != 1 and stable:
            return {}
        passed[name] = formula
    return {name: readable(formula) for name, formula in passed.items() if stable}


def last_coefficient(matrix: sp.Matrix) -> sp.Expr:
    """The determinant of the negated matrix. It is positive if the matrix is stable."""
    if max(map(len, blocks(matrix))) > _LARGEST_DETERMINANT:
        raise Undecided("a determinant is too large to work out")
    return sp.Mul(*(determinant((-matrix.extract(block, block)).tolist()) for block in blocks(matrix)))


def criteria(matrix: sp.Matrix) -> dict[str, sp.Expr]:
    """By name, what is positive just where a matrix is stable. Nothing if that is too long for z3."""
    if max(map(len, blocks(matrix))) > _LARGEST_FOR_Z3:
        return {}
    found = {}
    with suppress(Undecided):
        for name, formula in hurwitz_criteria(matrix.as_immutable()):
            if length(formula) > _MOST_TERMS_FOR_Z3:
                return {}
            found[name] = lowest_terms(formula)
        return found
    return {}


def by_criteria(matrix: sp.Matrix, assumed: Assumptions, stable: bool) -> Proof | None:
    """The same criterion, with the signs shown one by one, by z3 if need be."""
    change: State = {}
    if not (named := criteria(matrix)):  # they may be shorter after the change of variables
        substitution = assumed.substitution()
        change, named = substitution.change, criteria(matrix.xreplace(substitution.change))
        assumed = Assumptions(frozenset(sp.Tuple(*named.values()).free_symbols)).given(substitution.left)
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
    return replace(_proof(matrix, change), formulas=named, checked=checked)


def by_determinant(matrix: sp.Matrix, assumed: Assumptions) -> Proof | None:
    """Instability: a characteristic polynomial that is negative at 0 has a positive root."""
    if not assumed.prove(compare(last := last_coefficient(matrix), "<"), 0):
        return None
    checked = ("the last coefficient is negative, so an eigenvalue is positive",)
    return Proof(theorem=ROUTH_HURWITZ, formulas={"the last coefficient": last}, checked=checked)


def _proof(matrix: sp.Matrix, change: State) -> Proof:
    variable = sp.Symbol("x" if matrix.has(sp.Symbol("lambda")) else "lambda")
    parts = (matrix.extract(block, block).as_immutable() for block in blocks(matrix))
    factors = tuple(as_polynomial(characteristic(part), variable) for part in parts)
    return Proof(factors=factors, substitutions=change, theorem=ROUTH_HURWITZ)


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
        return instability(draws.matrices(matrix, draws.count)) * (1 if stable else -1) - _CLEARLY

    return next(suspects(Substitution(), matrix.free_symbols, score, QUICK), None) is None
