"""Where rates that depend on time turn, bend or switch, so that a solver can be made to stop there.

A pulse may be too narrow for any grid, but its parts give it away: exp(-((t - 500)/w)^2) is
built on t - 500, whose zero every grid brackets. So we watch each part of the formulas that
depends on time alone, and bisect towards its zeros and its turning points.
"""

from collections.abc import Iterable
from itertools import combinations
from typing import NamedTuple

import numpy as np
import sympy as sp

from epilib.core.cache import cached
from epilib.core.model import Model, T
from epilib.errors import Undecided
from epilib.running.codegen import Program, Values
from epilib.running.methods import Array

RESOLUTION = 4e-16  # of the latest time: about the gap between two floats
MOST_VALUES = 5_000_000


class Watched(NamedTuple):
    parts: Program
    angles: int  # the first so many parts are the angles of sines and cosines


@cached
def in_rates(model: Model) -> Watched:
    return watch(model.rates.values() if model.varies_with_time else (), model)


def watch(formulas: Iterable[sp.Expr], model: Model) -> Watched:
    """The parts of some formulas, with their definitions written out, that depend on time alone."""
    states = set(model.compartments)
    kinds = sp.Add, sp.Mul, sp.Pow, sp.Function, sp.Min, sp.Max
    parts, angles = set(), set()
    for node in set().union(*(formula.atoms(*kinds) for formula in formulas if formula.has(T))):
        free = [argument for argument in node.args if not argument.free_symbols & states]
        if node.is_Mul:
            parts.add(sp.Mul(*(factor for factor in free if factor.has(T))))
        elif node.is_Add:
            parts.add(sp.Add(*free))
        elif isinstance(node, sp.Min | sp.Max):
            parts |= {first - second for first, second in combinations(free, 2)}
        elif len(free) == len(node.args):
            parts.add(node)
            if isinstance(node, sp.exp):  # where a pulse begins and ends
                parts |= {node.exp - 40, node.exp + 40}
            if isinstance(node, sp.sin | sp.cos):
                angles.add(node.args[0])
    first, rest = ([part for part in sp.ordered(group) if part.has(T)] for group in (angles, parts))
    return Watched(Program(first + rest, (), {}), len(first))


def stops(watched: Watched, values: Values, origin: float, end: float) -> Array:
    """Times from `origin` to `end` between which every part is smooth and monotone."""
    code, angles = watched
    if not code.results:
        return np.array([origin, end])
    t, shortest = np.linspace(origin, end, 257), RESOLUTION * max(abs(origin), abs(end))
    with np.errstate(all="ignore"):
        parts = code.function({p.name: np.float64(values[p.name]) for p in code.parameters}, arrays=True)
        while len(t) * (1 + len(code.results)) < MOST_VALUES:
            value = np.reshape(parts(t, ()), (-1, len(t)))
            change, sign = np.diff(value), np.sign(value)
            crosses = (np.abs(np.diff(sign)) > 0).any(axis=0)
            turning = np.sign(change[:, :-1]) * np.sign(change[:, 1:]) < 0
            sharp = np.maximum(abs(change[:, :-1]), abs(change[:, 1:])) > 1e-6 * abs(value[:, 1:-1])
            unsure = np.pad((turning & sharp).any(axis=0), 1)
            split = (abs(change[:angles]) > 1).any(axis=0)  # sample each period before looking within it
            split = split if split.any() else crosses | unsure[:-1] | unsure[1:]
            cells = np.flatnonzero(split & (np.diff(t) > shortest))
            if not len(cells):
                clear = np.where(abs(change) > 1e-12 * abs(value[:, 1:]), np.sign(change), 0)
                return np.unique([origin, *t[:-1][crosses], *t[1:][crosses], *_turns(t, clear), end])
            t = np.insert(t, cells + 1, (t[cells] + t[cells + 1]) / 2)
    raise Undecided("the rates vary too often in time for the solver to follow: take a shorter run")


def _turns(t: Array, directions: Array) -> list[float]:
    """The times at which any row stops rising and starts to fall, or the reverse."""
    found: list[float] = []
    for row in directions:
        moving = np.flatnonzero(row)
        found += t[moving[:-1][np.diff(row[moving]) != 0] + 1].tolist()
    return found
