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
# # The slips that recur
#
# Are you writing a paper of this kind? The five in this book get most things right, and where they slip, they slip in the
# same few ways. None of those needs hard mathematics to catch. Here is each, with the one line that would have caught it.
#
# We try the checks on three of the papers' own systems. For the $N$ of Dewi et al., which has no value, we take $\delta/\mu$.

# %%
import numpy as np
import sympy as sp

import epilib
from epilib import Model, Scenario, show

S, I, R, C, S0, N, s, e, i, r = sp.symbols("S I R C S0 N s e i r", positive=True)
alpha, beta, gamma, delta = sp.symbols("alpha beta gamma delta", positive=True)
mu, mu_1, sigma, theta, v = sp.symbols("mu mu_1 sigma theta v", positive=True)

rohmah = {  # system (1), as printed
    S: -beta * S * I,
    I: beta * S * I - gamma * I + delta * I,
    R: gamma * I + alpha * C,
    C: delta * I - alpha * C,
}
jannah = {  # Eqs. (5)–(8), which Liza et al. have too
    s: mu - (alpha * i + mu + v) * s,
    e: alpha * i * s - (beta + mu) * e,
    i: beta * e - (mu_1 + delta + mu) * i,
    r: delta * i + v * s - mu * r,
}
dewi = {  # system (1)
    S: delta - alpha * S * I / N - mu * S - theta * S,
    I: alpha * S * I / N - (beta + mu + sigma) * I,
    R: beta * I + theta * S - mu * R,
}
sirc = Model(rohmah, infected=[I, C], name="rohmah:model")
seir = Model(jannah, infected=[e, i], name="jannah:model")
sir = Model(dewi, {N: delta / mu}, infected=[I], name="dewi:balanced")

# %% [markdown]
# ## Equations that do not add up
#
# [Rohmah et al.](rohmah/model.py) print a sign that creates people. [Jannah et al.](jannah/model.py) and [Liza et al.](liza/model.py) treat a
# shrinking population as constant, and in [Zhafran and Arnellis](zhafran/model.py) some newborns enter no compartment.
# **Add the equations.** Only the births and deaths that you meant should be left: none for a closed population, and none for shares.

# %%
show.math(r"\text{Rohmah: } dN/dt", sum(rohmah.values()))
show.math(
    r"\text{Jannah: } dn/dt", sum(jannah.values()).subs(r, 1 - s - e - i).expand()
)

# %% [markdown]
# ## A point that is no equilibrium
#
# The endemic point of [Rohmah et al.](rohmah/findings.py) is not at rest. Nor, as printed, are the disease-free point of
# [Zhafran and Arnellis](zhafran/findings.py) and the endemic point of [Liza et al.](liza/findings.py)
# **Put the point back in.** Every rate must be 0.

# %%
E2 = {S: (gamma + delta) / beta, C: delta * I / alpha}
show.math({f"d{x}/dt": sp.factor(rohmah[x].subs(E2)) for x in (S, R)})

# %% [markdown]
# ## A value of R₀ that the table does not give
#
# In [Rohmah et al.](rohmah/threshold.py#the-value-16483) and in [Zhafran and Arnellis](zhafran/findings.py), the printed values do not follow from the printed table.
# **Put the table into the formula,** copying both from the final manuscript.

# %%
table2 = {beta: 0.00004, gamma: 0.0026, delta: 0.3766, S0: 1659}
R0 = (beta * S0 / (gamma + delta)).subs(table2)
show.table([[1.6483, R0]], ["Printed", "From the table"])

# %% [markdown]
# ## A slip on the way to R₀
#
# [Jannah et al.](jannah/threshold.py) and [Liza et al.](liza/threshold.py) print the right $R_0$, but their matrix $G$ gives its square root. The formula of
# [Zhafran and Arnellis](zhafran/threshold.py) has one letter that the model does not give. **Let the computer take the eigenvalue.**

# %%
G = sp.Matrix(
    [[0, alpha * mu / ((mu + v) * (mu_1 + delta + mu))], [beta / (beta + mu), 0]]
)
show.math(r"\rho(G)", sp.Max(*G.eigenvals()))

# %% [markdown]
# ## Stability without its threshold
#
# [Dewi et al.](dewi/findings.py) and [Zhafran and Arnellis](zhafran/findings.py) sum up with a disease-free point that is stable, and leave out
# "if $R_0 < 1$". Dewi's own Theorem 2 has that condition. **Try the sentence on both sides of the threshold.** A positive eigenvalue means unstable.

# %%
values = {delta: 4493, alpha: 0.8, mu: 0.2, beta: 0.01, sigma: 0.03}
cases = [Scenario("Table 2", sir, values | {theta: rate}) for rate in (0.1, 0.6)]

rows = [
    [epilib.r0(case), epilib.eigenvalues(case, epilib.disease_free(case))[0]]
    for case in cases
]
show.table(rows, ["$R_0$", "Largest eigenvalue"])

# %% [markdown]
# ## A proof that stops a step short
#
# [Jannah et al.](jannah/threshold.py) and [Liza et al.](liza/threshold.py) show that $a_1$ and $a_3$, the first and last coefficients of a cubic, are positive, and conclude that
# its roots have negative real parts. Their theorem is true, but Routh and Hurwitz also ask that $a_1$ times $a_2$ exceed $a_3$.
# **Test that too.** This cubic fails it, and has a root with a positive real part.

# %%
a1, a2, a3 = 1, 1, 2
print(a1 * a2 > a3, np.roots([1, a1, a2, a3]).real.max().round(3))

# %% [markdown]
# ## Rates that cannot describe the disease
#
# The equations accept any rates. **Turn each into a time or a ratio,** which a reader can judge. In [Dewi et al.](dewi/findings.py) a life lasts five days, and in
# Table 2 of [Jannah et al.](jannah/findings.py) and [Liza et al.](liza/findings.py) 908 people die of the disease for each one who recovers.

# %%
print(f"Days of life: {1 / values[mu]:.0f}")
print(f"Deaths for each recovery: {6.667e-4 / 7.344e-7:.0f}")

# %% [markdown]
# ## A run that cannot be repeated
#
# [Rohmah et al.](rohmah/simulation.py) and [Liza et al.](liza/simulation.py) leave out initial values, and [Dewi et al.](dewi/simulation.py) give $N$ no value.
# **Run the model from the manuscript alone,** and see what is asked for.

# %%
try:
    epilib.simulate(Scenario("printed", sirc, table2 | {alpha: 1e-7}, {S: 1659}, 700))
except epilib.NotCheckable as error:
    print(error)

# %% [markdown]
# ## A matter of words
#
# The four papers with a vaccine call their $R_0$ *basic*, though it is the number with vaccination. That is common usage, and no error, but a
# reader may take it for the disease's own. **Give it without vaccination too.**

# %%
show.math(r"R_0 \text{ without vaccination}", epilib.r0(seir).subs(v, 0))

# %% [markdown]
# To run such checks on every statement of your paper at once, follow [the tutorial](tutorial.py).
