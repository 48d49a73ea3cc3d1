"""What the names in a statement stand for: formulas in a model, numbers in a scenario."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import sympy as sp

from epicheck.paper import DERIVED_R0, R0
from epicheck.statements.statement import Statement, families, mentions
from epicheck.structure.bounds import flat_bounds
from epicheck.structure.equilibria import rational_solutions
from epicheck.structure.polynomials import coefficients
from epilib.core.cache import cached
from epilib.core.model import Model, Scenario, State, T
from epilib.core.precise import Precise, calculate, evaluate, mp
from epilib.deriving.equilibria import endemic
from epilib.deriving.flows import tallies
from epilib.deriving.reproduction import r0
from epilib.deriving.sensitivity import critical, elasticity
from epilib.deriving.spectra import spectrum
from epilib.deriving.stability import linearised
from epilib.deriving.totals import is_always_zero, totals
from epilib.deriving.uninfected import disease_free
from epilib.errors import Absent, NotCheckable
from epilib.running.simulation import Run, simulate

_MOST_WITH_ROOTS = 4  # compartments: in a larger model, an endemic state with roots is too long to read

run_of = cached(simulate)
_coefficients = lru_cache(maxsize=32)(coefficients)


@dataclass(frozen=True)
class Evaluator:
    """Works out the formulas of a statement, for its model or for a scenario."""

    statement: Statement
    subject: Model | Scenario
    at: str  # the state whose values bare compartments take
    branch: State | None = None  # which endemic state
    threshold: sp.Expr | None = None  # what stands for R0, if not its formula or value

    @property
    def model(self) -> Model:
        return self.statement.model

    @property
    def run(self) -> Run:
        if not self.statement.run:
            raise NotCheckable("a claim about a run needs a `scenario`")
        return run_of(self.statement.run)

    def formula(self, formula: sp.Expr) -> sp.Expr:
        """For a model: the formula in its parameters alone, and in the compartments if they are any state."""
        return formula.xreplace({symbol: self._meaning(symbol) for symbol in formula.free_symbols})

    def condition(self, condition: sp.Rel) -> sp.Rel:
        return condition.func(self.formula(condition.lhs), self.formula(condition.rhs), evaluate=False)

    def value(self, formula: sp.Expr) -> Any:
        """For a scenario: the value of a formula, as an mpmath number."""
        return calculate(formula, self.point(formula))

    def point(self, formula: sp.Expr) -> dict[sp.Symbol, Any]:
        """For a scenario: the value of each name in a formula."""
        point = {symbol: self._meaning(symbol) for symbol in sorted(formula.free_symbols, key=str)}
        for symbol, meaning in point.items():
            if getattr(meaning, "free_symbols", None):
                raise NotCheckable(f"the scenario does not fix {symbol}: give `initial`")
        return point

    def state(self, name: str) -> State:
        """The compartments at an equilibrium, or at the start or the end of the run."""
        subject, compartments = self.subject, self.model.compartments
        if name == "disease_free":
            return disease_free(subject)
        if name == "endemic":
            assert self.branch is not None
            return self.branch
        if name == "final":
            return {sp.Symbol(x): value for x, value in self.run.final.items()}
        if isinstance(subject, Scenario):
            start = (self.statement.run or subject).initial
            return {x: start.get(str(x), x) for x in compartments}
        if name == "initial":  # an outbreak starts from the disease-free state, with any number of cases
            return disease_free(subject) | {x: sp.Symbol(f"{x}(0)") for x in subject.infected}
        return {x: x for x in compartments}

    def spectrum(self) -> list[Any]:
        """For a scenario: the eigenvalues of the statement's Jacobian."""
        assert isinstance(self.subject, Scenario) and self.statement.jacobian is not None
        point, matrix = self.subject.values | self.state(self.at), self.statement.jacobian
        held = matrix.free_symbols & self.model.definitions.keys()
        return spectrum(linearised(matrix.xreplace({d: self.model.written_out[d] for d in held}), point))

    def _of(self, formula: sp.Expr) -> Any:
        if isinstance(self.subject, Model):
            return self.formula(formula)
        return Precise(mp.re(self.value(formula)))

    def _meaning(self, symbol: sp.Symbol) -> Any:
        model, subject = self.model, self.subject
        if symbol in model.equations:
            if symbol not in (state := self.state(self.at)):
                raise NotCheckable(f"{symbol} only counts what passes, so it has no equilibrium")
            if self._keeps_counting(symbol):
                raise Absent(f"{symbol} keeps changing even without disease, so it has no equilibrium")
            return state[symbol]
        if symbol in model.definitions:
            return self._of(model.written_out[symbol])
        if symbol == DERIVED_R0 or (symbol == R0 and R0 not in model.parameters):
            return r0(subject) if self.threshold is None else self.threshold
        if symbol.name.startswith("other.") and self.statement.versus:
            return self._other(self.statement.versus, sp.Symbol(symbol.name.removeprefix("other.")))
        if "." in symbol.name:
            return self._quantity(*symbol.name.split(".", 2))
        if isinstance(subject, Model):
            return symbol
        if symbol == T:
            return subject.until if self.at == "final" else subject.start
        if symbol not in subject.values:
            raise NotCheckable(f"{subject.label} gives no value for {symbol}")
        return subject.values[symbol]

    def _keeps_counting(self, x: sp.Symbol) -> bool:
        """Whether a disease-free value is printed for a tally that grows there, as the vaccinated may."""
        is_printed = self.at == "disease_free" and self.statement.kind in ("state", "value")
        if not is_printed or x not in tallies(self.model) or x in self.model.pinned:
            return False
        rate = self._of(self.model.rates[x])
        return bool(rate) if isinstance(rate, float) else not is_always_zero(rate, {})

    def _other(self, versus: Scenario, symbol: sp.Symbol) -> Any:
        branches = endemic(versus) if symbol.name.startswith("endemic.") else [{}]
        if len(branches) != 1 or isinstance(self.subject, Model):
            raise NotCheckable("a comparison needs a `scenario`, and one endemic state if it names that")
        statement = replace(self.statement, model=versus.model, scenario=versus, run=versus)
        return Evaluator(statement, versus, self.at, branches[0])._meaning(symbol)

    def _quantity(self, family: str, name: str, second: str = "") -> Any:
        symbol = sp.Symbol(name)
        match family:
            case "elasticity":
                return elasticity(self.subject, symbol)
            case "critical":
                return critical(self.subject, symbol)
            case "rate":
                return self._of(self.model.rate_of(symbol))
            case "partial":
                return self._of(self.model.rates[symbol].diff(sp.Symbol(second)))
            case "coefficient":
                return replace(self, at=name)._coefficient(int(second))
            case "peak":
                return self.run.peak(name)
            case "peak_time":
                return self.run.peak_time(name)
            case "final":
                return self.run.final_of(name)
            case "at":
                return self.run.at(name, float(second))
        return replace(self, at=family)._meaning(symbol)

    def _coefficient(self, k: int) -> Any:
        if isinstance(self.subject, Scenario):
            found = expand_roots(self.spectrum())
            return Precise(mp.re(found[k]) if k < len(found) else mp.zero)
        assert self.statement.jacobian is not None
        zero = {x: value for x, value in self.state(self.at).items() if value == 0}
        found = _coefficients(self.statement.jacobian.xreplace(zero))
        return self.formula(found[k]) if k < len(found) else sp.S.Zero


