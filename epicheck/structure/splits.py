"""Other ways to split the infected equations into F and V. Each gives another R0, with the same threshold."""

from contextlib import suppress
from dataclasses import replace
from itertools import combinations, product
from typing import NamedTuple

import sympy as sp

from epicheck.structure.bounds import logistic_growth
from epicheck.structure.sizes import recovers
from epilib.core.cache import cached
from epilib.core.model import Model, Scenario
from epilib.deriving.flows import populations
from epilib.deriving.generation import slopes, split
from epilib.deriving.reproduction import r0
from epilib.deriving.terms import is_inflow, terms
from epilib.deriving.uninfected import emptied
from epilib.errors import EpilibError

_MOST_COMBINED = 4  # of more transitions, each is moved alone, and all those of a kind together
_MOST_ALONE = 12
_FAR = sp.Integer(10**12)  # a factor


class Transition(NamedTuple):
    """An inflow to an infected compartment that usually stands in V."""

    target: sp.Symbol
    rate: sp.Expr
    kind: str  # "progression", "shedding" or "births"


class Split(NamedTuple):
    model: Model  # with the split as its `new_infections`
    moved: tuple[Transition, ...]  # into F
    vectors: tuple[sp.Symbol, ...]  # whose infection is a step in the cycle, and so stands in V
    growth: tuple[sp.Expr, ...]  # logistic growth, as of bacteria, that is moved into V
    is_usual: bool  # it moves no progression, and of the transitions of another kind all or none


@cached
def other_splits(model: Model) -> list[Split]:
    """Every split but the usual one. Whether it meets the method's conditions is left to `r0`."""
    usual, found = split(model).new_infections, []
    transitions = _transitions(model)
    all_growth = tuple(term for x in usual for term in logistic_growth(model, x))
    for moved in _combinations(transitions):
        is_partial = any(left.kind == t.kind for t in moved for left in transitions if left not in moved)
        is_usual = not is_partial and all(transition.kind != "progression" for transition in moved)
        for vectors, growth in product([(), *_vectors(model)], dict.fromkeys([(), all_growth])):
            kept = {x: [term for term in sp.Add.make_args(usual[x]) if term not in growth] for x in usual}
            new = {x: sp.S.Zero if x in vectors else sp.Add(*gains) for x, gains in kept.items()}
            for transition in moved:
                new[transition.target] += transition.rate
            if moved or vectors or growth:
                found.append(Split(replace(model, new_infections=new), moved, vectors, growth, is_usual))
    return found


def rates_of_transmission(model: Model) -> list[sp.Symbol]:
    """The parameters without which some compartment gets no new infections, the most needed first."""
    infections = [rate for rate in split(model).new_infections.values() if rate != 0]
    involved = [p for p in model.parameters if sp.Tuple(*infections).has(p)]
    stopped = {p: sum(rate.xreplace({p: sp.S.Zero}) == 0 for rate in infections) for p in involved}
    return sorted(filter(stopped.get, involved), key=lambda p: -stopped[p]) or involved


def can_reach_one(scenario: Scenario, p: sp.Symbol) -> bool:
    """Whether p alone can take R0 to 1, which it cannot while another strain is above its threshold."""
    with suppress(EpilibError):
        is_above = r0(scenario) > 1
        far = scenario.values[p] * _FAR ** (-1 if is_above else 1)
        return (r0(scenario.replace(parameters={p: far})) > 1) != is_above
    return False


def _transitions(model: Model) -> list[Transition]:
    generation, zero = split(model), dict.fromkeys(emptied(model), sp.S.Zero)
    infected, variables = list(generation.infected), set(model.compartments)
    group = {x: members for members in populations(model) for x in members}
    found = []
    for x in infected:
        gains = terms(generation.new_infections[x], variables)
        rest = [term for term in terms(model.rates[x], variables) if term not in gains]
        for term in filter(is_inflow, rest):
            if sources := slopes(term, infected, zero).keys() - {x}:
                kind = "progression" if sources <= set(group[x]) else "shedding"
                found.append(Transition(x, term, kind))
        own = sp.expand(sp.Add(*(term for term in rest if term.free_symbols & variables == {x})))
        births = [term for term in sp.Add.make_args(own) if is_inflow(term) and slopes(term, [x], zero)]
        found += [Transition(x, term, "births") for term in births]
    return found


def _combinations(transitions: list[Transition]) -> list[tuple[Transition, ...]]:
    if len(transitions) <= _MOST_COMBINED:
        return [chosen for n in range(len(transitions) + 1) for chosen in combinations(transitions, n)]
    kinds = sorted({transition.kind for transition in transitions})
    chosen = (chosen for n in range(len(kinds) + 1) for chosen in combinations(kinds, n))
    by_kind = [tuple(t for t in transitions if t.kind in each) for each in chosen]
    alone = [(transition,) for transition in transitions[:_MOST_ALONE]]
    return list(dict.fromkeys(by_kind + alone))


def _vectors(model: Model) -> list[tuple[sp.Symbol, ...]]:
    """The infected of each population that only others infect; and in a longer cycle, of all but one."""
    generation = split(model)
    row = {x: k for k, x in enumerate(generation.infected)}
    groups = [tuple(x for x in group if x in row) for group in populations(model)]
    groups = [group for group in groups if any(any(generation.F.row(row[x])) for x in group)]
    passive = [
        group for group in groups if not any(generation.F[row[x], row[y]] for x in group for y in group)
    ]
    passive.sort(key=lambda group: recovers(model, group))  # the vector before the host
    sizes = sorted({1, len(groups) - 1}) if len(groups) > 1 else []
    return [sum(chosen, ()) for n in sizes for chosen in combinations(passive, n)]
