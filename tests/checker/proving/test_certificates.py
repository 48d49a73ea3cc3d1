"""Each condition of a global proof, on a small system for which only that condition fails."""

import pytest

from epicheck.proving.global_stability.attractor import attractor
from epicheck.proving.global_stability.limiting import System
from epicheck.proving.global_stability.lyapunov import settle_lyapunov
from epicheck.proving.global_stability.planar import planar
from epicheck.proving.global_stability.quadratic import quadratic
from epicheck.proving.global_stability.volterra import volterra
from epicheck.proving.problem.premises import Premises
from epicheck.proving.problem.problems import Problem
from epilib.errors import Undecided
from tests.dynamics import model, problem, read


def attempt(method, equations):
    built = model(equations, "I V" if "V" in equations else "I")
    system = System(built.rates, frozenset(built.infected), {})
    return method(system, system.balanced(Premises(built)))


def test_a_function_that_never_falls_proves_nothing():
    """Volterra's function is constant on the closed orbits of prey and predator."""
    for method in volterra, quadratic, planar:
        assert attempt(method, "S: L - b*S*I - m*S; I: b*S*I - (g + m)*I") is not None
        assert attempt(method, "S: r*S - b*S*I; I: b*S*I - g*I") is None


def test_a_gain_that_no_loss_outweighs():
    assert attempt(volterra, "S: r*S - L - b*S*I; I: b*S*I - g*I") is None
    assert attempt(quadratic, "S: L + S - I; I: I*(S - g)") is None


def test_a_gain_that_may_outweigh_its_loss():
    """Virus that is lost on entering a cell leaves a gain in T, which its death rate need not outweigh."""
    assert attempt(volterra, "T: L - d*T - b*T*V; I: b*T*V - a*I; V: k*I - u*V - b*T*V") is None


def test_no_closed_orbit_is_not_enough_with_a_saddle():
    assert attempt(planar, "S: L - S - I; I: I*(S - g)") is not None
    assert attempt(planar, "S: L - S + I; I: I*(S - g)") is None


def test_compartments_that_lower_one_another_have_no_ceiling():
    """Infection lowers P, which lets S rise above its value without disease."""
    rivals = "S: 3 - S - P/4; P: S/2 - 2*P - b*P*I; I: b*P*I - g*I"
    assert read("S") not in attractor(problem((rivals, "I", "3 - S; 4 - P"))).ceilings


def test_a_population_that_may_die_out_is_not_divided_by():
    equations = "S: r*S*(1 - S/K) - b*S*I/(S + I); I: b*S*I/(S + I) - g*I"
    asked = problem(("S: r*S*(1 - S/K) - b*S*I; I: b*S*I - g*I", "I", ""))
    with pytest.raises(Undecided, match="keep away from 0"):
        attractor(Problem(model(equations), disease_free=asked.disease_free))


def test_a_function_that_is_least_only_nearby():
    """I - I^2 falls under either condition, and is negative under the second."""
    asked = problem("SIS", "R0 < 1; I < 1/2; N > 2")
    assert settle_lyapunov(asked, "disease_free", read("I - I**2")).holds
    asked = problem("SIS", "R0 > 1; I > 1; I < N - g/b")
    assert not settle_lyapunov(asked, "disease_free", read("I - I**2")).holds
