"""What a reader should know of a run: a negative compartment, a deep trough, or too long a step."""

import numpy as np

from epilib.running import lsoda
from epilib.running.trajectories import NOISE, RTOL, Trajectory, solved


def cautions(run: Trajectory) -> list[str]:
    if run.doubt.endswith(NOISE):
        return [run.doubt]
    columns = range(len(run.scenario.model.compartments))
    found = [run.doubt, *(_negative(run, k) for k in columns), *(_trough(run, k) for k in columns)]
    return [warning for warning in (*found, _inaccuracy(run)) if warning]


def _negative(run: Trajectory, column: int) -> str:
    name, y = run.scenario.model.compartments[column], run.path[:, column]
    noise = 1e3 * run.solution.problem.floor[column] if run.solution else 0
    below = y < -1e-9 * abs(y).max() - noise
    if not below.any():
        return ""
    k = np.flatnonzero(np.append(True, y[: below.argmax()] >= 0))[-1]  # the first step below zero
    when = run.steps[k]
    if run.solution and k:  # its steps may be long, so find the crossing within this one
        t = np.linspace(run.steps[k - 1], when, 1001)
        finer = lsoda.integrate(run.solution.problem, t).y[:, column]
        when = np.interp(0, -finer, t) if len(finer) == len(t) else when
    return f"{name} turns negative at t = {when:.4g}, and falls as low as {y.min():.3g}"


def _trough(run: Trajectory, column: int) -> str:
    name, infected = run.scenario.model.compartments[column], run.scenario.model.infected
    if run.doubt or (infected and name not in infected):
        return ""
    if run.solution and run.solution.sunk(1e3)[:, column].any():
        return ""  # it died out, and what is left is noise that cannot grow
    if any(name in event.changes for event in run.scenario.events):
        return ""  # it may have been emptied, or brought back, on purpose
    y, floor = run.path[:, column], lsoda.DEEP_FLOOR if run.solution else 0.0
    earlier, later = np.maximum.accumulate(y), np.maximum.accumulate(y[::-1])[::-1]
    between = (y > floor) & (y < 1e-12 * earlier) & (y < 1e-3 * later)
    if not between.any():
        return ""
    k = np.where(between, y, np.inf).argmin()
    return (
        f"{name} falls to {y[k]:.1e} near t = {run.steps[k]:.4g} and then grows again. "
        "This run follows it, but at a solver's usual tolerance the later wave is numerical noise, "
        "and in a real population the infection would have died out"
    )


def _inaccuracy(run: Trajectory) -> str:
    if run.solution and run.solution.problem.rtol > RTOL and not run.doubt:
        return "rounding in the rates limits this run to about four digits of its largest compartment"
    if run.solution or run.doubt:
        return ""
    some = slice(None, None, 1 + len(run.steps) // 20_000)
    reference = solved(run.scenario, run.steps[some])
    if reference.doubt:
        return ""
    apart = abs(run.path[some] - reference.y) > 0.1 * abs(reference.path).max(axis=0) + lsoda.DEEP_FLOOR
    if not apart.any():
        return ""
    k, column = np.argwhere(apart)[0]
    return (
        f"{run.scenario.model.compartments[column]} differs from the adaptive run by over 10% at t = "
        f"{reference.t[k]:.4g}: the step may be too long"
    )
