"""The keys of a paper file. `book/manual/paper-file.md` says what each means."""

from pydantic import Field

from epicheck.paper import Text
from epicheck.reading.entry import Entry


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


class ClaimEntry(Entry):
    id: str
    about: str = ""
    printed: Text = ""
    where: str = ""
    says: str = ""
    scenario: str = ""
    versus: str = ""
    reading: str = ""
    tolerance: str = ""
    when: list[str] = []
    among: list[str] = []
    variable: str = "lambda"
    lacks: str = ""
    repeats: str = ""
    leads_to: list[str] = []
    provided: list[str] = []
    quantifier: str = Field("all", alias="for")
    role: str = "result"


class PaperEntry(Entry):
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
    abbreviations: dict[str, str] = {}
    claims: list[ClaimEntry] = []
