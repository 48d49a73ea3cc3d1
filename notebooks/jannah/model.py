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
# # Jannah et al.: the model
#
# When susceptible people are vaccinated at a steady rate, does COVID-19 die out or stay? The paper
# answers with an SEIR model that has two resting states, one without the disease and one with it. We find
# both exactly as printed. One step needs a condition that the paper does not state: its equations for shares
# of the population are exact only if nobody dies of the disease.
#
# **The paper** is by M. Jannah, M. A. Karim and Y. Yulida, in Indonesian ([reference](../../book/references.md),
# [our transcription](../../epilib/papers/jannah.yml)). Our copy is a manuscript from before publication, so the
# published text may have mended what we report. [Liza et al.](../liza/model.py) study the same equations.
#
# ## Symbols and flows
#
# The shares of susceptible, exposed, infectious and recovered people are $s$, $e$, $i$ and $r$. These are the
# paper's equations for them, and the values of its two runs. It names no unit of time.

# %%
import sympy as sp

from epilib import Model, Scenario, show
from epilib.compare import Claims, agrees, as_printed, confirm

claims = Claims("jannah", language="id")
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

# %% [markdown]
# Everyone is born susceptible. A susceptible person is either infected, and then passes through the exposed
# and infectious stages to recovery, or vaccinated, and then joins the recovered at once. Immunity lasts for life.

# %% tags=["hide-input"]
meanings = {
    alpha: "contact",
    beta: "becoming infectious",
    mu: "birth, and natural death",
    mu_1: "death from COVID-19",
    delta: "recovery",
    v: "vaccination",
}
show.table(
    [[p, words, table2.values[p], table3.values[p]] for p, words in meanings.items()],
    ["", "Rate of", "Table 2", "Table 3"],
)
show.diagram(model, "The flows of Eqs. (5)–(8), drawn from the equations.")
claims.lacks(
    "flow-diagram",
    "Figure 1",
    "The flow diagram gives Eqs. (1)–(4).",
    "Our copy has no figures.",
)

# %% [markdown]
# ## From numbers to shares
#
# The paper starts from Eqs. (1)–(4), for numbers of people. Their sum tells how the population $N$ changes.
# Births replace the natural deaths, but nothing replaces the deaths from COVID-19.

# %%
S, E, I, R, N = sp.symbols("S E I R N", positive=True)
numbers = {  # Eqs. (1)–(4)
    S: mu * N - (alpha * I / N + mu + v) * S,
    E: alpha * I * S / N - (beta + mu) * E,
    I: beta * E - (mu_1 + delta + mu) * I,
    R: delta * I + v * S - mu * R,
}
growth = sp.expand(sum(numbers.values()).subs(R, N - S - E - I))
confirm(r"\frac{dN}{dt}", growth, -mu_1 * I)

# %% [markdown]
# The paper then divides by $N$. By the quotient rule, the rate of a share has two terms: one from the number
# itself, and one from the change in $N$. If we leave out the second, as if $N$ were constant, we get Eqs. (5)–(8).


# %%
def in_shares(dN):
    """The rates of the four shares, if the population changes at the rate dN."""
    scaling = {S: N * s, E: N * e, I: N * i, R: N * r}
    quotients = [(numbers[X] * N - X * dN) / N**2 for X in numbers]
    return {
        x: sp.expand(q.subs(scaling)) for x, q in zip(rates, quotients, strict=True)
    }


assert agrees(rates, in_shares(0)), "Eqs. (5)–(8) are not the shares of a constant N"
exact = in_shares(growth)

# %% [markdown]
# With the true change in $N$, each equation has one more term, which vanishes if nobody dies of the disease.

