"""The Jacobian at an equilibrium, its characteristic polynomial and its eigenvalues."""

from collections.abc import Sequence
from functools import reduce
from typing import Any

import sympy as sp
from sympy.polys.matrices import DomainMatrix
from sympy.polys.rings import PolyElement

from epilib.algebra import blocks, fractions, quotient
from epilib.errors import NotCheckable
from epilib.model import Model, Scenario, State
from epilib.precise import Point
from epilib.spectra import derivatives, spectrum


def jacobian(model: Model, among: Sequence[sp.Symbol] = ()) -> sp.ImmutableMatrix:
    """The Jacobian, or only its rows and columns for the compartments `among`."""
    rows = [model.compartments.index(x) for x in among or model.compartments]
    return model.jacobian.extract(rows, rows)


def eigenvalues(scenario: Scenario, state: State) -> list[complex | float]:
    """The eigenvalues of the Jacobian at a state, the largest real part first."""
    return [plain(value) for value in spectrum(linearised(jacobian(scenario.model), scenario.values | state))]


def linearised(matrix: sp.Matrix, point: Point) -> Any:
    """The values of a matrix at a state that may be left open, as a closed population's is."""
    open_ended = {x for x, value in point.items() if getattr(value, "free_symbols", None)}
    if matrix.free_symbols & open_ended:
        matrix = matrix.xreplace(
            {x: point[x] if x in open_ended else 0 for x in point if x in open_ended or not point[x]}
        )
    if needed := matrix.free_symbols - (point.keys() - open_ended):
        raise NotCheckable(f"the scenario does not fix {', '.join(sorted(map(str, needed)))}: give `initial`")
    return derivatives(matrix, point)


def plain(value: Any) -> complex | float:
    return complex(value) if value.imag else float(value.real)


def characteristic_factors(matrix: sp.Matrix, variable: sp.Symbol) -> list[sp.Poly]:
    """det(variable I - matrix), with a factor for each diagonal block of the matrix."""
    found = [coefficients(matrix.extract(block, block)) for block in blocks(matrix)]
    return [sp.Poly.from_list(row, variable, domain=sp.EXRAW) for row in found]


def coefficients(matrix: sp.Matrix) -> list[sp.Expr]:
    """1, a1, ..., an in det(x I - matrix) = x^n + a1 x^(n-1) + ... + an."""
    scaled, common = scaled_coefficients(matrix)
    return [quotient(a, common**k) for k, a in enumerate(scaled)]


def scaled_coefficients(matrix: sp.Matrix) -> tuple[list[PolyElement], PolyElement]:
    """The polynomials c^k ak, and c, the common denominator of the matrix."""
    entries, n = fractions(list(matrix)), matrix.rows
    common = reduce(PolyElement.lcm, (entry.denom for entry in entries))
    whole = [entry.numer * common.exquo(entry.denom) for entry in entries]
    rows = [whole[k * n : (k + 1) * n] for k in range(n)]
    return DomainMatrix(rows, (n, n), common.ring.to_domain()).charpoly(), common
