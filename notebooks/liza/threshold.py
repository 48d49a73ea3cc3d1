# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Liza et al.: R₀ and stability
#
# Are the paper's $R_0$ and its two stability theorems right? They are, for all positive parameters. Each of
# its three Jacobians has two wrong entries, but the characteristic equations that the proofs rest on belong
# to the right matrices, so the slips go no further.

# %%
import numpy as np
import sympy as sp

import epilib
from epilib import show

paper = epilib.load("liza")
model = paper.model
s, e, i, r = model.compartments
alpha, beta, delta, mu, mu_1, v = model.parameters
R0, lam = sp.symbols("R0 lambda")
table2, table3 = paper.scenarios["table2"], paper.scenarios["table3"]

# %% [markdown]
# ## R₀
#
# The basic reproduction number $R_0$ is the dominant eigenvalue $\rho$ of $F V^{-1}$, where $F$ holds the new
# infections and $V$ the transitions. The paper counts becoming infectious, $\beta e$, as a new infection.
# [The derivation](../jannah/threshold.py) gives these matrices for that choice, as printed.

# %%
own = epilib.next_generation(paper.readings["own-split"])
show.math({"F": own.F, "V": own.V})
show.math("G", "F V^{-1}", own.K)

# %% tags=["hide-input"]
show.verdicts(paper, {"split": "not checkable"})
steps = ["new-infections-jacobian", "matrix-f", "matrix-v", "matrix-g"]
show.verdicts(paper, dict.fromkeys(steps, "reproduced"))

# %% [markdown]
# The eigenvalues of $G$ are $\pm\sqrt{G_{12} G_{21}}$, and Eq. (13) is the product without the root. It is the
# right $R_0$ all the same: it is what the method gives when $\beta e$ counts as a transition, as is usual.

# %%
usual = epilib.next_generation(model)
r0 = usual.K.trace()  # its second row is zero

assert usual.K[1, :].is_zero_matrix and sp.cancel(own.K[0, 1] * own.K[1, 0] - r0) == 0
show.math({"F": usual.F, "V": usual.V})
show.math("R_0", r"\rho(F V^{-1})", r0, r"\rho(G)^2")
show.verdicts(paper, {"radius-of-g": "differs", "r0-formula": "reproduced"})

# %% [markdown]
# The paper prints no value of $R_0$, only the side of 1 on which each table lies.

# %%
for name, table in ("Table 2", table2), ("Table 3", table3):
    above, below = (
        show.tex(float(part.subs(table.values))) for part in sp.fraction(r0)
    )
    show.math(
        rf"\text{{{name}:}}\quad R_0", rf"\frac{{{above}}}{{{below}}}", epilib.r0(table)
    )

# %% tags=["hide-input"]
show.verdicts(
    paper, {"table2-below-one": "reproduced", "table3-above-one": "reproduced"}
)

# %% [markdown]
# ## The three Jacobians
#
# In Eq. (14) the last two diagonal entries have no minus sign. The matrix at $E_0$ mends the first of these
# and keeps the second. In both evaluated matrices a $-\mu$ stands in row 3 of the last column, one row above
# its place. The entry $\alpha i$ left in the matrix at $E_0$ is not a slip, since $i = 0$ there. Only the boxed
# entries differ: the others are equal, even where Eq. (13) lets them be written in two ways.

# %%
jacobians = ["jacobian", "free-jacobian", "endemic-jacobian"]
assert all(len(epilib.judge(paper, claim).entries) == 2 for claim in jacobians)
show.verdicts(paper, dict.fromkeys(jacobians, "differs"))

# %% [markdown]
# Does it matter? Stability needs every eigenvalue to have a negative real part. We evaluate each matrix as
# printed, and the true one, at the paper's own parameters.

# %%
free, [endemic] = epilib.disease_free(table2), epilib.endemic(table3)


def growth(matrix, table, state):
    """The largest real part of the eigenvalues of a matrix, at an equilibrium."""
    values = table.values | state | {R0: epilib.r0(table)}
    return np.linalg.eigvals(np.array(matrix.subs(values), float)).real.max()


rows = []
for name, claim, table, state in [
    ("Eq. (14) at $E_0$, Table 2", "jacobian", table2, free),
    ("$J(E_0)$, Table 2", "free-jacobian", table2, free),
    ("$J(E^*)$, Table 3", "endemic-jacobian", table3, endemic),
]:
    printed = sp.Matrix(
        [[epilib.parse(entry) for entry in row] for row in paper.claims[claim].text]
    )
    rows.append(
        [name, growth(printed, table, state), growth(model.jacobian, table, state)]
    )

