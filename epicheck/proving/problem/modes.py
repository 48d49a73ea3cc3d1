"""The linear system dx/dt = J x at the disease-free state: its blocks, and their Perron vectors."""

from dataclasses import dataclass
from itertools import permutations

import sympy as sp
from sympy.logic.boolalg import Boolean

from epicheck.proving.algebra.matrices import determinant, hurwitz_criteria, leading_minors
from epicheck.proving.algebra.signs import compare, evident_sign, fraction, lowest_terms
from epicheck.proving.problem.boundaries import has_switch
from epicheck.proving.problem.premises import Premises, per_system
from epicheck.proving.problem.problems import Problem
from epilib.deriving.algebra import blocks, is_zero
from epilib.errors import Undecided

_LARGEST_HURWITZ = 4
_MOST_OPERATIONS = 120  # of a formula that is worth factoring


@dataclass(frozen=True)
class Block:
    """A diagonal block of J, among compartments that are empty without disease and feed one another.

    No entry off its diagonal is negative, so it is stable just if the leading minors of its negative are
    positive. The first compartment is the pivot, and the `minors` take it last.
    """

    compartments: tuple[sp.Symbol, ...]
    matrix: sp.ImmutableMatrix
    minors: tuple[sp.Expr, ...]

    @property
    def stable(self) -> list[Boolean]:
        return [compare(minor, ">") for minor in self.minors]

    @property
    def unstable(self) -> Boolean:
        """Enough for a positive eigenvalue."""
        return sp.Or(*(compare(minor, "<") for minor in self.minors if evident_sign(minor) != 1))

    @property
    def critical(self) -> list[Boolean]:
        """0 is a simple eigenvalue, and the others have negative real parts (Perron and Frobenius)."""
        return [*self.stable[:-1], compare(self.minors[-1], "==")]


@dataclass(frozen=True)
class Modes:
    jacobian: sp.ImmutableMatrix
    empty: tuple[Block, ...]  # each is fed only by earlier ones
    strains: tuple[Block, ...]  # those of them in which infection can keep itself going
    others: tuple[sp.ImmutableMatrix, ...]  # every diagonal block that is no strain


@per_system
def modes(problem: Problem) -> Modes:
    """Split the Jacobian at the disease-free state, after checking that it is an equilibrium."""
    model, state = problem.model, problem.disease_free
    if model.varies_with_time or not set(model.compartments) <= state.keys():
        raise Undecided("the model has no disease-free equilibrium")
    if any(state[x].has(*model.compartments) for x in model.compartments):
        raise Undecided("the disease-free states form a family")
    if has_switch(model.rates.values(), model.compartments):
        raise Undecided("the rates switch with the state")
    jacobian = model.jacobian.xreplace(state)
    if jacobian.has(sp.nan, sp.zoo):
        raise Undecided("the rates have no derivative at the disease-free state")
    if not all(is_zero(rate.xreplace(state)) for rate in model.rates.values()):
        raise Undecided("the disease-free state is not an equilibrium")
    jacobian, premises = jacobian.applyfunc(tidy), Premises(model, problem.domain)
    empty, strains, others = [], [], []
    for rows in blocks(jacobian):
        members, matrix = [model.compartments[row] for row in rows], jacobian.extract(rows, rows)
        if all(state[x] == 0 for x in members):
            block = _block(premises, members, matrix)
            empty.append(block)
            if set(members) & set(model.infected) and not all(premises.imply(m, ">") for m in block.minors):
                strains.append(block)
                continue
        others.append(matrix)
    return Modes(jacobian, tuple(empty), tuple(strains), tuple(others))


def tidy(formula: sp.Expr) -> sp.Expr:
    """A formula in factors, if that is quick and makes it shorter."""
    if formula.is_Atom or formula.has(sp.nan, sp.zoo) or sp.count_ops(formula) > _MOST_OPERATIONS:
        return formula
    return min(lowest_terms(formula), formula, key=sp.count_ops)


def _block(premises: Premises, members: list[sp.Symbol], matrix: sp.Matrix) -> Block:
    """Choose as pivot a compartment without which the infection plainly dies out, if there is one."""
    size = len(members)
    if not all(
        matrix[i, j] == 0 or premises.imply(matrix[i, j], ">") for i, j in permutations(range(size), 2)
    ):
        raise Undecided("one infected compartment may lower another near the disease-free state")
    choices = []
    for pivot in range(size):
        rest = [k for k in range(size) if k != pivot]
        minors = leading_minors(-matrix.extract([*rest, pivot], [*rest, pivot]))
        choices.append((sum(not premises.imply(minor, ">") for minor in minors[:-1]), [pivot, *rest], minors))
        if not choices[-1][0]:
            break
    _, order, minors = min(choices, key=lambda choice: choice[0])
    return Block(tuple(members[k] for k in order), matrix.extract(order, order), tuple(minors))


def null_vector(matrix: sp.Matrix, pivot: int) -> list[sp.Expr]:
    """The w with w[pivot] = 1 for which every entry of `matrix` w is 0, but perhaps the pivot's own."""
    rest = [k for k in range(matrix.rows) if k != pivot]
    vector = dict.fromkeys(rest, sp.S.Zero) | {pivot: sp.S.One}
    inner = matrix.extract(rest, rest)
    for block in blocks(inner):
        rows = [rest[k] for k in block]
        arriving = sp.Matrix([-sum(matrix[i, j] * value for j, value in vector.items()) for i in rows])
        if any(entry != 0 for entry in arriving):
            vector |= dict(zip(rows, solved(matrix.extract(rows, rows), arriving), strict=True))
    return [vector[k] for k in range(matrix.rows)]


def solved(matrix: sp.Matrix, right: sp.Matrix) -> list[sp.Expr]:
    """The x for which `matrix` x = `right`, by Cramer's rule."""
    if not fraction(whole := determinant(matrix.tolist())):
        raise Undecided("a linear system has no single solution")
    replaced = (sp.Matrix.hstack(matrix[:, :k], right, matrix[:, k + 1 :]) for k in range(matrix.cols))
    return [tidy(determinant(each.tolist()) / whole) for each in replaced]


def stability_conditions(matrix: sp.Matrix) -> list[sp.Expr]:
    """Formulas that are all positive just if every eigenvalue has a negative real part."""
    size = matrix.rows
    if all(matrix[i, j] == 0 or evident_sign(matrix[i, j]) == 1 for i, j in permutations(range(size), 2)):
        return leading_minors(-matrix)
    if size > _LARGEST_HURWITZ:
        raise Undecided(f"{size} uninfected compartments act on one another, too many to prove them stable")
    return [lowest_terms(formula) for _, formula in hurwitz_criteria(matrix.as_immutable())]


def is_stable(premises: Premises, matrix: sp.Matrix) -> bool:
    parts = (matrix.extract(rows, rows) for rows in blocks(matrix))
    return all(premises.imply(formula, ">") for part in parts for formula in stability_conditions(part))
