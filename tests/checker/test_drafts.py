"""`epilib new --from`."""

import re
import runpy
from pathlib import Path

import pytest
import sympy as sp
from click.testing import CliRunner

import epilib
from epicheck.cli import main
from epilib.sbml import to_sbml

SYSTEM = r"""\begin{equation}\label{eq:seis}
\left\{\begin{aligned}
\frac{dS}{dt} &= \Lambda - \frac{\beta SI}{N} \\ % births and infections
              &\quad - dS + rI, \\[2pt]
\frac{dE}{dt} &= \frac{\beta SI}{N} - (k+d)E, \nonumber \\
\frac{dI}{dt} &= kE - (r+d)I.
\end{aligned}\right.
\end{equation}
"""
PAPER = (
    r"""\documentclass{article}
\newcommand{\dt}[1]{\frac{\mathrm{d}#1}{\mathrm{d}t}}
\newcommand{\Ro}{\mathcal{R}_0}
\newcommand{\remark}[1]{\textcolor{red}{#1}}
\begin{document}
About 5\% are ill, of $N = S + E + I$ people. % and $k = 9$ in an old draft
"""
    + re.sub(r"\\frac\{d(.)\}\{dt\}", r"\\dt{\1}", SYSTEM)
    + r"""Adding these, \[ \dt{N} = \Lambda - dN. \]
We take $\Lambda = 2$, $\beta = 0.6/\mathrm{day}$, $k = r = 0.2$, $d = k/20$ and $S(0) = 99$.
\end{document}"""
)
Lambda, beta, k, r, d = sp.symbols("Lambda beta k r d")


