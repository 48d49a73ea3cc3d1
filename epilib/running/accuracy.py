"""How far the states of a run may be from the true ones, found by running it again less carefully."""

from dataclasses import replace

import numpy as np

from epilib.running import lsoda
from epilib.running.codegen import numbers
from epilib.running.methods import Array
from epilib.running.trajectories import Trajectory, between, walk

EPSILON = float(np.finfo(float).eps)
LOOSER = 100  # the second adaptive run has this many times the tolerance
SAFETY = 10  # on the difference between the two runs
DRIFT = 1000  # tolerances that the errors of all steps may add up to, where the two runs happen to agree


def states_and_errors(run: Trajectory, t: Array) -> tuple[Array, Array]:
    """The states at the times `t`, and a bound on the error of each. It is infinite if there is none."""
    return _of_solver(run.solution, t) if run.solution else _of_rounding(run, t)


def _of_solver(solution: lsoda.Solution, t: Array) -> tuple[Array, Array]:
    problem = solution.problem
    y = lsoda.integrate(problem, t).y
    rough = lsoda.integrate(replace(problem, rtol=LOOSER * problem.rtol), t)
    if rough.failure:
        return y, np.full(y.shape, np.inf)
    floor = np.where(problem.deep[1] & (t[:, None] >= problem.deep[0]), lsoda.DEEP_FLOOR, problem.floor)
    return y, SAFETY * abs(y - rough.y) + DRIFT * (problem.rtol * abs(y) + floor)


def _of_rounding(run: Trajectory, t: Array) -> tuple[Array, Array]:
    """Rounding alone, as the method is what is asked for. A nudged run shows how much it is amplified."""
    assert run.tableau
    values, start, _ = numbers(run.scenario)
    rounding = 4 * EPSILON * len(run.steps)
    nudge = 1 + rounding * np.cos(np.arange(len(start)))  # unequal, so that no symmetry hides it
    _, nudged, _, failure = walk(run.scenario, values, start * nudge, run.tableau)
    y = between(t, run.steps, run.path)
    if failure:
        return y, np.full(y.shape, np.inf)
    errors = between(t, run.steps, SAFETY * abs(run.path - nudged) + rounding * abs(run.path))
    after = np.searchsorted(run.steps, t).clip(1, len(run.steps) - 1)
    share = (t - run.steps[after - 1]) / (run.steps[after] - run.steps[after - 1])
    off_step = np.minimum(share, 1 - share)[:, None]  # the method itself gives no value between steps
    return y, errors + off_step * abs(run.path[after] - run.path[after - 1])
