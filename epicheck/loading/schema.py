"""The keys of a paper file that are about claims. `book/manual/paper-file.md` says what each means."""

from pydantic import Field

from epicheck.paper import Text
from epicheck.reading.schema import Entry, StudyEntry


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


class PaperEntry(StudyEntry):
    abbreviations: dict[str, str] = {}
    claims: list[ClaimEntry] = []
