"""Formulas as papers print them, read by a grammar of our own. No text is ever executed."""

import re
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import sympy as sp
from lark import Lark, Token, Tree, UnexpectedInput

from epicheck.latex.environments import split_outside
from epicheck.latex.translation import Translation
from epicheck.names import Names, identity
from epicheck.numbers import DIGITS, read_number, tidy, trimmed
from epicheck.reading.bounded import build
from epicheck.reading.preparing import intervals, prepare
from epicheck.reading.products import Resolver, Vocabulary
from epilib import limits
from epilib.core.functions import TYPED
from epilib.core.names import NAME
from epilib.core.writing import write
from epilib.errors import InputError

_NEVER_FACTORS = ("exp", "log", "ln", "sin", "cos", "min", "max", "sqrt")  # `abs x` may be a product
_OTHER_FUNCTIONS = (
    r"a?(sin|cos|tan)h?|arc(sin|cos|tan)|abs|log(2|10)|pow|floor|ceil|round|sign|heaviside|step|sum"
)
_PIECEWISE = r"piecewise(?= ?\(.*[<>=])"  # without a comparison, it may be a parameter
_CONDITIONS = ("either", "both", "comparison")
_RELATIONS = {"<": sp.Lt, "<=": sp.Le, ">": sp.Gt, ">=": sp.Ge, "=": sp.Eq, "==": sp.Eq}
_RELATIONS["!="] = sp.Ne

_GRAMMAR = rf"""
    ?sum: product (SIGN product)*
    ?product: signed (TIMES signed)*
    ?signed: SIGN* run
    ?run: power+
    ?power: atom ("^" exponent)?
    ?exponent: SIGN* power -> signed
    ?atom: NUMBER | NAME | "(" either ")" -> group | "[" either "]" -> group | "{{" either "}}" -> group
         | FUNCTION ("(" _arguments ")" | "[" _arguments "]" | "{{" _arguments "}}") -> call
         | "√" atom -> root
    _arguments: either (";" either)*
    ?either: both ("∨" both)*
    ?both: comparison ("∧" comparison)*
    ?comparison: sum (RELATION sum)*
    RELATION: /[<>]=?|[=!]=/
    SIGN: "+" | "-"
    TIMES: "*" | "/"
    FUNCTION.2: /({"|".join(TYPED)})(?= ?[(\[{{])|{_PIECEWISE}/i
    NUMBER: /{DIGITS}([eE][+-]?\d+)?( ?%)?/
    NAME: /{NAME}(\.({NAME}|\d+))*/
    %ignore " "
"""


def parse(text: str, names: Names | None = None, resolve: Resolver | None = None) -> sp.Expr:
    """Read a formula, plain or LaTeX. `resolve` gives each name its meaning, by default a plain symbol."""
    if len(text) > limits.FORMULA_CHARACTERS:
        raise InputError(f"the formula is over the limit of {limits.FORMULA_CHARACTERS:,} characters")
    if number := read_number(text):
        return number.value
    vocabulary = Vocabulary(names or Names(), resolve)
    plain = prepare(text, vocabulary)
    try:
        tree = _parser().parse(plain)
    except UnexpectedInput as error:
        ended = getattr(getattr(error, "token", None), "type", "") == "$END"
        at = error.pos_in_stream or 0
        problem = "it ends too soon" if ended else f"'{plain[at : at + 12]}' is not expected there"
        raise InputError(
            f"cannot read the formula '{text[:80]}': {problem}. Check its brackets and signs; "
            f"a formula may use + - * / ^, a comparison in brackets, piecewise, {', '.join(TYPED)}"
        ) from None
    return _Reader(text[:80], vocabulary).read(tree, 0)


def parse_conditions(text: str, read: Callable[[str], sp.Expr]) -> tuple[sp.Rel, ...]:
    """Read comparisons such as `0 < m < 1 and R0 > 1`, which are all to hold."""
    text = intervals(trimmed(tidy(_with_plain_relations(text))))
    if split_outside(" or ", text)[1:]:
        raise InputError("conditions are joined by 'and' only: make a claim for each alternative")
    conditions = []
    for chain in split_outside(",? and |&+|;|, ", text)[::2]:
        parts = split_outside("[<>=]=?", chain)
        if len(parts) < 3:
            raise InputError(f"'{chain[:80]}' is not a condition: compare two formulas, as in R0 < 1")
        sides = [read(side) for side in parts[::2]]
        for left, sign, right in zip(sides, parts[1::2], sides[1:], strict=False):
            conditions.append(_RELATIONS[sign](left, right, evaluate=False))
    return tuple(conditions)


