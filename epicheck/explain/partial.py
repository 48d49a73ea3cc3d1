"""What can still be said of printed numbers that no one change yields."""

from collections.abc import Iterator

import numpy as np

from epicheck.explain.findings import CREDIBLE, Finding
from epicheck.explain.floats import Batch
from epicheck.explain.slips import as_printed, inputs, spell
from epicheck.explain.targets import Target
from epicheck.paper import Paper


def rounded_inputs(paper: Paper, target: Target) -> Iterator[Finding]:
    """Whether inputs that round to those printed reach the result.

    The chance that a wrong number is this near by luck is 2|ln(printed/true)|, plus its relative width.
    """
    scenario, given = target.scenario, inputs(target.scenario)
    numbers = {x: number for x in target.inputs() if (number := as_printed(scenario, x))}
    halves = {x: float(number.unit) / 2 for x, number in numbers.items() if number.value and number.unit != 1}
    printed, low, high = np.array([(slot.printed, slot.low, slot.high) for slot in target.slots]).T
    gap = abs(np.log(printed / target.values)[target.wrong]).max(initial=0)
    chance = 2 * gap + min(map(target.width, target.wrong), default=1)
    if not halves or not chance <= CREDIBLE:
        return
    moved = {x: given[x] + halves[x] * row for x, row in zip(halves, np.eye(len(halves)), strict=True)}
    shifts = abs(target.outcomes(Batch(scenario, moved, len(halves))) - target.values[:, None])[target.wrong]
    if np.all(np.maximum(low - target.values, target.values - high)[target.wrong] <= shifts.sum(axis=1)):
        weights = (shifts / shifts.max(axis=1, keepdims=True)).max(axis=0)
        names = ", ".join(spell(paper, scenario, x) for x, w in zip(halves, weights, strict=True) if w > 0.1)
        text = (
            f"Possibly the inputs were rounded for print: unrounded values of {names} can give this result."
        )
        yield Finding(
            f"the inputs of {scenario.name} rounded", 6, chance, {target.claim.id: text}, vague=True
        )


def lone_entries(target: Target) -> Iterator[Finding]:
    """The few entries that differ in a list or matrix.

    The chance that the others agree by luck is the product of their relative widths.
    """
    right = [k for k, slot in enumerate(target.slots) if k not in target.wrong and slot.printed]
    chance = float(np.prod([min(1, target.width(k)) for k in right]))
    if 0 < len(target.wrong) <= len(right) and chance <= CREDIBLE:
        labels = " and ".join(dict.fromkeys(target.slots[k].label for k in target.wrong))
        text = f"Possibly the slip lies in {labels} alone, as the rest agrees."
        yield Finding(f"{labels} of {target.claim.id}", 7, chance, {target.claim.id: text}, vague=True)
