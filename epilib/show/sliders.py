"""An explorer: the model's equations as JavaScript, with a slider for each parameter."""

import json
import math
from collections import ChainMap
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import sympy as sp

from epilib.core.model import Model, Scenario
from epilib.core.names import among, ascii_name
from epilib.core.phases import unswitched
from epilib.errors import InputError
from epilib.running.codegen import in_events
from epilib.running.methods import TABLEAUX
from epilib.running.schedule import timing
from epilib.show.figures import colour
from epilib.show.formulas import lettered, plain
from epilib.show.inputs import METHODS, setting
from epilib.show.javascript import events_code, model_code
from epilib.show.markup import asset, emit
from epilib.show.plots import labelled
from epilib.show.released import also_after_a_paper

SCRIPTS = "solver.js", "reproduction.js", "chart.js", "controls.js", "captions.js", "explorer.js"


@also_after_a_paper
def explorer(
    scenarios: Any,
    ranges: Mapping[Any, tuple[float, float]] | None = None,
    *,
    readings: Mapping[str, Model] | None = None,
    log: bool = False,
) -> None:
    """Curves and R0 that follow sliders, for a scenario, or a list or a dict by label of them.

    `ranges` gives the ends of sliders. `readings` offers models to choose from, each under a label in words.
    """
    presets = {label: getattr(s, "scenario", s).plain for label, s in labelled(scenarios).items()}
    if not all(s.initial and s.until is not None for s in presets.values()):
        raise InputError("the explorer needs scenarios that can be run: give each `initial` and `until`")
    names = sorted({name for s in presets.values() for name in s.parameters})
    ends = {among("parameter", name, names): _ends(name, pair) for name, pair in (ranges or {}).items()}
    models = _labels(readings or {}, presets)
    meanings = ChainMap(*(model.meanings for model in models))
    times = set().union(*map(timing, presets.values()))
    first = next(iter(presets.values())).model
    data = {
        "log": log,
        "units": {"time": first.time_unit, "population": first.population_unit},
        "methods": [{"key": key, "name": name} for key, name in METHODS.items()],
        "tableaux": {key: vars(tableau) for key, tableau in TABLEAUX.items()},
        "sliders": [
            {"name": x, "label": plain(x), "meaning": lettered(meanings.get(x, "")), "isTime": x in times}
            | {"ends": ends.get(x)}
            for x in names
        ],
        "models": [_reading(label, model, names) for model, label in models.items()],
        "presets": [_preset(x, s, names) | {"model": [*models].index(s.model)} for x, s in presets.items()],
    }
    text = json.dumps(data).replace("<", r"\u003c")
    code = ", ".join(model_code(model, names, presets.values()) for model in models)
    events = ", ".join(f"[{', '.join(events_code(s, m, names) for m in models)}]" for s in presets.values())
    script = "\n".join([*map(asset, SCRIPTS), f"explore(root, {text}, [{code}], [{events}]);"])
    emit(
        '<div class="epi-explorer mathjax_ignore">'
        "The explorer needs JavaScript. In JupyterLab, run this cell or trust the notebook.</div>"
        f"<script>((root) => {{\n{script}\n}})(document.currentScript.previousElementSibling);</script>",
        asset("explorer.css"),
        summary="An explorer with sliders",
    )


def _ends(name: Any, pair: Any) -> list[float]:
    with suppress(TypeError, ValueError):
        low, high = map(float, pair)
        if -math.inf < low < high < math.inf:
            return [low, high]
    raise InputError(f"the range of {name} must be two numbers, the lower first, as in (0, 0.5)")


def _labels(readings: Mapping[str, Model], presets: Mapping[str, Scenario]) -> dict[Model, str]:
    """The label of each model on offer."""
    if not isinstance(readings, Mapping) or not all(isinstance(x, Model) for x in readings.values()):
        raise InputError('`readings` is a dict from a label to a model, as in {"As printed": model}')
    labels = {model.plain: str(label) for label, model in readings.items()}
    for label, scenario in presets.items():
        labels.setdefault(scenario.model, f"Those of ‘{label}’".replace(r"\$", "$"))
    return labels


def _reading(label: str, model: Model, names: list[str]) -> dict[str, Any]:
    return {
        "name": label,
        "note": lettered(model.note),
        "uses": [n for n, name in enumerate(names) if sp.Symbol(name) in model.parameters],
        "compartments": [
            {"name": str(x), "label": plain(x), "colour": colour(x)} for x in model.compartments
        ],
        "pulsed": unswitched(model).varies_with_time,
    }


def _preset(label: str, scenario: Scenario, names: list[str]) -> dict[str, Any]:
    return {
        "name": label.replace(r"\$", "$"),
        "note": lettered(scenario.note),
        "ours": {ascii_name(key): setting(scenario, key) for key in scenario.assumed},
        "values": [float(scenario.parameters[x]) if x in scenario.parameters else None for x in names],
        "initial": [float(scenario.initial[str(x)]) for x in scenario.model.compartments],
        "uses": [n for n, name in enumerate(names) if sp.Symbol(name) in in_events(scenario)],
        "start": float(scenario.start),
        "until": float(scenario.until or 0),
        "method": scenario.method,
        "step": float(scenario.step or 0),
    }
