"""The equations that hold on the attractor, in the forms that proofs about the endemic state need."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from itertools import product

import sympy as sp

from epicheck.proving.algebra.signs import compare, evident_sign
from epicheck.proving.global_stability.attractor import attractor
from epicheck.proving.global_stability.bounded import shapes
from epicheck.proving.problem.boundaries import along
from epicheck.proving.problem.premises import Premises
from epicheck.proving.problem.problems import Problem, at_endemic
from epilib.core.model import Model, State
from epilib.deriving.algebra import factored


@dataclass(frozen=True)
class System:
    """Rates of positive variables. A variable that is no compartment `stands_for` what is left of a total."""

    rates: State
    infected: frozenset[sp.Symbol]
    stands_for: State
    faces: tuple[sp.Expr, ...] = ()  # positive too

    @property
    def endemic(self) -> State:
        return {x: at_endemic(x) for x in self.rates}

    @property
    def core(self) -> "System":
        """Without the variables on which the infection does not depend."""
        needed = set(self.infected)
        for _ in self.rates:
            needed |= {x for x in self.rates if any(self.rates[y].has(x) for y in needed)}
        rates = {x: rate for x, rate in self.rates.items() if x in needed}
        faces = tuple(face for face in self.faces if not face.has(*self.rates.keys() - needed))
        return replace(self, rates=rates, faces=faces)

    def balanced(self, premises: Premises) -> Premises:
        """The premises, and that the endemic symbols are an equilibrium."""
        equations = (compare(rate.xreplace(self.endemic), "==") for rate in self.rates.values())
        inside = (compare(w, ">") for face in self.faces for w in (face, face.xreplace(self.endemic)))
        return premises.given(*inside).solving(*equations)

    def written_out(self, formula: sp.Expr) -> sp.Expr:
        """A formula in the model's own compartments."""
        stars = {x: at_endemic(x) for x in self.rates}
        endemic = {at_endemic(x): face.xreplace(stars) for x, face in self.stands_for.items()}
        return formula.xreplace(self.stands_for | endemic)


def unfolded(problem: Problem, infected: Collection[sp.Symbol], faces: Collection[sp.Expr]) -> System:
    """Every total at its limit, and a variable of its own for each of the `faces` that meets infection."""
    totals = attractor(problem).totals
    rates = {x: rate.xreplace(totals) for x, rate in problem.model.rates.items() if x not in totals}
    zeros, stands_for = [form - value for form, value in totals.items() if not form.is_Symbol], {}
    for face in faces:
        name = _name(problem.model, face, rates)
        own = [x for x in rates if face.has(x)]
        lifted = rates | {x: _with_products(rates[x], face, name, list(rates)) for x in own}
        if any(rate.has(name) for rate in lifted.values()):
            rates, stands_for[name] = lifted | {name: along(lifted, face)}, face
            zeros.append(face - name)
    for zero in zeros:
        rates |= {x: _simplest(rates[x], x, zero, list(rates)) for x in rates if zero.has(x)}
    return System(rates, frozenset(infected), stands_for)


def folded(problem: Problem, infected: Collection[sp.Symbol], faces: Collection[sp.Expr]) -> Iterator[System]:
    """Each way to eliminate an uninfected compartment for every total that tends to a limit."""
    totals, compartments = attractor(problem).totals, problem.model.compartments
    options = ([x for x in reversed(compartments) if form.has(x) and x not in infected] for form in totals)
    for chosen in product(*options):
        zeros = [form - value for form, value in totals.items()]
        found = sp.solve(zeros, list(dict.fromkeys(chosen)), dict=True) if chosen else [{}]
        if found:
            (gone,) = found
            kept = {x: rate for x, rate in problem.model.rates.items() if x not in gone}
            rates = {x: rate.xreplace(totals).xreplace(gone) for x, rate in kept.items()}
            positive = (*gone.values(), *(face.xreplace(gone) for face in faces))
            yield System(rates, frozenset(infected), {}, positive)


def _name(model: Model, face: sp.Expr, taken: Collection[sp.Symbol]) -> sp.Symbol:
    named = [name for name, formula in model.written_out.items() if formula == face and name not in taken]
    return named[0] if named else sp.Symbol(f"rest.{len(taken)}")


def _with_products(rate: sp.Expr, face: sp.Expr, name: sp.Symbol, variables: list[sp.Symbol]) -> sp.Expr:
    """Write the name for the face in each product such as (N - I - R) I, however it is multiplied out."""
    members = [x for x in variables if face.has(x)]
    for shape in shapes(rate, variables):
        terms, partner = shapes(rate, variables), shape / members[0]
        if (
            shape not in terms
            or partner == 1
            or members[0] in sp.denom(partner).free_symbols - sp.denom(shape).free_symbols
        ):
            continue
        share = factored(terms[shape] / face.diff(members[0]))
        if all(factored(terms.get(partner * x, sp.S.Zero) - share * face.diff(x)) == 0 for x in members):
            rate = _collected(rate + share * partner * (name - face), variables)
    return rate


def _simplest(rate: sp.Expr, own: sp.Symbol, zero: sp.Expr, variables: list[sp.Symbol]) -> sp.Expr:
    """Add the multiple of `zero` that leaves the fewest inflows: births mu (E + I + R) become mu N - mu S."""
    terms = shapes(rate, variables)
    multiples = (terms[shape] / c for shape, c in shapes(zero, variables).items() if shape in terms)

    def cost(choice: sp.Expr) -> tuple[int, int]:
        others = {shape: c for shape, c in shapes(choice, variables).items() if not shape.has(own)}
        return sum(evident_sign(c) == -1 for c in others.values()), len(others.keys() - {sp.S.One})

    return min((_collected(rate - k * zero, variables) for k in (0, *multiples)), key=cost)


def _collected(rate: sp.Expr, variables: list[sp.Symbol]) -> sp.Expr:
    return sp.Add(*(coefficient * shape for shape, coefficient in shapes(rate, variables).items()))
