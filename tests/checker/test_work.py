"""What checking spends its work on, and what it keeps. Times belong to the benchmarks."""

import json
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest
import sympy as sp
from models import paper

import epilib
from epicheck.judging import identities, verdicts
from epicheck.proving.algebra import budget, reals
from epicheck.proving.algebra.signs import compare, fraction
from epilib.core.cache import new_attempt
from epilib.errors import TimedOut

TWO_HOSTS = (Path(__file__).parents[2] / "benchmarks" / "two_hosts.yml").read_text(encoding="utf-8")
SIRS = "S: L - f*S - m*S + w*R; I: f*S - (g + m)*I; R: g*I - (m + w)*R", "f: b*I/N; N: S + I + R"
STABLE = {"id": "c", "about": "stability.disease_free", "when": "R0 < 1", "printed": "stable"}


@pytest.fixture
def no_prover(monkeypatch):
    monkeypatch.setattr(identities, "judge_equations", lambda *_: pytest.fail("a prover was asked"))


def judged(equations, definitions, infected="I", **claim):
    return epilib.judge(paper(equations, definitions, infected, claims=[{"id": "c"} | claim]), "c")


def test_numbers_refute_a_formula_that_has_no_closed_form_to_be_compared_with(no_prover):
    groups = "x: (1-x)*(a*x + b*y) - x; y: (1-y)*(c*x + d*y + e*u) - y; u: (1-u)*(f*y + g*u) - u"
    assert judged(groups, "", "x, y, u", about="R0", printed="a + d + g").verdict == "differs"


@pytest.mark.parametrize("name", ["ok-S", "ok-V", "ok-R", "ok-W"])
def test_a_component_in_terms_of_the_force_follows_from_its_equations(name, no_prover):
    result = epilib.judge(epilib.loads(TWO_HOSTS), name)
    assert result.verdict == "reproduced" and "own compartment" in result.proof.theorem


@pytest.mark.parametrize(
    ("about", "printed", "verdict"),
    [
        ("endemic.I", "f*S/(g + m)", "reproduced"),
        ("endemic.S", "(L + w*R)/(f + m)", "reproduced"),
        ("endemic.S", "L/(f + m)", "differs"),
        ("endemic.R", "g*I/m", "differs"),
        ("endemic.I", "f - b*I/N", "differs"),
    ],
)
def test_a_component_is_proved_only_if_it_is_true(about, printed, verdict):
    assert judged(*SIRS, about=about, printed=printed).verdict == verdict


def test_nothing_is_proved_of_an_endemic_state_that_never_exists():
    closed = "S: -b*S*I; I: b*S*I - g*I; R: g*I - m*R"
    assert judged(closed, "", about="endemic.R", printed="g*I/m").verdict != "reproduced"


def test_a_spent_budget_refuses_long_polynomials_to_this_claim_alone():
    long = sp.Add(*sp.symbols("p:12")) ** 4 + 1
    with budget.new_budget():
        budget.current().products = 3000
        with pytest.raises(budget.Spent):
            fraction(long)
    with budget.new_budget():
        assert len(fraction(long).numer) == sp.binomial(15, 4) + 1


def test_a_search_that_swells_leaves_most_of_the_budget():
    with budget.new_budget():
        with suppress(budget.Spent), budget.portion():
            while True:
                budget.spend(1000)
        assert budget.TERM_PRODUCTS / 2 < budget.current().products < budget.TERM_PRODUCTS


def test_a_claim_that_ran_out_is_judged_once_in_a_check_and_again_in_the_next(monkeypatch):
    subject, tries = paper(*SIRS, claims=[STABLE]), []

    def too_slow(*_):
        tries.append(1)
        raise TimedOut("it took too long")

    with monkeypatch.context() as patch:
        patch.setattr(verdicts, "judge_theorem", too_slow)
        assert epilib.check(subject).results["c"].verdict == "undecided" and len(tries) == 1
        assert epilib.judge(subject, "c").verdict == "undecided" and len(tries) == 2
    assert epilib.check(subject).results["c"].verdict == "reproduced"


def test_the_next_check_asks_again_what_z3_died_on(monkeypatch):
    x, y = sp.symbols("asked_again_x asked_again_y")
    conditions = [compare(2 * x * y - x**2 - y**2, ">")]
    with monkeypatch.context() as patch, new_attempt():
        patch.setattr(reals, "solve", lambda *_: None)
        assert not reals.impossible(conditions)
    with new_attempt():
        assert reals.impossible(conditions)


@pytest.mark.skipif(sys.platform == "win32", reason="it has no pseudo-terminal")
@pytest.mark.parametrize("copies", [1, 2])
def test_a_terminal_shows_the_claim_at_hand_and_a_pipe_gets_only_json(copies, tmp_path):
    path = tmp_path / "fever.yml"
    path.write_text(TWO_HOSTS[: TWO_HOSTS.index("  - id: bad-V")], encoding="utf-8")
    command = [sys.executable, "-m", "epilib", "check", "--json", *[str(path)] * copies]
    screen, terminal = os.openpty()
    environment = os.environ | {"TERM": "xterm"}
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=terminal, env=environment) as process:
        os.close(terminal)
        shown = b""
        with suppress(OSError):  # at its end
            while chunk := os.read(screen, 4096):
                shown += chunk
        assert len(json.loads(process.stdout.read())["papers"]) == copies
    os.close(screen)
    assert b"fever" in shown and b" of 7 (" in shown


def test_a_high_power_is_not_worked_out_exactly():
    """Here 1 - (1 - p)^n is 1 - exp(-1/2) to eight digits, and exactly it would have 400 million."""
    sir = "S: m - b*S*I - m*S; I: b*S*I - (g + m)*I"
    scenarios = {"a": {"parameters": {"p": "1e-8", "n": "50000000", "g": "0.2", "m": "0.01"}}}
    claims = [
        {"id": "r0", "about": "R0", "scenario": "a", "printed": "1.87366"},
        {"id": "state", "about": "endemic.S", "scenario": "a", "printed": "0.53371"},
        STABLE | {"about": "stability.endemic", "scenario": "a", "when": "R0 > 1"},
    ]
    report = epilib.check(paper(sir, "b: 1 - (1 - p)^n", scenarios=scenarios, claims=claims))
    assert {result.verdict for result in report.results.values()} == {"reproduced"}


def test_many_shares_do_not_use_up_the_budget_before_the_states_are_counted():
    risk = "f*(S + (1 - e)*V)"
    equations = f"""S: (1 - q)*L - f*S - m*S + w*V; V: q*L - (1 - e)*f*V - (w + m)*V;
        E: (1 - p)*{risk} + r*T - (k + m)*E; I: p*{risk} + k*E - (u + d + m)*I; T: u*I - (r + g + m)*T"""
    result = judged(equations, "f: b*(I + c*T)", "E, I, T", about="count.endemic", when="R0 > 1", printed="1")
    assert result.verdict == "reproduced"
