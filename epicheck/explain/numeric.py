"""Why a printed number differs: the slips that hit it, weighed against luck and the other claims."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from math import comb

import numpy as np

from epicheck.explain import families
from epicheck.explain.families import NOTHING, Family
from epicheck.explain.findings import Finding, further_luck, joint_luck, luck
from epicheck.explain.slips import Slip, with_values
from epicheck.explain.targets import Target
from epicheck.judging.verdicts import verdict_under
from epicheck.paper import Claim, Paper
from epicheck.results import Result, Verdict
from epilib.errors import EpilibError

SETTLED = Verdict.REPRODUCED, Verdict.DIFFERS
_WEIGHED, _CONFIRMED = 40, 3  # of the hits on one claim


class NumberSearch:
    def __init__(self, paper: Paper, results: Mapping[str, Result], targets: Sequence[Target]) -> None:
        self.paper, self.results, self.targets = paper, results, targets
        self.verdict = cache(self._verdict)
        self.scenario = cache(lambda scenario, values: with_values(scenario, dict(values)))
        self.firsts: list[Slip] = [NOTHING]  # by number, as a slip cannot be a key
        self._values = cache(lambda s, x, quick, n: families.of_values(paper, s, x, quick, self.firsts[n]))

    def families(self, target: Target, first: Slip = NOTHING) -> Iterator[Family]:
        if first not in self.firsts:
            self.firsts.append(first)
        names, quick = tuple(target.inputs()), target.home == "final"
        yield self._values(target.scenario, names, quick, self.firsts.index(first))
        if len(target.wrong) == 1:
            with suppress(EpilibError):
                yield families.of_copying(target, target.wrong[0], first)
            if first is NOTHING and not target.spectral and not quick:
                with suppress(EpilibError):
                    yield families.of_formula(self.paper, target, target.wrong[0])

    def search(self, target: Target, among: Sequence[Family], most: float) -> list[Finding]:
        """The credible changes."""
        tried = [(f, found) for f in among if len(f.costs) and (found := f.outcomes(target)) is not None]
        if not tried or not target.wrong:
            return []
        anchor = min(target.wrong, key=lambda n: target.slots[n].width)
        slot = target.slots[anchor]
        costs = np.concatenate([family.costs for family, _ in tried])
        reached = np.concatenate([found[anchor] for _, found in tried])
        alone = cache(lambda n: luck(reached[costs < n + 1], slot.printed, slot.width))
        hits = [(f, int(k)) for f, found in tried for k in np.flatnonzero(target.fits(found).all(axis=0))]
        hits.sort(key=lambda hit: hit[0].costs[hit[1]])

        def weigh(family: Family, k: int, refuted: Sequence[Target] = ()) -> Finding:
            lucky = alone(int(family.costs[k])) if slot.printed else np.inf
            return self._weigh(target, anchor, family, k, lucky, refuted)

        weighed = [(weigh(family, k), family, k) for family, k in hits[:_WEIGHED]]
        credible = sorted((w for w in weighed if w[0].chance <= most), key=lambda w: w[0].rank)
        confirmed = []
        for finding, family, k in credible[:_CONFIRMED]:
            slip = family.slip(k)
            if not self._yields(target, slip):
                continue
            others = (t for t in self.targets if t.claim.id in finding.texts and t is not target)
            if refuted := [other for other in others if not self._yields(other, slip)]:
                finding = weigh(family, k, refuted)
            if finding.chance <= most:
                confirmed.append(self._completed(finding, slip))
        return confirmed

    def _weigh(
        self, target: Target, anchor: int, family: Family, k: int, lucky: float, refuted: Sequence[Target]
    ) -> Finding:
        """In floats: what else the slip mends and breaks, and how much less likely that makes luck."""
        mended, broken, rivals = [], [], 0
        for other in sorted(self.targets, key=lambda other: other is not target):
            with suppress(EpilibError):
                if (found := family.outcomes(other)) is None or np.isnan(found[:, k]).all() and other.wrong:
                    continue
                fits = other.fits(found[:, [k]]).all()
                if self.results[other.claim.id].verdict == Verdict.DIFFERS:
                    rivals += other is not target
                    mended += [(other, found)] if fits and other not in refuted else []
                elif not fits and not other.wrong and other.scenario is target.scenario:
                    broken.append(other.claim.id)
        earlier, counted = [mended[0][1][anchor]], [(target, anchor)]
        for taken, (other, found) in enumerate(mended):
            choices = max(1, (rivals - taken + 1) / taken) if taken else 1  # any rival could have been hit
            for n in other.wrong:
                if (other, n) != (target, anchor) and other.slots[n].printed and len(earlier) < 6:
                    further = further_luck(earlier, found[n], k, other.slots[n].width)
                    lucky *= min(1.0, further * choices)
                    if further < 1:
                        earlier.append(found[n])
                        counted.append((other, n))
        if len(counted) > 2:
            true, printed, widths = np.array(
                [(t.values[n], t.slots[n].printed, t.slots[n].width) for t, n in counted]
            ).T
            moves = np.log(np.array(earlier).T[family.costs < int(family.costs[k]) + 1] / true)
            picks = comb(rivals, len({t for t, _ in counted}) - 1)
            lucky = min(lucky, picks * joint_luck(moves, np.log(printed / true), widths))
        texts = {other.claim.id: _gives(other, found[:, k]) for other, found in mended}
        return Finding("", family.costs[k], -np.expm1(-lucky), texts, tuple(broken))

    def _yields(self, target: Target, slip: Slip) -> bool:
        """Whether a slip that hits in floats gives what is printed when it is worked out exactly."""
        if slip.copied:
            return True  # it was made in the exact value
        if not slip.formulas:
            verdict = self.verdict(target.claim.claim, tuple(slip.values.items()))
            has_slack = target.home != "final" and any(slot.slack for slot in target.slots)
            if verdict != Verdict.DIFFERS or not has_slack:
                return verdict == Verdict.REPRODUCED
        with suppress(EpilibError):
            return bool(target.fits(target.exactly(slip.values, slip.formulas)).all(axis=0).any())
        return False

    def _completed(self, finding: Finding, slip: Slip) -> Finding:
        """In words. With a changed value, every other claim about the same scenarios is judged too."""
        texts, breaks = finding.texts, finding.breaks
        if slip.values and not slip.formulas:
            scenarios = {other.scenario for other in self.targets if other.claim.id in texts}
            turned = [
                result
                for name, result in self.results.items()
                if name not in texts and result.tested and result.tested.scenario in scenarios
                if self._is_turned(result, slip)
            ]
            texts |= {r.claim.id: "with that the claim holds" for r in turned if r.verdict == Verdict.DIFFERS}
            breaks = tuple(r.claim.id for r in turned if r.verdict == Verdict.REPRODUCED)
        texts = {name: f"Possibly {slip.words}: {text}." for name, text in texts.items()}
        return Finding(slip.change, slip.cost, finding.chance, texts, breaks, slip)

    def _is_turned(self, result: Result, slip: Slip) -> bool:
        """Whether the changed values make a claim that differs reproduced, or the reverse."""
        if result.verdict not in SETTLED:
            return False
        return {result.verdict, self.verdict(result.claim, tuple(slip.values.items()))} == {*SETTLED}

    def _verdict(self, claim: Claim, values: tuple[tuple[str, str], ...]) -> Verdict:
        tested = self.results[claim.id].tested
        changed = replace(claim, scenario=self.scenario(claim.scenario, values))
        return verdict_under(self.paper, changed, tested.conventions if tested else ())


def _gives(target: Target, values: np.ndarray) -> str:
    slot, is_exact = target.slots[0], target.fits(values[:, None], slack=0).all()
    if len(target.slots) > 1 or not slot.number or not slot.printed:
        return "that gives what is printed" + ("" if is_exact else ", but for a last digit")
    off = "" if is_exact else ", which is the printed number but for its last digit"
    return f"that gives {values[0]:.{min(15, slot.number.digits + 1)}g}{off}"
