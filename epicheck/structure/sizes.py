"""Which parameter stands for the size of which population. It is told by its place, not by its name."""

import sympy as sp

from epilib.core.cache import cached
from epilib.core.model import Model
from epilib.deriving.flows import Flow, flows
from epilib.deriving.terms import is_inflow, terms
from epilib.deriving.totals import Group, living


@cached
def size_parameters(model: Model) -> dict[Group, list[sp.Symbol]]:
    """For each population, the parameters that may be its size: N in mu*N and in beta*S*I/N."""
    found = {group: _in_births(model, group) for group in living(model)}
    contacts, taken = _contacts(model), set().union(*found.values())
    for divisor in sorted(_divisors(model) - taken, key=str):
        involved = [_populations_in(model, term) for term in contacts if sp.denom(term).has(divisor)]
        own = [groups[0] for groups in involved if len(groups) == 1]
        either = [group for groups in involved for group in groups]
        hosts = [group for group in either if recovers(model, group)]  # bites are shared among the hosts
        for group in dict.fromkeys(own or hosts or either):
            found[group].append(divisor)
    return found


def is_in_counts(model: Model, group: Group) -> bool:
    """Whether contacts are divided by a population's size, which they would not be if it were 1."""
    return bool(size_parameters(model)[group]) or any(sp.denom(t).has(*group) for t in _by_totals(model))


def _by_totals(model: Model) -> list[sp.Expr]:
    variables = set(model.compartments)
    return [term for term in _contacts(model) if len(sp.denom(term).free_symbols & variables) > 1]


def _terms(model: Model) -> list[sp.Expr]:
    return [term for rate in model.rates.values() for term in terms(rate, set(model.compartments))]


def _contacts(model: Model) -> list[sp.Expr]:
    """The terms in which an infected compartment meets another."""
    variables = set(model.compartments)
    meeting = (term for term in _terms(model) if len(sp.numer(term).free_symbols & variables) > 1)
    return [term for term in meeting if term.has(*model.infected)]


def _divisors(model: Model) -> set[sp.Symbol]:
    """The parameters that divide a contact. One that divides a plain flow too is a duration."""
    variables = set(model.compartments)

    def dividing(some: list[sp.Expr]) -> set[sp.Symbol]:
        return {factor for term in some for factor in sp.Mul.make_args(sp.denom(term))} & {*model.parameters}

    plain = [term for term in _terms(model) if len(term.free_symbols & variables) == 1]
    linear = [term for term in plain if not term.diff(*term.free_symbols & variables).has(*variables)]
    return dividing(_contacts(model)) - dividing(linear)


def _in_births(model: Model, group: Group) -> list[sp.Symbol]:
    """N, where births are mu*N and deaths mu times each compartment."""
    rates = [term for x in group for term in terms(model.rates[x], set(model.compartments))]
    births = sp.expand(
        sp.Add(*(term for term in rates if is_inflow(term) and not term.has(*model.compartments)))
    )
    deaths = {
        flow.rate / flow.source for flow in flows(model) if flow.source in group and flow.target is None
    }
    return sorted({births / death for death in deaths} & {*model.parameters}, key=str)


def _populations_in(model: Model, term: sp.Expr) -> list[Group]:
    return [group for group in living(model) if term.has(*group)]


def recovers(model: Model, group: Group) -> bool:
    """Whether the infected of a population recover, as hosts do and vectors do not."""

    def is_recovery(flow: Flow) -> bool:
        return flow.source in model.infected and flow.target not in (None, *model.infected)

    return any(is_recovery(flow) for flow in flows(model) if flow.source in group)
