"""Formulas and derived quantities in floats, for thousands of changed inputs at once. They only screen."""

import math
from functools import reduce
from typing import Any

import numpy as np
import sympy as sp

from epicheck.paper import DERIVED_R0, R0
from epilib.core.floats import Floats as Floats
from epilib.core.model import Scenario, T
from epilib.deriving.equilibria import endemic
from epilib.deriving.generation import next_generation
from epilib.deriving.reproduction import r0
from epilib.deriving.sensitivity import critical
from epilib.deriving.totals import totals
from epilib.deriving.uninfected import disease_free
from epilib.errors import Absent, NotCheckable, Undecided
from epilib.running.sweeps import sweep

Tree = Any  # a formula, or a tuple (function, argument, ...), which is far quicker to make


def build(tree: Tree) -> sp.Expr:
    return tree[0](*map(build, tree[1:])) if isinstance(tree, tuple) else sp.sympify(tree)


class Batch:
    """The counterpart of `quantities.Evaluator` for one scenario under many sets of inputs."""

    def __init__(self, scenario: Scenario, changed: dict[str, Any] | None = None, count: int = 1) -> None:
        self.scenario, self.model, self.count = scenario, scenario.model, count
        given = {name: np.float64(x) for name, x in (scenario.parameters | scenario.initial).items()}
        self.changed = {name: x for name, x in (changed or {}).items() if name in given}
        self.inputs = dict.fromkeys(self.model.compartments, np.float64(1))  # an open size that cancels
        self.inputs |= {sp.Symbol(name): x for name, x in (given | self.changed).items()}
        self._states: dict[str, Floats] = {}
        self._runs: dict[str, Any] = {}

    def at(self, home: str) -> Floats:
        """The values of formulas in which a bare compartment is at this state."""
        if home not in self._states:
            time = float(self.scenario.until or 0) if home == "final" else 0.0
            floats = self._states[home] = Floats(self.inputs | {T: time} | self._state(home))
            floats.meaning = lambda symbol: self._meaning(symbol, floats)  # type: ignore[method-assign]
        return self._states[home]

    def spectrum(self, matrix: sp.Matrix, home: str) -> np.ndarray:
        return _eigenvalues(self.at(home).matrices(matrix, self.count))

    def _state(self, home: str) -> dict[sp.Symbol, Any]:
        if home == "disease_free":
            return {x: self.at("")[formula] for x, formula in disease_free(self.model).items()}
        if home == "final":
            return {x: self._run(str(x), peaks=False) for x in self.model.compartments}
        return self._endemic() if home == "endemic" else {}

    def _meaning(self, symbol: sp.Symbol, floats: Floats) -> Any:
        if symbol in self.model.definitions:
            return floats[self.model.written_out[symbol]]
        if symbol in (R0, DERIVED_R0):
            return self._r0()
        match symbol.name.split("."):
            case ["disease_free" | "endemic" | "final" | "initial" as state, name]:
                return self.at(state)[sp.Symbol(name)]
            case ["peak", name] if sp.Symbol(name) in self.model.equations:
                return self._run(symbol.name, peaks=True)
            case ["elasticity", name]:
                own, step = self.inputs[sp.Symbol(name)], 1e-5
                moved = (self.changed | {name: own * math.exp(h)} for h in (step, -step))
                up, down = (Batch(self.scenario, values, self.count)._r0() for values in moved)
                return np.log(up / down) / (2 * step)
            case ["rate", name]:
                return floats[self.model.rate_of(sp.Symbol(name))]
            case ["partial", name, by]:
                return floats[self.model.rates[sp.Symbol(name)].diff(sp.Symbol(by))]
            case ["critical", name]:
                return floats[critical(self.model, name)]
            case [_, _, *_]:
                raise NotCheckable(f"{symbol} cannot be worked out for many values at once")
        return np.float64("nan")

    def _r0(self) -> Any:
        try:
            return self.at("")[r0(self.model)]
        except Undecided:
            generation = next_generation(self.model)
            F, V = (self.at("").matrices(matrix, self.count) for matrix in (generation.F, generation.V))
            return abs(_eigenvalues(F @ np.linalg.pinv(np.nan_to_num(V)))).max(axis=1)

    def _run(self, key: str, peaks: bool) -> Any:
        if key not in self._runs:
            scenario = self.scenario  # a Runge-Kutta run is close enough to the quicker adaptive one
            scenario = scenario if scenario.method == "euler" else scenario.replace(method="adaptive")
            self._runs = sweep(scenario, self.changed, peaks=peaks)
        return self._runs[key]

    def _endemic(self) -> dict[sp.Symbol, Any]:
        """For each set of inputs, an equilibrium with no negative part, or else NaN."""
        start = Floats(self.inputs | {name: self.at("")[x] for name, x in totals(self.model).items()})
        try:
            branches = [{x: start[formula] for x, formula in b.items()} for b in endemic(self.model)]
        except Undecided:
            branches = [self._newton(state, start) for state in endemic(self.scenario)]
        if not branches:
            raise Absent("there is no endemic equilibrium")
        valid = [reduce(np.minimum, branch.values()) >= 0 for branch in branches]
        return {x: np.select(valid, [branch[x] for branch in branches], np.nan) for x in branches[0]}

    def _newton(self, state: dict[sp.Symbol, Any], start: Floats) -> dict[sp.Symbol, Any]:
        """Follow the scenario's own equilibrium, in logarithms so that it stays positive."""
        conserved = [total / name - 1 for name, total in totals(self.model).items()]
        gaps = sp.Matrix([*(self.model.rates[x] / x for x in state), *conserved])
        slopes = gaps.jacobian([*state]) * sp.diag(*state)
        constants = {symbol: start[symbol] for symbol in gaps.free_symbols}
        y = np.tile([float(value) for value in state.values()], (self.count, 1))
        for _ in range(25):
            floats = Floats(constants | dict(zip(state, y.T, strict=True)))
            J, f = (np.nan_to_num(floats.matrices(matrix, self.count)) for matrix in (slopes, gaps))
            Q, R = np.linalg.qr(J)
            step = np.linalg.solve(R + 1e-100 * np.eye(len(state)), Q.mT @ f)[..., 0]
            y = y * np.exp(-step / np.maximum(1, abs(step).max(axis=1, keepdims=True)))
        y[~(abs(step).max(axis=1) < 1e-8)] = np.nan
        return dict(zip(state, y.T, strict=True))


def _eigenvalues(matrices: np.ndarray) -> np.ndarray:
    finite = np.isfinite(matrices).all(axis=(1, 2))
    found = np.full(matrices.shape[:2], np.nan, dtype=complex)
    found[finite] = np.linalg.eigvals(matrices[finite])
    return found
