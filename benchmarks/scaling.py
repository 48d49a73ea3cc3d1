"""Time and memory at ten times the steps, and at ten times the sets of a sweep."""

import tracemalloc
from collections.abc import Iterator
from functools import partial

from benchmarks import Row
from benchmarks._measure import Work, duration, profile, seconds
from benchmarks.runs import ADAPTIVE, FIXED, parameter_sets
from epilib.running.simulation import simulate
from epilib.running.sweeps import sweep

ABOUT_TEN = 12


def megabytes(work: Work) -> float:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def tenfold(work: str, beside: str, large: Work, small: Work) -> Row:
    (slow, quick), much, little = seconds(large, small, repeats=5), megabytes(large), megabytes(small)
    measured = f"{slow / quick:.1f} times the time, {much / little:.1f} times the memory"
    note = f"{duration(slow)} and {much:.1f} MB against {duration(quick)} and {little:.1f} MB"
    met = max(slow / quick, much / little) <= ABOUT_TEN
    return Row(work, beside, measured, f"about tenfold (at most {ABOUT_TEN})", met, note, profile(large))


def run() -> Iterator[Row]:
    steps = (partial(simulate, FIXED.replace(step=step)) for step in (0.01, 0.1))
    yield tenfold("RK4, 100,000 steps", "10,000 steps", *steps)
    sets = (partial(sweep, ADAPTIVE, parameter_sets(count)) for count in (10_000, 1000))
    yield tenfold("a sweep of 10,000 sets", "1,000 sets", *sets)
