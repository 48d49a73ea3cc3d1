import numpy as np
import pytest
import sympy as sp
from models import known, paper

import epilib

SEIRS = "S: L*(1-p) + w*R - (v + b*I)*S; E: b*S*I - (k+m)*E; I: k*E - (d+m+g)*I; R: v*S + g*I - (m+w)*R"
# Immunity that fades in three stages acts as a delay, and the endemic state can then oscillate.
DELAYED = "S: m - b*S*I - m*S + w*Z; I: b*S*I - (g+m)*I; X: g*I - (w+m)*X; Y: w*X - (w+m)*Y; Z: w*Y - (w+m)*Z"


def theorem(state, printed, when=""):
    return [{"id": "t", "about": f"stability.{state}", "printed": printed} | ({"when": when} if when else {})]


@pytest.mark.parametrize(
    "name",
    [
        "births with vaccination",
        "relapse",
        "two routes",
        "Ross-Macdonald",
        "logistic",
        "two strains",
        "two groups",
    ],
)
def test_the_threshold_theorem_is_proved(name):
    for printed, when in ("stable", "R0 < 1"), ("unstable", "R0 > 1"):
        result = epilib.judge(known(name, claims=theorem("disease_free", printed, when)), "t")
        assert (result.verdict, bool(result.proof.conditions)) == ("reproduced", True)


def test_the_certificate_is_the_hurwitz_determinants_at_a_real_equilibrium():
    """The conditions are positive term by term, and equal what NumPy gets from the eigenvalues."""
    subject = paper(SEIRS, infected="E, I", claims=theorem("endemic", "stable", "R0 > 1"))
    proof = epilib.judge(subject, "t").proof
    for condition in proof.conditions.values():
        assert all(
            c > 0 for part in sp.fraction(condition) for c in part.expand().as_coefficients_dict().values()
        )
    values = {str(p): sp.Rational(3 + k, 37) for k, p in enumerate(subject.model.parameters)} | {
        "b": sp.S(30)
    }
    scenario = epilib.Scenario("a", subject.model, values)
    (state,) = epilib.endemic(scenario)
    _, a1, a2, a3, a4 = np.poly(epilib.eigenvalues(scenario, state)).real
    expected = [a1, a2, a3, a4, a1 * a2 - a3, a1 * a2 * a3 - a3**2 - a1**2 * a4]
    point = scenario.values | {x: sp.Float(value) for x, value in state.items()}
    assert [float(c.xreplace(point)) for c in proof.conditions.values()] == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("state", "printed", "when"),
    [
        ("disease_free", "stable", ""),
        ("disease_free", "stable", "R0 < 1.2"),
        ("disease_free", "unstable", "R0 >= 1"),
        ("disease_free", "unstable", "R0 < 1"),
        ("endemic", "unstable", "R0 > 1"),
        ("endemic", "stable", "R0 < 1"),
    ],
)
def test_false_theorems_are_refuted(state, printed, when):
    result = epilib.judge(paper(SEIRS, infected="E, I", claims=theorem(state, printed, when)), "t")
    assert (result.verdict, bool(result.witness)) == ("differs", True)


def test_a_zero_eigenvalue_is_not_asymptotic_stability():
    result = epilib.judge(
        known("closed, mass action", claims=theorem("disease_free", "stable", "R0 < 1")), "t"
    )
    assert (result.verdict, result.computed) == ("differs", "not asymptotically stable")


def test_a_rare_loss_of_stability_is_found_and_holds_up():
    subject = paper(DELAYED, claims=theorem("endemic", "stable", "R0 > 1"))
    result = epilib.judge(subject, "t")
    assert result.verdict == "differs"
    scenario = epilib.Scenario("a", subject.model, result.witness)
    point = scenario.values | epilib.endemic(scenario)[0]
    assert np.linalg.eigvals(np.array(subject.model.jacobian.subs(point), dtype=float)).real.max() > 0


def test_sampling_is_never_a_proof():
    """This is false only where a is within a billionth of 3.14159265, which no draw will hit."""
    equations = (
        "S: 1 - S - b*S*I - ((a - 3.14159265)^2 - 1e-18)*X; I: b*S*I - I; X: (1e-18 - (a - 3.14159265)^2)*X"
    )
    subject = paper(equations, claims=theorem("disease_free", "stable", "b < 1"))
    result = epilib.judge(subject, "t")
    assert (result.verdict, float(result.witness["a"])) == ("differs", pytest.approx(3.14159265, abs=1e-9))
