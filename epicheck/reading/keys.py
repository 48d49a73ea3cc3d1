"""The left-hand side of an equation: `\\frac{dS}{dt}`, `S'(t)`, `S(0)` or `f(S, I)`."""

import re
import unicodedata
from collections.abc import Collection
from typing import NamedTuple

from epicheck.latex.translation import Translation
from epicheck.names import SUPERSCRIPT, identity, label, plain_name, without_braces
from epicheck.numbers import tidy
from epilib.core.names import NAME
from epilib.errors import InputError

_DERIVATIVES = (r"rate\.(.+)", r"[d∂] ?(.+?) ?[/ ] ?[d∂] ?t", r"\(?d ?/ ?dt\)? ?(.+)", r"[D∂] ?_t (.+)")
_MARK_OF_A_RATE = "['′’\u0307˙]"


class Key(NamedTuple):
    name: str  # in the plain notation
    is_rate: bool = False
    unmarked: str = ""  # the name without the prime or dot that may mark a derivative
    arguments: str = ""  # "0" in S(0) and S(t_0), and "S,I" in f(S, I)
    label: tuple[str, str] | None = None  # ("I", "_a") in I^a


def read_key(key: str, apart: Collection[str] = ()) -> Key:
    text, arguments, is_rate = key, "", False
    if not re.fullmatch(NAME, key):
        text = tidy(without_braces(Translation(key, apart, as_latex=True).text)).strip(" =:")
    if re.search(r"D ?(_t ?)?\^|\^ ?\(?[A-Z]+\)? ?(_0 ?)?D", text):
        raise InputError("fractional derivatives are not supported: a model is of the first order")
    if call := re.search(r"(?<![\^.]) ?\(((?:[\w, ]|\( ?t ?\))+)\)(?= ?($|[/ ] ?[d∂] ?t$))", text):
        given = re.sub(r"\( ?t ?\)| ", "", call[1]).split(",")
        text, arguments = text[: call.start()] + text[call.end() :], ",".join(map(identity, given))
        arguments = "0" if arguments == "t0" else arguments
    for pattern in _DERIVATIVES:
        if derivative := re.fullmatch(pattern, text):
            text, is_rate = re.sub(r"^\((.*)\)$", r"\1", derivative[1].strip()).strip(), True
            break
    raised = re.fullmatch(f"({NAME}){SUPERSCRIPT}", text)
    name = plain_name(text.replace("˙", "\u0307").replace(" \u0307", "\u0307"))
    if not re.fullmatch(NAME, name):
        raise InputError(f"'{key[:80]}' is not a name: start with a letter, and use letters, digits and _")
    letters = unicodedata.normalize("NFD", name)
    unmarked = unicodedata.normalize("NFC", re.sub(f"{_MARK_OF_A_RATE}(?!.*{_MARK_OF_A_RATE})", "", letters))
    is_marked = not is_rate and bool(re.search(_MARK_OF_A_RATE, letters))
    superscript = raised and (identity(re.sub(_MARK_OF_A_RATE, "", raised[1])), label(raised[2] or raised[3]))
    return Key(name, is_rate, unmarked if is_marked else "", arguments, superscript or None)
