"""Checking the keys and the shapes of values. Each fault is reported and mended, so that reading goes on."""

import difflib
from typing import Any, Self, get_args, get_origin

from pydantic import BaseModel, ValidationError

from epicheck.reading.document import Document
from epicheck.reading.pasted import SECTIONS, solve_reciprocals, take_apart
from epicheck.reading.places import Path
from epilib.core.names import unknown

_EXPECTED = {"string_type": "one value", "list_type": "a list, such as [E, I]"}
_EXPECTED |= dict.fromkeys(["dict_type", "model_type"], "entries of the form `name: value`")
_NAMING_AN_ENTRY = ("id", "scenario", "versus", "like", "reading", "repeats")  # which may be called null
_NAMING_A_SYMBOL = ("about", "printed", "variable", "infected")  # and so may that
_STAND_IN = "7919/10007"


class Entry(BaseModel, defer_build=True):
    """A mapping with fixed keys."""

    @classmethod
    def read(cls, document: Document) -> Self:
        data = cls._with_known_keys(document.data, (), document)
        while True:
            try:
                return cls.model_validate(data)
            except ValidationError as invalid:
                faults = {_path(error["loc"]): error for error in reversed(invalid.errors())}
            for path, error in faults.items():
                document.report(
                    document.error(path[:-1] if error["type"] == "missing" else path, _say(error))
                )
            for path, error in faults.items():
                _mend(document, data, path, error["type"])

    @classmethod
    def _with_known_keys(cls, data: Any, path: Path, document: Document) -> Any:
        if not isinstance(data, dict):
            return data
        fields = {field.alias or name: field for name, field in cls.model_fields.items()}
        given = {}
        for key, value in data.items():
            if key not in fields:
                document.report(document.error((*path, key), unknown("key", key, fields)))
                meant = difflib.get_close_matches(key.lower()[:100], fields.keys() - data.keys(), n=1)
                if not meant:
                    document.spoilt.add(path or (key,))
                    continue
                document.rename((*path, key), meant[0])
                key = meant[0]
            if not _is_null(key, value, data, path, document):
                given[key] = dict(value) if isinstance(value, dict) else value
        for key in SECTIONS:
            if isinstance(given.get(key), str):
                with document.collecting(*path, key):
                    take_apart(document, given, key, path)
                if not given[key] and path == ("model",):
                    document.finish()
                document.spoilt |= set() if given[key] else {path or ("claims",)}
        if isinstance(given.get("parameters"), dict):
            solve_reciprocals(document, given["parameters"], (*path, "parameters"))
        for key, value in list(given.items()):
            default = fields[key].default
            if default in ({}, []) and not value and value != default:  # an empty section is no section
                del given[key]
            elif default == [] and isinstance(value, str):  # a list of one needs no brackets
                given[key] = [value]
            else:
                given[key] = _nested(fields[key].annotation, value, (*path, key), document)
        return given


def _nested(kind: Any, value: Any, path: Path, document: Document) -> Any:
    """Check the keys of the entries within a value."""
    if isinstance(kind, type) and issubclass(kind, Entry):
        return kind._with_known_keys(value, path, document)
    if get_origin(kind) is dict and isinstance(value, dict):
        return {key: _nested(get_args(kind)[1], each, (*path, key), document) for key, each in value.items()}
    if get_origin(kind) is list and isinstance(value, list):
        return [_nested(get_args(kind)[0], each, (*path, k), document) for k, each in enumerate(value)]
    return value


def _is_null(key: str, value: Any, entry: dict[str, Any], path: Path, document: Document) -> bool:
    """Whether a value is YAML's way to give none."""
    is_null = value == "~" or (
        value in ("null", "Null", "NULL") and key not in _NAMING_AN_ENTRY + _NAMING_A_SYMBOL
    )
    if key == "lacks" and (is_null or str(value).lower() in ("no", "false", "none", "nothing")):
        is_null = is_null and bool(entry.get("about") and entry.get("printed"))
        outcome = "is read as no value, so the claim is checked"
        if not is_null:
            outcome = "is read as the reason why the claim cannot be checked. To have it checked, remove it"
        document.note((*path, key), f"`lacks: {value}` {outcome}")
    return is_null and key not in ("id", "model") and not (key in ("about", "printed") and "lacks" in entry)


def _path(location: Path) -> Path:
    return location[: location.index("printed") + 1] if "printed" in location[2:3] else location


def _say(error: Any) -> str:
    if error["type"] == "missing":
        return f"the key '{error['loc'][-1]}' is missing: add it"
    if error["input"] is None:
        return "the value is missing: give one" if error["loc"] else "the file is empty"
    if error["type"] in _EXPECTED:
        return f"expected {_EXPECTED[error['type']]}"
    return str(error["msg"]).replace("Input should be", "expected")


def _mend(document: Document, data: Any, path: Path, fault: str) -> None:
    """Put something harmless in the place of a bad value. Without a model, nothing more can be read."""
    if path in ((), ("model",), ("model", "equations"), ("model", "definitions")):
        document.finish()
    holder = data
    for part in path[:-1]:
        holder = holder[part]
    key = path[-1]
    is_formula = (
        len(path) > 1 and path[-2] in (*SECTIONS, "symbols", "new_infections") and fault == "string_type"
    )
    if is_formula or fault == "missing":
        holder[key] = _STAND_IN if is_formula else f"unnamed {path[-2]}"
        return
    if isinstance(key, int) or fault == "model_type":
        holder[key] = "" if fault == "string_type" else {}
        document.spoilt.add(path[:-1] if fault == "string_type" else path)
    else:
        del holder[key]
        document.spoilt |= {path[:-1]} if path[:-1] else {("claims",)}
