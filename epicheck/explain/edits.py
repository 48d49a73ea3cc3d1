"""The single slips that a formula allows, their values, and the words for them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import combinations, groupby
from typing import Any, NamedTuple

import numpy as np
import sympy as sp
from sympy import Add, Mul, Pow

from epicheck.explain.floats import Floats, Tree, build
from epicheck.names import Names
from epilib.core.writing import write

Path = tuple[int, ...]
ANYWHERE = ("symbol", "exchange")  # such a slip is the same one wherever it recurs
_LONG, _TOO_LONG = 200, 2000  # parts of a formula. Nothing is inserted into a long one


class Edit(NamedTuple):
    cost: float  # the simplest is the least
    kind: str
    part: Tree  # what it is about: the term, the factor or the new symbol
    new: Tree
    old: sp.Expr = sp.S.Zero
    path: Path | None = None  # None for every occurrence of `old`

    def made(self, formula: sp.Expr) -> sp.Expr:
        if self.kind == "exchange":
            return formula.xreplace({self.old: self.new, self.new: self.old})
        if self.path is None:
            return formula.xreplace({self.old: build(self.new)})
        if not self.path:
            return build(self.new)
        parts, k = list(formula.args), self.path[0]
        parts[k] = self._replace(path=self.path[1:]).made(parts[k])
        return formula.func(*parts)


def edits(formula: sp.Expr, symbols: Sequence[sp.Symbol], sums: Sequence[sp.Expr] = ()) -> list[Edit]:
    """Every slip at one place, or alike at all places. `sums` may have been lost as factors."""
    places = list(_places(formula, (), Add))
    if len(places) > _TOO_LONG:
        return []
    extras = [*symbols, *sums, 2] if len(places) < _LONG else []
    counts, found = Counter(node for _, node, _ in places), []
    for path, node, parent in places:
        local = list(_local(node, parent, not path, symbols, extras))
        found += [Edit(*edit, node, path) for edit in local]
        if counts.pop(node, 1) > 1:
            found += [Edit(cost + 0.01, kind, part, new, node) for cost, kind, part, new in local]
    pairs = combinations(sorted(formula.free_symbols.intersection(symbols), key=str), 2)
    return found + [Edit(3.6, "exchange", y, y, x) for x, y in pairs]


def _places(node: sp.Expr, path: Path, parent: Any) -> Iterator[tuple[Path, sp.Expr, Any]]:
    yield path, node, parent
    for k, part in enumerate(node.args[:1] if node.is_Pow and node.exp.is_number else node.args):
        yield from _places(part, (*path, k), node.func)


def _local(
    node: sp.Expr, parent: Any, whole: bool, symbols: Sequence[sp.Symbol], extras: Sequence[Tree]
) -> Iterator[tuple[float, str, Tree, Tree]]:
    if parent is Add:
        yield 2.5 if whole else 3.0, "sign", node, (Mul, -1, node)
        for x in extras:
            yield 4.2, "factor added", x, (Mul, x, node)
            yield 4.2, "factor added", (Pow, x, -1), (Mul, (Pow, x, -1), node)
    if not node.is_Number and (whole or not (node.is_Pow and node.exp == -1)):
        for kind, power in ("square", 2), ("root", sp.S.Half), ("inverse", -1):
            yield 2.6 if whole else 3.5, kind, node, (Pow, node, power)
    if node.is_Symbol:
        yield from ((3.1, "symbol", x, x) for x in symbols if x != node)
    if node.is_Add or whole or (node.is_Symbol and parent is not Add):
        for x in [*symbols, 1] if extras else ():
            yield 4.3, "term added", x, (Add, node, x)
            yield 4.3, "term added", (Mul, -1, x), (Add, node, (Mul, -1, x))
    if node.is_Add:
        for term in node.args:
            yield 3.2, "term dropped", term, (Add, *_without(node.args, [term]))
        for pair in combinations(node.args if len(node.args) < 8 else (), 2):
            yield 3.45, "times", (Add, *pair), (Add, (Mul, *pair), *_without(node.args, pair))
    for branch in node.args if isinstance(node, sp.Max) else ():
        yield 2.8, "branch", branch, branch
    if node.is_Mul:
        yield from _of_product(node.args)


def _of_product(factors: Sequence[sp.Expr]) -> Iterator[tuple[float, str, Tree, Tree]]:
    plain = [factor for factor in factors if factor != -1]
    for size in range(1, min(len(plain), 4 if len(plain) < 12 else 2)):
        for some in combinations(plain, size):
            yield 3.3 if size == 1 else 5.0, "factor dropped", (Mul, *some), (Mul, *_without(factors, some))
    below = [factor for factor in plain if factor.is_Pow and factor.exp.is_negative]
    above = _without(plain, below)
    for group, power in (above, 1), (below, -1):
        parts = [(Pow, factor, power) for factor in group]
        for size in range(1, len(parts) if len(parts) < 6 else 2):
            for left in combinations(parts, size):
                total: Tree = (Add, (Mul, *left), (Mul, *_without(parts, left)))
                if size < len(parts) and parts[0] in left:
                    yield 3.4, "plus", total, (Mul, (Pow, total, power), *_without(factors, group))
        for pair in combinations(group if 2 < len(group) < 8 else (), 2):
            total = (Add, *((Pow, factor, power) for factor in pair))
            yield 3.4, "plus", total, (Mul, (Pow, total, power), *_without(factors, pair))
    for first in above if below and len(above) > 1 else ():
        total = (Add, (Mul, first), (Mul, *_without(factors, [first])))
        yield 3.42, "plus", total, total


def _without(parts: Sequence[Tree], some: Sequence[Tree]) -> list[Tree]:
    return [part for part in parts if part not in some]


def outcomes(formula: sp.Expr, changes: Sequence[Edit], floats: Floats, points: int) -> np.ndarray:
    """The formula's value after each edit (rows) at each point (columns)."""
    symbols = {x: floats[x] for x in formula.free_symbols}
    value = cache(floats.__getitem__)  # a part that recurs has the same edits at each place
    blocks = [np.empty((0, points))]
    exchanges = [edit for edit in changes if edit.kind == "exchange"]  # they come last
    for (old, path), group in groupby(changes[: len(changes) - len(exchanges)], lambda e: (e.old, e.path)):
        rows = [edit.new for edit in group]
        block = np.empty((len(rows), points))
        for k, new in enumerate(rows):
            block[k] = value(new)
        if path is None:
            blocks.append(Floats(symbols | {old: block})[formula])
        else:
            blocks.append(_up(formula, path, block, floats))
    if exchanges:
        blocks.append(_exchanged(formula, exchanges, symbols, points))
    return np.vstack(blocks)


