"""Formulas kept in the form in which a paper prints them."""

from collections.abc import Mapping
from contextlib import AbstractContextManager
from typing import Any

import sympy as sp

from epilib.show.formulas import tex


def as_printed() -> AbstractContextManager[None]:
    """Within `with as_printed():`, SymPy neither reorders nor cancels, so a card shows the paper's form."""
    return sp.evaluate(False)


def worked_out(value: Any, using: Mapping[Any, Any]) -> Any:
    """A formula, or a list, dict or matrix of them, in SymPy's own form and with `using` put in."""
    if isinstance(value, Mapping):
        return {key: worked_out(item, using) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [worked_out(item, using) for item in value]
    if isinstance(value, sp.MatrixBase):
        return value.applyfunc(lambda entry: worked_out(entry, using))
    if not isinstance(value, sp.Basic):
        return value
    value = _evaluated(value)
    for letter, meaning in reversed(list(using.items())):  # a letter may be defined by earlier ones
        value = value.subs(letter, _evaluated(sp.S(meaning)))
    return value


def _evaluated(formula: sp.Basic) -> sp.Basic:
    return formula.func(*map(_evaluated, formula.args)) if formula.args else formula


def typed_tex(formula: Any) -> str:
    """TeX that keeps the order and the brackets of a formula made within `as_printed`."""
    if not isinstance(formula, sp.Basic) or formula == _evaluated(formula):
        return tex(formula)
    if formula.is_Add:
        first, *rest = formula.args
        texts = [typed_tex(first), *map(_bracketed, rest)]
        return " ".join([texts[0], *(text if text[0] == "-" else f"+ {text}" for text in texts[1:])])
    if formula.is_Mul:
        return _product(list(formula.args))
    if formula.is_Pow and formula.exp == -1:
        return rf"\frac{{1}}{{{typed_tex(formula.base)}}}"
    if formula.is_Pow and formula.exp == sp.S.Half:
        return rf"\sqrt{{{typed_tex(formula.base)}}}"
    if formula.is_Pow and not formula.base.is_Atom:
        return rf"\left({typed_tex(formula.base)}\right)^{{{typed_tex(formula.exp)}}}"
    return tex(_evaluated(formula))


def _product(factors: list[sp.Expr]) -> str:
    *above, last = factors
    if above and above[0] == -1:
        return "-" + _product([*above[1:], last])
    if above and last.is_Pow and last.exp == -1:
        top = typed_tex(above[0]) if len(above) == 1 else _product(above)
        return rf"\frac{{{top}}}{{{typed_tex(last.base)}}}"
    text = _bracketed(factors[0])
    for part in map(_bracketed, factors[1:]):
        text += (
            rf"\left({part}\right)" if part[0] == "-" else (r" \cdot " if part[0].isdigit() else " ") + part
        )
    return text


def _bracketed(part: sp.Expr) -> str:
    return rf"\left({typed_tex(part)}\right)" if part.is_Add else typed_tex(part)
