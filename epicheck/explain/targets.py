"""A claim about numbers as something to aim at: the range that each printed number stands for."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from epicheck.explain.floats import Batch
from epicheck.explain.formulas import place
from epicheck.explain.slips import with_values
from epicheck.judging.pairs import as_formula, pairs
from epicheck.judging.quantities import evaluators, expand_roots
from epicheck.numbers import Complex, Number
from epicheck.statements.statement import Statement, families, flatten, symbols_in
from epilib.core.model import Scenario, State
from epilib.errors import Absent

MANY_DIGITS = 8  # from here on the paper's own arithmetic may have cost it the last digit


class Slot(NamedTuple):
    label: str
    place: str
    follows: Any  # a formula, or for an eigenvalue the printed one and "real" or "imag"
    number: Number | None
    printed: float
    low: float
    high: float

    @property
    def slack(self) -> float:
        """How far beyond its range a long number still counts as hit."""
        return 1.5 * float(self.number.unit) if self.number and self.number.digits >= MANY_DIGITS else 0.0

    @property
    def width(self) -> float:
        """The range that counts as a hit, relative to the printed number."""
        size = abs(self.printed)
        return (self.high - self.low) / size + 2 * self.slack / size if size else np.inf


class Target:
    def __init__(self, claim: Statement) -> None:
        self.claim, self.home = claim, claim.state
        self.scenario = claim.scenario or Scenario("", claim.model, {})
        self.batch = Batch(self.scenario)
        self.spectral = claim.kind.startswith("eigenvalue")
        if self.spectral:
            self.slots = [slot for k, p in enumerate(flatten(claim.printed)) for slot in self._root(k + 1, p)]
        else:
            self.slots = [
                self._slot(p.label, place(claim, p.follows, p.place), p.follows, p.printed)
                for p in pairs(claim)
            ]
        self.values = self.outcomes(self.batch)[:, 0]
        self.wrong = [k for k, fits in enumerate(self.fits(self.values[:, None], 0)[:, 0]) if not fits]

    def _root(self, k: int, printed: Any) -> list[Slot]:
        if isinstance(printed, Complex):
            root = complex(as_formula(printed))
            parts = {"real": printed.real, "imag": printed.imaginary}
        else:
            root, parts = self.batch.at(self.home)[as_formula(printed)], {"real": printed}
        return [self._slot(f"eigenvalue {k}", self.claim.about, (root, part), p) for part, p in parts.items()]

    def _slot(self, label: str, where: str, follows: Any, printed: Any) -> Slot:
        if self.claim.kind == "polynomial":
            printed = self.claim.as_printed(printed)
        number = printed if isinstance(printed, Number) else None
        value = float(np.ravel(self.batch.at(self.home)[as_formula(printed)])[0]) if not number else 0.0
        below = above = 1e-9 * abs(value)
        if number:
            value, unit = float(number.value), 0.0 if number.is_bare_zero else float(number.unit) * 1.000001
            below, above = (unit / 2, unit if number.digits >= 3 else unit / 2)[:: 1 if value > 0 else -1]
        elif printed.free_symbols and not self.spectral:  # a change moves both sides
            follows = follows - printed + value
        margin = float(self.claim.tolerance or 0)
        return Slot(
            label, where, follows, number, value, value - max(below, margin), value + max(above, margin)
        )

    def outcomes(self, batch: Batch, formulas: State | None = None) -> np.ndarray:
        """What each slot (rows) would be for each set of inputs (columns)."""
        if self.spectral:
            roots, sets = batch.spectrum(self.claim.jacobian, self.home), np.arange(batch.count)
            rows = [
                getattr(roots[sets, _distances(roots, printed).argmin(axis=1)], part)
                for printed, part in (slot.follows for slot in self.slots)
            ]
        else:
            self._add_coefficients(batch)
            rows = [batch.at(self.home)[slot.follows.xreplace(formulas or {})] for slot in self.slots]
        return np.array([np.broadcast_to(row, batch.count) for row in rows], dtype=float)

    def exactly(self, values: Mapping[str, str], formulas: State) -> np.ndarray:
        """The same to 60 digits, or by the scenario's own method, with a column for each endemic state."""
        run = self.claim.run and with_values(self.claim.run, values)
        columns = [
            self._matched(np.array(view.spectrum(), dtype=complex))
            if self.spectral
            else [view.value(slot.follows.xreplace(formulas)).real for slot in self.slots]
            for view in evaluators(replace(self.claim, run=run), with_values(self.scenario, values))
        ]
        return np.array(columns, dtype=float).T

    def _matched(self, roots: np.ndarray) -> list[float]:
        """What each slot is, when no root may stand for two printed eigenvalues."""
        from scipy.optimize import linear_sum_assignment

        printed = {slot.label: slot.follows[0] for slot in self.slots}
        # Under the square root, a close pair is never parted to bring a far one nearer.
        _, chosen = linear_sum_assignment(np.sqrt([_distances(roots, x) for x in printed.values()]))
        if len(chosen) < len(printed):
            raise Absent("more eigenvalues are printed than there are")
        ours = dict(zip(printed, roots[chosen], strict=True))
        return [getattr(ours[slot.label], slot.follows[1]) for slot in self.slots]

    def _add_coefficients(self, batch: Batch) -> None:
        """Those of the characteristic polynomial are of the claim's own system."""
        names = [x for x in symbols_in([slot.follows for slot in self.slots]) if "coefficient" in families(x)]
        for symbol in names:
            _, state, k = symbol.name.split(".")
            found = expand_roots(list(batch.spectrum(self.claim.jacobian, state).T))
            batch.at(self.home)[symbol] = np.real(found[int(k)]) if int(k) < len(found) else 0.0

    def fits(self, outcomes: np.ndarray, slack: float = 1) -> np.ndarray:
        """Which outcomes agree with what is printed. A long number has `slack` in its last digit."""
        size = abs(outcomes).max(axis=0)
        if len(self.slots) == 1 and self.home and self.slots[0].printed == 0:
            size = max([0.0, *map(float, self.scenario.initial.values())])
        rows = []
        for slot, row in zip(self.slots, outcomes, strict=True):
            is_bare_zero = slot.number and slot.number.is_bare_zero
            margin = size / 1000 if is_bare_zero else slack * slot.slack
            rows.append((slot.low - margin <= row) & (row <= slot.high + margin))
        return np.array(rows)

    def inputs(self) -> list[str]:
        """The values that can matter: the initial ones only to a run or a closed population."""
        scenario = self.scenario
        if self.home == "final" or not scenario.initial:
            return [*scenario.parameters, *scenario.initial]
        names = list(scenario.initial)
        moved = {
            x: float(scenario.initial[x]) * (1 + row) + row
            for x, row in zip(names, np.eye(len(names)), strict=True)
        }
        still = np.isclose(
            self.outcomes(Batch(scenario, moved, len(names))), self.values[:, None], 1e-9, 0, True
        )
        return [
            *scenario.parameters,
            *(x for x, same in zip(names, still.all(axis=0), strict=True) if not same),
        ]


def _distances(roots: np.ndarray, printed: Any) -> np.ndarray:
    """From a printed eigenvalue to each root. One that is 0 does not stand in for one that is not."""
    is_zero = abs(roots) < abs(roots).max(axis=-1, keepdims=True) * 1e-5
    return abs(roots - printed) + (1e100 * is_zero if printed else 0)
