"""Global stability in the plane, or on a line, without a Lyapunov function.

If div(D f) < 0 for some positive D there is no closed orbit (Dulac), so every solution tends to an
equilibrium (Poincare and Bendixson). If each equilibrium is a sink too, their basins are open and fill a
connected region, so there is only one.
"""

from dataclasses import replace
from itertools import combinations

import sympy as sp

from epicheck.proving.global_stability.limiting import System
from epicheck.proving.problem.premises import Premises
from epilib.deriving.algebra import factored

_MOST_FACTORS = 3


def planar(system: System, premises: Premises) -> dict[str, sp.Expr] | None:
    """The formulas that prove it, by name."""
    if len(system.rates) > 2:
        return None
    jacobian = sp.Matrix([_row(system, x) for x in system.rates])
    if len(system.rates) == 1:
        slope = factored(jacobian[0])
        return {"the slope of the rate at an endemic state": slope} if premises.imply(slope, "<") else None
    determinant = factored(jacobian.det(method="berkowitz"))
    positive = [*system.rates, *system.faces]
    for size in range(_MOST_FACTORS + 1):
        for factors in combinations(positive, size):
            D = 1 / sp.Mul(*factors)
            divergence = factored(sp.Add(*((D * rate).diff(x) for x, rate in system.rates.items())))
            if replace(premises, equations=()).imply(divergence, "<"):
                formulas = {"D": D, "div(D f)": divergence, "det J at an endemic state": determinant}
                return formulas if premises.imply(determinant, ">") else None
    return None


def _row(system: System, x: sp.Symbol) -> list[sp.Expr]:
    """A row of the Jacobian at an equilibrium. As x times the slopes of the rate per head, its signs show."""
    per_head = system.rates[x] / x if x in system.infected else system.rates[x]
    scale = x if x in system.infected else sp.S.One
    return [(scale * per_head.diff(y)).xreplace(system.endemic) for y in system.rates]
