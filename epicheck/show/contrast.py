"""Make a computed formula easy to compare with a printed one: the same letters, and the slip in a box."""

import math
from collections.abc import Iterator

import sympy as sp

from epilib.core.model import State
from epilib.show.formulas import Boxed

LONGEST = 400  # operations in a formula that is still worth rewriting
LONGEST_MENDED = 60  # and in one whose every small edit is worth trying


def abbreviated(formula: sp.Expr, abbreviations: State, variable: sp.Symbol) -> sp.Expr:
    """A formula with each of the paper's abbreviations put in where that shortens it.

    An abbreviation such as A = mu + v is found even in an expanded formula, by putting A - mu for v.
    A polynomial in `variable` stays a polynomial in it.
    """
    if sp.count_ops(formula) > LONGEST:
        return formula
    pending = dict(abbreviations)
    while True:
        forms = [
            (form, letter)
            for letter, meaning in pending.items()
            for form in _forms(formula, letter, meaning, variable)
        ]
        shorter = [(form, letter) for form, letter in forms if sp.count_ops(form) < sp.count_ops(formula)]
        if not shorter:
            return formula
        formula, used = min(shorter, key=lambda pair: sp.count_ops(pair[0]))
        del pending[used]


def _forms(formula: sp.Expr, letter: sp.Symbol, meaning: sp.Expr, variable: sp.Symbol) -> list[sp.Expr]:
    if not meaning.free_symbols <= formula.free_symbols:
        return []
    forms = [formula.subs(meaning, letter)]
    for term in meaning.args if meaning.is_Add else ():
        rest = meaning - term
        if term.is_Symbol and not rest.has(term):
            forms.append(_tidy(formula.xreplace({term: letter - rest}), variable))
    return [form for form in forms if form.has(letter) and _minus_signs(form) <= _minus_signs(formula)]


def _minus_signs(formula: sp.Expr) -> int:
    return sum(bool(product.as_coeff_Mul()[0] < 0) for product in formula.atoms(sp.Mul))


def _tidy(formula: sp.Expr, variable: sp.Symbol) -> sp.Expr:
    if formula.is_Mul or formula.is_Pow:
        return formula.func(*(_tidy(part, variable) for part in formula.args))
    if not formula.is_Add:
        return formula
    parts = sp.Add(*(_tidy(part, variable) for part in formula.args))
    return min(parts, sp.collect(sp.expand(formula), variable, sp.factor_terms), key=sp.count_ops)


def mended(printed: sp.Expr, computed: sp.Expr, meanings: State) -> tuple[sp.Expr, sp.Expr] | None:
    """The printed formula with its slip boxed, and with it put right, if only one sign or letter differs.

    `meanings` writes out the abbreviations that either formula uses.
    """
    if sp.count_ops(printed) > LONGEST_MENDED or sp.count_ops(computed) > LONGEST:
        return None
    target = computed.xreplace(meanings)
    letters = sorted(printed.free_symbols | target.free_symbols, key=str)
    names = sorted(printed.xreplace(meanings).free_symbols | target.free_symbols, key=str)
    point = {name: sp.Float(math.log(n + 3)) for n, name in enumerate(names)}  # no two are related
    point |= {letter: meaning.xreplace(point) for letter, meaning in meanings.items()}
    value = target.xreplace(point)
    for right, slip_boxed, right_boxed in _edits(printed, letters):
        gap = abs(right.xreplace(point) - value)
        close = gap.is_Number and gap.is_finite and gap <= 1e-9 * abs(value)
        if close and sp.cancel(right.xreplace(meanings) - target) == 0:
            return slip_boxed, right_boxed
    return None


def _edits(formula: sp.Expr, letters: list[sp.Symbol]) -> Iterator[tuple[sp.Expr, sp.Expr, sp.Expr]]:
    """Each change of one sign or letter: the new formula, and the old and the new with the place boxed."""
    if formula.is_Symbol:
        yield from ((letter, Boxed(formula), Boxed(letter)) for letter in letters if letter != formula)
    if not (formula.is_Add or formula.is_Mul or formula.is_Pow):
        return
    for n, part in enumerate(formula.args):
        changes = list(_edits(part, letters))
        if formula.is_Add or (formula.is_Mul and part.is_Add):
            changes.insert(0, (-part, Boxed(part), Boxed(-part)))
        for change in changes:
            new, old_boxed, new_boxed = (
                formula.func(*formula.args[:n], x, *formula.args[n + 1 :]) for x in change
            )
            yield new, old_boxed, new_boxed


def marked(formula: sp.Expr, other: sp.Expr) -> sp.Expr:
    """A formula with a box around each part that the other lacks, if they have enough in common."""
    if max(sp.count_ops(formula), sp.count_ops(other)) > LONGEST:
        return formula
    found = _mark(formula, other)
    boxed = sum(_size(box) for box in found.atoms(Boxed))
    return found if boxed <= max(3, _size(formula) / 2) and not isinstance(found, Boxed) else formula


def _size(formula: sp.Expr) -> int:
    """The number of letters in a formula."""
    return sum(node.is_Symbol for node in sp.preorder_traversal(formula))


def _mark(formula: sp.Expr, other: sp.Expr) -> sp.Expr:
    if formula == other or sp.expand(formula - other) == 0:
        return formula
    if formula.is_Pow and other.is_Pow and formula.exp == other.exp:
        return _mark(formula.base, other.base) ** formula.exp
    if formula.is_Add:
        return _mark_terms(formula, other)
    if formula.is_Mul and formula.could_extract_minus_sign() == other.could_extract_minus_sign():
        return _mark_factors(formula, other)
    return _box(formula)


def _mark_terms(total: sp.Expr, other: sp.Expr) -> sp.Expr:
    ours, theirs = _unmatched(total, other), _unmatched(other, total)
    if len(ours) == len(total.args):
        return Boxed(total)
    if len(ours) == len(theirs) == 1 and ours[0].has(sp.Add) and theirs[0].has(sp.Add):
        return total - ours[0] + _mark(ours[0], theirs[0])
    return sp.Add(*(Boxed(term) if term in ours else term for term in total.args))


def _unmatched(total: sp.Expr, other: sp.Expr) -> list[sp.Expr]:
    """The terms of a sum that the other lacks, in whatever way it is bracketed."""
    written, expanded = sp.Add.make_args(other), set(sp.Add.make_args(sp.expand(other)))
    return [
        term
        for term in sp.Add.make_args(total)
        if term not in written and not set(sp.Add.make_args(sp.expand(term))) <= expanded
    ]


def _mark_factors(product: sp.Expr, other: sp.Expr) -> sp.Expr:
    other = other if other.is_Mul else sp.factor_terms(other)
    ours = [factor for factor in product.args if factor not in sp.Mul.make_args(other)]
    theirs = [factor for factor in sp.Mul.make_args(other) if factor not in product.args]
    shared = [factor for factor in product.args if factor not in ours]
    if len(ours) == len(theirs) == 1:
        found = _mark(ours[0], theirs[0])
        if shared != [-1] or not isinstance(found, Boxed):
            return sp.Mul(*shared, found)
    if shared in ([], [-1]):
        return Boxed(product)
    return sp.Mul(*shared, *map(_box, ours))


def _box(part: sp.Expr) -> sp.Expr:
    """A box that leaves a divisor below the line."""
    if part.is_Pow and part.exp.is_negative:
        return 1 / Boxed(part.base**-part.exp)
    return Boxed(part)
