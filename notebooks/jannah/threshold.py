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
# # Jannah et al.: R₀ and stability
#
# Does one number decide whether a few cases die out? It does: the paper's formula for $R_0$ is right, and
# both of its theorems are true for all positive parameters. Two steps on the way need mending. The printed
# next-generation matrix gives the square root of that formula, and the proof of Theorem 2 leaves out one
# condition, which we supply. We start from [the model](model.py) and its disease-free state $E_0$.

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
free = {s: mu / (mu + v), e: 0, i: 0, r: v / (mu + v)}
lam = sp.Symbol("lambda")

# %% [markdown]
# ## The formula for R₀
#
# $R_0$ is the number of people whom one case infects in a population at $E_0$. The next-generation method writes
# the rates of $e$ and $i$ as new infections less transitions. Their Jacobians at $E_0$ are $F$ and $V$, and $R_0$ is
# the dominant eigenvalue of $F V^{-1}$. The paper counts two terms as new infections: infection, $\alpha i s$, and
# becoming infectious, $\beta e$.


# %%
def next_generation(new_infections):
    new = sp.Matrix(new_infections)
    transitions = new - sp.Matrix([rates[e], rates[i]])
    F, V = (part.jacobian([e, i]).subs(free) for part in (new, transitions))
    return F, V, (F * V.inv()).applyfunc(sp.factor)


F, V, G = next_generation([alpha * i * s, beta * e])
show.math("G", G)

# %% tags=["hide-input"]
leaving_e, leaving_i = beta + mu, mu_1 + delta + mu
claims.steps(
    "Section 3.2.2",
    "The split, and the matrices $F$, $V$ and $G$.",
    {
        "split-e": (alpha * i * s - leaving_e * e, rates[e]),
        "split-i": (beta * e - leaving_i * i, rates[i]),
        "new-infections-jacobian": ([[0, alpha * s], [beta, 0]], F),
        "matrix-f": ([[0, alpha * mu / (mu + v)], [beta, 0]], F),
        "matrix-v": ([[leaving_e, 0], [0, leaving_i]], V),
        "matrix-g": (
            [[0, alpha * mu / ((mu + v) * leaving_i)], [beta / leaving_e, 0]],
            G,
        ),
    },
    using={s: free[s]},
)

# %% [markdown]
# The diagonal of $G$ is zero, so its eigenvalues are the two square roots of the product of the other entries.
# Eq. (13) is that product without the root.

# %%
with as_printed():
    eq13 = alpha * beta * mu / ((beta + mu) * (mu + v) * (mu_1 + delta + mu))
[radius] = [value for value in G.eigenvals() if value.is_positive]
assert agrees(eq13, radius**2), "Eq. (13) is not the square of the eigenvalue"
says = "Eq. (13) is the dominant eigenvalue of $G$."
claims.compare(
    "radius-of-g",
    "Section 3.2.2",
    says,
    eq13,
    sp.sqrt(radius**2, evaluate=False),
    expect="differs",
    effect="misprint",
)

# %% [markdown]
# It is the right $R_0$ all the same. A person who becomes infectious is not a new case. With $\beta e$ among the
# transitions, the matrix has one eigenvalue other than 0.

# %%
_, _, usual = next_generation([alpha * i * s, 0])
[r0] = usual.eigenvals().keys() - {0}
claims.compare("r0-formula", "Eq. (13)", "The formula for $R_0$.", eq13, r0)

# %% [markdown]
# Each factor has a meaning. A case survives the latent stage with chance $\beta/(\beta + \mu)$, stays
# infectious for a time $1/(\mu_1 + \delta + \mu)$, and makes contacts at the rate $\alpha$, of which the share
# $\mu/(\mu + v)$ are not yet vaccinated. Because of that last factor, Eq. (13) is the reproduction number *under
# vaccination*. The paper prints no value of it.

# %%
low, high = r0.subs(table2.values), r0.subs(table3.values)
show.table(
    [[low, high, r0.subs(v, 0).subs(table3.values)]],
    ["Table 2", "Table 3", "Table 3 with $v = 0$"],
)
sides = {"table2-below-one": low < 1, "table3-above-one": high > 1}
claims.steps(
    "Section 3.4", "Table 2 gives $R_0 < 1$, and Table 3 gives $R_0 > 1$.", sides
)

