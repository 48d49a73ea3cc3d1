"""What is done with every problem before a prover starts on it, and with its answer afterwards."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import sympy as sp

from epicheck.proving.algebra.assumptions import Assumptions
from epicheck.proving.algebra.signs import compare, fraction, gap, substituted
from epicheck.proving.problem.problems import THRESHOLD, Answer, Problem, at_endemic
from epicheck.proving.problem.restating import restated
from epicheck.results import Proof
from epilib.core.model import State
from epilib.errors import Undecided


def proved(proof: Proof, computed: object = None) -> Answer:
    return Answer(True, f"Proved by {proof.theorem}.", proof=proof, computed=computed)


def figure(value: Any, digits: int = 6) -> str:
    """A real or complex number for a sentence."""
    number = complex(value)
    return f"{number.real + 0:.{digits}g}" + (f"{number.imag:+.{digits}g}i" if number.imag else "")


def settled(problem: Problem, settle: Callable[[Problem], Answer], uses_disease_free: bool = False) -> Answer:
    """Settle a problem where the disease-free state, if used, is not negative."""
    uses_disease_free = uses_disease_free or sp.Tuple(*problem.when).has(THRESHOLD)
    doubtful = _may_be_negative(problem) if uses_disease_free else ()
    answer = settle(replace(problem, domain=(*problem.domain, *doubtful)))
    if doubtful and not answer.witness:
        return replace(
            answer, provided=(*answer.provided, "the disease-free state has no negative compartment")
        )
    return answer


def _may_be_negative(problem: Problem) -> Sequence[sp.Rel]:
    values = [value for value in problem.disease_free.values() if not value.has(*problem.model.compartments)]
    domain = Assumptions(frozenset(sp.Tuple(*values).free_symbols)).given(domain_of(problem))
    positive = [compare(value, ">") for value in values if fraction(value) and domain.sign(value) != 1]
    return [condition for condition in positive if not domain.prove(restated(condition, domain))]


def domain_of(problem: Problem) -> tuple[sp.Rel, ...]:
    return tuple(compare(gap(condition), ">") for condition in problem.domain)


def fixed_values(problem: Problem, free: bool) -> State:
    """The parameters and free compartments that a condition puts to a number, which may be 0."""
    compartments = problem.model.compartments
    barred = {THRESHOLD, *map(at_endemic, compartments), *([] if free else compartments)}
    equations = [c if c.lhs.is_Symbol else c.reversed for c in problem.when if isinstance(c, sp.Eq)]
    numbers = [c for c in equations if c.lhs.is_Symbol and c.rhs.is_Rational and c.rhs >= 0]
    return {c.lhs: c.rhs for c in numbers if c.lhs not in barred}


def with_values(problem: Problem, fixed: State) -> Problem:
    """The problem with those numbers put in. They may lie on the edge of the domain, as p = 1 does."""
    if not fixed:
        return problem
    model = problem.model
    given = {x: value for x, value in fixed.items() if x not in model.compartments}
    domain = [substituted(condition, given) for condition in problem.domain]
    state = {x: value.xreplace(given) for x, value in problem.disease_free.items()}
    model = replace(model, definitions=given | model.definitions) if given else model
    if sp.Tuple(*state.values(), *model.rates.values(), *domain).has(sp.nan, sp.zoo):
        raise Undecided("a formula of the model divides by zero under the conditions")
    return replace(
        problem,
        model=model,
        when=tuple(substituted(condition, fixed) for condition in problem.when),
        domain=tuple(condition for condition in domain if fraction(gap(condition))),
        feasible=tuple(rest.xreplace(given) for rest in problem.feasible),
        disease_free=state,
        r0=None if problem.r0 is None else problem.r0.xreplace(given),
    )
