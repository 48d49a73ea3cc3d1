"""Verdicts on statements about all parameters: each is posed to a prover as a problem."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice

import sympy as sp

from epicheck.judging.quantities import Evaluator
from epicheck.judging.second_look import counterexample, direction, second_look
from epicheck.judging.values import judge_values
from epicheck.judging.witnesses import (
    as_scenario,
    assumptions,
    candidates,
    describe,
    examples,
    existence_bounds,
    symbols_of,
)
from epicheck.paper import THRESHOLDS, Paper
from epicheck.proving.equilibria.comparisons import settle_comparisons
from epicheck.proving.equilibria.existence import settle_count, settle_existence
from epicheck.proving.global_stability.attraction import settle_global
from epicheck.proving.global_stability.lyapunov import settle_lyapunov
from epicheck.proving.global_stability.regions import settle_invariant, settle_positivity
from epicheck.proving.local_stability.bifurcation import settle_bifurcation
from epicheck.proving.local_stability.local import settle_stability
from epicheck.proving.problem.problems import THRESHOLD, Answer, Problem, at_endemic
from epicheck.results import NO_SUCH_STATE, Result, Verdict, decided
from epicheck.statements.sentences import briefly, domain_words, typeset
from epicheck.statements.statement import Statement, families, mentions, symbols_in
from epicheck.structure.bounds import state_bounds
from epicheck.structure.equilibria import is_one_of_a_line
from epicheck.structure.splits import can_reach_one, rates_of_transmission
from epicheck.structure.totals import reduced
from epilib.core.model import Scenario, State
from epilib.core.precise import put_in, rational
from epilib.core.writing import figure
from epilib.deriving.domain import parameter_bounds
from epilib.deriving.generation import split
from epilib.deriving.reproduction import r0
from epilib.deriving.sensitivity import critical
from epilib.deriving.uninfected import disease_free
from epilib.errors import EpilibError, Undecided

_OPPOSITES = {"yes": "no", "no": "yes", "true": "false", "stable": "not stable", "unstable": "not unstable"}
_OPPOSITES |= {"forward": "not forward", "backward": "not backward"}


def judge_theorem(paper: Paper, statement: Statement) -> Result:
    """A prover's verdict, if it stands a second look."""
    if statement.kind == "stability" and (refuted := _on_a_line(paper, statement)):
        return refuted
    result = _proved(paper, statement)
    if result.verdict == (Verdict.DIFFERS if statement.some else Verdict.REPRODUCED):
        for edge in _edges(statement):  # which the proof leaves out
            narrowed = replace(statement, when=(*statement.when, *edge))
            drawn = narrowed if statement.kind == "bifurcation" else statement  # it also needs R0 = 1
            if counterexample(paper, drawn, not statement.some, edge) is not None:
                return replace(_proved(paper, narrowed), claim=statement)
    if result.computed == NO_SUCH_STATE and statement.printed == "unstable":
        return _unstable_where_feasible(paper, statement)
    if statement.kind == "bifurcation" and statement.run:
        _require_one_direction(statement, statement.run, result)
    return result


def _proved(paper: Paper, statement: Statement) -> Result:
    answer, printed = _answer(_Translated(paper, statement), statement), statement.printed
    if statement.kind == "inequality" and answer.sides:
        answer = replace(answer, reason=_sides(paper, statement, *answer.sides))
    word = printed if isinstance(printed, str | int) else "true"
    result = _result(paper, statement, answer, word if answer.holds else _OPPOSITES.get(str(word)))
    return second_look(paper, result, names_a_state=bool(answer.provided) and statement.kind != "lyapunov")


def _answer(translated: "_Translated", statement: Statement) -> Answer:
    problem, printed = translated.problem, statement.printed
    match statement.kind:
        case "inequality":
            return settle_comparisons(problem, translated.conditions(printed))
        case "stability":
            return settle_stability(problem, statement.part, printed == "stable")
        case "exists":
            return settle_existence(problem, printed == "yes")
        case "count":
            return settle_count(problem, printed)
        case "positivity":
            return settle_positivity(problem, printed == "yes")
        case "invariant":
            return settle_invariant(problem, translated.conditions(printed))
        case "bifurcation":
            return settle_bifurcation(problem, printed)
        case "global_stability":
            return settle_global(problem, statement.part, printed == "stable")
    return settle_lyapunov(problem, statement.part, translated.function(printed))


