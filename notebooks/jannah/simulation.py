# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Jannah et al.: the simulations
#
# Do the paper's two runs go where its theorems say? They do: one approaches the disease-free state and the
# other the endemic one, and the paper's method and step are more than accurate enough. Our copy has no
# figures, so we compare the runs with the text and with the equilibria.

# %%
from itertools import product

import numpy as np
from scipy.integrate import RK45

import epilib
from epilib import Tableau, gap, show

paper = epilib.load("jannah")
table2, table3 = paper.scenarios["table2"], paper.scenarios["table3"]
tables = {"Table 2": table2, "Table 3": table3}

# %% [markdown]
# ## The two runs
#
# The paper gives its parameters, initial values, step and horizon. It names a fifth-order Runge–Kutta method
# without the coefficients, and we take Butcher's.

# %%
show.settings(table2, table3)
runs = {name: epilib.simulate(scenario) for name, scenario in tables.items()}

# %% tags=["hide-input"]
show.courses(
    paper,
    runs,
    "The two runs, with the paper's own settings.",
    alt="With Table 2 the infectious share fades slowly. With Table 3 it peaks early and settles near a quarter.",
)
show.verdicts(paper, {"figure-2": "not checkable", "figure-3": "not checkable"})

# %% [markdown]
# ## Where they end
#
# The paper concludes that the runs illustrate the stability of $E_0$ and $E^*$. Here is the end of each run
# beside its equilibrium.

# %%
targets = {"Table 2": epilib.disease_free(table2), "Table 3": epilib.endemic(table3)[0]}
distance = {}
for name, run in runs.items():
    rows = [[x, run.final[x.name], level] for x, level in targets[name].items()]
    distance[name] = max(abs(end - level) for _, end, level in rows)
    show.table(
        rows,
        ["Share", "End of run", "Equilibrium"],
        f"{name}, at $t = {run.scenario.until}$.",
    )

show.verdicts(paper, {"table2-settles": "reproduced", "table3-settles": "reproduced"})

# %% [markdown]
# Neither run has quite arrived, and the eigenvalues say why: near an equilibrium the slowest disturbance
# shrinks like $\exp(\lambda t)$, where $\lambda$ is the eigenvalue nearest to zero.

# %%
spectra = {
    name: epilib.eigenvalues(tables[name], state) for name, state in targets.items()
}
show.table(
    zip(*spectra.values(), strict=True),
    ["$E_0$, Table 2", "$E^*$, Table 3"],
    "The eigenvalues.",
)

slowest = max(spectra["Table 2"])
assert slowest == max(spectra["Table 3"]) == -float(table2.parameters["mu"])

# %% tags=["remove-input"]
show.say(rf"""
    In both runs the eigenvalue nearest to zero is $-\mu$, so the slowest disturbance takes {show.number(np.log(2) / -slowest, 3)} units of time to
    halve. The runs end about {show.number(distance["Table 2"], 2)} and {show.number(distance["Table 3"], 2)}
    from their equilibria.
""")

# %% [markdown]
# The margin of 0.01 in the two verdicts is ours, but the approach is real: continued to $t = 4000$, both runs come
# within $10^{-9}$.

# %%
for name, scenario in tables.items():
    end = epilib.simulate(scenario.replace(until=4000, method="adaptive")).final
    assert all(abs(end[x.name] - level) < 1e-9 for x, level in targets[name].items())

# %% [markdown]
# The paper lists one set of initial values. Three more, of our own choosing, lead to the same endemic point.

# %% tags=["hide-input"]
starts = [
    dict(zip("seir", shares, strict=True))
    for shares in [(0.99, 0, 0.01, 0), (0.5, 0, 0.5, 0), (0.3, 0, 0.1, 0.6)]
]
for start in starts:
    end = epilib.simulate(table3.replace(initial=start, method="adaptive")).final
    assert all(
        abs(end[x.name] - level) < 0.001 for x, level in targets["Table 3"].items()
    )
show.phase(
    paper,
    table3.replace(method="adaptive"),
    "s",
    "i",
    "Table 3 in the plane of $s$ and $i$: the paper's start, and three of ours.",
    starts,
    alt="Four paths run from right to left, and all end at the endemic point.",
)

# %% [markdown]
# ## Does the method matter?
#
# We compare each run, at every step, with an adaptive solver at a tight tolerance. We also try another
# fifth-order method, that of Dormand and Prince, in case the paper's is not Butcher's.

# %%
dormand_prince = Tableau(a=[row[:k] for k, row in enumerate(RK45.A)], b=list(RK45.B))
gaps = {
    name: [gap(scenario), gap(scenario, tableau=dormand_prince)]
    for name, scenario in tables.items()
}

assert np.max(list(gaps.values())) < 1e-9
rows = [
    [name, *(show.number(value, 1) for value in pair)] for name, pair in gaps.items()
]
show.table(
    rows,
    ["Run", "Butcher", "Dormand–Prince"],
    "The largest gap from the adaptive run, at $h = 0.1$.",
)

