"""Run a scenario by its own method, and read values, peaks and errors from the run."""

import csv
import io
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
import sympy as sp
from numpy.typing import ArrayLike

import epilib.show
from epilib.core.model import Scenario, T, exact, in_own_symbols
from epilib.core.names import among
from epilib.core.phases import SWITCHES
from epilib.errors import InputError, NotCheckable, Undecided
from epilib.running import adaptive, forcing, lsoda
from epilib.running.accuracy import EPSILON, states_and_errors
from epilib.running.cautions import cautions
from epilib.running.codegen import Program, numbers, real
from epilib.running.methods import TABLEAUX, Array, Tableau
from epilib.running.schedule import changes, in_force, just_before, span
from epilib.running.trajectories import Trajectory, between, solved, stepped

POINTS = 1001  # of an adaptive run, unless others are asked for
_CORNERED = sp.Min, sp.Max, sp.Abs, *SWITCHES

Name: TypeAlias = str | sp.Symbol


class Run:
    """The states `y` of a scenario, a row for each of the times `t`. `run["I"]` is one column.

    A name may be that of a compartment, a definition or a parameter. At the time of a change,
    the run holds the state just after it.
    """

    def __init__(self, trajectory: Trajectory) -> None:
        self.scenario, self.t, self.y = trajectory.scenario, trajectory.t, trajectory.y
        self.blew_up = trajectory.blew_up  # when, or None
        self._run = trajectory
        self._peaks: dict[sp.Symbol, tuple[float, float]] = {}  # the time and the height

    def __getitem__(self, name: Name) -> Array:
        return self._measure(self._symbol(name), self.t, self.y)

    def __repr__(self) -> str:
        return f"<Run of '{self.scenario.name}' by {self.scenario.method}, at {len(self.t):,} times>"

    @property
    def columns(self) -> dict[str, Array]:
        """The times and each compartment, by name, as `pandas.DataFrame` takes them."""
        return {"t": self.t} | {str(x): self[x] for x in self.scenario.model.compartments}

    def to_csv(self, path: str | Path | None = None) -> str | None:
        """Write the columns to a file, with every digit. Without a path, return the text."""
        text = io.StringIO()
        csv.writer(text, lineterminator="\n").writerows([self.columns, *np.c_[self.t, self.y].tolist()])
        if path is None:
            return text.getvalue()
        Path(path).write_text(text.getvalue(), encoding="utf-8")
        return None

    def plot(self, *names: Name, log: bool = False, ax: Any = None) -> Any:
        """Plot the named quantities, or else every compartment, against time. Returns matplotlib's axes."""
        return epilib.show.draw(self, names, log=log, ax=ax)

    @cached_property
    def final(self) -> dict[str, float]:
        """The state at `until`. What has died out beyond the reach of the solver is 0."""
        run = self._run
        run.trust()
        noise = run.solution.sunk(1e3)[-1] if run.solution else False
        names = map(str, self._run.scenario.model.compartments)
        return dict(zip(names, np.where(noise, 0.0, run.path[-1]).tolist(), strict=True))

    @cached_property
    def warnings(self) -> list[str]:
        return cautions(self._run)

    @cached_property
    def changes(self) -> list[float]:
        """The times after the start at which an event happens or a switch in time turns."""
        return changes(self._run.phases)

    def course(self, name: Name) -> Array:
        """The values at every step of the method and every time in `t`, in order, so as to miss no peak."""
        symbol, run = self._symbol(name), self._run
        t, rows = np.unique(np.concatenate([self.t, run.steps]), return_index=True)
        return self._measure(symbol, t, np.concatenate([self.y, run.path])[rows])

    def final_of(self, name: Name) -> float:
        """The value at `until`, with the parameters then in force."""
        return self.at(name, span(self.scenario)[1])

    def at(self, name: Name, time: float) -> float:
        """The value at a time, as accurate as the run. Between fixed steps it is interpolated linearly."""
        symbol, t, run = self._symbol(name), self._within(time), self._run
        run.trust()
        if t[0] == run.steps[-1]:
            y = np.array([list(self.final.values())])
        elif run.solution:
            y = lsoda.integrate(run.solution.problem, t).y
        else:
            y = between(t, run.steps, run.path)
        return float(self._finite(symbol, t, y)[0])

    def peak(self, name: Name) -> float:
        """The largest value: the true one if adaptive, else the largest at any step."""
        return self._peak(self._symbol(name))[1]

    def peak_time(self, name: Name) -> float:
        when = self._peak(self._symbol(name))[0]
        return next((day for day in self.changes if just_before(day) == when), when)

    def error(self, name: Name, time: float | None = None) -> float:
        """A bound on the absolute error of a quantity at `time`, or else anywhere in the run.

        For a fixed-step run it is that of rounding alone, as the method is what was asked for.
        """
        symbol = self._symbol(name)
        t = self._run.steps if time is None else self._within(time)
        self._run.trust()
        y, errors = self._errors if time is None else states_and_errors(self._run, t)
        value = self._finite(symbol, t, y)
        bound = 100 * EPSILON * abs(value)
        for unit in np.eye(y.shape[1], dtype=bool):
            shift = np.where(unit, errors, 0)
            up, down = (abs(self._measure(symbol, t, y + sign * shift) - value) for sign in (1, -1))
            bound += np.fmax(up, down)
        return float(np.nan_to_num(bound, nan=np.inf, posinf=np.inf).max())

    @cached_property
    def _errors(self) -> tuple[Array, Array]:
        return states_and_errors(self._run, self._run.steps)

    def _symbol(self, name: Name) -> sp.Symbol:
        model = self._run.scenario.model
        known = [*map(str, (*model.compartments, *model.definitions)), *self.scenario.parameters]
        return sp.Symbol(among("compartment or definition", name, known, model.renamed.get(str(name))))

    def _within(self, time: float) -> Array:
        t, (start, until) = real(exact(time)), span(self.scenario)
        if not start <= t <= until:
            remedy = "an earlier `start`" if t < start else "a later `until`"
            raise NotCheckable(
                f"t = {t:g} is outside the run of the scenario '{self.scenario.name}', "
                f"which goes from {start:g} to {until:g}: give it {remedy}"
            )
        return np.array([t])

    def _measure(self, symbol: sp.Symbol, t: Array, y: Array) -> Array:
        """A quantity at some times and states."""
        model, phases = self._run.scenario.model, self._run.phases
        if symbol in model.equations:
            return y[:, model.compartments.index(symbol)]
        for p in sorted(model.expand(symbol).free_symbols - {T, *model.compartments}, key=str):
            if p.name not in self.scenario.parameters:
                raise NotCheckable(f"the scenario '{self.scenario.name}' gives no value of {p}: add it")
        code = Program([symbol], model.compartments, model.definitions)
        found, number = np.empty(len(t)), in_force(phases, t)
        for k in np.unique(number):
            rows = number == k
            found[rows] = code.evaluate(phases[k].values, t[rows], y[rows].T)[0]
        return found

    def _finite(self, symbol: sp.Symbol, t: Array, y: Array) -> Array:
        values = self._measure(symbol, t, y)
        if not np.isfinite(values).all():
            raise Undecided(f"{symbol} has no value at t = {t[np.isfinite(values).argmin()]:.4g}")
        return values

    def _peak(self, symbol: sp.Symbol) -> tuple[float, float]:
        if symbol in self._peaks:
            return self._peaks[symbol]
        run, compartments = self._run, self._run.scenario.model.compartments
        run.trust()
        if not run.solution:
            values = self._finite(symbol, run.steps, run.path)
            return float(run.steps[values.argmax()]), float(values.max())
        if symbol in compartments:
            for x, time, height in zip(compartments, *adaptive.peaks(run.solution), strict=True):
                self._peaks[x] = float(time), float(height)
        else:
            self._peaks[symbol] = self._peak_of_definition(symbol, self._resolving(symbol, run.solution))
        return self._peaks[symbol]

    def _peak_of_definition(self, symbol: sp.Symbol, solution: lsoda.Solution) -> tuple[float, float]:
        def measure(t: Array, y: Array) -> Array:
            return self._finite(symbol, t, y)[:, None]

        (time,), (height,) = adaptive.peaks(solution, measure)
        if self._run.scenario.model.expand(symbol).has(*_CORNERED):
            heights = measure(solution.steps, solution.path)
            is_level = heights.max() >= height  # then the peak is where the level begins
            near = solution.steps[heights.argmax()] if is_level else time
            return adaptive.sharp_peak(solution, measure, near)
        return float(time), float(height)

    def _resolving(self, symbol: sp.Symbol, solution: lsoda.Solution) -> lsoda.Solution:
        """The solution at times close enough to follow a definition, which may vary faster than the state."""
        model = self._run.scenario.model
        self._measure(symbol, self.t[:0], self.y[:0])  # raises if a parameter has no value
        watched = forcing.watch([model.expand(symbol)], model)
        stops = [forcing.stops(watched, values, origin, end) for origin, end, values in solution.phases[:-1]]
        t = np.unique(np.concatenate([solution.steps, np.linspace(*span(self.scenario), POINTS), *stops]))
        return replace(solution, steps=t, path=lsoda.integrate(solution.problem, t).y)


