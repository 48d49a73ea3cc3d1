"""What a paper file says about its models, apart from any claims."""

from epicheck.names import Names
from epilib.core.model import Model, Scenario


class Study:
    """A model, the other readings of it and its scenarios. A `Paper` is a study with claims."""

    id: str
    title: str
    model: Model
    readings: dict[str, Model]  # besides `model`
    scenarios: dict[str, Scenario]
    names: Names
    symbols: dict[str, str]  # what each name means
    authors: str  # short, as in "Rohmah et al."
    time_unit: str
    population_unit: str
    supplied: dict[str, str]  # equations, parameters, ..., code, data
