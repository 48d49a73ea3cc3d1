import json

import numpy as np
import pytest
import sympy as sp

import epilib
from epilib import show
from epilib.show import javascript, markup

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
    """Open the explorers of some papers or scenarios on one static page."""
    shown, errors = [], []
    monkeypatch.setattr(markup, "display", lambda bundle, raw: shown.append(bundle["text/html"]))
    page = browser.new_page(viewport={"width": 390, "height": 600}, has_touch=True)
    page.on("pageerror", lambda error: errors.append(error))

    def load(*subjects, **options):
        for subject in subjects:
            show.explorer(subject, **options)
        (tmp_path / "page.html").write_text(f'<meta charset="utf-8">{"".join(shown)}', "utf-8")
        page.goto((tmp_path / "page.html").as_uri())
        return page.locator(".epi-explorer").all()

    yield load
    page.close()
    assert not errors


def assert_agrees(explorer, scenario):
    """The explorer's curves are Python's: to rounding at a fixed step, or else to four digits of the peak."""
    states = np.array(json.loads(explorer.evaluate("root => JSON.stringify(root.run.states)")))
    assert states[-1, -1] == float(scenario.until)
    reference = epilib.simulate(scenario, states[:, -1]).y
    margin = 1e-4 if scenario.method == "adaptive" else 1e-9
    assert (abs(states[:, :-1] - reference) <= margin * abs(reference).max(axis=0)).all()


def assert_same_r0(explorer, scenario):
    try:
        r0 = float(epilib.r0(scenario))
    except epilib.NotCheckable:
        assert headline(explorer) == "There is no R₀"
    else:
        assert explorer.evaluate("root => root.run.r0") == pytest.approx(r0, rel=1e-9, abs=0)
        assert headline(explorer).endswith("above 1" if r0 > 1 else "below 1")


def headline(explorer):
    return explorer.locator("output").inner_text()


def caption(explorer):
    return explorer.locator(".epi-note").inner_text().replace("\u00a0", " ")


def choose(explorer, **labels):
    for menu, label in labels.items():
        explorer.locator(f"[name={menu}]").select_option(label=label)


def box(explorer, label):
    return explorer.get_by_label(f"Exact value of {label}", exact=True)


def everything(explorer):
    """What the controls show, and the picture and words that go with them."""
    controls = "root => [...root.querySelectorAll('input, select')].map((x) => [x.value, x.checked])"
    return explorer.evaluate(controls), explorer.locator(".epi-plot").inner_html(), explorer.inner_text()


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
    assert {"10⁻⁶", "1"} <= set(explorer.locator("svg text").all_text_contents())


@pytest.mark.parametrize("name", epilib.bundled())
def test_every_scenario_and_reading_of_the_papers_agrees_with_python(explore, name):
    paper = epilib.load(name)
    [explorer] = explore(paper)
    models = {"As printed": paper.model} | {f"The reading ‘{x}’": m for x, m in paper.readings.items()}
    assert explorer.locator("[name=reading] option").all_text_contents() == [*models]
    assert explorer.locator("[name=scenario] option").all_text_contents() == [*paper.scenarios]
    known = {x: value for s in reversed(paper.scenarios.values()) for x, value in s.parameters.items()}
    for label, scenario in paper.scenarios.items():
        for reading, model in models.items():
            choose(explorer, scenario=label, reading=reading)
            borrowed = {str(x): known[str(x)] for x in model.parameters if x not in scenario.values}
            shown = scenario.replace(model=model, parameters=borrowed)
            assert_same_r0(explorer, shown)
            assert_agrees(explorer, shown)
            assert ("Changed from" in caption(explorer)) == (model is not scenario.model)
            assert ("gives no value" in caption(explorer)) == bool(borrowed)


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


def test_a_sliders_range_covers_its_presets(explore):
    base = single("-a*X").scenarios["base"].replace(until=1e-4)
    for values in [0.0], [0.3766, 0.03766], [7e-9, 0.62], [-2.0, 1.0], [1.0], [34000.0]:
        explorer = explore({str(a): base.replace(parameters={"a": a}) for a in values})[-1]
        ends = []
        for key in "End", "Home":
            explorer.locator("[data-name=a]").press("ArrowLeft")
            explorer.locator("[data-name=a]").press("ArrowRight")
            explorer.locator("[data-name=a]").press(key)
            ends.append(float(box(explorer, "a").input_value()))
        assert ends[1] <= min(values) <= max(values) <= ends[0] > ends[1]


def test_flipping_rohmahs_delta_ends_the_outbreak(explore):
    [explorer] = explore(epilib.load("rohmah"))
    grows = {}
    for delta in "0.03766", "0.3766":
        explorer.get_by_label("Exact value of δ").fill(delta)
        infected = np.array(explorer.evaluate("root => root.run.states"))[:, 1]
        grows[explorer.locator("output").inner_text()] = infected.max() > infected[0]
    assert grows == {"R₀ = 1.6483, above 1": True, "R₀ = 0.175, below 1": False}


