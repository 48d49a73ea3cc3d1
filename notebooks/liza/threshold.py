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
# # Liza et al.: R₀ and stability
#
# Are the paper's $R_0$ and its two stability theorems right? They are, for all positive parameters. Its next-generation
# matrix gives the square root of $R_0$, and one proof lacks a step. Several formulas are wrong in our copy in ways that
# may be [damage](model.py). [The previous chapter](../jannah/threshold.py) explains each step at more length.

# %%
import sympy as sp

from epilib import Model, Scenario, show
from epilib.compare import Claims, agrees, as_printed, confirm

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
free = {s: mu / (mu + v), e: 0, i: 0, r: v / (mu + v)}
lam = sp.Symbol("lambda")

# %% [markdown]
# ## The formula for R₀
#
# $R_0$ is the dominant eigenvalue of $G = F V^{-1}$, where $F$ holds the new infections and $V$ the transitions.
# The paper counts becoming infectious, $\beta e$, as a new infection, and its $G$ then gives the square root of Eq. (13).
# With $\beta e$ among the transitions, as is usual, the method gives Eq. (13) itself.


# %%
def next_generation(new_infections):
    new = sp.Matrix(new_infections)
    transitions = new - sp.Matrix([rates[e], rates[i]])
    F, V = (part.jacobian([e, i]).subs(free) for part in (new, transitions))
    G = (F * V.inv()).applyfunc(sp.factor)
    [dominant] = [value for value in G.eigenvals() if value.is_positive]
    return F, V, G, dominant


F, V, G, radius = next_generation([alpha * i * s, beta * e])
*_, r0 = next_generation([alpha * i * s, 0])
low, high = r0.subs(table2.values), r0.subs(table3.values)
show.table([["$R_0$", low, high]], ["", "Table 2", "Table 3"])

# %% [markdown]
# We set Eq. (13) beside both results.

# %%
with as_printed():
    eq13 = alpha * beta * mu / ((beta + mu) * (mu + v) * (mu_1 + delta + mu))
claims.compare(
    "r0-formula", "Eq. (13) and Section 4", "The formula for $R_0$.", eq13, r0
)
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

# %% tags=["hide-input"]
leaving_e, leaving_i, contact = beta + mu, mu_1 + delta + mu, alpha * mu / (mu + v)
matrices = {
    "new-infections-jacobian": ([[0, alpha * s], [beta, 0]], F),
    "matrix-f": ([[0, contact], [beta, 0]], F),
    "matrix-v": ([[leaving_e, 0], [0, leaving_i]], V),
    "matrix-g": ([[0, contact / leaving_i], [beta / leaving_e, 0]], G),
}
claims.steps(
    "Section 3.2.2", "The matrices $F$, $V$ and $G$.", matrices, using={s: free[s]}
)
claims.lacks(
    "split",
    "Section 3.2.2",
    "The split of the two rates.",
    "Our copy has = where the same line calls for a minus.",
)
sides = {"table2-below-one": low < 1, "table3-above-one": high > 1}
claims.steps(
    "Section 3.4", "Table 2 gives $R_0 < 1$, and Table 3 gives $R_0 > 1$.", sides
)

# %% [markdown]
# ## The three Jacobians
#
# In our copy each of the paper's three Jacobians has two wrong entries, all in the lower right corner: a minus sign is
# lost, or $-\mu$ stands one row above its place. A reader who copied Eq. (14)
# [would find $E_0$ unstable](explore.py#exercises). But the paper's polynomial at $E_0$ and its Eq. (16) are
# those of the true matrices.

# %%
J = sp.Matrix(list(rates.values())).jacobian([s, e, i, r])
corners = {
    "Eq. (14)": [[mu_1 + delta + mu, 0], [delta, mu]],
    "At $E_0$": [[-(mu_1 + delta + mu), -mu], [delta, mu]],
    "At $E^*$": [[-(mu_1 + delta + mu), -mu], [delta, 0]],
    "True, in all three": J[2:, 2:],
}
show.table(
    [[name, sp.Matrix(corner)] for name, corner in corners.items()],
    ["", "Rows and columns 3 and 4"],
)

# %% tags=["hide-input"]
claims.lacks(
    "jacobian", "Eq. (14)", "The Jacobian.", "Our copy may have lost two minus signs."
)
claims.lacks(
    "free-jacobian",
    "Section 3.3.1",
    "The Jacobian at $E_0$.",
    "Our copy may have displaced a sign and a letter.",
)
claims.lacks(
    "endemic-jacobian",
    "Section 3.3.2",
    "The Jacobian at $E^*$.",
    "Our copy may have displaced an entry.",
)