def simulate(scenario: Scenario, times: ArrayLike | None = None, *, tableau: Tableau | None = None) -> Run:
    """Solve dx/dt = f(x, t) from the scenario's initial state, by its method and at its step.

    Args:
        scenario: One with `initial` and `until`.
        times: The rows of the result. They change neither `final`, nor peaks, nor warnings.
            Between the steps of a fixed-step run the rows are interpolated linearly.
        tableau: A Runge-Kutta method in place of the scenario's.

    Returns:
        A `Run`: see `run["I"]`, `run.final`, `run.peak("I")`, `run.plot()` and `run.columns`.
    """
    if not isinstance(scenario, Scenario):
        raise InputError('simulate takes a Scenario: Scenario("flu", model, parameters, initial, until=200)')
    run = Run(_trajectory(scenario.plain, times, tableau))
    run.scenario = scenario
    return run


@in_own_symbols
def gap(scenario: Scenario, *, tableau: Tableau | None = None) -> float:
    """The error of a fixed step: the largest |x_fixed(t) - x_adaptive(t)| over all steps and compartments.

    Args:
        scenario: One with a fixed step.
        tableau: A Runge-Kutta method in place of the scenario's.

    Returns:
        A float, in the units of the compartments.
    """
    run = _trajectory(scenario, None, tableau)
    reference = solved(scenario, run.t)
    run.trust()
    reference.trust()
    return float(abs(run.y - reference.y).max())


def _trajectory(scenario: Scenario, times: ArrayLike | None, tableau: Tableau | None) -> Trajectory:
    numbers(scenario)  # raises if it cannot be run
    start, until = span(scenario)
    t = None if times is None else _checked(times, start, until)
    if scenario.method == "adaptive" and tableau is None:
        return solved(scenario, np.linspace(start, until, POINTS) if t is None else t)
    return stepped(scenario, t, tableau or TABLEAUX[scenario.method])


def _checked(times: ArrayLike, start: float, until: float) -> Array:
    try:
        t = np.array(times, dtype=float, ndmin=1)
        if t.ndim == 1 and t[0] >= start and t[-1] <= until + 1e-12 * abs(until) and (t[1:] >= t[:-1]).all():
            return np.minimum(t, until)
    except (TypeError, ValueError, IndexError):
        pass
    raise InputError(
        f"`times` must be a list of numbers in rising order, from {start:g} to until = {until:g} at most"
    )
