"""z3, in a process of its own. Inside one long multiplication z3 heeds no limit, but a process can end.

Run as a script, this file is that process: it reads a question from each line, and answers in a line.
"""

import atexit
import json
import os
import subprocess
import sys
import threading
import time
from contextlib import suppress
from typing import Any

_DIGITS = 120  # after the point, of a value that is irrational
_MEGABYTES = 1500

_idle: dict[int, list[subprocess.Popen[str]]] = {}  # by the asking process, as a fork must start its own


def solve(script: str, effort: int, seconds: float) -> tuple[str, dict[str, str]] | None:
    """The answer to an SMT-LIB script: "sat" with a value for each unknown, "unsat" or "unknown".

    `effort` counts z3's steps, and is the same on any machine. `seconds` of processor time back it up:
    the process then ends, and there is no answer.
    """
    idle = _idle.setdefault(os.getpid(), [])
    try:
        process = idle.pop()
    except IndexError:
        pipe = subprocess.PIPE
        process = subprocess.Popen([sys.executable, "-P", __file__], stdin=pipe, stdout=pipe, text=True)
    assert process.stdin and process.stdout
    line = ""
    try:
        with suppress(OSError):
            print(json.dumps([script, effort, seconds]), file=process.stdin, flush=True)
            line = process.stdout.readline()
    finally:
        if line:
            idle.append(process)
        else:
            _end(process)
    return tuple(json.loads(line)) if line else None


def _end(process: subprocess.Popen[str]) -> None:
    process.kill()
    with suppress(OSError, ValueError):
        process.communicate()


@atexit.register
def _end_all() -> None:
    for process in _idle.pop(os.getpid(), []):
        _end(process)


def _serve() -> None:
    import signal

    import z3

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the asking process decides what Ctrl-C ends
    z3.set_param("memory_max_size", _MEGABYTES)
    for line in sys.stdin:
        script, effort, seconds = json.loads(line)
        answered = threading.Event()
        threading.Thread(target=_watch, args=(time.process_time() + seconds, answered), daemon=True).start()
        answer = _answer(z3, script, effort)
        answered.set()
        print(json.dumps(answer), flush=True)


def _watch(deadline: float, answered: threading.Event) -> None:
    while not answered.wait(0.02):
        if time.process_time() > deadline:
            os._exit(0)


def _answer(z3: Any, script: str, effort: int) -> tuple[str, dict[str, str]]:
    solver = z3.Tactic("qfnra-nlsat", z3.Context()).solver()
    solver.set("rlimit", effort)
    solver.set("ctrl_c", False)
    solver.from_string(script)
    try:
        verdict = str(solver.check())
    except z3.Z3Exception:  # out of memory
        return "unknown", {}
    if verdict != "sat":
        return verdict, {}
    model, values = solver.model(), {}
    for unknown in model:
        value = model[unknown]
        if z3.is_rational_value(value):
            values[unknown.name()] = value.as_string()
        elif z3.is_algebraic_value(value):
            values[unknown.name()] = value.as_decimal(_DIGITS)  # it ends in "?"
    return verdict, values


if __name__ == "__main__":
    _serve()
