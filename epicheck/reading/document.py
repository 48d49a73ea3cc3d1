"""The text of a paper file as nested dicts, lists and strings, with the line of each value.

Every value stays text, so `1.80` keeps its three digits, and `no` and `on` are ordinary names.
"""

import codecs
import pathlib
import re
from typing import Any

import yaml

from epicheck.reading.garbled import REMEDY
from epicheck.reading.places import Path, PlacedError, Places
from epicheck.reading.shielding import restored, shield_commands, shield_formulas
from epilib import limits
from epilib.errors import InputError

_MARKS = {codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32", codecs.BOM_UTF8: "utf-8-sig"}
_MARKS |= {codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}
_HINT = "Indent with spaces, put a space after each colon, and quote a value that holds a colon or bracket"
_COMMA_HINT = (
    "Within {...} a comma ends a value, so quote one that holds a comma, and put a space after each colon"
)


def read_text(path: pathlib.Path, remedy: str) -> str:
    """Decode a file by its byte-order mark if it has one, else as UTF-8, UTF-16 or Windows-1252."""
    try:
        with path.open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        problem = getattr(error, "strerror", None) or error
        raise InputError(f"cannot read '{path}': {problem}. {remedy}") from None
    if len(data) > limits.FILE_BYTES:
        raise InputError(f"{path}: the file is over the limit of {limits.FILE_BYTES:,} bytes: split it")
    encodings = [encoding for mark, encoding in _MARKS.items() if data.startswith(mark)][:1]
    if not encodings and b"\0" in data[:2]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            return data.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise InputError(f"{path}: this is not text in UTF-8, UTF-16 or Windows-1252: save it as UTF-8")


class Document(Places):
    """`data` holds the values, and `error` names the place of one."""

    def __init__(self, text: str, name: str) -> None:
        super().__init__(name)
        self.is_latex = False  # whether its equations were pasted as one LaTeX text
        text = re.sub("[\u00a0\u2000-\u200a\u202f\u3000]", " ", re.sub("\r\n?", "\n", text))
        text = re.sub("[\u200b\ufeff]|\x1a$", "", text)
        text = re.sub(r"(?m)^( *[^\s#:]+: +)- +(?=\S)", r"\1-", text)  # `S: - beta*S*I` is not a list
        text = re.sub(r"(?m)^```.*", "", text)  # the fence of a block pasted from a page
        for number, line in enumerate(text.split("\n"), 1):
            if re.match(r" *\t[ \t]*[^\s#]", line) and not _is_within_a_block(text, number):
                self.report(self.error((), "YAML cannot indent with a tab: use spaces", number))
            if control := re.search("[\0-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", line):
                cause = f"If it came from a PDF, its fonts have garbled the text. {REMEDY}"
                self.report(self.error((), f"remove the control character {control[0]!r}. {cause}", number))
        self.finish()
        text = shield_commands(text)
        is_whole = self._parse(text)
        if self.errors and (shielded := shield_formulas(text)) != text:
            is_whole = self._parse(shielded)
        if not is_whole:
            self.finish()

    def _parse(self, text: str) -> bool:
        """Read the text afresh. Return whether it could be read to its end."""
        self.lines, self.errors, self.notes, self.spoilt = {}, [], [], set()
        self.text_lines: dict[Path, int] = {}  # where the text of a value starts
        self.as_set: dict[Path, str] = {}  # the values that span lines, with their line breaks
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._count = 0
        self._text = text
        self._rows = text.split("\n")
        try:
            self._events = yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
            self.data = self._read_stream()
            return True
        except PlacedError as error:
            self.errors.append(error)
        except yaml.MarkedYAMLError as error:
            mark = error.problem_mark or error.context_mark
            line = min(mark.line + 1 if mark else 1, text.rstrip().count("\n") + 1)
            begun = f" {error.context} from line {error.context_mark.line + 1}" if error.context_mark else ""
            problem = f"{error.problem}{begun}. {_HINT}"
            if "depth" in str(error.problem):
                problem = f"values are nested beyond the limit of {limits.YAML_DEPTH}"
            self.errors.append(self.error((), problem, line))
        return False

    def _note_losses(self, event: Any, path: Path) -> None:
        """Keep the line breaks that YAML drops from a value, and tell of the other parts that it drops."""
        lines = self._text[event.start_mark.index : event.end_mark.index]
        is_block = event.style in ("|", ">")
        self.text_lines[path] = _line(event) + is_block
        lines = lines.partition("\n")[2] if is_block else " " * event.start_mark.column + lines
        if "\n" in lines.strip():
            self.as_set[path] = restored(lines)
        row = self._rows[event.end_mark.line] if event.end_mark.line < len(self._rows) else ""
        after = row[event.end_mark.column :]
        is_cut = re.match(r" #\S| # ?\d+\W*$", after) or (re.match(r" +# ?\d", after) and row.count(". "))
        if is_cut and event.value and not event.style:
            lost = (
                f"YAML takes '{after.strip()[:40]}' for a comment, so the value is '{restored(event.value)}'"
            )
            self.note(path, f"{lost}. To keep it, put the value in quotes")
        if event.anchor and f"*{event.anchor}" not in self._text:
            self.note(path, f"YAML takes &{event.anchor} for an anchor. To keep it, put the value in quotes")

    def _read_stream(self) -> Any:
        documents: list[Any] = []
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                if documents and getattr(event, "value", None) != "":
                    self.lines[("---",)] = _line(event)
                    raise self.error(("---",), "a file holds one paper: move this one to a file of its own")
                documents.append(self._read(event, ()))
        return documents[0] if documents else None

    def _read(self, event: Any, path: Path) -> Any:
        self.lines.setdefault(path, _line(event))
        before = self._count
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self.error(path, f"the alias *{event.anchor} has no finished anchor before it")
            value, size = self._anchors[str(event.anchor)]
            self._grow(size, path)
            return value
        if len(path) > limits.YAML_DEPTH:
            raise self.error(path[:3], f"values are nested beyond the limit of {limits.YAML_DEPTH}")
        if event.tag and not re.fullmatch(r"tag:yaml.org,2002:(str|int|float|map|seq)", event.tag):
            raise self.error(path, "YAML tags are not used: remove it, or quote a value that starts with !")
        self._grow(1 + len(getattr(event, "value", "")) // 50, path)
        if isinstance(event, yaml.ScalarEvent):
            value = restored(event.value).strip() or None
            self._note_losses(event, path)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._read_list(event, path)
        else:
            value = self._read_mapping(event, path)
        if event.anchor:
            self._anchors[event.anchor] = value, self._count - before
        return value

    def _grow(self, size: int, path: Path) -> None:
        self._count += size
        if self._count > limits.YAML_VALUES:
            raise self.error(
                path, f"with aliases written out, it is over the limit of {limits.YAML_VALUES:,} values"
            )

    def _read_list(self, start: Any, path: Path) -> list[Any]:
        items: list[Any] = []
        events: list[Any] = []
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            events.append(event)
            items.append(self._read(event, (*path, len(items))))
        pairs = list(zip(events, events[1:], strict=False)) if start.flow_style else []
        spaced = any(second.start_mark.index - first.end_mark.index > 1 for first, second in pairs)
        for first, second in pairs:
            if _splits_number(first, second) and (
                spaced or first.value == "-0" or re.match(r"0\d", second.value)
            ):
                self.report(self.error(path, _decimal_comma(first.value, second.value, "[...]")))
                self.spoilt.add(path)
        return items

    def _read_mapping(self, start: Any, path: Path) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        previous: Any = None
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self.error(path, "a key must be plain text: quote a formula that starts with { or [")
            key = restored(event.value).strip()
            first_line, self.lines[(*path, key)] = self.lines.get((*path, key)), _line(event)
            is_split = start.flow_style and previous and _splits_number(previous, event)
            if is_split:
                self.report(self.error((*path, key), _decimal_comma(previous.value, key, "{...}")))
            elif key in entries:
                self.report(
                    self.error((*path, key), f"the key '{key}' is repeated from line {first_line}: keep one")
                )
                self.spoilt.add(path)
            previous = next(self._events)
            value = self._read(previous, (*path, key))
            if value is None and start.flow_style:
                if not is_split:
                    self.report(self.error((*path, key), f"'{key}' has no value. {_COMMA_HINT}"))
                    self.spoilt.add(path)
                continue
            if key != "<<":
                entries[key] = value
                continue
            for other in reversed(value if isinstance(value, list) else [value]):
                if not isinstance(other, dict):
                    raise self.error((*path, key), "<< merges a mapping, as in `<<: *base`")
                merged |= other
        return merged | entries


def _is_within_a_block(text: str, number: int) -> bool:
    """Whether a line belongs to a text after `|`, in which a tab may follow the indentation."""
    rows = [row for row in text.split("\n")[:number] if row.strip()]
    indents = [len(row) - len(row.lstrip(" ")) for row in rows]
    outer = [row for row, indent in zip(rows, indents, strict=True) if indent < indents[-1]]
    return bool(outer and re.search(r": +[|>][-+]? *(#.*)?$", outer[-1]))


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _splits_number(first: Any, second: Any) -> bool:
    """Whether only a comma stands between a value that ends in a digit and one that starts with one."""
    if not all(isinstance(event, yaml.ScalarEvent) and not event.style for event in (first, second)):
        return False
    touching = second.start_mark.index - first.end_mark.index == 1
    whole = re.search(r"(?<![\w.])\d+$", first.value)
    return bool(touching and whole and re.match(r"\d+(?![\d.])", second.value))


def _decimal_comma(whole: str, decimals: str, brackets: str) -> str:
    advice = f'write {whole}.{decimals} or quote it as "{whole},{decimals}"'
    if re.search(r"(?<![\d.])[1-9]\d{0,2}$", whole) and re.fullmatch(r"\d{3}", decimals):
        advice = f"write {whole}.{decimals}, or {whole}{decimals} if it marks thousands"
    return f"YAML splits {whole},{decimals} at its decimal comma within {brackets}: {advice}"
