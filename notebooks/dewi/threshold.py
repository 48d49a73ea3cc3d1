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
# # Dewi et al.: R₀ and stability
#
# When does the disease die out, and when does it stay? The paper's $R_0$ and its Theorems 2 and 3 answer that correctly,
# provided that $N$ is $S + I + R$, or $\delta/\mu$. Its proof of Theorem 3 has a gap, which we close. We start from
# [system (1) and Table 2](model.py), and write $k = \beta + \mu + \sigma$.

# %%
import sympy as sp

from epilib import Model, Scenario, show
from epilib.compare import Claims, as_printed, confirm

claims = Claims("dewi")
S, I, R, N, k, x = sp.symbols("S I R N k x", positive=True)
alpha, beta, delta = sp.symbols("alpha beta delta", positive=True)
mu, sigma, theta = sp.symbols("mu sigma theta", positive=True)
rates = {
    S: delta - alpha * S * I / N - mu * S - theta * S,
    I: alpha * S * I / N - (beta + mu + sigma) * I,
    R: beta * I + theta * S - mu * R,
}
model = Model(rates, infected=[I])
balanced = Model(rates, {N: delta / mu}, infected=[I], name="balanced")
varying = Model(rates, {N: S + I + R}, infected=[I], name="varying")

values = {delta: 4493, alpha: 0.8, mu: 0.2, beta: 0.01, sigma: 0.03, theta: 0.1}
start = {S: 273_860_000, I: 4_258_552, R: 4_114_905}
table2 = Scenario("balanced-0.1", balanced, values, start, until=100)
long, short = {k: beta + mu + sigma}, {sigma: k - beta - mu}
ours = {"provided": r"$N$ is $S + I + R$, or $\delta/\mu$"}

# %% [markdown]
# ## Deriving R₀
#
# The paper uses the next-generation method, and prints only the result. With one infected compartment, $F$ and $V$ are
# numbers: the derivatives by $I$ of what enters $I$ and what leaves it, at the disease-free point $K_0$. Their ratio, which we call $R_N$, holds for any constant $N$.
# The population at $K_0$ is $\delta/\mu$, and with that for $N$ we have the paper's Eq. (4).

# %%
K0 = {S: delta / (mu + theta), I: 0, R: theta * delta / (mu * (mu + theta))}
gain = alpha * S * I / N
F, V = gain.diff(I).subs(K0), (gain - rates[I]).diff(I)
R_N = F / V
R0 = R_N.subs(N, delta / mu)
show.math("R_N", "F/V", R_N.subs(short))

eq4 = alpha * mu / ((mu + theta) * (beta + mu + sigma))
claims.compare("r0-formula", "Eq. (4)", "The formula for $R_0$.", eq4, R0, **ours)
claims.steps("Conclusion c", "The same formula.", {"conclusion-r0": (eq4, R0)}, **ours)

# %% [markdown]
# So Eq. (4) is right under the [readings](model.py#three-readings-of-n) *varying* and *balanced*, and not under *initial*.

# %%
F_varying = varying.expand(gain).diff(I).subs(K0)
R_initial = R_N.subs(table2.values).subs(N, sum(start.values()))
steps = {
    "r0-formula-balanced": (eq4, R0),
    "r0-formula-varying": (eq4, sp.factor(F_varying / V)),
    "r0-initial": R_initial < 0.001,
}
says = f"It fits both. With the initial total of Table 2, $R_N$ is {R_initial:.6f}."
claims.steps("Eq. (4)", says, steps, ours=True)

# %% [markdown]
# ## What moves R₀
#
# The *elasticity* of $R_0$ is the percentage by which it changes when a parameter grows by 1%. Transmission is the strongest lever.
# Vaccination lowers $R_0$ for all positive values, and under every reading of $N$.

