"""A table of values, pasted from a spreadsheet, LaTeX, Markdown or a PDF.

Nothing is chosen: a row with a range or with two values gives both, and one without a value gives none.
"""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import filterfalse, zip_longest

from epicheck.latex.translation import Translation
from epicheck.reading.notation import parse
from epicheck.reading.products import is_greek
from epicheck.reading.systems import Equation, blanked, equation_of, key_of, reciprocal_of
from epicheck.reading.units import UNIT_WORDS, with_unit
from epilib.errors import InputError

_SIGN = "[-+−–]"
_FACTOR = rf"\(*{_SIGN}?\.?\d+(?:[.,]\d+)*(?:[eE]{_SIGN}?\d+| ?\^ ?\(?{_SIGN}? ?\d+|⁻?[⁰¹²³⁴-⁹]+)?(?: ?\))*"
_NUMBER = rf"{_FACTOR}(?: ?[*x×·/] ?{_FACTOR})*(?: ?%)?"
_RANGE = rf"[(\[]?({_NUMBER}) ?(?:[-−–—]+|to|,(?= )) ?({_NUMBER})[)\]]?"
_CITATION = r" \[[\d, –-]*\]| et al\.,? \d{4}| \((19|20)\d\d\)"
_REMARK = r"(?<=[\w)%]) \([^()]*(\d ?[-−–] ?\d|\d, \d|CI|ed(?=\)))[^()]*\)"  # an interval, or "(fitted)"
_BEFORE_A_VALUE = r"(?<![-+−–*×·/^≤≥<>±])(?<! x)(?<! per)(?<! to)(?<!\d,) (?=[-−(]?\.?\d)"
_CAPTION = r"(?im)(?:^\W*table|\\caption)\b.*"
_SOURCE = r" ([A-Z][a-z]{2}|assum|estimat|fitted|calculat).*"
_MARKS = {"\t": "\t", "|": r"\|", ";": ";", ",": r"\D,\S|^\S+,"}  # between cells, and how each shows in a row
_GROUP = r"\{([^{}]|\{([^{}]|\{[^{}]*\})*\})*\}"
_TABULAR = rf"(?s)\\begin\s*\{{(tabular[x*]?|longtable|array)\}}(\[\w+\]| ?{_GROUP})*(?P<rows>.*?)\\end\{{\1"
_RULES = (
    r"\\(hline|toprule|midrule|bottomrule|end(first)?head|(cline|cmidrule(\(\w+\))?|label)\{[^{}]*\})"
    r"|(?<=\\\\)\[[^\]]*\]|(?m:(^|(?<=\\\\))\s*%.*)"
)
_NO_VALUES = (  # the titles of columns that hold neither a name nor its value
    r"(?i)(range|min(imum)?|max(imum)?|lower|upper|interval|(95 ?% )?ci|sd|std|source|ref(erence)?|citation"
    r"|unit|dimension|description|meaning|definition|sensitivity|elasticity|index|prcc)s?\b"
)


def read_table(text: str) -> list[Equation]:
    """Each name with the value in its row. A row that starts with a value goes on with the name above."""
    rows, has_columns = _rows(text)
    if len(rows) == 2 and len(names := rows[0][1]) > 2 and all(map(_is_symbol, names[1:])):
        rows = [(rows[1][0], list(column)) for column in zip(names, rows[1][1], strict=False)]
    captions = re.findall(_CAPTION, text)
    found: list[Equation] = []
    heading: list[str] = []
    name = ""
    for line, cells in rows:
        if not any(map(_is_symbol, cells[: None if has_columns else 1])) and not any(map(_is_value, cells)):
            if not name:  # a heading may take several rows
                heading = [" ".join(parts).strip() for parts in zip_longest(cells, heading, fillvalue="")]
            continue
        titles = [*heading, *[""] * len(cells)] if has_columns else [""] * len(cells)
        remarks = captions if has_columns else [" ".join(heading), *captions]
        for part in _side_by_side(list(zip(cells, titles, strict=False))):
            name, values = _entry(part, name, has_columns)
            values = [with_unit(value, *remarks) for value in values]
            found += [equation_of(name, value, line) for value in values or [""]]
    valued = {equation.left for equation in found if equation.right}
    return [equation for equation in found if equation.right or equation.left not in valued]


def _rows(text: str) -> tuple[list[tuple[int, list[str]]], bool]:
    """The line and the cells of each row, and whether the cells stand in columns."""
    if tables := list(re.finditer(_TABULAR, text)):
        starts = [0, *(table.end("rows") for table in tables)]
        bodies = zip(starts, tables, strict=False)
        text = "\\\\".join(blanked(text[at : table.start("rows")]) + table["rows"] for at, table in bodies)
    text = re.sub(_RULES, lambda rule: blanked(rule[0]), text)
    is_latex = bool(tables) or "&" in text and "\\\\" in text
    lines, rows = [], []
    for row in re.finditer(r"(?s)\s*(.*?)(?:\\\\|$)" if is_latex else r" *(.*)", text):
        if re.search(r"\w", row[1]) and not re.match(_CAPTION, row[1]):
            lines.append(text.count("\n", 0, row.start(1)))
            rows.append(row[1])
    marks = [
        mark for mark, sign in _MARKS.items() if 2 * sum(bool(re.search(sign, x)) for x in rows) > len(rows)
    ]
    if is_latex:
        cells = [re.split(r"(?<!\\)&", row) for row in rows]
    elif marks:
        cells = [_fields(row, marks[0]) for row in rows]
    else:
        return [(line, _words(_plain(row))) for line, row in zip(lines, rows, strict=True)], False
    return [(line, list(map(_plain, row))) for line, row in zip(lines, cells, strict=True)], True


