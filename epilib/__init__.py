"""Computed verdicts on the claims of papers about compartmental disease models.

Each public name is imported when it is first used, so that `epilib --help` needs no SymPy.
"""

from importlib import import_module
from typing import Any

_HOMES = {
    "errors": "EpilibError InputError NotCheckable Undecided Absent",
    "core.model": "Model Scenario",
    "core.paper": "Paper Claim",
    "core.results": "Result Verdict Effect Explanation",
    "reading.notation": "parse write",
    "reading.loading": "load loads bundled",
    "deriving.flows": "flows",
    "deriving.uninfected": "disease_free",
    "deriving.equilibria": "endemic",
    "deriving.generation": "next_generation",
    "deriving.reproduction": "r0",
    "deriving.sensitivity": "elasticity critical",
    "deriving.stability": "eigenvalues",
    "running.methods": "Tableau TABLEAUX grid runge_kutta",
    "running.simulation": "simulate gap",
    "running.sweeps": "sweep",
    "judging.verdicts": "judge",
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
