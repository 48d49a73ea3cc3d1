"""The adaptive reference: its choice of tolerances, its true peaks, and what it lost below them."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
from numpy.typing import NDArray

from epilib.core.model import Scenario
from epilib.core.phases import unswitched
from epilib.running import lsoda
from epilib.running.codegen import Values
from epilib.running.lsoda import Problem, Solution, integrate, rates_at
from epilib.running.methods import Array
from epilib.running.schedule import changes, in_force, just_before

COARSER = (0, 1e-14), (1e-8, 1e-10)  # relative and absolute tolerances for rates that are noisy with rounding
ZOOMS = 4  # each narrows the search for a peak 500-fold


def scale(start: Array) -> Array:
    """The initial values, in which a compartment that starts empty takes that of the smallest other."""
    smallest = np.where(start == 0, np.inf, abs(start)).min(axis=-1, keepdims=True)
    return np.where(start == 0, np.where(smallest < np.inf, smallest, 1), abs(start))


def pose(scenario: Scenario, values: Values, start: Array, rtol: float) -> Problem:
    return Problem(scenario, values, start, np.maximum(lsoda.FLOOR * scale(start), lsoda.DEEP_FLOOR), rtol)


def solve(problem: Problem, times: Array) -> Solution:
    """Solve with the tightest absolute tolerance that is both needed and possible."""
    solution = integrate(problem, times)
    if problem.start.ndim > 1:
        return solution
    if solution.failure == lsoda.STALLED:
        size = np.full(len(problem.start), max(abs(solution.path).max(), problem.floor.max() / lsoda.FLOOR))
        for rtol, floor in COARSER:
            solution = integrate(replace(problem, rtol=max(rtol, problem.rtol), floor=floor * size), times)
            if solution.failure != lsoda.STALLED:
                break
        return solution
    sunk, most = solution.sunk(1e11), 2 * lsoda.MOST_STEPS // len(problem.start)
    if not sunk.any() or len(solution.steps) > most:
        return solution
    since = solution.steps[sunk.any(axis=1).argmax() - 1]
    deeper = integrate(replace(problem, deep=(since, sunk.any(axis=0)), most=most), times)
    return solution if deeper.failure == lsoda.STALLED else deeper


def lost(solution: Solution) -> NDArray[np.bool_]:
    """The compartments that sank to the tolerance and could then grow again, from what is only noise."""
    sunk, problem = solution.sunk(1e7), solution.problem
    found = np.zeros(problem.start.shape, bool)
    rows = np.flatnonzero(sunk.reshape(len(sunk), -1).any(axis=1))
    which = np.flatnonzero(sunk.reshape(-1, sunk.shape[-1]).any(axis=0))
    if not len(rows) or solution.failure not in ("", lsoda.BLEW_UP):  # noise may blow up as it grows
        return found
    nudges = np.eye(sunk.shape[-1])[which].reshape(len(which), *[1] * (found.ndim - 1), -1)
    nudge = 1e-9 * abs(solution.path).max(axis=(0, -1))[..., None]
    model, duration = unswitched(problem.scenario.model), solution.steps[-1] - solution.steps[0]
    for k in np.unique(rows[np.linspace(0, len(rows) - 1, 48).astype(int)]):
        t, y, low = solution.steps[k], solution.path[k], sunk[k][..., which]
        rates = partial(rates_at, model, solution.phases[in_force(solution.phases, t)].values, t)
        slopes = (rates(y + nudge * nudges) - rates(y)) / (nudge + lsoda.DEEP_FLOOR)
        block = np.nan_to_num(np.moveaxis(slopes[..., which], 0, -1)) * low[..., None] * low[..., None, :]
        # With no negative entry off its diagonal, J grows slower than r if (r - J) x = 1 has x > 0.
        unit = np.eye(len(which))
        matrix = unit * math.log(2) / duration - np.where(unit, block, np.maximum(block, 0))
        found[..., which] |= np.linalg.solve(matrix, np.ones(len(which))) <= 0
    return found


def _states(t: Array, y: Array) -> Array:
    return y.reshape(len(t), -1)


def peaks(solution: Solution, measure: Callable[[Array, Array], Array] = _states) -> tuple[Array, Array]:
    """The time and height of each maximum: solve again, finely, around every step that may hold it.

    `measure` gives the quantities, a column for each, from times and states.
    """
    path, days = measure(solution.steps, solution.path), changes(solution.phases)
    padded, top = np.pad(path, ((1, 1), (0, 0)), mode="edge"), path.max(axis=0)
    high = (path >= padded[:-2]) & (path >= padded[2:]) & (path >= top - 0.05 * abs(top))
    high = (high & (path > np.minimum(padded[:-2], padded[2:]))).any(axis=1)
    cells = np.flatnonzero(high[:-1] | high[1:])
    pieces = np.clip(lsoda.MOST_VALUES // 8 // (1 + len(cells) * path.shape[1]), 4, 128)
    t = np.linspace(solution.steps[cells], solution.steps[cells + 1], pieces + 1)
    corners = [*solution.steps[[0, -1]], *days, *map(just_before, days)]
    t = np.union1d(t, corners)
    again = integrate(solution.problem, t)
    t, y = (solution.steps, path) if again.failure else (t, measure(t, again.y))
    return _summit(t, y, corners)


def sharp_peak(
    solution: Solution, measure: Callable[[Array, Array], Array], near: float
) -> tuple[float, float]:
    """The time and height of a maximum that may be a corner, as that of min(I, R) is: close in on it."""
    k = np.searchsorted(solution.steps, near)
    low, high = solution.steps[np.clip([k - 2, k + 1], 0, len(solution.steps) - 1)]
    for _ in range(ZOOMS):
        t = np.union1d(np.linspace(low, high, 1001), near)
        heights = measure(t, integrate(solution.problem, t).y)[:, 0]
        best = heights.argmax()
        near, (low, high) = t[best], t[np.clip([best - 1, best + 1], 0, len(t) - 1)]
    return float(near), float(heights[best])


def _summit(t: Array, y: Array, corners: list[float]) -> tuple[Array, Array]:
    """The top of the parabola through the highest point of each column and its neighbours, if smooth."""
    columns, k = np.arange(y.shape[1]), y.argmax(axis=0)
    for end in -1, 0:  # on a plateau the highest point is noise, so prefer an end of the run
        k = np.where(y[end] >= y[k, columns] - 1e-11 * abs(y[end]), end % len(t), k)
    before, after, top = np.maximum(k - 1, 0), np.minimum(k + 1, len(t) - 1), y[k, columns]
    left, right = t[k] - t[before], t[after] - t[k]
    with np.errstate(all="ignore"):
        rise, fall = (top - y[before, columns]) / left, (top - y[after, columns]) / right
        bend = (rise + fall) / (left + right)
        shift = (rise / bend - left) / 2
        even = (left < 20 * right) & (right < 20 * left) & (bend > 0) & ~np.isin(t[k], corners)
        return t[k] + np.where(even, shift, 0), top + np.where(even, bend * shift**2, 0)
