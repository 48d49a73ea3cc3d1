"""From a formula as it was typed or pasted to the plain text that the grammar reads."""

import re

from epicheck.latex.commands import LETTERS
from epicheck.latex.translation import Translation
from epicheck.names import SUPERSCRIPT, Names, identity, label, without_braces
from epicheck.numbers import tidy, trimmed
from epicheck.reading.garbled import check_gaps, refuse_garbled
from epicheck.reading.products import WORDS, Vocabulary
from epilib import limits
from epilib.core.functions import TYPED
from epilib.core.names import NAME
from epilib.errors import InputError

_WITH_COMMAS = ("min", "max", "piecewise")
_PITFALLS = {
    r"(?<![\w.])([\d.,]+) ?[*x] ?10 ?-(\d+)\b": r"is ambiguous: for a power of ten write \1 × 10^-\2",
    r"(?<![\w.])(\d+)\.10 ?\^": r"is ambiguous: for a power of ten write \1 × 10^...",
    r"(?<![\w.^])(\d{1,3}) (\d{3})\b": r"has a space in a number, or a sign is missing: write \1\2",
    r"(?<![<>=!])=(?!=)": "holds an = sign: give only the right-hand side",
    r" (?:scaled by |(?=per \d+$))(.+)": r"is given with a scale, '\1': multiply it out",
    r"∂": "holds a partial derivative: a model is a system of ordinary equations",
}
_DOUBTS = {
    r"[\w)] [(\[]\d+(\.\d+)?[)\]]$": "ends in a factor. If that numbers an equation or a source, remove it",
    r"^\d+·\d+$": "is read as a product. If the dot is a decimal point, write it as a full stop",
    r"^[\d.]+(–| ?-- ?)[\d.]+$|^\d*\.\d+-[\d.]+$": "is read as a difference. If it is a range, choose one",
}
_WHOLE_NAME = rf"(?<![^\W\d])(?<![^\W\d]\d)({NAME})"


def prepare(source: str, vocabulary: Vocabulary) -> str:
    names = vocabulary.names
    refuse_garbled(source, names)
    translation = Translation(source, names.apart)
    vocabulary.is_latex |= translation.is_latex
    names.notes += translation.notes
    if not translation.is_latex:
        check_gaps(source, names)
    text = re.sub(r"(?<=\w)[*∗]{2}(?= ?([/)\]]|$)| [-+−] )", "^(* *)", translation.text)
    text = trimmed(tidy(text))
    for pattern, advice in _PITFALLS.items():
        if match := re.search(pattern, text):
            raise InputError(f"'{source[:80]}' {match.expand(advice)}")
    before = r"\)" if vocabulary.in_claim else r"[^\W\d]|\)"  # in a claim, I (19) is a value at a time
    if names.glues and (number := re.search(rf"(?<={before}) \([1-9]\d*(\.\d+)?[a-z]?\)$", source)):
        text = text.removesuffix(number[0])
        names.notes.append(f"The last{number[0]} is read as the number of the equation")
    else:
        value = re.sub(r"^1/\((.*)\)$", r"\1", source)  # as it was given for a reciprocal
        names.notes += [
            f"'{value[-40:]}' {doubt}" for form, doubt in _DOUBTS.items() if re.search(form, value)
        ]
    text = _rates(text, vocabulary)
    if vocabulary.is_closed:
        text = _crosses(text, vocabulary)
    text = vocabulary.unglue(intervals(text), translation.words)
    text = _without_arguments(_superscripts(text, vocabulary), names)
    if re.search("[<>=]", text):
        text = re.sub(" and |&+", "∧", text).replace(" or ", "∨")
    return _separate_arguments(_bars(text))


def words(source: str, names: Names) -> list[str]:
    """The names and glued products in a formula, even in one that cannot be read."""
    try:
        text = Translation(source, names.apart).text
    except InputError:
        text = re.sub(r"\\([A-Za-z]+)", lambda name: f" {LETTERS.get(name[1], '')}", source)
    text = re.sub(r"(?<!\w)e ?\^", " ", tidy(text[: limits.FORMULA_CHARACTERS]))
    found = [match["word"] for match in WORDS.finditer(text) if match["word"]]
    return [word for word in found if "." not in word and word.lower() not in (*TYPED, "piecewise")]


def mentioned(source: str, names: Names) -> list[str]:
    """Every name that a formula which cannot be read may have been meant to hold."""
    found = [without_braces(word) for word in words(source, names)]
    spelt = " ".join(map(identity, found))
    found += sorted(name for name in names.known if name in spelt)
    return [name for name in found if re.fullmatch(NAME, name)]


def intervals(text: str) -> str:
    """`t ∈ [0, 30)` is `0 <= t < 30`."""

    def bounds(match: re.Match[str]) -> str:
        name, opening, low, high, closing = match.groups()
        above = "" if "∞" in low else f"{low} {'<=' if opening == '[' else '<'} "
        below = "" if "∞" in high or "infty" in high else f" {'<=' if closing == ']' else '<'} {high}"
        return above + name + below

    return re.sub(r"([^\s,;(\[]+) ?∈ ?([(\[])([^,()\[\]]+),([^,()\[\]]+)([)\]])", bounds, text)


