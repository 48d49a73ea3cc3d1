"""Where a model has a disease-free state and an R0, if that is not throughout its domain."""

from collections.abc import Iterable

import sympy as sp

from epilib.core.cache import cached
from epilib.core.model import Model
from epilib.core.precise import NoValue, evaluate
from epilib.deriving.algebra import blocks
from epilib.deriving.generation import next_generation
from epilib.deriving.sampling import points
from epilib.deriving.terms import is_inflow
from epilib.deriving.uninfected import disease_free

_LARGEST_BLOCK = 4  # whose determinant is written out
_DRAWS = 40


@cached
def feasibility_bounds(model: Model) -> list[sp.Expr]:
    """The components of the disease-free state that can be negative, such as L/(mu - b)."""
    return _negative_somewhere(model, disease_free(model).values())


@cached
def method_bounds(model: Model) -> list[sp.Expr]:
    """What must be positive for the next-generation method to apply, and can be negative."""
    generation = next_generation(model)
    F, V = generation.F, generation.V
    cycles = (V.extract(block, block) for block in blocks(V) if 1 < len(block) <= _LARGEST_BLOCK)
    return _negative_somewhere(
        model, [*F, *V.diagonal(), *(cycle.det(method="berkowitz") for cycle in cycles)]
    )


def _negative_somewhere(model: Model, formulas: Iterable[sp.Expr]) -> list[sp.Expr]:
    doubtful = [f for f in dict.fromkeys(formulas) if _has_a_difference(f) and not f.has(*model.compartments)]
    drawn = list(points(model, sp.Tuple(*doubtful).free_symbols, _DRAWS)) if doubtful else []
    try:
        return [formula for formula in doubtful if any(evaluate(formula, point) < 0 for point in drawn)]
    except NoValue:
        return []


def _has_a_difference(formula: sp.Expr) -> bool:
    return any(not is_inflow(term) for total in formula.atoms(sp.Add) for term in total.args)
