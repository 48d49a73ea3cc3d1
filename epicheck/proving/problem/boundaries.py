"""The flow across a face g = 0 of a region in which g is not negative."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

import sympy as sp

from epicheck.proving.algebra.signs import compare, evident_sign
from epicheck.proving.problem.premises import Premises
from epilib.core.model import Model, State, T


def along(rates: State, formula: sp.Expr) -> sp.Expr:
    """The rate at which a formula changes along solutions."""
    moving = (formula.diff(x) * rate for x, rate in rates.items() if formula.has(x))
    return sp.Add(formula.diff(T), *moving)


def is_affine(formula: sp.Expr, variables: Collection[sp.Symbol]) -> bool:
    """Whether a formula is, as written, a constant plus multiples of the variables."""
    slopes = (formula.diff(x) for x in formula.free_symbols.intersection(variables))
    return not any(slope.has(*variables) for slope in slopes)


@dataclass(frozen=True)
class Crossing:
    """On the face, a compartment has the `value`, and g changes at the `rate`."""

    value: State
    rate: sp.Expr
    premises: Premises


def crossing(premises: Premises, face: sp.Expr) -> Crossing:
    """Solve g = 0 for a compartment if that is simple, and otherwise add it to the premises."""
    model = premises.model
    rate = along(model.rates, face)
    for x in model.compartments:
        slope = face.diff(x)
        if slope != 0 and not slope.has(*model.compartments) and evident_sign(slope):
            value = {x: -face.xreplace({x: sp.S.Zero}) / slope}
            on_face = rate.xreplace(value)
            if not on_face.has(sp.nan, sp.zoo):
                return Crossing(value, on_face, premises.with_zero([x]).at(value))
    return Crossing({}, rate, premises.given(compare(face, "==")))


def lifted_from(premises: Premises, faces: Iterable[sp.Expr], seeds: Iterable[sp.Expr]) -> set[sp.Expr]:
    """The faces that a solution is clear of while it is clear of the seeds, unless it has only just started.

    It cannot be on a face where the flow points strictly inwards, since it would have come from outside.
    """
    model, clear, waiting = premises.model, set(seeds), list(faces)

    def is_lifted(face: sp.Expr) -> bool:
        empty = dict.fromkeys(set(model.compartments) - clear, sp.S.Zero)
        if face.is_Symbol and model.rates[face].xreplace(empty) == 0:
            return False
        found = crossing(premises.with_positive(clear), face)
        return _points_inwards(found)

    while True:
        before = len(clear)
        for face in waiting:
            if face not in clear and is_lifted(face):
                clear.add(face)
        if len(clear) == before:
            return clear


def _points_inwards(found: Crossing) -> bool:
    """Strictly so. z3 stalls on a force of infection, so one that plainly helps is left out."""
    premises, compartments = found.premises, found.premises.model.compartments
    forces = sp.Add(*(term for term in sp.Add.make_args(found.rate) if not term.is_polynomial(*compartments)))
    if not premises.show_plainly(forces, ">="):
        return premises.imply(found.rate, ">")
    return premises.imply(found.rate - forces, ">=" if premises.show_plainly(forces, ">") else ">")


def divisors(model: Model) -> list[sp.Expr]:
    """What the rates divide by, as far as it depends on the state."""
    powers = sp.Tuple(*model.rates.values()).atoms(sp.Pow)
    bases = {power.base for power in powers if power.exp.is_negative and power.base.has(*model.compartments)}
    return sorted(bases, key=sp.default_sort_key)


def has_switch(formulas: Iterable[sp.Expr], variables: Collection[sp.Symbol]) -> bool:
    """Whether a formula has a corner or a jump in the variables, where a derivative would mislead."""
    switches = sp.Tuple(*formulas).atoms(sp.Piecewise, sp.Heaviside, sp.Abs, sp.Min, sp.Max)
    return any(switch.has(*variables) for switch in switches)


def is_smooth(model: Model) -> bool:
    """Whether the state enters the rates only through sums, products, ratios and exp."""
    parts = sp.Tuple(*model.rates.values()).atoms(sp.Pow, sp.Function, sp.Min, sp.Max)
    rough = (p for p in parts if not isinstance(p, sp.exp) and not (p.is_Pow and p.exp.is_Integer))
    return not any(part.has(*model.compartments) for part in rough)
