"""Products written without signs: `βSI` is β S I if no other names of the file make it up."""

import re
from collections.abc import Callable, Collection

import sympy as sp

from epicheck.latex.commands import VARIANTS
from epicheck.names import Names, identity, without_braces
from epicheck.numbers import DIGITS
from epilib.core.functions import TYPED
from epilib.core.names import GREEK, NAME
from epilib.errors import InputError

Resolver = Callable[[str], sp.Expr]

_LONGEST = 60  # characters in a glued product
_WORD = r"(?:[^\W\d_]|∆)(?:_\{\w+\}|[\w\u0300-\u036f'′’″~])*"
WORDS = re.compile(rf"{DIGITS}(?:[eE][+-]?\d+)?|(?P<word>{_WORD}(?:\.(?:{_WORD}|\d+))*)")
TEX_NAME = r"(?:[^\W\d_]|∆)(?:_\{\w+\}|_\d+|_\w|[\d₀-₉\u0300-\u036f'′’″])*"  # one letter, with its scripts
_WHOLE = {*GREEK.values(), *VARIANTS, "varpi", "and", "or"}


def splits(word: str, is_part: Callable[[str], bool]) -> list[list[str]]:
    """Up to two ways to make a word of several names."""
    if len(word) > _LONGEST or word in _WHOLE:
        return []
    cuts = [at for at in range(len(word) + 1) if word.count("{", 0, at) == word.count("}", 0, at)]
    ways: dict[int, list[list[str]]] = {0: [[]]}
    for end in cuts[1:]:
        for start in [start for start in ways if (start, end) != (0, len(word))]:
            part = without_braces(word[start:end])
            if re.fullmatch(NAME, part) and is_part(part):
                ways[end] = [*ways.get(end, []), *([*way, part] for way in ways[start])][:2]
    return ways.get(len(word), [])


def made_of(name: str, known: Collection[str]) -> list[str]:
    """Known names and Greek letters that run together to make this one, as in `betaSI`, or none."""
    return next(iter(splits(name, lambda part: part in known or part in GREEK.values())), [])


def is_greek(name: str) -> bool:
    return identity(name) in GREEK.values()


class Vocabulary:
    """The names that one formula may use. In a claim, these are the ones that `resolve` accepts."""

    def __init__(self, names: Names, resolve: Resolver | None = None) -> None:
        self.names, self.resolve, self.in_claim = names, resolve, resolve is not None
        self.is_latex = names.is_latex

    @property
    def is_closed(self) -> bool:
        """Whether a name that is not known can only be a mistake or a product."""
        return self.in_claim or (self.names.glues and self.names.has_values)

    @property
    def has_eulers_number(self) -> bool:
        return not self.knows("e") and (self.in_claim or self.is_latex or self.names.glues)

    def knows(self, name: str) -> bool:
        if identity(name) in self.names.known or self.names.varies(name) or name == "t":
            return True
        try:
            return self.resolve is not None and self.resolve(name) is not None
        except InputError:
            return False

    def unglue(self, text: str, upright: Collection[str] = ()) -> str:
        """Put spaces between the factors of each glued product. A word set `upright` may be one name."""

        def spaced(match: re.Match[str]) -> str:
            word, before, after = match["word"], text[: match.start()].rstrip(), text[match.end() :].lstrip()
            if not word or "." in word:
                return match[0]
            parts = self._factors(word, after[:1], word in upright)
            beside = re.findall(r"(\w+)\*$", before[-_LONGEST:]) + re.findall(r"^\* ?(\w+)", after)
            if parts[1:] and set(beside) & set(parts):  # as in gammaI*I
                self._refuse_doubt(word, [parts], is_odd=True)
            if parts[1:] and re.search(r"(\^ ?-?|√)$", before[-3:]):
                raise InputError(f"'{before[-2:]}{word}' is ambiguous: put what it applies to in brackets")
            return " ".join(parts)

        may_glue = self.in_claim or self.is_latex or self.names.glues
        return without_braces(WORDS.sub(spaced, text) if may_glue else text)

    def _factors(self, word: str, following: str, is_upright: bool) -> list[str]:
        name = without_braces(word)
        is_call = following in ("(", "[", "{") and name.lower() in (*TYPED, "piecewise")
        if is_call or name in _WHOLE or self._is_part(name) or self.knows(name):
            return [name]

        def is_likely(part: str) -> bool:
            is_last = name.endswith(part) and (part in TYPED and following == "(" or part + following == "e^")
            at_rest = self.in_claim and self.names.varies(re.sub("_?[0₀]$", "", part))
            return self._is_part(part) or is_greek(part) or is_last or at_rest or identity(part) == "R0"

        ways = splits(word, self._is_part) or splits(word, is_likely)
        ways = [way for way in ways if not self._ends_in_time(way)]
        as_set = [without_braces(part) for part in re.findall(TEX_NAME, word)]
        if not ways and self.is_latex and not (self.is_closed or is_upright) and "".join(as_set) == name:
            ways = [as_set]
        if not ways or len(ways[0]) == 1:
            return [name]
        self._refuse_doubt(name, ways, is_odd=len(set(ways[0])) < len(ways[0]) and bool(self.names.known))
        if not (self.is_latex and ways[0] == as_set and sum(not self.knows(part) for part in as_set) < 3):
            self.names.products[name] = ways[0]
        return ways[0]

    def _is_part(self, name: str) -> bool:
        is_labelled = any(base == identity(name) for base, _ in self.names.labelled)
        return identity(name) in self.names.known or name == "t" or is_labelled

    def _ends_in_time(self, way: list[str]) -> bool:
        """`St` is a garbled S(t) or S_t, and never S times t."""
        return any(self.names.varies(x) and y == "t" for x, y in zip(way, way[1:], strict=False))

    def _refuse_doubt(self, name: str, ways: list[list[str]], is_odd: bool) -> None:
        readings = [f"the product {'*'.join(way)}" for way in ways]
        bare = identity(name).replace("_", "")
        twins = sorted(known for known in self.names.known if known.replace("_", "") == bare)
        readings += [f"the name {twin}" for twin in twins[:1]]
        if is_odd:
            readings.append("a name that has no value")
        if readings[1:]:
            raise InputError(
                f"'{name}' could be {' or '.join(readings)}: write a product with *. "
                "If it is one name, give it a value or list it under `symbols`"
            )
