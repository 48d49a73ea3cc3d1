"""An explorer: the model's equations as JavaScript, with a slider for each parameter."""

import json
import math
from collections.abc import Mapping, Sequence
from typing import Any

import sympy as sp

from epilib.core.model import Model, Scenario
from epilib.core.names import unknown
from epilib.core.phases import unswitched
from epilib.errors import InputError
from epilib.show.figures import colour
from epilib.show.formulas import lettered, plain
from epilib.show.inputs import setting
from epilib.show.javascript import events_code, model_code
from epilib.show.markup import asset, emit
from epilib.show.plots import labelled
from epilib.show.released import resolved


def explorer(
    paper: Any,
    scenarios: Any = None,
    ranges: Mapping[str, tuple[float, float]] | None = None,
    *,
    log: bool = False,
) -> None:
    """Curves and R0 that follow sliders. The presets are `scenarios`, or else all that can be run."""
    runnable = {name: s for name, s in paper.scenarios.items() if s.initial and s.until is not None}
    presets = runnable if scenarios is None else labelled(resolved(paper, scenarios))
    if not presets or not all(s.initial and s.until is not None for s in presets.values()):
        raise InputError("the explorer needs scenarios that can be run: give each `initial` and `until`")
    names = sorted({name for s in presets.values() for name in s.parameters})
    for name in (ranges or {}).keys() - names:
        raise InputError(unknown("parameter", name, names))
    readings = [m for m in (paper.model, *paper.readings.values()) if {*map(str, m.parameters)} <= {*names}]
    models = list(dict.fromkeys([*readings, *(s.model for s in presets.values())]))
    sliders = []
    for name in names:
        values = [float(s.parameters[name]) for s in presets.values() if name in s.parameters]
        words = {"name": name, "label": plain(name), "meaning": lettered(paper.symbols.get(name, ""))}
        sliders.append(words | _range(values, (ranges or {}).get(name)))
    data = {
        "log": log,
        "units": {"time": paper.time_unit, "population": paper.population_unit},
        "sliders": sliders,
        "models": [_reading(model, names) for model in models],
        "presets": [
            _preset(label, s, names) | {"model": models.index(s.model)} for label, s in presets.items()
        ],
    }
    text = json.dumps(data).replace("<", r"\u003c")
    code = ", ".join(model_code(model, names, presets.values()) for model in models)
    events = ", ".join(events_code(scenario, names) for scenario in presets.values())
    script = f"{asset('solver.js')}\n{asset('explorer.js')}\nexplore(root, {text}, [{code}], [{events}]);"
    emit(
        '<div class="epi-explorer mathjax_ignore">'
        "The explorer needs JavaScript. In JupyterLab, run this cell or trust the notebook.</div>"
        f"<script>((root) => {{\n{script}\n}})(document.currentScript.previousElementSibling);</script>",
        "An explorer with sliders",
        "explorer",
    )


def _reading(model: Model, names: list[str]) -> dict[str, Any]:
    return {
        "name": "main" if model.name == "model" else model.name,
        "note": lettered(model.note),
        "uses": [n for n, name in enumerate(names) if sp.Symbol(name) in model.parameters],
        "compartments": [{"label": plain(x), "colour": colour(x)} for x in model.compartments],
        "pulsed": unswitched(model).varies_with_time,
    }


def _preset(label: str, scenario: Scenario, names: list[str]) -> dict[str, Any]:
    in_events = {
        p for event in scenario.events for x in event.uses for p in scenario.model.expand(x).free_symbols
    }
    return {
        "name": label.replace(r"\$", "$"),
        "note": lettered(scenario.note),
        "ours": [setting(scenario, key) for key in scenario.assumed if key not in ("method", "step")],
        "values": [float(scenario.parameters[x]) if x in scenario.parameters else None for x in names],
        "initial": [float(scenario.initial[str(x)]) for x in scenario.model.compartments],
        "uses": [n for n, name in enumerate(names) if sp.Symbol(name) in in_events],
        "start": float(scenario.start),
        "until": float(scenario.until or 0),
    }


def _range(values: Sequence[float], given: tuple[float, float] | None) -> dict[str, Any]:
    """A slider's ends. One that spans many powers of ten is logarithmic, with zero at its left end."""
    sizes = [abs(value) for value in values if value] or [1.0]
    low, high = given or (min(0, 2 * min(values)), float(f"{3 * max(sizes):.1g}"))
    if given is None and max(sizes) <= 1:
        high = min(high, 1.0)
    if given is None and low == 0 and max(sizes) > 30 * min(sizes):
        return {"low": 10.0 ** math.floor(math.log10(min(sizes)) - 1), "high": high, "log": True}
    return {"low": float(low), "high": float(high), "log": False}
