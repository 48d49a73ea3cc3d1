"""Equations pasted as one text, such as a LaTeX `align` or the lines of a PDF, taken apart."""

import re
from typing import NamedTuple

from epicheck.latex.environments import read_environment, split_outside
from epicheck.names import identity
from epicheck.reading.keys import Key, read_key
from epicheck.reading.units import split_unit
from epilib.errors import InputError

_EQUALS = r":=|(?<![<>=!])=(?!=)|\\(?:equiv|coloneqq|triangleq|approx)(?![a-z])|≈"
_WORDS = r"(?:and|where|with|subject to|such that|[Ii]nitial (?:conditions?|values?|data):?)"
_BREAK = (
    r"\\\\|\\cr\b|;|,(?!\d)|\.\s|\\q?quad(?![a-z])"
    rf"|\b{_WORDS}(?!\w)|\\(?:text\w*|mbox|mathrm)\s*\{{[\s,~]*{_WORDS}(?![a-z])[^{{}}]*\}}"
    r"|[A-Z][\w{}]*\(0\)[\s&]*(?:[>≥]|\\ge)"
)
_UNSEEN = (
    r"(?<![\\\d])(?<!\d )%.*|\\(?:label|tag\*?|[hv]space\*?|intertext)\s*\{[^{}]*\}"
    r"|\\(?:nonumber|notag|hline)\b"
    r"|(?<=\\\\)\*?\s*\[[-\d. ]*[a-z]{2}\]|\$|(?<!\\)\\[\[\]()]|(?<=\s)\(\w?[\d.]+[a-z]?\)(?=[ \t]*(?:\n|$))"
)
_LEFT = r"\\left\s*(?:\\\{|\\lbrace|\.)[\s{]*$"
_RIGHT = r"[\s},.]*\\right\s*(?:\\\}|\\rbrace|\.)"
_RECIPROCAL = r"1 ?/ ?(.+)|\\[dt]?frac ?\{?1\}? ?\{(.+)\}|(.+?) ?(?:\^[{(]?[-−]1[})]?|⁻¹)"
_LONGEST_KEY = 120


class Equation(NamedTuple):
    left: str
    right: str
    line: int  # within the text, from 0
    key: Key | None  # None if the left side is no name or derivative
    as_set: str = ""  # the right side with its line breaks

    @property
    def is_rate(self) -> bool:
        return bool(self.key and (self.key.is_rate or self.key.unmarked))


def read_equations(text: str) -> list[Equation]:
    """Every `left = right` of a text. `a = b = 1` gives two, and `a = x + y = z` the first form."""
    text = _unwrapped(re.sub(_UNSEEN, lambda unseen: blanked(unseen[0]), text))
    parts = split_outside(_EQUALS, text, brackets="{}")
    equations: list[Equation] = []
    waiting: list[tuple[str, int]] = []  # left sides and their lines
    line = 0
    for k, part in enumerate(parts[::2]):
        is_last = 2 * k == len(parts) - 1
        right, left = (part, "") if is_last else _divide(part, is_first=k == 0)
        if waiting and "+" in waiting[-1][0] and not _cleaned(right):  # the N of S + I = N = 100
            right, left = left, ""
        line += part.count("\n")
        if _cleaned(right) or is_last:
            equations += [equation_of(side, _right_side(right), at) for side, at in waiting]
            waiting = []
        if _cleaned(left):
            waiting.append((_cleaned(left), line))
    return equations


def equation_of(left: str, right: str, line: int) -> Equation:
    """`1/γ = 7 days` is `γ = 1/(7) per day`."""
    formula = _cleaned(right)
    if name := reciprocal_of(left):
        value, _, unit = split_unit(formula)
        left, formula = name, value and f"1/({value})" + (f" per {unit}" if unit else "")
    return Equation(left, formula, line, key_of(left), right)


def reciprocal_of(text: str) -> str:
    """The γ of `1/γ`, and nothing for a text of another form."""
    inverse = re.fullmatch(_RECIPROCAL, text.strip("$ "))
    name = inverse[inverse.lastindex or 0] if inverse else ""
    return name if (key := key_of(name)) and not key.is_rate else ""


def summed(text: str, rates: list[Equation]) -> list[Key]:
    """The terms of a text that only adds up or lists compartments, as `S + I + R` does, or else none."""
    compartments = {identity(rate.key.unmarked or rate.key.name) for rate in rates if rate.key}
    terms = [key_of(term) for term in re.split("[+,]", re.sub(r"^\((.*)\)$", r"\1", text))]
    known = [key for key in terms if key and identity(key.unmarked or key.name) in compartments]
    return known if len(known) == len(terms) > 1 else []


