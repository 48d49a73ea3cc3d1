"""From a claim to its statements, the plainest first.

Each step takes a statement and yields one for each convention on its matter.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import fields, replace
from functools import partial
from itertools import chain, islice
from typing import Any

import sympy as sp

from epicheck.numbers import Number
from epicheck.paper import RUNS, STATES, THRESHOLDS, Claim, Paper
from epicheck.statements.generations import (
    Reproduced,
    by_own_r0,
    by_split,
    by_starred_state,
    by_uninfected_state,
)
from epicheck.statements.sizes import (
    by_size,
    by_start,
    by_total,
    open_compartments,
    pinned,
    with_constants_pinned,
)
from epicheck.statements.statement import Convention, Statement, families, flatten, mentions, symbols_in
from epicheck.statements.subsystems import by_subsystem
from epicheck.structure.equilibria import rational_solutions
from epicheck.structure.splits import can_reach_one, rates_of_transmission
from epilib.core.model import Model, State
from epilib.core.phases import before_any_switch, first_phase
from epilib.core.precise import rational
from epilib.deriving.equilibria import endemic
from epilib.deriving.flows import varying_symbols
from epilib.deriving.generation import split
from epilib.deriving.special import autonomous, with_values
from epilib.deriving.terms import is_inflow
from epilib.deriving.totals import conserved, totals
from epilib.deriving.uninfected import disease_free
from epilib.errors import EpilibError, NotCheckable

Step = Callable[[Statement], Iterable[Statement]]

ABOUT_ALL_STATES = ("positivity", "invariant", "lyapunov")
_ABOUT_ALL_SOLUTIONS = (*ABOUT_ALL_STATES, "global_stability", "bifurcation")


def read(paper: Paper, claim: Claim, reproduced: Reproduced = lambda _: None) -> Iterator[Statement]:
    """The statements that a claim can stand for. They are made only as they are asked for."""
    steps: list[Step] = [
        _in_first_phase,
        partial(with_constants_pinned, paper),
        _by_solution,
        by_own_r0,
        by_starred_state,
        partial(by_uninfected_state, paper),
        partial(by_split, paper, reproduced),
        partial(by_start, paper),
        _with_values_put_in,
        partial(with_constants_pinned, paper),  # the values may have made one constant
        partial(by_size, paper),
        partial(by_total, paper),
        partial(by_subsystem, paper),
        _by_sign_of_formula,
        _by_trailing_zeros,
        _by_rounded_bounds,
    ]
    statements: Iterator[Statement] = iter([_as_written(claim)])
    for step in steps:
        statements = chain.from_iterable(map(step, statements))
    return statements


def _as_written(claim: Claim) -> Statement:
    can_exist = claim.kind == "exists" and claim.printed == "yes" and not claim.when
    return Statement(
        **{field.name: getattr(claim, field.name) for field in fields(Claim)},
        claim=claim,
        state=state_of(claim),
        run=claim.scenario,
        some=not claim.scenario and (claim.quantifier == "some" or can_exist),
    )


def state_of(claim: Claim) -> str:
    """The state whose values the bare compartments of a claim take, or "" if they are any state."""
    if claim.kind in ABOUT_ALL_STATES:
        return ""
    if claim.kind in ("next_generation", "bifurcation"):
        return "disease_free"
    if claim.kind == "shape":
        return "final"
    if claim.kind not in ("value", "inequality"):
        return claim.part
    about = claim.subject if claim.kind == "value" else claim.printed
    named = families(about)
    if named & set(RUNS):
        return "final"
    if named & {"rate", "partial"} or _stands_beside_its_equilibrium(claim):
        return ""
    if "endemic" in named:
        return "endemic"
    if not named and "endemic" in families(claim.printed):
        return "" if symbols_in(about).intersection(claim.model.compartments) else "endemic"
    if not named & {*THRESHOLDS, "disease_free"}:
        return ""
    bare = symbols_in(about).intersection(claim.model.compartments)
    is_bound = claim.kind == "inequality" and not all(isinstance(c, sp.Eq) for c in claim.printed)
    return "" if bare and (is_bound or bare.intersection(claim.model.infected)) else "disease_free"


def _stands_beside_its_equilibrium(claim: Claim) -> bool:
    """Whether a claim is about a compartment that it also names at an equilibrium, as in S - S0."""
    about = symbols_in(claim.subject if claim.kind == "value" else claim.printed)
    names = {symbol.name for symbol in symbols_in(claim.subject, claim.printed, claim.when)}
    return any(f"{state}.{x}" in names for x in about & {*claim.model.compartments} for state in STATES)


def _in_first_phase(statement: Statement) -> Iterator[Statement]:
    """R0 and the equilibria of a model that changes on given days are those before the first change."""
    if mentions(statement) & {*THRESHOLDS, *STATES}:
        scenario = statement.scenario and first_phase(statement.scenario)
        model = scenario.model if scenario else before_any_switch(statement.model)
        if (scenario, model) != (statement.scenario, statement.model):
            words = "R0 and the equilibria are those of the first phase, before anything changes"
            statement = statement.under(Convention("time", words), scenario=scenario, model=model)
    yield statement


def _by_solution(statement: Statement) -> Iterator[Statement]:
    """A formula, such as that for the peak, is about the solution, to which fixed steps only come near."""
    yield statement
    run, printed = statement.run, statement.printed
    if not run or run.method == "adaptive" or statement.state != "final":
        return
    if statement.kind == "inequality":
        is_formula = all(
            isinstance(c, sp.Eq) and not c.lhs.is_number and not c.rhs.is_number for c in printed
        )
    else:
        is_formula = any(isinstance(entry, sp.Expr) for entry in flatten(printed))
    if is_formula:
        convention = Convention("method", "the exact solution is meant, and not the run with fixed steps")
        yield statement.under(convention, run=run.replace(method="adaptive"))


def _with_values_put_in(statement: Statement) -> Iterator[Statement]:
    """Values go into the equations before anything is derived: a scenario's, or those that `when` gives."""
    model, scenario = statement.model, statement.scenario
    if not scenario:
        equations = [c for c in statement.when if isinstance(c, sp.Eq)]
        given = {c.lhs: c.rhs for c in equations if c.lhs in model.parameters and c.rhs in (0, 1)}
        given |= _closing(model, equations)
        if mentions(statement) & {"elasticity", "critical"}:
            given = {}  # these differentiate first
        rest = tuple(c for c in statement.when if not (c in equations and c.lhs in given))
        yield replace(statement, model=with_values(model, given), when=rest)
    elif _is_about_all_states(statement):
        yield for_all_states(statement)
    elif statement.kind == "inequality" and statement.state in ("", "final") and _bare(statement):
        is_bound = not any(isinstance(comparison, sp.Eq | sp.Ne) for comparison in statement.printed)
        if is_bound and scenario.until is not None and not families(statement.printed) & {"rate", "partial"}:
            yield replace(statement, throughout=True)
        else:
            at_start = statement.under(Convention("time", "the compartments are taken at the start"))
            yield statement if statement.state else at_start
    else:
        yield replace(statement, model=autonomous(scenario).model if statement.state in STATES else model)


