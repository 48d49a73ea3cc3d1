"""The toolchain, tried on a small book that has the real settings and a stand-in for epilib."""

import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from unittest import mock

import nbformat
import pytest
from playwright.sync_api import expect

from book._ext import cache, notebooks, proofread

ROOT = Path(__file__).parents[2]
FILES = {
    "_toc.yml": """\
format: jb-book
root: notebooks/index
chapters:
  - file: notebooks/toy/model
  - file: notebooks/toy/runs
  - file: book/methods
  - glob: book/more/*
""",
    # Sphinx reads in parallel only from six pages on.
    **{f"book/more/{number}.md": f"# Page {number}\n" for number in range(2)},
    "requirements.txt": "sympy==1.14.0\n",
    "epilib/__init__.py": """\
from pathlib import Path

def result():
    return "code-one " + (Path(__file__).parent / "papers/toy.yml").read_text()
""",
    "epilib/papers/toy.yml": "paper-one",
    "epicheck/__init__.py": "",
    "book/methods.md": "# Methods\n\n## The rule\n\nSee [the row](../notebooks/toy/model.py#claim-toy-r0).\n",
    "notebooks/toy/runs.py": """\
# %% [markdown]
# # Runs
#
# See [the model](model.py#a-model) and [its file](../../epilib/papers/toy.yml).
# Here $\\mathcal{R}_{0} = 1{,}6483$.

# %%
from IPython.display import HTML
HTML(r'<table><td>7</td><td>0.037664</td><td><span class="math">\\(x = 2.5 + y\\)</span></td></table>')
""",
    "notebooks/index.py": """\
# %% [markdown]
# # Front page

# %%
from IPython.display import HTML
HTML('<a data-claim="toy-r0">R0</a> <a data-claim="toy-peak">peak</a> <a href="toy/model.py">model</a>')

# %%
HTML('<a data-claim="toy-minor" data-optional>step</a>')
""",
    "notebooks/toy/model.py": r'''# %% [markdown]
# # A model
#
# By [the rule](../../book/methods.md#the-rule), $R_0$ is $\dfrac{abcdefghijklmnopqrstuvwxyz abcdefghijklmnop}{2}$.
#
# $$\begin{aligned} a &= b \\ c &= \boldsymbol{d} \end{aligned} \tag{3}$$
#
# <div lang="id">
#
# **Ringkasan** dengan $\beta$.
#
# </div>

# %%
import epilib
print(epilib.result())

# %% [markdown] tags=["solution"]
# Multiply.

# %% tags=["solution"]
print(11 * 101)

# %% tags=["hide-input"]
from IPython.display import HTML, Latex, Markdown, display
display(Latex("$" + "x + " * 60 + "1$"))
display(Markdown("[Front](../index.py)\n\n| a | b |\n|---|---|\n| $x$ | " + "w" * 90 + " |"))
display(HTML(r"""<table><tr id="claim-toy-r0"><td>\(\beta\)</td><td>""" + "w" * 90 + "</td></tr></table>"))
display(HTML('<p id="finding-toy-r0"><a id="finding-toy-peak" download="m.xml" href="data:,hello">SBML</a></p>'))
''',  # noqa: E501
}


