"""A verdict as the reader sees it: the paper's words and place, its result, and ours."""

import html
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import sympy as sp

from epilib.compare.agreement import Place, entries
from epilib.compare.printed import typed_tex, worked_out
from epilib.show.formulas import matrix, number, tex
from epilib.show.markup import MARKDOWN, asset, emit, escape, fold, formula, grid, inline

REPRODUCED, DIFFERS, NOT_CHECKABLE = "reproduced", "differs", "not checkable"
LOOKS = {REPRODUCED: "✓ reproduced", DIFFERS: "✗ differs", NOT_CHECKABLE: "○ not checkable"}
EFFECTS = {
    "misprint": "✎ differs: a slip that goes no further",
    "conclusion": "▲ differs, and changes a conclusion",
}
REMARKS = {REPRODUCED: "our remark: holds", DIFFERS: "our remark: does not hold", NOT_CHECKABLE: "our remark"}


@dataclass(frozen=True)
class Record:
    """One claim and its verdict."""

    id: str
    where: str
    says: str
    verdict: str = ""
    printed: Any = None
    computed: Any = None
    within: Any = None
    using: Mapping[Any, Any] = field(default_factory=dict)
    wrong: Sequence[Place] = ()
    evidence: Mapping[Any, Any] = field(default_factory=dict)
    argued: bool = False
    why: str = ""
    quote: tuple[str, str] | None = None
    provided: str = ""
    effect: str = ""
    ours: bool = False


def card(paper: str, language: str, record: Record) -> None:
    sides = [
        f'<div class="epi-scroll"><div><b class="epi-label">{label}</b></div>{side}</div>'
        for label, side in _sides(record).items()
    ]
    _frame(paper, language, [record], f'<div class="epi-both">{"".join(sides)}</div>' if sides else "")


def line(paper: str, language: str, records: Sequence[Record]) -> None:
    """Several claims in one line, which opens to show each."""
    rows = [[escape(r.id), *_sides(r).values()] for r in records if r.printed is not None]
    table = grid(rows, ["Claim", "Printed", "Computed"])
    _frame(paper, language, records, fold("Printed and computed", table) if rows else "")


def _frame(paper: str, language: str, records: Sequence[Record], body: str) -> None:
    record, text = records[0], MARKDOWN.renderInline
    verdict = REMARKS[record.verdict] if record.ours else EFFECTS.get(record.effect, LOOKS[record.verdict])
    look = "ours" if record.ours else record.effect or record.verdict.split()[-1]
    head = f'<b class="epi-verdict">{verdict}</b> <span class="epi-where">{escape(record.where)}.</span>'
    parts = [f"<p>{head} {text(record.says)}</p>"]
    if record.quote:
        words, translation = map(escape, record.quote)
        gloss = f" (model-translated: “{translation}”)" if translation else ""
        parts.append(f'<p class="epi-aside">“<i lang="{html.escape(language)}">{words}</i>”{gloss}</p>')
    asides = [
        record.using and f"Where {_values(record.using)}",
        record.evidence and f"Computed: {_values(record.evidence)}",
        record.within is not None and f"<b>Our margin:</b> {number(record.within, 3)}.",
        record.provided and f"<b>Our proviso:</b> provided that {text(record.provided.rstrip('.'))}.",
        record.argued and "The verdict rests on the argument in the text. The cells check its algebra.",
        record.why and text(record.why),
    ]
    parts += [body, *(f'<div class="epi-aside epi-scroll">{aside}</div>' for aside in asides if aside)]
    first, *others = (html.escape(f"claim-{paper}-{record.id}") for record in records)
    anchors = "".join(f'<span id="{anchor}"></span>' for anchor in others)
    frame = f'<div class="epi-card epi-{look}" id="{first}">{anchors}{"".join(parts)}</div>'
    emit(frame, asset("card.css"), asset("table.css"))


def _sides(record: Record) -> dict[str, str]:
    if record.printed is None:
        return {}
    side = "Stated" if record.ours else "Printed"
    if is_shape(record.printed):
        return {side: ", then ".join(record.printed), "Computed": ", then ".join(record.computed)}
    printed, computed = entries(record.printed), entries(record.computed)
    ours = {place: _rounded(computed[place], printed[place]) for place in printed}
    theirs = {place: number_tex(x) if isinstance(x, str) else typed_tex(x) for place, x in printed.items()}
    is_formula = isinstance(record.computed, sp.Expr) and record.computed.free_symbols
    return {
        side: _laid_out(theirs, record.wrong),
        "Computed": formula(record.computed) if is_formula else _laid_out(ours, record.wrong),
    }


def _laid_out(texts: dict[Place, str], wrong: Sequence[Place]) -> str:
    """A value, a matrix, or a list that wraps. Among several entries, those that differ are boxed."""
    if all(len(place) == 2 for place in texts):
        rows = dict.fromkeys(row for row, _ in texts)
        return inline(matrix([[texts[place] for place in texts if place[0] == row] for row in rows], wrong))
    parts = []
    for place, text in texts.items():
        name = f"{tex(sp.Symbol(place[0]))} = " if place and isinstance(place[0], str) else ""
        parts.append(
            inline(rf"\displaystyle {name}" + (rf"\boxed{{{text}}}" if place and place in wrong else text))
        )
    return ", &ensp;".join(parts)


def _rounded(computed: Any, printed: Any) -> str:
    """Our number to two digits more than the paper's, and at least five."""
    if getattr(computed, "free_symbols", None) or not isinstance(printed, str):
        return tex(computed)
    digits = len(re.sub(r"[eE].*|\D", "", printed).lstrip("0"))
    return number_tex(f"{float(computed):.{max(5, digits + 2)}g}")


def number_tex(text: str) -> str:
    return re.sub(r"[eE]([+-]?\d+)", lambda power: rf" \times 10^{{{int(power[1])}}}", text.replace("−", "-"))


def _values(values: Mapping[Any, Any]) -> str:
    def shown(value: Any) -> str:
        is_typed = isinstance(value, sp.Expr) and value != worked_out(value, {})
        return inline(typed_tex(value)) if is_typed else formula(value)

    return "; &ensp;".join(
        f"{inline(tex(name))}&nbsp;=&nbsp;{shown(value)}" for name, value in values.items()
    )


def is_shape(printed: Any) -> bool:
    return all(word in ("rises", "falls", "constant") for word in entries(printed).values())
