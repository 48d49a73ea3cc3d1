"""All the endemic states for exact values of the parameters, to 60 digits. They confirm a witness."""

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

import sympy as sp

from epicheck.proving.algebra import reals
from epicheck.proving.algebra.assumptions import Assumptions
from epicheck.proving.algebra.budget import SOLVER_EFFORT, affordable, current, remembered
from epicheck.proving.algebra.signs import compare
from epicheck.proving.equilibria.balance import Support
from epicheck.proving.equilibria.scalar import reduction
from epilib import limits
from epilib.core.model import State
from epilib.core.precise import NoValue, close, evaluate, mp, put_in
from epilib.deriving import solving
from epilib.deriving.solving import Steps
from epilib.errors import Undecided

_NO_PARAMETERS = Assumptions(frozenset())


@dataclass(frozen=True)
class Found:
    states: list[State]
    complete: bool  # whether it is certain that there is no other


def states_at(support: Support, infected: tuple[sp.Symbol, ...], values: State, search: bool = True) -> Found:
    """By elimination, by z3 if there is none, and else by a `search` that may miss some."""
    used = sp.Tuple(*support.equations).free_symbols.difference(support.occupied)
    equations = tuple(put_in(equation, {x: values[x] for x in used}) for equation in support.equations)
    if not all(values[x].is_Rational for x in used) or sp.Tuple(*equations).has(sp.nan, sp.zoo):
        return Found([], complete=False)
    numeric, unsolved = replace(support, equations=equations), current().unsolved
    for solve in _reduced, _eliminated:
        if (solve, support) not in unsolved:  # what fails at one point fails at the others
            with suppress(Undecided):
                return _confirmed(numeric, solve(numeric, infected), complete=True)
        unsolved.add((solve, support))
    effort = affordable(SOLVER_EFFORT)
    if effort and reals.impossible([compare(equation, "==") for equation in equations], effort=effort):
        return Found([], complete=True)
    size = max(1.0, *(float(values[x]) for x in used), 0)
    return _confirmed(numeric, _searched(numeric, size) if search else [], complete=False)


def _confirmed(support: Support, solutions: list[Steps], complete: bool) -> Found:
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


@remembered
def _reduced(support: Support, infected: tuple[sp.Symbol, ...]) -> list[Steps]:
    found = reduction(support, infected, _NO_PARAMETERS)
    if not found or found.pivots or {a.is_Rational for a in found.coefficients} != {True}:
        raise Undecided("the equations do not come down to one polynomial")
    roots = sp.Poly(found.coefficients[::-1], found.unknown).sqf_part().real_roots(radicals=False)
    values = (root if root.is_Rational else root.evalf(mp.dps + 10) for root in roots)
    return [[(found.unknown, value), *found.state.items()] for value in values if value > 0]


@remembered
def _eliminated(support: Support, _: tuple[sp.Symbol, ...]) -> list[Steps]:
    solve = partial(solving.eliminate, support.equations, support.occupied)
    return limits.within(limits.CLOSED_FORM_SECONDS, "solving", solve)


@remembered
def _searched(support: Support, size: float) -> list[Steps]:
    return [list(state.items()) for state in solving.search(support.equations, support.occupied, size)]
