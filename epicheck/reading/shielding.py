"""Hiding the braces, commas and backslashes of a formula from YAML, which would take them for its own."""

import re

from epicheck.latex.commands import has_command

_SIGNS = "{}[],:#|&\\"
_STAND_INS = "".join(chr(0xFDD0 + k) for k in range(len(_SIGNS)))  # code points that no text may hold
_HIDE, _SHOW = str.maketrans(_SIGNS, _STAND_INS), str.maketrans(_STAND_INS, _SIGNS)
_BEFORE_A_COLLECTION = r"(^[\s-]*|[:,\[{?]\s*|^---\s+|(^|\s)[&!]\S+\s+)$"
_LONGEST_LINE = 5_000


def restored(text: str) -> str:
    return text.translate(_SHOW)


def shield_commands(text: str) -> str:
    r"""Hide what YAML would misread in silence: the `\b` of "\beta", and the comma of `\,`."""

    def quoted(match: re.Match[str]) -> str:
        is_latex = has_command(match[0]) and not re.search(r'(?<!\\)\\\\[A-Za-z]|\\"', match[0])
        return match[0].replace("\\", "\\".translate(_HIDE)) if is_latex else match[0]

    text = re.sub(r'(?<![\w\\])"(?:[^"\\]|\\.)*"', quoted, text)
    return re.sub(r"(?<=\\)[,:]", lambda sign: sign[0].translate(_HIDE), text)


def shield_formulas(text: str) -> str:
    """Hide each bracket that cannot be YAML's. This is for a text that YAML has refused."""
    return "\n".join(line if len(line) > _LONGEST_LINE else _shield_line(line) for line in text.split("\n"))


def _shield_line(line: str) -> str:
    line = re.sub(r"(?<=: )(&(?= ?=)|\|(?=.*\|))|(?<=\w\. )#(?=\d)", lambda x: x[0].translate(_HIDE), line)
    opened: list[int] = []
    for at, letter in enumerate(line):
        if letter in "([{":
            opened.append(at)
        elif letter in ")]}" and opened:
            start = opened.pop()
            if _is_of_a_formula(line[:start], line[start : at + 1], line[at + 1 :]):
                line = line[:start] + _hidden(line[start : at + 1]) + line[at + 1 :]
    return line


def _hidden(bracket: str) -> str:
    """Backslashes stay, since within double quotes they may be YAML's."""
    return "\\".join(part.translate(_HIDE) for part in bracket.split("\\"))


def _is_of_a_formula(before: str, bracket: str, after: str) -> bool:
    if bracket[0] == "(" or not re.search(_BEFORE_A_COLLECTION, before[-200:]):
        return ": " not in bracket
    is_followed = not re.match(r"\s*($|[,\]}#])", after)
    return ": " not in bracket and (
        is_followed or (bracket[0] == "{" and ":" not in bracket and "\\" in bracket)
    )
