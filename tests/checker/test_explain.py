"""The search for the slip behind a discrepancy, on slips whose answer is known."""

import random
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from models import known, paper
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

import epilib
from benchmarks import explanations as benchmark
from epicheck.explain import search
from epicheck.explain.findings import luck

SIR = "S: Λ - β*S*I - μ*S; I: β*S*I - (γ + μ)*I; R: γ*I - μ*R"
VALUES = {"Λ": 2.3, "β": 0.0417, "γ": 0.213, "μ": 0.0371}


def r0(Λ, β, γ, μ):
    return β * Λ / (μ * (γ + μ))


def check(*claims, equations=SIR, infected="I", values=VALUES, scenarios=None, **settings):
    """The results of claims that are about the scenario `base`, unless they name another or None."""
    claims = [{"id": f"c{k}", "scenario": "base"} | claim for k, claim in enumerate(claims)]
    claims = [{key: value for key, value in claim.items() if value is not None} for claim in claims]
    scenarios = {"base": {"parameters": values} | settings} | (scenarios or {})
    report = epilib.check(paper(equations, infected=infected, scenarios=scenarios, claims=claims))
    return list(report.results.values())


def number(about, value, digits=7, **rest):
    return {"about": about, "printed": f"{value:.{digits - 1}e}"} | rest


def formula(about, printed):
    return {"about": about, "printed": printed, "scenario": None}


def best(result):
    return result.explanations[0]


@pytest.mark.parametrize(
    ("changes", "change", "how"),
    [
        ({"γ": 0.0213}, "γ = 0.0213", "power of ten"),
        ({"γ": 0.231}, "γ = 0.231", "swapped"),
        ({"μ": 0.031}, "μ = 0.031", "dropped"),
        ({"γ": 0.35}, "γ = 0.35", "round value"),
        ({"γ": 0.0371, "μ": 0.213}, "the values of γ and μ exchanged", "exchanged"),
        ({"μ": 0.05873}, "μ = 0.05873", "uses elsewhere"),
    ],
)
def test_a_slip_in_a_value_is_named_as_the_file_spells_it(changes, change, how):
    other = {"other": {"like": "base", "parameters": {"μ": 0.05873}}}
    (result,) = check(number("R0", r0(**VALUES | changes)), scenarios=other)
    assert result.verdict == "differs"
    assert best(result).change == change
    assert best(result).text.startswith("Possibly") and how in best(result).text
    assert {name for name in VALUES if name in best(result).text} == changes.keys()
    assert 0 < best(result).chance < 1e-3 and "luck" in best(result).text


def test_the_other_claims_decide_between_changes_that_give_the_same_number():
    tenfold = number("R0", 10 * r0(**VALUES))
    mended, other = check(tenfold, number("disease_free.S", 23 / 0.0371))
    assert (best(mended).change, best(mended).mends, other.repeats) == ("Λ = 23", ("c1",), "c0")
    kept, _ = check(tenfold, number("disease_free.S", 2.3 / 0.0371))
    assert (best(kept).change, best(kept).breaks) == ("β = 0.417", ())


def test_a_change_that_breaks_a_claim_says_so():
    result, _ = check(number("R0", r0(**VALUES | {"γ": 0.231})), number("endemic.S", 0.2501 / 0.0417))
    assert [e.breaks for e in result.explanations if e.change == "γ = 0.231"] == [("c1",)]


def test_three_short_numbers_are_evidence_where_one_is_not():
    level = 0.0371 * (r0(2.3, 0.0417, 0.3, 0.0371) - 1) / 0.0417
    values = {"R0": r0(2.3, 0.0417, 0.3, 0.0371), "endemic.I": level, "endemic.R": 0.3 * level / 0.0371}
    claims = [number(about, value, 3) for about, value in values.items()]
    (alone,) = check(claims[0])
    assert alone.explanations == [] and alone.tried == "We found no cause."
    assert [best(result).change for result in check(*claims)] == ["γ = 0.3"] * 3


def test_one_swap_mends_three_scenarios_that_inherit_it():
    text = (Path(__file__).parents[1] / "sidarthe.yml").read_text(encoding="utf-8")
    results = epilib.check(epilib.loads(text.replace("ε: 0.143", "ε: 0.134"))).results.values()
    assert [best(r).change for r in results if r.verdict == "differs"] == ["ε = 0.143"] * 3


