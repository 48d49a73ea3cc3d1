"""A proposal for the infected compartments of a model that lists none."""

from dataclasses import replace

import sympy as sp

from epilib.core.model import Model
from epilib.deriving.terms import is_inflow, terms, vanishes

Compartments = frozenset[sp.Symbol]


def propose_infected(model: Model) -> tuple[sp.Symbol, ...]:
    """The compartments on the way from catching the infection to passing it on. Empty if none is seen.

    Transmission is a term that needs two compartments, and that one of them loses while another gains it.
    """
    states = set(model.compartments)
    gains: set[tuple[sp.Symbol, Compartments]] = set()
    losses: set[tuple[sp.Symbol, Compartments]] = set()
    spread = {name: sp.expand_mul(f, deep=False) for name, f in model.definitions.items()}  # N/N cancels
    for x, rate in replace(model, definitions=spread).rates.items():
        for term in terms(rate, states):
            (gains if is_inflow(term) else losses).add((x, _needs(term, states)))
    contacts = [
        (source, target, needed - {source})
        for source, needed in losses
        for target, same in gains
        if same == needed and source in needed and len(needed) > 1 and target != source
    ]
    infectious = {x for _, _, others in contacts for x in others}
    caught = {target for _, target, _ in contacts}
    at_risk = {source for source, _, _ in contacts} - infectious - caught
    if not at_risk:
        return ()
    moves = {(a, b) for b, needed in gains if len(needed) == 1 for a in needed if not {a, b} & at_risk}
    on_the_way = _reached(caught, moves) & _reached(infectious, {(b, a) for a, b in moves})
    dead_ends = caught & {a for a, _ in moves}  # who fall ill and infect nobody, unlike isolated contacts
    return tuple(x for x in model.compartments if x in on_the_way | dead_ends)


def _needs(term: sp.Expr, states: set[sp.Symbol]) -> Compartments:
    """The compartments in those factors of a term that are zero without them."""
    factors = [(factor, factor.free_symbols & states) for factor in sp.Mul.make_args(term)]
    factors = [(factor, inside) for factor, inside in factors if not factor.has(sp.Piecewise, sp.Heaviside)]
    return frozenset(x for factor, inside in factors if inside and vanishes(factor, inside) for x in inside)


def _reached(starts: set[sp.Symbol], moves: set[tuple[sp.Symbol, sp.Symbol]]) -> set[sp.Symbol]:
    reached = set(starts)
    while more := {b for a, b in moves if a in reached} - reached:
        reached |= more
    return reached
