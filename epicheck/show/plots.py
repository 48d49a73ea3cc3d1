"""Plots that set printed numbers beside computed ones."""

import textwrap
from collections.abc import Mapping
from typing import Any

from epicheck.judging.verdicts import judge
from epicheck.paper import Paper
from epicheck.show.phrases import LOOKS
from epilib.errors import InputError
from epilib.show.figures import figure
from epilib.show.plots import verbatim


def compared(
    paper: Paper,
    claims: Any,
    caption: str,
    quantity: str = "Value",
    *,
    log: bool = False,
    alt: str | None = None,
) -> None:
    """Printed numbers beside recomputed ones. `claims` is a list of ids, or a dict from label to id."""
    ids = claims if isinstance(claims, Mapping) else {verbatim(claim_id): claim_id for claim_id in claims}
    with figure(caption, alt, height=1.2 + 0.36 * len(ids)) as ax:
        labels = []
        for y, (label, claim_id) in enumerate(ids.items()):
            result = judge(paper, claim_id)
            if result.claim.number is None or not isinstance(result.computed, float | int):
                raise InputError(
                    f"claim '{claim_id}' has no printed and computed number to plot: leave it out"
                )
            pair = float(result.claim.number.value), result.computed
            sign, shade = LOOKS[result.verdict]
            ax.plot(pair, (y, y), "-", color=shade)
            ax.plot(pair[0], y, "D", ms=9, mfc="white", mec="#444", mew=1.5, label=None if y else "printed")
            ax.plot(pair[1], y, "o", ms=6, color="#222", label=None if y else "recomputed")
            labels.append(f"{textwrap.fill(label, 24)} {sign}")
        ax.set_yticks(range(len(ids)), labels)
        ax.set(xlabel=quantity, xscale="log" if log else "linear", ylim=(len(ids) - 0.5, -0.5), xmargin=0.06)
