"""Everything that checking a paper yields: verdicts, effects, explanations and warnings."""

from collections import Counter
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import sympy as sp

from epicheck.judging.cautions import cautions
from epicheck.judging.effects import effect, misleads
from epicheck.judging.verdicts import judge
from epicheck.paper import Paper
from epicheck.results import Effect, Result, Verdict
from epilib import limits
from epilib.core.cache import new_attempt
from epilib.core.model import Model
from epilib.core.phases import before_any_switch
from epilib.core.writing import write
from epilib.deriving.reproduction import r0
from epilib.errors import NotCheckable, Undecided

LONGEST_FACTORED = 150  # operations in an R0 that can be factored in a moment


@dataclass(frozen=True)
class Report:
    paper: Paper
    results: dict[str, Result]  # by the claim's id, in the file's order
    r0: sp.Expr | None  # None if the model has none; a warning then says why
    warnings: list[str]
    other_r0: dict[str, sp.Expr] = field(default_factory=dict)  # of each reading that has another R0

    @property
    def counted(self) -> list[Result]:
        """The results on what the paper says. A remark is our own check, and counts for nothing."""
        return [result for result in self.results.values() if result.claim.role != "remark"]

    @property
    def counts(self) -> dict[Verdict, int]:
        """The number of claims with each verdict."""
        return _count(self.counted)

    @property
    def statements(self) -> list[list[Result]]:
        """The distinct statements: each is a claim, followed by those that repeat it."""
        groups: dict[str, list[Result]] = {}
        for result in self.counted:
            groups.setdefault(result.repeats or result.claim.id, []).append(result)
        return list(groups.values())

    @property
    def distinct(self) -> dict[Verdict, int]:
        """The number of distinct statements with each verdict, without the steps."""
        return _count(group[0] for group in self.statements if not _is_step(group))

    @property
    def steps(self) -> dict[Verdict, int]:
        """The number of distinct steps with each verdict."""
        return _count(group[0] for group in self.statements if _is_step(group))

    @property
    def summary(self) -> str:
        """The counts of distinct statements, in sentences."""
        parts = _in_words("result", self.distinct), _in_words("step", self.steps)
        return " ".join(filter(None, parts)) or "No claims."

    def to_json(self) -> dict[str, Any]:
        return {
            "id": self.paper.id,
            "title": self.paper.title,
            "R0": None if self.r0 is None else write(self.r0),
            "warnings": self.warnings,
            "assumptions": list(self.paper.assumptions),
            "counts": self.counts,
            "distinct": self.distinct,
            "steps": self.steps,
            "claims": [_claim_to_json(result) for result in self.results.values()],
        }


def _count(results: Iterable[Result]) -> dict[Verdict, int]:
    found = Counter(result.verdict for result in results)
    return {verdict: found[verdict] for verdict in Verdict}


def _is_step(group: list[Result]) -> bool:
    return all(result.claim.role == "step" for result in group)


def _in_words(noun: str, counts: dict[Verdict, int]) -> str:
    """Such as "3 results: 1 reproduced, 2 differ."."""
    total = sum(counts.values())
    parts = [
        f"{count} {'differ' if verdict == Verdict.DIFFERS and count > 1 else verdict}"
        for verdict, count in counts.items()
        if count
    ]
    return f"{total} {noun}{'' if total == 1 else 's'}: {', '.join(parts)}." if total else ""


@new_attempt()
def check(paper: Paper, explain: bool = True, progress: Callable[[str], object] = str) -> Report:
    """Judge every claim of a paper. `progress` is told of each step before it is taken."""
    results = {}
    for number, claim in enumerate(paper.claims.values(), 1):
        progress(f"claim {number} of {len(paper.claims)} ({claim.id})")
        results[claim.id] = replace(judge(paper, claim))
    differing = [result for result in results.values() if result.verdict == Verdict.DIFFERS]
    for result in differing:
        progress(f"the effect of {result.claim.id}")
        _assess(paper, result, results)
    if explain and differing:
        from epicheck.explain.search import explain_all

        progress("looking for causes")
        explain_all(paper, results)
    _mark_repeats(result for result in results.values() if result.claim.role != "remark")
    progress("running the scenarios")
    formula, warnings = None, []
    try:
        formula = limits.within(limits.CLAIM_SECONDS, "deriving R0", partial(_r0, paper.model))
    except (NotCheckable, Undecided) as error:
        warnings.append(f"No formula for R0: {error}.")
    warnings += cautions(paper)
    return Report(paper, results, formula, warnings, _other_r0(paper, formula))


