"""The equations of a model's endemic states, for each set of compartments that such a state can occupy."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import sympy as sp

from epicheck.proving.algebra import reals
from epicheck.proving.algebra.assumptions import Assumptions
from epicheck.proving.algebra.budget import recalled
from epicheck.proving.algebra.signs import compare, evident_sign, fraction, polynomial_sign
from epilib.core.model import Model, State
from epilib.deriving.terms import at_zero
from epilib.errors import Undecided

_MOST_SUPPORTS = 16


@dataclass(frozen=True)
class Support:
    """The endemic states at which just these compartments are `occupied`, and what is 0 at them."""

    occupied: tuple[sp.Symbol, ...] = ()
    empty: tuple[sp.Symbol, ...] = ()
    equations: tuple[sp.Expr, ...] = ()


class Balance:
    """A reduced model, with a symbol again for what is left of each total: S for N - I - R.

    The rates are then sums of plain inflows and outflows, whose signs can be read.
    """

    def __init__(self, model: Model, feasible: Sequence[sp.Expr], domain: Assumptions) -> None:
        self.model, self.domain = model, domain
        named = {formula: name for name, formula in model.written_out.items() if name not in domain.symbols}
        rests = [rest for rest in feasible if rest.has(*model.compartments) and evident_sign(rest) != 1]
        self.rests = {named.get(rest, sp.Symbol(f"rest.{k}")): rest for k, rest in enumerate(rests, 1)}
        self.unknowns = (*model.compartments, *self.rests)
        self.infected = tuple(x for x in model.infected if x in self.unknowns)
        self.rates = {x: self.with_rests(rate) for x, rate in model.rates.items()}
        self.totals = [name - rest for name, rest in self.rests.items()]

    def with_rests(self, formula: sp.Expr) -> sp.Expr:
        """The same formula with N - I - (1 - e) V as S + e V."""
        if not formula.args or not self.rests:
            return formula
        formula = formula.func(*map(self.with_rests, formula.args))
        for name, rest in self.rests.items():
            if formula.is_Add and formula.has(*rest.free_symbols.intersection(self.model.compartments)):
                whole = sp.Add.make_args(at_zero(rest, self.model.compartments))[0]
                size, unit = whole.as_coeff_Mul()
                times = formula.as_coefficients_dict().get(unit, 0) / size if size else 0
                if times and _mixed(other := sp.expand(formula + times * (name - rest))) < _mixed(formula):
                    formula = other
        return formula

    @cached_property
    def jacobian(self) -> sp.ImmutableMatrix:
        """The reduced model's Jacobian, with the rests' symbols in it."""
        if not self.rests:
            return self.model.jacobian
        rates, compartments = sp.Matrix([*self.rates.values()]), self.model.compartments
        through = rates.jacobian([*self.rests]) * sp.Matrix([*self.rests.values()]).jacobian(compartments)
        return sp.ImmutableMatrix(rates.jacobian(compartments) + through)

    @property
    def supports(self) -> list[Support]:
        """Every endemic state belongs to one of these. The widest is first."""
        return recalled(self.model.cache, self, self._supports)

    def _supports(self) -> list[Support]:
        rates = dict(self.rates)
        for name, rest in self.rests.items():
            rates[name] = sp.Add(*(rest.diff(x) * rate for x, rate in self.rates.items()))
        found = []
        for k, x in enumerate(self.infected):
            for empty in self._patterns(rates, {x}, set(self.infected[:k])):
                equations = [at_zero(each, empty) for each in [*self.rates.values(), *self.totals]]
                if not any(equation.has(sp.nan, sp.zoo) for equation in equations):
                    occupied = tuple(y for y in self.unknowns if y not in empty)
                    others = tuple(y for y in self.unknowns if y in empty)
                    found.append(Support(occupied, others, tuple(filter(fraction, equations))))
                if len(found) > _MOST_SUPPORTS:
                    raise Undecided(f"there may be over {_MOST_SUPPORTS} kinds of endemic state")
        return sorted(found, key=lambda support: len(support.empty))

    def _patterns(
        self, rates: State, occupied: set[sp.Symbol], empty: set[sp.Symbol]
    ) -> Iterator[set[sp.Symbol]]:
        """The sets of empty compartments that no single equation rules out."""
        open_ = [x for x in self.unknowns if x not in occupied | empty]
        for x in list(open_):
            if self._never_zero(rates[x], empty | {x}, open_, ask=True):
                occupied = occupied | {x}
                open_.remove(x)
        if any(
            self._never_zero(rates[x], empty, open_, ask=x in empty) for x in self.unknowns if x not in open_
        ):
            return
        if any(self._never_zero(total, empty, open_, ask=False) for total in self.totals):
            return
        if not open_:
            yield empty
            return
        yield from self._patterns(rates, occupied | {open_[0]}, empty)
        yield from self._patterns(rates, occupied, empty | {open_[0]})

    def _never_zero(self, rate: sp.Expr, empty: set[sp.Symbol], open_: list[sp.Symbol], ask: bool) -> bool:
        """Whether a rate is not 0, whichever of the open compartments are. If signs are mixed, `ask` z3."""
        rate = at_zero(rate, empty)
        if rate == 0 or rate.has(sp.nan, sp.zoo):
            return False
        top = fraction(rate.xreplace(self.domain.substitution().change)).numer
        if polynomial_sign(top):
            least = at_zero(top.as_expr(), open_)
            return least != 0 and not least.has(sp.nan, sp.zoo)
        if not ask or not top:
            return False
        zero = [compare(at_zero(each, empty), "==") for each in [rate, *self.totals]]
        return reals.impossible([*zero, *self.domain.conditions], nonnegative=open_)


def _mixed(total: sp.Expr) -> int:
    """How many terms of a sum have the rarer sign."""
    signs = [term.could_extract_minus_sign() for term in sp.Add.make_args(sp.expand(total))]
    return min(signs.count(True), signs.count(False))


def balance(model: Model, feasible: tuple[sp.Expr, ...], domain: Assumptions) -> Balance:
    """The one balance that all claims about a model share."""
    return recalled(model.cache, (Balance, feasible, domain), lambda: Balance(model, feasible, domain))
