"""The reference solver: SciPy's LSODA, which switches to implicit steps when a model is stiff.

It solves one set of values, or many side by side as one banded system. The error is controlled
in the maximum norm, so each set is as accurate as it would be alone.
"""

import math
import warnings
from array import array
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from epilib import forcing
from epilib.codegen import program
from epilib.methods import Array
from epilib.model import Model

FLOOR = 1e-24  # the absolute tolerance, as a share of a compartment's initial value
COARSE_FLOOR = 1e-14  # as a share of the largest one, where rounding in the rates defeats FLOOR
DEEP_FLOOR = 1e-290  # once a compartment nears FLOOR: in effect the error control is purely relative
MOST_CALLS = 2_000_000
MOST_VALUES = 20_000_000

BLEW_UP = "its values grow without bound"
UNDEFINED = "a rate cannot be evaluated (a division by zero, or the log or root of a negative number)"
STALLED = "the solver cannot keep its accuracy within its limit of steps"


class _Stop(Exception):
    """Ends a run from inside the rates, with one of the three reasons above."""


@dataclass(frozen=True)
class Problem:
    """What to solve. For many sets, `start` has a row for each and `values` may hold arrays."""

    model: Model
    values: list[Any]
    start: Array
    stops: Array
    floor: Array
    rtol: float
    deep: tuple[float, Any] = (math.inf, False)  # from when, and for which compartments
    calls: int = MOST_CALLS

    def rates(self, t: Any, y: Array) -> Array:
        """The rates at states of any shape whose last axis is the compartment."""
        with np.errstate(all="ignore"):
            f = program(self.model).function(list(map(np.asarray, self.values)), arrays=True)
            return np.stack(np.broadcast_arrays(*f(np.asarray(t), np.moveaxis(y, -1, 0)), y[..., 0])[:-1], -1)


