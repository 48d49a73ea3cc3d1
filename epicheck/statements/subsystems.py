"""The conventions on which system a Jacobian, a spectrum, a stability or a list of values is about."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import combinations, product

import sympy as sp

from epicheck.paper import Paper
from epicheck.statements.sizes import kept_sizes
from epicheck.statements.statement import Convention, Statement, mentions
from epicheck.structure.totals import self_contained
from epilib.core.model import Model
from epilib.deriving.algebra import blocks
from epilib.deriving.flows import tallies
from epilib.deriving.generation import split
from epilib.deriving.totals import Group, conserved, is_always_zero, living
from epilib.deriving.uninfected import disease_free, emptied, susceptible
from epilib.errors import EpilibError, NotCheckable

Eliminated = dict[sp.Symbol, Group]

_LINEAR = ("jacobian", "eigenvalues", "eigenvalue", "polynomial", "coefficient")
_ON_EQUILIBRIA = ("stability", "exists", "count", "bifurcation", "global_stability", "lyapunov")
_MOST_TALLIES = 6  # of more, either all are left out or none


def by_subsystem(paper: Paper, statement: Statement) -> Iterator[Statement]:
    if statement.kind in _ON_EQUILIBRIA:
        yield from _within_totals(paper, statement)
    elif mentions(statement).intersection(_LINEAR):
        yield from _linear_systems(paper, statement)
    elif statement.kind == "state" and not statement.among:
        whole = statement.model.compartments
        lists = [kept for kept in _without_tallies(statement.model) if len(kept) == len(statement.printed)]
        yield from (_of_system(paper, statement, kept, {}) for kept in lists or [whole])
    elif "endemic" in mentions(statement):
        yield replace(statement, eliminated=_eliminating(statement, _conserved(statement)))
    else:
        yield statement


def _within_totals(paper: Paper, statement: Statement) -> Iterator[Statement]:
    """Stability is within the conserved totals, and without the compartments that only count."""
    model, groups = statement.model, _conserved(statement)
    choices = [groups]
    kept_at_size = [group for group in _kept(statement) if group not in groups]
    if statement.kind != "lyapunov":  # a total that tends to its size anyway changes nothing
        kept_at_size = [group for group in kept_at_size if group not in self_contained(model)]
    if kept_at_size:
        choices.append(groups + kept_at_size)
    if statement.among and (settling := [group for group in self_contained(model) if group not in groups]):
        choices.append(groups + settling)
    found = False
    for chosen in choices:
        eliminated = _eliminating(statement, chosen)
        left = statement.among or model.compartments
        kept = tuple(
            x for x in left if x not in eliminated and (x not in tallies(model) or x in model.infected)
        )
        system = _of_system(paper, statement, kept, eliminated)
        if statement.kind != "stability":
            yield system
        elif kept and _is_block(statement, model, kept, eliminated):
            found = True
            yield replace(system, jacobian=reduced_jacobian(model, kept, eliminated))
    if statement.kind == "stability" and not found:
        raise _no_subsystem(paper, statement)


def _linear_systems(paper: Paper, statement: Statement) -> Iterator[Statement]:
    """The whole system, or what the paper's size or `among` leaves of it, with a total held or not."""
    model, size, found = statement.model, _printed_size(statement), False
    for system, held in _with_totals_held(statement):
        for eliminated in _eliminations(statement) if not held else [{}]:
            for left in [statement.among] if statement.among else _without_tallies(model):
                kept = tuple(x for x in left if x not in eliminated)
                fits = (
                    _is_block(statement, system, kept, eliminated)
                    if statement.among
                    else size in (0, len(kept))
                )
                if fits:
                    found = True
                    chosen = _of_system(paper, statement, kept, eliminated)
                    chosen = replace(chosen, jacobian=reduced_jacobian(system, kept, eliminated))
                    words = f"{' and '.join(map(paper.names.spell, held))} is held constant"
                    yield chosen.under(Convention("total", words)) if held else chosen
    if found:
        return
    if statement.among and statement.kind != "jacobian":
        raise _no_subsystem(paper, statement)
    kept = statement.among or model.compartments  # the entries are still derivatives
    yield replace(statement, among=kept, jacobian=reduced_jacobian(model, kept, {}))


def _printed_size(statement: Statement) -> int:
    """The number of compartments that what is printed is about, or 0 if it does not tell."""
    if statement.kind == "polynomial" and statement.printed.is_polynomial(statement.variable):
        return int(sp.Poly(statement.printed, statement.variable, domain=sp.EXRAW).degree())
    return len(statement.printed) if statement.kind in ("jacobian", "eigenvalues") else 0


def _with_totals_held(statement: Statement) -> Iterator[tuple[Model, list[sp.Symbol]]]:
    """Papers differentiate with N held constant, which is right where N keeps to an equation of its own."""
    model = statement.model
    yield model, []
    sums = {sp.Add(*group) for group in [*_conserved(statement), *self_contained(model)]}
    if held := [name for name, formula in model.written_out.items() if formula in sums]:
        yield replace(model, definitions={d: f for d, f in model.definitions.items() if d not in held}), held


