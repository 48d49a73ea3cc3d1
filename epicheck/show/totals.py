"""The verdicts of several papers together."""

import html
from collections.abc import Iterable, Mapping, Sequence

from epicheck.report import Report
from epicheck.results import Effect, Result, Verdict
from epicheck.show.inputs import name_of
from epicheck.show.phrases import GRAVE, LOOKS, STYLE, badge, link
from epilib.show.markup import MARKDOWN, asset, emit, escape, sentence

# From the best outcome to the worst. What cannot be checked decides only where there is nothing else.
_TILES: dict[str, tuple[str, str]] = {
    Verdict.NOT_CHECKABLE: LOOKS[Verdict.NOT_CHECKABLE],
    Verdict.REPRODUCED: LOOKS[Verdict.REPRODUCED],
    Verdict.UNDECIDED: LOOKS[Verdict.UNDECIDED],
    Verdict.DIFFERS: LOOKS[Verdict.DIFFERS],
    Effect.CONCLUSION: GRAVE,
}
_KEY = (Verdict.REPRODUCED, Verdict.DIFFERS, Effect.CONCLUSION, Verdict.UNDECIDED, Verdict.NOT_CHECKABLE)


def _outcome(results: Iterable[Result]) -> str:
    """The worst outcome among some results."""
    outcomes = [r.effect if r.effect == Effect.CONCLUSION else r.verdict for r in results]
    return max(outcomes, key=list(_TILES).index)


def _tile(outcome: str) -> str:
    sign, colour = _TILES[outcome]
    style = f"background-color:{colour};color:#fff"
    return f'<span class="epi-tile" style="{style}" role="img" aria-label="{outcome}">{sign}</span>'


def _key(outcomes: set[str]) -> str:
    words: dict[str, str] = {Effect.CONCLUSION: f"differs, and {Effect.CONCLUSION}"}
    return " ".join(
        f'<span class="epi-key">{_tile(outcome)} {words.get(outcome, outcome)}</span>'
        for outcome in _KEY
        if outcome in outcomes
    )


def _link(report: Report, result: Result, content: str = "", attributes: str = "") -> str:
    """A link to a claim's derivation. A chapter may pass over a step that holds, which then has no link."""
    is_minor = result.claim.role == "step" and result.verdict == Verdict.REPRODUCED
    return link(report.paper, result.claim, content, attributes + (" data-optional" if is_minor else ""))


def main_results(
    reports: Iterable[Report], cells: Mapping[str, Sequence[Sequence[str]]], rows: Sequence[str]
) -> None:
    """A table with a column for each paper and a row for each of its main results.

    `cells` has, by the paper's id, a cell for each row: (outcome, Markdown, claim id, more ids...).
    The outcome is asserted to be the worst among those claims, and the words link to the first.
    """
    columns, outcomes = [], set()
    for report in reports:
        paper = report.paper
        column = f"<div>{escape(name_of(paper))}</div>"
        for row, (expected, words, *ids) in zip(rows, cells[paper.id], strict=True):
            claims = [paper.claim(claim_id) for claim_id in ids]
            outcome = _outcome(report.results[c.id] for c in claims if c.role != "remark")
            if outcome != expected:
                raise AssertionError(f"{row} of {paper.id}: expected '{expected}', but it is '{outcome}'")
            outcomes.add(outcome)
            content = f"{_tile(outcome)} {link(paper, claims[0], MARKDOWN.renderInline(words))}"
            column += f"<div><b>{MARKDOWN.renderInline(row)}</b><span>{content}</span></div>"
        columns.append(column)
    names = "<div></div>" + "".join(f"<div>{MARKDOWN.renderInline(row)}</div>" for row in rows)
    body = f'<div class="epi-column" aria-hidden="true">{names}</div>'
    body += "".join(f'<div class="epi-column">{column}</div>' for column in columns)
    style = f"--rows:{len(rows) + 1};--papers:{len(columns)}"
    emit(f'<div class="epi-main" style="{style}">{body}</div><p class="epi-note">{_key(outcomes)}</p>', STYLE)