@pytest.fixture
def new(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(text, name="source.tex"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return CliRunner().invoke(main, ["new", "mine", "--from", name], catch_exceptions=False)

    return run


def test_a_system_gives_a_file_that_opens_with_a_proposal_and_the_values_to_fill_in(new, tmp_path):
    output = new(SYSTEM.replace("\n", "\r")).stdout
    paper = epilib.load("mine/mine.yml")
    N = sp.Symbol("N")
    assert sp.cancel(epilib.r0(paper.model) - beta * k * Lambda / (d * N * (k + d) * (r + d))) == 0
    assert "Proposed as infected, from the flows: E, I." in output
    assert "Values to fill in: Λ, N, β, d, k, r." in output
    text = (tmp_path / "mine/mine.yml").read_text(encoding="utf-8")
    assert re.search(r"infected: \[E, I\] +# a proposal", text)
    filled = re.sub(
        r"(?m)^# (scenarios:|  base:|    \w+:$|      \w+:$)", r"\1", text.split("# Add a claim")[0]
    )
    filled = re.sub(r"(?m)^(      \w+|    until):$", r"\1: 1", filled)
    assert epilib.r0(epilib.loads(filled).scenarios["base"]) == pytest.approx(1 / 4)


def test_a_whole_paper_gives_its_macros_definitions_and_values(new, tmp_path):
    assert "Other rates are left out" in new(PAPER).stdout
    text = (tmp_path / "mine/mine.yml").read_text(encoding="utf-8")
    paper = epilib.loads(text + "claims: [{id: r0, about: \\Ro, scenario: base, printed: 2.72}]")
    assert list(map(str, paper.model.compartments)) == ["S", "E", "I"]
    assert epilib.r0(paper.scenarios["base"]) == pytest.approx(0.6 * 0.2 / 0.21**2)
    assert epilib.judge(paper, "r0").verdict == "reproduced"
    assert "remark" not in text


SIS = r"\[ \dot S = -bSI + gI, \quad \dot I = bSI - gI \]" + "\n"


def values_of(new, text, name="source.tex"):
    assert new(text, name).exit_code == 0
    written = Path("mine/mine.yml").read_text(encoding="utf-8")
    return dict(re.findall(r"(?m)^(?:# )? {6}(\w+): (.*)  # line", written))


@pytest.mark.parametrize(
    ("prose", "values"),
    [
        ("Let $b = 2$ per day and $g = 3$~year$^{-1}$.", {"b": "2 per day", "g": "3 per year"}),
        ("The weekly rate $b = 2$, and $1/g = 4$ weeks.", {"b": "2 per week", "g": "1/(4) per week"}),
        (r"Let $b = 2$ for 30 days, and $g = 5$\%.", {"b": "2", "g": "5%"}),
        ("Let $b = 2$, and $g = 5$ per 1000.", {"b": "2"}),
        ("Let $b = 2$. If $g = 0$ nobody recovers. Then we raise it to $g = 7$.", {"b": "2"}),
        ("When $b = g$ nothing grows. Let $b = 2$.", {"b": "2"}),
        (r"\begin{tabular}{ll} $b$ & 2 \\ $g$ & 3 \end{tabular} Figure 1 has $g = 9$.", {"b": "2", "g": "3"}),
        (r"\begin{tabular}{ll} $b$ & 2 \\ $g$ & 3--5 \end{tabular} Figure 1 has $g = 9$.", {"b": "2"}),
        (r"\begin{tabular}{ll} & Elasticity \\ $b$ & 1 \\ $g$ & -1 \end{tabular} Let $g = 9$.", {"g": "9"}),
        (
            r"\begin{table} \begin{tabular}{ll} $b$ & 2 \end{tabular}"
            r"\begin{tabular}{ll} $g$ & 3 \end{tabular} \caption{Rates per year} \end{table}",
            {"b": "2 per year", "g": "3 per year"},
        ),
        (r"Let $b = 2$ a day and $g = 3$, per year.", {"b": "2 per day", "g": "3 per year"}),
        (r"Let $b = 2$ $\mathrm{d}^{-1}$, $g = 3$ \si{\per\year}.", {"b": "2 per day", "g": "3 per year"}),
        (r"Per week, we take $b$ = 2 and $g$ = $3$.", {"b": "2 per week", "g": "3 per week"}),
        (r"Let $b = 2$ and $g = 3$ per day and per year, respectively.", {"b": "2"}),
        (r"Let $b = 2$ and $g = 3$ $\times 10^{-4}$.", {"b": "2"}),
        (r"Let $b = 2$ to $4$ and $g = 3$--$5$.", {}),
        (r"\item $b = 2$ \item Per thousand, $g = 1, 2, 3$.", {"b": "2"}),
        (r"Setting $b = 0$ ends it. For $g = 0$ it reduces to SI. For example, $g = 9$.", {}),
        (
            r"\begin{table} \caption{Sensitivity indices} \begin{tabular}{ll} $b$ & 1 \end{tabular}"
            r"\end{table} Let $b = 2$.",
            {"b": "2"},
        ),
        (r"\begin{tabular}{ll} $b$ & Contact rate of strain 1 \end{tabular} Let $b = 2$.", {"b": "2"}),
        (r"\begin{tabular}{ll} Contact & $b = 2$ \end{tabular} Figure 1 has $b = 9$.", {"b": "2"}),
        (r"\begin{tabular}{lll} $b$ & None for $b = 0$ & 2 \end{tabular}", {"b": "2"}),
        ("| Name | Value |\n|--|--|\n| $b$ | 2 |\n| $g$ | 3 |", {"b": "2", "g": "3"}),
    ],
)
def test_values_come_from_tables_first_with_their_units_and_never_from_asides(new, prose, values):
    assert values_of(new, SIS + prose) == values


def test_a_copy_of_a_pdf_gives_its_table_and_total(new):
    text = "dS/dt = −βSI/N\ndI/dt = βSI/N − γI\nS + I = N\nParameter Meaning Value\nβ Contact 2\nγ Cure 3\n"
    assert values_of(new, text, "copied.txt") == {"β": "2", "γ": "3"}
    assert epilib.r0(epilib.load("mine/mine.yml").scenarios["base"]) == pytest.approx(2 / 3)


def test_the_prose_and_caption_in_a_copy_of_a_pdf_are_no_part_of_its_rates_or_values(new):
    text = "dS/dt = −βSI\ndI/dt = βSI − γI\n\nTable 1. Values\nParameter Value\nβ 2\n\nIf γ = 0, stop."
    assert values_of(new, text, "copied.txt") == {"β": "2"}


def test_values_in_two_units_are_not_used(new):
    assert "in days and in years" in new(SIS + "Let $b = 2$ per day and $g = 3$ per year.").stdout
    assert not epilib.load("mine/mine.yml").scenarios


@pytest.mark.parametrize("page", ["model", "threshold", "simulation", "findings"])
def test_the_notebooks_run_before_any_value_is_filled_in(new, page):
    new("dS/dt = −βSI (1)\ndI/dt = βSI − γI (2)\n", "copied.txt")
    assert runpy.run_path(f"mine/{page}.py")["paper"].model.infected == (sp.Symbol("I"),)


def test_sbml_gives_a_file_with_the_same_run(new):
    original = epilib.loads("""
        model:
          equations: {S: -b*S*I*(t < 40), I: b*S*I*(t < 40) - g*I, R: g*I}
        scenarios:
          base:
            parameters: {b: 0.003, g: 1/7}
            initial: {S: 99, I: 1, R: 0}
            events: [{at: 10, b: b/2}, {at: 20, S: S/2, R: R + S/2}]
            until: 60
    """)
    assert (
        new(to_sbml(original, "base").replace('"g"', '"_g"').replace("> g <", "> _g <"), "m.xml").exit_code
        == 0
    )
    scenario = epilib.load("mine/mine.yml").scenarios["base"].replace(until=60)
    assert [event.at for event in scenario.events] == [10, 20]
    expected = epilib.simulate(original.scenarios["base"]).final
    assert epilib.simulate(scenario).final == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("No equations here.", "found no equation"),
        (SYSTEM.replace("kE", r"\foo E").replace("(k+d)", "(k+d"), r"(?s)line 5.*brackets.*line 6.*\\foo"),
        (SYSTEM.replace(r"\frac{dI}{dt}", r"\frac{d^2I}{dt^2}"), "line 6.*first derivatives"),
        (SYSTEM.replace("kE", r"kE(t-\tau)"), "Delays are not supported"),
        ("dS dt ¼ L ðb þ mÞS", "fonts of the PDF"),
        (r"\def\a{\a\a\a\a\a\a\a\a} \a", "limit"),
        (r"$$-\frac{dS}{dt} = bSI$$ $$\dot{I} = bSI - I$$ $$\dot{R} = I$$", "is not a name"),
        (r"\[ {}^C D_t^\alpha S = -bS \]", "fractional"),
        ("dS\ndt = −βSI\nN\ndI\ndt = βSI\nN − γI", "line 2.*stacked fraction"),
        ("%PDF-1.5", "this is a PDF"),
    ],
    ids=lambda value: value[-12:],
)
def test_a_source_that_cannot_be_read_writes_nothing(new, tmp_path, text, message):
    result = new(text)
    assert (result.exit_code, (tmp_path / "mine").exists()) == (2, False)
    assert re.search(message, result.stderr)


def test_nothing_is_overwritten(new, tmp_path):
    new(SYSTEM)
    (tmp_path / "mine/mine.yml").write_text("mine")
    assert (new(SYSTEM).exit_code, (tmp_path / "mine/mine.yml").read_text()) == (2, "mine")
