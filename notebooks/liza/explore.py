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
# # Liza et al.: explore
#
# On this page you test how much the latent period matters, read stability off a matrix, and find how long a step a run
# can bear. This cell holds the whole model, with Table 3 and [our start, method and step](simulation.py#our-reading).
# Change a value, the method, the step or a term, and run it again.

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
table3 = Scenario("table3", model, values, start, until=1000, method="rk4", step=0.1)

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
# **Exercise 1.** Take time in days, and shorten the latent period $1/\beta$ of Table 3 from 14 days to 5.5. Why does
# $R_0$ hardly change?

# %% [markdown] tags=["solution"]
# In $R_0$, $\beta$ only sets the chance $\beta/(\beta + \mu)$ of surviving the latent stage, which is near 1 either way.

# %% tags=["solution"]
survives = beta / (beta + mu)
R0 = alpha * survives * mu / ((mu + v) * (mu_1 + delta + mu))
printed = {alpha: 0.62, mu: 0.00625, mu_1: 6.667e-4, delta: 7.344e-3, v: 0.08}
rows = [
    [x.subs(printed | {beta: rate}) for x in (1 / beta, survives, R0)]
    for rate in (0.0714, 1 / 5.5)
]
show.table(rows, ["Latent period", "Survive it", "$R_0$"])

# %% [markdown]
# **Exercise 2.** In our copy, the last two diagonal entries of Eq. (14) have no minus sign. The trace of a matrix is the
# sum of its eigenvalues. Can the trace alone show that this matrix makes $E_0$ unstable with Table 2? If not, what can?

# %% [markdown] tags=["solution"]
# No: the trace is negative, as for a stable matrix. But the last column is zero except on the diagonal, so that entry,
# $\mu$, is an eigenvalue, and it is positive.

# %% tags=["solution"]
contact = alpha * mu / (mu + v)
copied = sp.Matrix(
    [
        [-(mu + v), 0, -contact, 0],
        [0, -(beta + mu), contact, 0],
        [0, beta, mu_1 + delta + mu, 0],
        [v, 0, delta, mu],
    ]
)
printed = {beta: 0.0714, mu: 0.00625, mu_1: 6.667e-4, delta: 7.344e-7, v: 0.01}
show.math(r"\text{trace}", copied.trace().subs(printed))
show.math(r"\det(J - \mu I)", (copied - mu * sp.eye(4)).det(method="laplace"))

# %% [markdown]
# **Exercise 3.** Our copy gives the step of the endemic run as $h = 0$. Suppose that you had the paper's figure, and could
# read it to 0.01. Which steps could you rule out? Would you learn more from Euler's method? What about the start?

# %% [markdown] tags=["solution"]
# Few. The fourth-order run is within 0.01 of the true one even at $h = 5$, so a figure cannot tell its steps apart.
# Euler's method is out by more than that at $h = 1$. The start is another matter, and we leave it open: a figure shows it
# at $t = 0$, but could you recover it from the height and the time of the peak alone?

# %% tags=["solution"]
equations = {
    s: mu - (alpha * i + mu + v) * s,
    e: alpha * i * s - (beta + mu) * e,
    i: beta * e - (mu_1 + delta + mu) * i,
    r: delta * i + v * s - mu * r,
}
printed = {alpha: 0.62, beta: 0.0714, mu: 0.00625, mu_1: 6.667e-4, delta: 7.344e-3}
ours = {s: 0.8, e: 0.07, i: 0.08, r: 0.05}
trial = Scenario("trial", Model(equations), printed | {v: 0.08}, ours, until=1000)
errors = []
for h in 0.1, 1, 5:
    gaps = [epilib.gap(trial.replace(method=x, step=h)) for x in ("rk4", "euler")]
    errors.append([h, *(show.number(gap, 2) for gap in gaps)])
show.table(errors, ["$h$", "Fourth order", "Euler"], "The largest error in any share.")
