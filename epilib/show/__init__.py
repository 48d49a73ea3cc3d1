"""What notebooks display. Each function shows self-contained HTML at once, so a cell may call several."""

from epilib.show.claims import causes, findings, proof, verdicts
from epilib.show.figures import colour, figure
from epilib.show.flowchart import diagram
from epilib.show.formulas import number, plain, tex
from epilib.show.inputs import downloads, settings, supplied, symbols
from epilib.show.plots import compared, courses, phase
from epilib.show.prose import equations, folded, literal, math, say, table
from epilib.show.sliders import explorer
from epilib.show.thresholds import bifurcation, elasticities, threshold
from epilib.show.totals import scorecard, verdict_chart

__all__ = [
    "say", "math", "equations", "folded", "table", "literal", "number", "plain", "tex",
    "symbols", "settings", "supplied", "downloads", "diagram", "explorer",
    "verdicts", "findings", "causes", "proof", "scorecard", "verdict_chart",
    "figure", "colour", "courses", "compared", "phase", "threshold", "elasticities", "bifurcation",
]  # fmt: skip
