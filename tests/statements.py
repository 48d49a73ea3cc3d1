"""Problems for the provers, typed in a line. `I*` is the endemic value, and R0 is the threshold."""

from functools import cache

import sympy as sp
from models import KNOWN, paper

import epilib
from epicheck.proving.problem.problems import THRESHOLD, Problem, at_endemic
from epicheck.reading.notation import parse, parse_conditions
from epilib.errors import Undecided

# Each is (equations, definitions, infected, domain, feasible).
# fmt: off
MODELS = {name: (*known[:3], "", "") for name, known in KNOWN.items()} | {
    "SIR": ("S: L - b*S*I - m*S; I: b*S*I - (g+m)*I; R: g*I - m*R", "", "I", "", ""),
    "SIRS within its total": ("S: -b*S*I/N + w*R; I: b*S*I/N - g*I", "R: N - S - I", "I", "", "N - S - I"),
    "SIR without births": ("S: -b*S*I; I: b*S*I - g*I", "", "I", "", ""),
    "masks": ("S: L - b*(1 - e*c)*S*I - m*S; I: b*(1 - e*c)*S*I - (g+m)*I", "", "I", "e*c < 1", ""),
    "leaky": (
        "I: b*(N - I - (1-s)*V)*I - (m+g)*I; V: f*(N - I - V) - s*b*V*I - (m+h)*V",
        "", "I", "s < 1", "N - I - V"),
    "treatment": ("S: L - b*S*I - m*S + r*I/(1 + a*I); I: b*S*I - m*I - r*I/(1 + a*I)", "", "I", "", ""),
    "predation": ("S: r*S*(1 - S/K) - b*S*I/(1 + a*S); I: b*S*I/(1 + a*S) - d*I", "", "I", "", ""),
    "superinfection": (
        "S: L - b*S*I - c*S*J - m*S; I: b*S*I + d*I*J - g*I; J: c*S*J - d*I*J - h*J", "", "I, J", "", ""),
    "two routes and a vector": (
        "S: L - b*S*(Z + p*I) - m*S; E: b*S*(Z + p*I) - (m+k)*E; I: k*E - (m+g)*I; R: g*I - m*R;"
        "X: A - c*X*I - n*X; Y: c*X*I - (n+d)*Y; Z: d*Y - n*Z", "", "E, I, Y, Z", "", ""),
    "three groups": (
        "x: (1-x)*(a*x + b*y) - x; y: (1-y)*(c*x + d*y + e*u) - y; u: (1-u)*(f*y + g*u) - u",
        "", "x, y, u", "", "1 - x, 1 - y, 1 - u"),
}
# fmt: on


def formula(text):
    found = parse(text.replace("* ", "_star ").replace("*)", "_star)"))
    stars = {x: at_endemic(sp.Symbol(str(x)[:-5])) for x in found.free_symbols if str(x).endswith("_star")}
    return found.xreplace(stars | {sp.Symbol("R0"): THRESHOLD, sp.Symbol("R_0"): THRESHOLD})


def comparisons(text):
    return (
        parse_conditions(f"{text} ".replace("* ", "_star ").replace("*)", "_star)"), formula) if text else ()
    )


@cache
def _parts(name):
    equations, definitions, infected, domain, feasible = MODELS.get(name) or (name, "", "I", "", "")
    model = paper(equations, definitions, infected).model
    try:
        r0 = epilib.r0(model)
    except Undecided:
        r0 = None
    rests = tuple(formula(rest) for rest in feasible.split(",") if rest)
    return {"model": model, "domain": comparisons(domain), "feasible": rests, "r0": r0}


def problem(name, when="", **rest):
    """A problem on a model of the table, or on some equations."""
    parts = _parts(name)
    return Problem(
        **parts | {"when": comparisons(when), "disease_free": epilib.disease_free(parts["model"])} | rest
    )
