"""A run of the SBML export in libRoadRunner, an independent engine."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from epicheck.paper import Paper
from epicheck.sbml.document import extra
from epicheck.sbml.export import chosen, sbml_ids, to_sbml
from epilib.core.model import Scenario
from epilib.errors import InputError, Undecided
from epilib.running.codegen import numbers
from epilib.running.methods import Array


def load_roadrunner(paper: Paper, scenario: Scenario | str, rtol: float = 1e-10) -> Any:
    """libRoadRunner with the export loaded, CVODE's tolerances set, and the compartments selected."""
    scenario = chosen(paper, scenario)
    engine = extra("roadrunner").RoadRunner(to_sbml(paper, scenario))
    ids = sbml_ids(scenario)
    engine.timeCourseSelections = [ids[x] for x in scenario.model.compartments]
    engine.integrator.relative_tolerance = rtol
    engine.integrator.absolute_tolerance = rtol * 1e-8
    engine.integrator.maximum_num_steps = 1_000_000
    return engine


def run_roadrunner(paper: Paper, scenario: Scenario | str, times: ArrayLike | None = None) -> Array:
    """The states by CVODE, shaped like `simulate(scenario, times).y`; by default at 1,001 even times."""
    scenario = chosen(paper, scenario)
    start = float(scenario.start)
    t = np.linspace(start, numbers(scenario)[2], 1001) if times is None else _checked(times, start)
    elapsed = np.union1d(0, t - start)
    if len(elapsed) == 1:  # the engine needs two times
        elapsed = np.append(elapsed, 1e-9)
    try:
        y = load_roadrunner(paper, scenario).simulate(times=elapsed.tolist())
    except RuntimeError as error:
        raise Undecided(f"libRoadRunner could not finish the run: {error}") from None
    return np.array(y)[np.searchsorted(elapsed, t - start)]


def _checked(times: ArrayLike, start: float) -> Array:
    try:
        t = np.array(times, dtype=float, ndmin=1)
        if t.ndim == 1 and t.min() >= start and np.isfinite(t).all():
            return t
    except (TypeError, ValueError):
        pass
    raise InputError(f"`times` must be a list of numbers, with none before the start, {start:g}")
