# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Zhafran and Arnellis: the model
#
# Can vaccination rid young children of pneumonia, when the immunity that it gives wears off? The paper asks
# this of an SEIRS model, which we rebuild here. Its equations leave out some of the newborns that its
# assumptions count. Its formulas for the two equilibria are right in six of their eight components.

# %%
import sympy as sp

import epilib
from epilib import flows, show

paper = epilib.load("zhafran")
model = paper.model
S, E, I, R = model.compartments
alpha, m, beta, sigma, gamma, mu, delta, rho = sp.symbols(
    "alpha m beta sigma gamma mu delta rho"
)

# %% tags=["remove-input"]
show.say(f"**The paper.** {show.literal(paper.citation)}")

# %% [markdown]
# It is written in Indonesian. Our copy has its text, formulas and tables, but none of its four figures.
# It opens with the toll of the disease.

# %% tags=["hide-input"]
show.verdicts(paper, {"mortality": "not checkable"})

# %% [markdown]
# ## Symbols
#
# A child is susceptible, exposed, infectious or recovered, and can become susceptible again: hence SEIRS.
# Fully vaccinated children count as recovered.

# %% tags=["remove-input"]
show.symbols(paper)

# %% [markdown]
# The paper gives no unit of time. It does put incubation at 7 to 14 days, and the mean wait $1/\sigma$ in its
# tables is the upper end of that range, so we take time in days.

# %% tags=["hide-input"]
table2 = paper.scenarios["table2"]
wait, lifetime = (float(1 / table2.values[rate]) for rate in (sigma, mu))
show.say(
    rf"""The wait is $1/\sigma$ = {wait:.2f} days. In the same unit the mean lifetime $1/\mu$ is only
    {lifetime:.1f} days, so we read the tables as illustrations and not as estimates for real children."""
)
show.verdicts(paper, {"incubation": "reproduced"})

# %% [markdown]
# ## From flows to equations
#
# Each arrow is a flow of children a day. We drew this diagram from the paper's system (1).

# %% tags=["hide-input"]
show.diagram(paper, "The flows of system (1). No arrow for natural death leaves $S$.")

# %% [markdown]
# A compartment changes by what enters it less what leaves it. Adding up the arrows gives system (1) back.

# %%
for x in model.compartments:
    enters = sum(flow.rate for flow in flows(model) if flow.target == x)
    leaves = sum(flow.rate for flow in flows(model) if flow.source == x)
    assert sp.expand(enters - leaves - model.rates[x]) == 0

show.equations(model)

# %% [markdown]
# Three of the paper's assumptions can be read off these equations: the disease kills at the rate $\delta$, the
# vaccinated join $R$ at the rate $m$, and immunity wanes at the rate $\rho$.

# %% tags=["hide-input"]
show.verdicts(
    paper, dict.fromkeys(["disease-deaths", "vaccinated", "waning"], "reproduced")
)
show.verdicts(paper, {"flow-diagram": "not checkable"})

# %% [markdown]
# ## Who enters, and who leaves
#
# Flows between compartments cancel in the total $N = S + E + I + R$, which leaves births and deaths.

# %%
births, deaths = alpha * (1 - m), mu * (E + I + R) + delta * I
assert sp.expand(sum(model.rates.values()) - (births - deaths)) == 0
show.math(r"\frac{dN}{dt}", rf"{show.tex(births)} - \mu (E + I + R) - \delta I")

# %% [markdown]
# The paper calls $\alpha$ the birth rate, and assumes that every newborn is susceptible. Yet only
# $\alpha(1 - m)$ children a day enter the population. The other $\alpha m$, presumably those vaccinated at
# birth, enter neither $S$ nor $R$.

# %% tags=["hide-input"]
show.verdicts(paper, {"births": "differs"})

# %% [markdown]
# Two other features are unusual, but contradict nothing in the text and so get no verdict. Susceptible
# children do not die, although the other three classes do. And $m$ is a share in $\alpha(1 - m)$, but a rate
# per day in $mS$.
#
# We judge the paper's results by system (1) as printed. To learn
# [whether the missing flows matter](threshold.py#does-the-missing-flow-matter), we also keep a *balanced*
# reading of our own, with the two boxed terms added.

