"""Problems for the provers of dynamics, and plain NumPy to check what they construct."""

import re

import numpy as np
import sympy as sp
from scipy.integrate import solve_ivp

from epicheck.proving.problem.problems import THRESHOLD, Problem, at_endemic
from epilib.core.model import Model
from epilib.deriving.reproduction import r0
from epilib.deriving.uninfected import disease_free

FUNCTIONS = {"log", "exp", "sqrt", "sin", "cos", "Eq", "Max", "Min", "Piecewise", "True"}

# fmt: off
MODELS = {  # equations; infected; what is not negative besides
    "SIR": ("S: L - b*S*I - m*S; I: b*S*I - (g+m)*I; R: g*I - m*R", "I", ""),
    "SIS": ("I: b*(N - I)*I - g*I", "I", "N - I"),
    "SIS with deaths": ("S: L - b*S*I/(S+I) - m*S + g*I; I: b*S*I/(S+I) - (g+m+d)*I", "I", ""),
    "SIRS": ("S: L - b*S*I - m*S + w*R; I: b*S*I - (g+m+d)*I; R: g*I - (m+w)*R", "I", ""),
    "SIRS, saturating": ("S: L - b*S*I/(1+a*I) - m*S + w*R; I: b*S*I/(1+a*I) - (g+m+d)*I; R: g*I - (m+w)*R",
                         "I", ""),
    "SIRS, closed": ("S: -b*S*I + w*(N-S-I); I: b*S*I - g*I", "I", "N - S - I"),
    "SIRS with vaccination": ("S: L - b*S*I - (m+v)*S + w*R; I: b*S*I - (g+m)*I; R: g*I + v*S - (m+w)*R",
                              "I", ""),
    "SEIR": ("S: L - b*S*I - m*S; E: b*S*I - (k+m)*E; I: k*E - (g+m+d)*I; R: g*I - m*R", "E I", ""),
    "SEIR without S": ("E: b*(N-E-I-R)*I - (k+m)*E; I: k*E - (g+m)*I; R: g*I - m*R", "E I", "N - E - I - R"),
    "SEIR, frequency": ("S: L - b*S*I/(S+E+I+R) - m*S; E: b*S*I/(S+E+I+R) - (k+m)*E; I: k*E - (g+m)*I;"
                        "R: g*I - m*R", "E I", ""),
    "stages": ("S: L - S*(b*I + c*J + e*A) - m*S; I: S*(b*I + c*J + e*A) - (k+m)*I; J: k*I - (h+m)*J;"
               "A: h*J - (d+m)*A", "I J A", ""),
    "fast and slow": ("S: L - b*S*I - m*S; E: (1-p)*b*S*I - (k+m)*E; I: p*b*S*I + k*E - (g+m)*I", "E I", ""),
    "relapse": ("S: L - b*S*I - m*S; I: b*S*I + w*R - (g+m)*I; R: g*I - (w+m)*R", "I R", ""),
    "leaky vaccine": ("S: L - b*S*I - (m+v)*S + w*V; V: v*S - c*V*I - (m+w)*V; I: b*S*I + c*V*I - (g+m)*I",
                      "I", ""),
    "reservoir": ("S: L - c*S*B/(K+B) - b*S*I - m*S; I: c*S*B/(K+B) + b*S*I - (g+m)*I; B: x*I - d*B",
                  "I B", ""),
    "capped births": ("S: n*(H - S) - b*S*B/(K+B); I: b*S*B/(K+B) - g*I; B: x*I - d*B", "I B", "H - S"),
    "saturating in S": ("S: L - b*S*I/(1+a*S) - m*S; I: b*S*I/(1+a*S) - (g+m)*I", "I", ""),
    "host and vector": ("S: L - b*S*(W + r*I) - m*S; E: b*S*(W + r*I) - (k+m)*E; I: k*E - (g+m)*I;"
                        "U: M - c*U*I - n*U; X: c*U*I - (h+n)*X; W: h*X - n*W", "E I X W", ""),
    "Ross and Macdonald": ("x: a*y*(1-x) - r*x; y: b*x*(1-y) - m*y", "x y", "1 - x; 1 - y"),
    "virus": ("T: L - d*T - b*T*V; I: b*T*V - a*I; V: k*I - u*V", "I V", ""),
    "virus, Beddington": ("T: L - d*T - b*T*V/(1+e*T+f*V); I: b*T*V/(1+e*T+f*V) - a*I; V: k*I - u*V",
                          "I V", ""),
    "two groups": ("S: L - S*(a*I + b*J) - m*S; I: S*(a*I + b*J) - (g+m)*I; U: M - U*(c*I + e*J) - m*U;"
                   "J: U*(c*I + e*J) - (h+m)*J", "I J", ""),
}
TRAPS = {  # each looks like one of the above, and is not globally stable
    "imperfect vaccine": ("S: L - b*S*I - (m+v)*S + g*I; V: v*S - c*V*I - m*V; I: b*S*I + c*V*I - (g+m)*I",
                          "I", ""),
    "reinfection": ("S: L - b*S*I - m*S; I: b*S*I + c*R*I - (g+m)*I; R: g*I - c*R*I - m*R", "I", ""),
    "limited treatment": ("S: L - b*S*I - m*S; I: b*S*I - (g+m)*I - r*I/(1+a*I)", "I", ""),
    "double exposure": ("S: L - b*S*I*(1+a*I) - m*S; I: b*S*I*(1+a*I) - (g+m)*I", "I", ""),
    "immune stages": ("S: -b*S*I + w*(N-S-I-P-Q); I: b*S*I - g*I; P: g*I - w*P; Q: w*P - w*Q", "I",
                      "N - S - I - P - Q"),
    "virus with mitosis": ("T: L - d*T + r*T*(1 - T/K) - b*T*V; I: b*T*V - a*I; V: k*I - u*V", "I V", ""),
    "two strains": ("S: L - b*S*I - c*S*J - m*S; I: b*S*I - (g+m)*I; J: c*S*J - (h+m)*J", "I J", ""),
}
# fmt: on


