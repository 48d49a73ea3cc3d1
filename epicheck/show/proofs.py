"""A proof's certificate, or the counterexample that stands in its place."""

import re

import sympy as sp

from epicheck.results import Proof, Result
from epicheck.show.phrases import STYLE, as_sentence, frame, note
from epilib.show.formulas import plain, tex
from epilib.show.markup import MARKDOWN, emit, fold, formula, inline, sentence


def proof(result: Result, line: str = "") -> None:
    """What proves a claim, or the values that refute it. A `line` of Markdown folds it away."""
    if result.proof:
        body = note(result.proof.theorem and f"By {result.proof.theorem}") + _parts(_steps(result.proof))
    else:
        body = _parts({"A counterexample": [formula(result.witness)] if result.witness else []})
    card = f"<div {frame('#888')}>{body}{note(result.reason)}</div>"
    emit(fold(MARKDOWN.renderInline(line), card) if line else card, STYLE)


def _steps(certificate: Proof) -> dict[str, list[str]]:
    function = certificate.function
    return {
        "The Lyapunov function": [] if function is None else [formula(function)],
        "The factors of the characteristic polynomial": [
            _named(f"factor {n}", sp.collect(factor, sp.Symbol("lambda")))
            for n, factor in enumerate(certificate.factors, 1)
        ],
        "What the proof uses": [_named(sentence(name), x) for name, x in certificate.formulas.items()],
        "A substitution after which every symbol is positive": [
            _named(inline(tex(old)), new) for old, new in certificate.substitutions.items()
        ],
        "The conditions, each now evidently positive": [
            _named(sentence(re.sub(r"\ba\d+", lambda a: plain(a[0]), name)), x)
            for name, x in certificate.conditions.items()
        ],
        "What was checked": [as_sentence(condition) for condition in certificate.checked],
    }


def _parts(steps: dict[str, list[str]]) -> str:
    return "".join(
        f'<p class="epi-label"><b>{title}</b></p>'
        + "".join(f'<div class="epi-line epi-scroll">{line}</div>' for line in lines)
        for title, lines in steps.items()
        if lines
    )


def _named(name: str, value: sp.Expr) -> str:
    body = formula(value)
    return body.replace("<summary>", f"<summary>{name}: ", 1) if "<summary>" in body else f"{name} = {body}"
