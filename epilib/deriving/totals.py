"""The total of a population, where the equations conserve it."""

from collections.abc import Sequence

import sympy as sp

from epilib.core.cache import cached
from epilib.core.model import Model, State
from epilib.core.precise import NoValue, evaluate
from epilib.deriving.flows import populations, tallies
from epilib.deriving.sampling import generic

Group = tuple[sp.Symbol, ...]


@cached
def totals(model: Model) -> State:
    """A symbol for the total of each population whose size the equations conserve."""
    named = {formula: name for name, formula in model.written_out.items()}
    sums = [sp.Add(*group) for group in conserved(model, {})]
    return {
        named.get(total, sp.Symbol(f"total_{k + 1}" if len(sums) > 1 else "total")): total
        for k, total in enumerate(sums)
    }


def conserved(model: Model, values: State) -> list[Group]:
    """The populations, without their tallies, whose total is constant with these values put in."""
    groups = living(model)
    constant = [group for group in groups if is_always_zero(change(model, group), values)]
    rest = tuple(x for group in groups if group not in constant for x in group)
    if rest and is_always_zero(change(model, rest), values):  # flows between them were not recognised
        constant.append(rest)
    return constant


@cached
def living(model: Model) -> list[Group]:
    """The populations without the compartments that only count."""
    groups = ([x for x in model.compartments if x in group] for group in populations(model))
    return list(filter(None, (tuple(x for x in group if x not in tallies(model)) for group in groups)))


def change(model: Model, group: Sequence[sp.Symbol]) -> sp.Expr:
    """The rate of change of a total."""
    return sp.Add(*(model.rates[x] for x in group))


def is_always_zero(formula: sp.Expr, values: State) -> bool:
    """Whether it is 0, to 45 digits, with these values and arbitrary ones for its other symbols."""
    try:
        return evaluate(formula, {**generic(formula.free_symbols), **values}) == 0
    except NoValue:
        return False
