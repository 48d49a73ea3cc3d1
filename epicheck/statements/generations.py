"""The conventions on R0: at which disease-free state it is taken, and what counts as a new infection."""

from collections.abc import Callable, Iterator
from contextlib import suppress

import sympy as sp

from epicheck.paper import DERIVED_R0, R0, THRESHOLDS, Claim, Paper
from epicheck.statements.sentences import typeset
from epicheck.statements.sizes import pinned
from epicheck.statements.statement import Convention, Statement, families, flatten, mentions, symbols_in
from epicheck.structure.equilibria import other_disease_free
from epicheck.structure.splits import Split, other_splits
from epilib.core.model import Model, Scenario
from epilib.errors import NotCheckable, Undecided

Reproduced = Callable[[Claim], Statement | None]  # the statement as which a claim holds, if it does

_PLAINEST = ""  # the split that needs no convention


def by_own_r0(statement: Statement) -> Iterator[Statement]:
    """Where the model has an R0 of its own, a formula such as 1 - 1/R0 may hold that one, or ours."""
    yield statement
    if statement.subject not in (None, DERIVED_R0) and DERIVED_R0 in symbols_in(statement.subject):
        assert statement.subject is not None
        convention = Convention("name", "R0 is the model's own symbol of that name", usual=True)
        yield statement.under(convention, subject=statement.subject.xreplace({DERIVED_R0: R0}))


def by_starred_state(statement: Statement) -> Iterator[Statement]:
    """In a formula for R0, S* is the disease-free S, as in beta S*/gamma, or the endemic one, as in N/S*."""
    yield statement
    if statement.starred and statement.kind == "value" and statement.state == "disease_free":
        printed = statement.printed.xreplace({x: sp.Symbol(f"endemic.{x}") for x in statement.starred})
        yield statement.under(
            Convention("star", "the stars mark the endemic state"), printed=printed, tentative=True
        )


def by_uninfected_state(paper: Paper, statement: Statement) -> Iterator[Statement]:
    """Of several disease-free states, as with a predator and without, a paper may mean another than ours."""
    yield statement
    if statement.model.pinned or not mentions(statement) & {*THRESHOLDS, "disease_free", "next_generation"}:
        return
    with suppress(NotCheckable, Undecided):
        for state in other_disease_free(statement.model):
            model = pinned(statement.model, state)
            scenario = statement.scenario and with_model(statement.scenario, model)
            values = ", ".join(
                f"{paper.names.spell(x)} = {typeset(paper, value)}" for x, value in state.items()
            )
            convention = Convention("disease-free", f"the disease-free state with {values} is meant")
            yield statement.under(convention, model=model, scenario=scenario)


def by_split(paper: Paper, reproduced: Reproduced, statement: Statement) -> Iterator[Statement]:
    """A printed R0, F or V may be that of any split. Every other claim must use the paper's own."""
    prints_it = statement.kind == "next_generation" or needs_the_value(statement.subject, statement.printed)
    if statement.model.new_infections or not (prints_it or needs_the_value(statement.when)):
        yield statement
        return
    is_free = defines_r0(statement.claim)
    own = set() if is_free else _defined(paper, reproduced, statement.claim.model)
    if not own or _PLAINEST in own:
        yield statement
    if own == {_PLAINEST}:
        return
    splits: list[Split] = []
    with suppress(NotCheckable, Undecided):
        splits = other_splits(statement.model)
    if own:
        splits = [split for split in splits if split_words(paper, split) in own]
        if not splits and _PLAINEST not in own:  # a value of 0 has removed the term that the paper moves
            yield statement
    elif statement.some or not prints_it:
        splits = [split for split in splits if not split.moved]
    elif not is_free:
        splits = [split for split in splits if split.is_usual]
    for split in splits:
        scenario = statement.scenario and with_model(statement.scenario, split.model)
        convention = Convention("R0", split_words(paper, split))
        yield statement.under(convention, model=split.model, scenario=scenario)


def defines_r0(claim: Claim) -> bool:
    """Whether a claim prints F or V, or a formula for R0 or for a power of it."""
    if claim.kind != "value" or claim.subject is None or claim.number:
        return claim.kind == "next_generation"
    is_r0 = claim.subject.as_base_exp()[0] in (R0, DERIVED_R0)
    return is_r0 and bool(symbols_in(claim.printed)) and not families(claim.printed) & set(THRESHOLDS)


def _defined(paper: Paper, reproduced: Reproduced, model: Model) -> set[str]:
    """The splits that the paper prints for a reading or, if it prints none, for the model."""
    for each in model, paper.model:
        defining = (c for c in paper.claims.values() if c.model is each and defines_r0(c))
        if statements := [found for c in defining if c.role != "remark" and (found := reproduced(c))]:
            return {statement.convention_on("R0") for statement in statements}
    return set()


def with_model(scenario: Scenario, model: Model) -> Scenario:
    """The same copy for every claim, so that they share what is derived from it."""
    if (with_model, model) not in scenario.cache:
        scenario.cache[with_model, model] = scenario.replace(model=model)
    return scenario.cache[with_model, model]


def needs_the_value(*parts: object) -> bool:
    """Every split has the same threshold, so R0 < 1 and a critical value need none of the others."""
    rest = [part for part in flatten(parts) if not _compares_with_one(part)]
    return bool(families(rest) & (set(THRESHOLDS) - {"critical"}))


def _compares_with_one(part: object) -> bool:
    return isinstance(part, sp.Rel) and set(part.args) in ({R0, sp.S.One}, {DERIVED_R0, sp.S.One})


def split_words(paper: Paper, split: Split) -> str:
    parts = []
    if split.vectors:
        through = " and ".join(map(paper.names.spell, split.vectors))
        parts.append(f"R0 is taken over the whole cycle, through {through} and back")
    if split.moved:
        moved = " and ".join(f"{typeset(paper, step.rate)} ({step.kind})" for step in split.moved)
        parts.append(f"R0 counts {moved} among the new infections")
    if split.growth:
        parts.append(
            f"R0 counts {' and '.join(typeset(paper, term) for term in split.growth)} as a transition"
        )
    return ", and ".join(parts)
