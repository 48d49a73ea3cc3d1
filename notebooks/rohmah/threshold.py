# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Rohmah et al.: R₀ and stability
#
# Is $R_0$ really 1.6483? The paper's formula is right, and so is its arithmetic, but the sum uses
# $\delta = 0.03766$ where Table 2 has $0.3766$. With Table 2's value $R_0$ is 0.175, and there is no outbreak.

# %%
import numpy as np
import sympy as sp

import epilib
from epilib import show

paper = epilib.load("rohmah")
model = paper.readings["used"]
S, I, R, C = model.compartments
alpha, beta, gamma, delta, S0, lam = sp.symbols("alpha beta gamma delta S0 lambda")
E1 = {S: S0, I: 0, R: 0, C: 0}

# %% [markdown]
# ## The next-generation matrix
#
# The basic reproduction number $R_0$ is the number of new cases that one case causes in a population of $S_0$
# susceptible people. The paper finds it by the standard next-generation method, and we follow each step, with
# [the system as used](model.py#from-flows-to-equations).
#
# The infected compartments are $I$ and $C$. Split their rates into new cases $\mathcal F$ and all other
# movement $\mathcal V$, so that $d(I, C)/dt = \mathcal F - \mathcal V$.

# %%
new_cases = sp.Matrix([beta * S * I, 0])
movement = new_cases - sp.Matrix([model.rates[I], model.rates[C]])

show.math({r"\mathcal F": new_cases, r"\mathcal V": movement})
show.verdicts(paper, {"split-i": "reproduced", "split-c": "reproduced"})

# %% [markdown]
# Differentiate both by $I$ and $C$ at the disease-free state $E_1$, where $S = S_0$.

# %%
F = new_cases.jacobian([I, C]).subs(E1)
V = movement.jacobian([I, C]).subs(E1)

show.math({"F": F, "V": V})
show.verdicts(paper, {"matrix-f": "reproduced", "matrix-v": "reproduced"})

# %% [markdown]
# The first column of $V^{-1}$ holds the time that a new case can expect to spend in $I$ and in $C$. Multiplying
# by $F$ turns those times into new cases.

# %%
V_inverse = V.inv().applyfunc(sp.factor)
K = F * V_inverse

show.math({"V^{-1}": V_inverse, "F V^{-1}": K})
show.verdicts(paper, {"matrix-v-inverse": "reproduced", "matrix-k": "reproduced"})

# %% [markdown]
# $R_0$ is the largest eigenvalue of $F V^{-1}$, and only one is not zero.

# %%
[R0] = set(K.eigenvals()) - {0}

assert sp.simplify(R0 - beta * S0 / (gamma + delta)) == 0
show.math("R_0", R0)
show.verdicts(paper, {"r0-formula": "reproduced"})

# %% [markdown]
# A case causes $\beta S_0$ new ones a day, for $1/(\gamma + \delta)$ days. The rate $\alpha$ is absent because
# people in $C$ cause no new cases.
#
# ## The value 1.6483
#
# Section 3.5 works the number out in full. We repeat its three steps in exact fractions.

# %%
numerator = sp.Rational("0.00004") * 1659
denominator = sp.Rational("0.03766") + sp.Rational("0.0026")
quotient = numerator / denominator

# %% tags=["hide-input"]
show.math(
    "R_0",
    r"\frac{0.00004 \cdot 1659}{0.03766 + 0.0026}",
    rf"\frac{{{show.tex(numerator)}}}{{{show.tex(denominator)}}}",
    rf"\approx {float(quotient):.6f}",
)
show.verdicts(
    paper,
    {
        "r0-numerator": "reproduced",
        "r0-denominator": "reproduced",
        "r0-quotient": "reproduced",
    },
)

# %% [markdown]
# Every step is right. But the $\delta$ in this sum is 0.03766, while Table 2 and the paragraph below it both give
# 0.3766, ten times as much. We call the values of the sum `worked`, and those of the table `table2`. Here is
# $R_0$ with each.

# %%
table2, worked = paper.scenarios["table2"], paper.scenarios["worked"]
both = {"δ = 0.3766 (Table 2)": table2, "δ = 0.03766 (the sum)": worked}
values = [scenario.values | {S0: scenario.initial["S"]} for scenario in both.values()]

assert R0.subs(values[0]) == sp.Rational("0.175")
assert R0.subs(values[1]) == quotient

# %% tags=["hide-input"]
steps = {r"$\beta S_0$": beta * S0, r"$\gamma + \delta$": gamma + delta, "$R_0$": R0}
show.table(
    [[name, *(float(step.subs(v)) for v in values)] for name, step in steps.items()],
    ["Step", *both],
)
show.verdicts(paper, {"r0-value": "differs", "r0-above-one": "differs"})

