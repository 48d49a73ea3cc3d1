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
# # Harder proofs
#
# This page takes up the rest of the table in [What else is true](beyond.py), which should be read first. Here the bowls alone fail, because
# deaths shrink the population or because immunity wanes. The tools are [classical](../book/references.md#global-stability), and we claim no result as new.
# The cells check the algebra. The reasoning between them was written and checked by language models, and no mathematician has refereed it.

# %%
import numpy as np
import sympy as sp

from epilib import Model, Scenario, show
from epilib.compare import agrees, as_printed, confirm

S, E, I, R, N, R0, s, e, i, r = sp.symbols("S E I R N R0 s e i r", positive=True)
alpha, beta, gamma, delta = sp.symbols("alpha beta gamma delta", positive=True)
mu, mu_1, sigma, theta, v = sp.symbols("mu mu_1 sigma theta v", positive=True)
A, B, C, Lam, m, rho = sp.symbols("A B C Lambda m rho", positive=True)

dewi = {
    S: delta - alpha * S * I / N - mu * S - theta * S,
    I: alpha * S * I / N - (beta + mu + sigma) * I,
    R: beta * I + theta * S - mu * R,
}
zhafran = {
    S: Lam + rho * R - (m + beta * I) * S,
    E: beta * S * I - A * E,
    I: sigma * E - B * I,
    R: m * S + gamma * I - C * R,
}
letters = {A: sigma + mu, B: delta + mu + gamma, C: mu + rho, Lam: alpha * (1 - m)}
varying = Model(dewi, {N: S + I + R}, infected=[I], name="dewi:varying")
seirs = Model(zhafran, letters, infected=[E, I], name="zhafran:model")


def change(V, rates):
    """The rate at which V changes along a solution, by the chain rule."""
    return sum(V.diff(x) * rate for x, rate in rates.items())


# %% [markdown]
# ## A shrinking population, below the threshold
#
# Take [Dewi et al.](dewi/model.py#three-readings-of-n) with $N = S + I + R$. Write $a = \mu + \theta$, $k = \beta + \mu + \sigma$ and $c = ka/\mu$, so that $R_0 \le 1$ means $\alpha \le c$.
#
# **Step 1. Let the past of $I$ stand for the rest.** Deaths grow with $N$ and births do not, so $N$ is bounded. The equations for $N$ and for $X = S + I$ are linear, and $I$ drives them.
# So both can be written with two fading memories of $I$, called $y$ and $z$, and a remainder $w$ that decays exponentially.

# %%
a, k, c, X = sp.symbols("a k c X", positive=True)
y, z, w = sp.symbols("y z w", real=True)
short = {c: k * a / mu, a: mu + theta, k: beta + mu + sigma}
long = list(short.items())

sums = {X: S + I, I: I, N: S + I + R}
parts = {S: X - I, R: N - X}
rates = {x: change(total, dewi).subs(parts).expand() for x, total in sums.items()}
memory = {y: I - mu * y, z: I - a * z, w: -a * w}
state = {N: delta / mu - sigma * y, X: delta / a + (a - k) * z + w}
for x, formula in state.items():
    slip = (change(formula, memory) - rates[x].subs(state)).subs(long)
    assert agrees(0, slip), f"this {x} does not obey its equation"
show.math(state | {f"{x}'": rate for x, rate in memory.items()})

# %% [markdown]
# **Step 2. Add squares to $NI$.** With $q = y - z$, take this $V$, which is never negative.

# %%
q, dq, dy, dz = sp.symbols("q q' y' z'", real=True)
meaning = {q: y - z, dq: memory[y] - memory[z], dy: memory[y], dz: memory[z]}
p = sp.Symbol("p", positive=True)
meaning[p] = k * (beta + mu) / mu

V = N * I + a * z**2 / 2 * (c + p) + sigma * mu * y**2 / 2
V += k * sigma / (2 * mu * theta) * (dq**2 + a * mu * q**2)
fall = c * w * I - S * I * (c - alpha) - c * dz**2 - p * a**2 * z**2
fall -= sigma * dy**2 + k * sigma * dq**2 / (mu * theta) * (a + mu)

