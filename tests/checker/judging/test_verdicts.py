import pytest
from models import known, paper

import epilib
from epilib import limits

SCENARIOS = {
    "a": {
        "parameters": {"L": "10", "b": "0.001", "g": "0.09", "m": "0.01", "p": "0.2", "v": "0.01"},
        "initial": {"S": "990", "I": "10", "R": "0"},
        "until": "3000",
    },
    "low": {"like": "a", "parameters": {"b": "0.0001"}},
    "bare": {"parameters": {"L": "10", "b": "0.001", "g": "0.09", "m": "0.01", "p": "0.2", "v": "0.01"}},
    "coarse": {"like": "a", "method": "euler", "step": "50"},
}
JACOBIAN = [["-b I - m - v", "-b S", "0"], ["b I", "b S - g - m", "0"], ["v", "g", "-m"]]


def report(*claims, **rest):
    """In scenario a: R0 = 4, and the endemic state is (100, 60, 840)."""
    claims = [{"id": f"c{k}"} | claim for k, claim in enumerate(claims)]
    return epilib.check(
        known("births with vaccination", scenarios=SCENARIOS, claims=claims, **rest), explain=False
    )


def judged(about, printed, **claim):
    claims = [{"id": "c", "about": about, "printed": printed} | claim]
    return epilib.judge(known("births with vaccination", scenarios=SCENARIOS, claims=claims), "c")


@pytest.mark.parametrize(
    ("about", "right", "wrong", "rest"),
    [
        ("R0", "b S0/(g + m)", "b L/((m + v)(g + m))", {}),
        ("R0", "b L (1-p)/(2m (g + m))", "b L (1-p)/(m (g + m))", {"when": "v = m"}),
        ("R0", "4.00", "4.01", {"scenario": "a"}),
        ("R0", "4.1", "4.3", {"scenario": "a", "tolerance": "0.1"}),
        ("R0", "12/3", "12.001/3", {"scenario": "a"}),
        ("R0", "b S⁰/(g + m)", "b S*/g", {}),
        ("disease_free.S", "(1-p) L/(m + v)", "L/(m + v)", {}),
        ("disease_free", ["400", "0", "600"], ["400", "0", "0"], {"scenario": "a"}),
        ("endemic.I", "(m + v)(R0 - 1)/b", "(m + v)(1 - R0)/b", {}),
        ("endemic.R", "(p L + v S + g I)/m", "(v S + g I)/m", {}),
        ("endemic.I", "60.0", "60.1", {"scenario": "a"}),
        ("elasticity.v", "-v/(m + v)", "-m/(m + v)", {}),
        ("elasticity.v", "-0.500", "0.500", {"scenario": "a"}),
        ("elasticity.b", "1", "0.5", {}),
        ("critical.p", "0.800", "0.750", {"scenario": "a"}),
        ("final.I", "60.00", "0", {"scenario": "a"}),
        ("final.I", "0", "0.5", {"scenario": "low"}),
        ("rate.S + rate.I + rate.R", "L - m (S + I + R)", "0", {}),
        ("partial.I.S", "b I", "-b I", {}),
        ("0.06636/0.04026", "1.6483", "1.6484", {}),
        ("R0/other.R0", "10", "9", {"scenario": "a", "versus": "low"}),
        ("jacobian", JACOBIAN, JACOBIAN[:2], {}),
        ("jacobian.disease_free", [["(g + m)(R0 - 1)"]], [["g + m"]], {"among": ["I"]}),
        ("next_generation.V_inverse", [["1/(g + m)"]], [["1/g"]], {}),
        (
            "polynomial.endemic",
            "x^2 + (m+v) R0 x + (m+v)(g+m)(R0-1)",
            "x^2 + x",
            {"among": ["S", "I"], "variable": "x"},
        ),
        (
            "polynomial.endemic",
            "λ^2 + 0.08λ + 0.006",
            "λ^2 + 0.08λ + 0.007",
            {"among": ["S", "I"], "scenario": "a"},
        ),
        ("coefficient.disease_free.1", "2m + v - (g + m)(R0 - 1)", "2m + v", {}),
        ("eigenvalues.disease_free", ["(g+m)(R0-1)", "-m", "-m-v"], ["(g+m)(R0-1)", "-m", "-m"], {}),
        (
            "eigenvalues.disease_free",
            ["-0.01", "0.30", "-0.02"],
            ["-0.01", "0.30", "-0.01"],
            {"scenario": "a"},
        ),
        ("eigenvalues.endemic", ["-0.04 ± 0.0663I", "-0.01"], ["-0.04", "-0.04", "-0.01"], {"scenario": "a"}),
        ("eigenvalue.endemic", "-m", "-g", {}),
        ("stability.disease_free", "unstable", "stable", {"scenario": "a"}),
        ("stability.endemic", "stable", "unstable", {"scenario": "a"}),
        ("exists.endemic", "no", "yes", {"scenario": "low"}),
        ("exists.endemic", "yes", "no", {"when": "R0 > 1"}),
        ("exists.endemic", "no", "yes", {"when": "R0 <= 1"}),
        ("inequality", "1 < R0 <= 4", "R0 > 4", {"scenario": "a"}),
        ("inequality", "b S0 < g + m", "b S0 < g", {"when": "R0 < 1"}),
        ("shape.R", ["rises"], ["falls"], {"scenario": "low"}),
    ],
)
def test_each_kind_of_claim_can_pass_and_can_fail(about, right, wrong, rest):
    assert judged(about, right, **rest).verdict == "reproduced"
    result = judged(about, wrong, **rest)
    assert result.verdict == "differs"
    assert result.reason


