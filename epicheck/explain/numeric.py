"""Why a printed number differs: the slips that hit it, weighed against luck and the other claims."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from math import comb

import numpy as np
import sympy as sp

from epicheck.explain import families
from epicheck.explain.families import NOTHING, Family
from epicheck.explain.findings import Finding, further_luck, joint_luck, luck
from epicheck.explain.slips import Slip
from epicheck.explain.targets import Target
from epicheck.judging.quantities import evaluators
from epicheck.judging.verdicts import verdict_under
from epicheck.paper import Claim, Paper
from epicheck.results import Result, Verdict
from epilib.core.model import Scenario
from epilib.errors import EpilibError

SETTLED = Verdict.REPRODUCED, Verdict.DIFFERS
_WEIGHED, _CONFIRMED = 40, 3  # of the hits on one claim


class NumberSearch:
    def __init__(self, paper: Paper, results: Mapping[str, Result], targets: Sequence[Target]) -> None:
        self.paper, self.results, self.targets = paper, results, targets
        self.verdict = cache(self._verdict)
        self.scenario = cache(_changed)
        self.firsts: list[Slip] = [NOTHING]  # by number, as a slip cannot be a key
        self._values = cache(lambda s, x, quick, n: families.of_values(paper, s, x, quick, self.firsts[n]))

    def families(self, target: Target, first: Slip = NOTHING) -> Iterator[Family]:
        if first not in self.firsts:
            self.firsts.append(first)
        names, quick = tuple(target.inputs()), target.home == "final"
        yield self._values(target.scenario, names, quick, self.firsts.index(first))
        if len(target.wrong) == 1:
            yield families.of_copying(target, target.wrong[0], first)
            if first is NOTHING and not target.spectral and not quick:
                with suppress(EpilibError):
                    yield families.of_formula(self.paper, target, target.wrong[0])

    def search(self, target: Target, among: Sequence[Family], most: float) -> list[Finding]:
        """The credible changes."""
        tried = [(f, found) for f in among if len(f.costs) and (found := f.outcomes(target)) is not None]
        if not tried or not target.wrong:
            return []
        anchor = min(target.wrong, key=target.width)
        slot = target.slots[anchor]
        costs = np.concatenate([family.costs for family, _ in tried])
        reached = np.concatenate([found[anchor] for _, found in tried])
        alone = cache(lambda n: luck(reached[costs < n + 1], slot.printed, target.width(anchor)))
        hits = [(f, int(k)) for f, found in tried for k in np.flatnonzero(target.fits(found).all(axis=0))]
        hits.sort(key=lambda hit: hit[0].costs[hit[1]])
        weighed = [
            (self._weigh(target, anchor, f, k, alone(int(f.costs[k])) if slot.printed else np.inf), f, k)
            for f, k in hits[:_WEIGHED]
        ]
        credible = sorted((w for w in weighed if w[0].chance <= most), key=lambda w: w[0].rank)
        confirmed = (self._confirm(target, finding, f.slip(k)) for finding, f, k in credible[:_CONFIRMED])
        return [finding for finding in confirmed if finding]

    def _weigh(self, target: Target, anchor: int, family: Family, k: int, lucky: float) -> Finding:
        """In floats: what else the slip mends and breaks, and how much less likely that makes luck."""
        mended, broken, rivals = [], [], 0
        for other in sorted(self.targets, key=lambda other: other is not target):
            with suppress(EpilibError):
                if (found := family.outcomes(other)) is None or np.isnan(found[:, k]).all() and other.wrong:
                    continue
                fits = other.fits(found[:, [k]]).all()
                if self.results[other.claim.id].verdict == Verdict.DIFFERS:
                    rivals += other is not target
                    mended += [(other, found)] if fits else []
                elif not fits and not other.wrong and other.scenario is target.scenario:
                    broken.append(other.claim.id)
        earlier, counted = [mended[0][1][anchor]], [(target, anchor)]
        for taken, (other, found) in enumerate(mended):
            choices = max(1, (rivals - taken + 1) / taken) if taken else 1  # any rival could have been hit
            for n in other.wrong:
                if (other, n) != (target, anchor) and other.slots[n].printed and len(earlier) < 6:
                    further = further_luck(earlier, found[n], k, other.width(n))
                    lucky *= min(1.0, further * choices)
                    if further < 1:
                        earlier.append(found[n])
                        counted.append((other, n))
        if len(counted) > 2:
            true, printed, widths = np.array(
                [(t.values[n], t.slots[n].printed, t.width(n)) for t, n in counted]
            ).T
            moves = np.log(np.array(earlier).T[family.costs < int(family.costs[k]) + 1] / true)
            picks = comb(rivals, len({t for t, _ in counted}) - 1)
            lucky = min(lucky, picks * joint_luck(moves, np.log(printed / true), widths))
        texts = {other.claim.id: _gives(other, found[:, k]) for other, found in mended}
        return Finding("", family.costs[k], -np.expm1(-lucky), texts, tuple(broken))

    def _confirm(self, target: Target, finding: Finding, slip: Slip) -> Finding | None:
        """Judge exactly, and with a changed value every other claim about the same scenarios too."""
        values, texts = tuple(slip.values.items()), finding.texts
        mended = [other for other in self.targets if other.claim.id in texts]
        if slip.formulas and not slip.copied:
            texts = {t.claim.id: texts[t.claim.id] for t in mended if self._yields(t, slip)}
        elif values:
            exact = self.verdict(target.claim.claim, values) == Verdict.REPRODUCED
            if not exact and not (any(map(target.slack, target.slots)) and target.home != "final"):
                return None
            scenarios, breaks = {other.scenario for other in mended}, []
            for name, result in self.results.items():
                if (
                    name not in texts
                    and result.tested
                    and result.tested.scenario in scenarios
                    and result.verdict in SETTLED
                ):
                    verdict = self.verdict(result.claim, values)
                    if (result.verdict, verdict) == (Verdict.DIFFERS, Verdict.REPRODUCED):
                        texts[name] = "with that the claim holds"
                    elif (result.verdict, verdict) == (Verdict.REPRODUCED, Verdict.DIFFERS):
                        breaks.append(name)
            finding = replace(finding, breaks=tuple(breaks))
        if target.claim.id not in texts:
            return None
        texts = {name: f"Possibly {slip.words}: {text}." for name, text in texts.items()}
        return replace(finding, change=slip.change, cost=slip.cost, texts=texts, slip=slip)

    def _verdict(self, claim: Claim, values: tuple[tuple[str, str], ...]) -> Verdict:
        tested = self.results[claim.id].tested
        changed = replace(claim, scenario=self.scenario(claim.scenario, values))
        return verdict_under(self.paper, changed, tested.conventions if tested else ())

    def _yields(self, target: Target, slip: Slip) -> bool:
        with suppress(EpilibError):
            for view in evaluators(target.claim, self.scenario(target.scenario, tuple(slip.values.items()))):
                found = [[float(view.value(s.follows.xreplace(slip.formulas)).real)] for s in target.slots]
                if target.fits(np.array(found)).all():
                    return True
        return False


def _changed(scenario: Scenario, values: tuple[tuple[str, str], ...]) -> Scenario:
    new = {name: sp.Rational(value) for name, value in values}
    initial = {name: new.pop(name) for name in scenario.initial if name in new}
    return scenario.replace(parameters=new, initial=initial) if values else scenario


def _gives(target: Target, values: np.ndarray) -> str:
    slot = target.slots[0]
    if len(target.slots) > 1 or not slot.number or not slot.printed:
        return "that gives what is printed"
    off = (
        ""
        if target.fits(values[:, None], 0).all()
        else ", which is the printed number but for its last digit"
    )
    return f"that gives {values[0]:.{min(15, slot.number.digits + 1)}g}{off}"
