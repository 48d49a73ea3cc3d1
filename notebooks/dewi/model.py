# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Dewi et al.: the model
#
# Can vaccination end a COVID-19 epidemic? Dewi and colleagues add it to an SIR model with births and deaths, and
# this page rebuilds their equations and equilibria. The equations balance, and the equilibria are right but for
# one sign. The population $N$ is given no value, and much turns on how it is read.

# %%
import sympy as sp

import epilib
from epilib import show

paper = epilib.load("dewi")
model = paper.model
S, I, R = model.compartments
N, alpha, beta, delta, mu, sigma, theta = sp.symbols(
    "N alpha beta delta mu sigma theta"
)

# %% tags=["remove-input"]
show.say(f"**The paper.** {show.literal(paper.citation)}")

# %% [markdown]
# Our copy is a text conversion. It has no figures, and its two matrices are damaged. Neither is held against the paper.

# %% tags=["hide-input"]
show.verdicts(paper, {"data": "not checkable", "diagram": "not checkable"})

# %% [markdown]
# ## From flows to equations
#
# Everyone is born susceptible, and leaves that state by infection, vaccination or death. The vaccinated join the
# recovered, and both are immune for life. Take care with the letters: here $\alpha$ is transmission and $\beta$ is recovery.

# %% tags=["hide-input"]
show.symbols(paper)
show.diagram(paper, "The flows of system (1), drawn from its equations.")

# %% [markdown]
# We list the flows from the meanings in Table 1, with `None` for the world outside. Each compartment changes by what
# flows in, less what flows out. That gives the paper's system (1).

# %%
flows = [
    (None, S, delta),  # birth
    (S, I, alpha * S * I / N),  # infection
    (S, R, theta * S),  # vaccination
    (I, R, beta * I),  # recovery
    (I, None, sigma * I),  # death from COVID-19
    *((x, None, mu * x) for x in (S, I, R)),  # natural death
]

rates = dict.fromkeys([S, I, R], 0)
for source, target, flow in flows:
    if source:
        rates[source] -= flow
    if target:
        rates[target] += flow

assert all(sp.expand(rates[x] - model.rates[x]) == 0 for x in rates)
show.math({rf"\frac{{d{x}}}{{dt}}": rate for x, rate in rates.items()})

# %% [markdown]
# In the sum of the three equations, infection, recovery and vaccination cancel. Only births and deaths remain.

# %%
growth = sum(rates.values())
assert sp.expand(growth - (delta - mu * (S + I + R) - sigma * I)) == 0
show.math(r"\frac{d}{dt}(S + I + R)", r"\delta - \mu (S + I + R) - \sigma I")
show.verdicts(paper, {"births-and-deaths": "reproduced"})

# %% [markdown]
# So the population is not constant. Without disease it settles at $\delta/\mu$, where births balance deaths.
#
# ## Three readings of N
#
# Table 1 lists $N$, the "total human population", among the parameters. Table 2 gives every parameter a value but this
# one. Three readings are natural, and the choice among them is ours.

# %% tags=["hide-input"]
table2 = paper.scenarios["initial-0.1"]
at_start = sum(table2.initial.values())
at_balance = (delta / mu).subs(table2.values)
assert table2.parameters["N"] == at_start

show.table(
    [
        ["*initial*", "the constant $S(0) + I(0) + R(0)$", f"{int(at_start):,}"],
        ["*balanced*", r"the constant $\delta/\mu$", f"{int(at_balance):,}"],
        ["*varying*", "the living, $S + I + R$", "falls with time"],
    ],
    ["Reading", "$N$", "With Table 2"],
    "The readings of $N$ used in this chapter.",
)

# %% tags=["remove-input"]
show.say(rf"""
    If the population began at its balance, the first two would be one and the same. With Table 2 they differ by a factor
    of {round(float(at_start / at_balance)):,}. Its natural death rate, $\mu = {show.tex(table2.parameters["mu"])}$ a day,
    means an average life of {1 / table2.parameters["mu"]} days. The [simulations](simulation.py) show what that does.
""")

