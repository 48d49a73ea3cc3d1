"""One pass of SciPy's LSODA, which switches to implicit steps when a model is stiff.

It solves one set of values, or many side by side as one banded system. The error is controlled
in the maximum norm, so each set is as accurate as it would be alone.
"""

import math
import warnings
from array import array
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from epilib.core.model import Model, Scenario
from epilib.core.phases import unswitched
from epilib.errors import Undecided
from epilib.running import forcing
from epilib.running.codegen import Values, program
from epilib.running.methods import Array
from epilib.running.schedule import Phase, changes, follow, just_before, span

FLOOR = 1e-24  # the absolute tolerance, as a share of a compartment's initial value
DEEP_FLOOR = 1e-290  # once a compartment nears FLOOR: in effect the error control is purely relative
LARGE = 25  # compartments, beyond which a Jacobian is quicker to find on arrays
MOST_STEPS = 1_000_000
CRAWL_STEPS = 50_000  # after each so many, the progress is checked
MOST_VALUES = 20_000_000

BLEW_UP = "its values grow without bound"
UNDEFINED = "a rate cannot be evaluated (a division by zero, or the log or root of a negative number)"
STALLED = "the solver cannot keep its accuracy within its limit of steps"


class _Stop(Exception):
    """Ends a run from inside the rates, with one of the three reasons above."""


@dataclass(frozen=True)
class Problem:
    """What to solve. For many sets, `start` has a row for each and `values` may hold arrays."""

    scenario: Scenario
    values: Values
    start: Array
    floor: Array
    rtol: float
    deep: tuple[float, Any] = (math.inf, False)  # from when, and for which compartments
    most: int = MOST_STEPS


@dataclass(frozen=True)
class Solution:
    """The states `y` at the times asked for, and the `path` through each of the solver's own `steps`.

    At a change, the path holds the state after it, and at the float before, the state before it.
    """

    problem: Problem
    y: Array
    steps: Array
    path: Array
    phases: list[Phase]
    failure: str

    def sunk(self, margin: float) -> NDArray[np.bool_]:
        """Where on the path a compartment has fallen to within a factor `margin` of its tolerance."""
        floor = np.where(self.problem.deep[1], DEEP_FLOOR, self.problem.floor)
        above = abs(self.path) > margin * floor
        filled = np.maximum.accumulate(above)
        for k in np.flatnonzero(np.isin(self.steps, changes(self.phases))):
            emptied = above[k - 1] & (self.path[k] == 0)  # by an event, so that the 0 is exact
            if emptied.any():
                filled[k:] = np.where(emptied, np.maximum.accumulate(above[k:]), filled[k:])
        return filled & ~above


def integrate(problem: Problem, times: Array) -> Solution:
    """Run LSODA from each stop to the next, once."""
    from scipy.integrate import ODEintWarning  # slow to import

    solver, failure = _Solver(problem, times), ""
    try:
        with warnings.catch_warnings(), np.errstate(all="ignore"):
            warnings.simplefilter("ignore", ODEintWarning)  # its report is read instead
            solver.enter(*follow(problem.scenario, problem.values, problem.start, solver.cross))
    except ODEintWarning:  # where warnings are errors
        failure = STALLED
    except (_Stop, Undecided) as stop:
        failure = str(stop)
    except (ArithmeticError, ValueError):
        failure = UNDEFINED
    t, y = solver.accepted()
    if solver.clipped and (negative := (y < -1e-9 * abs(y).max(axis=0)).any(axis=1))[1:].any():
        t, y, failure = t[: max(negative.argmax(), 1)], y[: max(negative.argmax(), 1)], UNDEFINED
    if failure and _exploding(t, y):
        failure = BLEW_UP
    shape = -1, *problem.start.shape
    found = np.concatenate(solver.found).reshape(shape)
    return Solution(problem, found, t, y.reshape(shape), solver.phases, failure)


