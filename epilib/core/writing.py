"""Formulas and numbers as plain text, in the notation of a paper file."""

from typing import Any

import sympy as sp
from sympy.printing.str import StrPrinter


def write(formula: Any, names: Any = None) -> str:
    """Plain text that `parse` reads back. A paper's `names` spell symbols as its file does."""
    return _Writer(names).doprint(formula)


def figure(value: Any, digits: int = 6) -> str:
    """A real or complex number for a sentence."""
    number = complex(value)
    return f"{number.real + 0:.{digits}g}" + (f"{number.imag:+.{digits}g}i" if number.imag else "")


class _Writer(StrPrinter):
    def __init__(self, names: Any) -> None:
        super().__init__()
        self.names = names

    def _print_Symbol(self, symbol: sp.Symbol) -> str:
        return self.names.spell(symbol) if self.names else symbol.name

    def _print_Exp1(self, _: sp.Expr) -> str:
        return "exp(1)"

    def _print_ImaginaryUnit(self, _: sp.Expr) -> str:
        return "sqrt(-1)"

    def _print_LatticeOp(self, call: sp.Expr) -> str:
        return f"{call.func.__name__.lower()}({self.stringify(sorted(call.args, key=str), ', ')})"

    def _print_Abs(self, call: sp.Expr) -> str:
        return f"abs({self._print(call.args[0])})"

    def _print_Heaviside(self, step: sp.Expr) -> str:
        """Its value at the step itself follows a semicolon, unless that is one half."""
        return f"Heaviside({self.stringify(step.pargs, '; ')})"

    def _print_Piecewise(self, cases: sp.Piecewise) -> str:
        parts = [
            text for value, condition in cases.args for text in (self._print(value), self._when(condition))
        ]
        if [value for value, _ in cases.args] == [1, 0] and parts[-1] == "True":
            return f"({parts[1]})"
        return f"piecewise({', '.join(parts[:-1] if parts[-1] == 'True' else parts)})"

    def _when(self, condition: Any) -> str:
        condition = sp.to_nnf(condition, simplify=False)
        if isinstance(condition, sp.And | sp.Or):
            word = " and " if isinstance(condition, sp.And) else " or "
            parts = [f"({self._when(c)})" if isinstance(c, sp.Or) else self._when(c) for c in condition.args]
            return word.join(parts)
        return str(self._print(condition)).replace(" = ", " == ")

    def _print_Relational(self, condition: sp.Rel) -> str:
        sign = "=" if condition.rel_op == "==" else condition.rel_op
        return f"{self._print(condition.lhs)} {sign} {self._print(condition.rhs)}"
