"""What a whole report tells: each discrepancy with its effect and its likely cause, and every verdict."""

from collections.abc import Iterable, Mapping

from epicheck.paper import Paper
from epicheck.report import Report
from epicheck.results import Effect, Result, Verdict
from epicheck.show import phrases
from epicheck.show.claims import provided
from epicheck.show.phrases import STYLE, link, note
from epilib.show.markup import emit, escape


def finding(
    report: Report,
    expected: Mapping[str, str] | Iterable[str],
    *,
    changes: bool = False,
    cause: str = "",
    misleads: bool | None = None,
) -> None:
    """Assert what a paragraph says of a discrepancy, and show one line that opens to the evidence.

    Ids that come without a verdict are expected to differ. `changes` says whether one of them changes a
    conclusion, and `misleads` whether one would mislead if copied. `cause` is part of a best explanation.
    """
    paper, verdicts = report.paper, phrases.expectations(expected, Verdict.DIFFERS)
    results = [report.results[paper.claim(claim_id).id] for claim_id in verdicts]
    phrases.require(paper, results, verdicts)
    subject = f"the finding on {', '.join(verdicts)}"
    if _is_grave(results) != changes:
        effects = {result.claim.id: result.consequence for result in results}
        raise AssertionError(f"{subject}: expected changes={changes}, but the effects are {effects}")
    if misleads is not None and any(result.misleads for result in results) != misleads:
        raise AssertionError(f"{subject}: expected misleads={misleads}, but the report says otherwise")
    best = [f"{e.change}: {e.text}" for result in results for e in result.explanations[:1]]
    if cause and not any(cause in text for text in best):
        raise AssertionError(f"{subject}: expected the cause '{cause}', but the search gives {best}")

    lead = next((result for result in results if result.verdict == Verdict.DIFFERS), results[0])
    places = {result.claim.where: phrases.place(paper, result.claim) for result in reversed(results)}
    line = f"{phrases.grave_badge() if changes else phrases.badge(lead)} "
    line += f"<small>{'; '.join(reversed(places.values()))}: the evidence</small>"
    evidence = "".join(f"<li>{link(paper, r.claim)}{_account(r)}</li>" for r in results)
    body = f'<details class="epi-steps epi-finding"><summary>{line}</summary><ul>{evidence}</ul></details>'
    emit(body, STYLE)


def _is_grave(results: Iterable[Result]) -> bool:
    return any(result.effect == Effect.CONCLUSION for result in results)


def _account(result: Result) -> str:
    """All that the report knows of a result, in sentences."""
    text = provided(result) + note(result.reason)
    if result.effect in (Effect.CONCLUSION, Effect.NONE) and result.claim.role != "remark":
        text += note(result.consequence, "Effect.")
    text += note(result.misleads)
    for explanation in result.explanations[:1]:
        text += note(explanation.text, "Cause.")
    return text + note(result.tried)


def findings(report: Report) -> None:
    """The counts of a report as one line, which opens to every claim, its evidence and a link to its card."""
    paper, rows = report.paper, []
    for result in report.results.values():
        claim, account = result.claim, _account(result)
        if result.repeats:
            account += f'<p class="epi-why">Counted with: {link(paper, paper.claims[result.repeats])}</p>'
        rows.append(
            f'<details class="epi-row" id="{phrases.anchor("finding", paper, claim)}"><summary>'
            f"{phrases.badge(result)} {link(paper, claim)} <small>{phrases.where(claim)}</small>"
            f"</summary>{account}</details>"
        )
    line = f"<b>Every claim.</b> {escape(report.summary)}"
    emit(f'<details class="epi-steps"><summary>{line}</summary>{"".join(rows)}</details>', STYLE)


def causes(report: Report) -> None:
    """The discrepancies grouped by their likely cause, those that change a conclusion first."""
    groups = [group for group in report.statements if group[0].verdict == Verdict.DIFFERS]
    ordered = sorted(groups, key=_is_grave, reverse=True)
    cards = "".join(_cause(report.paper, n, group) for n, group in enumerate(ordered, 1))
    emit(cards or "<p>No claim differs.</p>", STYLE)


def _cause(paper: Paper, n: int, group: list[Result]) -> str:
    grave = [result for result in group if result.effect == Effect.CONCLUSION]
    first = group[0]
    if first.explanations:  # a cause of a later claim has not been confirmed for this one
        why = note(first.explanations[0].text, "Cause.")
    else:
        why = note(first.reason) + note(first.tried)
    why += note(" ".join(dict.fromkeys(result.consequence for result in grave)), "Effect.")
    why += note(first.misleads)
    items = "".join(
        f"<li>{link(paper, r.claim)} <small>({escape(r.claim.where or r.claim.id)})</small></li>"
        for r in group[1:]
    )
    if items:
        why += f'<p class="epi-why">The same slip recurs in:</p><ul class="epi-why">{items}</ul>'
    effect = f"{phrases.GRAVE[0]} {Effect.CONCLUSION}" if grave else first.effect or ""
    return (
        f"<div {phrases.frame(phrases.GRAVE[1] if grave else '#888')}>"
        f'<div class="epi-head"><b>{n}. {phrases.where(first.claim)}</b> <small>{effect}</small></div>'
        f"<p>{link(paper, first.claim)}</p>{why}</div>"
    )
