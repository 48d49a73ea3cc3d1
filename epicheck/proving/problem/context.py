"""What is done around a prover for all parameters: stated values, denials, and "for some parameters"."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace

import sympy as sp

from epicheck.proving.algebra import reals
from epicheck.proving.algebra.signs import compare, fraction, gap
from epicheck.proving.problem.conditions import premises_of
from epicheck.proving.problem.premises import Premises
from epicheck.proving.problem.problems import THRESHOLD, Answer, Problem, at_endemic
from epilib.core.model import State, T
from epilib.core.precise import put_in
from epilib.errors import Undecided

Prover = Callable[[Problem], Answer]

_MOST_INSTANCES = 4


def quantified(
    problem: Problem, for_all: Prover, affirmed: bool = True, never: Prover | None = None
) -> Answer:
    """Settle a property, or its denial, for the parameters that the problem asks about.

    `never` returns the refutation that serves for all parameters at once, or raises `Undecided`.
    """

    def settle(given: Problem) -> Answer:
        general = replace(given, some=False)
        if affirmed and not given.some:
            return for_all(general)
        if never and affirmed == given.some:
            with suppress(Undecided):
                return replace(never(general), holds=not affirmed)
        if affirmed and parameters_of(given):
            return _instance(general, for_all)
        answer = for_all(general)
        if answer.holds:
            return replace(_at(answer, parameter_example(general)), holds=affirmed)
        if given.some or not parameters_of(given):
            return replace(answer, holds=not affirmed)
        return replace(_instance(general, for_all), holds=False)

    return with_stated_values(problem, settle)


def with_stated_values(problem: Problem, settle: Prover) -> Answer:
    """Put in the parameters that a condition sets to a number. It may be 0, as in "without deaths"."""
    values = fixed_values(problem, free=False)
    if not values:
        return settle(problem)
    answer = settle(with_values(problem, values))
    return replace(answer, witness=answer.witness | values) if answer.witness else answer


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
    domain = [_with_numbers(condition, given) for condition in problem.domain]
    state = {x: put_in(value, given) for x, value in problem.disease_free.items()}
    model = replace(model, definitions=given | model.definitions) if given else model
    if sp.Tuple(*state.values(), *model.rates.values(), *domain).has(sp.nan, sp.zoo):
        raise Undecided("a formula of the model divides by zero under the conditions")
    return replace(
        problem,
        model=model,
        when=tuple(_with_numbers(condition, fixed) for condition in problem.when),
        domain=tuple(condition for condition in domain if fraction(gap(condition))),
        feasible=tuple(put_in(rest, given) for rest in problem.feasible),
        disease_free=state,
        r0=None if problem.r0 is None else put_in(problem.r0, given),
    )


def _with_numbers(condition: sp.Rel, values: State) -> sp.Rel:
    return condition.func(*(put_in(side, values) for side in condition.args), evaluate=False)


def where_habitable(problem: Problem, settle: Prover, if_named: Iterable[sp.Basic] | None = None) -> Answer:
    """Keep to the parameters at which the disease-free state is not negative, as K (1 - m/r) may be.

    With `if_named`, that state matters only if these formulas or the conditions hold R0.
    """
    if if_named is not None and not sp.Tuple(*if_named, *problem.when).has(THRESHOLD):
        return settle(problem)
    domain, values = Premises(problem.model, problem.domain), problem.disease_free.values()
    levels = (value for value in values if not value.has(*problem.model.compartments))
    needed = [compare(value, ">") for value in levels if not domain.imply(value, ">=")]
    answer = settle(replace(problem, domain=(*problem.domain, *needed)))
    if not needed or answer.witness:
        return answer
    return replace(answer, provided=(*answer.provided, "the disease-free state has no negative part"))


def parameters_of(problem: Problem) -> set[sp.Symbol]:
    """The symbols of a problem that are neither a state, nor time, nor R0."""
    model = problem.model
    stated = sp.Tuple(*problem.when, *problem.feasible, *problem.disease_free.values()).free_symbols
    states = {*model.compartments, *map(at_endemic, model.compartments), THRESHOLD, T}
    return {*model.parameters, *stated} - states


def completed(problem: Problem, point: State) -> State:
    """A point with 1 for each parameter on which nothing depended."""
    return dict.fromkeys(sorted(parameters_of(problem), key=str), sp.S.One) | point


def parameter_example(problem: Problem) -> State:
    """Values of the parameters that meet the conditions."""
    found = premises_of(problem).example(first=problem.examples)
    if found is None:
        raise Undecided("no values were found that meet the conditions, which may contradict one another")
    return {x: value for x, value in completed(problem, found).items() if x in parameters_of(problem)}


def _instance(problem: Problem, for_all: Prover) -> Answer:
    """Look for values of the parameters at which the property can be proved."""
    parameters, premises = parameters_of(problem), premises_of(problem)
    conditions = [c for c in premises.conditions if c.free_symbols <= parameters]
    own = [
        p for p in problem.examples if parameters <= p.keys() and all(reals.holds(c, p) for c in conditions)
    ]
    with suppress(Undecided):
        if (answer := for_all(problem)).holds:
            return _at(answer, parameter_example(problem))
    tried = [*own, parameter_example(problem), *premises.samples(count=_MOST_INSTANCES)]
    for point in tried:
        values = {x: value for x, value in completed(problem, point).items() if x in parameters}
        with suppress(Undecided):
            if (answer := for_all(with_values(problem, values))).holds:
                return _at(answer, values)
    raise Undecided(
        f"it was not settled for all parameters, nor proved at any of {len(tried)} sets of values"
    )


def _at(proved: Answer, values: State) -> Answer:
    """What is proved, as what is so at some values."""
    clause = proved.reason[0].lower() + proved.reason[1:].rstrip(".")
    return replace(proved, reason=clause, witness=values) if values else proved
