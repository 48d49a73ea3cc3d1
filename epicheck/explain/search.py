"""The likely cause of each discrepancy: the smallest change that yields what was printed."""

import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import product

import numpy as np
import sympy as sp

from epicheck.explain.families import of_printed
from epicheck.explain.findings import CREDIBLE, Finding
from epicheck.explain.formulas import FormulaSearch
from epicheck.explain.numeric import SETTLED, NumberSearch
from epicheck.explain.partial import other_splits_of, rounded_inputs
from epicheck.explain.slips import Slip
from epicheck.explain.targets import Target
from epicheck.judging.pairs import as_formula, pairs
from epicheck.paper import FORMULA_KINDS, R0, Paper
from epicheck.results import Explanation, Result, Verdict
from epicheck.statements.generations import needs_the_value
from epicheck.statements.statement import Statement, families, symbols_in
from epilib import limits
from epilib.errors import Absent, EpilibError, NotCheckable, raises_failures

CLAIM_SECONDS, PAPER_SECONDS = 8.0, 60.0
_SHOWN = 3
_NO_CAUSE = "We found no cause."
_ESTABLISHED = 1e-5  # a formula with this chance of luck is searched for a second slip


def explain_all(paper: Paper, results: Mapping[str, Result]) -> None:
    """Fill in `explanations` and `tried` on the results that differ."""
    search = _Search(paper, results)
    with np.errstate(all="ignore"):
        search.run()
    for result in search.differing:
        name = result.claim.id
        result.explanations = [_explanation(result, finding) for finding in search.best(name)[:_SHOWN]]
        result.tried = "" if result.explanations else search.tried.get(name, "")


class _Search:
    def __init__(self, paper: Paper, results: Mapping[str, Result]) -> None:
        self.paper = paper
        self.results = {name: result for name, result in results.items() if result.claim.role != "remark"}
        self.differing = [r for r in self.results.values() if r.verdict == Verdict.DIFFERS]
        self.named = symbols_in([(r.claim.subject, r.claim.printed) for r in self.results.values()])
        self.findings: dict[str, Finding] = {}
        self.tried: dict[str, str] = {}
        self.targets: list[Target] = []
        self.numbers = NumberSearch(paper, self.results, self.targets)
        self.deadline = time.thread_time() + PAPER_SECONDS

    def run(self) -> None:
        """Formulas first, as numbers may follow from them; then numbers; then numbers with two slips."""
        numeric = [result for result in self.results.values() if _is_numeric(result)]
        for result in self.differing:
            if result.claim.kind in FORMULA_KINDS and not _is_numeric(result) and _is_printed(result):
                self._attempt(result.claim.id, partial(self._formula, result))
        for result in filter(_is_a_number_from_r0, self.differing):
            self._attempt(result.claim.id, partial(self._keep, other_splits_of(self.paper, result.claim)))
        for result in numeric if any(result.verdict == Verdict.DIFFERS for result in numeric) else ():
            self._attempt(result.claim.id, lambda: self.targets.append(Target(_tested(result))))  # noqa: B023
        aims = [target for target in self.targets if self.results[target.claim.id].verdict == Verdict.DIFFERS]
        printed = dict(self._printed_formulas())
        for target in aims:
            self._attempt(target.claim.id, partial(self._number, target, printed))
        sure = [f.slip for f in self.findings.values() if f.slip and f.cost and f.chance < _ESTABLISHED]
        for target in aims:
            if all(f.vague or f.breaks for f in self.best(target.claim.id)):
                self._attempt(target.claim.id, partial(self._second_slip, target, [*sure, *printed.values()]))

    def best(self, name: str) -> list[Finding]:
        return sorted((f for f in self.findings.values() if name in f.texts), key=lambda f: f.rank)

    def _attempt(self, name: str, work: Callable[[], object]) -> None:
        """A search that fails, or runs out of time, explains nothing and stops no other."""
        try:
            if time.thread_time() > self.deadline:
                raise EpilibError("the time allowed for the paper had run out")
            limits.within(CLAIM_SECONDS, "it", work)
            self.tried.setdefault(name, _NO_CAUSE)
        except (Absent, NotCheckable):
            return  # no search applies
        except Exception as error:
            if raises_failures() and not isinstance(error, EpilibError):
                raise
            reason = error if isinstance(error, EpilibError) else f"it failed with {type(error).__name__}"
            self.tried[name] = f"The search for a cause was not completed: {reason}."

    def _keep(self, findings: Iterable[Finding]) -> None:
        for new in findings:
            old = self.findings.setdefault(new.change, new)
            breaks = tuple(dict.fromkeys(old.breaks + new.breaks))
            chance = max(old.chance, new.chance) if new.vague else min(old.chance, new.chance)
            self.findings[new.change] = replace(
                old, texts=new.texts | old.texts, chance=chance, breaks=breaks
            )

    def _formula(self, result: Result) -> None:
        claim, witness = result.claim, {sp.Symbol(name): value for name, value in result.witness.items()}
        search = FormulaSearch(self.paper, _tested(result), result.computed, witness)
        for name, slip in self._printed_formulas():
            source = self.results[name].claim
            if (
                source.about != claim.about
                and source.model is claim.model
                and search.follows_from(slip.formulas)
            ):
                text = f"It follows from the formula printed in {source.where or name}."
                return self._keep([Finding(slip.change, 0.0, 0.0, {claim.id: text})])
        return self._keep(search.findings())

    def _printed_formulas(self) -> Iterator[tuple[str, Slip]]:
        """Each wrong formula for a quantity, as a slip from which numbers may follow."""
        for result in self.differing:
            claim = result.claim
            if claim.scenario or claim.kind not in ("value", "state") or _is_numeric(result):
                continue
            with suppress(EpilibError):
                formulas = {
                    p.follows: as_formula(p.printed) for p in pairs(_tested(result)) if p.follows.is_Symbol
                }
                for p in claim.model.parameters if R0 in formulas else ():
                    if (index := sp.Symbol(f"elasticity.{p}")) in self.named:
                        formulas[index] = p * formulas[R0].diff(p) / formulas[R0]
                cause = self.best(claim.id)[:1] or [Finding(f"the formula of {claim.id}", 0, 0, {})]
                words = f"it comes from the formula printed in {claim.where or claim.id}"
                yield claim.id, Slip(0.0, cause[0].change, words, {}, formulas)

    def _number(self, target: Target, printed: dict[str, Slip]) -> None:
        among = [of_printed(_bearing(target, printed.values())), *self.numbers.families(target)]
        found = self.numbers.search(target, among, CREDIBLE)
        for finding, (name, slip) in product(found, printed.items()):
            if slip.change == finding.change:  # a formula shares its cause with its numbers, known or not
                finding.texts[name] = "The paper's numbers fit this formula, so it seems to have been used."
        self._keep(found or rounded_inputs(self.paper, target))

    def _second_slip(self, target: Target, firsts: list[Slip]) -> None:
        firsts = _bearing(target, firsts)[:4]
        among = [family for first in firsts for family in self.numbers.families(target, first)]
        self._keep(self.numbers.search(target, among, CREDIBLE / 30))


