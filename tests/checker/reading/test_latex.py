import re

import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

from epicheck.names import Names
from epicheck.numbers import read_complex, read_number
from epicheck.reading.keys import read_key
from epicheck.reading.notation import parse_conditions
from epilib import InputError, parse, write
from epilib.show import tex

seeded = settings(derandomize=True, max_examples=120, deadline=None, database=None)

SAME = {
    r"\frac{\beta SI}{N}": "beta*S*I/N",
    r"\dfrac{a}{b}\tfrac12 + \frac\beta N + {a \over b + c}": "a/(2*b) + beta/N + a/(b + c)",
    r"a/\frac{b}{c} + {a+b}/{c+d}": "a*c/b + (a + b)/(c + d)",
    r"\frac{d S}{N}": "d*S/N",
    r"\sqrt{a}\sqrt[3]{b} + \sqrt2": "sqrt(a)*b^(1/3) + sqrt(2)",
    r"\alpha_AI_A + \beta_1S + k_{1}E": "alpha_A*I_A + beta_1*S + k_1*E",
    r"{\beta }_{hv}{S}_{h}\mu _{1}": "beta_hv*S_h*mu_1",
    r"k_{1}' E + {S}_{h}": "k_1'*E + S_h",
    r"\gamma_{\mathrm{max}} + c_{1,2} + f_\lambda": "gamma_max + c_1_2 + f_lambda",
    r"\ensuremath{{\cal T}_{S}}\xspace S\_u + \hat{\cal T}_{I}": "T_S*S_u + T_I_hat",
    r"\cos 2\pi t + \sin\omega t + 2\mathrm{e}{-3} {a}_{}": "cos(2*pi*t) + sin(omega*t) + 0.002*a",
    r"I_{\text{non-ICU}}": "I_non_ICU",
    r"\hat{N}_h + \widehat{N_h} + \bar\beta \tilde S": "2*N_h_hat + beta_bar*S_tilde",
    r"\beta'_1 + \beta_1^{\prime} + \beta^\prime_{1}": "3*beta_1'",
    r"\beta^{\mathrm{H}} + S_1^0 + S^{0}_{h} + N^{\ast}": "beta_H + S_1_0 + S_h_0 + N_star",
    r"I^pS^q + x^{2}y + x^2_1 + \mathcal{R}_0^2": "I^p*S^q + x^2*y + x_1^2 + R0^2",
    r"{\cal R}_{0} + {{\mathscr{R}}}_{0} + \Re_0": "3*R0",
    r"\left[a + \Big\{b\Big\}\right]\bigl(c\bigr)\left. d \right.": "(a + b)*c*d",
    r"a\,b\;c\!\quad d~f \cdot g \times h": "a*b*c*d*f*g*h",
    r"$&= a \\ & {} + b {-} c, \nonumber \label{eq:1} \\[2pt]$": "a + b - c",
    r"\displaystyle a - {\color{red} \mu S} \textcolor{blue}{+ b} % a remark": "a - mu*S + b",
    r"\underbrace{\beta S}_{\text{new cases}} - \mathrm{CFR}\, I": "beta*S - CFR*I",
    r"\varepsilon \upbeta \varLambda \varpi": "epsilon*beta*Lambda*varpi",
    r"e^{-\mu\tau} + \mathrm{e}^{-kt} + \exp\left\{-a\right\}": "exp(-mu*tau) + exp(-k*t) + exp(-a)",
    r"\ln\frac{a}{b} + \ln S + \cos^2(a) + \log_{10}(a)": "log(a/b) + log(S) + cos(a)^2 + log(a)/log(10)",
    r"\max\left\{0, a - 1\right\} + \operatorname{min}(a,b)": "max(0, a - 1) + min(a, b)",
    r"\left|a - |b|\right| \lvert c \rvert \tanh{a}": "abs(a - abs(b))*abs(c)*tanh(a)",
    r"\mathbb{1}_{\{t \geq 3\}} \beta": "(t >= 3)*beta",
    r"\begin{cases} a, & t < 3 \\ b & \text{if } t \in [3, 9), \\ c & \text{otherwise.}\end{cases}": (
        "piecewise(a, t < 3, b, 3 <= t < 9, c)"
    ),
    r"\left\{\begin{array}{ll} a & \mbox{for } t \le t_1 \\ b & t > t_1 \end{array}\right.": (
        "piecewise(a, t <= t_1, b)"
    ),
    "γ I − μ R. (2.3)": "gamma*I - mu*R",
}


@pytest.mark.parametrize("latex", SAME)
def test_latex_means_what_it_prints(latex):
    names = Names()
    assert parse(latex, names) == parse(SAME[latex], names)


@pytest.mark.parametrize(
    ("latex", "value", "digits"),
    [
        (r"1.20 \times 10^{-3}", "0.0012", 3),
        (r"$2{,}50$", "2.5", 3),
        (r"1\,000\,000", "1000000", 7),
        (r"\approx 85\%.", "0.85", 2),
        (r"5.0\cdot{10}^{ - 4},", "0.0005", 2),
        (r"\mathbf{2.38}", "2.38", 3),
    ],
)
def test_a_number_keeps_its_digits(latex, value, digits):
    assert (read_number(latex).value, read_number(latex).digits) == (sp.Rational(value), digits)


