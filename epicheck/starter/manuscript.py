"""Finding the model in a LaTeX source, which may be one system of equations or a whole paper."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import sympy as sp

from epicheck.latex.translation import Translation
from epicheck.loading.loading import in_time, read_paper
from epicheck.names import Names, identity
from epicheck.paper import Paper
from epicheck.reading.entries import Source
from epicheck.reading.garbled import refuse_garbled
from epicheck.reading.macros import Macro, expanded, take_definitions, without_comments
from epicheck.reading.notation import parse
from epicheck.reading.preparing import words
from epicheck.reading.systems import Equation, with_total_first
from epicheck.reading.units import split_unit
from epicheck.starter.prose import mathematics, sentences, tabled
from epilib.core.model import Model, T
from epilib.errors import InputError

_PROSE = r"\\(emph|text(color|bf|sl|it))|\$|(?<![\\\w])[A-Za-z]{4}[^{}]*$"  # in a macro that is for the text
_LIKE_A_RATE = r"(d|partial)[\s}]*(t|\\tau)(?![a-z])|\\d?dot(?![a-z])|D\}?(_\S*)?\^"
_NEARBY = 8  # lines between two groups of rates that make one system
_BESIDE = 3  # lines after the system, in which `where k = ...` goes with it


class Manuscript(NamedTuple):
    model: Model
    names: Names
    printed: dict[str, Equation]  # by the identity of each compartment and definition
    values: dict[str, Equation]  # the names that a table, or else the text, gives one value and only one
    initial: dict[str, Equation]
    macros: list[str]  # the definitions of those that a formula could use
    notes: tuple[str, ...]


def read_manuscript(text: str, name: str) -> Manuscript:
    """The first system of rates, with the definitions and values of the names that it uses."""
    text = re.sub(r"\r\n?", "\n", text)
    text, macros = take_definitions(without_comments(text) if "\\" in text else text)
    text = expanded(text, macros)
    found = list(mathematics(text))
    if not any(_is_a_rate(equation) for block in found for equation in block.equations):
        refuse_garbled(text, Names())
        found = list(sentences(text))
    blocks = [block.equations for block in found if block.equations]
    asides = {equation for block in found if block.is_aside for equation in block.equations}
    rates = [equation for block in blocks for equation in block if equation.is_rate]
    blocks = [[with_total_first(equation, rates) for equation in block] for block in blocks]
    printed, notes = _system(blocks)
    is_copy = "\\" not in text
    paper = _load(printed, name, is_copy)
    others = [e for block in blocks for e in block if e.key and not e.is_rate]
    first, last = min(e.line for e in printed.values()), max(e.line for e in printed.values())
    others.sort(key=lambda e: max(first - e.line, e.line - last))
    nearby = set(range(first, last + _BESIDE + 1)) - {aside.line for aside in asides if aside.line > last}
    while candidate := next(_definitions(others, paper, nearby), None):
        others.remove(candidate)
        with suppress(InputError):
            paper = _load(printed | {_name(candidate): candidate}, name, is_copy)
            printed[_name(candidate)] = candidate
    given = list(tabled(text))
    in_tables = set(map(_name, given))
    given += [e for e in others if e not in asides and _name(e) not in in_tables]
    at_start = [e for e in given if e.key and e.key.arguments == "0"]
    values = _values([e for e in given if e not in at_start], paper)
    initial = _values(at_start, paper)
    usable = list(_for_formulas(macros))
    return Manuscript(paper.model, paper.names, printed, values, initial, usable, (*notes, *paper.notes))


def _for_formulas(macros: dict[str, Macro]) -> Iterator[str]:
    for name, macro in macros.items():
        with suppress(InputError):
            use = expanded(f"\\{name}" + "{x}" * macro.arguments, macros)
            if not re.search(_PROSE, use) and Translation(use).text:
                yield macro.definition(name)


def _name(equation: Equation) -> str:
    assert equation.key
    return identity(equation.key.unmarked or equation.key.name)


def _is_a_rate(equation: Equation) -> bool:
    """Also one whose left side cannot be read, so that it is refused and not passed over."""
    return equation.is_rate or (not equation.key and bool(re.search(_LIKE_A_RATE, equation.left)))


def _system(blocks: list[list[Equation]]) -> tuple[dict[str, Equation], list[str]]:
    """The first run of two rates or more, with later rates that it needs. A total's rate is not one."""
    systems = [block for block in blocks if any(_is_a_rate(e) and e.right != "0" for e in block)]
    if not systems:
        raise InputError("found no equation such as \\frac{dS}{dt} = ...: give a LaTeX source, or SBML")
    runs: list[dict[str, Equation]] = []
    for block in systems:
        rates = list(filter(_is_a_rate, block))
        found = {_name(e) if e.key else e.left: e for e in rates}
        is_next = runs and rates[0].line - max(e.line for e in runs[-1].values()) <= _NEARBY
        home = next((run for run in runs if len(run) > 1 and _needs(run, found)), runs[-1] if is_next else {})
        if home and not home.keys() & found.keys() and not _is_total(found, home, blocks):
            home |= found
        else:
            runs.append(found)
    system = next((run for run in runs if len(run) > 1), runs[0])
    lines = [str(min(e.line for e in run.values())) for run in runs if run is not system]
    return system, [f"Other rates are left out. They start on line {', '.join(lines)}."] if lines else []


