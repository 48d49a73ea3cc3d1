"""What notebooks display. Each function shows self-contained HTML at once, so a cell may call several."""

from typing import TYPE_CHECKING

from epilib.lazy import exports

if TYPE_CHECKING:
    from epicheck.show.claims import steps, verdicts
    from epicheck.show.findings import causes, finding, findings
    from epicheck.show.inputs import downloads, supplied, symbols
    from epicheck.show.papers import of_paper as _of_paper  # noqa: F401
    from epicheck.show.plots import compared
    from epicheck.show.proofs import proof
    from epicheck.show.totals import main_results, scorecard, verdict_chart
    from epilib.show.figures import colour, figure
    from epilib.show.flowchart import diagram
    from epilib.show.formulas import number, plain, tex
    from epilib.show.inputs import settings
    from epilib.show.plots import courses, draw, phase
    from epilib.show.prose import equations, folded, literal, math, say, table
    from epilib.show.sliders import explorer
    from epilib.show.thresholds import bifurcation, elasticities, threshold
else:
    __getattr__ = exports(__name__, __file__)

__all__ = [
    "say", "math", "equations", "folded", "table", "literal", "number", "plain", "tex",
    "symbols", "settings", "supplied", "downloads", "diagram", "explorer",
    "verdicts", "steps", "finding", "findings", "causes", "proof",
    "main_results", "scorecard", "verdict_chart",
    "figure", "colour", "draw", "courses", "compared", "phase", "threshold", "elasticities", "bifurcation",
]  # fmt: skip


def __dir__() -> list[str]:
    return __all__
