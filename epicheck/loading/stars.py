"""What `S*` means in a claim: the endemic S, or just S where the claim is about one state anyway."""

from dataclasses import replace
from typing import Any

import sympy as sp

from epicheck.paper import RUNS, STATES, THRESHOLDS, Claim
from epicheck.statements.statement import families, symbols_in


def with_stars_placed(claim: Claim) -> Claim:
    parts = {name: getattr(claim, name) for name in ("subject", "printed", "when", "written")}
    if "starred" not in families(*parts.values()):
        return claim
    state = _starred_state(claim)
    starred = (x.name.removeprefix("starred.") for x in symbols_in(claim.printed) if "starred" in families(x))
    unplaced = () if state else tuple(map(sp.Symbol, sorted(starred)))
    return replace(
        claim, starred=unplaced, **{name: without_stars(part, state) for name, part in parts.items()}
    )


def _starred_state(claim: Claim) -> str:
    """The state that a star names, or "" if a bare compartment is there already."""
    if claim.kind == "lyapunov":
        return claim.part
    names = {symbol.name for symbol in symbols_in(claim.subject, claim.printed, claim.when)}
    is_of_any_state = claim.kind in ("value", "inequality") and not families(claim.subject) & {*STATES, *RUNS}
    if is_of_any_state and any(f"starred.{x}" in names for x in claim.model.compartments if x.name in names):
        return "endemic"  # S stands beside S*
    about = families(claim.subject if claim.kind == "value" else claim.printed)
    if claim.kind not in ("value", "inequality", "invariant") or about & {*RUNS, "partial", "coefficient"}:
        return ""
    if "rate" in about:  # as in (1 - S*/S) dS/dt
        written = symbols_in(claim.subject, claim.printed, claim.when)
        return "endemic" if written.intersection(claim.model.compartments) else ""
    if claim.kind == "value" and "starred" not in about and about & {*THRESHOLDS, "disease_free"}:
        return ""  # as in R0 = beta S*/gamma. The other convention is in `by_starred_state`
    return "endemic"


def without_stars(part: Any, state: str = "") -> Any:
    if isinstance(part, list | tuple):
        return type(part)(without_stars(each, state) for each in part)
    if isinstance(part, sp.Rel):
        return part.func(*without_stars(part.args, state), evaluate=False)
    if not isinstance(part, sp.Expr):
        return part
    starred = (x for x in part.free_symbols if x.name.startswith("starred."))
    return part.xreplace({x: sp.Symbol(x.name.replace("starred", state, 1).lstrip(".")) for x in starred})