# %% [markdown]
# ## Theorem 1: the disease-free state
#
# At $E_0$ the true Jacobian has the eigenvalues $-\mu$ and $-(\mu + v)$, and the two roots of a quadratic. Those have
# negative real parts exactly when its coefficients $a_1$ and $a_2$ are positive, which is when $R_0 < 1$.


# %%
def polynomial(matrix):
    return (lam * sp.eye(matrix.rows) - matrix).det(method="laplace")


R0, excess = sp.symbols("R0 excess", positive=True)
J_free = J.subs(free)
first = mu_1 + beta + delta + 2 * mu
second = (beta + mu) * (mu_1 + delta + mu) * (1 - R0)
quadratic = lam**2 + first * lam + second.subs(R0, r0)
splits = agrees((lam + mu) * (lam + mu + v) * quadratic, polynomial(J_free))
signs = first.is_positive and sp.factor(second.subs(R0, 1 / (1 + excess))).is_positive
show.math({"a_1": first, "a_2": second})
says = "$E_0$ is locally asymptotically stable when $R_0 < 1$."
claims.holds("theorem-1", "Theorem 1", says, splits and signs, argued=True)

# %% tags=["hide-input"]
braces = (leaving_e + lam) * (leaving_i + lam) - beta * contact
claims.steps(
    "Section 3.3.1",
    "The polynomial, two eigenvalues, $a_2$ and the signs.",
    {
        "free-polynomial": ((mu + lam) * (mu + v + lam) * braces, polynomial(J_free)),
        "free-lambda-1": (-mu, J_free[3, 3]),
        "free-lambda-2": (-(mu + v), J_free[0, 0]),
        "free-a2-by-r0": (second, J_free[1:3, 1:3].det()),
        "free-signs": signs,
    },
    using={R0: r0},
)
claims.lacks(
    "free-quadratic",
    "Eq. (15)",
    "The quadratic.",
    "Our copy has lost its fraction bar.",
)
claims.lacks(
    "free-a1",
    "Section 3.3.1",
    "The coefficient $a_1$.",
    r"Our copy has $\sigma$ for $\delta$, a look-alike. So has that of Jannah et al., so it may well be in print.",
)

# %% [markdown]
# ## Theorem 2: the endemic state
#
# At $E^*$ the true Jacobian has the eigenvalue $-\mu$ and the roots of a cubic. The paper writes the cubic's coefficients
# with five positive abbreviations.

# %%
J_star = J.subs({s: mu / (R0 * (mu + v)), i: (mu + v) * (R0 - 1) / alpha})
cubic = polynomial(J_star[:3, :3])
_, *coefficients = sp.Poly(cubic, lam).all_coeffs()

A, B, C, D, E = sp.symbols("A B C D E", positive=True)
letters = {A: (mu + v) * R0, B: beta + mu, C: mu_1 + delta + mu}
letters |= {D: alpha * beta * mu / (R0 * (mu + v)), E: alpha * beta * mu / R0}
a1, a2, a3 = A + B + C, A * B + A * C + B * C - D, A * B * C - E
pairs = {f"endemic-a{k + 1}": (a, coefficients[k]) for k, a in enumerate([a1, a2, a3])}
show.math({"a_1": a1, "a_2": a2, "a_3": a3})
claims.steps("Eq. (17)", "The three coefficients.", pairs, using=letters)

# %% [markdown]
# The printed proof stops at $a_1 > 0$ and $a_3 > 0$, and the Routh–Hurwitz criterion
# [also needs](../jannah/threshold.py#the-missing-step) $a_1 a_2 > a_3$. By Eq. (13), $D = B C$, so the difference is a sum of
# positive terms, and $a_3$ has the sign of $R_0 - 1$.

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
product = ((mu + v) * R0 + lam) * (leaving_e + lam) * (leaving_i + lam)
eq16 = product - (alpha * beta * mu * lam / (R0 * (mu + v)) + alpha * beta * mu / R0)
claims.steps(
    "Section 3.3.2",
    "The first eigenvalue, the cubic of Eq. (16), and the signs.",
    {
        "endemic-lambda-1": (-mu, J_star[3, 3]),
        "endemic-cubic": (eq16, cubic),
        "endemic-signs": checked and all(x.is_positive for x in letters.values()),
    },
)
claims.lacks(
    "endemic-polynomial",
    "Section 3.3.2",
    "The whole polynomial.",
    "Our copy lacks a pair of brackets, so one term has the wrong sign. Eq. (16) has them.",
)
claims.lacks(
    "abbreviations-d-e",
    "Section 3.3.2",
    "The abbreviations $D$ and $E$.",
    "Our copy has lost their fraction bars. We take them from Eq. (16).",
)
