"""What a paper gives: its symbols, what it supplied, and its models to take away."""

import html
from collections.abc import Iterable

from epicheck.paper import Paper
from epilib.errors import EpilibError
from epilib.show.formulas import tex
from epilib.show.inputs import SUPPLIED
from epilib.show.markup import asset, data_url, emit, escape, fold, grid, inline, sentence


def name_of(paper: Paper) -> str:
    return paper.authors or paper.id


def symbols(paper: Paper) -> None:
    """The paper's symbols and what they mean."""
    rows = [
        [inline(tex(paper.names.symbol(name))), sentence(meaning)] for name, meaning in paper.symbols.items()
    ]
    emit(grid(rows, ["Symbol", "Meaning"]), asset("table.css"))


def supplied(papers: Iterable[Paper]) -> None:
    """What each paper supplied, by sign and word, with the details below."""
    papers = list(papers)
    signs = {"yes": "● yes", "par": "◐ partly", "no": "○ no"}
    rows, details = [], []
    for key in dict.fromkeys(key for paper in papers for key in paper.supplied):
        texts = [paper.supplied.get(key, "") for paper in papers]
        marks = [next((signs[w] for w in signs if text.lower().startswith(w)), "–") for text in texts]
        rows.append([escape(SUPPLIED.get(key, key).capitalize()), *marks])
    for paper in papers:
        items = (
            f"<li><b>{escape(SUPPLIED.get(k, k))}</b>: {sentence(v)}</li>" for k, v in paper.supplied.items()
        )
        details.append(fold(f"In detail: {escape(name_of(paper))}", f"<ul>{''.join(items)}</ul>"))
    header = ["Supplied", *(escape(name_of(paper)) for paper in papers)]
    emit(grid(rows, header) + "".join(details), asset("table.css"))


def downloads(paper: Paper) -> None:
    """Links that save each scenario as SBML. One that cannot be exported is listed with the reason."""
    from epicheck.sbml.export import to_sbml  # libSBML is optional

    items = []
    for name, scenario in paper.scenarios.items():
        try:
            url, file = data_url("application/xml", to_sbml(paper, scenario)), f"{paper.id}-{name}.xml"
            items.append(f'<a download="{html.escape(file)}" href="{url}">{escape(file)}</a>')
        except EpilibError as error:
            items.append(f"{escape(name)} has no file: {escape(error)}")
    emit(f"<p>SBML, one file for each scenario: {', '.join(items)}.</p>")