@dataclass(frozen=True)
class Solution:
    """The states `y` at the times asked for, and the `path` through each of the solver's own `steps`."""

    problem: Problem
    y: Array
    steps: Array
    path: Array
    failure: str

    def sunk(self, margin: float) -> NDArray[np.bool_]:
        """Where on the path a compartment has fallen to within a factor `margin` of its tolerance."""
        floor = np.where(self.problem.deep[1], DEEP_FLOOR, self.problem.floor)
        above = abs(self.path) > margin * floor
        return np.maximum.accumulate(above) & ~above

    @cached_property
    def lost(self) -> NDArray[np.bool_]:
        """The compartments that sank to the tolerance and could then grow again, from what is only noise."""
        sunk, problem = self.sunk(1e7), self.problem
        lost = np.zeros(problem.start.shape, bool)
        rows = np.flatnonzero(sunk.reshape(len(sunk), -1).any(axis=1))
        which = np.flatnonzero(sunk.reshape(-1, sunk.shape[-1]).any(axis=0))
        if not len(rows):
            return lost
        nudges = np.eye(sunk.shape[-1])[which].reshape(len(which), *[1] * (lost.ndim - 1), -1)
        nudge = 1e-9 * abs(self.path).max(axis=(0, -1))[..., None]
        for k in np.unique(rows[np.linspace(0, len(rows) - 1, 48).astype(int)]):
            t, y, low = self.steps[k], self.path[k], sunk[k][..., which]
            slopes = (problem.rates(t, y + nudge * nudges) - problem.rates(t, y)) / (nudge + DEEP_FLOOR)
            block = np.nan_to_num(np.moveaxis(slopes[..., which], 0, -1)) * low[..., None] * low[..., None, :]
            # With no negative entry off its diagonal, J grows slower than r if (r - J) x = 1 has x > 0.
            unit = np.eye(len(which))
            matrix = unit * math.log(2) / self.steps[-1] - np.where(unit, block, np.maximum(block, 0))
            lost[..., which] |= np.linalg.solve(matrix, np.ones(len(which))) <= 0
        return lost

    @cached_property
    def peaks(self) -> tuple[Array, Array]:
        """The time and height of each maximum: solve again, finely, around every step that may hold it."""
        path = self.path.reshape(len(self.steps), -1)
        padded, top = np.pad(path, ((1, 1), (0, 0)), mode="edge"), path.max(axis=0)
        high = (path >= padded[:-2]) & (path >= padded[2:]) & (path >= top - 0.05 * abs(top))
        high = (high & (path > np.minimum(padded[:-2], padded[2:]))).any(axis=1)
        cells = np.flatnonzero(high[:-1] | high[1:])
        pieces = np.clip(MOST_VALUES // 8 // (1 + len(cells) * path.shape[1]), 4, 128)
        t = np.linspace(self.steps[cells], self.steps[cells + 1], pieces + 1)
        t = np.union1d(t, self.steps[[0, -1]])
        again = integrate(self.problem, t)
        t, y = (self.steps, path) if again.failure else (t, again.y.reshape(len(t), -1))
        when, height = _summit(t, y)
        return when.reshape(self.problem.start.shape), height.reshape(self.problem.start.shape)


def _summit(t: Array, y: Array) -> tuple[Array, Array]:
    """The top of the parabola through the highest point of each column and its neighbours."""
    columns, k = np.arange(y.shape[1]), y.argmax(axis=0)
    for end in -1, 0:  # on a plateau the highest point is noise, so prefer an end of the run
        k = np.where(y[end] >= y[k, columns] - 1e-11 * abs(y[end]), end % len(t), k)
    before, after, top = np.maximum(k - 1, 0), np.minimum(k + 1, len(t) - 1), y[k, columns]
    left, right = t[k] - t[before], t[after] - t[k]
    with np.errstate(all="ignore"):
        rise, fall = (top - y[before, columns]) / left, (top - y[after, columns]) / right
        bend = (rise + fall) / (left + right)
        shift = (rise / bend - left) / 2
        even = (left < 20 * right) & (right < 20 * left) & (bend > 0)
        return t[k] + np.where(even, shift, 0), top + np.where(even, bend * shift**2, 0)


def pose(model: Model, values: list[Any], start: Array, stops: Array, rtol: float) -> Problem:
    """Choose the tolerances. A compartment that starts empty takes the scale of the smallest other."""
    smallest = np.where(start == 0, np.inf, abs(start)).min(axis=-1, keepdims=True)
    scale = np.where(start == 0, np.where(smallest < np.inf, smallest, 1), abs(start))
    return Problem(model, values, start, stops, np.maximum(FLOOR * scale, DEEP_FLOOR), rtol)


def solve(problem: Problem, times: Array) -> Solution:
    """Solve with the tightest absolute tolerance that is both needed and possible."""
    solution = integrate(problem, times)
    if problem.start.ndim > 1:
        return solution
    if solution.failure == STALLED:
        scale = max(abs(solution.path).max(), problem.floor.max() / FLOOR)
        return integrate(replace(problem, floor=np.full(len(problem.start), COARSE_FLOOR * scale)), times)
    sunk = solution.sunk(1e11)
    if not sunk.any():
        return solution
    since = solution.steps[sunk.any(axis=1).argmax() - 1]
    calls = MOST_CALLS * 2 // max(len(problem.start), 4)
    stops = np.union1d(problem.stops, since)
    deeper = integrate(replace(problem, stops=stops, deep=(since, sunk.any(axis=0)), calls=calls), times)
    return solution if deeper.failure == STALLED else deeper


def integrate(problem: Problem, times: Array) -> Solution:
    """Run LSODA from each stop to the next, noting its steps from the calls that it makes."""
    from scipy.integrate import ODEintWarning, odeint  # slow to import

    shape, state = problem.start.shape, problem.start.ravel()
    many, size = len(shape) > 1, shape[-1]
    steps, path = array("d", [0]), bytearray(state.tobytes())
    calls, repeats, origin, last = problem.calls, 0, 0.0, 0.0
    most_steps, most_repeats = MOST_VALUES // state.size, 1000 + 40 * size

    def one(t: float, y: Array) -> Any:
        try:
            return f(t, y.tolist())
        except ValueError:  # perhaps the root of a value that is negative only by rounding
            seen = abs(np.frombuffer(path).reshape(-1, size)[:: 1 + len(steps) // 50]).max(axis=0)
            return f(t, np.where(y > -1e-9 * seen, np.maximum(y, 0), y).tolist())

    def each(t: float, y: Array) -> Array:
        slopes = np.empty(shape)
        for i, slope in enumerate(f(np.float64(t), y.reshape(shape).T)):
            slopes[:, i] = slope
        return slopes.ravel()

    rates, total = (each, np.sum) if many else (one, sum)

    def noted(y: Array, elapsed: float) -> Any:
        nonlocal calls, repeats, last
        t = origin + elapsed
        calls, repeats = calls - 1, repeats + 1
        if t != last:
            last, repeats = t, 0
            steps.append(t)
            path.extend(y.data)
        if calls < 0 or repeats > most_repeats or len(steps) > most_steps:
            raise _Stop(STALLED)
        slopes = rates(t, y)
        if not abs(total(slopes)) < 1e305:
            raise _Stop(UNDEFINED)
        return slopes

    found, failure = [np.tile(state, (np.searchsorted(times, 0, "right"), 1))], ""
    band = {"ml": size - 1, "mu": size - 1} if many else {}
    try:
        with warnings.catch_warnings(), np.errstate(all="ignore"):
            warnings.simplefilter("error", ODEintWarning)
            f = program(problem.model).function(problem.values, arrays=many)
            for origin, end in pairwise(problem.stops.tolist()):
                wanted = times[slice(*np.searchsorted(times, [origin, end], "right"))]
                if end - origin <= 2 * forcing.RESOLUTION * problem.stops[-1]:
                    found.append(np.tile(state, (len(wanted), 1)))
                    continue
                deep = problem.deep[1] & (origin >= problem.deep[0])
                atol = np.where(deep, DEEP_FLOOR, problem.floor).ravel()
                if problem.model.varies_with_time:  # a steep pulse is known no better than time itself
                    blur = 2e-17 * end * abs(np.subtract(rates(end, state), rates(origin, state)))
                    atol = atol + np.where(blur > problem.rtol * abs(state), blur, 0)
                elapsed = np.concatenate([[origin], wanted, [end]]) - origin
                options = {"rtol": problem.rtol, "atol": atol, "tcrit": elapsed[-1:], "mxstep": MOST_CALLS}
                y = odeint(noted, state, elapsed, **options, **band)
                found.append(y[1:-1])
                state = y[-1]
            steps.append(problem.stops[-1])
            path.extend(state.data)
    except (_Stop, ODEintWarning, ArithmeticError, ValueError) as error:
        failure = (
            str(error) if isinstance(error, _Stop) else STALLED if isinstance(error, Warning) else UNDEFINED
        )
    t, y = np.array(steps), np.frombuffer(path).reshape(len(steps), -1)
    kept = np.append(t[:-1] < np.minimum.accumulate(t[::-1])[::-1][1:], True)  # the rest were rejected
    kept[1:] &= np.isfinite(y[1:]).all(axis=1)
    t, y = t[kept], y[kept]
    if failure and len(t) and _exploding(t, y):
        failure = BLEW_UP
    return Solution(problem, np.concatenate(found).reshape(-1, *shape), t, y.reshape(-1, *shape), failure)


def _exploding(t: Array, y: Array) -> bool:
    """Whether a path that broke off was near overflow, or had just grown a hundredfold in no time."""
    size = abs(y).max(axis=1)
    return size[-1] > 1e100 * max(size[0], 1) or size[-1] > 100 * size[t <= t[-1] * (1 - 1e-6)].max()
