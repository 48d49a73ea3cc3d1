"""Stacked fractions, of which a copy from a PDF leaves two factors with a line break or a space between.

What is likely to be one is refused. What is likely to be a product is read so, with a warning.
"""

import re

from epicheck.reading.document import Document
from epicheck.reading.pasted import SECTIONS
from epicheck.reading.places import Path
from epicheck.reading.products import is_greek
from epicheck.reading.schema import PaperEntry
from epicheck.reading.systems import key_of
from epilib.errors import InputError

_WITH_FORMULAS = (*SECTIONS, "new_infections", "about", "printed", "when")
_LINE_BREAK = r"(?<!\S)(\S*[\w)\]∗′'])[ \t]*\n(?P<bar>\s*[-−–—_─]{2,} *\n)?\s*(?=([\w(\[√]\S*))"
_SPACE = r"(?<!\S)(\S*[\w)]) (?=([\w(]\S*))"
_NO_FACTOR = r"(and|or|per|(hour|day|week|month|year)s?)\b"
_SHORT_SUM = r"\w+ ?\+ ?\w+( ?[-+−]|$)"  # as in S + I or a + bI, whose terms hold no space
_LOST_BAR = (
    "as in a stacked fraction that was copied from a PDF and has lost its bar: "
    "write it as (...)/(...), or put * between the two if it is a product"
)
_FULL_LINE = 70  # characters, from which an editor may have wrapped a line


def check_fractions(document: Document, entry: PaperEntry) -> None:
    """Look at each formula that spans lines, or is part of a pasted system."""
    sides = [side for model in (entry.model, *entry.readings.values()) for side in model.equations]
    compartments = [key.unmarked or key.name for key in map(key_of, sides) if key]
    is_copy = any(re.fullmatch(r"d[^/]+ dt", side) for side in sides)  # even these have lost their bars
    for place, text in document.as_set.items():
        if not _holds_a_formula(place, entry) or re.search(r"[\\$]", text):
            continue
        in_model = place[0] in ("model", "readings")  # a claim may well divide by a compartment
        formula = _Formula(text, compartments if in_model else [], is_copy and "equations" in place)
        with document.collecting(*place):
            document.names.notes += [*formula.line_breaks(), *formula.spaces()]


def _holds_a_formula(place: Path, entry: PaperEntry) -> bool:
    match place:
        case ("claims", int(index), key, *_):
            return key in _WITH_FORMULAS and not entry.claims[index].lacks
        case ("model", key, *_) | ("readings" | "scenarios", _, key, *_) | (key, *_):
            return key in _WITH_FORMULAS
    return False


def _is_total(compartment: str, text: str) -> bool:
    """N, or the P of (P - I)."""
    return compartment.startswith("N") or bool(re.search(rf"\({re.escape(compartment)} ?[-−]", text))


class _Formula:
    """Each check raises for what may be a fraction, and otherwise returns its warnings."""

    def __init__(self, text: str, compartments: list[str], is_copy: bool) -> None:
        self.text, self.is_copy = text, is_copy
        factors = sorted((x for x in compartments if not _is_total(x, text)), key=len, reverse=True)
        self.compartment = f"(?:{'|'.join(map(re.escape, factors)) or '(?!)'})"

    def line_breaks(self) -> list[str]:
        notes = []
        for pair in re.finditer(_LINE_BREAK, self.text):
            above, below = pair[1][-40:], pair[3][:40]
            if re.match(_NO_FACTOR, above) or re.match(_NO_FACTOR, below):
                continue
            line, rest = self.text[: pair.end(1)].rpartition("\n")[2], self.text[pair.end() :]
            if self._is_stacked(line, " ".join(rest.split()), bool(pair["bar"])):
                raise InputError(f"'{above}' stands above '{below}', {_LOST_BAR}")
            notes.append(f"'{above}' above '{below}' is read as a product. If it is a fraction, write /")
        return notes

    def spaces(self) -> list[str]:
        """Only in a copy that has lost its bars may a space be one."""
        text = " ".join(self.text.split())
        pairs = list(re.finditer(_SPACE, text)) if self.is_copy else []
        for pair in pairs:
            if self._is_divided(pair[1], text[pair.end() :]):
                raise InputError(f"'{pair[1][-40:]}' stands before '{pair[2][:40]}', {_LOST_BAR}")
        gaps = [f"{pair[1][-30:]} {pair[2][:30]}" for pair in pairs]
        return [f"'{gap}' is read as a product, but may have lost the bar of a fraction" for gap in gaps[:1]]

    def _is_stacked(self, line: str, below: str, has_bar: bool) -> bool:
        """A formula with / or *, a full line and a Greek letter that is spelt out all show typing."""
        if not self.is_copy and (re.search("[/*]", self.text) or len(line) >= _FULL_LINE):
            return False
        if has_bar or re.match(_SHORT_SUM, below) or self._is_a_divisor(line.split()[-1], below):
            return True
        is_spelt_out = any(map(is_greek, re.findall("[A-Za-z]{2,}", self.text)))
        return not (is_spelt_out or re.match(self.compartment, below))

    def _is_divided(self, before: str, after: str) -> bool:
        """Whether it is like `1 D`, `S N`, `βSI k` or `B k + B`. In `S β I` every factor stands apart."""
        if before == "1":
            return not after.startswith("(")
        state = rf"{self.compartment}(\(t\))?"
        if not re.search(rf"{state}\)*$", before):
            return False
        is_glued = re.search(rf"[\w)]{state}$", before) and not re.match(rf"{state}|\(", after)
        is_saturating = re.match(rf"(?!{state})\w+ ?\+ ?{state}( ?[-+−]|$)", after)
        return bool(is_glued or is_saturating) or self._is_a_divisor(before, after)

    def _is_a_divisor(self, before: str, after: str) -> bool:
        """A number, a size or period such as N, K or τ, or a compartment that is a factor already."""
        if compartment := re.match(self.compartment, after):
            factors = re.findall(self.compartment, before.rpartition(")")[2])
            return compartment[0] in factors and not is_greek(before.lstrip("-−("))
        return bool(re.match(r"[\dτ]|[A-Z](?![a-z]{2})", after))
