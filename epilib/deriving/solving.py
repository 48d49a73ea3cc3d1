"""Solutions of f(x) = 0 that are not negative: all of them by elimination, or some by Newton's method."""

from collections.abc import Callable, Iterable, Sequence

import numpy as np
import sympy as sp
from sympy.polys.rings import PolyElement

from epilib.core.model import State
from epilib.core.precise import NoValue, Precise, calculate, close, mp
from epilib.deriving.algebra import factored, fractions, sign
from epilib.errors import Undecided

Steps = list[tuple[sp.Symbol, sp.Expr]]  # each unknown in terms of earlier ones, or of any left free

_STARTS, _ROUNDS = 60, 70


def eliminate(equations: Sequence[sp.Expr], unknowns: Sequence[sp.Symbol]) -> list[Steps]:
    """Solve by factoring, and by substituting whichever unknown an equation is linear in.

    Every solution without a negative part is among those returned, with perhaps some false ones at
    which a denominator is 0. The later an unknown is listed, the sooner it is eliminated.
    """
    if not equations:
        return [[]]
    polynomials = [fraction.numer for fraction in fractions(equations, unknowns)]
    ring = polynomials[0].ring
    if any(atom.has(*unknowns) and not atom.is_Symbol for atom in ring.symbols):
        raise Undecided("the equations are not ratios of polynomials, so no closed form was sought")
    return _eliminate(polynomials, [ring.symbols.index(x) for x in reversed(unknowns)])


def _eliminate(equations: list[PolyElement], unknowns: list[int]) -> list[Steps]:
    equations = sorted(filter(None, equations), key=len)
    degrees = [equation.degrees() for equation in equations]
    present = [[k for k in unknowns if degree[k]] for degree in degrees]
    if not all(present):
        return []  # a constant that is not 0
    if not equations:
        return [[]]
    linear = [(n, k) for n, degree in enumerate(degrees) for k in present[n] if degree[k] == 1]
    for n, k in linear:
        if not any(equations[n].coeff_wrt(k, 1).degree(j) for j in present[n]):
            return _substitute(equations, n, k, unknowns)
    for n, equation in enumerate(equations):
        factors = [f for f, _ in equation.factor_list()[1] if any(f.degree(k) for k in present[n])]
        factors = [f for f in factors if len(f) == 1 or not sign(f)]  # a sum of positive terms is not 0
        others = equations[:n] + equations[n + 1 :]
        if len(factors) != 1 or factors[0] not in (equation, -equation):
            return [steps for factor in factors for steps in _eliminate([factor, *others], unknowns)]
    if linear:
        n, k = min(linear, key=lambda pair: len(equations[pair[0]].coeff_wrt(pair[1], 1)))
        parts = [equations[n].coeff_wrt(k, power) for power in (0, 1)]
        vanishing = _eliminate([*parts, *equations[:n], *equations[n + 1 :]], unknowns)
        return _substitute(equations, n, k, unknowns) + vanishing
    if len(equations) == 1 and len(present[0]) == 1:
        symbol = equations[0].ring.symbols[present[0][0]]
        return [[(symbol, root)] for root in _roots(equations[0], present[0][0])]
    raise Undecided("no closed form was found")


def _substitute(equations: list[PolyElement], n: int, k: int, unknowns: list[int]) -> list[Steps]:
    """Solve equation n for unknown k, and go on with the others."""
    top, bottom = (-equations[n].coeff_wrt(k, 0)).cancel(equations[n].coeff_wrt(k, 1))
    rest = []
    for equation in equations[:n] + equations[n + 1 :]:
        degree, total = equation.degree(k), equation.ring.zero
        for power in range(degree, -1, -1):
            total = total * top + equation.coeff_wrt(k, power) * bottom ** (degree - power)
        rest.append(total.primitive()[1] if total else total)
    step = (top.ring.symbols[k], top.as_expr() / bottom.as_expr())
    return [[*steps, step] for steps in _eliminate(rest, unknowns)]


def _roots(polynomial: PolyElement, k: int) -> list[sp.Expr]:
    coefficients = [polynomial.coeff_wrt(k, power).as_expr() for power in range(polynomial.degree(k), -1, -1)]
    if all(coefficient.is_Rational for coefficient in coefficients):
        return [root.evalf(mp.dps) for root in sp.Poly(coefficients, sp.Dummy()).real_roots(radicals=False)]
    if len(coefficients) > 3:
        raise Undecided(
            f"it is a root of a polynomial of degree {len(coefficients) - 1}, with no useful closed form"
        )
    a, b, c = coefficients
    return [(-b + direction * sp.sqrt(b**2 - 4 * a * c)) / (2 * a) for direction in (1, -1)]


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
