"""The states at which no flow is negative."""

from contextlib import suppress

import sympy as sp

from epilib.core.cache import cached
from epilib.core.model import Model, T
from epilib.core.precise import evaluate
from epilib.deriving.sampling import points
from epilib.deriving.terms import is_inflow, is_remainder, terms
from epilib.deriving.totals import Group, change, living
from epilib.deriving.uninfected import disease_free
from epilib.errors import EpilibError

_DRAWS = 24
_FAR = 10**15  # a total beyond that of any population


@cached
def state_bounds(model: Model) -> tuple[sp.Expr, ...]:
    """What is left of a whole and feeds a flow, such as N - I. It stands for a compartment."""
    variables, bounds = set(model.compartments), set()
    for x, rate in model.rates.items():
        for term in filter(is_inflow, terms(rate, variables)):
            if term not in logistic_growth(model, x):
                bounds |= {f for f in sp.Mul.make_args(term) if is_remainder(f, variables) and not f.has(T)}
    bounds |= {1 - sp.Add(*group) for group in living(model) if _only_shares_keep_within(model, group)}
    return tuple(sorted(bounds, key=sp.default_sort_key))


def flat_bounds(model: Model) -> list[sp.Expr]:
    """Those that are sums of compartments, unlike 1 - u I/(k + I), which is up to the parameters."""
    variables = model.compartments
    return [
        bound for bound in state_bounds(model) if not any(bound.diff(x).has(*variables) for x in variables)
    ]


def _only_shares_keep_within(model: Model, group: Group) -> bool:
    """Whether a total never rises past 1, but can rise once beyond: then the equations are for shares."""
    total, rate, rises_beyond = sp.Add(*group), change(model, group), False
    with suppress(EpilibError):
        for point in points(model, rate.free_symbols | {*model.parameters, *model.compartments}, _DRAWS):
            size = total.xreplace(point)
            if evaluate(rate, point | {x: point[x] / size for x in group}) > 0:
                return False
            rises_beyond |= evaluate(rate, point | {x: _FAR * point[x] / size for x in group}) > 0
        return rises_beyond and evaluate(total.xreplace(disease_free(model)), point) <= 1
    return False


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
