"""Verdicts on a scenario's eigenvalues, its characteristic polynomial and its stability."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import combinations
from typing import Any

import numpy as np
import sympy as sp

from epicheck.judging.margins import agrees
from epicheck.judging.pairs import as_formula
from epicheck.judging.quantities import Evaluator, expand_roots
from epicheck.judging.witnesses import listed
from epicheck.numbers import Number
from epicheck.results import Result, Verdict, decided
from epicheck.structure.equilibria import is_one_of_a_line
from epilib.core.model import Scenario
from epilib.core.precise import close, full
from epilib.core.writing import figure
from epilib.deriving.reproduction import r0
from epilib.deriving.spectra import growth
from epilib.deriving.stability import plain
from epilib.errors import EpilibError


def judge_eigenvalues(at: Evaluator) -> Result:
    from scipy.optimize import linear_sum_assignment

    statement, true = at.statement, at.spectrum()
    printed = statement.printed if statement.kind == "eigenvalues" else [statement.printed]
    computed, ours = [plain(value) for value in true], listed(map(figure, true))
    if statement.kind == "eigenvalues" and len(printed) != len(true):
        return decided(
            statement, False, computed, f"There are {len(true)} eigenvalues, not {len(printed)}: {ours}."
        )
    scale = max(map(abs, true))
    fits = np.array([[agrees(theirs, value, at, scale=scale) for value in true] for theirs in printed])
    matched = zip(*linear_sum_assignment(fits, maximize=True), strict=True)
    spare = [figure(at.value(as_formula(printed[n])), 10) for n, k in matched if not fits[n, k]]
    reason = f"The eigenvalues are {ours}, and none is left to be {listed(spare)}." if spare else ""
    return decided(statement, not spare, computed, reason)


def has_the_printed_factors(at: Evaluator) -> bool:
    """Whether the eigenvalues can be shared out among a polynomial's factors, each to its printed digits."""
    variable, factors = at.statement.variable, []
    for part in sp.Mul.make_args(at.statement.printed):
        base, times = part.as_base_exp()
        if base.has(variable):
            factors += [sp.Poly(base, variable, domain=sp.EXRAW).all_coeffs()] * int(times)
    return _shared_out(sorted(factors, key=len), at.spectrum(), at)


def _shared_out(factors: list[list[sp.Expr]], roots: list[Any], at: Evaluator) -> bool:
    if not factors:
        return not roots
    for chosen in combinations(range(len(roots)), len(factors[0]) - 1):
        rest = [root for k, root in enumerate(roots) if k not in chosen]
        if _is_factor(factors[0], [roots[k] for k in chosen], at) and _shared_out(factors[1:], rest, at):
            return True
    return False


def _is_factor(printed: Sequence[sp.Expr], roots: list[Any], at: Evaluator) -> bool:
    first, *rest = map(at.statement.as_printed, printed)
    leading = [at.value(as_formula(first))]
    if isinstance(first, Number) and first.unit < 1:  # it is rounded too
        leading += [full(first.value + first.unit * sp.Rational(k, 20)) for k in range(-10, 11)]
    true = expand_roots(roots)[1:]
    return any(
        all(agrees(theirs, a * ours, at) for theirs, ours in zip(rest, true, strict=True)) for a in leading
    )


def judge_stability(at: Evaluator) -> Result:
    statement, eigenvalues = at.statement, at.spectrum()
    largest = growth(eigenvalues)
    reason = f"The eigenvalue{'s are' if len(eigenvalues) > 1 else ' is'} {listed(map(figure, eigenvalues))}."
    if largest != 0:
        word = "stable" if largest < 0 else "unstable"
        reason += (
            " Every real part is negative."
            if largest < 0
            else " A positive real part makes a disturbance grow."
        )
        return decided(statement, word == statement.printed, word, reason)
    assert isinstance(at.subject, Scenario)
    undamped = [value for value in eigenvalues if value.real == 0]
    is_disease_free = statement.state == "disease_free"
    at_threshold = is_disease_free and _at_threshold(at.subject)
    on_a_line = is_disease_free and undamped.count(0) > at_threshold and is_one_of_a_line(at.subject)
    if on_a_line and (statement.printed == "stable" or not (at_threshold or any(undamped))):
        reason += " The equilibrium is one of a line of them, so a disturbed state need not return to it."
        return Result(statement, Verdict.DIFFERS, "not asymptotically stable", reason)
    return Result(
        statement,
        Verdict.UNDECIDED,
        None,
        f"{reason} With a real part of 0, the linear terms decide nothing.",
    )


def _at_threshold(scenario: Scenario) -> bool:
    with suppress(EpilibError):
        return close(r0(scenario), 1)
    return True
