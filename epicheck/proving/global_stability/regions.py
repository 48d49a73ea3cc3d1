"""Regions that no solution leaves: on every face g = 0, dg/dt is not negative (Nagumo's theorem)."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

import sympy as sp

from epicheck.proving.algebra import reals
from epicheck.proving.algebra.signs import compare, evident_sign, fraction, gap, substituted
from epicheck.proving.problem.boundaries import along, crossing, divisors, is_affine, is_smooth
from epicheck.proving.problem.conditions import premises_of
from epicheck.proving.problem.context import parameter_example, quantified
from epicheck.proving.problem.modes import tidy
from epicheck.proving.problem.premises import Premises
from epicheck.proving.problem.problems import Answer, Problem
from epicheck.results import Proof
from epilib.core.model import Model, State, T
from epilib.core.precise import evaluate
from epilib.core.writing import write
from epilib.errors import Undecided

NAGUMO = "Nagumo's theorem on invariant regions"


def settle_positivity(problem: Problem, positive: bool) -> Answer:
    """Whether no compartment ever turns negative."""
    return quantified(problem, lambda each: _settle(each, ()), positive, _always_left)


def settle_invariant(problem: Problem, bounds: Sequence[sp.Rel]) -> Answer:
    """Whether no solution leaves the non-negative states that meet the bounds."""

    def for_all(each: Problem) -> Answer:
        return _settle(each, [substituted(bound, each.model.written_out) for bound in bounds])

    return quantified(problem, for_all)


def _settle(problem: Problem, bounds: Sequence[sp.Rel]) -> Answer:
    """Conditions on the start restrict a counterexample. A proof may use them only if they are kept too."""
    model = problem.model
    on_start = [c for c in problem.when if c.has(*model.compartments)]
    premises = premises_of(replace(problem, when=tuple(c for c in problem.when if c not in on_start)))
    on_start += [compare(face, ">=") for face in problem.feasible if is_affine(face, model.compartments)]
    plain = premises.with_zero([*model.compartments, T])
    forwards = _flows_forwards(problem, plain)
    premises = plain.given(*forwards)
    premises.given(*bounds, *on_start).require_consistency()
    starts = [[], on_start] if on_start else [[]]
    for (known, needed), assumed in product(dict.fromkeys([(plain, ()), (premises, forwards)]), starts):
        if proof := _prove(known, [*bounds, *assumed]):
            reason = "On every face of the region, the flow points inwards or along it."
            kept = tuple(f"the start has {write(c)}" for c in assumed if c not in problem.when)
            signs = tuple(f"{write(sign.lhs)} is never negative" for sign in needed)
            proof = replace(proof, region=(*needed, *assumed))
            return Answer(True, reason, proof=proof, provided=(*signs, *kept))
    if answer := _refute(premises.given(*on_start), bounds):
        return answer
    raise Undecided("the flow was neither shown to point inwards on every face, nor found to point outwards")


def _faces(model: Model, bounds: Sequence[sp.Rel]) -> list[sp.Expr]:
    """Each g that the region keeps from being negative, without a denominator that is plainly positive."""
    faces = list(model.compartments)
    for bound in bounds:
        if isinstance(bound, sp.Ne):
            raise Undecided("a region cannot be bounded by 'not equal'")
        face = gap(bound)
        if not is_affine(face, model.compartments):
            ratio = fraction(face)
            face = ratio.numer.as_expr() * evident_sign(ratio.denom.as_expr()) or face
        faces += [face, -face] if isinstance(bound, sp.Eq) else [face]
    return list(dict.fromkeys(faces))


def _prove(premises: Premises, bounds: Sequence[sp.Rel]) -> Proof | None:
    """Nagumo's condition suffices for flat faces. A curved or moving one must not be left from beyond it."""
    model = premises.model
    strict = _faces(model, [bound for bound in bounds if bound.rel_op in "<>"])
    if any(bound.rel_op in "<>" for bound in bounds) and not (
        is_smooth(model) and all(is_affine(face, model.compartments) for face in strict)
    ):
        return None  # with a root in a rate, or a curved face, a solution can touch it without crossing
    faces = _faces(model, bounds)
    flat = [face for face in faces if is_affine(face, model.compartments) and not face.has(T)]
    inside = premises.given(*(compare(face, ">=") for face in flat if not face.is_Symbol))
    formulas = {}
    for face in faces:
        if face in flat:
            found = crossing(inside, face)
            rate, there, where = found.rate, found.premises, "="
        else:
            rate, there, where = along(model.rates, face), inside.given(compare(face, "<=")), "<="
        if not there.imply(rate, ">="):
            return None
        formulas[f"the rate of {write(face)} where {write(face)} {where} 0"] = tidy(rate)
    checked = ("none of these rates is negative in the region, wherever the equations are defined",)
    return Proof(theorem=NAGUMO, formulas=formulas, checked=checked)


