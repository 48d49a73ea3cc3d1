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
# # Zhafran and Arnellis: explore
#
# Find out how much vaccination ends pneumonia in [this model](model.py), and how far the answer rests on what becomes of the newborns.
#
# ## Change the model
#
# This cell holds Table 3. Download the notebook, change a value, a term, the method or the step, and run the cell again.
# The paper names no method, so RK4 and its step are ours. Try `m: 0.99`, or `step=0.25`, at which RK4 blows up.

# %%
import sympy as sp

from epilib import Model, Scenario, r0, show

S, E, I, R = sp.symbols("S E I R")
alpha, m, beta, sigma = sp.symbols("alpha m beta sigma")
gamma, delta, mu, rho = sp.symbols("gamma delta mu rho")
meanings = {alpha: "Birth rate", m: "Share vaccinated", beta: "Transmission rate"}
meanings |= {sigma: "Rate of becoming infectious", gamma: "Recovery rate"}
meanings |= {delta: "Death rate from pneumonia", mu: "Natural death rate"}
meanings |= {rho: "Rate of losing immunity"}
equations = {
    S: alpha * (1 - m) + rho * R - (m + beta * I) * S,
    E: beta * S * I - (sigma + mu) * E,
    I: sigma * E - (delta + mu + gamma) * I,
    R: (m * S + gamma * I) - (mu + rho) * R,
}
values = {alpha: 10.09, m: 0.5, beta: 1.5, sigma: 0.0714}
values |= {gamma: 0.075, delta: 0.16, mu: 0.073, rho: 0.2}
start = {S: 0.315, E: 0.038, I: 0.0038, R: 0.0035}

my_model = Model(equations, infected=[E, I], name="mine", time_unit="days")
mine = Scenario("mine", my_model, values, start, until=200, method="rk4", step=0.1)
show.math("R_0", float(r0(mine)))
show.courses(mine, "The run with the values above.")

# %% [markdown]
# ## Move the sliders
#
# With Table 3, raise $m$ until $R_0$ falls below 1. Then switch to [our balanced reading](findings.py#does-the-missing-flow-matter), in
# which every newborn enters.

# %% tags=["hide-input"]
rates = {
    S: alpha * (1 - m) + rho * R - (m + beta * I) * S,
    E: beta * S * I - (sigma + mu) * E,
    I: sigma * E - (delta + mu + gamma) * I,
    R: (m * S + gamma * I) - (mu + rho) * R,
}
common = {"infected": [E, I], "time_unit": "days", "meanings": meanings}
model = Model(rates, note="System (1), as printed.", **common)
note = "Ours: the newborns whom system (1) leaves out enter R, and the susceptible die too."
added = {S: rates[S] - mu * S, R: rates[R] + alpha * m}
balanced = Model(rates | added, name="balanced", note=note, **common)
given = {alpha: 10.09, m: 0.5, beta: 1.5, sigma: 0.0714}
given |= {gamma: 0.075, delta: 0.16, mu: 0.073, rho: 0.2}
initial = {S: 0.315, E: 0.038, I: 0.0038, R: 0.0035}
table3 = Scenario("table3", model, given, initial, until=200, title="Table 3")
m90 = table3.replace(name="table3-m90", parameters={m: 0.9}, title="Table 3, m = 0.9")
mild = {m: 0.99, beta: 0.05, delta: 0}
table2 = table3.replace(name="table2", parameters=mild, title="Table 2")
readings = {"System (1), as printed": model, "Balanced (ours)": balanced}
show.explorer([table3, m90, table2], ranges={"m": (0.01, 1)}, readings=readings)

# %% [markdown]
# ## Exercises
#
# The solutions use `table3`, `model` and `balanced` from the cell of the sliders, so your changes above do not reach them.
#
# **Exercise 1.** Table 3 with $m = 0.99$ is just past the threshold. Find its $R_0$. Then run it, and find how long the last cases take to halve.

# %% tags=["solution"]
import numpy as np

from epilib import simulate

near = table3.replace(name="near", parameters={m: 0.99}, until=1000)
early, late = simulate(near, [900, 1000])["I"]
half_life = 100 * np.log(2) / np.log(early / late)
show.math({"R_0": float(r0(near)), r"\text{days to halve}": round(half_life)})

# %% [markdown] tags=["solution"]
# Near the threshold a disease fades slowly, since a root of [the quadratic $Q_2$](threshold.py#stability-of-the-disease-free-point) is close to zero.

# %% [markdown]
# **Exercise 2.** How much does it matter that immunity wanes? With Table 3, find the level $m$ at which $R_0 = 1$, with waning and with
# immunity for life, $\rho = 0$. Do so in system (1) and in the balanced reading. Why do the two disagree?

# %% tags=["solution"]
rows = []
for label, reading in {"System (1)": model, "Balanced": balanced}.items():
    least = []
    for waning in table3.values[rho], 0:
        curve = r0(reading).subs(rho, waning).subs(table3.values | {m: m})
        [level] = sp.solve(curve - 1, m)
        least.append(show.number(level, 3) if 0 <= level <= 1 else "none is enough")
    rows.append([label, *least])
show.table(rows, ["Least $m$", "With waning", "Immune for life"])

# %% [markdown] tags=["solution"]
# In system (1) waning hardly seems to matter. That is because a high $m$ keeps nearly every newborn out of the model, so few children are there
# to lose their immunity. Once every newborn enters, waning decides the outcome. With immunity for life, vaccination can end the disease. With
# waning, the vaccinated flow back into $S$, and no level is enough.

# %% [markdown]
# **Exercise 3.** The paper's text has Figure c settle at (4.64, 2.87, 0.874, 5.15), and Figure d at (3.96, 0.86, 0.86, 0.37).
# [We found no cause](simulation.py#what-could-give-the-levels-of-figures-c-and-d). Which values of $\alpha$, $\beta$, $\delta$ and $\rho$ would put
# the model at rest there? Would you trust them? Can you find one change to the model that explains both figures?

# %% tags=["solution"]
unknowns, rows = [alpha, beta, delta, rho], []
reported = {"c": (0.5, [4.64, 2.87, 0.874, 5.15]), "d": (0.9, [3.96, 0.86, 0.86, 0.37])}
for figure, (share, levels) in reported.items():
    known = {x: value for x, value in table3.values.items() if x not in unknowns}
    known |= {m: share} | dict(zip(model.compartments, levels, strict=True))
    found = sp.solve([rate.subs(known) for rate in model.rates.values()], unknowns)
    rows.append([figure, *(show.number(found[x], 3) for x in unknowns)])
show.table(rows, ["Figure", *unknowns])

# %% [markdown] tags=["solution"]
# Four unknowns can meet four equations whatever the levels, so a fit proves nothing. These values are not round, the two figures need different
# ones, and Figure d needs a negative death rate. The last question is open.
