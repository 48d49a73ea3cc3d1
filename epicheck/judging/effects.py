"""What a slip does: whether a conclusion falls with it, and whether it would mislead a reader."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import chain, islice

import numpy as np

from epicheck.judging.pairs import as_formula, monic, pairs
from epicheck.judging.quantities import Evaluator, evaluators
from epicheck.judging.witnesses import as_scenario, candidates, listed, symbols_of
from epicheck.paper import DERIVED_R0, FORMULA_KINDS, R0, STATES, Paper
from epicheck.results import Effect, Result, Verdict
from epicheck.statements.statement import Statement, mentions
from epilib.core.model import Scenario
from epilib.core.precise import mp
from epilib.core.writing import figure
from epilib.deriving.equilibria import endemic
from epilib.deriving.spectra import growth, spectrum
from epilib.errors import EpilibError

_CONCLUSIONS = {
    "stability": "The stability of the equilibrium is not as stated.",
    "global_stability": "Where solutions end is not as stated.",
    "exists": "Whether the disease can persist is not as stated.",
    "count": "The number of endemic states is not as stated.",
    "bifurcation": "The direction of the bifurcation is not as stated.",
    "positivity": "Whether a compartment can turn negative is not as stated.",
    "invariant": "Solutions can leave the stated region.",
}
_OTHER_VALUES = 8  # sets that are tried after the paper's own
_DIED_OUT, _PERSISTS = 1e-3, 1e-2  # as shares of the peak


def effect(paper: Paper, result: Result, results: Mapping[str, Result]) -> tuple[Effect, str]:
    """Whether a conclusion that the paper states fails once the slip is put right, and why."""
    claim = result.claim
    if claim.role == "remark":
        return Effect.NONE, "It is a check of ours, and no statement of the paper."
    later = _derived_from(result, results)
    for other in later:
        if other.verdict == Verdict.DIFFERS and _as_a_conclusion(paper, other):
            return Effect.CONCLUSION, f"What the paper concludes from it fails ({_place(other)})."
    if later and all(other.verdict == Verdict.REPRODUCED for other in later):
        names = listed(other.claim.id for other in later)
        return Effect.NONE, f"The claims that the file derives from it are reproduced: {names}."
    if consequence := _as_a_conclusion(paper, result):
        return Effect.CONCLUSION, consequence
    if later:
        return Effect.UNKNOWN, "Not all that rests on it is reproduced."
    return Effect.UNKNOWN, "The file does not say what rests on it."


def _derived_from(result: Result, results: Mapping[str, Result]) -> list[Result]:
    """What the paper derives from a claim, and from those of them that differ in turn."""
    names = list(result.claim.leads_to)
    for name in names:  # the list grows
        if results[name].verdict == Verdict.DIFFERS:
            names += [
                other for other in results[name].claim.leads_to if other not in (*names, result.claim.id)
            ]
    return [results[name] for name in names if results[name].claim.role != "remark"]


def _place(result: Result) -> str:
    return result.claim.where or result.claim.id


def _lacks_its_state(statement: Statement, result: Result) -> bool:
    """Whether a claim differs because the endemic state that it is about does not exist."""
    if result.computed is None and not result.witness and "endemic" in mentions(statement):
        with suppress(EpilibError):
            return not endemic(statement.scenario or statement.model)
    return False


def _as_a_conclusion(paper: Paper, result: Result) -> str:
    """If a claim that differs is itself a conclusion, what is so instead."""
    claim, statement = result.claim, result.tested
    if claim.kind in _CONCLUSIONS:
        return _CONCLUSIONS[claim.kind]
    if statement and _lacks_its_state(statement, result):
        return _CONCLUSIONS["exists"]
    if claim.kind == "inequality" and any(R0 in c.args and 1 in c.args for c in claim.printed):
        return "R0 is on the other side of 1."
    if statement is None or claim.kind not in ("value", "state") or claim.leads_to:
        return ""
    for scenario in _own_scenarios(paper, statement):
        with suppress(EpilibError):
            for at in evaluators(statement, scenario):
                if change := _crossing(at) or _persistence(at):
                    return f"With {scenario.label}, {change}."
    return ""


def misleads(paper: Paper, result: Result) -> str:
    """What a reader who copied the slip would get wrong. It is sought in the paper's scenarios first."""
    statement = result.tested
    if statement is None or statement.role == "remark" or statement.kind not in FORMULA_KINDS:
        return ""
    own = [(f"with {scenario.label}", scenario) for scenario in _own_scenarios(paper, statement)]
    for place, scenario in chain(own, () if statement.scenario else _other_values(paper, statement)):
        for state in STATES if statement.kind == "jacobian" and not statement.state else [statement.state]:
            with suppress(EpilibError):
                for at in evaluators(replace(statement, state=state, part=state), scenario):
                    if (
                        error := _flip(at)
                        or _negative(at)
                        or (_crossing(at) and "puts R0 on the wrong side of 1")
                    ):
                        return f"Copied as printed, it {error} {place}."
    return ""


