"""Proofs of stability for all positive parameters, with an exact certificate."""

from collections.abc import Iterator, Sequence
from itertools import islice

import sympy as sp
from sympy.polys.matrices import DomainMatrix
from sympy.polys.rings import PolyElement

from epilib.algebra import blocks, factored, quotient
from epilib.generation import next_generation
from epilib.model import Model, State
from epilib.positivity import changes_of_variable, evident_sign, polynomial_sign
from epilib.results import Proof
from epilib.stability import characteristic_factors, scaled_coefficients

_ATTEMPTS = 8
_LARGEST_BLOCK = 6


def prove(model: Model, matrix: sp.Matrix, conditions: Sequence[sp.Rel], stable: bool) -> Proof | None:
    """Routh-Hurwitz. If every determinant of every factor is positive, all roots have negative real parts.

    One negative determinant or coefficient shows a root with a positive real part.
    """
    if stable and max(map(len, blocks(matrix))) > _LARGEST_BLOCK:
        return None
    for change, _ in islice(changes_of_variable(model, conditions), _ATTEMPTS):
        changed = matrix.xreplace(change)
        certificate = {}
        for name, sign, top, bottom in _criteria(changed):
            if sign == (1 if stable else -1):
                certificate[name if stable else f"-({name})"] = (top * sign, bottom)
            if (sign != 1) if stable else certificate:
                break
        else:
            sign = 1
        if certificate and (sign == 1 or not stable):
            variable = sp.Symbol("x" if matrix.has(sp.Symbol("lambda")) else "lambda")
            factors = tuple(factor.as_expr() for factor in characteristic_factors(matrix, variable))
            return Proof(factors, {name: quotient(*parts) for name, parts in certificate.items()}, change)
    return None


def _criteria(matrix: sp.Matrix) -> Iterator[tuple[str, int, PolyElement, PolyElement]]:
    """The name, evident sign, numerator and denominator of each coefficient and Hurwitz determinant."""
    parts = blocks(matrix)
    scaled = [scaled_coefficients(matrix.extract(block, block)) for block in parts]
    for determinants in False, True:  # the coefficients are quicker, and often settle it
        for number, (a, common) in enumerate(scaled, 1):
            n, zero = len(a) - 1, common.ring.zero
            for k in range(2, n) if determinants else range(1, n + 1):
                name, top, power = f"a{k}", a[k], k
                if determinants:
                    rows = [
                        [a[2 * j - i + 1] if 0 <= 2 * j - i + 1 <= n else zero for j in range(k)]
                        for i in range(k)
                    ]
                    top = DomainMatrix(rows, (k, k), common.ring.to_domain()).charpoly()[-1] * (-1) ** k
                    name, power = "a1*a2 - a3" if k == 2 else f"Hurwitz determinant {k}", k * (k + 1) // 2
                sign = polynomial_sign(top) * polynomial_sign(common) ** power
                yield f"{name} of factor {number}", sign, top, common**power


def prove_by_threshold(model: Model) -> Proof | None:
    """Theorem 2 of van den Driessche and Watmough, for any number of infected compartments.

    If F has no negative entry and V is a non-singular M-matrix, F - V is stable where R0 < 1 and
    unstable where R0 > 1. The uninfected compartments are left to `prove`.
    """
    generation = next_generation(model)
    (change, _), *_ = changes_of_variable(model, [])
    F, V = generation.F.xreplace(change), generation.V.xreplace(change)
    places = [(i, j) for i in range(V.rows) for j in range(V.rows)]
    certificate: State = {f"F({i + 1}, {j + 1})": F[i, j] for i, j in places if F[i, j] != 0}
    certificate |= {f"-V({i + 1}, {j + 1})": -V[i, j] for i, j in places if i != j and V[i, j] != 0}
    for block in blocks(V):
        for k in range(1, len(block) + 1):
            minor = V.extract(block[:k], block[:k]).det(method="berkowitz")
            certificate[f"the minor of V in rows {[i + 1 for i in block[:k]]}"] = factored(minor)
    return Proof((), certificate, change) if all(evident_sign(c) == 1 for c in certificate.values()) else None
