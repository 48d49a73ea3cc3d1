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
# # Rohmah et al.: explore
#
# Here you can see how one digit decides whether there is an outbreak, what a long step does to a run, and what the model would need
# for the disease to stay.
#
# ## Change the model
#
# Download this page as a notebook. Change a value, the method, the step or a term in this cell, and run it again.
# Try Euler's method with longer and longer steps, for one.

# %%
import sympy as sp

from epilib import Model, Scenario, r0, show, simulate

S, I, R, C = sp.symbols("S I R C", positive=True)
alpha, beta, gamma, delta = sp.symbols("alpha beta gamma delta", positive=True)

model = Model(
    {
        S: -beta * S * I,
        I: beta * S * I - gamma * I - delta * I,
        R: gamma * I + alpha * C,
        C: delta * I - alpha * C,
    },
    infected=[I, C],
    name="used",
    time_unit="days",
    population_unit="people",
    meanings={
        beta: "Infection, for each person in I",
        gamma: "Recovery",
        delta: "Developing complications",
        alpha: "Recovery from complications",
    },
)
yours = Scenario(
    "yours",
    model,
    {beta: 0.00004, gamma: 0.0026, delta: 0.03766, alpha: 0.0000001},  # Table 2: 0.3766
    {S: 1659, I: 41, R: 0, C: 0},
    until=700,
    method="rk4",  # or "euler" or "rk5"; the paper names none
    step=1,
)
show.math("R_0", r0(yours))
show.courses(yours, "The run with the values above.")

# %% [markdown]
# ## Move the sliders
#
# Switch from the first preset to the second, and the outbreak vanishes. Then slide $\delta$ to find where it returns.
# With the equations as printed and the paper's rates, $I$ grows even with nobody left to infect, so there is no $R_0$.

# %% tags=["hide-input"]
from dataclasses import replace

used = replace(model, note="The system that the paper goes on to use.")
system1 = replace(
    used,
    equations=used.equations | {I: beta * S * I - gamma * I + delta * I},
    new_infections={I: beta * S * I},
    name="model",
    note="System (1) as printed, which adds delta I to I.",
)
table2 = yours.replace(
    name="table2",
    model=used,
    parameters={beta: 0.00004, gamma: 0.0026, delta: 0.3766, alpha: 0.0000001},
    initial={S: 1659, I: 41, R: 0, C: 0},
    until=700,
    method="adaptive",
    step=None,
    assumed=dict.fromkeys("IRC", "Not given."),
)
worked = table2.replace(name="worked", parameters={delta: 0.03766})
presets = {
    "δ = 0.03766 (the calculation of R₀)": worked,
    "δ = 0.3766 (Table 2)": table2,
    "β = 0.0004 (our trial)": table2.replace(name="rival", parameters={beta: 0.0004}),
    "One case": worked.replace(name="one-case", initial={I: 1}),
}
readings = {"As used, with −δI": used, "As printed": system1}
show.explorer(presets, readings=readings, ranges={"delta": (0, 0.4)})

# %% [markdown]
# ## Exercises
#
# **Exercise 1.** Start from $\delta = 0.03766$. In turn, halve $\beta$, double $\gamma$, and raise $\alpha$ to 0.01. Before each run,
# say what will happen to $R_0$, and to the number of people who are still susceptible on day 700.

# %% tags=["solution"]
sirc = {
    S: -beta * S * I,
    I: beta * S * I - gamma * I - delta * I,
    R: gamma * I + alpha * C,
    C: delta * I - alpha * C,
}
base = Scenario(
    "worked",
    Model(sirc, infected=[I, C], name="used"),
    {beta: 0.00004, gamma: 0.0026, delta: 0.03766, alpha: 0.0000001},
    {S: 1659, I: 41, R: 0, C: 0},
    until=700,
)

# %% tags=["solution"]
changes = {
    "None": {},
    "Half β": {beta: 0.00002},
    "Twice γ": {gamma: 0.0052},
    "α = 0.01": {alpha: 0.01},
}
rows = []
for label, change in changes.items():
    trial = base.replace(name="trial", parameters=change)
    end = simulate(trial).final
    rows.append([label, r0(trial), round(end["S"]), round(end["C"])])
show.table(rows, ["Change", "$R_0$", S, C])

# %% [markdown] tags=["solution"]
# Halving $\beta$ halves $R_0$, which takes it below 1. Doubling $\gamma$ does little, because most people leave $I$ by way of $\delta$.
# Raising $\alpha$ nearly empties $C$, but spares nobody the disease: people in $C$ cause no cases.

# %% [markdown]
# **Exercise 2.** Divide $dI/dt$ by $dS/dt$, and integrate, to find $I$ as a function of $S$. Use it to find the height of the peak without a
# solver, from $S = 1659$ and $I = 41$ with $\delta = 0.03766$. Then check it with one.

# %% [markdown] tags=["solution"]
# The quotient depends on $S$ alone. The peak is where it is zero, which is at the paper's $S_2$.

# %% tags=["solution"]
slope = sp.expand(sirc[I] / sirc[S])
[S2] = sp.solve(slope, S)
peak = 41 + sp.integrate(slope.subs(base.values), (S, 1659, S2.subs(base.values)))

show.math({"dI/dS": slope, "S_2": S2})
show.table([[float(peak), simulate(base).peak(I)]], ["By integrating", "By the solver"])

# %% [markdown]
# **Exercise 3.** Controlled diabetes can return. Add a relapse from $R$ to $I$ at the rate $r$, and find an equilibrium
# with $I > 0$ in a population of $N$. What has become of $S$? What else would you change, to make this a model of diabetes that you could believe?

# %% [markdown] tags=["solution"]
# With $I > 0$, $S$ rests only at 0. The other equations are then linear.

# %% tags=["solution"]
r, N = sp.symbols("r N", positive=True)
relapsing = sirc | {I: sirc[I] + r * R, R: sirc[R] - r * R}
conditions = [relapsing[x].subs(S, 0) for x in (I, C)] + [I + R + C - N]

show.math(sp.solve(conditions, [I, R, C]))

# %% [markdown] tags=["solution"]
# Relapse alone sustains the disease, but only after everyone has had it. The last question has no one answer. Births and deaths would
# replace the susceptible. And since diabetes is not contagious, people might fall ill at a rate that does not depend on $I$. Try that:
# there is then no disease-free state while anyone is susceptible, and so no $R_0$.
