"""Stability of any number of compartments, through matrices with no negative entry off the diagonal."""

from collections.abc import Sequence
from itertools import product

import sympy as sp

from epicheck.proving.algebra.assumptions import Assumptions
from epicheck.proving.algebra.matrices import leading_minors
from epicheck.proving.algebra.signs import compare, evident_sign, fraction, lowest_terms
from epicheck.results import Proof
from epilib.deriving.algebra import blocks

NEXT_GENERATION = "the next-generation theorem"
SUBLINEARITY = "a sublinearity argument"


def by_threshold(F: sp.Matrix, V: sp.Matrix, assumed: Assumptions) -> Proof | None:
    """Theorem 2 of van den Driessche and Watmough.

    If F has no negative entry and V is a non-singular M-matrix, F - V is stable where R0 < 1 and
    unstable where R0 > 1.
    """
    change = assumed.substitution().change
    F, V = F.xreplace(change), V.xreplace(change)
    places = list(product(range(V.rows), repeat=2))
    certificate = {f"F({i + 1}, {j + 1})": F[i, j] for i, j in places if F[i, j] != 0}
    certificate |= {f"-V({i + 1}, {j + 1})": -V[i, j] for i, j in places if i != j and V[i, j] != 0}
    for block in blocks(V):
        for k, minor in enumerate(leading_minors(V.extract(block, block)), 1):
            certificate[f"the minor of V in rows {[i + 1 for i in block[:k]]}"] = minor
    if not all(evident_sign(formula) == 1 for formula in certificate.values()):
        return None
    checked = ("F has no negative entry", "V is a non-singular M-matrix")
    return Proof(conditions=certificate, substitutions=change, theorem=NEXT_GENERATION, checked=checked)


def by_sublinearity(
    jacobian: sp.Matrix,
    state: Sequence[sp.Symbol],
    rates: Sequence[sp.Expr],
    pools: Sequence[int],
    assumed: Assumptions,
) -> Proof | None:
    """An irreducible block at a positive equilibrium, whose rows `pools` are susceptible compartments.

    Write it as [[-D, -B], [C, M]], with D diagonal and positive, and B and C not negative. An eigenvalue
    z with no negative real part gives z v = (M - C (z + D)^-1 B) v. As |z/(z + d)| < 1, then N |v| >= 0
    for a matrix N between M - C D^-1 B and M, and short of M. Let the first have no negative entry off
    its diagonal, and M be irreducible with M x <= 0 at the state x. Then N is stable, so that v = 0.
    """
    others = [k for k in range(len(state)) if k not in pools]
    M = jacobian.extract(others, others)
    if not others or any(jacobian[i, j] != 0 for i in pools for j in pools if i != j):
        return None
    positive = {f"the rate at which {state[s]} returns": -jacobian[s, s] for s in pools}
    for s, k in product(pools, others):
        positive[f"the loss of {state[s]} through {state[k]}"] = -jacobian[s, k]
        positive[f"the gain of {state[k]} through {state[s]}"] = jacobian[k, s]
    for i in others:
        for j in (j for j in others if j != i):
            feedback = sp.Add(*(jacobian[i, s] * jacobian[s, j] / jacobian[s, s] for s in pools))
            positive[f"the net gain of {state[i]} through {state[j]}"] = jacobian[i, j] - feedback
        # The rate is 0 at the equilibrium, so this is an entry of -M x.
        positive[f"the saturation of {state[i]}"] = rates[i] - sum(jacobian[i, j] * state[j] for j in others)
    if not all(fraction(jacobian[s, s]) for s in pools):
        return None
    certificate = {name: lowest_terms(formula) for name, formula in positive.items() if fraction(formula)}
    strict = pools or any(name.startswith("the saturation") for name in certificate)
    if (
        not strict
        or len(blocks(M.applyfunc(lowest_terms))) > 1
        or len(blocks(jacobian.applyfunc(lowest_terms))) > 1
    ):
        return None
    if not all(assumed.prove(compare(formula, ">"), 0) for formula in certificate.values()):
        return None
    checked = (
        "each infected compartment feeds the others, and lowers none, even through the susceptible ones",
        "no rate of an infected compartment grows faster than in proportion to the infected",
        "each of the formulas is positive at the endemic state",
    )
    return Proof(theorem=SUBLINEARITY, formulas=certificate, checked=checked)
