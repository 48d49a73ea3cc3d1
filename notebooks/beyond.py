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
# # What else is true of these models
#
# The five papers study *local* stability: what becomes of a start that is already close to an equilibrium. An epidemic need
# not be close to one. So we put three further questions to each model.
#
# 1. When $R_0 \le 1$, does the disease **die out** from every start, however large?
# 2. When $R_0 > 1$, does every outbreak **settle** at the endemic state?
# 3. Can there be an **endemic** state below the threshold?
#
# The papers claim none of this, and none of it counts in [the scorecard](scorecard.py). The methods are classical, and so are
# the results on this page. We name [their sources](../book/references.md#global-stability) as we go.
#
# | Model and reading | Dies out? | Settles? | Endemic with $R_0 < 1$? |
# |---|---|---|---|
# | Rohmah et al., with the sign that the paper goes on to use | [yes](#a-closed-population) | no such state | no |
# | Dewi et al., constant $N$ | [yes](#below-the-threshold) | [yes](#a-lyapunov-function-step-by-step) | no |
# | Dewi et al., $N$ the number alive | [yes](harder-proofs.py#a-shrinking-population-below-the-threshold) | [yes with Table 2](harder-proofs.py#a-shrinking-population-above-the-threshold) | no |
# | Jannah et al. and Liza et al., Eqs. (5)–(8) | [yes](#below-the-threshold) | [yes](#adding-a-latent-stage) | no |
# | The same, as exact shares | not proved here | not proved here | [no](harder-proofs.py#the-exact-shares) |
# | Zhafran and Arnellis, with $m < 1$ | [yes](harder-proofs.py#waning-immunity-below-the-threshold) | [yes with Table 3](harder-proofs.py#waning-immunity-above-the-threshold) | no |
#
# A bare yes or no holds for all positive parameters, and a yes to the first question is a no to the third. $R_0$ is
# [the one that each model's equations give](comparison.py). Three of the systems need only a few lines.

# %%
import numpy as np
import sympy as sp

import epilib
from epilib import Model, Scenario, show, simulate
from epilib.compare import as_printed, confirm

S, I, R, C, N, s, e, i, r = sp.symbols("S I R C N s e i r", positive=True)
alpha, beta, gamma, delta = sp.symbols("alpha beta gamma delta", positive=True)
mu, mu_1, sigma, theta, v = sp.symbols("mu mu_1 sigma theta v", positive=True)

rohmah = {
    S: -beta * S * I,
    I: beta * S * I - gamma * I - delta * I,
    R: gamma * I + alpha * C,
    C: delta * I - alpha * C,
}
dewi = {
    S: delta - alpha * S * I / N - mu * S - theta * S,
    I: alpha * S * I / N - (beta + mu + sigma) * I,
    R: beta * I + theta * S - mu * R,
}
jannah = {  # and Liza et al.
    s: mu - (alpha * i + mu + v) * s,
    e: alpha * i * s - (beta + mu) * e,
    i: beta * e - (mu_1 + delta + mu) * i,
    r: delta * i + v * s - mu * r,
}
sirc = Model(rohmah, infected=[I, C], name="rohmah:used")
sir = Model(dewi, {N: delta / mu}, infected=[I], name="dewi:balanced")
seir = Model(jannah, infected=[e, i], name="jannah:model")

# %% [markdown]
# ## A closed population
#
# Nobody enters or leaves the model of [Rohmah et al.](rohmah/model.py) Add its first two equations. A prime marks a rate of change.

# %%
confirm(f"({show.tex(S + I)})'", rohmah[S] + rohmah[I], -I * (gamma + delta))

# %% [markdown]
# Since $S + I$ cannot go below 0, the area under the curve of $I$ is finite. And $I'$ is bounded, so $I$ has no narrow spikes.
# **A quantity that is never negative, with a finite area and a bounded slope, tends to 0.** That is Barbălat's lemma. So $I$ tends
# to 0, whatever $R_0$ is, and $C$ drains after it. How many people escape depends on the start, so no single state attracts every solution.
#
# ## A Lyapunov function, step by step
#
# No number of runs can cover every start. A *Lyapunov function* can: it is a height $V$ that is least at the equilibrium,
# and that never rises along a solution. Here is one for the model of [Dewi et al.](dewi/model.py) with any constant $N$ and $R_0 > 1$.
# Such functions for SIR models are in Korobeinikov and Wake (2002).
#
# **Step 1. Choose a bowl.** The function $g$ below is 0 at 1, positive elsewhere, and grows without bound as $x$ goes to 0 or to
# infinity. Take one for $S$ and one for $I$, centred on the endemic state $(S^*, I^*)$. Nothing depends on $R$.

