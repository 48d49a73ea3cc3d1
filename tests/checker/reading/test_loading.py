import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import epilib
from epilib import InputError, limits

CLEAN = """\
title: SIR
model:
  equations:
    S: -beta*S*I/N
    I: beta*S*I/N - gamma*I
    R: gamma*I
  definitions:
    N: S + I + R
  infected: [I]
scenarios:
  base:
    parameters: {beta: 0.5, gamma: 0.1}
    initial: {S: 999, I: 1, R: 0}
    until: 160
    method: rk4
    step: 0.1
claims:
  - {id: value, about: R0, scenario: base, printed: 5.00}
"""


def content(paper):
    scenario = paper.scenarios["base"]
    return paper.model.rates, scenario.parameters, scenario.initial, paper.claims["value"].printed.digits


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings(tmp_path, encoding, newline):
    text = CLEAN.replace("- gamma*I", "– gamma·I").replace("SIR", "Modèle").replace("\n", newline)
    (tmp_path / "p.yml").write_bytes(text.encode(encoding))
    paper = epilib.load(tmp_path / "p.yml")
    assert (paper.title, content(paper)) == ("Modèle", content(epilib.loads(CLEAN)))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("-beta*S*I/N", "- β S(t) I(t)/N(t)"),
        ("-beta*S*I/N", "-betaSI/N"),
        ("    S: -beta", "    dS/dt: -beta"),
        ("{beta: 0.5,", '{β: "0,5",'),
        ("gamma: 0.1", "gamma: beta/5"),
        ("{S: 999, I: 1,", "{S(0): 1000 - I, I: 1,"),
        ("infected: [I]", "infected: I"),
        ("    until: 160", "\u00a0\u00a0  until:\u00a0160"),
        ("{beta: 0.5, gamma: 0.1}", "{<<: {beta: 9, gamma: 0.1}, beta: 50%}"),
        ("title: SIR", "```yaml"),
        ("title: SIR", "---\nformat: 1\nsymbols:"),
    ],
)
def test_other_ways_to_type_the_same_file(old, new):
    assert old in CLEAN
    assert content(epilib.loads(CLEAN.replace(old, new))) == content(epilib.loads(CLEAN))


@pytest.mark.parametrize("name", ["no", "on", "null", "lambda", "pi", "re", "Q", "O", "R0"])
def test_reserved_names(name):
    paper = epilib.loads(CLEAN.replace("gamma", name))
    assert epilib.r0(paper.model) == sp.Symbol("beta") / sp.Symbol(name)
    assert epilib.judge(paper, "value").verdict == "reproduced"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("    R: gamma*I", "    I: gamma*I", "line 6.*repeated from line 5"),
        ("gamma: 0.1", "gamma: 0.1, γ: 0.2", "line 12.*same symbol"),
        ("  infected:", "  infcted:", "line 9.*did you mean 'infected'"),
        ("gamma: 0.1", "gama: 0.1", "line 12.*did you mean 'gamma'"),
        ("R: gamma*I", "R: gama*I", "line 6.*gama.*did you mean 'gamma'"),
        (", gamma: 0.1", "", "line 12.*gamma is missing"),
        ("until: 160", "until:", "line 14.*missing"),
        (", R: 0}", "}", "line 13.*R is missing"),
        ("N: S + I + R", "N: M\n    M: N + 1", "line [89].*circular"),
        ("step: 0.1", "step: 0", "line 16.*cannot advance"),
        ("step: 0.1", "step: -1", "line 16.*cannot advance"),
        ("step: 0.1", "step: 1e-9", "line 16.*limit"),
        ("    step: 0.1\n", "", "line 15.*needs a step"),
        ("rk4", "rk44", "line 15.*did you mean 'rk4'"),
        ("beta: 0.5", "beta: 0,5", 'line 12.*decimal comma.*0.5 or quote it as "0,5"'),
        ("printed: 5.00", "printed: 5,00", "line 18.*decimal comma"),
        ("S: 999", 'S: "1,659"', "line 13.*ambiguous"),
        ("[I]", "[J]", "line 9.*unknown compartment 'J'"),
        ("scenario: base", "scenario: bas", "line 18.*did you mean 'base'"),
        ("about: R0", "about: final.X", "line 18.*unknown compartment 'X'"),
        ("about: R0", "about: stability.endemc", "line 18.*did you mean 'stability.endemic'"),
        ("printed: 5.00", "printed: beta/gama", "line 18.*did you mean 'gamma'"),
        ("printed: 5.00", "printed: [1, 2]", "line 18.*expected one value"),
        ("printed: 5.00", "printed: 5, verdict: reproduced", "line 18.*unknown key 'verdict'"),
        ("title: SIR", "title: !!python/name:os.getcwd", "line 1.*tags"),
        ("title: SIR", "title: [SIR", "line 2"),
        ("  infected", "\tinfected", "line 9.*tab"),
        ("title: SIR", "format: 2", "line 1.*upgrade"),
        ("gamma: 0.1", "gamma: 1/(beta - 0.5)", "line 12.*divides by zero"),
    ],
)
def test_errors_name_the_file_the_line_and_the_cause(old, new, message):
    assert old in CLEAN
    with pytest.raises(InputError, match=f"^my.yml, {message}"):
        epilib.loads(CLEAN.replace(old, new), "my.yml")


