"""Whole files, as they come from a LaTeX source or a PDF."""

import re

import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import epilib
from epilib import InputError

PLAIN = """\
model:
  equations:
    S: mu*N - beta*S*I_a - mu*S
    I_a: beta*S*I_a - (gamma + mu)*I_a
  infected: [I_a]
scenarios:
  base:
    parameters: {beta: 0.5, gamma: 0.25, mu: 1/70, N: 10}
claims:
  - {id: r0, about: R0, printed: beta*N/(gamma + mu)}
"""
EQUATIONS = PLAIN[PLAIN.index("  equations") : PLAIN.index("  infected")]
VALUES = "{beta: 0.5, gamma: 0.25, mu: 1/70, N: 10}"
NO_VALUES = PLAIN[: PLAIN.index("scenarios")]


def content(text):
    paper = epilib.loads(text)
    values = [scenario.parameters for scenario in paper.scenarios.values()]
    claims = [(claim.subject, claim.printed) for claim in paper.claims.values()]
    return paper.model.rates, paper.model.infected, values, claims


def errors(text):
    with pytest.raises(InputError) as caught:
        epilib.loads(text)
    return str(caught.value).split("\n")


SYSTEMS = [
    "\n    dS/dt: μN − βSI_a − μS,\n    dI_a/dt: βS(t)I_a(t) − (γ + μ)I_a.",
    r"""
    \dot{S}: {\mu}N - \beta SI_{a} - \mu S, \\
    {I}'_{a}(t): "\beta SI_a - \left[\gamma + \mu\right]I_a"
    """,
    " |\n    dS/dt = μN − βSI_a − μS\n    \tdI_a/dt = βSI_a − (γ + μ)I_a",
    "\n    dS/dt = μN − βSI_a − μS (1)\n    dI_a/dt = βSI_a − (γ + μ)I_a",
    " |\n    dS\n    dt = μN − βSI_a\n    − μS, (1a)\n    dI_a\n    dt = βSI_a − (γ + μ)I_a. (1b)",
    r""" |
    \begin{eqnarray*} % the model
    \frac{dS}{dt} &=& \mu N - f S \nonumber \\ && - \mu S, \label{a} \\[2mm]
    \frac{dI_a}{dt} &=& f(I_a) S - (\gamma + \mu) I_a, \quad \text{where} \quad f(I_a) = \beta I_a.
    \end{eqnarray*}""",
    r""" |
    $$\left\{ {\begin{array}{*{20}{l}} {S' = \mu N - \beta SI_a - \mu S,} \\
    {I_a' = \beta SI_a - \left(\gamma \right. \left. + \mu\right)I_a, \quad t > 0} \end{array}} \right.$$""",
    r""" |
    \[ \begin{cases} \dot S = \mu N - \beta SI_a - \mu S & \\
    \dot I_a = \beta SI_a - (\gamma + \mu)I_a \end{cases} \]""",
]


@pytest.mark.parametrize("system", SYSTEMS)
@pytest.mark.parametrize("file", [PLAIN, NO_VALUES + "symbols: {N: Everyone}"], ids=["values", "none"])
def test_a_pasted_system_is_the_typed_one(file, system):
    assert content(file.replace(EQUATIONS, f"  equations:{system}\n")) == content(file)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (VALUES, r"{\beta: 0{,}5, \gamma: 2.5 \times 10^{-1}, \mu: \frac{1}{70}, N: 10}"),
        (VALUES, r"$\beta = 0.5$, $\gamma = 0.25$, $\mu = 1/(7x10)$ and $N = 10$."),
        (VALUES, r"$\beta = 0.5/\mathrm{day}$, \gamma = 0.25\ \text{days}^{-1}, \mu = 1/70 per day, N = 10"),
        (
            "claims:\n  - {id: r0, about: R0,",
            "macros: |\n  \\def\\Rx#1{{\\cal R}_{#1}}\nclaims:\n  - {id: r0, about: \\Rx0,",
        ),
        ("[I_a]", "[I_{a}]"),
        (
            "about: R0, printed: beta*N/(gamma + mu)",
            r"about: \mathcal{R}_{0}, printed: \frac{\beta\,N}{\gamma+\mu}",
        ),
        ("beta*N/(gamma + mu)", "βN/[γ + μ]"),
        ("beta*N/(gamma + mu)", r'"\beta N/(\gamma + \mu)", where: Eq. #3'),
        ("mu*N - beta*S*I_a", "[mu]N - beta(t) S I_a"),
        ("beta*N/(gamma + mu)", r"'$\mathcal{R}_0 = \beta N/(\gamma + \mu)$'"),
        ("beta*S*I_a - mu*S", "βSI_a − μS (2)"),
        ("- mu*S", r"- \mu S, \quad t \geq 0"),
        ("0.25", "0·25"),
        ("about: R0", "about: R0, lacks: ~, scenario: ~"),
    ],
)
def test_other_ways_to_paste_the_same_file(old, new):
    assert old in PLAIN
    assert content(PLAIN.replace(old, new)) == content(PLAIN)


