"""Verdicts on printed formulas: identically equal, or different at values that a reader can try."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import chain, islice
from typing import Any, NamedTuple

import sympy as sp

from epicheck.judging.components import THEOREM, follows_from_the_equations
from epicheck.judging.margins import pair_margins
from epicheck.judging.pairs import as_formula, pairs
from epicheck.judging.quantities import Evaluator, evaluators, with_sizes
from epicheck.judging.residuals import judge_by_residual
from epicheck.judging.theorems import judge_equations
from epicheck.judging.witnesses import (
    as_scenario,
    assumptions,
    candidates,
    describe,
    existence_bounds,
    listed,
    symbols_of,
)
from epicheck.paper import Paper
from epicheck.proving.problem.boundaries import has_switch
from epicheck.results import Proof, Result, Verdict, decided
from epicheck.statements.sentences import briefly, domain_words
from epicheck.statements.statement import Statement, families, flatten, mentions, symbols_in
from epicheck.structure.equilibria import rational_solutions
from epilib import limits
from epilib.core.cache import recall
from epilib.core.model import State
from epilib.core.precise import NoValue, calculate, close, holds_between, mp, rational
from epilib.core.writing import figure
from epilib.deriving.algebra import factored, is_zero
from epilib.deriving.equilibria import at as endemic_at
from epilib.deriving.equilibria import endemic_states, occupations
from epilib.errors import Absent, EpilibError, NotCheckable, Undecided

_DRAWS = 400
_POINTS_FOR_ENTRIES = 3  # an entry of a matrix may agree at one point by chance
_NUMERICAL_POINTS = 8
_MOST_NAMED = 6

Mismatch = tuple[int, Any, Any]  # which pair, our value and the printed one


class Trial(NamedTuple):
    point: State
    wrong: list[Mismatch]
    has_every_kind: bool = True  # of endemic state that the model can have, such as each strain alone
    is_complete: bool = True  # no state can have been missed


def judge_formula(paper: Paper, statement: Statement) -> Result:
    """By closed forms where they serve, then by numbers, and last by a prover."""
    if statement.kind == "state" and (result := judge_by_residual(paper, statement)):
        return result
    equations = [sp.Eq(pair.follows, as_formula(pair.printed), evaluate=False) for pair in pairs(statement)]
    if _is_in_terms_of_the_state(statement):
        with suppress(Undecided):
            if result := _by_its_equations(paper, statement, equations):
                return result
    if statement.some:
        return _by_proof(paper, statement, equations)
    with suppress(Undecided):
        compare = partial(_by_closed_forms, paper, statement)
        return limits.within(limits.PROOF_SECONDS, "comparing closed forms", compare)
    _require_a_formula(statement, symbols_of(statement))
    if "endemic" not in mentions(statement) or _is_rational(statement):
        for trial in _numerical_trials(paper, statement):
            if trial.wrong and trial.has_every_kind:
                return _refuted(paper, statement, trial)
    try:
        return _by_proof(paper, statement, equations)
    except Undecided:
        trials = list(_numerical_trials(paper, statement))
        sure = [trial for trial in trials if trial.has_every_kind and trial.is_complete]
        if sure and all(trial.wrong for trial in trials):  # else it may be right of one of several states
            return _refuted(paper, statement, sure[0])
        raise


def _is_rational(statement: Statement) -> bool:
    """Without roots and switches, a formula that fails at one endemic state fails at nearly all its kind."""
    model, printed = statement.model, sp.Tuple(*map(as_formula, flatten(statement.printed)))
    has_root = any(not power.exp.is_Integer for power in printed.atoms(sp.Pow))
    has_function = printed.has(sp.Function, sp.Max, sp.Min)
    return not (has_root or has_function or has_switch(model.rates.values(), model.compartments))


def _by_proof(paper: Paper, statement: Statement, equations: list[sp.Rel]) -> Result:
    result = judge_equations(paper, statement, equations)
    if result.verdict == Verdict.DIFFERS and result.witness:
        point = {sp.Symbol(name): value for name, value in result.witness.items() if "." not in name}
        if (trial := _numerical_trial(statement, point)) and trial.wrong:
            return _refuted(paper, statement, trial)
    if result.verdict == Verdict.DIFFERS and statement.nudged:
        raise Undecided("it is not exact, but the rounding of its numbers may account for that")
    return result


def _is_in_terms_of_the_state(statement: Statement) -> bool:
    """Such as R* = gamma I*/mu, or S* = Lambda/(lambda* + mu) with the force of infection lambda*."""
    model = statement.model
    named = {sp.Symbol(x.name.removeprefix("endemic.")) for x in symbols_in(statement.printed)}
    is_component = statement.kind in ("value", "state") and statement.state == "endemic"
    return is_component and any(model.expand(x).has(*model.compartments) for x in named)


def _by_its_equations(paper: Paper, statement: Statement, equations: list[sp.Rel]) -> Result | None:
    """One state at which the formula holds shows that the proof is about something."""
    if statement.some or not follows_from_the_equations(statement, [e.lhs - e.rhs for e in equations]):
        return None
    if not any(not trial.wrong for trial in _numerical_trials(paper, statement)):
        return None
    proof, provided = Proof(theorem=THEOREM), domain_words(paper, statement)
    reason = f"Proved by {THEOREM}."
    return Result(statement, Verdict.REPRODUCED, reason=reason, proof=proof, provided=provided)


def _by_closed_forms(paper: Paper, statement: Statement) -> Result:
    """Of several endemic states, it is enough that the formula is true of one, wherever that one exists."""
    model = statement.model
    at = Evaluator(statement, model, statement.state)
    branches = [at]
    if statement.branch:
        branches = [replace(at, branch=statement.branch)]
    elif "endemic" in mentions(statement):
        branches = [replace(at, branch=with_sizes(model, state)) for state in rational_solutions(model)]
    if not branches:
        raise Absent("there is no endemic equilibrium for any positive parameters")
    comparisons = [_Comparison(paper, branch) for branch in branches]
    refutations = []
    for comparison in comparisons:
        result = comparison.judge([other for other in comparisons if other is not comparison])
        if result and result.verdict == Verdict.REPRODUCED:
            if len(branches) > 1 and any(other.exists() for other in comparisons if other is not comparison):
                result.provided.append(_which(paper, comparison.at))
            return result
        refutations += [result] if result else []
    if not refutations or any(comparison.is_open for comparison in comparisons):
        raise Undecided("the two agree wherever they were tried, but were not shown to be identical")
    return refutations[0]


class _Comparison:
    """Our formulas against the printed ones, on one endemic branch or without any."""

    def __init__(self, paper: Paper, at: Evaluator) -> None:
        self.paper, self.at = paper, at
        self.statement = replace(at.statement, branch=at.branch)
        self.sides = [(at.formula(p.follows), at.formula(as_formula(p.printed))) for p in pairs(at.statement)]
        self.is_open = False  # it may hold, but that was not shown

    def judge(self, others: list["_Comparison"]) -> Result | None:
        statement = self.statement
        if self._is_ruled_out():
            return None
        fixed, _ = assumptions(self.at)
        if result := self._as_number(self.sides[0][0].xreplace(fixed)):
            return result
        trials = self._trials()
        first = next(trials, None)
        if not (first and first.wrong) and all(is_zero((a - b).xreplace(fixed)) for a, b in self.sides):
            may_not_exist = self.at.branch or (statement.when and existence_bounds(statement))
            self.is_open = first is None and bool(may_not_exist)
            return None if self.is_open else Result(statement, Verdict.REPRODUCED)
        if first and not first.wrong and self._differs_only_by_rounding(fixed):
            return Result(statement, Verdict.REPRODUCED, provided=["its numbers are rounded"])
        failing = (t for t in chain(filter(None, [first]), trials) if t.wrong)
        witnesses = (t for t in failing if not any(other.holds_at(t.point) for other in others))
        found = list(islice(witnesses, _POINTS_FOR_ENTRIES if len(self.sides) > 1 else 1))
        self.is_open = first is not None and not found
        return _refuted(self.paper, statement, max(found, key=lambda t: len(t.wrong))) if found else None

    def _differs_only_by_rounding(self, fixed: State) -> bool:
        """Agreement at one point is agreement everywhere if it is a constant times our formula."""
        sides = [(ours.xreplace(fixed), theirs.xreplace(fixed)) for ours, theirs in self.sides]
        return all(is_zero(a - b) or (b != 0 and factored(a / b).is_number) for a, b in sides)

    def exists(self) -> bool:
        return not self._is_ruled_out() and next(self._trials(), None) is not None

    def holds_at(self, point: State) -> bool:
        with suppress(NoValue, KeyError):
            conditions = map(self.at.condition, self.statement.when)
            is_meant = all(
                holds_between(c, calculate(c.lhs, point), calculate(c.rhs, point)) for c in conditions
            )
            return is_meant and self._mismatches(point) == []
        return False

    def _is_ruled_out(self) -> bool:
        """Whether `when` asks of this branch what is plainly false, such as 0 > 0."""
        conditions = map(self.at.condition, self.statement.when)
        return any(
            not c.free_symbols and not holds_between(c, calculate(c.lhs, {}), calculate(c.rhs, {}))
            for c in conditions
        )

    def _as_number(self, ours: sp.Expr) -> Result | None:
        statement, number = self.statement, self.statement.number
        if statement.kind != "value" or not number or number.value in (0, 1, -1):
            return None
        _require_a_formula(statement, ours.free_symbols)
        if ours.free_symbols:
            return None
        value, tolerance = rational(ours), statement.tolerance
        right = number.matches(value) or (tolerance is not None and abs(value - number.value) <= tolerance)
        return decided(statement, right, float(value), "" if right else f"The value is {figure(value, 11)}.")

    def _trials(self) -> Iterator[Trial]:
        symbols = symbols_in(self.sides) | (symbols_of(self.statement) if self.at.branch else set())
        for point in candidates(self.paper, self.at, symbols, _DRAWS):
            with suppress(NoValue):
                if (wrong := self._mismatches(point)) is not None:
                    yield Trial(point, wrong)

    def _mismatches(self, point: State) -> list[Mismatch] | None:
        """None where the quantity does not exist."""
        must_exist = not self.at.statement.branch
        if must_exist and self.at.branch and not endemic_at(self.at.model, self.at.branch, point):
            return None
        values = [(calculate(ours, point), calculate(theirs, point)) for ours, theirs in self.sides]
        if not self.statement.kind.startswith("eigenvalue") and any(mp.im(ours) for ours, _ in values):
            return None
        return _beyond_rounding(self.statement, values, lambda f: calculate(self.at.formula(f), point))


def _beyond_rounding(
    statement: Statement,
    values: list[tuple[Any, Any]],
    value: Callable[[sp.Expr], Any],
    tolerance: float = 1e-30,
) -> list[Mismatch]:
    wrong = [
        (k, ours, theirs) for k, (ours, theirs) in enumerate(values) if not close(ours, theirs, tolerance)
    ]
    margins = pair_margins(statement, value) if wrong else []
    return [(k, ours, theirs) for k, ours, theirs in wrong if abs(ours - theirs) > margins[k]]


def _require_a_formula(statement: Statement, depends_on: set[sp.Symbol]) -> None:
    number = statement.number
    is_measured = statement.kind == "value" and number and number.value not in (0, 1, -1)
    if is_measured and depends_on and families(statement.subject) != {"elasticity"}:
        raise NotCheckable("a number is printed for what depends on the parameters: name its `scenario`")


def _which(paper: Paper, at: Evaluator) -> str:
    assert at.branch is not None
    absent = [f"{paper.names.spell(x)} = 0" for x in at.model.infected if at.branch.get(x) == 0]
    return f"the endemic state with {listed(absent) if absent else 'every infection present'} is meant"


def _numerical_trials(paper: Paper, statement: Statement) -> Iterator[Trial]:
    symbols = symbols_of(statement) | symbols_in(statement.subject, statement.printed) - {statement.variable}
    known = {*statement.model.definitions, *(statement.model.compartments if statement.state else ())}
    symbols = {x for x in symbols - known if x in statement.model.parameters or not families(x)}
    unconditional = Evaluator(replace(statement, when=()), statement.model, statement.state)
    for point in islice(candidates(paper, unconditional, symbols, _DRAWS), _NUMERICAL_POINTS):
        if trial := _numerical_trial(statement, point):
            yield trial


def _numerical_trial(statement: Statement, point: State) -> Trial | None:
    """It is wrong only if every state that is meant fails at this point. None if there is no such state."""
    found = []
    with suppress(EpilibError):
        key = as_scenario, frozenset(point.items())  # claims share the states that are found at a point
        scenario = recall(statement.model.cache, key, partial(as_scenario, statement, point))
        each = evaluators(statement, scenario)
        for at in each:
            if all(holds_between(c, at.value(c.lhs), at.value(c.rhs)) for c in statement.when):
                values = [(at.value(p.follows), at.value(as_formula(p.printed))) for p in pairs(statement)]
                found.append(_beyond_rounding(statement, values, at.value, 1e-12))
        if found:
            trial = Trial(point, found[0] if all(found) else [])
            if not each[0].branch or statement.branch:
                return trial
            kinds = {tuple(x for x, value in at.branch.items() if value) for at in each if at.branch}
            has_every_kind = kinds >= set(map(tuple, occupations(statement.model)))
            return Trial(point, trial.wrong, has_every_kind, endemic_states(scenario).is_complete)
    return None


def _refuted(paper: Paper, statement: Statement, trial: Trial) -> Result:
    compared, clauses = pairs(statement), []
    for k, ours, theirs in trial.wrong[:_MOST_NAMED]:
        digits = 6 if figure(ours) != figure(theirs) else 15
        name = compared[k].label or briefly(paper, statement, compared[k].follows, "the value")
        is_number = as_formula(compared[k].printed).is_number
        instead = "not" if is_number else "but as printed it is"
        clauses.append(f"{name} is {figure(ours, digits)}, {instead} {figure(theirs, digits)}")
    reason = f"{describe(paper, statement, trial.point)}, {'; '.join(clauses)}."
    witness = {str(x): value for x, value in trial.point.items()}
    entries = [place for k, _, _ in trial.wrong if (place := compared[k].place)]
    return Result(statement, Verdict.DIFFERS, None, reason, witness, entries)
