"""Seeded random values for a model's parameters. They find counterexamples, and never prove anything."""

import random
from collections.abc import Iterable, Iterator
from contextlib import suppress

import sympy as sp

from epilib.core.cache import cached
from epilib.core.model import Model, Scenario, State
from epilib.core.precise import NoValue, Point, evaluate
from epilib.deriving.domain import parameter_bounds

_MOST_HALVINGS = 20  # that bring a draw within the domain


@cached
def shares(model: Model) -> set[sp.Symbol]:
    """The parameters that stand in a factor such as 1 - p, and make a rate negative if they exceed 1."""
    found = set()
    for factor in (factor for rate in model.rates.values() for m in rate.atoms(sp.Mul) for factor in m.args):
        if factor.is_Add and sp.S.One in factor.args:
            found |= {-term for term in factor.args} & set(model.parameters)
    return found


def points(model: Model, symbols: Iterable[sp.Symbol], count: int) -> Iterator[dict[sp.Symbol, sp.Rational]]:
    """Values of two digits, which a reader can check. Later points range over more powers of ten."""
    generator, ordered = random.Random(0), sorted(symbols, key=str)
    for k in range(count):
        powers = (-1, 0) if k < 4 else (-2, 1) if k % 4 else (-3, 3)
        drawn = [generator.uniform(*(-1.5, -0.02) if x in shares(model) else powers) for x in ordered]
        values = {x: 10**power for x, power in zip(ordered, drawn, strict=True)}
        for _ in range(_MOST_HALVINGS):
            point = {x: sp.Rational(f"{value:.2g}") for x, value in values.items()}
            if not (too_large := _beyond_the_domain(model, point)):
                break
            values |= {x: values[x] / 2 for x in too_large}
        yield point


def _beyond_the_domain(model: Model, point: State) -> set[sp.Symbol]:
    """The parameters of each factor such as 1 - p - q that is not positive here, or not real."""

    def is_positive(bound: sp.Expr) -> bool:
        with suppress(NoValue):
            return evaluate(bound, point) > 0
        return False

    known = (bound for bound in parameter_bounds(model) if bound.free_symbols <= point.keys())
    return sp.Tuple(*(bound for bound in known if not is_positive(bound))).free_symbols


def in_domain(model: Model, point: State) -> bool:
    """Whether these values, of some of the parameters, make no flow negative."""
    return not _beyond_the_domain(model, point)


def generic(symbols: Iterable[sp.Symbol]) -> Point:
    """A point at which nothing cancels by accident, to tell whether something is always 0."""
    generator = random.Random(0)
    return {symbol: generator.uniform(0.05, 0.3) for symbol in sorted(symbols, key=str)}


def points_for(model: Model, state: State, count: int = 40) -> Iterable[Point]:
    return points(
        model, set(model.parameters).union(*(value.free_symbols for value in state.values())), count
    )


def typical_size(scenario: Scenario) -> float:
    return max(1.0, *map(float, scenario.initial.values() or scenario.parameters.values()), 0)