# %%
x, S_, I_ = sp.symbols("x S^* I^*", positive=True)
g, bowl = sp.Function("g"), sp.Lambda(x, x - 1 - sp.log(x))
V_sir = S_ * g(S / S_) + I_ * g(I / I_)
show.math({"g(x)": r"x - 1 - \ln x", "V": V_sir})

# %% [markdown]
# **Step 2. Measure the rates from the equilibrium.** Write $b = \alpha/N$ and $k = \beta + \mu + \sigma$. At the equilibrium both rates
# are 0. Solve that for $k$ and $\theta$, and put the result back.

# %%
b, k = sp.symbols("b k", positive=True)
letters = {b: alpha / N, k: beta + mu + sigma}
old = sp.solve([new - meaning for new, meaning in letters.items()], [alpha, beta])
short = {y: dewi[y].subs(old) for y in (S, I)}
at_rest = sp.solve([y.subs({S: S_, I: I_}) for y in short.values()], [k, theta])
centred = {y: rate.subs(at_rest) for y, rate in short.items()}
with as_printed():
    stated_S = -(delta / S_) * (S - S_) - b * S * (I - I_)
confirm("S'", centred[S], stated_S)
confirm("I'", centred[I], b * I * (S - S_))

# %% [markdown]
# **Step 3. Differentiate along a solution.** Multiply each rate by the slope of its bowl, and add. The two terms in $b$ cancel, which is
# why we chose this bowl. What is left is never positive.


# %%
def change(V, rates):
    """The rate at which V changes along a solution, by the chain rule."""
    return sum(V.replace(g, bowl).diff(y) * rate for y, rate in rates.items())


confirm("V'", change(V_sir, centred), -delta * (S - S_) ** 2 / (S * S_))

# %% [markdown]
# **Step 4. See where it can stop.** $V$ never rises, so a solution stays inside the level curve on which it starts. By
# LaSalle's principle it tends to the largest *invariant set* on which $V' = 0$: the set of the solutions that keep $V' = 0$ for all time.
# On those $S$ stays at $S^*$, so $S' = 0$, and by step 2, $I = I^*$. Then $R$ follows, as its equation is linear. Every outbreak ends at the endemic state.

# %% tags=["hide-input"]
values = {delta: 4493, alpha: 0.8, mu: 0.2, beta: 0.01, sigma: 0.03, theta: 0.1}
table2 = Scenario("dewi:balanced-0.1", sir, values)
[rest] = epilib.endemic(table2)
surface = V_sir.replace(g, bowl).subs({S_: rest[S], I_: rest[I]})
height = sp.lambdify((S, I), surface, [np])
with show.figure(
    "Level curves of $V$ for Table 2 of Dewi et al., with $N = \\delta/\\mu$, and solutions from four starts of ours. "
    "Each crosses the curves only inwards.",
    "Nested closed curves around the endemic state. Four paths start at the edges and curl in to it.",
    height=3.9,
) as ax:
    across, up = np.meshgrid(np.linspace(50, 20_000, 300), np.linspace(50, 30_000, 300))
    levels = [300, 1200, 2700, 4800, 7500, 10_800, 14_700]
    ax.contour(across, up, height(across, up), levels, colors="#999", linewidths=0.8)
    for start in (18_000, 1500), (16_000, 20_000), (1500, 24_000), (1500, 1500):
        state = {S: start[0], I: start[1], R: 0}
        run = simulate(table2.replace(name="ours", initial=state, until=60))
        assert np.diff(height(run["S"], run["I"])).max() < 1e-6, "V rose along a run"
        ax.plot(run["S"], run["I"], "-", color=show.colour("I"))
        ax.plot(*start, "o", color=show.colour("I"))
    ax.plot([], [], "o-", color=show.colour("I"), label="a solution and its start")
    ax.plot([], [], "-", color="#999", lw=0.8, label="level curve of V")
    ax.plot(rest[S], rest[I], "D", color="#222", label="endemic state")
    ax.set(xlabel="S (people)", ylabel="I (people)")
    ax.locator_params(nbins=4)
    ax.grid(False)

# %% [markdown]
# ## Adding a latent stage
#
# The model of [Jannah et al.](jannah/model.py) and [Liza et al.](liza/model.py) takes three bowls. The function is that of Korobeinikov (2004), with
# $\mu + v$ for the rate of leaving $s$. For the plain SEIR model, the result goes back to Li and Muldowney (1995).

# %%
s_, e_, i_ = sp.symbols("s^* e^* i^*", positive=True)
weight = (beta + mu) / beta
V_seir = s_ * g(s / s_) + e_ * g(e / e_) + weight * i_ * g(i / i_)
endemic = [jannah[y].subs({s: s_, e: e_, i: i_}) for y in (s, e, i)]
[steady] = sp.solve(endemic, [v, alpha, delta], dict=True)

