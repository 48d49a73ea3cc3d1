"""Verdicts on the course of a curve: "I rises and then falls"."""

import numpy as np

from epicheck.judging.quantities import Evaluator
from epicheck.results import Result, Verdict
from epilib.core.writing import figure

_COARSEST = 0.05  # of the curve's own size: a smaller movement may go unmentioned
_USUAL = 0.001  # the smallest movement that we mention ourselves
_FINEST = 1e-11
_STRETCH = 0.1  # of the run
_LOOKS = 120  # between the coarsest and the finest


def judge_shape(at: Evaluator, name: str) -> Result:
    """A description is right if it is what some plot shows, from the finest to the coarsest."""
    statement = at.statement
    at.run.peak(statement.part)  # raises if the run blew up
    course = at.run.course(statement.part)
    size = float(np.abs(course).max()) or 1.0
    coarsest = max(
        _COARSEST * size if statement.tolerance is None else float(statement.tolerance), _FINEST * size
    )
    turns = _turning_points(course)
    moves = [word for word in statement.printed if word != "constant"] or ["constant"]
    seen_at = [
        least for least in np.geomspace(coarsest, _FINEST * size, _LOOKS) if _movements(turns, least) == moves
    ]
    right = bool(seen_at) and (
        seen_at[0] >= min(coarsest, _USUAL * size) or seen_at[0] > at.run.error(statement.part)
    )
    right = right and (moves == statement.printed or _is_level_where_stated(at, coarsest))
    reason = (
        f"{name} starts at {figure(course[0], 4)}, ranges from {figure(course.min(), 4)} "
        f"to {figure(course.max(), 4)} and ends at {figure(course[-1], 4)}."
    )
    computed = statement.printed if right else _movements(turns, min(coarsest, _USUAL * size))
    return Result(statement, Verdict.REPRODUCED if right else Verdict.DIFFERS, computed, reason)


def _is_level_where_stated(at: Evaluator, least: float) -> bool:
    """For "falls and then levels off": over the last tenth of the run, it moves too little to mention."""
    words, t, course = at.statement.printed, at.run.t, at.run[at.statement.part]
    stretch = _STRETCH * (t[-1] - t[0])
    ends = {0: course[t <= t[0] + stretch], -1: course[t >= t[-1] - stretch]}
    return all(np.ptp(part) <= least / 2 for end, part in ends.items() if words[end] == "constant")


def _turning_points(course: np.ndarray) -> list[float]:
    turns = np.flatnonzero(np.diff(np.sign(np.diff(course)))) + 1
    return [course[0], *course[turns].tolist(), course[-1]]


def _movements(values: list[float], least: float) -> list[str]:
    words: list[str] = []
    low = high = values[0]  # since the last movement that was seen
    for value in values:
        low, high = min(low, value), max(high, value)
        for word, change in ("rises", value - low), ("falls", high - value):
            if change > least and words[-1:] != [word]:
                words.append(word)
                low = high = value
                break
    return words or ["constant"]
