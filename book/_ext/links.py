"""Resolve the links that Sphinx does not see: those in HTML outputs, and those to claims.

`<a data-claim="KEY">` leads to the first page that holds `id="claim-KEY"`, or else `id="finding-KEY"`.
"""

import html
import posixpath
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util import logging
from sphinx.util.osutil import relative_uri

logger = logging.getLogger(__name__)
ID = re.compile(r"""<\w[^<>]*?\sid=["']([^"']+)["']""")
SVG = re.compile(r"<svg\b.*?</svg>", re.DOTALL)
CLAIM_LINK = re.compile(r"""<a\s[^<>]*?\bdata-claim=["']([^"']+)["'][^<>]*>""")
HREF = re.compile(r"""\shref=(["']).*?\1""")
SOURCE_FILE = r"""(?P<path>[\w./-]+)\.(?:py|md)(?P<anchor>#[^\s"')]*)?"""
HTML_LINK = re.compile(rf"""(?P<before><a\s[^<>]*?\bhref=["']){SOURCE_FILE}(?=["'])""")
MARKDOWN_LINK = re.compile(rf"(?P<before>\]\(){SOURCE_FILE}(?=\))")

Address = Callable[[str], str]


def anchors(env: BuildEnvironment, name: str) -> list[str]:
    """List the places in a page that a link may name."""
    return sorted(env.metadata[name].get("myst_slugs", {}))


def collect(app: Sphinx, doctree: nodes.document) -> None:
    """Record the ids in a page's raw HTML, and make a link to a file that is no page a download."""
    env = app.env
    slugs = env.metadata[env.docname].setdefault("myst_slugs", {})
    for raw in doctree.findall(nodes.raw):
        for anchor in map(html.unescape, ID.findall(SVG.sub("", raw.astext()))):
            slugs.setdefault(anchor, (0, anchor, anchor))
    for link in list(doctree.findall(addnodes.pending_xref)):
        target = link["reftarget"]
        if link.get("refdomain") == "doc" and not target.startswith(("book/", "notebooks/")):
            for suffix in (".py", ".md"):
                if Path(app.srcdir, target + suffix).is_file():
                    link.replace_self(
                        addnodes.download_reference("", "", *link, reftarget=f"/{target}{suffix}")
                    )


def index_claims(app: Sphinx, env: BuildEnvironment) -> None:
    """Note which page holds each anchor, taking the first in reading order."""
    holders: dict[str, str] = {}
    for name in env.collect_relations():
        for anchor in anchors(env, name):
            holders.setdefault(anchor, name)
    vars(env)["book_anchors"] = holders


def resolve(
    app: Sphinx, name: str, text: str, patterns: list[re.Pattern[str]], address: Address
) -> tuple[str, list[str]]:
    """Point links to claims and to source files at pages. Also return what could not be found."""
    holders = vars(app.env)["book_anchors"]
    missing = []

    def claim(match: re.Match[str]) -> str:
        key = html.unescape(match[1])
        for anchor in (f"claim-{key}", f"finding-{key}"):
            if anchor in holders:
                href = html.escape(f"{address(holders[anchor])}#{anchor}")
                return f'<a href="{href}"{HREF.sub("", match[0])[2:]}'
        missing.append(f'no page shows the claim {key}: none has id="claim-{key}" or id="finding-{key}"')
        return match[0]

    def page(match: re.Match[str]) -> str:
        target = posixpath.normpath(posixpath.join(posixpath.dirname(name), match["path"]))
        if target in app.env.found_docs:
            return f"{match['before']}{address(target)}{match['anchor'] or ''}"
        if "_downloads/" not in match["path"]:
            missing.append(f"a link leads to {target}, which is not in _toc.yml")
        return match[0]

    for pattern in patterns:
        text = pattern.sub(page, text)
    return CLAIM_LINK.sub(claim, text), missing


def for_page(app: Sphinx, name: str, template: str, context: dict[str, Any], doctree: object) -> None:
    if "body" in context:
        context["body"], missing = resolve(
            app, name, context["body"], [HTML_LINK], lambda target: app.builder.get_relative_uri(name, target)
        )
        if not app.config.book_preview:
            for problem in missing:
                logger.warning(problem, location=name)


def for_download(app: Sphinx, name: str, text: str) -> str:
    """Link to the published book if it has an address, and else to the files beside the download."""

    def address(target: str) -> str:
        if base := app.config.html_baseurl:
            return f"{base.rstrip('/')}/{target}.html"
        suffix = ".ipynb" if str(app.env.doc2path(target)).endswith(".py") else ".html"
        return relative_uri(f"{name}.ipynb", target + suffix)

    return resolve(app, name, text, [HTML_LINK, MARKDOWN_LINK], address)[0]


def setup(app: Sphinx) -> dict[str, bool]:
    # Before Sphinx gathers the files to download.
    app.connect("doctree-read", collect, priority=400)
    app.connect("env-updated", index_claims)
    app.connect("html-page-context", for_page)
    return {"parallel_read_safe": True}
