"""The next-generation matrices F and V (van den Driessche and Watmough, 2002)."""

from dataclasses import dataclass, replace
from itertools import permutations

import sympy as sp

from epilib.core.cache import cached
from epilib.core.model import Model, State, in_own_symbols
from epilib.core.precise import NoValue, Point
from epilib.core.writing import write
from epilib.deriving.algebra import blocks, factored, is_zero
from epilib.deriving.spectra import derivatives, growth, spectrum
from epilib.deriving.terms import at_zero, is_inflow, is_remainder, terms, vanishes
from epilib.deriving.uninfected import disease_free, emptied
from epilib.errors import NotCheckable

_ASK = "give the split as `new_infections`"
_MOST_ROUTES = 100  # more stay nested in brackets


class NoNewInfections(NotCheckable):
    """F is 0."""


@dataclass(frozen=True)
class NextGeneration:
    """Near the disease-free state the infected compartments follow dx/dt = (F - V) x."""

    infected: tuple[sp.Symbol, ...]
    new_infections: State
    F: sp.ImmutableMatrix
    V: sp.ImmutableMatrix
    warnings: tuple[str, ...] = ()

    @property
    def V_inverse(self) -> sp.ImmutableMatrix:
        return _solve(self.V, sp.eye(self.V.rows))

    @property
    def K(self) -> sp.ImmutableMatrix:
        """The next-generation matrix, F V^-1."""
        return _solve(self.V.T, self.F.T).T


@in_own_symbols
@cached
def next_generation(model: Model) -> NextGeneration:
    """F and V, such that dx/dt = (F - V) x for the infected compartments near the disease-free state.

    F holds the new infections, and V all other movement (van den Driessche and Watmough, 2002).

    Args:
        model: Its `new_infections` choose the split, if it has any.

    Returns:
        An object with the matrices `F`, `V`, `V_inverse` and `K` = F V^-1, in the order of its `infected`.
    """
    general, state = split(model), disease_free(model)
    F, V = (matrix.xreplace(state) for matrix in (general.F, general.V))
    return NextGeneration(general.infected, general.new_infections, F, V, general.warnings)


@cached
def split(model: Model) -> NextGeneration:
    """F and V with the uninfected compartments still as symbols.

    A new infection is an inflow that needs an uninfected compartment, or what is left of a whole, as in
    N - I, and that is not taken from the infected alone. Progression and relapse are transitions.
    """
    variables, zero = set(model.compartments), dict.fromkeys(emptied(model), sp.S.Zero)
    infected, warnings = list(model.infected), []
    parts = {x: terms(model.rates[x], variables) for x in infected}
    for x in infected:  # the list grows, as a compartment that relapses carries the infection too
        for y in sorted(zero.keys() - infected, key=str):
            if any(slopes(term, [y], zero) for term in parts[x] if term.has(y)):
                warnings.append(f"{y} feeds {x} without a new infection, so it counts as infected in R0.")
                infected.append(y)
                parts[y] = terms(model.rates[y], variables)
    uninfected = variables.difference(infected)
    lost = {-term for x in infected for term in parts[x] if not is_inflow(term)}
    if twice := {
        term for x in infected for term in parts[x] if term in lost and _needs(term, uninfected, variables)
    }:
        # A virus is lost as it enters a cell, and that is a new infection nonetheless.
        lost -= {-term for x in uninfected for term in terms(model.rates[x], variables)} & twice
    new, F, V = {}, sp.zeros(len(infected)), sp.zeros(len(infected))
    for i, x in enumerate(infected):
        if model.new_infections:
            gains = terms(model.expand(model.new_infections.get(x, sp.S.Zero)), variables)
        else:
            inflows = [term for term in parts[x] if is_inflow(term) and term not in lost]
            gains = [term for term in inflows if _needs(term, uninfected, variables)]
            for term in inflows:
                if term not in gains and slopes(term, [x], zero):
                    warnings.append(
                        f"The split is ambiguous: {write(term)} makes {x} grow by itself, and counts as a "
                        f"transition in R0. If it is a new infection, {_ASK}."
                    )
        new[x] = sp.Add(*gains)
        if not set(gains) <= set(parts[x]) and not is_zero(new[x] - sp.Add(*filter(is_inflow, parts[x]))):
            warnings.append(f"The new infections {write(new[x])} are not terms of the equation of {x}.")
        rest = [term for term in parts[x] if term not in gains] + [
            -term for term in gains if term not in parts[x]
        ]
        for matrix, addends in (F, gains), (V, [-term for term in rest]):
            for term in addends:
                for y, slope in slopes(term, infected, zero).items():
                    matrix[i, infected.index(y)] += slope
    if not any(F) and not model.new_infections and (own := _own_growth(model, zero)):
        return split(replace(model, new_infections=own))
    if not any(F):
        raise NoNewInfections(f"no term was recognised as a new infection: {_ASK}")
    return NextGeneration(tuple(infected), new, F.as_immutable(), V.as_immutable(), tuple(warnings))


