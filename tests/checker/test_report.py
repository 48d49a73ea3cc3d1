"""What a report counts, and how the terminal and the displays put it."""

import re
from dataclasses import replace

import pytest
import sympy as sp
from click.testing import CliRunner

import epilib
from epicheck import terminal
from epicheck.cli import main
from epicheck.report import assessed
from epicheck.show.contrast import abbreviated, marked, mended
from epilib import show
from epilib.show import markup
from epilib.show.formulas import Boxed

MODEL = """
model:
  equations: {S: mu - beta S I - mu S, I: beta S I - (gamma + mu) I}
  infected: [I]
readings:
  doubled: {equations: {S: mu - 2 beta S I - mu S, I: 2 beta S I - (gamma + mu) I}}
abbreviations: {A: gamma + mu}
scenarios:
  base: {title: Table 1, parameters: {beta: 0.5, gamma: 0.1, mu: 0.025}}
claims:
  - {id: formula, about: R0, printed: beta/A}
  - {id: restated, about: R0, printed: beta/A}
  - {id: declared, about: R0, printed: beta/(gamma + mu), repeats: formula}
  - {id: slope, role: step, about: partial.S.I, printed: -beta S}
  - {id: ours, role: remark, about: R0, reading: doubled, printed: beta/A}
  - {id: figure-1, lacks: No figure.}
  - {id: figure-2, lacks: No figure.}
"""
SLIPS = """\
  - {id: slip, where: Eq. (2), about: endemic.S, printed: (gamma - mu)/beta}
  - {id: theorem, about: stability.disease_free, scenario: base, printed: stable}
"""


@pytest.fixture(scope="module")
def report():
    return epilib.check(epilib.loads(MODEL + SLIPS))


@pytest.fixture
def shown(monkeypatch):
    pages = []
    monkeypatch.setattr(markup, "display", lambda bundle, raw: pages.append(bundle["text/html"]))
    return pages


def test_a_statement_counts_once_and_a_remark_never(report):
    assert list(report.counts.values()) == [4, 2, 0, 2]
    assert report.summary == "5 results: 1 reproduced, 2 differ, 2 not checkable. 1 step: 1 reproduced."
    repeats = {key: result.repeats for key, result in report.results.items() if result.repeats}
    assert repeats == {"restated": "formula", "declared": "formula"}


@pytest.mark.parametrize(("text", "status"), [(MODEL, 0), (MODEL.replace("role: remark, ", ""), 1)])
def test_a_remark_that_fails_passes_strict(tmp_path, text, status):
    (tmp_path / "paper.yml").write_text(text)
    assert CliRunner().invoke(main, ["check", "--strict", str(tmp_path / "paper.yml")]).exit_code == status


def test_the_terminal_leads_with_what_matters_and_fits(report, capsys):
    conditional = replace(report.results["formula"], provided=["nobody migrates " * 20])
    terminal.print_report(replace(report, results=report.results | {"formula": conditional}))
    lines = capsys.readouterr().out.splitlines()
    verdicts = [found[1] for line in lines if (found := re.match(r"[a-z][a-z ()]+  ([\w-]+)", line))]
    assert verdicts[:2] == ["theorem", "slip"] and verdicts[-1] == "ours"
    assert "For the equations as printed, R0 = beta/(gamma + mu)" in lines
    assert "For the reading 'doubled', R0 = 2*beta/(gamma + mu)" in lines
    assert any(line.startswith("    Provided that nobody migrates") for line in lines)
    assert max(map(len, lines)) <= 100


def test_a_long_r0_is_left_out(report, capsys):
    terminal.print_report(replace(report, r0=sp.Add(*sp.symbols("rate0:99"))))
    assert "too long to show" in capsys.readouterr().out


def test_steps_are_asserted_and_folded(report, shown):
    with pytest.raises(AssertionError, match="'slip'.*expected 'reproduced'"):
        show.steps(report.paper, "All agree.", ["slope", "slip"])
    show.steps(report.paper, "One agrees.", {"slope": "reproduced", "slip": "differs"})
    line, cards = shown[0].split("</summary>", 1)
    assert "✓ 1" in line and "✗ 1" in line and cards.count('id="claim-') == 2


def test_a_card_tells_the_effect_that_the_report_does(report, shown):
    show.verdicts(report.paper, {"theorem": "differs"})
    show.verdicts(report.paper, {"slip": "differs"})
    assert ["▲" in page for page in shown] == [True, False]
    assert assessed(report.paper, "theorem").consequence == report.results["theorem"].consequence


def test_only_what_the_paper_prints_is_labelled_printed(report, shown):
    show.verdicts(report.paper, {"slip": "differs"})
    show.verdicts(report.paper, {"slip": "differs"}, ours=["slip"])
    show.verdicts(report.paper, {"ours": "differs"})
    assert [">Printed<" in page for page in shown] == [True, False, False]
    assert "our remark" in shown[2] and "✗" not in shown[2]


@pytest.mark.parametrize(
    ("ids", "said"),
    [
        (["formula"], {}),
        (["theorem"], {}),
        (["slip"], {"changes": True}),
        (["slip"], {"cause": "the weather"}),
    ],
)
def test_a_finding_that_is_untrue_fails(report, shown, ids, said):
    show.finding(report, ["theorem"], changes=True)
    with pytest.raises(AssertionError):
        show.finding(report, ids, **said)
    assert len(shown) == 1 and "▲" in shown[0]


def test_a_main_result_has_the_worst_verdict_of_its_claims(report, shown):
    def table(*cell):
        show.main_results([report], {report.paper.id: [cell]}, ["Result"])

    table("reproduced", "Right", "formula", "figure-1", "ours")
    table("changes a conclusion", "Wrong", "formula", "slip", "theorem")
    with pytest.raises(AssertionError, match="expected 'reproduced', but it is 'differs'"):
        table("reproduced", "Right", "formula", "slip")
    assert ["▲" in page for page in shown] == [False, True]


@pytest.mark.parametrize(
    ("formula", "other", "expected"),
    [
        ("a + b + c", "a + b + d", "a + b + [c]"),
        ("a b/(c + d)", "a b/(c - d)", "a b/(c + [d])"),
        ("a b/(c d)", "a b/c", "a b/(c [d])"),
        ("a (b + c) + d", "a b + a c + e", "a (b + c) + [d]"),
        ("a + b", "c + d", "a + b"),
    ],
)
def test_the_part_that_differs_is_marked(formula, other, expected):
    found = show.plain(marked(epilib.parse(formula), epilib.parse(other)))
    assert sorted(re.findall(r"\[.*?\]|\w", found)) == sorted(re.findall(r"\[.*?\]|\w", expected))


def test_one_slip_is_put_right_in_the_printed_form():
    parse = epilib.parse
    letters = {parse("A"): parse("a + b")}
    printed, right = mended(parse("c (A + d)/e"), parse("(a c + b c - c d)/e"), letters)
    assert (printed.atoms(Boxed), right.atoms(Boxed)) == ({Boxed(parse("d"))}, {Boxed(parse("-d"))})
    assert right.replace(Boxed, lambda part: part) == parse("c (A - d)/e")
    assert mended(parse("c (A + d)/e"), parse("c (a - b - d)/e"), letters) is None


def test_abbreviations_are_found_in_an_expanded_formula():
    A, B, a, b, c, x = sp.symbols("A B a b c x")
    letters = {A: a + c, B: b + c}
    polynomial = sp.expand((x + a + c) * (x + b + c))
    short = abbreviated(polynomial, letters, x)
    assert short.free_symbols == {A, B, x} and sp.expand(short.subs(letters)) == polynomial
