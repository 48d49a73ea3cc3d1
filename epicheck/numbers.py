"""Printed numbers: what `7,14 × 10^-2` means, and whether a computed value agrees with its digits."""

import re
from dataclasses import dataclass

import sympy as sp

from epicheck.latex.translation import Translation
from epilib import limits
from epilib.errors import InputError

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+-")
_SIGNS = dict.fromkeys("−–—‐‑‒－﹣", "-") | dict.fromkeys("·×⋅∙•∗", "*") | dict.fromkeys("÷⁄∕", "/")
_SIGNS |= dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad", "") | {"\u2062": "*"}
_SIGNS |= {
    "≤": "<=",
    "≥": ">=",
    "⩽": "<=",
    "⩾": ">=",
    "≠": "!=",
    "≈": "=",
    "∣": "|",
    "＋": "+",
    "（": "(",
    "）": ")",
    "½": "(1/2)",
    "¼": "(1/4)",
    "¾": "(3/4)",
}
_SIGNS |= dict.fromkeys("“”„", "")

DIGITS = r"(?:\d+(?:[.,]\d+)*\.?|\.\d+)"
_NUMBER = re.compile(
    rf"(?P<sign>[+-]?) ?(?P<digits>{DIGITS})"
    r"(?:[eE](?P<e>[+-]?\d+)| ?[*x] ?(?P<ten>10)"
    r"| ?[*x] ?10 ?\^ ?(?:(?P<power>[+-]?\d+)|[({](?P<bracketed>[+-]?\d+)[)}]))?"
    r" ?(?P<percent>%)?"
)


def tidy(text: str) -> str:
    """Replace typeset signs and spaces with the plain ones."""
    text = re.sub("[⁰¹²³⁴-⁹⁺⁻]+", lambda power: f"^({power[0].translate(_SUPERSCRIPTS)})", text)
    text = re.sub(r"(?<![\w.,])0·(?=\d)", "0.", text)  # a raised decimal point
    return " ".join(text.translate(str.maketrans(_SIGNS)).replace("**", "^").split())


def trimmed(text: str) -> str:
    """A formula without the `=` before it, or the punctuation, `t > 0` and equation number after it."""
    text = re.sub(r"(?<=[,;.]) \(\w?[\d.]+[a-z]?\)$", "", re.sub("^(:?=|[~∼]) ?", "", text))
    text = re.sub(r"(, ?(for )?| for )(all )?t ?>=? ?0[,;. ]*$", "", text)
    return text if re.fullmatch(r"-?\d+\.", text) else text.rstrip(",;. ")


def _plain(text: str) -> str:
    """The text of a number without LaTeX or punctuation."""
    plain = trimmed(tidy(Translation(text).text))
    return re.sub(r"(?<=[(^][+-]) | (?=\))|(?<=\() ", "", plain)


@dataclass(frozen=True)
class Number:
    """An exact value, with the digits to which it was printed."""

    text: str
    value: sp.Rational
    unit: sp.Rational  # of the last digit
    digits: int  # significant ones

    def _sympy_(self) -> sp.Rational:
        return self.value

    @property
    def is_bare_zero(self) -> bool:
        return bool(self.value == 0 and self.unit == 1)

    def without_trailing_zeros(self) -> "Number":
        """15400 as a number rounded to hundreds. Two digits always remain."""
        unit, digits = self.unit, self.digits
        while self.unit == 1 and digits > 2 and self.value % (10 * unit) == 0:
            unit, digits = 10 * unit, digits - 1
        return self if unit == self.unit else Number(self.text, self.value, unit, 2)

    def matches(self, computed: sp.Expr, scale: sp.Expr = sp.S.Zero) -> bool:
        """Whether `computed` rounds to this number or, from three digits on, is cut off to it.

        A bare 0 means under a thousandth of `scale`, the largest value in the same state or spectrum.
        """
        if self.is_bare_zero:
            return bool(computed == 0 or abs(computed) < scale / 1000)
        if abs(computed - self.value) <= self.unit / 2:
            return True
        return self.digits >= 3 and bool(0 <= (computed - self.value) * sp.sign(self.value) < self.unit)


def read_number(text: str) -> Number | None:
    """Read a text that is one decimal number. Return None for anything else, such as `1/14`."""
    match = _NUMBER.fullmatch(_plain(text))
    if not match:
        return None
    power = match["e"] or match["power"] or match["bracketed"] or (match["ten"] and "1")
    if len(match[0]) > limits.NUMBER_DIGITS or abs(int(power or 0)) > limits.NUMBER_DIGITS:
        raise InputError(
            f"the number '{text[:40]}' is over the limit of {limits.NUMBER_DIGITS} digits "
            "or powers of ten: change its units"
        )
    whole, decimals = _whole_and_decimals(match["digits"], has_power=power is not None)
    unit = sp.Rational(10) ** (int(power or 0) - len(decimals) - (2 if match["percent"] else 0))
    value = int(match["sign"] + whole + decimals) * unit
    return Number(text, value, unit, len((whole + decimals).lstrip("0")))


@dataclass(frozen=True)
class Complex:
    """A printed eigenvalue such as `-0.012 + 0.057i`."""

    real: Number
    imaginary: Number

    @property
    def text(self) -> str:
        return f"{self.real.text} {self.imaginary.text}i".replace(" ", "\u00a0")


def read_complex(text: str) -> Complex | None:
    text = _plain(text)
    if not text.endswith(("i", "j", "I")) or len(text) > limits.NUMBER_DIGITS:
        return None
    for sign in re.finditer(r"[+-]|^", text):
        real = read_number(text[: sign.start()] or "0")
        imaginary = read_number(text[sign.start() : -1].rstrip(" *"))
        if real and imaginary:
            return Complex(real, imaginary)
    return None


def _whole_and_decimals(digits: str, has_power: bool) -> tuple[str, str]:
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits) and not has_power:
        raise InputError(
            f"'{digits}' is ambiguous, as its comma could mark thousands or decimals: "
            f"write {digits.replace(',', '')} or {digits.replace(',', '.')}"
        )
    if plain := re.fullmatch(r"(\d*)[.,]?(\d*)", digits):
        return plain[1], plain[2]
    if grouped := re.fullmatch(r"([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", digits):
        return grouped[1].replace(grouped[2], ""), grouped[3] or ""
    raise InputError(f"'{digits}' is not a number: write it with one decimal point, as in 1234.5")
