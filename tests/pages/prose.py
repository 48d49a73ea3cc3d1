"""The numbers and formulas in a page's prose that no cell bears out."""

import re
from contextlib import suppress
from decimal import Decimal

import sympy as sp
from pages.running import constants
from pages.second_route import value

import epilib
from epilib.compare.agreement import entries
from epilib.compare.printed import worked_out

COUNTING = {0, 1, 2}
_PLACE = r"\(?\d+[a-z]?(?:\.\d+[a-z]?)*\)?"
_NAMED = [
    "Table",
    "Tabel",
    "Section",
    "Bagian",
    "Eq",
    "Eqs",
    "Equation",
    "Persamaan",
    "Pers",
    "Figure",
    "Gambar",
    "Theorem",
    "Teorema",
    "Definition",
    "System",
    "Sistem",
    "Assumption",
    "Asumsi",
    "Exercise",
    "Step",
    "Item",
    "Butir",
    "Erratum",
    "Reference",
    "Lemma",
    "Entry",
    "Entri",
    "Row",
    "Column",
]
_NOT_COMPUTED = re.compile(
    rf"(?i:\b(?:{'|'.join(_NAMED)})s?\.?)\s+{_PLACE}(?:(?:,?\s+(?:and|to|or|dan|sampai)\s+|,\s+|–){_PLACE})*"
    r"|(?<![\w$])\(\d+\)|(?<![\d.,])\b(?:19|20)\d\d\b(?![.,]\d)|\]\([^)]*\)|https?://\S+|doi:\S+|`[^`]*`|</?[a-z][^<>]*>"
    r"|(?m:^[\s#]*\d+\.\s)|(?i:covid)-19|\d+ minutes|\d+–\d+ \||[_^]\{?-?\d\}?|\[[\d.]+ex\]"
)
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_POWER = re.compile(r"(?:(?<=\d)\s*(?:\\times|\\cdot|×)\s*|(?<![\d.]))10(?:\^\{?(-?\d+)\}?|([⁻⁰¹²³⁴-⁹]+))")
_NUMBER = re.compile(r"(?<![\w.])(\d+(?:\.\d+)?(?:e[+-]?\d+)?)(?!\w)(\$?\s+(?:million|juta|billion))?")
_SCALES = {"million": 6, "juta": 6, "billion": 9}

_MATH = re.compile(r"(?s)\$\$(.+?)\$\$|\$(.+?)\$")
_BETWEEN_SIDES = re.compile(
    r"[=<>&;]|(?<!\\),|\\\\|\\(?:approx|neq?|leq?|geq?|to|q?quad|begin|end)\b(?:\{aligned\})?"
)
_NOT_ALGEBRA = re.compile(
    r"\\(?:int|lim|partial|infty|sum|text|dots)|\bd ?[A-Za-z]\b|[A-Za-z]\((?:0|t|\d+)\)|['′]|\^\{-1\}"
)


def numbers(text):
    """The sizes of the numbers in a text, with their digits. Places, years and subscripts are none."""
    text = text.replace("{,}", ",")
    if 'lang="id"' in text:  # 4.258,5
        text = re.sub(r"(?<![\d.,])[1-9]\d{0,2}(\.\d{3})+\b", lambda whole: whole[0].replace(".", ""), text)
        text = re.sub(r"(?<=\d),(?=\d)", ".", text)
    text = re.sub(r"(?<=\d)(?:,|\\,|\u202f)(?=\d{3}\b)", "", text.replace("−", "-"))

    def as_exponent(power):
        return ("1e" if power[0].startswith("10") else "e") + (power[1] or power[2].translate(_RAISED))

    text = _NOT_COMPUTED.sub(" ", _POWER.sub(as_exponent, text))
    text = re.sub(r"\\[a-zA-Z]+", " ", text)
    return [Decimal(x).scaleb(_SCALES.get(word.strip("$ \n"), 0)) for x, word in _NUMBER.findall(text)]


def within_reach(page, chapter):
    """The pages whose numbers a page may quote: only the findings sum up the whole chapter."""
    return chapter if page.name.endswith("findings") else [page]


def loose_numbers(page, sources):
    """A number is held if a cell shows it or has it as a value, to at least two digits if it is rounded."""
    known = {x for source in sources for output in source.outputs for x in numbers(output)}
    for constant in (x for source in sources for cell in source.code for x in constants(cell.source)):
        with suppress(ArithmeticError):
            known.add(abs(Decimal(str(constant))))
    known = {x for x in known if x.is_finite()}

    def is_held(number):
        _, digits, exponent = number.as_tuple()
        half = Decimal(5).scaleb(exponent - 1) if len(digits) > 1 else 0
        return number in COUNTING or any(abs(x - number) <= half for x in known)

    said = (x for text in page.prose for part in re.split("(?=<div|</div)", text) for x in numbers(part))
    return sorted({str(number) for number in said if not is_held(number)})


def loose_formulas(page, sources):
    """A formula is held if it has the value, at an arbitrary point, of a cell's formula or a part of one."""
    known, letters = set(), []
    for source in sources:
        named = {_bare(name): x for name, x in source.variables.items() if isinstance(x, sp.Expr)}
        letters.append({name: worked_out(x, {}) for name, x in named.items() if not x.is_Symbol})
        known |= {_fingerprint(part) for part in _parts(source)}
    loose = set()
    for text, formula in _typed_formulas(page):
        readings = (
            {x.name: meanings[_bare(x.name)] for x in formula.free_symbols if _bare(x.name) in meanings}
            for meanings in [{}, *letters]
        )
        if not any(_fingerprint(formula, meanings) in known for meanings in readings):
            loose.add(text)
    return sorted(loose)


def _bare(name):
    return name.replace("_", "")


def _typed_formulas(page):
    for match in (match for text in page.prose for match in _MATH.finditer(text)):
        for side in _BETWEEN_SIDES.split((match[1] or match[2]).replace("{,}", ".")):
            side = " ".join(side.split()).rstrip(".")
            if not _NOT_ALGEBRA.search(side):
                with suppress(epilib.InputError):
                    formula = epilib.parse(re.sub(r"\^(\*|\{\*\})", "_{star}", side))
                    if formula.free_symbols and not formula.is_Symbol and not (-formula).is_Symbol:
                        yield side, formula


def _parts(page):
    held = [*page.formulas, *{id(x): x for x in page.values}.values()]
    held += [[record.printed, record.computed, record.using] for record in page.records.values()]
    held += [[x.equations, x.definitions] for x in held if isinstance(x, epilib.Model)]
    whole = set()
    for item in held:
        if isinstance(item, sp.Expr | sp.MatrixBase | dict | list | tuple):
            whole |= {x for x in entries(item).values() if isinstance(x, sp.Expr) and x.free_symbols}
    parts = {part for formula in whole for part in sp.preorder_traversal(formula) if part.args}
    parts = {part for part in parts if isinstance(part, sp.Expr)}
    products = [part for part in parts if part.is_Mul]
    return parts | {-part for part in products} | {x for part in products for x in sp.fraction(part)}


def _fingerprint(formula, meanings=None):
    with suppress(TypeError, ValueError, ArithmeticError, AttributeError):
        return f"{value(formula, meanings) + 0:.8g}"
    return str(formula)
