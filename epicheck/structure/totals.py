"""Totals that follow an equation of their own, and the smaller model that a known total leaves."""

from dataclasses import replace

import sympy as sp

from epilib.core.cache import cached
from epilib.core.model import Model, State
from epilib.deriving.flows import tallies
from epilib.deriving.totals import Group, change, is_always_zero, living


@cached
def self_contained(model: Model) -> list[Group]:
    """The populations whose total N follows an equation in N alone, such as dN/dt = L - mu N."""

    def is_self_contained(group: Group) -> bool:
        gathered = dict.fromkeys(model.compartments, sp.S.One) | dict.fromkeys(group, sp.S.Zero)
        gathered[group[0]] = sp.Add(*group)
        rate = change(model, group)
        return is_always_zero(rate - rate.xreplace(gathered), {})

    return [group for group in living(model) if len(group) > 1 and is_self_contained(group)]


def reduced(model: Model, eliminated: State) -> Model:
    """The model without its tallies, in which some compartments are given in terms of the others."""
    key = (reduced, frozenset(eliminated.items()))
    gone = (tallies(model) - set(model.infected)) | eliminated.keys()
    if gone and key not in model.cache:
        model.cache[key] = replace(
            model,
            equations={x: rate for x, rate in model.equations.items() if x not in gone},
            definitions={x: model.expand(rest) for x, rest in eliminated.items()} | model.definitions,
            pinned={x: pin for x, pin in model.pinned.items() if x not in gone},
        )
    return model.cache.get(key, model)
