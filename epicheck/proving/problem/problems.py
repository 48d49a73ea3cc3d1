"""What a prover is asked, and what it answers. Nothing here is left to interpret."""

from dataclasses import dataclass, field, replace

import sympy as sp

from epicheck.results import Proof
from epilib.core.model import Model, State

THRESHOLD = sp.Symbol("derived.R0")  # the spectral radius of F V^-1, whatever the paper calls R0


def at_endemic(compartment: sp.Symbol) -> sp.Symbol:
    """The symbol for a compartment's value at the endemic state. The bare compartment is any state."""
    return sp.Symbol(f"endemic.{compartment}")


@dataclass(frozen=True, eq=False)
class Problem:
    """A system, and the parameters and states over which something is said of it.

    Formulas hold only parameters (positive), bare compartments (any feasible state), `at_endemic`
    symbols and THRESHOLD. Definitions and the disease-free state are written out.
    """

    # For a statement about equilibria it is reduced: compartments that only count are gone, and one
    # compartment of each conserved total is a definition, with the total as a parameter.
    model: Model
    when: tuple[sp.Rel, ...] = ()  # the paper's own conditions
    domain: tuple[sp.Rel, ...] = ()  # on parameters alone, so that no flow is negative: 1 - p > 0
    feasible: tuple[sp.Expr, ...] = ()  # not negative, besides the compartments: N - S - I
    disease_free: State = field(default_factory=dict)  # empty if the model has none
    r0: sp.Expr | None = None  # THRESHOLD in closed form, if it has one
    block: tuple[sp.Symbol, ...] = ()  # local stability is of this block of the Jacobian, if not of all
    some: bool = False  # "for some parameters", and not "for all"
    examples: tuple[State, ...] = ()  # the paper's own values, to be tried first as a witness


@dataclass(frozen=True)
class Answer:
    """A settled problem. A prover that cannot settle one raises `Undecided`, and says what it tried."""

    holds: bool
    reason: str  # with a witness, what is so there: "there is no endemic equilibrium". Else a sentence
    witness: State = field(default_factory=dict)  # exact values of every parameter, and of a state if need be
    proof: Proof | None = None
    provided: tuple[str, ...] = ()  # each completes "provided that": which of several states is meant
    computed: object = None  # what is so instead, in a word or a number: "unstable", 2
    sides: tuple[int, object, object] | None = None  # which comparison fails, and its left and right values

    def denied(self) -> "Answer":
        """The answer to the opposite question."""
        return replace(self, holds=not self.holds)


def proved(proof: Proof, computed: object = None) -> Answer:
    return Answer(True, f"Proved by {proof.theorem}.", proof=proof, computed=computed)