found = change(V.subs(meaning).subs(state), memory | {I: rates[I].subs(state)})
stated = fall.subs(meaning).subs(S, X - I).subs(state)
assert agrees(stated.subs(long), found.subs(long)), "V' is not as stated"
for name, formula in ("p", meaning[p]), ("V", V), ("V'", fall):
    show.math(name, formula)

# %% [markdown]
# **Step 3. Count areas.** If $\alpha \le c$, only the term in $w$ can be positive, and its area is finite. As $V$ cannot go below 0, every
# other term has a finite area too. That includes the squares of $z$ and $z'$, and hence the square of $I = z' + az$. Its slope is bounded, so by
# [Barbălat's lemma](beyond.py#a-closed-population) **$I$ tends to 0 whenever $R_0 \le 1$.** The linear equations then take $S$ and $R$ to the disease-free state.
#
# ## A shrinking population, above the threshold
#
# Smillie (1984) studied smooth systems whose variables form a chain, in which each raises the rates of its two neighbours and affects no other variable.
# A solution that stays in a closed, bounded part of the region where this holds tends to an equilibrium. Put our variables in the order $X$, $I$, $-N$.

# %%
J = sp.Matrix(list(rates.values())).jacobian([X, I, N])
flip = sp.diag(1, 1, -1)
chain = (flip * J * flip).subs(X, S + I).expand()
least = beta + sigma
links = [[0, theta - least, 0], [alpha * I / N, 0, alpha * S * I / N**2]]
links = sp.Matrix([*links, [0, sigma, 0]])
confirm(r"\text{off the diagonal}", chain - sp.diag(*chain.diagonal()), links)

# %% [markdown]
# So this is such a chain wherever $S$, $I$ and $N$ are positive, provided that $\theta > \beta + \sigma$. It remains to keep a solution away from the edges.
# $S$, and with it $N$, stays away from 0, since births go on and people leave $S$ at a bounded rate.
#
# For $I$, take a small enough level $\epsilon$. While $I$ is below it, the linear equations bring $X$ and $N$ close to their disease-free values, within a fixed
# time. From then on $I$ grows, because $R_0 > 1$. Until then it falls no faster than at the rate $k$. So $I$ has a positive floor.
#
# The limit is therefore [the one endemic state](dewi/model.py#the-endemic-point-if-n-varies): **if $R_0 > 1$ and $\theta > \beta + \sigma$, every outbreak settles.**
# That covers Table 2, even at the paper's lowest rate of vaccination.

# %%
values = {delta: 4493, alpha: 0.8, mu: 0.2, beta: 0.01, sigma: 0.03, theta: 0.1}
table2 = Scenario("dewi:varying-0.1", varying, values)
show.table([[x.subs(table2.values) for x in (theta, least)]], [theta, least])

# %% [markdown]
# ## Waning immunity, below the threshold
#
# Take the system of [Zhafran and Arnellis](zhafran/model.py), with $m < 1$, the letters of the first cell, and $N$ for the whole population. Let $S_0$ be the disease-free level of $S$, so that
# $R_0 = \beta\sigma S_0/(AB)$, and let $L = E + AI/\sigma$ weigh the infected.

# %%
S0 = sp.Symbol("S0", positive=True)
L, threshold = E + A * I / sigma, beta * sigma * S0 / (A * B)
total = sum(seirs.rates.values()).subs(alpha, Lam / (1 - m))
with as_printed():
    dS = Lam + rho * N - (m + rho) * S - rho * (E + I) - beta * S * I
    dN = Lam + mu * S - mu * N - delta * I
    dL = beta * I * (S - S0) - (1 - R0) * (A * B * I / sigma)

confirm("S'", zhafran[S].subs(R, N - S - E - I), dS)
confirm("N'", total.subs(R, N - S - E - I), dN)
assert agrees(dL.subs(R0, threshold), change(L, zhafran)), "L' is not as stated"
show.math("L'", dL.doit())
feedback = sp.Matrix([dS.doit(), dN.doit()]).subs({E: 0, I: 0}).jacobian([S, N])
confirm(rf"\det {show.tex(feedback)}", feedback.det(), m * mu)

