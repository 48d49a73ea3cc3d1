"""All the endemic states for exact values of the parameters, to 60 digits. They confirm a witness."""

from contextlib import suppress

import sympy as sp

from epicheck.proving.algebra import reals
from epicheck.proving.algebra.budget import SOLVER_EFFORT, affordable, current, remembered
from epicheck.proving.algebra.signs import compare
from epicheck.proving.equilibria.balance import Support
from epilib.core.model import State
from epilib.core.precise import put_in
from epilib.deriving.equilibria import Found
from epilib.deriving.solving import search, solutions_in_numbers
from epilib.errors import Undecided

_solved, _searched = remembered(solutions_in_numbers), remembered(search)


def states_at(support: Support, values: State) -> Found:
    """By elimination, and else by a search that may miss some. If that finds none, z3 is asked."""
    used = sp.Tuple(*support.equations).free_symbols.difference(support.occupied)
    equations = tuple(put_in(equation, {x: values[x] for x in used}) for equation in support.equations)
    if not all(values[x].is_Rational for x in used) or sp.Tuple(*equations).has(sp.nan, sp.zoo):
        return Found([], is_complete=False)
    empty, unsolved = dict.fromkeys(support.empty, sp.S.Zero), current().unsolved
    if support not in unsolved:  # what fails at one point fails at the others
        with suppress(Undecided):
            positive = [state for state in _solved(equations, support.occupied) if all(state.values())]
            isolated = [state | empty for state in positive if len(state) == len(support.occupied)]
            return Found(isolated, is_complete=len(isolated) == len(positive))
    unsolved.add(support)
    if found := _searched(equations, support.occupied, max([1.0, *(float(values[x]) for x in used)])):
        return Found([state | empty for state in found], is_complete=False)
    effort, at_rest = affordable(SOLVER_EFFORT), [compare(equation, "==") for equation in equations]
    return Found([], is_complete=bool(effort) and reals.impossible(at_rest, effort=effort))
