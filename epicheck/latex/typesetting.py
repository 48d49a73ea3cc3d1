"""The parts of LaTeX that change how a formula looks, and not what it means."""

import re

from epicheck.latex import commands
from epilib.errors import InputError

_SIUNITX = r"\\(?:(?:SI|qty)\{([\d.][^{}]*)\}|si|unit)\{([^{}]*)\}"  # as in \SI{0.2}{\per\day}
_LABELS = {"+": "plus", "-": "minus", "†": "dagger", "∞": "inf", "*": "star", "'": "prime"}


def without_layout(source: str) -> str:
    """Remove what only places a formula on the page: comments, sizes, dollars and switches of font."""
    source = re.sub(r"(?<![\\\d])(?<!\d )%.*", "", source).replace("$", " ")
    source = re.sub(r"\\\\\*?(\s*\[[-\d. ]*[a-z]{2}\])?", r"\\\\ ", source)
    source = re.sub(r"(?<=\d)(\\[,; ]|~)\s*(?=\d{3}(?!\d))", "", source)  # between thousands
    source = re.sub(_SIUNITX, lambda unit: f"{unit[1] or ''} " + unit[2].replace("\\", " "), source)
    source = re.sub(r"[_^]\{\s*\}", "", re.sub(r"(?<!\\)\\_", "_", source))
    source = re.sub(r"(?<=\d)\\(?:mathrm|text)\{([eE])\}(?:\{([+-]?\d+)\}|(?=[+-]?\d))", r"\1\2", source)
    source = re.sub(r"\{\s*\\rm\s+([A-Za-z]+)\s*\}", r"{\\mathrm{\1}}", source)
    source = re.sub(
        r"(?s)\\left\s*\\(?:\{|lbrace)[\s{]*\\begin\{(array|matrix|aligned)\}(?:\s*\{[lcr@{} ]*\})?"
        r"(.*?)\\end\{\1\}[\s}]*\\right\s*\.",
        r"\\begin{cases}\2\\end{cases}",
        source,
    )

    def shown(command: re.Match[str]) -> str:
        if command[1] in commands.SIZES:
            return " "
        return " " + (command[2] or "") if command[1] in commands.INVISIBLE else command[0]

    return re.sub(r"\\([A-Za-z]+|.)(\s*\.)?", shown, source)


def subscript(script: str) -> str:
    """A subscript as part of a name: `i,j` is `i_j`, and `+` is `plus`."""
    script = re.sub(r"(?<=[^\W\d])-(?=[^\W\d])|[,.→/]", "_", re.sub(r"[{}()^]", "", script))
    label = "".join(_LABELS.get(letter, letter) for letter in script)
    if not re.fullmatch(r"\w+", label):
        raise InputError(f"'{script[:40]}' cannot be a subscript: use letters and digits")
    return label


def outside_brackets(text: str) -> str:
    """The text with its outermost brackets emptied."""
    kept, depth = "", 0
    for letter in text:
        depth -= letter in ")]}"
        kept += "" if depth > 0 else letter
        depth += letter in "([{"
    return kept
