"""What follows from the model for a claim without a scenario, in a form that a person can read."""

from contextlib import suppress
from typing import Any

import sympy as sp

from epicheck.judging.pairs import as_formula, matrix, pairs
from epicheck.judging.quantities import Evaluator, evaluators
from epicheck.judging.witnesses import assumptions
from epicheck.paper import R0
from epicheck.statements.statement import Statement
from epicheck.structure.polynomials import as_polynomial, characteristic_factors
from epilib.deriving.algebra import blocks, factored
from epilib.deriving.reproduction import r0
from epilib.deriving.totals import totals
from epilib.errors import EpilibError


def computed(statement: Statement, is_right: bool) -> Any:
    """What follows from the model and the equations in `when`, in the shape of what was printed."""
    if statement.kind == "eigenvalue" and is_right:
        return as_formula(statement.printed)
    at = evaluators(statement, statement.model)[0]
    fixed, _ = assumptions(at)

    def neat(formula: sp.Expr) -> sp.Expr:
        return _neat(at.formula(formula).xreplace(fixed), at)

    if statement.kind in ("jacobian", "next_generation"):
        return matrix(statement).applyfunc(neat)
    if statement.kind == "value":
        formula = neat(statement.subject)
        for name, total in totals(statement.model).items() if at.branch else ():
            formula = formula.xreplace({total.xreplace(at.state("disease_free")): name})
        return formula if formula.free_symbols else float(formula)
    if statement.kind == "state":
        return [neat(pair.follows) for pair in pairs(statement)]
    assert statement.jacobian is not None
    slopes = statement.jacobian.applyfunc(neat)
    if statement.kind != "polynomial" and max(map(len, blocks(slopes))) > 2:
        return "the roots of a polynomial of degree 3 or more"
    factors = [[min(a, factored(a), key=sp.count_ops) for a in row] for row in characteristic_factors(slopes)]
    if statement.kind == "polynomial":
        return sp.Mul(*(as_polynomial(factor, statement.variable) for factor in factors))
    return [root for factor in factors for root in _roots(*factor)]


def _roots(_: sp.Expr, b: sp.Expr, c: sp.Expr | None = None) -> list[sp.Expr]:
    return [-b] if c is None else [(-b + sign * sp.sqrt(b**2 - 4 * c)) / 2 for sign in (1, -1)]


def _neat(formula: sp.Expr, at: Evaluator) -> sp.Expr:
    """The shortest of a formula, its factored form and, at an endemic state, that in terms of R0."""
    if len(formula.free_symbols) > 12 or not 0 < sp.count_ops(formula) < 400:
        return formula
    forms = [formula]
    with suppress(EpilibError):
        threshold = r0(at.model) if at.branch and R0 not in at.model.parameters else sp.S.One
        for p in [p for p in at.model.parameters if not (threshold / p).has(p)][:1]:
            forms.append(factored(formula.xreplace({p: R0 * p / threshold})))
    return min(
        forms if len(forms) > 1 and sp.count_ops(formula) > 25 else [*forms, factored(formula)],
        key=sp.count_ops,
    )
