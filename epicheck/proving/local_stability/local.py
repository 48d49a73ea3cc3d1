"""Local asymptotic stability of the disease-free or the endemic state."""

from dataclasses import replace

import sympy as sp

from epicheck.proving.algebra.sampling import BRIEF
from epicheck.proving.algebra.signs import substituted
from epicheck.proving.equilibria.branches import for_all, for_some
from epicheck.proving.global_stability.extinction import prove_extinction
from epicheck.proving.local_stability.bifurcation import stable_at_threshold
from epicheck.proving.local_stability.linearisation import Stability, joined
from epicheck.proving.problem.context import where_habitable
from epicheck.proving.problem.problems import THRESHOLD, Answer, Problem, at_endemic, proved
from epicheck.proving.problem.setting import Setting
from epilib.errors import Undecided


def settle_stability(problem: Problem, state: str, stable: bool) -> Answer:
    """Whether a state is asymptotically stable, or has an eigenvalue with a positive real part."""
    if problem.model.varies_with_time:
        raise Undecided("the rates vary with t, so the model has no equilibrium")
    if state == "disease_free":
        return where_habitable(problem, lambda each: _disease_free(each, stable))
    return where_habitable(problem, lambda each: _endemic(each, stable), if_named=())


def _endemic(problem: Problem, stable: bool) -> Answer:
    setting = Setting(problem, endemic=True)
    statement = Stability(setting, stable)
    if problem.some:
        return for_some(setting, statement, Stability(setting, not stable))
    # `I2 = 0` names a state. Any other condition on the state takes its existence for granted.
    naming = all(isinstance(c, sp.Eq) and 0 in c.args for c in setting.on_state.atoms(sp.Rel))
    return for_all(setting, statement, must_exist=naming and setting.on_parameters != sp.true)


def _disease_free(problem: Problem, stable: bool) -> Answer:
    if not problem.disease_free:
        raise Undecided("the model has no disease-free state")
    if sp.Tuple(*problem.when).has(*map(at_endemic, problem.model.compartments)):
        raise Undecided("a condition on the endemic state is not used for the disease-free one")
    problem = replace(problem, when=tuple(substituted(c, problem.disease_free) for c in problem.when))
    setting = Setting(problem, endemic=False)
    statement = Stability(setting, stable)
    if problem.some:
        return for_some(setting, statement, Stability(setting, not stable))
    if answer := _as_usually_stated(setting, statement):
        return answer
    if problem.block or not _meets(problem, sp.Eq(THRESHOLD, 1)):
        return for_all(setting, statement)
    strict = tuple(_strict(c) if {*c.args} == {THRESHOLD, 1} else c for c in problem.when)
    away = replace(problem, when=strict if strict != problem.when else (*strict, sp.Ne(THRESHOLD, 1)))
    answer = _disease_free(away, stable) if _meets(problem, sp.Ne(THRESHOLD, 1)) else None
    if answer and not answer.holds:
        return answer
    there = _at_threshold(problem, stable)
    if not answer or not answer.proof or not there.holds or not there.proof:
        return there
    proof = joined(
        answer.proof, there.proof, f"{answer.proof.theorem}, and at R0 = 1 by {there.proof.theorem}"
    )
    return replace(
        answer, reason=proved(proof).reason, proof=proof, provided=(*answer.provided, *there.provided)
    )


def _strict(comparison: sp.Rel) -> sp.Rel:
    return sp.Rel(*comparison.args, {"<=": "<", ">=": ">"}.get(comparison.rel_op, comparison.rel_op))


def _meets(problem: Problem, condition: sp.Rel) -> bool:
    """Whether parameters meet R0 = 1, or R0 != 1, too. In doubt, the linear terms must serve for all."""
    stated = [c.canonical for c in problem.when]
    if condition.negated in stated or (
        isinstance(condition, sp.Eq) and {THRESHOLD < 1, THRESHOLD > 1} & {*stated}
    ):
        return False
    try:
        found = Setting(replace(problem, when=(*problem.when, condition)), endemic=False).has_parameters()
    except Undecided:
        found = None
    return isinstance(condition, sp.Ne) if found is None else found


def _at_threshold(problem: Problem, stable: bool) -> Answer:
    """At R0 = 1 an eigenvalue is 0, and the terms of second order decide."""
    others = [c for c in problem.when if {*c.args} != {THRESHOLD, 1}]
    there = replace(problem, when=(*others, sp.Eq(THRESHOLD, 1)))
    if not stable:
        return stable_at_threshold(replace(there, some=True)).denied()
    try:
        return stable_at_threshold(there)
    except Undecided:
        return proved(prove_extinction(there))


def _as_usually_stated(setting: Setting, statement: Stability) -> Answer | None:
    """With many infected compartments R0 is long, and the usual theorem does not need it written out."""
    usual = THRESHOLD < 1 if statement.stable else THRESHOLD > 1
    if len(setting.problem.model.infected) <= 2 or usual not in [c.canonical for c in setting.problem.when]:
        return None
    if next(setting.base.meeting(setting.on_parameters, BRIEF), None) is None:
        return None
    proof = statement.by_threshold(setting.base)
    return proved(proof, statement.word) if proof else None
