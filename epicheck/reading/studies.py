"""From a paper file to its models and scenarios."""

from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import sympy as sp

from epicheck.names import identity
from epicheck.reading.document import decode
from epicheck.reading.entries import Source
from epicheck.reading.models import read_model, run_together
from epicheck.reading.scenarios import ScenarioReader
from epicheck.reading.schema import StudyEntry
from epicheck.reading.survey import survey
from epilib import limits
from epilib.core.model import Model, Scenario
from epilib.errors import InputError

_NAME_OR_PRODUCT = "Write a product with *; give a name its value, or list it under `symbols`"


class Contents(NamedTuple):
    model: Model
    readings: dict[str, Model]
    scenarios: dict[str, Scenario]
    meanings: dict[sp.Symbol, str]


def read_text(path: Path) -> str:
    """The text of a file that is within the limit on size. Raises `OSError` if it cannot be opened."""
    with path.open("rb") as file:
        data = file.read(limits.FILE_BYTES + 1)
    if len(data) > limits.FILE_BYTES:
        raise InputError(f"{path}: the file is over the limit of {limits.FILE_BYTES:,} bytes: split it")
    try:
        return decode(data)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def read_study(source: Source, entry: StudyEntry) -> Contents:
    """Read every name as a whole if that gives a sound file, and else look for glued products."""
    if entry.format != "1":
        raise source.error(("format",), "this epilib reads format 1 only: upgrade it")
    if "model" in entry.readings:
        raise source.error(("readings", "model"), "'model' names the main one: choose another name")
    errors, notes, spoilt = list(source.errors), list(source.notes), set(source.spoilt)
    survey(source, entry, glues=False)
    contents = _read(source, entry)
    if len(source.errors) > len(errors) and not source.names.glues:
        source.errors, source.notes, source.spoilt, source.doubtful = errors, notes, spoilt, set()
        survey(source, entry, glues=True)
        contents = _read(source, entry)
    for model in contents.model, *contents.readings.values():
        source.names.known |= {identity(str(name)) for name in model.parameters}
    return contents


def remarks(source: Source) -> tuple[str, ...]:
    """How the file was read, wherever its writer could have meant something else."""
    products = [f"{word} as {'*'.join(parts)}" for word, parts in source.names.products.items()]
    glued = [f"Products without signs are read thus: {', '.join(products)}."] if products else []
    return tuple(dict.fromkeys([*glued, *source.notes]))


def _read(source: Source, entry: StudyEntry) -> Contents:
    model = read_model(source, entry.model, Model({}), "model")
    readings = {name: read_model(source, r, model, "readings", name) for name, r in entry.readings.items()}
    glossary = source.by_symbol(entry.symbols, "symbols")
    meanings = {symbol: text for symbol, (_, text) in glossary.items()}
    labels: dict[str, Any] = {
        "time_unit": entry.time_unit,
        "population_unit": entry.population_unit,
        "meanings": meanings,
    }
    model = replace(model, **labels)
    readings = {name: replace(reading, **labels) for name, reading in readings.items()}
    declared = {*glossary, *source.doubtful}
    for name, scenario in entry.scenarios.items():
        declared.update(source.by_symbol(scenario.parameters, "scenarios", name, "parameters"))
    if not (source.names.glues and source.names.has_values):  # or else a missing value tells of it
        for place, doubt, is_product in run_together(source, model, declared):
            if is_product or source.names.glues:
                source.report(source.error(place, f"{doubt}. {_NAME_OR_PRODUCT}"))
            else:
                source.note(place, f"{doubt}, and is read as one name. {_NAME_OR_PRODUCT}")
    reader = ScenarioReader(source, {"model": model} | readings, glossary)
    scenarios = {name: reader.read(name, scenario) for name, scenario in entry.scenarios.items()}
    return Contents(model, readings, scenarios, meanings)
