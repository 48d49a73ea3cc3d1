import random

import pytest
import sympy as sp

from epicheck.proving.algebra.assumptions import Assumptions
from epicheck.proving.algebra.positivity import by_means
from epicheck.proving.algebra.reals import holds
from epicheck.proving.algebra.signs import compare, evident_sign, fraction, lowest_terms, numerator
from epicheck.proving.algebra.substitutions import Substitution
from epicheck.proving.problem.restating import restated

a, b, c, z = symbols = sp.symbols("a b c z")
POSITIVE = Assumptions(frozenset(symbols))


def random_formula(generator, depth):
    if not depth:
        return generator.choice([a, b, c, sp.Rational(3, 2)])
    x, y = (random_formula(generator, depth - 1) for _ in range(2))
    return generator.choice([x + y, x + y, x - y, x * y, x / y if y != 0 else x])


def random_point(generator):
    return {x: sp.Rational(generator.randint(1, 400), 97) for x in symbols}


def test_a_formula_in_factors_keeps_its_value_and_its_sign():
    generator = random.Random(0)
    for _ in range(150):
        formula, point = random_formula(generator, 3), random_point(generator)
        if (value := formula.xreplace(point)).is_Rational:
            assert lowest_terms(formula).xreplace(point) == value
            assert sp.sign(numerator(formula, signed=True).as_expr().xreplace(point)) == sp.sign(value)
            assert evident_sign(formula) in (0, sp.sign(value))


def test_a_new_symbol_is_not_mistaken_for_one_of_the_same_name():
    share = Assumptions(frozenset([a])).given((compare(1 - a, ">"),))
    assert (share.sign(1 - a), share.sign(1 - a - z * a / 2), share.sign(1 - a - (1 - a) * z)) == (1, 0, 0)


def test_common_factors_cancel():
    assert lowest_terms((a**2 - b**2) / (a * c + b * c + a + b)) == (a - b) / (c + 1)
    assert not fraction(1 / (a + b) + 1 / (a - b) - 2 * a / (a**2 - b**2))


@pytest.mark.parametrize("operator", [">", ">=", "==", "!=", "<"])
@pytest.mark.parametrize(
    "formula",
    [
        a - 2 + sp.sqrt(b),
        a - 2 + (c - 2) * sp.sqrt(b),
        (a - 1) / (sp.sqrt(b) - 2),
        sp.sqrt(a) + sp.sqrt(b) - c,
        c - sp.cbrt(2 * a * b),
        sp.Max(a, b) - c,
        sp.Min(a, b) * (c - 2) - 1,
        sp.Abs(a - b) - c,
    ],
)
def test_a_restated_comparison_is_true_at_the_same_points(formula, operator):
    simple = restated(compare(formula, operator), POSITIVE)
    assert all(power.exp.is_Integer for power in simple.atoms(sp.Pow)) and not simple.has(sp.Max, sp.Min)
    for values in sp.utilities.iterables.cartes([1, 2, 4], [1, 9], [1, 2, 3]):
        point = dict(zip(symbols, map(sp.S, values), strict=False))
        assert holds(simple, point) == holds(compare(formula, operator), point)


@pytest.mark.parametrize(
    ("assumed", "true", "false"),
    [
        (a * b > c, a * b + z > c, a * b > c + z),
        (a + b < 1, a < 1, 2 * a < 1),
        (a >= b, a + c > b, a > b),
        (sp.Eq(a + c, b), b > a, a > c),
        (sp.Eq(a**2 + a, b**2 + b * c + c), a**2 + a > c, a > b),
        (a**2 + b**2 > c**2, a**2 + b**2 + z > c**2, a**2 + b**2 > c**2 + z),
        (sp.Ne(a, b), (a - b) ** 2 > 0, a > b),
        (sp.true, (a - b) ** 2 >= 0, (a - b) ** 2 > 0),
    ],
)
def test_signs_alone_prove_a_truth_and_not_its_near_miss(assumed, true, false):
    cases = POSITIVE.where(assumed)
    assert all(case.prove(true, effort=0) for case in cases)
    assert not all(case.prove(false, effort=0) for case in cases)
    assert all(holds(assumed, case.example()) for case in cases)


@pytest.mark.parametrize(
    ("goal", "true"),
    [
        (a**2 + b**2 + c > 2 * a * b, True),
        (a**2 + b**2 >= 2 * a * b, True),
        (a**2 + b**2 > 2 * a * b, False),
        (a**2 + b**2 + c >= 3 * a * b, False),
        (a**2 + b**2 + c**2 >= 2 * a * b + 2 * a * c, False),
    ],
)
def test_a_positive_term_outweighs_no_more_than_its_share(goal, true):
    assert bool(by_means(goal, Substitution())) == true
