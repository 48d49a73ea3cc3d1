"""Check several papers at once, one on each core."""

import multiprocessing
import os
import pickle
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor, wait
from typing import Any

import sympy as sp

from epicheck import terminal
from epicheck.paper import Paper
from epicheck.report import Report, check

_MOST_WORKERS = 61  # Windows allows no more
_STEP_BYTES, _REFRESH_SECONDS = 200, 0.1

_steps: list[Any] = []  # in a worker: for each paper, memory in which the command reads the step at hand


def reports(papers: list[Paper]) -> Iterator[Report]:
    """The report on each paper in turn, as soon as it is ready. An error is raised in its paper's turn."""
    workers = min(len(papers), cores(), _MOST_WORKERS)
    if workers < 2:
        yield from map(_check_here, papers)
        return
    steps = [multiprocessing.RawArray("c", _STEP_BYTES) for _ in papers]
    pool = ProcessPoolExecutor(workers, initializer=_start_worker, initargs=(steps,))
    try:
        pending = [pool.submit(_check_pickled, pickle.dumps(paper), k) for k, paper in enumerate(papers)]
        for k, (paper, future) in enumerate(zip(papers, pending, strict=True)):
            with terminal.progress(f"{paper.id}, paper {k + 1} of {len(papers)}") as tell:
                while not wait([future], _REFRESH_SECONDS).done:
                    tell(bytes(steps[k]).partition(b"\0")[0].decode(errors="ignore"))
            yield _unpickled(future.result())
    finally:
        pool.shutdown(cancel_futures=True)


def cores() -> int:
    """How many this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _check_here(paper: Paper) -> Report:
    with terminal.progress(paper.id) as tell:
        return check(paper, progress=tell)


def _check_pickled(paper: bytes, k: int) -> bytes:
    def tell(step: str) -> None:
        _steps[k].value = step.encode()[:_STEP_BYTES]

    return pickle.dumps(check(_unpickled(paper), progress=tell))


def _unpickled(data: bytes) -> Any:
    """Keep each formula in its form: SymPy would rebuild 2*(a + b) as 2*a + 2*b."""
    with sp.evaluate(False):
        return pickle.loads(data)


def _start_worker(steps: list[Any]) -> None:
    """Make a worker end quietly on Ctrl-C, and when the command is killed."""
    _steps[:] = steps
    signal.signal(signal.SIGINT, signal.SIG_DFL)

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=end_with_parent, daemon=True).start()