def _own_scenarios(paper: Paper, statement: Statement) -> list[Scenario]:
    if statement.scenario:
        return [statement.scenario]
    own = [s for s in paper.scenarios.values() if s.model is statement.claim.model]
    return [s if statement.model is s.model else _with_model(s, statement) for s in own]


def _with_model(scenario: Scenario, statement: Statement) -> Scenario:
    """The scenario under the statement's conventions. An open size takes the initial value."""
    pins = {
        str(pin): scenario.initial.get(str(x)) for x, pin in statement.model.pinned.items() if pin.is_Symbol
    }
    sizes = {name: value for name, value in pins.items() if value is not None}
    return replace(scenario, model=statement.model, parameters=sizes | scenario.parameters)


def _other_values(paper: Paper, statement: Statement) -> Iterator[tuple[str, Scenario]]:
    with suppress(EpilibError):
        at = Evaluator(replace(statement, when=()), statement.model, "")
        for point in islice(candidates(paper, at, symbols_of(statement), 200), _OTHER_VALUES):
            yield "for some positive parameters", as_scenario(statement, point)


def _values(at: Evaluator) -> Iterator[tuple[str, str, float, float]]:
    """For each single quantity: its family, its compartment, our value and the printed one."""
    for pair in pairs(at.statement) if at.statement.kind in ("value", "state") else ():
        if pair.follows.is_Symbol:
            family, _, name = (
                ("R0", "", "") if pair.follows in (R0, DERIVED_R0) else pair.follows.name.partition(".")
            )
            ours, theirs = (float(mp.re(at.value(side))) for side in (pair.follows, as_formula(pair.printed)))
            yield family, name, ours, theirs


def _crossing(at: Evaluator) -> str:
    for family, _, ours, theirs in _values(at):
        if family == "R0" and (ours > 1) != (theirs > 1):
            return f"R0 is {figure(ours, 4)}, on the other side of 1 from the printed {figure(theirs, 4)}"
    return ""


def _persistence(at: Evaluator) -> str:
    for family, name, ours, theirs in _values(at):
        if family == "final" and name in map(str, at.model.infected):
            peak = at.run.peak(name)
            if min(ours, theirs) < _DIED_OUT * peak and max(ours, theirs) > _PERSISTS * peak:
                return f"{name} {'persists' if ours > theirs else 'dies out'}, unlike what is printed"
    return ""


def _negative(at: Evaluator) -> str:
    for family, name, ours, theirs in _values(at):
        if family in (*STATES, "final", "peak") and theirs < 0 <= ours:
            return f"makes {name} negative ({figure(theirs, 4)})"
    return ""


def _flip(at: Evaluator) -> str:
    kind = at.statement.kind
    if kind not in ("jacobian", "eigenvalues", "eigenvalue", "polynomial"):
        return ""
    theirs, ours = growth(_printed_spectrum(at)), growth(at.spectrum())
    if theirs > 0 >= ours or (ours > 0 >= theirs and kind != "eigenvalue"):
        return f"makes the {at.at.replace('_', '-')} state seem {'unstable' if theirs > 0 else 'stable'}"
    return ""


def _printed_spectrum(at: Evaluator) -> list:
    statement = at.statement
    if statement.kind == "polynomial":
        return list(np.roots([complex(at.value(a)) for a in monic(statement)]))
    if statement.kind != "jacobian":
        roots = statement.printed if statement.kind == "eigenvalues" else [statement.printed]
        return [at.value(as_formula(root)) for root in roots]
    pairs(statement)  # raises if the matrix has the wrong shape
    return spectrum(mp.matrix([[at.value(as_formula(entry)) for entry in row] for row in statement.printed]))
