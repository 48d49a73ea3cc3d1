"""Reading the claims of a paper file: what each is about, and what was printed."""

import difflib
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

import sympy as sp

from epicheck.loading.pasted import as_typed, nudges, numbers_in
from epicheck.loading.stars import with_stars_placed, without_stars
from epicheck.numbers import read_complex, read_number
from epicheck.paper import DERIVED_R0, FORMULA_KINDS, R0, RUNS, STATES, Claim
from epicheck.reading.bounded import substitute, write_out
from epicheck.reading.entries import STAND_IN, Source
from epicheck.reading.notation import parse, parse_conditions
from epicheck.reading.products import made_of
from epicheck.reading.schema import ClaimEntry
from epicheck.statements.statement import flatten
from epilib.core.model import Model, Scenario, State, T
from epilib.core.names import unknown
from epilib.errors import InputError

# The kinds of claim that are not about one value, and what may follow each after a dot.
_KINDS: dict[str, tuple[str, ...]] = {
    "jacobian": ("", *STATES),
    "next_generation": ("F", "V", "V_inverse", "K"),
    "exists": ("endemic",),
    "count": ("endemic",),
}
_KINDS |= dict.fromkeys(["inequality", "positivity", "invariant", "bifurcation"], ("",))
_KINDS |= dict.fromkeys(["eigenvalues", "eigenvalue", "polynomial", "stability"], STATES)
_KINDS |= dict.fromkeys(["global_stability", "lyapunov"], STATES)
_KINDS |= dict.fromkeys([*STATES, "final"], ("",))
_WORDS = {
    "stability": ("stable", "unstable"),
    "global_stability": ("stable", "unstable"),
    "exists": ("yes", "no"),
    "positivity": ("yes", "no"),
    "bifurcation": ("forward", "backward"),
    "shape": ("rises", "falls", "constant"),
}
_CHOICES = {"role": ("result", "step", "remark"), "for": ("all", "some")}


