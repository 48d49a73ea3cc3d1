"""A paper: its model, the readings of it, its scenarios and its claims."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import sympy as sp

from epicheck.names import Names
from epicheck.numbers import Number
from epilib.core.cache import without_caches
from epilib.core.model import Model, Scenario, State
from epilib.core.names import unknown
from epilib.errors import InputError

Text = str | list[str] | list[list[str]]

# In a claim, a derived quantity is a symbol: R0, or one with a dot in its name, such as `endemic.I`.
R0 = sp.Symbol("R0")
DERIVED_R0 = sp.Symbol("derived.R0")  # where the model has a parameter or definition of that name
STATES = ("disease_free", "endemic")
RUNS = ("final", "peak", "peak_time", "at")  # `at.I.19` is I(19)
THRESHOLDS = ("R0", "derived", "elasticity", "critical")

# The kinds of claim that print numbers or formulas. The others are theorems, or describe a curve.
FORMULA_KINDS = ("value", "state", "jacobian", "next_generation", "eigenvalues", "eigenvalue", "polynomial")


@dataclass(frozen=True, eq=False)
class Claim:
    """One statement of a paper, as printed. It holds no verdict."""

    id: str
    about: str
    text: Text  # `printed`, as the file has it
    model: Model
    scenario: Scenario | None = None
    kind: str = "value"  # or the first word of `about` for a matrix, spectrum, theorem and so on
    part: str = ""  # what follows that word: `endemic` in `stability.endemic`
    subject: sp.Expr | None = None  # `about` as a formula, for the kind "value"
    printed: Any = None  # a Number, a formula, a list of these, a matrix, conditions or words
    tolerance: sp.Expr | None = None
    when: tuple[sp.Rel, ...] = ()
    written: tuple[Any, tuple[sp.Rel, ...]] = (None, ())  # `printed` and `when`, abbreviations kept
    among: tuple[sp.Symbol, ...] = ()  # the rows and columns of the Jacobian that it is about
    constant: tuple[sp.Symbol, ...] = ()  # unused; kept so that the arguments stay as they are
    variable: sp.Symbol = sp.Symbol("lambda")  # of a characteristic polynomial
    versus: Scenario | None = None  # the scenario of quantities such as `other.peak.I`
    where: str = ""
    says: str = ""  # the statement in plain words
    lacks: str = ""  # why it cannot be checked
    repeats: str = ""  # an earlier claim that it restates or is derived from
    leads_to: tuple[str, ...] = ()  # the claims that the paper derives from it
    role: str = "result"  # or "step" towards one, or "remark": a check of ours, which is never counted
    quantifier: str = "all"  # `for` in the file: the claim is about all parameters, or "some"
    provided: tuple[str, ...] = ()  # assumptions of ours, in words
    digits: dict[sp.Rational, Number] = field(default_factory=dict)  # of the numbers within `printed`
    # Each printed formula that holds rounded numbers, with each of them in turn half a last digit greater.
    nudged: dict[sp.Expr, list[sp.Expr]] = field(default_factory=dict)
    starred: tuple[sp.Symbol, ...] = ()  # those that `printed` has with a star, and holds bare

    __getstate__ = without_caches

    @cached_property
    def cache(self) -> dict[Any, Any]:
        """Its verdict, once it has one."""
        return {}

    def as_printed(self, formula: sp.Expr) -> Number | sp.Expr:
        """A number within a printed polynomial or equation, with its digits. Any other formula is exact."""
        if formula in self.digits:
            return self.digits[formula]
        if -formula in self.digits:
            number = self.digits[-formula]
            return replace(number, text=f"-{number.text}", value=formula)
        return formula

    @property
    def number(self) -> Number | None:
        """The printed number, if that is what the claim is."""
        return self.printed if isinstance(self.printed, Number) else None


@dataclass(frozen=True, eq=False)
class Paper:
    """Everything that a paper file says."""

    id: str
    title: str
    model: Model
    readings: dict[str, Model] = field(default_factory=dict)  # besides `model`
    scenarios: dict[str, Scenario] = field(default_factory=dict)
    claims: dict[str, Claim] = field(default_factory=dict)
    names: Names = field(default_factory=Names)
    abbreviations: State = field(default_factory=dict)  # for claims alone; written out in each other
    symbols: dict[str, str] = field(default_factory=dict)  # what each name means
    authors: str = ""  # short, as in "Rohmah et al."
    citation: str = ""
    time_unit: str = ""
    population_unit: str = ""
    supplied: dict[str, str] = field(default_factory=dict)  # equations, parameters, ..., code, data
    assumptions: tuple[str, ...] = ()  # ours
    imported: bool = False  # from SBML
    notes: tuple[str, ...] = ()  # how the file was read, where it could have meant something else

    def __repr__(self) -> str:
        scenarios = ", ".join(self.scenarios) or "none"
        return f"<Paper '{self.id}': {len(self.claims)} claims; scenarios: {scenarios}>"

    def claim(self, name: str) -> Claim:
        """The claim with this id."""
        if name not in self.claims:
            raise InputError(unknown("claim", name, self.claims))
        return self.claims[name]
