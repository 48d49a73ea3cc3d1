"""The `printed` of a claim, where it was pasted as the paper sets it."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import sympy as sp

from epicheck.latex.environments import entries_of, matrix
from epicheck.latex.translation import Translation
from epicheck.names import identity
from epicheck.numbers import DIGITS, Number, read_number, tidy
from epicheck.paper import Text
from epicheck.reading.keys import read_key
from epicheck.statements.statement import flatten
from epilib.core.model import Model
from epilib.errors import InputError

_MATRICES = ("jacobian", "next_generation")
_LISTS = ("eigenvalues", "state")
_DECIMAL = re.compile(r"(?<![\w.,])\d+[.,]\d+(?![\d.,]*[.,]\d)")
_MOST_NUDGED = 24


def as_typed(printed: Text, kind: str, model: Model) -> Text:
    """Without a label such as `R_0 =`, and with a matrix or a list taken apart."""
    if not isinstance(printed, str):
        return printed
    if kind in ("value", "lyapunov", *_MATRICES, *_LISTS):
        printed = _without_label(printed, model)
    if kind in _MATRICES:
        return matrix(printed) or printed
    return (entries_of(printed) or printed) if kind in _LISTS else printed


def _without_label(text: str, model: Model) -> str:
    """A parameter on the left may make it a condition instead, so that is left to be refused."""
    if sides := re.fullmatch(r"(?s)([^=<>]+)=([^=]+)", text):
        with suppress(InputError):
            if identity(read_key(sides[1]).name) not in {identity(str(p)) for p in model.parameters}:
                return sides[2].strip()
    return text


def numbers_in(text: str) -> dict[sp.Rational, Number]:
    """The numbers within a formula, with their digits. A formula keeps only their values."""
    power = r"(?:[eE][+-]?\d+| ?[*x] ?10 ?\^ ?[({]?[+-]?\d+[)}]?)?"
    texts = re.findall(rf"(?<![\w.^])(?<!\^[({{]){DIGITS}{power}", tidy(Translation(text).text))
    numbers: list[Number] = []
    for each in texts:
        with suppress(InputError):
            numbers += filter(None, [read_number(each)])
    return {number.value: number for number in sorted(numbers, key=lambda number: number.unit)}


def nudges(printed: Text) -> Iterator[Text]:
    """The text with each decimal of two digits or more in turn made half a last digit greater."""
    found = (match for entry in flatten(printed) for match in _DECIMAL.findall(entry))
    decimals = [text for text in dict.fromkeys(found) if len(re.sub(r"\D", "", text).lstrip("0")) > 1]
    return (_with_a_five(printed, decimal) for decimal in decimals[:_MOST_NUDGED])


def _with_a_five(printed: Any, decimal: str) -> Any:
    if isinstance(printed, list):
        return [_with_a_five(entry, decimal) for entry in printed]
    return _DECIMAL.sub(lambda match: f"{decimal}5" if match[0] == decimal else match[0], printed)
