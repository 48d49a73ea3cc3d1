"""What the benchmarks share: a clock, a profile, and a chain of infectious stages."""

import cProfile
import io
import os
import pstats
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from math import inf
from pathlib import Path

from benchmarks import Row

Work = Callable[[], object]


def seconds(*works: Work, repeats: int = 7, clock: Callable[[], float] = time.process_time) -> list[float]:
    """The least processor time of each work. They take turns, so that they meet the same machine."""
    least = [inf] * len(works)
    for _ in range(repeats):
        for i, work in enumerate(works):
            start = clock()
            work()
            least[i] = min(least[i], clock() - start)
    return least


def children_time() -> float:
    """The processor time of the commands that have ended. Windows does not tell it, so use the clock."""
    times = os.times()
    return time.perf_counter() if sys.platform == "win32" else times.children_user + times.children_system


def check_command(path: Path, *python: str) -> str:
    """What `epilib check --json` prints for a file, from a new Python with these options."""
    command = [sys.executable, *python, "-m", "epilib", "check", str(path), "--json"]
    return subprocess.check_output(command, text=True)


def command_profile(path: Path) -> str:
    """The calls in epilib in which that command spends most of its time."""
    with tempfile.TemporaryDirectory() as folder:
        check_command(path, "-m", "cProfile", "-o", f"{folder}/profile")
        text = io.StringIO()
        pstats.Stats(f"{folder}/profile", stream=text).sort_stats("cumtime").print_stats(
            "epilib|epicheck", 40
        )
    return text.getvalue().strip()


def duration(time: float) -> str:
    return f"{time:.3g} s" if time >= 0.9995 else f"{time * 1000:.3g} ms"


def profile(work: Work) -> str:
    profiler, text = cProfile.Profile(), io.StringIO()
    profiler.runcall(work)
    pstats.Stats(profiler, stream=text).strip_dirs().sort_stats("tottime").print_stats(10)
    return text.getvalue().strip()


def race(work: str, beside: str, ours: Work, theirs: Work, factor: float, note: str) -> Row:
    """A row whose target is to be `factor` times faster than the peer."""
    mine, peer = seconds(ours, theirs)
    ratio = f"{peer / mine:.1f} times faster" if peer >= mine else f"{mine / peer:.1f} times slower"
    target = "no slower" if factor == 1 else f"{factor:g} times faster"
    measured = f"{duration(mine)} against {duration(peer)}: {ratio}"
    return Row(work, beside, measured, target, peer >= factor * mine, note, profile(ours))


def agree(error: float, limit: float, what: str) -> float:
    """A time means nothing if the answer is wrong."""
    if not error <= limit:
        raise AssertionError(f"{what} is off by {error:.1e}, which is over {limit:.0e}")
    return error


def chain(stages: int) -> tuple[dict[str, str], str]:
    """The equations of S → I1 → ... → R with births and deaths, each stage with its own rates, and R0."""
    ks = range(1, stages + 1)
    infection = "S*(" + " + ".join(f"beta{k}*I{k}" for k in ks) + ")"
    inflows = [infection, *(f"gamma{k}*I{k}" for k in ks)]
    equations = {"S": f"mu - {infection} - mu*S"}
    equations |= {f"I{k}": f"{inflows[k - 1]} - (gamma{k} + mu)*I{k}" for k in ks}
    reach = ["".join(f"*gamma{j}/(gamma{j} + mu)" for j in range(1, k)) for k in ks]
    r0 = " + ".join(f"beta{k}/(gamma{k} + mu){reach[k - 1]}" for k in ks)
    return equations | {"R": f"{inflows[-1]} - mu*R"}, r0


def chain_values(stages: int) -> dict[str, float]:
    """An infection of about ten days, however many stages it has."""
    betas = {f"beta{k}": round(0.2 + 0.2 * k / stages, 4) for k in range(1, stages + 1)}
    return {"mu": 0.01} | betas | {f"gamma{k}": stages / 10 for k in range(1, stages + 1)}


def chain_r0(stages: int) -> float:
    """R0 at `chain_values`, by plain arithmetic."""
    values = chain_values(stages)
    leave = values["gamma1"] + values["mu"]
    return sum(values[f"beta{k + 1}"] / leave * (values["gamma1"] / leave) ** k for k in range(stages))