# %%
elasticity = {
    p: sp.factor(p * R0.diff(p) / R0) for p in (alpha, theta, beta, sigma, mu)
}
rows = [[p, e, show.number(e.subs(values), 2)] for p, e in elasticity.items()]
show.table(rows, ["Rate", "Elasticity", "Table 2"])

falls = R_N.diff(theta).is_negative
steps = {"abstract-vaccination": falls, "r0-order": falls}
claims.steps("Abstract and Conclusion d", "Vaccination reduces $R_0$.", steps)

# %% [markdown]
# Section 3.3 says that a greater $\alpha$ and a smaller denominator give $R_0 > 1$, and the reverse $R_0 < 1$. It names no sizes, so we can check
# only the directions. They are always right, except for $\mu$, which is in the numerator too.

# %%
[turn] = sp.solve(elasticity[mu].subs(table2.values | {mu: mu}), mu)
by_mu = (theta * (beta + sigma) - mu**2) / ((mu + theta) * (beta + mu + sigma))
steps = {
    "r0-rises": elasticity[alpha].is_positive,
    "r0-falls": all(elasticity[p].is_negative for p in (theta, beta, sigma)),
    "r0-and-mu": (by_mu, elasticity[mu]),
}
says = rf"With Table 2, $R_0$ rises with $\mu$ up to {float(turn):.3f}, and then falls."
claims.steps("Section 3.3", says, steps, ours=True)

# %% [markdown]
# ## Theorem 2: the disease-free equilibrium
#
# An equilibrium is asymptotically stable if every eigenvalue of the Jacobian there has a negative real part. The paper quotes this in its
# Theorem 1. At $K_0$, *varying* and *balanced* have the same Jacobian. Its second row has only the diagonal entry, and so has its third column, so the eigenvalues are on the diagonal.

# %%
J0 = balanced.jacobian.subs(K0)
show.math("J(K_0)", J0.subs(short))

threshold = sp.Symbol("R_0", positive=True)
in_R0 = {alpha: threshold * (mu + theta) * (beta + mu + sigma) / mu}
confirm(r"\lambda_3", J0[1, 1].subs(in_R0).subs(short), k * (threshold - 1))

# %% [markdown]
# So all three are negative when $R_0 < 1$. To check that for all values at once, we put $R_0 = 1/(1 + \epsilon)$, with a positive $\epsilon$.

# %%
epsilon = sp.Symbol("epsilon", positive=True)
below_one = 1 / (1 + epsilon)


def stable_below_one(J):
    below = J.subs(in_R0).subs(threshold, below_one).applyfunc(sp.factor)
    return all(sp.factor(root).is_negative for root in below.eigenvals())


says = "If $R_0 < 1$, then $K_0$ is asymptotically stable."
claims.holds("theorem-2", "Theorem 2", says, stable_below_one(J0), argued=True, **ours)

# %% tags=["hide-input"]
with as_printed():
    third = -(-alpha * mu / (mu + theta) + (beta + mu + sigma))
    printed_roots = [-mu, -(mu + theta), third]
steps = {
    "disease-free-eigenvalues": (printed_roots, [J0[2, 2], J0[0, 0], J0[1, 1]]),
    "disease-free-signs": stable_below_one(sp.diag(*printed_roots)),
}
claims.steps("Section 3.4.1", "The three eigenvalues, and their signs.", steps, **ours)

steps = {"theorem-2-varying": stable_below_one(varying.jacobian.subs(K0))}
claims.steps("Theorem 2", "It holds with $N = S + I + R$.", steps, ours=True)
why = "It is damaged in our copy, where it has three rows and four columns."
claims.lacks("disease-free-matrix", "Eq. (5)", "The Jacobian at $K_0$.", why)

# %% [markdown]
# ## Theorem 3: the endemic equilibrium
#
# Take $N$ as a constant, and let $x = \alpha I/N$ be the force of infection at [the endemic point](model.py#the-equilibria) $K_1$.
# With $N = \delta/\mu$, it is positive exactly when $R_0 > 1$. Written in $x$, the characteristic polynomial $P$ factorises.

