# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Jannah et al.: R₀ and stability
#
# Does one number decide whether a few cases die out? It does: the paper's formula for $R_0$ is right, and
# both of its theorems are true for all positive parameters. Two steps on the way need mending. The printed
# next-generation matrix gives the square root of that formula, and the proof of Theorem 2 leaves out one
# condition, which we supply.

# %%
import sympy as sp

import epilib
from epilib import show

paper = epilib.load("jannah")
model = paper.model
s, e, i, r = model.compartments
alpha, beta, delta, mu, mu_1, v = model.parameters
R0, lam = sp.symbols("R0 lambda")
free = epilib.disease_free(model)

# %% [markdown]
# ## R₀ by the paper's route
#
# The basic reproduction number $R_0$ is the number of people whom one case infects in a population at the
# disease-free state $E_0$. The next-generation method writes the rates of the infected classes $e$ and $i$
# as new infections $\mathcal{F}$ less transitions $\mathcal{V}$. Their Jacobians at $E_0$ are $F$ and $V$,
# and $R_0$ is the dominant eigenvalue $\rho$ of $F V^{-1}$.
#
# The paper puts two terms into $\mathcal{F}$: infection, $\alpha s i$, and becoming infectious, $\beta e$.

# %%
infected_rates = sp.Matrix([model.rates[e], model.rates[i]])


def matrices(new_infections):
    """F, V and F V⁻¹, for one choice of the terms that count as new infections."""
    new = sp.Matrix(new_infections)
    F = new.jacobian([e, i]).subs(free)
    V = (new - infected_rates).jacobian([e, i]).subs(free)
    return F, V, (F * V.inv()).applyfunc(sp.factor)


F, V, G = matrices([alpha * s * i, beta * e])
show.math({"F": F, "V": V})
show.math("G", "F V^{-1}", G)

# %% tags=["hide-input"]
steps = [
    "split-e",
    "split-i",
    "new-infections-jacobian",
    "matrix-f",
    "matrix-v",
    "matrix-g",
]
show.verdicts(paper, dict.fromkeys(steps, "reproduced"))

# %% [markdown]
# The diagonal of $G$ is zero, so its eigenvalues satisfy $\lambda^2 = G_{12} G_{21}$. The paper's Eq. (13)
# is this product, without the square root.

# %%
product = G[0, 1] * G[1, 0]
assert sp.cancel((lam * sp.eye(2) - G).det() - (lam**2 - product)) == 0

show.math(r"\rho(G)", rf"\sqrt{{{show.tex(product)}}}")
show.verdicts(paper, {"radius-of-g": "differs"})

# %% [markdown]
# ## R₀ by the usual route
#
# A person who becomes infectious is not a new case. With $\beta e$ among the transitions, where it usually
# goes, the method gives Eq. (13) itself.

# %%
F, V, K = matrices([alpha * s * i, 0])
r0 = K[0, 0]  # K is triangular, and its other eigenvalue is 0

assert K[1, :].is_zero_matrix and sp.cancel(r0 - product) == 0
show.math({"F": F, "V": V})
show.math("F V^{-1}", K)
show.math("R_0", r0)
show.verdicts(paper, {"r0-formula": "reproduced"})

# %% [markdown]
# Each factor has a meaning. A case survives the latent stage with chance $\beta/(\beta + \mu)$, stays
# infectious for a time $1/(\mu_1 + \delta + \mu)$, and makes contacts at rate $\alpha$, of which the share
# $\mu/(\mu + v)$ are susceptible. The paper's $G$ counts this cycle as two generations, hence the square root.
# A number and its square root lie on the same side of 1, so the threshold is the same.
#
# ## The values of R₀
#
# The paper prints no value. It says that Table 2 gives $R_0 < 1$ and Table 3 gives $R_0 > 1$.

# %%
tables = {"Table 2": paper.scenarios["table2"], "Table 3": paper.scenarios["table3"]}
parts = {
    "Numerator": sp.numer(r0),
    "Denominator": sp.denom(r0),
    "$R_0$": r0,
    r"$\rho(G)$": sp.sqrt(r0),
}

rows = [
    [name, *(float(part.subs(t.values)) for t in tables.values())]
    for name, part in parts.items()
]
show.table(
    rows, ["", *tables], "Eq. (13), worked out for the paper's two sets of parameters."
)