# %% [markdown]
# The two values lie on opposite sides of 1, so the paper's main conclusion depends on which $\delta$ is meant.
# Setting $R_0 = 1$ gives the dividing value.

# %%
[dividing] = sp.solve(R0 - 1, delta)

assert worked.values[delta] < dividing.subs(values[0]) < table2.values[delta]
show.math(r"\delta", dividing, dividing.subs(values[0]))

# %% tags=["hide-input"]
with show.figure(
    r"$R_0$ against $\delta$, on logarithmic axes. The paper’s two values lie on either side of the threshold.",
    "R0 falls as delta grows. It is above 1 at delta = 0.03766, and far below 1 at 0.3766.",
) as ax:
    curve = sp.lambdify(
        delta, R0.subs({p: value for p, value in values[0].items() if p != delta})
    )
    grid = np.geomspace(0.02, 0.6)
    ax.plot(grid, curve(grid), "-", color="#222")
    ax.axhline(1, color="#888", lw=1, ls="--", label="R₀ = 1")
    for name, v, marker in zip(both, values, "so", strict=True):
        ax.plot(
            float(v[delta]),
            float(R0.subs(v)),
            marker,
            ms=8,
            color=show.colour("I"),
            label=name,
        )
    ax.set(
        xlabel="Rate of complications δ (per day)",
        ylabel="R₀",
        xscale="log",
        yscale="log",
    )

# %% [markdown]
# ## What moves R₀
#
# The elasticity of $R_0$ to a rate $p$ is $(p/R_0)\,\partial R_0/\partial p$: the percentage by which $R_0$
# changes when $p$ grows by 1%. The paper does not compute these.

# %%
elasticities = {p: sp.factor(p / R0 * R0.diff(p)) for p in (beta, gamma, delta, alpha)}

assert (elasticities[beta], elasticities[alpha]) == (1, 0)
assert all(elasticities[delta].subs(v) < -0.9 for v in values)

# %% tags=["hide-input"]
show.table(
    [
        [p, e, *(round(float(e.subs(v)), 3) for v in values)]
        for p, e in elasticities.items()
    ],
    ["Rate", "Elasticity", *both],
)

# %% [markdown]
# $R_0$ is proportional to $\beta$, and nearly inversely proportional to $\delta$. In this model faster
# complications *lower* $R_0$, because they take people out of $I$. So $R_0$ measures the growth of new cases, and
# is not a measure of the risk of complications. Of the two measures that the paper recommends, prevention
# ($\beta$) lowers $R_0$, while treating complications ($\alpha$) shrinks $C$ and leaves $R_0$ as it is.
#
# ## The Jacobian
#
# Near an equilibrium the system behaves like its Jacobian, the matrix of partial derivatives of the rates. The
# paper leaves out $R$, which is safe because no rate depends on it. It writes $f_1$, $f_2$ and $f_3$ for the rates
# of $S$, $I$ and $C$.

# %%
f = sp.Matrix([model.rates[x] for x in (S, I, C)])
J = f.jacobian([S, I, C])

show.math("J", J)
show.verdicts(paper, {"jacobian": "reproduced"})

# %% [markdown]
# The paper first lists the nine derivatives one by one. Those of $f_1$ and $f_3$ agree with the first and third
# rows of $J$.

# %% tags=["hide-input"]
right = [
    "partial-s-s",
    "partial-s-i",
    "partial-s-c",
    "partial-c-s",
    "partial-c-i",
    "partial-c-c",
]
show.verdicts(paper, dict.fromkeys(right, "reproduced"))

# %% [markdown]
# Of the derivatives of $f_2$, the first has the wrong sign. The second has $S$ in place of $\delta$, which may have
# happened when our copy was turned into text, so we do not hold it against the paper. Both are right in Eq. (3).

# %% tags=["hide-input"]
show.verdicts(
    paper,
    {
        "partial-i-s": "differs",
        "partial-i-i": "not checkable",
        "partial-i-c": "reproduced",
    },
)

# %% [markdown]
# ## The eigenvalues at E₁
#
# Put $S = S_0$ and $I = 0$ into $J$.

# %%
J1 = J.subs(E1)

show.math("J(E_1)", J1)
show.verdicts(paper, {"jacobian-e1": "reproduced"})

# %% [markdown]
# The paper calls this matrix lower triangular, and reads the eigenvalues off its diagonal. It is not triangular:
# $-\beta S_0$ stands above the diagonal and $\delta$ below. It becomes so in the order $I, S, C$, and so the
# diagonal does hold the eigenvalues, as the characteristic polynomial confirms.

# %%
assert not J1.is_lower and not J1.is_upper and J1.extract([1, 0, 2], [1, 0, 2]).is_lower

