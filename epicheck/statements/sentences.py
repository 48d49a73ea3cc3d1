"""A statement, and the quantities in it, as a person would say them."""

from typing import Any

import sympy as sp

from epicheck.numbers import Complex, Number
from epicheck.paper import DERIVED_R0, Paper
from epicheck.statements.statement import Statement, symbols_in
from epicheck.structure.bounds import state_bounds
from epilib.core.writing import write
from epilib.deriving.domain import parameter_bounds
from epilib.deriving.terms import is_inflow

_STATES = {
    "disease_free": "the disease-free state",
    "endemic": "the endemic state",
    "final": "the final state",
}
_HAVE_SIGNS = ("disease_free.", "endemic.", "initial.", "at.")
_LONGEST_QUOTED = 70  # characters of a formula within a sentence

# A derived quantity on its own, and within a formula.
_QUANTITIES = {
    "disease_free": ("the disease-free {0}", "{0}⁰"),
    "endemic": ("the endemic {0}", "{0}∗"),
    "initial": ("the initial {0}", "{0}(0)"),
    "final": ("the final {0}", "{0}(end)"),
    "peak": ("the peak of {0}", "peak({0})"),
    "peak_time": ("the time at which {0} peaks", "peak time({0})"),
    "at": ("{0} at t = {1}", "{0}({1})"),
    "rate": ("d{0}/dt", "d{0}/dt"),
    "partial": ("the derivative of d{0}/dt by {1}", "∂{0}′/∂{1}"),
    "elasticity": ("the elasticity of R0 to {0}", "elasticity({0})"),
    "critical": ("the critical value of {0}", "critical({0})"),
    "coefficient": ("the coefficient a{1}", "a{1}"),
}


def spoken(paper: Paper, statement: Statement, formula: Any, in_words: bool = True) -> str:
    """A formula or comparison, with its derived quantities in words or in the usual signs."""

    def name(symbol: sp.Symbol, alone: bool) -> str:
        own = symbol.name.removeprefix("other.")
        family, *parts = own.split(".", 2)
        text = "R0" if own == DERIVED_R0.name else paper.names.spell(own)
        if family == "at" and parts:
            parts[-1] = f"{float(parts[-1]):g}"
        has_own_split = statement.claim.model.new_infections != paper.model.new_infections
        if alone and text == "R0" and has_own_split and statement.claim.model.new_infections:
            text = (
                "the dominant eigenvalue of F V⁻¹"  # by the file's own split, which may not be the usual one
            )
        if family in _QUANTITIES and parts:
            text = _QUANTITIES[family][not alone].format(*map(paper.names.spell, parts))
        if own == symbol.name or not statement.versus:
            return text
        return f"{text} with {statement.versus.label}" if alone else f"{text}[{statement.versus.label}]"

    if isinstance(formula, sp.Rel):
        left, right = (spoken(paper, statement, side, in_words=False) for side in formula.args)
        return f"{left} {formula.rel_op.replace('==', '=').replace('<=', '≤').replace('>=', '≥')} {right}"
    if formula.is_Symbol and (in_words or not formula.name.startswith(_HAVE_SIGNS)):
        return name(formula, alone=True)
    if formula.is_Add and all(str(term).startswith("rate.") and term.is_Symbol for term in formula.args):
        members = (x for x in statement.model.compartments if sp.Symbol(f"rate.{x}") in formula.args)
        return f"the rate of change of {' + '.join(map(paper.names.spell, members))}"
    if formula.is_Rational and not formula.is_Integer and 10**12 % formula.q == 0:
        return f"{float(formula):.12g}"
    derived = {x: sp.Symbol(name(x, alone=False)) for x in formula.free_symbols if "." in x.name}
    with sp.evaluate(False):
        return typeset(paper, formula.xreplace(derived))


def typeset(paper: Paper, formula: sp.Expr) -> str:
    """Products with a space and powers with ^, which leaves the star for an equilibrium."""
    return write(formula, paper.names).replace("**", "^").replace("*", " ").replace("∗", "*")


def _bound(paper: Paper, remainder: sp.Expr, sign: str) -> str:
    """The condition that a remainder is positive: p + q < 1 for 1 - p - q."""
    whole, parts = sp.sift(remainder.args, is_inflow, binary=True)
    return f"{typeset(paper, -sp.Add(*parts))} {sign} {typeset(paper, sp.Add(*whole))}"


def briefly(paper: Paper, statement: Statement, formula: Any, instead: str) -> str:
    text = spoken(paper, statement, formula)
    return text if len(text) <= _LONGEST_QUOTED else instead


def domain_words(paper: Paper, statement: Statement) -> list[str]:
    """What keeps every flow from being negative. Each completes "provided that"."""
    model = statement.model
    bounds = [_bound(paper, bound, "<") for bound in parameter_bounds(model)]
    if statement.kind not in ("positivity", "invariant"):  # whose proofs name the starts that they need
        bounds += [_bound(paper, bound, "≤") for bound in state_bounds(model)]
    return [f"{' and '.join(bounds)}, so that no flow is negative"] if bounds else []


