"""Let Sphinx's search find numbers and symbols: 1.6483 or 1,6483, and R0 however it is written."""

import re
import unicodedata

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.search.en import SearchEnglish

# Python and JavaScript read these alike, so that pages and queries get one spelling.
SUBSCRIPT = r"([A-Za-z])\}?_\{?(\d)"
DECIMAL_COMMA = r"(\d)(?:,|\{,\})(\d)"
DECIMAL = r"\d+\.\d+"


class SearchMathematics(SearchEnglish):
    js_splitter_code = rf"""
        var splitQuery = (query) => query.normalize("NFKC")
            .replace(/{SUBSCRIPT}/g, "$1$2")
            .replace(/{DECIMAL_COMMA}/g, "$1.$2")
            .match(/{DECIMAL}|[\p{{Letter}}\p{{Number}}_]+/gu) ?? [];
    """

    def split(self, input: str) -> list[str]:
        text = re.sub(SUBSCRIPT, r"\1\2", unicodedata.normalize("NFKC", input))
        # A comma between digits may also part two numbers, so both readings are indexed.
        decimals = re.findall(DECIMAL, f"{text} " + re.sub(DECIMAL_COMMA, r"\1.\2", text))
        return super().split(text) + decimals


def prepare_outputs(app: Sphinx, doctree: nodes.document) -> None:
    """Sphinx would index neighbouring cells as one word, and would break TeX or CSS to highlight a hit."""
    for raw in doctree.findall(nodes.raw):
        text = re.sub(r"</(td|th|p|div|li|summary)>", r"\g<0> ", raw.astext())
        text = text.replace("<style>", '<style class="nohighlight">')
        raw[:] = [nodes.Text(re.sub(r'<(span|div) class="math\b', r"\g<0> nohighlight", text))]


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_search_language(SearchMathematics)
    app.connect("doctree-read", prepare_outputs)
    return {"parallel_read_safe": True}