assert [printed > 0 for _, printed, _ in rows] == [True, True, False]
assert all(true < 0 for *_, true in rows)
show.table(
    rows, ["Matrix", "As printed", "True"], "The largest real part of an eigenvalue."
)

# %% [markdown]
# A reader who took either of the first two matrices at its word would find $E_0$ unstable, against Theorem 1.
# The paper does not go on from them: its proof uses the polynomial of the true matrix.
#
# ## Theorem 1: the disease-free state
#
# At $E_0$ the characteristic polynomial of the true Jacobian $J$ has two linear factors and a quadratic one, $q$.

# %%
quadratic = (lam + beta + mu) * (lam + mu_1 + delta + mu) - alpha * beta * mu / (mu + v)
polynomial = (lam * sp.eye(4) - model.jacobian.subs(epilib.disease_free(model))).det(
    method="laplace"
)

assert sp.cancel(polynomial - (lam + mu) * (lam + mu + v) * quadratic) == 0
show.math(r"\det(\lambda I - J)", r"(\lambda + \mu)(\lambda + \mu + v)\, q(\lambda)")
show.math(r"q(\lambda)", quadratic)

# %% tags=["hide-input"]
show.verdicts(
    paper,
    dict.fromkeys(["free-polynomial", "free-lambda-1", "free-lambda-2"], "reproduced"),
)
show.verdicts(paper, {"free-quadratic": "not checkable"})

# %% [markdown]
# The roots of $q = \lambda^2 + a_1 \lambda + a_2$ have negative real parts exactly when both coefficients are
# positive, which is when $R_0 < 1$. That proves the theorem. The printed $a_1$ has an undefined $\sigma$ in
# place of $\delta$.

# %%
a1, a2 = mu_1 + beta + delta + 2 * mu, (beta + mu) * (mu_1 + delta + mu) * (1 - R0)

assert sp.cancel(quadratic - (lam**2 + a1 * lam + a2).subs(R0, r0)) == 0
show.math({"a_1": a1, "a_2": a2})

# %% tags=["hide-input"]
show.verdicts(paper, {"free-a1": "differs"})
show.verdicts(
    paper, dict.fromkeys(["free-a2-by-r0", "free-signs", "theorem-1"], "reproduced")
)

# %% [markdown]
# ## Theorem 2: the endemic state
#
# At $E^*$ the polynomial is $\lambda + \mu$ times a cubic. The paper writes the cubic twice. The first time, one
# term has the wrong sign, as it would if a pair of brackets had dropped out. The cubic then ends with
#
# $$-\frac{\alpha\beta\mu}{R_0} + \frac{\alpha\beta\mu\lambda}{R_0(\mu + v)}.$$
#
# Eq. (16) subtracts both terms, and is right.

# %% tags=["hide-input"]
show.verdicts(paper, {"endemic-polynomial": "differs"})
show.verdicts(paper, dict.fromkeys(["endemic-lambda-1", "endemic-cubic"], "reproduced"))

# %% [markdown]
# Five positive abbreviations turn Eq. (16) into $\lambda^3 + a_1 \lambda^2 + a_2 \lambda + a_3$. In our copy $D$
# and $E$ have lost their fraction bars, so we take them from Eq. (16).

# %%
A, B, C, D, E = letters = {x: paper.abbreviations[x] for x in sp.symbols("A:E")}
_, a1, a2, a3 = sp.Poly(
    (A + lam) * (B + lam) * (C + lam) - D * lam - E, lam
).all_coeffs()

show.math(letters)
show.math({"a_1": a1, "a_2": a2, "a_3": a3})

# %% tags=["hide-input"]
show.verdicts(paper, {"abbreviations-d-e": "not checkable"})
show.verdicts(
    paper,
    dict.fromkeys(
        ["endemic-a1", "endemic-a2", "endemic-a3", "endemic-signs"], "reproduced"
    ),
)

# %% [markdown]
# The printed proof stops at $a_1 > 0$ and $a_3 > 0$. The Routh–Hurwitz criterion also needs $a_1 a_2 > a_3$, and
# [the missing step](../jannah/threshold.py#the-missing-step) is the same as for Jannah et al. By Eq. (13),
# $D = BC$, so the difference $a_1 a_2 - a_3$ is a sum of positive terms:

# %%
margin = A**2 * (B + C) + A * (B**2 + B * C + C**2) + E

assert sp.cancel((D - B * C).subs(letters).subs(R0, r0)) == 0
assert sp.expand((a1 * a2 - a3).subs(D, B * C) - margin) == 0
show.math(margin)
show.verdicts(paper, {"theorem-2": "reproduced"})

# %% [markdown]
# The [critical vaccination rate and the elasticities](../jannah/threshold.py#how-much-vaccination-is-enough)
# of the other chapter apply here unchanged.
