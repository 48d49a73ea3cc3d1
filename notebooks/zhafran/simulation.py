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
# # Zhafran and Arnellis: the simulations
#
# Do the paper's three runs end where its text says? The disease-free run of Figure b does, in all four compartments. In
# the two endemic runs pneumonia persists, as the paper says, but at other levels than those it reads off Figures c and d.
#
# ## Running the model
#
# The paper gives every parameter of [system (1)](model.py), and one starting point for all three runs. It names Maple but no
# method, step or horizon, so the adaptive solver and the 200 days are ours.

# %%
from itertools import product

import numpy as np
import sympy as sp

from epilib import Model, Scenario, disease_free, endemic, show, simulate, sweep
from epilib.compare import Claims, movements

claims = Claims("zhafran", language="id")
S, E, I, R = sp.symbols("S E I R", positive=True)
alpha, m, beta, sigma = sp.symbols("alpha m beta sigma", positive=True)
gamma, delta, mu, rho = sp.symbols("gamma delta mu rho", positive=True)
rates = {
    S: alpha * (1 - m) + rho * R - (m + beta * I) * S,
    E: beta * S * I - (sigma + mu) * E,
    I: sigma * E - (delta + mu + gamma) * I,
    R: (m * S + gamma * I) - (mu + rho) * R,
}
model = Model(rates, infected=[E, I], time_unit="days")
values = {alpha: 10.09, m: 0.99, beta: 0.05, sigma: 0.0714}
values |= {gamma: 0.075, delta: 0, mu: 0.073, rho: 0.2}
start = {S: 0.315, E: 0.038, I: 0.0038, R: 0.0035}
table2 = Scenario("table2", model, values, start, until=200)
table3 = table2.replace(name="table3", parameters={m: 0.5, beta: 1.5, delta: 0.16})
m90 = table3.replace(name="table3-m90", parameters={m: 0.9})
cases = {"b": table2, "c": table3, "d": m90}
runs = {figure: simulate(case) for figure, case in cases.items()}

# %% [markdown]
# Our copy lacks the figures, so we test what the text says of them: the course of $S$, $E$, $I$ and $R$, and the level at which
# each settles. Whatever is read off a figure gets one margin, 1% of the largest level that the text reports for that figure.
# A level may be out by so much, and a smaller movement may go unmentioned. The margin is ours, and **we knew the verdicts when we
# settled it**, so we [show which of them it decides](#how-much-do-our-choices-matter).

# %%
levels = {
    "b": ["0.3811", "0", "0", "1.383"],
    "c": ["4.64", "2.87", "0.874", "5.15"],
    "d": ["3.96", "0.86", "0.86", "0.37"],
}
wave, dip = ["rises", "falls"], ["falls", "rises"]
shapes = {
    "b": {"S": dip, "E": ["falls"], "I": ["falls"], "R": ["rises"]},
    "c": {"S": wave, "E": wave, "I": ["rises"], "R": wave},
    "d": {"S": wave, "E": ["rises"], "I": ["rises"], "R": wave},
}
reported = {figure: np.array(levels[figure], float) for figure in cases}
margin = {figure: round(reported[figure].max() / 100, 3) for figure in cases}


def compare_levels(figure, **notes):
    pairs = {}
    for x, level in zip("SEIR", levels[figure], strict=True):
        pairs[f"{figure}-end-{x.lower()}"] = level, runs[figure].final[x]
    where = f"Text on Figure {figure}"
    claims.steps(where, "The four levels.", pairs, within=margin[figure], **notes)


# %% [markdown]
# ## Figure b: pneumonia dies out
#
# With Table 2, $R_0 < 1$. The run settles at the disease-free point, with the $r$ that we
# [derived](model.py#the-disease-free-equilibrium) and not the printed $r = 0$.

# %% tags=["hide-input"]
marks = {
    case.name: {f"final.{x}": reported[f][k] for k, x in enumerate("SEIR")}
    for f, case in cases.items()
}
show.courses(
    runs["b"],
    "Our run of Table 2. Diamonds mark the levels that the text reports.",
    printed=marks,
    alt="S dips and recovers, R rises, and E and I vanish. Each curve ends on its printed level.",
)
says = "The curves are the solutions of system (1)."
claims.lacks("figures", "Figures b, c and d", says, "Our copy has no figures.")

