"""Compartmental disease models: their equilibria, R0, runs and plots. Start at `Model` and `Scenario`.

Each public name is imported when it is first used. So the library works without the checker, `epicheck`,
whose names are listed here too, and `epilib --help` needs no SymPy.
"""

from typing import TYPE_CHECKING

from epilib.lazy import exports

if TYPE_CHECKING:
    from epicheck.judging.verdicts import judge
    from epicheck.loading.loading import bundled, load, loads
    from epicheck.names import plain_name as _plain_name  # noqa: F401
    from epicheck.paper import Claim, Paper
    from epicheck.reading.notation import parse
    from epicheck.report import Report, check
    from epicheck.results import Effect, Explanation, Result, Verdict
    from epilib.core.model import Event, Model, Scenario
    from epilib.core.phases import first_phase
    from epilib.core.writing import write
    from epilib.deriving.equilibria import endemic
    from epilib.deriving.flows import flows
    from epilib.deriving.generation import next_generation
    from epilib.deriving.reproduction import r0
    from epilib.deriving.sensitivity import critical, elasticity
    from epilib.deriving.stability import eigenvalues
    from epilib.deriving.uninfected import disease_free
    from epilib.errors import Absent, EpilibError, InputError, NotCheckable, Undecided
    from epilib.running.methods import TABLEAUX, Tableau, grid, runge_kutta
    from epilib.running.simulation import gap, simulate
    from epilib.running.sweeps import sweep
else:
    __getattr__ = exports(__name__, __file__)

__all__ = [
    "EpilibError", "InputError", "NotCheckable", "Undecided", "Absent",
    "Model", "Scenario", "Event", "first_phase", "parse", "write",
    "flows", "disease_free", "endemic", "next_generation", "r0", "elasticity", "critical", "eigenvalues",
    "Tableau", "TABLEAUX", "grid", "runge_kutta", "simulate", "gap", "sweep",
    "Paper", "Claim", "load", "loads", "bundled",
    "Result", "Verdict", "Effect", "Explanation", "judge", "check", "Report",
]  # fmt: skip


def __dir__() -> list[str]:
    return __all__
