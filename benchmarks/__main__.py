"""`python -m benchmarks [NAME ...]` prints a Markdown table, and exits 1 if a benchmark could not run."""

import importlib
import os
import pkgutil
import sys
import traceback
from pathlib import Path

from benchmarks import Row


def main(names: list[str]) -> int:
    modules = pkgutil.iter_modules([str(Path(__file__).parent)])
    known = [module.name for module in modules if not module.name.startswith("_")]
    if set(names) - set(known):
        print(f"usage: python -m benchmarks [NAME ...], with names from: {', '.join(known)}", file=sys.stderr)
        return 2
    for threads in "OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS":
        os.environ[threads] = "1"
    print("| work | beside | measured | target | result | note |\n|---|---|---|---|---|---|", flush=True)
    missed: list[Row] = []
    status = 0
    for name in names or known:
        try:
            for row in importlib.import_module(f"benchmarks.{name}").run():
                result = "" if row.met is None else "met" if row.met else "**missed**"
                cells = row.work, row.beside, row.measured, row.target, result, row.note
                print("| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |", flush=True)
                missed += [row] if row.profile and result == "**missed**" else []
        except Exception:
            traceback.print_exc()
            print(f"| {name} | | | | **could not run** | |", flush=True)
            status = 1
    for row in missed:
        print(f"\nProfile of: {row.work}\n\n```text\n{row.profile}\n```")
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
