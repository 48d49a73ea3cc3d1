"""The conventions on the size of a population, where the equations leave it open or call it N."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import product

import sympy as sp

from epicheck.numbers import read_number
from epicheck.paper import R0, STATES, THRESHOLDS, Paper
from epicheck.statements.sentences import typeset
from epicheck.statements.statement import Convention, Statement, families, mentions, symbols_in
from epicheck.structure.equilibria import is_one_of_a_line
from epicheck.structure.sizes import is_in_counts, size_parameters
from epilib.core.model import Model, Scenario, State, T
from epilib.core.precise import put_in
from epilib.deriving.algebra import factored
from epilib.deriving.flows import populations, tallies
from epilib.deriving.special import autonomous, with_values
from epilib.deriving.totals import Group, change, conserved, is_always_zero, living
from epilib.deriving.uninfected import disease_free, emptied, susceptible
from epilib.errors import EpilibError

_MOST_ASSIGNMENTS = 8  # of sizes to populations
_NEARLY_ONE = 0.05  # initial shares may miss a total of 1 by this much, as S = 1 and I = 0.01 do

Sizes = dict[Group, sp.Expr]


def with_constants_pinned(paper: Paper, statement: Statement) -> Iterator[Statement]:
    """With dN/dt = 0 written out, it is N that is given, and the other compartments follow from it."""
    model, scenario = statement.model, statement.scenario
    rates = {x: put_in(rate, scenario.values if scenario else {}) for x, rate in model.rates.items()}
    constant = {x for x, rate in rates.items() if rate == 0} - tallies(model) - model.pinned.keys()
    if constant and scenario and scenario.initial:
        model = pinned(model, {x: scenario.initial[str(x)] for x in constant})
        statement = replace(statement, model=model, scenario=scenario.replace(model=model))
    elif constant and not scenario:
        statement = replace(
            statement, model=pinned(model, {x: _open_size(paper, model, x) for x in constant})
        )
    yield statement


def by_start(paper: Paper, statement: Statement) -> Iterator[Statement]:
    """In a scenario, a closed population is disease-free as it starts, or with everyone susceptible."""
    scenario = statement.scenario
    if scenario and (whole := _with_its_total(statement, scenario)):
        yield replace(statement, scenario=whole)
        return
    yield statement
    if not scenario or not mentions(statement) & {*THRESHOLDS, *STATES, "next_generation"}:
        return
    with suppress(EpilibError):
        model = autonomous(scenario).model
        closed = _open_or_drained(statement, model)
        for words, start in _counted_back(model, scenario, closed):
            pins = {x: start[str(x)] for group in closed if _drains(model, group) for x in group}
            changed = scenario.replace(model=pinned(scenario.model, pins), initial=start)
            yield statement.under(Convention("start", words), scenario=changed, model=changed.model)
        for sizes in _assignments(paper, statement, model, closed):
            if all(size.free_symbols <= scenario.values.keys() for size in sizes.values()):
                changed = replace(scenario, model=pinned(scenario.model, _pins(model, sizes)), initial={})
                unsupported = any(size not in model.parameters for size in sizes.values())
                convention = Convention("start", _words(paper, model, sizes))
                yield statement.under(
                    convention, scenario=changed, model=changed.model, tentative=unsupported
                )


def _with_its_total(statement: Statement, scenario: Scenario) -> Scenario | None:
    """Where a total is conserved, the only disease-free state that a solution can approach has that total."""
    with suppress(EpilibError):
        is_local = (statement.kind, statement.part) == ("stability", "disease_free")
        if statement.kind not in ("global_stability", "lyapunov") and (
            not is_local or is_one_of_a_line(scenario)
        ):
            return None
        model = autonomous(scenario).model
        for _, start in _counted_back(model, scenario, conserved(model, scenario.values)):
            return scenario.replace(initial=start)
    return None


def _counted_back(model: Model, scenario: Scenario, closed: list[Group]) -> Iterator[tuple[str, dict]]:
    if not closed or not scenario.initial:
        return
    if any(_drains(model, group) for group in closed):
        yield "the susceptible are taken as they start", scenario.initial
    seen = [scenario.initial]
    for who, counted in ("infected or recovered", emptied(model)), ("infected", set(model.infected)):
        start = dict(scenario.initial)
        for group in closed:
            first = max(map(str, _at_risk(model, group)), key=start.__getitem__)
            for x in map(str, counted.intersection(_with_tallies(model, group))):
                start[first], start[x] = start[first] + start[x], sp.S.Zero
        if start not in seen:
            seen.append(start)
            yield f"those who start {who} are counted as susceptible", start


def by_size(paper: Paper, statement: Statement) -> Iterator[Statement]:
    """For all parameters, a constant N is free or is the population's size; and shares sum to 1."""
    model = statement.model
    if statement.scenario or statement.kind == "positivity":
        yield statement
        yield from _tied_sizes(paper, statement)
        return
    free = {x: _open_size(paper, model, x) for x in open_compartments(model)}
    # With N free, "for some parameters" would be met by a closed population that exceeds N.
    if not (statement.some and any(size_parameters(model)[g] for g in living(model) if free.keys() & {*g})):
        yield replace(statement, model=pinned(model, free))
    with suppress(EpilibError):
        closed = _open_or_drained(statement, model)
        drained = {
            group: _open_size(paper, model, _at_risk(model, group)[0])
            for group in closed
            if _drains(model, group)
        }
        if drained:
            convention = Convention("size", "the susceptible are taken as they start")
            yield statement.under(convention, model=pinned(model, free | _pins(model, drained)))
        for sizes in _assignments(paper, statement, model, living(model)):
            of_closed = {group: size for group, size in sizes.items() if group in closed}
            sized = pinned(model, free | _pins(model, of_closed))
            names_start = "disease_free" in families(statement.printed) or symbols_in(statement.printed) & {
                *free
            }
            convention = Convention("size", _words(paper, model, sizes), bool(of_closed and not names_start))
            for values in _meanings(sized, {g: size for g, size in sizes.items() if g not in closed}):
                if values or of_closed:
                    yield statement.under(convention, model=with_values(sized, values))


