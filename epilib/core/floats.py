"""Values of formulas in floats, at many points at once. They name suspects, for 60 digits to confirm."""

import math
from typing import Any

import numpy as np
import sympy as sp
from sympy.logic.boolalg import BooleanAtom

from epilib.core.functions import FUNCTIONS
from epilib.errors import NotCheckable


class Floats(dict[Any, Any]):
    """Values by symbol, as arrays of floats. Asked for a formula, it works that out and keeps every part.

    A formula may also be a tuple (function, argument, ...), which is far quicker to make.
    """

    def __missing__(self, part: Any) -> Any:
        if isinstance(part, tuple):
            return self.apply(part[0], *(self[argument] for argument in part[1:]))
        if getattr(part, "args", ()):
            self[part] = self[part.func, *part.args]
        elif isinstance(part, sp.Symbol):
            self[part] = self.meaning(part)
        elif isinstance(part, BooleanAtom):
            self[part] = bool(part)
        else:
            self[part] = np.float64(part) if sp.sympify(part).is_extended_real else np.nan
        return self[part]

    def apply(self, function: Any, *values: Any) -> Any:
        if function is sp.Add or function is sp.Mul:
            return sum(values) if function is sp.Add else math.prod(values)
        return FUNCTIONS[function].on_arrays(*values) if function in FUNCTIONS else np.nan

    def meaning(self, symbol: sp.Symbol) -> Any:
        raise NotCheckable(f"{symbol} has no value")

    def matrices(self, matrix: sp.Matrix, count: int) -> np.ndarray:
        """One matrix for each of so many points."""
        entries = np.array([np.broadcast_to(self[entry], count) for entry in matrix])
        return entries.T.reshape(count, *matrix.shape)
