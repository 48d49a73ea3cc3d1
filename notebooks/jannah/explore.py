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
# # Jannah et al.: explore
#
# On this page you find how much vaccination ends the epidemic, what it does short of that, and what changes when
# immunity wanes. This cell holds the whole model, with Table 3. Change a value, the method, the step or a term, and
# run it again.

# %%
import sympy as sp

import epilib
from epilib import Model, Scenario, show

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
meanings = {
    alpha: "contact rate",
    beta: "rate of becoming infectious",
    mu: "rate of birth, and of natural death",
    mu_1: "death rate from COVID-19",
    delta: "recovery rate",
    v: "vaccination rate",
}
model = Model(rates, infected=[e, i], meanings=meanings, population_unit="share of N")
values = {alpha: 0.62, beta: 0.0714, mu: 0.00625}
values |= {mu_1: 6.667e-4, delta: 7.344e-3, v: 0.08}
start = {s: 0.8, e: 0.07, i: 0.08, r: 0.05}
table3 = Scenario("table3", model, values, start, until=1000, method="rk5", step=0.1)

show.math("R_0", float(epilib.r0(table3)))
show.courses(table3, "The run of the cell above.")

# %% [markdown]
# ## Sliders
#
# The sliders need no Python. They offer both tables, and the equations above or
# [the exact shares](model.py#from-numbers-to-shares).

# %% tags=["hide-input"]
in_full = Model(
    {x: rates[x] + mu_1 * i * x for x in rates},
    infected=[e, i],
    new_infections={e: alpha * i * s},
    name="exact-shares",
    note="The exact shares of a population that deaths from COVID-19 make shrink.",
)
changes = {alpha: 0.62e-8, delta: 7.344e-7, v: 0.01}
table2 = table3.replace(name="table2", parameters=changes, until=600)
show.explorer(
    {"Table 3": table3, "Table 2": table2},
    ranges={v: (0, 0.5)},
    readings={"As in the cell above": model, "Exact shares": in_full},
)

# %% [markdown]
# ## Exercises
#
# **Exercise 1.** With Table 3, raise $v$ until $R_0$ falls to 1. What share of people is then immune at $E_0$? Express
# it by the reproduction number $R_u$ without vaccination.

# %% [markdown] tags=["solution"]
# $R_0$ is $R_u$ times the susceptible share, so that share must fall to $1/R_u$. The rest, 97.5%, is the threshold of
# herd immunity. It takes $v = 0.244$.

# %% tags=["solution"]
Ru = alpha * beta / ((beta + mu) * (mu_1 + delta + mu))
[needed] = sp.solve(Ru * mu / (mu + v) - 1, v)
immune = sp.factor(needed / (mu + needed))
printed = {alpha: 0.62, beta: 0.0714, mu: 0.00625, mu_1: 6.667e-4, delta: 7.344e-3}
row = [x.subs(printed) for x in (Ru, 1 / Ru, needed, 100 * immune)]
show.table([row], ["$R_u$", "Susceptible", "$v$", "Immune (%)"])

# %% [markdown]
# **Exercise 2.** Show that the endemic share $s^*$ does not depend on the vaccination rate. What, then, does
# vaccination lower?

# %% [markdown] tags=["solution"]
# The factor $\mu + v$ cancels from $s^*$: at rest, each case must cause exactly one more, and that fixes the susceptible
# share. Vaccination lowers $i^*$ instead, along a straight line.

# %% tags=["solution"]
R0 = alpha * beta * mu / ((beta + mu) * (mu + v) * (mu_1 + delta + mu))
s_star, i_star = mu / (R0 * (mu + v)), (mu + v) * (R0 - 1) / alpha
show.math(
    {"s^*": s_star, r"\frac{\partial i^*}{\partial v}": sp.cancel(i_star.diff(v))}
)

# %% [markdown]
# **Exercise 3.** The paper's immunity lasts for life. Let people return from $r$ to $s$ at a rate $w$. How much
# vaccination does Table 3 need now? What else would you add before you used the model for COVID-19?

# %% [markdown] tags=["solution"]
# Waning refills $s$ just as births do, so the critical rate is proportional to $\mu + w$. If immunity wanes four times as
# fast as people die, five times the vaccination is needed. The second question is open: try a vaccine that protects only
# in part, or [an illness much shorter than a life](simulation.py#what-the-two-runs-do-not-show).

# %% tags=["solution"]
from epilib.compare import confirm

w = sp.Symbol("w", positive=True)
with_waning = {
    s: mu - (alpha * i + mu + v) * s + w * r,
    e: alpha * i * s - (beta + mu) * e,
    i: beta * e - (mu_1 + delta + mu) * i,
    r: delta * i + v * s - mu * r - w * r,
}
waning = Model(with_waning, infected=[e, i], name="waning")
[critical] = sp.solve(epilib.r0(waning) - 1, v)
printed = {alpha: 0.62, beta: 0.0714, mu: 0.00625, mu_1: 6.667e-4, delta: 7.344e-3}
unvaccinated = sp.factor(epilib.r0(waning).subs(v, 0))
confirm("v_c", critical, (mu + w) * (unvaccinated - 1))
show.table(
    [[x, critical.subs(w, x).subs(printed)] for x in (0, 4 * mu)], ["$w$", "$v_c$"]
)