def test_a_number_printed_again_is_no_more_evidence():
    claim = number("R0", r0(**VALUES | {"γ": 0.35}), 3)
    assert [result.explanations for result in check(claim, claim, claim)] == [[]] * 3


def test_luck_bounds_the_share_of_numbers_that_the_results_cover():
    rng = np.random.default_rng(1)
    results, printed = np.exp(rng.uniform(-3, 3, 600)), np.exp(rng.uniform(-1, 1, 2000))
    covered = np.mean([abs(np.log(results / x)).min() < 5e-4 for x in printed])
    assert covered <= np.mean([luck(results, x, 1e-3) for x in printed]) < 2 * covered


def test_slips_in_the_result_itself():
    assert f"{r0(**VALUES):.5f}" == "10.33657"
    assert "digits swapped" in best(*check({"about": "R0", "printed": "10.36357"})).text
    assert "square root" in best(*check(number("R0", r0(**VALUES) ** 0.5))).text
    assert "term μ is missing" in best(*check(number("R0", 0.0417 * 2.3 / (0.0371 * 0.213)))).text


def test_inputs_rounded_for_print():
    result = check(number("R0", r0(2.3, 0.041738, 0.21283, 0.037072), 5))[0]
    assert "rounded for print" in best(result).text
    assert check(number("R0", r0(2.3, 0.0417, 0.213, 0.0371) * 1.2171, 8))[0].explanations == []


def test_an_elasticity_and_a_spectrum():
    assert best(*check(number("elasticity.γ", -0.231 / 0.2681))).change == "γ = 0.231"
    roots = [f"{0.0417 * 2.3 / 0.0371 - 0.2681:.6f}", "-0.0371", "-0.0371"]
    assert best(*check({"about": "eigenvalues.disease_free", "printed": roots})).change == "γ = 0.231"


def test_a_run_from_another_initial_value():
    def rates(_, y):
        return [-0.00052 * y[0] * y[1], 0.00052 * y[0] * y[1] - 0.13 * y[1]]

    final = solve_ivp(rates, (0, 20), [987, 31], rtol=1e-11, atol=1e-11).y[1, -1]
    settings = {"values": {"b": 0.00052, "g": 0.13}, "initial": {"S": 987, "I": 13}, "until": 20}
    (result,) = check(number("final.I", final, 6), equations="S: -b*S*I; I: b*S*I - g*I", **settings)
    assert best(result).change == "I(0) = 31"


def test_an_equilibrium_with_no_closed_form():
    equations = "S: L - b*S*(1 - exp(-a*I)) - m*S; I: b*S*(1 - exp(-a*I)) - g*I"
    level = brentq(lambda i: 0.9 * (2 - 0.231 * i) / 0.1 * (1 - np.exp(-0.3 * i)) - 0.231 * i, 1e-6, 9)
    values = {"L": 2, "b": 0.9, "a": 0.3, "m": 0.1, "g": 0.213}
    assert best(*check(number("endemic.I", level), equations=equations, values=values)).change == "g = 0.231"


@pytest.mark.parametrize(
    ("printed", "says"),
    [
        ("-β Λ/(μ (γ + μ))", "the sign is reversed"),
        ("β Λ/(μ (γ - μ))", "the sign of μ is reversed"),
        ("β Λ/(μ (β + μ))", "β is written for γ"),
        ("β Λ/(γ + μ)", "the divisor μ is missing"),
        ("β Λ γ/(μ (γ + μ))", "the factor γ is extra"),
        ("β Λ/(μ γ)", "the term μ is missing"),
        ("(β + Λ)/(μ (γ + μ))", "+ is written for ×"),
        ("sqrt(β Λ/(μ (γ + μ)))", "square root"),
    ],
)
def test_a_slip_in_a_formula(printed, says):
    assert says in best(*check(formula("R0", printed))).text


def test_a_term_that_is_printed_is_called_extra_before_another_is_called_missing():
    equations = "S: L - b*S*(A + C) - m*S; A: b*S*(A + C) - (m + g)*A; C: p*g*A - c*C"
    claim = formula("R0", "b*L*(c + p*(g + m))/(m*(m + g)*c)")
    (result,) = check(claim, equations=equations, infected=["A", "C"], values=dict.fromkeys("Lbmgpc", 0.5))
    assert "the term m is extra" in best(result).text


