"""Reading the model of a paper file, and the readings of it."""

import sympy as sp

from epicheck.latex.environments import split_outside
from epicheck.reading.bounded import substitute, write_out
from epicheck.reading.entries import STAND_IN, Source, symbols_in
from epicheck.reading.places import Path
from epicheck.reading.products import made_of
from epicheck.reading.schema import ModelEntry
from epilib import limits
from epilib.core.model import Model, State, T
from epilib.errors import InputError

# Where a compartment that has no readable name would cause false errors.
_USERS_OF_NAMES: set[Path] = {("scenarios",), ("claims",), ("abbreviations",)}
_PARTS = ("infected", "new_infections", "disease_free")
_LONGEST_FACTOR = 12
_NAME_OR_PRODUCT = "Write a product with *; give a name its value, or list it under `symbols`"


def read_model(source: Source, entry: ModelEntry, base: Model, *path: str) -> Model:
    """A reading is the main model, `base`, with the parts that it gives replaced."""
    names = source.names
    with source.at(*path, "equations"):
        if not base.equations and not entry.equations:
            raise InputError("the key 'equations' is missing: give the rate of each compartment")
        if len(base.equations | entry.equations) > limits.COMPARTMENTS:
            raise InputError(f"the model is over the limit of {limits.COMPARTMENTS} compartments")
    for key in "equations", "definitions":
        found = source.by_symbol(getattr(entry, key), *path, key)
        names.functions_of_time |= found.keys()
        if len(found) < len(getattr(entry, key)):
            source.spoilt |= _USERS_OF_NAMES | {(*path, part) for part in _PARTS}
    equations = base.equations | source.formulas(entry.equations, *path, "equations")
    definitions = base.definitions | source.formulas(entry.definitions, *path, "definitions")
    for name in sorted(definitions.keys() & equations.keys(), key=str):
        del definitions[name]
        with source.collecting(*path, "definitions"):
            raise InputError(f"{name} is a compartment already: choose another name", str(name))
    written_out = None
    with source.collecting(*path, "definitions"):
        written_out = write_out(definitions)
    if written_out is None:
        written_out = {d: STAND_IN + sum(f.free_symbols - {*definitions}) for d, f in definitions.items()}
        definitions = written_out
    infected = _infected(source, entry, equations, path) or base.infected
    new = source.formulas(entry.new_infections, *path, "new_infections", among=infected or equations)
    pinned = source.formulas(entry.disease_free, *path, "disease_free", among=equations)
    known = {T, *equations, *definitions} | symbols_in(equations, definitions)
    for stranger in sorted(symbols_in(new) - known, key=str):
        source.report(source.error((*path, "new_infections"), source.unknown("name", stranger, known)))
    for key, formulas in ("equations", equations), ("new_infections", new), ("disease_free", pinned):
        for name, formula in formulas.items():
            with source.at(*source.place((*path, key), name)):
                substitute(formula, written_out)  # raises if it is over the limits
    ordered = {name: definitions[name] for name in written_out}
    new, pinned = new or base.new_infections, base.pinned | pinned
    return Model(equations, ordered, infected, new, pinned, path[-1], entry.note)


def _infected(source: Source, entry: ModelEntry, equations: State, path: Path) -> tuple[sp.Symbol, ...]:
    infected = []
    for text in entry.infected:
        for name in split_outside(",", text)[::2]:
            with source.collecting(*path, "infected"):
                symbol = source.names.symbol(name.strip().removesuffix("(t)"))
                if symbol not in equations:
                    raise InputError(source.unknown("compartment", symbol, equations))
                infected.append(symbol)
    return tuple(dict.fromkeys(infected))


def check_run_together(source: Source, model: Model, declared: set[sp.Symbol]) -> None:
    """Refuse a name that has no value or meaning and reads as a product, or warn if it may well be a name.

    In a file with no values, `gammaI` in `gammaI*I` is taken for the name that it surely is.
    """
    known = set(map(str, (T, *model.compartments, *model.definitions, *model.parameters, *declared)))
    for key, formulas in ("equations", model.equations), ("definitions", model.definitions):
        for owner, formula in formulas.items():
            for name in sorted(formula.free_symbols.intersection(model.parameters) - declared, key=str):
                of_known_names = made_of(str(name), known)
                if not (parts := of_known_names or _with_compartments_last(str(name), model)):
                    continue
                spelling = source.names.spell(name)
                states = [x for x in model.compartments if str(x) in parts]
                terms = [sp.numer(model.expand(term)) for term in sp.Add.make_args(formula) if term.has(name)]
                lacks_its_states = bool(states) and any(
                    not term.has(*model.compartments if key == "definitions" else states) for term in terms
                )
                is_product = bool(of_known_names) and (
                    source.names.has_values
                    or (lacks_its_states and (owner in states or key == "definitions"))
                    or (not spelling.isascii() and set(parts) <= known)
                )
                if is_product or any(states and not term.has(*model.compartments) for term in terms):
                    doubt = f"'{spelling}' could be one name or the product {'*'.join(parts)}"
                    place = source.place(("model", key), owner)
                    if is_product or source.names.glues:
                        source.report(source.error(place, f"{doubt}. {_NAME_OR_PRODUCT}"))
                    else:
                        source.note(place, f"{doubt}, and is read as one name. {_NAME_OR_PRODUCT}")


def _with_compartments_last(name: str, model: Model) -> list[str]:
    """`bSI` is b, S and I, although nothing else tells of a b."""
    compartments = list(map(str, model.compartments))
    for start in range(1, min(len(name), _LONGEST_FACTOR)):
        if name[start - 1] != "_" and (ending := made_of(name[start:], compartments)):
            return [name[:start], *ending] if set(ending) <= set(compartments) else []
    return []