# %% [markdown]
# Every gap is below $10^{-9}$, so the missing coefficients do not matter. The page on
# [numerical methods](../numerical-methods.py) tries longer steps.
#
# ## Does the scaling matter?
#
# [The model page](model.py#is-the-population-constant) showed that Eqs. (5)–(8) treat a shrinking population
# as constant. To measure the effect, we run Eqs. (1)–(4) from $N = 1$ and divide by $N(t)$ afterwards.

# %%
counts = epilib.simulate(table3.replace(model=paper.readings["counts"]))
exact = epilib.simulate(table3.replace(model=paper.readings["exact-shares"]))
population, printed = counts.y.sum(axis=1), runs["Table 3"]

assert (
    abs(counts.y / population[:, None] - exact.y).max() < 1e-9
)  # two routes, one answer

# %% tags=["remove-input"]
show.say(f"""
    With Table 3, the population of Eqs. (1)–(4) falls by {1 - population[-1]:.1%} and goes on falling. The sum $n$
    of Eqs. (5)–(8) settles at {show.number(printed.y[-1].sum(), 3)}. The true infectious share ends at
    {show.number(exact.final["i"], 3)}, where Eqs. (5)–(8) give {show.number(printed.final["i"], 3)}. The largest difference
    in any share is {show.number(abs(exact.y - printed.y).max(), 2)}, so the picture is the same.
""")

# %% tags=["hide-input"]
with show.figure(
    "Table 3: the totals, which the paper takes to be constant, and the infectious share with and without the extra terms.",
    "The population falls steadily and the sum n levels off just below 1. The two infectious curves nearly coincide.",
    ncols=2,
) as (totals, shares):
    totals.plot(
        counts.t, population, "-", color="#222", label="N(t)/N(0), Eqs. (1)–(4)"
    )
    totals.plot(
        printed.t, printed.y.sum(axis=1), "--", color="#777", label="n, Eqs. (5)–(8)"
    )
    totals.set(xlabel="Time (model units)", ylabel="Total (share of the start)")
    shares.plot(
        exact.t, exact["i"], "-", color=show.colour("i"), label="i, exact shares"
    )
    shares.plot(
        printed.t, printed["i"], "--", color=show.colour("i"), label="i, Eqs. (5)–(8)"
    )
    shares.set(xlabel="Time (model units)", ylabel="i (share of N)")

# %% [markdown]
# ## Does rounding matter?
#
# Each printed parameter may stand for anything within half a unit of its last digit. We run Table 3 at every
# corner of that box.

# %%
half_unit = {
    "alpha": 5e-3,
    "beta": 5e-5,
    "mu": 5e-6,
    "mu_1": 5e-8,
    "delta": 5e-7,
    "v": 5e-3,
}
ranges = [
    float(table3.parameters[name]) + np.array([-half, half])
    for name, half in half_unit.items()
]
corners = dict(zip(half_unit, np.transpose(list(product(*ranges))), strict=True))
ends = epilib.sweep(table3.replace(method="adaptive"), corners)["i"]

assert ends.min() > 0.2

# %% tags=["remove-input"]
show.say(f"""
    Over these {len(ends)} runs the infectious share ends between {show.number(ends.min(), 3)} and
    {show.number(ends.max(), 3)}. The disease persists in all of them.
""")

# %% [markdown]
# ## What the two runs do not show
#
# One might take the pair for a run with enough vaccination and a run with too little. But the
# endemic run has the higher vaccination rate. What separates them is the contact rate $\alpha$.

# %%
ratio = {
    name: table3.parameters[name] / table2.parameters[name]
    for name in ("alpha", "delta", "v")
}
unvaccinated = epilib.r0(table2.replace(parameters={"v": 0}))
more_contact = epilib.r0(
    table2.replace(parameters={"alpha": table3.parameters["alpha"]})
)

assert (
    ratio == {"alpha": 10**8, "delta": 10**4, "v": 8}
    and unvaccinated < 1 < more_contact
)

# %% tags=["remove-input"]
show.say(rf"""
    From Table 2 to Table 3, $\alpha$ grows by a factor of $10^8$, $\delta$ by $10^4$ and $v$ by 8. With no vaccination,
    Table 2 would still have $R_0$ = {show.number(unvaccinated, 2)}. With the $\alpha$ of Table 3, it would have
    $R_0$ = {show.number(more_contact, 3)}.
""")

# %% [markdown]
# The paper offers the runs only as illustrations of its theorems, and they serve. They are not evidence about
# vaccination against COVID-19.
#
# ## Try it
#
# Choose Table 3 and raise $v$ until $R_0$ falls below 1.

# %% tags=["hide-input"]
show.explorer(paper, {"Table 3": "table3", "Table 2": "table2"}, ranges={"v": (0, 0.5)})
show.downloads(paper)
