"""The verdict on a claim, from the verdicts on its statements."""

import re
from collections.abc import Callable, Iterator
from contextlib import nullcontext, suppress
from dataclasses import replace
from functools import partial
from typing import TypeVar

import sympy as sp

from epicheck.judging.formulas import computed
from epicheck.judging.identities import judge_formula
from epicheck.judging.residuals import judge_by_residual
from epicheck.judging.theorems import judge_theorem
from epicheck.judging.values import judge_values
from epicheck.judging.witnesses import symbols_of
from epicheck.paper import FORMULA_KINDS, Claim, Paper
from epicheck.proving.algebra.budget import new_budget
from epicheck.results import Result, Verdict
from epicheck.statements.reading import for_all_states, read, state_of
from epicheck.statements.sentences import sentence
from epicheck.statements.statement import Convention, Statement, mentions
from epilib import limits
from epilib.core.cache import attempt, new_attempt, recall
from epilib.core.model import Scenario
from epilib.deriving.equilibria import endemic_states
from epilib.deriving.special import autonomous
from epilib.errors import Absent, EpilibError, NotCheckable, Undecided, raises_failures

Value = TypeVar("Value")


def judge(paper: Paper, claim: str | Claim) -> Result:
    """Judge a claim, given as itself or by its id. `check` adds its effect and its explanations."""
    if isinstance(claim, str):
        claim = paper.claim(claim)
    if claim.lacks:
        return Result(claim, Verdict.NOT_CHECKABLE, reason=claim.lacks)
    if judge in claim.cache:
        return claim.cache[judge]
    with nullcontext() if attempt.get() else new_attempt():
        result = recall(claim.cache, _by_every_convention, partial(_in_time, paper, claim))
    if result.verdict in (Verdict.REPRODUCED, Verdict.DIFFERS):  # it lasts, whatever limit struck on the way
        claim.cache[judge] = result
    return result


def _in_time(paper: Paper, claim: Claim) -> Result:
    try:
        return within_limits(claim, partial(_by_every_convention, paper, claim))
    except Exception as error:  # one claim that cannot be settled never stops the others
        return _from_error(claim, error)


def within_limits(claim: Claim, work: Callable[[], Value]) -> Value:
    """Do some work on a claim, with the budget and the time that one claim has."""
    seconds = limits.RUN_SECONDS if state_of(claim) == "final" else limits.CLAIM_SECONDS
    with new_budget():
        return limits.within(seconds, "settling it", work)


def _by_every_convention(paper: Paper, claim: Claim) -> Result:
    """Reproduced if one statement is, and differs only if all do."""
    results = []
    for result in judge_statements(paper, claim):
        if result.verdict == Verdict.REPRODUCED:
            return _finished(paper, result)
        results.append(result)
    binding = [result for result in results if not (result.tested and result.tested.tentative)]
    undecided = [result for result in binding if result.verdict == Verdict.UNDECIDED]
    differing = [result for result in binding if result.verdict == Verdict.DIFFERS]
    return _finished(paper, (undecided or sorted(differing, key=_distance) or binding)[0])


def judge_statements(paper: Paper, claim: Claim) -> Iterator[Result]:
    """The verdict on each statement that a claim can stand for."""
    try:
        for k, statement in enumerate(statements_of(paper, claim)):
            yield recall(claim.cache, (k, statement.conventions), partial(_judged, paper, statement))
    except EpilibError as error:
        yield _from_error(claim, error)


def _judged(paper: Paper, statement: Statement) -> Result:
    try:
        result = _judge(paper, statement)
    except EpilibError as error:
        result = _from_error(statement, error)
    assert isinstance(result.claim, Statement)
    return replace(result, claim=statement.claim, tested=result.claim)


def verdict_under(paper: Paper, claim: Claim, conventions: tuple[Convention, ...]) -> Verdict:
    """The verdict on one statement of a claim, as when its values are changed to try a cause."""
    try:
        alike = (
            statement for statement in statements_of(paper, claim) if statement.conventions == conventions
        )
        statement = next(alike, None)
        return _judge(paper, statement).verdict if statement else Verdict.UNDECIDED
    except EpilibError as error:
        return _from_error(claim, error).verdict


def statements_of(paper: Paper, claim: Claim) -> Iterator[Statement]:
    """Its statements. Which R0 they use depends on the verdicts on the claims that define R0."""

    def reproduced(defining: Claim) -> Statement | None:
        result = judge(paper, defining)
        return result.tested if result.verdict == Verdict.REPRODUCED else None

    return read(paper, claim, reproduced)