def read(text):
    """A formula or a comparison. `R0` is the threshold, and `I_e` the endemic value of I."""
    names = {name: sp.Symbol(name) for name in set(re.findall(r"[A-Za-z_]\w*", text)) - FUNCTIONS}
    names |= {name: at_endemic(sp.Symbol(name[:-2])) for name in names if name.endswith("_e")}
    return sp.sympify(text, names | {"R0": THRESHOLD}, rational=True)


def each(text):
    return tuple(read(part) for part in text.split(";") if part.strip())


def model(equations, infected="I"):
    pairs = (entry.split(":") for entry in equations.split(";"))
    return Model(
        {sp.Symbol(x.strip()): read(rate) for x, rate in pairs}, infected=sp.symbols(infected, seq=True)
    )


_BUILT = {}


def problem(name, when="", some=False):
    """About equilibria. `name` is a key above, or a tuple like their values."""
    if name not in _BUILT:
        equations, infected, feasible = (MODELS | TRAPS).get(name, name)
        built = model(equations, infected)
        domain = each("1 - p > 0") if sp.Symbol("p") in built.parameters else ()
        known = {"disease_free": disease_free(built), "r0": r0(built), "feasible": each(feasible)}
        _BUILT[name] = built, known | {"domain": domain}
    built, known = _BUILT[name]
    return Problem(built, each(when), some=some, **known)


class Numeric:
    """A problem's equations at given parameters, as plain functions of arrays."""

    def __init__(self, asked, values):
        self.asked, self.values, self.x = asked, dict(values), asked.model.compartments
        self.rates = self.function(list(asked.model.rates.values()))

    def function(self, formula):
        whole = sp.Tuple(*formula) if isinstance(formula, list) else formula
        compiled = sp.lambdify([self.x], whole.xreplace(self.values), [np], dummify=True)
        return lambda state: np.array(compiled(state))

    def run(self, start, until):
        done = solve_ivp(lambda _, x: self.rates(x), (0, until), start, "LSODA", rtol=1e-10, atol=1e-12)
        return done.y

    def states(self, random, count):
        """Feasible states."""
        drawn = 10 ** random.uniform(-2, 1, (20 * count, len(self.x)))
        walls = self.function([*self.asked.feasible, 1])
        return [state for state in drawn if min(walls(state)) > 0][:count]


def parameters(asked, random, low, high):
    """Random values at which R0 is between the two."""
    symbols = asked.model.parameters
    threshold = sp.lambdify(symbols, asked.r0)
    while True:
        values = [
            random.uniform(0.2, 0.9) if str(x) == "p" else 10 ** random.uniform(-1, 0.5) for x in symbols
        ]
        if low < threshold(*values) < high:
            return dict(zip(symbols, map(sp.Float, values), strict=True))


def refuted(answer, asked):
    """The equations at a witness's parameters, all of which it must give."""
    assert not answer.holds
    return Numeric(asked, {x: answer.witness[x] for x in asked.model.parameters})
