# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Jannah et al.: the model
#
# When susceptible people are vaccinated at a steady rate, does COVID-19 die out or stay? The paper
# answers with an SEIR model that has two resting states, one without the disease and one with it.
# We rebuild the model from its flows and find both states exactly as printed. One step needs a
# condition that the paper does not state: its equations for shares of the population are exact only if nobody
# dies of the disease.

# %%
import sympy as sp

import epilib
from epilib import flows, show

paper = epilib.load("jannah")
model = paper.model
s, e, i, r = model.compartments
alpha, beta, delta, mu, mu_1, v = model.parameters

# %% tags=["remove-input"]
show.say(f"**The paper.** {show.literal(paper.citation)}")

# %% [markdown]
# The published text may differ from the manuscript, and may have mended what we report. Our copy also has
# no figures. [Liza et al.](../liza/model.py) study the same equations, so the derivations in this chapter
# serve both papers.
#
# ## Symbols and flows
#
# The population $N$ is divided into the susceptible $S$, the exposed $E$, the infectious $I$, and the
# recovered or vaccinated $R$. Small letters are shares of $N$. The paper names no unit of time.

# %% tags=["remove-input"]
show.symbols(paper)

# %% [markdown]
# Everyone is born susceptible. A susceptible person is either infected, and then passes through $e$ and $i$
# to $r$, or vaccinated, and then goes straight to $r$. Immunity lasts for life.

# %% tags=["hide-input"]
show.diagram(paper, "The flows of Eqs. (5)–(8), drawn from the equations.")

# %% [markdown]
# Each share changes by what flows in, less what flows out. This gives the paper's Eqs. (5)–(8).

# %%
rates = dict.fromkeys(model.compartments, 0)
for flow in flows(model):
    if flow.source is not None:
        rates[flow.source] -= flow.rate
    if flow.target is not None:
        rates[flow.target] += flow.rate

assert all(sp.expand(rates[x] - model.rates[x]) == 0 for x in rates)
show.math({rf"\frac{{d{x}}}{{dt}}": rate for x, rate in rates.items()})
show.verdicts(paper, {"flow-diagram": "not checkable"})

# %% [markdown]
# ## From numbers to shares
#
# The paper starts from numbers of people, in Eqs. (1)–(4).

# %%
S, E, I, R, N = sp.symbols("S E I R N")
capitals = {s: S, e: E, i: I, r: R}
counts = {
    x: rate.xreplace(capitals) for x, rate in paper.readings["counts"].equations.items()
}
show.math({rf"\frac{{d{capitals[x]}}}{{dt}}": rate for x, rate in counts.items()})

# %% [markdown]
# Put $S = Ns$, and likewise for the others. If $N$ is constant, then $ds/dt = (dS/dt)/N$, and
# Eqs. (5)–(8) follow.

# %%
in_shares = {capitals[x]: N * x for x in capitals}
divided = {x: sp.expand(rate.subs(in_shares) / N) for x, rate in counts.items()}

assert divided == rates

# %% tags=["hide-input"]
show.verdicts(
    paper, dict.fromkeys(["scaled-s", "scaled-e", "scaled-i", "scaled-r"], "reproduced")
)

# %% [markdown]
# ## Is the population constant?
#
# Add up Eqs. (1)–(4). Births replace the natural deaths, but nothing replaces the deaths from COVID-19.
# The sum $n = s + e + i + r$ of Eqs. (5)–(8) leaks in the same way.

# %%
n = sp.Symbol("n")
dN = sp.expand(sum(counts.values()).subs(R, N - S - E - I))
dn = sp.collect(sp.expand(sum(rates.values()).subs(r, n - s - e - i)), mu)

assert dN == -mu_1 * I and dn.subs(n, 1) == -mu_1 * i
show.math({r"\frac{dN}{dt}": dN, r"\frac{dn}{dt}": dn})
show.verdicts(paper, {"shares-sum-to-one": "differs"})

