"""HTML that carries its own style, and in which a paper's text stays text."""

import base64
import html
import numbers
import os
import re
from collections.abc import Iterable, Sequence
from functools import cache
from importlib.resources import files
from typing import Any

import sympy as sp
from IPython.display import display
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

from epilib.errors import InputError
from epilib.show.formulas import lettered, number, plain, signed, terms, tex

WRAP, FOLD, UNSET = 45, 200, 600  # characters from which a sum wraps, is folded, and is not typeset
_MATH = re.compile(r'(?s)(?:(?<=class="math">)|(?<=epi-scroll">))\\([(\[])(.*?)\\[)\]](?=</)')


@cache
def asset(name: str, package: str = "epilib.show") -> str:
    """A style sheet or script."""
    text = files(package).joinpath(name).read_text(encoding="utf-8")
    return " ".join(re.sub(r"(?s)/\*.*?\*/", "", text).split()) if name.endswith(".css") else text


def emit(body: str, *sheets: str, summary: str = "") -> None:
    """Display HTML in the notebook, with the same content as plain text and, for formulas, as Markdown.

    `sheets` are CSS, beyond what every display has. `summary` stands in for a picture or a script.
    """
    style = " ".join([asset("base.css"), *sheets])
    page = f'<div class="epi"><style>{style}</style>{body}</div>'
    forms = {"text/html": page, "text/plain": summary or _as_text(body)}
    if _MATH.search(body) and "<script" not in body:
        forms["text/markdown"] = " ".join(_MATH.sub(_in_dollars, page).split("\n"))
        if "VSCODE_PID" in os.environ:  # VS Code prefers HTML, and typesets formulas only in Markdown
            del forms["text/html"]
    display(forms, raw=True)


def _in_dollars(formula: re.Match[str]) -> str:
    source = html.unescape(formula[2]).strip().replace("<", r"\lt ").replace(">", r"\gt ").strip()
    return f"${source}$" if formula[1] == "(" else f"$${source}$$"


def _as_text(body: str) -> str:
    """A line for each paragraph or row, with formulas in TeX."""
    text = re.sub(r"</(p|div|tr|li|summary)>|<br>", "\n", _MATH.sub(_in_dollars, body))
    text = re.sub(r"</t[dh]><t[dh][^>]*>", " | ", text)
    lines = html.unescape(re.sub("<[^>]*>", "", text)).splitlines()
    return "\n".join(filter(None, map(str.strip, lines)))


def escape(text: object) -> str:
    """Text as HTML. MathJax finds no formula across tags, so each $ and backslash gets its own."""
    return re.sub(r"[$\\]", r"<span>\g<0></span>", html.escape(str(text)))


def sentence(text: str) -> str:
    """Text as HTML, with its symbols in Greek."""
    return escape(lettered(text))


def data_url(kind: str, text: str) -> str:
    return f"data:{kind};base64,{base64.b64encode(text.encode()).decode()}"


def inline(source: str) -> str:
    return rf'<span class="math">\({html.escape(source)}\)</span>'


def block(source: str) -> str:
    return rf'<div class="math epi-scroll">\[{html.escape(source)}\]</div>'


MARKDOWN = MarkdownIt("commonmark", {"html": False, "typographer": True}).use(dollarmath_plugin)
MARKDOWN.enable(["table", "smartquotes"])
MARKDOWN.add_render_rule("text", lambda _, tokens, i, *__: escape(tokens[i].content))
MARKDOWN.add_render_rule("math_inline", lambda _, tokens, i, *__: inline(tokens[i].content))
MARKDOWN.add_render_rule("math_block", lambda _, tokens, i, *__: block(tokens[i].content))


def fold(summary: str, body: str) -> str:
    return f"<details><summary>{summary}</summary>{body}</details>"


def formula(value: Any, folding: bool = True) -> str:
    """A number, word, formula, matrix or list as HTML. A long sum wraps, and a longer one is folded."""
    if hasattr(value, "text"):  # a number of a paper file, as it is printed
        return escape(value.text.replace("-", "−"))
    if isinstance(value, str | bool):
        return sentence(str(value))
    if isinstance(value, list | tuple):
        if sum(len(str(item)) for item in value if isinstance(item, sp.Expr)) < FOLD:
            return ", &ensp;".join(formula(item, folding) for item in value)
        body = "".join(f'<div class="epi-line">{formula(item, folding=False)}</div>' for item in value)
        return fold(f"A list of {len(value)}", body) if folding else body
    if isinstance(value, dict):
        return ", &ensp;".join(f"{escape(plain(key))}&nbsp;=&nbsp;{formula(value[key])}" for key in value)
    if isinstance(value, sp.MatrixBase) or getattr(value, "ndim", None):
        return inline(tex(value))
    if isinstance(value, numbers.Complex):
        return plain(value) if isinstance(value, sp.Rational) else number(value).replace(" ", "\u00a0")
    text = plain(value)
    if len(text) > UNSET:
        body = f'<span class="epi-long">{escape(text)}</span>'
    elif value.is_Add and len(text) > WRAP:
        first, *rest = terms(value)
        parts = [tex(first), *map(signed, rest)]
        body = " ".join(inline(rf"\displaystyle {part}") for part in parts)
    else:
        body = inline(rf"\displaystyle {tex(value)}")
    if folding and len(text) > FOLD:
        return fold(f"A sum of {len(value.args)} terms" if value.is_Add else "A long formula", body)
    return body


def grid(rows: Iterable[Sequence[str]], header: Sequence[str] = (), caption: str = "") -> str:
    """A table of HTML cells, which scrolls by itself where it is too wide."""
    head = "".join(f'<th scope="col">{cell}</th>' for cell in header)
    body = "".join("<tr>" + "".join(map(_cell, row)) + "</tr>" for row in rows)
    table = f"<table>{head and f'<thead><tr>{head}</tr></thead>'}<tbody>{body}</tbody></table>"
    return f'<div class="epi-scroll">{table}</div>' + (caption and f'<p class="epi-note">{caption}</p>')


def _cell(content: str) -> str:
    """Keep a number on one line, and give a sentence room."""
    length = 0 if 'class="math"' in content else len(re.sub("<.*?>", "", content))
    kind = "epi-words" if length > 30 else "epi-short" if 0 < length < 18 else ""
    return f'<td class="{kind}">{content}</td>'


def captioned(pictures: str, caption: str) -> None:
    """Display pictures above a caption, which is Markdown."""
    if not caption.strip():
        raise InputError("a figure needs a caption: say what the reader should see in it")
    below = f'<figcaption class="epi-note">{MARKDOWN.renderInline(caption)}</figcaption>'
    body = f'<figure><div class="epi-panels">{pictures}</div>{below}</figure>'
    emit(body, asset("figure.css"), summary=f"Figure: {caption}")
