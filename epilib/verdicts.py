"""The verdict on one claim."""

import re

from epilib import limits
from epilib.errors import Absent, InputError, NotCheckable, Undecided
from epilib.identities import judge_formula
from epilib.inequalities import judge_existence, judge_inequality
from epilib.names import unknown
from epilib.paper import Claim, Paper
from epilib.quantities import home
from epilib.results import Result, Verdict
from epilib.theorems import judge_stability, judge_theorem
from epilib.values import judge_values, require_conditions


def judge(paper: Paper, claim: str | Claim) -> Result:
    """Judge a claim, given as itself or by its id. `check` adds its effect and its explanations."""
    if isinstance(claim, str):
        if claim not in paper.claims:
            raise InputError(unknown("claim", claim, paper.claims))
        claim = paper.claims[claim]
    memory = vars(claim)
    if "_result" not in memory:
        memory["_result"] = _settle(paper, claim)
    return memory["_result"]


def _settle(paper: Paper, claim: Claim) -> Result:
    """One claim that cannot be settled never stops the others."""
    if claim.lacks:
        return Result(claim, Verdict.NOT_CHECKABLE, reason=claim.lacks)
    seconds = limits.RUN_SECONDS if claim.kind == "shape" or home(claim) == "final" else limits.CLAIM_SECONDS
    try:
        return limits.within(seconds, "settling it", lambda: _dispatch(paper, claim))
    except Absent as error:
        return Result(claim, Verdict.DIFFERS, reason=_sentence(error))
    except NotCheckable as error:
        return Result(claim, Verdict.NOT_CHECKABLE, reason=_sentence(error))
    except Undecided as error:
        return Result(claim, Verdict.UNDECIDED, reason=_sentence(error))
    except Exception as error:  # within SymPy or mpmath, on a model beyond what they handle
        reason = f"The computation failed ({type(error).__name__}: {str(error)[:200]})."
        return Result(claim, Verdict.UNDECIDED, reason=reason)


def _dispatch(paper: Paper, claim: Claim) -> Result:
    if claim.scenario:
        require_conditions(claim, claim.scenario)
        return (judge_stability if claim.kind == "stability" else judge_values)(claim, claim.scenario)
    if claim.kind == "shape":
        raise NotCheckable("a claim about a run needs a `scenario`")
    judges = {"stability": judge_theorem, "inequality": judge_inequality, "exists": judge_existence}
    return judges.get(claim.kind, judge_formula)(paper, claim)


def _sentence(error: Exception) -> str:
    text = str(error).rstrip(".")
    return f"{text[0].upper() if re.match('a |[a-z]{2,} ', text) else text[0]}{text[1:]}."
