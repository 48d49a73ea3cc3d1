"""The library's plots and its explorer, for a paper whose scenarios and claims are named by their ids."""

import inspect
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from epicheck.paper import Paper
from epilib.core.names import among
from epilib.show.plots import labelled


def of_paper(display: Callable[..., None], paper: Paper, *arguments: Any, **named: Any) -> None:
    """Call a display with what the ids among its arguments stand for."""
    signature = inspect.signature(display)
    given, first = signature.bind_partial(*arguments, **named).arguments, next(iter(signature.parameters))
    if "readings" in signature.parameters:
        given = _for_explorer(paper, **given)
    elif first in given:
        given[first] = _resolved(paper, given[first])
    if "printed" in given:
        given["printed"] = _printed_values(paper, given["printed"])
    display(**given)


def _for_explorer(paper: Paper, scenarios: Any = None, **others: Any) -> dict[str, Any]:
    """It offers the paper's readings and, unless some are named, every scenario that can run."""
    runs = {name: s for name, s in paper.scenarios.items() if s.initial and s.until is not None}
    presets = _resolved(paper, (runs or paper.scenarios) if scenarios is None else scenarios)
    given = {name for s in labelled(presets).values() for name in s.parameters}
    models = {"As printed": paper.model} | {f"The reading ‘{x}’": m for x, m in paper.readings.items()}
    readings = {label: m for label, m in models.items() if {*map(str, m.parameters)} <= given}
    return {"scenarios": presets, "readings": readings} | others


def _resolved(paper: Paper, given: Any) -> Any:
    """One, a list or a dict of scenarios, with each name replaced by the paper's scenario."""
    if isinstance(given, Mapping):
        return {label: _resolved(paper, item) for label, item in given.items()}
    if isinstance(given, list | tuple):
        return [_resolved(paper, item) for item in given]
    return paper.scenarios[among("scenario", given, paper.scenarios)] if isinstance(given, str) else given


def _printed_values(paper: Paper, ids: Iterable[str]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for claim in map(paper.claim, ids):
        if claim.number and claim.scenario:
            values.setdefault(claim.scenario.name, {})[claim.about] = claim.number.value
    return values