def _with_plain_relations(text: str) -> str:
    """Translate the LaTeX between the sides of comparisons. The sides are left for `parse`."""
    relations = r"\\([lg]eq?(slant|q)?|[lg]t|in|land|lor|wedge|vee|q?quad)(?![A-Za-z])"
    words = r"\\(text\w*|mathrm|mbox)\s*\{\s*(and|or)\s*\}"
    text = re.sub(f"{relations}|{words}", lambda sign: f" {Translation(sign[0]).text} ", text)
    return text.replace("$", "").replace("{**}", "{* *}")


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, start="sum", parser="lalr")


class _Reader:
    """Turns the tree of one formula into SymPy, refusing whatever could be read in two ways."""

    def __init__(self, text: str, vocabulary: Vocabulary) -> None:
        self.text, self.vocabulary, self.names = text, vocabulary, vocabulary.names
        self.resolve = vocabulary.resolve or self.names.symbol

    def read(self, node: Any, depth: int) -> sp.Expr:
        if depth > 5 * limits.FORMULA_DEPTH:
            raise InputError(f"powers and roots are nested beyond the limit of {limits.FORMULA_DEPTH}")
        if isinstance(node, Token):
            number = read_number(node) if node.type == "NUMBER" else None
            return number.value if number else self.resolve(str(node))
        if node.data in _CONDITIONS:
            return build(sp.Piecewise, [(1, self._condition(node, depth)), (0, True)])
        if node.data == "call" and node.children[0].lower() == "piecewise":
            return self._piecewise(node.children[1:], depth + 1)
        if node.data == "power" and node.children[0] == "e":
            exponent = self.read(node.children[1], depth + 1)
            if self.vocabulary.has_eulers_number:
                return build(sp.exp, [exponent])
            if not exponent.is_number:
                self.names.notes.append("e is read as a parameter. For the exponential, write exp(...)")
            return build(sp.Pow, [self.resolve("e"), exponent])
        operators = [child for child in node.children if not _is_operand(child)]
        nodes = [child for child in node.children if _is_operand(child)]
        if node.data == "product" and _is(nodes[0], "signed"):
            # The sign goes on last, or SymPy would make -(1 - x)*y into (x - 1)*y.
            *signs, first = nodes[0].children
            return self.read(Tree("signed", [*signs, Tree("product", [first, *node.children[1:]])]), depth)
        if node.data == "run":
            nodes = self._factors(nodes)
        parts = [self.read(child, depth + 1) for child in nodes]
        match node.data:
            case "sum":
                signs = ["+", *operators]
                return build(sp.Add, [-p if s == "-" else p for s, p in zip(signs, parts, strict=True)])
            case "product":
                for k, operator in enumerate(operators, 1):
                    if operator == "/":
                        self._refuse_open_divisor(nodes[k])
                        parts[k] = build(sp.Pow, [parts[k], sp.S.NegativeOne])
                return build(sp.Mul, parts)
            case "signed":
                return -parts[0] if operators.count("-") % 2 else parts[0]
            case "call":
                name = operators[0].lower()
                has_value_at_step = name == "heaviside" and parts[1:] in ([0], [1])
                if (name in ("min", "max")) != (len(parts) > 1) and not has_value_at_step:
                    count = "one argument" if len(parts) > 1 else "two arguments or more"
                    raise InputError(f"{name} takes {count}, in '{self.text}'")
                return build(TYPED[name], parts)
        return build({"power": sp.Pow, "root": sp.sqrt}.get(node.data, sp.Mul), parts)

    def _condition(self, node: Any, depth: int) -> Any:
        while _is(node, "group"):
            node = node.children[0]
        if _is(node, "either") or _is(node, "both"):
            join = sp.Or if _is(node, "either") else sp.And
            return join(*(self._condition(child, depth + 1) for child in node.children))
        if not _is(node, "comparison"):
            raise InputError(f"a condition is missing in '{self.text}': compare two formulas, as in t < 30")
        sides = [self.read(side, depth + 1) for side in node.children[::2]]
        signs = node.children[1::2]
        return sp.And(*(build(_RELATIONS[sign], sides[k : k + 2]) for k, sign in enumerate(signs)))

    def _piecewise(self, nodes: Sequence[Any], depth: int) -> sp.Expr:
        if len(nodes) % 2 == 0 or any(_is(node, kind) for node in nodes[::2] for kind in _CONDITIONS):
            raise InputError(
                f"write '{self.text}' as piecewise(value, condition, ..., otherwise): "
                "each value comes before its condition, and the last has none"
            )
        values = [self.read(node, depth) for node in nodes[::2]]
        conditions = [self._condition(node, depth) for node in nodes[1::2]]
        return build(sp.Piecewise, list(zip(values, [*conditions, True], strict=True)))

    def _factors(self, nodes: Sequence[Any]) -> list[Any]:
        """The factors of a product written without signs.

        `S(t)` is S, and `S(0)` its initial value. In a claim, `S(19)` is its value at that time.
        """
        factors = [nodes[0]]
        for node in nodes[1:]:
            last, head = factors[-1], node.children[0] if _is(node, "power") else node
            name = last if _is(last, "NAME") and "." not in last else ""
            inside: Any = head.children[0] if _is(head, "group") else None
            if _is(head, "NUMBER"):
                raise InputError(
                    f"a sign is missing before {head} in '{self.text}': write * or another sign. "
                    "A PDF's fonts can turn + into 1, and − into 2"
                )
            if name.lower() in _NEVER_FACTORS:
                raise InputError(
                    f"put the argument of {name} in brackets straight after it, in '{self.text}'"
                )
            if inside is not None and re.fullmatch(_OTHER_FUNCTIONS, name.lower()):
                raise InputError(f"unknown function '{name}': use {', '.join(TYPED)}, or * for a product")
            varies = bool(name) and self.names.varies(name)
            if name and inside == "t" and not varies and identity(name) in self.names.known:
                self.names.notes.append(f"{name}(t) is read as the parameter {name}, as it has no definition")
                varies = True
            meant = name if varies and inside == "t" else self._at_a_time(last, inside)
            if meant:
                factors[-1] = Tree("power", [meant, node.children[1]]) if _is(node, "power") else meant
            elif name and (inside == "t" or (varies and _is(inside, "sum") and inside.children[0] == "t")):
                raise InputError(
                    f"'{name}(...)' in '{self.text}' could be a function of time or a product. Write "
                    f"{name}*(...) for a product, or give {name} under definitions. Delays are not supported"
                )
            else:
                if varies and _is(inside, "NUMBER"):
                    self.names.notes.append(
                        f"{name}({inside}) is read as the product {inside}*{name}, not as a value at a time. "
                        "If it is the number of an equation, remove it"
                    )
                factors.append(node)
        return factors

    def _at_a_time(self, name: Any, time: Any) -> Token | None:
        """The quantity that `I(0)`, `I(19)` or `other.I(19)` stands for, unless it is a product."""
        match = re.fullmatch(r"(other\.)?([^.]+)", name) if _is(name, "NAME") else None
        if not match or time is None or not self.names.varies(match[2]):
            return None
        other, of = match[1] or "", match[2]
        if time == "0":
            return Token("NAME", f"{other}initial.{of}")
        if self.vocabulary.in_claim and (day := self._day(time)) is not None:
            return Token("NAME", f"{other}at.{of}.{float(day):.12f}".rstrip("0").rstrip("."))
        return None

    def _day(self, node: Any) -> sp.Expr | None:
        """A bracket is a time if it holds only numbers, and values that are no parameters of the model."""
        day = self.read(node, 0).xreplace(self.names.times)
        return day if day.is_number and day.is_nonnegative else None

    def _refuse_open_divisor(self, node: Any) -> None:
        node = node.children[-1] if _is(node, "signed") else node
        if _is(node, "run") and len(factors := self._factors(node.children)) > 1:
            texts = (write(self.read(factor, 0), self.names) for factor in factors)
            first, *rest = (f"({part})" if " " in part else part for part in texts)
            raise InputError(
                f"'{self.text}' is ambiguous after the /: write .../({first}*{'*'.join(rest)}) "
                f"or (.../{first})*{'*'.join(rest)}"
            )


def _is(node: Any, kind: str) -> bool:
    return bool(getattr(node, "data", None) == kind or getattr(node, "type", None) == kind)


def _is_operand(node: Any) -> bool:
    return isinstance(node, Tree) or node.type in ("NAME", "NUMBER")
