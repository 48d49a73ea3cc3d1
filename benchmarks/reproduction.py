"""The symbolic R0 of a chain of stages, beside PyGOM."""

import json
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from sympy.core.cache import clear_cache

from benchmarks import Row
from benchmarks._measure import agree, chain, chain_r0, chain_values, duration, profile
from epicheck.loading.loading import loads
from epilib.core.model import Model
from epilib.deriving.reproduction import r0

HERE = Path(__file__).resolve().parent
PEERS = HERE.parent / "_build" / "peers"
CAP = 60  # seconds of processor time


def peers_python() -> Path:
    """Install the peers, once, into an environment of their own."""
    python, wanted, installed = PEERS / "bin" / "python", HERE / "requirements.txt", PEERS / "installed.txt"
    if not installed.exists() or installed.read_text() != wanted.read_text():
        subprocess.run([sys.executable, "-m", "venv", PEERS], check=True)
        subprocess.run([python, "-m", "pip", "install", "-q", "-r", wanted], check=True, stdout=sys.stderr)
        installed.write_text(wanted.read_text())
    return python


def pygom(stages: int) -> tuple[float, float | None]:
    """Its time, and the value of its formula unless it reached the cap."""
    arguments = map(json.dumps, (stages, CAP, chain_values(stages)))
    command = [str(peers_python()), "-P", str(HERE / "_pygom.py"), *arguments]
    answer = json.loads(subprocess.check_output(command, text=True).splitlines()[-1])
    return answer["seconds"], answer["value"]


def fresh_model(stages: int) -> Model:
    """A model of which neither epilib nor SymPy remembers anything."""
    equations = chain(stages)[0]
    text = json.dumps(
        {"title": "Chain", "model": {"equations": equations, "infected": list(equations)[1:-1]}}
    )
    model = loads(text).model
    clear_cache()
    return model


def ours(stages: int) -> float:
    model, start = fresh_model(stages), time.process_time()
    formula = r0(model)
    taken = time.process_time() - start
    agree(abs(float(formula.subs(chain_values(stages))) - chain_r0(stages)), 1e-12, "our R0")
    return taken


def run() -> Iterator[Row]:
    mine = min(ours(10) for _ in range(5))
    peer, value = pygom(10)
    capped = value is None
    if value is None:
        value = pygom(3)[1]
    assert value is not None, "PyGOM did not finish even three stages"
    agree(abs(value - chain_r0(3 if capped else 10)), 1e-12, "PyGOM's R0")
    over, model = "over " if capped else "", fresh_model(10)
    yield Row(
        "symbolic R0 of a chain of 10 stages",
        "PyGOM 0.1.10",
        f"{duration(mine)} against {over}{duration(peer)}: {over}{peer / mine:,.0f} times faster",
        "100 times faster",
        peer >= 100 * mine,
        "ours equals the known sum; "
        + ("PyGOM was stopped, and agrees at 3 stages" if capped else "so does PyGOM's"),
        profile(lambda: r0(model)),
    )
