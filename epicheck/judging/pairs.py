"""A statement about values, lists or matrices as pairs: what follows from the model, and what was printed."""

from typing import Any, NamedTuple

import sympy as sp

from epicheck.judging.quantities import expand_roots
from epicheck.numbers import Complex, Number
from epicheck.statements.statement import Statement
from epicheck.structure.polynomials import as_polynomial
from epilib.deriving.generation import split
from epilib.errors import Absent, NotCheckable

AMONG = ". If the paper leaves some compartments out, list the others under `among`"


class Pair(NamedTuple):
    label: str  # such as "entry (1, 3)"
    follows: sp.Expr  # in terms of the model's symbols and derived quantities
    printed: Any  # a formula or a Number
    place: tuple[int, int] | None = None  # in a matrix


def pairs(statement: Statement) -> list[Pair]:
    """What has to be equal for the statement to hold. Raises `Absent` for a wrong number of entries."""
    model, printed = statement.model, statement.printed
    if statement.kind == "value":
        return [Pair("", statement.subject, printed)]
    if statement.kind in ("jacobian", "next_generation"):
        true = matrix(statement)
        if true.shape != (len(printed), len(printed[0])):
            raise Absent(
                f"the matrix is {true.rows} by {true.cols}, not {len(printed)} by {len(printed[0])}{AMONG}"
            )
        places = ((i, j) for i in range(true.rows) for j in range(true.cols))
        return [Pair(f"entry ({i + 1}, {j + 1})", true[i, j], printed[i][j], (i, j)) for i, j in places]
    compartments = statement.among or model.compartments
    if statement.kind in ("state", "eigenvalues") and len(printed) != len(compartments):
        advice = AMONG if len(printed) < len(compartments) else ""
        raise Absent(f"{len(printed)} values are printed for {len(compartments)} compartments{advice}")
    if statement.kind == "state":
        return [
            Pair(str(x), sp.Symbol(f"{statement.part}.{x}"), p)
            for x, p in zip(compartments, printed, strict=True)
        ]
    true = [sp.S.One, *(sp.Symbol(f"coefficient.{statement.part}.{k + 1}") for k in range(len(compartments)))]
    if statement.kind == "eigenvalue":
        residual = as_polynomial(true, as_formula(printed))
        return [Pair("the characteristic polynomial at the printed value", residual, sp.S.Zero)]
    theirs = (
        expand_roots([*map(as_formula, printed)]) if statement.kind == "eigenvalues" else monic(statement)
    )
    if len(theirs) != len(true):
        raise Absent(f"the characteristic polynomial has degree {len(true) - 1}, not {len(theirs) - 1}")
    powers = [f"{statement.variable}^{len(compartments) - k}" for k in range(len(true))]
    return [Pair(f"the coefficient of {powers[k]}", true[k], theirs[k]) for k in range(1, len(true))]


def matrix(statement: Statement) -> sp.ImmutableMatrix:
    """The matrix that a statement is about, with the compartments still as symbols."""
    if statement.kind == "jacobian":
        return statement.jacobian
    generation = split(statement.model)
    if not set(statement.among) <= set(generation.infected):
        raise NotCheckable("F and V are of infected compartments alone: list only those under `among`")
    rows = [generation.infected.index(x) for x in statement.among or generation.infected]
    return getattr(generation, statement.part).extract(rows, rows)


def monic(statement: Statement) -> list[sp.Expr]:
    """The coefficients of a printed polynomial over its first. It is set to 0, so its scale is free."""
    if not statement.printed.is_polynomial(statement.variable) or not statement.printed.has(
        statement.variable
    ):
        raise Absent(f"what is printed is not a polynomial in {statement.variable}")
    found = sp.Poly(statement.printed, statement.variable, domain=sp.EXRAW).all_coeffs()
    return [coefficient / found[0] for coefficient in found]


def as_formula(printed: Any) -> sp.Expr:
    if isinstance(printed, Complex):
        return printed.real.value + sp.I * printed.imaginary.value
    return printed.value if isinstance(printed, Number) else printed
