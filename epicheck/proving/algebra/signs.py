"""Signs that a reader can see: a polynomial with only positive terms is positive where its symbols are."""

import sympy as sp
from sympy.logic.boolalg import Boolean
from sympy.polys.rings import PolyElement

from epicheck.proving.algebra.budget import remembered
from epicheck.proving.algebra.products import Product, multiplied, products
from epilib.core.model import State
from epilib.deriving.algebra import atoms_of, sign

_MOST_SHOWN = 200  # terms


def evident_sign(formula: sp.Expr) -> int:
    """1 or -1 if the coefficients of its factors show that sign for all positive symbols. Else 0."""
    found, unsigned = _by_factors(formula)
    return 0 if unsigned else found


def is_square(formula: sp.Expr) -> bool:
    """Whether a formula is evidently a square times something positive."""
    found, unsigned = _by_factors(formula)
    return found == 1 and all(power % 2 == 0 for power in unsigned.values())


def _by_factors(formula: sp.Expr) -> tuple[int, dict[PolyElement, int]]:
    """The sign of the factors that have an evident one, and the powers of the others."""
    ratio = fraction(formula)
    unsigned = {factor: power for factor, power in ratio.powers.items() if polynomial_sign(factor) != 1}
    return (ratio.constant > 0) - (ratio.constant < 0), unsigned


def polynomial_sign(polynomial: PolyElement) -> int:
    found = sign(polynomial)
    is_plain = all(atom.is_Symbol for atom in polynomial.ring.symbols)
    return found if not found or is_plain or all(map(_is_positive, atoms_of(polynomial))) else 0


def _is_positive(atom: sp.Expr) -> bool:
    if atom.is_Symbol or isinstance(atom, sp.exp):
        return True
    if isinstance(atom, sp.Min | sp.Max):
        return all(evident_sign(part) == 1 for part in atom.args)
    return bool(atom.is_positive) if atom.is_number else atom.is_Pow and evident_sign(atom.base) == 1


@remembered
def fraction(formula: sp.Expr) -> Product:
    """A formula as a ratio of polynomials. It is false only if the formula is identically 0."""
    return products([formula])[0]


def lowest_terms(formula: sp.Expr) -> sp.Expr:
    return fraction(formula).as_expr()


def length(formula: sp.Expr) -> int:
    """The number of terms in its factors."""
    return sum(map(len, fraction(formula).powers))


def readable(formula: sp.Expr) -> sp.Expr:
    """The formula in factors that are multiplied out, unless that would fill pages."""
    return lowest_terms(formula) if length(formula) <= _MOST_SHOWN else formula


@remembered
def numerator(formula: sp.Expr, signed: bool) -> PolyElement:
    """A polynomial with the same zeros as a formula and, if `signed`, with the same sign."""
    found, unsigned = _by_factors(formula)
    if signed:
        powers = {factor: 2 - power % 2 for factor, power in unsigned.items()}
    else:
        powers = {factor: 1 for factor, power in unsigned.items() if power > 0}
    return multiplied(fraction(formula).ring(found), powers)


def gap(comparison: sp.Rel) -> sp.Expr:
    """The side that is said to be greater, less the other."""
    if isinstance(comparison, sp.Eq | sp.Ne):
        return comparison.lhs - comparison.rhs
    return comparison.gts - comparison.lts


def compare(formula: sp.Expr, operator: str) -> sp.Rel:
    """The comparison of a formula with 0, as it stands."""
    return sp.Rel(formula, 0, operator, evaluate=False)


def substituted(condition: Boolean, change: State) -> Boolean:
    """A condition with formulas put in for symbols. Unlike SymPy, this leaves each comparison unjudged."""
    if isinstance(condition, sp.Rel):
        return condition.func(condition.lhs.xreplace(change), condition.rhs.xreplace(change), evaluate=False)
    if isinstance(condition, sp.And | sp.Or):
        return condition.func(*(substituted(part, change) for part in condition.args))
    return condition


def opposite(condition: Boolean) -> Boolean:
    if isinstance(condition, sp.And | sp.Or):
        return (sp.Or if isinstance(condition, sp.And) else sp.And)(*map(opposite, condition.args))
    return condition.negated if isinstance(condition, sp.Rel) else sp.Not(condition)


def sides(polynomial: PolyElement) -> tuple[PolyElement, PolyElement]:
    """The positive terms, and the negative ones with their signs turned."""
    ring = polynomial.ring
    plus = ring({powers: c for powers, c in polynomial.items() if c > 0})
    return plus, plus - polynomial


def coefficients_in(polynomial: PolyElement, x: sp.Symbol) -> list[sp.Expr]:
    """The coefficients of 1, x, x^2, ..."""
    if x not in polynomial.ring.symbols or not polynomial:
        return [polynomial.as_expr()]
    k = polynomial.ring.symbols.index(x)
    return [polynomial.coeff_wrt(k, power).as_expr() for power in range(polynomial.degree(k) + 1)]


def plain_places(polynomial: PolyElement) -> list[int]:
    """The places in its ring of the symbols that stand inside no function."""
    atoms = polynomial.ring.symbols
    inner = set().union(*(atom.free_symbols for atom in atoms if not atom.is_Symbol))
    return [k for k, atom in enumerate(atoms) if atom.is_Symbol and atom not in inner]


def linear_parts(polynomial: PolyElement) -> dict[sp.Symbol, tuple[PolyElement, PolyElement]]:
    """For each symbol x in which it reads a x + b, the a and b."""
    linear = (k for k in plain_places(polynomial) if polynomial.degree(k) == 1)
    return {
        polynomial.ring.symbols[k]: (polynomial.coeff_wrt(k, 1), polynomial.coeff_wrt(k, 0)) for k in linear
    }
