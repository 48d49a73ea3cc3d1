"""Sections that are pasted whole: `equations: |` before a LaTeX system, or `parameters: a = 1, b = 2`."""

from typing import Any

from epicheck.reading.document import Document
from epicheck.reading.garbled import refuse_garbled
from epicheck.reading.places import Path
from epicheck.reading.systems import read_equations
from epilib.errors import InputError

SECTIONS = ("equations", "definitions", "parameters", "initial", "abbreviations", "disease_free")


def take_apart(document: Document, entry: dict[str, Any], section: str, path: Path) -> None:
    """Replace the text of a section with its entries. Beside rates, any other equation is a definition."""
    text, entry[section] = entry[section], {}
    first_line = document.text_lines.get((*path, section), document.line((*path, section)))
    refuse_garbled(text, document.names)
    if not (equations := read_equations(text)):
        raise InputError("expected entries of the form `name: value`, or equations such as `name = value`")
    document.is_latex |= section == "equations" and "\\" in text
    has_rates = any(equation.is_rate for equation in equations)
    for equation in equations:
        is_definition = section == "equations" and has_rates and equation.key and not equation.is_rate
        home = "definitions" if is_definition else section
        if not isinstance(entry.get(home) or {}, dict):
            take_apart(document, entry, home, path)
        entries = entry[home] = entry.get(home) or {}
        document.lines[(*path, home, equation.left)] = first_line + equation.line
        if is_definition and equation.key and equation.key.arguments == "0":
            document.note(
                (*path, home, equation.left), f"{equation.left} is left out: give it under `initial`"
            )
        elif equation.left in entries:
            document.report(document.error((*path, home, equation.left), "it is given twice: keep one"))
        else:
            entries[equation.left] = equation.right or None
