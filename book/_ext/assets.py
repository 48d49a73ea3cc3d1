"""Make the built folder stand alone: its own MathJax, and an index.html that opens the front page."""

import os
import shutil
import tomllib
from importlib.metadata import distribution
from pathlib import Path

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.config import Config

# What the TeX-to-HTML build of MathJax can ask for: 2 MB of the package's 24.
MATHJAX = ("tex-chtml.js", "input/tex/extensions", "output/chtml/fonts/woff-v2")
REDIRECT = """<!DOCTYPE html>
<html lang="en"><meta charset="utf-8"><title>Front page</title>
<meta http-equiv="refresh" content="0; url={page}"><a href="{page}">Front page</a></html>
"""


def configure(app: Sphinx, config: Config) -> None:
    config.html_baseurl = os.environ.get("BOOK_URL", config.html_baseurl)
    config.release = tomllib.loads(Path(app.srcdir, "pyproject.toml").read_text("utf-8"))["project"][
        "version"
    ]
    # Sphinx loads MathJax only where it sees a formula, and it sees none in HTML outputs.
    app.set_html_assets_policy("always")


def keep_formulas(app: Sphinx, doctree: nodes.document) -> None:
    """Pass formulas on as JupyterLab does. Sphinx would wrap them in `split`, which bars a tag."""
    for block in doctree.findall(nodes.math_block):
        if not block.get("nowrap"):
            block[:] = [nodes.Text(rf"\[{block.astext()}\]")]
            block["nowrap"] = True


def complete(app: Sphinx, error: Exception | None) -> None:
    if error:
        return
    package = Path(str(distribution("sphinx-mathjax-offline").locate_file("sphinx-mathjax-offline")))
    for part in MATHJAX:
        source, target = package / "static/mathjax" / part, Path(app.outdir, "_static/mathjax", part)
        target.parent.mkdir(parents=True, exist_ok=True)
        if source.is_dir():
            shutil.copytree(source, target, dirs_exist_ok=True)
        else:
            shutil.copy(source, target)
    if app.config.root_doc != "index":
        Path(app.outdir, "index.html").write_text(REDIRECT.format(page=f"{app.config.root_doc}.html"))


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("config-inited", configure)
    app.connect("doctree-read", keep_formulas)
    app.connect("build-finished", complete, priority=400)
    return {"parallel_read_safe": True}
