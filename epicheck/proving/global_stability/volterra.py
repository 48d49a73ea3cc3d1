"""Volterra's function V = sum of c_x (x - x* - x* log(x/x*)), and why it falls.

Write each term of dx/dt as its value w at the endemic state times a ratio u, and let g(u) = u - 1 - log(u),
which is positive unless u = 1. Since the w add up to 0, with r = x/x*,

    (1 - 1/r) dx/dt = sum of w (g(u) - g(u/r)).

So dV/dt is a sum of multiples of g, and V falls if the weights c leave none with a positive coefficient.
This is the inequality of the arithmetic and geometric means, term by term. A saturating ratio u lies
between 1 and some r, and then g(u) <= g(r).
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import sympy as sp
from sympy.polys.fields import FracElement
from sympy.polys.matrices import DomainMatrix

from epicheck.proving.algebra.signs import evident_sign
from epicheck.proving.global_stability.bounded import shapes
from epicheck.proving.global_stability.limiting import System
from epicheck.proving.problem.premises import Premises
from epicheck.proving.problem.problems import at_endemic
from epilib.core.model import State
from epilib.deriving.algebra import factored, fractions

Ledger = dict[sp.Expr, State]  # for each ratio u, what each variable adds to the coefficient of g(u)


@dataclass(frozen=True)
class Descent:
    """A function whose rate is at most the `bound`, which is negative except at the endemic state."""

    function: sp.Expr
    bound: sp.Expr


def g(ratio: sp.Expr) -> sp.Expr:
    return ratio - 1 - sp.log(ratio)


def volterra(system: System, premises: Premises) -> Descent | None:
    """Find the weights, and check LaSalle's condition."""
    scales = {x: _scale(system, x) for x in system.rates}
    entries = _ledger(system, premises, scales)
    weights = _weights(system, premises, entries) if entries else None
    if not weights or not all(premises.imply(weight, ">") for weight in weights.values()):
        return None
    losses = {ratio: c for ratio, c in _coefficients(entries, weights).items() if c != 0}
    strict = [ratio for ratio, c in losses.items() if premises.imply(c, "<")]
    if not all(premises.imply(c, "<=") for ratio, c in losses.items() if ratio not in strict):
        return None
    if not _pins_down(system, premises, strict):
        return None
    function = sp.Add(*(weight * _potential(x, scales[x]) for x, weight in weights.items()))
    return Descent(function, sp.Add(*(c * g(ratio) for ratio, c in losses.items())))


def bound_on(system: System, premises: Premises, function: sp.Expr) -> sp.Expr | None:
    """If a given function is of this kind and falls for this reason, a bound on its rate that shows it."""
    scales = {x: _scale(system, x) for x in system.rates if function.has(x)}
    weights = {x: factored(function.diff(x) / (1 - 1 / scale)) for x, scale in scales.items()}
    if any(weight.has(*system.rates) or not premises.imply(weight, ">=") for weight in weights.values()):
        return None
    entries = _ledger(system, premises, scales)
    losses = {ratio: c for ratio, c in _coefficients(entries, weights).items() if not premises.imply(c, "==")}
    if not entries or not all(premises.imply(c, "<=") for c in losses.values()):
        return None
    return sp.Add(*(c * g(ratio) for ratio, c in losses.items()))


def _ledger(system: System, premises: Premises, scales: State) -> Ledger:
    """The multiples of g that bound (1 - 1/scale) dx/dt. It is empty if some ratio may not be positive."""
    entries: Ledger = {}
    for x in scales:
        terms = shapes(system.rates[x], system.rates)
        if not all(evident_sign(shape) == 1 for shape in terms):
            return {}
        flows = {shape: c * shape.xreplace(system.endemic) for shape, c in terms.items()}
        signs = {shape: _sign(premises, c) for shape, c in terms.items()}
        if x in system.infected and x in flows:  # what leaves is what arrives
            flows[x], signs[x] = -sum(flow for shape, flow in flows.items() if shape != x), 0
        for shape, flow in flows.items():
            ratio = shape / shape.xreplace(system.endemic)
            for u, side in (ratio, 1), (_tidy(ratio / scales[x]), -1):
                key = _widened(system, u) if signs[shape] == side else u
                if key != 1:
                    entries.setdefault(key, {})
                    entries[key][x] = entries[key].get(x, 0) + side * flow
    return entries


def _coefficients(entries: Ledger, weights: State) -> State:
    return {u: factored(sp.Add(*(weights[x] * w for x, w in entry.items()))) for u, entry in entries.items()}