def test_a_witness_can_be_checked():
    result = judged("R0", "b L/((m + v)(g + m))")
    assert result.computed.subs(result.witness) != epilib.parse(result.claim.text).subs(result.witness)
    wrong = [JACOBIAN[0], ["b I", "b S - g + m", "0"], JACOBIAN[2]]
    assert judged("jacobian", wrong).entries == [(1, 1)]


def test_a_tiny_difference_is_a_difference():
    assert judged("R0", "b S0/(g + m) * (1 + 1e-20)").verdict == "differs"


@pytest.mark.parametrize(
    ("claim", "verdict", "reason"),
    [
        ({"about": "final.I", "scenario": "bare"}, "not checkable", "initial"),
        ({"about": "final.I"}, "not checkable", "scenario"),
        ({"about": "R0"}, "not checkable", "scenario"),
        ({"about": "R0", "lacks": "No figure."}, "not checkable", "No figure."),
        ({"about": "final.I", "scenario": "coarse"}, "undecided", "blew up"),
        ({"about": "endemic.I", "scenario": "low"}, "differs", "no endemic"),
    ],
)
def test_what_cannot_be_judged_says_why(claim, verdict, reason):
    result = judged(printed="60", **claim)
    assert result.verdict == verdict
    assert reason in result.reason


def test_a_formula_without_a_closed_form_is_still_settled():
    texts = {"right": "1 - I/L", "wrong": "1 + I/L"}
    claims = [{"id": name, "about": "endemic.S", "printed": text} for name, text in texts.items()]
    subject = known("two groups", claims=claims)
    assert [epilib.judge(subject, name).verdict for name in texts] == ["reproduced", "differs"]


def test_a_population_that_every_scenario_fixes_is_known():
    scenarios = {"a": {"parameters": {"b": "1", "g": "1", "K": "100"}, "initial": {"S": "99", "I": "1"}}}
    claims = [{"id": "c", "about": "R0", "printed": "b/g"}]
    subject = paper("S: -b*S*I/K; I: b*S*I/K - g*I", scenarios=scenarios, claims=claims)
    assert epilib.judge(subject, "c").verdict == "reproduced"


