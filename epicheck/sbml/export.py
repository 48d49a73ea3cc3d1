"""A scenario as SBML Level 3: a species for each compartment, and a reaction for each flow."""

import re
from contextlib import suppress
from typing import Any

import sympy as sp

from epicheck.paper import Paper
from epicheck.sbml.document import NAMESPACE, extra
from epicheck.sbml.mathml import CONSTANTS
from epicheck.sbml.units import declare_units
from epilib.core.functions import FUNCTIONS
from epilib.core.model import Model, Scenario, T
from epilib.core.names import unknown
from epilib.deriving.flows import Flow, flows
from epilib.errors import InputError, NotCheckable, Undecided
from epilib.running.codegen import Program, numbers, program, real

_OPERATORS = {sp.Add: "PLUS", sp.Mul: "TIMES"} | {key: function.sbml for key, function in FUNCTIONS.items()}
_CONSTANTS = {constant: kind for kind, constant in CONSTANTS.items()}
_LARGEST_INTEGER = 2**31 - 1  # in MathML


def to_sbml(paper: Paper, scenario: Scenario | str) -> str:
    """Flows become reactions, definitions assignment rules, and events events.

    SBML's time always begins at 0, so it counts from the scenario's `start`.
    """
    return _Export(paper, chosen(paper, scenario)).write()


def chosen(paper: Paper, scenario: Scenario | str) -> Scenario:
    if isinstance(scenario, Scenario):
        return scenario
    if scenario not in paper.scenarios:
        raise InputError(unknown("scenario", scenario, paper.scenarios))
    return paper.scenarios[scenario]


def sbml_ids(scenario: Scenario) -> dict[sp.Symbol, str]:
    """A name is its own id if SBML allows it. In any other, a character becomes its code point."""
    code = _needed(scenario)
    symbols = [*scenario.model.compartments, *code.parameters, *code.definitions]
    ids = {x: x.name for x in symbols if re.fullmatch(r"[A-Za-z_]\w*", x.name, re.ASCII)}
    for x in symbols:
        if x not in ids:
            ids[x] = _unused(re.sub(r"^\d|\W", lambda c: f"_u{ord(c[0]):04x}", x.name, flags=re.ASCII), ids)
    return ids


def _needed(scenario: Scenario) -> Program:
    """Its `parameters` and `definitions` are those that the rates and the events use."""
    model = scenario.model
    in_events = [x for event in scenario.events for x in (*event.uses, *event.changes)]
    if not in_events:
        return program(model)
    return Program([*model.equations.values(), *in_events], model.compartments, model.definitions)


def _unused(name: str, ids: dict[Any, str]) -> str:
    return _unused(name + "_", ids) if name in ids.values() else name


def _text(text: str) -> str:
    """Drop what XML cannot hold. libSBML escapes the rest, except an `&` that looks like an entity."""
    text = re.sub(r"[\x00-\x1f\ud800-\udfff\ufffe\uffff]", " ", text)
    return text.replace("&", "&amp;")


def _flows(model: Model) -> list[Flow]:
    with suppress(Undecided):
        return flows(model)
    return [Flow(None, x, rate) for x, rate in model.equations.items()]  # too many terms to pair


