"""The paper file that `epilib new --from` writes for a LaTeX source or an SBML model."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import sympy as sp

from epicheck.loading.loading import loads
from epicheck.names import identity
from epicheck.paper import Paper
from epicheck.reading.document import read_text
from epicheck.reading.systems import Equation
from epicheck.reading.units import split_unit
from epicheck.sbml.document import is_sbml
from epicheck.starter.manuscript import read_manuscript
from epicheck.structure.infection import propose_infected
from epilib import limits
from epilib.core.model import State, T
from epilib.core.names import NAME
from epilib.core.writing import write
from epilib.errors import InputError, InputErrors, Undecided

_SECONDS = 4 * limits.READING_SECONDS  # the model is read again with each definition
_CLAIMS = """
# Add a claim for each thing that the paper prints. Formulas may be pasted as LaTeX.
# claims:
#   - id: r0-formula
#     about: R0
#     printed:
#   - id: r0-value
#     about: R0
#     scenario: base
#     printed:"""


class Draft(NamedTuple):
    text: str
    advice: list[str]  # what is left for the reader to check or fill in


def draft(path: Path) -> Draft:
    """The text of a paper file, which is read back before it is returned."""
    text = read_text(path, "Give a LaTeX or SBML file")
    if text.startswith("%PDF"):
        raise InputError(f"{path}: this is a PDF. Copy its equations into a text file, or give its LaTeX")
    try:
        found = _from_sbml(loads(text, str(path))) if is_sbml(text) else _from_latex(text, path)
    except InputErrors:
        raise
    except (InputError, Undecided) as error:
        raise InputError(f"{path}: {str(error).removeprefix(f'{path}: ')}") from None
    heading = (
        f"# Written from {_one_line(path.name)}. Compare it with the paper, and run `epilib check` on it."
    )
    written = "\n".join([heading, found.text, _CLAIMS, ""])
    loads(written, f"the paper file for {path}")
    return Draft(written, found.advice)


def _from_latex(text: str, path: Path) -> Draft:
    found = limits.within(_SECONDS, "finding its model", lambda: read_manuscript(text, str(path)))
    model, names, printed, values, initial, macros, notes = found
    infected, proposal = _infected(map(names.spell, propose_infected(model)))

    def with_sources(formulas: State) -> list[str]:
        lines = []
        for name, formula in formulas.items():
            source = printed[identity(str(name))]
            lines.append(f"    # line {source.line}: {_one_line(source.right)}")
            lines += _entries({names.spell(name): _formula(formula, names)}, "    ")
        return lines

    def to_fill_in(symbols: Iterable[sp.Symbol], given: Mapping[str, Equation]) -> list[str]:
        found = {names.spell(x): given.get(identity(str(x))) for x in symbols}
        return [
            f"      {name}:" + (f" {_scalar(source.right)}  # line {source.line}" if source else "")
            for name, source in found.items()
        ]

    parameters = [p for p in model.parameters if str(p) != "pi" or not model.varies_with_time]
    missing = [names.spell(p) for p in parameters if identity(str(p)) not in values]
    scenario = ["scenarios:", "  base:", "    parameters:", *to_fill_in(parameters, values)]
    run = ["    initial:", *to_fill_in(model.compartments, initial), "    until:"]
    lines = [f"# {_one_line(note)}" for note in notes]
    lines += ["", "macros: |", *(f"  {_one_line(macro)}" for macro in macros)] if macros else []
    lines += ["", "symbols:", *(f"  {names.spell(x)}: A compartment" for x in model.compartments)]
    lines += [f"  {names.spell(p)}: A parameter" for p in model.parameters]
    lines += ["", "model:", "  equations:", *with_sources(model.equations)]
    lines += ["  definitions:", *with_sources(model.definitions)] if model.definitions else []
    lines += [infected, ""]
    lines.append(
        "# Fill in the values, and remove the # before each line. Only a run needs `initial` and `until`."
    )
    faults = [] if missing else _faults([*lines, *scenario])
    is_complete = not missing and not faults
    lines += [line if is_complete else f"# {line}" for line in scenario] + [f"# {line}" for line in run]
    advice = [*notes, proposal]
    if taken := [names.spell(p) for p in parameters if identity(str(p)) in values]:
        advice.append(f"Values taken from the text, to check: {', '.join(taken)}.")
    if len(units := {split_unit(values[identity(x)].right)[2] for x in taken} - {""}) > 1:
        faults = [f"they are in {'s and in '.join(sorted(units))}s, so convert them to one unit"]
    advice += [f"The values cannot be used as they stand: {fault}." for fault in faults]
    advice += [f"Values to fill in: {', '.join(missing)}."] if missing else []
    return Draft("\n".join(lines), advice)