def sentence(paper: Paper, statement: Statement) -> str:
    """What was tested: for which values, of which quantity, to what margin, and under which conventions."""
    text = f"{_scope(paper, statement)}, {_content(paper, statement)}{_margin(statement)}"
    if statement.conventions:
        text += f", provided that {' and '.join(convention.words for convention in statement.conventions)}"
    return f"{text}."


def _scope(paper: Paper, statement: Statement) -> str:
    claim, model = statement.claim, statement.model
    conditions = [spoken(paper, statement, condition) for condition in claim.written[1]]
    if claim.scenario:
        scope = f"With {claim.scenario.label}"
    else:
        scope = f"For {'some' if statement.some else 'all'} positive parameters"
        conditions += [_bound(paper, bound, "<") for bound in parameter_bounds(model)]
    written = symbols_in(statement.subject, statement.printed)
    varies = any(x in model.equations or x.name.startswith(("rate.", "partial.")) for x in written)
    if statement.throughout:
        scope += ", throughout the run"
    elif not statement.state and (varies or statement.kind in ("jacobian", "lyapunov")):
        scope += (
            ", at the start" if statement.scenario else f" and {'some' if statement.some else 'all'} states"
        )
    return scope + (f" where {' and '.join(conditions)}" if conditions else "")


def _content(paper: Paper, statement: Statement) -> str:
    printed, state = statement.printed, _STATES.get(statement.part, "")
    written = statement.claim.written[0]
    system = "the Jacobian"
    if set(statement.among) != set(statement.model.compartments):
        system += f" of the equations for {', '.join(map(paper.names.spell, statement.among))}"
    system += f" at {state}" if state else ""
    match statement.kind:
        case "value":
            place = (
                _STATES.get(statement.state)
                if symbols_in(statement.subject, printed) & {*statement.model.compartments}
                else ""
            )
            subject = briefly(paper, statement, statement.subject, "the stated quantity")
            subject = subject if symbols_in(statement.subject) else statement.about
            return f"{subject} is {_printed(paper, statement, written)}" + (f" at {place}" if place else "")
        case "inequality":
            return " and ".join(spoken(paper, statement, condition) for condition in written)
        case "state":
            return f"({', '.join(map(paper.names.spell, statement.among))}) at {state} is as printed"
        case "jacobian":
            return f"{system} is the printed matrix"
        case "next_generation":
            return f"{statement.part.replace('_inverse', '⁻¹').replace('K', 'F V⁻¹')} is the printed matrix"
        case "polynomial":
            return f"the characteristic polynomial of {system} is a multiple of the printed one"
        case "eigenvalues":
            return f"{system} has the printed eigenvalues, in any order"
        case "eigenvalue":
            return f"{_printed(paper, statement, written)} is an eigenvalue of {system}"
        case "stability":
            word = "locally asymptotically stable" if printed == "stable" else "unstable"
            which = (
                f" in {', '.join(map(paper.names.spell, statement.among))}" if statement.claim.among else ""
            )
            return f"{state} is {word}{which}"
        case "exists":
            return f"there is {'an' if printed == 'yes' else 'no'} endemic state"
        case "count":
            return f"the number of endemic states is {printed}"
        case "shape":
            course = " and then ".join(printed).replace("constant", "stays constant")
            return f"{paper.names.spell(statement.part)} {course}"
        case "positivity":
            return "no compartment turns negative" if printed == "yes" else "a compartment can turn negative"
        case "invariant":
            region = " and ".join(spoken(paper, statement, bound) for bound in written)
            return f"no solution leaves the non-negative states with {region}"
        case "bifurcation":
            return f"the bifurcation at R0 = 1 is {printed}"
        case "global_stability":
            starts = "feasible start" + (" with infection" if statement.part == "endemic" else "")
            return f"{state} {'attracts' if printed == 'stable' else 'does not attract'} every {starts}"
    return f"the printed function is least at {state}, and never rises along a solution"


def _printed(paper: Paper, statement: Statement, printed: Any) -> str:
    if isinstance(printed, Number | Complex):
        return str(statement.text)
    return briefly(paper, statement, printed, "the printed formula")


def _margin(statement: Statement) -> str:
    if statement.kind == "shape":
        least = (
            "5% of its largest value" if statement.tolerance is None else f"{float(statement.tolerance):g}"
        )
        return f", where a rise or fall of less than {least} need not be mentioned"
    if statement.tolerance is not None:
        return f", to within {float(statement.tolerance):g}"
    if not statement.scenario:
        return ""
    if statement.number and statement.number.is_bare_zero:
        return ", to a thousandth of its own size" if statement.state == "final" else ""
    return ", to the digits printed" if statement.number else ""
