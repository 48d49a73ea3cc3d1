"""Solutions stay bounded: a weighted total W of the compartments has dW/dt <= a - b W.

W is put together from smaller totals. Each must lose some compartment at a rate in proportion to it, and
may gain only a constant and multiples of compartments that an earlier total loses. With each total
weighted far less than the one before, the losses outweigh the gains.
"""

from collections.abc import Collection, Iterator
from itertools import product

import sympy as sp

from epicheck.proving.algebra.signs import evident_sign
from epicheck.proving.problem.boundaries import along, divisors, is_affine
from epicheck.proving.problem.premises import Premises
from epilib.core.model import State
from epilib.core.writing import write
from epilib.deriving.algebra import factored
from epilib.deriving.flows import populations
from epilib.errors import Undecided


def shapes(rate: sp.Expr, variables: Collection[sp.Symbol]) -> State:
    """The coefficient of each function of the variables in a rate, such as S I or B/(k + B)."""
    found: State = {}
    for term in _multiplied_out(rate, variables):
        coefficient, shape = term.as_independent(*variables, as_Add=False)
        found[shape] = found.get(shape, sp.S.Zero) + coefficient
    tidied = {shape: factored(c) if c.is_Add else c for shape, c in found.items()}
    return {shape: coefficient for shape, coefficient in tidied.items() if coefficient != 0}


def _multiplied_out(formula: sp.Expr, variables: Collection[sp.Symbol]) -> list[sp.Expr]:
    if not formula.has(*variables):
        return [formula]
    if formula.is_Add:
        return [term for part in formula.args for term in _multiplied_out(part, variables)]
    if formula.is_Pow and formula.base.is_Add and formula.exp.is_Integer and formula.exp > 0:
        factors = [formula.base] * int(formula.exp)
    elif formula.is_Mul:
        factors = list(formula.args)
    else:
        return [formula]
    return [sp.Mul(*choice) for choice in product(*(_multiplied_out(f, variables) for f in factors))]


def prove_bounded(premises: Premises, feasible: Collection[sp.Expr]) -> None:
    """Raise `Undecided` unless every solution enters a bounded set."""
    model = premises.model
    everyone = set(model.compartments)
    bounded = {x for face in feasible for x in _confined(premises, face)}
    lost, used = set(bounded), set(bounded)
    while lost != everyone:
        for total in _totals(premises, lost, bounded):
            gains, losses = _balance(premises, total, lost, bounded)
            if not gains and losses - lost:
                lost, used = lost | losses, used | (total.free_symbols & everyone)
                break
        else:
            names = ", ".join(sorted(map(str, everyone - lost)))
            raise Undecided(f"{names} could not be shown to stay bounded")
        if used <= lost:
            bounded = set(lost)


def _confined(premises: Premises, face: sp.Expr) -> set[sp.Symbol]:
    """The compartments of a face such as N - S - I."""
    inside = face.free_symbols.intersection(premises.model.compartments)
    falling = is_affine(face, inside) and all(premises.imply(face.diff(x), "<") for x in inside)
    return inside if falling else set()


def _totals(premises: Premises, lost: set[sp.Symbol], bounded: set[sp.Symbol]) -> Iterator[sp.Expr]:
    """Populations, single compartments, and then each with whatever loses what it gains."""
    model = premises.model
    singles = [x for x in model.compartments if x not in lost]
    yield from (sp.Add(*group) for group in populations(model) if not lost.issuperset(group))
    yield from singles
    yield sp.Add(*model.compartments)
    for total in singles:
        for _ in model.compartments:
            gains, _losses = _balance(premises, total, lost, bounded)
            if not gains or not (partner := _partner(premises, total, *next(iter(gains.items())))):
                break
            total += partner
            yield total


def _partner(premises: Premises, total: sp.Expr, shape: sp.Expr, gain: sp.Expr) -> sp.Expr:
    """A multiple of another compartment that cancels a gain of the total, or 0."""
    model = premises.model
    for x in model.compartments:
        loss = -shapes(model.rates[x], model.compartments).get(shape, sp.S.Zero)
        if loss != 0 and not total.has(x) and premises.imply(loss, ">") and premises.imply(gain, ">"):
            return factored(gain / loss) * x
    return sp.S.Zero


def _balance(
    premises: Premises, total: sp.Expr, lost: set[sp.Symbol], bounded: set[sp.Symbol]
) -> tuple[State, set[sp.Symbol]]:
    """The gains of a total that nothing outweighs yet, and the compartments that it loses."""
    compartments = premises.model.compartments
    terms = shapes(along(premises.model.rates, total), compartments)
    negative = {shape for shape, c in terms.items() if shape != 1 and premises.imply(c, "<")}
    crowded = {x for x in compartments if x**2 in negative}  # a loss of x^2 outweighs any gain of x
    gains = {}
    for shape, coefficient in terms.items():
        limits = (
            bound.xreplace(dict.fromkeys(bounded, sp.S.One)) for bound in _majorants(shape, compartments)
        )
        if any(limit == 1 or limit in lost | crowded for limit in limits):
            continue
        if evident_sign(shape) != 1 or not (shape in negative or premises.imply(coefficient, "<=")):
            gains[shape] = coefficient
    return gains, (crowded | negative) & total.free_symbols


def _majorants(shape: sp.Expr, variables: Collection[sp.Symbol]) -> list[sp.Expr]:
    """Products of variables, a multiple of each of which is at least the shape: S and I for S I/(S + I)."""
    damping = [e for e in shape.atoms(sp.exp) if evident_sign(e.args[0]) == -1]
    top, bottom = sp.fraction(sp.Mul(*(f for f in sp.Mul.make_args(shape) if f not in damping)))
    if top.has(sp.Add, sp.exp) or bottom.has(sp.exp) or evident_sign(bottom) != 1:
        return []
    ratios = (top / part for part in shapes(bottom, variables))
    return [ratio for ratio in ratios if sp.denom(ratio) == 1]


def kept_positive(premises: Premises) -> list[sp.Expr]:
    """The divisors that are 0 at some state, each with a proof that bounded solutions keep away from there.

    Such a divisor is a total with a constant inflow, and with losses no greater than a multiple of itself.
    """
    model, kept = premises.model, []
    for divisor in divisors(model):
        if premises.imply(divisor, ">") or premises.imply(divisor, "<"):
            continue
        members = divisor.free_symbols.intersection(model.compartments)
        terms = shapes(along(model.rates, divisor), model.compartments)
        is_total = is_affine(divisor, members) and evident_sign(divisor) == 1
        is_fed = premises.imply(terms.pop(sp.S.One, sp.S.Zero), ">")
        is_tame = all(
            any(bound.has(*members) for bound in _majorants(shape, model.compartments))
            or (evident_sign(shape) == 1 and premises.imply(coefficient, ">="))
            for shape, coefficient in terms.items()
        )
        if not (is_total and is_fed and is_tame):
            raise Undecided(f"the rates divide by {write(divisor)}, which was not shown to keep away from 0")
        kept.append(divisor)
    return kept
