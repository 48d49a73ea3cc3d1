"""The path of one scenario by one method, and whether it can be trusted as a number."""

from array import array
from collections.abc import Callable
from dataclasses import dataclass
from itertools import compress
from typing import Any

import numpy as np

from epilib.core.model import Scenario
from epilib.core.phases import unswitched
from epilib.errors import InputError, Undecided
from epilib.running import adaptive, lsoda
from epilib.running.codegen import Values, numbers, program
from epilib.running.methods import Array, Tableau, grid_between, march
from epilib.running.schedule import Phase, follow, just_before

RTOL = 1e-12
UNSTABLE = 10  # a fixed-step run has blown up once it is this many times the size of the reference
NOISE = "falls below the solver's tolerance and can then grow again, so any later wave is numerical noise"


@dataclass(frozen=True, eq=False)
class Trajectory:
    scenario: Scenario
    t: Array  # the times asked for
    y: Array
    steps: Array  # every step of the method, and the float before each change of the state
    path: Array
    phases: list[Phase]
    doubt: str  # why it must not be judged as a number
    blew_up: float | None  # when
    solution: lsoda.Solution | None = None  # if it is adaptive
    tableau: Tableau | None = None  # if it is not

    def trust(self) -> None:
        if self.doubt:
            raise Undecided(self.doubt)


def solved(scenario: Scenario, t: Array) -> Trajectory:
    """By the adaptive method."""
    values, start, _ = numbers(scenario)
    solution = adaptive.solve(adaptive.pose(scenario, values, np.array(start), RTOL), t)
    steps, path = solution.steps, solution.path
    t, y = (steps, path) if solution.failure else (t, solution.y)
    doubt, blew_up = _ending(solution.failure, steps[-1])
    if (lost := adaptive.lost(solution)).any():
        names = ", ".join(str(x) for x in compress(scenario.model.compartments, lost))
        doubt, blew_up = f"{names} {NOISE}", None
    phases = solution.phases or [Phase(steps[0], steps[0], values)]
    return Trajectory(scenario, t, y, steps, path, phases, doubt, blew_up, solution)


def stepped(scenario: Scenario, times: Array | None, tableau: Tableau) -> Trajectory:
    """At the scenario's fixed step."""
    values, start, until = numbers(scenario)
    if scenario.step is None:
        raise InputError("a tableau needs a step: give the scenario one", "step")
    scenario.replace(method="euler")  # checks the limit on steps
    steps, path, phases, reason = walk(scenario, values, np.array(start), tableau)
    failure, blew_up = _ending(reason, steps[-1])
    if reason or suspect(path[0], path.min(axis=0), path.max(axis=0)):
        reference = solved(scenario, steps[:1])
        beyond = unstable(path, abs(reference.path).max(axis=0))
        if reference.blew_up is not None:
            failure, blew_up = reference.doubt, reference.blew_up
        elif reference.steps[-1] == until and (beyond.any() or blew_up is not None):
            blew_up = float(steps[beyond.argmax() if beyond.any() else -1])
            failure = (
                f"the run blew up at t = {blew_up:.4g}: the method is unstable at a step of "
                f"{float(scenario.step):g}, while the adaptive solver is not"
            )
    if times is None:
        rows = ~np.isin(steps, [just_before(phase.origin) for phase in phases])
        t, y = steps[rows], path[rows]
    else:
        t = times[times <= steps[-1]]
        y = between(t, steps, path)
    return Trajectory(scenario, t, y, steps, path, phases, failure, blew_up, tableau=tableau)


def between(t: Array, steps: Array, path: Array) -> Array:
    """The states at any times, by straight lines between the steps."""
    return np.column_stack([np.interp(t, steps, column) for column in path.T])


def step_across(
    scenario: Scenario, phase: Phase, state: Array, tableau: Tableau, keep: Callable[..., Any]
) -> Array:
    """The state at the end of a phase. A step that would pass over a change is cut in two there."""
    assert scenario.step is not None
    rates = program(unswitched(scenario.model))
    start = state.tolist() if state.ndim == 1 else list(state.T.copy())
    keep(start)
    last = march(rates, phase.values, start, _grid(scenario, phase), float(scenario.step), tableau, keep)
    return np.array(last).T


def walk(
    scenario: Scenario, values: Values, start: Array, tableau: Tableau
) -> tuple[Array, Array, list[Phase], str]:
    """The steps, the state at each, the phases, and why the run broke off if it did."""
    kept, grids, phases, reason = array("d"), [], [], ""

    def cross(phase: Phase, state: Array) -> Array:
        phases.append(phase)
        grids.append(np.append(_grid(scenario, phase)[:-1], just_before(phase.end)))
        return step_across(scenario, phase, state, tableau, kept.fromlist)

    try:
        last, state = follow(scenario, values, start, cross)
        if last.values is phases[-1].values:  # no event at the very end
            grids[-1][-1] = last.end
        else:
            grids.append(np.array([last.end]))
            kept.fromlist(state.tolist())
        phases.append(last)
    except Undecided as error:
        reason = str(error)
    except (ArithmeticError, ValueError) as error:
        reason = lsoda.BLEW_UP if isinstance(error, OverflowError) else lsoda.UNDEFINED
    if not phases:
        first = float(scenario.start)
        return np.array([first]), start[None], [Phase(first, first, values)], reason
    path = np.frombuffer(kept).reshape(-1, len(start))
    if not np.isfinite(path[-1]).all():
        path, reason = path[: max(1, np.isfinite(path).all(axis=1).argmin())], lsoda.BLEW_UP
    return np.concatenate(grids)[: len(path)], path, phases, reason


def suspect(start: Array, lowest: Array, highest: Array) -> np.ndarray:
    """Whether a fixed-step run left the range within which it is surely stable."""
    total = abs(start).sum(axis=-1, keepdims=True)
    return ~((lowest >= -1e-9 * total) & (highest <= UNSTABLE * total)).all(axis=-1)


def unstable(y: Array, size: Array) -> np.ndarray:
    """Whether a state is far beyond `size`, the largest magnitudes in the reference run."""
    largest = size.max(axis=-1, keepdims=True)
    return ~((abs(y) <= UNSTABLE * largest) & (y >= -UNSTABLE * size - 1e-9 * largest)).all(axis=-1)


def _grid(scenario: Scenario, phase: Phase) -> Array:
    assert scenario.step is not None
    return grid_between(phase.origin, phase.end, float(scenario.start), float(scenario.step))


def _ending(reason: str, when: float) -> tuple[str, float | None]:
    if reason == lsoda.BLEW_UP:
        return f"the run blew up at t = {when:.4g}: {reason}", float(when)
    return f"the run stopped at t = {when:.4g}: {reason}" if reason else "", None
