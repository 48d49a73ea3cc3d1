"""Values as papers give them: in tables, as reciprocals, and beside their system."""

from textwrap import indent

import pytest
import sympy as sp

import epilib
from epilib import InputError

MODEL = """\
model:
  equations: {S: Lambda - beta_h*S*I - mu*S, I: beta_h*S*I - (gamma + mu)*I}
  infected: [I]
scenarios:
  base:
    parameters: |
"""
VALUES = {"Lambda": 12, "beta_h": sp.Rational(3, 5000), "gamma": sp.Rational(1, 8), "mu": sp.Rational(1, 50)}
TABLES = {
    "spreadsheet": "Λ\t12\nβ_h\t6.00E-04\nγ\t0.125\nμ\t0.02",
    "title and header": "Table 2: 4 values\t\t\n\nName\tSymbol\tValue\tRef\n"
    "Births\tLambda\t12\t3\nContact\tbeta_h\t0.0006\t14\n\t\t\t\nCure\tgamma\t0.125\t\nDeath\tmu\t2%\t3",
    "csv": 'NAME,MEANING,VALUE\nLambda,"born, all",12\nbeta_h,contact,6e-4\ngamma,cure,1/8\nmu,death,.02',
    "bare csv": "Lambda, 12\nbeta_h, 6e-4\ngamma, 0.125\nmu, 0.02",
    "decimal commas": "Lambda;12\nbeta_h;0,0006\ngamma;0,125\nmu;0,02",
    "in a row": "Λ\tβ_h\tγ\tμ\n12\t0.0006\t0.125\t0.02",
    "side by side": "Symbol|Value|Symbol|Value\nΛ|12|γ|0.125\nβ_h|0.0006|μ|0.02",
    "markdown": r"""| Parameter | Description | Value | Range | Unit |
|:--|---|--:|---|---|
| $\Lambda$ | Smith & Li | 12 | 10–20 | people/day |
| $\beta_h$ | Contact, 1st wave | $6 \times 10^{-4}$ [4] | | 1/day |
| **1/γ** | Infectious period | 8 (6–11) | | days |
| `mu` | Death | 2 | 1 | % |""",
    "latex": r"""\begin{table}[h]\caption{The 4 values}
\begin{tabularx}{\textwidth}{@{}lXp{2cm}l@{}} \toprule
\textbf{Parameter} & Meaning & \textbf{Value} & Source \\ \midrule
$\Lambda$ & Births \& arrivals & $600\mu$ & \cite{a2020} \\[2pt]
$\beta_{h}$ & Contact of $S$
  with $I$ & $6\times10^{-4}$ day$^{-1}$ & Fitted \\
% $\gamma$ & Old & 0.5 \\
$\gamma^{-1}$ & Period & 8 days & 12 \\
$\mu$ & Death & $\frac{1}{5 \times 10}$ & Assumed \\ \bottomrule
\end{tabularx}\end{table}""",
    "pdf": """Parameter Description Value Source
Λ Recruitment into S 12 people per day [3]
β_h Transmission rate of COVID-19 6 × 10−4 day−1 Smith et al. (2020)
γ Rate of leaving I, which is long
0.125 0.1–0.2 Assumed
μ Death rate 1/(5 × 10) [1, 2]""",
    "pdf, symbols last": "Births into S Λ 12\nContact β_h 0,0006\nInfectious period 1/γ 8\nDeath μ 0.02",
    "pdf, a cell a line": "Λ\nBirth rate\n12\nβ_h\n0.0006\nγ\n0.125\nμ\n0.02",
    "symbols within cells": "Births (Λ)|12 (assumed)\nβ_h (1/day)|6e-4\nCure, γ|1/8 d−1\nμ|N = S + I|0.02",
    "numbered rows": "No Symbol Value\n1. Λ 12\n2. β_h 0.0006\n3. 1/γ 8\n4. μ 0.02",
    "pdf, side by side": "Λ 12 γ 0.125\nβ_h 0.0006 μ 0.02",
    "markdown, in a row": "| Λ | β_h | γ | μ |\n|--|--|--|--|\n| 12 | 0.0006 | 0.125 | 0.02 |",
    "in a row, with units": "Name,Λ,β_h,γ,μ\nValue,12,0.0006,0.125,2\nUnit,1/day,1/day,1/day,%",
    "marks on values": "Λ\t12[3]\nβ_h\t0.0006†\nγ\t0.125 ± 0.02\nμ\t8-week risk\t50⁻¹",
    "other columns": "Name;Estimate;SE;Notes;Source\nΛ;12 per day;2;2019 census;\n"
    "β_h;0.0006;0.1;;Annual report\nγ;0.125;0.1;8 days;\nμ;0.02;0.1;;",
    "siunitx": r"\begin{tabular}{lS} \Lambda & 12 \tabularnewline \beta_h & \num{6e-4} \tabularnewline"
    r" \gamma & \SI{0.125}{\per\day} \\ \mu & 0.02 \end{tabular}",
    "reciprocals": r"Λ = 12, \beta_h = 0.0006, 1/γ = 8 days and \frac{1}{\mu} = 50",
}


