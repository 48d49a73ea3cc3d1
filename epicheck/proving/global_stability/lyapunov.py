"""A Lyapunov function that a paper prints: is it least at the equilibrium, and does it never rise?"""

from contextlib import suppress
from dataclasses import replace

import sympy as sp

from epicheck.proving.algebra.signs import compare, evident_sign, gap
from epicheck.proving.global_stability.attractor import attractor
from epicheck.proving.global_stability.bounded import shapes
from epicheck.proving.global_stability.endemicity import has_one_kind_of_endemic_state
from epicheck.proving.global_stability.limiting import System
from epicheck.proving.global_stability.regions import settle_invariant
from epicheck.proving.global_stability.volterra import bound_on
from epicheck.proving.problem.boundaries import along, divisors, has_switch
from epicheck.proving.problem.conditions import among_feasible_states
from epicheck.proving.problem.context import completed, quantified, where_habitable
from epicheck.proving.problem.modes import modes
from epicheck.proving.problem.premises import Premises
from epicheck.proving.problem.problems import THRESHOLD, Answer, Problem, at_endemic
from epicheck.results import Proof
from epilib.core.model import State
from epilib.core.precise import evaluate
from epilib.core.writing import write
from epilib.deriving.algebra import factored
from epilib.deriving.flows import populations
from epilib.errors import Undecided

THEOREM = "the definition of a Lyapunov function"


def settle_lyapunov(problem: Problem, state: str, function: sp.Expr) -> Answer:
    """Whether the function is least at the "disease_free" or "endemic" state, and never rises."""

    def for_all(each: Problem) -> Answer:
        return _settle(each, state, _written_out(each, function))

    return where_habitable(problem, lambda each: quantified(each, for_all))


def _written_out(problem: Problem, function: sp.Expr) -> sp.Expr:
    if function.has(THRESHOLD):
        if problem.r0 is None:
            raise Undecided("the function holds R0, which has no closed form")
        function = function.xreplace({THRESHOLD: problem.r0})
    function = problem.model.expand(function)
    if not function.has(*problem.model.compartments):
        raise Undecided("the function does not depend on the state")
    if problem.model.varies_with_time or has_switch([function], problem.model.compartments):
        raise Undecided("the function has a corner, or the rates vary with t")
    return function


def _settle(problem: Problem, state: str, function: sp.Expr) -> Answer:
    """Papers work in the region that solutions approach, and often leave it unsaid."""
    model = problem.model
    system = System(model.rates, frozenset(model.infected), {}, ())
    target = system.endemic if state == "endemic" else problem.disease_free
    lowest, rate = function.xreplace(target), along(model.rates, function)
    if not target or lowest.has(sp.nan, sp.zoo, sp.oo, *model.compartments):
        raise Undecided("the function has no value at that state")
    premises = among_feasible_states(problem)
    if state == "endemic" or sp.Tuple(function, *problem.when).has(*system.endemic.values()):
        inside = (compare(face.xreplace(system.endemic), ">=") for face in problem.feasible)
        premises = system.balanced(premises).given(*inside)
    premises.require_consistency()
    region = _attracting_region(problem, premises)
    defined = premises.given(*(compare(divisor, "!=") for divisor in divisors(model)))
    searched = [defined.given(*region, *_usual_region(problem, premises))]
    searched += [defined.given(*region)] if region else []
    if state == "endemic" and not has_one_kind_of_endemic_state(problem):
        searched = []
    # z3 is slow to find that a function of the endemic state rises, and sampling is quick.
    for point in searched[0].samples(compare(rate, ">")) if searched and state == "endemic" else ():
        return _refuted(problem, point, f"rises at the rate {evaluate(rate, point):.4g}")
    is_least = _is_least(premises, function, target) or _compared(premises, function - lowest)
    if is_least and (answer := _proved(premises, region, function, target, system)):
        return _not_definite(problem, defined.given(*region), function, target) or answer
    for within in searched:
        if (found := within.example(compare(rate, ">"))) is not None:
            return _refuted(problem, found, f"rises at the rate {evaluate(rate, found):.4g}")
        if (found := within.example(compare(lowest - function, ">"))) is not None:
            depth = evaluate(lowest - function, found)
            return _refuted(problem, found, f"is {depth:.4g} less than at the equilibrium")
    raise Undecided("the function was not proved to be least there and never to rise, nor found to fail")


def _proved(
    premises: Premises, region: list[sp.Rel], function: sp.Expr, target: State, system: System
) -> Answer | None:
    reason = "The function is least at that state, and never rises."
    if proof := _prove_falling(premises, function, target, system):
        return Answer(True, reason, proof=proof)
    if region and (proof := _prove_falling(premises.given(*region), function, target, system)):
        where = f"the state is in the region {' and '.join(map(write, region))}, which no solution leaves"
        return Answer(True, reason, proof=replace(proof, region=tuple(region)), provided=(where,))
    return None


def _not_definite(problem: Problem, premises: Premises, function: sp.Expr, target: State) -> Answer | None:
    """A function that is just as low at another level of infection says nothing of where solutions go.

    Nor does one that leaves out a strain which can invade.
    """
    model, height = problem.model, function - function.xreplace(target)
    elsewhere = premises.with_positive(model.compartments)
    elsewhere = elsewhere.given(*(compare(x - target[x], "!=") for x in model.infected if target.get(x, 0)))
    lowest = [compare(height, "<=")]
    if height.has(sp.log):  # it was shown to be convex, so it is least wherever it is level
        lowest = [compare(function.diff(x), "==") for x in model.compartments]
    is_doubtful = not replace(elsewhere, equations=(), stated=()).exclude(*lowest)
    if is_doubtful and (found := elsewhere.example(sp.And(*lowest))) is not None:
        return _refuted(problem, found, "is as low as at the equilibrium, so it is not least there alone")
    with suppress(Undecided):
        strains = modes(problem).strains if target == problem.disease_free else ()
        for strain in strains:
            absent = {x: sp.S.Zero for other in strains if other != strain for x in other.compartments}
            is_missed = not function.xreplace(absent).has(*strain.compartments)
            if is_missed and (found := premises.example(strain.unstable)):
                return _refuted(problem, found, "misses an infection that grows, so the state is unstable")
    return None