def expand_roots(roots: list[Any]) -> list[Any]:
    """1, a1, ..., an of the polynomial with these roots, which may be numbers or formulas."""
    found: list[Any] = [1]
    for root in roots:
        found = [high - root * low for high, low in zip([*found, 0], [0, *found], strict=True)]
    return found


def evaluators(statement: Statement, subject: Model | Scenario) -> list[Evaluator]:
    """One evaluator, or one for each endemic state if the statement mentions that."""
    evaluator = Evaluator(statement, subject, statement.state)
    if "endemic" not in mentions(statement):
        return [evaluator]
    if statement.branch and isinstance(subject, Model):
        return [replace(evaluator, branch=statement.branch)]
    if statement.branch and statement.scenario:
        values = {x: evaluate(formula, statement.scenario.values) for x, formula in statement.branch.items()}
        return [replace(evaluator, branch=values)]
    if isinstance(subject, Model):
        if len(subject.compartments) > _MOST_WITH_ROOTS:
            rational_solutions(subject)  # raises at once if there are none
        branches = [with_sizes(subject, branch) for branch in endemic(subject)]
    elif not (branches := living_states(subject)) and statement.kind in ("value", "state"):
        branches = endemic(subject)
    if not branches:
        place = "for any positive parameters" if isinstance(subject, Model) else "at these values"
        raise Absent(f"there is no endemic equilibrium {place}")
    return [replace(evaluator, branch=branch) for branch in branches]


def living_states(scenario: Scenario) -> list[State]:
    """The endemic states that lie where the model's states live: shares sum to at most 1."""
    bounds = [b for b in flat_bounds(scenario.model) if not b.has(*tallies(scenario.model))]
    return [
        state for state in endemic(scenario) if all(evaluate(b, scenario.values | state) >= 0 for b in bounds)
    ]


def picks_a_state(statement: Statement, condition: sp.Rel) -> bool:
    """Whether a condition is on the endemic state, and not on the parameters alone."""
    is_bare = statement.state == "endemic" and is_on_states(statement.model, condition)
    return is_bare or "endemic" in families(condition)


def is_on_states(model: Model, condition: sp.Rel) -> bool:
    return bool(model.expand(condition.lhs - condition.rhs).has(*model.compartments))


def with_sizes(model: Model, branch: State) -> State:
    """A conserved total is the same with disease as without."""
    sizes = {name: total.xreplace(disease_free(model)) for name, total in totals(model).items()}
    return {x: formula.xreplace(sizes) for x, formula in branch.items()}
