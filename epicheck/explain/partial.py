"""Causes of a printed number that are no slip: inputs rounded for print, and another convention on R0."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from epicheck.explain.findings import CREDIBLE, Finding
from epicheck.explain.floats import Batch
from epicheck.explain.slips import as_printed, inputs, spell
from epicheck.explain.targets import Target
from epicheck.judging.verdicts import judge
from epicheck.paper import Claim, Paper
from epicheck.results import Verdict
from epicheck.statements.generations import split_words, with_model
from epicheck.structure.splits import other_splits
from epilib.deriving.generation import split


def rounded_inputs(paper: Paper, target: Target) -> Iterator[Finding]:
    """Whether inputs that round to those printed reach the result.

    The chance that a wrong number is this near by luck is 2|ln(printed/true)|, plus its relative width.
    """
    from scipy.optimize import lsq_linear

    scenario, given = target.scenario, inputs(target.scenario)
    numbers = {x: number for x in target.inputs() if (number := as_printed(scenario, x))}
    halves = {x: float(number.unit) / 2 for x, number in numbers.items() if number.value and number.unit != 1}
    printed, low, high = np.array([(slot.printed, slot.low, slot.high) for slot in target.slots]).T
    gap = abs(np.log(printed / target.values)[target.wrong]).max(initial=0)
    chance = 2 * gap + min(map(target.width, target.wrong), default=1)
    if not halves or not chance <= CREDIBLE:
        return
    moved = {x: given[x] + halves[x] * row for x, row in zip(halves, np.eye(len(halves)), strict=True)}
    widths = np.where(high > low, high - low, 1)
    slopes = (target.outcomes(Batch(scenario, moved, len(halves))).T - target.values).T / widths[:, None]
    steps = lsq_linear(np.nan_to_num(slopes), ((low + high) / 2 - target.values) / widths, (-1, 1)).x
    unrounded = {x: given[x] + halves[x] * step for x, step in zip(halves, steps, strict=True)}
    if target.fits(target.outcomes(Batch(scenario, unrounded))).all():
        shifts = abs(slopes)[target.wrong]
        weights = (shifts / shifts.max(axis=1, keepdims=True)).max(axis=0)
        names = ", ".join(spell(paper, scenario, x) for x, w in zip(halves, weights, strict=True) if w > 0.1)
        text = (
            f"Possibly the inputs were rounded for print: unrounded values of {names} can give this result."
        )
        yield Finding(
            f"the inputs of {scenario.name} rounded", 6, chance, {target.claim.id: text}, vague=True
        )


def other_splits_of(paper: Paper, claim: Claim) -> Iterator[Finding]:
    """A split into F and V that gives a printed number, though it is not the paper's own."""
    model, splits = claim.model, other_splits(claim.model)
    usual = replace(model, new_infections=split(model).new_infections)
    named = {"R0 counts only new infections, over one generation": usual}
    named |= {split_words(paper, other): other.model for other in splits}
    width = abs(claim.number.unit / claim.number.value) if claim.number and claim.number.value else 0
    for words, other in named.items():
        changed = replace(claim, model=other, scenario=claim.scenario and with_model(claim.scenario, other))
        if judge(paper, changed).verdict == Verdict.REPRODUCED:
            text = f"Possibly {words}: that gives what is printed, but the paper defines no such R0."
            yield Finding(words, 2.5, min(1.0, float(len(splits) * width)), {claim.id: text})
            return