def verdict_chart(reports: Iterable[Report]) -> None:
    """A row of tiles for each paper: each is a distinct statement, shows its verdict and links to it."""
    rows, outcomes = [], set()
    for report in reports:
        tiles = ""
        for group in sorted(report.statements, key=lambda group: _KEY.index(_outcome(group))):
            claim, outcome = group[0].claim, _outcome(group)
            outcomes.add(outcome)
            title = html.escape(f"{claim.where or claim.id}: {outcome}")
            tiles += _link(report, group[0], _tile(outcome), f' title="{title}" tabindex="-1"')
        rows.append(
            f'<div class="epi-head"><b>{escape(name_of(report.paper))}</b> '
            f"<small>{report.summary}</small></div>"
            f'<div class="epi-tiles" role="img" aria-label="{report.summary}">{tiles}</div>'
        )
    caption = f"One tile is one result or step, and leads to its derivation.<br>{_key(outcomes)}"
    emit(f'{"".join(rows)}<p class="epi-note">{caption}</p>', STYLE)


def scorecard(reports: Iterable[Report]) -> None:
    """Every claim of every paper, with filters. Repeats and remarks stand apart from the distinct claims."""
    distinct, repeats, remarks, papers = [], [], [], []
    for report in reports:
        papers.append(name_of(report.paper))
        for first, *later in report.statements:
            is_step = all(result.claim.role == "step" for result in (first, *later))
            distinct.append(_score(report, first, "step" if is_step else "result"))
            repeats += [_score(report, result, result.claim.role) for result in later]
        remarks += [_score(report, r, "remark") for r in report.results.values() if r.claim.role == "remark"]
    menus: dict[str, Sequence[str]] = {
        "paper": papers,
        "role": ["result", "step", "remark"],
        "verdict": list(Verdict),
        "effect": list(Effect),
    }
    filters = ""
    for name, choices in menus.items():
        options = "".join(f"<option>{html.escape(choice)}</option>" for choice in choices)
        menu = f'<select name="{name}"><option value="">all</option>{options}</select>'
        filters += f"<label>{name.capitalize()}{menu}</label>"
    head = "".join(f'<th scope="col">{name}</th>' for name in ("Paper", "Claim", "Verdict"))
    parts = {"Distinct claims": distinct, "Repeats": repeats, "Our remarks": remarks}
    tables = "".join(
        f'<table class="epi-score"><caption>{name}: <span>{len(rows)}</span></caption>'
        f"<thead><tr>{head}</tr></thead><tbody>{''.join(rows)}</tbody></table>"
        for name, rows in parts.items()
        if rows
    )
    body = (
        f'<div class="epi-filters mathjax_ignore" style="display:none">{filters}<output></output></div>'
        f"{tables}<script>{asset('scorecard.js', __package__)}</script>"
    )
    counts = ". ".join(f"{name}: {len(rows)}" for name, rows in parts.items())
    emit(body, asset("table.css"), STYLE, summary=counts)


def _score(report: Report, result: Result, role: str) -> str:
    claim, name = result.claim, name_of(report.paper)
    remark = role == "remark"  # which a filter by verdict or effect leaves out
    data = {
        "paper": name,
        "role": role,
        "verdict": "" if remark else result.verdict,
        "effect": "" if remark else result.effect or "",
    }
    notes = [claim.where, "a step" if role == "step" else ""]
    notes += [f"provided that {condition}" for condition in result.provided]
    words = f"{_link(report, result)} <small>{sentence(' · '.join(filter(None, notes)))}</small>"
    if result.repeats:
        first = report.results[result.repeats]
        place = f" {sentence(first.claim.where)}" if first.claim.where else ""
        words += f"<br><small>Repeats{place}: {_link(report, first)}</small>"
    attributes = "".join(f' data-{key}="{html.escape(value)}"' for key, value in data.items())
    return f"<tr{attributes}><td>{escape(name)}</td><td>{words}</td><td>{badge(result)}</td></tr>"
