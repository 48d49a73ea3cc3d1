"""Use an installed epilib as a reader would. The argument is the checkout that it came from."""

import json
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import epilib

SIR = """\
title: A closed SIR model
model:
  equations: {S: -beta*S*I/N, I: beta*S*I/N - gamma*I, R: gamma*I}
  definitions: {N: S + I + R}
  infected: [I]
claims:
  - {id: right, about: R0, printed: beta/gamma}
  - {id: wrong, about: R0, printed: gamma/beta}
"""


def check(*arguments: str) -> list[dict]:
    command = [Path(sys.executable).with_name("epilib"), "check", "--json", *arguments]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)["papers"]


installed = Path(epilib.__file__).parents[1]
assert installed.is_relative_to(sys.prefix), f"epilib was imported from {installed}"

listing = ["git", "ls-tree", "-r", "--name-only", "HEAD", "epilib", "epicheck"]
tracked = subprocess.check_output(listing, cwd=sys.argv[1], text=True)
left_out = [name for name in tracked.splitlines() if not (installed / name).exists()]
assert not left_out, f"missing from the installed package: {left_out}"

toolchain = ["jupyter_book", "sphinx", "myst_nb", "jupytext", "nbval", "jupyterlab", "playwright", "book"]
pulled_in = [name for name in toolchain if find_spec(name)]
assert not pulled_in, f"the library pulled in {pulled_in}"

judged = {paper["id"]: paper["claims"] for paper in check()}
for name in ("dewi", "jannah", "liza", "rohmah", "zhafran"):
    assert judged[name] and epilib.load(name).claims, name

Path("sir.yml").write_text(SIR, "utf-8")
assert len(epilib.load("sir.yml").claims) == 2
assert [claim["verdict"] for claim in check("sir.yml")[0]["claims"]] == ["reproduced", "differs"]
