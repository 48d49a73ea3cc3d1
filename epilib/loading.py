"""From a paper file to a `Paper`: its models and scenarios. `claims` reads the rest."""

import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path

import sympy as sp

from epilib import limits
from epilib.bounded import substitute, write_out
from epilib.claims import ClaimReader
from epilib.document import Document, decode
from epilib.errors import InputError, Undecided
from epilib.model import Model, Scenario, State, T
from epilib.names import Names, split, unknown
from epilib.notation import parse
from epilib.paper import Paper
from epilib.precise import NoValue, evaluate
from epilib.schema import ModelEntry, PaperEntry, ScenarioEntry

PAPERS = Path(__file__).parent / "papers"
_PI = sp.Symbol("pi")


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
        return limits.within(limits.READING_SECONDS, "reading it", lambda: _Loader(text, name).paper())
    except Undecided as error:
        raise InputError(f"{name}: {error}: simplify or split it") from None


class _Loader:
    def __init__(self, text: str, name: str) -> None:
        self.document = Document(text, name)
        self.entry = PaperEntry.read(self.document)
        self.names = Names()
        self.models: dict[str, Model] = {}
        self.scenarios: dict[str, ScenarioEntry] = {}  # with `like` filled in

    def paper(self) -> Paper:
        entry, at = self.entry, self.document.at
        if entry.format != "1":
            raise self.document.error(("format",), "this epilib reads format 1 only: upgrade it")
        self.models["model"] = self._model(entry.model, ("model",))
        for name, reading in entry.readings.items():
            if name == "model":
                raise self.document.error(
                    ("readings", name), "'model' names the main one: choose another name"
                )
            self.models[name] = self._model(reading, ("readings", name))
        self.glossary = self._by_symbol(entry.symbols, "symbols")
        self._refuse_run_together()
        scenarios = {}
        for name, scenario in entry.scenarios.items():
            with at("scenarios", name):
                scenarios[name] = self._scenario(name, scenario)
        reader = ClaimReader(self.document, self.names, self.models, scenarios, set(self.glossary))
        abbreviations = reader.abbreviate(self._by_symbol(entry.abbreviations, "abbreviations"))
        return Paper(
            id=Path(self.document.name).stem,
            title=entry.title or Path(self.document.name).stem,
            model=self.models["model"],
            readings={name: self.models[name] for name in entry.readings},
            scenarios=scenarios,
            claims=reader.read(entry.claims),
            names=self.names,
            abbreviations=abbreviations,
            symbols={str(symbol): meaning for symbol, (_, meaning) in self.glossary.items()},
            assumptions=tuple(entry.assumptions),
            **entry.model_dump(include={"authors", "citation", "time_unit", "population_unit", "supplied"}),
        )

    def _by_symbol(self, entries: Mapping[str, str], *path: str) -> dict[sp.Symbol, tuple[str, str]]:
        """Each key and value, by the symbol that the key names. `dS/dt`, `S(t)` and `S(0)` name S."""
        found: dict[sp.Symbol, tuple[str, str]] = {}
        for key, value in entries.items():
            name = re.sub(r"^d(.+)/ ?dt$|^(.+)\([t0]\)$", r"\1\2", key).strip()
            if path[-1] == "equations" and all(other[-1:] in "'′’" for other in entries):
                name = name if any(name in text for text in entries.values()) else name[:-1]
            with self.document.at(*path, key):
                symbol = self.names.symbol(name)
                if symbol in found:
                    raise InputError(f"'{key}' is repeated, as it is the same symbol as '{found[symbol][0]}'")
                if symbol == T and path[-1] != "symbols":
                    raise InputError("t is time: choose another name")
            found[symbol] = key, value
        return found

    def _formulas(self, entries: Mapping[str, str], *path: str, among: Iterable[sp.Symbol] = ()) -> State:
        formulas, allowed = {}, list(among)
        for symbol, (key, text) in self._by_symbol(entries, *path).items():
            with self.document.at(*path, key):
                if allowed and symbol not in allowed:
                    kind = "parameter" if path[-1] == "parameters" else "compartment"
                    raise InputError(unknown(kind, key, map(self.names.spell, allowed)))
                formulas[symbol] = parse(text, self.names)
                if formulas[symbol].has(sp.I):
                    raise InputError("the formula takes a root or logarithm of a negative number")
        return formulas

    def _model(self, entry: ModelEntry, path: tuple[str, ...]) -> Model:
        """A reading is the main model with the parts that it gives replaced."""
        base, at = self.models.get("model", Model({})), self.document.at
        if not 0 < len(base.equations | entry.equations) <= limits.COMPARTMENTS:
            with at(*path, "equations"):
                raise InputError(
                    f"give `equations` for at least one compartment; the limit is {limits.COMPARTMENTS}"
                )
        for key in "equations", "definitions":
            self.names.functions_of_time |= self._by_symbol(getattr(entry, key), *path, key).keys()
        equations = base.equations | self._formulas(entry.equations, *path, "equations")
        definitions = base.definitions | self._formulas(entry.definitions, *path, "definitions")
        with at(*path, "definitions"):
            for name in definitions.keys() & equations.keys():
                raise InputError(f"{name} is a compartment already: choose another name", str(name))
            written_out = write_out(definitions)
        with at(*path, "infected"):
            listed = [name.strip() for names in entry.infected for name in names.split(",")]
            infected = tuple(dict.fromkeys(map(self.names.symbol, listed))) or base.infected
            for name in set(infected) - equations.keys():
                raise InputError(unknown("compartment", str(name), map(self.names.spell, equations)))
        new = self._formulas(entry.new_infections, *path, "new_infections", among=infected or equations)
        pinned = self._formulas(entry.disease_free, *path, "disease_free", among=equations)
        known = {T, *equations, *definitions}.union(
            *(f.free_symbols for f in (equations | definitions).values())
        )
        for key, formulas in ("equations", equations), ("new_infections", new), ("disease_free", pinned):
            for name, formula in formulas.items():
                with at(*path, key, self.names.spell(name)):
                    substitute(formula, written_out)
                    for stranger in formula.free_symbols - known if key == "new_infections" else ():
                        raise InputError(unknown("name", str(stranger), map(self.names.spell, known)))
        ordered = {name: definitions[name] for name in written_out}
        new, pinned = new or base.new_infections, base.pinned | pinned
        return Model(equations, ordered, infected, new, pinned, path[-1], entry.note)

    def _refuse_run_together(self) -> None:
        """Stop at a name such as `betaSI` that has no value or meaning, and reads as a product."""
        valued = {key for scenario in self.entry.scenarios.values() for key in scenario.parameters}
        declared = {self.names.symbol(key) for key in valued if key.isidentifier()} | self.glossary.keys()
        model = self.models["model"]
        known = {
            str(name) for name in (*model.compartments, *model.definitions, *model.parameters, *declared)
        }
        for key, formulas in ("equations", model.equations), ("definitions", model.definitions):
            for owner, formula in formulas.items():
                for name in sorted(formula.free_symbols & set(model.parameters) - declared, key=str):
                    parts = split(str(name), known)
                    states = {x for x in model.compartments if str(x) in parts}
                    terms = [model.expand(term) for term in sp.Add.make_args(formula) if term.has(name)]
                    unexplained = (
                        any(not sp.numer(term).has(*states) for term in terms) and key == "equations"
                    )
                    greek = not self.names.spell(name).isascii() and set(parts) <= known
                    if parts and (greek or (states and unexplained and owner in states) or valued):
                        raise self.document.error(
                            ("model", key, self.names.spell(owner)),
                            f"'{self.names.spell(name)}' could be one name or the product {'*'.join(parts)}. "
                            "Write a product with *; give a name its value, or list it under `symbols`",
                        )

    def _scenario(self, name: str, entry: ScenarioEntry) -> Scenario:
        path = ("scenarios", name)
        for key, known in ("like", self.scenarios), ("reading", self.models):
            if getattr(entry, key) and getattr(entry, key) not in known:
                kind = "earlier scenario" if key == "like" else key
                raise InputError(unknown(kind, getattr(entry, key), known), key)
        entry = self.scenarios[name] = self._inherit(entry, path)
        model = self.models[entry.reading or "model"]
        given = self._formulas(entry.parameters, *path, "parameters")
        initial = self._formulas(entry.initial, *path, "initial", among=model.compartments)
        usable = set(self.glossary).union(*(formula.free_symbols for formula in (given | initial).values()))
        for other in self.models.values():
            formulas = [*other.equations.values(), *other.definitions.values(), *other.pinned.values()]
            usable |= set().union(*(f.free_symbols for f in formulas)) - other.definitions.keys()
        usable -= {T, *model.compartments, *model.definitions}
        with self.document.at(*path, "parameters"):
            for symbol in given.keys() & {*model.compartments, *model.definitions}:
                raise InputError(f"{symbol} is a compartment or definition, so not a parameter", str(symbol))
            for symbol in sorted(given.keys() - usable, key=str):
                choices = map(self.names.spell, sorted(usable - given.keys() or usable, key=str))
                raise InputError(unknown("parameter", self.names.spell(symbol), choices), str(symbol))
            if _is_angle(model):
                given.setdefault(_PI, sp.pi)
            for compartment, pin in model.pinned.items():
                if pin.is_Symbol and pin in usable and pin not in model.parameters and compartment in initial:
                    given.setdefault(pin, initial[compartment])
            for symbol in sorted(set(model.parameters) - given.keys(), key=str):
                self._suggest(symbol, model, given)
            self._require(model.parameters, given)
            values = write_out(given | initial)
        if initial:
            with self.document.at(*path, "initial"):
                self._require(model.compartments, initial)
        settings = self._formulas(entry.model_dump(include={"until", "step"}, exclude_defaults=True), *path)
        for symbol, formula in [*values.items(), *settings.items()]:
            section = ["initial"] if symbol in initial else ["parameters"] if symbol in given else []
            with self.document.at(*path, *section, self.names.spell(symbol)):
                _check_number(substitute(formula, values), values)
        printed = self._by_symbol(entry.parameters, *path) | self._by_symbol(entry.initial, *path)
        return Scenario(
            name,
            model,
            {str(symbol): values[symbol] for symbol in given},
            {str(x): values[x] for x in model.compartments if initial},
            method=entry.method.lower() or "adaptive",
            note=entry.note,
            assumed=entry.assumed,
            as_printed={str(symbol): text for symbol, (_, text) in printed.items()},
            **{str(key): substitute(formula, values) for key, formula in settings.items()},
        )

    def _inherit(self, entry: ScenarioEntry, path: tuple[str, ...]) -> ScenarioEntry:
        """Fill in from the scenario that it is `like`. A parameter that its reading defines is left out."""
        if not entry.like:
            return entry
        base = self.scenarios[entry.like]
        changes = entry.model_dump(exclude_defaults=True) | {"note": entry.note}
        defined = self.models[entry.reading or base.reading or "model"].definitions
        for key in "parameters", "initial":
            inherited = {
                s: pair for s, pair in self._by_symbol(getattr(base, key), *path).items() if s not in defined
            }
            changes[key] = dict((inherited | self._by_symbol(getattr(entry, key), *path, key)).values())
        restated = {*changes, *entry.parameters, *entry.initial, *map(str, defined)} - {
            "parameters",
            "initial",
        }
        changes["assumed"] = {
            key: why for key, why in base.assumed.items() if key not in restated
        } | entry.assumed
        return base.model_copy(update=changes)

    def _suggest(self, symbol: sp.Symbol, model: Model, given: State) -> None:
        """A name with no value that is used once, and is nearly one that has, may be misspelt there."""
        sections = ("equations", model.equations), ("definitions", model.definitions)
        uses = [(key, x) for key, formulas in sections for x in formulas if formulas[x].has(symbol)]
        message = unknown(
            "name", self.names.spell(symbol), map(self.names.spell, [*given, *model.compartments])
        )
        if len(uses) == 1 and message.endswith("?"):
            place = ("model", uses[0][0], self.names.spell(uses[0][1]))
            raise self.document.error(place, f"{message} If not, its value is missing from a scenario")

    def _require(self, needed: Iterable[sp.Symbol], given: State) -> None:
        if missing := [self.names.spell(symbol) for symbol in needed if symbol not in given]:
            raise InputError(f"the value of {', '.join(missing)} is missing: add it, or correct its spelling")


def _is_angle(model: Model) -> bool:
    """Whether `pi` stands only within sines and cosines, where it can be nothing but 3.14159..."""
    rates = sp.Tuple(*model.rates.values())
    return _PI in model.parameters and not rates.xreplace(dict.fromkeys(rates.atoms(sp.sin, sp.cos), T)).has(
        _PI
    )


def _check_number(value: sp.Expr, known: State) -> None:
    for stranger in value.free_symbols:
        raise InputError(
            f"expected a number, but found the {unknown('name', str(stranger), map(str, known))}"
        )
    try:
        if not 0 <= abs(evaluate(value, {})) < float("inf"):
            raise NoValue("it is over the limit of 1e308")
    except NoValue as error:
        raise InputError(f"expected a real number, but {error}") from None