def _edges(statement: Statement) -> list[list[sp.Rel]]:
    """Where conditions such as p >= 0 and p <= 1 reach beyond the positive numbers: each, and all zeros.

    The proof of a bifurcation leaves out a = 0, which may be the edge of any condition.
    """
    bounds = parameter_bounds(statement.model)
    gaps = [c.gts - c.lts for c in statement.when if c.rel_op in ("<=", ">=")]
    zeros = [sp.Eq(gap, 0, evaluate=False) for gap in gaps if gap.is_Symbol and not families(gap)]
    if statement.kind == "bifurcation":
        bounds = tuple(gap for gap in gaps if not gap.is_Symbol and not families(gap))
    others = [sp.Eq(1 - gap, 1, evaluate=False) for gap in gaps if gap in bounds]
    return [[edge] for edge in (*zeros, *others)] + [zeros] * (len(zeros) > 1)


def _unstable_where_feasible(paper: Paper, statement: Statement) -> Result:
    """Papers also call the endemic formula unstable where it is negative, so its absence refutes nothing."""
    cases = sp.Gt(sp.Add(*map(at_endemic, statement.model.infected)), 0, evaluate=False)
    with suppress(Undecided):
        result = _proved(paper, replace(statement, when=(*statement.when, cases)))
        if result.verdict == Verdict.DIFFERS:
            return replace(result, claim=statement)
    raise Undecided("the endemic state is not always feasible there, and the paper may mean its formula")


def _require_one_direction(statement: Statement, scenario: Scenario, result: Result) -> None:
    """Which parameter takes a scenario to R0 = 1 is our choice, so the verdict must not turn on it."""
    others = (p for p in rates_of_transmission(scenario.model) if p not in statement.model.parameters)
    for p in (p for p in others if can_reach_one(scenario, p)):
        found = None
        with suppress(EpilibError):
            found = direction(scenario.replace(parameters={p: rational(critical(scenario, p))}))
        if found not in (None, result.computed):
            raise Undecided(f"the direction depends on which parameter varies: with {p} it is {found}")


def judge_equations(paper: Paper, statement: Statement, equations: Sequence[sp.Rel]) -> Result:
    """For formulas that closed forms do not settle."""
    translated = _Translated(paper, statement)
    answer = settle_comparisons(translated.problem, translated.conditions(equations))
    as_theorem = replace(statement, kind="inequality", printed=tuple(equations))
    result = _result(paper, as_theorem, replace(answer, computed=None), None)
    return replace(second_look(paper, result, names_a_state=bool(answer.provided)), claim=statement)


