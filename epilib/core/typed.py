"""Numbers and formulas as they are typed in Python, made exact or refused with the remedy."""

import dataclasses
from collections.abc import Iterable, Mapping
from decimal import Decimal
from numbers import Number
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef

from epilib.errors import InputError


def exact(value: Any, place: str = "") -> sp.Expr:
    """A real number as SymPy holds it. The float 0.1 becomes one tenth."""
    if isinstance(value, sp.Rational):
        return value
    if isinstance(value, sp.Expr) and not value.is_Float:
        if value.is_number and value.is_real:
            return without_floats(value)
    else:
        try:
            keeps_digits = isinstance(value, Number | Decimal) and not isinstance(value, float | bool)
            return sp.Rational(str(value if keeps_digits else float(value)))
        except (TypeError, ValueError):
            pass
    raise InputError(f"{place and place + ': '}{value!r} is not a finite number: give one, such as 0.25")


def without_floats(formula: sp.Expr) -> sp.Expr:
    return formula.xreplace({x: exact(x) for x in formula.atoms(sp.Float)})


def formula_of(value: Any, place: str) -> sp.Expr:
    """A formula or a number. Text is refused, since SymPy would execute it."""
    if isinstance(value, str):
        raise InputError(f"{place} is text: write it with SymPy symbols, or read it with `epilib.parse`")
    if isinstance(value, sp.Eq):
        raise InputError(f"{place} is an equation: give its right-hand side alone")
    if not isinstance(value, sp.Basic):
        return exact(value, place)
    for call in value.atoms(AppliedUndef):
        raise InputError(f"{place} holds the function {call}: use the symbol `sympy.Symbol('{call.name}')`")
    return without_floats(value)


def by_name(symbols: Iterable[sp.Symbol]) -> dict[str, sp.Symbol]:
    """To SymPy, `Symbol("S")` and `Symbol("S", positive=True)` are unrelated. To a reader they are one."""
    found: dict[str, sp.Symbol] = {}
    for symbol in symbols:
        if not symbol.is_Dummy and found.setdefault(symbol.name, symbol) != symbol:
            raise InputError(
                f"two symbols are named {symbol.name}, with different assumptions: create it only once"
            )
    return found


def swapped(value: Any, symbols: Mapping[sp.Symbol, sp.Symbol]) -> Any:
    """A formula, or any list, dict or dataclass of formulas, in other symbols."""
    if isinstance(value, sp.Basic | sp.MatrixBase):
        return value.xreplace(symbols)
    if isinstance(value, dict):
        return {swapped(key, symbols): swapped(item, symbols) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return type(value)(swapped(item, symbols) for item in value)
    if dataclasses.is_dataclass(value) and not isinstance(value, type):
        parts = {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
        return dataclasses.replace(value, **swapped(parts, symbols))
    return value
