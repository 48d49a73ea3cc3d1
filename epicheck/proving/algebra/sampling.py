"""A seeded search over many points at once. It names suspects, for exact arithmetic to confirm.

Random draws come first. The nearest misses are then bred, as some statements fail in only one draw of
many thousands.
"""

from collections.abc import Callable, Collection, Iterator
from typing import Any

import numpy as np
import sympy as sp
from sympy.logic.boolalg import Boolean

from epicheck.proving.algebra.signs import gap
from epicheck.proving.algebra.substitutions import Substitution
from epilib.core.floats import Floats

_NOISE = 1e-11  # a sum this much smaller than its terms counts as 0
_KEPT, _CHILDREN, _MUTATION = 60, 15, 0.3
_PER_ROUND = 3
_POWERS = 6  # of ten, beyond which no value is bred

QUICK, BRIEF, WIDE = (300, 1), (1500, 8), (15_000, 25)  # draws, and rounds of breeding


class Draws(Floats):
    """The values of formulas at so many points. A sum that is only rounding error is 0."""

    def __init__(self, values: dict[sp.Expr, Any], count: int) -> None:
        super().__init__(values)
        self.count = count

    def __call__(self, formula: sp.Expr) -> np.ndarray:
        return np.broadcast_to(self[formula], self.count)

    def apply(self, function: Any, *values: Any) -> Any:
        found = super().apply(function, *values)
        return (
            np.where(abs(found) < _NOISE * sum(map(abs, values)), 0.0, found) if function is sp.Add else found
        )

    def meaning(self, symbol: sp.Symbol) -> Any:
        return np.nan

    def margin(self, condition: Boolean) -> np.ndarray:
        """How well a condition is met, from -1 to 1. It is met where this is not negative."""
        if isinstance(condition, sp.And | sp.Or):
            margins = [self.margin(part) for part in condition.args]
            return np.min(margins, 0) if isinstance(condition, sp.And) else np.max(margins, 0)
        if not isinstance(condition, sp.Rel):
            return np.full(self.count, 1.0 if condition else -1.0)
        difference = gap(condition)
        size = sum(abs(self(term)) for term in sp.Add.make_args(difference))
        ratio = self(difference) / np.maximum(size, np.finfo(float).tiny)
        if isinstance(condition, sp.Eq | sp.Ne):
            ratio = -abs(ratio) if isinstance(condition, sp.Eq) else abs(ratio)
        strict = condition.rel_op in ("<", ">", "!=")
        return np.nan_to_num(ratio - _NOISE if strict else ratio, nan=-1)


Score = Callable[[Draws], np.ndarray]  # from -1 to 1, and not negative at a suspect


def suspects(
    substitution: Substitution, symbols: Collection[sp.Symbol], score: Score, effort: tuple[int, int]
) -> Iterator[dict[sp.Symbol, float]]:
    """Values for the substitution's free symbols, the least extreme first."""
    if substitution.empty:
        return
    formulas = sp.Tuple(*(substitution.change.get(x, x) for x in symbols), *substitution.left)
    free = sorted(formulas.free_symbols, key=str)
    count, rounds = effort if free else (1, 1)
    random = np.random.default_rng(0)
    logarithms = random.uniform(-1, 1, (count, len(free))) * np.linspace(0.5, 4, count)[:, None] - 0.3
    for _ in range(rounds):
        with np.errstate(all="ignore"):
            drawn = Draws(dict(zip(free, 10.0**logarithms.T, strict=True)), len(logarithms))
            met = np.min([np.ones(drawn.count), *map(drawn.margin, substitution.left)], 0)
            located = Draws({x: drawn(substitution.change.get(x, x)) for x in symbols}, drawn.count)
            scores = np.where(met >= 0, np.nan_to_num(score(located), nan=-1), met - 2)
        for k in np.flatnonzero(scores >= 0)[:_PER_ROUND]:
            yield dict(zip(free, (10.0 ** logarithms[k]).tolist(), strict=True))
        best = logarithms[np.argsort(-scores, kind="stable")[:_KEPT]]
        children = np.repeat(best, _CHILDREN, axis=0)
        children += random.normal(0, _MUTATION, children.shape) * random.uniform(0, 1.5, (len(children), 1))
        logarithms = np.vstack([best, np.clip(children, -_POWERS, _POWERS)])
