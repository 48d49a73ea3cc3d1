# ---
# jupyter:
#   jupytext:
#     notebook_metadata_filter: kernelspec,-jupytext.text_representation
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Jannah et al.: the simulations
#
# Do the paper's two runs go where its theorems say? They do: one approaches the disease-free state and the
# other the endemic one, and the paper's method and step are more than accurate enough. But the values do not describe
# COVID-19: with Table 2, 908 people die of it for each one who recovers. Here are [the model](model.py) and the
# two runs, each with its start, horizon, method and step.

# %%
from itertools import product

import numpy as np
import sympy as sp
from scipy.integrate import solve_ivp

import epilib
from epilib import Model, Scenario, show, simulate
from epilib.compare import Claims

claims = Claims("jannah", language="id")
s, e, i, r = sp.symbols("s e i r", positive=True)
alpha, beta, delta, mu, mu_1, v = sp.symbols(
    "alpha beta delta mu mu_1 v", positive=True
)
rates = {  # Eqs. (5)–(8)
    s: mu - (alpha * i + mu + v) * s,
    e: alpha * i * s - (beta + mu) * e,
    i: beta * e - (mu_1 + delta + mu) * i,
    r: delta * i + v * s - mu * r,
}
model = Model(rates, infected=[e, i], population_unit="share of N")
shared = {beta: 7.14e-2, mu: 6.25e-3, mu_1: 6.667e-4}
values2 = shared | {alpha: 0.62e-8, delta: 7.344e-7, v: 0.01}  # Table 2
values3 = shared | {alpha: 0.62, delta: 7.344e-3, v: 0.08}  # Table 3
start = {s: 0.8, e: 0.07, i: 0.08, r: 0.05}
settings = {"initial": start, "method": "rk5", "step": 0.1}
table2 = Scenario("table2", model, values2, until=600, title="Table 2", **settings)
table3 = Scenario("table3", model, values3, until=1000, title="Table 3", **settings)

# %% [markdown]
# ## The fifth-order step
#
# The paper uses a fifth-order Runge–Kutta method with the fixed step $h = 0.1$. It gives no coefficients, so
# we take Butcher's. One step samples the slope six times, and moves along a weighted mean of the samples.


# %%
def step(f, y, h):
    k1 = f(y)
    k2 = f(y + h * k1 / 4)
    k3 = f(y + h * (k1 + k2) / 8)
    k4 = f(y + h * (2 * k3 - k2) / 2)
    k5 = f(y + h * (3 * k1 + 9 * k4) / 16)
    k6 = f(y + h * (-3 * k1 + 2 * k2 + 12 * k3 - 12 * k4 + 8 * k5) / 7)
    return y + h * (7 * k1 + 32 * k3 + 12 * k4 + 32 * k5 + 7 * k6) / 90


# %% [markdown]
# We run Table 3 with this step, with `epilib`, and with SciPy, which chooses its own steps. The three agree to nine
# decimals. Other fifth-order methods [give the same run](../numerical-methods.py#does-the-tableau-matter), so the
# missing coefficients do not matter.

# %%
slope = sp.lambdify([[s, e, i, r]], sp.Array([f.subs(values3) for f in rates.values()]))
run2, run3 = simulate(table2), simulate(table3)
states = [np.array(list(start.values()))]
for _ in run3.t[1:]:
    states.append(step(slope, states[-1], float(table3.step)))

solved = solve_ivp(
    lambda t, y: slope(y), (0, 1000), states[0], t_eval=run3.t, rtol=1e-12, atol=1e-14
)
gaps = [abs(states - other).max() for other in (run3.y, solved.y.T)]
assert max(gaps) < 1e-9, f"our steps are {gaps} away from those of epilib and SciPy"

# %% tags=["hide-input"]
show.courses(
    [run2, run3],
    "The two runs, with the paper's own settings.",
    alt="With Table 2 the infectious share fades slowly. With Table 3 it peaks early and settles near a quarter.",
)
claims.lacks(
    "figure-2",
    "Figure 2",
    "The curves of the disease-free run.",
    "Our copy has no figures.",
)
claims.lacks(
    "figure-3", "Figure 3", "The curves of the endemic run.", "Our copy has no figures."
)

# %% [markdown]
# ## Where the runs end
#
# The paper concludes that its runs show both equilibria to be stable. We set the end of each run beside
# [the paper's formulas](model.py#the-disease-free-equilibrium) for its equilibrium.

# %%
R0 = alpha * beta * mu / ((beta + mu) * (mu + v) * (mu_1 + delta + mu))
free = sp.Array([mu / (mu + v), 0, 0, v / (mu + v)])
s_star, i_star = mu / (R0 * (mu + v)), (mu + v) * (R0 - 1) / alpha
e_star, r_star = mu * (R0 - 1) / (R0 * (beta + mu)), (delta * i_star + v * s_star) / mu
endemic = sp.Array([s_star, e_star, i_star, r_star])

