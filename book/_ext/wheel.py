"""Put the wheel of epilib at the top of the site, for the notebooks that a reader downloads."""

import shutil
import subprocess
import sys
import tempfile
from functools import cache as once
from pathlib import Path

from sphinx.application import Sphinx

from .cache import PACKAGES
from .digests import digest_files, files

WHEEL_SOURCES = ("pyproject.toml", "README.md", "LICENSE")


@once
def wheel(app: Sphinx) -> str:
    """The wheel's name. It is built again when its sources change."""
    root = Path(app.srcdir)
    sources = [
        *(path for package in PACKAGES for path in files(root / package)),
        *(root / name for name in WHEEL_SOURCES),
    ]
    store = Path(app.doctreedir).parent / "wheel"
    folder = store / digest_files(root, sources)
    if not any(folder.glob("*.whl")):
        shutil.rmtree(store, ignore_errors=True)
        _build_wheel(root, sources, folder)
    (built,) = folder.glob("*.whl")
    for earlier in Path(app.outdir).glob("*.whl"):
        earlier.unlink()
    shutil.copy(built, app.outdir)
    return built.name


def _build_wheel(root: Path, sources: list[Path], folder: Path) -> None:
    """In a copy, as setuptools would keep files in build/ that have left the package."""
    code = "import sys; from setuptools.build_meta import build_wheel; build_wheel(sys.argv[1])"
    with tempfile.TemporaryDirectory() as scratch:
        for source in sources:
            copy = scratch / source.relative_to(root)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(source, copy)
        done = subprocess.run([sys.executable, "-P", "-c", code, folder], cwd=scratch, capture_output=True)
    if done.returncode:
        raise SystemExit(f"The wheel did not build:\n{done.stderr.decode(errors='replace')}")
