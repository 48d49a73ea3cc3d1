import pytest
import sympy as sp

from epicheck.proving.algebra.reals import example, holds, impossible
from epicheck.proving.algebra.solver import solve
from epilib.errors import Undecided

a, b, x = sp.symbols("a b x")


def show(goal, assumptions=(), **kinds):
    return impossible([*assumptions, goal.negated], **kinds)


@pytest.mark.parametrize(
    ("true", "false", "assumptions"),
    [
        (a + b >= 2 * sp.sqrt(a * b), a + b > 2 * sp.sqrt(a * b), []),
        (1 / (a - b) < 0, 1 / (a - b) > 0, [a < b]),
        (sp.Max(a, b) >= (a + b) / 2, sp.Min(a, b) >= (a + b) / 2, []),
        (sp.Abs(a - b) < a + b, sp.Abs(a - b) < a, []),
        (a < 1, a < sp.Rational(999, 1000), [sp.Max(sp.sqrt(a), b) < 1]),
        (a - 1 - sp.log(a) >= 0, a - 1 - sp.log(a) > 0, []),
        (sp.Ne(a, 1), sp.Ne(a, 2), [sp.Not(sp.Or(a < 2, a > 3))]),
        (a > sp.Rational(7, 5), a > sp.Rational(3, 2), [sp.Eq(a**2, 2)]),
    ],
)
def test_a_truth_is_shown_and_its_near_miss_has_a_counterexample(true, false, assumptions):
    assert show(true, assumptions)
    assert not show(false, assumptions)
    point = example([*assumptions, false.negated])
    assert not holds(false, point) and all(holds(each, point) for each in assumptions)


def test_a_symbol_that_may_be_zero_or_negative_is_not_taken_as_positive():
    assert show(a * x > 0) and show(a * x >= 0, nonnegative=[x]) and show(a + x > 0, nonnegative=[x])
    assert not show(a * x > 0, nonnegative=[x])
    assert not show(a + x >= 0, signed=[x])
    assert example([a * x <= 0], nonnegative=[x])[x] == 0


def test_a_function_that_is_only_bounded_gives_no_false_example():
    with pytest.raises(Undecided):
        example([sp.exp(a) < 1 + a + a**2 / 4])


def test_examples_are_short():
    assert 1000 % example([a > sp.Rational(314159, 100000), a < sp.Rational(316, 100)])[a].q == 0


def test_the_solver_stops_whatever_its_effort_and_then_answers_again():
    names = [f"x{k}" for k in range(9)]
    declared = "".join(f"(declare-const {name} Real)(assert (> {name} 0))" for name in names)
    powers = " ".join(f"(* {' '.join([name] * 9)})" for name in names)
    means = f"{declared}(assert (< (+ {powers}) (* 9 {' '.join(names)})))"
    assert solve(means, 10**9, 0.1) is None
    assert solve("(declare-const x Real)(assert (= (* 2 x) 1))", 10**5, 5) == ("sat", {"x": "1/2"})
