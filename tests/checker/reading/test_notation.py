import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

from epicheck.names import Names
from epicheck.numbers import read_complex, read_number
from epilib import InputError, parse, write
from epilib.core.functions import Abs
from epilib.deriving.algebra import is_zero

seeded = settings(derandomize=True, max_examples=200, deadline=None, database=None)
a, b, c, d, m, mu, mu1, alpha, beta, S, I = sp.symbols("a b c d m mu mu_1 alpha beta S I")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("β S I − μ₁ I", beta * S * I - mu1 * I),
        ("µ·a – μ × b", mu * a - mu * b),
        ("mu_1 + mu1 + μ_{1}", 3 * mu1),
        ("2mu", 2 * mu),
        ("(a+b)(c+d)", (a + b) * (c + d)),
        ("alpha(1-m)", alpha * (1 - m)),
        ("a\u00a0+\u202fb", a + b),
        ("a^2 b + a**3 + a²", a**2 * b + a**3 + a**2),
        ("-a^2", -(a**2)),
        ("a^b^c", a ** (b**c)),
        ("a/b*c", a * c / b),
        ("a/b/c", a / (b * c)),
        ("a b/c", a * b / c),
        ("[a + {b}]c", (a + b) * c),
        ("√a + sqrt(b)", sp.sqrt(a) + sp.sqrt(b)),
        ("max(0,a-0.5) + min(a, b, 1)", sp.Max(0, a - sp.S.Half) + sp.Min(a, b, 1)),
        ("a S⁰ + S^0", a * sp.Symbol("S_0") + sp.Symbol("S_0")),
        ("0,5 a", a / 2),
        ("β′ + β~", sp.Symbol("beta_prime") + sp.Symbol("beta_tilde")),
    ],
)
def test_formulas(text, expected):
    assert parse(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a (b >= 30)", a * sp.Piecewise((1, b >= 30), (0, True))),
        ("(1 ≤ b < 2)", sp.Piecewise((1, (b >= 1) & (b < 2)), (0, True))),
        ("((a < 1 or b == 2) and c > d)", sp.Piecewise((1, ((a < 1) | sp.Eq(b, 2)) & (c > d)), (0, True))),
        ("piecewise(a, m < 30, b, m < 90, 0.5)", sp.Piecewise((a, m < 30), (b, m < 90), (sp.S.Half, True))),
        ("Heaviside(a - 3) + tanh(b) abs(c - 1)", sp.Heaviside(a - 3) + sp.tanh(b) * Abs(c - 1)),
        ("Heaviside(a; 1) floor(b)", sp.Heaviside(a, 1) * sp.floor(b)),
        ("abs tanh + piecewise(a)", sp.Mul(*sp.symbols("abs tanh")) + sp.Symbol("piecewise") * a),
    ],
)
def test_switches_are_read_and_written(text, expected):
    assert parse(text) == expected == parse(write(expected))


def test_a_compartment_at_a_time_in_a_claim():
    names = Names()
    names.functions_of_time.add(names.symbol("I"))
    read = parse("I(19) + I(19,5)^2 + I(0) + other.I(3) + a(2)", names, sp.Symbol)
    day, later, first, other = sp.symbols("at.I.19 at.I.19.5 initial.I other.at.I.3")
    assert read == day + later**2 + first + other + 2 * a