def test_a_complex_number():
    assert read_complex(r"-0.5 + 0.25\,\mathrm{i}").imaginary.value == sp.Rational(1, 4)


@pytest.mark.parametrize(
    "key",
    re.split(
        r"\s{2,}",
        r"""\frac{dS_h}{dt}  \frac{\mathrm{d}S_{h}(t)}{\mathrm{d}t}&=  \frac{{\rm d}}{{\rm d}t}S_h(t)
    \dot{S}_h
    \dot{S_h}(t)  \dot S_h  S_h'(t)  S'_{h}  S_h^{\prime}  \frac{\partial S_h}{\partial t}  \partial_t S_h
    D_t S_h  dS_h(t)/dt  d/dt S_h  dS_h dt  Ṡ_h  \dv{S_h}{t}  \frac{d{S}_{h}\left(t\right)}{dt}
    {dS_h \over dt}  \frac{d}{dt}\left(S_h\right)  {\dot{S}}_{h}""",
    ),
)
def test_the_ways_to_write_a_derivative(key):
    found = read_key(key)
    assert (found.name if found.is_rate else found.unmarked) == "S_h"


def test_conditions():
    read = parse_conditions(r"$\mathcal{R}_0 \leq 1 \text{ and } p \in (0, 1]$.", parse)
    assert list(map(write, read)) == ["R0 <= 1", "0 < p", "p <= 1"]


def test_a_claim_may_hold_a_derivative_and_a_star():
    names = Names()
    names.functions_of_time.add(names.symbol("S"))
    read = parse(r"\frac{dS}{dt} + \dot{S}(t) + S^{\ast} + S^*", names, sp.Symbol)
    assert read == 2 * sp.Symbol("rate.S") + 2 * sp.Symbol("starred.S")


@pytest.mark.parametrize(
    ("latex", "message"),
    [
        (r"\betta S", r"did you mean \\beta"),
        (r"\Ro + 1", "under `macros`"),
        (r"\sum_{j} a_j", "write out each term"),
        (r"\frac{a}", "lacks its argument"),
        (r"\frac{a}{b", "never closed"),
        (r"\mu {a + b}", "does not print the braces"),
        (r"\ln a b", "in brackets"),
        (r"\beta/SI", "ambiguous"),
        (r"1{,}659", "ambiguous"),
        (r"\overline{a + b}", "not one name"),
        (r"a \frac{dS}{dt}", "derivative"),
        (r"\frac{d^2S}{dt^2}", "first derivatives"),
        (r"\sqrt" * 500 + " a", "limit"),
        (r"\mu" + "_{a" * 500 + "}" * 500, "limit"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals(latex, message):
    with pytest.raises(InputError, match=message):
        parse(latex)


SYMBOLS = sp.symbols("S I_a N_hat beta lambda mu_1 alpha_hv k")
POINT = {x: sp.Rational(p, 7) for x, p in zip(SYMBOLS, sp.primerange(2, 100), strict=False)}
leaves = st.sampled_from(SYMBOLS) | st.fractions(1, 50, max_denominator=4).map(sp.S)
formulas = st.recursive(
    leaves,
    lambda parts: st.one_of(
        st.builds(lambda x, y: x + y, parts, parts),
        st.builds(lambda x, y: x - y, parts, parts),
        st.builds(lambda x, y: x * y, parts, parts),
        st.builds(lambda x, y, z: x / (y + z), parts, leaves, leaves),
        st.builds(lambda x, n: x**n, leaves, st.sampled_from([-2, 3, sp.S.Half, sp.S(1) / 3, SYMBOLS[3]])),
        st.builds(lambda f, x: f(x), st.sampled_from([sp.exp, sp.log, sp.cos, sp.tanh]), leaves),
        st.builds(lambda f, x, y: f(x, y), st.sampled_from([sp.Min, sp.Max]), parts, leaves),
        st.builds(lambda x: sp.Abs(x - SYMBOLS[0]), st.sampled_from(SYMBOLS)),
        st.builds(lambda x, y: sp.Piecewise((x, SYMBOLS[1] < y), (y, True)), leaves, leaves),
    ),
    max_leaves=7,
)


@seeded
@given(formulas, st.sampled_from([sp.latex, tex, write]))
def test_a_formula_reads_back_as_sympy_or_the_book_prints_it(formula, printer):
    read = parse(printer(formula)).subs(sp.Symbol("e"), sp.E)
    assert complex(read.subs(POINT)) == pytest.approx(complex(formula.subs(POINT)), rel=1e-4)


PIECES = r"""\frac \sqrt \hat \dot \beta \left \right \mathrm \mathcal \max \begin{cases} \end{cases} \over
    \\ \ { } { } ( ) [ ] | _ ^ & ' * + , . < a S d t 1 0 $ \underbrace \label"""


@settings(seeded, max_examples=400)
@given(st.lists(st.sampled_from([*PIECES.split(), " "]), max_size=9).map("".join))
def test_any_latex_gives_a_formula_or_our_error(text):
    for read in parse, read_key:
        try:
            assert read(text) is not None
        except InputError as error:
            assert str(error)
