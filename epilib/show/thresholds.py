"""Ready plots of how R0, and the endemic level, depend on the parameters."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import sympy as sp

import epilib
from epilib.core.model import Scenario
from epilib.core.names import among
from epilib.deriving.continuation import Equilibria
from epilib.errors import InputError
from epilib.show.figures import colour, figure
from epilib.show.formulas import number, plain
from epilib.show.plots import labelled, unit
from epilib.show.released import also_after_a_paper

NEUTRAL = 1e-13  # of the largest eigenvalue


def _along(formulas: Sequence[sp.Expr], scenario: Scenario, name: str, grid: Any) -> Any:
    """Formulas along a grid of one parameter's values, a row each. A value that is not real is NaN."""
    values: dict[str, Any] = {key: float(x) for key, x in (scenario.initial | scenario.parameters).items()}
    values[name] = grid
    function = sp.lambdify([sp.Symbol(key) for key in values], list(formulas), [np], dummify=True)
    with np.errstate(all="ignore"):
        return np.array([np.broadcast_to(row, np.shape(grid)) for row in function(*values.values())], float)


@also_after_a_paper
def threshold(
    scenarios: Any,
    parameter: str,
    caption: str,
    span: tuple[float, float] = (0, 1),
    *,
    xlabel: str = "",
    log: bool = False,
    logx: bool = False,
    alt: str | None = None,
) -> None:
    """R0 against a parameter, with each scenario's own value and the level at which R0 = 1."""
    grid = (np.geomspace if logx else np.linspace)(*span, 400)
    with figure(caption, alt, height=3.4) as ax:
        ax.axhline(1, color="#888", lw=1, ls="-")
        for label, given in labelled(scenarios).items():
            scenario = given.plain
            parameter = among("parameter", parameter, scenario.parameters)
            own = float(scenario.parameters[parameter])
            [[at_own, *curve]] = _along([epilib.r0(scenario.model)], scenario, parameter, np.r_[own, grid])
            [line] = ax.plot(grid, curve, label=label)
            if span[0] <= own <= span[1]:
                ax.plot(own, at_own, "o", color=line.get_color())
            if np.nanmin(curve) <= 1 <= np.nanmax(curve):
                nearest = grid[1 + np.nanargmin(abs(np.array(curve[1:]) - 1))]
                level = float(epilib.critical(scenario.replace(parameters={parameter: nearest}), parameter))
                ax.plot(level, 1, "D", mfc="white", color=line.get_color(), mew=1.6, zorder=3)
                line.set_label(f"{label}: R₀ = 1 at {plain(parameter)} = {number(level, 3)}")
        ax.plot([], [], "o", color="#666", label="the scenario’s own value")
        ax.set(xlabel=xlabel or plain(parameter), ylabel="R₀")
        ax.set(xscale="log" if logx else "linear", yscale="log" if log else "linear")


@also_after_a_paper
def elasticities(scenarios: Any, caption: str, *, alt: str | None = None) -> None:
    """The percentage by which R0 changes when a parameter grows by 1%, a panel for each scenario."""
    bars = {
        label: {plain(p): float(epilib.elasticity(s, str(p))) for p in s.model.parameters}
        for label, s in labelled(scenarios).items()
    }
    first = next(iter(bars.values()))
    with figure(caption, alt, len(bars), height=1 + 0.27 * len(first)) as axes:
        for ax, (label, values) in zip(np.atleast_1d(axes), bars.items(), strict=True):
            names = sorted(values, key=lambda name: first.get(name, 0))
            sizes = [values[name] for name in names]
            reach = 1.5 * max(1, *map(abs, sizes))
            drawn = ax.barh(
                names, sizes, 0.65, color=["#a6761d" if size > 0 else "#7250b5" for size in sizes]
            )
            ax.bar_label(
                drawn, [number(size, 3 if abs(size) > 0.001 else 1) for size in sizes], padding=3, fontsize=9
            )
            ax.axvline(0, color="#666", lw=1, ls="-")
            ax.grid(False, axis="y")
            ax.set(xlabel="Elasticity of R₀ (% per 1%)", ylabel="Parameter", xlim=(-reach, reach))
            ax.set_title(label if len(bars) > 1 else "")


