"""What checking a claim yields."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

import sympy as sp

from epicheck.paper import Claim
from epicheck.statements.statement import Statement
from epilib.core.model import State

NO_SUCH_STATE = "no such equilibrium"  # what is computed where a theorem's endemic state is absent


class Verdict(StrEnum):
    REPRODUCED = "reproduced"
    DIFFERS = "differs"
    UNDECIDED = "undecided"
    NOT_CHECKABLE = "not checkable"


class Effect(StrEnum):
    """What a claim that differs does to the paper's conclusions."""

    CONCLUSION = "changes a conclusion"
    NONE = "no effect on a conclusion"  # all that the file derives from it is reproduced
    UNKNOWN = "effect not known"


@dataclass(frozen=True)
class Explanation:
    """A change that would yield what was printed. It is a possibility, and never alters a verdict."""

    text: str  # a sentence that names the symbols as the file spells them
    change: str  # the change alone, the same for every claim that it explains: "delta = 0.03766"
    chance: float  # that the search would have hit the printed result by luck
    mends: tuple[str, ...] = ()  # the other claims that it would put right
    breaks: tuple[str, ...] = ()  # the reproduced claims that it would make differ


@dataclass(frozen=True)
class Proof:
    """A certificate: the theorem that a proof rests on, and the conditions that were checked."""

    factors: tuple[sp.Expr, ...] = ()  # of the characteristic polynomial
    conditions: dict[str, sp.Expr] = field(default_factory=dict)  # by name, each with its sign evident
    substitutions: State = field(default_factory=dict)  # after which every symbol is just positive
    theorem: str = ""  # that it rests on, such as "the Routh-Hurwitz criterion"
    function: sp.Expr | None = None  # a Lyapunov function
    formulas: dict[str, sp.Expr] = field(default_factory=dict)  # others to show, by name: "dV/dt"
    checked: tuple[str, ...] = ()  # the theorem's conditions that were checked, each as a sentence
    region: tuple[sp.Rel, ...] = ()  # the states that it covers, if not all


@dataclass
class Result:
    """The verdict on a claim, with its evidence."""

    claim: Claim
    verdict: Verdict
    computed: Any = None  # a float, a formula, a matrix, a list or a word
    reason: str = ""  # the witness in words, or what is lacking
    witness: dict[str, sp.Expr] = field(default_factory=dict)  # values at which the claim fails
    entries: list[tuple[int, int]] = field(default_factory=list)  # of a matrix, those that differ, from 0
    proof: Proof | None = None
    effect: Effect | None = None  # only if it differs
    consequence: str = ""  # the effect in words: "R0 crosses 1 in the scenario table2"
    repeats: str = ""  # the earlier claim whose slip this one repeats
    explanations: list[Explanation] = field(default_factory=list)  # the best first
    tried: str = ""  # what the search for an explanation covered
    statement: str = ""  # what was tested, as a sentence
    provided: list[str] = field(default_factory=list)  # each completes "provided that"
    misleads: str = ""  # what a reader who copied the slip would get wrong, as a sentence
    tested: Statement | None = None  # the statement that the verdict is on
    withheld: Verdict | None = None  # a prover's verdict that did not stand a second look


def decided(claim: Claim, is_right: bool, computed: Any, reason: str = "") -> Result:
    return Result(claim, Verdict.REPRODUCED if is_right else Verdict.DIFFERS, computed, reason)