# %%
K1 = {S: k * N / alpha, I: x * N / alpha}
force = sp.solve(rates[S].subs(K1), x)[0].subs(long)
confirm("x", force.subs(N, delta / mu).subs(in_R0), (mu + theta) * (threshold - 1))

lam = sp.Symbol("lambda")
J1 = model.jacobian.subs(short).subs(K1)
P = (lam * sp.eye(3) - J1).det()
a1, a2 = x + mu + theta, k * x
confirm("P", P, (lam + mu) * (lam**2 + a1 * lam + a2))

# %% [markdown]
# Both roots of the quadratic have negative real parts exactly when its coefficients, $a_1$ and $a_2$, are positive (the
# Routh–Hurwitz criterion). They are when $x > 0$. So **the endemic equilibrium is asymptotically stable wherever it exists**, though
# [the abstract calls it unstable](findings.py#what-differs-and-why).

# %%
quadratic = sp.Poly(sp.cancel(P / (lam + mu)), lam)
stable = all(a.is_positive for a in quadratic.all_coeffs())

says = "If $R_0 > 1$, then $K_1$ is asymptotically stable."
claims.holds("theorem-3", "Theorem 3", says, stable, argued=True, **ours)

# %% [markdown]
# ### The printed proof
#
# The paper solves the quadratic instead, as $\lambda_{1,2} = -(\delta\alpha \mp \sqrt{B})/(2A)$, with $A = kN$ and a long polynomial $B$. Every term of $B$ is right: collected, it is the first formula below.
# With $-\mu$ that makes three eigenvalues, as three equations must have. The paper lists four.

# %% tags=["hide-input"]
A, B, C = sp.symbols("A B C", positive=True)
# fmt: off
letters = {A: (beta + mu + sigma) * N, B: (
    -8*N*beta*delta*alpha*mu + 24*N**2*beta*theta*mu*sigma - 8*N*beta*delta*alpha*sigma
    - 8*N*mu*delta*alpha*sigma + 4*N**2*mu**4 + 24*N**2*beta*mu**2*sigma
    + 12*N**2*beta*theta*mu**2 + 12*N**2*beta**2*theta*mu - 4*N*beta**2*delta*alpha
    + 12*N**2*beta**2*mu*sigma + 12*N**2*beta*mu*sigma**2 + 12*N**2*beta*theta*sigma**2
    + 12*N**2*beta**2*theta*sigma - 4*N*mu**2*delta*alpha + 12*N**2*mu**2*theta*sigma
    + 12*N**2*mu*theta*sigma**2 - 4*N*sigma**2*delta*alpha + 12*N**2*beta*mu**3
    + 12*N**2*beta**2*mu**2 + 4*N**2*beta**3*mu + 4*N**2*beta**3*theta
    + 12*N**2*mu**3*sigma + 4*N**2*mu**3*theta + 12*N**2*mu**2*sigma**2
    + 4*N**2*sigma**3*mu + 4*N**2*sigma**3*theta + delta**2*alpha**2
)}
# fmt: on
with as_printed():
    eq7 = [
        -(delta * alpha - sp.sqrt(B)) / (2 * A),
        -(delta * alpha + sp.sqrt(B)) / (2 * A),
        (beta + mu + sigma) ** 2 * (-(delta * alpha + sp.sqrt(C)) / (2 * A)),
        -mu,
    ]
in_x = {delta: sp.solve(force - x, delta)[0].subs(short)}
collected = sp.factor(letters[B].subs(short).subs(in_x)).subs(N, A / k)
confirm("B", collected, A**2 * (a1**2 - 4 * a2))
confirm(r"\delta\alpha", (delta * alpha).subs(in_x).subs(N, A / k), A * a1)

