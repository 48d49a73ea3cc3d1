"""What one cell of a table holds: a symbol, or a value with its range, source or unit."""

import re
from contextlib import suppress

from epicheck.latex.translation import Translation
from epicheck.reading.notation import parse
from epicheck.reading.products import is_greek
from epicheck.reading.systems import key_of, reciprocal_of
from epicheck.reading.units import UNIT_WORDS, with_unit
from epilib.errors import InputError

_SIGN = "[-+−–]"
_DECIMAL = r"\.?\d+(?:[.,]\d+)*"
_POWER = rf"[eE]{_SIGN}?\d+| ?\^ ?\(?{_SIGN}? ?\d+|⁻?[⁰¹²³⁴-⁹]+"
_FACTOR = rf"\(*{_SIGN}?{_DECIMAL}(?:{_POWER})?(?: ?\))*"
_NUMBER = rf"{_FACTOR}(?: ?[*x×·/] ?{_FACTOR})*(?: ?%)?"
_RANGE = rf"[(\[]?({_NUMBER}) ?(?:[-−–—]+|to|,(?= )) ?({_NUMBER})[)\]]?"
# What only starts like a value: 1/γ, 1/(person day), 14-day rate, 2nd dose.
_NO_VALUE = r"1 ?/ ?([^\W\d]|\([a-z]{3})|\d+(-[a-z]{3}|(st|nd|rd|th)\b)"

CITATION = r"(?: |(?<=\d))\[[\d, –-]*\]| et al\.,? \d{4}| \((19|20)\d\d\)"
_REMARKS = (
    CITATION,
    r"(?<=[\w)%]) \([^()]*(\d ?[-−–] ?\d|\d, \d|CI|ed(?=\)))[^()]*\)",  # an interval, or "(fitted)"
    rf" ?± ?{_DECIMAL}(?![\d.,]| ?[eE×x*·%)])",  # an error, unless a power of ten may apply to both
    r"(?<=\d)[*†‡]+$",  # the mark of a footnote
)
# A second number in brackets, or raised above one that is not 10, may cite a source.
_CITING = rf"(?!10 ?[\^¹²³⁴-⁹])({_DECIMAL}) ?(\({_DECIMAL}\)|\^ ?\(?\w+\)?|[⁰¹²³⁴-⁹]+)"


def plain(cell: str) -> str:
    """Without LaTeX, which a name keeps, or emphasis. `× 10−4` is a power that has lost its height."""
    cell = re.sub(r"^(\*\*|\*|`)(.+)\1$", r"\2", " ".join(cell.split()))
    with suppress(InputError):
        cell = cell if is_symbol(cell) else " ".join(Translation(cell).text.split())
    return re.sub(r"((?<=[\d(]) ?[×x*·] ?10|× ?10) ?[-−–](\d+)\b", r"\1^-\2", cell)


def is_name(cell: str) -> bool:
    """Whether it could name a value, as a word could."""
    return bool(key_of(reciprocal_of(cell) or cell))


def is_symbol(cell: str) -> bool:
    """Whether it is a letter with its scripts, as opposed to a word."""
    key = key_of(reciprocal_of(cell) or cell)
    base = re.split(r"[_\d₀-₉'′]|(?<=[^A-Z])[A-Z]", key.name)[0] if key else ""
    return len(base) == 1 or is_greek(base) or bool(base and is_greek(base[0]))


def is_value(cell: str) -> bool:
    return bool(re.match(_NUMBER, cell)) and not re.match(_NO_VALUE, cell)


def spans(cell: str, value: str) -> bool:
    """Whether a cell is the range about a value."""
    ends, inside = re.match(_RANGE, cell), re.match(_NUMBER, value)
    if not (ends and inside) or re.match(_RANGE, value):
        return False
    with suppress(InputError):
        return bool(parse(ends[1].strip("(")) <= parse(inside[0]) <= parse(ends[2].strip(")")))
    return False


def readings(cell: str) -> list[str]:
    """The ends of a range, both meanings of `2 × 104` or of `0.14¹²`, or else the one value."""
    if ends := re.match(_RANGE, cell):
        return [ends[1], ends[2]]
    cell = re.sub("|".join(_REMARKS), "", cell)
    number = re.fullmatch(rf"({_NUMBER}|{_CITING})(?P<unit>{UNIT_WORDS})", cell)
    if number and (citing := re.fullmatch(_CITING, number[1])):
        return [citing[1], number[1]]
    value = with_unit(number[1], number["unit"]) if number else cell
    return list(dict.fromkeys([value, re.sub(r"([×x] ?10)([1-9])\b", r"\1^\2", value)]))