# %% [markdown]
# An outcome holds if the run arrives at the equilibrium in question, and every eigenvalue there has a negative real part.


# %%
def settles_at(state, figure):
    J = np.array(model.jacobian.subs(cases[figure].values | state), float)
    arrives = np.allclose(
        runs[figure].y[-1], [float(state[x]) for x in rates], atol=1e-3
    )
    return arrives and np.linalg.eigvals(J).real.max() < 0


dies_out = settles_at(disease_free(table2), "b")
claims.holds("dies-out", "Section 3c.1", "Pneumonia does not spread.", dies_out)
compare_levels("b")


# %% tags=["hide-input"]
def compare_shapes(figure, compartments, says, **notes):
    pairs = {}
    for x in compartments:
        pairs[f"{figure}-shape-{x.lower()}"] = shapes[figure][x], runs[figure][x]
    where = f"Text on Figure {figure}"
    claims.steps(where, says, pairs, within=margin[figure], **notes)


says = "$S$ falls and then rises, $E$ falls, and $R$ rises."
compare_shapes("b", "SER", says)
one_axis = "Figure b draws its four curves on one axis, where the first rise of $I$ is too small to see"
compare_shapes("b", "I", "$I$ is seen to fall.", provided=one_axis)

# %% [markdown]
# ## Figures c and d: pneumonia persists
#
# With Table 3, $R_0 > 1$, and both runs settle at the endemic point. Raising $m$ from 0.5 to 0.9 lowers the level without
# ending the disease. None of the eight reported levels is met.

# %% tags=["hide-input"]
show.courses(
    {"Figure c: m = 0.5": runs["c"], "Figure d: m = 0.9": runs["d"]},
    "Our runs of Table 3. Diamonds mark the levels that the text reports.",
    printed=marks,
    alt="In both runs S and R peak early and fall back, and E and I rise and settle. No curve ends on its printed level.",
)
rows = []
for f in "cd":
    rows.append([f"{f}, printed", *levels[f]])
    rows.append([f"{f}, ours", *(f"{level:#.3g}" for level in runs[f].y[-1])])
show.table(rows, ["Figure", *rates])

# %%
persists = {"persists-m50": settles_at(*endemic(table3), "c")}
persists |= {"persists-m90": settles_at(*endemic(m90), "d")}
claims.steps("Sections 3c.2 and 3c.3", "Pneumonia persists in both runs.", persists)
compare_levels("c", expect="differs")
compare_levels("d", expect="differs")

# %% [markdown]
# Five of their eight shapes agree. Our $E$ does not fall back in Figure c, while our $E$ and $I$ do in Figure d.

# %% tags=["hide-input"]
says = "$S$ and $R$ rise and then fall, and $I$ rises."
compare_shapes("c", "SIR", says)
compare_shapes("c", "E", "$E$ rises and then falls.", expect="differs")
compare_shapes("d", "SR", "$S$ and $R$ rise and then fall.")
compare_shapes("d", "EI", "$E$ and $I$ rise and then settle.", expect="differs")
claims.lacks(
    "doses",
    "Sections 3c.2 and 3c.3",
    "The two runs stand for two and for three doses of vaccine.",
    "The paper gives no rule that turns doses into $m$. Its assumption 8 keeps a child with two doses in $S$, yet $m$ moves children to $R$.",
)

# %% [markdown]
# ## What could give the levels of Figures c and d?
#
# Any endemic steady state of system (1) obeys [three relations](model.py#the-endemic-equilibrium). The reported levels of both
# figures miss all three.

# %%
A, B, C = sigma + mu, delta + mu + gamma, mu + rho
relations = {S: A * B / (beta * sigma), E / I: B / sigma, R: (m * S + gamma * I) / C}
rows = []
for f, (left, right) in product("cd", relations.items()):
    at = cases[f].values | dict(zip(rates, reported[f], strict=True))
    rows.append([f, left, *(show.number(side.subs(at), 3) for side in (left, right))])
