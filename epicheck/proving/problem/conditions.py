"""A paper's conditions as premises. A comparison of R0 with 1 becomes one of determinants with 0."""

from contextlib import suppress
from itertools import permutations

import sympy as sp
from sympy.logic.boolalg import Boolean

from epicheck.proving.algebra.assumptions import Assumptions
from epicheck.proving.algebra.signs import compare, fraction, opposite
from epicheck.proving.problem.modes import Block, is_stable, modes
from epicheck.proving.problem.premises import Premises, per_system
from epicheck.proving.problem.problems import THRESHOLD, Problem
from epicheck.proving.problem.restating import restated, without_threshold
from epilib.deriving.generation import split
from epilib.errors import NotCheckable, Undecided


def premises_of(problem: Problem) -> Premises:
    """The domain and the paper's conditions."""
    stated = sp.And(*(_polynomial(problem, condition) for condition in problem.when))
    parts = (part for part in sp.And.make_args(stated) if part != sp.true)
    return Premises(problem.model, problem.domain, stated=tuple(sorted(parts, key=sp.default_sort_key)))


def among_feasible_states(problem: Problem) -> Premises:
    """The premises, with the compartments as any feasible state."""
    walls = (compare(wall, ">=") for wall in problem.feasible)
    return premises_of(problem).given(*walls).with_zero(problem.model.compartments)


def _polynomial(problem: Problem, condition: sp.Rel) -> Boolean:
    if {*condition.args} == {THRESHOLD, 1}:
        with suppress(Undecided):
            operator = (condition if condition.lhs == THRESHOLD else condition.reversed).rel_op
            return _by_determinants(problem, operator)
    written = without_threshold(problem, condition)
    if written.has(*problem.model.compartments):
        return written
    return restated(written, Assumptions(frozenset(written.free_symbols)))


def _by_determinants(problem: Problem, operator: str) -> Boolean:
    """R0 < 1 just if every strain is stable (van den Driessche and Watmough, 2002, Theorem 2)."""
    domain, strains = Premises(problem.model, problem.domain), _deciding_strains(problem)
    inner = [compare(minor, ">") for s in strains for minor in s.minors[:-1] if not domain.imply(minor, ">")]
    below, at_most = (sp.And(*inner, *(compare(s.minors[-1], sign) for s in strains)) for sign in (">", ">="))
    equal = at_most & sp.Or(*(compare(strain.minors[-1], "==") for strain in strains))
    meanings = {"<": below, "<=": at_most, ">": opposite(at_most), ">=": opposite(below), "==": equal}
    return meanings.get(operator, opposite(equal))


@per_system
def _deciding_strains(problem: Problem) -> tuple[Block, ...]:
    """The strains, if the theorem's conditions hold and nothing else enters R0."""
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