def assessed(paper: Paper, claim_id: str) -> Result:
    """The verdict on one claim, with its effect. Of the others, only those that it leads to are judged."""
    result = replace(judge(paper, claim_id))
    if result.verdict == Verdict.DIFFERS:
        results, pending = {claim_id: result}, list(result.claim.leads_to)
        while pending:
            if (name := pending.pop()) not in results:
                results[name] = judge(paper, name)
                pending += results[name].claim.leads_to
        _assess(paper, result, results)
    return result


def _assess(paper: Paper, result: Result, results: dict[str, Result]) -> None:
    """Fill in what a slip does to the paper's conclusions, and to a reader who copies it."""
    try:
        assess = partial(effect, paper, result, results)
        result.effect, result.consequence = limits.within(limits.CLAIM_SECONDS, "it", assess)
        result.misleads = limits.within(limits.CLAIM_SECONDS, "it", partial(misleads, paper, result))
    except Undecided:
        result.effect = result.effect or Effect.UNKNOWN
        result.consequence = result.consequence or "Its effect was not assessed within the time limit."


def _r0(model: Model) -> sp.Expr:
    """R0 in lowest terms. If the rates switch on given days, it is that of the first phase."""
    formula = r0(before_any_switch(model))
    has_root_of_sum = any(power.base.is_Add and not power.exp.is_Integer for power in formula.atoms(sp.Pow))
    if has_root_of_sum or formula.has(sp.Max) or sp.count_ops(formula) > LONGEST_FACTORED:
        return formula
    return min(formula, sp.factor(formula), key=sp.count_ops)


def _other_r0(paper: Paper, printed: sp.Expr | None) -> dict[str, sp.Expr]:
    """The R0 of each reading in which a claim speaks of it, unless the model has the same."""
    found: dict[str, sp.Expr] = {}
    for name, model in paper.readings.items():
        if any(claim.model is model and claim.about == "R0" for claim in paper.claims.values()):
            with suppress(NotCheckable, Undecided):
                formula = limits.within(limits.CLAIM_SECONDS, "deriving R0", partial(_r0, model))
                if formula != printed and formula not in found.values():
                    found[name] = formula
    return found


def _mark_repeats(results: Iterable[Result]) -> None:
    """A repeat has an earlier claim's verdict, and is declared in the file or has the same text or cause."""
    first: dict[object, str] = {}
    for result in results:
        claim = result.claim
        likeness: list[object] = [("cause", explanation.change) for explanation in result.explanations[:1]]
        if not claim.lacks:
            setting = claim.model, claim.scenario, claim.versus, claim.when, claim.among, claim.quantifier
            likeness.insert(0, (claim.about, str(claim.text), setting))
        keys = [(result.verdict, key) for key in (claim.repeats, *likeness)]
        result.repeats = next((first[key] for key in keys if key in first), "")
        for key in filter(None, (claim.id, claim.repeats, *likeness)):
            first.setdefault((result.verdict, key), result.repeats or claim.id)


def _claim_to_json(result: Result) -> dict[str, Any]:
    claim = result.claim
    return {
        "id": claim.id,
        "where": claim.where,
        "about": claim.about,
        "scenario": claim.scenario.name if claim.scenario else None,
        "printed": claim.text,
        "verdict": result.verdict,
        "computed": _plain(result.computed),
        "reason": result.reason,
        "witness": {name: float(value) for name, value in result.witness.items()},
        "entries": [[i + 1, j + 1] for i, j in result.entries],
        "effect": result.effect,
        "consequence": result.consequence,
        "repeats": result.repeats or None,
        "explanations": [vars(explanation) for explanation in result.explanations],
        "tried": result.tried,
        "role": claim.role,
        "statement": result.statement,
        "provided": result.provided,
        "misleads": result.misleads,
        "withheld": result.withheld,
    }


def _plain(value: Any) -> Any:
    if isinstance(value, sp.MatrixBase):
        return _plain(value.tolist())
    if isinstance(value, list):
        return [_plain(part) for part in value]
    if isinstance(value, complex):
        return {"real": value.real, "imaginary": value.imag}
    if isinstance(value, sp.Expr):
        return float(value) if value.is_number and value.is_real else write(value)
    return value if not isinstance(value, float) or abs(value) < float("inf") else str(value)
