"""The book's build, in a temporary copy: cold, beside that of the release, and after an edit to one page."""

import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from benchmarks import Row
from book._ext.cache import ROOT

RELEASE = "50343ee"
EXECUTED = re.compile(r"/current/(\S+): Executed notebook in ([\d.]+) seconds")


@dataclass(frozen=True)
class Build:
    seconds: float
    notebooks: dict[str, float]  # those that ran, with their seconds


def current(scratch: Path) -> Path:
    root = scratch / "current"
    for name in subprocess.check_output(["git", "ls-files"], cwd=ROOT, text=True).splitlines():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, root / name)
    return root


def release(scratch: Path) -> Path:
    archive, root = scratch / "release.zip", scratch / "release"
    subprocess.run(["git", "archive", "--output", archive, RELEASE], cwd=ROOT, check=True)
    shutil.unpack_archive(archive, root)
    return root


def build(root: Path) -> Build:
    """Run what `make book` runs."""
    command = [sys.executable, "-c", "from jupyter_book.cli.main import main; main()", "build", "."]
    start = time.perf_counter()
    done = subprocess.run(command, cwd=root, capture_output=True, text=True)
    seconds = time.perf_counter() - start
    if done.returncode:
        raise RuntimeError(f"The book did not build:\n{done.stderr[-4000:]}")
    return Build(seconds, {name: float(took) for name, took in EXECUTED.findall(done.stdout)})


def edited(root: Path, name: str, cold: Build, which: str) -> Row:
    """Add a code cell to one notebook, so that it must run again."""
    with (root / name).open("a") as notebook:
        notebook.write(f"\n# %%\nprint({which!r})\n")
    again = build(root)
    if list(again.notebooks) != [name]:
        raise RuntimeError(f"An edit to {name} ran {list(again.notebooks)}")
    share = again.seconds / cold.seconds
    return Row(
        f"`make book` after an edit to the {which}",
        "the cold build",
        f"{again.seconds:.1f} s against {cold.seconds:.1f} s: {share:.2f} of it",
        "at most a quarter",
        share <= 0.25,
        name,
        f"{again.notebooks[name]:6.1f} s  {name}\n{again.seconds - again.notebooks[name]:6.1f} s  Sphinx",
    )


def run() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as scratch:
        base = build(release(Path(scratch)))
        root = current(Path(scratch))
        cold = build(root)
        order = sorted(cold.notebooks, key=lambda name: -cold.notebooks[name])
        ratio = cold.seconds / base.seconds
        yield Row(
            "a cold `make book`, packages installed",
            f"that of commit {RELEASE}",
            f"{cold.seconds:.1f} s against {base.seconds:.1f} s: {ratio:.1f} times as long",
            "at most twice as long",
            ratio <= 2,
            f"{len(order)} notebooks",
            profile="\n".join(f"{cold.notebooks[name]:6.1f} s  {name}" for name in order),
        )
        yield edited(root, order[len(order) // 2], cold, "median notebook")
        yield edited(root, order[0], cold, "slowest notebook")
