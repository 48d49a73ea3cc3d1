"""The flows behind the equations: what leaves one compartment, and where it arrives."""

from dataclasses import dataclass

import sympy as sp

from epilib.core.cache import cached
from epilib.core.model import Model, in_own_symbols
from epilib.deriving.terms import is_inflow, terms

Entry = tuple[sp.Symbol, sp.Expr]  # a compartment, and a positive amount that enters or leaves it


@dataclass(frozen=True)
class Flow:
    """A source of None is an arrival from outside the model, and a target of None a departure."""

    source: sp.Symbol | None
    target: sp.Symbol | None
    rate: sp.Expr


@in_own_symbols
@cached
def flows(model: Model) -> list[Flow]:
    """The flows of a model, such that dx/dt = (the flows into x) - (the flows out of x).

    Args:
        model: Each outflow in its equations is paired with the inflows that it becomes.

    Returns:
        A list of flows, each with a `source`, a `target` and a `rate`.
    """
    entries = [(x, rate) for x, rate in model.equations.items()]
    entries.sort(key=lambda entry: entry[0] in tallies(model))  # a tally only counts what goes elsewhere
    paired, entries = _pair(_pieces(entries))
    # What is still unpaired may be hidden in a definition. Totals such as N stay whole.
    hidden = {
        d: f for d, f in model.definitions.items() if not set(sp.Add.make_args(f)) <= {*model.compartments}
    }
    for name in reversed(hidden):
        if any(term.has(name) for _, term in entries):
            more, rest = _pair(_pieces([(x, term.xreplace({name: hidden[name]})) for x, term in entries]))
            paired, entries = (paired + more, rest) if more else (paired, entries)
    shared, entries = _pair_shares(model, entries)
    return [*paired, *shared, *(Flow(None, x, t) if is_inflow(t) else Flow(x, None, -t) for x, t in entries)]


def _pieces(entries: list[Entry]) -> list[Entry]:
    return [(x, term) for x, rate in entries for term in terms(rate, rate.free_symbols)]


def _pair(entries: list[Entry]) -> tuple[list[Flow], list[Entry]]:
    """Pair equal and opposite terms."""
    paired, waiting = [], dict[sp.Expr, list[sp.Symbol]]()
    for x, term in entries:
        other = next((y for y in waiting.get(-term, []) if y != x), None)
        if other is None:
            waiting.setdefault(term, []).append(x)
            continue
        waiting[-term].remove(other)
        paired.append(Flow(other, x, term) if is_inflow(term) else Flow(x, other, -term))
    return paired, [(x, term) for term, compartments in waiting.items() for x in compartments]


def _pair_shares(model: Model, entries: list[Entry]) -> tuple[list[Flow], list[Entry]]:
    """Pair a term with opposite ones that add up to it, as p*k*E and (1 - p)*k*E do to k*E."""
    paired, rest = [], list(entries)
    varying = varying_symbols(model)
    for entry in entries:
        x, whole = entry
        if entry not in rest:
            continue
        opposite = [(y, t) for y, t in rest if y != x and is_inflow(t) != is_inflow(whole)]
        shares = [(y, t) for y, t in opposite if whole.free_symbols <= t.free_symbols]
        shares = [(y, t) for y, t in shares if not (t / whole).free_symbols & varying]
        if shares and sp.expand(1 + sum(t / whole for _, t in shares)) == 0:
            paired += [Flow(x, y, t) if is_inflow(t) else Flow(y, x, -t) for y, t in shares]
            rest = [other for other in rest if other != entry and other not in shares]
    return paired, rest


def varying_symbols(model: Model) -> set[sp.Symbol]:
    return {*model.compartments, *(d for d, f in model.written_out.items() if f.has(*model.compartments))}


@cached
def tallies(model: Model) -> set[sp.Symbol]:
    """Compartments that only count, such as deaths: no rate depends on them, unless it is another tally's."""
    found: set[sp.Symbol] = set()
    while True:
        used = (rate.free_symbols for x, rate in model.rates.items() if x not in found)
        unused = set(model.compartments).difference(*used)
        if unused == found:
            return found
        found = unused


@cached
def populations(model: Model) -> list[list[sp.Symbol]]:
    """The groups of compartments that flows connect, such as hosts and vectors."""
    edges = [(f.source, f.target) for f in flows(model) if f.source is not None and f.target is not None]
    return sp.utilities.iterables.connected_components((list(model.compartments), edges))