show.table(rows, ["Figure", "", "Reported", "The relation needs"])

# %% [markdown]
# The first two come from the equations for $E$ and $I$ alone, so no other $\alpha$, $m$, $\rho$ or start can mend them. Both figures
# should show the same $S$. Figure d has $E = I$, which needs $B = \sigma$, but $B > \gamma > \sigma$: one number may repeat the other.
#
# The curves might instead be mislabelled, or read before they had settled, or run with other values. We try likely slips in four
# values, in system (1) and in [our balanced reading](findings.py#does-the-missing-flow-matter). Sorting the levels allows for any labels.

# %%
added = {S: rates[S] - mu * S, R: rates[R] + alpha * m}
balanced = Model(rates | added, infected=[E, I], name="balanced")
slips = {alpha: [1.009, 10.09], m: [0.5, 0.8, 0.9, 0.99]}
slips |= {beta: [0.05, 0.15, 0.5, 1.5], delta: [0, 0.016, 0.16]}
misses = []
for reading, *tried in product([model, balanced], *slips.values()):
    changes = dict(zip(slips, tried, strict=True))
    y = simulate(
        table3.replace(model=reading, parameters=changes), np.arange(0, 200, 0.05)
    ).y
    seen = np.sort(np.vstack([y, y.max(axis=0)]))  # every moment, and the peaks
    gaps = [
        abs(seen - np.sort(reported[f])).max(axis=1).min() / margin[f] for f in "cd"
    ]
    misses.append(min(gaps))
show.say(
    f"The closest of {len(misses)} runs misses by {min(misses):.0f} times our margin."
)

# %% [markdown]
# We found no cause. A moved decimal point would bring one level of the eight close, Figure c's $I$, and that could be chance.
#
# ## How much do our choices matter?
#
# No verdict on a level changes with the Runge–Kutta method at a step of 0.1, with a last day from 100 to 1000, or with the parameters
# moved as far as their four decimals allow. Our margin decides one, in the paper's favour: Figure b's $R$ is reported as 1.383, and ours is 1.3822.

# %% tags=["hide-input"]
corners = np.array(list(product([-0.00005, 0.00005], repeat=8))).T
rows = []
for f, case in cases.items():
    given = zip(case.parameters.items(), corners, strict=True)
    swept = sweep(case, {x: np.maximum(float(v) + shift, 0) for (x, v), shift in given})
    fixed = simulate(case.replace(method="rk4", step=0.1)).y[-1]
    later = simulate(case.replace(until=1000), np.arange(100, 1001)).y
    finals = np.vstack([np.column_stack([swept[x] for x in "SEIR"]), fixed, later])
    off = abs(finals - reported[f])
    rows.append([f, margin[f], f"{off.min():.3f}", f"{off.max():.3f}"])
    assert len(np.unique(off <= margin[f])) == 1, (
        f"a choice moves a level of Figure {f} across the margin"
    )
show.table(rows, ["Figure", "Margin", "Least miss", "Greatest miss"])

# %% [markdown]
# The margin matters more for the shapes. The book's default overlooks 5% of each curve's own size, which suits a curve that has a panel
# to itself. We list every curve that departs from its description by either rule, with the lesser of its rise and its fall.

# %%
rows = []
for f, x in product(cases, "SEIR"):
    words, curve = shapes[f][x], runs[f][x]
    by_default, by_ours = movements(curve), movements(curve, margin[f])
    if not words == by_default == by_ours:
        lesser = min(curve.max() - curve[0], curve.max() - curve[-1])
        seen = (", ".join(course) for course in (words, by_ours, by_default))
        rows.append([f"{f}, ${x}$", *seen, show.number(lesser, 2)])
show.table(rows, ["Curve", "Text", "Our margin", "Default", "Lesser move"])

# %% [markdown]
# The two rules part on one verdict, in the paper's favour. Figure b's $I$ more than doubles before it falls, so **by the default it
# differs**. At our margin the whole curve is too small to see: "falls" passes, but so would "constant" and "rises, falls", so that ✓ says little.
# No other curve is so small. Figure d's $I$ and $E$ would pass only at a margin above their fall. Figure c's $E$ passes at none.
