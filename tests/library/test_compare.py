"""A printed result beside a computed one: the verdict, the failure and the card."""

import numpy as np
import pytest
import sympy as sp

from epilib import InputError
from epilib.compare import Claims, agrees, as_printed, confirm, movements
from epilib.compare.agreement import has_shape
from epilib.compare.printed import typed_tex
from epilib.show import markup

a, b, c = sp.symbols("a b c")
TIMES = np.linspace(0, 10, 201)
WAVE = TIMES * np.exp(-TIMES)


@pytest.fixture
def shown(monkeypatch):
    outputs = []
    monkeypatch.delenv("VSCODE_PID", raising=False)
    monkeypatch.setattr(markup, "display", lambda forms, raw: outputs.append(forms))
    return outputs


@pytest.mark.parametrize(
    ("printed", "right", "wrong"),
    [
        ("1.6483", 1.64828, 1.64824),
        ("1.80", 1.809, 1.811),  # cut off
        ("1.8", 1.84, 1.86),  # too short for that
        ("−7.14e-2", -1 / 14, 1 / 14),
        (a / (a + b), 1 - b / (a + b), b / (a + b)),
        (0.1 * a + 0.2 * a, 3 * a / 10, 0.3001 * a),
        (sp.sqrt(a * b), sp.sqrt(a) * sp.sqrt(b), a * b),
        (sp.Matrix([[a, 0], [1, b]]), [[a, 0], [1, b]], sp.Matrix([[a, 1], [0, b]])),
        ({a: "0.5"}, {"a": 0.5, "b": 9}, {"a": 0.6, "b": 0.5}),
    ],
)
def test_a_printed_result_agrees_only_with_the_right_one(printed, right, wrong):
    assert agrees(printed, right) and not agrees(printed, wrong)


@pytest.mark.parametrize(
    ("printed", "computed"),
    [(1.5, 1.5), ("0", 1e-9), (0, 1e-17), ("1,6", 1.6), ("1", np.nan), ("1", a), ([a], [a, b]), ([], []),
     (a, "a"), (a, None), (a, sp.Symbol("a", positive=True))],
)  # fmt: skip
def test_what_cannot_be_compared_gets_no_verdict(printed, computed):
    with pytest.raises(InputError):
        agrees(printed, computed)


@pytest.mark.parametrize("condition", [None, a > 0, np.array([True]), 1, "yes"])
def test_an_open_condition_gets_no_verdict(condition):
    with pytest.raises(InputError, match="True or False"):
        Claims("p").holds("x", "", "", condition, expect="differs")


def test_a_small_movement_may_be_named_or_left_out():
    bump = np.r_[0.97, 1, np.linspace(0.9, 0, 20), np.zeros(10)]
    assert movements(bump) == ["falls"] and movements(WAVE) == ["rises", "falls"]
    assert all(has_shape(words, bump) for words in (["falls"], ["rises", "falls"], ["falls", "constant"]))
    assert not any(has_shape(words, bump) for words in (["rises"], ["constant"], ["constant", "falls"]))
    assert not has_shape(["falls"], bump, within=0.01)
    assert has_shape(["constant"], np.ones(9)) and not has_shape(["rises"], 1 + 1e-15 * TIMES)


def test_an_unexpected_verdict_fails_with_both_values(shown):
    with pytest.raises(AssertionError, match=r"(?s)r0 \(Eq. 3\).*'differs'.*1\.6483.*0\.175"):
        Claims("p").compare("r0", "Eq. 3", "R0.", "1.6483", 0.175)
    with pytest.raises(AssertionError, match="second"):
        Claims("p").steps("", "", {"first": (a, a), "second": (["falls"], WAVE)})
    with pytest.raises(AssertionError, match=r"(?s)a - b.*a \+ b"):
        confirm("x", a + b, a - b)
    assert shown == []


def test_a_card_has_its_anchor_place_proviso_and_marked_entry(shown):
    printed, ours = sp.Matrix([[a, -c]]), sp.Matrix([[a, 2 * b]])
    notes = {"provided": "$N$ is fixed", "effect": "conclusion", "quote": ("<b>kata</b>", "word")}
    Claims("p").compare(
        "j", "Eq. (3)", "It is $J$.", printed, ours, using={c: 2 * b}, expect="differs", **notes
    )
    [forms] = shown
    assert 'id="claim-p-j"' in forms["text/html"] and "<b>kata" not in forms["text/html"]
    for part in "▲", "Eq. (3)", r"a & \boxed{-c}", "provided that $N$ is fixed", "$c$\u00a0=":
        assert part in forms["text/plain"]
    assert r"\(" not in forms["text/markdown"] and "$J$" in forms["text/markdown"]


def test_steps_share_one_line_and_keep_their_anchors(shown):
    Claims("p").steps("Section 2", "Three steps.", {"x": (a, a), "y": True, "z": ("0.37", WAVE.max())})
    [forms] = shown
    assert all(f'id="claim-p-{id}"' in forms["text/html"] for id in "xyz")


def test_a_formula_keeps_its_printed_form():
    with as_printed():
        printed = c + b * (a / b) - (c - a) / (b * a)
    assert typed_tex(printed) == r"c + b \frac{a}{b} -\frac{c - a}{b a}"
    assert agrees(printed, c + a + 1 / b - c / (a * b))