class _Solver:
    """LSODA on a flat state. SciPy's fast driver does not tell its steps, so we note them from its calls."""

    def __init__(self, problem: Problem, times: Array) -> None:
        self.problem, self.size, self.many = problem, problem.start.shape[-1], problem.start.ndim > 1
        self.model = unswitched(problem.scenario.model)
        self.first, self.last = span(problem.scenario)
        self.steps, self.path = array("d", [self.first]), bytearray(problem.start.tobytes())
        self.times, self.found = times, [np.empty((0, problem.start.size))]
        self.phases: list[Phase] = []
        self.most = min(problem.most, MOST_VALUES // problem.start.size)
        self.clipped = False

    def enter(self, phase: Phase, state: Array) -> None:
        """Record the state with which a phase begins."""
        self.phases.append(phase)
        self.note(phase.origin, state)
        self.found.append(np.tile(state.ravel(), (int(np.sum(self.times == phase.origin)), 1)))

    def cross(self, phase: Phase, state: Array) -> Array:
        """Solve through one phase, and return the state just before its end."""
        self.enter(phase, state)
        self._f = program(self.model).function(phase.values, arrays=self.many)
        stops = forcing.stops(forcing.in_rates(self.model), phase.values, phase.origin, phase.end)
        if phase.origin < self.problem.deep[0] < phase.end:
            stops = np.union1d(stops, self.problem.deep[0])
        times, flat = self.times[: np.searchsorted(self.times, phase.end)], state.ravel()
        for origin, end in pairwise(stops.tolist()):
            wanted = times[slice(*np.searchsorted(times, [origin, end], "right"))]
            y = self.advance(flat, np.concatenate([[origin], wanted, [end]]))
            self.found.append(y[1:-1])
            flat = y[-1]
        if phase.end < self.last or self.problem.scenario.events:
            self.note(just_before(phase.end), flat)
        return flat.reshape(state.shape)

    def advance(self, state: Array, t: Array) -> Array:
        """The states at the times `t`, which run from one stop to the next."""
        from scipy.integrate import odeint

        problem, origin, end = self.problem, float(t[0]), float(t[-1])
        rates, total = (self._of_many, np.add.reduce) if self.many else (self._of_one, sum)
        latest = max(abs(self.first), abs(self.last))
        if end - origin <= 2 * forcing.RESOLUTION * latest:  # a jump in the rates, or a pole
            jump = (end - origin) * abs(np.array(rates(origin, state)))
            if not jump.max() <= 1e-3 * max(abs(state).max(), problem.floor.max() / FLOOR):
                raise _Stop(UNDEFINED)
            return np.tile(state, (len(t), 1))
        atol = np.where(problem.deep[1] & (origin >= problem.deep[0]), DEEP_FLOOR, problem.floor).ravel()
        if self.model.varies_with_time:  # a steep pulse is known no better than time itself
            blur = 2e-17 * abs(end) * abs(np.subtract(rates(end, state), rates(origin, state)))
            atol = atol + np.where(blur > problem.rtol * abs(state), blur, 0)
        last, repeats, note = origin, 0, self.note

        def noted(y: Array, elapsed: float) -> Any:
            nonlocal last, repeats
            now = origin + elapsed
            if now != last:
                last, repeats = now, 0
                note(now, y)
            elif (repeats := repeats + 1) > 5000:
                raise _Stop(STALLED)
            slopes = rates(now, y)
            if not abs(total(slopes)) < 1e305:
                raise _Stop(UNDEFINED)
            return slopes

        options: dict[str, Any] = {"rtol": problem.rtol, "atol": atol, "mxstep": MOST_STEPS}
        if self.many:
            options |= {"ml": self.size - 1, "mu": self.size - 1}
        else:
            options["Dfun"] = lambda y, elapsed: self._jacobian(origin + elapsed, y, 1e-8 * abs(y) + atol)
        y, report = odeint(noted, state, t - origin, tcrit=[end - origin], full_output=True, **options)
        if report["message"] != "Integration successful.":
            raise _Stop(STALLED)
        return y

    def note(self, t: float, y: Array) -> None:
        self.steps.append(t)
        self.path += y.tobytes()
        if (count := len(self.steps)) % 100:
            return
        if count > self.most or (count % CRAWL_STEPS == 0 and self._crawling(t)):
            raise _Stop(STALLED)

    def _crawling(self, t: float) -> bool:
        """Whether the latest steps covered under half of the time so far, and under 1% of the run."""
        covered = t - self.steps[-CRAWL_STEPS]
        return covered < min((t - self.first) / 2, (self.last - self.first) / 100)

    def accepted(self) -> tuple[Array, Array]:
        """The steps, without those that the solver rejected by going back in time."""
        t, y = np.array(self.steps), np.frombuffer(self.path).reshape(len(self.steps), -1)
        kept = np.append(t[:-1] < np.minimum.accumulate(t[::-1])[::-1][1:], True)
        kept[-1] = np.isfinite(y[-1]).all()
        kept[0] |= not kept.any()
        return t[kept], y[kept]

    def _of_one(self, t: float, y: Array) -> Any:
        try:
            return self._f(t, y.tolist())
        except ValueError:  # perhaps the root of a value that is negative only in a trial step
            self.clipped = True
            return self._f(t, np.maximum(y, 0).tolist())

    def _jacobian(self, t: float, y: Array, nudge: Array) -> Array:
        """By differences. LSODA's own overflow once a compartment has died out to the smallest floats."""
        states = y + np.eye(self.size + 1, self.size) * nudge  # the last is y itself
        f = (
            rates_at(self.model, self.phases[-1].values, t, states)
            if self.size > LARGE
            else np.array([self._of_one(t, x) for x in states])
        )
        return (f[:-1] - f[-1]).T / nudge

    def _of_many(self, t: float, y: Array) -> Array:
        slopes = np.empty(self.problem.start.shape)
        for i, slope in enumerate(self._f(np.float64(t), y.reshape(slopes.shape).T.copy())):
            slopes[:, i] = slope
        return slopes.ravel()


def rates_at(model: Model, values: Values, t: Any, y: Array) -> Array:
    """The rates at states of any shape whose last axis is the compartment."""
    rates = program(model).evaluate(values, t, np.moveaxis(y, -1, 0))
    return np.stack(np.broadcast_arrays(*rates, y[..., 0])[:-1], -1)


def _exploding(t: Array, y: Array) -> bool:
    """Whether a path that broke off was near overflow, or had just grown a hundredfold in no time."""
    size = abs(y).max(axis=1)
    return (
        size[-1] > 1e100 * max(size[0], 1) or size[-1] > 100 * size[t <= t[-1] - 1e-6 * (t[-1] - t[0])].max()
    )
