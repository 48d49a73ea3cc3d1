# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Liza et al.: the simulations
#
# Can the paper's two runs be repeated? Not as described: it gives no initial values and no order for its
# Runge–Kutta method, and the step of the endemic run is printed as $h = 0$. With those gaps filled by us, each
# run approaches the equilibrium that the paper names. Our choices affect the path, but not where it leads.

# %%
import numpy as np
import sympy as sp

import epilib
from epilib import TABLEAUX, gap, runge_kutta, show

paper = epilib.load("liza")
model = paper.model
table2, table3 = paper.scenarios["table2"], paper.scenarios["table3"]
tables = {"Table 2": table2, "Table 3": table3}

# %% [markdown]
# ## A step of zero
#
# A Runge–Kutta step takes the time $t$ to $t + h$, and the state $y$ to $y + h \sum_j b_j k_j$, where the $k_j$
# are slopes and the $b_j$ their weights. With $h = 0$ neither moves, however many steps are taken.

# %%
slopes = sp.lambdify(
    ["t", model.compartments],
    [rate.subs(table3.values) for rate in model.rates.values()],
)
start = [float(share) for share in table3.initial.values()]
times = float(paper.abbreviations[sp.Symbol("h")]) * np.arange(1001)
states = runge_kutta(slopes, start, times, TABLEAUX["rk4"])

assert any(slopes(0, start)) and (states == start).all()

# %% tags=["remove-input"]
show.say(
    f"After {len(times) - 1} steps, $t$ = {times[-1]:g} and the state is still ${show.tex(states[-1])}$."
)
show.verdicts(paper, {"step-zero": "differs"})

# %% [markdown]
# The paper shows a figure of this run, so some other step was presumably used. Its other run has "h = 0,1", with
# a decimal comma, and "h = 0" is what remains if the last two characters are lost, in print or in our copy.
#
# ## Our reading
#
# We take $h = 0.1$ for both runs, the classical fourth-order method, and the initial values of
# [Jannah et al.](../jannah/simulation.py), whose tables are the same.

# %%
show.settings(table2, table3)
runs = {name: epilib.simulate(scenario) for name, scenario in tables.items()}

# %% tags=["hide-input"]
show.courses(
    paper,
    runs,
    "The paper's parameters and horizons, with our start and method, and our step for Table 3.",
    alt="With Table 2 the infectious share fades slowly. With Table 3 it peaks early and settles near a quarter.",
)
show.verdicts(paper, {"figure-2": "not checkable", "figure-3": "not checkable"})

# %% [markdown]
# The paper concludes that its runs show each equilibrium to be locally stable. That statement depends on none of
# our choices, because the eigenvalues settle it: all are negative.

# %% tags=["hide-input"]
show.verdicts(paper, {"table2-stable": "reproduced", "table3-stable": "reproduced"})

# %% [markdown]
# ## Do the order and the step matter?
#
# We compare methods of order 1, 4 and 5, at every step, with an adaptive solver at a tight tolerance.

# %%
methods = {"Euler": "euler", "RK4": "rk4", "RK5": "rk5"}
cases = {
    "Table 2, $h = 0.1$": table2,
    "Table 3, $h = 0.1$": table3,
    "Table 3, $h = 1$": table3.replace(step=1),
}
gaps = {
    name: [gap(case.replace(method=m)) for m in methods.values()]
    for name, case in cases.items()
}

assert all(max(row[1:]) < 1e-4 for row in gaps.values())
rows = [[name, *(show.number(value, 1) for value in row)] for name, row in gaps.items()]
show.table(
    rows,
    ["Run", *methods],
    "The largest gap from the adaptive run, as a share of the population.",
)

# %% [markdown]
# At order 4 or 5 the gap stays below $10^{-4}$, even with a step ten times as long. No figure could tell those runs
# apart.
#
# ## Do the initial values matter?
#
# We draw starts at random from all the ways of dividing the population into four shares, and measure how far
# from its equilibrium each run ends.

# %%
shares = np.random.default_rng(0).dirichlet(np.ones(4), size=300)
drawn = dict(zip("seir", shares.T, strict=True))
targets = {"Table 2": epilib.disease_free(table2), "Table 3": epilib.endemic(table3)[0]}

rows = []
for name, scenario in tables.items():
    ends = epilib.sweep(scenario.replace(method="adaptive"), drawn)
    far = np.max(
        [abs(ends[x.name] - level) for x, level in targets[name].items()], axis=0
    )
    ours = max(
        abs(runs[name].final[x.name] - level) for x, level in targets[name].items()
    )
    assert far.max() < 0.03
    rows.append(
        [name, *(show.number(value, 2) for value in (ours, np.median(far), far.max()))]
    )

caption = f"The distance from the equilibrium at the end, in the share that is farthest, for {len(shares)} random starts."
show.table(rows, ["Run", "Our start", "Median", "Largest"], caption)

# %% [markdown]
# Every one of these runs ends within 0.03 of its equilibrium. The way there does depend on the start, so the paper's figures
# cannot be redrawn from its text. A population that begins at $E_0$, with very few cases, takes far longer.

# %% tags=["hide-input"]
s0 = epilib.disease_free(table3)[sp.Symbol("s")]
starts = {
    "our start": {},
    "1% infectious, the rest susceptible": {"s": 0.99, "e": 0, "i": 0.01, "r": 0},
    "E₀ with 0.01% infectious": {"s": s0, "e": 0, "i": 1e-4, "r": 1 - s0 - 1e-4},
}
others = {
    name: epilib.simulate(table3.replace(initial=x, method="adaptive"))
    for name, x in starts.items()
}
halfway = [run.t[np.argmax(run["i"] > run.final["i"] / 2)] for run in others.values()]
assert halfway[2] > 5 * max(halfway[:2])
assert np.ptp([run.final["i"] for run in others.values()]) < 0.01
show.courses(
    paper,
    others,
    "The infectious share under Table 3, from three starts.",
    ["i"],
    overlay=True,
    alt="One curve peaks early, one rises steadily and one rises late. All three approach the same level.",
)

# %% [markdown]
# The other chapter's tests of [the scaling](../jannah/simulation.py#does-the-scaling-matter) and of
# [rounding](../jannah/simulation.py#does-rounding-matter) apply here too. So does its
# [caution](../jannah/simulation.py#what-the-two-runs-do-not-show) that the contact rate, and not vaccination,
# is what separates the two runs.
#
# ## Try it

# %% tags=["hide-input"]
show.explorer(paper, {"Table 3": "table3", "Table 2": "table2"}, ranges={"v": (0, 0.5)})
show.downloads(paper)