# %% tags=["hide-input"]
show.verdicts(
    paper, {"table2-below-one": "reproduced", "table3-above-one": "reproduced"}
)

# %% [markdown]
# ## The Jacobian
#
# An equilibrium is locally asymptotically stable if every eigenvalue of the Jacobian there has a negative
# real part.

# %%
J = sp.Matrix(list(model.rates.values())).jacobian([s, e, i, r])
show.math("J", J)
show.verdicts(paper, {"jacobian": "reproduced"})

# %% [markdown]
# ## Theorem 1: the disease-free state
#
# At $E_0$ the last column, and then the first, each give an eigenvalue at once: $-\mu$ and $-(\mu + v)$.
# The other two eigenvalues $\lambda$ come from the block of $e$ and $i$, whose determinant is a quadratic.

# %%
J_free = J.subs(free)
shifted = lam * sp.eye(4) - J_free
quadratic = shifted[1, 1] * shifted[2, 2] - shifted[1, 2] * shifted[2, 1]

assert (
    sp.cancel(shifted.det(method="laplace") - (lam + mu) * (lam + mu + v) * quadratic)
    == 0
)
show.math("J(E_0)", J_free)
show.math(quadratic, "0")

# %% tags=["hide-input"]
steps = [
    "free-jacobian",
    "free-polynomial",
    "free-lambda-1",
    "free-lambda-2",
    "free-quadratic",
]
show.verdicts(paper, dict.fromkeys(steps, "reproduced"))

# %% [markdown]
# Write the quadratic as $\lambda^2 + a_1 \lambda + a_2$. Its roots have negative real parts exactly when both
# coefficients are positive.

# %%
[alpha_by_r0] = sp.solve(r0 - R0, alpha)
_, a1, a2 = (
    sp.factor(a) for a in sp.Poly(quadratic.subs(alpha, alpha_by_r0), lam).all_coeffs()
)

assert a1 == beta + delta + 2 * mu + mu_1
assert sp.expand(a2 - (beta + mu) * (mu_1 + delta + mu) * (1 - R0)) == 0
show.math({"a_1": a1, "a_2": r"(\beta + \mu)(\mu_1 + \delta + \mu)(1 - R_0)"})

# %% [markdown]
# The first is a sum of rates, and the second is positive exactly when $R_0 < 1$. This proves Theorem 1, by the
# paper's own argument. Its $a_1$ has an undefined $\sigma$ where $\delta$ belongs, which does not affect the sign.

# %% tags=["hide-input"]
show.verdicts(paper, {"free-a1": "differs"})
show.verdicts(
    paper,
    dict.fromkeys(
        ["free-a2", "free-a2-by-r0", "free-signs", "theorem-1"], "reproduced"
    ),
)

# %% [markdown]
# ## Theorem 2: the endemic state
#
# Insert $s^*$ and $i^*$ from [the model page](model.py#the-endemic-equilibrium). The last column again gives
# the eigenvalue $-\mu$, and leaves a cubic.

# %%
J_star = J.subs({s: mu / (R0 * (mu + v)), i: (mu + v) * (R0 - 1) / alpha}).applyfunc(
    sp.factor
)
cubic = (lam * sp.eye(3) - J_star[:3, :3]).det(method="laplace")

show.math("J(E^*)", J_star)

# %% tags=["hide-input"]
steps = ["endemic-jacobian", "endemic-polynomial", "endemic-lambda-1", "endemic-cubic"]
show.verdicts(paper, dict.fromkeys(steps, "reproduced"))

# %% [markdown]
# The paper abbreviates five positive quantities, $A$ to $E$ (this $E$ is not the exposed class). The cubic becomes
# $(A + \lambda)(B + \lambda)(C + \lambda) - D\lambda - E$, which expands to
# $\lambda^3 + a_1 \lambda^2 + a_2 \lambda + a_3$.

# %%
A, B, C, D, E = letters = paper.abbreviations
short = (A + lam) * (B + lam) * (C + lam) - D * lam - E
_, a1, a2, a3 = sp.Poly(short, lam).all_coeffs()

assert sp.cancel(short.subs(letters) - cubic) == 0
show.math(letters)
show.math({"a_1": a1, "a_2": a2, "a_3": a3})

