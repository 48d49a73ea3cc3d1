"""Stability by the linear terms, as a statement about each point: how to refute it, and how to prove it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

import numpy as np
import sympy as sp

from epicheck.proving.algebra.assumptions import Assumptions
from epicheck.proving.algebra.sampling import QUICK, WIDE, Draws
from epicheck.proving.algebra.signs import compare, fraction
from epicheck.proving.equilibria.balance import Support
from epicheck.proving.global_stability.endemicity import prove_endemicity
from epicheck.proving.local_stability.hurwitz import (
    by_criteria,
    by_determinant,
    by_signs,
    criteria,
    instability,
    last_coefficient,
)
from epicheck.proving.local_stability.metzler import by_sublinearity, by_threshold
from epicheck.proving.problem.problems import THRESHOLD, Answer
from epicheck.proving.problem.restating import restated, without_threshold
from epicheck.proving.problem.setting import Setting
from epicheck.results import Proof
from epilib import limits
from epilib.core.model import State
from epilib.core.precise import NoValue
from epilib.core.writing import figure
from epilib.deriving.algebra import blocks
from epilib.deriving.generation import split
from epilib.deriving.spectra import derivatives, growth, spectrum
from epilib.deriving.terms import at_zero
from epilib.errors import EpilibError, Undecided

_SMALL_BLOCK = 3  # up to which the Routh-Hurwitz criterion is the plainest proof
_NEARLY = 1e-6


def joined(first: Proof, second: Proof, theorem: str = "") -> Proof:
    """One proof of two parts. The conditions of the second are shown if its symbols mean the same."""
    shared = not first.conditions or second.substitutions in ({}, first.substitutions)
    return Proof(
        factors=first.factors or second.factors,
        conditions=first.conditions | (second.conditions if shared else {}),
        substitutions=first.substitutions if first.conditions else second.substitutions,
        theorem=theorem or first.theorem,
        function=first.function if first.function is not None else second.function,
        formulas=first.formulas | second.formulas,
        checked=first.checked + second.checked,
    )


class Stability:
    tried = "the Routh-Hurwitz criterion gave no evident signs, and no other theorem applied"

    def __init__(self, setting: Setting, stable: bool) -> None:
        self.setting, self.stable, self.word = setting, stable, "stable" if stable else "unstable"
        problem = setting.problem
        self.compartments = list(problem.block or problem.model.compartments)
        rows = [problem.model.compartments.index(x) for x in self.compartments]
        if setting.endemic:
            self.jacobian = setting.balance.jacobian.extract(rows, rows)
        else:
            self.jacobian = _at(problem.model.jacobian.extract(rows, rows), problem.disease_free)

    def matrix(self, support: Support) -> sp.Matrix:
        return _at(self.jacobian, self.setting.at(support)) if support.empty else self.jacobian

    def divider(self, support: Support) -> sp.Expr | None:
        model, balance = self.setting.problem.model, self.setting.balance
        if self.by_sublinearity(support, self.setting.equilibrium_equations(support)):
            return None
        rows = [k for k, x in enumerate(model.compartments) if x in support.occupied]
        return last_coefficient(_at(balance.jacobian.extract(rows, rows), self.setting.at(support)))

    def suspects(self, support: Support, case: Assumptions, wide: bool) -> Iterator[State]:
        matrix, least = self.matrix(support), -_NEARLY if self.lines else _NEARLY

        def score(draws: Draws) -> np.ndarray:
            found = instability(draws.matrices(matrix, draws.count))
            return (found if self.stable else -found) - least

        def fails(point: State) -> bool:
            answer = self.at(point | dict.fromkeys(support.empty, sp.S.Zero))
            return answer is not None and not answer.holds

        effort = (min(WIDE[0], 400_000 // len(matrix)), WIDE[1]) if wide else QUICK
        yield from case.search(score, fails, effort)
        if wide and (named := criteria(matrix)):
            negative = sp.Or(*(compare(formula, "<") for formula in named.values()))
            positive = sp.And(*(compare(formula, ">") for formula in named.values()))
            with suppress(Undecided):
                if (point := case.example(negative if self.stable else positive)) is not None:
                    yield point

    def at(self, point: State) -> Answer | None:
        try:
            eigenvalues = spectrum(derivatives(self.jacobian, point))
        except NoValue:
            return None
        largest, reason = growth(eigenvalues), f"the eigenvalues are {', '.join(map(figure, eigenvalues))}"
        if largest > 0:
            reason += f", of which {figure(eigenvalues[0])} has a positive real part"
        if largest:
            return Answer(
                (largest < 0) == self.stable, reason, computed="stable" if largest < 0 else "unstable"
            )
        neutral = [value for value in eigenvalues if not value.real]
        if self.lines and (self.stable or len(neutral) == self.lines):
            reason += (
                ", and the equilibrium is one of a line of them, so a disturbed state need not return to it"
            )
            return Answer(False, reason, computed="not asymptotically stable")
        return None

    @cached_property
    def lines(self) -> int:
        """In how many compartments the disease-free state can move, and stay an equilibrium."""
        if self.setting.endemic:
            return 0
        model, state = self.setting.problem.model, self.setting.problem.disease_free
        rates, found = sp.Matrix([*model.rates.values()]), 0
        for x in set(self.compartments) - set(model.infected):
            with suppress(Undecided):
                found += not any(map(fraction, _at(rates, state | {x: x})))
        return found

    def prove(self, support: Support, case: Assumptions) -> Proof | None:
        with suppress(EpilibError):
            return limits.within(
                limits.PROOF_SECONDS,
                "the proof",
                lambda: next(filter(None, self._proofs(support, case)), None),
            )
        return None

    def _proofs(self, support: Support, case: Assumptions) -> Iterator[Proof | None]:
        """The cheapest and plainest first."""
        if self.setting.endemic:
            yield from self._endemic_proofs(support, case)
            return
        many = len(self.setting.problem.model.infected) > 2
        if many:
            yield self._if_beyond_threshold(case)
        yield by_signs(self.jacobian, case, self.stable)
        if not many:
            yield self._if_beyond_threshold(case)
        yield by_criteria(self.jacobian, case, self.stable)

    def _endemic_proofs(self, support: Support, case: Assumptions) -> Iterator[Proof | None]:
        matrix, setting = self.matrix(support), self.setting
        large = max(map(len, blocks(matrix))) > _SMALL_BLOCK
        if not self.stable:
            yield by_determinant(matrix, case)
        elif large:
            yield self.by_sublinearity(support, case)
        # Often the balance of the infected alone is enough, and leaves the force of infection free.
        infected = [
            at_zero(rate, support.empty)
            for x, rate in setting.balance.rates.items()
            if x in setting.balance.infected
        ]
        yield by_signs(
            matrix,
            setting.equilibrium_equations(support, filter(fraction, infected)),
            self.stable,
            variants=1,
        )
        yield by_signs(matrix, case, self.stable)
        yield by_criteria(matrix, case, self.stable)
        if self.stable and not large:
            yield self.by_sublinearity(support, case)
        if self.stable and setting.on_state == sp.true and len(setting.supports) == 1:
            yield prove_endemicity(setting.problem)

    def _if_beyond_threshold(self, case: Assumptions) -> Proof | None:
        with suppress(Undecided):
            side = without_threshold(self.setting.problem, THRESHOLD < 1 if self.stable else THRESHOLD > 1)
            if case.prove(restated(side, self.setting.domain)):
                return self.by_threshold(self.setting.base) or self.by_threshold(case)
        return None

    def by_threshold(self, assumed: Assumptions) -> Proof | None:
        """The next-generation theorem for the infected, and the Routh-Hurwitz criterion for the others."""
        problem = self.setting.problem
        try:
            generation = split(problem.model)
        except EpilibError:
            return None
        if not set(generation.infected) <= set(self.compartments):
            return None
        infected = [self.compartments.index(x) for x in generation.infected]
        rest = [k for k in range(len(self.compartments)) if k not in infected]
        F, V = (_at(matrix, problem.disease_free) for matrix in (generation.F, generation.V))
        zero = [*(self.jacobian.extract(infected, infected) - F + V), *self.jacobian.extract(infected, rest)]
        if any(fraction(entry) for entry in zero if entry != 0) or not (proof := by_threshold(F, V, assumed)):
            return None
        if not self.stable or not rest:
            return proof
        others = by_signs(self.jacobian.extract(rest, rest), assumed, True)
        return others and joined(proof, replace(others, factors=()))

    def by_sublinearity(self, support: Support, case: Assumptions) -> Proof | None:
        """Sublinearity for the blocks that it fits, and the Routh-Hurwitz criterion for the others."""
        matrix, setting = self.matrix(support), self.setting
        found, rest = [], []
        for block in blocks(matrix):
            state = [self.compartments[k] for k in block]
            rates = [at_zero(setting.balance.rates[x], support.empty) for x in state]
            pools = [k for k, x in enumerate(state) if setting.problem.disease_free.get(x, 0) != 0]
            fits = len(block) > 1 and set(state) <= set(support.occupied)
            proof = by_sublinearity(matrix.extract(block, block), state, rates, pools, case) if fits else None
            found += [proof] if proof else []
            rest += [] if proof else block
        if not found or not (proof := by_signs(matrix.extract(rest, rest), case, True)):
            return None
        proof = replace(proof, factors=())
        for each in found:
            proof = joined(each, proof)
        return proof


def _at(matrix: sp.Matrix, state: State) -> sp.Matrix:
    """A matrix at a state. What is 0 goes in first, so that min(0, c) is 0."""
    zero = [x for x, value in state.items() if value == 0]
    found = matrix.applyfunc(lambda entry: at_zero(entry, zero).xreplace(state) if entry != 0 else entry)
    if found.has(sp.nan, sp.zoo):
        raise Undecided("the rates have no derivative at the equilibrium")
    return found
