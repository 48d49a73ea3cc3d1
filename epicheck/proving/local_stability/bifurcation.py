"""The direction in which endemic states branch off the disease-free state at R0 = 1.

With J w = 0 and v J = 0, a small outbreak of size c follows dc/dt = a c^2/2 + b phi c, where
a = sum of v_k w_i w_j d2f_k/dx_i dx_j and b = v (dJ/dphi) w. The branch is forward if a < 0, and backward
if a > 0 (van den Driessche and Watmough, 2002; Castillo-Chavez and Song, 2004).
"""

from dataclasses import dataclass, replace
from functools import partial

import sympy as sp

from epicheck.proving.algebra.signs import compare, evident_sign, fraction, substituted
from epicheck.proving.problem.conditions import premises_of
from epicheck.proving.problem.context import completed, where_habitable, with_stated_values
from epicheck.proving.problem.modes import Block, is_stable, modes, null_vector, tidy
from epicheck.proving.problem.premises import Premises, per_system
from epicheck.proving.problem.problems import THRESHOLD, Answer, Problem
from epicheck.results import Proof
from epilib.core.model import Model, State
from epilib.core.precise import evaluate
from epilib.core.writing import write
from epilib.errors import Undecided

THEOREM = "the centre manifold theorem of Castillo-Chavez and Song (2004)"
_SIGNS = {"forward": "<", "backward": ">"}
_OPPOSITE = {"forward": "backward", "backward": "forward"}


@dataclass(frozen=True)
class Branch:
    """The coefficient a for one strain. The vectors are null vectors only where that strain is critical."""

    strain: Block
    right: State
    left: State
    a: sp.Expr


def settle_bifurcation(problem: Problem, direction: str) -> Answer:
    """Whether the bifurcation at R0 = 1 is "forward", or "backward"."""
    settle = partial(_settle, direction=direction)
    return where_habitable(problem, partial(with_stated_values, settle=settle))


def _settle(problem: Problem, direction: str) -> Answer:
    cases = _cases(replace(problem, when=tuple(map(_closed, problem.when))))
    sought = direction if problem.some else _OPPOSITE[direction]
    for branch, premises in cases:
        if (witness := _example(problem, branch, premises, sought)) is not None:
            reason = f"R0 is 1 and a is {evaluate(branch.a, witness):.4g}, so the bifurcation is {sought}"
            proof = _proof(problem, [branch], f"at the values given, a {_SIGNS[sought]} 0")
            return Answer(problem.some, reason, witness, proof, computed=sought)
    always = _OPPOSITE[sought]
    provided = ["only one strain is at its threshold"] if len(modes(problem).strains) > 1 else []
    for branch, premises in cases:
        if premises.imply(branch.a, _SIGNS[always]):
            continue
        sometimes = premises.example(compare(branch.a, "!=")) is not None
        if problem.some or not sometimes or not premises.imply(branch.a, _SIGNS[always] + "="):
            raise Undecided(f"the coefficient a was neither found {_SIGNS[sought]} 0, nor proved never to be")
        provided.append("the coefficient a is not exactly 0")
    sign = f"a {_SIGNS[always]} 0 for all parameters with R0 = 1"
    proof = _proof(problem, [branch for branch, _ in cases], sign)
    reason = f"The bifurcation is always {always}, since {sign}."
    return Answer(not problem.some, reason, proof=proof, provided=tuple(provided), computed=always)


def stable_at_threshold(problem: Problem) -> Answer:
    """Whether the disease-free state is stable at R0 = 1, within the non-negative states: it is if a < 0."""
    answer = settle_bifurcation(replace(problem, when=(*problem.when, sp.Eq(THRESHOLD, 1))), "forward")
    if answer.holds and answer.provided:
        raise Undecided("at R0 = 1 the quadratic terms do not always decide whether the state is stable")
    word = "stable" if answer.computed == "forward" else "unstable"
    fate = "dies out" if word == "stable" else "grows"
    reason = f"the linear terms vanish at R0 = 1, and by the quadratic ones a small outbreak {fate}"
    return replace(answer, reason=reason, computed=word)


def _closed(condition: sp.Rel) -> sp.Rel:
    """A branch that is said to lie in R0 < 1 still starts at R0 = 1."""
    if condition.free_symbols == {THRESHOLD} and condition.rel_op in "<>":
        return sp.Rel(condition.lhs, condition.rhs, condition.rel_op + "=", evaluate=False)
    return condition


