"""Flows that seem to arrive with another sign or size than they left with."""

from collections import Counter

import sympy as sp

from epilib.core.model import Model
from epilib.core.writing import write
from epilib.deriving.flows import Flow, flows, populations, tallies, varying_symbols


def imbalances(model: Model) -> list[str]:
    """Warn of each flow that seems to arrive with another sign or size than it left with."""
    unpaired = [f for f in flows(model) if None in (f.source, f.target) and not _only_counts(model, f)]
    varying, warnings = varying_symbols(model), []
    # A compartment that divides the contacts is a total, whose equation repeats the flows of its parts.
    totals = {sp.denom(flow.rate) for flow in flows(model)}.intersection(model.compartments)
    unpaired = [f for f in unpaired if not totals & {f.source, f.target, *sp.numer(f.rate).free_symbols}]
    births = Counter(f.rate.as_independent(*varying)[0] for f in unpaired if f.source is None)
    # A rate per head that several compartments lose is death, and is meant to arrive nowhere.
    per_head = Counter(f.rate / f.source for f in unpaired if f.source is not None)
    # What is shed into the environment, where all is infected, takes nobody away.
    environment = {x for group in populations(model) if set(group) <= {*model.infected} for x in group}

    def movers(flow: Flow) -> set[sp.Symbol]:
        return sp.numer(flow.rate).free_symbols & varying

    for k, first in enumerate(unpaired):
        for second in unpaired[k + 1 :]:
            x, y = first.source or first.target, second.source or second.target
            if x == y or not movers(first) or movers(first) != movers(second):
                continue
            if (first.source is None) == (second.source is None):
                if first.rate == second.rate and movers(first) & {x, y}:
                    verb = "added to" if first.source is None else "subtracted from"
                    warnings.append(
                        f"The term {write(first.rate)} is {verb} both {x} and {y}: check its signs."
                    )
                continue
            out, into = (first, second) if second.source is None else (second, first)
            alike = out.rate.free_symbols - varying <= into.rate.free_symbols
            is_birth = into.target not in model.infected and births[into.rate.as_independent(*varying)[0]] > 1
            if (is_birth or into.target in environment) and not (into.rate / out.rate).is_number:
                continue
            if alike and per_head[out.rate / out.source] > 1 and not (into.rate / out.rate).is_number:
                continue
            if alike or per_head[out.rate / out.source] == 1:
                warnings.append(
                    f"The term {write(out.rate)} leaves {out.source}, but {write(into.rate)} enters "
                    f"{into.target}: if this is one flow, check its size."
                )
    for flow in unpaired if not warnings else ():
        share, mover = flow.rate.as_independent(*varying)
        if flow.target in {None, *model.infected} or mover not in model.equations or births[share] > 1:
            continue
        from_nowhere = mover != flow.target and flow.target not in tallies(model) and share not in per_head
        if from_nowhere or per_head[share] == 1:
            warnings.append(f"The term {write(flow.rate)} enters {flow.target} but leaves nowhere: check it.")
    return warnings


def _only_counts(model: Model, flow: Flow) -> bool:
    """Whether a tally sums a compartment over time, or counts a share of a flow that goes elsewhere."""
    if flow.source is not None or flow.target not in tallies(model):
        return False
    if flow.rate in varying_symbols(model):
        return True
    others = (f for f in flows(model) if None not in (f.source, f.target) and f.target != flow.target)
    shares = (model.expand(flow.rate) / model.expand(other.rate) for other in others)
    return any(not share.has(*model.compartments) and not sp.denom(share).free_symbols for share in shares)
