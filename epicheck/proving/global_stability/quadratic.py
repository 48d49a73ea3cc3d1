"""Volterra's function with squares added, for models in which immunity wanes.

Suppose that each coordinate has dz/dt = p(z) M (z - z*), with p positive and a function of that coordinate
alone: p is I for the infected, and 1 for a total. Then V = sum of c times the integral of (z - z*)/p has
dV/dt = (z - z*)' diag(c) M (z - z*), and the weights c are chosen to cancel the cross terms.
"""

from collections.abc import Iterator
from itertools import permutations

import sympy as sp

from epicheck.proving.algebra.matrices import leading_minors
from epicheck.proving.global_stability.limiting import System
from epicheck.proving.global_stability.volterra import Descent
from epicheck.proving.problem.boundaries import along, is_affine
from epicheck.proving.problem.premises import Premises
from epicheck.proving.problem.problems import at_endemic
from epilib.core.model import State
from epilib.deriving.algebra import factored

_LARGEST = 5


def quadratic(system: System, premises: Premises) -> Descent | None:
    """Try the compartments as coordinates, and then with the total in place of each uninfected one."""
    for rates, meaning in _coordinates(system) if len(system.rates) <= _LARGEST else ():
        split = {z: _split(rate, z, list(rates)) for z, rate in rates.items()}
        if not all(is_affine(linear, rates) and premises.imply(p, ">") for z, (p, linear) in split.items()):
            continue
        slopes = sp.Matrix([linear for _, linear in split.values()]).jacobian(list(rates)).applyfunc(factored)
        weights = _weights(premises, slopes)
        if weights is None:
            continue
        form = sp.diag(*weights) * slopes
        form = ((form + form.T) / 2).applyfunc(factored)
        if all(premises.imply(minor, ">") for minor in leading_minors(-form)):
            stars = {at_endemic(z): value.xreplace(system.endemic) for z, value in meaning.items()}
            away = sp.Matrix([z - at_endemic(z) for z in rates])
            squares = (form[i, j] * away[i] * away[j] for i in range(len(rates)) for j in range(len(rates)))
            function = sp.Add(*(c * _potential(z, split[z][0]) for z, c in zip(rates, weights, strict=True)))
            return Descent(function.xreplace(meaning | stars), sp.Add(*squares).xreplace(meaning | stars))
    return None


def _coordinates(system: System) -> Iterator[tuple[State, State]]:
    """Rates in new coordinates, with the meaning of any that is new."""
    yield system.rates, {}
    total, everyone = sp.Dummy("total"), sp.Add(*system.rates)
    for x in system.rates:
        if x not in system.infected:
            rates = {y: rate for y, rate in system.rates.items() if y != x}
            rates[total] = along(system.rates, everyone)
            yield (
                {z: rate.xreplace({x: total - everyone + x}) for z, rate in rates.items()},
                {total: everyone},
            )


def _split(rate: sp.Expr, own: sp.Symbol, variables: list[sp.Symbol]) -> tuple[sp.Expr, sp.Expr]:
    """A rate as p times the rest, where p is own/(a + b own), own or 1."""
    rate = factored(rate)
    factors = sp.Mul.make_args(rate)
    if own not in factors:
        return sp.S.One, rate
    divisor = sp.Mul(*(factor for factor in sp.Mul.make_args(sp.denom(rate)) if factor.has(own)))
    if divisor.has(*(x for x in variables if x != own)) or not is_affine(divisor, [own]):
        return sp.S.One, rate
    return own / divisor, rate * divisor / own


def _potential(z: sp.Symbol, p: sp.Expr) -> sp.Expr:
    """The integral of (z - z*)/p from z*, where 1/p = a/z + b."""
    star, divisor = at_endemic(z), z / p
    a, b = divisor.xreplace({z: sp.S.Zero}), divisor.diff(z)
    return a * (z - star - star * sp.log(z / star)) + b * (z - star) ** 2 / 2


def _weights(premises: Premises, slopes: sp.Matrix) -> list[sp.Expr] | None:
    """Cancel the cross terms along a tree of pairs that act on each other with opposite signs."""
    weights, size = {0: sp.S.One}, slopes.rows
    pairs = [(i, j) for i, j in permutations(range(size), 2) if slopes[i, j] != 0 and slopes[j, i] != 0]
    for _ in range(size):
        for i, j in pairs:
            if i in weights and j not in weights and premises.imply(slopes[i, j] * slopes[j, i], "<"):
                weights[j] = factored(-weights[i] * slopes[i, j] / slopes[j, i])
    return [weights[k] for k in range(size)] if len(weights) == size else None