def _mentions(equation: Equation) -> str:
    return " ".join(identity(re.sub("[{}]", "", word)) for word in words(equation.right, Names()))


def _needs(system: dict[str, Equation], rates: dict[str, Equation]) -> bool:
    used = {word for equation in system.values() for word in _mentions(equation).split()}
    return len(rates) > 1 and not system.keys() & rates.keys() and bool(used & rates.keys())


def _is_total(rates: dict[str, Equation], system: dict[str, Equation], blocks: list[list[Equation]]) -> bool:
    """Whether one rate is that of a sum of compartments, or is of an N that the system is followed by."""
    named = [e for block in blocks for e in block if e.key and not e.is_rate and _name(e) in rates]
    is_sum = any(len(system.keys() & _mentions(e).split()) > 1 for e in named)
    return len(rates) == 1 and (is_sum or len(system) > 1 and min(rates).startswith("N"))


def _definitions(others: list[Equation], paper: Paper, nearby: set[int]) -> Iterator[Equation]:
    """Equations that give a parameter as a formula: beside the system, or else in its compartments."""
    wanted = {identity(str(name)) for name in paper.model.parameters}
    for equation in others:
        if _name(equation) not in wanted or (equation.key and equation.key.arguments == "0"):
            continue
        try:
            formula = parse(split_unit(equation.right)[0], paper.names)
        except InputError:
            continue
        if any(str(x).endswith("_star") for x in formula.free_symbols):
            continue
        is_size = _name(equation).startswith("N")  # N = Lambda/mu is a limit, and no definition
        is_beside = formula.free_symbols and equation.line in nearby and not is_size
        if is_beside or formula.has(*paper.model.compartments, T):
            yield equation


def _values(equations: list[Equation], paper: Paper) -> dict[str, Equation]:
    """For each name, the one number that the text gives it, or else the one formula in other parameters."""
    found: dict[str, dict[sp.Expr, Equation]] = {}
    for equation in equations:
        try:
            value = parse(split_unit(equation.right)[0], paper.names)
        except InputError:
            value = sp.nan  # it may be a second value
        if value.free_symbols <= set(paper.model.parameters):
            found.setdefault(_name(equation), {}).setdefault(value, equation)
    values = {}
    for name, given in found.items():
        numbers = [equation for value, equation in given.items() if value.is_number]
        if len(choices := numbers or list(given.values())) == 1 and sp.nan not in given:
            values[name] = choices[0]
    return values


def _load(printed: dict[str, Equation], name: str, is_copy: bool) -> Paper:
    """Read the equations as a paper file, whose errors name the lines of the manuscript."""
    source = Source("", name)
    source.is_latex = not is_copy or name.endswith(".tex")
    source.data = {"model": {"equations": {}, "definitions": {}}}
    for equation in printed.values():
        section = "equations" if equation.is_rate or not equation.key else "definitions"
        source.data["model"][section][equation.left] = equation.right or None
        source.lines["model", section, equation.left] = equation.line
        if is_copy:  # as one pasted system
            source.lines["model", "equations", equation.left] = equation.line
            source.as_set["model", "equations", equation.left] = equation.as_set
    return in_time(name, lambda: read_paper(source))
