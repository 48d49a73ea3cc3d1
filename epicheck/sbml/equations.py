"""From the species, reactions and rules of an SBML model to differential equations.

An id stands for what it does in SBML's own formulas: a species is its concentration, unless it has
only substance units.
"""

from collections import Counter
from typing import Any

import sympy as sp

from epicheck.reading.bounded import build, write_out
from epicheck.sbml.document import Document
from epicheck.sbml.mathml import MathReader, Scope
from epilib import limits
from epilib.core.model import State, T, exact
from epilib.core.names import unknown
from epilib.core.phases import SWITCHES
from epilib.errors import InputError


class Equations:
    """Every quantity of the model has a rate, or a definition, or else is a parameter."""

    def __init__(self, document: Document, start: sp.Expr) -> None:
        self.document, model = document, document.model
        self.rates: State = {}
        self.definitions: State = {}  # in any order
        self.openings: State = {}  # the value at the start, as a formula, of whatever has one
        self.amounts: dict[sp.Symbol, tuple[sp.Symbol, sp.Expr]] = {}  # amount and size, where a size varies
        self.derivatives: dict[sp.Symbol, sp.Symbol] = {}  # the name for each rateOf(x), and its x
        self.math = MathReader(model, T - start, self._rate_of)
        self.elements = self._declared()
        self.symbols = {name: sp.Symbol(name) for name in self.elements}
        if "t" in self.symbols:
            self.symbols["t"] = self.new_symbol("t")
        events = model.getListOfEvents()
        self.assigned = {each.getVariable() for event in events for each in event.getListOfEventAssignments()}
        self._ruled = {rule.getVariable() for rule in model.getListOfRules()}
        self._read_values()
        self._read_rules()
        self._read_reactions()

    def define_derivatives(self) -> None:
        """Once every formula is read, give each rateOf(x) the rate of x."""
        for name, x in self.derivatives.items():
            if x in self.definitions:
                raise InputError(f"rateOf({x}) is not read for what a rule defines")
            self.definitions[name] = self.rates.get(x, sp.S.Zero)

    def scope(self, name: str) -> sp.Expr:
        """What an id stands for. A compartment of size 1 that never changes is left out of the formulas."""
        if name not in self.elements:
            raise InputError(unknown("id", name, self.elements))
        element = self.elements[name]
        if element.getElementName() == "compartment" and not self._varies(name):
            fixed = self.document.model.getInitialAssignmentBySymbol(name) is None
            if fixed and self.openings.get(self.symbols[name]) == 1:
                return sp.S.One
        return self.symbols[name]

    def target(self, name: str) -> sp.Symbol:
        """The symbol of what a rule or an assignment sets."""
        self.scope(name)
        return self.symbols[name]

    def new_symbol(self, wanted: str) -> sp.Symbol:
        while wanted in self.symbols or wanted == "t":
            wanted += "_"
        return self.symbols.setdefault(wanted, sp.Symbol(wanted))

    def _declared(self) -> dict[str, Any]:
        model, elements = self.document.model, {}
        reactions = list(model.getListOfReactions())
        references = [reference for r in reactions for _, reference in _references(r) if reference.isSetId()]
        quantities = [*model.getListOfSpecies(), *model.getListOfParameters(), *model.getListOfCompartments()]
        for element in *quantities, *reactions, *references:
            if element.getId() in elements:
                raise self.document.error(element, "this id is used twice: rename one")
            elements[element.getId()] = element
        return elements

    def _varies(self, name: str) -> bool:
        return name in self._ruled or name in self.assigned

    def _jumps(self, size: sp.Expr) -> bool:
        """Whether an event sets a size or anything in its rule, or that rule has cases."""
        written_out = size.xreplace(write_out(self.definitions))
        return written_out.has(*SWITCHES) or any(x.name in self.assigned for x in written_out.free_symbols)

    def _rate_of(self, x: sp.Expr) -> sp.Expr:
        if not x.is_Symbol:
            raise InputError("rateOf takes an id, not a formula")
        name = self.new_symbol(f"rateOf_{x}")
        self.derivatives[name] = x
        return name

    def _size(self, species: Any) -> sp.Expr:
        """What the amount of a species is divided by, to give what its id stands for."""
        size, place = self.scope(species.getCompartment()), self.elements[species.getCompartment()]
        flat = place.getElementName() != "compartment" or place.getSpatialDimensionsAsDouble() == 0
        return sp.S.One if species.getHasOnlySubstanceUnits() or flat else size

    def _read_values(self) -> None:
        document, model = self.document, self.document.model
        for place in model.getListOfCompartments():
            name = place.getId()
            if model.getAssignmentRule(name):  # it holds from the start, whatever size is stated
                continue
            with document.at(place):
                self.openings[self.symbols[name]] = exact(place.getSize() if place.isSetSize() else 1)
            given = place.isSetSize() or model.getInitialAssignmentBySymbol(name)
            if not given and place.getSpatialDimensionsAsDouble() != 0:
                document.notes.append(f"The SBML compartment {name} has no size, so we take it as 1.")
        for name, element in self.elements.items():
            if not (model.getInitialAssignmentBySymbol(name) or model.getAssignmentRule(name)):
                with document.at(element):
                    if (value := self._stated(element)) is not None:
                        self.openings[self.symbols[name]] = value
        for assignment in model.getListOfInitialAssignments():
            with document.at(assignment):
                self.openings[self.target(assignment.getSymbol())] = self.math.number(assignment, self.scope)

    def _stated(self, element: Any) -> sp.Expr | None:
        match element.getElementName():
            case "parameter" if element.isSetValue() and abs(element.getValue()) < float("inf"):
                return exact(element.getValue())
            case "species" if element.isSetInitialAmount():
                return exact(element.getInitialAmount()) / self._size(element)
            case "species" if element.isSetInitialConcentration():
                amount = exact(element.getInitialConcentration()) * self.scope(element.getCompartment())
                return amount / self._size(element)
            case "speciesReference":
                return exact(element.getStoichiometry())
        return None

    def _read_rules(self) -> None:
        rules = Counter(rule.getVariable() for rule in self.document.model.getListOfRules())
        for rule in self.document.model.getListOfRules():
            with self.document.at(rule):
                symbol = self.target(rule.getVariable())
                if rules[rule.getVariable()] > 1:
                    raise InputError("another rule sets this already: remove one")
                formula = self.math.number(rule, self.scope)
                if rule.isRate():
                    self.rates[symbol] = formula
                elif formula.free_symbols or rule.getVariable() in self.assigned:
                    self.definitions[symbol] = formula
                else:  # a rule that gives a number makes a parameter, which can then be varied
                    self.openings[symbol] = formula

    def _read_reactions(self) -> None:
        document, model = self.document, self.document.model
        reactions = list(model.getListOfReactions())
        laws = [reaction.getKineticLaw() for reaction in reactions if reaction.isSetKineticLaw()]
        repeats = Counter(local.getId() for law in laws for local in law.getListOfParameters())
        changes: dict[str, list[sp.Expr]] = {species.getId(): [] for species in model.getListOfSpecies()}
        for reaction in reactions:
            with document.at(reaction):
                if not reaction.isSetKineticLaw():
                    raise InputError("the reaction has no kinetic law: give it a rate")
                rate = self.math.number(reaction.getKineticLaw(), self._local_scope(reaction, repeats))
                self.definitions[self.symbols[reaction.getId()]] = rate
                for sign, reference in _references(reaction):
                    if reference.getSpecies() not in changes:
                        raise InputError(unknown("species", reference.getSpecies(), changes))
                    changes[reference.getSpecies()].append(sign * self._stoichiometry(reference) * rate)
        for species in model.getListOfSpecies():
            with document.at(species):
                self._balance(species, changes[species.getId()])
        if len(self.rates) > limits.COMPARTMENTS:
            raise InputError(
                f"{document.name}: the model is over the limit of {limits.COMPARTMENTS} compartments"
            )
        order = {self.amounts.get(x, (x,))[0]: k for k, x in enumerate(self.symbols.values())}
        self.rates = dict(sorted(self.rates.items(), key=lambda entry: order[entry[0]]))

    def _local_scope(self, reaction: Any, repeats: Counter[str]) -> Scope:
        """A local parameter keeps its id if nothing else has it. Otherwise the reaction's id goes first."""
        local: State = {}
        for parameter in reaction.getKineticLaw().getListOfParameters():
            name = parameter.getId()
            shared = repeats[name] > 1 or name in self.symbols
            local[name] = self.new_symbol(f"{reaction.getId()}_{name}" if shared else name)
            if not parameter.isSetValue():
                raise InputError(f"the local parameter {name} has no value: give it one")
            self.openings[local[name]] = exact(parameter.getValue())
        return lambda name: local[name] if name in local else self.scope(name)

    def _stoichiometry(self, reference: Any) -> sp.Expr:
        if reference.isSetStoichiometryMath():
            return self.math.number(reference.getStoichiometryMath(), self.scope)
        if reference.isSetId():
            return self.symbols[reference.getId()]
        if reference.getLevel() > 2 and not reference.isSetStoichiometry():
            raise InputError(f"the stoichiometry of {reference.getSpecies()} is missing: give it")
        return exact(reference.getStoichiometry()) / reference.getDenominator()

    def _balance(self, species: Any, changes: list[sp.Expr]) -> None:
        """Give a species the rate that its reactions make."""
        name, size = species.getId(), self._size(species)
        symbol, held = self.symbols[name], species.getBoundaryCondition() or species.getConstant()
        resized = size != 1 and self._varies(species.getCompartment())
        if name in self._ruled:
            if changes and not held:
                raise InputError("both a rule and reactions change it: make it a boundary species")
            if resized and symbol in self.rates and self._jumps(size):
                raise InputError(
                    "a rate rule within a compartment that an event resizes, or whose size has cases, "
                    "is not read: give the rate of the amount"
                )
            return
        if resized:  # the amount is what reactions change, and what is kept as the size moves
            amount = self.new_symbol(f"{name}_amount")
            self.amounts[symbol], self.definitions[symbol] = (amount, size), amount / size
            if symbol in self.openings:
                self.openings[amount] = self.openings[symbol] * size
            symbol, size = amount, sp.S.One
        if not held:
            converter = species.getConversionFactor() or self.document.model.getConversionFactor()
            factor = (self.scope(converter) if converter else sp.S.One) / size
            self.rates[symbol] = build(sp.Add, [factor * change for change in changes])


def _references(reaction: Any) -> list[tuple[int, Any]]:
    """The reactants and the products, each with the sign of its change."""
    return [(-1, x) for x in reaction.getListOfReactants()] + [(1, x) for x in reaction.getListOfProducts()]
