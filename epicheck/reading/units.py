"""Units of time that are pasted with a value, as in `0.2 day^{-1}` or `5 days`."""

import re
from contextlib import suppress

from epicheck.latex.translation import Translation
from epicheck.numbers import tidy, trimmed
from epilib.errors import InputError

_SPELLINGS = {"day": "day", "week": "week", "wk": "week", "month": "month", "year": "year", "yr": "year"}
_SPELLINGS |= {"hour": "hour", "minute": "minute", "annum": "year"}
_WORD = f"({'|'.join(_SPELLINGS)})s?"
_UNIT = re.compile(
    rf"(?:(?<=[\d)%])|(?= per )) ?\(?(?:(?:/|per) ?{_WORD}|{_WORD}(?: ?\^ ?\(?- ?1\)?|-1)?)\)?$"
)
_ADVERBS = {"daily": "day", "weekly": "week", "monthly": "month", "yearly": "year", "annual": "year"}
SHORT_UNITS = {"d": "day", "y": "year", "h": "hour", "hr": "hour", "mo": "month"}  # which may be names too
_SHORT = f"({'|'.join(SHORT_UNITS)})"
_INVERSE = r" ?\^? ?\(? ?[-−–⁻] ?[1¹]"
_RATES = (
    rf"(?:/ ?\(?|\bper )(?:[a-z]+[-·*× ]+)?{_WORD}\b",  # per day, per person-year, 1/(person·year)
    rf"(?:^|\d )(?:an?|each|every) {_WORD}\b",
    rf"{_WORD}{_INVERSE}",
    rf"\b({'|'.join(_ADVERBS)})",
    rf"(?<![\w/]){_SHORT}{_INVERSE}(?!\d)",
    rf"(?:^1?|[(\[]1|[a-z]{{3}})/{_SHORT}\b",
)
_SPAN = rf"(?:^|[(\[](?:in )?|, in ){_WORD}\b"
_SCALES = (
    r"per \d[\d,^]*|(?<![\d)])/ ?1[0,]{2,}\b",  # per 1000, deaths/1000
    r"10(?: ?\^ ?|(?=[⁻²³⁴-⁹]))(?:\([^()]*\)|[^\s()]+)",
    "thousand|million|billion|‰",
)
_COUNTED = "per|people|person|individual|human|capita|dimensionless|[a-z]{3,}s"
UNIT_WORDS = rf"(?:{_SHORT}?{_INVERSE}\)?|[ /·*()]|(?<=[a-z])-|(?:{_COUNTED}|{_WORD})(?![a-z]))*+"


def with_unit(value: str, *remarks: str) -> str:
    """A value with the scale and the first unit of time that the words about it give."""
    remarks = tuple(remark.strip().lower() for remark in remarks)
    if "%" not in value and any(re.search(r"^%|\((in )?%\)|^per ?cent\b", remark) for remark in remarks):
        value += "%"
    if scale := re.search("|".join(_SCALES), " ".join(remarks)):
        return f"{value} scaled by {scale[0]}"
    for remark in remarks if not split_unit(value)[2] else ():
        if rate := re.search("|".join(_RATES), remark):
            return f"{value} per {(_SPELLINGS | _ADVERBS | SHORT_UNITS)[rate[rate.lastindex or 0]]}"
        if span := re.search(_SPAN, remark):
            unit = _SPELLINGS[span[1]]
            return f"{value} per {unit}" if value.startswith("1/(") else f"{value} {unit}s"
    return value


def split_unit(text: str) -> tuple[str, str, str]:
    """The value, the word for its unit and that unit's usual name. The last two may be empty."""
    with suppress(InputError):
        plain = trimmed(tidy(Translation(text).text)) if re.search(_WORD, text) else ""
        if (unit := _UNIT.search(plain)) and unit[0].count("(") == unit[0].count(")"):
            word = unit[1] or unit[2]
            return plain[: unit.start()], re.findall(f"{word}s?", unit[0])[0], _SPELLINGS[word]
    return text, "", ""


def usual_name(words: str) -> str:
    """`day` for "days", and nothing for a unit that is not known."""
    return _SPELLINGS.get(words.lower().removesuffix("s"), "")
