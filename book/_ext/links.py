"""Resolve the links that Sphinx does not see: those in HTML outputs, and those to claims.

`<a data-claim="KEY">` leads to the first page that holds `id="claim-KEY"`, or else `id="finding-KEY"`.
If none does, the build fails, unless the link has the attribute `data-optional`.
"""

import html
import posixpath
import re
from collections.abc import Callable, Collection
from pathlib import Path
from typing import Any
from urllib.parse import quote

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util import logging

logger = logging.getLogger(__name__)
ID = re.compile(r"""<\w[^<>]*?\sid=["']([^"']+)["']""")
SVG = re.compile(r"<svg\b.*?</svg>", re.DOTALL)
CLAIM_LINK = re.compile(r"""<a\s[^<>]*?\bdata-claim=["']([^"']+)["'][^<>]*>""")
HREF = re.compile(r"""\shref=(["']).*?\1""")
HTML_LINK = re.compile(
    r"""(?P<tag><a\b[^<>]*?)\shref=["'](?P<path>[\w./-]+)\.(?:py|md)(?:#(?P<anchor>[^"']*))?["']"""
)
MARKDOWN_LINK = re.compile(
    r"\[(?P<words>(?:[^][]|\[[^][]*\])*)\]\((?P<path>[\w./-]+\.[a-z]+)?(?:#(?P<anchor>[^\s)]*))?\)"
)

# From a page's name or a file's path, and an anchor in it, to an address. That is empty if there is none.
Address = Callable[[str, str], str]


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


def seen_from(name: str, path: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(name), path))


def with_anchor(address: str, anchor: str) -> str:
    return f"{address}#{anchor}" if anchor else address


def resolve(app: Sphinx, name: str, text: str, address: Address) -> tuple[str, list[str]]:
    """Point HTML links to claims and to source files at pages. Also return what could not be found."""
    holders = vars(app.env)["book_anchors"]
    missing = []

    def href(target: str, anchor: str) -> str:
        found = address(target, anchor)
        return found and f' href="{html.escape(found)}"'

    def claim(match: re.Match[str]) -> str:
        key = html.unescape(match[1])
        for anchor in (f"claim-{key}", f"finding-{key}"):
            if anchor in holders:
                return f"<a{href(holders[anchor], anchor)}{HREF.sub('', match[0])[2:]}"
        if " data-optional" not in match[0]:
            missing.append(f'no page shows the claim {key}: none has id="claim-{key}" or id="finding-{key}"')
        return match[0]

    def page(match: re.Match[str]) -> str:
        target = seen_from(name, match["path"])
        if target in app.env.found_docs:
            return match["tag"] + href(target, match["anchor"] or "")
        if "_downloads/" not in match["path"]:
            missing.append(f"a link leads to {target}, which is not in _toc.yml")
        return match[0]

    return CLAIM_LINK.sub(claim, HTML_LINK.sub(page, text)), missing


def for_page(app: Sphinx, name: str, template: str, context: dict[str, Any], doctree: object) -> None:
    def address(target: str, anchor: str) -> str:
        return with_anchor(app.builder.get_relative_uri(name, target), anchor)

    if "body" in context:
        context["body"], missing = resolve(app, name, context["body"], address)
        if not app.config.book_preview:
            for problem in missing:
                logger.warning(problem, location=name)


def on_site(app: Sphinx, site: str) -> Address:
    """Addresses in the book whose top is at `site`."""

    def address(target: str, anchor: str) -> str:
        if target in app.env.found_docs:
            return with_anchor(f"{site}/{target}.html", anchor)
        if target in app.env.dlfiles:
            return f"{site}/_downloads/{app.env.dlfiles[target][1]}"
        return ""

    return address


def in_folder(app: Sphinx, names: Collection[str]) -> Address:
    """Addresses of notebooks that lie side by side. Other pages have one only if the book is published."""
    site = app.config.html_baseurl.rstrip("/")

    def address(target: str, anchor: str) -> str:
        if target not in names:
            return site and on_site(app, site)(target, anchor)
        # JupyterLab names a heading after its words as they stand.
        *_, words = app.env.metadata[target]["myst_slugs"].get(anchor, [anchor])
        return with_anchor(f"{posixpath.basename(target)}.ipynb", quote(words.replace(" ", "-"), safe="?,:"))

    return address


def for_download(app: Sphinx, name: str, text: str, address: Address) -> str:
    """Point the links in Markdown or HTML at their addresses. Of one that has none, the words stay."""

    def link(match: re.Match[str]) -> str:
        path = seen_from(name, match["path"]) if match["path"] else name
        page = posixpath.splitext(path)[0]
        found = address(page if page in app.env.found_docs else path, match["anchor"] or "")
        return f"[{match['words']}]({found})" if found else match["words"]

    return resolve(app, name, MARKDOWN_LINK.sub(link, text), address)[0]


def setup(app: Sphinx) -> dict[str, bool]:
    # Before Sphinx gathers the files to download.
    app.connect("doctree-read", collect, priority=400)
    app.connect("env-updated", index_claims)
    app.connect("html-page-context", for_page)
    return {"parallel_read_safe": True}
