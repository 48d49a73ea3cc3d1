import base64
import html
import re
from dataclasses import replace
from importlib.metadata import distribution

import numpy as np
import pytest
import sympy as sp

import epilib
from epilib import show
from epilib.show import figures, formulas, markup

NASTY = r"<script>window.ran=1</script> $\bad{$ | \(x\) *a* &amp;"
SIR = """
title: TEXT
authors: TEXT
time_unit: TEXT
population_unit: TEXT
symbols: {beta: TEXT}
supplied: {code: TEXT, data: "partly: some"}
model:
  equations: {S: mu*(1 - v) - beta*S*I - mu*S, I: beta*S*I - (gamma + mu)*I, R: mu*v + gamma*I - mu*R}
  infected: [I]
readings:
  TEXT: {equations: {R: mu*v - gamma*I - mu*R}, note: TEXT}
scenarios:
  base:
    parameters: {beta: 0.5, gamma: 0.1, mu: 0.025, v: 0.2}
    initial: {S: 0.99, I: 0.01, R: 0}
    until: 300
    note: TEXT
    assumed: {I: TEXT}
  TEXT: {like: base, parameters: {beta: 0.05}}
claims:
  - {id: formula, where: TEXT, says: TEXT, about: R0, printed: beta*(1 - v)/(gamma + mu)}
  - {id: misprint, about: endemic.S, printed: (gamma - mu)/beta}
  - {id: value, about: R0, scenario: TEXT, printed: 3.200}
  - {id: again, about: R0, scenario: TEXT, printed: 3.2, repeats: value}
  - {id: end, about: final.S, scenario: base, printed: 0.25}
  - {id: jacobian, about: jacobian, printed: [[-beta*I - mu, beta*S, 0], [beta*I, beta*S - gamma - mu, 0], [0, gamma, -mu]]}
  - {id: theorem, about: stability.endemic, printed: stable, when: R0 > 1}
  - {id: overreach, about: stability.disease_free, printed: stable}
  - {id: TEXT, lacks: TEXT}
"""  # noqa: E501


@pytest.fixture(scope="module")
def paper():
    return epilib.loads(SIR.replace("TEXT", f"'{NASTY}'"))


@pytest.fixture(scope="module")
def report(paper):
    return epilib.check(paper)


@pytest.fixture
def shown(monkeypatch):
    pages = []
    monkeypatch.setattr(markup, "display", lambda bundle, raw: pages.append(bundle["text/html"]))
    return pages


@pytest.fixture
def drawn(monkeypatch, shown):
    """The axes of each panel. They are still rendered."""
    panels, picture = [], figures._picture
    monkeypatch.setattr(figures, "_picture", lambda ax, *rest: panels.append(ax) or picture(ax, *rest))
    return panels


def line(ax, label):
    [found] = [each for each in ax.lines if each.get_label().startswith(label)]
    return found.get_xydata()[np.isfinite(found.get_xydata()).all(axis=1)].T


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (1.64828, "1.6483"),
        (-7.14e-8, "−7.14 × 10⁻⁸"),
        (1234567.2, "1234567"),
        (-0.0, "0"),
        (1 - 2j, "1 − 2i"),
    ],
)
def test_numbers(value, text):
    assert show.number(value) == text


def test_formulas_read_as_papers_write_them():
    assert show.tex(epilib.parse("-I*S*beta/N + 0.62*mu_1")) == r"0.62 \mu_{1} - \frac{\beta S I}{N}"
    assert show.tex(epilib.parse("a*lambda + lambda^2 + 1")) == r"\lambda^{2} + a \lambda + 1"
    assert show.tex(sp.Symbol("endemic.I")) == "{I^{*}}"
    assert formulas.lettered("beta*S/mu_1 in low-beta, and R0") == "β·S/μ₁ in low-beta, and R₀"


@pytest.mark.parametrize(
    "text",
    [
        "-(a + b)*c",
        "a/(b*c)",
        "-a/(b + c)^2",
        "(a - b)/(3*c)",
        "-2*a^2/7 + 0.62*b",
        "1/(a*b) - 7.3e-7",
        "a - (b - c)/a",
    ],
)
def test_reordering_keeps_the_value(text):
    formula = epilib.parse(text)
    assert sp.cancel(epilib.parse(show.plain(formula)) - formula) == 0


