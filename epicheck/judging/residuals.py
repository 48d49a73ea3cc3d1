"""A printed equilibrium can be put into the equations, even where we cannot derive one to compare it with."""

from contextlib import suppress
from itertools import islice, product

import sympy as sp

from epicheck.judging.pairs import as_formula
from epicheck.judging.quantities import Evaluator
from epicheck.judging.witnesses import candidates, describe
from epicheck.numbers import Number
from epicheck.paper import Paper
from epicheck.results import Result, Verdict
from epicheck.statements.statement import Statement, families, symbols_in
from epicheck.structure.equilibria import is_one_of_a_line
from epilib.core.model import State
from epilib.core.precise import NoValue, close, evaluate, put_in
from epilib.core.writing import figure
from epilib.deriving.algebra import is_zero
from epilib.deriving.sampling import generic
from epilib.deriving.totals import conserved
from epilib.deriving.uninfected import disease_free
from epilib.errors import NotCheckable, Undecided

_SAME = 1e-12
_MOST_ROUNDED = 10  # printed numbers in one rate, each of which is tried at both ends of its range


def judge_by_residual(paper: Paper, statement: Statement) -> Result | None:
    """The verdict on a disease-free state if the model has none, or several. Otherwise None."""
    model = statement.model
    if (
        statement.part != "disease_free"
        or len(statement.printed) != len(statement.among)
        or model.varies_with_time
    ):
        return None
    if families(statement.printed) or symbols_in(statement.printed) & {
        *model.compartments,
        *model.definitions,
    }:
        return None
    state = dict(zip(statement.among, map(as_formula, statement.printed), strict=True))
    rates = {
        x: model.rates[x]
        for x in state
        if model.rates[x].free_symbols & {*model.compartments} <= state.keys()
    }
    try:
        ours = disease_free(statement.scenario or model)
    except (NotCheckable, Undecided):
        ours = {}
        if refuted := _no_equilibrium(paper, statement, rates):
            return refuted
    values = statement.scenario.values if statement.scenario else {}
    if statement.when or len(rates) < len(state) or any(state.get(x) != 0 for x in model.infected):
        return None
    if ours and (model.pinned or is_one_of_a_line(model) or (values and conserved(model, values))):
        return None
    point = {**generic(symbols_in(*ours.values(), *state.values())), **values}
    sides = ((evaluate(sp.sympify(ours[x]), point), evaluate(state[x], point)) for x in state)
    if ours and all(close(*pair, _SAME) for pair in sides):
        return None
    if not all(is_zero(put_in(rate.xreplace(state), values)) for rate in rates.values()):
        return None
    result = Result(statement, Verdict.REPRODUCED, list(state.values()), "Every rate is 0 there.")
    result.provided.append("this one of several disease-free states is meant")
    return result


def _no_equilibrium(paper: Paper, statement: Statement, rates: State) -> Result | None:
    printed = dict(zip(statement.among, statement.printed, strict=True))
    symbols = symbols_in(*rates.values(), statement.printed) - printed.keys()
    at = Evaluator(statement, statement.model, "")
    found = (
        [statement.scenario.values] if statement.scenario else islice(candidates(paper, at, symbols, 100), 3)
    )
    for point, (x, rate) in product(found, rates.items()):
        with suppress(NoValue, KeyError):
            ranges = {
                y: _range(printed[y], point, bool(statement.scenario))
                for y in rate.free_symbols & printed.keys()
            }
            if len(ranges) > _MOST_ROUNDED:
                continue
            ends = (dict(zip(ranges, corner, strict=True)) for corner in product(*ranges.values()))
            residuals = [evaluate(rate, point | corner) for corner in ends]
            if min(residuals) > 0 or max(residuals) < 0:
                middle = evaluate(rate, point | {y: evaluate(as_formula(printed[y]), point) for y in ranges})
                place = describe(paper, statement, {} if statement.scenario else point)
                residual = f"d{paper.names.spell(x)}/dt is {figure(middle)} there"
                reason = f"{place}, the printed point is no equilibrium: {residual}."
                return Result(statement, Verdict.DIFFERS, None, reason, {str(p): v for p, v in point.items()})
    return None


def _range(printed: Number | sp.Expr, point: State, is_rounded: bool) -> list[object]:
    if is_rounded and isinstance(printed, Number) and not printed.is_bare_zero:
        return [printed.value - printed.unit, printed.value + printed.unit]
    return [evaluate(as_formula(printed), point)]
