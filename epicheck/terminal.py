"""A report for a terminal, with what differs first. A paper's text is never markup or control codes."""

import re
import shutil
import sys
import textwrap
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import sympy as sp
from rich.console import Console
from rich.text import Text

from epicheck.names import Names
from epicheck.overview import overview
from epicheck.report import Report
from epicheck.results import Effect, Result, Verdict
from epilib.core.writing import figure, write

WIDEST, NARROWEST = 100, 40  # columns
LONGEST_FORMULA = 300  # characters
INDENT = "    "
_TIE = "\0"  # stands for a space at which no line may break
# In the order in which they are printed.
_STYLES = {
    Verdict.DIFFERS: "bold red",
    Verdict.UNDECIDED: "yellow",
    Verdict.NOT_CHECKABLE: "",
    Verdict.REPRODUCED: "green",
}
_REMARKS = {Verdict.REPRODUCED: "holds", Verdict.DIFFERS: "does not hold"}


@contextmanager
def progress(title: str) -> Iterator[Callable[[str], None]]:
    """A function that shows the current step, if standard error is a terminal."""
    if not sys.stderr.isatty():
        yield lambda _: None
        return
    with Console(stderr=True).status(Text(_printable(title))) as status:
        yield lambda step: status.update(Text(_printable(f"{title}: {step}")))


class _Page:
    """Prints paragraphs, wrapped to the terminal."""

    def __init__(self) -> None:
        columns = shutil.get_terminal_size().columns if sys.stdout.isatty() else WIDEST
        self.width = max(NARROWEST, min(WIDEST, columns))
        self.console = Console()

    def say(self, text: str, style: str = "", *, lead: str = "", indent: str = "") -> None:
        """Print a paragraph. With a `lead`, only those first words have the style."""
        lines = textwrap.wrap(
            re.sub(r"(?<=\w) = (?=-?\d)", f"{_TIE}={_TIE}", _printable(lead + text)),
            self.width,
            initial_indent=indent,
            subsequent_indent=indent or INDENT,
            break_on_hyphens=False,
        )
        paragraph = Text("\n".join(lines).replace(_TIE, " "))
        paragraph.stylize(style, 0, len(lead) or None)
        self.console.print(paragraph, soft_wrap=True)

    def gap(self) -> None:
        self.console.print()


def print_report(report: Report) -> None:
    paper, page = report.paper, _Page()
    page.say(f"{paper.id}: {paper.title}" if paper.title else paper.id, "bold")
    for line in _headlines(report):
        page.say(line)
    for paragraph in overview(paper):
        page.say(paragraph)
    page.gap()
    for verdict, style in _STYLES.items():
        results = [result for result in report.counted if result.verdict == verdict]
        results.sort(key=lambda result: result.effect != Effect.CONCLUSION)
        _print_results(page, report, results, style)
    _print_results(page, report, [r for r in report.results.values() if r.claim.role == "remark"], "blue")
    for warning in report.warnings:
        page.say(f"warning: {warning}", "yellow")
    for counts in report.summary.replace(". ", ".\n").splitlines():
        page.say(counts, "bold")
    if repeats := sum(bool(result.repeats) for result in report.counted):
        page.say(
            f"Not counted again: {repeats} that {'repeats' if repeats == 1 else 'repeat'} an earlier claim."
        )
    page.gap()


def _headlines(report: Report) -> Iterator[str]:
    """R0 of the model, and of each reading that has another."""
    paper = report.paper
    owners = [(f"the reading '{name}'", paper.readings[name], r0) for name, r0 in report.other_r0.items()]
    if report.r0 is not None:
        owners.insert(0, ("the equations as printed", paper.model, report.r0))
    for owner, model, formula in owners:
        owner += ", in their first phase" if model.varies_with_time else ""
        text = write(formula, paper.names)
        if len(text) > LONGEST_FORMULA:
            yield f"For {owner}, R0 is too long to show here. In Python, epilib.r0 gives it."
        else:
            yield f"For {owner}, R0 = {text}"


def _print_results(page: _Page, report: Report, results: list[Result], style: str) -> None:
    """A line for each result, and beneath it whatever does not fit there."""
    spacious = any(result.verdict == Verdict.DIFFERS for result in results)
    for result in results:
        lead, title = f"{_verdict(result)}  ", _title(result)
        sides = _sides(result, report.paper.names)
        line = f"{title}: {', '.join(f'{label} {value}' for label, value in sides.items())}"
        fits = sides and len(lead + line) <= page.width
        page.say(line if fits else title, style, lead=lead)
        if not fits:
            for label, value in sides.items():
                page.say(f"{label + ':':<10}{value}", indent=INDENT)
        for note in _notes(result):
            page.say(note, indent=INDENT)
        if spacious:
            page.gap()
    if results and not spacious:
        page.gap()


def _verdict(result: Result) -> str:
    if result.claim.role == "remark":
        return f"remark ({_REMARKS.get(result.verdict, result.verdict)})"
    return result.verdict


def _title(result: Result) -> str:
    claim = result.claim
    places = [claim.where] if claim.where else []
    if claim.scenario and claim.scenario.title not in claim.where:
        places.append(f"with {claim.scenario.title}")
    return f"{claim.id} ({', '.join(places)})" if places else claim.id


def _sides(result: Result, names: Names) -> dict[str, str]:
    claim = result.claim
    agrees = result.verdict == Verdict.REPRODUCED and not claim.number  # so one side says it all
    if claim.lacks or agrees or result.entries:  # a whole matrix would hide the entries that matter
        return {}
    if claim.kind == "inequality":
        return {"tested": _value(claim.text, names)}
    stated = "tested" if claim.role == "remark" else "printed"
    sides = {stated: _value(claim.text, names)}
    if result.computed is not None:
        digits = max(6, min(16, claim.number.digits + 1)) if claim.number else 6
        sides["computed"] = _value(result.computed, names, digits)
    return sides


def _notes(result: Result) -> Iterator[str]:
    if result.provided:
        yield f"Provided that {', and that '.join(text.rstrip('.') for text in result.provided)}."
    if result.verdict == Verdict.REPRODUCED:
        return
    if result.reason:
        yield result.reason
    if result.repeats:
        yield f"It is counted with {result.repeats}."
    elif result.explanations:
        yield result.explanations[0].text
    if result.effect == Effect.CONCLUSION:
        yield f"This changes a conclusion. {result.consequence}"
    elif result.effect == Effect.NONE and not result.repeats and result.claim.role != "remark":
        yield f"This changes no conclusion. {result.consequence}"
    if result.misleads:
        yield result.misleads


def _value(value: Any, names: Names, digits: int = 6) -> str:
    if isinstance(value, sp.MatrixBase):
        value = value.tolist()
    if isinstance(value, list):
        text = f"[{', '.join(_value(part, names) for part in value)}]"
    elif isinstance(value, float | complex):
        text = figure(value, digits)
    else:
        text = write(value, names) if isinstance(value, sp.Expr) else str(value)
    return text if len(text) <= LONGEST_FORMULA else f"{text[:LONGEST_FORMULA]} ..."


def _printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)
