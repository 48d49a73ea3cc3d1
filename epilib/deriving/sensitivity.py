"""How R0 responds to a parameter: its elasticity, and the value at which R0 = 1."""

from contextlib import suppress
from typing import Any

import sympy as sp

from epilib.core.model import Model, Scenario, in_own_symbols
from epilib.core.names import among
from epilib.core.precise import Precise, close, evaluate, full, mp, rational
from epilib.deriving.algebra import blocks, factored
from epilib.deriving.generation import among_entered, next_generation
from epilib.deriving.reproduction import r0
from epilib.deriving.special import autonomous
from epilib.errors import Absent, NotCheckable, Undecided

_STEP = sp.Rational(1, 10**26)  # of a difference quotient, in 60-digit arithmetic
_ELASTICITY_DIGITS = 22  # that this leaves right
_ROOT_TOLERANCE = 1e-36  # a trial value has 40 digits


@in_own_symbols
def elasticity(subject: Model | Scenario, parameter: str | sp.Symbol) -> sp.Expr:
    """(p/R0) dR0/dp: the percentage by which R0 changes when p grows by one percent.

    Args:
        subject: A model or a scenario.
        parameter: p, or its name.

    Returns:
        For a model a formula, and for a scenario a float.
    """
    p = _parameter(subject, parameter)
    if isinstance(subject, Model):
        formula = sp.Add(*(p * e * b.diff(p) / b for b, e in _powers(r0(subject)) if b.has(p)))
        return formula if sp.count_ops(formula) > 60 else factored(formula)
    if not r0(subject):
        raise Absent("R0 is 0, so it has no elasticity")
    # Downwards, so that a share of 1 stays within its domain.
    lower = _r0_nearby(subject, p, _value_of(p, subject) * (1 - _STEP))
    slope = (1 - lower / r0(subject).full) / full(_STEP)
    return Precise(mp.mpf(mp.nstr(mp.chop(slope, 1e-20), _ELASTICITY_DIGITS)))


def _parameter(subject: Model | Scenario, name: str | sp.Symbol) -> sp.Symbol:
    """A parameter, or a size that R0 may hold, as that of a closed population."""
    model, given = (subject, {}) if isinstance(subject, Model) else (subject.model, subject.parameters)
    sizes = sp.Tuple(*model.compartments, *model.pinned.values()).free_symbols
    return sp.Symbol(among("parameter", name, [*map(str, (*model.parameters, *sp.ordered(sizes))), *given]))


def _r0_nearby(scenario: Scenario, p: sp.Symbol, value: sp.Expr) -> Any:
    """R0 with one value slightly changed: by the formula, which is quicker, where that gives R0."""
    if autonomous(scenario) is scenario:
        with suppress(NotCheckable, Undecided):
            formula = r0(scenario.model)
            if formula.free_symbols <= scenario.values.keys() and close(
                evaluate(formula, scenario.values), r0(scenario)
            ):
                return evaluate(formula, scenario.values | {p: value}).full
    return r0(scenario.replace(parameters={p: value})).full


@in_own_symbols
def critical(subject: Model | Scenario, parameter: str | sp.Symbol) -> sp.Expr:
    """The value of a parameter p that solves R0(p) = 1, such as the least vaccination that stops an outbreak.

    Args:
        subject: A model or a scenario.
        parameter: p, or its name.

    Returns:
        For a model a formula. For a scenario a float: the solution nearest its own value.
    """
    p = _parameter(subject, parameter)
    if isinstance(subject, Model):
        return _critical_formula(subject, p)

    def excess(value: sp.Expr) -> sp.Expr:
        return r0(subject.replace(parameters={p: rational(value)})).full - 1

    own = full(_value_of(p, subject)) or mp.mpf("1e-3")
    last = dict.fromkeys((1, -1), (own, excess(own)))
    for k in range(1, 41):
        for direction, (before, was) in list(last.items()):
            value = own * mp.mpf(2) ** (direction * k * (k + 1) / 16)
            try:
                last[direction] = value, excess(value)
            except (NotCheckable, Undecided):  # past the range of the parameter, such as 1 for a share
                if direction == -1 or not before < 1 < value:
                    del last[direction]
                    continue
                last[direction] = mp.one, excess(mp.one)
            if was * last[direction][1] <= 0:
                bracket = before, last[direction][0]
                root = mp.findroot(excess, bracket, solver="anderson", tol=_ROOT_TOLERANCE, verify=False)
                if abs(excess(root)) < _ROOT_TOLERANCE**0.5:
                    return Precise(root)
    raise Undecided(f"no positive value of {p} was found at which R0 = 1")


def _critical_formula(model: Model, p: sp.Symbol) -> sp.Expr:
    """R0 = 1 makes det(V - F) = 0, which holds no root and no maximum, whatever R0 does."""
    generation = next_generation(model)
    K = among_entered(generation)
    determinants = (factored((sp.eye(len(b)) - K.extract(b, b)).det(method="berkowitz")) for b in blocks(K))
    factors = {f for d in determinants for f in sp.Mul.make_args(sp.numer(d)) if f.is_Add and f.has(p)}
    if len(factors) == 1 and (factor := factors.pop()).is_polynomial(p):
        if (root := _only_root(factor, p)) is not None:
            return root
        rest = sp.Dummy()  # bed nets give (1 - p)^2
        if (root := _only_root(factor.xreplace({p: 1 - rest}), rest)) is not None:
            return 1 - root
    raise Undecided(f"R0 = 1 has no simple solution for {p}: name a scenario")


def _only_root(polynomial: sp.Expr, x: sp.Symbol) -> sp.Expr | None:
    """The positive root of a x^n + b."""
    highest, *between, lowest = sp.Poly(polynomial, x).all_coeffs()
    return None if any(between) else factored(-lowest / highest) ** sp.Rational(1, len(between) + 1)


def _value_of(parameter: sp.Symbol, scenario: Scenario) -> sp.Expr:
    if parameter not in scenario.values:
        raise NotCheckable(f"{scenario.label} gives no value for {parameter}")
    return scenario.values[parameter]


def _powers(formula: sp.Expr) -> list[tuple[sp.Expr, sp.Expr]]:
    """Bases and constant exponents whose product is the formula, so that logarithms differentiate simply."""
    if formula.is_Pow and formula.exp.is_number:
        return [(base, exponent * formula.exp) for base, exponent in _powers(formula.base)]
    return [pair for part in formula.args for pair in _powers(part)] if formula.is_Mul else [(formula, 1)]