def _without_tallies(model: Model) -> Iterator[Group]:
    """All the compartments, and then what is left without some of those that only count."""
    counting = [x for x in reversed(model.compartments) if x in tallies(model)]
    sizes = range(len(counting) + 1) if len(counting) <= _MOST_TALLIES else (0, len(counting))
    for left_out in (chosen for n in sizes for chosen in combinations(counting, n)):
        yield tuple(x for x in model.compartments if x not in left_out)


def _eliminations(statement: Statement) -> Iterator[Eliminated]:
    """None, and then each way to give one compartment of a total in terms of the others."""
    yield {}
    model = statement.model
    groups = list(
        dict.fromkeys(
            _conserved(statement) + (self_contained(model) if statement.among else _kept(statement))
        )
    )
    choices = []
    for group in groups:
        candidates = [x for x in _by_preference(statement, group) if x not in statement.among]
        choices.append([*(candidates if statement.kind == "jacobian" else candidates[:1]), None])
    for chosen in product(*choices):
        if eliminated := {x: group for x, group in zip(chosen, groups, strict=True) if x is not None}:
            yield eliminated


def _eliminating(statement: Statement, groups: list[Group]) -> Eliminated:
    return {_by_preference(statement, group)[0]: group for group in groups}


def _by_preference(statement: Statement, group: Group) -> list[sp.Symbol]:
    """One that the claim leaves out goes first, and then the recovered before the susceptible."""
    model = statement.model
    carrying = set(model.infected)
    with suppress(EpilibError):
        carrying = set(split(model).infected)  # those who relapse too

    def rank(x: sp.Symbol) -> tuple[int, ...]:
        return x in statement.among, x in carrying, x in susceptible(model), -group.index(x)

    return sorted(group, key=rank)


def _conserved(statement: Statement) -> list[Group]:
    return conserved(statement.model, statement.scenario.values if statement.scenario else {})


def _kept(statement: Statement) -> list[Group]:
    with suppress(EpilibError):
        return [group for group in kept_sizes(statement) if group in living(statement.model)]
    return []


def reduced_jacobian(model: Model, kept: Group, eliminated: Eliminated) -> sp.ImmutableMatrix:
    """With R = N - S - I, the derivative by S is that by S less that by R."""
    index = {x: k for k, x in enumerate(model.compartments)}

    def derivative(x: sp.Symbol, y: sp.Symbol) -> sp.Expr:
        through = (model.jacobian[index[x], index[z]] for z, group in eliminated.items() if y in group)
        return model.jacobian[index[x], index[y]] - sp.Add(*through)

    return sp.ImmutableMatrix([[derivative(x, y) for y in kept] for x in kept])


def _is_block(statement: Statement, model: Model, kept: Group, eliminated: Eliminated) -> bool:
    """Whether the compartments are diagonal blocks of a block-triangular Jacobian, as a subsystem is."""
    rest = tuple(x for x in model.compartments if x not in eliminated)
    if set(rest) - tallies(model) <= set(kept):
        return True
    zero = dict.fromkeys(emptied(statement.model), sp.S.Zero) if statement.state == "disease_free" else {}
    values = statement.scenario.values if statement.scenario else {}
    pattern = reduced_jacobian(model, rest, eliminated).applyfunc(
        lambda e: int(not is_always_zero(e, values | zero))
    )
    return all(len({rest[k] in kept for k in block}) == 1 for block in blocks(pattern))


def _of_system(paper: Paper, statement: Statement, kept: Group, eliminated: Eliminated) -> Statement:
    """The statement about these compartments, with what it takes to leave out the others."""
    model, spell = statement.model, paper.names.spell
    chosen = replace(statement, among=kept, eliminated=eliminated)
    for group in eliminated.values():
        is_conserved = group in _conserved(statement)
        if not is_conserved or statement.kind not in ("exists", "count"):
            words = f"the total {' + '.join(map(spell, group))} is held fixed"
            chosen = chosen.under(Convention("total", words))
        is_any_state = statement.kind == "jacobian" and not statement.state and not statement.scenario
        is_one_of_several = statement.scenario and statement.state == "endemic"
        if not is_conserved and (is_any_state or is_one_of_several):
            chosen = replace(chosen, when=(*chosen.when, at_its_size(model, group)))
    if statement.kind in ("exists", "count"):
        return chosen
    left_out = [
        spell(x) for x in statement.among or model.compartments if x not in kept and x not in eliminated
    ]
    if left_out:
        verbs = "only counts, is" if len(left_out) == 1 else "only count, are"
        chosen = chosen.under(Convention("tallies", f"{' and '.join(left_out)}, which {verbs} left out"))
    return chosen


def at_its_size(model: Model, group: Group) -> sp.Rel:
    """A total that is not conserved is held at its size without disease."""
    return sp.Eq(sp.Add(*group), sp.Add(*map(disease_free(model).get, group)), evaluate=False)


def _no_subsystem(paper: Paper, statement: Statement) -> NotCheckable:
    names = ", ".join(map(paper.names.spell, statement.among))
    return NotCheckable(
        f"{names} form no system of their own, and no diagonal block of the Jacobian: "
        "list more compartments under `among`, or give the paper's reduced system as a reading"
    )