def doubling(first, step, count=60):
    lines = "".join(f"    d{k + 1}: {step.format(f'd{k}')}\n" for k in range(count))
    return CLEAN.replace("    N: S + I + R\n", f"    d0: {first}\n{lines}    N: d{count}\n")


OVER_THE_LIMITS = {
    "size": CLEAN + "#" * limits.FILE_BYTES,
    "nesting": "model: " + "[" * 5000 + "]" * 5000,
    "aliases": "a0: &a0 [x, x]\n" + "".join(f"a{k + 1}: &a{k + 1} [*a{k}, *a{k}]\n" for k in range(40)),
    "compartments": "model:\n  equations:\n"
    + "".join(f"    X{k}: 0\n" for k in range(limits.COMPARTMENTS + 1)),
    "definitions that double": doubling("S + I", "{0}*({0} + 1)"),
    "powers of definitions": doubling("9", "{0}^99"),
    "products of definitions": doubling("9", "{0}*({0} + 1)"),
}


@pytest.mark.parametrize("name", OVER_THE_LIMITS)
def test_limits(name):
    with pytest.raises(InputError, match="limit"):
        epilib.loads(OVER_THE_LIMITS[name])


def test_a_scenario_can_be_like_another_under_a_reading():
    readings = "readings:\n  fixed: {definitions: {gamma: beta/2}}\nscenarios:"
    like = "  other: {like: base, reading: fixed, parameters: {β: 0.7}}\nclaims:"
    other = epilib.loads(CLEAN.replace("scenarios:", readings).replace("claims:", like)).scenarios["other"]
    assert (other.parameters, other.until, epilib.r0(other)) == ({"beta": sp.Rational("0.7")}, 160, 2)


def test_pi_within_a_cosine_needs_no_value():
    paper = epilib.loads(CLEAN.replace("beta*S", "beta*(1 + cos(2 pi t))*S"))
    assert paper.scenarios["base"].parameters["pi"] == sp.pi


@settings(derandomize=True, max_examples=300, deadline=None, database=None)
@given(
    st.integers(0, len(CLEAN)),
    st.integers(0, 12),
    st.text(max_size=4) | st.text("{}[]:,-*&? \n0t.", max_size=4),
)
def test_any_edit_gives_a_paper_or_our_error(start, length, insertion):
    try:
        paper = epilib.loads(CLEAN[:start] + insertion + CLEAN[start + length :], "my.yml")
    except InputError as error:
        assert str(error).startswith("my.yml, line ")
    else:
        assert paper.model.compartments