def test_another_split_explains_a_number_that_is_claimed_for_all_values():
    paper = epilib.load(Path(__file__).parents[1] / "cases" / "verdicts" / "elasticity-quarter.yml")
    differing = [result for result in epilib.check(paper).results.values() if result.verdict == "differs"]
    assert len(differing) == 2 and all("(progression)" in best(result).text for result in differing)


def test_a_condition_under_which_a_formula_is_right():
    settings = {"equations": SIR.replace("β*S*I", "β*S*I/N"), "values": VALUES | {"N": 1000}}
    assert best(*check(formula("endemic.S", "(γ + μ) Λ/(β γ)"), **settings)).change == "N = Λ/γ"


def test_no_cause_is_offered_for_a_remark_or_in_a_value_of_ours():
    claim = number("R0", r0(**VALUES | {"γ": 0.0213}))
    assert best(*check(claim)).change == "γ = 0.0213"
    assert check(claim | {"role": "remark"})[0].explanations == []
    assert "γ = 0.0213" not in [cause.change for cause in check(claim, assumed={"γ": "ours"})[0].explanations]


def test_a_formula_with_several_slips_gets_none():
    (result,) = check(formula("R0", "(γ + Λ^2)/(β + 3 μ)"))
    assert result.explanations == [] and result.tried == "We found no cause."


def test_a_number_shares_the_cause_of_the_formula_that_gives_it():
    first, second = check(formula("R0", "β Λ/(μ (β + μ))"), number("R0", r0(2.3, 0.0417, 0.0417, 0.0371), 3))
    assert best(first).change == best(second).change == "β is written for γ"
    assert (best(first).mends, second.repeats) == (("c1",), "c0")


@pytest.mark.parametrize(("digits", "changes"), [(4, []), (7, ["β is written for γ; μ = 0.0317"])])
def test_a_second_slip_needs_stronger_evidence_than_a_first(digits, changes):
    """Four digits leave a chance of luck of about 1 in 100, which would do for a single slip."""
    twice_wrong = number("R0", r0(2.3, 0.0417, 0.0417, 0.0317), digits)
    _, result = check(formula("R0", "β Λ/(μ (β + μ))"), twice_wrong)
    assert [explanation.change for explanation in result.explanations] == changes


def test_only_claims_with_one_cause_share_a_change():
    rows = [["-β I - μ", "β S", "0"], ["β I", "β S - γ - μ", "0"], ["0", "γ", "-μ"]]
    claims = formula("jacobian", rows), formula("jacobian.endemic", rows), formula("disease_free.S", "-Λ/μ")
    results = check(*claims, formula("endemic.S", "-(γ + μ)/β"))
    assert [result.repeats for result in results] == ["", "c0", "", ""]
    assert "entry (1, 2)" in best(results[0]).text


def test_an_entry_that_no_change_gives_has_no_cause():
    state = [f"{0.2501 / 0.0417:.5f}", f"{0.0371 * (r0(**VALUES) - 1) / 0.0417:.5f}", "31.27719"]
    (result,) = check({"about": "endemic", "printed": state})
    assert result.explanations == [] and "R is" in result.reason


def test_a_polynomial_and_a_list_of_eigenvalues():
    polynomial = formula("polynomial.disease_free", "(lambda + μ)^2 (lambda + γ + μ + β Λ/μ)")
    roots = formula("eigenvalues.disease_free", ["-μ", "β Λ/μ - γ - β", "-μ"])
    first, second = check(polynomial, roots)
    assert "sign" in best(first).text and "lambda^2" in best(first).text
    assert "β is written for μ in eigenvalue 2" in best(second).text


def test_no_cause_is_offered_that_leaves_an_eigenvalue_unaccounted_for():
    seir = "S: Λ - β*S*I - μ*S; I: β*S*I - (γ + μ)*I; R: γ*I - (w + μ)*R"
    twice = formula("eigenvalues.disease_free", ["-μ", "-μ", "β Λ/μ - γ + μ"])
    (result,) = check(twice, equations=seir, values=VALUES | {"w": 0.3})
    assert "eigenvalue 2" in best(result).text and "eigenvalue 3" in best(result).text
    (result,) = check({"about": "eigenvalues.disease_free", "printed": ["-0.03710", "-0.03710", "-0.3710"]})
    assert result.explanations == []  # ten times another eigenvalue, but it stands for 2.335


OUTBREAK = {"equations": "S: -b*S*I; I: b*S*I - g*I", "values": {"b": 0.00052, "g": 0.13}, "until": 20}


