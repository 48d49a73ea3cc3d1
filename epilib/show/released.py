"""A plot may be given a paper first. Its scenarios and printed values can then be named by their ids."""

import inspect
from collections.abc import Callable, Iterable, Mapping
from functools import wraps
from typing import Any

import epilib.show
from epilib.core.names import among


def also_after_a_paper(plot: Callable[..., None]) -> Callable[..., None]:
    signature = inspect.signature(plot)
    first = next(iter(signature.parameters))

    @wraps(plot)
    def call(*arguments: Any, paper: Any = None, **named: Any) -> None:
        if arguments and hasattr(arguments[0], "scenarios"):
            paper, arguments = arguments[0], arguments[1:]
        given = signature.bind(*arguments, **named).arguments
        if paper is not None:
            given[first] = resolved(paper, given[first])
            if "printed" in given:
                given["printed"] = _printed_values(paper, given["printed"])
        plot(**given)

    return call


def also_of_a_paper(explorer: Callable[..., None]) -> Callable[..., None]:
    """The explorer of a paper offers its readings and, unless some are named, every scenario that can run."""

    def of_paper(paper: Any, scenarios: Any = None, ranges: Any = None, **named: Any) -> None:
        runs = {name: s for name, s in paper.scenarios.items() if s.initial and s.until is not None}
        presets = resolved(paper, (runs or paper.scenarios) if scenarios is None else scenarios)
        given = {name for s in epilib.show.plots.labelled(presets).values() for name in s.parameters}
        models = {"As printed": paper.model} | {f"The reading ‘{x}’": m for x, m in paper.readings.items()}
        readings = {label: m for label, m in models.items() if {*map(str, m.parameters)} <= given}
        explorer(presets, ranges, **{"readings": readings} | named)

    @wraps(explorer)
    def call(*arguments: Any, **named: Any) -> None:
        has_paper = "paper" in named or (arguments and hasattr(arguments[0], "scenarios"))
        (of_paper if has_paper else explorer)(*arguments, **named)

    return call


def resolved(paper: Any, given: Any) -> Any:
    """One, a list or a dict of scenarios, with each name replaced by the paper's scenario."""
    if isinstance(given, Mapping):
        return {label: resolved(paper, item) for label, item in given.items()}
    if isinstance(given, list | tuple):
        return [resolved(paper, item) for item in given]
    return paper.scenarios[among("scenario", given, paper.scenarios)] if isinstance(given, str) else given


def _printed_values(paper: Any, ids: Iterable[str]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for claim in map(paper.claim, ids):
        if claim.number and claim.scenario:
            values.setdefault(claim.scenario.name, {})[claim.about] = claim.number.value
    return values