ends = {
    "table2-settles": (list(free.subs(table2.values)), run2.y[-1]),
    "table3-settles": (list(endemic.subs(table3.values)), run3.y[-1]),
}
says = "The runs show $E_0$ and $E^*$ to be asymptotically stable."
ours = "a run shows this by ending near its equilibrium"
claims.steps("Sections 3.4 and 4", says, ends, within=0.01, provided=ours)

# %% tags=["hide-input"]
names = ["$E_0$", "Table 2 at its end", "$E^*$", "Table 3 at its end"]
levels = [state for pair in ends.values() for state in pair]
show.table(
    [
        [name, *(f"{float(x):.4f}" for x in state)]
        for name, state in zip(names, levels, strict=True)
    ],
    ["", "$s$", "$e$", "$i$", "$r$"],
)

# %% [markdown]
# Neither run has quite arrived, since $r$, and with Table 2 also $i$, settles at about the slow rate $\mu$. The conclusion also speaks of several
# initial values, and the text gives one set. Three more, of our own choosing, lead to the same endemic point.

# %% tags=["hide-input"]
others = [(0.99, 0, 0.01, 0), (0.5, 0, 0.5, 0), (0.3, 0, 0.1, 0.6)]
show.phase(
    table3.replace(name="adaptive", method="adaptive"),
    "s",
    "i",
    "Table 3 in the plane of $s$ and $i$: the paper's start, and three of ours.",
    [dict(zip("seir", shares, strict=True)) for shares in others],
    alt="Four paths run from right to left, and all end at the endemic point.",
)
claims.lacks(
    "several-starts",
    "Section 4",
    "The runs use several initial values.",
    "The words may mean only the four values of the one set, and our copy has no figures.",
    quote=("beberapa nilai awal", "several initial values"),
)

# %% [markdown]
# ## Does the scaling matter?
#
# Little. Eqs. (5)–(8) [treat a shrinking population as constant](model.py#from-numbers-to-shares). We put back the
# missing terms, and run Table 3 again. No share is ever out by more than 0.022.

# %%
in_full = Model({x: rates[x] + mu_1 * i * x for x in rates}, name="exact-shares")
exact = simulate(table3.replace(name="exact", model=in_full))
errors = abs(exact.y - run3.y).max(axis=0)
show.table([["Largest error", *errors.round(4)]], ["", "$s$", "$e$", "$i$", "$r$"])

# %% [markdown]
# ## Does rounding matter?
#
# No. A printed parameter may stand for anything within half a unit of its last digit. At every corner of that box
# around Table 3, the disease persists.

# %%
half_unit = {alpha: 5e-3, beta: 5e-5, mu: 5e-6, mu_1: 5e-8, delta: 5e-7, v: 5e-3}
box = [(values3[p] - half, values3[p] + half) for p, half in half_unit.items()]
corners = dict(zip(map(str, half_unit), np.transpose(list(product(*box))), strict=True))
final = epilib.sweep(table3.replace(method="adaptive"), corners)["i"]
show.math(f"{final.min():.3f}", r"\le i(1000)", rf"\le {final.max():.3f}")

# %% [markdown]
# ## What the two runs do not show
#
# One might take the pair for a run with enough vaccination and a run with too little. But the endemic run has
# eight times the vaccination rate of the other. What separates them is the contact rate $\alpha$, which is $10^8$
# times as large. The recovery rate $\delta$ is $10^4$ times as large, and in both runs an illness lasts for much of a
# life. The paper offers the runs only to illustrate its theorems, and they do. They are not evidence about vaccination.

# %%
quantities = {
    "Vaccination rate": v,
    "Contact rate": alpha,
    "Recovery rate": delta,
    "Mean infectious time": 1 / (mu_1 + delta + mu),
    "Mean life": 1 / mu,
    "Deaths for each recovery": mu_1 / delta,
}
pairs = {name: (x.subs(values2), x.subs(values3)) for name, x in quantities.items()}
rows = [
    [name, *(show.number(x, 3) for x in (a, b, b / a))]
    for name, (a, b) in pairs.items()
]
show.table(rows, ["", "Table 2", "Table 3", "Ratio"])

# %% [markdown]
# The last row deserves a second look. The infectious die of the disease at the rate $\mu_1$, and recover at the rate $\delta$.

# %%
says = "908 people die of COVID-19 for each one who recovers."
ratio = (mu_1 / delta).subs(table2.values)
claims.compare("deaths-per-recovery", "Table 2", says, "908", ratio, ours=True)

# %% [markdown]
# The two values may have changed places, or the power of ten in $\delta$ may be a slip: Table 3 has the same digits. We
# cannot tell, as the paper gives no source for them. Neither change would alter a conclusion.

# %%
exchanged = table2.replace(
    name="exchanged", parameters={mu_1: values2[delta], delta: values2[mu_1]}
)
faster = table2.replace(name="faster", parameters={delta: values3[delta]})
cases = {"As printed": table2, "Exchanged": exchanged, r"Table 3's $\delta$": faster}
rows = [
    [name, R0.subs(c.values), f"{simulate(c).final['r']:.4f}"]
    for name, c in cases.items()
]
show.table(rows, ["Table 2", "$R_0$", "$r(600)$"])