# %%
balanced = paper.readings["balanced"]
assert (
    sp.expand(sum(balanced.rates.values()) - (alpha - mu * (S + E + I + R) - delta * I))
    == 0
)
show.equations(model, balanced, titles=["As printed", "Balanced (ours)"])

# %% [markdown]
# ## The disease-free equilibrium
#
# The paper abbreviates the rates at which children leave $E$, $I$ and $R$ as $A = \sigma + \mu$,
# $B = \delta + \mu + \gamma$ and $C = \mu + \rho$.
#
# It writes equilibria in lower case. At the disease-free point $T_0$ we have $e = i = 0$, and two linear
# equations remain.

# %%
remaining = [model.rates[x].subs({E: 0, I: 0}) for x in (S, R)]
free = sp.solve(remaining, [S, R])
tidy = {x: sp.factor(level / (1 - m)) * (1 - m) for x, level in free.items()}
show.math({"s": tidy[S], "r": tidy[R]})

# %% [markdown]
# Since $C - \rho = \mu$, this $s$ is the printed one. The printed $r = 0$ cannot be at rest, because
# vaccination keeps filling $R$ at the rate $ms$. The paper's own simulation agrees with the formula above.

# %% tags=["hide-input"]
assert model.rates[R].subs({I: 0, R: 0}) == m * S
show.say(
    f"""For Table 2 the formula gives $r$ = {show.number(free[R].subs(table2.values))}, and the text reads
    {paper.claims["b-end-r"].text} off Figure b."""
)
show.verdicts(paper, {"free-s": "reproduced", "free-r": "differs"})

# %% [markdown]
# ## The endemic equilibrium
#
# At the endemic point $T_1$ we have $i^* \neq 0$. The equation for $I$ then fixes $e^*/i^*$, the one for $E$
# fixes $s^*$, and the one for $R$ gives $r^*$.

# %%
A, B, C = sp.symbols("A B C")
written_out = {A: sigma + mu, B: delta + mu + gamma, C: mu + rho}

s = A * B / (beta * sigma)
e = B * I / sigma
r = (m * s + gamma * I) / C
show.math(
    {"e^*": r"\frac{B}{\sigma}\, i^*", "s^*": s, "r^*": r"\frac{m s^* + \gamma i^*}{C}"}
)

# %% [markdown]
# What is left of the equation for $S$ is linear in $i^*$. We solve it, and check that all four rates vanish.

# %%
[i] = sp.solve(model.rates[S].subs({S: s, R: r}), I)
top = C * alpha * beta * sigma * (1 - m) - m * A * B * (C - rho)
bottom = beta * (A * B * C - rho * gamma * sigma)
assert sp.cancel(i - top / bottom) == 0

state = {S: s, E: e.subs(I, i), I: i, R: r.subs(I, i)}
assert all(
    sp.cancel(rate.subs(state).subs(written_out)) == 0 for rate in model.rates.values()
)
show.math("i^*", top / bottom)

# %% [markdown]
# So there is one endemic point, and the printed $s^*$, $i^*$ and $r^*$ are right. The printed $e^*$ should be
# $B/\sigma$ times the printed $i^*$, but an inner bracket turns one sign, which amounts to $1 + m$ in place of $1 - m$.

# %% tags=["hide-input"]
printed_e = paper.claims["endemic-e"].printed.subs(paper.abbreviations)
with_plus = B * (top + 2 * m * C * alpha * beta * sigma) / (sigma * bottom)
assert sp.cancel(printed_e - with_plus.subs(written_out)) == 0

show.verdicts(
    paper,
    {
        "two-equilibria": "reproduced",
        "endemic-s": "reproduced",
        "endemic-e": "differs",
        "endemic-i": "reproduced",
        "endemic-r": "reproduced",
    },
)

# %% [markdown]
# $T_1$ describes a population only if $i^* > 0$. The [next page](threshold.py) shows that this is the
# condition $R_0 > 1$.
