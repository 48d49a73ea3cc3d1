"""Paragraphs, equations and tables. The strings that a notebook passes are Markdown, with $TeX$."""

import inspect
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from sympy import Add

from epilib.core.model import Model
from epilib.show.formulas import Boxed, aligned, plain, signed, terms, tex
from epilib.show.markup import MARKDOWN, WRAP, asset, block, emit, escape, fold, formula, grid, inline


def literal(text: object) -> str:
    """Protect text from a paper file, so that it stays text within Markdown."""
    return re.sub(r"[!-/:-@\[-`{-~]", r"\\\g<0>", " ".join(str(text).split()))


def say(markdown: str, lang: str = "") -> None:
    """Prose with computed numbers in it. `lang="id"` marks it as Indonesian."""
    text = inspect.cleandoc(markdown)
    language = f' lang="{escape(lang)}"' if lang else ""
    emit(f"<div{language}>{MARKDOWN.render(text)}</div>")


def math(*sides: Any) -> None:
    """Display a = b = c, wrapping between sides and within a long sum. A dict is a system of such chains."""
    if len(sides) == 1 and isinstance(sides[0], Mapping):
        emit(_system(sides[0]))
        return
    links = [tex(sides[0])]
    for side in sides[1:]:
        head, *tail = terms(side) if isinstance(side, Add) and len(plain(side)) > WRAP else [side]
        links += ["{}" + _equals(tex(head)), *map(signed, tail)]
    parts = [" ".join(links[:2]), *links[2:]]
    chain = "".join(inline(rf"\displaystyle {part}") for part in parts)
    emit(f'<div class="epi-chain epi-scroll">{chain}</div>')


def _equals(side: str) -> str:
    """Put = before a side, unless it brings a relation of its own."""
    return side if re.match(r"[=<>]|\\(approx|neq?|leq?|geq?|to|equiv|iff)(?![a-z])", side) else f"= {side}"


def _system(rows: Mapping[Any, Any]) -> str:
    chains = {tex(left): right if isinstance(right, tuple) else (right,) for left, right in rows.items()}
    lines = [f"{left} &" + " ".join(_equals(tex(side)) for side in chain) for left, chain in chains.items()]
    return block(aligned(lines))


def equations(model: Model, other: Model | None = None, titles: Sequence[str] = ()) -> None:
    """A model's equations and definitions. Beside another reading, the terms that differ are boxed."""
    if other is None:
        emit(block(tex(model)))
        return
    names = [MARKDOWN.renderInline(title) for title in titles] or [
        "The model" if m.name == "model" else f"Reading: {escape(m.name)}" for m in (model, other)
    ]
    sides = [
        f'<div><p class="epi-label">{name}</p>{_system(_lines(this, that))}</div>'
        for name, this, that in zip(names, (model, other), (other, model), strict=True)
    ]
    emit(f'<div class="epi-pair">{"".join(sides)}</div>')


def _lines(model: Model, other: Model) -> dict[str, str]:
    lines, theirs = {}, other.equations | other.definitions
    for x, rate in (model.equations | model.definitions).items():
        if x in theirs and (rate - theirs[x]).expand() != 0:
            shared = Add.make_args(theirs[x])
            rate = Add(*(term if term in shared else Boxed(term) for term in Add.make_args(rate)))
        lines[rf"\frac{{d{tex(x)}}}{{dt}}" if x in model.equations else tex(x)] = tex(rate)
    return lines


def folded(summary: str, *values: Any) -> None:
    """Long expressions, behind a line that the reader can open. A dict names each of them."""
    rows: list[str] = []
    for value in values:
        if isinstance(value, Mapping):
            rows += [f"{inline(tex(name) + ' =')} {formula(value[name], folding=False)}" for name in value]
        else:
            rows.append(MARKDOWN.render(value) if isinstance(value, str) else formula(value, folding=False))
    body = "".join(f'<div class="epi-line epi-scroll">{row}</div>' for row in rows)
    emit(fold(MARKDOWN.renderInline(summary), body))


def table(rows: Iterable[Iterable[Any]], header: Sequence[Any] = (), caption: str = "") -> None:
    """A table whose cells are Markdown, numbers or formulas. None leaves a dash."""
    cells = [[_content(cell) for cell in row] for row in rows]
    emit(grid(cells, [_content(cell) for cell in header], _content(caption)), asset("table.css"))


def _content(cell: Any) -> str:
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    return "–" if cell is None else MARKDOWN.renderInline(cell) if isinstance(cell, str) else formula(cell)