# %% [markdown]
# True shares add up to 1 by definition, as the paper says. But under Eqs. (5)–(8), $n$ falls below 1 as soon as
# anyone is infectious, unless $\mu_1 = 0$. With a changing $N$, the quotient rule adds one term to each equation:
#
# $$\frac{d}{dt}\frac{S}{N} = \frac{1}{N}\frac{dS}{dt} - \frac{s}{N}\frac{dN}{dt}.$$

# %%
exact = paper.readings["exact-shares"]
for x in model.compartments:
    assert sp.expand(divided[x] - x * dN.subs(in_shares) / N - exact.rates[x]) == 0
assert sp.expand(sum(exact.rates.values()).subs(r, 1 - s - e - i)) == 0

show.equations(
    model, exact, titles=["Eqs. (5)–(8), as printed", "Exact shares (our reading)"]
)

# %% [markdown]
# The exact shares do keep the sum 1. The paper's analysis concerns Eqs. (5)–(8), which are a sound model in
# their own right: one with a constant number of births, measured against the population that there would be
# without the disease. We judge the analysis on those equations, and [the simulations](simulation.py)
# measure how much the extra terms matter.
#
# ## The disease-free equilibrium
#
# Set every rate to zero, with $e = i = 0$. Two linear equations remain.

# %%
free = {e: 0, i: 0}
free |= sp.solve([rates[s].subs(free), rates[r].subs(free)], [s, r])

show.math("E_0", "(s, e, i, r)", [free[x] for x in model.compartments])
show.verdicts(paper, {"disease-free": "reproduced"})

# %% [markdown]
# ## The endemic equilibrium
#
# Now let $i > 0$. Eq. (7) ties $e$ to $i$. In Eq. (6), $i$ then cancels, which fixes $s$. Eq. (5) gives $i$,
# and Eq. (8) gives $r$. The result is shortest in terms of the number
#
# $$R_0 = \frac{\alpha\beta\mu}{(\beta + \mu)(\mu + v)(\mu_1 + \delta + \mu)},$$
#
# which [the next page](threshold.py) derives.

# %%
R0 = sp.Symbol("R0")
[alpha_by_r0] = sp.solve(epilib.r0(model) - R0, alpha)

[e_by_i] = sp.solve(rates[i], e)
[s_star] = sp.solve(sp.cancel(rates[e].subs(e, e_by_i) / i), s)
s_star = sp.factor(s_star.subs(alpha, alpha_by_r0))
i_star = sp.factor(sp.solve(rates[s].subs(s, s_star), i)[0])
e_star = sp.factor(e_by_i.subs(i, i_star).subs(alpha, alpha_by_r0))
r_star = (delta * i_star + v * s_star) / mu

endemic = {s: s_star, e: e_star, i: i_star, r: r_star}
assert all(
    sp.cancel(rate.subs(endemic).subs(alpha, alpha_by_r0)) == 0
    for rate in rates.values()
)
show.math(
    {
        "s^*": s_star,
        "e^*": e_star,
        "i^*": i_star,
        "r^*": r"\frac{\delta i^* + v s^*}{\mu}",
    }
)

# %% [markdown]
# Both $e^*$ and $i^*$ have the factor $R_0 - 1$, so the point $E^*$ is meaningful exactly when $R_0 > 1$.
# All four components agree with the paper.

# %% tags=["hide-input"]
components = ["endemic-s", "endemic-e", "endemic-i", "endemic-r", "endemic-exists"]
show.verdicts(paper, dict.fromkeys(components, "reproduced"))

# %% [markdown]
# The leak shows here too. Setting $dn/dt = 0$ gives the sum of the four components.

# %%
total = 1 - mu_1 * i_star / mu
assert sp.cancel((sum(endemic.values()) - total).subs(alpha, alpha_by_r0)) == 0

show.math("s^* + e^* + i^* + r^*", r"1 - \frac{\mu_1}{\mu}\, i^*")

# %% tags=["remove-input"]
[at_table3] = epilib.endemic(paper.scenarios["table3"])
show.say(
    f"With the values of the paper's Table 3 this is {show.number(sum(at_table3.values()), 4)}."
)
