"""Writing out the macros that a LaTeX source defines for itself."""

import re
from typing import NamedTuple

from epilib import limits
from epilib.errors import InputError

_DEFINITION = re.compile(
    r"\\(?:(?:re)?newcommand|providecommand|DeclareMathOperator|DeclareRobustCommand|def)\*?\s*\{?\s*\\(?P<name>[A-Za-z]+)\s*\}?\s*"
    r"(?:\[(?P<count>\d)\](?:\[(?P<default>[^\]]*)\])?|(?P<marks>(?:#\d)*))\s*(?=\{)"
)
_ROUNDS = 10  # macros within macros


class Macro(NamedTuple):
    body: str
    arguments: int
    default: str | None  # of an optional first argument

    def definition(self, name: str) -> str:
        arguments = f"[{self.arguments}]" if self.arguments else ""
        default = "" if self.default is None else f"[{self.default}]"
        return f"\\newcommand{{\\{name}}}{arguments}{default}{{{self.body}}}"


def take_definitions(text: str) -> tuple[str, dict[str, Macro]]:
    """The text without its definitions, and the macros by name. Each line keeps its number."""
    macros = {}
    at = 0
    while match := _DEFINITION.search(text, at):
        body, end = _argument(text, match.end())
        count = int(match["count"] or len(match["marks"] or "") // 2)
        macros[match["name"]] = Macro(" ".join(body.split()), count, match["default"])
        at = match.start()
        text = text[:at] + "\n" * text.count("\n", at, end) + text[end:]
    return text, macros


def expanded(text: str, macros: dict[str, Macro]) -> str:
    for _ in range(_ROUNDS):
        before, text = text, _once(text, macros)
        if text == before:
            break
    return text


def without_comments(text: str) -> str:
    return re.sub(r"(?<!\\)%.*", "", text)


def _once(text: str, macros: dict[str, Macro]) -> str:
    pieces, done, size = [], 0, len(text)
    for use in re.finditer(r"\\\\|\\([A-Za-z]+)", text):
        if use[1] not in macros or use.start() < done:
            continue
        macro, end, given = macros[use[1]], use.end(), []
        if macro.default is not None:
            optional = re.compile(r"\[([^\]]*)\]").match(text, end)
            given, end = ([optional[1]], optional.end()) if optional else ([macro.default], end)
        while len(given) < macro.arguments:
            argument, end = _argument(text, end)
            given.append(" ".join(argument.split()))
        body = macro.body
        for k, argument in enumerate(given, 1):
            body = body.replace(f"#{k}", f" {argument} " if "\\" in argument + body else argument)
        if (size := size + len(body)) > 2 * limits.FILE_BYTES:
            raise InputError("with its macros written out, the text is over the limit on size")
        pieces += [text[done : use.start()], f" {body} ", "\n" * text.count("\n", use.end(), end)]
        done = end
    return "".join([*pieces, text[done:]])


def _argument(text: str, at: int) -> tuple[str, int]:
    """What the next braces hold, or else the next command or character, and where that ends."""
    first = re.compile(r"\s*(\\[A-Za-z]+|\S|$)").match(text, at)
    assert first
    if first[1] != "{":
        return first[1], first.end()
    depth = 0
    for mark in re.compile(r"\\.|[{}]").finditer(text, first.start(1)):
        depth += (mark[0] == "{") - (mark[0] == "}")
        if not depth:
            return text[first.end() : mark.start()], mark.end()
    line = text.count("\n", 0, first.end()) + 1
    raise InputError(f"the {{ on line {line} is never closed: close it")