def _sign(premises: Premises, formula: sp.Expr) -> int:
    """1 or -1 if the domain alone shows that sign. Else 0."""
    domain = replace(premises, equations=(), stated=())
    return 1 if domain.imply(formula, ">=") else -1 if domain.imply(formula, "<=") else 0


def _tidy(ratio: sp.Expr) -> sp.Expr:
    return factored(ratio) if ratio.has(sp.Add) else ratio


def _widened(system: System, ratio: sp.Expr) -> sp.Expr:
    """x/x*, if the ratio always lies between that and 1. Otherwise the ratio itself."""
    for x, star in system.endemic.items() if ratio.has(sp.Add) else ():
        if ratio.has(x) and evident_sign((ratio - 1) * (ratio - x / star) / (x - star) ** 2) == -1:
            return x / star
    return ratio


def _scale(system: System, x: sp.Symbol) -> sp.Expr:
    """x/x*, or the incidence in place of x where it saturates in x."""
    others = {y: star for y, star in system.endemic.items() if y != x}
    for shape in shapes(system.rates[x], system.rates) if x not in system.infected else ():
        if shape.has(*system.infected) and sp.denom(shape).has(x):
            scale = factored(shape.xreplace(others) / shape.xreplace(system.endemic))
            if _widened(system, scale) != scale and not (x / scale).diff(x, 2).simplify():
                return scale
    return x / at_endemic(x)


def _potential(x: sp.Symbol, scale: sp.Expr) -> sp.Expr:
    """The integral of 1 - 1/scale from x*. Where x/scale is linear, it is a multiple of Volterra's."""
    star = at_endemic(x)
    return factored((1 - 1 / scale) / (1 - star / x)) * (x - star - star * sp.log(x / star))


def _weights(system: System, premises: Premises, entries: Ledger) -> State | None:
    """Cancel every gain, except in the compartments at risk, whose own losses must outweigh it."""
    variables = list(system.rates)
    at_risk = {
        x / at_endemic(x)
        for x in system.rates.keys() - system.infected
        if any(shape.has(x) and shape.has(*system.infected) for shape in shapes(system.rates[x], variables))
    }
    gaining = [
        u for u, entry in entries.items() if any(_sign(premises, w) != -1 for w in entry.values() if w != 0)
    ]
    # Where infection also arrives from outside, the losses of that compartment exceed its gains.
    for spared in None, *(x / at_endemic(x) for x in variables if x in system.infected):
        cancelled = [u for u in gaining if u not in at_risk and u != spared]
        rows = [[entries[u].get(x, sp.S.Zero) for x in variables] for u in cancelled]
        basis = _null_space(sp.Matrix(rows)) if rows else []
        if len(basis) == 1 and basis[0][0]:
            weights = (factored((weight / basis[0][0]).as_expr()) for weight in basis[0])
            return dict(zip(variables, weights, strict=True))
    return None


def _null_space(matrix: sp.Matrix) -> list[list[FracElement]]:
    entries = fractions(list(matrix))
    exact = DomainMatrix.from_list_flat(entries, matrix.shape, entries[0].field.to_domain())
    return exact.nullspace().to_list()


def _pins_down(system: System, premises: Premises, ratios: Iterable[sp.Expr]) -> bool:
    """LaSalle's condition: a solution on which these ratios stay 1 is the endemic state."""
    known: State = {}
    zeros = [ratio - 1 for ratio in ratios]
    while True:
        steady = [x for x, value in known.items() if value == at_endemic(x)]
        still = [system.rates[x] - system.rates[x].xreplace(system.endemic) for x in steady]
        step = next(
            filter(None, (_root(system, premises, z.xreplace(known)) for z in [*zeros, *still])), None
        )
        if step is None:
            return len(steady) == len(system.rates)
        known = {x: factored(value.xreplace(step)) for x, value in known.items()} | step


def _root(system: System, premises: Premises, zero: sp.Expr) -> State | None:
    """What a formula that is 0 forces: that x = x*, or that x/x* = y/y*."""
    top = fractions([zero])[0].numer.as_expr()
    moving = [x for x in system.rates if top.has(x)]
    for x in moving:
        star = at_endemic(x)
        for value in star, *(star * y / at_endemic(y) for y in moving if y != x):
            if not fractions([top.xreplace({x: value})])[0]:
                slope = factored(top / (x - value))
                if evident_sign(slope) or premises.imply(slope, ">") or premises.imply(slope, "<"):
                    return {x: value}
    return None
