"""Warnings: what a reader should know about a model or a run, whatever the claims say."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import islice

import sympy as sp

from epicheck.judging.consistency import mixed_conventions
from epicheck.judging.quantities import run_of
from epicheck.paper import Paper
from epicheck.structure.balance import imbalances
from epilib import limits
from epilib.core.model import Model, Scenario
from epilib.core.writing import write
from epilib.deriving.algebra import is_zero
from epilib.deriving.flows import tallies
from epilib.deriving.generation import split
from epilib.deriving.reproduction import r0
from epilib.deriving.sampling import points
from epilib.deriving.special import autonomous
from epilib.deriving.spectra import derivatives, growth, spectrum
from epilib.deriving.uninfected import disease_free, emptied, susceptible, without_disease
from epilib.errors import NotCheckable, Undecided

_PIN = "To change that, pin `disease_free`."
_FEW = sp.Rational(1, 10**6)
_DRAWS = 8
_FAR = 10  # times R0


def cautions(paper: Paper) -> list[str]:
    subjects = {"": _of_model(paper, paper.model)}
    subjects |= {f"Reading {name}: ": _of_model(paper, model) for name, model in paper.readings.items()}
    subjects |= {f"Scenario {name}: ": _of_scenario(scenario) for name, scenario in paper.scenarios.items()}
    subjects["Conventions: "] = mixed_conventions(paper)
    warnings = list(paper.notes)
    for place, lazy in subjects.items():
        try:
            found: list[str] = limits.within(limits.RUN_SECONDS, "checking it", partial(list, lazy))
        except Undecided as error:
            found = [f"{error}."]
        warnings += [place + warning for warning in found if warning not in warnings]
    return warnings


def _of_model(paper: Paper, model: Model) -> Iterator[str]:
    yield from imbalances(model)
    with suppress(NotCheckable, Undecided):
        state = disease_free(model)  # without one there is no R0 to warn of
        yield from split(model).warnings
        for x in model.compartments:
            residual = model.rates[x].xreplace(state)
            if x in model.pinned and x not in tallies(model) and not is_zero(residual):
                yield f"The pinned state is an equilibrium only if {write(residual)} = 0."
        if not any(scenario.model is model for scenario in paper.scenarios.values()):
            yield from _drained(model, model)
    own = (scenario for scenario in paper.scenarios.values() if scenario.model is model)
    yield from islice(filter(None, map(_far_from_rest, own)), 1)


def _drained(model: Model, subject: Model | Scenario) -> Iterator[str]:
    state, at_risk = disease_free(subject), susceptible(model) - emptied(model) - model.pinned.keys()
    if at_risk and all(state[x] == 0 for x in at_risk) and not _grows(model, subject):
        for x in sorted(at_risk, key=str):
            yield f"Without disease {x} drains away, so R0 takes it as 0. {_PIN}"


def _grows(model: Model, subject: Model | Scenario) -> bool:
    """Whether a few can multiply without disease, so that 0 is no state to which they drain."""
    _, rates = without_disease(model, {})
    slopes = sp.Matrix([*rates.values()]).jacobian([*rates]).xreplace(dict.fromkeys(rates, _FEW))
    tried = [subject.values] if isinstance(subject, Scenario) else points(model, model.parameters, _DRAWS)
    return any(growth(spectrum(derivatives(slopes, point))) > 0 for point in tried)


def _far_from_rest(scenario: Scenario) -> str:
    """R0 is that of the disease-free state, and says little of a run that starts with far more at risk."""
    with suppress(NotCheckable, Undecided):
        own, empty = r0(scenario), emptied(autonomous(scenario).model)
        pins = {sp.Symbol(x): value for x, value in scenario.initial.items() if sp.Symbol(x) not in empty}
        at_start = r0(scenario.replace(model=replace(scenario.model, pinned=pins))) if pins else own
        if at_start > 1 and (own < 1 or at_start > _FAR * own):
            return (
                f"With {scenario.label}, R0 is {own:.4g}, but the run starts far from the disease-free "
                f"state, and a case there causes {at_start:.4g} others. If that is meant, pin `disease_free`."
            )
    return ""


def _of_scenario(scenario: Scenario) -> Iterator[str]:
    for name, value in scenario.parameters.items():
        if value < 0:
            yield f"The parameter {name} is negative ({float(value):g})."
    if scenario.step and scenario.until and scenario.step > scenario.until:
        yield "The step is longer than the run."
    with suppress(NotCheckable, Undecided):
        model = autonomous(scenario).model
        yield from _drained(model, scenario)
        for x in sorted(emptied(model) & susceptible(model), key=str):
            if scenario.initial and scenario.initial[str(x)] == max(scenario.initial.values()):
                yield f"Only the infected feed {x}, so R0 takes it as 0. {_PIN}"
    with suppress(NotCheckable):
        yield from run_of(scenario).warnings
