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
# # Liza et al.: the simulations
#
# Can the paper's two runs be repeated? Not from its text alone: it gives no initial values, and no order for its
# Runge–Kutta method. With those gaps filled by us, each run approaches the equilibrium that the paper names. Our
# choices affect the path, but not where it leads.
#
# ## Our reading
#
# We take the classical fourth-order method, and the initial values of [Jannah et al.](../jannah/simulation.py), whose
# tables are the same. For the endemic run our copy has the step $h = 0$, with which nothing moves. The other run has
# $h = 0.1$, so two characters may have been lost in our copy. We use 0.1 for both.

# %%
import numpy as np
import sympy as sp

import epilib
from epilib import Model, Scenario, show, simulate
from epilib.compare import Claims

claims = Claims("liza", language="id")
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
settings = {"initial": start, "method": "rk4", "step": 0.1}  # our reading
table2 = Scenario("table2", model, values2, until=600, title="Table 2", **settings)
table3 = Scenario("table3", model, values3, until=1000, title="Table 3", **settings)

# %% tags=["hide-input"]
show.courses(
    [table2, table3],
    "The paper's parameters and horizons, with our start and method, and our step for Table 3.",
    alt="With Table 2 the infectious share fades slowly. With Table 3 it peaks early and settles near a quarter.",
)
claims.lacks(
    "step-zero",
    "Section 3.4.1",
    "The step is $h = 0$.",
    "Our copy may have lost the rest of the number.",
)

# %% [markdown]
# The paper says that its figures show both equilibria to be stable. They are, by [its theorems](threshold.py). But these
# runs are ours, so they cannot tell what its figures show.

# %% tags=["hide-input"]
why = "Our copy has no figures, and the paper gives no initial values."
claims.lacks("figure-2", "Figure 2", "The curves of the disease-free run.", why)
claims.lacks("figure-3", "Figure 3", "The curves of the endemic run.", why)
claims.lacks(
    "table2-stable",
    "Section 4",
    "The simulation shows $E_0$ to be stable.",
    "As for Figure 2.",
)
claims.lacks(
    "table3-stable",
    "Section 4",
    "The simulation shows $E^*$ to be stable.",
    "As for Figure 3.",
)

# %% [markdown]
# ## Do our choices matter?
#
# The order, four or five, does not, and [nor does a longer step](explore.py#exercises). Each run stays so close to an adaptive solver's that no
# figure could tell them apart.
# The start does not decide where a run ends: from 100 random starts, every run ends within 0.03 of its equilibrium.

# %%
shares = np.random.default_rng(0).dirichlet(np.ones(4), size=100)
targets = {table2: epilib.disease_free(table2), table3: epilib.endemic(table3)[0]}
rows = []
for table, target in targets.items():
    gaps = [epilib.gap(table.replace(method=method)) for method in ("rk4", "rk5")]
    ends = epilib.sweep(
        table.replace(method="adaptive"), dict(zip("seir", shares.T, strict=True))
    )
    furthest = max(abs(ends[x.name] - float(target[x])).max() for x in rates)
    assert furthest < 0.03, (
        f"a run of {table.title} ends {furthest} from its equilibrium"
    )
    rows.append([table.title, *(show.number(x, 2) for x in (max(gaps), furthest))])
show.table(rows, ["", "Largest error, order four or five", "Furthest end"])

# %% [markdown]
# But the start shapes the curve, so the paper's figures cannot be redrawn from its text.

# %% tags=["hide-input"]
starts = {
    "our start": start,
    "1% infectious, the rest susceptible": {s: 0.99, e: 0, i: 0.01, r: 0},
    "93% immune, 0.01% infectious": {s: 0.0699, e: 0, i: 1e-4, r: 0.93},
}
show.courses(
    {
        name: simulate(table3.replace(initial=x, method="adaptive"))
        for name, x in starts.items()
    },
    "The infectious share under Table 3, from three starts.",
    ["i"],
    overlay=True,
    alt="One curve peaks early, one rises steadily and one rises late. All three approach the same level.",
)

# %% [markdown]
# ## What the tables stand for
#
# The introduction quotes a latent period of about 5 to 6 days, with a range of 1 to 14. The tables are at the top of that
# range, if time is in days. And in Table 2 the infectious die of the disease far faster than they recover: $\mu_1$ and $\delta$
# may have changed places, or a power of ten may be a slip. The runs illustrate the theorems, and
# [are not evidence about COVID-19 or vaccination](../jannah/simulation.py#what-the-two-runs-do-not-show).

# %%
latent = (1 / beta).subs(table2.values)
claims.holds(
    "latent-period",
    "Section 1",
    "The tables have the latent period of 5 to 6 days.",
    5 <= latent <= 6,
    evidence={r"1/\beta": float(latent)},
    provided="time is in days, which the paper does not say",
    expect="differs",
    ours=True,
)
says = "908 people die of COVID-19 for each one who recovers."
ratio = (mu_1 / delta).subs(table2.values)
claims.compare("deaths-per-recovery", "Table 2", says, "908", ratio, ours=True)