def with_total_first(equation: Equation, rates: list[Equation]) -> Equation:
    """`S + I + R = N` is the definition `N = S + I + R`."""
    terms, total = summed(equation.left, rates), key_of(equation.right)
    if (
        terms
        and total
        and "+" in equation.left
        and not any(key.is_rate or key.unmarked or key.arguments == "0" for key in terms)
    ):
        return Equation(equation.right, equation.left, equation.line, total)
    return equation


def blanked(text: str) -> str:
    """Spaces in place of a text, so that lines keep their numbers."""
    return re.sub(r"[^\n]", " ", text)


def _unwrapped(text: str) -> str:
    """Replace each environment that holds equations with its rows. Cases within a formula stay."""
    start = 0
    while (start := text.find("\\begin", start)) >= 0:
        name, body, rest = read_environment(text[start:])
        before = text[:start]
        is_formula = re.search("cases|array|matrix", name) and (
            re.search(r"=[\s&]*$", re.sub(_LEFT, "", before)) or not re.search(_EQUALS, body)
        )
        if is_formula:
            start = len(text) - len(rest)
            continue
        left, right = re.search(_LEFT, before), re.match(_RIGHT, rest)
        if left and right:
            before, rest = before[: left.start()] + blanked(left[0]), blanked(right[0]) + rest[right.end() :]
        elif before.rstrip().endswith("{") and rest.lstrip().startswith("}"):
            before, rest = " ".join(before.rsplit("{", 1)), rest.replace("}", " ", 1)
        if name in ("array", "matrix"):  # a cell may stand in braces of its own
            body = re.sub(r"(^|\\\\|&)(\s*)\{((?:(?!\\\\|&).)*=(?:(?!\\\\|&).)*)\}", r"\1\2\3", body)
        text = f"{before}\\\\{body}\\\\{rest}"
    return text


def _divide(part: str, is_first: bool) -> tuple[str, str]:
    """What stands between two = signs, as the end of one equation and the start of the next."""
    pieces = split_outside(_BREAK, part)
    if len(pieces) == 1 and not re.search(r"[-+−]", part) and (is_first or key_of(part)):
        return "", part
    filled = [k for k in range(0, len(pieces), 2) if _cleaned(pieces[k])]
    if not filled or (filled[-1] < len(pieces) - 1 and "\\\\" in pieces[filled[-1] :]):
        return part, ""  # the next row goes on with the same equation
    start = len("".join(pieces[: filled[-1]]))
    if start and (key_of(part[start:]) or "\\\\" in pieces[: filled[-1]]):
        return part[:start], part[start:]
    for gap in r"\n", r"\s":
        for match in list(re.finditer(gap, part))[-_LONGEST_KEY:]:
            before = part[: match.start()].rstrip()
            if key_of(part[match.end() :]) and not before.endswith(tuple("+-−*/")):
                return before, part[match.end() :]
    if start or "\n" not in part.strip():
        return (part[:start], part[start:]) if start or is_first else (part, "")
    right, _, left = part.rstrip().rpartition("\n")
    return right, left


def _cleaned(text: str) -> str:
    """Without the marks of rows and columns, which cases keep, and without punctuation at the ends."""
    kept = split_outside(r"\\\\|&|\\q?quad(?![a-z])|\\cr\b", text, brackets="")[::2]
    text = re.sub(r"(\\[,;:! ]|[\s,;.~])+$", "", " ".join(" ".join(kept).split()) + " ")
    return re.sub(r"^(\\[,;:! ]|[\s,;~])+", "", text)


def _right_side(text: str) -> str:
    """The formula, without a remark such as `, t > 0` or `and` after it. A list of numbers stays whole."""
    formula, *rest = split_outside(
        _BREAK.replace(r"\\\\|\\cr\b|", "").replace(r"|\\q?quad(?![a-z])", ""), text
    )
    goes_on = any(re.match(r"[-+−(]|\\(times|cdot|left)", _cleaned(piece)) for piece in rest[1::2])
    is_list = rest[1:] and all(re.fullmatch(r"[\d.]+", _cleaned(piece)) for piece in (formula, rest[1]))
    return text if goes_on or is_list else formula


def key_of(text: str) -> Key | None:
    try:
        return read_key(_cleaned(text)) if len(text.strip()) < 3 * _LONGEST_KEY else None
    except InputError:
        return None
