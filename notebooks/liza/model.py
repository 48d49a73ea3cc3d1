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
# # Liza et al.: the model
#
# When susceptible people are vaccinated at a steady rate, does COVID-19 die out or stay? The paper studies this with an
# SEIR model. Its disease-free equilibrium is right. The endemic one has a stray plus sign and, in our copy, lacks one
# of its four components.
#
# **The paper** is by T. D. Liza, Firmansyah and D. J. Panjaitan, in Indonesian ([reference](../../book/references.md),
# [our transcription](../../epilib/papers/liza.yml)). Our copies of it and of [Jannah et al.](../jannah/model.py) have the same title but for
# one spelling, the same numbered equations, the same tables, and the same undefined $\sigma$ in one proof. That of Liza et al.
# is undated, and neither cites the other. With the same equations, the two chapters are not independent checks, and this one links to
# that one for the longer explanations.
#
# **Our copy is damaged.** It is a conversion to text, with no figures. It has lost fraction bars, displaced
# words in a heading and a caption, and exchanged look-alikes, such as $\nu$ for $v$. Where a
# formula is wrong only by lost, displaced or look-alike characters, we call it *not checkable*, and do not hold it against the paper.
#
# ## The equations
#
# The shares of susceptible, exposed, infectious and recovered people are $s$, $e$, $i$ and $r$. The other letters and the
# flows are [those of the previous chapter](../jannah/model.py#symbols-and-flows).

# %%
import sympy as sp

from epilib import Model, Scenario, show
from epilib.compare import Claims, agrees, as_printed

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
model = Model(rates, infected=[e, i])
shared = {beta: 7.14e-2, mu: 6.25e-3, mu_1: 6.667e-4}
values2 = shared | {alpha: 0.62e-8, delta: 7.344e-7, v: 0.01}  # Table 2
values3 = shared | {alpha: 0.62, delta: 7.344e-3, v: 0.08}  # Table 3
table2 = Scenario("table2", model, values2, title="Table 2")
table3 = Scenario("table3", model, values3, title="Table 3")

# %% tags=["hide-input"]
show.table(
    [[p, table2.values[p], table3.values[p]] for p in model.parameters],
    ["", "Table 2", "Table 3"],
)
claims.lacks(
    "flow-diagram",
    "Figure 1",
    "The flow diagram gives Eqs. (1)–(4).",
    "Our copy has no figures.",
)

# %% [markdown]
# ## From numbers to shares
#
# The paper starts from Eqs. (1)–(4), for numbers of people, and divides by the population $N$. That gives Eqs. (5)–(8) if
# $N$ is constant. But deaths from COVID-19 make $N$ fall, and the quotient rule then adds a term to each equation.

# %%
S, E, I, R, N = sp.symbols("S E I R N", positive=True)
numbers = {  # Eqs. (1)–(4), each under its share
    s: mu * N - (alpha * I / N + mu + v) * S,
    e: alpha * S * I / N - (beta + mu) * E,
    i: beta * E - (mu_1 + delta + mu) * I,
    r: delta * I + v * S - mu * R,
}
scaling = {S: N * s, E: N * e, I: N * i, R: N * r}
divided = {x: sp.expand(numbers[x].subs(scaling) / N) for x in rates}
assert agrees(rates, divided), "Eqs. (5)–(8) are not Eqs. (1)–(4) divided by N"

growth = sp.expand(sum(divided.values()).subs(r, 1 - s - e - i))  # dN/dt, over N
in_full = Model({x: rates[x] - x * growth for x in rates}, name="exact-shares")
show.equations(model, in_full, ["Eqs. (5)–(8), as printed", "By the quotient rule"])

# %% [markdown]
# Without the boxed terms the shares do not keep the sum 1. Eqs. (5)–(8) are
# [a sound model all the same](../jannah/model.py#is-the-population-constant), and we judge the rest of the paper on them.

# %%
scaled = {f"scaled-{x}": (rates[x], in_full.rates[x]) for x in rates}
says = "In shares, Eqs. (1)–(4) are Eqs. (5)–(8)."
claims.steps("Section 3.1", says, scaled, expect="differs")
says = "The rates of Eqs. (5)–(8) add up to 0 where the shares add up to 1."
claims.compare(
    "shares-sum-to-one", "Section 3.1", says, 0, growth, expect="differs", ours=True
)

# %% [markdown]
# ## The two equilibria
#
# Setting every rate to zero gives two points: $E_0$ without the disease, and $E^*$ with it.

# %%
points = sp.solve(list(rates.values()), list(rates), dict=True, check=False)
free, endemic = sorted(points, key=lambda point: point[i] != 0)
at_rest = [mu / (mu + v), 0, 0, v / (mu + v)]
claims.compare(
    "disease-free",
    "Section 3.2.1",
    "The disease-free equilibrium $E_0$.",
    at_rest,
    [free[x] for x in rates],
)

# %% [markdown]
# The paper writes $E^*$ in terms of the [reproduction number](threshold.py) $R_0$, and so do we. All four components are
# positive exactly when $R_0 > 1$.

# %%
R0, excess = sp.symbols("R0 excess", positive=True)
r0 = alpha * beta * mu / ((beta + mu) * (mu + v) * (mu_1 + delta + mu))  # Eq. (13)
short = {s: mu / (R0 * (mu + v)), e: mu * (R0 - 1) / (R0 * (beta + mu))}
short[i] = (mu + v) * (R0 - 1) / alpha
short[r] = delta * short[i] / mu + v * short[s] / mu
assert agrees({x: short[x].subs(R0, r0) for x in rates}, endemic), "this is not E*"
show.math({f"{x}^*": short[x] for x in rates})

positive = all(share.subs(R0, 1 + excess).is_positive for share in short.values())
claims.holds(
    "endemic-exists",
    "Section 3.2.3",
    "$E^*$ exists when $R_0 > 1$.",
    positive,
    argued=True,
)

# %% [markdown]
# In our copy, Section 3.2.3 lists three of these four, and its $s^*$ has a sum where a product belongs. An added sign is
# not among the kinds of damage above, so we count it. Section 4 lists all four, without their fraction bars and without that sign.

# %% tags=["hide-input"]
with as_printed():
    s_star = mu / (R0 + (mu + v))
    e_star = mu * (R0 - 1) / (R0 * (beta + mu))
    r_star = (delta * (R0 - 1) * R0 * (mu + v) ** 2 + alpha * mu * v) / (
        alpha * mu * R0 * (mu + v)
    )
place, meaning = "Section 3.2.3", {R0: r0}
claims.compare(
    "endemic-s",
    place,
    "The susceptible share $s^*$.",
    s_star,
    short[s],
    using=meaning,
    expect="differs",
    effect="misprint",
)
others = {"endemic-e": (e_star, short[e]), "endemic-r": (r_star, short[r])}
claims.steps(place, "The shares $e^*$ and $r^*$.", others, using=meaning)
claims.lacks(
    "endemic-i", place, "The infectious share $i^*$.", "It is missing from our copy."
)
claims.lacks(
    "conclusion-disease-free",
    "Section 4",
    "$E_0$, restated.",
    "Our copy has a single fraction in place of the four components.",
)
claims.lacks(
    "conclusion-endemic",
    "Section 4",
    "$E^*$, restated.",
    "Our copy has lost every fraction bar.",
)
