"""Each chapter shows its work, agrees with the checker, and says nothing that its cells do not bear out."""

import ast
import re
from functools import cache
from importlib.util import find_spec

import pytest
from pages import prose, second_route
from pages.running import NOTEBOOKS, chapter, page

import epilib

PAPERS = ["rohmah", "jannah", "liza", "dewi", "zhafran"]
PAGES = [
    f"{paper}/{name}"
    for paper in PAPERS
    for name in ["model", "threshold", "simulation", "findings", "explore"]
]
ACROSS = ["index", "primer", "slips", "comparison", "beyond", "harder-proofs", "numerical-methods"]
ACROSS += ["independent-engine"] if find_spec("roadrunner") else []
FOLDS = {"hide-input", "hide-cell"}


@cache
def report(paper):
    return epilib.check(epilib.load(paper))


def tags(cell):
    return set(cell.metadata.get("tags", ()))


def nodes(cells, kind):
    return [node for cell in cells for node in ast.walk(ast.parse(cell.source)) if isinstance(node, kind)]


@pytest.mark.parametrize("name", PAGES)
def test_a_page_uses_no_checker_and_no_paper_file(name):
    done = page(name)
    used = [*done.values]
    for node in nodes(done.code, ast.Attribute):
        if getattr(node.value, "id", "") in ("epilib", "show"):
            used.append(getattr(done.variables[node.value.id], node.attr))
    assert [x for x in used if str(getattr(x, "__module__", "")).startswith("epicheck")] == []
    assert not any("epicheck" in cell.source or ".yml" in cell.source for cell in done.code)


@pytest.mark.parametrize("name", PAGES)
def test_a_page_removes_no_code_and_shows_half(name):
    cells = [cell for cell in page(name).code if "solution" not in tags(cell)]
    assert [tag for cell in page(name).cells for tag in tags(cell) if tag.startswith("remove")] == []
    lines = [not tags(cell) & FOLDS for cell in cells for line in cell.source.splitlines() if line.strip()]
    assert sum(lines) >= len(lines) / 2


@pytest.mark.parametrize("name", PAGES)
def test_the_code_that_is_shown_runs_without_the_rest(name):
    variables = {}
    for cell in page(name).code:
        if not tags(cell) & {*FOLDS, "solution"}:
            exec(cell.source, variables)
    assert any(isinstance(value, epilib.Model) for value in variables.values())


@pytest.mark.parametrize("name", PAGES)
def test_an_assert_says_what_it_compared(name):
    assert [ast.unparse(node) for node in nodes(page(name).code, ast.Assert) if not node.msg] == []


@pytest.mark.parametrize("name", PAGES)
def test_a_page_has_the_equations_and_tables_of_the_paper_file(name):
    faults = list(second_route.model_faults(page(name), report(name.split("/")[0]).paper))
    assert not faults, "\n".join(faults)


@pytest.mark.parametrize("name", PAGES)
def test_a_page_has_the_printed_values_and_verdicts_of_the_checker(name):
    checked = report(name.split("/")[0])
    faults = [
        f"{id}: {fault}"
        for id, record in page(name).records.items()
        for fault in second_route.claim_faults(record, checked.results[id], checked.paper)
    ]
    assert not faults, "\n".join(faults)


@pytest.mark.parametrize("paper", PAPERS)
def test_each_claim_has_one_card_unless_it_is_a_step_that_holds(paper):
    shown = [id for done in chapter(paper) for id in done.records]
    results = report(paper).results
    needed = [id for id, r in results.items() if r.claim.role != "step" or r.verdict != "reproduced"]
    assert [id for id in needed if id not in shown] == []
    assert [id for id in shown if shown.count(id) > 1] == []
    assert [id for id, result in results.items() if result.verdict == "undecided"] == []


@pytest.mark.parametrize("name", PAGES)
def test_the_numbers_in_prose_are_held_to_cells(name):
    loose = prose.loose_numbers(page(name), prose.within_reach(page(name), chapter(name.split("/")[0])))
    assert not loose, ", ".join(loose)


@pytest.mark.parametrize("name", PAGES)
def test_the_formulas_in_prose_are_held_to_cells(name):
    loose = prose.loose_formulas(page(name), chapter(name.split("/")[0]))
    assert not loose, "\n".join(loose)


@pytest.mark.parametrize("name", ACROSS)
def test_a_page_across_the_papers_is_held_to_its_cells_and_the_paper_files(name):
    done = page(name)
    sources = [done, *(chapter("rohmah") if name == "index" else ())]
    assert prose.loose_numbers(done, sources) + prose.loose_formulas(done, sources) == []
    assert [
        fault for x in PAPERS for fault in second_route.model_faults(done, report(x).paper, f"{x}:")
    ] == []


def test_the_front_page_marks_the_papers_in_which_a_conclusion_changes():
    marks = {
        paper: mark
        for mark, paper in re.findall(r"- (.) \[.*?\]\((\w+)/findings", "".join(page("index").prose))
    }
    grave = {
        x: any(result.effect == epilib.Effect.CONCLUSION for result in report(x).counted) for x in PAPERS
    }
    assert marks == {paper: "▲" if grave[paper] else "✓" for paper in PAPERS}


def test_the_methods_list_the_verdicts_that_rest_on_an_argument():
    listed = re.findall(r'data-claim="(.*?)"', (NOTEBOOKS.parent / "book/methods.py").read_text("utf-8"))
    records = [
        (paper, record) for paper in PAPERS for done in chapter(paper) for record in done.records.values()
    ]
    assert {*listed} == {
        f"{paper}-{record.id}" for paper, record in records if record.argued and not record.ours
    }
