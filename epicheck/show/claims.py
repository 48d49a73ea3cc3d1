"""Verdicts as cards: what a claim says, what was printed, what follows, and why."""

from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from typing import Any

import sympy as sp

import epilib
from epicheck.paper import R0, Paper
from epicheck.report import assessed
from epicheck.results import Result, Verdict
from epicheck.show import phrases
from epicheck.show.contrast import abbreviated, marked, mended
from epicheck.show.phrases import STYLE, note
from epicheck.statements.sentences import spoken
from epicheck.statements.statement import symbols_in
from epilib import limits
from epilib.core.model import State
from epilib.errors import EpilibError
from epilib.show.formulas import matrix, number
from epilib.show.markup import MARKDOWN, emit, fold, formula, inline, sentence

# A paper says these in words, so what the file has under `printed` is our way of testing them.
_IN_WORDS = {"inequality", "exists", "shape", "stability", "positivity", "invariant", "global_stability"}
_SPELT_OUT = {
    ("stability", "stable"): "asymptotically stable",
    ("exists", "yes"): "it exists",
    ("exists", "no"): "there is none",
}


def verdicts(paper: Paper, expected: Mapping[str, str], *, ours: Collection[str] = ()) -> None:
    """Judge claims, assert that each verdict is the expected one, and show each as a card.

    `ours` names the claims whose `printed` is our test of the paper's words, and is not in the paper.
    """
    emit(_cards(paper, _judged(paper, expected), ours), STYLE)


def steps(
    paper: Paper, line: str, expected: Mapping[str, str] | Iterable[str], *, ours: Collection[str] = ()
) -> None:
    """Assert verdicts as `verdicts` does, and show one line of Markdown that opens to their cards.

    Ids that come without a verdict are expected to be reproduced.
    """
    results = _judged(paper, phrases.expectations(expected, Verdict.REPRODUCED))
    summary = f"<summary>{phrases.tally(results)} {MARKDOWN.renderInline(line)}</summary>"
    emit(f'<details class="epi-steps">{summary}{_cards(paper, results, ours)}</details>', STYLE)


def _judged(paper: Paper, expected: Mapping[str, str]) -> list[Result]:
    results = [assessed(paper, claim_id) for claim_id in expected]
    phrases.require(paper, results, expected)
    return results


def _cards(paper: Paper, results: list[Result], ours: Collection[str]) -> str:
    return "".join(_card(paper, result, result.claim.id in ours) for result in results)


def _card(paper: Paper, result: Result, ours: bool) -> str:
    claim = result.claim
    head = f"{phrases.badge(result)} {sentence(claim.says or phrases.named(claim))}"
    return (
        f'<div {phrases.frame(phrases.colour_of(result))} id="{phrases.anchor("claim", paper, claim)}">'
        f'<p>{head} <small class="epi-place">{phrases.where(claim)}</small></p>'
        f"{provided(result)}{_evidence(paper, result, ours)}</div>"
    )


def provided(result: Result) -> str:
    """What a verdict needs in order to hold."""
    conditions = ", and that ".join(condition.rstrip(".") for condition in result.provided)
    return conditions and f'<p class="epi-why"><b>Provided that</b> {sentence(conditions)}.</p>'


def _evidence(paper: Paper, result: Result, ours: bool) -> str:
    """The two sides and the reason. Whatever only says the same again is folded away."""
    sides, reason = _sides(paper, result, ours), note(result.reason)
    tested = result.statement
    details = note(tested and f"We tested whether, {tested[0].lower()}{tested[1:]}")
    holds = result.verdict == Verdict.REPRODUCED
    if result.claim.kind in _IN_WORDS:
        if holds:
            details, sides = details + _columns(sides), {}
    elif symbols_in(result.computed):
        if holds:
            our_form = sides.pop("Computed")
            if len(our_form) < 2 * len("".join(sides.values())):  # a much longer form tells nothing
                details += _columns({"Our form of it": our_form})
        details, reason = details + reason, ""
    folded = details and fold("<small>What was tested</small>", details)
    return _columns(sides) + reason + note(result.misleads) + folded