f = sp.symbols("f1:4")
fractions = {f[0]: s_ / s, f[1]: s * i * e_ / (s_ * i_ * e), f[2]: e * i_ / (e_ * i)}
fall = -((s - s_) ** 2) / s * (mu + v) + alpha * s_ * i_ * (3 - sum(f))
gap = (change(V_seir, jannah) - fall.subs(fractions)).subs(steady)
assert sp.cancel(gap) == 0, "V' is not as stated"

show.math("V", V_seir)
show.math("V'", fall)
show.math(fractions)

# %% [markdown]
# The three fractions have the product 1. Their mean is at least their geometric mean, so their sum is at least 3, and $V$ never rises.
# Where $V' = 0$ for all time, $s$ stays at $s^*$. The equation for $s$ then gives $i = i^*$, and the one for $i$ gives $e = e^*$.
#
# ## Below the threshold
#
# Now centre the bowl on the disease-free level, $S_0$ or $s_0$, and add the infected themselves. For Dewi et al.:

# %%
S0, s0, R0 = sp.symbols("S0 s0 R0", positive=True)
V_free = S0 * g(S / S0) + I
in_R0 = {delta: (mu + theta) * S0, b: k * R0 / S0}
with as_printed():
    stated_sir = -(mu + theta) * ((S - S0) ** 2 / S) - (1 - R0) * k * I
show.math("V", V_free)
confirm("V'", change(V_free, short).subs(in_R0), stated_sir)

# %% [markdown]
# And for Jannah et al. and Liza et al.:

# %%
V_latent = s0 * g(s / s0) + e + weight * i
loss = weight * (mu_1 + delta + mu)
stated_seir = -((s - s0) ** 2) / s * (mu + v) - loss * i * (1 - R0)
gap_free = change(V_latent, jannah) - stated_seir
gap_free = gap_free.subs(R0, alpha * s0 / loss).subs(s0, mu / (mu + v))
assert sp.cancel(gap_free) == 0, "V' is not as stated"
show.math("V", V_latent)
show.math("V'", stated_seir)

# %% [markdown]
# If $R_0 \le 1$, neither $V'$ is positive, at any state. Where it stays 0, the susceptible stay at their disease-free level, and by their own
# equation nobody is then infectious. So nobody is exposed either. By LaSalle's principle the disease dies out, even at $R_0 = 1$.
#
# ## What the five are spared
#
# The third question may seem idle, but $R_0 < 1$ is not always enough. This small model is none of the five. It is of the kind that
# Kribs-Zaleta and Velasco-Hernández (2000) studied, with values of ours. Recovery gives no immunity, and the vaccine leaks: vaccinated people, $P$,
# are still infected at $\epsilon$ times the usual rate. The compartments are shares.

# %%
P, epsilon = sp.symbols("P epsilon", positive=True)
infection = beta * (S + epsilon * P) * I
leaky = Model(
    {I: infection - (gamma + mu) * I, P: v * S - epsilon * beta * P * I - mu * P},
    {S: 1 - I - P},
    infected=[I],
    new_infections={I: infection},
)
ours = {beta: 2.5, gamma: 0.5, mu: 0.02, v: 0.2, epsilon: 0.1}
outbreaks = [
    Scenario("leaky", leaky, ours, {I: infected, P: vaccinated}, until=2000)
    for infected, vaccinated in [(0.01, 0.9), (0.2, 0.7), (0.01, 0)]
]
ends = [[*o.initial.values(), round(simulate(o).final["I"], 3)] for o in outbreaks]
show.table(ends, ["$I$ at the start", "$P$ at the start", "$I$ at the end"])
confirm("R_0", epilib.r0(outbreaks[0]), "0.87")

# %% [markdown]
# A small outbreak in a well vaccinated population dies out. A large one stays for good, and so does a small one that starts with nobody
# yet vaccinated. The reason is that each vaccinated person who is infected comes back unprotected, so an outbreak wears down the immunity
# that kept $R_0$ low. To end it by cutting transmission, $R_0$ must be brought down past the turn of this curve.

# %% tags=["hide-input"]
show.bifurcation(
    outbreaks[0],
    "beta",
    "I",
    "A backward bifurcation: the endemic branch leaves $R_0 = 1$ to the left. At the dotted line there are two endemic states.",
    up_to=1.3,
    alt="From R0 = 1 a dashed, unstable branch rises to the left, and turns into a solid, stable one that rises to the right.",
)

# %% [markdown]
# The vaccines in the five papers do not leak. [The next page](harder-proofs.py) takes up the other rows of our table.
