"""Families of slips, each of which can be tried on any claim about numbers all at once."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

import numpy as np
import sympy as sp

from epicheck.explain.edits import ANYWHERE, edits, outcomes, words
from epicheck.explain.floats import Batch
from epicheck.explain.slips import Slip, copying_slips, inputs, value_slips
from epicheck.explain.targets import Target
from epicheck.judging.quantities import evaluators
from epicheck.paper import Paper
from epilib.core.model import Scenario
from epilib.deriving.algebra import factored
from epilib.deriving.sampling import shares

NOTHING = Slip(0.0, "", "")


@dataclass(frozen=True, eq=False)
class Family:
    costs: np.ndarray
    slip: Callable[[int], Slip]
    outcomes: Callable[[Target], np.ndarray | None]  # slots by slips, or None if it leaves the claim alone


def _after(first: Slip, second: Slip) -> Slip:
    if first is NOTHING:
        return second
    change, text = f"{first.change}; {second.change}", f"{first.words}, and also {second.words}"
    return second._replace(cost=first.cost + second.cost, change=change, words=text, formulas=first.formulas)


def of_values(paper: Paper, scenario: Scenario, names: Sequence[str], quick: bool, first: Slip) -> Family:
    """A slip in a value also reaches the other scenarios that have that value."""
    slips, given = list(value_slips(paper, scenario, names, quick)), inputs(scenario)
    for share in map(str, shares(scenario.model)) if quick else ():  # above 1 it makes a run blow up
        slips = [slip for slip in slips if Fraction(slip.values.get(share, 0)) <= 1]
    columns = {name: np.full(len(slips), np.nan) for name in given}
    for k, slip in enumerate(slips):
        for name, value in slip.values.items():
            columns[name][k] = Fraction(value) if "/" in value else float(value)

    @cache
    def batch(other: Scenario) -> tuple[Batch, np.ndarray]:
        theirs, shared = inputs(other), np.ones(len(slips), dtype=bool)
        for name in given:
            shared &= np.isnan(columns[name]) | (theirs.get(name) == given[name])
        changed = {x: np.nan_to_num(columns[x][shared], nan=theirs[x]) for x in given if x in theirs}
        return Batch(other, changed, int(shared.sum())), shared

    @cache
    def results(target: Target) -> np.ndarray | None:
        changed, shared = batch(target.scenario)
        if not shared.any() or (target.home == "final" and not (quick and target.scenario is scenario)):
            return None
        found = np.full((len(target.slots), len(slips)), np.nan)
        found[:, shared] = target.outcomes(changed, first.formulas)
        return found

    costs = np.array([slip.cost for slip in slips])
    return Family(costs, lambda k: _after(first, slips[k]), results)


def of_formula(paper: Paper, owner: Target, k: int) -> Family:
    """Slips in the formula behind one number, which reach every claim about the same quantity."""
    slot, model = owner.slots[k], owner.claim.model
    formula = evaluators(owner.claim, model)[0].formula(slot.follows)
    forms = dict.fromkeys([formula, factored(formula)] if sp.count_ops(formula) < 40 else [formula])
    groups = [(form, edits(form, model.parameters)) for form in forms]
    flat = [(form, edit) for form, changes in groups for edit in changes]

    def slip(n: int) -> Slip:
        form, edit = flat[n]
        text = words(edit, paper.names, mending=False)
        of = f" for {slot.label}" * bool(slot.label)
        change = text if edit.kind in ANYWHERE else f"{text} in {slot.place}"
        return Slip(edit.cost, change, f"{text} in the formula{of}", {}, {slot.follows: edit.made(form)})

    @cache
    def results(target: Target) -> np.ndarray | None:
        rows = [n for n, other in enumerate(target.slots) if other.follows == slot.follows]
        if not rows or target.claim.model is not model:
            return None
        floats = target.batch.at("")
        found = np.tile(target.values[:, None], len(flat))
        found[rows] = np.vstack([outcomes(form, changes, floats, 1) for form, changes in groups]).T
        return found

    return Family(np.array([edit.cost for _, edit in flat]), slip, results)


def of_printed(slips: Sequence[Slip]) -> Family:
    """The paper's own wrong formulas."""

    @cache
    def results(target: Target) -> np.ndarray | None:
        if target.spectral or not slips:
            return None
        return np.hstack([target.outcomes(target.batch, slip.formulas) for slip in slips])

    return Family(np.zeros(len(slips)), slips.__getitem__, results)


def of_copying(owner: Target, k: int, first: Slip) -> Family:
    """Slips in one printed number, which reach only the claims that repeat it."""
    slot, screened = owner.slots[k], owner.outcomes(owner.batch, first.formulas)
    exact = owner.exactly({}, first.formulas)  # so that a hit needs no further confirmation
    values = exact[:, [abs(exact - screened).sum(axis=0).argmin()]]  # of the same endemic state
    slips = list(copying_slips(values[k, 0], slot.number)) if np.isfinite(values[k, 0]) else []
    found = np.tile(values, len(slips))
    found[k] = [value for _, value, _ in slips]

    def slip(n: int) -> Slip:
        cost, _, text = slips[n]
        change = f"{text} in {slot.place} of {owner.scenario.name or owner.claim.id}"
        return _after(first, Slip(cost, change, text + f" in {slot.label}" * bool(slot.label), copied=True))

    costs = np.array([cost for cost, _, _ in slips])
    return Family(costs, slip, lambda t: found if t is owner else None)
