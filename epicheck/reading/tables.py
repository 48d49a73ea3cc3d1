"""A table of values, pasted from a spreadsheet, LaTeX, Markdown or a PDF.

Nothing is chosen: a row with a range or with two values gives both, and one without a value gives none.
"""

import csv
import re
from collections.abc import Iterator
from itertools import filterfalse, zip_longest

from epicheck.reading.cells import CITATION, is_name, is_symbol, is_value, plain, readings, spans
from epicheck.reading.systems import Equation, blanked, equation_of, key_of
from epicheck.reading.units import SHORT_UNITS, with_unit

Rows = list[tuple[int, list[str]]]  # the line and the cells of each

_BEFORE_A_VALUE = r"(?<![-+−–*×·/^≤≥<>±])(?<! x)(?<! per)(?<! to)(?<!\d,) (?=[-−(]?\.?\d)"
_ROW_NUMBER = r"^(\d{1,3})\.? (?=[^\W\d]|1/)"
_CAPTION = r"(?im)(?:^\W*table|\\caption)\b.*"
_SOURCE = r" ([A-Z][a-z]{2}|assum|estimat|fitted|calculat).*"
_MARKS = {"\t": "\t", "|": r"\|", ";": ";", ",": r"\D,\S|^\S+,"}  # between cells, and how each shows in a row
_GROUP = r"\{([^{}]|\{([^{}]|\{[^{}]*\})*\})*\}"
_TABULAR = rf"(?s)\\begin\s*\{{(tabular[x*]?|longtable|array)\}}(\[\w+\]| ?{_GROUP})*(?P<rows>.*?)\\end\{{\1"
_RULES = (
    r"\\(hline|toprule|midrule|bottomrule|end(first)?head|(cline|cmidrule(\(\w+\))?|label)\{[^{}]*\})"
    r"|(?<=\\\\)\[[^\]]*\]|(?m:(^|(?<=\\\\))\s*%.*)"
)
_SOURCE_TITLES = r"(?i:(source|ref(erence)?|citation)s?\b)"
_NO_VALUES = (  # the titles of columns that hold neither a name nor its value
    r"(?i)(range|min(imum)?|max(imum)?|lower|upper|interval|(95 ?% )?ci"
    r"|sd|std|se|(standard )?(error|deviation)|p-?value|sensitivity|elasticity|index|prcc"
    rf"|unit|dimension|description|meaning|definition|note|comment|remark)s?\b|{_SOURCE_TITLES}"
)


def read_table(text: str) -> list[Equation]:
    """Each name with the value in its row. A row that starts with a value goes on with the name above."""
    rows, has_columns = _rows(text)
    rows = _upright(rows)
    captions = re.findall(_CAPTION, text)
    found: list[Equation] = []
    heading: list[str] = []
    name = ""
    for line, cells in rows:
        if not any(map(is_symbol, cells[: None if has_columns else 1])) and not any(map(is_value, cells)):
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


def _rows(text: str) -> tuple[Rows, bool]:
    """The rows, and whether their cells stand in columns."""
    text = text.replace("\\tabularnewline", "\\\\")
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
        return [(line, _words(plain(row))) for line, row in zip(lines, _unnumbered(rows), strict=True)], False
    return [(line, list(map(plain, row))) for line, row in zip(lines, cells, strict=True)], True


def _fields(row: str, mark: str) -> list[str]:
    return next(csv.reader([row[: csv.field_size_limit()]], delimiter=mark, skipinitialspace=True))


def _words(row: str) -> list[str]:
    """The cells of a PDF's row: each word up to the first number, and then each number with its unit."""
    before, *values = re.split(_BEFORE_A_VALUE, re.sub(CITATION, "", row))
    words = [before] if is_value(before) else re.split(r" (?![-−(]?\.?\d)", before)
    values = [re.sub(_SOURCE, "", value) for value in values]
    for value in values[:-1]:
        number, _, name = value.rpartition(" ")  # of the next value, where two stand side by side
        words += [number, name] if is_symbol(name) and name not in SHORT_UNITS else [value]
    return words + values[-1:]


def _upright(rows: Rows) -> Rows:
    """Where the names stand above their values, each column becomes a row."""
    if len(rows) < 2:
        return rows
    (_, first), (line, second) = rows[:2]
    names = list(filter(None, first))[1:]
    if len(names) < 2 or not all(map(is_symbol, names)) or any(map(is_symbol, second)):
        return rows
    return [(line, list(column)) for column in zip_longest(*(cells for _, cells in rows), fillvalue="")]


def _unnumbered(rows: list[str]) -> list[str]:
    """Without the numbers of the rows, if they count 1, 2, 3."""
    numbers = [int(number[1]) for row in rows if (number := re.match(_ROW_NUMBER, row))]
    is_counted = len(numbers) > 2 and numbers == list(range(1, len(numbers) + 1))
    return [re.sub(_ROW_NUMBER, "", row) for row in rows] if is_counted else rows


def _side_by_side(row: list[tuple[str, str]]) -> Iterator[list[tuple[str, str]]]:
    """The parts of a row that holds several names, each before its value."""
    values = [k for k, (cell, title) in enumerate(row) if is_value(cell) and not re.match(_NO_VALUES, title)]
    start = 0
    for value, following in zip(values, values[1:], strict=False):
        names = [k for k in range(value + 1, following) if is_symbol(row[k][0])]
        if names and any(is_name(cell) for cell, _ in row[start:value]):
            yield row[start : names[-1]]
            start = names[-1]
    yield row[start:]


def _entry(row: list[tuple[str, str]], above: str, has_columns: bool) -> tuple[str, list[str]]:
    """The name and the values in a row, which is given as its cells, each with the title of its column."""
    cells = [cell for cell, title in row if cell and not re.match(_NO_VALUES, title)]
    before = cells[: max((k for k, cell in enumerate(cells) if is_value(cell)), default=None)]
    symbols = list(filter(is_symbol, before))
    if not has_columns and symbols[:1] != before[:1]:  # the symbol follows its description
        symbols.reverse()
    words = before[0].split() if has_columns and before else before
    symbols += [word.strip("(),") for word in words[:1] + words[-1:] if is_symbol(word.strip("(),"))]
    names = sorted(filter(key_of, before), key=str.istitle)
    name = [*symbols, *names, *filterfalse(is_value, before), above or "".join(cells[:1])][0]
    after = cells[cells.index(name) + 1 :] if name in cells else list(filter(is_value, cells))
    formulas = [cell for cell, title in row if cell in after and (len(row) == 2 or "value" in title.lower())]
    values = [cell for cell in after if is_value(cell) or cell in formulas]
    remarks = _remarks(row, name, has_columns) + [title for cell, title in row if cell in values]
    values = [cell for cell in values if not any(spans(cell, other) for other in values)]
    return name, [with_unit(value, *remarks) for cell in values for value in readings(cell)]


def _remarks(row: list[tuple[str, str]], name: str, has_columns: bool) -> list[str]:
    """The words of a row that may give its unit: each cell, from the last, and then all together."""
    cells = [
        SHORT_UNITS.get(cell, cell) if has_columns else cell
        for cell, title in row
        if cell != name
        and not re.match(_SOURCE_TITLES, title)
        and (not is_value(cell) or re.match("(?i)unit", title))
    ]
    return [*cells[::-1], " ".join(cells)]
