"""LaTeX that is set in rows and columns: cases, matrices and aligned equations."""

import re
from collections.abc import Callable

from epilib.errors import InputError

_WITH_COLUMNS = ("array", "alignat", "alignedat", "IEEEeqnarray", "tabular")
_OTHERWISE = r"(otherwise|else|elsewhere|o\.?w)"
_FRAME = r"\\(left|right|displaystyle)|[\s()\[\]{}$.,;]|\\[,;!]"
_LINKING_WORDS = r"\b(if|for|when|while|whenever)\b"


def read_environment(source: str) -> tuple[str, str, str]:
    """The name and body of the environment with which a text starts, and the text after it."""
    opening = re.match(r"\\begin\s*\{([A-Za-z]+)\*?\}(\[[tbc]\])?", source)
    if not opening:
        raise InputError("\\begin lacks the name of its environment, as in \\begin{cases}")
    start, depth = opening.end(), 0
    if opening[1] in _WITH_COLUMNS:
        columns = re.match(r"\s*\{([^{}]|\{([^{}]|\{[^{}]*\})*\})*\}", source[start:])
        start += columns.end() if columns else 0
    for mark in re.finditer(r"\\(begin|end)\s*\{[^{}]*\}", source):
        depth += 1 if mark[1] == "begin" else -1
        if not depth:
            return opening[1], source[start : mark.start()], source[mark.end() :]
    raise InputError(f"\\begin{{{opening[1]}}} is never ended: add \\end{{{opening[1]}}}")


def split_outside(pattern: str, text: str, brackets: str = "()[]{}") -> list[str]:
    """Split at a pattern, except within brackets and environments. Each separator is kept, as a part."""
    parts, depth, start = [], 0, 0
    opens = "|".join([r"\\begin\s*\{\w+\*?\}", *map(re.escape, brackets[::2])])
    closes = "|".join([r"\\end\s*\{\w+\*?\}", *map(re.escape, brackets[1::2])])
    if "(" in brackets:
        opens, closes = opens + r"|\\left\s*\.|\\\{", closes + r"|\\right\s*\.|\\\}"
    for match in re.finditer(rf"(?P<separator>{pattern})|(?P<opens>{opens})|(?P<closes>{closes})|\\.", text):
        depth += bool(match["opens"]) - bool(match["closes"])
        if match["separator"] and depth <= 0:
            parts += [text[start : match.start()], match[0]]
            start = match.end()
    return [*parts, text[start:]]


def rows(body: str) -> list[list[str]]:
    """The cells of each row that is not empty."""
    lines = split_outside(r"\\\\(?:\[[^\]]*\])?|\\cr\b", body)[::2]
    return [[cell.strip() for cell in split_outside("&", line)[::2]] for line in lines if line.strip()]


def matrix(text: str) -> list[list[str]]:
    """The rows of a text that is one matrix or array, in any brackets, and otherwise none."""
    before, begin, rest = text.partition("\\begin")
    if not begin:
        return []
    _, body, after = read_environment(begin + rest)
    if re.sub(_FRAME, "", before + after):
        raise InputError("only brackets may stand beside a matrix: multiply any factor into its entries")
    return rows(body)


def entries_of(text: str) -> list[str]:
    """The entries of a row, a column or a list such as `\\left(a, 0\\right)`. None if it is a single one."""
    if found := matrix(text):
        return [cell for row in found for cell in row]
    text = re.sub(r"\\(left|right|[Bb]igg?[lr]?)(?![a-z])|\$", "", text).strip(" ,;.")
    inside = re.fullmatch(r"(?s)(?:[(\[]|\\\{)(.*?)(?:[)\]]|\\\})", text)
    entries = split_outside(r"(?<!\d),|,(?!\d)|;", text)[::2]
    if inside and len(entries) == 1:
        entries = split_outside("[,;]" if ", " not in inside[1] else r"(?<!\d),|,(?!\d)|;", inside[1])[::2]
    return [entry.strip() for entry in entries] if entries[1:] else []


def cases(body: str, translate: Callable[[str], str]) -> tuple[str, bool]:
    """The rows of `cases` as a call of piecewise, and whether the last says otherwise."""
    arguments = []
    for cells in rows(body):
        row = " , ".join(map(translate, cells))
        row = re.sub(rf"{_LINKING_WORDS}|(?=\b{_OTHERWISE}\b)", " , ", row)
        parts = [part for part in split_outside(r",(?!\d)|;", row)[::2] if part.strip(" .")]
        value, *conditions = parts or [""]
        if not conditions:
            raise InputError(f"the case '{value.strip()[:40]}' has no condition: give it after an &")
        arguments += [value, " and ".join(conditions).strip(" .")]
    has_otherwise = bool(arguments and re.fullmatch(_OTHERWISE, arguments[-1]))
    return f" piecewise({'; '.join(arguments[:-1])}) ", has_otherwise