@pytest.mark.parametrize(
    ("about", "pasted", "typed"),
    [
        ("disease_free", r"E_0 = \left(\frac{\mu N}{\mu},0\right)", "[N, 0]"),
        ("eigenvalues.endemic", r"-\mu, -0.5 \pm 2\mathrm{i}", "[-mu, -0.5 ± 2i]"),
        (
            "jacobian",
            r"\begin{pmatrix} -\beta I_a & -\beta S \\ \beta I_a & 0 \\ \end{pmatrix}.",
            "[[-beta*I_a, -beta*S], [beta*I_a, 0]]",
        ),
        ("next_generation.F", r"\left[\begin{array}{c} \beta S^0 \end{array}\right]", "[[beta*S0]]"),
        ("endemic.I_{a}", r"\frac{\mu(N - S^{*})}{\beta S^*}", "mu*(N - S^*)/(beta*S^*)"),
        ("polynomial.endemic", r"\lambda^2 + \mu\lambda + \beta SI_a", "lambda^2 + mu*lambda + beta*S*I_a"),
    ],
)
def test_a_pasted_claim_is_the_typed_one(about, pasted, typed):
    claim = f"{PLAIN}  - id: it\n    about: {about}\n    printed: "
    first, second = (epilib.loads(claim + text).claims["it"].printed for text in (pasted, typed))
    assert re.sub("text='.*?'", "", str(first)) == re.sub("text='.*?'", "", str(second))


def test_initial_values_by_their_usual_names():
    paper = epilib.loads(PLAIN.replace("claims", "    initial: $S_0 = 9$, $I_a(0) = 1$\nclaims"))
    assert paper.scenarios["base"].initial == {"S": 9, "I_a": 1}


def test_superscripts_and_variant_letters_that_the_file_tells_apart():
    equations = r"{S^{u}: -\phi S^uI^{a} - \varphi S^{u}, I^a: \phi S^u I^a - \varepsilon (I^a)^2}"
    rates = epilib.loads(f"model:\n  equations: {equations}").model.rates
    S, I, phi, varphi, epsilon = sp.symbols("S_u I_a phi varphi epsilon")
    assert rates == {S: -phi * S * I - varphi * S, I: phi * S * I - epsilon * I**2}


