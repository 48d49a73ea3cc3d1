"""The domain of a model: the parameters at which no flow is negative."""

from collections.abc import Iterator

import sympy as sp

from epilib.core.cache import cached
from epilib.core.model import Model, State, T
from epilib.deriving.algebra import factored
from epilib.deriving.terms import is_inflow, terms


@cached
def parameter_bounds(model: Model) -> tuple[sp.Expr, ...]:
    """The factors such as 1 - p - q and 1 - eps*c, which a flow needs to be positive."""
    parameters = set(model.parameters)
    factors = {factor for rate in model.rates.values() for factor in _sums_that_multiply(rate)}
    factors |= {_at_full_strength(factor) for factor in factors if factor.has(T)}
    bounds = {factor for factor in factors if factor.free_symbols <= parameters and _is_complement(factor)}
    net = set(_net_inflows(model))
    bounds |= {bound for bound in net if -bound not in bounds | net}
    return tuple(sorted(bounds, key=sp.default_sort_key))


def _at_full_strength(factor: sp.Expr) -> sp.Expr:
    """1 - u, for a measure that takes hold over time, as in 1 - u*(1 - exp(-k t))."""
    return sp.Add(*(term.as_independent(T, as_Add=False)[0] for term in factor.args))


def _net_inflows(model: Model) -> Iterator[sp.Expr]:
    """The same where terms have to be collected: 1 - p in L - p*L, and b1 - b2 in (b1 - b2)*S*I."""
    variables = set(model.compartments)
    uninfected = variables.difference(model.infected)
    for x, rate in model.rates.items():
        coefficients: State = {}
        for term in terms(rate, variables):
            coefficient, shape = term.as_independent(T, *term.free_symbols & variables, as_Add=False)
            coefficients[shape] = coefficients.get(shape, 0) + coefficient
        for shape, coefficient in coefficients.items():
            is_infection = (
                x in model.infected and sp.numer(shape).has(*uninfected) and shape.has(*model.infected)
            )
            if is_infection or not shape.has(x):
                bound = _of_unknown_sign(coefficient)
                if bound is not None and (is_infection or _is_complement(bound)):
                    yield bound


def _of_unknown_sign(coefficient: sp.Expr) -> sp.Expr | None:
    """Its one factor with terms of both signs, turned so that it is positive where the coefficient is."""
    if all(len({*map(is_inflow, total.args)}) == 1 for total in coefficient.atoms(sp.Add)):
        return None
    factors = sp.Mul.make_args(factored(coefficient))
    mixed = [f for f in factors if f.is_Add and len({*map(is_inflow, f.args)}) == 2]
    if len(mixed) != 1:
        return None
    return mixed[0] if is_inflow(sp.Mul(*(f for f in factors if f != mixed[0]))) else -mixed[0]


def _sums_that_multiply(formula: sp.Expr) -> Iterator[sp.Expr]:
    for product in formula.atoms(sp.Mul):
        for factor in product.args:
            base = factor.base if factor.is_Pow and factor.exp == -1 else factor
            if base.is_Add:
                yield base


def _is_complement(total: sp.Expr) -> bool:
    """Whether a sum is a positive number less shares of it."""
    number, rest = total.as_coeff_Add()
    parts = sp.Add.make_args(rest)
    return (
        bool(number > 0) and rest != 0 and not any(is_inflow(part) or _holds_a_square(part) for part in parts)
    )


def _holds_a_square(term: sp.Expr) -> bool:
    return any(power.base.is_Add and power.exp.is_positive for power in term.atoms(sp.Pow))