def _tied_sizes(paper: Paper, statement: Statement) -> Iterator[Statement]:
    """If a scenario's N is its total without disease, N may move with that total when a parameter does."""
    model, scenario = statement.model, statement.scenario
    if not scenario or not mentions(statement) & {"elasticity", "critical"}:
        return

    def is_its_total(group: Group, size: sp.Symbol) -> bool:
        total, printed = _total_at_rest(model, group), read_number(scenario.as_printed.get(str(size), ""))
        value = put_in(total, scenario.values)
        is_rounded = bool(printed and value.is_Rational and printed.matches(value))
        return not total.has(size) and (value == scenario.values[size] or is_rounded)

    with suppress(EpilibError):
        for sizes in _assignments(paper, statement, model, living(model)):
            own = {g: size for g, size in sizes.items() if size in model.parameters and is_its_total(g, size)}
            if own:
                tied = with_values(model, next(_meanings(model, own)))
                convention = Convention("size", _words(paper, model, own))
                yield statement.under(convention, model=tied, scenario=scenario.replace(model=tied))


def _meanings(model: Model, sizes: Sizes) -> Iterator[State]:
    """An open population's N is its total without disease or, if no rate holds N, its sum."""
    at_rest = {size: _total_at_rest(model, group) for group, size in sizes.items()}
    yield {size: total for size, total in at_rest.items() if size.is_Symbol and not total.has(size)}
    sums = {size: sp.Add(*group) for group, size in sizes.items()}
    if sums and all(size.is_Symbol and size not in model.parameters for size in sums):
        yield sums


def by_total(paper: Paper, statement: Statement) -> Iterator[Statement]:
    """A claim about all states may mean those at which the compartments sum to the population's size."""
    yield statement
    model, kinds = statement.model, ("value", "inequality", "jacobian", "positivity", "invariant")
    if statement.scenario or statement.state or statement.kind not in kinds:
        return
    with suppress(EpilibError):
        named = symbols_in(statement.subject, statement.printed, statement.when) | {*model.parameters}
        uses_rest = mentions(statement) & {*THRESHOLDS, *STATES}
        sizes = {
            g: size for g, size in kept_sizes(statement).items() if uses_rest or size.free_symbols <= named
        }
        if statement.kind == "invariant":  # a bound on the total is the very thing that is claimed
            sums = [symbols_in(model.expand(bound.lhs - bound.rhs)) for bound in statement.printed]
            sizes = {g: size for g, size in sizes.items() if not any(held >= set(g) for held in sums)}
        ties = [sp.Eq(sp.Add(*group), size, evaluate=False) for group, size in sizes.items()]
        if ties:
            words = " and ".join(_total_words(paper, group, size) for group, size in sizes.items())
            yield statement.under(Convention("total", words), when=(*statement.when, *ties))


def kept_sizes(statement: Statement) -> Sizes:
    """The totals that stay at their size: conserved ones, and those that keep to N or 1 once there."""
    model, sizes = statement.model, {}
    start = statement.run.initial if statement.run else {}
    for group in living(model):
        whole, size = _with_tallies(model, group), _total_at_rest(model, group)
        is_stated = size == 1 or size.is_Symbol or size == sum(start.get(str(x), 0) for x in group)
        at_size = change(model, group).xreplace({group[0]: size - sp.Add(*group[1:])})
        if is_always_zero(change(model, whole), {}):
            sizes[whole] = size
        elif len(group) > 1 and is_stated and is_always_zero(at_size, {}):
            sizes[group] = size
    return sizes


def open_compartments(model: Model) -> list[sp.Symbol]:
    """Those whose disease-free value the equations leave open, as they do S in a closed population."""
    with suppress(EpilibError):
        return [x for x, value in disease_free(model).items() if value == x and x not in tallies(model)]
    return []


