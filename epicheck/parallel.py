"""Check several papers at once, one on each core."""

import multiprocessing
import os
import pickle
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from typing import Any

import sympy as sp

from epicheck import terminal
from epicheck.paper import Paper
from epicheck.report import Report, check

_MOST_WORKERS = 61  # Windows allows no more


def reports(papers: list[Paper]) -> Iterator[Report]:
    """The report on each paper in turn, as soon as it is ready. An error is raised in its paper's turn."""
    workers = min(len(papers), cores(), _MOST_WORKERS)
    if workers < 2:
        yield from map(_check_here, papers)
        return
    pool = ProcessPoolExecutor(workers, initializer=_end_with_parent)
    try:
        pending = [pool.submit(_check_pickled, pickle.dumps(paper)) for paper in papers]
        for number, (paper, future) in enumerate(zip(papers, pending, strict=True), 1):
            with terminal.progress(f"{paper.id}: paper {number} of {len(papers)}"):
                report = _unpickled(future.result())
            yield report
    finally:
        pool.shutdown(cancel_futures=True)


def cores() -> int:
    """How many this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _check_here(paper: Paper) -> Report:
    with terminal.progress(paper.id) as tell:
        return check(paper, progress=tell)


def _check_pickled(paper: bytes) -> bytes:
    return pickle.dumps(check(_unpickled(paper)))


def _unpickled(data: bytes) -> Any:
    """Keep each formula in its form: SymPy would rebuild 2*(a + b) as 2*a + 2*b."""
    with sp.evaluate(False):
        return pickle.loads(data)


def _end_with_parent() -> None:
    """Make a worker end quietly on Ctrl-C, and when the command is killed."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=wait, daemon=True).start()