def _columns(sides: Mapping[str, str]) -> str:
    columns = "".join(
        f'<div><div class="epi-label"><b>{label}</b></div><div class="epi-scroll">{value}</div></div>'
        for label, value in sides.items()
        if value
    )
    return columns and f'<div class="epi-sides">{columns}</div>'


def _sides(paper: Paper, result: Result, ours: bool) -> dict[str, str]:
    """What was printed and what follows, each under its label."""
    claim = result.claim
    written, when = claim.written
    stated = claim.text if written is None else written
    used = {letter: form for letter, form in paper.abbreviations.items() if letter in symbols_in(stated)}
    follows = _in_abbreviations(result.computed, used, claim.variable)
    if result.entries and symbols_in(follows):  # the other entries are equal, and keep the paper's form
        follows = [
            [entry if (i, j) in result.entries else stated[i][j] for j, entry in enumerate(row)]
            for i, row in enumerate(follows)
        ]
    elif result.verdict == Verdict.DIFFERS and symbols_in(stated):
        stated, follows = _contrasted(stated, follows, _meanings(paper, result))
    printed = _side(stated, result)
    if claim.kind == "inequality" and claim.versus and result.tested:
        printed = sentence(" and ".join(spoken(paper, result.tested, comparison) for comparison in stated))
    if when:
        printed += f" when {formula(when)}"
    if claim.tolerance is not None:
        margin = "the least rise or fall that we count: " if claim.kind == "shape" else "our margin: ±"
        printed += f" ({margin}{number(float(claim.tolerance))})"
    label = "Our test" if claim.role == "remark" else "Printed"
    if claim.role != "remark" and (ours or claim.kind in _IN_WORDS):
        label = "Stated, in our words" if isinstance(claim.printed, str) else "Our test"
    if claim.kind == "inequality":  # whose computed side is only "true" or "false"
        return {label: printed}
    return {label: printed, "Computed": _side(follows, result)}


def _in_abbreviations(value: Any, abbreviations: State, variable: sp.Symbol) -> Any:
    if isinstance(value, sp.MatrixBase):
        value = value.tolist()
    if isinstance(value, list):
        return [_in_abbreviations(part, abbreviations, variable) for part in value]
    return abbreviated(value, abbreviations, variable) if isinstance(value, sp.Expr) else value


def _meanings(paper: Paper, result: Result) -> State:
    """The abbreviations, the definitions and R0, each written out in the model's own letters."""
    model = result.claim.model
    meanings = dict(model.written_out)
    if R0 not in (*model.parameters, *model.definitions):
        with suppress(EpilibError):
            meanings[R0] = limits.within(limits.CLAIM_SECONDS, "deriving R0", lambda: epilib.r0(model))
    return meanings | {letter: form.xreplace(meanings) for letter, form in paper.abbreviations.items()}


def _contrasted(stated: Any, follows: Any, meanings: State) -> tuple[Any, Any]:
    """Two formulas, or lists of them, with the parts that differ boxed. A matrix has whole entries boxed."""
    if isinstance(stated, sp.Expr) and isinstance(follows, sp.Expr):
        return mended(stated, follows, meanings) or (marked(stated, follows), marked(follows, stated))
    if isinstance(stated, list) and isinstance(follows, list) and len(stated) == len(follows):
        pairs = [
            (a, b) if isinstance(a, list) else _contrasted(a, b, meanings)
            for a, b in zip(stated, follows, strict=True)
        ]
        return [a for a, _ in pairs], [b for _, b in pairs]
    return stated, follows


def _side(value: Any, result: Result) -> str:
    """One side of a comparison: a number to more digits than were printed, a matrix with its slips boxed."""
    if isinstance(value, float):
        return number(value, max(6, min(15, result.claim.number.digits + 2 if result.claim.number else 0)))
    if isinstance(value, str):
        return formula(_SPELT_OUT.get((result.claim.kind, value), value))
    if value and isinstance(value, list) and isinstance(value[0], list):
        return inline(matrix(value, result.entries))
    return "" if value is None else formula(value)