def _fields(row: str, mark: str) -> list[str]:
    return next(csv.reader([row[: csv.field_size_limit()]], delimiter=mark, skipinitialspace=True))


def _words(row: str) -> list[str]:
    """The cells of a PDF's row: each word up to the first number, and then each number with its unit."""
    before, *values = re.split(_BEFORE_A_VALUE, re.sub(_CITATION, "", row))
    words = [before] if _is_value(before) else re.split(r" (?![-−(]?\.?\d)", before)
    return words + [re.sub(_SOURCE, "", value) for value in values]


def _plain(cell: str) -> str:
    """Without LaTeX, which a name keeps, or emphasis. `× 10−4` is a power that has lost its height."""
    cell = re.sub(r"^(\*\*|\*|`)(.+)\1$", r"\2", " ".join(cell.split()))
    with suppress(InputError):
        cell = cell if _is_symbol(cell) else " ".join(Translation(cell).text.split())
    return re.sub(r"(?<=\d)( ?[×x*·] ?10) ?[-−–](\d+)\b", r"\1^-\2", cell)


def _is_symbol(cell: str) -> bool:
    """Whether it is a letter with its scripts, as opposed to a word."""
    key = key_of(reciprocal_of(cell) or cell)
    base = re.split(r"[_\d₀-₉'′]|(?<=[^A-Z])[A-Z]", key.name)[0] if key else ""
    return len(base) == 1 or is_greek(base) or bool(base and is_greek(base[0]))


def _is_value(cell: str) -> bool:
    """The `1/` of `1/day` or `1/γ` starts none."""
    return bool(re.match(rf"(?!1 ?/ ?[^\W\d]){_NUMBER}", cell))


def _side_by_side(row: list[tuple[str, str]]) -> Iterator[list[tuple[str, str]]]:
    """The parts of a row that holds several names, each before its value."""
    values = [k for k, (cell, title) in enumerate(row) if _is_value(cell) and not re.match(_NO_VALUES, title)]
    start = 0
    for value, following in zip(values, values[1:], strict=False):
        names = [k for k in range(value + 1, following) if _is_symbol(row[k][0])]
        if names and any(key_of(reciprocal_of(cell) or cell) for cell, _ in row[start:value]):
            yield row[start : names[-1]]
            start = names[-1]
    yield row[start:]


def _entry(row: list[tuple[str, str]], above: str, has_columns: bool) -> tuple[str, list[str]]:
    """The name and the values in a row, which is given as its cells, each with the title of its column."""
    cells = [cell for cell, title in row if cell and not re.match(_NO_VALUES, title)]
    before = cells[: max((k for k, cell in enumerate(cells) if _is_value(cell)), default=None)]
    symbols = list(filter(_is_symbol, before))
    if not has_columns and symbols[:1] != before[:1]:  # the symbol follows its description
        symbols.reverse()
    words = before[0].split() if has_columns and before else before
    symbols += [word.strip("(),") for word in words[:1] + words[-1:] if _is_symbol(word.strip("(),"))]
    names = sorted(filter(key_of, before), key=str.istitle)
    name = [*symbols, *names, *filterfalse(_is_value, before), above or "".join(cells[:1])][0]
    after = cells[cells.index(name) + 1 :] if name in cells else list(filter(_is_value, cells))
    formulas = [cell for cell, title in row if cell in after and (len(row) == 2 or "value" in title.lower())]
    values = [cell for cell in after if _is_value(cell) or cell in formulas]
    remarks = [cell for cell, title in row if not _is_value(cell) or title.lower().startswith("unit")]
    remarks = [*remarks[::-1], " ".join(remarks), *(title for cell, title in row if cell in values)]
    values = [cell for cell in values if not any(_spans(cell, other) for other in values)]
    return name, [with_unit(value, *remarks) for cell in values for value in _readings(cell)]


def _spans(cell: str, value: str) -> bool:
    """Whether a cell is the range about a value."""
    ends, inside = re.match(_RANGE, cell), re.match(_NUMBER, value)
    if not (ends and inside) or re.match(_RANGE, value):
        return False
    with suppress(InputError):
        return bool(parse(ends[1].strip("(")) <= parse(inside[0]) <= parse(ends[2].strip(")")))
    return False


def _readings(cell: str) -> list[str]:
    """The ends of a range, both meanings of `2 × 104`, or else the one value."""
    if ends := re.match(_RANGE, cell):
        return [ends[1], ends[2]]
    cell = re.sub(f"{_CITATION}|{_REMARK}", "", cell)
    number = re.fullmatch(rf"({_NUMBER})({UNIT_WORDS})", cell)
    value = with_unit(number[1], number[2]) if number else cell
    return list(dict.fromkeys([value, re.sub(r"([×x] ?10)([1-9])\b", r"\1^\2", value)]))
