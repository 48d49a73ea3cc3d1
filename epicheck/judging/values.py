"""Verdicts on statements about one scenario, where everything is a number."""

from dataclasses import replace
from typing import Any

import numpy as np
import sympy as sp

from epicheck.judging.margins import agrees, run_error
from epicheck.judging.pairs import pairs
from epicheck.judging.quantities import Evaluator, evaluators, living_states, picks_a_state
from epicheck.judging.shapes import judge_shape
from epicheck.judging.spectra import has_the_printed_factors, judge_eigenvalues, judge_stability
from epicheck.judging.witnesses import listed
from epicheck.numbers import Number
from epicheck.paper import Paper
from epicheck.results import Result, Verdict, decided
from epicheck.statements.sentences import briefly, spoken
from epicheck.statements.statement import Statement, families, symbols_in
from epilib.core.model import Scenario, T
from epilib.core.precise import holds_between
from epilib.core.writing import figure
from epilib.deriving.stability import plain
from epilib.errors import NotCheckable, Undecided

_MOST_NAMED = 6  # of the entries that differ
_BEST_FIRST = Verdict.REPRODUCED, Verdict.UNDECIDED, Verdict.DIFFERS


def judge_values(paper: Paper, statement: Statement, scenario: Scenario) -> Result:
    """Of several endemic states that meet the conditions, it is enough that the claim is true of one."""
    picking = [c for c in statement.when if picks_a_state(statement, c)]
    at = Evaluator(statement, scenario, statement.state)
    for condition in statement.when:
        if condition not in picking and not _is_met(condition, at):
            raise NotCheckable(
                f"{scenario.label} does not meet the condition {spoken(paper, statement, condition)}"
            )
    if statement.kind in ("exists", "count"):
        states = [replace(at, branch=state) for state in living_states(scenario)]
        return _counted(statement, scenario, sum(all(_is_met(c, each) for c in picking) for each in states))
    picked = [each for each in evaluators(statement, scenario) if all(_is_met(c, each) for c in picking)]
    if not picked:
        conditions = " and ".join(spoken(paper, statement, condition) for condition in picking)
        raise NotCheckable(f"with {scenario.label}, no endemic state meets the condition {conditions}")
    judged = [(_judge(paper, each), each) for each in picked]
    result, at = min(judged, key=lambda pair: _BEST_FIRST.index(pair[0].verdict))
    if len(picked) > 1 and result.verdict == Verdict.REPRODUCED and at.branch:
        infected = (
            f"{paper.names.spell(x)} = {figure(at.branch[x], 4)}" for x in at.model.infected if x in at.branch
        )
        result.provided.append(f"the endemic state with {listed(infected)} is meant")
    return result


def _is_met(condition: sp.Rel, at: Evaluator) -> bool:
    return holds_between(condition, at.value(condition.lhs), at.value(condition.rhs))


def _counted(statement: Statement, scenario: Scenario, count: int) -> Result:
    reason = f"With {scenario.label} there {'are' if count > 1 else 'is'} {count or 'no'} endemic "
    reason += "equilibria." if count > 1 else "equilibrium."
    if statement.kind == "exists":
        return decided(
            statement, bool(count) == (statement.printed == "yes"), "yes" if count else "no", reason
        )
    return decided(statement, count == statement.printed, count, reason)


def _judge(paper: Paper, at: Evaluator) -> Result:
    match at.statement.kind:
        case "shape":
            return judge_shape(at, paper.names.spell(at.statement.part))
        case "stability":
            return judge_stability(at)
        case "eigenvalues" | "eigenvalue":
            return judge_eigenvalues(at)
        case "inequality" if at.statement.throughout:
            return _throughout(paper, at)
        case "inequality":
            return _comparisons(paper, at)
    return _equal(paper, at)


def _equal(paper: Paper, at: Evaluator) -> Result:
    statement, compared = at.statement, pairs(at.statement)
    if statement.kind == "polynomial":
        compared = [pair._replace(printed=statement.as_printed(pair.printed)) for pair in compared]
    values = [at.value(pair.follows) for pair in compared]
    scale = max(map(abs, values)) if compared[0].place else 0
    both = zip(compared, values, strict=True)
    wrong = [
        (pair, value) for pair, value in both if not agrees(pair.printed, value, at, pair.follows, scale)
    ]
    if wrong and statement.kind == "polynomial" and has_the_printed_factors(at):
        wrong = []
    computed: Any = [plain(value) for value in values]
    if compared[0].place:
        computed = np.reshape(computed, (len(statement.printed), -1)).tolist()
    clauses = []
    for pair, value in wrong[:_MOST_NAMED]:
        name = pair.label or briefly(paper, statement, pair.follows, "the value")
        clauses.append(f"{name} is {_against(value, pair.printed, at)}")
    reason = _with(at, "; ".join(clauses)) if wrong else ""
    result = decided(statement, not wrong, computed[0] if statement.kind == "value" else computed, reason)
    result.entries = [pair.place for pair, _ in wrong if pair.place]
    return result


