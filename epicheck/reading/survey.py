"""A first look over a file, to learn its names before any formula is read."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress

from epicheck.latex.commands import VARIANTS
from epicheck.names import Names, identity, without_braces
from epicheck.reading.entries import Source
from epicheck.reading.garbled import SUSPECT_LETTERS
from epicheck.reading.preparing import words
from epicheck.reading.products import TEX_NAME, is_greek, splits
from epicheck.reading.schema import PaperEntry
from epilib.errors import InputError

_CURLY = r"\\(?:mathcal|mathscr|mathfrak|mathbb|cal)\s*\{?\s*([A-Z])"


def survey(source: Source, entry: PaperEntry, glues: bool) -> None:
    """Start the file's names afresh. With `glues`, a word may be a product of them."""
    names = source.names = Names()
    models = [entry.model, *entry.readings.values()]
    sections = [section for model in models for section in (model.equations, model.definitions)]
    formulas = [formula for section in sections for formula in section.values()]
    printed = " ".join([*formulas, *(key for section in sections for key in section)])
    names.is_latex = source.is_latex or "\\" in printed
    names.glues = glues or names.is_latex
    names.has_values = any(scenario.parameters for scenario in entry.scenarios.values())
    names.apart = _variants_apart(printed)
    for section, entries in _declarations(entry):
        declare(source, entries, section)
    if "ϕ" in printed and "φ" in printed or "ϵ" in printed and "ε" in printed:
        source.note(
            ("model",), "Two forms of one Greek letter are read as one name. If they differ, rename one"
        )
    if names.glues and not names.has_values:
        names.known |= _standing_alone(formulas, names)


def declare(source: Source, entries: Mapping[str, str], section: str) -> None:
    """Learn the names that a section's keys give. A bad key is reported when the section is read."""
    names = source.names
    for text in entries:
        with suppress(InputError):
            key = source.key(text, entries, section)
            names.known.add(identity(key.name))
            names.apart |= {key.name.partition("_")[0]}.intersection(VARIANTS)
            names.labelled |= {key.label} if key.label else set()
            if section == "definitions" and key.arguments not in ("", "t", "0"):
                names.arguments[identity(key.name)] = key.arguments


def _declarations(entry: PaperEntry) -> Iterator[tuple[str, Mapping[str, str]]]:
    for model in entry.model, *entry.readings.values():
        yield "equations", model.equations
        yield "definitions", model.definitions
    yield "symbols", entry.symbols
    for scenario in entry.scenarios.values():
        yield "parameters", scenario.parameters


def _variants_apart(printed: str) -> set[str]:
    r"""`\varphi` is `\phi` and `\mathcal{N}` is N, unless the model uses both. `\mathcal{R}` is seldom R."""
    commands = set(re.findall(r"\\([a-z]+)", printed))
    greek = {variant for variant in VARIANTS if {variant, variant.removeprefix("var")} <= commands}
    curly = set(re.findall(_CURLY, printed))
    upright = set(re.findall("[A-Z]", re.sub(rf"{_CURLY}|\\[A-Za-z]+|_\{{[^}}]*\}}|_.", "", printed)))
    return greek | ((curly | {"R"}) & upright)


def _standing_alone(formulas: list[str], names: Names) -> set[str]:
    """In a file with no values, the names are the words that are not made of other words."""
    found = {word for formula in formulas for word in words(formula, names)}
    found = {word for word in found if not re.search(SUSPECT_LETTERS, word)}
    if names.is_latex:
        typed = {word for word in found if is_greek(re.split(r"[_\d]", word)[0]) and word.isascii()}
        return {
            identity(without_braces(word)) for word in found if re.fullmatch(TEX_NAME, word) or word in typed
        }
    every = names.known | {identity(without_braces(word)) for word in found}
    beside_a_star = {
        word for pair in re.findall(r"(?a)(\w*)\*(?=(\w*))", " ".join(formulas)) for word in pair
    }

    def is_glued(word: str) -> bool:
        is_typed = word in beside_a_star  # so `muH*S` and `gammaI*I` hold no product of ours
        ways = splits(word, lambda part: identity(part) in every or part == "t" or is_greek(part))
        return bool(ways) and not is_typed

    return {identity(without_braces(word)) for word in found if not is_glued(word)}
