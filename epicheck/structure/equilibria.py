"""Equilibria that a claim may be about, besides those that the library gives."""

from contextlib import suppress
from functools import partial

import sympy as sp

from epilib import limits
from epilib.core.cache import cached
from epilib.core.model import Model, Scenario, State
from epilib.deriving.equilibria import FAMILY, rates_at_rest, solutions
from epilib.deriving.flows import tallies
from epilib.deriving.sampling import points
from epilib.deriving.solving import eliminate
from epilib.deriving.special import autonomous
from epilib.deriving.terms import at_zero
from epilib.deriving.totals import conserved, totals
from epilib.deriving.uninfected import (
    disease_free,
    emptied,
    equilibria_without_disease,
    susceptible,
    without_disease,
)
from epilib.errors import NotCheckable, Undecided

_PROBES = 6  # sets of numbers, since a polynomial with no positive root at one set shows none


@cached
def rational_solutions(model: Model) -> list[State]:
    """The same, if none holds a root. Numbers tell that far sooner than symbols would."""
    rates = rates_at_rest(model)
    equations = [*rates.values(), *(total - name for name, total in totals(model).items())]
    for values in points(model, sp.Tuple(*equations).free_symbols - rates.keys(), _PROBES):
        trial = partial(eliminate, [equation.xreplace(values) for equation in equations], [*rates])
        found = limits.within(limits.CLOSED_FORM_SECONDS, "elimination", trial)
        if any(formula.has(sp.Float) for steps in found for _, formula in steps):
            raise Undecided("the endemic state is a root of a polynomial")
    if any(formula.has(*rates) for state in solutions(model) for formula in state.values()):
        raise Undecided(FAMILY)
    return solutions(model)


@cached
def is_one_of_a_line(subject: Model | Scenario) -> bool:
    """Whether the disease-free equilibria form a family even within the conserved totals."""
    model = subject if isinstance(subject, Model) else autonomous(subject).model
    values = {} if isinstance(subject, Model) else autonomous(subject).values
    unknowns = [x for x in model.compartments if x not in {*model.infected, *tallies(model)}]
    rates = [at_zero(model.rates[x], model.infected).xreplace(values) for x in (*unknowns, *model.infected)]
    with suppress(Undecided):
        freedom = max((len(unknowns) - len(steps) for steps in eliminate(rates, unknowns)), default=0)
        return freedom > len(conserved(model, values))
    return False


@cached
def other_disease_free(model: Model) -> list[State]:
    """The uninfected compartments at each other isolated disease-free state in which some can be infected."""
    ours = []
    with suppress(NotCheckable):
        ours = [disease_free(model)]
    others = (state for state in equilibria_without_disease(model) if state not in ours)
    unknowns = without_disease(model, {})[1]
    isolated = [state for state in others if not any(state[x].has(*unknowns) for x in unknowns)]
    isolated = [s for s in isolated if not any(_is_negative(s[x]) for x in unknowns)]
    return [
        {x: s[x] for x in unknowns}
        for s in isolated
        if all(s[x] != 0 for x in susceptible(model) - emptied(model))
    ]


def _is_negative(formula: sp.Expr) -> bool:
    return bool(sp.posify(formula)[0].is_negative)