class _Export:
    def __init__(self, paper: Paper, scenario: Scenario) -> None:
        self.libsbml = extra("libsbml")
        self.paper, self.scenario, self.model = paper, scenario, scenario.model
        self.ids: dict[Any, str] = sbml_ids(scenario)
        self.document = self.libsbml.SBMLDocument(3, 2)
        self.export = self.document.createModel()

    def write(self) -> str:
        paper, scenario, export = self.paper, self.scenario, self.export
        export.setName(_text(f"{paper.title} ({scenario.name})"))
        declare_units(export, _text(paper.time_unit), _text(paper.population_unit))
        start, infected = real(scenario.start), " ".join(self.ids[x] for x in self.model.infected)
        export.setAnnotation(f'<scenario xmlns="{NAMESPACE}" start="{start!r}" infected="{infected}"/>')
        if start:
            export.setNotes(f"Time 0 here is t = {start:g} in the paper.", True)
        self._quantities()
        for flow in _flows(self.model):
            self._reaction(flow)
        self._events()
        return self.libsbml.writeSBMLToString(self.document)

    def _new_id(self, wanted: str) -> str:
        name = _unused(wanted, self.ids)
        return self.ids.setdefault(name, name)

    def _declare(self, element: Any, symbol: sp.Symbol, constant: bool = False) -> Any:
        element.setId(self.ids[symbol])
        element.setName(_text(self.paper.names.spell(symbol)))
        element.setConstant(constant)
        return element

    def _quantities(self) -> None:
        scenario, export, code = self.scenario, self.export, _needed(self.scenario)
        try:
            values, start, _ = numbers(scenario.replace(method="adaptive", until=scenario.start + 1))
        except NotCheckable as lack:
            raise InputError(f"{lack}, which SBML needs: add them, or export another scenario") from None
        place = export.createCompartment()
        place.setId(self._new_id("population"))
        place.setSpatialDimensions(0)
        place.setSize(1)
        place.setUnits("dimensionless")
        place.setConstant(True)
        for parameter in code.parameters:
            constant = not any(parameter in event.changes for event in scenario.events)
            self._declare(export.createParameter(), parameter, constant).setValue(
                values.get(parameter.name, 1.0)
            )
        for name in code.definitions:
            self._declare(export.createParameter(), name)
            rule = export.createAssignmentRule()
            rule.setVariable(self.ids[name])
            rule.setMath(self._math(self.model.definitions[name]))
        for compartment, amount in zip(self.model.compartments, start, strict=True):
            species = self._declare(export.createSpecies(), compartment)
            species.setCompartment(place.getId())
            species.setInitialAmount(amount)
            species.setHasOnlySubstanceUnits(True)
            species.setBoundaryCondition(False)

    def _reaction(self, flow: Flow) -> None:
        reaction = self.export.createReaction()
        source, target = self.ids.get(flow.source), self.ids.get(flow.target)
        name = (
            f"{source}_to_{target}" if source and target else f"from_{source}" if source else f"into_{target}"
        )
        reaction.setId(self._new_id(name))
        reaction.setReversible(False)
        for species, create in (source, reaction.createReactant), (target, reaction.createProduct):
            if species:
                reference = create()
                reference.setSpecies(species)
                reference.setStoichiometry(1)
                reference.setConstant(True)
        involved = flow.rate.free_symbols | self.model.expand(flow.rate).free_symbols
        for x in self.model.compartments:
            if x in involved and x not in (flow.source, flow.target):
                reaction.createModifier().setSpecies(self.ids[x])
        reaction.createKineticLaw().setMath(self._math(flow.rate))

    def _events(self) -> None:
        """Priorities keep the order of events that fall together, and each sees what the last one did."""
        scenario = self.scenario
        changed = {x for event in scenario.events for x in event.changes}
        as_given = {x: value for x, value in scenario.values.items() if x in changed}
        in_order = sorted(scenario.events, key=lambda event: real(event.at.xreplace(scenario.values)))
        for number, event in enumerate(in_order, 1):
            element = self.export.createEvent()
            element.setId(self._new_id(f"event_{number}"))
            element.setUseValuesFromTriggerTime(False)
            trigger = element.createTrigger()
            trigger.setInitialValue(False)
            trigger.setPersistent(True)
            trigger.setMath(self._math(sp.Ge(T, event.at.xreplace(as_given))))
            element.createPriority().setMath(self._math(sp.Integer(-number)))
            for name, new in event.changes.items():
                assignment = element.createEventAssignment()
                assignment.setVariable(self.ids[name])
                assignment.setMath(self._math(new))

    def _math(self, formula: Any) -> Any:
        """Build the tree node by node: libSBML's parser would take `pi` or `time` for its own."""
        if formula == T:
            clock = self._node("NAME_TIME")
            clock.setName("t")
            return (
                self._node("PLUS", clock, self._math(self.scenario.start)) if self.scenario.start else clock
            )
        if formula.is_Atom:
            return self._atom(formula)
        if isinstance(formula, sp.Heaviside):
            x, at_zero = formula.args
            parts = [sp.S.One, sp.Gt(x, 0), sp.S.Zero, sp.Lt(x, 0), at_zero]
            return self._node("FUNCTION_PIECEWISE", *map(self._math, parts))
        if isinstance(formula, sp.Piecewise):
            parts = [part for case in formula.args for part in case]
            return self._node(
                "FUNCTION_PIECEWISE", *map(self._math, parts[:-1] if parts[-1] is sp.true else parts)
            )
        if isinstance(formula, sp.ITE):
            return self._math(formula.to_nnf(simplify=False))
        return self._node(_OPERATORS[formula.func], *map(self._math, formula.args))

    def _atom(self, atom: Any) -> Any:
        node = self._node(_CONSTANTS.get(atom, "NAME"))
        if atom.is_Symbol:
            node.setName(self.ids[atom])
        elif atom.is_Rational and 10**15 % atom.q and max(abs(atom.p), atom.q) <= _LARGEST_INTEGER:
            node.setValue(atom.p, atom.q)  # such as 1/3, which no decimal holds
        elif atom not in _CONSTANTS:
            node.setValue(real(atom))
        return node

    def _node(self, kind: str, *children: Any) -> Any:
        node = self.libsbml.ASTNode(getattr(self.libsbml, f"AST_{kind}"))
        for child in children:
            node.addChild(child)
        return node
