"""From a paper file to a `Paper`."""

import os
from pathlib import Path

import sympy as sp

from epilib import limits
from epilib.core.model import Model
from epilib.core.paper import Paper
from epilib.errors import InputError, Undecided
from epilib.reading.claims import ClaimReader
from epilib.reading.document import decode
from epilib.reading.entries import Source
from epilib.reading.models import read_model, refuse_run_together
from epilib.reading.scenarios import ScenarioReader
from epilib.reading.schema import PaperEntry

PAPERS = Path(__file__).parents[1] / "papers"


def bundled() -> list[str]:
    """The names of the papers that come with epilib."""
    return sorted(path.stem for path in PAPERS.glob("*.yml"))


def load(paper: str | os.PathLike[str]) -> Paper:
    """Read a bundled paper by its name, or a paper file by its path."""
    path = PAPERS / f"{paper}.yml" if paper in bundled() else Path(paper)
    try:
        with path.open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        problem = getattr(error, "strerror", None) or error
        choices = f"Give the path of a paper file, or one of {', '.join(bundled())}"
        raise InputError(f"cannot read '{paper}': {problem}. {choices}") from None
    if len(data) > limits.FILE_BYTES:
        raise InputError(f"{path}: the file is over the limit of {limits.FILE_BYTES:,} bytes: split it")
    try:
        text = decode(data)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return loads(text, str(path))


def loads(text: str, name: str = "paper") -> Paper:
    """Read the text of a paper file. `name` stands for the file in messages, and gives the paper's id."""
    if len(text) > limits.FILE_BYTES:
        raise InputError(f"{name}: the text is over the limit of {limits.FILE_BYTES:,} characters: split it")
    try:
        return limits.within(limits.READING_SECONDS, "reading it", lambda: _read(Source(text, name)))
    except Undecided as error:
        raise InputError(f"{name}: {error}: simplify or split it") from None


def _read(source: Source) -> Paper:
    entry = PaperEntry.read(source)
    if entry.format != "1":
        raise source.error(("format",), "this epilib reads format 1 only: upgrade it")
    if "model" in entry.readings:
        raise source.error(("readings", "model"), "'model' names the main one: choose another name")
    model = read_model(source, entry.model, Model({}), "model")
    readings = {name: read_model(source, r, model, "readings", name) for name, r in entry.readings.items()}
    glossary = source.by_symbol(entry.symbols, "symbols")
    valued: set[sp.Symbol] = set()
    for name, scenario in entry.scenarios.items():
        valued.update(source.by_symbol(scenario.parameters, "scenarios", name, "parameters"))
    refuse_run_together(source, model, valued | glossary.keys(), bool(valued))
    models = {"model": model} | readings
    reader = ScenarioReader(source, models, glossary)
    scenarios = {name: reader.read(name, scenario) for name, scenario in entry.scenarios.items()}
    claims = ClaimReader(source, models, scenarios, set(glossary))
    abbreviations = claims.abbreviate(source.by_symbol(entry.abbreviations, "abbreviations"))
    return Paper(
        id=Path(source.name).stem,
        title=entry.title or Path(source.name).stem,
        model=model,
        readings=readings,
        scenarios=scenarios,
        claims=claims.read(entry.claims),
        names=source.names,
        abbreviations=abbreviations,
        symbols={str(symbol): meaning for symbol, (_, meaning) in glossary.items()},
        assumptions=tuple(entry.assumptions),
        **entry.model_dump(include={"authors", "citation", "time_unit", "population_unit", "supplied"}),
    )