@also_after_a_paper
def bifurcation(
    scenario: Scenario,
    parameter: str,
    compartment: str,
    caption: str,
    *,
    up_to: float | None = None,
    alt: str | None = None,
) -> None:
    """A compartment's equilibria against R0 as a parameter varies: solid if stable, dashed if unstable.

    One whose largest eigenvalue is zero, as in a closed SIR model, is called neutral. Endemic branches are
    followed numerically, from those found at the scenario's own value and near the largest R0, `up_to`.
    """
    base = epilib.first_phase(scenario.plain)
    parameter = among("parameter", parameter, base.parameters)
    system = Equilibria(base, sp.Symbol(parameter))
    names = [*map(str, system.compartments)]
    column = names.index(among("compartment with an equilibrium", compartment, names))
    own = float(epilib.r0(base))
    top = up_to or max(3, 1.2 * own)
    grid = _grid(base, parameter, top)
    seeds = [
        float(base.parameters[parameter]),
        grid[np.abs(_r0_along(base, parameter, grid) - 0.9 * top).argmin()],
    ]
    span = grid.min(), grid.max()
    free = _along([epilib.disease_free(base.model)[x] for x in system.compartments], base, parameter, grid)
    branches = [
        np.column_stack([*free, grid]),
        *system.branches([x for x in seeds if span[0] <= x <= span[1]], span),
    ]
    with figure(caption, alt) as ax:
        for k, points in enumerate(branches):
            name, shade = ("endemic", colour(names[column])) if k else ("disease-free", "#222")
            r0, growth = _r0_along(base, parameter, points[:, -1]), system.growth(points)
            kinds = {
                "stable": growth < -NEUTRAL,
                "neutral": abs(growth) <= NEUTRAL,
                "unstable": growth > NEUTRAL,
            }
            for (kind, where), dash in zip(kinds.items(), ("-", "-.", "--"), strict=True):
                if where.sum() > 1 and (not k or kind != "neutral"):
                    is_listed = f"{name}, {kind}" in ax.get_legend_handles_labels()[1]
                    label = None if is_listed else f"{name}, {kind}"
                    ax.plot(r0, np.where(where, points[:, column], np.nan), dash, color=shade, label=label)
        if own <= top:
            ax.axvline(own, color="#444", lw=1.3, ls=":", label=f"R₀ = {number(own, 3)}")
        ax.set_xlabel(f"R₀, as {plain(parameter)} varies")
        ax.set_ylabel(unit(f"Equilibrium {plain(names[column])}", base.model.population_unit))


def _r0_along(scenario: Scenario, parameter: str, grid: Any) -> Any:
    """From F and V, since R0 may have no closed form. It is NaN where new infections are negative."""
    generation = epilib.next_generation(scenario.model)
    shape = -1, *generation.F.shape
    F, V = (_along([*m], scenario, parameter, grid).T.reshape(shape) for m in (generation.F, generation.V))
    return np.where(
        (F >= 0).all(axis=(1, 2)), abs(np.linalg.eigvals(F @ np.linalg.inv(V))).max(axis=1), np.nan
    )


def _grid(scenario: Scenario, parameter: str, top: float) -> Any:
    """Values of a parameter that put R0 evenly up to `top`, and closely at 1."""
    wide = float(scenario.parameters[parameter] or 1) * np.geomspace(1e-9, 1e9, 15_000)
    reached = _r0_along(scenario, parameter, wide)
    _, spread = np.unique(np.round(400 * reached / top), return_index=True)
    spread = np.union1d(spread, np.flatnonzero(abs(reached - 1) < 0.05))
    if (inside := spread[reached[spread] <= top]).size < 2:
        raise InputError(
            f"{parameter} moves R0 through no range below {top:g}: choose another, or raise `up_to`"
        )
    return wide[inside]
