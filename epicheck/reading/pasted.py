"""Sections that are pasted whole: `equations: |` before a LaTeX system, or a list or table of values."""

from typing import Any

from epicheck.reading.document import Document
from epicheck.reading.garbled import refuse_garbled
from epicheck.reading.places import Path
from epicheck.reading.systems import (
    Equation,
    equation_of,
    read_equations,
    reciprocal_of,
    summed,
    with_total_first,
)
from epicheck.reading.tables import read_table
from epilib.errors import InputError

SECTIONS = ("equations", "definitions", "parameters", "initial", "abbreviations", "disease_free")


def take_apart(document: Document, entry: dict[str, Any], section: str, path: Path) -> None:
    """Replace the text of a section with its entries. Beside rates, any other equation is a definition."""
    text, entry[section] = entry[section], {}
    first_line = document.text_lines.get((*path, section), document.line((*path, section)))
    as_set = document.as_set.pop((*path, section), text)
    refuse_garbled(text, document.names)
    is_latex = "\\" in text or "$" in text
    equations = read_equations(text)
    table = read_table(text if is_latex else as_set) if section in ("parameters", "initial") else []
    in_table = {row.left for row in table if row.key and row.right[:1].isdigit()}
    is_table = table and (len(in_table) > len(equations) or not any(equation.key for equation in equations))
    if is_table:
        equations = table
    if not equations:
        raise InputError("expected entries of the form `name: value`, equations `name = value`, or a table")
    document.is_latex |= section == "equations" and "\\" in text
    rates = [equation for equation in equations if equation.is_rate and section == "equations"]
    for equation in (with_total_first(equation, rates) for equation in equations):
        is_definition = rates and equation.key and not equation.is_rate
        is_initial = equation.key and equation.key.arguments == "0"
        home = "definitions" if is_definition else "initial" if is_table and is_initial else section
        if not isinstance(entry.get(home) or {}, dict):
            take_apart(document, entry, home, path)
        entries = entry[home] = entry.get(home) or {}
        place = (*path, home, equation.left)
        document.lines[place] = first_line + equation.line
        if is_definition and is_initial:
            document.note(place, f"{equation.left} is left out: give it under `initial`")
        elif summed(equation.left, rates):
            document.note(place, f"{equation.left} = {equation.right} is left out: let `initial` meet it")
        else:
            _enter(document, entries, equation, place)
    if not (is_table or is_latex):  # the line breaks may be what is left of fractions
        for equation in read_equations(as_set):
            document.lines[(*path, section, equation.left)] = first_line + equation.line
            document.as_set[(*path, section, equation.left)] = equation.as_set


def solve_reciprocals(document: Document, entries: dict[str, Any], path: Path) -> None:
    """Replace an entry such as `1/γ: 7` with one for γ."""
    for key in [key for key, value in entries.items() if isinstance(value, str) and reciprocal_of(key)]:
        equation = equation_of(key, entries.pop(key), 0)
        document.rename((*path, key), equation.left)
        _enter(document, entries, equation, (*path, equation.left))


def _enter(document: Document, entries: dict[str, Any], equation: Equation, place: Path) -> None:
    if equation.left in entries:
        both = f"{str(entries[equation.left])[:40]} and as {equation.right[:40]}"
        document.report(document.error(place, f"it is given twice, as {both}: keep one"))
    else:
        entries[equation.left] = equation.right or None