def _against(value: Any, printed: Any, at: Evaluator) -> str:
    if isinstance(printed, Number):
        return f"{figure(value, min(16, max(6, printed.digits + 1)))}, not {printed.text}"
    return f"{figure(value, 10)}, not {figure(at.value(printed), 10)}"


def _with(at: Evaluator, clause: str) -> str:
    scenario = at.statement.claim.scenario
    return f"With {scenario.label}, {clause}." if scenario else f"Here {clause}."


def _throughout(paper: Paper, at: Evaluator) -> Result:
    """A bound on a compartment is judged at the time at which the run comes nearest to breaking it."""
    statement, model = at.statement, at.model
    moving = [x for x in (*model.compartments, *model.definitions) if x in symbols_in(statement.printed)]
    peaks = [at.run.peak_time(x) for x in moving]

    def at_time(comparison: sp.Rel, time: float) -> sp.Rel:
        then = {x: sp.Symbol(f"at.{x}.{time:.15g}") for x in moving} | {T: sp.Float(time)}
        return comparison.func(*(side.xreplace(then) for side in comparison.args), evaluate=False)

    def nearest(comparison: sp.Rel) -> sp.Rel:
        room = comparison.gts - comparison.lts
        point = {x: float(value) for x, value in at.point(room).items()}
        point |= {x: at.run[x] for x in moving} | {T: at.run.t}
        course = sp.lambdify([*point], room, dummify=True)(*point.values()) + np.zeros_like(at.run.t)
        choices = [at_time(comparison, time) for time in (at.run.t[course.argmin()], *peaks)]
        return min(choices, key=lambda choice: at.value(choice.gts - choice.lts))

    tightest = tuple(map(nearest, statement.printed))
    result = _comparisons(
        paper, replace(at, statement=replace(statement, printed=tightest, written=(tightest, ())))
    )
    is_threshold = not statement.state and not symbols_in(statement.printed).isdisjoint(model.parameters)
    may_mean_a_moment = is_threshold or "final" in families(statement.printed)
    if result.verdict == Verdict.DIFFERS and may_mean_a_moment:
        moment, name = ("start", "initial") if is_threshold else ("end", "final")
        if all(_is_met(c, at) for c in statement.printed):
            raise Undecided(f"it holds at the {moment}, but not throughout: for that, write `{name}.X`")
    return replace(result, claim=statement)


def _comparisons(paper: Paper, at: Evaluator) -> Result:
    statement = at.statement
    outcomes = [_is_true(condition, at) for condition in statement.printed]
    failed = [k for k, outcome in enumerate(outcomes) if outcome is False]
    values = {}
    for k in failed or range(len(outcomes)):
        for written, side, word in zip(
            statement.written[0][k].args, statement.printed[k].args, ("left", "right"), strict=True
        ):
            if not side.is_Rational:
                values[briefly(paper, statement, written, f"the {word} side")] = figure(at.value(side))
    reason = _with(at, listed(f"{name} is {value}" for name, value in values.items())) if values else ""
    if not failed and None in outcomes:
        return Result(
            statement,
            Verdict.UNDECIDED,
            None,
            f"{reason} The sides are within the run's error of each other.",
        )
    return decided(statement, not failed, "false" if failed else "true", reason)


def _is_true(condition: sp.Rel, at: Evaluator) -> bool | None:
    """None if it turns on a difference that is within the error of the run."""
    left, right = at.value(condition.lhs), at.value(condition.rhs)
    if isinstance(condition, sp.Eq):
        follows, printed = sorted(condition.args, key=lambda side: bool(side.is_Rational))
        rounded = at.statement.as_printed(printed)
        is_exact = printed == 1 and isinstance(rounded, Number) and rounded.unit == 1  # as in R0 = 1
        return agrees(printed if is_exact else rounded, at.value(follows), at, follows)
    outcome, is_strict = holds_between(condition, left, right), condition.rel_op in ("<", ">")
    is_near = abs(left - right) < 1e-3 * max(abs(left), abs(right)) or 0 in (left, right)
    if is_near and (error := run_error(condition.lhs - condition.rhs, at)) and abs(left - right) <= error:
        return None if is_strict else True
    return outcome
