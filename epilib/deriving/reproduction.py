"""R0, the spectral radius of F V^-1 at the disease-free state."""

from contextlib import suppress
from itertools import combinations

import sympy as sp

from epilib import limits
from epilib.core.cache import cached
from epilib.core.model import Model, Scenario, in_own_symbols
from epilib.core.precise import NoValue, Point, Precise, close, evaluate, mp
from epilib.deriving.algebra import blocks, factored
from epilib.deriving.generation import NoNewInfections, among_entered, next_generation, split, violation
from epilib.deriving.sampling import generic, points
from epilib.deriving.special import autonomous
from epilib.deriving.spectra import derivatives, spectrum
from epilib.deriving.uninfected import disease_free
from epilib.errors import NotCheckable, Undecided


@in_own_symbols
def r0(subject: Model | Scenario) -> sp.Expr:
    """The basic reproduction number, R0 = the largest eigenvalue in modulus of F V^-1.

    It is the number of new cases that one case causes where nobody else is infected
    (Diekmann, Heesterbeek and Metz, 1990). See `next_generation` for F and V.

    Args:
        subject: A model with `infected` compartments, or a scenario of one.

    Returns:
        For a model a formula, with a term for each route of infection. For a scenario a float.
    """
    if isinstance(subject, Model):
        return _r0_formula(subject)
    try:
        return _r0_value(autonomous(subject))
    except NoNewInfections:
        split(subject.model)  # raises, unless it is the scenario's values that switch them off
        return Precise(mp.zero)


@cached
def _r0_formula(model: Model) -> sp.Expr:
    def derive() -> sp.Expr:
        generation = next_generation(model)
        symbols = set(model.parameters) | generation.F.free_symbols | generation.V.free_symbols
        problems = (violation(generation, point) for point in points(model, symbols, 40))
        if (problem := next(problems)) and all(problems):
            raise NotCheckable(problem)
        K = among_entered(generation)
        radii = [_radius(K.extract(block, block), generic(symbols)) for block in blocks(K)]
        radii = [radius for radius in radii if radius != 0] or [sp.S.Zero]
        radii = [_without_idle_sizes(radius, model) for radius in radii]
        return sp.Max(*radii, evaluate=False) if len(radii) > 1 else radii[0]

    return limits.within(limits.CLOSED_FORM_SECONDS * 2, "deriving R0 in closed form", derive)


def _without_idle_sizes(formula: sp.Expr, model: Model) -> sp.Expr:
    """A size that the disease-free state leaves open may cancel, as S does in S/(S + v S/w)."""
    point = generic(formula.free_symbols)
    for x in formula.free_symbols.intersection(model.compartments):
        with suppress(NoValue):
            if close(evaluate(formula, point), evaluate(formula.xreplace({x: sp.S.One}), point)):
                formula = _tidy(formula.xreplace({x: sp.S.One}))
    return formula


def _radius(K: sp.Matrix, point: Point) -> sp.Expr:
    """The spectral radius of an irreducible matrix, where it has a closed form."""
    pairs = list(combinations(range(K.rows), 2))
    minors = (K[i, k] * K[j, m] - K[i, m] * K[j, k] for i, j in pairs for k, m in pairs)
    if not any(evaluate(minor, point) for minor in minors):  # rank one
        return _tidy(K.trace())
    if all(sum(entry != 0 for entry in row) == 1 for row in K.tolist()):  # one cycle, as of host and vector
        return sp.Pow(_tidy(sp.Mul(*filter(None, K))), sp.Rational(1, K.rows))
    for hub in range(K.rows):  # every route passes through one type
        others = [i for i in range(K.rows) if i != hub]
        if K.rows == 2 or not any(K.extract(others, others)):
            loops = sp.Add(*(_tidy(K[hub, i] * K[i, hub]) for i in others))
            own, rest = _tidy(K[hub, hub]), _tidy(K[others[0], others[0]])
            return (
                (own + rest + sp.sqrt((own - rest) ** 2 + 4 * loops)) / 2
                if own + rest != 0
                else sp.sqrt(loops)
            )
    raise Undecided("R0 has no useful closed form: name a scenario for its value")


def _tidy(formula: sp.Expr) -> sp.Expr:
    """Each route in lowest terms where it holds a fraction within a fraction, as S/N leaves behind."""
    routes = []
    for route in sp.Add.make_args(formula):
        sums = (power.base for power in sp.Mul.make_args(route) if power.is_Pow and power.base.is_Add)
        nested = any(sp.denom(term) != 1 for total in sums for term in total.args)
        routes.append(factored(route) if nested and sp.count_ops(route) < 200 else route)
    return sp.Add(*routes)


@cached
def _general(model: Model) -> sp.Matrix | None:
    try:
        return limits.within(
            limits.CLOSED_FORM_SECONDS / 3, "inverting V", lambda: among_entered(split(model))
        )
    except Undecided:
        return None


@cached
def _r0_value(scenario: Scenario) -> Precise:
    generation, state = split(scenario.model), disease_free(scenario)
    point = scenario.values | {x: value for x, value in state.items() if isinstance(value, float)}
    still_open = {x: value for x, value in state.items() if not isinstance(value, float)}
    unknown = sp.Tuple(generation.F, generation.V).xreplace(still_open).free_symbols - point.keys()
    free = sp.Tuple(*still_open.values()).free_symbols | unknown

    def with_sizes(sizes: Point) -> Precise:
        known = {**sizes, **point}
        rest = {x: evaluate(value, known) for x, value in still_open.items()}
        return _radius_at(scenario.model, known | rest)

    ones = dict.fromkeys(free, 1)
    value = with_sizes(ones)
    if needed := sorted(str(x) for x in unknown if not close(value, with_sizes(ones | {x: 2}))):
        are_sizes = {*needed} <= {*map(str, scenario.model.compartments)}
        remedy = "give `initial`" if are_sizes else "add to its `parameters`"
        raise NotCheckable(f"R0 depends on {', '.join(needed)}, which the scenario does not fix: {remedy}")
    return value


def _radius_at(model: Model, point: Point) -> Precise:
    generation = split(model)
    if problem := violation(generation, point):
        raise NotCheckable(problem)
    if (small := _general(model)) is not None:
        K = derivatives(small, point)
    else:
        K = derivatives(generation.F, point) * derivatives(generation.V, point) ** -1
    return Precise(max(map(abs, spectrum(K))))