def _faults(lines: list[str]) -> list[str]:
    try:
        loads("\n".join(lines))
    except InputError as error:
        return [re.sub(r"^paper, line \d+ ", "", fault) for fault in str(error).splitlines()]
    return []


def _from_sbml(paper: Paper) -> Draft:
    model, scenario = paper.model, paper.scenarios["base"]
    new = _legal_names([*model.compartments, *model.definitions, *scenario.values])

    def entries(formulas: Mapping[Any, sp.Expr], indent: str) -> list[str]:
        return _entries(
            {str(new[sp.Symbol(str(x))]): _formula(f.xreplace(new)) for x, f in formulas.items()}, indent
        )

    renamed = [f"The id {old} is called {name} here." for old, name in new.items() if old != name]
    meanings = {str(new[x]): paper.symbols.get(str(x), "") for x in new}
    meanings |= {str(new[p]): "A parameter" for p in scenario.values if not meanings[str(new[p])]}
    lines = _entries({"title": paper.title, "time_unit": paper.time_unit}, "")
    lines += ["assumptions:", *(f"  - {_scalar(note)}" for note in (*paper.assumptions, *renamed))]
    lines += ["", "symbols:", *_entries(meanings, "  "), "", "model:"]
    lines += ["  equations:", *entries(model.equations, "    ")]
    lines += ["  definitions:", *entries(model.definitions, "    ")] if model.definitions else []
    infected, proposal = _infected(str(new[x]) for x in model.infected)
    lines += [infected, "", "scenarios:", "  base:"]
    lines += ["    parameters:", *entries(scenario.parameters, "      ")]
    lines += ["    initial:", *entries(scenario.initial, "      ")]
    lines += [f"    start: {_formula(scenario.start)}"] if scenario.start else []
    lines += [f"    until: {_formula(scenario.until)}", "    assumed:", *_entries(scenario.assumed, "      ")]
    events = [event for event in scenario.events if event.changes]
    lines += ["    events:"] if events else []
    for event in events:
        lines += [f"      - at: {_formula(event.at.xreplace(new))}", *entries(event.changes, "        ")]
    notes = [note for note in paper.assumptions if "we propose" not in note]
    return Draft("\n".join(lines), [*notes, *renamed, proposal, "Values to check: until."])


def _legal_names(symbols: list[sp.Symbol]) -> State:
    """A name for each id. A file cannot start one with _, or tell I1 from I_1, and `at` is an event's key."""
    taken, new = {str(T), "at"}, {}
    for symbol in sorted(symbols, key=lambda x: not re.fullmatch(NAME, x.name)):
        name = symbol.name if re.fullmatch(NAME, symbol.name) else f"x{symbol.name}"
        while identity(name) in taken:
            name += "_b"
        taken.add(identity(name))
        new[symbol] = sp.Symbol(name)
    return new


def _infected(names: Iterable[str]) -> tuple[str, str]:
    """The line of the file, and the advice on it."""
    if listed := ", ".join(names):
        line = f"  infected: [{listed}]  # a proposal, from the flows: check it"
        return line, f"Proposed as infected, from the flows: {listed}. Check that."
    line = "  infected: []  # the flows show no transmission, so there is no proposal: list them"
    return line, "The flows show no transmission: list the infected compartments."


def _formula(formula: Any, names: Any = None) -> str:
    """As `write` gives it, but with ^, and a number as a decimal where that is exact."""
    if formula.is_Rational and formula.q > 1 and sp.Rational(repr(float(formula))) == formula:
        return repr(float(formula))
    return write(formula, names).replace("**", "^")


def _entries(texts: Mapping[str, str], indent: str) -> list[str]:
    return [f"{indent}{key}: {_scalar(text)}" for key, text in texts.items() if text.strip()]


def _scalar(text: str) -> str:
    """The text as YAML reads it back, in quotes if it must be."""
    text = _one_line(text)
    is_plain = re.fullmatch(r"(?!- |null$)[-\w(\\][^#:]*", text, re.IGNORECASE)
    return text if is_plain else "'{}'".format(text.replace("'", "''"))


def _one_line(text: str) -> str:
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())