@pytest.mark.parametrize(
    ("old", "new", "note"),
    [
        ("beta*S*I_a - mu*S", "βSI_a - mu*S", r"βSI_a as β\*S\*I_a"),
        ("[I_a]", "[I_a]\n  note: Eq. #3", "Line 6.*'#3' for a comment"),
        ("[I_a]", "[I_a]\n  note: &Smith 2020", "Line 6.*anchor"),
        ("about: R0", "about: R0, lacks: ~", "Line 10.*the claim is checked"),
        ("about: R0", "about: R0, lacks: no", "Line 10.*the reason why"),
        ("- mu*S", "- mu*S(19)", r"Line 3.*the product 19\*S"),
        ("0.25", "0.2–0.3", "Line 8.*If it is a range"),
        ("0.25", "'0.25 [12]'", "Line 8.*ends in a factor"),
        ("- mu*S", "  mu*S", "Line 3.*lost a minus"),
    ],
)
def test_a_doubtful_reading_is_told(old, new, note):
    (told,) = epilib.loads(PLAIN.replace(old, new)).notes
    assert re.search(note, told)


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        (EQUATIONS, "  equations: |\n    dS\n    dt = μN − βSI_a\n    N − μS\n    dI_a\n    dt = −γI_a\n", 4),
        (EQUATIONS, "  equations:\n    dS/dt = μN − μS\n    dI_a/dt = βSI_a\n    (N + S) − γI_a\n", 4),
        ("mu*N - beta*S*I_a - mu*S", "μN − βSI_a\n      N − μS", 3),
        ("mu*N - beta*S*I_a - mu*S", "|\n      μN − βSI_a\n      -----\n      N", 3),
        ("beta*N/(gamma + mu)", "βN\n      γ + μ", 10),
        ("1/70", "1\n      70", 8),
        (EQUATIONS, "  equations: |\n    dS dt = μN − βSI_a N − μS\n    dI_a dt = −γI_a\n", 3),
    ],
)
def test_a_stacked_fraction_is_refused_with_that_cause(old, new, line):
    assert re.search(f"line {line} .*stacked fraction", errors(PLAIN.replace(old, new))[0])


@pytest.mark.parametrize(
    ("old", "new", "note"),
    [
        (
            "mu*N - beta*S*I_a - mu*S",
            "mu N - beta S I_a - mu S" + " + 0" * 9 + " + 0 S\n      N",
            "'S' above 'N'",
        ),
        ("beta*N/", "beta\n      N/", "'beta' above 'N/(gamma' is read as a product"),
        (
            EQUATIONS,
            "  equations: |\n    dS dt = μN − βSI_a − μS\n    dI_a dt = βS I_a − (γ + μ)I_a\n",
            "lost the bar",
        ),
    ],
)
def test_a_product_that_may_have_been_a_fraction_is_told(old, new, note):
    assert content(PLAIN.replace(old, new)) == content(PLAIN)
    assert note in " ".join(epilib.loads(PLAIN.replace(old, new)).notes)


def with_rate(rate, bar="/"):
    rates = f"dI{bar}dt = {rate}\ndS{bar}dt = 0\ndN{bar}dt = 0".replace("\n", "\n    ")
    return f"model:\n  equations: |\n    {rates}"


@pytest.mark.parametrize(
    ("rate", "bar"),
    [
        ("beta S\nI - mu S", "/"),
        ("b S\nI + m S", "/"),
        ("beta (N - I)\nI", "/"),
        ("beta S\n(I + a)", "/"),
        ("S I\nbeta - mu I", "/"),
        ("βS\nI − μS", " "),
        ("S β I − I μ", " "),
        ("S(t) λ − μI", " "),
    ],
)
def test_a_break_or_space_before_no_likely_denominator_is_a_product_with_a_warning(rate, bar):
    paper = epilib.loads(with_rate(rate, bar))
    assert paper.model.rates == epilib.loads(with_rate(rate.replace("\n", " "))).model.rates
    assert "fraction" in " ".join(paper.notes)


@pytest.mark.parametrize(
    ("rate", "bar"),
    [
        ("beta S I\nN - mu I", "/"),
        ("beta I\nS + I - mu I", "/"),
        ("βSI\nI − μI", "/"),
        ("β(S − I)I\nS − μI", "/"),
        ("βSI\nk − μI", "/"),
        ("βSI k − μI", " "),
        ("β S I N − μ I", " "),
        ("β S I k + I − μ I", " "),
        ("βSI S + I", " "),
        ("β(S + ηI) N", " "),
        ("βSI − 1 D I", " "),
    ],
)
def test_a_break_or_space_before_a_likely_denominator_is_refused(rate, bar):
    assert re.search("line 3 .*stacked fraction", errors(with_rate(rate, bar))[0])


def test_notes_are_warnings_of_the_report():
    paper = epilib.loads(PLAIN.replace("beta*S*I_a", "βSI_a"))
    assert paper.notes[0] in epilib.check(paper).to_json()["warnings"]
    assert epilib.loads(PLAIN).notes == ()