def test_rohmahs_equations_as_printed_have_no_r0(explore):
    [explorer] = explore(epilib.load("rohmah"))
    choose(explorer, reading="As printed")
    assert headline(explorer) == "There is no R₀" and "method does not apply" in explorer.inner_text()


CLOSED = """
model:
  equations: {S: -b*S*I - v*S + w*V, V: v*S - w*V, I: b*S*I - g*I, R: g*I}
  infected: [I]
scenarios:
  base: {parameters: {b: 0.01, g: 0.1, v: 0.3, w: 0.1}, initial: {S: 90, V: 9, I: 1, R: 0}, until: 50}
"""
VECTOR = """
model:
  equations: {H: a*M*(1 - H) - g*H, M: b*H*(1 - M) - m*M}
  infected: [H, M]
scenarios:
  base: {parameters: {a: 0.3, b: 0.2, g: 0.1, m: 0.05}, initial: {H: 0.1, M: 0}, until: 50}
"""


@pytest.mark.parametrize(("text", "zeros"), [(CLOSED, "wvbg"), (VECTOR, "ag")], ids=["closed", "vector"])
def test_r0_agrees_with_python_as_rates_are_switched_off(explore, text, zeros):
    scenario = epilib.loads(text).scenarios["base"]
    [explorer] = explore(scenario)
    assert_same_r0(explorer, scenario)
    for name in zeros:
        box(explorer, name).fill("0")
        scenario = scenario.replace(parameters={name: 0})
        if name == "g":
            assert headline(explorer) == "There is no R₀"
        else:
            assert_same_r0(explorer, scenario)


def test_numbers_are_read_as_people_write_them(explore):
    [explorer] = explore(epilib.load("jannah"))
    choose(explorer, scenario="table3")
    for text in "0,08", " .08", "8%", "2/25", "8e-2", "8 × 10^-2", "0,8×10⁻¹", "8,000 x 10^−2", "0,080":
        box(explorer, "v").fill("")
        box(explorer, "v").fill(text)
        assert headline(explorer) == "R₀ = 2.8969, above 1", text
        assert "Changed" not in caption(explorer), text
    box(explorer, "v").fill("")
    box(explorer, "v").press_sequentially("0,08")
    assert headline(explorer) == "R₀ = 2.8969, above 1"


def test_bad_input_gets_a_message_and_no_result(explore):
    [explorer] = explore(epilib.loads(SIR))
    choose(explorer, method="RK4")
    before = everything(explorer)
    bad = {
        "β": ["-0.1", "abc", "", "1/0", "0/0", "1e999", "1,659", "1.2.3", "1 2", "2*100", "0x10", "<b>"],
        "Horizon": ["0", "-5", "1,000"],
        "Step": ["0", "-1", "1e-9"],
    }
    for label, texts in bad.items():
        field = box(explorer, label)
        good = field.input_value()
        for text in texts:
            field.fill(text)
            assert headline(explorer) == "No result" and field.get_attribute("aria-invalid") == "true", text
            assert explorer.locator(".epi-warning").inner_text().startswith(f"{label}: ")
            assert not explorer.locator(".epi-plot").is_visible() and "ends at" not in explorer.inner_text()
        field.fill(good)
        assert everything(explorer) == before


def test_the_caption_says_what_changed(explore):
    [explorer] = explore(epilib.load("rohmah"))
    assert "0.3766" in caption(explorer) and "method" in caption(explorer)
    box(explorer, "δ").fill("1/2")
    box(explorer, "Horizon").fill("30")
    choose(explorer, reading="As printed", method="Euler")
    assert caption(explorer) == (
        "Changed from “table2”: the equations are “As printed”, not “The reading ‘used’”; "
        "δ = 0.5, not 0.3766; the horizon is 30, not 700; the method is Euler, not adaptive. "
        "Starts from S = 1659, I = 41, R = 0, C = 0, with Euler at a step of 0.7. "
        "Assumed by us: I(0), R(0), C(0)."
    )