# %% tags=["hide-input"]
steps = [
    "endemic-cubic-expanded",
    "endemic-a1",
    "endemic-a2",
    "endemic-a3",
    "endemic-signs",
]
show.verdicts(paper, dict.fromkeys(steps, "reproduced"))

# %% [markdown]
# ### The missing step
#
# The printed proof notes that $a_1 > 0$ and $a_3 > 0$, and then appeals to the Routh–Hurwitz criterion. For a
# cubic, that criterion has a third condition: $a_1 a_2 > a_3$. It cannot be skipped. For example, this cubic has only
# positive coefficients, and yet two of its roots have a positive real part:

# %%
example = lam**3 + lam**2 + lam + 6
roots = sp.solve(example)

assert set(roots) == {-2, (1 + sp.sqrt(-11)) / 2, (1 - sp.sqrt(-11)) / 2}
show.math(example, "0")
show.math(lam, r"-2 \quad\text{or}\quad \tfrac{1}{2}\left(1 \pm \sqrt{-11}\right)")

# %% [markdown]
# The condition does hold for this model. Let $x = \alpha i^* = (\mu + v)(R_0 - 1)$ be the force of infection
# at $E^*$, which is positive exactly when $R_0 > 1$. By Eq. (13), $D = BC$ and $E = BC(A - x)$. Then:

# %%
x = sp.Symbol("x")
simpler = {D: B * C, E: B * C * (A - x)}
for letter, value in simpler.items():
    assert (
        sp.cancel(
            (letter - value).subs(letters | {x: (mu + v) * (R0 - 1)}).subs(R0, r0)
        )
        == 0
    )

margin = A**2 * (B + C) + A * (B**2 + B * C + C**2) + E
assert sp.expand((a1 * a2 - a3 - margin).subs(simpler)) == 0
show.math({"a_2": sp.factor(a2.subs(simpler)), "a_3": sp.factor(a3.subs(simpler))})
show.say("and the difference $a_1 a_2 - a_3$ is")
show.math(margin)

# %% [markdown]
# Every letter in these three results is positive. So all three conditions hold whenever $R_0 > 1$, and Theorem 2 is true.
# The verdict below comes from a separate proof, which `epilib` finds from the equations alone.

# %% tags=["hide-input"]
show.verdicts(paper, {"theorem-2": "reproduced"})

# %% tags=["hide-input"]
show.bifurcation(
    paper,
    "table3",
    "alpha",
    "i",
    r"The two theorems in one picture: Table 3 with the contact rate $\alpha$ varied.",
    up_to=6,
    alt="The disease-free state is stable up to R0 = 1. There a stable endemic branch leaves it and rises.",
)

# %% [markdown]
# ## How much vaccination is enough?
#
# The paper does not ask, but its formula answers. Solving $R_0 = 1$ for $v$ gives the critical rate $v_c$.

# %%
critical = alpha * beta * mu / ((beta + mu) * (mu_1 + delta + mu)) - mu
assert sp.cancel(r0.subs(v, critical)) == 1

table2, table3 = tables.values()
needed = critical.subs(table3.values)
assert critical.subs(table2.values) < 0
show.math("v_c", critical)

# %% tags=["remove-input"]
show.say(f"""
    For Table 3, $v_c$ = {show.number(needed, 4)}, which is {show.number(needed / table3.values[v], 3)} times the
    table's own rate. For Table 2 it is negative: the disease dies out with no vaccination at all.
""")

# %% tags=["hide-input"]
show.threshold(
    paper,
    {"Table 3": table3},
    "v",
    "$R_0$ against the vaccination rate, with the other values of Table 3.",
    span=(0, 0.4),
    xlabel="Vaccination rate v (per unit of time)",
    log=True,
    alt="R0 falls as the vaccination rate grows, and crosses 1 at about three times the rate of Table 3.",
)

# %% [markdown]
# An elasticity is the percentage by which $R_0$ changes when one parameter grows by 1%. For Table 3, contact
# and vaccination matter most.

# %% tags=["hide-input"]
ranked = sorted(model.parameters, key=lambda p: -abs(epilib.elasticity(table3, p)))
assert ranked[:2] == [alpha, v]
show.elasticities(
    paper,
    table3,
    "The elasticities of $R_0$ at the values of Table 3.",
    alt="Bars for six parameters. The longest are alpha, which raises R0, and v, which lowers it.",
)
