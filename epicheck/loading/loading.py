"""From a paper file to a `Paper`."""

import os
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import sympy as sp

import epilib
from epicheck.loading.claims import ClaimReader
from epicheck.names import identity
from epicheck.paper import Paper
from epicheck.reading.document import read_text
from epicheck.reading.entries import Source
from epicheck.reading.models import check_run_together, read_model
from epicheck.reading.scenarios import ScenarioReader
from epicheck.reading.schema import PaperEntry
from epicheck.reading.stacked import check_fractions
from epicheck.reading.survey import declare, survey
from epicheck.sbml.document import extra, is_sbml
from epilib import limits
from epilib.core.model import Model, Scenario
from epilib.errors import InputError, Undecided

PAPERS = Path(epilib.__file__).with_name("papers")


def bundled() -> list[str]:
    """The names of the papers that come with epilib."""
    return sorted(path.stem for path in PAPERS.glob("*.yml"))


def load(paper: str | os.PathLike[str]) -> Paper:
    """Read a bundled paper by its name, or a paper file or an SBML file by its path."""
    path = PAPERS / f"{paper}.yml" if paper in bundled() else Path(paper)
    remedy = f"Give the path of a paper file, or one of {', '.join(bundled())}"
    return loads(read_text(path, remedy), str(path))


def loads(text: str, name: str = "paper") -> Paper:
    """Read the text of a paper file or of SBML. `name` gives the paper's id, and names it in messages."""
    if len(text) > limits.FILE_BYTES:
        raise InputError(f"{name}: the text is over the limit of {limits.FILE_BYTES:,} characters: split it")
    if not is_sbml(text):
        return in_time(name, lambda: read_paper(Source(text, name)))
    from epicheck.sbml.importing import read_sbml  # a paper file needs none of it

    extra("libsbml")  # so that loading it is not counted as reading
    return in_time(name, lambda: read_sbml(text, name))


def in_time(name: str, read: Callable[[], Paper]) -> Paper:
    """Hold the reading of a file to its limit on time."""
    try:
        return limits.within(limits.READING_SECONDS, "reading it", read)
    except Undecided as error:
        raise InputError(f"{name}: {error}: simplify or split it") from None


def read_paper(source: Source) -> Paper:
    """The paper, or an error that lists every fault of its file."""
    with source.collecting():
        paper = _paper(source, PaperEntry.read(source))
    source.finish()
    return paper


def _paper(source: Source, entry: PaperEntry) -> Paper:
    """Read every name as a whole if that gives a sound file, and else look for glued products."""
    if entry.format != "1":
        raise source.error(("format",), "this epilib reads format 1 only: upgrade it")
    if "model" in entry.readings:
        raise source.error(("readings", "model"), "'model' names the main one: choose another name")
    check_fractions(source, entry)
    errors, notes, spoilt = list(source.errors), list(source.notes), set(source.spoilt)
    models, scenarios = _models_and_scenarios(source, entry, glues=False)
    if len(source.errors) > len(errors) and not source.names.glues:
        source.errors, source.notes, source.spoilt, source.doubtful = errors, notes, spoilt, set()
        models, scenarios = _models_and_scenarios(source, entry, glues=True)
    source.names.known |= {identity(str(name)) for model in models.values() for name in model.parameters}
    declare(source, entry.abbreviations, "abbreviations")
    model = models["model"]
    claims = ClaimReader(source, models, scenarios, set(map(sp.Symbol, model.meanings)))
    abbreviations = claims.abbreviate(source.by_symbol(entry.abbreviations, "abbreviations"))
    return Paper(
        id=Path(source.name).stem,
        title=entry.title or Path(source.name).stem,
        model=model,
        readings={name: models[name] for name in entry.readings},
        scenarios=scenarios,
        claims=claims.read(entry.claims),
        names=source.names,
        abbreviations=abbreviations,
        symbols=dict(model.meanings),
        assumptions=tuple(entry.assumptions),
        notes=source.remarks(),
        **entry.model_dump(include={"authors", "citation", "time_unit", "population_unit", "supplied"}),
    )


def _models_and_scenarios(
    source: Source, entry: PaperEntry, glues: bool
) -> tuple[dict[str, Model], dict[str, Scenario]]:
    survey(source, entry, glues)
    main = read_model(source, entry.model, Model({}), "model")
    readings = {name: read_model(source, r, main, "readings", name) for name, r in entry.readings.items()}
    glossary = {symbol: text for symbol, (_, text) in source.by_symbol(entry.symbols, "symbols").items()}
    labels: dict[str, Any] = entry.model_dump(include={"time_unit", "population_unit"})
    models = {
        name: replace(model, meanings=glossary, **labels)
        for name, model in ({"model": main} | readings).items()
    }
    declared = {*glossary, *source.doubtful}
    for name, scenario in entry.scenarios.items():
        declared.update(source.by_symbol(scenario.parameters, "scenarios", name, "parameters"))
    if not (source.names.glues and source.names.has_values):  # or else a missing value tells of it
        check_run_together(source, main, declared)
    reader = ScenarioReader(source, models, glossary)
    return models, {name: reader.read(name, scenario) for name, scenario in entry.scenarios.items()}
