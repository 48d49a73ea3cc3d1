"""The real book in Chromium, from file:// at a phone's width. It is brought up to date first."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect
from sphinx_external_toc.parsing import parse_toc_yaml

from book._ext import proofread

ROOT = Path(__file__).parents[2]
CONTENTS = parse_toc_yaml(ROOT / "_toc.yml")
FRONT = CONTENTS.root.docname


@pytest.fixture(scope="module")
def site(browser):
    command = [sys.executable, "-c", "from jupyter_book.cli.main import main; main()", "build", "."]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    if done.returncode:
        pytest.fail(f"The book did not build:\n{done.stderr[-4000:]}", pytrace=False)
    return ROOT / "_build/html"


@pytest.fixture
def phone(browser, site):
    with browser.new_page(viewport=proofread.PHONE) as page:
        page.goto((site / "index.html").as_uri())
        page.wait_for_url(f"**/{FRONT}.html")
        yield page


@pytest.mark.parametrize("name", [*CONTENTS, "search"])
def test_page_has_no_fault(browser, site, name):
    assert proofread.faults(browser, site / f"{name}.html", site) == []


def test_search_finds_a_page(phone):
    errors = []
    phone.on("console", lambda message: message.type == "error" and errors.append(message.text))
    phone.on("pageerror", lambda error: errors.append(error))
    buttons = phone.locator(".search-button__button:visible")
    in_view = [button for button in buttons.all() if button.bounding_box()["x"] >= 0]
    assert len(in_view) == 1
    in_view[0].click()
    box = phone.locator("input[type=search]:visible")
    box.fill("verdict")
    box.press("Enter")
    phone.locator("#search-results li a").first.click()
    expect(phone.locator("article")).to_contain_text("verdict", ignore_case=True)
    assert errors == []


@pytest.mark.parametrize("query", ["1.6483", "1,6483", "0.03766", "R0"])
def test_search_finds_a_number_in_its_chapter(phone, site, query):
    phone.goto(f"{(site / 'search.html').as_uri()}?q={query}")
    expect(phone.locator("#search-results li a[href*='rohmah/']").first).to_be_visible()


def test_the_scorecard_counts_the_claims_that_differ_as_its_chart_does(phone, site):
    phone.goto((site / "notebooks/scorecard.html").as_uri())
    summaries = " ".join(phone.locator(".epi-head small").all_text_contents())
    differ = sum(map(int, re.findall(r"(\d+) differ", summaries)))
    phone.select_option("[name=verdict]", "differs")
    expect(phone.locator(".epi-filters output")).to_contain_text(f"Distinct claims: {differ} · Repeats: ")
    repeats = phone.locator("table:has(caption:has-text('Repeats')) tbody tr").all_text_contents()
    assert repeats and all("Repeats" in row for row in repeats)


def test_the_menu_opens_and_leads_to_a_page(phone):
    phone.locator("button.primary-toggle:visible").click()
    phone.locator("dialog[open] nav.bd-links a.reference").last.click()
    phone.wait_for_url(lambda url: not url.endswith(f"/{FRONT}.html"))
    expect(phone.locator("article h1")).to_be_visible()


WIDE = "<mjx-container style='display: block; width: 500px'>x</mjx-container>"
GIF = "data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw=="


@pytest.mark.parametrize(
    ("body", "kind"),
    [
        ("<script>console.error('no')</script>", "console"),
        ("<script>missing()</script>", "console"),
        ("<script src='absent.js'></script>", "console"),
        # The detector refuses this request before it leaves the browser.
        ("<script src='https://example.invalid/x.js'></script>", "outside request"),
        ("<p>Then $R_0$ is large.</p>", "formula"),
        ("<p>Then <span>\\</span>beta is large.</p>", "formula"),
        ("<p class='math'>x</p>", "formula"),
        ("<mjx-merror data-mjx-error='Undefined control sequence'></mjx-merror>", "formula"),
        ("<a href='absent.html'>x</a>", "link"),
        ("<a href='#absent'>x</a>", "anchor"),
        ("<div style='width: 400px'>x</div>", "overflow"),
        (f"<article style='overflow: hidden'><p>{'w' * 90}</p></article>", "overflow"),
        (f"<article><details><p>{'w' * 90}</p></details></article>", "overflow"),
        (f"<article><div style='overflow: auto'>{WIDE}</div></article>", "cut off"),
        (f"<article><div style='overflow: auto' class='scrolls'>{WIDE}</div></article>", "wide formula"),
        (f"<img src='{GIF}'>", "alt text"),
        (f"<img src='{GIF}' alt='_images/plot.png'>", "alt text"),
        ("<article><svg></svg></article>", "alt text"),
        (f"<p id='a'><a href='#a'>$5 or $6</a><img src='{GIF}' alt='A dot'><code>$x$</code></p>", None),
        (f"<article><div style='overflow: auto'>{'w' * 90}</div></article>", None),
    ],
    ids=lambda value: re.sub(r"\W+", "-", str(value))[:30],
)
def test_each_detector_can_fail(browser, tmp_path, body, kind):
    (tmp_path / "page.html").write_text(f"<!DOCTYPE html><body>{body}</body>")
    kinds = {fault.split(":")[0] for fault in proofread.faults(browser, tmp_path / "page.html", tmp_path)}
    assert kind in kinds if kind else not kinds
