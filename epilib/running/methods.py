"""Explicit Runge-Kutta methods at a fixed step: the tableaux, the plain loop and the generated one."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from epilib.errors import InputError
from epilib.running.codegen import Program, Values, indent

Array = NDArray[np.float64]


@dataclass(frozen=True)
class Tableau:
    """k_i = f(t + c_i h, y + h Σ a_ij k_j), and then y ← y + h Σ b_i k_i, where c_i = Σ a_ij.

    Row i of `a` holds the i entries left of the diagonal, so the first row is empty.
    """

    a: Sequence[Sequence[float]]
    b: Sequence[float]

    def __post_init__(self) -> None:
        if [len(row) for row in self.a] != list(range(len(self.b))):
            raise InputError("a tableau needs a row of `a` for each weight in `b`, with 0, 1, 2, ... entries")
        if not math.isclose(sum(self.b), 1):
            raise InputError(f"the weights `b` of a tableau must add up to 1, not {float(sum(self.b)):g}")

    @property
    def c(self) -> list[float]:
        return [math.fsum(row) for row in self.a]


TABLEAUX = {
    "euler": Tableau(a=[[]], b=[1]),
    "rk4": Tableau(a=[[], [1 / 2], [0, 1 / 2], [0, 0, 1]], b=[1 / 6, 1 / 3, 1 / 3, 1 / 6]),
    "rk5": Tableau(  # Butcher's
        a=[
            [],
            [1 / 4],
            [1 / 8, 1 / 8],
            [0, -1 / 2, 1],
            [3 / 16, 0, 0, 9 / 16],
            [-3 / 7, 2 / 7, 12 / 7, -12 / 7, 8 / 7],
        ],
        b=[7 / 90, 0, 32 / 90, 12 / 90, 32 / 90, 7 / 90],
    ),
}


def grid(until: float, step: float) -> Array:
    """The times k h, and then `until` if h does not divide it."""
    return grid_between(0.0, until, 0.0, step)


def grid_between(origin: float, end: float, start: float, step: float) -> Array:
    """`origin`, the times start + k h between the two, and `end`. Only the outer steps can be short."""
    first = math.floor((origin - start) / step * (1 + 1e-14)) + 1
    last = math.ceil((end - start) / step * (1 - 1e-14))
    inner = start + np.arange(first, last) * step
    return np.concatenate([[origin], inner[(origin < inner) & (inner < end)], [end]])


def runge_kutta(f: Callable[[float, Array], ArrayLike], start: ArrayLike, t: Array, method: Tableau) -> Array:
    """The plain loop: the state at each of the times `t`. `march` does the same, faster."""
    y = [np.asarray(start, dtype=float)]
    for now, h in zip(t[:-1], np.diff(t), strict=True):
        k: list[Array] = []
        for row, c in zip(method.a, method.c, strict=True):
            stage = y[-1] + h * sum(a * slope for a, slope in zip(row, k, strict=True))
            k.append(np.asarray(f(now + c * h, stage)))
        y.append(y[-1] + h * sum(b * slope for b, slope in zip(method.b, k, strict=True)))
    return np.array(y)


def march(
    rates: Program,
    values: Values,
    start: list[Any],
    t: Array,
    h: float,
    method: Tableau,
    keep: Callable[..., Any],
) -> list[Any]:
    """Step along a grid of step `h`, pass each new state to `keep`, and return the last."""
    loop = rates.define("start, times, h, keep", _loop(rates, method), values, np.ndim(start[0]) > 0)
    state = loop(start, t[:1].data, float(t[1] - t[0]), keep)
    if len(t) > 2:
        state = loop(state, t[1:-2].data, h, keep)
        state = loop(state, t[-2:-1].data, float(t[-1] - t[-2]), keep)
    return state


def _loop(rates: Program, method: Tableau) -> list[str]:
    """The source of the loop, with every stage written out."""
    size = range(len(rates.variables))
    state = f"[{', '.join(f'x{n}' for n in size)}]"
    weights: list[str] = []

    def advance(target: str, row: Sequence[float]) -> list[str]:
        terms = {j: f"w{len(weights) + j}" for j, weight in enumerate(row) if weight}
        weights.extend([f"w{len(weights) + j} = h * {float(weight)!r}" for j, weight in enumerate(row)])
        changes = [" + ".join(f"{w} * k{j}_{n}" for j, w in terms.items()) for n in size]
        return [f"{target}{n} = x{n}" + (f" + ({changes[n]})" if terms else "") for n in size]

    step = []
    for i, (row, c) in enumerate(zip(method.a, method.c, strict=True)):
        step += [f"t = now + {c!r} * h", *advance("y", row), *rates.lines]
        step += [f"k{i}_{n} = {rates.results[n]}" for n in size]
    step += [*advance("x", method.b), f"keep({state})"]
    return [f"{state} = start", *weights, "for now in times:", *indent(step), f"return {state}"]