def _own_growth(model: Model, zero: State) -> State:
    """In (beta - gamma) I - beta I^2 the susceptible are multiplied out, and beta I is the new infections."""
    found = {}
    for x in model.infected:
        inflows = filter(is_inflow, sp.Add.make_args(sp.expand_mul(model.rates[x])))
        if own := [term for term in inflows if slopes(term, [x], zero)]:
            found[x] = sp.Add(*own)
    return found


def _needs(term: sp.Expr, uninfected: set[sp.Symbol], variables: set[sp.Symbol]) -> bool:
    factors = sp.Mul.make_args(term)
    if not uninfected.isdisjoint(factors) or any(is_remainder(factor, variables) for factor in factors):
        return True
    return any(vanishes(term, {x}) for x in term.free_symbols & uninfected)


def slopes(term: sp.Expr, among: list[sp.Symbol], zero: State) -> State:
    """The derivatives of a term that are not 0 where there is no infection."""
    factors = [factor for factor in sp.Mul.make_args(term) if factor in zero]
    if factors:  # the usual case, which needs no differentiation
        found = {factors[0]: at_zero(term / factors[0], zero)} if factors[0] in among else {}
    else:
        found = {x: at_zero(term.diff(x), zero) for x in term.free_symbols.intersection(among)}
    if any(slope.has(sp.nan, sp.zoo) for slope in found.values()):
        raise NotCheckable(
            f"the term {write(term)} has no derivative at the disease-free state, so there is no R0"
        )
    return {x: slope for x, slope in found.items() if slope != 0}


def violation(generation: NextGeneration, point: Point) -> str:
    """Which of the method's conditions fails at a point, if any."""
    try:
        F, V = derivatives(generation.F, point), derivatives(generation.V, point)
    except NoValue as error:
        return f"F and V cannot be worked out, as {error}"
    problems = {
        "F has a negative entry": min(F) < 0,
        "V has a positive entry off its diagonal": any(
            V[i, j] > 0 for i, j in permutations(range(V.rows), 2)
        ),
        "an infected compartment has no way out": growth(spectrum(-V)) >= 0,
    }
    for problem in filter(problems.get, problems):
        return f"{problem}, so the next-generation method does not apply: check the signs, or {_ASK}"
    return ""


def among_entered(generation: NextGeneration) -> sp.Matrix:
    """F V^-1 among the compartments that new infections enter. It has the same spectral radius."""
    F, V = generation.F, generation.V
    entered = [i for i in range(F.rows) if any(F.row(i))]
    times = _solve(V, sp.eye(F.rows)[:, entered])
    return sp.Matrix([[_routes([*F.row(i)], [*times.col(j)]) for j in range(times.cols)] for i in entered])


def _solve(V: sp.Matrix, right: sp.Matrix) -> sp.ImmutableMatrix:
    """V^-1 right, along the flow graph: one block of compartments after another."""
    rows, order = V.tolist(), blocks(V)
    inverses = [_inverse(V.extract(block, block)) for block in order]
    columns = []
    for column in right.T.tolist():
        x = [sp.S.Zero] * len(rows)
        for block, inverse in zip(order, inverses, strict=True):
            arriving = [column[i] + _routes([-entry for entry in rows[i]], x) for i in block]
            for i, weights in zip(block, inverse, strict=True):
                x[i] = _routes(weights, arriving)
        columns.append(x)
    return sp.ImmutableMatrix(columns).T


def _routes(weights: list[sp.Expr], values: list[sp.Expr]) -> sp.Expr:
    """The sum of weights times values, with one term for each route."""
    routes = []
    for weight, value in zip(weights, values, strict=True):
        if weight != 0 and value != 0:
            several = sp.Add.make_args(value)
            routes += (
                [weight * route for route in several] if len(several) <= _MOST_ROUTES else [weight * value]
            )
    return sp.Add(*routes)


def _inverse(block: sp.Matrix) -> list[list[sp.Expr]]:
    determinant = block.det(method="berkowitz") if block.rows > 1 else block[0]
    if block.rows > 1:
        determinant = factored(determinant)
    if determinant == 0:
        raise NotCheckable(f"V has no inverse, as infection never ends: check the outflows, or {_ASK}")
    cofactors = block.adjugate(method="berkowitz").applyfunc(factored) if block.rows > 1 else sp.eye(1)
    return [[entry / determinant for entry in row] for row in cofactors.tolist()]