class ClaimReader:
    """Checks every name in a claim against the paper's, and writes out the abbreviations."""

    def __init__(
        self,
        document: Source,
        models: Mapping[str, Model],
        scenarios: Mapping[str, Scenario],
        glossary: set[sp.Symbol],
    ) -> None:
        self.document, self.names, self.models, self.scenarios = document, document.names, models, scenarios
        self.model = models["model"]  # of the claim being read
        self.versus: Scenario | None = None
        self.abbreviations: State = {}
        self.pins = set().union(*(pin.free_symbols for m in models.values() for pin in m.pinned.values()))
        self.known = {T, R0} | self.pins
        for model in models.values():
            self.known |= {*model.compartments, *model.parameters, *model.definitions}
            self.known.update(*(formula.free_symbols for formula in model.definitions.values()))
        self.known.update(*(scenario.values for scenario in scenarios.values()))
        self.known |= document.doubtful
        self.only_described = glossary - self.known
        self.known |= glossary

    def abbreviate(self, entries: Mapping[sp.Symbol, tuple[str, str]]) -> State:
        taken = {R0, *self.model.compartments, *self.model.parameters, *self.model.definitions}
        self.known |= entries.keys()
        self.only_described -= entries.keys()
        formulas = {}
        for symbol, (key, text) in entries.items():
            formulas[symbol] = STAND_IN
            with self.document.collecting("abbreviations", key):
                if symbol in taken:
                    raise InputError(f"{key} has a meaning in the model already: choose another name")
                formulas[symbol] = self._formula(text)
        with self.document.collecting("abbreviations"):
            self.abbreviations = write_out({x: f for x, f in formulas.items() if x not in taken})
        return {name: without_stars(formula) for name, formula in self.abbreviations.items()}

    def read(self, entries: Sequence[ClaimEntry]) -> dict[str, Claim]:
        claims: dict[str, Claim] = {}
        ids = [entry.id for entry in entries]
        for index, entry in enumerate(entries):
            for key, problem in self._bad_references(entry, ids[:index], ids):
                self.document.report(self.document.error(("claims", index, key), problem))
            if entry.reading in ("", *self.models) and entry.versus in ("", *self.scenarios):
                with self.document.collecting("claims", index):
                    claims[entry.id] = self._claim(entry, index)
        return claims

    def _bad_references(
        self, entry: ClaimEntry, earlier: list[str], ids: list[str]
    ) -> Iterator[tuple[str, str]]:
        """Each key that names something which the file does not have, and what is wrong with it."""
        if entry.id in earlier:
            yield "id", f"the id '{entry.id}' is repeated: give each claim its own"
        for key, kind, choices in (
            ("scenario", "scenario", self.scenarios),
            ("versus", "scenario", self.scenarios),
            ("reading", "reading", self.models),
            ("repeats", "earlier claim", earlier),
        ):
            if getattr(entry, key) and getattr(entry, key) not in choices:
                yield key, unknown(kind, getattr(entry, key), choices)
        for key, word in ("role", entry.role), ("for", entry.quantifier):
            if word not in _CHOICES[key]:
                yield key, f"unknown word '{word}': use {' or '.join(_CHOICES[key])}"
        for stranger in sorted(set(entry.leads_to) - set(ids)):
            yield "leads_to", unknown("claim", stranger, ids)

    def _claim(self, entry: ClaimEntry, index: int) -> Claim:
        scenario = self.scenarios.get(entry.scenario)
        if scenario and entry.reading and entry.reading != scenario.model.name:
            raise InputError(
                "a claim takes its scenario's reading: give `reading` in the scenario", "reading"
            )
        self.model = scenario.model if scenario else self.models[entry.reading or "model"]
        values = scenario.values if scenario else {}
        self.names.times = {
            name: value for name, value in values.items() if name not in self.model.parameters
        }
        fields: dict[str, Any] = entry.model_dump(
            include={"id", "about", "where", "says", "lacks", "repeats", "role", "quantifier"}
        )
        fields |= {
            "text": entry.printed,
            "model": self.model,
            "scenario": scenario,
            "provided": (*entry.provided,),
            "leads_to": (*entry.leads_to,),
        }
        fields["versus"] = self.versus = self.scenarios.get(entry.versus)
        if entry.lacks:
            return Claim(**fields)
        for key in "about", "printed":
            if not getattr(entry, key):
                raise InputError(f"the key '{key}' is missing: add it, or say what the paper `lacks`")
        at, kind, part, printed = self.document.collecting, "", "", None
        with at("claims", index, "about"):
            kind, part = self._kind(entry.about)
            fields["subject"] = self._in_full(self._formula(entry.about)) if kind == "value" else None
            if kind == "value" and R0 in (*self.model.parameters, *self.model.definitions):
                fields["subject"] = parse(entry.about, self.names, self._resolve).xreplace({R0: DERIVED_R0})
        variable = sp.Symbol("lambda")
        with at("claims", index, "variable"):
            fields["variable"] = variable = self.names.symbol(entry.variable)
            if kind == "polynomial" and variable in (*self.model.parameters, *self.model.compartments):
                raise InputError(
                    f"{variable} is in the model: name the polynomial's own, as in `variable: x`"
                )
        with at("claims", index, "printed"):
            fields["text"] = as_typed(entry.printed, kind, self.model)
            printed = self._printed(fields["text"], kind, variable) if kind else None
            fields["printed"] = self._in_full(printed)
        with at("claims", index, "when"):
            when = tuple(c for text in entry.when for c in parse_conditions(text, self._formula))
            fields["when"], fields["written"] = self._in_full(when), (printed, when)
        with at("claims", index, "among"):
            fields["among"] = tuple(dict.fromkeys(self._member(name, "compartment") for name in entry.among))
        with at("claims", index, "tolerance"):
            if entry.tolerance:
                fields["tolerance"] = tolerance = parse(entry.tolerance)
                if (
                    not tolerance.is_Rational
                    or tolerance < 0
                    or ("%" in entry.tolerance) > ("%" in str(entry.printed))
                ):
                    raise InputError(
                        "a tolerance is absolute: give a number of 0 or more, in the quantity's units"
                    )
        if self.document.errors:  # the file will be refused, so the claim need not be whole
            return Claim(entry.id, entry.about, entry.printed, self.model)
        if kind in ("polynomial", "inequality", "invariant"):
            fields["digits"] = numbers_in(str(entry.printed))
        if kind in (*FORMULA_KINDS, "inequality"):
            fields["nudged"] = self._nudged(fields["text"], fields["printed"], kind, variable)
        return with_stars_placed(Claim(kind=kind, part=part, **fields))

    def _nudged(
        self, text: Any, printed: Any, kind: str, variable: sp.Symbol
    ) -> dict[sp.Expr, list[sp.Expr]]:
        def formulas(parsed: Any) -> list[Any]:
            return [
                x for entry in flatten(parsed) for x in (entry.args if isinstance(entry, sp.Rel) else [entry])
            ]

        found: dict[sp.Expr, list[sp.Expr]] = {}
        for other in nudges(text) if any(isinstance(x, sp.Expr) for x in formulas(printed)) else ():
            with suppress(InputError):
                moved = formulas(self._in_full(self._printed(other, kind, variable)))
                for formula, nudged in dict(zip(formulas(printed), moved, strict=True)).items():
                    if isinstance(formula, sp.Expr) and nudged != formula:
                        found.setdefault(formula, []).append(nudged)
        return found

    def _kind(self, about: str) -> tuple[str, str]:
        kind, _, part = about.partition(".")
        if about in map(str, self.known) and about in ("positivity", "invariant", "bifurcation", "count"):
            return "value", ""  # the paper has a symbol of that name
        is_word = kind.isidentifier() and kind not in map(str, self.known)
        if is_word and kind not in _KINDS and difflib.get_close_matches(kind, _KINDS, cutoff=0.85):
            raise InputError(unknown("quantity", kind, _KINDS))
        if kind == "shape":
            return kind, str(self._member(part, "value"))
        if part in _KINDS.get(kind, ()):
            return ("state", kind) if kind in (*STATES, "final") else (kind, part)
        if kind in _KINDS and kind not in (*STATES, "final"):
            raise InputError(unknown("quantity", about, (f"{kind}.{p}".strip(".") for p in _KINDS[kind])))
        return "value", ""

    def _printed(self, text: Any, kind: str, variable: sp.Symbol) -> object:
        wanted = {"jacobian": 2, "next_generation": 2, "eigenvalues": 1, "state": 1, "shape": 1}.get(kind, 0)
        text = [text] if kind == "shape" and isinstance(text, str) else text
        depth = 0 if isinstance(text, str) else 1 if isinstance(text[0], str) else 2
        if depth != wanted:
            raise InputError(
                "expected "
                + ["one value", "a list, such as [a, b]", "rows, such as [[a, b], [c, d]]"][wanted]
            )
        if kind == "count":
            if not text.isdecimal():
                raise InputError("expected a whole number, such as 1")
            return int(text)
        if kind in _WORDS:
            scope = "globally" if kind == "global_stability" else "locally"
            words = [
                re.sub(f"^({scope} )?(asymptotically )?(?=stable)", "", word.lower())
                for word in (text if depth else [text])
            ]
            for word in set(words) - set(_WORDS[kind]):
                raise InputError(f"unknown word '{word}': use {' or '.join(_WORDS[kind])}")
            return words if depth else words[0]
        if kind == "lyapunov":
            return self._formula(text)
        if kind in ("inequality", "invariant"):
            return parse_conditions(text, self._formula)
        if kind == "polynomial":
            return self._formula(text, variable)
        if depth == 2:
            if len({len(row) for row in text}) > 1 or not text[0]:
                raise InputError("the rows differ in length: complete them, and quote an entry with a comma")
            return [[read_number(entry) or self._formula(entry) for entry in row] for row in text]
        entries: list[object] = []
        for entry in text if depth else [text]:
            entry = re.sub(r"\\pm(?![a-z])", "±", entry)
            pair = kind == "eigenvalues" and "±" in entry
            for one in [entry.replace("±", sign) for sign in "+-"] if pair else [entry]:
                number = read_complex(one) if kind.startswith("eigenvalue") else None
                spare = {self.names.symbol("i")} - self.known if kind.startswith("eigenvalue") else set()
                imaginary = dict.fromkeys(spare, sp.I)
                entries.append(number or read_number(one) or self._formula(one, *spare).xreplace(imaginary))
        return entries if depth else entries[0]

    def _formula(self, text: str, *extra: sp.Symbol) -> sp.Expr:
        return parse(text, self.names, lambda name: self._resolve(name, extra))

    def _in_full(self, printed: Any) -> Any:
        """Write out the abbreviations, and see that the definitions could be too."""
        if isinstance(printed, list | tuple):
            return type(printed)(map(self._in_full, printed))
        if isinstance(printed, sp.Rel):
            return printed.func(*map(self._in_full, printed.args), evaluate=False)
        if isinstance(printed, sp.Expr):
            printed = substitute(printed, self.abbreviations)
            substitute(printed, self.model.written_out)
        return printed

    def _resolve(self, name: str, extra: Sequence[sp.Symbol] = ()) -> sp.Symbol:
        if name.startswith("other."):
            if not self.versus:
                raise InputError(f"say which scenario '{name}' belongs to, with `versus`")
            return sp.Symbol(f"other.{self._resolve(name.removeprefix('other.').replace('other.', ''))}")
        if "." in name:
            return self._quantity(*name.split("."))
        symbol = self.names.symbol(name)
        if symbol in self.known - self.only_described or symbol in extra:
            return symbol
        for compartment in set(self.model.compartments) - set(self.model.infected):
            if str(symbol) in (f"{compartment}0", f"{compartment}_0"):
                return sp.Symbol(f"disease_free.{compartment}")
        if symbol in self.known:
            return symbol
        if parts := made_of(str(symbol), set(map(str, self.known))):
            raise InputError(f"unknown name '{name}': if it is the product {'*'.join(parts)}, write it so")
        if name in ("final", "peak", "peak_time", "elasticity", "critical"):
            raise InputError(f"say of what: {name}.X, for a compartment or parameter X")
        choices = sorted(map(self.names.spell, self.known))
        raise InputError(
            f"{unknown('name', name, choices)} If the paper never defines it, list it under `symbols`"
        )

    def _quantity(self, family: str, *parts: str) -> sp.Symbol:
        shapes = {"elasticity": ["parameter"], "critical": ["parameter"], "partial": ["compartment"] * 2}
        shapes |= {"coefficient": ["state", "index"], "rate": ["value"]}
        shapes |= {name: ["value"] for name in (*STATES, *RUNS, "initial", "starred")}
        if family == "at" and len(parts) > 1 and (time := read_number(".".join(parts[1:]))):
            return sp.Symbol(f"at.{self._member(parts[0], 'value')}.{float(time.value):.15g}")
        if family not in shapes:
            raise InputError(
                unknown("quantity", family, [*(shapes.keys() - {"at", "starred"}), *_KINDS, "shape"])
            )
        if len(parts) != len(shapes[family]):
            raise InputError(f"write this quantity as {'.'.join([family, *shapes[family]])}")
        return sp.Symbol(".".join([family, *map(str, map(self._member, parts, shapes[family]))]))

    def _member(self, name: str, kind: str) -> Any:
        model = self.model
        choices = {
            "compartment": model.compartments,
            "value": (*model.compartments, *model.definitions),
            "parameter": (*model.parameters, *(self.pins - {*model.compartments, *model.definitions})),
            "state": STATES,
            "index": tuple(map(str, range(len(model.compartments) + 1))),
        }[kind]
        member = name if kind in ("state", "index") else self.names.symbol(name)
        if member not in choices:
            raise InputError(
                unknown(kind.replace("value", "compartment"), name, map(self.names.spell, choices))
            )
        return member
