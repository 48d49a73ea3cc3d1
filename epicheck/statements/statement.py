"""A statement is a claim with nothing left to guess. Judges see only statements."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import sympy as sp

from epicheck.paper import Claim
from epilib.core.model import Scenario, State


class Convention(NamedTuple):
    """A choice between standard ways to read a claim."""

    matter: str  # one paper should make the same choice throughout a matter, such as "R0"
    words: str  # they complete "provided that"
    usual: bool = False  # a claim that fails under every convention is shown failing under this one


@dataclass(frozen=True, eq=False, kw_only=True)
class Statement(Claim):
    """The fields of the claim, with every convention applied to them.

    `model` has its population's size and its split into F and V fixed. `scenario` gives the equilibria
    and R0, and is None if the statement is about all states or all parameters. `when` includes what a
    convention assumes, `among` is complete, and `printed` has the digits by which it is judged.
    """

    claim: Claim  # as the file has it
    state: str  # where a bare compartment is: disease_free, endemic, final, or "" for any state
    run: Scenario | None  # that which is simulated
    some: bool  # for some parameters, and not for all
    jacobian: sp.ImmutableMatrix | None = None  # of the compartments `among`, if it is about one
    eliminated: dict[sp.Symbol, tuple[sp.Symbol, ...]] = field(default_factory=dict)  # each by its total
    branch: State | None = None  # the endemic state in closed form, if one is meant whatever its sign
    throughout: bool = False  # a bare compartment takes each value of the run in turn
    conventions: tuple[Convention, ...] = ()
    tentative: bool = False  # the file does not bear its conventions out, so it can confirm but not refute

    def under(self, convention: Convention, **changes: Any) -> Statement:
        """The statement that these changes make, by one more convention."""
        return replace(self, conventions=(*self.conventions, convention), **changes)

    def convention_on(self, matter: str) -> str:
        """The words of its convention on a matter, or "" if it needs none."""
        return next((convention.words for convention in self.conventions if convention.matter == matter), "")


def flatten(printed: Any) -> Iterator[Any]:
    """The entries of a printed value, list or matrix."""
    if isinstance(printed, list | tuple):
        for part in printed:
            yield from flatten(part)
    else:
        yield printed


def symbols_in(*parts: Any) -> set[sp.Symbol]:
    return set().union(*(getattr(part, "free_symbols", ()) for part in flatten(parts)))


def families(*parts: Any) -> set[str]:
    """The first words of the derived quantities in some formulas; for a coefficient, its equilibrium too."""
    found = set()
    for symbol in symbols_in(*parts):
        words = symbol.name.removeprefix("other.").split(".")
        if len(words) > 1 or words == ["R0"]:
            found |= {*words[:2]} if words[0] == "coefficient" else {words[0]}
    return found


def mentions(claim: Claim) -> set[str]:
    """The families of all that a claim names, in `about`, `printed` or `when`."""
    return families(claim.subject, claim.printed, claim.when) | {claim.kind, claim.part}
