"""The equations within a manuscript. The words about one may give its unit, or make it an aside."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from epicheck.latex.environments import read_environment
from epicheck.reading.notation import parse
from epicheck.reading.systems import Equation, blanked, read_equations
from epicheck.reading.tables import read_table
from epicheck.reading.units import with_unit
from epilib.errors import InputError

_DISPLAYS = "equation|align|alignat|aligned|flalign|eqnarray|gather|multline|displaymath|dmath|subequations"
_MATHS = re.compile(
    rf"(?s)(?P<display>\\begin\s*\{{(?:{_DISPLAYS}|IEEEeqnarray|numcases|empheq)\*?\}})"
    r"|(?<!\\)(?:\$\$(?P<a>.*?)\$\$|\$(?P<b>.*?)(?<!\\)\$|\\\[(?P<c>.*?)\\\]|\\\((?P<d>.*?)\\\))"
)
_VALUE_OUTSIDE = re.compile(r"[ ~]*=[ ~]*(\$[^$=]+\$|\d+([.,/]\d+)*(e-?\d+)?(?![\w^]))")  # as in $\mu$ = 0.01
_TABLE = re.compile(
    r"(?s:\\begin\s*\{(?P<kind>table\*?|tabular[x*]?|longtable)\}.*?\\end\s*\{(?P=kind)\})"
    r"|(?m:(^ *\|[^=\n]*\| *$\n?){2,}"
    r"|(^Table \d.*\n+)?^\W*(Parameter|Symbol)s?\b.*\bValues?\b.*\n(^[^=\n]+$\n?)+)"
)
_CAPTION = r"(?m)^Table \d.*|\\caption\{([^{}]|\{[^{}]*\})*\}"
_INDICES = r"(?i)sensitivity(?! analys)|\bind(ex|ices)|elasticit|prcc"
_SUPPOSING = (
    r"(?i)\b(if|when(ever)?|unless|suppose|case|limit|instead|vary|(rais|reduc|(in|de)creas)(e|ed|ing)"
    r"|example|instance|setting|letting|putting|absence|(neglect|ignor)(e|ed|ing)?)\b"
)
_SUPPOSED = r"\b(would|reduces to|becomes|special case)\b"  # later in the sentence
_SENTENCE_END = r"(?<![Ff]ig)(?<!Eq)\.\s|\n\s*\n|\\(end|item)\b"
_SENTENCE_START = r"(?<=\.\s)(?=[A-Z][a-z]+ )|(?<=\n)(?=Table \d|We |If |[A-Z][a-z]{2,} [a-z]{3,} )"
_MARKUP = r"\\(?=per|day|week|month|year|hour)|\\(?!\()([a-z]+|[, ;]?)|[~{}&\n]"  # \per\day leaves its words
_CLAUSE_END = r"[;\n]|\.\s|(,|\band\b)(?! +per )|(\$|\\\()[^$]*="
_SECOND_VALUE = r"[\s$]*([-–—]+|to|or)[\s$]*\d|.*\band +per "  # or a second unit, with "respectively"
_CONTEXT = 300  # characters beside a formula, in which its sentence is looked for


class Block(NamedTuple):
    equations: list[Equation]  # each with its line in the manuscript
    is_aside: bool  # whether they are only supposed


def mathematics(text: str, first_line: int = 1) -> Iterator[Block]:
    """The equations of each piece of mathematics in a LaTeX source."""
    at = 0
    while match := _MATHS.search(text, at):
        at, line = match.end(), text.count("\n", 0, match.start()) + first_line
        maths = match[match.lastgroup or 0]
        with suppress(InputError):  # it may be no part of the model
            if match["display"]:
                at = len(text) - len(read_environment(text[match.start() :])[2])
                maths = text[match.start() : at]
            elif value := _VALUE_OUTSIDE.match(text, at):
                at, maths = value.end(), maths + value[0]
            before = re.split(_SENTENCE_END, text[max(0, match.start() - _CONTEXT) : match.start()])[-1]
            after = re.split(_SENTENCE_END, text[at : at + _CONTEXT])[0]
            equations = [
                e._replace(line=e.line + line, right=_qualified(e.right, before, after))
                for e in read_equations(maths)
            ]
            yield Block(equations, _is_aside(before, after))


def sentences(text: str) -> Iterator[Block]:
    """The equations of each sentence of a plain text, outside its tables."""
    line = 1
    for sentence in re.split(_SENTENCE_START, _TABLE.sub(lambda table: blanked(table[0]), text)):
        before, _, after = sentence.partition("=")
        equations = [e._replace(line=e.line + line) for e in read_equations(sentence)]
        yield Block(equations, _is_aside(before, after))
        line += sentence.count("\n")


def tabled(text: str) -> Iterator[Equation]:
    """The rows of tables that give a name one number or more."""
    for table in _TABLE.finditer(text):
        body = re.sub(_CAPTION, lambda caption: blanked(caption[0]), table[0])
        if re.search(_INDICES, table[0]) and not re.search(_INDICES, body):
            continue  # its values are indices, which have no column of their own
        line = text.count("\n", 0, table.start()) + 1
        rows: list[Equation] = []
        with suppress(InputError):
            rows = [row._replace(line=row.line + line) for row in filter(_has_number, read_table(table[0]))]
        named = {row.key for row in rows}
        yield from rows
        for block in mathematics(body, line):  # a cell may hold the whole of $\mu = 0.01$
            yield from (e for e in block.equations if _has_number(e) and e.key not in named)


def _has_number(row: Equation) -> bool:
    """A meaning, such as "Contact rate of strain 1", gives none."""
    return bool(row.key and re.search(r"\d", row.right) and not re.match("[A-Za-z]{4,} [a-z]{2}", row.right))


def _is_aside(before: str, after: str) -> bool:
    return bool(re.search(_SUPPOSING, before) or re.search(_SUPPOSED, after))


def _qualified(value: str, before: str, after: str) -> str:
    r"""A number with the unit that its clause gives it, as in `$\mu = 0.014$ per year`.

    One that the clause follows with a second number keeps that too, so that it cannot be read.
    """
    after = re.sub(r"\\textsuperscript", "^", after.split("\\\\")[0])
    after = re.sub(_MARKUP, " ", after)
    clause = " ".join(re.split(_CLAUSE_END, after)[0].replace("$", " ").split())
    for_all = re.findall(r"(?i)\bper [a-z]+", before.partition("$")[0])  # as in "Per day, we take"
    with suppress(InputError):
        if not parse(value).is_number:
            return value
        if re.match(_SECOND_VALUE, clause):
            return f"{value} or {clause}?"
        return with_unit(value, clause, re.split(r"[,;$\n]|\band\b|\\\)", before)[-1], *for_all)
    return value
