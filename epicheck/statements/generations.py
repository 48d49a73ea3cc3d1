"""The conventions on R0: at which disease-free state it is taken, and what counts as a new infection."""

from collections.abc import Iterator
from contextlib import suppress

import sympy as sp

from epicheck.paper import DERIVED_R0, R0, THRESHOLDS, Paper
from epicheck.statements.sentences import typeset
from epicheck.statements.sizes import pinned
from epicheck.statements.statement import Convention, Statement, families, flatten, mentions, symbols_in
from epicheck.structure.equilibria import other_disease_free
from epicheck.structure.splits import Split, other_splits
from epilib.core.model import Model, Scenario
from epilib.errors import NotCheckable, Undecided

_MOST_LUCK = 0.03  # the number of splits times the relative width of the printed number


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
            scenario = statement.scenario and _with_model(statement.scenario, model)
            values = ", ".join(
                f"{paper.names.spell(x)} = {typeset(paper, value)}" for x, value in state.items()
            )
            convention = Convention("disease-free", f"the disease-free state with {values} is meant")
            yield statement.under(convention, model=model, scenario=scenario, tentative=True)


def by_split(paper: Paper, statement: Statement) -> Iterator[Statement]:
    """The usual split into F and V, and then the others, unless the file gives `new_infections`."""
    yield statement
    prints_it = statement.kind == "next_generation" or _needs_the_value(statement.subject, statement.printed)
    if statement.model.new_infections or not (prints_it or _needs_the_value(statement.when)):
        return
    with suppress(NotCheckable, Undecided):
        splits = other_splits(statement.model)
        if _could_match_by_luck(statement, len(splits)):
            splits = [split for split in splits if not split.is_partial]
        for split in splits:
            if (prints_it and not statement.some) or not split.moved:
                scenario = statement.scenario and _with_model(statement.scenario, split.model)
                yield statement.under(
                    Convention("R0", _words(paper, split)), model=split.model, scenario=scenario
                )


def _with_model(scenario: Scenario, model: Model) -> Scenario:
    """The same copy for every claim, so that they share what is derived from it."""
    if (_with_model, model) not in scenario.cache:
        scenario.cache[_with_model, model] = scenario.replace(model=model)
    return scenario.cache[_with_model, model]


def _could_match_by_luck(statement: Statement, count: int) -> bool:
    """A model with many stages has so many splits that one of them may give any short number."""
    number = statement.number
    if not statement.scenario or not number or not number.value:
        return False
    width = number.unit + 2 * (statement.tolerance or 0)
    return bool(count * width / abs(number.value) > _MOST_LUCK)


def _needs_the_value(*parts: object) -> bool:
    """Every split has the same threshold, so R0 < 1 and a critical value need none of the others."""
    rest = [part for part in flatten(parts) if not _compares_with_one(part)]
    return bool(families(rest) & (set(THRESHOLDS) - {"critical"}))


def _compares_with_one(part: object) -> bool:
    return isinstance(part, sp.Rel) and set(part.args) in ({R0, sp.S.One}, {DERIVED_R0, sp.S.One})


def _words(paper: Paper, split: Split) -> str:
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