class _Translated:
    """A statement in a prover's terms."""

    def __init__(self, paper: Paper, statement: Statement) -> None:
        model, named = statement.model, mentions(statement)
        if named & {*THRESHOLDS, "bifurcation"}:
            split(model)  # each raises if the model has none
        if named & {*THRESHOLDS, "bifurcation", "disease_free"}:
            disease_free(model)
        rest: State = {}
        with suppress(EpilibError):
            rest = disease_free(model)
        self.eliminated = {
            x: (sp.Add(*map(rest.get, group)) if rest else sp.Symbol(f"total_{x}")) - sp.Add(*group) + x
            for x, group in statement.eliminated.items()
        }
        on_equilibria = "endemic" in named or statement.kind not in (
            "value",
            "inequality",
            "positivity",
            "invariant",
        )
        self.system = system = (
            reduced(model, self.eliminated) if on_equilibria and not statement.branch else model
        )
        branch = {x: at_endemic(x) for x in system.compartments}
        branch |= {x: formula.xreplace(branch) for x, formula in self.eliminated.items()}
        on_starts = (statement.kind, statement.part) == ("global_stability", "disease_free")
        bare = "" if on_starts else statement.state
        self.at = Evaluator(statement, model, bare, statement.branch or branch, THRESHOLD)
        is_block = statement.kind == "stability" and set(statement.among) != set(system.compartments)
        bounds = [bound.xreplace(self.eliminated) for bound in state_bounds(model)]
        self.problem = Problem(
            model=system,
            when=tuple(self.conditions(statement.when)),
            domain=tuple(sp.Gt(bound, 0, evaluate=False) for bound in self._domain()),
            feasible=(*bounds, *self.eliminated.values()),
            disease_free={x: rest[x] for x in system.compartments if rest},
            r0=self._r0(),
            block=statement.among if is_block else (),
            some=statement.some,
            examples=tuple(examples(paper, statement)),
        )

    def conditions(self, conditions: Sequence[sp.Rel]) -> list[sp.Rel]:
        return [c.func(self._formula(c.lhs), self._formula(c.rhs), evaluate=False) for c in conditions]

    def function(self, formula: sp.Expr) -> sp.Expr:
        function = self._formula(formula)
        if left_out := function.free_symbols & ({*self.at.model.compartments} - {*self.system.compartments}):
            raise Undecided(
                f"the function holds {min(left_out, key=str)}, which only counts and has no equilibrium"
            )
        return function

    def _formula(self, formula: sp.Expr) -> sp.Expr:
        return self.at.formula(formula).xreplace(self.eliminated)

    def _domain(self) -> list[sp.Expr]:
        """A condition such as p + q = 1 may put the parameters on the edge of the domain."""
        bounds = (*parameter_bounds(self.at.model), *existence_bounds(self.at.statement))
        fixed: State = {}
        if bounds and not symbols_in(self.at.statement.when).isdisjoint(symbols_in(bounds)):
            with suppress(Undecided):
                fixed, _ = assumptions(self.at)
        return [bound for bound in bounds if sp.expand(put_in(bound, fixed)) != 0]

    def _r0(self) -> sp.Expr | None:
        with suppress(EpilibError):
            return r0(self.at.model)
        return None


def _on_a_line(paper: Paper, statement: Statement) -> Result | None:
    """A state on a line of equilibria is asymptotically stable nowhere, so any point is a witness."""
    model = statement.model
    if statement.part != "disease_free" or statement.printed != "stable" or not is_one_of_a_line(model):
        return None
    at = Evaluator(statement, model, statement.state)
    for point in islice(candidates(paper, at, symbols_of(statement), 400), 1):
        result = judge_values(paper, replace(statement, when=()), as_scenario(statement, point))
        if result.verdict == Verdict.DIFFERS and (result.computed != "unstable" or not statement.some):
            reason = f"{describe(paper, statement, point)}, {result.reason[0].lower()}{result.reason[1:]}"
            witness = {str(x): value for x, value in point.items()}
            return replace(result, claim=statement, reason=reason, witness=witness)
    return None


def _sides(paper: Paper, statement: Statement, k: int, left: object, right: object) -> str:
    sides = zip(statement.written[0][k].args, (left, right), ("left", "right"), strict=True)
    named = (
        (briefly(paper, statement, side, f"the {word} side"), value)
        for side, value, word in sides
        if not side.is_number
    )
    return " and ".join(f"{name} is {figure(value)}" for name, value in named) or "the comparison is false"


def _result(paper: Paper, statement: Statement, answer: Answer, otherwise: object) -> Result:
    reason = answer.reason
    if answer.witness or not reason.endswith("."):
        parameters = {x: value for x, value in answer.witness.items() if "." not in x.name}
        reason = f"{describe(paper, statement, parameters)}, {reason.rstrip('.')}."
    elif not answer.holds:
        reason = f"The opposite holds. {reason}"
    result = decided(
        statement, answer.holds, otherwise if answer.computed is None else answer.computed, reason
    )
    result.witness = {str(x): value for x, value in answer.witness.items()}
    result.proof = answer.proof
    if answer.holds:
        result.provided = list(answer.provided)
    if answer.holds and not answer.witness:
        result.provided += domain_words(paper, statement)
        weak = (c.gts for c in statement.when if c.rel_op in ("<=", ">=") and c.lts == 0)
        result.provided += [
            f"{paper.names.spell(p)} is not 0" for p in weak if p in statement.model.parameters
        ]
        for bound, thing in existence_bounds(statement).items():
            result.provided.append(f"{typeset(paper, bound)} > 0, without which there is no {thing}")
    return result
