"""A scenario as SBML Level 3, and a run of that export in libRoadRunner, an independent engine."""

from epicheck.sbml.engine import load_roadrunner, run_roadrunner
from epicheck.sbml.export import to_sbml

__all__ = ["load_roadrunner", "run_roadrunner", "to_sbml"]
