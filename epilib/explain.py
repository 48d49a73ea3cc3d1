"""The likely cause of each discrepancy."""

from collections.abc import Mapping

from epilib.paper import Paper
from epilib.results import Result


def explain_all(paper: Paper, results: Mapping[str, Result]) -> None:
    """Fill in `explanations` and `tried` on the results that differ."""
