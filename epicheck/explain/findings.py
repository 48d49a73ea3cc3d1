"""A change that would yield printed results, and the chance that it does so by luck."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from epicheck.explain.slips import Slip

CREDIBLE = 0.03  # the largest chance of luck at which a change is offered


@dataclass
class Finding:
    change: str
    cost: float  # the simplest is the least
    chance: float
    texts: dict[str, str]  # a sentence for each claim that it mends
    breaks: tuple[str, ...] = ()
    slip: Slip | None = None  # if it was found from a number
    vague: bool = False  # it shows that a result is within reach, and does not yield it

    @property
    def rank(self) -> tuple[bool, bool, int, int, float]:
        return self.vague, bool(self.breaks), -len(self.texts), len(self.breaks), self.cost


def luck(results: np.ndarray, printed: float, width: float) -> float:
    """How many of the results are expected to hit, by luck, a number printed to this relative width.

    It is the width times the density of distinct results around the number, on a logarithmic scale. They
    crowd where a change has little effect, so the density is the greatest of several ever closer looks.
    """
    distances = abs(np.unique(np.log(results[results / printed > 0] / printed).round(11)))
    density, radius = max(1, int(np.sum(distances < 1))) / 2, 0.25
    while radius > width / 2:
        density = max(density, (int(np.sum(distances < radius)) - 2) / (2 * radius))
        radius /= 4
    return float(density * width)


def further_luck(earlier: Sequence[np.ndarray], results: np.ndarray, hit: int, width: float) -> float:
    """The chance that a change which hits some numbers also hits one more.

    It is the width over the scatter that the earlier numbers leave, among the changes that come nearest
    to the first. A number that follows from the earlier ones has no such scatter, and adds no evidence.
    """
    logs = np.log(np.array([row / row[hit] for row in (*earlier, results)]).T)
    logs = np.unique(logs[np.isfinite(logs).all(axis=1)].round(11), axis=0)
    near = logs[np.argsort(abs(logs[:, 0]), kind="stable")[:30]]
    if len(near) < 2 * len(earlier) + 4:  # too few to tell: only a repeated number is left out
        return 1.0 if any(abs(row[hit] / results[hit] - 1) < 1e-9 for row in earlier) else min(1.0, width)
    left = near[:, -1] - near[:, :-1] @ np.linalg.lstsq(near[:, :-1], near[:, -1])[0]
    return min(1.0, width / float(np.clip(4 * np.median(abs(left)), 1e-15, 2)))


def joint_luck(moves: np.ndarray, errors: np.ndarray, widths: np.ndarray) -> float:
    """How many changes are expected to hit several numbers at once, were their errors unrelated.

    `moves` has a row for each change: the logarithm of the factor by which it moves each number. An error
    could as well have had the other sign, and any size from a third to three times its own.
    """
    moves = abs(np.unique(moves[np.isfinite(moves).all(axis=1)].round(11), axis=0))
    near = moves[np.all(abs(np.log(moves / abs(errors))) < np.log(3), axis=1)]
    each = np.minimum(1, widths / (4 * np.log(3) * near)).prod(axis=1)
    return float(each.sum()) if len(near) else np.inf
