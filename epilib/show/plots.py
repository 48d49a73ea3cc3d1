"""Ready plots of runs and of printed numbers."""

import textwrap
from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import cycle
from typing import Any, NamedTuple

import numpy as np
import sympy as sp

import epilib
from epilib.core.model import Scenario, State
from epilib.core.names import unknown
from epilib.errors import EpilibError, InputError
from epilib.show.figures import colour, figure
from epilib.show.formulas import plain

DASHES = ("-", "--", ":", "-.", (0, (7, 2, 1, 2, 1, 2)))


class Mark(NamedTuple):
    """A printed value, to be shown beside a curve."""

    compartment: str
    value: float
    at_peak: bool  # or else at the end of the run
    scenario: str


def verbatim(text: object) -> str:
    """Keep matplotlib from reading a paper's text as a formula."""
    return str(text).replace("$", r"\$")


def unit(quantity: str, of: str) -> str:
    return f"{quantity} ({verbatim(of)})" if of else quantity


def labelled(paper: Any, given: Any) -> dict[str, Any]:
    """Runs or scenarios by label, from one, a list or a dict. A scenario may be given by its name."""

    def resolve(item: Any) -> Any:
        if isinstance(item, str) and item not in paper.scenarios:
            raise InputError(unknown("scenario", item, paper.scenarios))
        return paper.scenarios[item] if isinstance(item, str) else item

    if isinstance(given, Mapping):
        return {str(label): resolve(item) for label, item in given.items()}
    items = [resolve(item) for item in (given if isinstance(given, list | tuple) else [given])]
    scenarios = [getattr(item, "scenario", item) for item in items]
    labels = [scenario.title or scenario.name for scenario in scenarios]
    if len(set(labels)) < len(labels):
        labels = [scenario.name for scenario in scenarios]
    found = {verbatim(label): item for label, item in zip(labels, items, strict=True)}
    if len(found) < len(items):
        raise InputError("two of these have the same scenario name: pass a dict from label to each")
    return found


def courses(
    paper: Any,
    runs: Any,
    caption: str,
    only: Sequence[str] = (),
    *,
    overlay: bool = False,
    log: bool = False,
    marks: Sequence[Mark] = (),
    alt: str | None = None,
) -> None:
    """Compartments against time: a panel for each run or, with `overlay`, for each compartment."""
    given = labelled(paper, runs)
    done = {key: epilib.simulate(x) if isinstance(x, Scenario) else x for key, x in given.items()}
    scenarios = {run.scenario.name for run in done.values()}
    panels: dict[str, list[tuple[str, Any, str, Any]]] = {}
    for (label, run), dash in zip(done.items(), cycle(DASHES)):
        for name in only or map(str, run.scenario.model.compartments):
            lines = panels.setdefault(name if overlay else label, [])
            alike = sum(colour(name) == colour(line[2]) for line in lines) % len(DASHES)
            lines.append((label, run, name, dash) if overlay else (plain(name), run, name, DASHES[alike]))
    with figure(caption, alt, len(panels)) as axes:
        for ax, (title, lines) in zip(np.atleast_1d(axes), panels.items(), strict=True):
            marked = False
            for label, run, name, dash in lines:
                ax.plot(run.t, run[name], color=colour(name), linestyle=dash, label=label)
                for mark in marks:
                    if mark.compartment == name and mark.scenario not in scenarios - {run.scenario.name}:
                        at = run.t[np.argmax(run[name]) if mark.at_peak else -1]
                        ax.plot(at, mark.value, "D", mfc="white", mec=colour(name), mew=1.8)
                        marked = True
            for time in {time for _, run, _, _ in lines for time in run.changes}:
                ax.axvline(time, color="#888", lw=0.6, ls=":", zorder=1)
            if marked:
                ax.plot([], [], "D", mfc="white", mec="#444", mew=1.8, label="printed")
            if log:
                _log_scale(ax)
            quantity = plain(title) if overlay else "Population"
            ax.set(xlabel=unit("Time", paper.time_unit), ylabel=unit(quantity, paper.population_unit))
            ax.set_title(textwrap.fill(title, 36) if len(panels) > 1 and not overlay else "")


def _log_scale(ax: Any) -> None:
    """A log axis of at most twelve decades, below which a solver's values are noise."""
    ax.set_yscale("log", nonpositive="mask")
    top = ax.dataLim.ymax
    if ax.get_ylim()[0] < top * 1e-12:
        ax.set_ylim(top * 1e-12, top * 3)


def phase(
    paper: Any,
    scenario: Scenario | str,
    x: str,
    y: str,
    caption: str,
    starts: Sequence[Mapping[str, Any]] = (),
    *,
    log: bool = False,
    alt: str | None = None,
) -> None:
    """The run in the plane of two compartments, with runs from other `starts` and the equilibria."""
    [base] = labelled(paper, scenario).values()
    with figure(caption, alt, height=3.6) as ax:
        first, last = float(base.start), float(base.until or 0)
        times = first + (last - first) * np.linspace(0, 1, 600) ** 3  # a run moves fastest at its start
        times[-1] = last  # whatever the rounding
        runs = [epilib.simulate(base.replace(initial=start), times) for start in ({}, *starts)]
        shades = [colour(y), *["#8a8a8a"] * len(starts)]
        for n, (run, shade) in enumerate(zip(runs, shades, strict=True)):
            label = ("run", "from other starts", None)[min(n, 2)]
            ax.plot(run[x], run[y], "-", color=shade, lw=1 if n else 2, label=label, zorder=2 if n else 3)
        for name, state, marker in _equilibria(base):
            point = [float(state[sp.Symbol(axis)]) for axis in (x, y)]
            if point[1] > 0 or not log:
                ax.plot(*point, marker, color="#222", ms=7, zorder=4, label=name)
        if log:
            _log_scale(ax)
        ax.set(xlabel=unit(plain(x), paper.population_unit), ylabel=unit(plain(y), paper.population_unit))
        ax.autoscale_view()
        for run, shade in zip(runs, shades, strict=True):
            _arrow(ax, np.column_stack([run[x], run[y]]), shade)


def _equilibria(scenario: Scenario) -> list[tuple[str, State, str]]:
    """Those that can be marked: in a closed population the disease-free states fill a line."""
    found = []
    with suppress(EpilibError):
        family = epilib.disease_free(scenario.model)
        if not scenario.model.pinned and not any(value.has(*family) for value in family.values()):
            found.append(("disease-free", epilib.disease_free(scenario), "s"))
    with suppress(EpilibError):
        found += [("endemic", state, "o") for state in epilib.endemic(scenario)]
    return found


def _arrow(ax: Any, path: np.ndarray, shade: str) -> None:
    """Show the direction of time a third of the way along a path, as measured on the page."""
    steps = np.nan_to_num(np.hypot(*np.diff(ax.transData.transform(path), axis=0).T), posinf=0)
    k = int(np.searchsorted(np.cumsum(steps), steps.sum() / 3))
    head = {"arrowstyle": "-|>,head_length=1.1,head_width=0.33", "shrinkA": 0, "shrinkB": 0}
    ax.annotate("", path[k + 1], path[k], arrowprops=head | {"color": shade, "lw": 0})