def _closing(model: Model, equations: list[sp.Rel]) -> State:
    """A condition such as b = d, under which one more total is conserved."""
    for equation in equations:
        others = set(model.parameters) - {equation.lhs}
        if (
            equation.lhs in model.parameters
            and equation.rhs.free_symbols <= others
            and is_inflow(equation.rhs)
        ):
            given = {equation.lhs: equation.rhs}
            if _constants(with_values(model, given)) > _constants(model):
                return given
    return {}


def _constants(model: Model) -> int:
    return len(conserved(model, {})) + [*model.rates.values()].count(0)


def _is_about_all_states(statement: Statement) -> bool:
    """In a scenario, a rate that stands alone is the rate at the start."""
    assert statement.scenario is not None
    if statement.kind in _ABOUT_ALL_SOLUTIONS:
        return True
    if statement.state or statement.kind not in ("value", "inequality") or "initial" in mentions(statement):
        return False
    if statement.number and statement.number.value != 0:
        return False
    has_rates = mentions(statement) & {"rate", "partial"}
    return bool(has_rates and (_bare(statement) or not statement.scenario.initial))


def _bare(statement: Statement) -> set[sp.Symbol]:
    """The compartments that it names, and the definitions that vary with them."""
    return symbols_in(statement.subject, statement.printed, statement.when) & varying_symbols(statement.model)


