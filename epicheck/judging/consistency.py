"""Whether one paper needs two conventions that exclude each other."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations

from epicheck.judging.verdicts import judge, judge_statements, statements_of, within_limits
from epicheck.paper import Claim, Paper
from epicheck.results import Result, Verdict
from epilib.errors import EpilibError

# For each matter on which a paper should keep to one choice: the plainest, and the key that fixes one.
_MATTERS = {
    "R0": ("R0 counts only new infections, over one generation", "new_infections"),
    "start": ("the susceptible are taken as they start", "disease_free"),
}
_NOT_RULED_OUT = Verdict.REPRODUCED, Verdict.UNDECIDED


def mixed_conventions(paper: Paper) -> Iterator[str]:
    """For each matter and reading, the first two claims that no one convention reproduces."""
    own = [claim for claim in paper.claims.values() if claim.role != "remark"]
    for matter, (plainest, key) in _MATTERS.items():
        for model in paper.model, *paper.readings.values():
            results = [judge(paper, claim) for claim in own if claim.model is model]
            reproduced = [result for result in results if result.verdict == Verdict.REPRODUCED]
            if not any(_choice(result, matter) for result in reproduced):
                continue
            choices = {r.claim: found for r in reproduced if (found := _choices(paper, r.claim, matter))}
            clashes = (
                pair for pair in combinations(choices, 2) if not {*choices[pair[0]]} & {*choices[pair[1]]}
            )
            if clash := next(clashes, None):
                first, second = (
                    f"{c.where or c.id} holds provided that {choices[c][0] or plainest}" for c in clash
                )
                yield f"{first}, but {second}. These exclude each other: fix one with `{key}`."


def _choice(result: Result, matter: str) -> str:
    """The convention on a matter under which a verdict was reached, or "" for the plainest."""
    return result.tested.convention_on(matter) if result.tested else ""


def _choices(paper: Paper, claim: Claim, matter: str) -> list[str]:
    """The conventions under which a claim may hold, or none if the matter does not touch it."""
    if claim.kind not in ("value", "state", "next_generation"):
        return []

    def choices() -> list[str]:
        offered = {statement.convention_on(matter) for statement in statements_of(paper, claim)}
        results = judge_statements(paper, claim) if len(offered) > 1 else ()
        possible = [_choice(r, matter) for r in results if r.verdict in _NOT_RULED_OUT]
        return possible if set(possible) != offered else []

    with suppress(EpilibError):
        return within_limits(claim, choices)
    return []
