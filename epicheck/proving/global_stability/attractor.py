"""Where all solutions end up. The attractor is the set of solutions that are bounded for all time, past too.

If it is a single point, that point is stable and attracts every start. So a proof of global stability may
use whatever holds on the attractor, such as S <= Lambda/mu, though a start need not meet it.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import combinations

import sympy as sp

from epicheck.proving.algebra.signs import compare, lowest_terms
from epicheck.proving.global_stability.bounded import kept_positive, prove_bounded
from epicheck.proving.problem.boundaries import along, crossing, is_affine, is_smooth, lifted_from
from epicheck.proving.problem.conditions import among_feasible_states
from epicheck.proving.problem.modes import is_stable, modes, solved
from epicheck.proving.problem.premises import Premises, per_system
from epicheck.proving.problem.problems import Problem
from epilib.core.model import State
from epilib.core.writing import write
from epilib.deriving.algebra import blocks, factored
from epilib.deriving.flows import populations
from epilib.errors import Undecided

_MOST_COORDINATES = 20  # that are tried for one population


@dataclass(frozen=True)
class Attractor:
    """Sums of compartments, each with the value that it has without disease."""

    ceilings: State  # never above that value
    totals: State  # always at that value
    divisors: tuple[sp.Expr, ...]  # never 0

    @property
    def conditions(self) -> list[sp.Rel]:
        return [
            *(sp.Le(form, value, evaluate=False) for form, value in self.ceilings.items()),
            *(sp.Eq(form, value, evaluate=False) for form, value in self.totals.items()),
        ]

    @property
    def checked(self) -> tuple[str, ...]:
        bounds = " and ".join(map(write, self.conditions))
        return (
            "no solution leaves the feasible states, as the flow points inwards on every face",
            "every solution is bounded, as a weighted total W of the compartments has dW/dt <= a - b W",
            *([f"by comparison with the system without disease, {bounds} in the long run"] if bounds else []),
        )


@per_system
def attractor(problem: Problem) -> Attractor:
    """Prove that solutions stay feasible and bounded, and find the bounds that they come to meet."""
    model, premises = problem.model, among_feasible_states(problem)
    if problem.disease_free or model.varies_with_time:
        modes(problem)  # which checks that it is an equilibrium
    if not is_smooth(model) or not all(is_affine(face, model.compartments) for face in problem.feasible):
        raise Undecided(
            "the rates hold a root, a power or a switch, which the standard functions do not cover"
        )
    for face in (*model.compartments, *problem.feasible):
        found = crossing(premises, face)
        if not found.premises.imply(found.rate, ">="):
            raise Undecided(f"{write(face)} could not be shown never to turn negative")
    prove_bounded(premises, problem.feasible)
    divisors = kept_positive(premises)
    premises = premises.with_positive(divisors)
    ceilings: State = {}
    totals: State = {}
    for forms in _coordinates(problem) if problem.disease_free else ():
        below, exact = _compared(problem, premises, forms)
        ceilings |= {form: factored(form.xreplace(problem.disease_free)) for form in below}
        totals |= {form: ceilings[form] for form in exact}
    return Attractor({f: value for f, value in ceilings.items() if f not in totals}, totals, tuple(divisors))


def on_the_attractor(problem: Problem) -> Premises:
    found = attractor(problem)
    return among_feasible_states(problem).with_positive(found.divisors).given(*found.conditions)


def clear_of(problem: Problem, seeds: Iterable[sp.Symbol]) -> set[sp.Expr]:
    """What is positive on the attractor wherever one of the seeds is: compartments, faces and headroom."""
    return set.intersection(*map(_clearance(problem), seeds))


@per_system
def _clearance(problem: Problem) -> Callable[[sp.Symbol], set[sp.Expr]]:
    headroom = (value - form for form, value in attractor(problem).ceilings.items())
    premises, faces = on_the_attractor(problem), (*problem.model.compartments, *problem.feasible, *headroom)
    return cache(lambda seed: lifted_from(premises, faces, [seed]))


def _coordinates(problem: Problem) -> Iterator[tuple[sp.Expr, ...]]:
    """For each population, as many sums as it has compartments that are occupied without disease."""
    groups = [set(group) for group in populations(problem.model)]
    for face in problem.feasible:  # what is left of a total joins its parts
        joined = [group for group in groups if face.has(*group)]
        groups = [group for group in groups if group not in joined] + [set().union(*joined)]
    if len(groups) > 1:  # with numbers for rates, flows may go unpaired
        groups.append(set(problem.model.compartments))
    for group in groups:
        occupied = [x for x in problem.model.compartments if x in group and problem.disease_free[x] != 0]
        forms = dict.fromkeys([*occupied, sp.Add(*group), *(w for w in problem.feasible if w.has(*group))])
        if occupied:
            yield from list(combinations(forms, len(occupied)))[:_MOST_COORDINATES]


def _compared(
    problem: Problem, premises: Premises, forms: tuple[sp.Expr, ...]
) -> tuple[list[sp.Expr], list[sp.Expr]]:
    """Those sums u for which du/dt <= M (u - u0), with M stable and cooperative; and those with equality.

    Then u <= u0 on the attractor, or u = u0 (Kamke's comparison theorem).
    """
    model, state = problem.model, problem.disease_free
    occupied = [x for x in model.compartments if state[x] != 0 and sp.Tuple(*forms).has(x)]
    empty = {x: sp.S.Zero for x in model.compartments if state[x] == 0}
    if len(occupied) != len(forms) or (change := sp.Matrix(forms).jacobian(occupied)).det() == 0:
        return [], []
    # The disease-free state in which the sums have the values u.
    u = [sp.Dummy() for _ in forms]
    offsets = sp.Matrix(forms).xreplace(empty | dict.fromkeys(occupied, sp.S.Zero))
    healthy = empty | dict(zip(occupied, solved(change, sp.Matrix(u) - offsets), strict=True))
    bounds = [along(model.rates, form).xreplace(healthy) for form in forms]
    usable = [k for k, bound in enumerate(bounds) if not bound.has(sp.nan, sp.zoo, *model.compartments)]
    back = dict(zip(u, forms, strict=True))
    excess = {k: lowest_terms(along(model.rates, forms[k]) - bounds[k].xreplace(back)) for k in usable}
    slopes = sp.Matrix(bounds).jacobian(u).applyfunc(lambda s: s if s.has(sp.nan, sp.zoo) else factored(s))
    falling = [k for k in usable if premises.imply(excess[k], "<=")]

    def settling(rows: list[int]) -> list[int]:
        """The rows that depend only on one another, in a stable linear system."""
        rows = [k for k in rows if not slopes.row(k).has(*u)]
        for _ in forms:
            rows = [k for k in rows if all(slopes[k, j] == 0 or j in rows for j in range(len(u)))]
        return rows if is_stable(premises, slopes.extract(rows, rows)) else []

    def is_cooperative(k: int) -> bool:
        return all(j == k or slopes[k, j] == 0 or premises.imply(slopes[k, j], ">=") for j in range(len(u)))

    exact = settling([k for k in falling if excess[k] == 0])
    below = settling([k for k in falling if k in exact or is_cooperative(k)])
    for k in falling:  # a sum that grows logistically
        above = premises.given(compare(u[k] - forms[k].xreplace(state), ">"))
        alone = not bounds[k].has(*(other for other in u if other != u[k]))
        if k not in below and alone and above.imply(bounds[k], "<"):
            below.append(k)
    return [forms[k] for k in sorted({*below, *exact})], [forms[k] for k in exact]


def prove_following(premises: Premises, rates: State, known: State, target: State) -> None:
    """Prove that on the attractor the `known` compartments hold the others at the `target`.

    Group after group obeys a stable linear system, in which only a constant is bounded for all time.
    """
    rest = [x for x in rates if x not in known]
    if not rest:
        return
    remaining = sp.Matrix([rates[x].xreplace(known) for x in rest])
    settled: State = {}
    for rows in blocks(remaining.jacobian(rest)):
        group = [rest[row] for row in rows]
        own = sp.Matrix([remaining[row].xreplace(settled) for row in rows])
        if own.has(sp.nan, sp.zoo) or not _settles(premises, own, group, target):
            raise Undecided(f"{', '.join(map(str, group))} could not be shown to settle")
        settled |= {x: target[x] for x in group}


def _settles(premises: Premises, rates: sp.Matrix, group: list[sp.Symbol], target: State) -> bool:
    slopes = rates.jacobian(group).applyfunc(factored)
    if not slopes.has(*group):
        return is_stable(premises, slopes)
    distance = group[0] - target[group[0]]
    return len(group) == 1 and premises.given(compare(distance, "!=")).imply(distance * rates[0], "<")
