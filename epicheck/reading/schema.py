"""The keys of a paper file. `book/manual/paper-file.md` says what each means."""

from epicheck.reading.entry import Entry as Entry


class ModelEntry(Entry):
    equations: dict[str, str] = {}
    definitions: dict[str, str] = {}
    infected: list[str] = []
    new_infections: dict[str, str] = {}
    disease_free: dict[str, str] = {}
    note: str = ""


class ScenarioEntry(Entry):
    title: str = ""
    like: str = ""
    reading: str = ""
    parameters: dict[str, str] = {}
    initial: dict[str, str] = {}
    start: str = ""
    until: str = ""
    events: list[dict[str, str]] = []
    method: str = ""
    step: str = ""
    note: str = ""
    assumed: dict[str, str] = {}


class StudyEntry(Entry):
    model: ModelEntry
    format: str = "1"
    title: str = ""
    authors: str = ""
    citation: str = ""
    time_unit: str = ""
    population_unit: str = ""
    macros: str = ""
    symbols: dict[str, str] = {}
    supplied: dict[str, str] = {}
    assumptions: list[str] = []
    readings: dict[str, ModelEntry] = {}
    scenarios: dict[str, ScenarioEntry] = {}
