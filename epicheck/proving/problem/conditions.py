"""A paper's conditions as premises. A comparison of R0 with 1 becomes one of determinants with 0."""

from contextlib import suppress
from itertools import permutations

import sympy as sp
from sympy.logic.boolalg import Boolean

from epicheck.proving.algebra.assumptions import Assumptions
from epicheck.proving.algebra.signs import compare, fraction
from epicheck.proving.problem.modes import Block, is_stable, modes
from epicheck.proving.problem.premises import Premises, per_system
from epicheck.proving.problem.problems import THRESHOLD, Problem
from epicheck.proving.problem.restating import by_minors, restated, without_threshold
from epilib.deriving.generation import split
from epilib.errors import NotCheckable, Undecided


def premises_of(problem: Problem) -> Premises:
    """The domain and the paper's conditions."""
    stated = sp.And(*(_polynomial(problem, condition) for condition in problem.when))
    parts = (part for part in sp.And.make_args(stated) if part != sp.true)
    return Premises(problem.model, problem.domain, stated=tuple(sorted(parts, key=sp.default_sort_key)))


def among_feasible_states(problem: Problem) -> Premises:
    """The premises, with the compartments as any feasible state."""
    faces = (compare(face, ">=") for face in problem.feasible)
    return premises_of(problem).given(*faces).with_zero(problem.model.compartments)


def _polynomial(problem: Problem, condition: sp.Rel) -> Boolean:
    if {*condition.args} == {THRESHOLD, 1}:
        with suppress(Undecided):  # R0 < 1 just if every strain is stable
            operator = (condition if condition.lhs == THRESHOLD else condition.reversed).rel_op
            minors = [strain.minors for strain in _deciding_strains(problem)]
            domain = Premises(problem.model, problem.domain)
            return by_minors(minors, operator, lambda minor: domain.imply(minor, ">"))
    written = without_threshold(problem, condition)
    if written.has(*problem.model.compartments):
        return written
    return restated(written, Assumptions(frozenset(written.free_symbols)))


@per_system
def _deciding_strains(problem: Problem) -> tuple[Block, ...]:
    """The strains, if Theorem 2 of van den Driessche and Watmough (2002) applies and only they enter R0."""
    model, found = problem.model, modes(problem)
    try:
        generation = split(model)
    except NotCheckable as error:
        raise Undecided(str(error)) from error
    F, V = (matrix.xreplace(problem.disease_free) for matrix in (generation.F, generation.V))
    domain, infected = Premises(model, problem.domain), set(generation.infected)
    rows = [model.compartments.index(x) for x in generation.infected]
    counted = [block for block in found.empty if infected.intersection(block.compartments)]
    if (
        not sp.Tuple(*F, *V).has(sp.nan, sp.zoo)
        and infected == {x for block in counted for x in block.compartments}
        and all(block in found.strains or is_stable(domain, block.matrix) for block in counted)
        and not any(map(fraction, found.jacobian.extract(rows, rows) - F + V))
        and all(domain.imply(entry, ">=") for entry in F)
        and all(domain.imply(V[i, j], "<=") for i, j in permutations(range(V.rows), 2))
        and is_stable(domain, -V)
    ):
        return found.strains
    raise Undecided("the conditions of the next-generation method were not shown to hold")