def _exchanged(formula: sp.Expr, exchanges: list[Edit], values: dict[sp.Symbol, Any], points: int) -> Any:
    moved = {x: np.full((len(exchanges), points), value) for x, value in values.items()}
    for k, edit in enumerate(exchanges):
        moved[edit.old][k], moved[edit.new][k] = values[edit.new], values[edit.old]
    return Floats(moved)[formula]


def _up(node: sp.Expr, path: Path, block: np.ndarray, floats: Floats) -> np.ndarray:
    if not path:
        return block
    parts = [floats[part] for part in node.args]
    parts[path[0]] = _up(node.args[path[0]], path[1:], block, floats)
    return floats.apply(node.func, *parts)


def brief(formula: sp.Expr, names: Names) -> str:
    text = write(formula, names).replace("**", "^")
    return f"{text[:77]}..." if len(text) > 80 else text


def words(edit: Edit, names: Names, mending: bool) -> str:
    """What went wrong. `mending` says that the edit leads from the printed formula to the right one."""
    show = partial(brief, names=names)
    kind, part, whole = edit.kind, build(edit.part), edit.path == ()
    if kind == "symbol":
        wrong, right = (edit.old, part) if mending else (part, edit.old)
        return f"{show(wrong)} is written for {show(right)}"
    if kind == "branch":
        return f"a maximum stands for {show(part)}" if mending else "only one branch of the maximum is given"
    if kind == "exchange":
        return f"{show(edit.old)} and {show(part)} are exchanged"
    if kind in ("plus", "times"):
        pieces = [build(piece) for piece in edit.part[1:]]
        left, right = (f"({show(piece)})" if piece.is_Add else show(piece) for piece in pieces)
        wrong, right_sign = "+×" if (kind == "plus") != mending else "×+"
        return f"{wrong} is written for {right_sign} between {left} and {right}"
    if kind.startswith(("factor", "term")):
        noun, verb = kind.split()
        if noun == "factor" and sp.numer(part) == 1:
            noun, part = "divisor", 1 / part
        return f"the {noun} {show(part)} is {'missing' if (verb == 'dropped') != mending else 'extra'}"
    if kind == "sign":
        term = -part if part.could_extract_minus_sign() else part
        return "the sign is reversed" if whole else f"the sign of {show(term)} is reversed"
    name = {"square": "square", "root": "square root", "inverse": "reciprocal"}[kind]
    if whole and not mending:
        return f"the {name} of the right result is given"
    return f"the {name} {'' if whole else f'of {show(part)} '}is {'missing' if mending else 'taken'}"
