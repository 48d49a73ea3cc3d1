"""Global stability: whether an equilibrium attracts every feasible start, or every start with infection."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial

import sympy as sp

from epicheck.proving.algebra.signs import substituted
from epicheck.proving.equilibria.existence import settle_count, settle_existence
from epicheck.proving.global_stability.endemicity import has_one_kind_of_endemic_state, prove_endemicity
from epicheck.proving.global_stability.extinction import prove_extinction
from epicheck.proving.local_stability.local import settle_stability
from epicheck.proving.problem.boundaries import is_affine
from epicheck.proving.problem.conditions import premises_of
from epicheck.proving.problem.context import (
    completed,
    parameter_example,
    parameters_of,
    quantified,
    where_habitable,
)
from epicheck.proving.problem.modes import is_stable, modes
from epicheck.proving.problem.problems import THRESHOLD, Answer, Problem, at_endemic
from epilib import limits
from epilib.errors import Undecided

Step = Callable[[Problem], Answer | None]  # a proof or a refutation for all parameters, if it finds one
Region = tuple[sp.Rel, ...]  # conditions on the endemic state

_NOT = "not globally stable"


def settle_global(problem: Problem, state: str, stable: bool) -> Answer:
    """Whether the "disease_free" or "endemic" state is globally asymptotically stable, or is not.

    Conditions on bare compartments bound the starts, so only an endemic state that meets them is an obstacle.
    """
    if state == "endemic":
        return where_habitable(problem, lambda each: quantified(each, _endemic, stable, _never_endemic))
    stars = {x: at_endemic(x) for x in problem.model.compartments}
    within = tuple(substituted(c, stars) for c in problem.when if c.has(*stars))
    problem = replace(problem, when=tuple(substituted(c, problem.disease_free) for c in problem.when))
    always, never = partial(_disease_free, within), partial(_never_disease_free, within)
    return where_habitable(problem, lambda each: quantified(each, always, stable, never))


def _disease_free(within: Region, problem: Problem) -> Answer:
    stays = partial(_endemic_state, within)
    infected = set(map(at_endemic, problem.model.infected))
    if any(isinstance(c, sp.Eq) and c.free_symbols <= infected for c in within):
        return _first_answer(problem, _extinction, stays)  # what grows may be an absent strain
    return _first_answer(problem, _takes_off, _extinction, stays, _unstable("disease_free"))


def _endemic(problem: Problem) -> Answer:
    """With no condition, the claim is about wherever there is an endemic state."""
    refutations = _two_states, _unstable("endemic")
    conditional = any(condition.free_symbols for condition in problem.when)
    if conditional or not parameters_of(problem) or not problem.disease_free:
        return _first_answer(problem, _fades, _endemicity, *refutations)
    below = settle_existence(replace(problem, when=(THRESHOLD <= 1,)), False)
    if not below.holds:
        return _first_answer(problem, *refutations)
    answer = _first_answer(replace(problem, when=(THRESHOLD > 1,)), _endemicity, *refutations)
    return replace(answer, provided=("there is an endemic state at all",)) if answer.holds else answer


def _first_answer(problem: Problem, *steps: Step) -> Answer:
    failures = []
    for step in steps:
        try:
            if answer := limits.within(limits.PROOF_SECONDS / 2, "one step", partial(step, problem)):
                return replace(answer, computed="stable" if answer.holds else _NOT)
        except Undecided as error:
            failures.append(str(error))
    unproved = failures[0] if failures else "no proof was found"
    raise Undecided(f"{unproved}, and no second equilibrium or local instability was found")


def _extinction(problem: Problem) -> Answer:
    proof = prove_extinction(_for_a_proof(problem))
    return Answer(True, "The disease dies out from every start.", proof=proof)


def _endemicity(problem: Problem) -> Answer:
    proof = prove_endemicity(_for_a_proof(problem))
    return Answer(True, "Every outbreak tends to the endemic state.", proof=proof)


def _for_a_proof(problem: Problem) -> Problem:
    """Conditions that can be met, and no curved face: without one, the proof is about more starts."""
    premises_of(problem).require_consistency()
    flat = (face for face in problem.feasible if is_affine(face, problem.model.compartments))
    return replace(problem, feasible=tuple(flat))


def _picks_a_state(problem: Problem) -> bool:
    """A condition on the endemic state takes for granted that there is one."""
    return sp.Tuple(*problem.when).has(*map(at_endemic, problem.model.compartments))


def _takes_off(problem: Problem) -> Answer | None:
    for strain in modes(problem).strains:
        if (point := premises_of(problem).example(strain.unstable, problem.examples)) is not None:
            reason = "a small outbreak grows, so the disease-free state is not even locally stable"
            return Answer(False, reason, completed(problem, point))
    return None


def _fades(problem: Problem) -> Answer | None:
    """Where the disease-free state is locally stable, no endemic state attracts a small outbreak."""
    if _picks_a_state(problem) or not problem.disease_free:
        return None
    found, premises = modes(problem), premises_of(problem)
    point = premises.example(
        sp.And(*(c for strain in found.strains for c in strain.stable)), problem.examples
    )
    if point is None:
        return None
    point = completed(problem, point)
    if not all(is_stable(premises, matrix.xreplace(point)) for matrix in found.others):
        return None
    return Answer(False, "the disease-free state is locally stable, so a small outbreak dies out", point)


def _endemic_state(within: Region, problem: Problem) -> Answer | None:
    answer = settle_existence(replace(problem, when=(*problem.when, *within)), False)
    return None if answer.holds else replace(answer, reason=f"{answer.reason}, so the disease can stay")


def _two_states(problem: Problem) -> Answer | None:
    """With two strains a paper means the starts with one of them, so a state of the other refutes nothing."""
    if _picks_a_state(problem) or not has_one_kind_of_endemic_state(problem):
        return None
    answer = settle_count(problem, 1)
    return None if answer.holds else answer


def _unstable(state: str) -> Step:
    def refute(problem: Problem) -> Answer | None:
        answer = settle_stability(problem, state, True)
        return None if answer.holds else replace(answer, reason=f"{answer.reason}: it is not locally stable")

    return refute


def _never_disease_free(within: Region, problem: Problem) -> Answer:
    with suppress(Undecided):
        if (answer := settle_stability(problem, "disease_free", False)).holds:
            return _always(problem, answer, "the disease-free state is not even locally stable")
    if (answer := settle_existence(replace(problem, when=(*problem.when, *within)), True)).holds:
        return _always(problem, answer, "there is an endemic state, where the disease stays")
    raise Undecided("no obstacle was found that is there for all parameters")


def _never_endemic(problem: Problem) -> Answer:
    with suppress(Undecided):
        if (answer := settle_stability(problem, "disease_free", True)).holds:
            return _always(
                problem, answer, "the disease-free state is locally stable, so a small outbreak dies out"
            )
    if (answer := settle_stability(problem, "endemic", False)).holds and not answer.provided:
        return _always(problem, answer, "the endemic state is not even locally stable")
    raise Undecided("no obstacle was found that is there for all parameters")


def _always(problem: Problem, answer: Answer, reason: str) -> Answer:
    return Answer(
        False, f"{reason}, as for all parameters", parameter_example(problem), answer.proof, (), _NOT
    )