def test_a_name_stays_whole_in_a_file_that_is_sound_without_splitting():
    paper = epilib.loads(NO_VALUES.replace("gamma + mu", "gammaS + gamma").replace("mu*N", "muS*N*S"))
    assert {"gammaS", "muS"} <= set(map(str, paper.model.parameters))
    paper = epilib.loads("model: {equations: {E: -k*E, I: kE - g*I}}")
    assert "'kE' could be one name or the product k*E" in paper.notes[0]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"mu*N": "muSN", "N: 10": "N: 10, SN: 1", "- mu*S": "- SN*N"}, r"mu\*S\*N.*mu\*SN|mu\*SN.*mu\*S\*N"),
        ({"mu*N": "muN", "- mu*S": "- mu_N*S", "N: 10": "N: 10, mu_N: 1"}, r"mu\*N or the name mu_N"),
        ({"- mu*S": "- muS*S"}, "a name that has no value"),
        ({"beta*S*I_a - mu*S": "betaSI_a - mu*S", "(gamma": "(gama"}, "did you mean 'gama'"),
        ({"beta*S*I_a - mu*S": "bettaSI_a - mu*S"}, "bettaSI_a"),
        ({"mu*N -": "μN/βS -"}, "ambiguous"),
        ({"(gamma + mu)*I_a": "ðgamma þ muÞI_a"}, "fonts of the PDF.*ð stands for"),
        ({"- mu*S": "(cid:0) mu*S"}, "fonts of the PDF"),
        ({"0.25": "0.25/day", "1/70": "1/70 per year"}, "in years, and the file's time is in days"),
        ({"(gamma + mu)*I_a": "γl - μI_a"}, "γl"),
        ({"0.25": "0:25"}, "fonts of the PDF.*decimal point"),
        ({"- mu*S": "\x02 mu*S"}, "PDF"),
        ({"beta*S*I_a - mu*S": "βSI_a   μS"}, "lost a sign"),
        ({"- mu*S": "âˆ’ mu*S"}, "another encoding"),
        ({"    S:": r"    {}^C D_t^\alpha S:"}, "fractional"),
    ],
)
def test_one_fault_gives_one_error(changes, message):
    text = PLAIN
    for old, new in changes.items():
        assert old in text
        text = text.replace(old, new)
    (error,) = errors(text)
    assert re.search(message, error)


FILE = """\
title: SIR
model:
  equations:
    S: -beta*S*I/N
    I: beta*S*I/N - gamma*I
    R: gamma*I + rho
  definitions: {N: S + I + R}
  infected: [I]
scenarios:
  base:
    parameters: {beta: 0.5, gamma: 0.1, rho: 0}
    initial: {S: 999, I: 1, R: 0}
    until: 160
  other: {like: base, step: 1}
claims:
  - {id: value, about: R0, scenario: base, printed: 5.00}
  - {id: formula, about: R0, printed: beta/gamma}
  - {id: peak, about: peak.I, scenario: other, printed: 480}
"""
FAULTS = {  # by line
    1: ("title", "titel"),
    4: ("-beta*S*I/N", "-beta*(S*I/N"),
    6: ("I + rho", r"I + rho + \foo"),
    8: ("[I]", "[J]"),
    11: ("gamma: 0.1", "gama: 0.1"),
    12: ("S: 999", "S: 9,5"),
    13: ("until: 160", "untl: 160"),
    14: ("step: 1", "step: 1 +"),
    16: ("scenario: base", "scenario: bse"),
    17: ("beta/gamma}", "beta/gamme}"),
    18: ("peak.I", "peek.I"),
}


@settings(derandomize=True, max_examples=40, deadline=None, database=None)
@given(st.sets(st.sampled_from(list(FAULTS)), min_size=1))
def test_one_run_reports_each_fault_once(lines):
    text = FILE
    for line in lines:
        text = text.replace(*FAULTS[line])
    assert [int(re.match(r"paper, line (\d+)", error)[1]) for error in errors(text)] == sorted(lines)