def _judge(paper: Paper, statement: Statement) -> Result:
    if statement.scenario:
        by_residual = statement.kind == "state" and judge_by_residual(paper, statement)
        return by_residual or _in_a_scenario(paper, statement, statement.scenario)
    if statement.state == "final":
        raise NotCheckable("a claim about a run needs a `scenario`")
    if statement.kind not in FORMULA_KINDS:
        return judge_theorem(paper, statement)
    if statement.kind != "value" and statement.state and not symbols_of(statement):  # it holds only numbers
        return _in_a_scenario(paper, statement, Scenario("of the equations", statement.model, {}))
    return judge_formula(paper, statement)


def _in_a_scenario(paper: Paper, statement: Statement, scenario: Scenario) -> Result:
    """By numbers. What they leave open is posed as a theorem on the system that the values make."""
    result = judge_values(paper, statement, scenario)
    if result.verdict == Verdict.UNDECIDED and statement.kind == "stability" and statement.part != "endemic":
        with suppress(Undecided):  # a real part is 0
            theorem = for_all_states(replace(statement, scenario=autonomous(scenario), run=None, when=()))
            return replace(judge_theorem(paper, theorem), claim=statement)
    if _needs_every_endemic_state(result) and not endemic_states(scenario).is_complete:
        raise Undecided("a numerical search may have missed an endemic state on which the verdict turns")
    return result


def _needs_every_endemic_state(result: Result) -> bool:
    """Whether one more endemic state could overturn a verdict."""
    statement = result.claim
    assert isinstance(statement, Statement)
    if statement.kind == "count":
        return bool(result.computed <= statement.printed)
    if statement.kind == "exists":
        return bool(result.computed == "no")
    return result.verdict == Verdict.DIFFERS and "endemic" in mentions(statement) and not statement.branch


def _distance(result: Result) -> tuple[int, bool]:
    """A claim that fails every way is shown failing in the fewest entries, and under the usual convention."""
    conventions = result.tested.conventions if result.tested else ()
    return len(result.entries), not any(convention.usual for convention in conventions)


def _finished(paper: Paper, result: Result) -> Result:
    statement = result.tested
    if statement is None:
        return result
    result.statement = sentence(paper, statement)
    result.witness |= _values_put_in(statement, result.witness)
    needed = [convention.words for convention in statement.conventions]
    if result.verdict != Verdict.REPRODUCED:
        needed = [convention.words for convention in statement.conventions if convention.matter == "time"]
    result.provided = list(dict.fromkeys([*statement.provided, *needed, *result.provided]))
    is_settled = result.verdict in (Verdict.REPRODUCED, Verdict.DIFFERS)
    if is_settled and result.computed is None and not statement.scenario and statement.kind in FORMULA_KINDS:
        with suppress(EpilibError):  # the verdict stands without it
            tidy = partial(computed, statement, result.verdict == Verdict.REPRODUCED)
            result.computed = limits.within(limits.CLOSED_FORM_SECONDS, "writing it out", tidy)
    return result


def _values_put_in(statement: Statement, witness: dict[str, sp.Expr]) -> dict[str, sp.Expr]:
    """The parameters that a condition or convention gave in terms of the others, at a witness."""
    point, given = {sp.Symbol(name): value for name, value in witness.items()}, statement.model.written_out
    values = {str(p): given[p].xreplace(point) for p in statement.claim.model.parameters if p in given}
    return {name: value for name, value in values.items() if witness and value.is_number}


def _from_error(claim: Claim, error: Exception) -> Result:
    if not isinstance(error, EpilibError):  # within SymPy or mpmath, on a model beyond what they handle
        if raises_failures():
            raise error
        error = Undecided(f"the computation failed ({type(error).__name__}: {str(error)[:200]})")
    verdicts = {Absent: Verdict.DIFFERS, NotCheckable: Verdict.NOT_CHECKABLE}
    verdict = next(
        (verdict for kind, verdict in verdicts.items() if isinstance(error, kind)), Verdict.UNDECIDED
    )
    text = str(error).rstrip(".")
    first = text[0].upper() if re.match("a |[a-z]{2,} ", text) else text[0]
    return Result(claim, verdict, reason=f"{first}{text[1:]}.")