# %% tags=["hide-input"]
in_full = Model(
    {x: rates[x] + sp.expand(exact[x] - rates[x]) for x in rates},
    infected=[e, i],
    new_infections={e: alpha * i * s},
    name="exact-shares",
)
show.equations(model, in_full, ["Eqs. (5)–(8), as printed", "By the quotient rule"])
claims.steps(
    "Section 3.1",
    "In shares, Eqs. (1)–(4) are Eqs. (5)–(8).",
    {f"scaled-{x}": (rates[x], in_full.rates[x]) for x in rates},
    expect="differs",
    quote=("dapat dinyatakan sebagai", "can be written as"),
)

# %% [markdown]
# ## Is the population constant?
#
# True shares have the sum 1, as the paper says, so their rates add up to 0. Without the boxed terms they do not,
# and the sum falls below 1 once anyone is infectious.

# %%
total = sp.expand(sum(rates.values()).subs(r, 1 - s - e - i))
says = "The rates of Eqs. (5)–(8) add up to 0 where the shares add up to 1."
claims.compare(
    "shares-sum-to-one", "Section 3.1", says, 0, total, expect="differs", ours=True
)

# %% [markdown]
# Eqs. (5)–(8) are a sound model all the same. They describe a population with a constant number of births,
# measured against the size that it would have without the disease. The paper's analysis is of these equations,
# so we judge it on them, and [the simulations](simulation.py#does-the-scaling-matter) show that the boxed terms
# change little.
#
# ## The disease-free equilibrium
#
# At an equilibrium every rate is zero. With $e = i = 0$, two linear equations remain, and give the point $E_0$.

# %%
nobody_ill = {e: 0, i: 0}
free = nobody_ill | sp.solve([rate.subs(nobody_ill) for rate in rates.values()], [s, r])
claims.compare(
    "disease-free",
    "Section 3.2.1",
    "The disease-free equilibrium $E_0$.",
    [mu / (mu + v), 0, 0, v / (mu + v)],
    [free[x] for x in rates],
)

# %% [markdown]
# ## The endemic equilibrium
#
# Now let $i > 0$, and solve one equation at a time. Eq. (7) ties $e$ to $i$. In Eq. (6), $i$ then cancels,
# which fixes $s$. Eq. (5) gives $i$, and Eq. (8) gives $r$. Each step has one solution.

# %%
[e_by_i] = sp.solve(rates[i], e)
[s_star] = sp.solve(sp.cancel(rates[e].subs(e, e_by_i) / i), s)
[i_star] = sp.solve(rates[s].subs(s, s_star), i)
[r_star] = sp.solve(rates[r].subs({s: s_star, i: i_star}), r)
endemic = {s: s_star, e: e_by_i.subs(i, i_star), i: i_star, r: r_star}

# %% [markdown]
# The paper writes this point $E^*$ in terms of the number $R_0$, which [the next page](threshold.py) derives.

# %%
R0 = sp.Symbol("R0", positive=True)
r0 = alpha * beta * mu / ((beta + mu) * (mu + v) * (mu_1 + delta + mu))  # Eq. (13)
with as_printed():
    printed = {
        s: mu / (R0 * (mu + v)),
        e: mu * (R0 - 1) / (R0 * (beta + mu)),
        i: (mu + v) * (R0 - 1) / alpha,
        r: (delta * (R0 - 1) * R0 * (mu + v) ** 2 + alpha * mu * v)
        / (alpha * mu * R0 * (mu + v)),
    }
show.math({f"{x}^*": printed[x].doit() for x in rates})
pairs = {f"endemic-{x}": (printed[x], endemic[x]) for x in rates}
claims.steps("Section 3.2.3", "The four components of $E^*$.", pairs, using={R0: r0})

# %% [markdown]
# Both $e^*$ and $i^*$ have the factor $R_0 - 1$, so the disease can persist only if $R_0 > 1$. To see that all four
# components are then positive, we let $R_0$ exceed 1 by any positive amount.

# %%
above_one = {R0: 1 + sp.Symbol("excess", positive=True)}
positive = all(share.subs(above_one).doit().is_positive for share in printed.values())
claims.holds(
    "endemic-exists",
    "Section 3.2.3",
    "$E^*$ exists when $R_0 > 1$.",
    positive,
    argued=True,
)
