"""All the endemic states for exact values of the parameters, to 60 digits. They confirm a witness."""

from dataclasses import dataclass
from functools import lru_cache

import sympy as sp

from epicheck.proving.algebra import reals
from epicheck.proving.algebra.assumptions import Assumptions
from epicheck.proving.algebra.signs import compare
from epicheck.proving.equilibria.balance import Support
from epicheck.proving.equilibria.scalar import reduction
from epilib import limits
from epilib.core.model import State
from epilib.core.precise import NoValue, close, evaluate, mp
from epilib.deriving.solving import Steps, eliminate, search
from epilib.errors import Undecided

_NO_PARAMETERS = Assumptions(frozenset())


@dataclass(frozen=True)
class Found:
    states: list[State]
    complete: bool  # whether it is certain that there is no other


def states_at(support: Support, infected: tuple[sp.Symbol, ...], values: State) -> Found:
    used = sp.Tuple(*support.equations).free_symbols.difference(support.occupied)
    if not all(values[x].is_Rational for x in used):
        return Found([], complete=False)
    equations = tuple(equation.xreplace({x: values[x] for x in used}) for equation in support.equations)
    if sp.Tuple(*equations).has(sp.nan, sp.zoo):
        return Found([], complete=False)
    size = max(1.0, *(float(values[x]) for x in used), 0)
    return _solve(Support(support.occupied, support.empty, equations), infected, size)


@lru_cache(maxsize=500)
def _solve(support: Support, infected: tuple[sp.Symbol, ...], size: float) -> Found:
    solutions, complete = _solutions(support, infected, size)
    states: list[State] = []
    for steps in solutions:
        if not dict(steps).keys() >= set(support.occupied):
            complete = False  # a family
            continue
        try:
            values: State = {}
            for x, formula in steps:
                values[x] = formula if isinstance(formula, float) else evaluate(formula, values)
            residuals = [evaluate(equation, values) for equation in support.equations]
        except NoValue:
            continue  # it divides by zero
        state = {x: values[x] for x in support.occupied}
        if min(state.values()) > 0 and not any(all(close(state[x], old[x]) for x in state) for old in states):
            if any(residuals):
                complete = False
            else:
                states.append(state | dict.fromkeys(support.empty, sp.S.Zero))
    return Found(states, complete)


def _solutions(support: Support, infected: tuple[sp.Symbol, ...], size: float) -> tuple[list[Steps], bool]:
    """Some solutions, and whether every positive one is among them."""
    found = reduction(support, infected, _NO_PARAMETERS)
    if found and not found.pivots and found.coefficients and all(a.is_Rational for a in found.coefficients):
        roots = sp.Poly(found.coefficients[::-1], found.unknown).sqf_part().real_roots(radicals=False)
        values = (root if root.is_Rational else root.evalf(mp.dps + 10) for root in roots)
        return [[(found.unknown, value), *found.state.items()] for value in values if value > 0], True
    equations, unknowns = support.equations, support.occupied
    try:
        return limits.within(
            limits.CLOSED_FORM_SECONDS, "solving", lambda: eliminate(equations, unknowns)
        ), True
    except Undecided:
        effort = reals.affordable(limits.SOLVER_EFFORT)
        if effort and reals.impossible([compare(equation, "==") for equation in equations], effort=effort):
            return [], True
        return [list(state.items()) for state in search(equations, unknowns, size)], False