# %% [markdown]
# Without the terms in $E$ and $I$, the first two equations are a linear system with that matrix, which is stable. Its equilibrium is the disease-free one. In it $S$ and $N$ raise
# each other, so those negative terms can only lower both. Hence $S$ and $N$ exceed their disease-free levels by no more than an amount that decays exponentially.
#
# If $R_0 \le 1$, the positive part of $L'$ thus has a finite area, and $L$ has a limit. The states that the solution keeps coming back to, its *limit set*,
# are made up of whole solutions, on which $L$ is constant and neither $S$ nor $N$ is above its disease-free level. If $I$ were positive on one of them, $L' = 0$ would hold
# $S$ at $S_0$. But the first equation then gives $S' < 0$. So $I$ is 0 there, and $E$ with it: **the disease dies out whenever $R_0 \le 1$.**
#
# ## Waning immunity, above the threshold
#
# **Step 1. Let the past of $S$ stand for $R$.** The three quantities $S + E$, $I$ and $R$ obey a linear system that $S$ drives, with a matrix $M$ and an input $b$.

# %%
Y = sp.Symbol("Y", positive=True)
tracked = [S + E, I, R]
driven = sp.Matrix([change(x, zhafran) for x in tracked]).subs(E, Y - S)
M, b = driven.jacobian([Y, I, R]), driven.diff(S).expand()
H = rho * (-M.inv() * b)[2]
D = A * B * C - rho * gamma * sigma

show.math({"M": M, "b": b})
confirm(r"-\det M", -M.det(), D)
confirm("m - H", m - H, m * A * B / D * (C - rho))

# %% [markdown]
# $M$ has a negative diagonal and one positive loop, and the loop is the weaker, since $A > \sigma$, $B > \gamma$ and $C > \rho$. So $M$ is stable. Start the linear system at $b$, with no input, and let $h$ be $\rho$ times
# the last entry: the flow back into $S$ that follows a brief pulse in $S$. Its integral is the $H$ above, which is less than $m$. Measured from the endemic state, and but for a remainder that decays exponentially,
#
# $$\rho\,\big(R(t) - R^*\big) = \int_0^t h(\tau)\,\big(S(t - \tau) - S^*\big)\,d\tau.$$
#
# **Step 2. Add a memory to the bowls.** Write $u(t)$ for $S$ divided by $S^*$, and take it as 1 before the start. To [the three bowls](beyond.py#adding-a-latent-stage) of the SEIR model, add
#
# $$S^* \int_0^\infty h(\tau) \int_{t - \tau}^t g(u(t'))\,dt'\,d\tau.$$
#
# The three bowls change as before, with the same three fractions, and gain a term from the waning. That term and the change of the memory make one integral, of $S^*$ times $h$ times a
# bracket, in which $u_\tau$ is the value of $u$ a time $\tau$ ago.

# %%
S_, E_, I_, R_, u, ago = sp.symbols("S^* E^* I^* R^* u u_tau", positive=True)
g = sp.Lambda(u, u - 1 - sp.log(u))
bowls = S_ * g(S / S_) + E_ * g(E / E_) + A / sigma * I_ * g(I / I_)
endemic = [zhafran[x].subs({S: S_, E: E_, I: I_, R: R_}) for x in (S, E, I)]
[steady] = sp.solve(endemic, [Lam, A, B], dict=True)

fractions = S_ / S + S * I * E_ / (S_ * I_ * E) + E * I_ / (E_ * I)
before = -m * (S - S_) ** 2 / S + beta * S_ * I_ * (3 - fractions)
waning = (1 - S_ / S) * rho * (R - R_)
gained = (change(bowls, zhafran) - before).subs(steady)
assert agrees(waning, gained), "the bowls do not change as stated"

bracket = (1 - 1 / u) * (ago - 1) + g(u) - g(ago)
split = (u - 1) ** 2 / u - g(ago / u)
assert agrees(sp.expand_log(split), bracket), "the bracket is not as stated"
show.math(r"\text{bracket}", r"\frac{(u - 1)^2}{u} - g\Big(\frac{u_\tau}{u}\Big)")

