"""The settings of scenarios, as a table."""

import sympy as sp

from epilib.core.model import Scenario, is_assumed
from epilib.core.names import ascii_name
from epilib.show.formulas import plain, tex
from epilib.show.markup import asset, emit, escape, formula, grid, inline, sentence

METHODS = {"euler": "Euler", "rk4": "RK4", "rk5": "Butcher’s RK5", "adaptive": "adaptive"}
SUPPLIED = {"initial": "initial values", "until": "horizon"}
OURS = ' <span class="epi-ours">(ours)</span>'


def setting(scenario: Scenario, key: str) -> str:
    """A key of `Scenario.assumed`, in the reader's words."""
    name = ascii_name(key)
    if name in scenario.parameters or name in scenario.initial:
        return plain(name) + "(0)" * (name in scenario.initial)
    return SUPPLIED.get(key, key)


def settings(*scenarios: Scenario) -> None:
    """The values and methods of scenarios side by side, with our assumptions marked and explained."""
    columns = [_settings(scenario) for scenario in scenarios]
    labels = dict.fromkeys(label for column in columns for label in column)
    rows = [[label, *(column.get(label, "–") for column in columns)] for label in labels]
    reasons = dict.fromkeys(
        f"<b>{escape(setting(scenario, key))}</b>: {sentence(why)}"
        for scenario in scenarios
        for key, why in scenario.assumed.items()
    )
    notes = "<br>".join([f"{OURS} marks an assumption of ours, not the paper’s.", *reasons]) * bool(reasons)
    emit(
        grid(rows, ["Setting", *(sentence(s.title or s.name) for s in scenarios)], notes), asset("table.css")
    )


def _settings(scenario: Scenario) -> dict[str, str]:
    cells = {}
    for name, value in (scenario.parameters | scenario.initial).items():
        label = tex(sp.Symbol(name)) + (f"({tex(scenario.start)})" if name in scenario.initial else "")
        cells[inline(label)] = _decimal(value) + OURS * is_assumed(scenario, name)
    if scenario.start:
        cells["start"] = _decimal(scenario.start) + OURS * ("start" in scenario.assumed)
    for event in scenario.events:
        label = f"at {inline('t = ' + tex(event.at))}"
        changes = [f"{inline(tex(name))} becomes {_decimal(new)}" for name, new in event.changes.items()]
        text = ", ".join(changes) + OURS * ("events" in scenario.assumed)
        cells[label] = f"{cells[label]}; then {text}" if label in cells else text
    if scenario.until is not None:
        run = {"until": scenario.until, "method": METHODS[scenario.method], "step": scenario.step}
        for key, value in run.items():
            if value is not None:
                cells[SUPPLIED.get(key, key)] = _decimal(value) + OURS * (key in scenario.assumed)
    return cells


def _decimal(value: sp.Expr | str) -> str:
    """A setting is 0.5 rather than 1/2."""
    return formula(sp.Float(value) if getattr(value, "q", 1) in (2, 4) else value)
