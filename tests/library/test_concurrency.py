"""Threads are charged only for their own work, and papers and results cross processes."""

import multiprocessing
import pickle
import threading
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from functools import partial

import mpmath
import numpy as np
import pytest
from click.testing import CliRunner

import epilib
from epicheck import parallel
from epicheck.cli import main
from epilib import limits
from epilib.clocks import thread_clock
from epilib.core.cache import cached, new_attempt
from epilib.core.functions import mp
from epilib.errors import TimedOut

SIR = """\
title: SIR with births
model:
  equations: {S: mu - beta*S*I - mu*S, I: beta*S*I - (gamma + mu)*I, R: gamma*I - mu*R}
  infected: [I]
scenarios:
  base: {parameters: {beta: 0.5, gamma: 0.2, mu: 0.1}, initial: {S: 0.9, I: 0.1, R: 0}, until: 50}
claims:
  - {id: formula, about: R0, printed: beta/gamma}
  - {id: value, about: R0, scenario: base, printed: 1.667}
  - {id: peak, about: peak.I, scenario: base, printed: 0.9}
  - {id: theorem, about: stability.disease_free, when: R0 < 1, printed: stable}
"""


def spin(seconds=float("inf")):
    end = time.thread_time() + seconds
    while time.thread_time() < end:
        pass


def beside_a_busy_thread(seconds):
    busy = threading.Thread(target=spin, args=[seconds])
    busy.start()
    busy.join()
    return "finished"


def test_a_limit_stops_its_own_work_and_not_for_that_of_another_thread():
    assert limits.within(0.1, "waiting", partial(beside_a_busy_thread, 0.3)) == "finished"
    with ThreadPoolExecutor() as pool, pytest.raises(TimedOut, match="spinning took longer"):
        pool.submit(limits.within, 0.05, "spinning", spin).result()


def test_another_thread_reads_the_clock_of_this_one():
    with thread_clock() as clock, ThreadPoolExecutor() as pool:
        before = time.thread_time()
        assert before - 0.02 <= pool.submit(clock).result() <= time.thread_time() + 0.02


class Subject:
    def __init__(self):
        self.cache, self.tries = {}, 0


def test_a_time_out_is_met_once_in_an_attempt_and_a_fact_once_in_all():
    @cached
    def slow(subject):
        subject.tries += 1
        try:
            raise TimedOut("too slow")
        except TimedOut:
            raise epilib.Undecided("nothing was found") from None

    @cached
    def absent(subject):
        subject.tries += 1
        raise epilib.Absent("there is none")

    for derive, tries in (slow, 2), (absent, 1):
        subject = Subject()
        for _ in range(2):
            with new_attempt():
                for _ in range(3):
                    with pytest.raises(epilib.EpilibError):
                        derive(subject)
        assert subject.tries == tries


def test_an_outer_limit_leaves_nothing_in_the_cache():
    subject = Subject()
    with pytest.raises(TimedOut):
        limits.within(0.01, "the claim", partial(cached(lambda _: spin()), subject))
    assert subject.cache == {}


def test_threads_reach_the_same_report_and_leave_the_precision_alone():
    def report(_):
        return epilib.check(epilib.loads(SIR), explain=False).to_json()

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(report, range(4))) == [report(0)] * 4
    assert (mp.dps, mpmath.mp.dps) == (60, 15)


def test_a_report_is_pickled_whole_and_without_its_caches():
    report = epilib.check(epilib.loads(SIR))
    copy = pickle.loads(pickle.dumps(report))
    paper = copy.paper
    assert paper.model.cache == {} != report.paper.model.cache
    assert copy.results["value"].claim is paper.claims["value"]
    assert paper.claims["value"].scenario.model is paper.model
    assert copy.to_json() == epilib.check(paper).to_json() == report.to_json()


def test_results_come_back_from_another_process():
    scenario = epilib.loads(SIR).scenarios["base"]
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        functions = epilib.r0, epilib.endemic, epilib.simulate
        r0, (state,), run = (pool.submit(function, scenario).result() for function in functions)
    assert abs(r0.full - mp.mpf(5) / 3) < 1e-55
    assert list(state.values()) == pytest.approx([0.6, 0.4 / 3, 0.8 / 3])
    assert np.array_equal(run["I"], epilib.simulate(scenario)["I"])
    assert run.peak("I") == epilib.simulate(scenario).peak("I")


@pytest.mark.parametrize("flags", [[], ["--json"]])
def test_several_papers_give_the_same_output_on_one_core_and_on_two(flags, tmp_path, monkeypatch):
    quick = "model: {equations: {I: beta*I*(1 - I) - 2*(gamma + mu)*I}, infected: [I]}"
    files = {tmp_path / "slow.yml": SIR, tmp_path / "quick.yml": quick}
    for path, text in files.items():
        path.write_text(text, "utf-8")
    outcomes = []
    for cores in 1, 2:
        monkeypatch.setattr(parallel, "cores", partial(int, cores))
        done = CliRunner().invoke(main, ["check", "--strict", *flags, *map(str, files)])
        outcomes.append((done.exit_code, done.stdout))
    assert outcomes[0] == outcomes[1]
    assert done.exit_code == 1 and done.stdout.index("slow") < done.stdout.index("quick")


def test_an_outer_limit_waits_while_the_watcher_of_an_inner_one_starts(monkeypatch):
    """It would strike the new thread instead, and `Thread.start` would wait for that for ever."""
    start, started = threading.Thread.start, []

    def slow_start(thread):
        until = time.thread_time() + 0.4
        while time.thread_time() < until:
            pass
        started.append(thread)
        start(thread)

    def spin():
        while True:
            pass

    def nested():
        monkeypatch.setattr(threading.Thread, "start", slow_start)
        limits.within(9, "inner", spin)

    with pytest.raises(epilib.Undecided, match="outer"):
        limits.within(0.2, "outer", nested)
    assert len(started) == 1
