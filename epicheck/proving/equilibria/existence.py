"""Whether there is an endemic state, and how many there are."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import chain, islice

import sympy as sp

from epicheck.proving.algebra.assumptions import examples
from epicheck.proving.algebra.budget import SOLVER_EFFORT
from epicheck.proving.algebra.signs import compare, opposite
from epicheck.proving.equilibria import root_counts
from epicheck.proving.equilibria.balance import Support
from epicheck.proving.equilibria.counting import slope
from epicheck.proving.equilibria.degree import by_extinction
from epicheck.proving.equilibria.root_counts import Option
from epicheck.proving.problem.context import where_habitable
from epicheck.proving.problem.problems import THRESHOLD, Answer, Problem, proved
from epicheck.proving.problem.restating import restated, without_threshold
from epicheck.proving.problem.setting import Setting
from epilib.core.model import State
from epilib.errors import Undecided

_PER_CASE = 3
_UNCOUNTED = "the roots of the equations could not be counted"


def settle_existence(problem: Problem, exists: bool) -> Answer:
    """Whether there is an endemic state that meets the conditions on it, or whether there is none."""
    if problem.some:
        return _settled(problem, _sometimes_some if exists else _sometimes_none)
    return _settled(problem, _always_some if exists else _always_none)


def settle_count(problem: Problem, count: int) -> Answer:
    """Whether there are just so many endemic states. With no condition, that is wherever there is one."""
    if count == 0:
        answer = settle_existence(problem, False)
        return replace(answer, computed=0 if answer.computed == "no" else "at least 1")
    settle = _sometimes if problem.some else _always
    return _settled(problem, partial(settle, count=count))


def _settled(problem: Problem, settle: Callable[[Setting], Answer]) -> Answer:
    def in_setting(each: Problem) -> Answer:
        setting = Setting(each, endemic=True)
        setting.require_parameters()
        return settle(setting)

    return where_habitable(problem, in_setting, if_named=())


def _sometimes_some(setting: Setting) -> Answer:
    return _always_none(setting).denied()


def _sometimes_none(setting: Setting) -> Answer:
    return _always_some(setting).denied()


def _always_none(setting: Setting) -> Answer:
    if setting.is_large and (proof := by_extinction(setting)):
        return proved(proof, "no")
    for effort in 0, SOLVER_EFFORT:  # z3 comes last
        if refuted := _witness(
            setting, _with_state(setting, effort), lambda number: number > 0, at_least=True
        ):
            return replace(refuted, computed="yes")
        proof = root_counts.prove_none(setting, setting.supports, effort)
        if proof := proof or (None if effort or setting.is_large else by_extinction(setting)):
            return proved(proof, "no")
    raise Undecided(
        "no endemic state was found, but neither signs, extinction nor z3 showed that there is none"
    )


def _always_some(setting: Setting) -> Answer:
    if proof := root_counts.prove_some(setting, setting.supports):
        return proved(proof, "yes")
    if refuted := without_state(setting):
        return refuted
    raise Undecided("no counterexample was found, and neither a change of sign nor persistence was shown")


def without_state(setting: Setting) -> Answer | None:
    """A witness at which no endemic state meets the conditions."""

    def test(point: State) -> Answer | None:
        found = setting.states_at(point, one_is_enough=True)
        return (
            replace(_counted(setting, 0), computed="no") if found.is_complete and not found.states else None
        )

    return setting.witness(lacking(setting, setting.supports), test)


def lacking(setting: Setting, supports: list[Support]) -> Iterator[State]:
    """Points at which these supports may have no state."""
    yield from _doubtful(setting, root_counts.options_for_some(setting, supports))


def _always(setting: Setting, count: int) -> Answer:
    supports, allowed = setting.supports, {count}
    if count == 1 and setting.on_parameters == sp.true:
        if proof := root_counts.prove_unique(setting):
            provided = (
                () if root_counts.prove_some(setting, supports) else ("there is an endemic state at all",)
            )
            return replace(proved(proof, count), provided=provided)
        if any(root_counts.is_inhabited(setting, support) for support in supports):
            allowed.add(0)
    elif proof := root_counts.prove_count(setting, supports, count):
        return proved(proof, count)
    doubtful = _doubtful(setting, root_counts.options_for_count(setting, supports, count))
    suspects = chain(_with_state(setting), doubtful, _with_several(setting))
    if refuted := _witness(setting, suspects, lambda number: number not in allowed):
        return refuted
    raise Undecided(f"no counterexample was found, and {_UNCOUNTED}")


def _sometimes(setting: Setting, count: int) -> Answer:
    supports = setting.supports
    if count > 1 and (proof := root_counts.prove_fewer(setting, count) or root_counts.prove_unique(setting)):
        return proved(proof, f"fewer than {count}").denied()
    options = root_counts.options_for_count(setting, supports, count)
    likely = chain.from_iterable(examples(setting.cases, condition) for _, condition in options)
    suspects = chain(_with_state(setting), likely, _with_several(setting))
    if found := _witness(setting, suspects, lambda number: number == count):
        return replace(found, holds=True)
    if proof := root_counts.prove_none(setting, supports):
        return proved(proof, 0).denied()
    for other in {1, 2} - {count}:
        if proof := root_counts.prove_count(setting, supports, other):
            return proved(proof, other).denied()
    raise Undecided(f"no such parameters were found, and {_UNCOUNTED}")


def _with_state(setting: Setting, effort: int = SOLVER_EFFORT) -> Iterator[State]:
    """Points with an endemic state."""
    for support in setting.supports:
        yield from examples(setting.cases_on(support), effort=effort)


def _with_several(setting: Setting) -> Iterator[State]:
    """Points that are likely to have more than one."""
    for support in setting.supports:
        if (derivative := slope(setting, support)) is not None:
            for operator in "<>":
                yield from examples(setting.cases_on(support), compare(derivative, operator))
        for case in setting.cases_on(support):
            yield from islice(case.meeting(sp.true), _PER_CASE)


def _doubtful(setting: Setting, options: list[Option]) -> Iterator[State]:
    """Points with R0 at most 1, and points at which none of some conditions holds."""
    doubts = [opposite(sp.Or(*(condition for _, condition in options)))]
    with suppress(Undecided):
        doubts.insert(0, restated(without_threshold(setting.problem, THRESHOLD <= 1), setting.domain))
    for doubt in doubts:
        for case in setting.cases:
            yield from islice(case.meeting(doubt), _PER_CASE)
    for doubt in reversed(doubts):
        yield from examples(setting.cases, doubt)


def _witness(
    setting: Setting, points: Iterator[State], serves: Callable[[int], bool], at_least: bool = False
) -> Answer | None:
    """The first point whose number of states serves. If `at_least`, one that is missed does no harm."""

    def test(point: State) -> Answer | None:
        found = setting.states_at(point, one_is_enough=at_least)
        is_witness = (found.is_complete or at_least) and serves(len(found.states))
        return _counted(setting, len(found.states), at_least) if is_witness else None

    return setting.witness(points, test)


def _counted(setting: Setting, number: int, at_least: bool = False) -> Answer:
    amount = {0: "is no", 1: "is an" if at_least else "is just one"}.get(number, f"are {number}")
    text = f"there {amount} endemic {'equilibria' if number > 1 else 'equilibrium'}"
    if setting.on_state != sp.true:
        text += " for which the condition holds"
    return Answer(False, text, computed=number)
