"""Solutions of f(x) = 0 that are not negative: all of them by elimination, or some by Newton's method."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations

import numpy as np
import sympy as sp
from sympy.polys.rings import PolyElement

from epilib import limits
from epilib.core.model import State
from epilib.core.precise import NoValue, Precise, calculate, close, evaluate, mp
from epilib.deriving.algebra import atoms_of, factored, fractions, sign
from epilib.deriving.roots import polynomial_roots, scanned_roots
from epilib.deriving.sampling import generic
from epilib.deriving.terms import at_zero
from epilib.errors import Undecided

Steps = list[tuple[sp.Symbol, sp.Expr]]  # each unknown in terms of earlier ones, or of any left free

_STARTS, _ROUNDS = 60, 70
_NEARLY = 1e-12


def eliminate(equations: Sequence[sp.Expr], unknowns: Sequence[sp.Symbol], exact: bool = True) -> list[Steps]:
    """Solve by factoring, and by substituting whichever unknown an equation is linear in.

    Every solution without a negative part is among those returned, with perhaps some false ones at
    which a denominator is 0. The later an unknown is listed, the sooner it is eliminated.
    Equations that hold a rounded root are not `exact`, so a contradiction among them is passed over.
    """
    if not equations:
        return [[]]
    polynomials = [fraction.numer for fraction in fractions(equations, unknowns)]
    ring = polynomials[0].ring
    has_parameters = sp.Tuple(*equations).free_symbols.difference(unknowns)
    if has_parameters and any(atom.has(*unknowns) and not atom.is_Symbol for atom in ring.symbols):
        raise Undecided("the equations are not ratios of polynomials, so no closed form was sought")
    return _Elimination(unknowns, exact).solve(polynomials)


@dataclass(frozen=True)
class _Elimination:
    unknowns: Sequence[sp.Symbol]
    exact: bool

    def solve(self, equations: list[PolyElement]) -> list[Steps]:
        equations = sorted(filter(None, equations), key=len)
        if self.exact and not all(map(self.held_by, equations)):
            return []  # a constant that is not 0
        if not (equations := list(filter(self.held_by, equations))):
            return [[]]
        linear = self.linear(equations)
        for n, k in linear:
            if not self.held_by(equations[n].coeff_wrt(k, 1)):
                return self.substitute(equations, n, k)
        for n, equation in enumerate(equations):
            cases = self.cases(equation)
            if cases not in ([[equation]], [[-equation]]):
                return [s for case in cases for s in self.solve([*case, *equations[:n], *equations[n + 1 :]])]
        for n, equation in enumerate(equations):
            if len(self.held_by(equation)) == 1 and (self.is_numeric(equation) or len(equations) == 1):
                return self.from_roots(equation, [*equations[:n], *equations[n + 1 :]])
        if not linear:
            return self.solve([self.resultant(equations), *equations])
        n, k = min(linear, key=lambda pair: len(equations[pair[0]].coeff_wrt(pair[1], 1)))
        parts = [equations[n].coeff_wrt(k, power) for power in (0, 1)]
        return self.substitute(equations, n, k) + self.solve([*parts, *equations[:n], *equations[n + 1 :]])

    def held_by(self, polynomial: PolyElement) -> set[sp.Symbol]:
        """The unknowns in it, within functions too."""
        return {x for atom in atoms_of(polynomial) for x in atom.free_symbols if x in self.unknowns}

    def is_numeric(self, polynomial: PolyElement) -> bool:
        return sp.Tuple(*atoms_of(polynomial)).free_symbols <= set(self.unknowns)

    def linear(self, equations: list[PolyElement]) -> list[tuple[int, int]]:
        """Each equation with the place of each unknown that is linear in it, and is within no function."""
        functions = sp.Tuple(*(atom for each in equations for atom in atoms_of(each) if not atom.is_Symbol))
        places = [equations[0].ring.symbols.index(x) for x in reversed(self.unknowns) if not functions.has(x)]
        degrees = [equation.degrees() for equation in equations]
        return [(n, k) for n, degree in enumerate(degrees) for k in places if degree[k] == 1]

    def cases(self, equation: PolyElement) -> list[list[PolyElement]]:
        """The ways for it to be 0: a factor is or, in a sum of positive terms, every term."""

        def parts(factor: PolyElement) -> list[PolyElement]:
            doubtful = (a for a in atoms_of(factor) if not a.is_Symbol and not isinstance(a, sp.exp))
            is_positive = sign(factor) and not sp.Tuple(*doubtful).has(*self.unknowns)
            return [factor.ring({powers: 1}) for powers in factor] if is_positive else [factor]

        return [parts(factor) for factor, _ in equation.factor_list()[1] if self.held_by(factor)]

    def resultant(self, equations: list[PolyElement]) -> PolyElement:
        """An equation in one unknown that follows from two polynomials in the same two."""
        for first, second in combinations(equations, 2):
            held = {*atoms_of(first), *atoms_of(second)}
            if len(held) == 2 and held <= set(self.unknowns):
                pair = (sp.Poly(each.as_expr(), *sorted(held, key=str)) for each in (first, second))
                if found := sp.resultant(*pair):
                    return first.ring(found.as_expr())
        raise Undecided("no closed form was found")

    def substitute(self, equations: list[PolyElement], n: int, k: int) -> list[Steps]:
        """Solve equation n for the unknown in place k, and go on with the others."""
        top, bottom = (-equations[n].coeff_wrt(k, 0)).cancel(equations[n].coeff_wrt(k, 1))
        rest = []
        for equation in equations[:n] + equations[n + 1 :]:
            degree, total = equation.degree(k), equation.ring.zero
            for power in range(degree, -1, -1):
                total = total * top + equation.coeff_wrt(k, power) * bottom ** (degree - power)
            rest.append(total.primitive()[1] if total else total)
        step = (top.ring.symbols[k], top.as_expr() / bottom.as_expr())
        return [[*steps, step] for steps in self.solve(rest)]

    def from_roots(self, equation: PolyElement, others: list[PolyElement]) -> list[Steps]:
        """Solve an equation in one unknown, and go on with the others from each root."""
        (x,), formula = self.held_by(equation), equation.as_expr()
        if formula.is_polynomial(x) and (formula.free_symbols != {x} or atoms_of(equation) == [x]):
            k = equation.ring.symbols.index(x)
            powers = range(equation.degree(k), -1, -1)
            roots = polynomial_roots([equation.coeff_wrt(k, power).as_expr() for power in powers])
        else:
            roots = [sp.S.Zero] * (at_zero(formula, [x]) == 0) + scanned_roots(formula, x)
        found = []
        for root in (root for root in roots if not others or root >= 0):
            rest = [other.as_expr().xreplace({x: sp.Rational(root)}) for other in others]
            if not sp.Tuple(*rest).has(sp.nan, sp.zoo):
                solved = eliminate(rest, self.unknowns, self.exact and root == 0)
                found += [[(x, root), *steps] for steps in solved]
        return found


def closed_forms(
    equations: list[sp.Expr], unknowns: list[sp.Symbol], not_all_zero: Sequence[sp.Symbol] = ()
) -> list[State]:
    states = []
    for steps in eliminate(equations, unknowns):
        try:
            state = chain(steps, unknowns)
        except Undecided:
            continue  # it divides by zero
        wanted = not not_all_zero or any(state.get(x, 0) != 0 for x in not_all_zero)
        if (
            wanted
            and state not in states
            and not any(e.xreplace(state).has(sp.nan, sp.zoo) for e in equations)
        ):
            states.append(state)
    return states


def chain(steps: Steps, unknowns: Iterable[sp.Symbol]) -> State:
    """Substitute the steps of an elimination into each other."""
    state = {x: x for x in unknowns}
    for x, formula in steps:
        value = formula.xreplace(state)
        if value.has(sp.nan, sp.zoo):
            raise Undecided("a formula divides by zero")
        rooted = any(not power.exp.is_Integer for power in value.atoms(sp.Pow))
        state[x] = value if rooted or value.is_number else factored(value)
    return state


def solutions_in_numbers(equations: Sequence[sp.Expr], unknowns: Sequence[sp.Symbol]) -> list[State]:
    """Every solution without a negative part, to 60 digits. An unknown that is free is left out of one."""
    states: list[State] = []
    task, solve = "elimination", partial(eliminate, equations, unknowns)
    for steps in limits.within(limits.CLOSED_FORM_SECONDS, task, solve):
        values = dict(generic(set(unknowns) - dict(steps).keys()))
        try:
            for x, formula in steps:
                values[x] = evaluate(formula, values)
            errors = [_imbalance(equation, values) for equation in equations]
        except NoValue:
            continue  # it divides by zero
        state = {x: values[x] for x in unknowns if x in dict(steps)}
        if min(state.values(), default=0) < 0 or max(errors, default=0) > _NEARLY:
            continue
        if any(errors):
            raise Undecided("a solution has lost too many digits to be told from none")
        if all(old.keys() != state.keys() or _is_new(state.values(), [old], 1e-30) for old in states):
            states.append(state)
    return states


def _imbalance(equation: sp.Expr, point: State) -> float:
    """What is left of it, as a share of its terms."""
    left = abs(evaluate(equation, point))
    return left and left / sum(abs(evaluate(term, point)) for term in sp.Add.make_args(equation))


def search(equations: Sequence[sp.Expr], unknowns: Sequence[sp.Symbol], size: float) -> list[State]:
    """Positive solutions found from many starting points around `size`, and refined to 60 digits."""
    # Dividing by the sizes of the terms makes each equation weigh alike, and x = 0 no easy way out.
    addends = [sp.Add.make_args(sp.expand_mul(equation, deep=False)) for equation in equations]
    parts = sp.lambdify([unknowns], [list(row) for row in addends], "numpy", dummify=True, cse=False)

    def imbalance(logarithms: np.ndarray) -> np.ndarray:
        values = np.exp(np.clip(logarithms, -200, 200)).T
        shares = [sum(row) / sum(map(abs, row)) + 0 * values[0] for row in parts(values)]
        return np.nan_to_num(np.array(shares).T, nan=1.0)

    starts = np.log(size) + np.random.default_rng(0).uniform(-9, 2, (_STARTS, len(unknowns)))
    with np.errstate(all="ignore"):
        ends = _least_squares(imbalance, starts)
        ends = ends[(imbalance(ends) ** 2).sum(1) < 1e-14]
    found: list[State] = []
    for end in np.exp(np.clip(ends, -200, 200)):
        if _is_new(end, found, 1e-5) and (state := _refine(equations, unknowns, end)):
            found += [state] if _is_new(state.values(), found, 1e-30) else []
    return found


def _is_new(values: Iterable[float], states: list[State], tolerance: float) -> bool:
    pairs = (zip(values, state.values(), strict=True) for state in states)
    return not any(all(close(new, old, tolerance) for new, old in each) for each in pairs)


def _least_squares(residuals: Callable[[np.ndarray], np.ndarray], x: np.ndarray) -> np.ndarray:
    """The method of Levenberg and Marquardt, from every row of x at once."""
    identity, damping, h = np.eye(x.shape[1]), np.full((len(x), 1, 1), 0.01), 1e-7
    for _ in range(_ROUNDS):
        f = residuals(x)
        slopes = (residuals(x[:, None] + h * identity) - f[:, None]) / h
        step = np.linalg.solve(slopes @ slopes.mT + damping * identity, -slopes @ f[..., None])[..., 0]
        better = (residuals(x + step) ** 2).sum(1) < (f**2).sum(1)
        x = np.where(better[:, None], x + step, x)
        damping = np.clip(damping * np.where(better, 1 / 4, 4)[:, None, None], 1e-12, 1e6)
    return x


def _refine(equations: Sequence[sp.Expr], unknowns: Sequence[sp.Symbol], start: np.ndarray) -> State | None:
    """Newton's method, with least squares where a conserved total makes one equation too many."""
    system = sp.Tuple(*equations)
    jacobian = sp.Matrix(equations).jacobian(unknowns).tolist()
    point = {x: mp.mpf(value) for x, value in zip(unknowns, start, strict=True)}
    try:
        for _ in range(8):
            slopes = mp.matrix([[calculate(entry, point) for entry in row] for row in jacobian])
            change = mp.lu_solve(slopes, mp.matrix([calculate(equation, point) for equation in system]))
            point = {x: point[x] - change[k] for k, x in enumerate(unknowns)}
            if all(abs(change[k]) < 1e-40 * mp.re(point[x]) for k, x in enumerate(unknowns)):
                return {x: Precise(mp.re(value)) for x, value in point.items()}
    except (ZeroDivisionError, ValueError, NoValue):
        pass
    return None
