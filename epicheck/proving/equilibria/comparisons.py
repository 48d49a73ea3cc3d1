"""Inequalities and identities in the parameters, R0, a free state and the endemic state."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

import sympy as sp
from sympy.logic.boolalg import Boolean

from epicheck.proving.algebra import reals
from epicheck.proving.algebra.assumptions import Assumptions
from epicheck.proving.algebra.positivity import by_evidence
from epicheck.proving.algebra.sampling import BRIEF
from epicheck.proving.algebra.signs import fraction, gap, opposite
from epicheck.proving.equilibria.balance import Support
from epicheck.proving.equilibria.branches import for_all, for_some
from epicheck.proving.equilibria.counting import slope
from epicheck.proving.problem.context import where_habitable
from epicheck.proving.problem.problems import Answer, Problem, at_endemic
from epicheck.proving.problem.restating import real_roots, restated
from epicheck.proving.problem.setting import Setting
from epicheck.results import Proof
from epilib.core.model import State
from epilib.core.precise import evaluate
from epilib.core.writing import figure
from epilib.deriving.algebra import is_zero
from epilib.errors import Undecided

_SUBSTITUTION = "solving each condition and each equilibrium equation for one symbol, and substituting"
_MOST_NAMED = 6


def settle_comparisons(problem: Problem, goals: Sequence[sp.Rel]) -> Answer:
    """Whether all the goals hold. Those on the endemic state are about wherever it exists.

    Only to say that it is positive, under some condition on the parameters, is to say that it exists.
    """
    return where_habitable(problem, lambda each: _settle(each, goals), if_named=goals)


def _settle(problem: Problem, goals: Sequence[sp.Rel]) -> Answer:
    starred = [at_endemic(x) for x in problem.model.compartments]
    endemic = sp.Tuple(*goals, *problem.when).has(*starred)
    setting = Setting(problem, goals, endemic=endemic, free=True)
    statement = _Comparisons(setting, sp.And(*setting.goals))
    if problem.some:
        return for_some(setting, statement, _Comparisons(setting, opposite(statement.goal)))
    positivity = any(isinstance(g, sp.Gt | sp.Lt) and gap(g) in starred for g in goals)
    conditional = setting.on_parameters != sp.true and setting.on_state == sp.true and not setting.free_states
    answer = for_all(setting, statement, must_exist=positivity and conditional)
    return replace(answer, provided=(*answer.provided, *statement.provided)) if answer.holds else answer


class _Comparisons:
    tried = "neither a change of variables nor z3 showed the signs"

    def __init__(self, setting: Setting, goal: Boolean) -> None:
        self.setting, self.goal = setting, goal
        self.identities = all(isinstance(each, sp.Eq) for each in sp.And.make_args(goal))
        # An identity between ratios of polynomials that fails at one state fails at nearly all its kind.
        rational = all(power.exp.is_Integer for power in goal.atoms(sp.Pow)) and not goal.has(
            sp.Max, sp.Min, sp.Abs
        )
        self.splits = not (self.identities and rational)
        self.provided: dict[str, None] = {}

    def divider(self, support: Support) -> sp.Expr | None:
        derivative = slope(self.setting, support) if self.splits else None
        return None if derivative is None else derivative.xreplace(self.setting.at(support))

    def suspects(self, support: Support, case: Assumptions, wide: bool) -> Iterator[State]:
        denial = opposite(self.setting.on(support, self.goal))
        if denial.has(sp.nan, sp.zoo):
            yield from case.meeting(sp.true)
        elif not wide:
            yield from case.meeting(denial)
        else:
            with suppress(Undecided):
                if (point := case.example(denial)) is not None:
                    yield point
                    yield from case.meeting(denial, BRIEF)

    def at(self, point: State) -> Answer | None:
        goals = self.setting.goals
        wrong = [k for k, goal in enumerate(goals) if reals.holds(opposite(goal), point)]
        if not wrong and not all(reals.holds(goal, point) for goal in goals):
            return None
        named = [k for k in wrong or range(len(goals)) if k not in self.setting.restated_goals][:_MOST_NAMED]
        sentences = [
            (f"in comparison {k + 1} " if len(goals) > 1 else "") + _sides(goals[k], point) for k in named
        ]
        word = "false" if wrong else "true"
        answer = Answer(not wrong, "; ".join(sentences) or f"the comparison is {word}", computed=word)
        if wrong and named:
            left, right = (evaluate(side, point) for side in goals[named[0]].args)
            return replace(answer, sides=(named[0], left, right))
        return answer

    def prove(self, support: Support, case: Assumptions) -> Proof | None:
        goal = self.setting.on(support, self.goal)
        if goal.has(sp.nan, sp.zoo):
            return None
        proofs = []
        for part in sp.And.make_args(goal):
            if not (proof := _prove(part, case)):
                return None
            proofs.append(proof)
        if unsure := [root for root in real_roots(goal) if not self.identities and not case.prove(root)]:
            self.provided["the roots in it are real"] = None
        if (unsure or goal.has(sp.log)) and next(case.meeting(goal, BRIEF), None) is None:
            return None
        return _joined(proofs)


def _prove(goal: Boolean, case: Assumptions) -> Proof | None:
    change = case.substitution().change
    if isinstance(goal, sp.Eq) and not fraction(gap(goal).xreplace(change)):
        return Proof(substitutions=change, theorem=_SUBSTITUTION)
    polynomial = restated(goal, case)
    proofs = [case.prove(part, 0) for part in sp.And.make_args(polynomial)]
    if (
        not all(proofs)
        and isinstance(goal, sp.Eq)
        and not case.states
        and is_zero(gap(goal).xreplace(change))
    ):
        return Proof(substitutions=change, theorem=_SUBSTITUTION)
    found = [
        proof or case.prove(part) for proof, part in zip(proofs, sp.And.make_args(polynomial), strict=True)
    ]
    if all(found):
        return _joined([proof for proof in found if proof])
    return case.prove(goal) if polynomial != goal else None


def _joined(proofs: list[Proof]) -> Proof:
    """One proof of several goals, which shows the conditions of those that share a change of variables."""
    change = max((proof.substitutions for proof in proofs), key=len)
    alike = [proof for proof in proofs if proof.substitutions in (change, {})]
    shown = [formula for proof in alike for formula in proof.conditions.values()]
    theorem = ", and ".join(dict.fromkeys(proof.theorem for proof in proofs))
    return replace(by_evidence(shown, change), theorem=theorem)


def _sides(goal: sp.Rel, point: State) -> str:
    left, right = evaluate(goal.lhs, point), evaluate(goal.rhs, point)
    digits = 6 if figure(left) != figure(right) else 15
    return f"the left side is {figure(left, digits)} and the right side {figure(right, digits)}"
