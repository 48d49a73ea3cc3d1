import numpy as np
import pytest
from scenarios import SIR, scenario

from epilib.errors import InputError
from epilib.running.codegen import program
from epilib.running.methods import TABLEAUX, Tableau, grid, runge_kutta
from epilib.running.simulation import gap, simulate

HEUN = Tableau(a=[[], [1]], b=[0.5, 0.5])
METHODS = [(TABLEAUX["euler"], 1), (HEUN, 2), (TABLEAUX["rk4"], 4), (TABLEAUX["rk5"], 5)]


@pytest.mark.parametrize(("tableau", "order"), METHODS)
def test_the_error_falls_at_the_order_of_the_method(tableau, order):
    base = scenario({"I": "(1 + cos(t))*I*(1 - I)"}, [0.1], 4)
    errors = []
    for step in 0.05, 0.025:
        run = simulate(base.replace(method="euler", step=step), tableau=tableau)
        errors.append(abs(run["I"] - 1 / (1 + 9 * np.exp(-run.t - np.sin(run.t)))).max())
    assert np.log2(errors[0] / errors[1]) == pytest.approx(order, abs=0.15)


@pytest.mark.parametrize("tableau", [tableau for tableau, _ in METHODS])
def test_the_generated_loop_agrees_with_the_plain_one(tableau):
    def f(t, y):
        force = 0.5 * (1 + np.sin(t) / 2) * y[1] / (y[0] + y[1])
        return [-force * y[0], force * y[0] - 0.1 * y[1]]

    equations, definitions = {"S": "-f*S", "I": "f*S - g*I"}, {"f": "b*(1 + sin(t)/2)*I/N", "N": "S + I"}
    base = scenario(equations, [99, 1], 20, definitions=definitions, b=0.5, g=0.1)
    run = simulate(base.replace(method="euler", step=0.3), tableau=tableau)
    assert run.y == pytest.approx(runge_kutta(f, [99, 1], grid(20, 0.3), tableau), rel=1e-12)


@pytest.mark.parametrize(
    ("until", "step", "times"),
    [
        (1, 0.4, [0, 0.4, 0.8, 1]),
        (0.9, 0.3, [0, 0.3, 0.6, 0.9]),
        (2.1, 0.7, [0, 0.7, 1.4, 2.1]),
        (1, 5, [0, 1]),
    ],
)
def test_steps_are_as_stated_but_for_a_shorter_last_one(until, step, times):
    run = simulate(scenario({"I": "-I/2"}, [1], until, method="euler", step=step))
    assert run.t.tolist() == times
    assert run.final["I"] == pytest.approx(np.prod(1 - np.diff(times) / 2), rel=1e-14)


def test_the_gap_is_the_largest_error_on_the_grid():
    k = np.arange(51)
    expected = abs(0.9**k - np.exp(-k / 10)).max()
    assert gap(scenario({"I": "-I"}, [1], 5, method="euler", step=0.1)) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(("a", "b"), [([[1]], [1]), ([[], [1]], [1]), ([[], [1]], [1, 1])])
def test_a_malformed_tableau_is_refused(a, b):
    with pytest.raises(InputError, match="tableau"):
        Tableau(a, b)


def test_a_tableau_needs_a_step():
    with pytest.raises(InputError, match="needs a step"):
        simulate(scenario(SIR, [0.9, 0.1, 0], 1, beta=1, gamma=1), tableau=HEUN)


def test_no_name_from_the_file_reaches_the_code():
    base = scenario({"keep": "-lambda*import"}, [1], 1, definitions={"import": "keep"}, **{"lambda": 2})
    code = program(base.model)
    assert not any(name in "".join(code.lines + code.results) for name in ("keep", "lambda", "import"))
    assert simulate(base.replace(method="rk5", step=0.01)).final["keep"] == pytest.approx(np.exp(-2))
