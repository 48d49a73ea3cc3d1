"""Ready plots of runs and of printed numbers."""

import textwrap
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import chain, cycle, product
from typing import Any

import numpy as np
import sympy as sp

import epilib
from epilib.core.model import Scenario, State
from epilib.core.names import among
from epilib.errors import EpilibError, InputError
from epilib.show.figures import colour, figure
from epilib.show.formulas import plain
from epilib.show.released import also_after_a_paper

DASHES = ("-", "--", ":", "-.", (0, (7, 2, 1, 2, 1, 2)))


def verbatim(text: object) -> str:
    """Keep matplotlib from reading a paper's text as a formula."""
    return str(text).replace("$", r"\$")


def unit(quantity: str, of: str) -> str:
    return f"{quantity} ({verbatim(of)})" if of else quantity


def labelled(given: Any) -> dict[str, Any]:
    """Runs or scenarios by label, from one, a list or a dict."""
    items = [*given.values()] if isinstance(given, Mapping) else given
    items = items if isinstance(items, list | tuple) else [items]
    if not items or not all(isinstance(getattr(item, "scenario", item), Scenario) for item in items):
        raise InputError("a plot takes a scenario or a run, or a list or a dict of them")
    if isinstance(given, Mapping):
        return {str(label): item for label, item in given.items()}
    scenarios = [getattr(item, "scenario", item) for item in items]
    labels = [scenario.title or scenario.name for scenario in scenarios]
    if len(set(labels)) < len(labels):
        labels = [scenario.name for scenario in scenarios]
    found = {verbatim(label): item for label, item in zip(labels, items, strict=True)}
    if len(found) < len(items):
        raise InputError("two of these have the same scenario name: pass a dict from label to each")
    return found


def draw(run: Any, names: Sequence[Any] = (), *, log: bool = False, ax: Any = None) -> Any:
    """The curves of one run on matplotlib axes, which are new unless given. This is `run.plot()`."""
    from matplotlib import pyplot

    ax = ax or pyplot.subplots()[1]
    _curves(ax, run, names or run.scenario.model.compartments)
    _finish(ax, [run], "Population", log)
    ax.legend()
    return ax


@also_after_a_paper
def courses(
    runs: Any,
    caption: str,
    only: Sequence[Any] = (),
    *,
    overlay: bool = False,
    log: bool = False,
    printed: Mapping[str, Any] | None = None,
    alt: str | None = None,
) -> None:
    """Compartments against time: a panel for each run or, with `overlay`, for each compartment.

    `runs` is a run or a scenario, or a list or a dict by label of them. `printed` marks values, as in
    `{"final.S": 520, "peak.I": 180}`, or holds such a dict under the name of each scenario.
    """
    done = {key: epilib.simulate(x) if isinstance(x, Scenario) else x for key, x in labelled(runs).items()}
    names = {key: [*map(str, only or run.scenario.model.compartments)] for key, run in done.items()}
    panels = list(dict.fromkeys(chain(*names.values())) if overlay else done)
    with figure(caption, alt, len(panels)) as axes:
        for ax, title in zip(np.atleast_1d(axes), panels, strict=True):
            if overlay:
                shown = {key: run for key, run in done.items() if title in names[key]}
                for (key, run), dash in zip(shown.items(), cycle(DASHES)):
                    ax.plot(run.t, run[title], color=colour(title), linestyle=dash, label=key)
            else:
                shown = {title: done[title]}
                _curves(ax, done[title], names[title])
                ax.set_title(textwrap.fill(title, 36) if len(panels) > 1 else "")
            _mark(ax, shown.values(), [title] if overlay else names[title], printed or {})
            _finish(ax, [*shown.values()], plain(title) if overlay else "Population", log)


def _curves(ax: Any, run: Any, names: Sequence[Any]) -> None:
    for n, name in enumerate(names):
        alike = sum(colour(name) == colour(other) for other in names[:n])
        dash = DASHES[alike % len(DASHES)]
        ax.plot(run.t, run[name], color=colour(name), linestyle=dash, label=verbatim(plain(str(name))))


def _mark(ax: Any, runs: Iterable[Any], names: list[str], printed: Mapping[str, Any]) -> None:
    curves = len(ax.lines)
    for run, name in product(runs, names):
        values = {**printed, **printed.get(run.scenario.name, {})}
        for quantity, row in ("final", -1), ("peak", np.argmax(run[name])):
            if (value := values.get(f"{quantity}.{name}")) is not None:
                ax.plot(run.t[row], float(value), "D", mfc="white", mec=colour(name), mew=1.8)
    if len(ax.lines) > curves:
        ax.plot([], [], "D", mfc="white", mec="#444", mew=1.8, label="printed")


def _finish(ax: Any, runs: list[Any], quantity: str, log: bool) -> None:
    for time in {time for run in runs for time in run.changes}:
        ax.axvline(time, color="#888", lw=0.6, ls=":", zorder=1)
    if log:
        _log_scale(ax)
    model = runs[0].scenario.model
    ax.set(xlabel=unit("Time", model.time_unit), ylabel=unit(quantity, model.population_unit))


def _log_scale(ax: Any) -> None:
    """A log axis of at most twelve decades, below which a solver's values are noise."""
    ax.set_yscale("log", nonpositive="mask")
    top = ax.dataLim.ymax
    if ax.get_ylim()[0] < top * 1e-12:
        ax.set_ylim(top * 1e-12, top * 3)


@also_after_a_paper
def phase(
    scenario: Scenario,
    x: str,
    y: str,
    caption: str,
    starts: Sequence[Mapping[str, Any]] = (),
    *,
    log: bool = False,
    alt: str | None = None,
) -> None:
    """The run in the plane of two compartments, with runs from other `starts` and the equilibria."""
    base = scenario.plain
    x, y = (among("compartment", name, [*map(str, base.model.compartments)]) for name in (x, y))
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
        ax.set(
            xlabel=unit(plain(x), base.model.population_unit),
            ylabel=unit(plain(y), base.model.population_unit),
        )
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
