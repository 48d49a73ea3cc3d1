"""Names as people type them: `μ₁` and `mu_1` are one symbol."""

import difflib
import re
import unicodedata
from collections.abc import Collection, Iterable
from contextlib import suppress
from functools import lru_cache

import epilib
from epilib.errors import InputError

_LETTERS = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu "
    "nu xi omicron pi rho sigma tau upsilon phi chi psi omega"
)
GREEK = dict(zip("αβγδεζηθικλμνξοπρστυφχψω", _LETTERS.split(), strict=True))
GREEK |= {letter.upper(): name.capitalize() for letter, name in GREEK.items()}

_MARKS = {"'": "_prime", "′": "_prime", "’": "_prime", "~": "_tilde", "\u0303": "_tilde"}
_MARKS |= {"\u0302": "_hat", "\u0304": "_bar", "\u0305": "_bar", "ς": "sigma", "∆": "Delta"}
_TO_ASCII = str.maketrans(GREEK | _MARKS)

NAME = r"(?:[^\W\d_]|∆)[\w\u0300-\u036f'′’″~]*"


@lru_cache(maxsize=4096)
def ascii_name(name: str) -> str:
    """Spell a name in ASCII as far as it can be: `μ₁` is `mu_1` and `β′` is `beta_prime`."""
    if not re.fullmatch(NAME, name):
        with suppress(InputError, ImportError):  # LaTeX is read only where the checker is installed
            name = epilib._plain_name(name)
    name = re.sub(r"_?([₀-₉ₐ-ₜᵢ-ᵪⱼ]+)", r"_\1", name)
    return unicodedata.normalize("NFC", unicodedata.normalize("NFKD", name).translate(_TO_ASCII))


def among(kind: str, name: object, known: Collection[str], or_else: str | None = None) -> str:
    """The known name that a name or a symbol stands for."""
    if str(name) in known:
        return str(name)
    spellings = {ascii_name(other): other for other in known}
    if (found := spellings.get(ascii_name(str(name)), or_else)) is None:
        raise InputError(unknown(kind, str(name), known))
    return found


def unknown(kind: str, name: str, known: Iterable[str]) -> str:
    """Say that a name is unknown, with the nearest known one or else a list of them."""
    by_case = {other.lower(): other for other in known}
    near = difflib.get_close_matches(name.lower()[:100], by_case, n=1)
    if near:
        return f"unknown {kind} '{name}': did you mean '{by_case[near[0]]}'?"
    choices = ", ".join(list(by_case.values())[:30])
    return f"unknown {kind} '{name}': " + (f"use one of {choices}." if choices else "none is given.")