def test_effects_and_repeats():
    flipped = [JACOBIAN[0], JACOBIAN[1], ["v", "g", "m"]]
    results = report(
        {"about": "R0", "scenario": "a", "printed": "0.4"},
        {"about": "R0", "scenario": "a", "printed": "4.4"},
        {"about": "endemic.I", "printed": "(m + v)(1 - R0)/b"},
        {"about": "jacobian", "printed": flipped},
        {"about": "jacobian", "printed": flipped, "leads_to": ["c5"]},
        {"about": "eigenvalue.endemic", "printed": "-m"},
        {"about": "inequality", "scenario": "a", "printed": "R0 < 1", "repeats": "c0"},
    ).results
    changes = [name for name, result in results.items() if result.effect == epilib.Effect.CONCLUSION]
    assert changes == ["c0", "c6"]
    assert "makes I negative" in results["c2"].misleads and "seem unstable" in results["c3"].misleads
    assert results["c1"].misleads == ""
    assert {name: result.repeats for name, result in results.items() if result.repeats} == {
        "c4": "c3",
        "c6": "c0",
    }


def test_one_claim_out_of_time_does_not_stop_the_others(monkeypatch):
    monkeypatch.setattr(limits, "CLAIM_SECONDS", 1)
    results = report(
        {"about": "(b + g + m + p + v + L)^99*(b + 1)", "printed": "b (b+g+m+p+v+L)^99 + (b+g+m+p+v+L)^99"},
        {"about": "R0", "scenario": "a", "printed": "4"},
    ).results
    assert [result.verdict for result in results.values()] == ["undecided", "reproduced"]
    assert "limit" in results["c0"].reason


def verdicts(equations, definitions, *claims, **rest):
    claims = [{"id": f"c{k}"} | claim for k, claim in enumerate(claims)]
    subject = paper(equations, definitions, claims=claims, **rest)
    return [epilib.judge(subject, claim["id"]).verdict for claim in claims]


def test_formulas_of_a_closed_population():
    sis = "S: -b*S*I/N + g*I; I: b*S*I/N - g*I"
    claims = [{"about": "endemic.I", "printed": f"N (1 {sign} g/b)"} for sign in "-+"]
    textbook = {"about": "jacobian", "printed": [["-b I/N", "g - b S/N"], ["b I/N", "b S/N - g"]]}
    assert verdicts(sis, "N: S + I", *claims, textbook) == ["reproduced", "differs", "reproduced"]
    assert verdicts(sis, "", *claims) == ["reproduced", "differs"]  # N is a parameter
    textbook["printed"][1][1] += " - d"
    assert verdicts(f"{sis} - d*I", "N: S + I", textbook) == ["differs"]  # N varies


def test_a_scenario_may_have_an_r0_that_its_model_lacks():
    scenarios = {"a": {"parameters": {"b": "2", "g": "0.5", "e": "0"}}}
    seasonal = "S: 1 - b*(1 + e*cos(t))*S*I - S; I: b*(1 + e*cos(t))*S*I - g*I"
    claims = {"about": "R0", "printed": "4", "scenario": "a"}, {"about": "R0", "printed": "b/g"}
    assert verdicts(seasonal, "", *claims, scenarios=scenarios) == ["reproduced", "not checkable"]


@pytest.mark.parametrize(
    ("equations", "model", "warning"),
    [
        ("S: L - b*S*I - m*S; I: b*S*I - m*I", {"disease_free": {"S": "1"}}, "only if L - m = 0"),
        ("S: L - b*S*I - m*S; I: b*S*I - m*I", {"new_infections": {"I": "b*I"}}, "not terms of the equation"),
        ("S: -b*S*I - v*S; I: b*S*I - g*I; R: g*I + v*S", {}, "S drains away"),
    ],
)
def test_a_doubtful_r0_is_warned_of(equations, model, warning):
    (found,) = epilib.check(paper(equations, model=model)).warnings
    assert warning in found


def test_claims_that_repeat_one_claim_join_each_other_whatever_its_verdict():
    results = report(
        {"about": "R0", "scenario": "a", "printed": "4.00"},
        {"about": "R0", "scenario": "a", "printed": "4.5", "repeats": "c0"},
        {"about": "R0", "scenario": "a", "printed": "4.7", "repeats": "c0"},
    ).results
    assert [result.repeats for result in results.values()] == ["", "", "c1"]
