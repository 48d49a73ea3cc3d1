"""The states at which no flow is negative."""

import sympy as sp

from epilib.core.cache import cached
from epilib.core.model import Model, T
from epilib.deriving.terms import is_inflow, is_remainder, terms


@cached
def state_bounds(model: Model) -> tuple[sp.Expr, ...]:
    """What is left of a whole and feeds a flow, such as N - I. It stands for a compartment."""
    variables, bounds = set(model.compartments), set()
    for x, rate in model.rates.items():
        for term in filter(is_inflow, terms(rate, variables)):
            if term not in logistic_growth(model, x):
                bounds |= {f for f in sp.Mul.make_args(term) if is_remainder(f, variables) and not f.has(T)}
    return tuple(sorted(bounds, key=sp.default_sort_key))


def logistic_growth(model: Model, x: sp.Symbol) -> list[sp.Expr]:
    """Terms such as r x (1 - x/K), which may turn negative. As the only inflow of I, it is infection."""
    variables = set(model.compartments)
    inflows = list(filter(is_inflow, terms(model.rates[x], variables)))

    def is_crowding(factor: sp.Expr) -> bool:
        return is_remainder(factor, variables) and factor.has(x)

    def crowding(term: sp.Expr) -> set[sp.Expr]:
        return set(filter(is_crowding, sp.Mul.make_args(term)))

    growth = [term for term in inflows if x in sp.Mul.make_args(term) and crowding(term)]
    crowd = sp.Tuple(*(factor for term in growth for factor in crowding(term))).free_symbols & variables
    from_within = [t for t in inflows if t.free_symbols & variables in [{y} for y in crowd]]  # relapse
    has_other_inflow = any(not crowding(term) and term not in from_within for term in inflows)
    return growth if x not in model.infected or has_other_inflow else []