def _tested(result: Result) -> Statement:
    if result.tested is None:
        raise NotCheckable("the claim could not be stated")
    return result.tested


def _is_printed(result: Result) -> bool:
    """A test that mixes rates with other terms is of our making, so a slip in it is not the paper's."""
    subject = result.claim.subject
    is_of_rates = families(subject) & {"rate", "partial"}
    return not is_of_rates or all("." in symbol.name for symbol in symbols_in(subject))


def _is_numeric(result: Result) -> bool:
    claim = result.claim
    settled = result.verdict in SETTLED and claim.kind in FORMULA_KINDS
    arithmetic = claim.number and claim.subject is not None and not claim.subject.free_symbols
    return bool(settled and result.tested and (result.tested.scenario or arithmetic))


def _is_a_number_from_r0(result: Result) -> bool:
    claim = result.claim
    is_number = claim.kind == "value" and not symbols_in(claim.printed)
    return is_number and needs_the_value(claim.subject) and not claim.model.new_infections


def _bearing(target: Target, slips: Iterable[Slip]) -> list[Slip]:
    """The distinct wrong formulas for what a claim is about."""
    follows = [] if target.spectral else [slot.follows for slot in target.slots]
    found = {
        tuple(s.formulas.items()): s for s in reversed([*slips]) if any(f.has(*s.formulas) for f in follows)
    }
    return [*found.values()][::-1]


def _explanation(result: Result, finding: Finding) -> Explanation:
    name, chance = result.claim.id, finding.chance
    text = finding.texts[name]
    if result.claim.scenario or _is_numeric(result):  # two formulas are not equal by luck
        odds = "under 1 in a million" if chance < 1e-6 else f"about 1 in {float(f'{1 / chance:.1g}'):,.0f}"
        text += f" The chance of a match by luck is {odds}."
    mends = tuple(other for other in finding.texts if other != name)
    return Explanation(text, finding.change, float(chance), mends, finding.breaks)
