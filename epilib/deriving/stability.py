"""The Jacobian at an equilibrium, and its eigenvalues."""

from typing import Any

import sympy as sp

from epilib.core.model import Scenario, State
from epilib.core.precise import Point
from epilib.deriving.special import autonomous
from epilib.deriving.spectra import derivatives, spectrum
from epilib.errors import NotCheckable


def eigenvalues(scenario: Scenario, state: State) -> list[complex | float]:
    """The eigenvalues of the Jacobian at a state, the largest real part first."""
    scenario = autonomous(scenario)
    matrix = linearised(scenario.model.jacobian, scenario.values | state)
    return [plain(value) for value in spectrum(matrix)]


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