def pinned(model: Model, pins: State) -> Model:
    """The model with more of its disease-free state given. Like pins give the very same model."""
    key = (pinned, frozenset(pins.items()))
    if pins and key not in model.cache:
        model.cache[key] = replace(model, pinned=model.pinned | pins)
    return model.cache.get(key, model)


def _open_size(paper: Paper, model: Model, x: sp.Symbol) -> sp.Symbol:
    """S0 for S: any positive number."""
    symbol = paper.names.symbol(f"{x}0")
    is_taken = symbol in (R0, *model.compartments, *model.definitions, *model.parameters)
    return sp.Symbol(f"{x}_free") if is_taken else symbol


def _open_or_drained(statement: Statement, model: Model) -> list[Group]:
    """The closed populations. One whose susceptible drain away has an R0 only as it starts."""
    of_outbreak = (
        statement.kind in ("value", "inequality", "next_generation") and statement.state != "endemic"
    )
    free = set(open_compartments(model))
    return [
        group
        for group in living(model)
        if free.intersection(group) or (of_outbreak and _drains(model, group))
    ]


def _drains(model: Model, group: Group) -> bool:
    at_risk = susceptible(model).intersection(group) - emptied(model) - model.pinned.keys()
    return bool(at_risk) and all(disease_free(model)[x] == 0 for x in at_risk)


def _at_risk(model: Model, group: Group) -> list[sp.Symbol]:
    uninfected = [x for x in group if x not in emptied(model)]
    return [x for x in uninfected if x in susceptible(model)] or uninfected


def _with_tallies(model: Model, group: Group) -> Group:
    """A population with those of its tallies that are fed by its flows, as R is in a closed SIR model."""
    members = next(members for members in populations(model) if group[0] in members)
    return tuple(x for x in model.compartments if x in members)


def _total_at_rest(model: Model, group: Group) -> sp.Expr:
    return factored(sp.Add(*(disease_free(model)[x] for x in group)))


def _assignments(paper: Paper, statement: Statement, model: Model, groups: list[Group]) -> Iterator[Sizes]:
    """The ways to give each of these populations a size of its own."""
    known = {T, R0, statement.variable, *model.compartments, *model.parameters, *model.definitions}
    known |= symbols_in(*model.pinned.values()) | {
        _open_size(paper, model, x) for x in open_compartments(model)
    }
    written = symbols_in(statement.subject, statement.printed, statement.when)
    written |= {*statement.scenario.values} if statement.scenario else set()
    strangers = sorted((x for x in written - known if "." not in x.name), key=str)
    choices = []
    for group in groups:
        sizes = size_parameters(model)[group] or [*strangers]
        is_closed = _drains(model, group) or set(open_compartments(model)).intersection(group)
        if is_closed and not is_in_counts(model, group) and _may_be_shares(paper, statement, model, group):
            sizes = [*sizes, sp.S.One]
        choices.append([*sizes, None])
    found: list[Sizes] = []
    for chosen in product(*choices):
        assigned = {group: size for group, size in zip(groups, chosen, strict=True) if size is not None}
        symbols = [size for size in assigned.values() if size != 1]
        is_part = any(assigned.items() <= other.items() for other in found)
        if assigned and len(symbols) == len(set(symbols)) and not is_part:
            found.append(assigned)
            yield assigned
        if len(found) == _MOST_ASSIGNMENTS:
            return


def _may_be_shares(paper: Paper, statement: Statement, model: Model, group: Group) -> bool:
    """Unless the scenarios start from counts."""
    members = list(map(str, _with_tallies(model, group)))
    scenarios = [statement.scenario] if statement.scenario else paper.scenarios.values()
    totals = [sum(s.initial[x] for x in members) for s in scenarios if s.initial.keys() >= set(members)]
    return not totals or any(abs(total - 1) <= _NEARLY_ONE for total in totals)


def _pins(model: Model, sizes: Sizes) -> State:
    """The disease-free state in which each closed population has its size, and none is immune."""
    pins: State = {}
    for group, size in sizes.items():
        free = [x for x in open_compartments(model) if x in group]
        first = next((x for x in _at_risk(model, group) if x in free or not free), (free or group)[0])
        pins |= dict.fromkeys(free or group, sp.S.Zero)
        per_first = _total_at_rest(model, group).xreplace(pins | {first: sp.S.One}) if free else 1
        pins[first] = size / per_first
    return pins


def _words(paper: Paper, model: Model, sizes: Sizes) -> str:
    parts = []
    for group, size in sizes.items():
        if size == 1:
            parts.append(_total_words(paper, _with_tallies(model, group), size))
        else:
            which = f" {' + '.join(map(paper.names.spell, group))}" if len(living(model)) > 1 else ""
            parts.append(f"{paper.names.spell(size)} is the size of the population{which}")
    return " and ".join(parts)


def _total_words(paper: Paper, group: Group, size: sp.Expr) -> str:
    return f"{' + '.join(map(paper.names.spell, group))} = {typeset(paper, size)}"
