"""The endemic state attracts every outbreak.

First the infection is shown to persist: then an endemic state exists, and outbreaks end up in a compact set
in which no compartment is empty (as in Shuai and van den Driessche, 2013). Then that set is shown to be
one point.
"""

from contextlib import suppress
from dataclasses import replace

import sympy as sp

from epicheck.proving.algebra.signs import compare
from epicheck.proving.global_stability.attractor import attractor, clear_of, on_the_attractor, prove_following
from epicheck.proving.global_stability.extinction import dying_out
from epicheck.proving.global_stability.limiting import System, folded, unfolded
from epicheck.proving.global_stability.planar import planar
from epicheck.proving.global_stability.quadratic import quadratic
from epicheck.proving.global_stability.volterra import Descent, volterra
from epicheck.proving.problem.boundaries import lifted_from
from epicheck.proving.problem.conditions import premises_of
from epicheck.proving.problem.modes import modes
from epicheck.proving.problem.premises import Premises
from epicheck.proving.problem.problems import Problem, at_endemic
from epicheck.results import Proof
from epilib.deriving.algebra import is_zero
from epilib.errors import Undecided

VOLTERRA = "LaSalle's invariance principle, with a function of Volterra's kind"
QUADRATIC = "LaSalle's invariance principle, with Volterra's function and squares"
PLANAR = "Dulac's criterion and the Poincaré-Bendixson theorem"
PERSISTENCE = "the theorem that a persistent system has an equilibrium"
LINE = "the sign of the rate, as the system comes down to one equation"


def prove_endemicity(problem: Problem) -> Proof:
    """Prove that an endemic state exists and is globally asymptotically stable, or raise `Undecided`."""
    infected = _single_strain(problem) if problem.disease_free else problem.model.infected
    persistence = prove_persistence(problem)
    occupied = clear_of(problem, infected)
    compartments = problem.model.compartments
    if not occupied.issuperset(compartments):
        raise Undecided("an outbreak was not shown to reach every compartment")
    faces = [face for face in problem.feasible if face in occupied]
    # Each step is about every endemic state, so it may use no condition that picks one.
    premises = premises_of(problem).without([*compartments, *map(at_endemic, compartments)])
    proof = _by_volterra(unfolded(problem, infected, []), premises)
    if proof is None and faces:
        proof = _by_volterra(unfolded(problem, infected, faces), premises)
    for system in folded(problem, infected, faces):
        proof = proof or _by_squares_or_in_the_plane(system, premises)
    if proof is None:
        raise Undecided("neither Volterra's function, with or without squares, nor Dulac's criterion served")
    return replace(proof, checked=(*persistence.checked, *proof.checked))


def prove_persistence(problem: Problem) -> Proof:
    """Prove that an endemic state exists, or raise `Undecided`.

    Without the strains, every solution tends to the disease-free state, and there one of them grows. A slight
    pull towards an inner point gives an equilibrium with every strain (Brouwer). It keeps away from the
    disease-free state as the pull fades, so its limit is endemic, though a strain may be absent from it.
    """
    bounded, model = attractor(problem).checked, problem.model
    if not problem.disease_free:
        if not lifted_from(on_the_attractor(problem), model.compartments, []).intersection(model.infected):
            raise Undecided("no disease-free state is known, and infection was not shown to keep arriving")
        return Proof(theorem=PERSISTENCE, checked=(*bounded, "infection keeps arriving from outside"))
    strains, premises = modes(problem).strains, premises_of(problem)
    grows = any(premises.imply(strain.minors[-1], "<") for strain in strains)
    if not grows and not premises.exclude(*(compare(m, ">=") for strain in strains for m in strain.minors)):
        raise Undecided("the conditions were not shown to give R0 > 1")
    gone = {x: sp.S.Zero for strain in strains for x in strain.compartments}
    dying_out(problem, [block for block in modes(problem).empty if block not in strains], gone)
    persists = "an infection grows from the disease-free state, to which all else tends"
    return Proof(theorem=PERSISTENCE, checked=(*bounded, persists))


def _single_strain(problem: Problem) -> tuple[sp.Symbol, ...]:
    strains, rates = modes(problem).strains, problem.model.rates
    if len(strains) != 1:
        raise Undecided("the standard functions need exactly one strain that can keep itself going")
    gone = dict.fromkeys(strains[0].compartments, sp.S.Zero)
    if not all(is_zero(rates[x].xreplace(gone)) for x in gone):
        raise Undecided("the infection is also fed from elsewhere, which the standard functions do not cover")
    return strains[0].compartments


def has_one_kind_of_endemic_state(problem: Problem) -> bool:
    """Otherwise a paper may mean a state in which a strain, or an immune response, is absent."""
    with suppress(Undecided):
        strains, rates = modes(problem).strains, problem.model.rates
        empty = [x for x in rates if problem.disease_free[x] == 0 and rates[x].xreplace({x: sp.S.Zero}) == 0]
        return len(strains) == 1 and set(empty) <= set(strains[0].compartments)
    return False


def _by_volterra(system: System, premises: Premises) -> Proof | None:
    descent = volterra(system.core, system.core.balanced(premises))
    return _from_descent(system, premises, descent, VOLTERRA)


def _by_squares_or_in_the_plane(system: System, premises: Premises) -> Proof | None:
    core = system.core
    if descent := quadratic(core, core.balanced(premises)):
        return _from_descent(system, premises, descent, QUADRATIC)
    if (formulas := planar(core, core.balanced(premises))) is None:
        return None
    checked = ("every endemic state is a sink", *_rest(system, premises))
    if len(core.rates) == 1:
        return Proof(theorem=LINE, formulas=formulas, checked=checked)
    no_cycle = f"div(D f) < 0 in the plane of {' and '.join(map(str, core.rates))}, so no orbit is closed"
    return Proof(theorem=PLANAR, formulas=formulas, checked=(no_cycle, *checked))


def _from_descent(system: System, premises: Premises, descent: Descent | None, theorem: str) -> Proof | None:
    if descent is None:
        return None
    formulas = {"an upper bound on dV/dt": system.written_out(descent.bound)}
    checked = (
        "the weights are positive, and that bound is never positive",
        "the endemic state is the only solution on which the bound stays 0",
        *_rest(system, premises),
    )
    function = system.written_out(descent.function)
    return Proof(theorem=theorem, function=function, formulas=formulas, checked=checked)


def _rest(system: System, premises: Premises) -> tuple[str, ...]:
    """Prove that the compartments outside the core follow it, and say so."""
    rest = [x for x in system.rates if x not in system.core.rates]
    prove_following(system.balanced(premises), system.rates, system.core.endemic, system.endemic)
    names = ", ".join(map(str, rest))
    return (f"the infection does not depend on {names}, which then must settle too",) if rest else ()
