"""Jannah's Table 3: one run and a sweep beside libRoadRunner, and RK4 beside the textbook loop."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np
import roadrunner

from benchmarks import Row
from benchmarks._measure import agree, race
from epicheck.loading.loading import load
from epilib.core.model import Scenario
from epilib.running import codegen
from epilib.running.methods import Array
from epilib.running.simulation import simulate
from epilib.running.sweeps import sweep
from epilib.sbml import load_roadrunner, to_sbml

PAPER = load("jannah")
FIXED = PAPER.scenarios["table3"].replace(method="rk4", step=0.1, until=1000)
ADAPTIVE = FIXED.replace(method="adaptive")
TIMES = np.linspace(0, 1000, 10_001)


def parameter_sets(count: int) -> dict[str, Array]:
    """Every parameter between half and twice its printed value."""
    random = np.random.default_rng(0)
    return {
        p.name: float(FIXED.values[p]) * 2 ** random.uniform(-1, 1, count) for p in FIXED.model.parameters
    }


def textbook_rk4() -> Array:
    alpha, beta, delta, mu, mu_1, v = (float(FIXED.values[p]) for p in FIXED.model.parameters)

    def f(y: Array) -> Array:
        s, e, i, r = y
        return np.array(
            [
                mu - (alpha * i + mu + v) * s,
                alpha * i * s - (beta + mu) * e,
                beta * e - (mu_1 + delta + mu) * i,
                delta * i + v * s - mu * r,
            ]
        )

    h, y = 0.1, np.empty((10_001, 4))
    y[0] = codegen.numbers(FIXED)[1]
    for n in range(10_000):
        k1 = f(y[n])
        k2 = f(y[n] + h / 2 * k1)
        k3 = f(y[n] + h / 2 * k2)
        k4 = f(y[n] + h * k3)
        y[n + 1] = y[n] + h / 6 * (k1 + 2 * k2 + 2 * k3 + k4)
    return y


def cold(scenario: Scenario) -> Scenario:
    """A copy for which the code must be generated and compiled anew."""
    codegen.compiled.cache_clear()
    return replace(scenario, model=replace(scenario.model))


def tune(engine: Any, work: Callable[[], Array], error: Callable[[Array], float], limit: float) -> str:
    """Leave CVODE at the loosest tolerance that meets the accuracy asked of both, and report it."""
    for rtol in 10 ** -np.arange(5, 14, 0.5):
        engine.integrator.relative_tolerance, engine.integrator.absolute_tolerance = rtol, rtol / 1000
        if (found := error(work())) <= limit:
            return f"{found:.0e} (CVODE at rtol {rtol:.0e})"
    raise AssertionError(f"libRoadRunner never comes within {limit:g}")


def one_run() -> Iterator[Row]:
    truth = simulate(FIXED.replace(method="rk5", step=0.025)).y[::4]
    engine, sbml = load_roadrunner(PAPER, ADAPTIVE), to_sbml(PAPER, ADAPTIVE)

    def error(y: Array) -> float:
        return (abs(y - truth) / truth.max(axis=0)).max()

    def theirs() -> Array:
        engine.reset()
        return engine.simulate(0, 1000, 10_001)

    def theirs_cold() -> Array:
        roadrunner.Config.setValue(roadrunner.Config.LOADSBMLOPTIONS_RECOMPILE, True)
        fresh = roadrunner.RoadRunner(sbml)
        fresh.integrator.relative_tolerance = engine.integrator.relative_tolerance
        fresh.integrator.absolute_tolerance = engine.integrator.relative_tolerance / 1000
        return fresh.simulate(0, 1000, 10_001)

    ours = agree(error(simulate(ADAPTIVE, TIMES).y), 1e-9, "our adaptive run")
    note = f"errors {ours:.0e} and {tune(engine, theirs, error, 1e-9)}"
    work, peer = "Table 3, adaptive, 10,001 points", "libRoadRunner"
    yield race(f"{work}, set-up not counted", peer, lambda: simulate(ADAPTIVE, TIMES), theirs, 1, note)
    agree(error(theirs_cold()[:, 1:]), 1e-9, "libRoadRunner's first run")
    yield race(
        f"{work}, with set-up", peer, lambda: simulate(cold(ADAPTIVE), TIMES), theirs_cold, 1, "as above"
    )


def fixed_step() -> Row:
    apart = agree(abs(simulate(FIXED).y - textbook_rk4()).max(), 1e-13, "our RK4")
    work, note = "Table 3, RK4, h = 0.1, with set-up", f"the two differ by {apart:.0e}"
    return race(
        work, "the textbook loop over NumPy arrays", lambda: simulate(cold(FIXED)), textbook_rk4, 4, note
    )


def many_runs() -> Row:
    sets, engine = parameter_sets(1000), load_roadrunner(PAPER, ADAPTIVE)
    truth = np.column_stack(list(sweep(FIXED.replace(method="rk5"), sets).values()))
    rows, model = np.column_stack(list(sets.values())), engine.model
    indices = np.array([model.getGlobalParameterIds().index(name) for name in sets], dtype=np.int32)

    def error(y: Array) -> float:
        return (abs(y - truth) / truth.max(axis=0)).max()

    def theirs() -> Array:
        ends = []
        for row in rows:
            engine.reset()
            model.setGlobalParameterValues(indices, row)
            ends.append(engine.simulate(0, 1000, 2)[-1])
        return np.array(ends)

    ours = agree(error(np.column_stack(list(sweep(ADAPTIVE, sets).values()))), 1e-6, "our sweep")
    note = f"errors {ours:.0e} and {tune(engine, theirs, error, 1e-6)}"
    work = "a sweep of 1,000 sets to 1e-6, set-up not counted"
    return race(work, "libRoadRunner", lambda: sweep(ADAPTIVE, sets), theirs, 2, note)


def run() -> Iterator[Row]:
    yield from one_run()
    yield fixed_step()
    yield many_runs()
