"""A prover's verdict stands only if plain numerics, which start again from the statement, bear it out."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice

import sympy as sp

from epicheck.judging.quantities import Evaluator, picks_a_state
from epicheck.judging.trials import REGIONS, faces, is_true, trial_at
from epicheck.judging.witnesses import candidates, describe, symbols_of
from epicheck.paper import R0, Paper
from epicheck.results import NO_SUCH_STATE, Result, Verdict
from epicheck.statements.statement import Statement, families, mentions, symbols_in
from epicheck.structure.splits import rates_of_transmission
from epilib import limits
from epilib.core.model import State, T
from epilib.errors import Absent, EpilibError, TimedOut, Undecided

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
    elif statement.kind in REGIONS and not _starts_within(statement, region):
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
    trial = trial_at(statement, {sp.Symbol(name): value for name, value in result.witness.items()})
    try:
        if not trial.is_admitted():
            return "its example breaks a condition, or lies where the model's states do not"
        outcome = is_true(trial)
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
    return not start or trial_at(statement, start).meets(*region)


def counterexample(
    paper: Paper, statement: Statement, holds: bool, edge: Sequence[sp.Rel] = ()
) -> State | None:
    """Seeded values, on the `edge` if one is given, at which the statement is not as `holds` says."""
    is_denial = statement.printed in ("no", "unstable")
    if statement.kind in (*REGIONS, "global_stability", "lyapunov") and holds == is_denial:
        return None  # no sample shows that something is so of all solutions

    def search() -> State | None:
        for point in _samples(paper, statement):
            for equation in edge:
                gap = equation.lhs - equation.rhs
                x = min(gap.free_symbols, key=str)
                point[x] = (x - gap / gap.diff(x)).xreplace(point)
            with suppress(EpilibError):
                trial = trial_at(statement, point)
                if trial.is_admitted() and is_true(trial) == (not holds):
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
    if statement.kind in REGIONS:
        bounds = faces(statement)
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
