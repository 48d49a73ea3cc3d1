"""The names of a paper file: `μ₁`, `mu_1`, `mu1` and `\\mu_{1}` are one symbol."""

import re
from collections.abc import Collection
from functools import lru_cache

import sympy as sp

from epicheck.latex.translation import Translation
from epilib.core.names import NAME, ascii_name
from epilib.errors import InputError

SUPERSCRIPT = r" ?\^ ?(?:\( ?([\w* ,]+?) ?\)|([^\W_]+|\*))"  # one that may be a label, as in I^(a)
_DECORATION = r"_(?:prime|tilde|hat|bar|star|cal)(?![^_])"


def plain_name(spelling: str, apart: Collection[str] = ()) -> str:
    """A name without its LaTeX. A superscript is a label here: `\\beta_{1}^{h}` is `β_1_h`."""
    if re.fullmatch(NAME, spelling):
        return spelling
    text = without_braces(Translation(spelling, apart, as_latex=True).text)
    return re.sub(SUPERSCRIPT, lambda raised: label(raised[1] or raised[2]), text).strip()


def label(superscript: str) -> str:
    """What a superscript adds to a name."""
    return "_" + superscript.replace(" ", "").replace(",", "_").replace("*", "_star").lstrip("_")


def without_braces(text: str) -> str:
    return re.sub(r"_\{(\w+)\}", r"_\1", text)


@lru_cache(maxsize=10_000)
def identity(spelling: str) -> str:
    """What every spelling of one symbol shares. A hat or prime may come before or after a subscript."""
    name = ascii_name(spelling)
    name = re.sub(_DECORATION, "", name) + "".join(sorted(re.findall(_DECORATION, name)))
    return re.sub(r"(?<=\D)_(?=\d)", "", name)


class Names:
    """The symbols of one paper, each with the spelling that its file uses first."""

    def __init__(self) -> None:
        self._symbols: dict[str, sp.Symbol] = {"R0": sp.Symbol("R0")}
        self._spellings: dict[sp.Symbol, str] = {}
        self.functions_of_time: set[sp.Symbol] = set()  # those that may be written `S(t)`
        self.arguments: dict[str, str] = {}  # "S,I" for the definition f(S, I), by the identity of f
        self.labelled: set[tuple[str, str]] = set()  # ("I", "_a") if I^a is a name, and not a power
        self.apart: set[str] = set()  # variant letters that are not their twins, as \varphi beside \phi
        self.known: set[str] = set()  # the identities of the names of which a product may be made
        self.glues = False  # whether the file writes products without signs
        self.is_latex = False
        self.has_values = False  # if so, a name of the model that is not known is a mistake
        self.products: dict[str, list[str]] = {}  # how each glued product was read
        self.times: dict[sp.Symbol, sp.Expr] = {}  # while a claim is read: the names that may be a day
        self.notes: list[str] = []  # on anything else that the last formulas leave in doubt

    def symbol(self, spelling: str) -> sp.Symbol:
        plain = plain_name(spelling, self.apart)
        if not re.fullmatch(NAME, plain):
            raise InputError(
                f"'{spelling}' is not a name: start with a letter, and use letters, digits and _"
            )
        symbol = self._symbols.setdefault(identity(plain), sp.Symbol(ascii_name(plain)))
        self._spellings.setdefault(symbol, plain)
        return symbol

    def varies(self, spelling: str) -> bool:
        """Whether it names a compartment or a definition."""
        return self._symbols.get(identity(spelling)) in self.functions_of_time

    def spell(self, symbol: sp.Symbol | str) -> str:
        return self._spellings.get(sp.Symbol(str(symbol)), str(symbol))
