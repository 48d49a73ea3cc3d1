"""Building formulas without letting a short text grow into one too large to hold."""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter
from typing import Any

import sympy as sp

from epilib import limits
from epilib.core.model import State
from epilib.core.precise import NoValue, calculate
from epilib.errors import InputError

_BITS = 10 * limits.NUMBER_DIGITS * 4


def build(operation: Callable[..., sp.Expr], parts: Sequence[Any]) -> sp.Expr:
    """`operation(*parts)`, if it stays within the limits."""
    if operation is sp.Pow:
        _check_exponent(*parts)
    if operation is sp.exp:  # SymPy turns exp(n*log(x)) into x^n
        for term in sp.Add.make_args(parts[0]):
            if any(isinstance(factor, sp.log) for factor in sp.Mul.make_args(term)):
                _check_exponent(term, term.as_coeff_Mul()[0])
    try:
        formula = operation(*parts)
        if formula.is_number and not formula.is_Rational:
            calculate(formula, {})
    except (NoValue, ValueError, TypeError) as error:
        raise InputError(f"{error}: correct it") from None
    for factor in sp.Mul.make_args(formula):
        if factor.is_Pow:
            _check_exponent(*factor.args)
        if factor in (sp.zoo, sp.nan, sp.oo, -sp.oo):
            raise InputError("the formula divides by zero or takes the logarithm of zero")
        if factor.is_Rational and max(abs(factor.p), factor.q).bit_length() > _BITS:
            raise InputError("a number in the formula is over the limit on digits: change its units")
    size, depth = _measure(formula)
    if size > limits.EXPANDED_SIZE or depth > limits.EXPANDED_DEPTH:
        raise InputError(
            f"with its definitions written out, the formula is over the limit of {limits.EXPANDED_SIZE:,} "
            f"symbols or {limits.EXPANDED_DEPTH} levels of nesting"
        )
    return formula


def substitute(formula: sp.Expr, values: Mapping[sp.Symbol, sp.Expr]) -> sp.Expr:
    """`formula.xreplace(values)`, if it stays within the limits."""
    if not formula.args:
        return values.get(formula, formula)
    parts = tuple(substitute(part, values) for part in formula.args)
    return formula if parts == formula.args else build(formula.func, parts)


def write_out(formulas: State) -> State:
    """Substitute formulas into each other. The result is ordered so that each uses only earlier ones."""
    uses = {
        name: sorted(formula.free_symbols & formulas.keys(), key=str) for name, formula in formulas.items()
    }
    try:
        order = list(TopologicalSorter(uses).static_order())
    except CycleError as error:
        cycle = list(map(str, reversed(error.args[1])))
        raise InputError(f"circular definitions, {' -> '.join(cycle)}: break the circle", cycle[0]) from None
    done: State = {}
    for name in order:
        try:
            done[name] = substitute(formulas[name], done)
        except InputError as error:
            raise InputError(str(error), str(name)) from None
    return done


def _check_exponent(base: sp.Expr, exponent: sp.Expr) -> None:
    most = limits.NUMBER_DIGITS if base == 10 else limits.EXPONENT
    if exponent.is_Rational and abs(exponent) > most:
        raise InputError(f"an exponent is over the limit of {most}")
    long = base.is_Rational and max(abs(base.p), base.q).bit_length() > _BITS // 10
    if long and exponent.is_Rational and exponent != -1:
        raise InputError("a power of so long a number is over the limit on digits: change its units")


@lru_cache(maxsize=100_000)
def _measure(formula: sp.Expr) -> tuple[int, int]:
    """The number of symbols and operations in a formula, and how deeply they nest."""
    parts = [_measure(part) for part in formula.args]
    return 1 + sum(size for size, _ in parts), 1 + max((depth for _, depth in parts), default=0)