class SmallBook:
    def __init__(self, root):
        self.root = root
        self.site = root / "_build/html"

    def write(self, name, text):
        (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        (self.root / name).write_text(text, "utf-8")

    def edit(self, name, old, new):
        text = (self.root / name).read_text("utf-8")
        assert old in text
        self.write(name, text.replace(old, new))

    def python(self, *arguments):
        command = [sys.executable, "-X", "utf8", *arguments]
        done = subprocess.run(command, cwd=self.root, capture_output=True, encoding="utf-8")
        return done.returncode, done.stdout + done.stderr

    def build(self, succeeds=True):
        status, log = self.python("-c", "from jupyter_book.cli.main import main; main()", "build", ".")
        assert (status == 0) == succeeds, log
        return log

    def page(self, name):
        return (self.site / f"{name}.html").read_text("utf-8")


def ran(log):
    return set(re.findall(r"(notebooks/[\w/]+\.py): Executing notebook using", log.replace("\\", "/")))


@pytest.fixture(scope="module")
def unpublished():
    with mock.patch.dict(os.environ, BOOK_URL="", BOOK_REPOSITORY=""):
        yield


@pytest.fixture(scope="module")
def workshop(tmp_path_factory, unpublished):
    """The small book, built once, and a spare copy to restore it from."""
    book = SmallBook(tmp_path_factory.mktemp("small") / "book")
    for folder in ("book/_ext", "book/_static"):
        shutil.copytree(ROOT / folder, book.root / folder)
    for name in ("_config.yml", "conftest.py", "pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, book.root)
    for name, text in FILES.items():
        book.write(name, text)
    # Nothing can be written below a file, and no socket fits in so long a folder.
    home, temporary = book.root / "LICENSE/home", tmp_path_factory.mktemp("long" * 7) / ("long" * 25)
    temporary.mkdir()
    with mock.patch.dict(os.environ, HOME=str(home), TMPDIR=str(temporary)):
        assert len(ran(book.build())) == 3
    return book, shutil.copytree(book.root, book.root.with_name("spare"))


@pytest.fixture
def book(workshop):
    book, spare = workshop
    shutil.rmtree(book.root)
    shutil.copytree(spare, book.root)
    return book


@pytest.mark.parametrize(
    ("name", "text", "matters"),
    [
        ("epilib/__init__.py", "", True),
        ("epilib/show/explorer.js", "", True),
        ("epicheck/cli.py", "", True),
        ("epilib/papers/toy.yml", "", True),
        ("requirements.txt", "", True),
        ("notebooks/toy/data.yml", "", True),
        ("notebooks/helpers.py", "x = 1", True),
        ("book/manual/example.yml", "", True),
        ("notebooks/index.py", "# %%\n", False),
        ("notebooks/.ipynb_checkpoints/index.py", "", False),
        ("epilib/__pycache__/model.pyc", "", False),
        ("book/methods.md", "", False),
    ],
)
def test_what_invalidates_every_notebook(book, name, text, matters):
    before = cache.fingerprint(book.root)
    book.write(name, text)
    assert (cache.fingerprint(book.root) != before) == matters


def test_an_edit_to_epilib_or_a_paper_shows_in_the_page_and_its_download(book):
    assert "code-one paper-one" in book.page("notebooks/toy/model")
    book.edit("epilib/papers/toy.yml", "one", "two")
    book.edit("epilib/__init__.py", "code-one", "code-three")
    book.build()
    assert "code-three paper-two" in book.page("notebooks/toy/model")
    assert "code-three paper-two" in (book.site / "notebooks/toy/model.ipynb").read_text("utf-8")
    assert "paper-two" in zipfile.Path(book.site / "chapters/toy.zip", "toy/model.ipynb").read_text("utf-8")
    (wheel,) = book.site.glob("*.whl")
    assert zipfile.Path(wheel, "epilib/papers/toy.yml").read_text("utf-8") == "paper-two"


def test_links_follow_a_claim_without_running_the_linking_notebook(book):
    assert 'href="toy/model.html#claim-toy-r0"' in book.page("notebooks/index")
    assert 'href="toy/model.html#finding-toy-peak"' in book.page("notebooks/index")
    assert '<a data-claim="toy-minor"' in book.page("notebooks/index")
    book.edit("book/methods.md", "See", '<p id="claim-toy-peak">Peak</p>\n\nSee')
    book.edit("notebooks/toy/model.py", "print(epilib.result())", "print(6 * 7 * 101)")
    assert ran(book.build()) == {"notebooks/toy/model.py"}
    assert "4242" in book.page("notebooks/toy/model")
    assert 'href="../book/methods.html#claim-toy-peak"' in book.page("notebooks/index")


def test_new_prose_and_addresses_run_nothing_and_a_dropped_page_goes(book, monkeypatch):
    monkeypatch.setenv("BOOK_URL", "https://example.org/book/")
    monkeypatch.setenv("BOOK_REPOSITORY", "https://github.com/owner/name.git")
    book.edit("notebooks/toy/model.py", "[the rule](../../book/methods.md#the-rule)", "a new sentence")
    book.edit("_toc.yml", "  - file: book/methods\n", "")
    assert not ran(book.build())
    assert "a new sentence" in book.page("notebooks/toy/model")
    assert "methods.html" not in book.page("notebooks/index")
    assert not (book.site / "book/methods.html").exists()
    assert "/v2/gh/owner/name/notebooks?urlpath=lab/tree/notebooks/index.ipynb" in book.page(
        "notebooks/index"
    )
    assert "/github/owner/name/blob/notebooks/notebooks/index.ipynb" in book.page("notebooks/index")
    assert "@ https://example.org/book/epilib-" in (book.site / "notebooks/index.ipynb").read_text("utf-8")


@pytest.mark.parametrize(
    ("code", "error"), [("1 / 0", "ZeroDivisionError"), ("# %unknown\nassert False", "UsageError")]
)
def test_a_failing_cell_fails_nbval_and_the_build_every_time(book, code, error):
    book.edit("notebooks/toy/model.py", "print(epilib.result())", code)
    for _ in range(2):
        assert error in book.build(succeeds=False)
    status, log = book.python("-m", "pytest", "-q", "notebooks/toy/model.py")
    assert status == 1 and error in log and "2 failed, 4 passed" in log


def test_nbval_fails_a_cell_that_cannot_be_run_again(book):
    book.write("notebooks/index.py", "# %%\nrate = 2\n\n# %%\n1 / rate\n\n# %%\nrate = 0\n")
    status, log = book.python("-m", "pytest", "-q", "-rf", "notebooks/index.py")
    assert status == 1 and "Cell 1 again" in log and "1 failed, 5 passed" in log


def test_a_warning_that_has_passed_is_forgotten(book, monkeypatch):
    code = "import os, warnings\nif os.environ['WEATHER'] == 'bad': warnings.warn('shaky')"
    book.edit("notebooks/toy/model.py", "print(epilib.result())", code)
    monkeypatch.setenv("WEATHER", "bad")
    assert "stderr was found" in book.build(succeeds=False)
    monkeypatch.setenv("WEATHER", "good")
    assert ran(book.build()) == {"notebooks/toy/model.py"}


def test_a_page_that_needs_libroadrunner_says_so_where_there_is_none(monkeypatch):
    text = "# %% [markdown]\n# # Title\n\n# %%\nimport roadrunner\n"
    monkeypatch.setattr(notebooks, "find_spec", lambda name: "found")
    assert "mystnb" not in notebooks.read(text).metadata
    monkeypatch.setattr(notebooks, "find_spec", lambda name: None)
    assert notebooks.read(text).metadata.mystnb == {"execution_mode": "off"}
    assert "This page was not run" in notebooks.read(text).cells[1].source


def test_warnings_fail_the_build_every_time(book):
    book.edit("notebooks/toy/model.py", "print(epilib.result())", "import warnings; warnings.warn('shaky')")
    book.edit("notebooks/toy/model.py", "finding-toy-peak", "something-else")
    book.edit("book/methods.md", "## The rule", "## Another heading")
    for _ in range(2):
        log = book.build(succeeds=False)
        assert "stderr was found" in log
        assert "no page shows the claim toy-peak" in log
        assert "'the-rule'" in log


def test_the_download_is_an_executed_notebook_with_links_that_lead_somewhere(book):
    notebook = nbformat.read(book.site / "notebooks/toy/model.ipynb", as_version=4)
    nbformat.validate(notebook)
    assert notebook.metadata.kernelspec.name == "python3"
    assert f"({book.site.as_uri()}/book/methods.html#the-rule)" in notebook.cells[1].source
    assert (
        f"({book.site.as_uri()}/notebooks/index.html)" in notebook.cells[-1].outputs[1].data["text/markdown"]
    )
    text = (book.site / "notebooks/toy/runs.ipynb").read_text("utf-8")
    assert (book.site / re.search(r"_downloads/\w+/toy.yml", text)[0]).read_text() == "paper-one"


def test_one_download_leaves_out_the_solutions(book):
    whole, bare = (
        (book.site / f"notebooks/toy/model{end}.ipynb").read_text("utf-8") for end in ("", ".no-solutions")
    )
    assert "Multiply" in whole and "1111" in whole
    assert "Multiply" not in bare and "11 * 101" not in bare and "code-one" in bare
    assert "without solutions" not in book.page("notebooks/toy/runs")


def test_a_chapter_comes_with_its_wheel_and_links_between_its_notebooks(book):
    (wheel,) = book.site.glob("*.whl")
    folder = zipfile.Path(book.site / "chapters/toy.zip", "toy/")
    assert {path.name for path in folder.iterdir()} == {wheel.name, "model.ipynb", "runs.ipynb"}
    install, text, _ = nbformat.reads((folder / "runs.ipynb").read_text("utf-8"), as_version=4).cells
    assert install.source.endswith(f'"./{wheel.name}[show]"')
    assert "See [the model](model.ipynb#A-model) and its file." in text.source


def test_the_download_opens_by_installing_the_wheel_of_the_site(book):
    (wheel,) = book.site.glob("*.whl")
    first = nbformat.read(book.site / "notebooks/toy/model.ipynb", as_version=4).cells[0]
    assert first.source.endswith(f'%pip install --quiet "epilib[show] @ {wheel.as_uri()}"')
    assert zipfile.Path(wheel, "epilib/papers/toy.yml").read_text("utf-8") == "paper-one"
    assert "Binder" not in book.page("notebooks/toy/model")


def test_a_preview_tolerates_links_to_pages_left_out(book):
    status, log = book.python("-m", "book._ext.preview", "--out", "_build/few", "notebooks/index.py")
    assert status == 0, log
    assert [path.name for path in (book.root / "_build/few/html/notebooks").rglob("*.html")] == ["index.html"]


def test_a_preview_fails_on_a_missing_heading_of_a_page_in_it(book):
    book.edit("notebooks/toy/runs.py", "#a-model", "#absent")
    pages = ["notebooks/toy/runs.py", "notebooks/toy/model.py"]
    status, log = book.python("-m", "book._ext.preview", *pages)
    assert status == 1 and log.count("WARNING") == 1 and "'absent'" in log


def test_every_kind_of_output_renders_on_a_phone(book, browser):
    path = book.site / "notebooks/toy/model.html"
    assert proofread.faults(browser, path, book.site) == []
    with browser.new_page(viewport=proofread.PHONE) as page:
        page.goto(path.as_uri())
        page.evaluate("MathJax.startup.promise")
        assert page.locator("article td mjx-container").count() == 2
        assert page.locator("[lang=id] strong").inner_text() == "Ringkasan"
        assert not page.locator("details.hide .cell_input").is_visible()
        assert page.locator("details.solution").inner_text() == "Solution"
        page.get_by_text("Solution", exact=True).click()
        assert re.search("(?s)Multiply.*1111$", page.locator("details.solution").inner_text().strip())
        for link, name in (("SBML", "m.xml"), ("Notebook", "toy-model.ipynb")):
            page.get_by_role("button", name="Download").click()
            with page.expect_download() as download:
                page.get_by_role("link", name=link, exact=True).click()
            assert download.value.suggested_filename == name
        assert download.value.path().read_text("utf-8") == path.with_suffix(".ipynb").read_text("utf-8")


@pytest.fixture
def phone(book, browser):
    with browser.new_page(viewport=proofread.PHONE, color_scheme="dark") as page:
        page.goto((book.site / "notebooks/toy/model.html").as_uri())
        page.evaluate("MathJax.startup.promise")
        yield page


def test_a_wide_formula_is_scaled_to_fit_or_says_that_it_scrolls(phone):
    expect(phone.locator("p .scaled:not(.scrolls)")).to_have_count(1)
    sign = phone.locator(".text_latex.scrolls").evaluate("box => getComputedStyle(box, '::after').content")
    assert "scroll" in sign


def test_the_drawer_closes_after_a_tap(book, phone):
    phone.goto((book.site / "book/methods.html").as_uri())
    phone.locator("button.secondary-toggle:visible").click()
    phone.locator("dialog[open]").get_by_role("link", name="The rule").click()
    expect(phone.locator("dialog[open]")).to_have_count(0)


def test_a_page_is_printed_light_and_unfolded_and_then_restored(phone):
    state = (
        "[document.documentElement.dataset.theme, document.querySelectorAll('article details[open]').length]"
    )
    phone.evaluate(f"addEventListener('beforeprint', () => window.printed = {state})")
    phone.pdf()
    assert phone.evaluate("printed") == ["light", 2]
    assert phone.evaluate(state) == ["dark", 0]
    phone.emulate_media(media="print")
    phone.locator("details.hide").evaluate("fold => fold.open = true")
    expect(phone.locator("details.hide .cell_input")).to_have_css("animation-name", "none")
    expect(phone.locator(".edition")).to_be_visible()
    expect(phone.locator(".edition")).to_contain_text(re.compile(r"Version [\d.]+, built on \d+ \w+ \d{4}"))
    assert (
        phone.locator("article pre").first.evaluate("pre => getComputedStyle(pre).whiteSpace") == "pre-wrap"
    )


def test_search_finds_numbers_and_symbols_and_leaves_formulas_whole(book, phone):
    for query in "1.6483", "1,6483", "0.03766", "R0", "R₀", "R_0", "2.5":
        phone.goto(f"{(book.site / 'search.html').as_uri()}?q={query}")
        found = phone.locator("#search-results li a", has_text="Runs")
        expect(found, query).to_be_visible()
    found.click()
    expect(phone.locator("td mjx-container")).to_have_count(1)