def _rates(text: str, vocabulary: Vocabulary) -> str:
    """A derivative is the quantity `rate.S` in a claim. A model cannot use one."""
    if "dt" in text and (vocabulary.is_closed or vocabulary.is_latex) and not vocabulary.knows("dt"):
        text = re.sub(rf"(?<![\w.])d({NAME})(?:\(t\))? ?/ ?dt\b", r"rate.\1", text)
    if not vocabulary.in_claim and re.search(r"(?<![\w.])rate\.", text):
        raise InputError("a derivative stands within a formula: write out its right-hand side there")
    return re.sub(r"(?<![\w.])(rate\.[\w{}]+) ?\( ?t ?\)", r"\1", text)


def _crosses(text: str, vocabulary: Vocabulary) -> str:
    """The x of `365x60` multiplies, unless the file has such a name."""

    def times(match: re.Match[str]) -> str:
        is_name = vocabulary.knows(re.split(r"[ .]", match[2].strip())[0])
        return match[0] if is_name else match[0].replace("x", "*")

    return re.sub(r"(?<![\w.])(\d[\d.,]*)((?: ?x ?\d[\d.]*)+)", times, text)


def _superscripts(text: str, vocabulary: Vocabulary) -> str:
    """Read the superscripts that are labels. `S^0` is the name S_0, not 1.

    In a claim `S*` is the quantity `starred.S`, which is S at an equilibrium.
    """
    names, stars = vocabulary.names, set[str]()

    def named(match: re.Match[str]) -> str:
        if text[: match.start()].endswith(".") and "*" in match[0]:
            return match[1]  # endemic.S^* says its state already
        base, suffix = match[1], label(match[2] or match[3])
        is_zero = suffix == "_0" and not re.match(r"[.,]\d", text[match.end() :])
        if is_zero or (identity(base), suffix) in names.labelled:
            return f"{base}{suffix} "
        if not re.fullmatch(r"(_star)+", suffix):
            return match[0]
        if vocabulary.in_claim and names.varies(base) and identity(base + suffix) not in names.known:
            stars.add(suffix)
            return f"starred.{base} "
        return f"{base}{suffix} "

    def starred(match: re.Match[str]) -> str:
        return f"starred.{match[1]} " if vocabulary.in_claim and names.varies(match[1]) else match[0]

    text = re.sub(r"(?<=[^\W\d])\^0(?=[^\W\d])", "^0 ", text)
    text = re.sub(_WHOLE_NAME + SUPERSCRIPT, named, text)
    if len(stars) > 1:
        raise InputError("one star and two mark different states: write disease_free.S and endemic.S")
    return re.sub(rf"(?<![\w.])({NAME})\*(?= ?([/)\]]|$)| [-+] )", starred, text)


def _without_arguments(text: str, names: Names) -> str:
    """Where `f(S, I)` is defined, that is f."""

    def bare(match: re.Match[str]) -> str:
        arguments = names.arguments.get(identity(match[1]))
        given = ",".join(identity(x) for x in re.sub(r"\( ?t ?\)| ", "", match[2]).split(","))
        if arguments is not None and given not in (arguments, "t"):
            raise InputError(
                f"{match[1]} is defined for ({arguments}), and used with ({match[2]}): "
                f"write out the formula there, or write {match[1]}*(...) for a product"
            )
        return match[0] if arguments is None else f"{match[1]} "

    call = rf"{_WHOLE_NAME} ?\(((?:[^()]|\( ?t ?\))*)\)"
    return re.sub(call, bare, text) if names.arguments else text


def _bars(text: str) -> str:
    """`|x|` is abs(x). A bar closes if one is open and a value stands before it."""
    first, *parts = text.split("|")
    depth = 0
    for part in parts:
        closes = depth > 0 and not first.rstrip().endswith(tuple("+-*/^([{,;<>="))
        depth += -1 if closes else 1
        first += (")" if closes else " abs(") + part
    return first


def _separate_arguments(text: str) -> str:
    """Turn the commas between the arguments of a function into `;`. Any other is a decimal comma."""
    letters = list(text)
    brackets: list[tuple[bool, list[int]]] = []
    for at, letter in enumerate(text):
        if letter in "([{":
            brackets.append((text[max(0, at - 10) : at].strip().lower().endswith(_WITH_COMMAS), []))
            if len(brackets) > limits.FORMULA_DEPTH:
                raise InputError(f"brackets are nested beyond the limit of {limits.FORMULA_DEPTH}")
        elif letter in ",;" and brackets:
            brackets[-1][1].append(at)
        elif letter in ")]}" and brackets:
            is_call, commas = brackets.pop()
            if not is_call or any(text[comma] == ";" for comma in commas):
                continue
            for comma in commas:
                if len(commas) > 1 and re.fullmatch(r"\d,\d", text[comma - 1 : comma + 2]):
                    raise InputError(
                        f"a comma in '{text[:80]}' is ambiguous: among arguments write decimals "
                        "with a point, and put a space after each comma"
                    )
                letters[comma] = ";"
    return "".join(letters)