lambda2 = beta * S0 - gamma - delta
polynomial = lam * (lam - lambda2) * (lam + alpha)

assert sp.expand((lam * sp.eye(3) - J1).det() - polynomial) == 0
show.math(r"\det(\lambda\,\mathrm{Id} - J(E_1))", polynomial)
show.verdicts(paper, {"triangular": "differs", "eigenvalue-formulas": "reproduced"})

# %% [markdown]
# ## Stability
#
# The eigenvalues are $\lambda_1 = 0$, $\lambda_2$ and $\lambda_3 = -\alpha$. The sign of $\lambda_2$ is that of
# $R_0 - 1$:

# %%
assert sp.simplify(lambda2 - (gamma + delta) * (R0 - 1)) == 0
show.math(r"\lambda_2", lambda2, r"(\gamma + \delta)(R_0 - 1)")

# %% [markdown]
# **If $R_0 > 1$,** then $\lambda_2$ is positive and $E_1$ is unstable, as the paper says. An outbreak follows.
# It does not become endemic, since the model [has no endemic equilibrium](model.py#is-there-an-endemic-equilibrium).

# %% tags=["hide-input"]
show.verdicts(paper, {"e1-unstable": "reproduced", "becomes-endemic": "differs"})

# %% [markdown]
# **If $R_0 < 1$,** the disease dies out, as the paper says. Since $S \le S_0$ at all times, we have
#
# $$\frac{dI}{dt} = (\beta S - \gamma - \delta)\,I \le \lambda_2 I,$$
#
# so $I(t) \le I(0)\,e^{\lambda_2 t}$, which tends to zero. Then $C$ drains at the rate $\alpha$.
#
# The paper goes further and calls $E_1$ *asymptotically* stable, which means that every small disturbance
# returns to $E_1$ itself. The eigenvalues cannot show that, since $\lambda_1 = 0$, and here it is not so. Lower $S$
# by any amount, however small: the new state is another equilibrium, and stays where it is.
#
# What can be proved is that a small disturbance stays small. The bound on $I$ limits the number of new cases,
# $\int \beta S I\,dt$:

# %%
I0 = sp.Symbol("I0")
most_cases = beta * S0 * I0 / -lambda2  # the integral of β S₀ I(0) exp(λ₂ t)

assert sp.simplify(most_cases - I0 * R0 / (1 - R0)) == 0

# %% tags=["hide-input"]
show.math(
    r"S_0 - S(\infty)",
    r"\le \int_0^\infty \beta S_0\,I(0)\,e^{\lambda_2 t}\,dt",
    r"I(0)\,\frac{R_0}{1 - R_0}",
)

# %% [markdown]
# So for $R_0 < 1$ the right statement is that $E_1$ is stable, though not asymptotically. The threshold itself
# is the paper's, and stands.

# %% tags=["hide-input"]
show.verdicts(paper, {"dies-out": "reproduced", "e1-stable": "differs"})

# %% [markdown]
# ## The eigenvalue 0.283
#
# Section 3.5 gives the eigenvalues of the full system at $E_1$ as `[0,0,0,0,283]`, and explains them as three
# zeros and 0.283. Restoring $R$ adds one more zero to our list, and $-\alpha = -10^{-7}$ is zero to the digits
# printed. That accounts for the three zeros. The fourth value should be $\lambda_2$.

# %%
spectra = [model.jacobian.subs(E1).subs(v).eigenvals() for v in values]

assert spectra[0] == {0: 2, -sp.Rational("1e-7"): 1, sp.Rational("-0.31284"): 1}
assert spectra[1] == {0: 2, -sp.Rational("1e-7"): 1, sp.Rational("0.0261"): 1}

# %% tags=["hide-input"]
show.table(
    [
        [name, float(lambda2.subs(v)), bool(lambda2.subs(v) > 0)]
        for name, v in zip(both, values, strict=True)
    ],
    ["Values", r"$\lambda_2$ (per day)", "$E_1$ unstable"],
)

# %% [markdown]
# Neither $\delta$ gives 0.283, and [the findings](findings.py#where-does-0283-come-from) look for what does. The
# paper needs only the sign, and with the $\delta$ of its own sum the sign is right. We judge these claims with that
# $\delta$, so that the slip in $\delta$ counts once. With Table 2's, $E_1$ would not be unstable.
#
# The introduction says that it is the *endemic* equilibrium that is unstable. It probably means $E_1$, as the
# abstract and the conclusion do.

# %% tags=["hide-input"]
show.verdicts(
    paper,
    {
        "eigenvalue-values": "differs",
        "e1-unstable-here": "reproduced",
        "endemic-unstable": "differs",
    },
)

# %% [markdown]
# Which $\delta$ did the authors run? [The simulations](simulation.py) give evidence.