# %% [markdown]
# ## The equilibria
#
# At an equilibrium all three rates are zero. The equation for $I$ is a product, so there are two cases.

# %%
show.math("0", r"\frac{dI}{dt}", sp.Mul(I, sp.expand(rates[I] / I), evaluate=False))

# %% [markdown]
# ### Without disease
#
# With $I = 0$ the other two equations are linear, and $N$ drops out of them. Their solution is the paper's $K_0$.

# %%
[free] = sp.solve([rates[S].subs(I, 0), rates[R].subs(I, 0)], [S, R], dict=True)
show.math("K_0", [sp.factor(free[S]), 0, sp.factor(free[R])])
show.verdicts(paper, {"disease-free": "reproduced"})

# %% [markdown]
# ### With disease
#
# Write $k = \beta + \mu + \sigma$ for the rate at which people leave $I$. If $I \neq 0$, the bracket above must vanish,
# which fixes $S^*$. The first equation then gives $I^*$, and the third $R^*$.

# %%
k = sp.Symbol("k")
short = {x: rate.subs(sigma, k - beta - mu).expand() for x, rate in rates.items()}

[S_star] = sp.solve(short[I] / I, S)
[I_star] = sp.solve(short[S].subs(S, S_star), I)
[R_star] = sp.solve(short[R], R)
I_star = sp.collect(sp.expand(I_star), N, sp.factor)
show.math(
    {
        "S^*": S_star,
        "I^*": I_star,
        "R^*": R_star.subs({S: sp.Symbol("S_star"), I: sp.Symbol("I_star")}),
    }
)

# %% [markdown]
# The paper prints these over common denominators, as its $K_1$. If we divide each printed formula by ours, a right one gives 1.
# On the cards, $R_0$ stands for $\alpha\delta/(Nk(\mu + \theta))$, which the next page derives and calls $R_N$.

# %%
ours = {"S": S_star, "I": I_star, "R": R_star.subs({S: S_star, I: I_star})}
printed = {x: paper.claims[f"endemic-{x.lower()}"].printed for x in ours}
ratios = {x: sp.cancel(printed[x] / ours[x].subs(k, beta + mu + sigma)) for x in ours}

assert ratios == {"S": 1, "I": -1, "R": 1}
show.table(
    [[f"${x}^*$", ratio] for x, ratio in ratios.items()],
    ["Component", "Printed ÷ derived"],
)

# %% tags=["hide-input"]
show.verdicts(
    paper,
    {"endemic-s": "reproduced", "endemic-i": "differs", "endemic-r": "reproduced"},
)

# %% [markdown]
# In our copy $I^*$ lacks a leading minus sign. The later formulas do not inherit the slip: $R^*$ is built from $I^*$ and is right, as
# are the eigenvalues $\lambda_1$ and $\lambda_2$ on the [next page](threshold.py).
#
# These formulas hold under all three readings. Under *varying*, the $N$ in them is the total at the equilibrium,
# $S^* + I^* + R^*$, which deaths from the disease keep below $\delta/\mu$.

# %% tags=["hide-input"]
balanced, varying = (
    epilib.endemic(paper.scenarios[f"{name}-0.1"])[0]
    for name in ("balanced", "varying")
)
for state, size in (balanced, at_balance), (varying, sum(varying.values())):
    for x in S, I, R:
        value = (ratios[x.name] * printed[x.name]).subs(table2.values | {N: size})
        assert abs(value / state[x] - 1) < 1e-9
assert sum(varying.values()) < at_balance
assert epilib.endemic(table2) == []

show.table(
    [[f"${x}^*$", f"{balanced[x]:,.0f}", f"{varying[x]:,.0f}"] for x in (S, I, R)],
    ["People", "*balanced*", "*varying*"],
    "The endemic equilibrium with Table 2. Under the reading *initial* there is none.",
)
