"""From a paper file to a `Paper`."""

import os
from pathlib import Path

import epilib
from epicheck.loading.claims import ClaimReader
from epicheck.loading.schema import PaperEntry
from epicheck.paper import Paper
from epicheck.reading.entries import Source
from epicheck.reading.studies import read_study, read_text, remarks
from epicheck.reading.survey import declare
from epicheck.sbml.document import is_sbml
from epilib import limits
from epilib.errors import InputError, Undecided

PAPERS = Path(epilib.__file__).with_name("papers")


def bundled() -> list[str]:
    """The names of the papers that come with epilib."""
    return sorted(path.stem for path in PAPERS.glob("*.yml"))


def load(paper: str | os.PathLike[str]) -> Paper:
    """Read a bundled paper by its name, or a paper file or an SBML file by its path."""
    path = PAPERS / f"{paper}.yml" if paper in bundled() else Path(paper)
    try:
        text = read_text(path)
    except InputError:
        raise
    except (OSError, ValueError) as error:
        problem = getattr(error, "strerror", None) or error
        choices = f"Give the path of a paper file, or one of {', '.join(bundled())}"
        raise InputError(f"cannot read '{paper}': {problem}. {choices}") from None
    return loads(text, str(path))


def loads(text: str, name: str = "paper") -> Paper:
    """Read the text of a paper file or of SBML. `name` gives the paper's id, and names it in messages."""
    if len(text) > limits.FILE_BYTES:
        raise InputError(f"{name}: the text is over the limit of {limits.FILE_BYTES:,} characters: split it")
    if is_sbml(text):
        return _import(text, name)
    try:
        return limits.within(limits.READING_SECONDS, "reading it", lambda: _read(Source(text, name)))
    except Undecided as error:
        raise InputError(f"{name}: {error}: simplify or split it") from None


def _import(text: str, name: str) -> Paper:
    from epicheck.sbml.importing import read_sbml  # a paper file needs none of it

    found, stem = read_sbml(text, name), Path(name).stem
    return Paper(
        id=stem,
        title=found.title or stem,
        model=found.model,
        scenarios={"base": found.scenario},
        names=found.names,
        symbols=found.meanings,
        time_unit=found.time_unit,
        assumptions=found.notes,
        imported=True,
    )


def _read(source: Source) -> Paper:
    """The paper, or an error that lists every fault of its file."""
    with source.collecting():
        paper = _paper(source)
    source.finish()
    return paper


def _paper(source: Source) -> Paper:
    entry = PaperEntry.read(source)
    model, readings, scenarios, meanings = read_study(source, entry)
    declare(source, entry.abbreviations, "abbreviations")
    claims = ClaimReader(source, {"model": model} | readings, scenarios, set(meanings))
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
        symbols={str(symbol): meaning for symbol, meaning in meanings.items()},
        assumptions=tuple(entry.assumptions),
        notes=remarks(source),
        **entry.model_dump(include={"authors", "citation", "time_unit", "population_unit", "supplied"}),
    )
