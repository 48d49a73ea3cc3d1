"""A prover's verdict stands only if plain numerics, which start again from the statement, bear it out."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice
from math import inf
from typing import Any

import sympy as sp

from epicheck.judging.quantities import Evaluator, is_on_states, living_states, picks_a_state
from epicheck.judging.witnesses import candidates, describe, symbols_of
from epicheck.paper import R0, Paper
from epicheck.results import NO_SUCH_STATE, Result, Verdict
from epicheck.statements.statement import Statement, families, mentions, symbols_in
from epicheck.statements.subsystems import at_its_size, reduced_jacobian
from epicheck.structure.bounds import flat_bounds
from epicheck.structure.splits import rates_of_transmission
from epilib import limits
from epilib.core.model import Model, Scenario, State, T
from epilib.core.precise import Precise, evaluate, full, holds_between, mp, order, rational
from epilib.deriving.domain import parameter_bounds
from epilib.deriving.reproduction import r0
from epilib.deriving.spectra import growth
from epilib.deriving.totals import living
from epilib.errors import Absent, EpilibError, NotCheckable, TimedOut, Undecided

_REGIONS = ("positivity", "invariant")
_TIE = 1e-18  # the relative gap at which two numbers are equal, or a part is nothing beside its whole
_TRACE = sp.Rational(1, 10**30)  # in a compartment on which a witness is silent
_STEP = sp.Rational(1, 10**9)  # to either side of R0 = 1
_SMALL = 1e-3  # as a share
_SAMPLES, _DRAWS = 6, 60  # so many are tried, of those draws that meet the conditions
_SAMPLING_SECONDS = 0.5


def second_look(paper: Paper, result: Result, names_a_state: bool) -> Result:
    """The result itself or, if it does not stand, one that is undecided and says why.

    A proof that `names_a_state` is about one of several endemic states, which samples cannot tell apart.
    """
    statement, holds = result.claim, result.verdict == Verdict.REPRODUCED
    assert isinstance(statement, Statement)
    if statement.kind == "bifurcation":  # a branch that is said to lie in R0 < 1 still starts at R0 = 1
        statement = replace(statement, when=tuple(c for c in statement.when if c.free_symbols != {R0}))
    region = result.proof.region if result.proof else ()
    doubt = ""
    if result.witness:
        doubt = _doubt_on_witness(statement, result)
    elif statement.kind in _REGIONS and not _starts_within(statement, region):
        doubt = "the proof leaves out the start of this very scenario"
    elif not (names_a_state and "endemic" in mentions(statement)):
        point = counterexample(paper, replace(statement, when=(*statement.when, *region)), holds)
        if point is not None:
            place = describe(paper, statement, point)
            doubt = f"{place[0].lower()}{place[1:]} the statement is {'false' if holds else 'true'}"
    if not doubt:
        return result
    reason = f"A prover found it {'true' if holds else 'false'}, but on a second look {doubt}."
    return Result(result.claim, Verdict.UNDECIDED, reason=reason, withheld=result.verdict)


def _doubt_on_witness(statement: Statement, result: Result) -> str:
    trial = _trial_at(statement, {sp.Symbol(name): value for name, value in result.witness.items()})
    try:
        if not trial.is_admitted():
            return "its example breaks a condition, or lies where the model's states do not"
        outcome = _is_true(trial)
    except Absent as error:
        return "" if result.computed == NO_SUCH_STATE else f"at its example {error}"
    except TimedOut:
        raise
    except EpilibError as error:
        if isinstance(error, Undecided) and not _needs_an_endemic_state(statement, result):
            return ""  # a numerical search for one has found none either
        return f"its example could not be worked again: {error}"
    return "its example shows the opposite" if outcome == (result.verdict == Verdict.DIFFERS) else ""


def _needs_an_endemic_state(statement: Statement, result: Result) -> bool:
    is_absent = result.computed in (NO_SUCH_STATE, "no", 0)
    return not is_absent and statement.kind not in ("bifurcation", "global_stability")


def _starts_within(statement: Statement, region: Sequence[sp.Rel]) -> bool:
    start = {sp.Symbol(x): value for x, value in statement.run.initial.items()} if statement.run else {}
    return not start or _trial_at(statement, start).meets(*region)


def counterexample(
    paper: Paper, statement: Statement, holds: bool, edge: Sequence[sp.Rel] = ()
) -> State | None:
    """Seeded values, on the `edge` if one is given, at which the statement is not as `holds` says."""
    is_denial = statement.printed in ("no", "unstable")
    if statement.kind in (*_REGIONS, "global_stability", "lyapunov") and holds == is_denial:
        return None  # no sample shows that something is so of all solutions

    def search() -> State | None:
        for point in _samples(paper, statement):
            for equation in edge:
                gap = equation.lhs - equation.rhs
                x = min(gap.free_symbols, key=str)
                point[x] = (x - gap / gap.diff(x)).xreplace(point)
            with suppress(EpilibError):
                trial = _trial_at(statement, point)
                if trial.is_admitted() and _is_true(trial) == (not holds):
                    return point
        return None

    with suppress(EpilibError):
        return limits.within(_SAMPLING_SECONDS, "sampling", search)
    return None


def _samples(paper: Paper, statement: Statement) -> Iterator[State]:
    """Points that are likely to meet the conditions; for a region, some on each of its faces."""
    model = statement.model
    written = symbols_in(statement.printed, statement.when) - {T, *model.definitions, *model.compartments}
    symbols = symbols_of(statement) | {x for x in written if not families(x)}
    symbols |= set() if statement.state else set(model.compartments)
    when = tuple(c for c in statement.when if not picks_a_state(statement, c))
    places: list[tuple[sp.Rel, ...]] = [()]
    if statement.kind in _REGIONS:
        bounds = _faces(statement)
        places = [(sp.Eq(*face.args, evaluate=False), *bounds) for face in reversed(bounds)]
    elif statement.kind == "bifurcation":
        varied = rates_of_transmission(model)[:1]
        places = [(sp.Eq(p, sp.Symbol(f"critical.{p}"), evaluate=False),) for p in varied]
    for place in places:
        for conditions in when, ():  # R0 may have no formula by which to choose
            with suppress(EpilibError):
                at = Evaluator(replace(statement, when=(*place, *conditions)), model, statement.state)
                yield from islice(candidates(paper, at, symbols, _DRAWS), _SAMPLES)
                break


@dataclass(frozen=True)
class Trial(Evaluator):
    """A statement at given parameters and, for its bare compartments, a given state."""

    given: State = field(default_factory=dict)

    def state(self, name: str) -> State:
        if name == "initial":
            cases = {x: self.given.get(sp.Symbol(f"{x}(0)"), _TRACE) for x in self.model.infected}
            return super().state("disease_free") | cases
        if name:
            return super().state(name)
        state = {x: self.given.get(x, _TRACE) for x in self.model.compartments}
        for x, group in self.statement.eliminated.items() if self.statement.kind == "lyapunov" else ():
            rest = super().state("disease_free")
            total, others = (sum(full(at[y]) for y in group) for at in (rest, state | {x: 0}))
            state[x] = Precise(mp.chop(total - others, _TIE * total))
        return state

    def meets(self, *conditions: sp.Rel) -> bool:
        return all(holds_between(c, self.value(c.lhs), self.value(c.rhs), _TIE) for c in conditions)

    def is_admitted(self) -> bool:
        """Whether the point meets the conditions, and lies where the model's parameters and states live."""
        statement = self.statement
        bounds = [*parameter_bounds(self.model)]
        conditions = [c for c in statement.when if not picks_a_state(statement, c)]
        if not statement.state and self.given.keys() & self.model.equations.keys():
            bounds += [*self.model.compartments, *flat_bounds(self.model)]
        elif not statement.state:  # the point is one of parameters alone
            conditions = [c for c in conditions if not is_on_states(self.model, c)]
        return self.meets(*conditions, *map(_not_negative, bounds))

    def endemic(self) -> list["Trial"]:
        """The same at each endemic state that meets the conditions."""
        statement, scenario = self.statement, self.subject
        assert isinstance(scenario, Scenario)
        if statement.branch:
            states = [{x: evaluate(formula, scenario.values) for x, formula in statement.branch.items()}]
        else:
            states = [s for s in living_states(scenario) if _cases(self.model, s) > _TIE * sum(s.values())]
        conditions = [c for c in statement.when if picks_a_state(statement, c)]
        with suppress(NotCheckable):
            conditions += [at_its_size(self.model, group) for group in statement.eliminated.values()]
        at = "endemic" if statement.state else ""
        return [each for s in states if (each := replace(self, branch=s, at=at)).meets(*conditions)]

    def growth(self, state: str) -> int:
        """The sign of the largest real part of an eigenvalue."""
        statement = self.statement
        if statement.jacobian is None:
            matrix = reduced_jacobian(self.model, statement.among, statement.eliminated)
            statement = replace(statement, jacobian=matrix)
        roots = replace(self, statement=statement, at=state).spectrum()
        return int(mp.sign(mp.chop(growth(roots), _TIE * max(map(abs, roots)))))

    def rate(self, formula: sp.Expr) -> Any:
        formula = self.model.expand(formula)
        return self.value(
            formula.diff(T) + sp.Add(*(formula.diff(x) * f for x, f in self.model.rates.items()))
        )


