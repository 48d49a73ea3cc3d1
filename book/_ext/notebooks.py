"""Hand Sphinx each notebook with its outputs, and offer the same notebook for download."""

import base64
import html
import json
import os
import time
from concurrent.futures import ThreadPoolExecutor
from functools import cache as once
from pathlib import Path
from typing import Any

import nbformat
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util import logging
from sphinx.util.console import strip_escape_sequences

from . import execute, links

logger = logging.getLogger(__name__)
# Each kernel holds NumPy, SciPy and SymPy, so more of them cost more memory than they save time.
MOST_KERNELS = 4
IMAGES = ("image/svg+xml", "image/png", "image/jpeg")
PREFERRED = ("text/html", *IMAGES, "text/markdown", "text/latex", "text/plain")


@once
def cache(app: Sphinx) -> execute.Cache:
    return execute.Cache(Path(app.srcdir), Path(app.doctreedir).parent / "executed")


def source(app: Sphinx, name: str) -> Path | None:
    """Give the file behind a page, if the page is a notebook."""
    path = Path(app.env.doc2path(name))
    return path if name in app.env.found_docs and path.suffix == ".py" else None


def run_all(app: Sphinx, env: BuildEnvironment, names: list[str]) -> None:
    """Run the notebooks that are about to be read, one a core, and report all that fail."""
    store = cache(app)

    def run(path: Path) -> str | None:
        start = time.perf_counter()
        try:
            _, ran = store.executed(path)
        except (CellExecutionError, CellTimeoutError, DeadKernelError) as error:
            return f"{path.relative_to(app.srcdir)}: {error}"
        if ran:
            logger.info(f"ran {path.relative_to(app.srcdir)} in {time.perf_counter() - start:.1f} s")
        return None

    paths = [path for name in names if (path := source(app, name))]
    with ThreadPoolExecutor(min(os.cpu_count() or 1, MOST_KERNELS)) as pool:
        failures = [failure for failure in pool.map(run, paths) if failure]
    if failures:
        # Any other exception would bury the cell's traceback under those of Sphinx and Jupyter Book.
        raise SystemExit(strip_escape_sequences("\n".join(failures)))


def shown(output: NotebookNode) -> dict[str, str]:
    """Keep the one form of an output that the page shows, and give an image the alt text in its metadata."""
    kind = next((kind for kind in PREFERRED if kind in output.data), None)
    if kind is None:
        return output.data
    data = output.data[kind]
    alt = output.metadata.get(kind, {}).get("alt") or output.metadata.get("alt")
    if kind in IMAGES and alt:
        encoded = base64.b64encode(data.encode()).decode() if kind == "image/svg+xml" else data
        return {"text/html": f'<img alt="{html.escape(alt)}" src="data:{kind};base64,{encoded}">'}
    return {kind: data}


def substitute(app: Sphinx, name: str, text: list[str]) -> None:
    """Replace a text notebook by the executed one, as JSON."""
    if path := source(app, name):
        notebook, _ = cache(app).executed(path)
        for cell in execute.code_cells(notebook):
            for output in cell.outputs:
                if "data" in output:
                    output.data = shown(output)
        text[0] = nbformat.writes(notebook)


def offer(app: Sphinx, name: str, template: str, context: dict[str, Any], doctree: object) -> None:
    """Write the executed notebook beside its page, with links that lead somewhere from there."""
    if not (path := source(app, name)):
        return
    notebook, _ = cache(app).executed(path)
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = links.for_download(app, name, cell.source)
        for output in cell.get("outputs", []):
            for kind in {"text/html", "text/markdown"} & set(output.get("data", {})):
                output.data[kind] = links.for_download(app, name, output.data[kind])
    target = Path(app.outdir, f"{name}.ipynb")
    target.parent.mkdir(parents=True, exist_ok=True)
    text = nbformat.writes(notebook)
    target.write_text(text, "utf-8")
    # Over file:// a browser shows a linked file instead of saving it, so book.js loads this script.
    target.with_suffix(".js").write_text(f"saveNotebook({json.dumps(text)});\n", "utf-8")
    context["notebook_file"] = target.name
    context["notebook_name"] = name.removeprefix("notebooks/").replace("/", "-") + ".ipynb"


def setup(app: Sphinx) -> None:
    app.connect("env-before-read-docs", run_all)
    app.connect("source-read", substitute)
    app.connect("html-page-context", offer)