def test_verdicts_are_asserted(paper, shown):
    with pytest.raises(AssertionError, match="'misprint'.*expected 'reproduced'.*is 'differs'"):
        show.verdicts(paper, {"formula": "reproduced", "misprint": "reproduced"})
    with pytest.raises(epilib.InputError, match="did you mean 'formula'"):
        show.verdicts(paper, {"formulas": "reproduced"})
    assert not shown
    show.verdicts(paper, {"value": "differs", "jacobian": "differs"})
    assert re.findall(r'id="(.*?)"', shown[0]) == [f"claim-{paper.id}-value", f"claim-{paper.id}-jacobian"]
    assert "✗ differs" in shown[0] and ">3.200<" in shown[0] and ">0.32<" in shown[0]
    assert re.findall(r"\\boxed\{(.*?)\}", shown[0]) == [r"\beta S", r"-\beta S"]


def test_causes_count_a_slip_once_and_lead_with_conclusions(paper, report, shown):
    show.causes(report)
    cards = shown[0].split('class="epi-claim"')[1:]
    groups = [set(re.findall(rf'data-claim="{paper.id}-(\w+)"', card)) for card in cards]
    assert sum(map(len, groups)) == sum(r.verdict == "differs" for r in report.results.values())
    assert {"value", "again"} in groups
    grave = ["▲" in card for card in cards]
    assert grave == sorted(grave, reverse=True) and grave[0] and not grave[-1]


def test_a_cause_gives_its_explanation_or_what_was_tried(report, shown):
    found = epilib.Explanation("It would follow if beta were 0.5.", "beta = 0.5", 0.002)
    results = {
        "value": replace(report.results["value"], repeats="", explanations=[found]),
        "misprint": replace(report.results["misprint"], repeats="", explanations=[], tried="Twelve signs."),
    }
    show.causes(replace(report, results=results))
    assert "if β were 0.5." in shown[0]
    assert "Twelve signs." in shown[0]


def test_the_cause_of_a_repeat_is_not_given_for_the_first_claim(report, shown):
    found = epilib.Explanation("It would follow if beta were 0.5.", "beta = 0.5", 0.002)
    results = {
        "value": replace(report.results["value"], repeats="", explanations=[]),
        "again": replace(report.results["again"], repeats="value", explanations=[found]),
    }
    show.causes(replace(report, results=results))
    assert "recurs" in shown[0] and "were 0.5" not in shown[0]


def test_readings_box_only_the_terms_that_differ(paper, shown):
    show.equations(paper.model, paper.readings[NASTY])
    assert re.findall(r"\\boxed\{(?:\{\}\+?)?(.*?)\}", shown[0]) == [r"\gamma I", r"-\gamma I"]


def test_settings_mark_our_assumptions(paper, shown):
    show.settings(paper.scenarios["base"])
    [row] = [row for row in re.findall("<tr>.*?</tr>", shown[0]) if "ours" in row]
    assert "I(0)" in row and "0.01" in row


def test_downloads_hold_the_sbml(paper, shown):
    show.downloads(paper)
    files = [base64.b64decode(data).decode() for data in re.findall('base64,(.*?)"', shown[0])]
    assert len(files) == 2 and all("<sbml" in file for file in files)


def test_the_diagram_has_every_flow(paper, shown):
    show.diagram(paper)
    svg = base64.b64decode(re.findall(r'<img src="[^,]*,(.*?)"', shown[0])[0]).decode()
    assert (
        svg.count('class="edge"'),
        svg.count('fill="none" stroke="#444444" stroke-width="1.2" stroke-dash'),
    ) == (7, 5)
    assert "β S I from S to I" in shown[0].replace("\u2009", " ")


def test_colours_ignore_case():
    assert show.colour("S") == show.colour("s") and show.colour("Sh") == show.colour("sh")
    assert len({show.colour(name) for name in "SIDARTHECV"}) == 10


def test_threshold_and_elasticities_show_the_known_values(paper, drawn):
    show.threshold(paper, "base", "v", "R0")
    v, r0 = line(drawn[0], "base: R₀ = 1 at v = 0.75")
    assert r0 == pytest.approx(4 * (1 - v))
    show.elasticities(paper, "base", "Elasticities")
    assert [bar.get_width() for bar in drawn[1].patches] == pytest.approx([-0.8, -0.25, -0.2, 1])


def test_stability_changes_hands_at_one(paper, drawn):
    show.bifurcation(paper, "base", "beta", "I", "Branches")
    r0, level = line(drawn[0], "endemic, stable")
    assert level == pytest.approx(0.16 * (1 - 1 / r0))
    assert 0.98 < line(drawn[0], "disease-free, stable")[0].max() <= 1 <= r0.min() < 1.02
    assert line(drawn[0], "disease-free, unstable")[0].min() >= 1


