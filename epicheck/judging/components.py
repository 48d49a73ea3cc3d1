"""A part of the endemic state that is given in terms of others, such as S* = Lambda/(lambda* + mu).

It follows from a few of the equations, as it does on paper, and the state need not be found.
"""

from collections.abc import Collection

import sympy as sp

from epicheck.proving.algebra.signs import compare, fraction, lowest_terms
from epicheck.proving.problem.premises import Premises
from epicheck.statements.statement import Statement
from epilib.core.model import Model, State
from epilib.deriving.domain import parameter_bounds
from epilib.deriving.equilibria import rates_at_rest
from epilib.deriving.totals import change, living

THEOREM = "solving the equations of the endemic state, each for its own compartment, and substituting"


def follows_from_the_equations(statement: Statement, gaps: list[sp.Expr]) -> bool:
    """True if these formulas are shown to be 0 at every endemic state. False proves nothing."""
    model = statement.model
    varying = {name for name, formula in model.written_out.items() if formula.has(*model.compartments)}
    bare = {sp.Symbol(f"endemic.{x}"): x for x in (*model.compartments, *model.definitions)}
    gaps = [gap.xreplace(bare) for gap in gaps]
    named = sp.Tuple(*gaps).free_symbols
    if statement.state != "endemic" or model.varies_with_time or named - {*bare.values(), *model.parameters}:
        return False
    kept = varying, varying & named
    return all(any(_vanishes(model, gap, each) for each in kept) or _is_a_balance(model, gap) for gap in gaps)


def _is_a_balance(model: Model, gap: sp.Expr) -> bool:
    """Whether it is a multiple of the sum of a population's equations, in which the forces cancel."""
    if not model.expand(gap).is_polynomial(*model.compartments):
        return False
    rates = [lowest_terms(change(model, group)) for group in living(model)]
    ratios = (lowest_terms(model.expand(gap) / rate) for rate in rates if rate != 0)
    return any(not ratio.has(*model.compartments) for ratio in ratios)


def _vanishes(model: Model, gap: sp.Expr, kept: Collection[sp.Symbol]) -> bool:
    """Work upstream from the last compartment, with the `kept` definitions as symbols."""
    written: State = {}
    for name, formula in model.definitions.items():
        written[name] = name if name in kept else formula.xreplace(written)
    gap = gap.xreplace(written)
    rates = {x: model.equations[x].xreplace(written) for x in reversed(rates_at_rest(model))}
    domain = tuple(compare(bound, ">") for bound in parameter_bounds(model))
    states = Premises(model, domain).with_zero(model.compartments)

    def is_solvable(x: sp.Symbol) -> bool:
        """Whether its rate is a - b x, where b is positive even at a state with empty compartments."""
        slope = rates[x].diff(x)
        is_linear = rates[x].is_polynomial(x) and not slope.has(x)
        return is_linear and states.show_plainly(model.expand(slope), "<")

    while fraction(gap):
        x = next((x for x in rates if gap.has(x) and is_solvable(x)), None)
        if x is None:
            return False
        rate = rates.pop(x)
        step = {x: -rate.xreplace({x: sp.S.Zero}) / rate.diff(x)}
        gap, rates = gap.xreplace(step), {y: other.xreplace(step) for y, other in rates.items()}
    return True
