"""Switches in time, such as `t >= 30`, and the first phase of a scenario that changes on given days."""

import dataclasses

import sympy as sp

from epilib.core.cache import cached
from epilib.core.model import Model, Scenario, State, T, in_own_symbols
from epilib.core.precise import NoValue, calculate, evaluate, rational

SWITCHES = sp.Rel, sp.Heaviside, sp.floor
MOMENT = sp.Rational(1, 10**20)  # "just after": far below any time that is typed, far above 60 digits


@cached
def switches(model: Model) -> State:
    """Each comparison or step that depends on time and on no compartment, and its form written out."""
    formulas = [*model.equations.values(), *model.definitions.values(), *model.new_infections.values()]
    if not any(formula.has(T) for formula in formulas):
        return {}
    nodes = set().union(*(formula.atoms(*SWITCHES) for formula in formulas))
    found = {node: model.expand(node) for node in sp.ordered(nodes)}
    return {node: full for node, full in found.items() if full.has(T) and not full.has(*model.compartments)}


def stand_in(number: int) -> sp.Symbol:
    """The parameter that holds the value of a switch. No name in a file has a space."""
    return sp.Symbol(f"switch {number}")


@cached
def unswitched(model: Model) -> Model:
    """The model with a parameter in place of each switch, which is constant within a phase."""
    held = {node: stand_in(k) for k, node in enumerate(switches(model))}
    return _with(model, {node: x > 0 if isinstance(node, sp.Rel) else x for node, x in held.items()})


def settled(model: Model, settings: State) -> Model:
    """The model with a value for the stand-in of each switch."""
    return _with(unswitched(model), settings) if settings else model


@in_own_symbols
@cached
def first_phase(scenario: Scenario) -> Scenario:
    """What is in force from the start: events at the start applied, no later ones, and no switch in time.

    Args:
        scenario: One that may change on given days.

    Returns:
        A scenario, in which smooth forcing stays. It is the same one if nothing changes on given days.
    """
    model = scenario.model
    if not scenario.events and not (model.varies_with_time and switches(model)):
        return scenario
    values = _after_opening_events(scenario)
    just_after = values | {T: scenario.start + MOMENT}
    settings = {node: _setting(full, just_after) for node, full in switches(model).items()}
    key = first_phase, *settings.values()  # scenarios that start alike share what is derived
    if key not in model.cache:
        model.cache[key] = _with(model, {node: x for node, x in settings.items() if x is not None})
    before = scenario.parameters | scenario.initial
    same = {name for name, value in before.items() if values[sp.Symbol(name)] == value}
    return dataclasses.replace(
        scenario,
        model=model.cache[key],
        parameters={name: values[sp.Symbol(name)] for name in scenario.parameters},
        initial={name: values[sp.Symbol(name)] for name in scenario.initial},
        as_printed={name: text for name, text in scenario.as_printed.items() if name in same},
        events=(),
    )


def before_any_switch(model: Model) -> Model:
    """The first phase of a model, for all parameters. A day that is a parameter is after the start."""
    return first_phase(Scenario("", model, dict.fromkeys(map(str, model.parameters), sp.S.One))).model


def _after_opening_events(scenario: Scenario) -> State:
    given = {sp.Symbol(name): value for name, value in (scenario.parameters | scenario.initial).items()}
    values = dict(given)
    days = [(event.at.xreplace(given), event) for event in scenario.events]
    opening = [(day, event) for day, event in days if day.is_comparable and day <= scenario.start]
    for _, event in sorted(opening, key=lambda pair: pair[0]):
        before = values | {T: scenario.start}
        for name in event.changes.keys() & values.keys():
            new = sp.sympify(scenario.model.expand(event.changes[name]).xreplace(before))
            if new.free_symbols:
                raise NoValue(f"the event at the start needs a value of {min(map(str, new.free_symbols))}")
            values[name] = new if new.is_Rational else rational(evaluate(new, {}))
    return values


def _setting(switch: sp.Expr, point: State) -> sp.Expr | None:
    """The value of a switch, or None if the scenario does not tell."""
    if not switch.free_symbols <= point.keys():
        return None
    try:
        value = calculate(switch, point)
    except NoValue:
        return None
    return sp.sympify(bool(value)) if isinstance(switch, sp.Rel) else rational(value)


def _with(model: Model, replacements: State) -> Model:
    if not replacements:
        return model

    def replaced(formulas: State) -> State:
        return {name: formula.xreplace(replacements) for name, formula in formulas.items()}

    return dataclasses.replace(
        model,
        equations=replaced(model.equations),
        definitions=replaced(model.definitions),
        new_infections=replaced(model.new_infections),
    )
