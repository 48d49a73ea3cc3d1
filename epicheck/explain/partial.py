"""Causes of a printed number that are no slip: inputs rounded for print, and another convention on R0."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import compress

import numpy as np

from epicheck.explain.findings import CREDIBLE, Finding
from epicheck.explain.floats import Batch
from epicheck.explain.slips import as_printed, inputs, spell
from epicheck.explain.targets import Target
from epicheck.judging.verdicts import judge, statements_of
from epicheck.paper import RUNS, Claim, Paper
from epicheck.results import Verdict
from epicheck.statements.generations import split_words, with_model
from epicheck.statements.statement import Statement, mentions
from epicheck.structure.splits import other_splits
from epilib.core.cache import cached
from epilib.core.model import Model, is_assumed
from epilib.deriving.generation import split
from epilib.errors import EpilibError

_LEADING = 0.1  # of the greatest effect that the rounding of an input has
_FAR = 1e-3  # relative to a number, or to 1: a gap that is no fault of the screen
_ROUNDED = "Possibly the inputs were rounded for print: unrounded values of {} can give this result."


def rounded_inputs(paper: Paper, target: Target) -> Iterator[Finding]:
    """Whether inputs that round to those printed reach the result.

    The chance that a wrong number is this near by luck is 2|ln(printed/true)|, plus its relative width.
    """
    scenario, given = target.scenario, inputs(target.scenario)
    theirs = (x for x in target.inputs() if not is_assumed(scenario, x))
    numbers = {x: number for x in theirs if (number := as_printed(scenario, x))}
    halves = {x: float(number.unit) / 2 for x, number in numbers.items() if number.value and number.unit != 1}
    printed, low, high = np.array([(slot.printed, slot.low, slot.high) for slot in target.slots]).T
    gap = abs(np.log(printed / target.values)[target.wrong]).max(initial=0)
    chance = 2 * gap + min((target.slots[k].width for k in target.wrong), default=1)
    if not halves or not chance <= CREDIBLE:
        return
    from scipy.optimize import lsq_linear  # slow to import

    moved = {x: given[x] + halves[x] * row for x, row in zip(halves, np.eye(len(halves)), strict=True)}
    widths = np.where(high > low, high - low, 1)
    slopes = (target.outcomes(Batch(scenario, moved, len(halves))).T - target.values).T / widths[:, None]
    slopes, aim = np.nan_to_num(slopes), ((low + high) / 2 - target.values) / widths
    shifts = abs(slopes)[target.wrong]
    weights = np.nan_to_num(shifts / shifts.max(axis=1, keepdims=True)).max(axis=0)
    for chosen in weights > _LEADING, slopes.any(axis=0):  # only the inputs that are named may move
        if not (names := list(compress(halves, chosen))):
            continue
        steps = lsq_linear(slopes[:, chosen], aim, (-1, 1)).x
        unrounded = {x: str(given[x] + halves[x] * step) for x, step in zip(names, steps, strict=True)}
        if target.fits(target.exactly(unrounded, {})).all(axis=0).any():
            text = _ROUNDED.format(", ".join(spell(paper, scenario, x) for x in names))
            change = f"the inputs of {scenario.name} rounded"
            yield Finding(change, 6, chance, {target.claim.id: text}, vague=True)
            return


def other_splits_of(paper: Paper, claim: Claim) -> Iterator[Finding]:
    """A split into F and V that gives a printed number, though it is not the paper's own."""
    model, splits = claim.model, other_splits(claim.model)
    named = {"R0 counts only new infections, over one generation": _with_usual_split(model)}
    named |= {split_words(paper, other): other.model for other in splits}
    width = abs(claim.number.unit / claim.number.value) if claim.number and claim.number.value else 0
    for words, other in named.items():
        changed = replace(claim, model=other, scenario=claim.scenario and with_model(claim.scenario, other))
        with suppress(EpilibError):
            if all(map(_is_far_off, statements_of(paper, changed))):
                continue
        if judge(paper, changed).verdict == Verdict.REPRODUCED:
            text = f"Possibly {words}: that gives what is printed, but the paper defines no such R0."
            yield Finding(words, 2.5, min(1.0, float(len(splits) * width)), {claim.id: text})
            return


@cached
def _with_usual_split(model: Model) -> Model:
    return replace(model, new_infections=split(model).new_infections)


def _is_far_off(statement: Statement) -> bool:
    """Whether floats already show that a statement differs. Judging it takes far longer."""
    if not statement.scenario or {*mentions(statement), statement.state} & {"endemic", *RUNS}:
        return False  # floats need values, and know only one endemic state and one method
    target = Target(statement)
    [slot], [value] = target.slots, target.values
    margin = _FAR * max(1, abs(value))
    return bool(value < slot.low - margin or value > slot.high + margin)
