"""Proofs that there is no endemic state, some, or a given number, for all parameters that are allowed."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

import sympy as sp
from sympy.logic.boolalg import Boolean

from epicheck.proving.algebra.assumptions import examples
from epicheck.proving.algebra.budget import SOLVER_EFFORT
from epicheck.proving.algebra.signs import opposite, substituted
from epicheck.proving.equilibria.balance import Support
from epicheck.proving.equilibria.counting import Counts, at_most_one, counts, reduced
from epicheck.proving.equilibria.degree import by_index, by_persistence
from epicheck.proving.problem.restating import restated
from epicheck.proving.problem.setting import Setting
from epicheck.results import Proof

_ROOTS = "the roots of the one equation to which the endemic state reduces"
_NO_EQUILIBRIUM = Proof(theorem="the signs of the rates, which cannot all be 0 at such a state")

Option = tuple[Support, Boolean]  # a condition that is enough, and the support whose equation shows that


def is_inhabited(setting: Setting, support: Support) -> bool:
    """Whether a state of this support is found that meets the conditions."""
    return next(examples(setting.cases_on(support)), None) is not None


def prove_none(setting: Setting, supports: Sequence[Support], effort: int = SOLVER_EFFORT) -> Proof | None:
    proofs = [_prove_empty(setting, support, effort) for support in supports]
    return next(iter(proofs), _NO_EQUILIBRIUM) if all(proofs) else None


def _prove_empty(setting: Setting, support: Support, effort: int = SOLVER_EFFORT) -> Proof | None:
    balanced, on_state = setting.equilibrium_equations(support), setting.on(support, setting.on_state)
    if proof := balanced.prove(opposite(setting.polynomial & restated(on_state, balanced)), 0):
        return replace(proof, checked=("at every endemic state, the opposite of the condition holds",))
    proofs = [case.prove(sp.false, effort) for case in setting.cases_on(support)]
    return next(iter(proofs), _NO_EQUILIBRIUM) if all(proofs) else None


def prove_some(setting: Setting, supports: Sequence[Support]) -> Proof | None:
    """That one of the supports has a state that meets the conditions."""

    def by_roots() -> Proof | None:
        options = options_for_some(setting, supports)
        return _in_every_case(setting, options) if options else None

    def by_the_flow() -> Proof | None:
        return by_persistence(setting) if supports == setting.supports else None

    return (by_the_flow() or by_roots()) if setting.is_large else (by_roots() or by_the_flow())


def prove_count(setting: Setting, supports: Sequence[Support], count: int) -> Proof | None:
    """That these supports have just so many states that meet the conditions."""
    options = options_for_count(setting, supports, count)
    if options and (proof := _in_every_case(setting, options)):
        return proof
    return by_index(setting) if count == 1 and supports == setting.supports else None


def prove_unique(setting: Setting) -> Proof | None:
    """That there is an endemic state somewhere, and nowhere a second."""
    supports = _possible(setting, setting.supports)
    if len(supports) != 1 or not is_inhabited(setting, supports[0]):
        return None
    reasons = [at_most_one(setting, supports[0], case) for case in setting.cases]
    if not all(reasons):
        return None
    proof = _with_equation(setting, supports[0], Proof())
    return replace(proof, checked=(proof.checked[0], *dict.fromkeys(reasons)))


def prove_fewer(setting: Setting, count: int) -> Proof | None:
    """That there are never so many endemic states, as a polynomial has no more roots than its degree."""
    supports, most = _possible(setting, setting.supports), 0
    for support in supports:
        found = reduced(setting, support)
        if not found or found.pivots or not any(map(setting.domain.sign, found.coefficients)):
            return None
        most += len(found.coefficients) - 1
    if not supports or most >= count:
        return None
    proof = _with_equation(setting, supports[0], Proof())
    return replace(proof, checked=(proof.checked[0], f"the degrees of such equations add up to {most}"))


def options_for_some(setting: Setting, supports: Sequence[Support]) -> list[Option]:
    return [(support, condition) for support in supports for condition in _counts(setting, support).some]


def options_for_count(setting: Setting, supports: Sequence[Support], count: int) -> list[Option]:
    """Conditions under which the supports' numbers of states add up to the count."""
    supports, tables = _possible(setting, supports), []
    for support in supports:
        found = _counts(setting, support)
        table = dict(found.exactly)
        if 1 not in table and found.some and all(at_most_one(setting, support, c) for c in setting.cases):
            table[1] = found.some
        tables.append(table)
    options = []
    for numbers in (numbers for numbers in product(*tables) if sum(numbers) == count):
        shown = supports[numbers.index(max(numbers))]
        choices = product(*(table[number] for table, number in zip(tables, numbers, strict=True)))
        options += [(shown, sp.And(*choice)) for choice in choices]
    return options


def _possible(setting: Setting, supports: Sequence[Support]) -> list[Support]:
    return [each for each in supports if is_inhabited(setting, each) or not _prove_empty(setting, each)]


def _counts(setting: Setting, support: Support) -> Counts:
    """A condition on the state is left out if every state of the support meets it."""
    condition, balanced = setting.on(support, setting.on_state), setting.equilibrium_equations(support)
    if condition == sp.true or balanced.prove(restated(condition, balanced), 0):
        return counts(setting, support)
    return counts(setting, support, substituted(condition, {setting.name(x): x for x in support.occupied}))


def _in_every_case(setting: Setting, options: list[Option]) -> Proof | None:
    """A proof that one of the conditions holds: by signs if a single one will do."""
    proofs = []
    for case in setting.cases:
        single = ((support, proof) for support, each in options if (proof := case.prove(each, 0)))
        if found := next(single, None):
            proofs.append(_with_equation(setting, *found))
        elif proof := case.prove(sp.Or(*(each for _, each in options))):
            proofs.append(replace(proof, theorem=f"{_ROOTS}, and {proof.theorem}"))
        else:
            return None
    return next(iter(proofs), None)


def _with_equation(setting: Setting, support: Support, proof: Proof) -> Proof:
    """A proof about the coefficients, with the equation that they belong to."""
    found = reduced(setting, support)
    assert found
    u, formulas = found.unknown, {}
    if found.meaning != u:
        taken = {*setting.base.symbols, *support.occupied}
        u = next(name for name in sp.symbols("u u_:99") if name not in taken)
        formulas[str(u)] = found.meaning
    polynomial = sp.Add(*(a * u**k for k, a in enumerate(found.coefficients)))
    formulas["what is 0 at an endemic state"] = polynomial or found.equation
    checked = (
        f"every compartment follows from {u}, so the endemic states answer to the positive roots in {u}",
        "the signs of the coefficients show how many roots are positive",
    )
    return replace(proof, theorem=_ROOTS, formulas=formulas, checked=checked)
