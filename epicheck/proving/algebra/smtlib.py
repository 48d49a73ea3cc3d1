"""Conditions on real numbers, written in SMT-LIB as conditions on polynomials.

A root, minimum, maximum or absolute value becomes an unknown with its exact definition. Any other
function becomes an unknown of which only some true bounds are stated, so no solution is ever lost.
A comparison, and its opposite too, is false where one of its sides has no real value.
"""

from collections.abc import Collection, Iterable

import sympy as sp
from sympy.logic.boolalg import Boolean, BooleanAtom
from sympy.polys.rings import PolyElement

from epicheck.proving.algebra.signs import compare, fraction
from epilib.deriving.algebra import atoms_of, sign

_OPERATORS = {"==": "=", "!=": "distinct"}
_LARGEST_ROOT = 6


class Script:
    """Symbols are positive, unless they are listed as `nonnegative` or as `signed`."""

    def __init__(self, nonnegative: Collection[sp.Symbol], signed: Collection[sp.Symbol]) -> None:
        self.nonnegative, self.signed = nonnegative, signed
        self.names: dict[sp.Expr, str] = {}
        self.facts: list[str] = []

    def text(self, conditions: Iterable[Boolean]) -> str:
        stated = [self.condition(condition) for condition in conditions]
        declared = [f"(declare-const {name} Real)" for name in dict.fromkeys(self.names.values())]
        return "\n".join([*declared, *(f"(assert {fact})" for fact in [*self.facts, *stated])])

    def condition(self, condition: Boolean) -> str:
        if isinstance(condition, bool | BooleanAtom):
            return "true" if condition else "false"
        if isinstance(condition, sp.And | sp.Or):
            return _apply(type(condition).__name__.lower(), map(self.condition, condition.args))
        if not isinstance(condition, sp.Rel):
            return self.condition(condition.to_nnf(simplify=False))
        gap = fraction(condition.lhs - condition.rhs)
        needs = self._needs(condition)
        top, operator = self._polynomial(gap.numer), _OPERATORS.get(condition.rel_op, condition.rel_op)
        if self._sign(gap.denom) == 1:
            return _apply("and", [*needs, f"({operator} {top} 0)"])
        bottom = self._polynomial(gap.denom)
        sides = f"(and (> {bottom} 0) ({operator} {top} 0)) (and (< {bottom} 0) ({operator} 0 {top}))"
        return _apply("and", [*needs, f"(or {sides})"])

    def _needs(self, condition: sp.Rel) -> list[str]:
        """What must hold for the roots and logarithms in a comparison to be real, whichever case applies."""
        condition = sp.Tuple(condition).xreplace(
            {cases: sp.Dummy() for cases in condition.atoms(sp.Piecewise)}
        )
        powers = [p for p in condition.atoms(sp.Pow) if p.exp.is_Rational and not p.exp.is_Integer]
        needs = [compare(power.base, ">=") for power in powers]
        needs += [compare(logarithm.args[0], ">") for logarithm in condition.atoms(sp.log)]
        return sorted(map(self.condition, needs))

    def _sign(self, polynomial: PolyElement) -> int:
        if not all(x.is_Symbol and x not in self.signed for x in atoms_of(polynomial)):
            return 0
        may_vanish = [k for k, x in enumerate(polynomial.ring.symbols) if x in self.nonnegative]
        return sign(polynomial) if any(not any(m[k] for k in may_vanish) for m in polynomial) else 0

    def _polynomial(self, polynomial: PolyElement) -> str:
        atoms, terms = polynomial.ring.symbols, []
        for powers, coefficient in polynomial.terms():
            factors = [self._name(x) for x, power in zip(atoms, powers, strict=True) for _ in range(power)]
            number = str(coefficient) if coefficient > 0 else f"(- {-coefficient})"
            terms.append(_apply("*", [number, *factors]))
        return _apply("+", terms) if terms else "0"

    def _name(self, atom: sp.Expr) -> str:
        if atom not in self.names:
            name = self.names[atom] = f"x{len(self.names)}"
            if not atom.is_Symbol:
                unknown = sp.Dummy()
                self.names[unknown], self.signed = name, {*self.signed, unknown}
                self.facts.extend([self._fact(*fact) for fact in _facts(atom, unknown)])
            elif atom not in self.signed:
                self.facts.append(f"({'>=' if atom in self.nonnegative else '>'} {name} 0)")
        return self.names[atom]

    def _fact(self, premise: Boolean, consequence: Boolean) -> str:
        return f"(=> {self.condition(premise)} {self.condition(consequence)})"


def _apply(operator: str, arguments: Iterable[str]) -> str:
    listed = list(arguments)
    return listed[0] if len(listed) == 1 else f"({operator} {' '.join(listed)})"


def _facts(atom: sp.Expr, y: sp.Symbol) -> list[tuple[Boolean, Boolean]]:
    """What is known of y = atom, as premises with their consequences."""
    if atom.is_number and atom.is_real and not (atom.is_Pow and atom.exp.is_Rational):
        near = sp.Rational(str(atom.evalf(30)))
        margin = abs(near) / 10**20
        return [(sp.true, compare(y - near + margin, ">=")), (sp.true, compare(y - near - margin, "<="))]
    if not atom.args:
        return []
    u = atom.args[0]
    above, below, zero, defined = (compare(u, operator) for operator in (">", "<", "==", ">="))
    if atom.is_Pow and atom.exp.is_Rational and atom.exp.q <= _LARGEST_ROOT:
        premise = defined if atom.exp > 0 else above
        return [(premise, compare(y, ">=")), (premise, compare(y**atom.exp.q - u**atom.exp.p, "=="))]
    if atom.is_Pow:
        return [(above, compare(y, ">"))]
    if isinstance(atom, sp.Min | sp.Max):
        operator = "<=" if isinstance(atom, sp.Min) else ">="
        extreme = ([compare(v - w, operator) for w in atom.args] for v in atom.args)
        return [(sp.And(*is_it), compare(y - v, "==")) for v, is_it in zip(atom.args, extreme, strict=True)]
    if isinstance(atom, sp.Abs):
        return [(defined, compare(y - u, "==")), (below, compare(y + u, "=="))]
    if isinstance(atom, sp.Heaviside):
        return [(above, compare(y - 1, "==")), (below, compare(y, "=="))]
    if isinstance(atom, sp.exp):  # exp(u) > 1 + u and exp(-u) > 1 - u, unless u = 0
        strict = compare(y - 1 - u, ">") & compare(1 - y * (1 - u), ">") & compare(y, ">")
        return [(compare(u, "!="), strict), (zero, compare(y - 1, "=="))]
    if isinstance(atom, sp.log):  # 1 - 1/u < log(u) < u - 1, unless u = 1
        strict = compare(u - 1 - y, ">") & compare(u * y - u + 1, ">")
        return [(above & compare(u - 1, "!="), strict), (compare(u - 1, "=="), compare(y, "=="))]
    if isinstance(atom, sp.sin | sp.cos):
        return [(sp.true, compare(1 - y**2, ">="))]
    return []
