"""Decide what an incremental build must do again, where Sphinx would trust a file's date.

Only a build that ends without a warning leaves a stamp. Without one every page is read and
written again, so that a failure cannot be hidden by running the build twice.
"""

from pathlib import Path

from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

from . import execute, links, notebooks

STAMP = ".complete"


def outdated(app: Sphinx, env: BuildEnvironment, *changes: set[str]) -> list[str]:
    """Name the pages whose text, results or machinery differ from those of the last good build."""
    root = Path(app.srcdir)
    stamp = Path(app.outdir, STAMP)
    last_site = stamp.read_text() if stamp.exists() else None
    stamp.unlink(missing_ok=True)
    machinery = execute.digest_files(
        root, execute.files(root / "book/_ext") + execute.files(root / "book/_static")
    )
    results = notebooks.cache(app).fingerprint
    keys = {
        name: execute.digest(
            [machinery, results, execute.digest_files(root, [Path(env.doc2path(name))])],
        )
        for name in env.found_docs
    }
    state = vars(env)
    before = state.get("book_keys", {}) if last_site else {}
    state.update(book_keys=keys, book_site=last_site)
    return [name for name, key in keys.items() if before.get(name) != key]


def rewritten(app: Sphinx, env: BuildEnvironment) -> list[str]:
    """Write every page again when a title, an anchor or the contents changed: any page may show them."""
    site = execute.digest(
        [
            app.config.external_site_map.as_json(),
            {name: [env.titles[name].astext(), links.anchors(env, name)] for name in env.found_docs},
        ]
    )
    changed = site != vars(env)["book_site"]
    vars(env)["book_site"] = site
    return sorted(env.found_docs) if changed else []


def finish(app: Sphinx, error: Exception | None) -> None:
    """Remove the pages that left the book, and stamp a good build."""
    if error or app.statuscode:
        return
    out = Path(app.outdir)
    for path in execute.files(out / "book") + execute.files(out / "notebooks"):
        if path.relative_to(out).with_suffix("").as_posix() not in app.env.found_docs:
            path.unlink()
    (out / STAMP).write_text(vars(app.env)["book_site"])


def setup(app: Sphinx) -> None:
    app.connect("env-get-outdated", outdated)
    app.connect("env-updated", rewritten)
    app.connect("build-finished", finish, priority=900)