def _refute(premises: Premises, bounds: Sequence[sp.Rel]) -> Answer | None:
    """A state on a face at which the flow points strictly outwards."""
    model = premises.model
    defined = [compare(divisor, "!=") for divisor in divisors(model)]
    for face in _faces(model, bounds):
        others = [compare(gap(b), ">=") if gap(b) == face else b for b in bounds]
        found = crossing(premises.given(*others, *defined), face)
        if found.premises.imply(found.rate, ">="):
            continue
        point = found.premises.example(compare(found.rate, "<"))
        if point is not None and (witness := _confirmed(model, face, point, found.value)):
            speed = evaluate(along(model.rates, face), witness)
            if face in model.compartments:
                return Answer(
                    False, f"{face} changes at the rate {speed:.4g}, and so turns negative", witness
                )
            name = next(write(bound) for bound in bounds if face in _faces(model, [bound]))
            reason = f"the solution is on the edge of {name}, and leaves at the rate {-speed:.4g}"
            return Answer(False, reason, witness)
    return None


def _confirmed(model: Model, face: sp.Expr, point: State, on_face: State) -> State:
    """The whole state, if the rates as written point outwards there."""
    needed = sp.Tuple(*model.rates.values(), *model.compartments, face).free_symbols
    witness = dict.fromkeys(sorted(needed, key=str), sp.S.One) | point
    witness |= {x: value.xreplace(witness) for x, value in on_face.items()}
    outwards = compare(along(model.rates, face), "<")
    return witness if reals.holds(outwards, witness) and reals.holds(compare(face, "=="), witness) else {}


def _always_left(problem: Problem) -> Answer:
    """For all parameters, an empty compartment falls when the others are all 0, or all 1."""
    model = problem.model
    if problem.feasible or any(c.has(*model.compartments) for c in problem.when):
        raise Undecided("the start is restricted")
    for x, level in product(model.compartments, (sp.S.Zero, sp.S.One)):
        state = dict.fromkeys(model.compartments, level) | {x: sp.S.Zero}
        rate = model.rates[x].xreplace(state | {T: sp.S.Zero})
        if premises_of(problem).imply(rate, "<"):
            reason = (
                f"{x} is 0 and changes at the rate {write(rate)}, so it turns negative for all parameters"
            )
            return Answer(False, reason, parameter_example(problem) | state)
    raise Undecided("no start was found from which a compartment turns negative for all parameters")


def _flows_forwards(problem: Problem, premises: Premises) -> tuple[sp.Rel, ...]:
    """Assume that factors such as 1 + a cos(t) and 1 - u I/(k + I) are never negative, as no flow is.

    Such a factor is a bounded function of t or of the state, so that a small a or u keeps it positive.
    Where the claim has already spoken of that parameter, nothing more is assumed of it.
    """
    model = problem.model
    factors = {factor for term in sp.Tuple(*model.rates.values()).atoms(sp.Mul) for factor in term.args}
    candidates = [face for face in problem.feasible if not is_affine(face, model.compartments)]
    for factor in sorted(factors, key=sp.default_sort_key):
        outside = factor.xreplace({part: sp.Dummy() for part in factor.atoms(sp.Function) if part.has(T)})
        seasonal = (
            factor.is_Add and factor.has(T) and not outside.has(T) and not factor.has(*model.compartments)
        )
        if seasonal and outside.has(*model.parameters):
            candidates.append(factor)
    doubtful = [factor for factor in candidates if not premises.imply(factor, ">=")]
    free = set(model.parameters) - sp.Tuple(*problem.when).free_symbols
    return tuple(
        sp.Ge(factor, 0, evaluate=False)
        for factor in doubtful
        if any(premises.imply(factor.xreplace({p: sp.S.Zero}), ">=") for p in free & factor.free_symbols)
    )