def test_a_reading_is_kept_or_its_change_is_announced(explore):
    S, I, b, g = sp.symbols("S I b g", positive=True)
    model = epilib.Model({S: -b * S * I, I: b * S * I - g * I}, infected=[I])
    turned = epilib.Model({I: b * S * I - 2 * g * I, S: -b * S * I}, infected=[I])
    other = epilib.Model({S: -b * S * I, I: b * S * I - 3 * g * I}, infected=[I])
    flu = epilib.Scenario("flu", model, {b: 1, g: 0.2}, {S: 1, I: 0.1}, until=9, events=[{"at": 4, I: 0.5}])
    mild = flu.replace(parameters={b: 0.5})
    scenarios = {"Flu": flu, "Mild": mild, "Brief": flu.replace(model=other)}
    [explorer] = explore(scenarios, ranges={b: (0, 2)}, readings={"As printed": model, "Corrected": turned})
    choose(explorer, reading="Corrected", scenario="Mild")
    assert_agrees(explorer, mild.replace(model=turned))
    assert explorer.locator(".epi-notice").inner_text() == ""
    choose(explorer, scenario="Brief")
    assert_agrees(explorer, scenarios["Brief"])
    assert "set the equations to “Those of ‘Brief’”" in explorer.locator(".epi-notice").inner_text()


def test_every_method_agrees_with_python_across_events(explore):
    scenario = epilib.loads(CHANGES).scenarios["base"]
    [explorer] = explore(scenario)
    for method, label in ("euler", "Euler"), ("rk4", "RK4"), ("rk5", "Butcher’s RK5"):
        choose(explorer, method=label)
        box(explorer, "Step").fill("1.3")
        assert_agrees(explorer, scenario.replace(method=method, step=1.3))
    box(explorer, "Step").fill("0.13")
    assert "within 1%" in caption(explorer)


def test_a_long_step_is_seen_to_go_wrong(explore):
    """Euler's method on X' = -X multiplies by 1 - h at each step."""
    [explorer] = explore(single("-a*X"))
    choose(explorer, method="Euler")
    dashed = explorer.locator("path[stroke-dasharray]")
    assert "within 1%" in caption(explorer) and dashed.count() == 0
    box(explorer, "Step").fill("1")
    assert "too long: X is off by up to 37% of its largest value" in explorer.inner_text()  # 1/e
    box(explorer, "Step").fill("2.5")
    assert "ends at 5.06" in explorer.inner_text() and "Negative values" in explorer.inner_text()
    assert dashed.count() == 1
    box(explorer, "a").fill("1e100")
    assert "overflow" in explorer.inner_text() and "NaN" not in explorer.inner_html()


def change_everything(explorer):
    choose(explorer, scenario="worked", reading="As printed", method="RK4")
    for label, text in ("γ", "0,05"), ("Horizon", "90"), ("Step", "3"):
        box(explorer, label).fill(text)
    explorer.get_by_label("log axis").check()
    explorer.locator(".epi-legend input").first.uncheck()


def test_reset_restores_everything(explore):
    [explorer] = explore(epilib.load("rohmah"))
    before = everything(explorer)
    change_everything(explorer)
    box(explorer, "β").fill("none")
    explorer.get_by_role("button", name="Reset").click()
    assert everything(explorer) == before


def test_back_returns_to_the_same_controls_and_results(explore, tmp_path):
    paper = epilib.load("rohmah")
    explorers = explore(paper, paper)
    change_everything(explorers[1])
    before, page = [*map(everything, explorers)], explorers[0].page
    (tmp_path / "next.html").write_text("The next page")
    page.goto((tmp_path / "next.html").as_uri())
    page.go_back()
    assert [*map(everything, explorers)] == before
    page.reload()
    assert everything(explorers[1]) == before[0]


def test_a_finger_scrolls_past_a_slider_and_can_tap_or_drag_it(explore):
    explorer, _ = explore(*[epilib.loads(SIR)] * 2)
    page, slider = explorer.page, explorer.locator("[data-name=beta]")
    screen = page.context.new_cdp_session(page)

    def swipe(right, up):
        area = slider.bounding_box()
        x, y = area["x"] + 0.6 * area["width"], area["y"] + area["height"] / 2
        for n in range(11):
            touch = {"x": x + right * n / 10, "y": y - up * n / 10}
            kind = "touchMove" if n else "touchStart"
            screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [touch]})
        screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    before = everything(explorer)
    slider.tap(position={"x": 1, "y": 12})
    assert box(explorer, "β").input_value() == "0"
    swipe(right=200, up=0)
    assert box(explorer, "β").input_value() == "1"
    box(explorer, "β").fill("0.5")
    top = page.evaluate("scrollY")
    swipe(right=10, up=150)
    page.wait_for_function(f"scrollY > {top} + 50")
    assert everything(explorer) == before


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"ranges": {"bta": (0, 1)}}, "beta"),
        ({"ranges": {"beta": (1, 0)}}, "the lower first"),
        ({"ranges": {"beta": 1}}, "two numbers"),
        ({"readings": ["As printed"]}, "from a label to a model"),
    ],
)
def test_a_bad_call_names_the_remedy(options, message):
    with pytest.raises(epilib.InputError, match=message):
        show.explorer(epilib.loads(SIR).scenarios["base"], **options)
