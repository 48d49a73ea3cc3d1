"""The book's Sphinx extension, which `_config.yml` loads."""

import sys
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sphinx.application import Sphinx

# Sphinx hands out pages in large batches, so even two cores stay busy only with more processes than that.
PROCESSES = 4


def setup(app: "Sphinx") -> dict[str, bool]:
    # Warnings are errors, also under a plain `jupyter-book build .`: list them all, then fail.
    app.keep_going = True
    # This is Sphinx's --jobs, which Jupyter Book's command lacks. It forks, which only Linux does safely.
    if sys.platform == "linux":
        app.parallel = PROCESSES
        app.extensions["sphinx_multitoc_numbering"].parallel_read_safe = True  # it acts only after reading
    app.add_config_value("book_preview", False, "env")
    for module in ("kernels", "cache", "fresh", "downloads", "links", "search", "assets"):
        app.setup_extension(f"{__name__}.{module}")
    return {"parallel_read_safe": True}
