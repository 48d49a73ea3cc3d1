"""Sections of a paper file whose keys are symbols, such as `equations` and `parameters`."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

import sympy as sp

from epicheck.reading.document import Document
from epicheck.reading.keys import Key, read_key
from epicheck.reading.macros import Macro, expanded, take_definitions, without_comments
from epicheck.reading.notation import parse
from epicheck.reading.places import Path
from epicheck.reading.preparing import mentioned
from epicheck.reading.units import split_unit, usual_name
from epilib.core.model import State, T
from epilib.core.names import unknown
from epilib.errors import InputError

# What stands in for a value that cannot be read. No other formula is likely to divide by zero at it.
STAND_IN = sp.Rational(7919, 10007)


class Source(Document):
    """A paper file, with the symbols that it has used so far."""

    def __init__(self, text: str, name: str) -> None:
        super().__init__(text, name)
        self.doubtful: set[sp.Symbol] = set()  # the names in formulas that could not be read
        self._keys: dict[tuple[Path, sp.Symbol], str] = {}  # how a section spells the key of a symbol
        self._unit = ""  # of time, in which the values so far were given
        if isinstance(self.data, dict) and isinstance(self.data.get("macros"), str):
            with self.collecting("macros"):
                macros = take_definitions(without_comments(self.data["macros"]))[1]
                self.data = self._with_macros(self.data, (), macros)

    def _with_macros(self, value: Any, path: Path, macros: dict[str, Macro]) -> Any:
        """A value in whose keys and texts the paper's own commands are written out."""
        if isinstance(value, list):
            return [self._with_macros(each, (*path, k), macros) for k, each in enumerate(value)]
        if not isinstance(value, dict):
            return value and expanded(value, macros).strip()
        entries = {}
        for key, each in value.items():
            if (written := expanded(key, macros).strip()) != key:
                self.rename((*path, key), written)
            entries[written] = (
                each if (*path, key) == ("macros",) else self._with_macros(each, (*path, written), macros)
            )
        return entries

    def key(self, key: str, entries: Mapping[str, str], section: str | int) -> Key:
        """In `equations` a prime or dot marks the derivative, unless a formula uses the name with it.

        In `initial`, `S_0` names S.
        """
        found = read_key(key, self.names.apart)
        if found.arguments not in ("", "t", "0") and section not in ("definitions", "symbols"):
            raise InputError(f"'{key[:80]}' is not a name: only a definition may have arguments")
        at_start = re.sub("_?[0₀]$", "", found.name)
        if section == "initial" and self.names.varies(at_start) and not self.names.varies(found.name):
            return found._replace(name=at_start)
        if section != "equations" or not found.unmarked:
            return found
        is_used = any(found.name in (text or "") for text in entries.values())
        return found if is_used else found._replace(name=found.unmarked)

    def by_symbol(self, entries: Mapping[str, str], *path: str | int) -> dict[sp.Symbol, tuple[str, str]]:
        """Each key and value, by the symbol that the key names. `dS/dt`, `S'`, `S(t)` and `S(0)` name S."""
        found: dict[sp.Symbol, tuple[str, str]] = {}
        for key, value in entries.items():
            with self.collecting(*path, key):
                symbol = self.names.symbol(self.key(key, entries, path[-1]).name)
                if symbol in found:
                    raise InputError(f"'{key}' is repeated, as it is the same symbol as '{found[symbol][0]}'")
                if symbol == T and path[-1] != "symbols":
                    raise InputError("t is time: choose another name")
                found[symbol] = key, value
                if (*path, key) in self.lines:  # and not taken over from another scenario
                    self._keys[path, symbol] = key
        return found

    def formulas(
        self, entries: Mapping[str, str], *path: str | int, among: Iterable[sp.Symbol] = ()
    ) -> State:
        """The formula of each key. With `among`, a key must be one of those compartments."""
        formulas, allowed = {}, list(among)
        for symbol, (key, text) in self.by_symbol(entries, *path).items():
            if allowed and symbol not in allowed:
                self.report(self.error((*path, key), self.unknown("compartment", symbol, allowed)))
                self.doubt_nearest(symbol, allowed)
                continue
            formula = None
            with self.collecting(*path, key):
                formula = self._real(self._without_unit(text) if path[0] == "scenarios" else text)
            formulas[symbol] = self._stand_in(text, path[-1]) if formula is None else formula
        return formulas

    def place(self, section: Path, symbol: sp.Symbol) -> Path:
        """The path of the entry that a symbol has in a section, however its key is spelt."""
        return (*section, self._keys.get((section, symbol), self.names.spell(symbol)))

    def unknown(self, kind: str, symbol: sp.Symbol, known: Iterable[sp.Symbol]) -> str:
        return unknown(kind, self.names.spell(symbol), sorted(map(self.names.spell, known)))

    def doubt_nearest(self, symbol: sp.Symbol, known: Iterable[sp.Symbol]) -> None:
        """The name that a misspelt one stands for is not to be reported as missing too."""
        if meant := re.search(r"did you mean '(.*)'", self.unknown("name", symbol, known)):
            self.doubtful.add(self.names.symbol(meant[1]))

    def _without_unit(self, text: str) -> str:
        """A unit of time is dropped if the file has no other. Nothing is converted."""
        value, word, unit = split_unit(text)
        if not unit or word in self.names.known:
            return text
        self._unit = self._unit or usual_name(str(self.data.get("time_unit"))) or unit
        if unit != self._unit:
            raise InputError(f"this value is in {unit}s, and the file's time is in {self._unit}s: convert it")
        return value

    def _real(self, text: str) -> sp.Expr:
        formula = parse(text, self.names)
        if formula.has(sp.I):
            raise InputError("the formula takes a root or logarithm of a negative number")
        return formula

    def _stand_in(self, text: str, section: str | int) -> sp.Expr:
        """A formula with the parameters of one that cannot be read, so that their values count as used."""
        symbols = set(map(self.names.symbol, mentioned(text, self.names)))
        self.doubtful |= symbols
        if section not in ("equations", "definitions"):
            return STAND_IN
        return STAND_IN + sum(symbols - self.names.functions_of_time - {T})


def symbols_in(*sections: State) -> set[sp.Symbol]:
    return set().union(*(formula.free_symbols for section in sections for formula in section.values()))