def _refuted(problem: Problem, point: State, fault: str) -> Answer:
    stars = {x: point[at_endemic(x)] for x in problem.model.compartments if at_endemic(x) in point}
    where = ", ".join(f"{x}* = {float(value):g}" for x, value in stars.items())
    reason = f"where {where}, the function {fault}" if stars else f"the function {fault}"
    return Answer(False, reason, completed(problem, point))


def _attracting_region(problem: Problem, premises: Premises) -> list[sp.Rel]:
    """Its bounds, unless the paper's conditions leave no more of it than its edge.

    A closed population has no such region. There the usual one serves, if no solution leaves it.
    """
    with suppress(Undecided):
        found = attractor(problem)
        inside = (compare(value - form, ">") for form, value in found.ceilings.items())
        if premises.given(*found.conditions, *inside).can_be_met():
            return found.conditions
        return []
    with suppress(Undecided):
        usual = _usual_region(problem, premises)
        if usual and settle_invariant(replace(problem, when=()), usual).holds:
            return usual
    return []


def _usual_region(problem: Problem, premises: Premises) -> list[sp.Rel]:
    """No more people than there are without disease, in all or in any uninfected compartment."""
    state = problem.disease_free
    forms = [*problem.model.compartments, *(sp.Add(*group) for group in populations(problem.model))]
    forms = [form for form in forms if not any(face.has(*form.free_symbols) for face in problem.feasible)]
    levels = {form: form.xreplace(state) for form in forms}
    bounds = [sp.Le(form, level, evaluate=False) for form, level in levels.items() if level not in (0, form)]
    return bounds if premises.given(*(compare(gap(b), ">") for b in bounds)).can_be_met() else []


def _compared(premises: Premises, height: sp.Expr) -> bool:
    """Whether z3 shows that a formula without logarithms is never negative."""
    return not height.has(sp.log) and premises.imply(height, ">=")


def _is_least(premises: Premises, function: sp.Expr, target: State) -> bool:
    """A convex function lies above its tangent at the target, so that tangent must not fall."""
    moving = [x for x in premises.model.compartments if function.has(x)]
    gradient = sp.Matrix([function.diff(x) for x in moving])
    if not moving or has_switch([function], moving):
        return not moving
    steps = zip(gradient.xreplace(target), moving, strict=True)
    rises = [slope * (x - target[x]) for slope, x in steps]
    if not all(premises.imply(rise, ">=") for rise in rises) and not premises.imply(sp.Add(*rises), ">="):
        return False
    # The way from the target to a state stays feasible, though it need not meet the paper's conditions.
    anywhere = premises.without(premises.model.compartments)
    poles = {p.base for p in gradient.atoms(sp.Pow) if p.exp.is_negative and p.base.has(*moving)}
    return all(map(evident_sign, poles)) and _is_semidefinite(anywhere, gradient.jacobian(moving))


def _is_semidefinite(premises: Premises, matrix: sp.Matrix) -> bool:
    """Complete one square after another."""
    if not matrix.rows:
        return True
    pivot, row, rest = factored(matrix[0, 0]), matrix[0, 1:], matrix[1:, 1:]
    if all(premises.imply(entry, "==") for entry in row):
        return premises.imply(pivot, ">=") and _is_semidefinite(premises, rest)
    return premises.imply(pivot, ">") and _is_semidefinite(premises, rest - row.T * row / pivot)


def _prove_falling(premises: Premises, function: sp.Expr, target: State, system: System) -> Proof | None:
    rate = along(premises.model.rates, function)
    formulas = {"dV/dt": rate if rate.has(sp.log) else _by_shape(rate, system)}
    bound = bound_on(system, premises, function) if target == system.endemic else None
    if bound is not None:
        formulas = {"an upper bound on dV/dt": bound}
        how = "that bound is never positive, as u - 1 - log(u) is never negative"
    elif _falls_in_parts(premises, rate, target):
        how = "dV/dt is a sum of parts of which none is positive"
    elif _is_least(premises, -rate, target):
        how = "dV/dt is concave, and is greatest at the equilibrium, where it is 0"
    elif premises.imply(rate, "<="):
        how = "dV/dt is never positive where the conditions hold"
    else:
        return None
    checked = ("V is nowhere less than at the equilibrium", how)
    return Proof(theorem=THEOREM, function=function, formulas=formulas, checked=checked)


def _by_shape(rate: sp.Expr, system: System) -> sp.Expr:
    return sp.Add(*(c * shape for shape, c in shapes(rate, system.rates).items()))


def _falls_in_parts(premises: Premises, rate: sp.Expr, target: State) -> bool:
    """The part without infection, and then what each empty compartment adds to it."""
    parts = []
    for x in (x for x in premises.model.compartments if target[x] == 0):
        without = rate.xreplace({x: sp.S.Zero})
        if without.has(sp.nan, sp.zoo):
            return False
        parts.append(factored(rate - without))
        rate = without
    return bool(parts) and all(premises.imply(part, "<=") for part in [*parts, factored(rate)])
