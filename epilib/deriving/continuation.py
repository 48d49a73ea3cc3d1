"""Endemic equilibria followed along a parameter by pseudo-arclength continuation, which goes round folds.

It works in logarithms, so that states stay positive and small compartments weigh as much as large ones.
"""

from collections.abc import Callable, Iterator

import numpy as np
import scipy
import sympy as sp
from numpy.typing import NDArray

from epilib.core.model import Scenario, State
from epilib.deriving.equilibria import occupations, rates_at_rest
from epilib.deriving.sampling import typical_size
from epilib.deriving.solving import search
from epilib.deriving.totals import conserved
from epilib.errors import NotCheckable

LONGEST, SHORTEST, MOST_STEPS = 0.05, 1e-6, 3000  # steps along a branch
EXTINCT = 1e-7  # a branch ends where a compartment falls to this share of its size at the start

Array = NDArray[np.float64]


class Equilibria:
    """The equilibria of a scenario as one parameter varies. A point is the `compartments`, and then it."""

    def __init__(self, scenario: Scenario, parameter: sp.Symbol) -> None:
        self.scenario, self.parameter = scenario, parameter
        values = {p: value for p, value in scenario.values.items() if p != parameter}
        self.rates = {x: rate.xreplace(values) for x, rate in rates_at_rest(scenario.model).items()}
        self.compartments = [*self.rates]
        self.groups = conserved(scenario.model, values)
        if self.groups and not scenario.initial:
            raise NotCheckable("the equilibria are fixed by the conserved total: give the scenario `initial`")

    def growth(self, points: Array) -> Array:
        """At each point, the largest real part of an eigenvalue within the conserved totals, to scale."""
        matrix = sp.Matrix([*self.rates.values()]).jacobian(self.compartments)
        jacobian = sp.lambdify([[*self.compartments, self.parameter]], matrix, dummify=True)
        totals = [[x in group for x in self.compartments] for group in [(), *self.groups]]
        within = scipy.linalg.null_space(np.array(totals, float))
        roots = np.linalg.eigvals([within.T @ jacobian(point) @ within for point in points])
        return roots.real.max(axis=1) / abs(roots).max(axis=1)

    def branches(self, seeds: list[float], span: tuple[float, float]) -> Iterator[Array]:
        """The endemic branches that are found at the values `seeds`, each followed within `span`."""
        for occupied in occupations(self.scenario.model):
            equations = self._equations(occupied)
            ratios = [equation / x for x, equation in zip(occupied, equations, strict=True)]
            function = sp.lambdify([[*occupied, self.parameter]], ratios, dummify=True)
            found = np.full((1, len(occupied) + 1), np.inf)
            for seed in seeds:
                at_seed = [equation.subs(self.parameter, seed) for equation in equations]
                for state in search(at_seed, occupied, typical_size(self.scenario)):
                    start = np.log([*(float(state[x]) for x in occupied), seed])
                    if abs(found - start).max(axis=1).min() > LONGEST:
                        back, on = (_follow(function, start, way, np.log(span)) for way in (-1, 1))
                        path = np.array([*reversed(back), start, *on])
                        found = np.vstack([found, path])
                        columns = dict(zip([*occupied, self.parameter], np.exp(path.T), strict=True))
                        names = [*self.compartments, self.parameter]
                        yield np.column_stack([columns.get(x, np.zeros(len(path))) for x in names])

    def _equations(self, occupied: list[sp.Symbol]) -> list[sp.Expr]:
        """One for each compartment. A conserved total takes the place of the first rate of its group."""
        equations: State = {x: self.rates[x] for x in occupied}
        for group in self.groups:
            total = sum(self.scenario.initial[str(x)] for x in group)
            equations[next(x for x in group if x in occupied)] = total - sp.Add(*group)
        empty = dict.fromkeys(self.rates.keys() - occupied, 0)
        return [equation.subs(empty) for equation in equations.values()]


@np.errstate(all="ignore")
def _follow(function: Callable[[Array], Array], start: Array, way: int, span: Array) -> list[Array]:
    """Step along the tangent, and return to the branch at right angles to it."""

    def residual(point: Array) -> Array:
        return np.array(function(np.exp(point)))

    def corrector(scaled: Array, guess: Array, tangent: Array) -> Array:
        """Its unknowns are 1 at the guess, since the solver takes differences in proportion to them."""
        return np.append(residual(guess + scaled - 1), tangent @ (scaled - 1))

    tangent = way * np.linalg.svd(scipy.optimize.approx_fprime(start, residual))[2][-1]
    path, step = [start], LONGEST
    while len(path) < MOST_STEPS and step > SHORTEST and (path[-1] - start)[:-1].min() > np.log(EXTINCT):
        guess = path[-1] + step * tangent
        fit = scipy.optimize.root(corrector, np.ones(len(start)), (guess, tangent))
        point = guess + fit.x - 1
        if not fit.success or not np.linalg.norm(point - guess) < step / 2:
            step /= 2
        elif span[0] <= point[-1] <= span[1]:
            tangent = (point - path[-1]) / np.linalg.norm(point - path[-1])
            path.append(point)
            step = min(2 * step, LONGEST)
        else:
            break
    return path[1:]