def for_all_states(statement: Statement) -> Statement:
    """A statement about the system that a scenario's values make. A bifurcation needs one of them free."""
    scenario, model = statement.scenario, statement.model
    assert scenario is not None
    if statement.run and statement.run.events:
        raise NotCheckable(
            f"{scenario.label} changes on given days, so it is not one system: "
            "make the claim of a scenario without `events`, or of none"
        )
    values = dict(scenario.values)
    if statement.kind == "bifurcation":
        in_f = [p for p in model.parameters if split(model).F.has(p)]
        choices = [p for p in (*rates_of_transmission(model), *in_f) if values[p] != 0]
        for p in islice(chain(filter(partial(can_reach_one, scenario), choices), choices), 1):
            del values[p]
            statement = statement.under(Convention("bifurcation", f"{p} is the parameter that varies"))
    model = with_values(model, values)
    with suppress(EpilibError):
        start = disease_free(scenario)
        known = [x for x in open_compartments(model) if isinstance(start[x], float)]
        model = pinned(model, {x: rational(start[x]) for x in known})
    return replace(statement, model=model, scenario=None)


def _by_sign_of_formula(statement: Statement) -> Iterator[Statement]:
    """Papers also speak of an endemic formula where it is no equilibrium: "I* < 0 if R0 < 1"."""
    yield statement
    model, scenario = statement.model, statement.scenario
    is_saddle = scenario and (statement.kind, statement.printed) == ("stability", "unstable")
    if not (is_saddle or statement.kind in ("inequality", "value", "state")) or statement.state != "endemic":
        return
    with suppress(EpilibError):
        may_be_absent = not endemic(scenario) if scenario else statement.when
        if may_be_absent and not totals(model) and len(states := rational_solutions(model)) == 1:
            words = "the formula for the endemic state is meant, even where it is no feasible state"
            yield statement.under(Convention("branch", words), branch=states[0], tentative=True)


def _by_trailing_zeros(statement: Statement) -> Iterator[Statement]:
    """15400 may stand for 15,380."""
    yield statement

    def rounded(printed: Any) -> Any:
        if isinstance(printed, list):
            return [rounded(entry) for entry in printed]
        return printed.without_trailing_zeros() if isinstance(printed, Number) else printed

    coarse = rounded(statement.printed)
    digits = {value: rounded(number) for value, number in statement.digits.items()}
    if statement.scenario and (coarse, digits) != (statement.printed, statement.digits):
        yield statement.under(
            Convention("digits", "its trailing zeros are rounding"), printed=coarse, digits=digits
        )


def _by_rounded_bounds(statement: Statement) -> Iterator[Statement]:
    """The region N <= 333.33 may stand for N <= 1000/3."""
    yield statement
    if statement.kind != "invariant" or not statement.run:
        return

    def widened(side: sp.Expr, direction: int) -> sp.Expr:
        number = statement.as_printed(side)
        if not isinstance(number, Number) or number.digits < 2:
            return side
        share_of_a_digit = sp.S.Half if number.digits == 2 else sp.Rational(99, 100)  # three may be cut off
        return side + direction * share_of_a_digit * number.unit

    def outer(bound: sp.Rel) -> sp.Rel:
        is_equation = isinstance(bound, sp.Eq)
        return bound if is_equation else sp.Le(widened(bound.lts, -1), widened(bound.gts, 1), evaluate=False)

    if (region := tuple(map(outer, statement.printed))) != statement.printed and statement.digits:
        yield statement.under(Convention("digits", "its bounds are rounded"), printed=region)
