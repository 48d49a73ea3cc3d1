"""Units of time and of population, between the words of a paper file and SBML's definitions."""

import math
import re
from typing import Any

from epicheck.sbml.document import extra

DAY = 86_400
SECONDS = {"second": 1, "minute": 60, "hour": 3600, "day": DAY, "week": 7 * DAY}
SECONDS |= {"month": round(365.25 / 12 * DAY), "year": round(365.25 * DAY)}
_SHARES = r"fraction|proportion|share|percent|%|dimensionless|density"
_POWERS = {"thousand": 3, "million": 6}


def declare_units(export: Any, time_unit: str, population_unit: str) -> None:
    """State a model's units. One that the paper does not give is dimensionless, and named so."""
    libsbml = extra("libsbml")

    def define(name: str, words: str, kind: int, multiplier: int = 1, scale: int = 0) -> str:
        definition = export.createUnitDefinition()
        definition.setId(name)
        definition.setName(words or "not stated")
        unit = definition.createUnit()
        unit.setKind(kind)
        unit.setExponent(1)
        unit.setScale(scale)
        unit.setMultiplier(multiplier)
        return name

    seconds = next((size for word, size in SECONDS.items() if word in time_unit.lower()), None)
    kind = libsbml.UNIT_KIND_SECOND if seconds else libsbml.UNIT_KIND_DIMENSIONLESS
    export.setTimeUnits(define("time_unit", time_unit, kind, seconds or 1))
    counted = population_unit and not re.search(_SHARES, population_unit.lower())
    kind = libsbml.UNIT_KIND_ITEM if counted else libsbml.UNIT_KIND_DIMENSIONLESS
    scale = next((power for word, power in _POWERS.items() if word in population_unit.lower()), 0)
    export.setSubstanceUnits(define("population_unit", population_unit, kind, scale=scale))
    export.setExtentUnits("population_unit")


def time_unit(model: Any) -> str:
    """Such as "days". Empty if the file defines none: SBML's default of seconds is seldom meant."""
    definition = model.getUnitDefinition(model.getTimeUnits() or "time")
    if definition is None or definition.getNumUnits() != 1 or not definition.getUnit(0).isSecond():
        return ""
    unit = definition.getUnit(0)
    seconds = unit.getMultiplier() * 10.0 ** max(-30, min(unit.getScale(), 30))
    return next(
        (f"{word}s" for word, size in SECONDS.items() if math.isclose(seconds, size, rel_tol=0.02)), ""
    )
