"""Units of time that are pasted with a value, as in `0.2 day^{-1}` or `5 days`."""

import re
from contextlib import suppress

from epicheck.latex.translation import Translation
from epicheck.numbers import tidy, trimmed
from epilib.errors import InputError

_SPELLINGS = {"day": "day", "week": "week", "wk": "week", "month": "month", "year": "year", "yr": "year"}
_SPELLINGS |= {"hour": "hour"}
_WORD = f"({'|'.join(_SPELLINGS)})s?"
_UNIT = re.compile(rf"(?<=[\d)]) ?\(?(?:(?:/|per) ?{_WORD}|{_WORD}(?: ?\^ ?\(?- ?1\)?|-1)?)\)?$")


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
