"""Where to look for a counterexample: the paper's own scenarios first, then seeded random values."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice

import sympy as sp

from epicheck.judging.quantities import Evaluator
from epicheck.paper import THRESHOLDS, Paper
from epicheck.statements.statement import Statement, mentions
from epicheck.structure.applicability import feasibility_bounds, method_bounds
from epicheck.structure.bounds import state_bounds
from epilib.core.model import Model, Scenario, State
from epilib.core.precise import NoValue, Point, calculate, evaluate, holds_between, put_in, rational
from epilib.core.writing import figure, write
from epilib.deriving.sampling import in_domain, points
from epilib.errors import EpilibError, Undecided

ROUND_DRAWS = 3  # of one digit, which a reader can try by hand
_MOST_LISTED = 24  # values in a sentence


def assumptions(at: Evaluator) -> tuple[State, list[sp.Rel]]:
    """The statement's `when` in the model's symbols: what its equations fix, and its inequalities."""
    fixed: State = {}
    conditions = [at.condition(condition) for condition in at.statement.when]
    for condition in conditions:
        if not isinstance(condition, sp.Eq):
            continue
        gap = sp.numer(sp.together(put_in(condition.lhs - condition.rhs, fixed)))
        if gap == 0:
            continue
        linear = [x for x in gap.free_symbols if not gap.diff(x).has(x)]
        if not linear:
            raise Undecided(f"the condition {write(condition)} could not be solved for any symbol")
        x = min(linear, key=lambda x: (x not in condition.lhs.free_symbols, x in at.model.infected, str(x)))
        step = {x: -gap.subs(x, 0) / gap.diff(x)}
        fixed = {other: put_in(formula, step) for other, formula in fixed.items()} | step
    return fixed, [condition for condition in conditions if not isinstance(condition, sp.Eq)]


def candidates(paper: Paper, at: Evaluator, symbols: set[sp.Symbol], count: int) -> Iterator[State]:
    """Values of these symbols that lie in the domain and meet the statement's `when`."""
    model = at.model
    fixed, conditions = assumptions(at)
    conditions += [sp.Gt(bound, 0, evaluate=False) for bound in existence_bounds(at.statement)]
    needed = set(symbols).union(*(f.free_symbols for f in [*conditions, *fixed, *fixed.values()]))
    if not needed.isdisjoint(model.compartments):
        conditions += [sp.Ge(bound, 0, evaluate=False) for bound in state_bounds(model)]
        needed = needed.union(*(bound.free_symbols for bound in state_bounds(model)))
    drawn = points(model, needed, count)
    first = list(islice(drawn, ROUND_DRAWS))
    rounded = [{x: sp.Rational(f"{float(value):.1g}") for x, value in point.items()} for point in first]
    own = [{x: example.get(x, first[0][x]) for x in needed} for example in examples(paper, at.statement)]
    for point in chain(rounded + own if fixed else own + rounded, drawn):  # an equation would upset a table
        with suppress(NoValue):
            for x, formula in fixed.items():
                exact = put_in(formula, point)
                point[x] = exact if exact.is_Rational else rational(evaluate(formula, point))
            is_feasible = all(v > 0 or (v == 0 and x in model.equations) for x, v in point.items())
            is_met = (holds_between(c, calculate(c.lhs, point), calculate(c.rhs, point)) for c in conditions)
            if is_feasible and in_domain(model, point) and all(is_met):
                yield point


def existence_bounds(statement: Statement) -> dict[sp.Expr, str]:
    """What has to be positive for the things that a statement names to exist, each with that thing."""
    named, bounds = mentions(statement), dict[sp.Expr, str]()
    with suppress(EpilibError):
        if named & {*THRESHOLDS, "disease_free"}:
            bounds |= dict.fromkeys(feasibility_bounds(statement.model), "disease-free state")
        if named & set(THRESHOLDS):
            bounds |= dict.fromkeys(method_bounds(statement.model), "R0")
    return bounds


def examples(paper: Paper, statement: Statement) -> list[State]:
    """The positive values of each of the paper's scenarios, those of the claim's own reading first."""
    model = statement.claim.model
    own = sorted(paper.scenarios.values(), key=lambda s: (s.model is not model, 0 in s.values.values()))
    return [_given(scenario, statement.model) for scenario in own]


def _given(scenario: Scenario, model: Model) -> State:
    given = scenario.values | {sp.Symbol(x): value for x, value in scenario.initial.items()}
    given |= {d: f.xreplace(given) for d, f in scenario.model.written_out.items() if d in model.parameters}
    given = {pin: given[x] for x, pin in model.pinned.items() if pin.is_Symbol and x in given} | given
    return {x: value for x, value in given.items() if value.is_Rational and value > 0}


def symbols_of(statement: Statement) -> set[sp.Symbol]:
    """The symbols that a scenario of the statement's model has to fix."""
    model = statement.model
    return set(model.parameters).union(*(model.expand(pin).free_symbols for pin in model.pinned.values()))


def as_scenario(statement: Statement, point: State) -> Scenario:
    model = statement.model
    values = {str(x): value for x, value in point.items() if x not in model.equations}
    has_state = point.keys() >= set(model.compartments)
    return Scenario("witness", model, values, {str(x): point[x] for x in model.compartments if has_state})


def describe(paper: Paper, statement: Statement, point: Point) -> str:
    """The place of a witness, as the start of a sentence."""
    if not point:
        return f"With {statement.claim.scenario.label}" if statement.claim.scenario else "Everywhere"
    model = statement.model

    def values(symbols: Iterable[sp.Symbol]) -> str:
        named = [f"{paper.names.spell(x)} = {figure(point[x])}" for x in sorted(symbols, key=str)]
        return ", ".join(named[:_MOST_LISTED]) + ", ..." * (len(named) > _MOST_LISTED)

    for scenario in sorted(paper.scenarios.values(), key=lambda s: s.model is not statement.claim.model):
        given = _given(scenario, model)
        known = point.keys() & {*model.parameters, *given} - {*model.compartments}
        if known and all(given.get(x) == point[x] for x in known):
            text = "With " if scenario.model is statement.claim.model else "With the values of "
            state, letters = (
                point.keys() & {*model.compartments},
                point.keys() - {*known, *model.compartments},
            )
            text += scenario.label + f", at {values(state)}" * bool(state)
            return text + f", and with our own {values(letters)}" * bool(letters)
    return f"At {values(point)}"


def listed(items: Iterable[str]) -> str:
    """Such as "a, b and c"."""
    *rest, last = items
    return f"{', '.join(rest)} and {last}" if rest else last