def _trial_at(statement: Statement, point: State) -> Trial:
    """Like parameters give the very same scenario, so that claims share its equilibria."""
    model = statement.model
    values = dict.fromkeys(map(str, model.parameters), sp.S.One)
    values |= {
        str(x): v if v.is_Rational else rational(v) for x, v in point.items() if x not in model.equations
    }
    time = values.pop(str(T), sp.S.Zero)
    key = (_trial_at, time, frozenset(values.items()))
    scenario = model.cache.setdefault(key, Scenario("witness", model, values, start=time))
    return Trial(statement, scenario, statement.state, given=point)


def _is_true(trial: Trial) -> bool | None:
    """None where numbers cannot tell, as at R0 = 1. Raises `Absent` for want of an endemic state.

    Of a statement about all solutions, True means only that nothing is seen against it at this point.
    """
    kind, printed = trial.statement.kind, trial.statement.printed
    if kind == "exists":
        return bool(trial.endemic()) == (printed == "yes")
    if kind == "count":
        count = len(trial.endemic())
        return count == printed if count or trial.statement.when or not printed else None
    if kind == "bifurcation":
        assert isinstance(trial.subject, Scenario)
        return None if (found := direction(trial.subject)) is None else found == printed
    if kind in _REGIONS:
        return _is_left(trial) == (printed == "no")
    if kind == "global_stability":
        return None if (attracts := _may_attract(trial)) is None else attracts == (printed == "stable")
    if not (trials := trial.endemic() if "endemic" in mentions(trial.statement) else [trial]):
        raise Absent("there is no endemic state that meets the conditions")
    outcomes = {_is_true_of_one_state(each) for each in trials}
    return True in outcomes or (None if None in outcomes else False)