def scenario(table):
    return epilib.loads(MODEL + indent(table, " " * 6, bool)).scenarios["base"]


@pytest.mark.parametrize("name", TABLES)
def test_a_table_gives_its_values(name):
    assert scenario(TABLES[name]).parameters == VALUES


def test_a_table_needs_no_bar_before_it():
    text = MODEL.replace("|", "") + indent("Λ 12\nβ_h 0.0006\nγ 0.125\nμ 0.02", " " * 6)
    assert epilib.loads(text).scenarios["base"].parameters == VALUES


def test_a_table_may_hold_the_initial_values():
    assert scenario(TABLES["spreadsheet"] + "\nS(0)\t590\nI(0)\t10").initial == {"S": 590, "I": 10}


@pytest.mark.parametrize("gap", ["\t", " "], ids=["columns", "pdf"])
@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("μ|0.02|0.03", "twice, as 0.02 and as 0.03"),
        ("μ|0.01–0.03", "twice, as 0.01 and as 0.03"),
        ("μ|Death after dose|2|0.01–0.03", "twice"),
        ("μ|1\n|50", "twice, as 1 and as 50"),
        ("μ|2 × 104", r"2 × 10\^4"),
        ("μ|Death rate|varies", "missing"),
        ("μ|0.02|per year", "in years, and the file's time is in days"),
        ("μ|Annual death rate|0.02", "in years"),
        ("1/μ|70|years", "in years"),
        ("μ|Deaths per 1000|20", "multiply it out"),
        ("μ|20|per 1000", "multiply it out"),
        ("μ|1,250", "ambiguous"),
        ("μ|0.02|per person-year", "in years"),
        ("μ|0.02|1/(person·year)", "in years"),
        ("μ|0.02|person−1 y−1", "in years"),
        ("1/μ|Lifespan [years]|70", "in years"),
        ("μ|Deaths (×10−3)|20", "multiply it out"),
        ("μ|Deaths (×10⁻³)|20", "multiply it out"),
        ("μ|Deaths/1000|20", "multiply it out"),
        ("μ|0.02¹²", "twice, as 0.02 and as 0.02¹²"),
        ("μ|0.02 (3)", "twice, as 0.02 and"),
        ("μ|2 ± 0.5 × 10^-2", "cannot read"),
    ],
)
def test_a_row_in_doubt_is_refused_with_its_line(row, message, gap):
    table = f"Λ|12|per day\nβ_h|0.0006\nγ|0.125\n{row}".replace("|", gap)
    with pytest.raises(InputError, match=f"line 1[01].*{message}"):
        scenario(table)