# The roots of the quadratic, over the paper's denominator.
discriminant = (a1**2 - 4 * a2).subs(long).subs(x, force)
middle = -a1.subs(x, force) / 2
spread = sp.sqrt(sp.cancel(letters[A] ** 2 * discriminant)) / (2 * letters[A])
steps = {
    "endemic-lambda-1": (eq7[0], middle + spread),
    "endemic-lambda-2": (eq7[1], middle - spread),
    "endemic-lambda-4": (eq7[3], J1[2, 2]),
}
says = r"$\lambda_1$, $\lambda_2$ and $\lambda_4$ are eigenvalues at $K_1$."
claims.steps("Eq. (7)", says, steps, using=letters)
claims.holds(
    "four-eigenvalues",
    "Eq. (7)",
    "There are four eigenvalues.",
    len(eq7) == sp.degree(P, lam),
    evidence={r"\deg P": sp.degree(P, lam)},
    expect="differs",
    effect="misprint",
)
why = "It holds a quantity $C$ that our copy does not define."
says = rf"$\lambda_3 = {show.tex(eq7[2].doit())}$."
claims.lacks("endemic-lambda-3", "Eq. (7)", says, why)
why = "It is damaged in our copy, where it has three rows and five columns."
claims.lacks("endemic-matrix", "Eq. (6)", "The Jacobian at $K_1$.", why)

# %% [markdown]
# The proof ends with the conditions $B > 0$ and $\delta\alpha > \sqrt{B}$, besides $C > 0$ for $\lambda_3$. By the formulas above, the two make $a_2$ positive, and so they are sufficient.
# But the paper does not link them to $R_0 > 1$, and [the first can fail there](findings.py#our-remarks).

# %% tags=["hide-input"]
conditions = {delta: (sp.sqrt(B) + epsilon) / alpha}
negative = [sp.factor(root.doit().subs(conditions)).is_negative for root in eq7]
steps = {
    "lambda-1-sign": negative[0],
    "lambda-2-sign": eq7[1].doit().is_negative,
    "lambda-3-sign": eq7[2].doit().is_negative,
    "endemic-conditions": all(negative),
}
says = "Under the conditions the eigenvalues are negative, and $K_1$ is stable."
claims.steps("Section 3.4.2", says, steps)

# %% [markdown]
# ### If N varies
#
# With $N = S + I + R$, deaths from the disease shrink $N$, and the printed eigenvalues no longer apply. Call the coefficients of the new
# polynomial $1, b_1, b_2, b_3$. Routh–Hurwitz asks that three numbers be positive.

# %%
J_varying = varying.jacobian.subs(R, N - S - I).subs(K1)
_, b1, b2, b3 = J_varying.subs(beta, k - mu - sigma).expand().charpoly().all_coeffs()

confirm("b_1", b1, a1 + mu)
confirm("b_3", b3, a2 * (mu - sigma * (mu + theta) / alpha))
last = mu * a1 * (a1 + mu) + a2 * (a1 - sigma * (x + mu) / alpha)
confirm("b_1 b_2 - b_3", b1 * b2 - b3, last)

# %% [markdown]
# If $R_0 > 1$, then [$x$ is positive](model.py#the-endemic-point-if-n-varies), and $\alpha\mu > k(\mu + \theta)$. Since $k > \sigma$, that makes $b_3$ positive.
# It also gives $\alpha > \sigma$, so the bracket that holds $\sigma$ in the last formula is positive too. Theorem 3 survives.

# %%
hurwitz = [b.subs(long).subs(in_R0) for b in (b1, b3, b1 * b2 - b3)]
above = [b.subs(threshold, 1 + epsilon) for b in hurwitz]
says = "It holds with $N = S + I + R$."
survives = all(sp.factor(b).is_positive for b in above)
claims.holds("theorem-3-varying", "Theorem 3", says, survives, argued=True, ours=True)

# %% [markdown]
# If $N$ is any other constant, both theorems hold with $R_N$ in place of $R_0$. With Eq. (4) itself they can fail: under the
# reading *initial*, Table 2 has $R_0 > 1$ and no endemic equilibrium.
