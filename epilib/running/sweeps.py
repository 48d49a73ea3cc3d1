"""The end states of one scenario under many sets of values, computed side by side."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from epilib.core.model import Model, Scenario, in_own_symbols
from epilib.core.names import among
from epilib.core.phases import unswitched
from epilib.errors import InputError, Undecided
from epilib.running import adaptive
from epilib.running.codegen import Values, numbers, program
from epilib.running.methods import TABLEAUX, Array
from epilib.running.schedule import Phase, follow, has_plain_days, span, timing
from epilib.running.trajectories import step_across, suspect, unstable, walk

RTOL = 1e-9  # of LSODA
EXPLICIT_RTOL = 1e-8
EXPLICIT_STEPS = 500  # a set that needs more is left to LSODA
BATCH = 500  # sets solved together; fewer for a large model
FEW = 10  # sets that are quicker to step one by one than as arrays
TINY = 1e-80  # a state that begins a phase below this could underflow within it


@in_own_symbols
def sweep(scenario: Scenario, values: Mapping[str, ArrayLike], *, peaks: bool = False) -> dict[str, Array]:
    """The state at `until` for many sets of values at once, by the scenario's method.

    Args:
        scenario: It gives every value that is not swept.
        values: Arrays by parameter, or by compartment for its initial value. They are broadcast together.
        peaks: Whether to add a key such as `peak.I` for each compartment.

    Returns:
        An array for each compartment, by name. A set whose run blows up or cannot be finished gives NaN.
    """
    model = scenario.model
    names = [x.name for x in model.compartments]
    given = _arrays(values, [*names, *scenario.parameters, *map(str, model.parameters)])
    parameters, start, _ = numbers(scenario, given)
    shape = np.broadcast_shapes(*(column.shape for column in given.values()))
    table = np.array([np.broadcast_to(column, shape).ravel() for column in (*parameters.values(), *start)])
    results = np.full((2, table.shape[1], len(names)), np.nan)
    valid = np.isfinite(table).all(axis=0)
    inputs = _of_sets(dict(zip(parameters, table, strict=False)), valid)
    starts = table[-len(names) :, valid].T
    if scenario.method == "adaptive":
        results[:, valid] = _adaptive(scenario, inputs, starts, peaks)[:2]
    else:
        results[:, valid] = _fixed(scenario, inputs, starts)
    keys = names + [f"peak.{name}" for name in names if peaks]
    return {key: column.reshape(shape) for key, column in zip(keys, np.hstack(list(results)).T, strict=False)}


def _arrays(values: Mapping[str, ArrayLike], known: list[str]) -> dict[str, Any]:
    names = [among("parameter or compartment", name, known) for name in values]
    try:
        columns = np.broadcast_arrays(*(np.asarray(column, dtype=float) for column in values.values()))
    except (TypeError, ValueError):
        raise InputError("the values of a sweep must be numbers, in arrays of one length") from None
    return dict(zip(names, columns, strict=True))


def _of_sets(values: Values, sets: Any) -> Values:
    """The values of some of the sets; as floats, if `sets` is the number of one."""
    chosen = {name: x[sets] if np.ndim(x) else x for name, x in values.items()}
    return {name: x if np.ndim(x) else float(x) for name, x in chosen.items()}


def _groups(scenario: Scenario, values: Values, sets: np.ndarray) -> Iterator[tuple[Any, Values]]:
    """The sets that share the times at which they stop, and the values with those of the timing as floats."""
    shared = timing(scenario).intersection(values)
    columns = [values[name][sets] for name in shared]
    if timing(scenario).intersection(map(str, scenario.model.compartments)):
        columns = [sets]
    table = np.reshape(columns, (len(columns), len(sets)))
    labels = np.unique(table, axis=1, return_inverse=True)[1].ravel()
    for label in np.unique(labels):
        group = sets[labels == label]
        yield group, {**values, **{name: float(values[name][group[0]]) for name in shared}}


def _adaptive(scenario: Scenario, values: Values, start: Array, peaks: bool) -> Array:
    """The final states, the peaks and the largest magnitudes, each with a row for each set."""
    results, until = np.full((3, *start.shape), np.nan), np.array(span(scenario)[1:])

    def solve(sets: np.ndarray, given: Values) -> None:
        """Solve together what can be. Split a batch that fails, down to the sets that are at fault."""
        alone = len(sets) == 1
        rows = sets[0] if alone else sets
        solution = adaptive.solve(adaptive.pose(scenario, _of_sets(given, rows), start[rows], RTOL), until)
        if not solution.failure:
            results[0, rows], results[2, rows] = solution.y[-1], abs(solution.path).max(axis=0)
            results[1, rows] = adaptive.peaks(solution)[1].reshape(start[rows].shape) if peaks else np.nan
        again = sets if solution.failure else sets[np.atleast_1d(adaptive.lost(solution).any(axis=-1))]
        results[:, again] = np.nan
        parts = 5 if solution.failure and len(again) > 25 else len(again)
        del solution
        for part in np.array_split(again, parts) if parts and not alone else ():
            solve(part, given)

    if not peaks and has_plain_days(scenario.model):
        batch = max(1, 5000 // start.shape[1])
        for part in (slice(first, first + batch) for first in range(0, len(start), batch)):
            results[::2, part] = _quickly(scenario, _of_sets(values, part), start[part])
    batch = max(1, min(BATCH, 200_000 // start.shape[1] ** 2))
    for sets, given in _groups(scenario, values, np.flatnonzero(np.isnan(results[0]).any(axis=1))):
        for first in range(0, len(sets), batch):
            solve(sets[first : first + batch], given)
    return results


@np.errstate(all="ignore")
def _quickly(scenario: Scenario, values: Values, start: Array) -> Array:
    """The final states and the largest magnitudes by `_explicit`. Each set keeps its own days of change."""
    size = abs(start)

    def cross(phase: Phase, state: Array) -> Array:
        state = np.where((state != 0) & (abs(state) < TINY), np.nan, state)
        durations = np.broadcast_to(phase.end - phase.origin, len(state))
        final, largest = _explicit(unswitched(scenario.model), phase.values, state, durations)
        np.maximum(size, largest, out=size)
        return final

    final = follow(scenario, values, start, cross)[1]
    return np.array([np.where(np.isfinite(final), final, np.nan), size])


def _explicit(model: Model, values: Values, start: Array, durations: Array) -> Array:
    """The quick way: Dormand and Prince's method of order 8, in which each set takes its own steps.

    Gives the final states and the largest magnitudes, or NaN for a set that is stiff or fails.
    Once a compartment has filled, its error is held relative to itself, however low it falls.
    """
    from scipy.integrate import DOP853  # for its coefficients

    stages = [np.append(1, row[:i]) for i, row in enumerate(DOP853.A)]
    weights = np.array([[1, *DOP853.B], [0, *DOP853.E5[:-1]], [0, *DOP853.E3[:-1]]])
    results = np.full((2, *start.shape), np.nan)
    sets, left, h = np.arange(len(start)), durations, durations * 1e-4
    y, size, floor = start.T.copy(), abs(start.T.copy()), 1e-15 * adaptive.scale(start).T.copy()
    f = program(model).function(values, arrays=True)
    for count in range(EXPLICIT_STEPS):
        k = np.empty((1 + len(stages), *y.shape))  # y, and then h times each slope
        k[0], flat, h = y, k.reshape(len(k), -1), np.minimum(h, left)
        for i, row in enumerate(stages, start=1):
            for slope, place in zip(f(0, row.dot(flat[:i]).reshape(y.shape)), k[i], strict=True):
                np.multiply(slope, h, place)
        new, fifth, third = weights.dot(flat).reshape(3, *y.shape)
        allowed = EXPLICIT_RTOL * np.maximum(abs(y), abs(new)) + floor * (EXPLICIT_RTOL * size < floor)
        fifth, third = abs(fifth / allowed).max(axis=0), abs(third / allowed).max(axis=0)
        error = fifth**2 / (np.hypot(fifth, third / 10) + 1e-300)
        y, left = np.where(error <= 1, new, y), np.where(error <= 1, left - h, left)
        size = np.maximum(size, abs(y))
        h = h * np.fmin(np.fmax(0.8 * error ** (-1 / 8), 0.2), 6)
        results[:, sets[left == 0]] = y.T[left == 0], size.T[left == 0]
        going = (left > 0) & ((count < 50) | (h * 20 * EXPLICIT_STEPS > left))
        if not going.any():
            break
        if going.mean() < 0.9:
            state = sets, left, h, y, size, floor
            sets, left, h, y, size, floor = (x.compress(going, axis=-1) for x in state)
            values = _of_sets(values, going)
            f = program(model).function(values, arrays=True)
    return results


def _fixed(scenario: Scenario, values: Values, start: Array) -> Array:
    """The final states and the peaks. As in a single run, a suspect one is held against the reference."""
    final, lowest, highest = found = np.full((3, *start.shape), np.nan)
    for sets, given in _groups(scenario, values, np.arange(len(start))):
        for rows in sets if len(sets) < FEW else [sets]:
            found[:, rows] = _extremes(scenario, _of_sets(given, rows), start[rows])
    failed = ~np.isfinite(found).all(axis=(0, 2))
    check = suspect(start, lowest, highest) & ~failed
    size = _adaptive(scenario, _of_sets(values, check), start[check], peaks=False)[2]
    failed[check] = unstable(lowest[check], size) | unstable(highest[check], size)
    return np.where(failed[:, None], np.nan, [final, highest])


@np.errstate(all="ignore")
def _extremes(scenario: Scenario, values: Values, start: Array) -> Array:
    """The final, the lowest and the highest states at a fixed step, of one set or of many."""
    tableau, failed = TABLEAUX[scenario.method], np.full((3, *start.shape), np.nan)
    if start.ndim == 1:
        _, path, _, failure = walk(scenario, values, start, tableau)
        return failed if failure else np.array([path[-1], path.min(axis=0), path.max(axis=0)])
    now, lowest, highest = (np.full(start.T.shape, bound) for bound in (0.0, np.inf, -np.inf))

    def keep(state: Any) -> None:
        now[:] = state
        np.minimum(lowest, now, out=lowest)
        np.maximum(highest, now, out=highest)

    def cross(phase: Phase, state: Array) -> Array:
        return step_across(scenario, phase, state, tableau, keep)

    try:
        keep(follow(scenario, values, start, cross)[1].T)
    except (Undecided, ArithmeticError, ValueError):  # in what the sets share
        return failed
    return np.array([now.T, lowest.T, highest.T])