def _is_true_of_one_state(trial: Trial) -> bool | None:
    statement = trial.statement
    if statement.kind == "inequality":
        return trial.meets(*statement.printed)
    if statement.kind == "lyapunov":
        return _may_be_lyapunov(trial)
    sign = trial.growth(statement.part)
    return (sign < 0) == (statement.printed == "stable") if sign else None


def _may_attract(trial: Trial) -> bool | None:
    """The state must be stable, and the only one that the starts can reach."""
    statement, states = trial.statement, trial.endemic()
    if statement.part == "disease_free":
        on_starts = [c for c in statement.when if is_on_states(trial.model, c)]
        is_alone, sign = not any(each.meets(*on_starts) for each in states), trial.growth("disease_free")
    else:
        if not states:
            return False if statement.when or statement.printed != "stable" else None
        is_alone, sign = len(states) == 1, states[0].growth("endemic")
        with suppress(NotCheckable):
            is_alone &= trial.growth("disease_free") >= 0
    return is_alone and (sign < 0 if sign else None)


def _may_be_lyapunov(trial: Trial) -> bool:
    """It must not rise, and must be greater than at the equilibrium wherever the infection is otherwise."""
    statement, model = trial.statement, trial.model
    function, target = statement.printed, trial.state(statement.part)
    lowest = replace(trial, at=statement.part).value(function)
    for each in trial, replace(trial, given=_with_more_cases(trial, target)):
        state = each.state("")
        is_elsewhere = all(order(state[x], target[x], _TIE) for x in model.infected)
        if each.is_admitted() and order(each.value(function), lowest, _TIE) < is_elsewhere:
            return False
    is_local = not replace(trial, at=statement.part).meets(*statement.claim.when)  # it leaves the state out
    return bool(trial.rate(function) <= 0 and (is_local or trial.growth(statement.part) <= 0))


def _with_more_cases(trial: Trial, target: State) -> State:
    """A state near the target with the same totals, where a function of the totals alone is no greater."""
    state = {x: full(value) for x, value in target.items() if isinstance(value, float)}
    for group in living(trial.model):
        largest = max(group, key=state.__getitem__)
        moved = state[largest] * _SMALL
        for x in set(group).intersection(trial.model.infected) - {largest}:
            state[x], state[largest] = state[x] + moved, state[largest] - moved
    return {x: Precise(value) for x, value in state.items()}


def _faces(statement: Statement) -> list[sp.Rel]:
    """The bounds of the region that a statement says is never left."""
    stated = statement.printed if statement.kind == "invariant" else ()
    halves = [(c.lhs, c.rhs) for c in stated if c.rel_op != "<" and c.rel_op != "<="]
    halves += [(c.rhs, c.lhs) for c in stated if c.rel_op != ">" and c.rel_op != ">="]
    return [*map(_not_negative, statement.model.compartments), *(sp.Ge(*h, evaluate=False) for h in halves)]


def _is_left(trial: Trial) -> bool:
    """Whether the state is on the edge of the region, and the flow there points outwards."""
    bounds = _faces(trial.statement)
    touched = (face for face in bounds if not order(trial.value(face.lhs), trial.value(face.rhs), _TIE))
    return trial.meets(*bounds) and any(trial.rate(face.lhs - face.rhs) < 0 for face in touched)


def direction(scenario: Scenario) -> str | None:
    """At R0 = 1: on which side there is an endemic state with far fewer cases than any on the other."""
    model = scenario.model
    for p in dict.fromkeys([*rates_of_transmission(model), *model.parameters]):
        sides = (scenario.replace(parameters={p: scenario.values[p] * (1 + h)}) for h in (-_STEP, _STEP))
        below, above = sorted(sides, key=r0)
        if r0(below) < 1 < r0(above):
            before, after = (
                min((_cases(model, state) for state in living_states(side)), default=inf)
                for side in (below, above)
            )
            return "backward" if before < _SMALL * after else "forward" if after < _SMALL * before else None
    return None


def _cases(model: Model, state: State) -> float:
    return sum(state.get(x, 0) for x in model.infected)


def _not_negative(formula: sp.Expr) -> sp.Rel:
    return sp.Ge(formula, 0, evaluate=False)
