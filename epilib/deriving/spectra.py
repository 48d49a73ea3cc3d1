"""Eigenvalues of matrices of numbers, with a real part of exactly 0 where it is 0."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import sympy as sp

from epilib.core.precise import Point, evaluate, mp
from epilib.deriving.algebra import blocks

_LARGE = 12  # a larger block is worked in floats, unless the sign of a real part is in doubt


def derivatives(matrix: sp.Matrix, point: Point) -> Any:
    """The values of a matrix of formulas, as an mpmath matrix."""
    return mp.matrix(
        [[evaluate(entry, point).full if entry != 0 else 0 for entry in row] for row in matrix.tolist()]
    )


def spectrum(matrix: Any) -> list[Any]:
    """The eigenvalues of an mpmath matrix, the largest real part first."""
    values = []
    for block in blocks(matrix):
        rows = [[matrix[i, j] for j in block] for i in block]
        size = max(abs(entry) for row in rows for entry in row)
        rough = np.linalg.eigvals(np.array(rows, dtype=float)) if len(block) > _LARGE else None
        if len(block) == 1:
            found = rows[0]
        elif rough is not None and min(abs(rough.real)) > 1e-8 * size:
            found = [mp.mpc(value) for value in rough]
        else:
            found = mp.eig(mp.matrix(rows), right=False)
        noise = 0 if len(block) == 1 else size * 1e-25
        values += [mp.mpc(*(part if abs(part) > noise else 0 for part in (v.real, v.imag))) for v in found]
    return sorted(values, key=lambda value: (-float(value.real), -float(value.imag)))


def growth(eigenvalues: Sequence[Any]) -> Any:
    """The largest real part: negative if the equilibrium is asymptotically stable."""
    return max((value.real for value in eigenvalues), default=-1)