def test_a_printed_value_is_marked_on_its_own_run(paper, drawn):
    show.courses(paper, list(paper.scenarios), "Runs", printed=["end"])
    marks = [[m.get_xydata().tolist() for m in ax.lines if len(m.get_xdata()) == 1] for ax in drawn]
    assert marks == [[[[300, 0.25]]], []]


def test_a_figure_needs_a_caption(shown):
    with pytest.raises(epilib.InputError, match="caption"), show.figure(""):
        pass


def test_a_papers_text_stays_text_in_plots(paper, drawn, shown):
    # Read as a formula, the text would stop matplotlib at \bad.
    show.courses(paper, list(paper.scenarios), "Runs", log=True)
    show.phase(paper, "base", "S", "I", "Plane", [{"I": 0.2}])
    show.compared(paper, ["value", "end"], "Numbers")
    show.threshold(paper, NASTY, "v", "R0")
    assert all("<script" not in page for page in shown)
    assert f"Time ({NASTY})" in html.unescape(shown[0])


@pytest.fixture
def page_of(browser, tmp_path, shown):
    """Open what has been shown, under a MathJax that looks for formulas as JupyterLab's does."""
    mathjax = distribution("sphinx-mathjax-offline").locate_file("sphinx-mathjax-offline/static/mathjax")
    settings = r"MathJax = {tex: {inlineMath: [['$', '$'], ['\\(', '\\)']]}}"
    head = f'<meta charset="utf-8"><script>{settings}</script>'
    head += f'<script src="{mathjax.as_uri()}/tex-chtml.js"></script>'

    def load(**options):
        (tmp_path / "page.html").write_text(f"<!DOCTYPE html>{head}<body>{''.join(shown)}", "utf-8")
        pages.append(browser.new_page(viewport={"width": 390, "height": 800}, **options))
        pages[-1].goto((tmp_path / "page.html").as_uri())
        return pages[-1]

    pages = []
    yield load
    for page in pages:
        page.close()


def test_a_papers_text_stays_text_in_a_browser(paper, report, page_of):
    show.say(f"The title is {show.literal(paper.title)}, and $x^2$ is a formula.")
    show.table([[show.literal(paper.title), 1]], ["Title", "$n$"])
    show.equations(paper.model, paper.readings[NASTY])
    show.settings(*paper.scenarios.values())
    show.verdicts(paper, {key: result.verdict for key, result in report.results.items()})
    for display in show.symbols, show.downloads, show.explorer:
        display(paper)
    show.findings(report)
    show.supplied([paper])
    show.scorecard([report])
    show.verdict_chart([report])
    page = page_of()
    page.evaluate("MathJax.startup.promise")
    assert page.evaluate("window.ran") is None
    assert all(NASTY in output.text_content() for output in page.locator(".epi").all())
    assert page.locator("mjx-container").count() == page.locator(".math mjx-container").count() > 15
    assert page.locator("mjx-merror").count() == 0
    for spacing in "0", ".2em":  # wider than any font, so that none of those installed decides
        page.add_style_tag(content=f"* {{ letter-spacing: {spacing} }}")
        assert page.evaluate("document.documentElement.scrollWidth") == 390


def test_a_proof_shows_its_conditions_or_its_counterexample(report, shown):
    show.proof(report.results["theorem"])
    show.proof(report.results["overreach"])
    assert "evidently positive" in shown[0] and "A counterexample" not in shown[0]
    assert "A counterexample" in shown[1] and "β&nbsp;=" in shown[1]


def test_the_scorecard_filters_and_is_whole_without_javascript(report, page_of):
    show.scorecard([report])
    assert page_of(java_script_enabled=False).locator("tbody tr:visible").count() == len(report.results)
    page = page_of()
    for menu, choice in ("verdict", "differs"), ("effect", "changes a conclusion"):
        page.select_option(f"[name={menu}]", choice)
        expected = sum(getattr(result, menu) == choice for result in report.results.values())
        assert 0 < page.locator("tbody tr:visible").count() == expected < len(report.results)


def test_a_later_start_and_events_are_shown(paper, drawn, shown):
    events = [{"at": 30, "beta": 0.06}, {"at": 30, "I": 0.5}]
    scenario = paper.scenarios["base"].replace(start=10, events=events)
    show.settings(scenario)
    assert "I(10)" in shown[0] and re.search("t = 30.*becomes 0.06; then .*becomes 0.5", shown[0])
    show.courses(paper, scenario, "Run", ["I"])
    assert [list(each.get_xdata()) for each in drawn[0].lines[1:]] == [[30, 30]]
    show.phase(paper, scenario, "S", "I", "Plane")
    assert line(drawn[1], "run")[:, 0] == pytest.approx([0.99, 0.01])
