"""The book's Sphinx extension, which `_config.yml` loads."""

import gc
import sys
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sphinx.application import Sphinx

# Sphinx hands out pages in large batches, so even two cores stay busy only with more processes than that.
PROCESSES = 4
OBJECTS_BETWEEN_COLLECTIONS = 100_000  # pages are large trees, which the collector would walk again and again


def setup(app: "Sphinx") -> dict[str, bool]:
    # Warnings are errors, also under a plain `jupyter-book build .`: list them all, then fail.
    app.keep_going = True
    # This is Sphinx's --jobs, which Jupyter Book's command lacks. It forks, which only Linux does safely.
    if sys.platform == "linux":
        app.parallel = PROCESSES
        app.extensions["sphinx_multitoc_numbering"].parallel_read_safe = True  # it acts only after reading
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    app.add_config_value("book_preview", False, "env")
    for module in ("kernels", "cache", "fresh", "downloads", "links", "search", "assets"):
        app.setup_extension(f"{__name__}.{module}")
    return {"parallel_read_safe": True}