def _cases(problem: Problem) -> list[tuple[Branch, Premises]]:
    """For each strain that can be the one at R0 = 1, its branch and the premises under which it is."""
    when = tuple(substituted(condition, {THRESHOLD: sp.S.One}) for condition in problem.when)
    general, found, cases = premises_of(replace(problem, when=when)), modes(problem), []
    for branch in _branches(problem):
        rivals = [c for strain in found.strains if strain is not branch.strain for c in strain.stable]
        premises = general.solving(*branch.strain.critical, *rivals)
        if not premises.can_be_met() and premises.exclude():
            continue
        if not all(is_stable(premises, matrix) for matrix in found.others):
            raise Undecided("the uninfected compartments were not proved stable, which the theorem needs")
        cases.append((branch, premises))
    if not any(premises.can_be_met() for _, premises in cases):
        raise Undecided("no values were found that meet the conditions and give R0 = 1")
    return cases


@per_system
def _branches(problem: Problem) -> list[Branch]:
    found = modes(problem)
    return [_branch(problem, found.jacobian, strain) for strain in found.strains]


def _branch(problem: Problem, jacobian: sp.Matrix, strain: Block) -> Branch:
    model, pivot = problem.model, problem.model.compartments.index(strain.compartments[0])
    try:
        right = dict(zip(model.compartments, null_vector(jacobian, pivot), strict=True))
        left = dict(zip(model.compartments, null_vector(jacobian.T, pivot), strict=True))
    except Undecided:
        raise Undecided("the theorem needs a simple eigenvalue 0, and the Jacobian has a second") from None
    a = tidy(sp.Add(*_curvatures(model, problem.disease_free, right, left)))
    return Branch(strain, right, left, a)


def _curvatures(model: Model, state: State, right: State, left: State) -> list[sp.Expr]:
    """The terms of a."""
    terms = []
    for k, rate in model.rates.items():
        moved = [x for x in model.compartments if right[x] != 0 and rate.has(x)] if left[k] != 0 else []
        for x in moved:
            slope = rate.diff(x)
            terms += [left[k] * right[x] * right[y] * tidy(slope.diff(y).xreplace(state)) for y in moved]
    if sp.Tuple(*terms).has(sp.nan, sp.zoo):
        raise Undecided("the rates have no second derivative at the disease-free state")
    return terms


def _example(problem: Problem, branch: Branch, premises: Premises, direction: str) -> State | None:
    """Parameters with R0 = 1 and that direction."""
    if premises.show_plainly(branch.a, _SIGNS[_OPPOSITE[direction]]):
        return None
    found = premises.example(compare(branch.a, _SIGNS[direction]))
    return None if found is None else completed(problem, found)


def _critical_value(strain: Block, model: Model) -> tuple[sp.Symbol | None, sp.Expr]:
    """A parameter that raises R0, and its value at R0 = 1. Rates of transmission come first."""
    determinant = fraction(strain.minors[-1])
    top, sign = determinant.numer.as_expr(), evident_sign(determinant.denom.as_expr())
    choices = []
    for parameter in sorted(top.free_symbols, key=str):
        slope = top.diff(parameter)
        if not slope.has(parameter) and evident_sign(slope) * sign == -1:
            value = tidy(-top.xreplace({parameter: sp.S.Zero}) / slope)
            transmits = any(
                entry.diff(parameter).has(*model.compartments)
                for entry in model.jacobian
                if entry.has(parameter)
            )
            choices.append(((not transmits, evident_sign(value) != 1), parameter, value))
    return min(choices, key=lambda choice: choice[0])[1:] if choices else (None, sp.S.Zero)


def _proof(problem: Problem, branches: list[Branch], sign: str) -> Proof:
    model, formulas = problem.model, {}
    for branch in branches:
        of = f" for the strain {branch.strain.compartments[0]}" if len(branches) > 1 else ""
        formulas[f"w{of}"] = sp.ImmutableMatrix(list(branch.right.values()))
        formulas[f"v{of}"] = sp.ImmutableMatrix([list(branch.left.values())])
        formulas[f"a{of}"] = branch.a
        parameter, value = _critical_value(branch.strain, model)
        if parameter is not None:
            slope = formulas[f"v{of}"] * modes(problem).jacobian.diff(parameter) * formulas[f"w{of}"]
            formulas[f"b{of}, as {write(parameter)} rises"] = tidy(slope[0])
            formulas[f"{write(parameter)} at R0 = 1{of}"] = value
    checked = (
        "at R0 = 1 the Jacobian has the simple eigenvalue 0, and its others have negative real parts",
        f"its null vectors w and v are in the order {', '.join(map(str, model.compartments))}",
        sign,
    )
    return Proof(theorem=THEOREM, formulas=formulas, checked=checked)