@pytest.mark.parametrize(
    "name", ["S", "E", "I", "N", "O", "Q", "beta", "gamma", "lambda", "pi", "re", "no", "oo"]
)
def test_no_name_is_reserved(name):
    assert parse(f"2*{name}") == 2 * sp.Symbol(name)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0,62", "0.62"),
        ("7,14 × 10^-2", "0.0714"),
        ("6,667 x 10^-4", "0.0006667"),
        ("6,25×10⁻³", "0.00625"),
        ("1e-3", "0.001"),
        (".5", "0.5"),
        ("1/14", "1/14"),
        ("85%", "0.85"),
        ("−0,625", "-0.625"),
        ("273,860,000", "273860000"),
        ("1.234,5", "1234.5"),
    ],
)
def test_numbers(text, value):
    assert parse(text) == sp.Rational(value)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a/b c", r"ambiguous.*\(b\*c\)"),
        ("a/2b", "ambiguous"),
        ("1,659", "1659 or 1.659"),
        ("min(0,5, a)", "ambiguous"),
        ("1 000", "write 1000"),
        ("a 2", "sign is missing"),
        ("5×10−4", r"5 × 10\^-4"),
        ("5.10^-4", "ambiguous"),
        ("y = a", "right-hand side"),
        ("cosh(a)", "unknown function"),
        ("piecewise(a, a < 1)", "otherwise"),
        ("piecewise(a < 1, a, b)", "before its condition"),
        ("a*b < 1", "comparison in brackets"),
        ("(sqrt(-1) < 1)", "non-real"),
        ("sin t", "brackets"),
        ("beta(t)", "function of time or a product"),
        ("a +", "ends too soon"),
        ("1/0", "divides by zero"),
        ("9^9^9", "limit"),
        ("((a^99)^99)^99", "limit"),
        ("1e999999", "limit"),
        ("exp(exp(exp(100)))", "too large"),
        ("(" * 60 + "a" + ")" * 60, "limit"),
        ("a^" * 3000 + "a", "limit"),
        ("__import__('os').getcwd()", "cannot read"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        parse(text)


@pytest.mark.parametrize(
    ("printed", "computed", "agrees"),
    [
        ("1.80", "1.804", True),
        ("1.80", "1.82", False),
        ("1.8", "1.82", True),
        ("1.80", "1.809", True),  # cut off
        ("-1.80", "-1.809", True),
        ("1.80", "1.791", False),
        ("1.8", "1.89", False),  # too few digits to be cut off
        ("0.2", "0.15", True),  # a tie
        ("7,14 × 10^-2", "0.071428", True),
        ("85%", "0.854", True),
        ("85%", "0.86", False),
        ("0", "0.9", True),  # beside 1,000
        ("0", "1.1", False),
        ("0.0", "0.9", False),
    ],
)
def test_printed_digits(printed, computed, agrees):
    assert read_number(printed).matches(sp.Rational(computed), scale=1000) == agrees


def test_complex_numbers():
    number = read_complex("-1.5e-2 − 0,25i")
    assert (number.real.value, number.imaginary.value) == (sp.Rational("-0.015"), sp.Rational("-0.25"))


leaves = st.sampled_from(sp.symbols("S E I N beta lambda mu_1 e pi t")) | st.fractions(
    1, 50, max_denominator=9
).map(sp.S)
formulas = st.recursive(
    leaves,
    lambda parts: st.one_of(
        st.builds(lambda x, y: x + y, parts, parts),
        st.builds(lambda x, y: x - y, parts, parts),
        st.builds(lambda x, y: x * y, parts, parts),
        st.builds(lambda x, y: x / y, parts, leaves),
        st.builds(lambda x, n: x**n, leaves, st.sampled_from([-2, 3, sp.S.Half, -sp.S.Half])),
        st.builds(lambda f, x: f(x), st.sampled_from([sp.exp, sp.log, sp.sin, sp.cos]), leaves),
        st.builds(lambda f, x, y: f(x, y), st.sampled_from([sp.Min, sp.Max]), parts, leaves),
    ),
    max_leaves=8,
)


@seeded
@given(formulas)
def test_a_written_formula_parses_back(formula):
    assert is_zero(parse(write(formula)) - formula)


@seeded
@given(st.text() | st.text("abβμ₁²0159.,e%+-−*/^()[] '√", max_size=14))
def test_any_text_gives_a_formula_or_our_error(text):
    try:
        formula = parse(text)
    except InputError as error:
        assert str(error)
    else:
        assert isinstance(formula, sp.Expr)
