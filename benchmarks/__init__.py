"""Benchmarks. Each public module has a `run()` that yields rows; `python -m benchmarks` prints them."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Row:
    """One line of the table: some work, measured beside its peer in the same run."""

    work: str
    beside: str
    measured: str  # both figures and their ratio, as in "2 ms against 10 ms: 5.0 times faster"
    target: str
    met: bool | None  # None for a line that has no target
    note: str = ""  # such as how closely the answers agree
    profile: str = ""  # printed below the table if the target is missed