# %% [markdown]
# ## Theorem 1: the disease-free state
#
# An equilibrium is locally asymptotically stable if every eigenvalue $\lambda$ of the Jacobian $J$ there has a
# negative real part. At $E_0$ the last column, and then the first, each give an eigenvalue at once: $-\mu$ and
# $-(\mu + v)$. The other two are the roots of a quadratic, from the block of $e$ and $i$.


# %%
def polynomial(matrix):
    return (lam * sp.eye(matrix.rows) - matrix).det(method="laplace")


R0 = sp.Symbol("R0", positive=True)
J = sp.Matrix(list(rates.values())).jacobian([s, e, i, r])
J_free = J.subs(free)
quadratic = polynomial(J_free[1:3, 1:3])
_, linear, constant = sp.Poly(quadratic, lam).all_coeffs()
show.math("J(E_0)", J_free)

# %% [markdown]
# Both roots have negative real parts exactly when both coefficients are positive. The first, $a_1$, is a sum of rates.
# The second, $a_2$, has the sign of $1 - R_0$. This is the paper's own proof, and one letter in it is misprinted.
# It stands twice, and our copy has exchanged no other letter of a formula, so we take it to be in the manuscript.

# %%
sigma, excess = sp.symbols("sigma excess", positive=True)
with as_printed():
    first = mu_1 + beta + sigma + 2 * mu
    second = (beta + mu) * (mu_1 + delta + mu) * (1 - R0)
assert agrees(first.subs(sigma, delta), linear), "δ for σ does not mend a₁"
claims.compare(
    "free-a1",
    "Section 3.3.1",
    "The coefficient $a_1$.",
    first,
    linear,
    expect="differs",
    effect="misprint",
)
confirm("a_2", sp.factor(constant.subs(alpha, alpha * R0 / r0)), second)

# %% [markdown]
# We check the signs for every $R_0$ below 1, and that the factors above make up the whole polynomial.

# %%
signs = linear.is_positive and sp.factor(second.subs(R0, 1 / (1 + excess))).is_positive
splits = agrees((lam + mu) * (lam + mu + v) * quadratic, polynomial(J_free))
says = "$E_0$ is locally asymptotically stable when $R_0 < 1$."
claims.holds("theorem-1", "Theorem 1", says, splits and signs, argued=True)

# %% tags=["hide-input"]
contact = alpha * mu / (mu + v)
eq14 = [
    [-(alpha * i + mu + v), 0, -alpha * s, 0],
    [alpha * i, -leaving_e, alpha * s, 0],
    [0, beta, -leaving_i, 0],
    [v, 0, delta, -mu],
]
at_free = [[-(mu + v), 0, -contact, 0], [0, -leaving_e, contact, 0], *eq14[2:]]
eq15 = (leaving_e + lam) * (leaving_i + lam) - beta * contact
claims.steps(
    "Eq. (14) and Section 3.3.1",
    "The other steps of the proof, from the Jacobian to the signs.",
    {
        "jacobian": (eq14, J),
        "free-jacobian": (at_free, J_free),
        "free-polynomial": ((mu + lam) * (mu + v + lam) * eq15, polynomial(J_free)),
        "free-lambda-1": (-mu, J_free[3, 3]),
        "free-lambda-2": (-(mu + v), J_free[0, 0]),
        "free-quadratic": (eq15, quadratic),
        "free-a2": (leaving_e * leaving_i - beta * contact, constant),
        "free-a2-by-r0": (second, constant),
        "free-signs": signs,
    },
    using={R0: r0},
)

# %% [markdown]
# ## Theorem 2: the endemic state
#
# Insert $s^*$ and $i^*$ from [the model page](model.py#the-endemic-equilibrium). The last column again gives
# the eigenvalue $-\mu$, and leaves a cubic. The paper writes its coefficients with five positive abbreviations
# (this $E$ is not the exposed class).

# %%
J_star = J.subs({s: mu / (R0 * (mu + v)), i: (mu + v) * (R0 - 1) / alpha})
cubic = polynomial(J_star[:3, :3])

