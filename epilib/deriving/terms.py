"""A rate as a sum of terms, each an inflow or an outflow."""

from collections.abc import Iterable, Set
from itertools import product

import sympy as sp

from epilib.errors import Undecided

_MOST_TERMS = 20_000


def terms(rate: sp.Expr, variables: Set[sp.Symbol]) -> list[sp.Expr]:
    """Multiply out the sums that hold `variables`, except what is left of a whole, such as N - I or 1 - p."""
    if rate.is_Add:
        return [term for part in rate.args for term in terms(part, variables)]
    if not rate.is_Mul:
        return [rate] if rate != 0 else []
    choices, count = [], 1
    for factor in rate.args:
        divisible = factor.is_Add and factor.free_symbols & variables and not is_remainder(factor, variables)
        choices.append(terms(factor, variables) if divisible else [factor])
        count *= len(choices[-1])
    if count > _MOST_TERMS:
        raise Undecided(f"a rate has over {_MOST_TERMS:,} terms when multiplied out")
    return [sp.Mul(*factors) for factors in product(*choices)]


def is_remainder(factor: sp.Expr, variables: Set[sp.Symbol]) -> bool:
    """Whether this is a positive constant less some variable amounts, such as 1 - I - V + eps V."""
    if not factor.is_Add:
        return False
    constant, rest = factor.as_independent(*variables & factor.free_symbols, as_Add=True)
    if constant == 0 or rest == 0:
        return False
    taken = sp.Tuple(*(term for term in sp.Add.make_args(rest) if not is_inflow(term)))
    return is_inflow(constant) and rest.free_symbols & variables <= taken.free_symbols


def is_inflow(term: sp.Expr) -> bool:
    """Whether a term is positive as written: 1 - p and N - I are, whatever p and I may be."""
    positive = True
    for factor in sp.Mul.make_args(term):
        if factor.is_Pow and factor.exp.is_odd:
            positive ^= not is_inflow(factor.base)
        elif factor.is_Number:
            positive ^= bool(factor < 0)
        elif factor.is_Add:
            positive ^= not _sum_is_positive(factor)
    return positive


def _sum_is_positive(total: sp.Add) -> bool:
    number = total.as_coeff_Add()[0]
    return bool(number > 0) if number else any(map(is_inflow, total.args))


def vanishes(term: sp.Expr, zero: Set[sp.Symbol]) -> bool:
    """Whether a term is 0 when these symbols are."""
    if not zero.isdisjoint(sp.Mul.make_args(term)):
        return True
    return bool(at_zero(term, zero) == 0)


def at_zero(formula: sp.Expr, zero: Iterable[sp.Symbol]) -> sp.Expr:
    """A formula with these symbols 0 and the others positive, so that min(0, c) and 0^p are 0."""
    formula = formula.xreplace(dict.fromkeys(zero, sp.S.Zero))
    if formula.has(sp.Min, sp.Max, sp.Heaviside) or any(power.base == 0 for power in formula.atoms(sp.Pow)):
        positive, originals = sp.posify(formula)
        return positive.xreplace(originals)
    return formula
