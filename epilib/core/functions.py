"""The functions that a formula may hold, and how each is worked out. This is the only list of them."""

import copyreg
import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any

import mpmath
import numpy as np
import sympy as sp
from sympy.functions.elementary.piecewise import ExprCondPair

from epilib import limits

mp = mpmath.mp.clone()
mp.dps = 60
# These raise the precision while they work, and all threads share it.
mp.eig, mp.findroot, mp.lu_solve = map(limits.in_turn, (mp.eig, mp.findroot, mp.lu_solve))


def _unpickled(real: Any, imaginary: Any = None) -> Any:
    return mp.make_mpf(real) if imaginary is None else mp.make_mpc((real, imaginary))


# A cloned context has classes of its own, which pickle cannot find by name.
copyreg.pickle(mp.mpf, lambda number: (_unpickled, (number._mpf_,)))
copyreg.pickle(mp.mpc, lambda number: (_unpickled, number._mpc_))


@dataclass(frozen=True)
class Function:
    name: str  # in generated code
    typed: tuple[str, ...]  # its spellings as a call in a file
    symbolic: Any
    precise: Callable[..., Any]  # to 60 digits
    on_floats: Callable[..., float]
    on_arrays: Callable[..., Any]
    sbml: str  # libSBML's type of node, after AST_


def saturating(function: Callable[..., float]) -> Callable[..., float]:
    """Overflow to infinity, so that a steep switch such as 1/(1 + exp(-k t)) can be evaluated."""

    def call(*arguments: float) -> float:
        try:
            return function(*arguments)
        except OverflowError:
            return math.inf

    return call


def _least(*values: Any) -> Any:
    return reduce(np.minimum, values)


def _greatest(*values: Any) -> Any:
    return reduce(np.maximum, values)


def _precise_step(x: Any, at_zero: Any) -> Any:
    return mp.mpf(int(x > 0)) if x else at_zero


def _precise_spike(x: Any, *_: Any) -> Any:
    """The derivative of a step: 0, except at the step itself, where there is none."""
    return 0 / x


def _spike(x: Any, *_: Any) -> Any:
    return np.where(x == 0, np.nan, 0.0)


def _first_case(*cases: tuple[Callable[[], float], Callable[[], bool]]) -> float:
    """Each value and condition comes as a function, since a case that does not apply may have no value."""
    for value, applies in cases:
        if applies():
            return value()
    return math.nan


def _select(*cases: tuple[Any, Any]) -> Any:
    chosen: Any = np.nan
    for value, applies in reversed(cases):
        chosen = np.where(applies, value, chosen)
    return chosen


def _every(*conditions: Any) -> Any:
    return reduce(np.logical_and, conditions)


def _some(*conditions: Any) -> Any:
    return reduce(np.logical_or, conditions)


def _alike(name: str, symbolic: Any, operation: Callable[..., Any], sbml: str) -> Function:
    """One that is worked out in the same way for every kind of number, and has no name in a file."""
    return Function(name, (), symbolic, operation, operation, operation, sbml)


class Abs(sp.Abs):
    """|x| for a real x. SymPy's own allows for complex symbols, and so has no usable derivative."""

    @classmethod
    def eval(cls, x: sp.Expr) -> sp.Expr | None:
        real = {name: sp.Dummy(real=True) for name in x.free_symbols if not name.is_real}
        if (same := x.xreplace(real)).is_extended_nonnegative or same.is_extended_nonpositive:
            return x if same.is_extended_nonnegative else -x
        return cls(-x) if x.could_extract_minus_sign() else None

    def _eval_derivative(self, symbol: sp.Symbol) -> sp.Expr:
        return (2 * sp.Heaviside(self.args[0]) - 1) * self.args[0].diff(symbol)


_TABLE = (
    Function("exp", ("exp",), sp.exp, mp.exp, saturating(math.exp), np.exp, "FUNCTION_EXP"),
    Function("log", ("log", "ln"), sp.log, mp.log, math.log, np.log, "FUNCTION_LN"),
    Function("sin", ("sin",), sp.sin, mp.sin, math.sin, np.sin, "FUNCTION_SIN"),
    Function("cos", ("cos",), sp.cos, mp.cos, math.cos, np.cos, "FUNCTION_COS"),
    Function("tanh", ("tanh",), sp.tanh, mp.tanh, math.tanh, np.tanh, "FUNCTION_TANH"),
    Function("atan", ("atan", "arctan"), sp.atan, mp.atan, math.atan, np.arctan, "FUNCTION_ARCTAN"),
    Function("min", ("min",), sp.Min, min, min, _least, "FUNCTION_MIN"),
    Function("max", ("max",), sp.Max, max, max, _greatest, "FUNCTION_MAX"),
    Function("pow", (), sp.Pow, mp.power, saturating(math.pow), np.power, "FUNCTION_POWER"),
    Function("abs", (), sp.Abs, abs, abs, np.abs, "FUNCTION_ABS"),
    Function("abs", ("abs",), Abs, abs, abs, np.abs, "FUNCTION_ABS"),
    Function("sign", (), sp.sign, mp.sign, np.sign, np.sign, ""),
    Function("floor", ("floor",), sp.floor, mp.floor, math.floor, np.floor, "FUNCTION_FLOOR"),
    Function("step", ("heaviside",), sp.Heaviside, _precise_step, np.heaviside, np.heaviside, ""),
    Function("spike", (), sp.DiracDelta, _precise_spike, _spike, _spike, ""),
    Function("piecewise", (), sp.Piecewise, _select, _first_case, _select, "FUNCTION_PIECEWISE"),
    _alike("case", ExprCondPair, lambda value, condition: (value, condition), ""),
    _alike("less", sp.Lt, operator.lt, "RELATIONAL_LT"),
    _alike("at_most", sp.Le, operator.le, "RELATIONAL_LEQ"),
    _alike("greater", sp.Gt, operator.gt, "RELATIONAL_GT"),
    _alike("at_least", sp.Ge, operator.ge, "RELATIONAL_GEQ"),
    _alike("equal", sp.Eq, operator.eq, "RELATIONAL_EQ"),
    _alike("unequal", sp.Ne, operator.ne, "RELATIONAL_NEQ"),
    _alike("every", sp.And, _every, "LOGICAL_AND"),
    _alike("some", sp.Or, _some, "LOGICAL_OR"),
    _alike("untrue", sp.Not, np.logical_not, "LOGICAL_NOT"),
    _alike("either", sp.ITE, np.where, ""),
)

FUNCTIONS = {function.symbolic: function for function in _TABLE}

# What a file may call. SymPy writes a square root as a power.
TYPED = {spelling: function.symbolic for function in _TABLE for spelling in function.typed}
TYPED["sqrt"] = sp.sqrt