A, B, C, D, E = sp.symbols("A B C D E", positive=True)
letters = {A: (mu + v) * R0, B: beta + mu, C: mu_1 + delta + mu}
letters |= {D: alpha * beta * mu / (R0 * (mu + v)), E: alpha * beta * mu / R0}
a1, a2, a3 = A + B + C, A * B + A * C + B * C - D, A * B * C - E
eq17 = lam**3 + a1 * lam**2 + a2 * lam + a3
says = "The cubic, with its coefficients $a_1$, $a_2$ and $a_3$."
claims.compare("endemic-cubic-expanded", "Eq. (17)", says, eq17, cubic, using=letters)

# %% [markdown]
# ### The missing step
#
# The printed proof notes that $a_1 > 0$ and $a_3 > 0$, and appeals to the Routh–Hurwitz criterion. For a
# cubic, that criterion has a third condition, $a_1 a_2 > a_3$, and it cannot be skipped. This cubic has positive
# coefficients, yet two of its roots have a positive real part.

# %%
example = lam**3 + lam**2 + lam + 6
show.math(example, r"0 \text{ at } \lambda \in" + show.tex(sp.solve(example)))

# %% [markdown]
# In this model the condition holds. Eq. (13) says that $D = B C$, and then $a_1 a_2 - a_3$ is a sum of
# positive terms. Eq. (13) also gives $a_3$ the sign of $R_0 - 1$. So all three conditions hold exactly when $R_0 > 1$.

# %%
assert agrees((B * C).subs(letters), letters[D].subs(R0, r0)), "D is not BC"
margin = A**2 * (B + C) + A * (B**2 + B * C + C**2) + E
difference = a1 * a2 - a3
confirm("a_1 a_2 - a_3", difference.subs(D, B * C), margin)
last = (beta + mu) * (mu_1 + delta + mu) * (mu + v) * (R0 - 1)
confirm("a_3", a3.subs(letters).subs(alpha, alpha * R0 / r0), last)

checked = a1.is_positive and last.subs(R0, 1 + excess).is_positive
says = "$a_1 a_2 > a_3$, which the proof does not check."
claims.holds(
    "routh-hurwitz", "Section 3.3.2", says, margin.is_positive, argued=True, ours=True
)
says = "$E^*$ is locally asymptotically stable when $R_0 > 1$."
claims.holds(
    "theorem-2", "Theorem 2", says, checked and margin.is_positive, argued=True
)

# %% tags=["hide-input"]
endemic_contact = alpha * mu / (R0 * (mu + v))
at_endemic = [
    [-(mu + v) * R0, 0, -endemic_contact, 0],
    [(mu + v) * (R0 - 1), -leaving_e, endemic_contact, 0],
    *eq14[2:],
]
product = ((mu + v) * R0 + lam) * (leaving_e + lam) * (leaving_i + lam)
eq16 = product - (beta * endemic_contact * lam + alpha * beta * mu / R0)
_, *coefficients = sp.Poly(cubic, lam).all_coeffs()
claims.steps(
    "Section 3.3.2",
    "The other steps of the proof, from the Jacobian at $E^*$ to the signs.",
    {
        "endemic-jacobian": (at_endemic, J_star),
        "endemic-polynomial": ((mu + lam) * eq16, polynomial(J_star)),
        "endemic-lambda-1": (-mu, J_star[3, 3]),
        "endemic-cubic": (eq16, cubic),
        "endemic-a1": (a1, coefficients[0]),
        "endemic-a2": (a2, coefficients[1]),
        "endemic-a3": (a3, coefficients[2]),
        "endemic-signs": checked and all(x.is_positive for x in letters.values()),
    },
    using=letters,
)

# %% [markdown]
# ## How much vaccination is enough?
#
# The paper does not ask, but its formula answers. Solving $R_0 = 1$ for $v$ gives the critical rate $v_c$. For Table 3 it
# is about three times the table's own rate. For Table 2 it is negative: the disease dies out with no vaccination at all.

# %%
critical = mu * (r0.subs(v, 0) - 1)
assert agrees(1, r0.subs(v, critical)), "R0 is not 1 at the critical rate"
show.math("v_c", critical)
show.table(
    [[t.title, t.values[v], critical.subs(t.values)] for t in (table2, table3)],
    ["", "$v$", "$v_c$"],
)

# %% tags=["hide-input"]
show.bifurcation(
    table3,
    "v",
    "i",
    "The two theorems in one picture: Table 3 with the vaccination rate varied. More vaccination is to the left.",
    up_to=6,
    alt="The disease-free state is stable up to R0 = 1. There a stable endemic branch leaves it and rises.",
)
