"""How near is equal: to the digits printed, and for a run no more finely than its own error."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
import sympy as sp

from epicheck.judging.pairs import as_formula, pairs
from epicheck.judging.quantities import Evaluator
from epicheck.numbers import Complex, Number
from epicheck.statements.statement import Statement, families
from epilib.core.precise import calculate, close, full, mp, rational

_OF_A_FORMULA = 1e-12  # the relative gap at which a printed formula has the computed value
_OF_A_SETTLED_RUN = 1e-6  # the same, where a run is said to end at a formula


def agrees(
    printed: Any, computed: Any, at: Evaluator, follows: sp.Expr | None = None, scale: Any = 0
) -> bool:
    """Whether a computed number is the printed one.

    `follows` is the formula that was computed. A bare 0 means under a thousandth of its size over the
    run, or of `scale`, the largest value in the same spectrum or matrix.
    """
    if isinstance(printed, Complex):
        parts = (printed.real, computed.real), (printed.imaginary, computed.imag)
        return all(agrees(theirs, ours, at, scale=scale) for theirs, ours in parts)
    theirs, tolerance = at.value(as_formula(printed)), at.statement.tolerance
    gap = abs(theirs - computed)
    if tolerance is not None and rational(gap) <= tolerance:
        return True
    if theirs == 0 and (not isinstance(printed, Number) or printed.is_bare_zero):
        size = 0 if tolerance is not None else max(full(scale), _own_size(follows, at))
        matches = bool(gap == 0 or gap < size / 1000)
    elif isinstance(printed, Number):
        matches = printed.matches(rational(computed.real)) and abs(computed.imag) <= full(printed.unit) / 2
    else:
        matches = close(theirs, computed, _OF_A_SETTLED_RUN if at.at == "final" else _OF_A_FORMULA)
        matches = matches or bool(gap <= _rounding(printed, at))
    return matches or (follows is not None and bool(gap <= run_error(follows - as_formula(printed), at)))


def _rounding(printed: sp.Expr, at: Evaluator) -> Any:
    """How far the rounding of its numbers may have moved a printed formula, such as 6.364 (1 - p)."""
    return mp.fsum(abs(at.value(other) - at.value(printed)) for other in at.statement.nudged.get(printed, ()))


def pair_margins(statement: Statement, value: Callable[[sp.Expr], Any]) -> list[Any]:
    """The same for each pair of a statement about all parameters, at one point."""

    def gaps(printed: Any) -> list[Any]:
        return [
            value(p.follows) - value(as_formula(p.printed))
            for p in pairs(replace(statement, printed=printed))
        ]

    def swapped(printed: Any, old: sp.Expr, new: sp.Expr) -> Any:
        if isinstance(printed, list):
            return [swapped(entry, old, new) for entry in printed]
        return new if printed == old else printed

    margins = [_half_a_digit(pair.printed) for pair in pairs(statement)]
    for formula, others in statement.nudged.items():
        for other in others:
            moves = zip(
                margins,
                gaps(swapped(statement.printed, formula, other)),
                gaps(statement.printed),
                strict=True,
            )
            margins = [margin + abs(after - before) for margin, after, before in moves]
    return margins


def _half_a_digit(printed: Any) -> Any:
    is_rounded = isinstance(printed, Number) and printed.unit < 1 and printed.digits > 1
    return full(printed.unit) / 2 if is_rounded else mp.zero


def run_error(formula: sp.Expr, at: Evaluator) -> Any:
    """How far the solver's error may have moved the value of a formula."""
    quantities = _of_the_run(formula, at)
    if not quantities:
        return mp.zero
    point = at.point(formula)
    value = calculate(formula, point)
    moved = (point | {x: full(point[x]) + at.run.error(*place)} for x, place in quantities.items())
    return mp.fsum(abs(calculate(formula, each) - value) for each in moved)


def _own_size(formula: sp.Expr | None, at: Evaluator) -> Any:
    """The largest term of a formula, when each quantity of the run is at its largest."""
    if formula is None:
        return mp.zero
    if families(formula) == {"elasticity"}:
        return mp.one  # that of a parameter to which R0 is proportional
    quantities = _of_the_run(formula, at)
    largest = {x: float(np.nanmax(np.abs(at.run.course(name)))) for x, (name, _) in quantities.items()}
    varying = [term for term in sp.Add.make_args(formula) if term.free_symbols & largest.keys()]
    return max((abs(calculate(term, at.point(term) | largest)) for term in varying), default=mp.zero)


def _of_the_run(formula: sp.Expr, at: Evaluator) -> dict[sp.Symbol, tuple[str, float | None]]:
    """Each symbol that is read off the run: of what, and at which time. A peak has no set time."""
    scenario, found = at.statement.run, dict[sp.Symbol, tuple[str, float | None]]()
    if not scenario or scenario.until is None:
        return found
    for symbol in formula.free_symbols:
        match symbol.name.split(".", 2):
            case ["final", name]:
                found[symbol] = name, float(scenario.until)
            case ["at", name, time]:
                found[symbol] = name, float(time)
            case ["peak", name]:
                found[symbol] = name, None
            case [name] if at.at == "final" and at.model.expand(symbol).has(*at.model.compartments):
                found[symbol] = name, float(scenario.until)
    return found
