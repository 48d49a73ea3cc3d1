"""Decide what an incremental build must do again, where Sphinx would trust a file's date.

Only a build that ends without a warning leaves a stamp. Without one every page is read and
written again, so that a failure cannot be hidden by running the build twice.
"""

import json
from datetime import date
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

from . import downloads, links
from .digests import digest, digest_files, files

STAMP = ".built"


class Stamp:
    """What the last good build was made from, and what this one is made from."""

    def __init__(self) -> None:
        self.last: dict[str, Any] = {}
        self.now: dict[str, Any] = {}

    def outdated(self, app: Sphinx, env: BuildEnvironment, *changes: set[str]) -> list[str]:
        """Name the pages whose text, results or machinery have changed."""
        root, stamp = Path(app.srcdir), Path(app.outdir, STAMP)
        self.last = json.loads(stamp.read_text()) if stamp.exists() else {}
        stamp.unlink(missing_ok=True)
        machinery = [
            root / "_config.yml",
            root / "pyproject.toml",
            *files(root / "book/_ext"),
            *files(root / "book/_static"),
        ]
        addresses = [app.config.html_baseurl, downloads.repository(app), str(app.outdir)]
        shared = [digest_files(root, machinery), app.config.nb_execution_cache_path, addresses]
        self.now["pages"] = pages = {
            name: digest([shared, digest_files(root, [Path(env.doc2path(name))])]) for name in env.found_docs
        }
        return [name for name, key in pages.items() if self.last.get("pages", {}).get(name) != key]

    def rewritten(self, app: Sphinx, env: BuildEnvironment) -> list[str]:
        """Write every page again when a title, an anchor, the contents or the date changed: all show them."""
        targets = {name: [env.titles[name].astext(), links.anchors(env, name)] for name in env.found_docs}
        self.now["site"] = digest([app.config.external_site_map.as_json(), targets, str(date.today())])
        return [] if self.now["site"] == self.last.get("site") else sorted(env.found_docs)

    def finish(self, app: Sphinx, error: Exception | None) -> None:
        """After a good build, remove the pages that left the book and leave the stamp."""
        if error or app._warncount:
            return
        out = Path(app.outdir)
        for path in files(out / "book") + files(out / "notebooks"):
            page = path.with_name(path.name.partition(".")[0]).relative_to(out).as_posix()
            if page not in app.env.found_docs:
                path.unlink()
        (out / STAMP).write_text(json.dumps(self.now))


def setup(app: Sphinx) -> dict[str, bool]:
    stamp = Stamp()
    app.connect("env-get-outdated", stamp.outdated)
    app.connect("env-updated", stamp.rewritten)
    app.connect("build-finished", stamp.finish, priority=900)
    return {"parallel_read_safe": True}
