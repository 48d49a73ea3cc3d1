"""Computed verdicts on the claims of papers about compartmental disease models.

Each public name is imported when it is first used, so that `epilib --help` needs no SymPy.
"""

from importlib import import_module
from typing import Any

_HOMES = {
    "errors": "EpilibError InputError NotCheckable Undecided Absent",
    "model": "Model Scenario",
    "paper": "Paper Claim",
    "results": "Result Verdict Effect Explanation",
    "notation": "parse write",
    "loading": "load loads bundled",
    "uninfected": "disease_free",
    "equilibria": "endemic",
    "generation": "next_generation",
    "reproduction": "r0",
    "sensitivity": "elasticity critical",
    "stability": "eigenvalues",
    "methods": "Tableau",
    "simulation": "simulate gap",
    "sweeps": "sweep",
    "verdicts": "judge",
    "report": "check Report",
}
_MODULES = {name: module for module, names in _HOMES.items() for name in names.split()}
__all__ = list(_MODULES)


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module 'epilib' has no attribute '{name}'")
    return getattr(import_module(f"epilib.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