@pytest.mark.parametrize(
    "heading", ["Name\tValue (per year)", "Name Value (per year)", "Table 1: Yearly rates"]
)
def test_the_unit_in_a_heading_counts(heading):
    rows = "Λ\t12 per day\nβ_h\t0.0006\nγ\t0.125\nμ\t0.02"
    with pytest.raises(InputError, match="in years"):
        scenario(heading + "\n" + (rows if "\t" in heading else rows.replace("\t", " ")))


@pytest.mark.parametrize(
    ("row", "message"),
    [("1/μ\t70\ty", "in years"), ("μ\t0.02\t/mo", "in months"), ("μ\t20\t‰", "multiply it out")],
)
def test_a_letter_or_sign_in_a_column_may_be_a_unit(row, message):
    with pytest.raises(InputError, match=message):
        scenario(f"Λ\t12\t1/d\nβ_h\t0.0006\n1/γ\t8\td\n{row}")


def test_a_list_of_values_is_not_cut_to_its_first():
    with pytest.raises(InputError, match="'0.02, 0.03'"):
        scenario("Λ = 12, β_h = 0.0006, γ = 0.125, μ = 0.02, 0.03")


def test_a_reciprocal_as_a_key_is_inherited_once():
    text = MODEL.replace("|", "{Λ: 12, β_h: 0.0006, 1/γ: 8, μ⁻¹: 50}") + "  next: {like: base}"
    assert epilib.loads(text).scenarios["next"].parameters == VALUES
    with pytest.raises(InputError, match="twice"):
        epilib.loads(text.replace("Λ: 12", "Λ: 12, γ: 1"))
    assert "If it is a range" in epilib.loads(text.replace("γ: 8", "γ: 8–6")).notes[0]


def test_a_chain_through_a_reciprocal_still_gives_its_first_form():
    assert scenario("Λ = 12, β_h = 0.0006, γ = 1/8 = 0.13, μ = 1/Λ = 0.08").parameters["mu"] * 12 == 1


CLOSED = """\
model:
  infected: [Y]
  equations: |
    dX/dt = −cXY/P
    dY/dt = cXY/P − rY
    dZ/dt = rY
    X(t) + Y(t) + Z(t) = P
    X(0) = 48, Y(0) = 2, Z(0) = 0
scenarios:
  base: {parameters: {c: 3, r: 2, P: 50}, initial: {X: P - 2, Y: 2, Z: 0}}
"""


def test_a_system_may_give_its_total_and_initial_values():
    paper = epilib.loads(CLOSED)
    assert epilib.r0(paper.model) == sp.sympify("c/r")
    assert (paper.scenarios["base"].parameters, paper.scenarios["base"].initial["X"]) == (
        {"c": 3, "r": 2},
        48,
    )
    assert all(part in " ".join(paper.notes) for part in ("X(0) is left out", "P is a sum of compartments"))


def test_a_total_may_go_on_to_its_value_and_the_start_may_be_t0():
    paper = epilib.loads(CLOSED.replace("= P\n", "= P = 50\n").replace("(0)", "(t_0)"))
    assert paper.model.definitions == {sp.Symbol("P"): sp.sympify("X + Y + Z")}


@pytest.mark.parametrize(
    "total", ["X + Y + Z = 50", "X(0) + Y(0) + Z(0) = P", "X' + Y' + Z' = 0", "(X(0), Y(0)) = (4, 1)"]
)
def test_a_sum_that_defines_nothing_is_left_out_and_named(total):
    paper = epilib.loads(CLOSED.replace("X(t) + Y(t) + Z(t) = P", total))
    assert not paper.model.definitions
    assert f"{total} is left out" in " ".join(paper.notes)


@pytest.mark.parametrize(
    "remark",
    ["X(0) > 0, Y(0) ≥ 0", "Initial conditions: X(0) = 1", r"\\ \text{subject to} \quad X + Y + Z = 1"],
)
def test_a_remark_after_a_system_is_no_part_of_its_last_rate(remark):
    rates = epilib.loads(CLOSED.replace("X(t) + Y(t) + Z(t) = P", remark)).model.rates
    assert rates[sp.Symbol("Z")] == sp.sympify("r*Y")
