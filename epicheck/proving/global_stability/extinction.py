"""The disease dies out from every start: a linear Lyapunov function (Shuai and van den Driessche, 2013).

Near the disease-free state the infected compartments follow dx/dt = A x. The weights of Q = v x make
v A x = -k x_1, where k has the sign of 1 - R0. So dQ/dt = -k x_1 + v (f - A x), and the last term is not
positive if infection is nowhere on the attractor faster than at the disease-free state.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import sympy as sp

from epicheck.proving.algebra.signs import compare, lowest_terms
from epicheck.proving.global_stability.attractor import attractor, clear_of, on_the_attractor, prove_following
from epicheck.proving.problem.boundaries import along, is_affine
from epicheck.proving.problem.conditions import among_feasible_states
from epicheck.proving.problem.modes import Block, modes, null_vector, tidy
from epicheck.proving.problem.premises import Premises
from epicheck.proving.problem.problems import Problem
from epicheck.results import Proof
from epilib.core.model import State
from epilib.core.writing import write
from epilib.deriving.algebra import factored
from epilib.errors import Undecided

THEOREM = "LaSalle's invariance principle, with the linear function of Shuai and van den Driessche (2013)"
R0 = sp.Symbol("R_0")  # as a proof shows it


@dataclass(frozen=True)
class Decline:
    """A weighted sum of infected compartments that falls on the attractor wherever it is positive."""

    function: sp.Expr
    pivot: sp.Symbol
    k: sp.Expr
    terms: tuple[sp.Expr, ...]  # of v (f - A x)
    mixes: tuple[sp.Rel, ...]  # further bounds on the attractor

    @property
    def rate(self) -> sp.Expr:
        return sp.Add(-self.k * self.pivot, *self.terms)


def prove_extinction(problem: Problem) -> Proof:
    """Prove that the disease-free state is globally asymptotically stable, or raise `Undecided`."""
    found = modes(problem)
    if not found.empty:
        raise Undecided("no compartment is empty at the disease-free state")
    declines = dict(zip(found.empty, dying_out(problem, found.empty, {}), strict=True))
    shown = [declines[block] for block in found.strains or found.empty[:1]]
    formulas = {"dV/dt": _readable(problem, shown[0])}
    for number, decline in enumerate(shown[1:], 2):
        formulas[f"V{number}, once those are gone"] = decline.function
        formulas[f"dV{number}/dt"] = _readable(problem, decline)
    if problem.r0 is not None and formulas["dV/dt"].has(R0):
        formulas["R0"] = problem.r0
    checked = (
        *attractor(problem).checked,
        *(f"{write(mix)} in the long run" for decline in shown for mix in decline.mixes),
        "within those bounds, dV/dt < 0 on every solution with infection",
        "once the infection is gone, the other compartments tend to the disease-free state",
    )
    return Proof(theorem=THEOREM, function=shown[0].function, formulas=formulas, checked=checked)


def dying_out(problem: Problem, groups: Sequence[Block], gone: State) -> list[Decline]:
    """With some compartments `gone`, prove that each group empties in turn, and that the rest settle."""
    declines, gone = [], dict(gone)
    for block in groups:
        declines.append(_decline(problem, block, gone))
        gone |= dict.fromkeys(block.compartments, sp.S.Zero)
    rest = among_feasible_states(problem).at(gone)
    prove_following(rest, problem.model.rates, gone, problem.disease_free)
    return declines


def _decline(problem: Problem, block: Block, gone: State) -> Decline:
    """Where Q is greatest on the attractor, dQ/dt is 0. So Q is 0 there if dQ/dt < 0 wherever Q > 0."""
    premises, members = on_the_attractor(problem).at(gone), block.compartments
    names = ", ".join(map(str, members))
    if not all(premises.imply(minor, ">") for minor in block.minors[:-1]):
        raise Undecided(f"no linear function of {names} was found with positive weights")
    weights = null_vector(block.matrix.T, 0)
    if not all(premises.imply(weight, ">") for weight in weights):
        raise Undecided(f"no linear function of {names} was found with positive weights")
    inner, whole = (sp.S.One, *block.minors)[-2:]
    k = whole / inner  # by Cramer's rule
    linear = block.matrix * sp.Matrix(members)
    excesses = [factored(problem.model.rates[x].xreplace(gone) - linear[i]) for i, x in enumerate(members)]
    weighted = [weight * excess for weight, excess in zip(weights, excesses, strict=True)]
    function = sp.Add(*(weight * x for weight, x in zip(weights, members, strict=True)))
    decline = Decline(function, members[0], tidy(k), tuple(weighted), tuple(_mixes(problem, gone, excesses)))
    infected = premises.with_positive(face.xreplace(gone) for face in clear_of(problem, members))
    if not _falls(infected.given(*decline.mixes), decline, whole, excesses):
        raise Undecided(f"no linear function of {names} was shown to fall wherever solutions end up")
    return decline


def _mixes(problem: Problem, gone: State, excesses: list[sp.Expr]) -> Iterator[sp.Rel]:
    """Bounds on the mix of several susceptible classes, as infection drains the most susceptible first.

    Each is a sum u of them in an excess. If du/dt < 0 wherever u > 0, then u <= 0 on the attractor.
    """
    model, premises = problem.model, among_feasible_states(problem).at(gone)
    domain = replace(premises, stated=())
    empty = {x: level for x, level in problem.disease_free.items() if level == 0}
    factors = (factor.xreplace(empty) for excess in excesses for factor in sp.Mul.make_args(sp.numer(excess)))
    mixes = [f for f in dict.fromkeys(factors) if len(f.free_symbols.intersection(model.compartments)) > 1]
    for u in (side * mix for mix in mixes if is_affine(mix, model.compartments) for side in (1, -1)):
        rate = along(model.rates, u).xreplace(gone)
        above, uninfected = domain.given(compare(u, ">")), rate.xreplace(empty)
        if above.imply(uninfected, "<") and above.imply(rate - uninfected, "<="):
            yield compare(u, "<=")


def _falls(infected: Premises, decline: Decline, determinant: sp.Expr, excesses: list[sp.Expr]) -> bool:
    """Term by term if that will do, since z3 may not manage the sum. The determinant has the sign of k."""
    if all(infected.imply(excess, "<=") for excess in excesses):
        if any(excess != 0 and infected.imply(excess, "<") for excess in excesses):
            return infected.imply(determinant, ">=")
        if infected.imply(determinant, ">") and infected.imply(decline.pivot, ">"):
            return True
    return infected.imply(decline.rate, "<")


def _readable(problem: Problem, decline: Decline) -> sp.Expr:
    """dQ/dt with R0 - 1 and S - S0 as factors, so that its sign can be read."""
    levels = {x: level for x, level in problem.disease_free.items() if level != 0}
    there, back = ({x: x + side * level for x, level in levels.items()} for side in (1, -1))
    terms = (tidy(term.xreplace(there)).xreplace(back) for term in decline.terms)
    k, r0 = decline.k, problem.r0
    if r0 is not None and r0 != 1 and r0.is_rational_function() and R0 not in problem.model.parameters:
        multiple = lowest_terms(k / (1 - r0))
        k = min(multiple * (1 - R0), k, key=sp.count_ops)
    return sp.Add(-k * decline.pivot, *terms)
