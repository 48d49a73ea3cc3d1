"""A model with some values put in. A rate of 0 may close a population, or switch off a season."""

from dataclasses import replace

import sympy as sp

from epilib.core.cache import cached
from epilib.core.model import Model, Scenario, State
from epilib.core.phases import first_phase
from epilib.core.precise import put_in
from epilib.deriving.domain import parameter_bounds


def with_values(model: Model, values: State) -> Model:
    """The model in which these parameters are replaced. They keep their meaning, as definitions."""
    key = (with_values, frozenset(values.items()))
    if values and key not in model.cache:
        # Other values stay behind their names, by which the flows are paired.
        vanishing = {p: value for p, value in values.items() if value in (0, 1)}

        def simplified(formulas: State) -> State:
            return {name: formula.xreplace(vanishing) for name, formula in formulas.items()}

        model.cache[key] = replace(
            model,
            equations=simplified(model.equations),
            definitions=values | simplified(model.definitions),
            new_infections=simplified(model.new_infections),
            pinned=simplified(model.pinned),
        )
    return model.cache.get(key, model)


@cached
def autonomous(scenario: Scenario) -> Scenario:
    """The system whose equilibria and R0 are the scenario's: its first phase, without idle terms."""
    scenario = first_phase(scenario)
    model = with_values(scenario.model, _structural_values(scenario))
    divides_by_zero = sp.Tuple(*model.rates.values()).has(sp.nan, sp.zoo)
    return scenario if model is scenario.model or divides_by_zero else replace(scenario, model=model)


def _structural_values(scenario: Scenario) -> State:
    """The values that change the form of the equations: zeros, exponents, and p = 1 in a factor 1 - p."""
    model, values = scenario.model, scenario.values
    powers = sp.Tuple(*model.rates.values()).atoms(sp.Pow)
    exponents = [power.exp for power in powers]
    vanishing = [bound for bound in parameter_bounds(model) if put_in(bound, values) == 0]
    structural = sp.Tuple(*exponents, *vanishing).free_symbols
    return {p: values[p] for p in model.parameters if p in values and (values[p] == 0 or p in structural)}
