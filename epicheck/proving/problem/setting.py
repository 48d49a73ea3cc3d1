"""A problem's conditions, sorted and restated, and the witnesses that they allow."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import sympy as sp
from sympy.logic.boolalg import Boolean

from epicheck.proving.algebra import reals
from epicheck.proving.algebra.assumptions import Assumptions
from epicheck.proving.algebra.signs import compare, fraction, gap, substituted
from epicheck.proving.equilibria.balance import Balance, Support, balance
from epicheck.proving.equilibria.states import states_at
from epicheck.proving.problem.context import fixed_values, with_values
from epicheck.proving.problem.problems import THRESHOLD, Answer, Problem, at_endemic
from epicheck.proving.problem.restating import real_roots, restated, without_threshold
from epilib.core.model import State
from epilib.deriving.equilibria import Found
from epilib.errors import Undecided

_WITNESS_DIGITS = 2, 4, 8
_MOST_WITNESSES = 30
_MOST_SOLVED_FIRST = 7  # compartments


class Setting:
    """Parameters are positive and inside the domain. A free compartment is positive too.

    The endemic state takes part if `endemic`. Its symbols are those of `at_endemic` beside `free` states,
    and else the bare compartments.
    """

    def __init__(
        self, problem: Problem, goals: Sequence[sp.Rel] = (), *, endemic: bool, free: bool = False
    ) -> None:
        self.endemic, self.free = endemic, free
        if problem.model.varies_with_time and endemic:
            raise Undecided("the rates vary with t, so the model has no equilibrium")
        if endemic and problem.r0 is not None and problem.r0.has(*problem.model.compartments):
            raise Undecided("R0 depends on the size of the population, which the model leaves open")
        self.fixed = fixed_values(problem, free)
        listed = {*problem.model.parameters} - {*self.fixed}  # a witness gives even those that drop out
        self.problem = problem = with_values(problem, self.fixed)
        compartments = problem.model.compartments
        bare = {} if free else {at_endemic(x): x for x in compartments}
        when = [substituted(without_threshold(problem, c), bare) for c in problem.when]
        self.goals = [without_threshold(problem, substituted(goal, self.fixed)) for goal in goals]
        # Without a closed form, a goal on R0 has become one on minors, whose values are not its sides.
        self.restated_goals = {
            k for k, goal in enumerate(goals) if problem.r0 is None and goal.has(THRESHOLD)
        }
        if sp.Tuple(*when, *self.goals).has(sp.nan, sp.zoo):
            raise Undecided("a formula divides by zero under the conditions")
        used = sp.Tuple(*when, *self.goals).free_symbols
        states = {*compartments, *map(at_endemic, compartments)}
        of_model = sp.Tuple(*problem.disease_free.values(), *problem.feasible, *problem.domain).free_symbols
        self.parameters = sorted((of_model | listed | used) - states, key=str)
        own = frozenset((of_model | listed) - states)
        self.domain = Assumptions(own).given(tuple(compare(gap(c), ">") for c in problem.domain))
        # The states that are free: those of a comparison, or those that the disease-free state leaves open.
        self.free_states = [x for x in compartments if x in used] if free else []
        if not endemic and not free:
            self.free_states = [x for x in compartments if x in of_model and problem.disease_free.get(x) == x]
        when += self._feasibility()
        starred = [self.name(x) for x in compartments] if endemic else []
        self.on_state = sp.And(*(c for c in when if sp.sympify(c).has(*starred)))
        self.on_parameters = sp.And(*(c for c in when if not sp.sympify(c).has(*starred)))
        self.base = replace(self.domain, symbols=own | {*self.parameters, *self.free_states})

    def _feasibility(self) -> list[sp.Rel]:
        """That nothing is negative at a free state, except where an equation says that it is 0."""
        equations = [gap(c) for c in self.problem.when if isinstance(c, sp.Eq)]
        found = []
        for rest in (rest.xreplace(self.fixed) for rest in self.problem.feasible):
            if self.free and rest.has(*self.free_states):
                self.free_states += [
                    x for x in self.problem.model.compartments if rest.has(x) and x not in self.free_states
                ]
                if all(fraction(rest - g) and fraction(rest + g) for g in equations):
                    found.append(compare(rest, ">"))
        return found

    def name(self, x: sp.Symbol) -> sp.Symbol:
        """The symbol for a compartment at the endemic state."""
        return at_endemic(x) if self.free else x

    @property
    def is_large(self) -> bool:
        """Whether solving its equations is likely to swell, so that an argument on the flow comes first."""
        return len(self.problem.model.compartments) > _MOST_SOLVED_FIRST

    @cached_property
    def balance(self) -> Balance:
        return balance(self.problem.model, self.problem.feasible, self.domain)

    @property
    def supports(self) -> list[Support]:
        return self.balance.supports if self.endemic else [Support()]

    def at(self, support: Support) -> State:
        """From the compartments to their symbols, or to 0, at the states of a support."""
        return {x: self.name(x) for x in support.occupied} | dict.fromkeys(support.empty, sp.S.Zero)

    def on(self, support: Support, condition: Boolean) -> Boolean:
        """A condition with the compartments that a support leaves empty put to 0."""
        return substituted(condition, {self.name(x): sp.S.Zero for x in support.empty})

    @cached_property
    def polynomial(self) -> Boolean:
        """The conditions on the parameters, restated."""
        return restated(sp.And(self.on_parameters, *real_roots(self.on_parameters)), self.domain)

    @cached_property
    def cases(self) -> list[Assumptions]:
        """The conditions on the parameters, without those on the endemic state."""
        return self.base.where(self.polynomial)

    def has_parameters(self) -> bool | None:
        """Whether some parameters meet the conditions. None if that was not decided."""
        found: bool | None = False
        for case in self.cases:
            try:
                if case.example() is not None:
                    return True
            except Undecided:
                found = None
        return found

    def require_parameters(self) -> None:
        """Nothing is proved of conditions that nothing meets."""
        if (found := self.has_parameters()) is None:
            raise Undecided("no positive parameters were found that meet the conditions")
        if not found:
            raise Undecided("no positive parameters at which the model applies meet the conditions")

    def equilibrium_equations(
        self, support: Support, equations: Iterable[sp.Expr] | None = None
    ) -> Assumptions:
        """The equations of a support, or some of them, without any of the paper's conditions."""
        names = self.at(support)
        chosen = support.equations if equations is None else equations
        zero = tuple(compare(equation.xreplace(names), "==") for equation in chosen)
        return self.base.given(zero, map(self.name, support.occupied))

    def cases_on(self, support: Support) -> list[Assumptions]:
        """The equations of a support, with all the conditions."""
        balanced, on_state = self.equilibrium_equations(support), self.on(support, self.on_state)
        if sp.sympify(on_state).has(sp.nan, sp.zoo):
            return []
        return balanced.where(self.polynomial & restated(sp.And(on_state, *real_roots(on_state)), balanced))

    def allows(self, point: State) -> bool:
        conditions = [*self.domain.conditions, self.on_parameters]
        return all(value > 0 for value in point.values()) and all(reals.holds(c, point) for c in conditions)

    def states_at(self, point: State, one_is_enough: bool = False) -> Found:
        """The point with each endemic state that meets the conditions there."""
        if not self.endemic:
            return Found([point], is_complete=True)
        meeting, is_complete = [], True
        for support in self.supports:
            found = states_at(support, point)
            named = (point | {self.name(x): value for x, value in state.items()} for state in found.states)
            meeting += [state for state in named if reals.holds(self.on_state, state)]
            is_complete &= found.is_complete
            if meeting and one_is_enough:
                return Found(meeting, is_complete=False)
        return Found(meeting, is_complete)

    def witness(self, points: Iterable[State], test: Callable[[State], Answer | None]) -> Answer | None:
        """The first answer at allowed values: the paper's own, or a point with as few digits as may do."""
        seen: list[State] = []
        for forms in self._forms(points):
            forms = [each for each in forms if each not in seen and self.allows(each)]
            seen += [each for k, each in enumerate(forms) if each not in forms[:k]]
            # Solving is slow, so the roundings of a point are tried only if its finest form serves.
            exact = [each for each in forms if all(value.is_Rational for value in each.values())] or forms
            for each in forms if exact and test(exact[-1]) else ():
                if answer := test(each):
                    ordered = {x: each[x] for x in sorted(each, key=str)}
                    return replace(answer, witness=ordered | self.fixed)
            if len(seen) >= _MOST_WITNESSES:
                break
        return None

    def _forms(self, points: Iterable[State]) -> Iterator[list[State]]:
        for k, point in enumerate(points):
            exact = {x: point[x] for x in self.base.symbols}
            for own in self.problem.examples if k == 0 else ():
                yield [exact | {x: value for x, value in own.items() if x in exact}]
            yield [*self._shortened(exact), exact]

    def _shortened(self, point: State) -> Iterator[State]:
        for digits in _WITNESS_DIGITS:
            short = {x: reals.rounded(value, digits) for x, value in point.items()}
            yield short
            for case in self.cases:  # rounding breaks an equation, so solve it again
                equations = tuple(c for c in case.conditions if isinstance(c, sp.Eq))
                if equations and (solved := Assumptions(self.base.symbols).given(equations).located(short)):
                    yield solved