def outbreak(cases, **method):
    """The end of a run from so many cases."""
    (result,) = check(number("final.I", 1), initial={"S": 987, "I": cases}, **OUTBREAK | method)
    return result.computed


def test_a_slip_in_copying_a_run_starts_from_the_scenarios_own_method():
    coarse = {"method": "rk4", "step": 4}
    settings = OUTBREAK | coarse | {"initial": {"S": 987, "I": 13}}
    assert check(number("final.I", 10 * outbreak(13)), **settings)[0].explanations == []
    assert "power of ten" in best(*check(number("final.I", 10 * outbreak(13, **coarse)), **settings)).text


def test_a_change_mends_another_claim_only_if_it_is_confirmed_there_too():
    values = VALUES | {"γ": 0.231}
    narrowed = number("endemic.S", 0.2681 / 0.0417, when="γ < 0.22")
    first, second = check(number("R0", r0(**values)), narrowed)
    assert (best(first).change, best(first).mends) == ("γ = 0.231", ())
    assert "γ = 0.231" not in [cause.change for cause in second.explanations]


def test_a_long_number_is_confirmed_like_a_short_one():
    (result,) = check(number("R0", r0(**VALUES | {"γ": 0.231}), 10, when="γ < 0.22"))
    assert result.verdict == "differs" and result.explanations == []


def test_a_list_that_is_given_but_for_a_last_digit_says_so():
    level = 0.0371 * (r0(**VALUES | {"γ": 0.231}) - 1) / 0.0417
    state = [f"{0.2681 / 0.0417 - 1e-8:.8f}", f"{level:.8f}", f"{0.231 * level / 0.0371:.8f}"]
    assert "but for a last digit" in best(*check({"about": "endemic", "printed": state})).text


def test_a_value_of_ours_was_not_rounded_for_print():
    claim = number("R0", r0(**VALUES | {"Λ": 2.3173}), 6)
    assert "unrounded values of Λ" in best(*check(claim)).text
    assert check(claim, assumed={"Λ": "ours"})[0].explanations == []


def test_a_wrong_formula_explains_a_matrix_only_if_it_gives_every_entry():
    def cause(last_row):
        rows = [["-β I - μ", "-β S", "0"], ["β I", "β S - 2 γ - μ", "0"], last_row]
        return best(check(formula("γ", "2 γ"), formula("jacobian", rows))[1]).text

    assert "follows from the formula" in cause(["0", "2 γ", "-μ"])
    assert "follows from the formula" not in cause(["0", "γ", "-μ"])


def test_a_failure_or_a_time_limit_leaves_the_verdict_and_says_so(monkeypatch):
    model = known("closed, frequency", claims=[{"id": "c", "about": "R0", "printed": "g/b"}])
    monkeypatch.setattr(search, "FormulaSearch", None)
    with pytest.raises(TypeError):
        epilib.check(model)
    monkeypatch.delenv("EPILIB_RAISE")
    result = epilib.check(model).results["c"]
    assert (result.verdict, result.explanations) == ("differs", []) and "TypeError" in result.tried
    monkeypatch.setattr(search, "PAPER_SECONDS", -1)
    assert "had run out" in epilib.check(model).results["c"].tried


def test_planted_slips_are_named_and_noise_is_not():
    rng = random.Random(7)
    assert sum(benchmark.planted(rng, kind, digits=6, count=3) for kind in benchmark.SLIPS) >= 11
    assert benchmark.explained_noise(rng, digits=3, count=10) <= 1


@cache
def causes(name):
    results = epilib.check(epilib.load(name)).results.values()
    return {str(result.claim.text): best(result).text for result in results if result.explanations}


@pytest.mark.parametrize(
    ("name", "printed", "says"),
    [
        ("rohmah", "1.6483", "delta = 0.03766"),
        ("liza", "mu/(R0 + (mu + v))", "+ is written for ×"),
        ("jannah", "mu_1 + beta + sigma", "sigma is written for delta"),
        ("zhafran", "beta sigma (mu + rho)", "beta is written for sigma"),
        ("zhafran", "12.14878179", "the factor (mu + rho)/(m*mu) is missing"),
        ("zhafran", "4.859512718", "and also m = 0.8"),
        ("zhafran", "0.02308913237", "and also the result was divided by 0.73"),
    ],
)
def test_the_slips_in_the_five_papers(name, printed, says):
    assert any(text.startswith(printed) and says in cause for text, cause in causes(name).items())
