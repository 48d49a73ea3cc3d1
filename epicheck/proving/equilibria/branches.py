"""Settle a statement that may be about any of several endemic states.

A branch is the states with one support and, where that can have two at once, with one sign of the slope
of its equation. A statement holds if it holds on one branch, wherever that exists. It is refuted if it
fails somewhere on every branch, by a witness at which it fails for every endemic state.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, islice, takewhile, zip_longest
from typing import Protocol

import sympy as sp

from epicheck.proving.algebra.assumptions import Assumptions
from epicheck.proving.algebra.signs import compare
from epicheck.proving.equilibria.balance import Support
from epicheck.proving.equilibria.counting import at_most_one, is_chance_tie
from epicheck.proving.equilibria.existence import lacking, without_state
from epicheck.proving.equilibria.root_counts import prove_count, prove_some
from epicheck.proving.equilibria.states import states_at
from epicheck.proving.problem.problems import Answer, proved
from epicheck.proving.problem.setting import Setting
from epicheck.results import NO_SUCH_STATE, Proof
from epilib.core.model import State
from epilib.errors import Undecided

_SUSPECTS = 9  # of one search
_EXISTS = "the endemic state exists for all parameters that meet the conditions"


class Statement(Protocol):
    """Something that is said of each point: the parameters, with an endemic or a free state."""

    tried: str  # what a proof that fails has tried

    def suspects(self, support: Support, case: Assumptions, wide: bool) -> Iterator[State]:
        """Exact points at which it is not seen to hold."""

    def at(self, point: State) -> Answer | None:
        """Whether it holds at a point, in 60 digits. None if that cannot be told."""

    def prove(self, support: Support, case: Assumptions) -> Proof | None: ...

    def divider(self, support: Support) -> sp.Expr | None:
        """What has opposite signs at neighbouring states. None if it cannot hold of just one of them."""


@dataclass
class _Branch:
    support: Support
    cases: list[Assumptions]
    is_side: bool = False
    example: State | None = None
    failures: Iterator[State] | None = None  # the search goes on only if more are needed


def for_all(setting: Setting, statement: Statement, must_exist: bool = False) -> Answer:
    """If the state `must_exist`, parameters that meet the conditions and have none refute the statement."""
    branches = [b for s in setting.supports if (b := _inhabited(_Branch(s, setting.cases_on(s))))]
    if not any(branch.example is not None for branch in branches):
        return _without_any(setting, must_exist)
    if must_exist and not prove_some(setting, setting.supports) and (refuted := without_state(setting)):
        return replace(refuted, computed=NO_SUCH_STATE)
    several, failures, open_ = len(branches) > 1, [], ""
    if several:
        branches = [branch for branch in branches if not is_chance_tie(setting, branch.support)] or branches
    for branch in branches:  # the list grows, as a support falls into sides
        proof = _settle(setting, branch, statement)
        if branch.failures:
            failures.append(branch.failures)
            if setting.endemic and not branch.is_side:
                branches += _sides(setting, branch, statement)
        elif proof and branch.example is not None:
            if not must_exist or _existence(setting, branch):
                checked = (*proof.checked, _EXISTS) if must_exist else proof.checked
                which = _which(setting, branch) if several or branch.is_side else ()
                return replace(proved(replace(proof, checked=checked)), provided=which)
            failures.append(islice(lacking(setting, [branch.support]), _SUSPECTS))
            open_ = (
                "it holds wherever the endemic state exists, but the conditions were not shown to give one"
            )
        elif proof or branch.example is not None:
            open_ = open_ or f"no counterexample was found, which is not a proof, and {statement.tried}"
    fails = partial(_fails_at_every_state, setting, statement)
    if (must_exist or not open_) and (refuted := setting.witness(_in_turn(failures), fails)):
        return refuted
    raise Undecided(
        open_ or "it fails at some states, but no parameters were found at which it fails at each"
    )


def for_some(setting: Setting, statement: Statement, contrary: Statement) -> Answer:
    """An example at which a statement holds, or a proof that its contrary always does."""

    def holds_at_a_state(point: State) -> Answer | None:
        answers = map(statement.at, setting.states_at(point).states)
        return next((answer for answer in answers if answer and answer.holds), None)

    setting.require_parameters()
    pairs = [(support, case) for support in setting.supports for case in setting.cases_on(support)]
    for wide in False, True:
        points = chain.from_iterable(islice(contrary.suspects(*pair, wide), _SUSPECTS) for pair in pairs)
        if found := setting.witness(points, holds_at_a_state):
            return found
        if not wide and all(proofs := [contrary.prove(*pair) or pair[1].prove(sp.false) for pair in pairs]):
            proof = next(filter(None, proofs), None)
            return proved(proof).denied() if proof else Answer(False, "There is no such endemic state.")
    raise Undecided(f"no example was found, and for the contrary {contrary.tried}")


def _inhabited(branch: _Branch) -> _Branch | None:
    """The branch with an example if one is found, and without the cases that are shown to be empty."""
    cases = []
    for case in branch.cases:
        with suppress(Undecided):
            if (point := case.example()) is None:
                continue
            branch.example = point if branch.example is None else branch.example
        cases.append(case)
    return replace(branch, cases=cases) if cases else None


def _settle(setting: Setting, branch: _Branch, statement: Statement) -> Proof | None:
    """A proof for every case of a branch. A failure that is found instead is noted in the branch."""
    for wide in False, True:
        found = chain.from_iterable(statement.suspects(branch.support, case, wide) for case in branch.cases)
        if (first := next(found, None)) is not None:
            branch.failures = chain([first], islice(found, _SUSPECTS))
        elif not wide and branch.example is not None:  # z3 may have found it where draws find nothing
            answer = statement.at(branch.example | {setting.name(x): sp.S.Zero for x in branch.support.empty})
            branch.failures = iter([branch.example]) if answer and not answer.holds else None
        if branch.failures or wide:
            return None
        proofs = list(takewhile(bool, (statement.prove(branch.support, case) for case in branch.cases)))
        if len(proofs) == len(branch.cases):
            return proofs[0]
    return None


def _existence(setting: Setting, branch: _Branch) -> Proof | None:
    return (
        prove_count(setting, [branch.support], 2) if branch.is_side else prove_some(setting, [branch.support])
    )


def _sides(setting: Setting, branch: _Branch, statement: Statement) -> list[_Branch]:
    if (divider := statement.divider(branch.support)) is None:
        return []
    if all(at_most_one(setting, branch.support, case, 0) for case in setting.cases):
        return []
    halves = [[half for case in branch.cases for half in case.where(compare(divider, op))] for op in "><"]
    sides = [side for cases in halves if (side := _inhabited(_Branch(branch.support, cases, is_side=True)))]
    return sides if len(sides) > 1 else []


def _which(setting: Setting, branch: _Branch) -> tuple[str, ...]:
    """Which state is meant, in words."""
    support, infected = branch.support, setting.balance.infected
    if not branch.is_side:
        absent = [x for x in support.empty if x in infected] or support.empty
        which = f"with {' = '.join(map(str, absent))} = 0" if absent else "in which no compartment is empty"
        return (f"the endemic state meant is the one {which}",)
    x = next(x for x in infected if x in support.occupied)
    point = branch.example or {}
    values = sorted(state[x] for state in states_at(support, point).states)
    smaller = len(values) == 2 and point[setting.name(x)] < sum(values) / 2  # the larger may be there alone
    return (f"of two endemic states, the one with the {'smaller' if smaller else 'larger'} {x} is meant",)


def _without_any(setting: Setting, must_exist: bool) -> Answer:
    """No state was found that meets the conditions. That refutes a statement only if one was promised."""
    setting.require_parameters()
    never = all(setting.equilibrium_equations(support).prove(sp.false) for support in setting.supports)
    if setting.endemic and (must_exist or never) and (refuted := without_state(setting)):
        return replace(refuted, computed=NO_SUCH_STATE)
    raise Undecided("no endemic state was found that meets the conditions, so there is nothing to prove")


def _in_turn(searches: list[Iterator[State]]) -> Iterator[State]:
    for points in zip_longest(*searches):
        yield from (point for point in points if point is not None)


def _fails_at_every_state(setting: Setting, statement: Statement, point: State) -> Answer | None:
    found = setting.states_at(point)
    answers = [statement.at(state) for state in found.states if found.is_complete]
    if answers and all(answer and not answer.holds for answer in answers) and (first := answers[0]):
        others = ", and it fails at the other endemic states too" if len(answers) > 1 else ""
        return replace(first, reason=first.reason + others)
    return None