# %% [markdown]
# **Step 3. Count areas.** Suppose that $h$ is never negative. Then the sum $V$ is never negative either, and
#
# $$V' \le -(m - H)\,\frac{(S - S^*)^2}{S} + \text{remainder}.$$
#
# The remainder has a finite area, since all compartments are bounded and births keep $S$ away from 0. By Barbălat's lemma $S$ tends to $S^*$, and the stable system of step 1 brings
# the rest with it. So **if $R_0 > 1$ and $h \ge 0$, every outbreak settles.**
#
# **Step 4. Check the sign of $h$, for all time.** With Table 3, $M$ has one real eigenvalue and a complex pair that decays faster. So $h$ is a slow
# exponential plus a damped cosine. Both start positive. It is enough that the first outweighs the second for good before the cosine turns negative.

# %%
table = {alpha: 10.09, beta: 1.5, sigma: 0.0714, gamma: 0.075}
table |= {delta: 0.16, mu: 0.073, rho: 0.2}
table3 = Scenario("zhafran:table3", seirs, table | {m: 0.5})
table3_m90 = Scenario("zhafran:table3-m90", seirs, table | {m: 0.9})

rows = []
for case in table3, table3_m90:
    matrix, drive = (np.array(x.subs(letters).subs(case.values), float) for x in (M, b))
    roots, vectors = np.linalg.eig(matrix)
    sizes = table[rho] * vectors[2] * np.linalg.solve(vectors, drive[:, 0])
    _, real, pair = np.argsort(roots.imag)
    slow, wave, lead = sizes[real].real, 2 * sizes[pair], roots[real] - roots[pair]
    assert min(slow, wave.real, lead.real) > 0, "h is not of the form described"
    outweighs = np.log(abs(wave) / slow) / lead.real
    turns = (np.pi / 2 - np.angle(wave)) / roots[pair].imag
    assert outweighs < turns, "the cosine turns negative too soon"
    rows.append([float(case.values[m]), f"{outweighs:.1f}", f"{turns:.1f}"])
show.table(rows, ["$m$", "Outweighed from day", "Cosine positive until day"])

# %% [markdown]
# So $h$ is positive at both of the paper's levels of vaccination, and **with Table 3 every outbreak settles.**
#
# ## The exact shares
#
# Jannah et al. and Liza et al. [drop a term](jannah/model.py#from-numbers-to-shares) when they pass from numbers to shares. With it, $\mu$ becomes $n = \mu - \mu_1 i$ wherever it is a rate
# of loss. Is the threshold still at $R_0 = 1$? At an endemic state the equation for $r$ needs $n > 0$, and the other three come down to $F = \alpha\beta\mu$, with this $F$.

# %%
n = sp.Symbol("n", positive=True)
shares = {
    s: mu - (alpha * i + n + v) * s,
    e: alpha * i * s - (beta + n) * e,
    i: beta * e - (mu_1 + delta + n) * i,
    r: delta * i + v * s - n * r,
}
exact = Model(shares, {n: mu - mu_1 * i}, infected=[e, i], name="jannah:exact-shares")
solved = sp.solve([shares[e], shares[i]], [s, e])
F = sp.factor(alpha * beta * (mu - shares[s].subs(solved)))
show.math("F", F)
target = alpha * beta * mu
excess = sp.expand(F.subs({n: 0, i: mu / mu_1}) - target)
assert excess.is_positive, "F is not above its target at n = 0"

# %% [markdown]
# As $i$ grows from 0 until $n$ is 0, $F$ is a product of positive linear functions of $i$, so its logarithm is concave. It ends above $\alpha\beta\mu$, and starts at that value divided by $R_0$.
# A concave curve that ends above a level meets it once if it starts below, and otherwise never after its start. So **there is one endemic state if $R_0 > 1$, and none if $R_0 \le 1$.**
#
# ## What is not proved here
#
# We know of no counterexample to any of these, and have not searched the literature enough to call them open.
#
# - **The exact shares:** that every start dies out or settles. Li, Graef, Wang and Karsai (1999) treat such a model without vaccination.
#   The run of Table 3 [changes little](jannah/simulation.py#does-the-scaling-matter).
# - **Dewi et al. with a varying $N$ and $\theta \le \beta + \sigma$:** that every outbreak settles. The endemic state is [locally stable](dewi/threshold.py#if-n-varies).
# - **Zhafran and Arnellis, where $h$ changes sign:** the same. The endemic state is [locally stable](zhafran/threshold.py#stability-of-the-endemic-point).
#   Li, Muldowney and van den Driessche (1999) prove it for SEIRS models with a constant population, if immunity wanes slowly enough or fast enough.
