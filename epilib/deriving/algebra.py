"""Exact algebra on ratios of polynomials, which SymPy's sparse rings do far faster than its formulas."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any

import sympy as sp
from sympy.polys.fields import FracElement, FracField
from sympy.polys.rings import PolyElement
from sympy.utilities.iterables import strongly_connected_components

from epilib.errors import Undecided


def fractions(formulas: Sequence[sp.Expr], also: Iterable[sp.Symbol] = ()) -> list[FracElement]:
    """Formulas in lowest terms, in one field. A part such as exp(x) counts as a symbol of its own."""
    atoms = set(also).union(*map(_atoms, formulas))
    field = FracField(sorted(atoms, key=sp.default_sort_key) or [sp.Dummy()], sp.ZZ)
    seen: dict[sp.Expr, Any] = dict(zip(field.symbols, field.gens, strict=True))

    def convert(part: sp.Expr) -> FracElement:
        if part not in seen:
            if part.is_Rational:
                seen[part] = field(part.p) / part.q
            elif part.is_Pow:
                seen[part] = convert(part.base) ** int(part.exp)
            else:
                seen[part] = _combine([convert(argument) for argument in part.args], part.is_Add)
        return seen[part]

    try:
        return [convert(formula) for formula in formulas]
    except ZeroDivisionError:
        raise Undecided("a formula divides by zero") from None


def _combine(parts: list[FracElement], add: bool) -> FracElement:
    """Add or multiply, and cancel only once at the end."""
    top, bottom = parts[0].numer, parts[0].denom
    for part in parts[1:]:
        if add and part.denom == bottom:
            top = top + part.numer
        elif add:
            _, mine, theirs = bottom.cofactors(part.denom)
            top, bottom = top * theirs + part.numer * mine, bottom * theirs
        else:
            top, bottom = top * part.numer, bottom * part.denom
    return parts[0].raw_new(top, bottom) if bottom == 1 else parts[0].new(top, bottom)


def _atoms(formula: sp.Expr) -> set[sp.Expr]:
    if formula.is_Add or formula.is_Mul or (formula.is_Pow and formula.exp.is_Integer):
        return set().union(*map(_atoms, formula.args))
    return set() if formula.is_Rational else {formula}


def atoms_of(polynomial: PolyElement) -> list[sp.Expr]:
    """The symbols of its ring that it holds."""
    return [x for x, degree in zip(polynomial.ring.symbols, polynomial.degrees(), strict=True) if degree > 0]


def sign(polynomial: PolyElement) -> int:
    """1 or -1 if every coefficient has that sign, which is then its sign for positive symbols. Else 0."""
    signs = {1 if coefficient > 0 else -1 for coefficient in polynomial.itercoeffs()}
    return signs.pop() if len(signs) == 1 else 0


@lru_cache(maxsize=1000)
def factored(formula: sp.Expr) -> sp.Expr:
    """A formula in lowest terms and in factors, with 1 - m where SymPy would write -(m - 1)."""
    (fraction,) = fractions([formula])
    result = []
    for polynomial, power in (fraction.numer, 1), (fraction.denom, -1):
        constant, factors = polynomial.factor_list()
        for factor, times in factors:
            if factor.get(factor.ring.zero_monom, 0) < 0:
                factor, constant = -factor, constant * (-1) ** times
            result.append(factor.as_expr() ** (power * times))
        result.append(sp.Integer(constant) ** power)
    turnable = [
        k
        for k, part in enumerate(result)
        if part.is_Add and any(t.could_extract_minus_sign() for t in part.args)
    ]
    if sp.Mul(*(part for part in result if part.is_Number)) < 0 and turnable:
        result[turnable[-1]] *= -1
        result.append(sp.S.NegativeOne)
    return sp.Mul(*result)


def is_zero(formula: sp.Expr) -> bool:
    """True if a formula is shown to be identically 0 for positive symbols. False proves nothing."""
    if formula.has(sp.Max, sp.Min) and not fractions([_with_plain_extremes(formula)])[0]:
        return True
    # A sum that divides, or one under a root, is first kept whole: forty of them cannot be multiplied out.
    wholes = {p.base: sp.Dummy() for p in formula.atoms(sp.Pow) if p.base.is_Add and p.exp.is_negative}
    if formula == 0 or not fractions([formula.xreplace(wholes)])[0]:
        return True
    formula = formula.replace(lambda part: part.is_Pow and not part.exp.is_Integer, _split_root)
    (fraction,) = fractions([formula])
    if not fraction or all(atom.is_Symbol for atom in fraction.field.symbols):
        return not fraction
    positive, _ = sp.posify(fraction.numer.as_expr())
    return bool(sp.expand(positive) == 0 or sp.simplify(positive) == 0)


def _with_plain_extremes(formula: sp.Expr) -> sp.Expr:
    """With one symbol for maxima of the same formulas, however those are written. SymPy would order them."""
    names: dict[object, sp.Dummy] = {}
    extremes = formula.atoms(sp.Max, sp.Min)
    keys = {e: (e.func, frozenset(fractions([part])[0].as_expr() for part in e.args)) for e in extremes}
    return formula.xreplace({e: names.setdefault(key, sp.Dummy()) for e, key in keys.items()})


def _split_root(power: sp.Pow) -> sp.Expr:
    """Write a root of a product as a product of roots, as far as its factors are plainly positive."""
    positive: list[sp.Expr] = []
    rest: list[sp.Expr] = []
    for factor in sp.Mul.make_args(factored(power.base)):
        (fraction,) = fractions([factor])
        plain = all(atom.is_Symbol for atom in fraction.field.symbols) or factor.is_number
        (positive if plain and sign(fraction.numer) == sign(fraction.denom) == 1 else rest).append(factor)
    roots = [
        base ** (exponent * power.exp) for base, exponent in (factor.as_base_exp() for factor in positive)
    ]
    return sp.Mul(*roots, sp.Mul(*rest) ** power.exp)


def blocks(matrix: Any) -> list[list[int]]:
    """The diagonal blocks of a square matrix once it is ordered to be block triangular.

    The rows of a block have entries only in its own columns and those of earlier blocks.
    """
    rows = matrix.tolist()
    edges = [(i, j) for i, row in enumerate(rows) for j, entry in enumerate(row) if i != j and entry != 0]
    return [sorted(block) for block in strongly_connected_components((list(range(len(rows))), edges))]
