"""The Jacobian at an equilibrium, and its eigenvalues."""

from typing import Any

import sympy as sp

from epilib.core.model import Scenario, State, in_own_symbols
from epilib.core.names import among
from epilib.core.precise import Point, Precise
from epilib.core.typed import formula_of
from epilib.deriving.special import autonomous
from epilib.deriving.spectra import derivatives, spectrum
from epilib.errors import NotCheckable


@in_own_symbols
def eigenvalues(scenario: Scenario, state: State) -> list[complex | float]:
    """The roots of det(J - lambda) = 0, where J is the Jacobian of the rates at a state.

    An equilibrium is asymptotically stable if every real part is negative, and unstable if one is positive.

    Args:
        scenario: The model and its values.
        state: A value for each compartment, by name or symbol, as from `disease_free` or `endemic`.

    Returns:
        A list of floats and complex numbers, the largest real part first.
    """
    scenario = autonomous(scenario)
    model = scenario.model
    known = [*map(str, (*model.compartments, *model.parameters, *model.definitions)), *scenario.parameters]
    point = {sp.Symbol(among("compartment", x, known)): _part(value) for x, value in state.items()}
    matrix = linearised(model.jacobian, scenario.values | point)
    return [plain(value) for value in spectrum(matrix)]


def _part(value: Any) -> Any:
    """A part of a state: a number, or a formula in plain symbols."""
    if isinstance(value, Precise):
        return value
    value = formula_of(value, "a part of the state")
    return value.xreplace({x: sp.Symbol(x.name) for x in value.free_symbols})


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
