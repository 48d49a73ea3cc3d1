import numpy as np
import pytest

import epilib
from epilib import show
from epilib.show import javascript, markup, sliders

SIR = """
model:
  equations: {S: -beta*S*I/N, I: beta*S*I/N - window*I, R: window*I}
  definitions: {N: S + I + R}
  infected: [I]
scenarios:
  base: {parameters: {beta: 0.5, window: 0.1}, initial: {S: 999, I: 1, R: 0}, until: 160}
  mild: {like: base, parameters: {beta: 0.05}}
"""


def single(rate, until=10):
    scenario = f"{{parameters: {{a: 1}}, initial: {{X: 1}}, until: {until}}}"
    return epilib.loads(f"model: {{equations: {{X: '{rate}'}}}}\nscenarios: {{base: {scenario}}}")


@pytest.fixture
def explore(browser, monkeypatch, tmp_path):
    """Open the explorers of some papers on one static page."""
    shown, errors = [], []
    monkeypatch.setattr(markup, "display", lambda bundle, raw: shown.append(bundle["text/html"]))
    page = browser.new_page()
    page.on("pageerror", lambda error: errors.append(error))

    def load(*papers):
        for paper in papers:
            show.explorer(paper)
        (tmp_path / "page.html").write_text(f'<meta charset="utf-8">{"".join(shown)}', "utf-8")
        page.goto((tmp_path / "page.html").as_uri())
        return page.locator(".epi-explorer").all()

    yield load
    page.close()
    assert not errors


def assert_agrees(explorer, scenario):
    """The explorer's curves are Python's, to a ten-thousandth of each compartment's largest value."""
    states = np.array(explorer.evaluate("root => root.run.states"))
    assert states[-1, -1] == float(scenario.until)
    reference = epilib.simulate(scenario.replace(method="adaptive"), states[:, -1]).y
    assert (abs(states[:, :-1] - reference) <= 1e-4 * abs(reference).max(axis=0)).all()


def test_a_slider_moves_by_keyboard_and_leaves_other_explorers_alone(explore):
    paper = epilib.loads(SIR)
    first, second = explore(paper, paper)
    curve = first.locator("svg path").last.get_attribute("d")
    for _ in range(10):
        first.locator("[data-name=beta]").press("ArrowLeft")
    assert first.get_by_label("Exact value of β").input_value() == "0.4"
    moved = paper.scenarios["base"].replace(parameters={"beta": 0.4})
    assert_agrees(first, moved)
    assert first.locator("output").inner_text() == f"R₀ = {float(epilib.r0(moved)):.5g}, above 1"
    assert first.locator("svg path").last.get_attribute("d") != curve
    assert_agrees(second, paper.scenarios["base"])


def test_presets_typed_values_and_the_log_axis(explore):
    paper = epilib.loads(SIR)
    [explorer] = explore(paper)
    explorer.locator("[name=scenario]").select_option(label="mild")
    assert "R₀ = 0.5, below 1" in explorer.inner_text()
    explorer.get_by_label("Exact value of window").fill("0.0123")
    assert_agrees(explorer, paper.scenarios["mild"].replace(parameters={"window": 0.0123}))
    explorer.locator("[data-name=beta]").press("Home")
    assert "R₀ = 0," in explorer.inner_text()
    explorer.get_by_label("log axis").check()
    assert {"10⁻⁵", "1"} <= set(explorer.locator("svg text").all_text_contents())


@pytest.mark.parametrize("name", epilib.bundled())
def test_every_preset_of_the_papers_agrees_with_python(explore, name):
    paper = epilib.load(name)
    if not any(scenario.initial and scenario.until for scenario in paper.scenarios.values()):
        pytest.skip("this paper has no run")
    [explorer] = explore(paper)
    for label in explorer.locator("[name=scenario] option").all_text_contents():
        explorer.locator("[name=scenario]").select_option(label=label)
        scenario = paper.scenarios[label]
        try:
            r0 = float(epilib.r0(scenario))
        except epilib.NotCheckable:
            assert "R₀ =" not in explorer.locator("output").inner_text(), label
        else:
            assert explorer.evaluate("root => root.run.r0") == pytest.approx(r0, rel=1e-9), label
        assert_agrees(explorer, scenario)


@pytest.mark.parametrize("rate", ["-1e9*a*(X - 2 - cos(t))", "a*max(0, 1 - 100*(t - 5)^2) - min(X, 0.5)/10"])
def test_stiff_equations_and_pulses(explore, rate):
    paper = single(rate)
    assert_agrees(*explore(paper), paper.scenarios["base"])


CHANGES = """
model:
  equations: {S: -beta*S*I/N, I: beta*S*I/N - g*I, R: g*I}
  definitions: {N: S + I + R, beta: b - b*(t >= day)*Heaviside(day + 20 - t)/2}
  infected: [I]
readings:
  terms: {definitions: {beta: "b*piecewise(1, sin(t/5) > 0, 0.5 + abs(tanh(I/99 - 1))*(I > 30))"}}
scenarios:
  base:
    parameters: {b: 0.4, g: 0.1, day: 20, share: 0.5}
    initial: {S: 999, I: 1, R: 0}
    start: -5
    until: 100
    events: [{at: day + 5, S: S - share*S, R: R + share*S}, {at: 0, g: 2*g}, {at: 100, I: 9}]
  terms: {like: base, reading: terms}
"""


def test_sliders_follow_events_and_switches(explore):
    paper = epilib.loads(CHANGES)
    [explorer] = explore(paper)
    assert_agrees(explorer, paper.scenarios["base"])
    assert "R₀ = 4 in the first phase" in explorer.inner_text()
    explorer.get_by_label("Exact value of share").fill("0.2")
    explorer.get_by_label("Exact value of day").fill("-7.5")
    assert_agrees(explorer, paper.scenarios["base"].replace(parameters={"day": -7.5, "share": 0.2}))
    assert "R₀ = 2 in the first phase" in explorer.inner_text()
    explorer.locator("[name=scenario]").select_option(label="terms")
    assert_agrees(explorer, paper.scenarios["terms"])


def test_it_says_when_it_gives_up_or_turns_negative(explore):
    exploding, drained = explore(single("a*X^2"), single("-a"))
    assert "beyond the explorer’s solver: the curves stop at time 1." in exploding.inner_text()
    assert "Negative values in X" in drained.inner_text() and "beyond" not in drained.inner_text()


def test_no_name_of_the_users_is_in_the_code():
    code = javascript.model_code(epilib.loads(SIR).model, ["beta", "window"])
    assert "window" not in code and "p[1]" in code


@pytest.mark.parametrize("values", [[0.0], [0.3766, 0.03766], [7e-9, 0.62], [-2.0, 1.0], [1.0], [34000.0]])
def test_a_sliders_range_covers_its_presets(values):
    ends = sliders._range(values, None)
    assert ends["low"] <= min(values) <= max(values) <= ends["high"] > ends["low"]


def test_flipping_rohmahs_delta_ends_the_outbreak(explore):
    [explorer] = explore(epilib.load("rohmah"))
    grows = {}
    for delta in "0.03766", "0.3766":
        explorer.get_by_label("Exact value of δ").fill(delta)
        infected = np.array(explorer.evaluate("root => root.run.states"))[:, 1]
        grows[explorer.locator("output").inner_text()] = infected.max() > infected[0]
    assert grows == {"R₀ = 1.6483, above 1": True, "R₀ = 0.175, below 1": False}
