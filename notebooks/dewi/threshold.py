# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Dewi et al.: R₀ and stability
#
# When does the disease die out, and when does it stay? The paper's $R_0$ answers that correctly if $N$ is $\delta/\mu$
# or $S + I + R$, and its two theorems on stability are then true. Its abstract and conclusion call the endemic
# equilibrium unstable, but wherever that equilibrium exists it is stable.

# %%
import sympy as sp

import epilib
from epilib import show

paper = epilib.load("dewi")
model, scenarios = paper.model, paper.scenarios
S, I, R = model.compartments
N, alpha, beta, delta, mu, sigma, theta = sp.symbols(
    "N alpha beta delta mu sigma theta"
)
k, x, lam = sp.symbols("k x lambda")
long = {k: beta + mu + sigma}
short = {sigma: k - beta - mu}

# %% [markdown]
# The symbols and the three readings of $N$ are those of [the model](model.py), and $k = \beta + \mu + \sigma$.
#
# ## Deriving R₀
#
# The paper uses the next-generation method, and prints only the result. The one infected compartment gains by new
# infections and loses by recovery and death. $F$ and $V$ are the derivatives of these two rates by $I$, at the
# disease-free equilibrium $K_0$. First let $N$ be any constant.

# %%
K0 = epilib.disease_free(model)
gain, loss = alpha * S * I / N, k * I
assert sp.expand(gain - loss.subs(long) - model.rates[I]) == 0

F, V = gain.diff(I).subs(K0), loss.diff(I)
R_N = F / V
assert sp.cancel(R_N.subs(long) - epilib.r0(model)) == 0
show.math({"F": F, "V": V, "R_N": ("F V^{-1}", R_N)})

# %% [markdown]
# We call this $R_N$, and keep the name $R_0$ for the paper's Eq. (4), which has neither $N$ nor $\delta$ in it.
# The two agree for just one value of $N$.

# %%
eq4 = alpha * mu / ((mu + theta) * k)
assert sp.cancel(eq4.subs(long) - paper.claims["r0-formula"].printed) == 0
assert sp.solve(R_N - eq4, N) == [delta / mu]
show.math({"R_0": eq4, "R_N / R_0": R_N / eq4})

# %% [markdown]
# That value is $N = \delta/\mu$, the reading *balanced*. It is also the number alive at $K_0$, so Eq. (4) is right
# under the reading *varying* too. The paper states neither.

# %%
assert sp.cancel(sum(K0.values())) == delta / mu
assert sp.cancel(epilib.r0(paper.readings["varying"]) - eq4.subs(long)) == 0
show.verdicts(paper, {"r0-formula-balanced": "reproduced"})

# %% [markdown]
# The missing condition matters, because Table 1 makes $N$ a parameter, the total population, and Table 2's population
# is far above $\delta/\mu$.

# %% tags=["hide-input"]
[largest] = sp.solve(R_N.subs(long).subs(scenarios["balanced-0.1"].values) - 1, N)
show.say(rf"""
    With Table 2, any constant $N$ above {int(largest):,} gives $R_N < 1$, where Eq. (4) gives more than 1. So this finding does
    not rest on the exact total that we use in the reading *initial*.
""")
show.verdicts(paper, {"r0-formula": "differs", "conclusion-r0": "differs"})

# %% [markdown]
# ## The four printed values
#
# The paper tries four vaccination rates $\theta$, with the other values as in Table 2. For each we work out
# $\alpha\mu$ over $(\mu + \theta) \times k$.

# %% tags=["hide-input"]
claims = {
    "0.1": "r0-figure-3",
    "0.3": "r0-figure-4",
    "0.6": "r0-figure-5",
    "0.9": "r0-figure-6",
}
rows = []
for rate, claim in claims.items():
    values = scenarios[f"balanced-{rate}"].values
    top, left, right = (
        float(part.subs(values)) for part in (alpha * mu, mu + theta, long[k])
    )
    worked = rf"$\dfrac{{{top:g}}}{{{left:g} \times {right:g}}} = {top / (left * right):.4f}$"
    other = epilib.r0(scenarios[f"initial-{rate}"])
    assert other < 0.001
    rows.append([rate, paper.claims[claim].text, worked, show.number(other, 2)])

show.table(
    rows,
    [r"$\theta$", "Printed", "Eq. (4)", "$R_N$, *initial*"],
    "The printed values all follow from Eq. (4). If $N$ is the initial total, the model's own $R_N$ is far below 1.",
)
show.verdicts(paper, dict.fromkeys(claims.values(), "reproduced"))

# %% [markdown]
# ## How much vaccination is enough?
#
# The paper observes that $R_0$ falls as $\theta$ grows. Setting Eq. (4) to 1 gives the critical rate $\theta_c$.

# %%
table2 = scenarios["balanced-0.1"]
critical = mu * (alpha / k - 1)
assert sp.cancel(eq4.subs(theta, critical)) == 1
level = float(critical.subs(long).subs(table2.values))
assert abs(level - epilib.critical(table2, "theta")) < 1e-12
show.math(
    r"\theta_c",
    r"\mu \left(\frac{\alpha}{k} - 1\right)",
    rf"\approx {level:.4f} \text{{ a day}}",
)

# %% tags=["hide-input"]
show.threshold(
    paper,
    {"Eq. (4)": table2},
    "theta",
    "$R_0$ against the vaccination rate, with the other values of Table 2.",
    xlabel="Vaccination rate θ (per day)",
    alt="R0 falls steadily as the vaccination rate grows, and crosses 1 between the rates 0.3 and 0.6.",
)

# %% [markdown]
# The elasticity of $R_0$ to a parameter is the percentage by which $R_0$ changes when that parameter grows by 1%.
# The signs bear out the paper's remarks for all positive values. We read its remarks on a "greater" $\alpha$ and a "smaller"
# denominator as statements of direction.

# %%
elasticities = {
    p: sp.factor(sp.log(eq4.subs(long)).diff(p) * p)
    for p in (alpha, theta, beta, sigma)
}
assert elasticities[alpha] == 1
show.table(elasticities.items(), ["Parameter", "Elasticity of $R_0$"])

# %% tags=["hide-input"]
show.verdicts(
    paper,
    dict.fromkeys(
        ["r0-rises", "r0-falls", "r0-order", "abstract-vaccination"], "reproduced"
    ),
)

# %% tags=["hide-input"]
assert (
    max(table2.parameters, key=lambda p: abs(epilib.elasticity(table2, p))) == "alpha"
)
show.elasticities(
    paper,
    table2,
    "Elasticities of Eq. (4) at Table 2. Transmission has the greatest effect.",
    alt="Bars of elasticity. That of alpha is the longest and positive; those of mu, theta, sigma and beta are negative.",
)

# %% [markdown]
# ## Theorem 1: eigenvalues and stability
#
# The paper quotes a textbook result about linear systems. An equilibrium is asymptotically stable if every eigenvalue has
# a negative real part, and unstable if one has a positive real part. Both are standard, and both carry over to a nonlinear
# system through its Jacobian.
#
# The theorem's first case says that real parts $\leq 0$ are enough for stability. They are not: this matrix $M$ has
# only the eigenvalue 0, yet the solutions $e^{Mt}\,y$ of $\dot y = My$ can grow without bound.

# %%
t = sp.Symbol("t")
M = sp.Matrix([[0, 1], [0, 0]])
assert M.eigenvals() == {0: 2} and (M * t).exp()[0, 1] == t
show.math({"M": M, "e^{Mt}": (M * t).exp()})

# %% [markdown]
# The first case does hold if every eigenvalue with real part 0 has as many independent eigenvectors as its multiplicity.
# The paper never uses that case, so nothing in it is affected.

# %% tags=["hide-input"]
show.verdicts(paper, {"theorem-1": "not checkable"})

# %% [markdown]
# ## Theorem 2: the disease-free equilibrium
#
# For a constant $N$, the Jacobian of system (1) is

# %%
J = model.jacobian.subs(short)
show.math("J", J)

# %% [markdown]
# At $K_0$, with $N = \delta/\mu$, the second row has only its diagonal entry, and so has the third column. The eigenvalues
# are therefore the diagonal entries, just as the paper prints them.

# %%
J0 = J.subs(K0).subs(N, delta / mu)
assert J0[1, 0] == J0[1, 2] == J0[0, 2] == 0
assert sp.cancel(J0[1, 1] - k * (eq4 - 1)) == 0
show.math("J(K_0)", J0)
show.math(
    {
        r"\lambda_1": J0[2, 2],
        r"\lambda_2": J0[0, 0],
        r"\lambda_3": (J0[1, 1], "k (R_0 - 1)"),
    }
)

# %% [markdown]
# The last form of $\lambda_3$ is the step that the printed proof leaves to the reader. All three are negative exactly when
# $R_0 < 1$, which proves Theorem 2. The reading *varying* has the same Jacobian at $K_0$, so the proof covers it too.

# %%
J_varying = paper.readings["varying"].jacobian
assert (J_varying.subs(K0) - J0.subs(long)).applyfunc(sp.cancel).is_zero_matrix

# %% tags=["hide-input"]
show.verdicts(
    paper,
    {
        "disease-free-matrix": "not checkable",
        "disease-free-eigenvalues": "reproduced",
        "disease-free-signs": "reproduced",
        "theorem-2": "reproduced",
    },
)

# %% [markdown]
# The abstract and the conclusion say that the model "has an asymptotically stable disease-free equilibrium point". We
# read that as a summary of Theorem 2, and so it is right. The condition would be worth repeating there, since
# $R_0 > 1$ in two of the paper's four runs, and $K_0$ is then unstable.

# %% tags=["hide-input"]
growth = [
    J0[1, 1].subs(long).subs(scenarios[f"balanced-{rate}"].values) for rate in claims
]
assert [bool(value > 0) for value in growth] == [True, True, False, False]
show.verdicts(
    paper,
    {"abstract-disease-free": "reproduced", "conclusion-disease-free": "reproduced"},
)

# %% [markdown]
# ## Theorem 3: the endemic equilibrium
#
# ### A proof
#
# Let $x = \alpha I^*/N$ be the force of infection at $K_1$: the rate at which a susceptible person is infected.
# The equilibrium has people in every compartment exactly when $x > 0$, and that is when $R_N > 1$.

# %%
[K1] = epilib.endemic(model)
force = (alpha * I / N).subs(K1)
assert sp.cancel(force - (mu + theta) * (R_N.subs(long) - 1)) == 0
show.math("x", r"(\mu + \theta)(R_N - 1)")

# %% [markdown]
# Since $\alpha S^*/N = k$, the Jacobian at $K_1$ is short, and its characteristic polynomial factorises.

# %%
J1 = J.subs({S: k * N / alpha, I: x * N / alpha})
a1, a2 = x + mu + theta, k * x
assert (
    sp.expand((lam * sp.eye(3) - J1).det() - (lam + mu) * (lam**2 + a1 * lam + a2)) == 0
)
show.math("J(K_1)", J1)
show.math(r"\det(\lambda - J)", r"(\lambda + \mu)(\lambda^2 + a_1 \lambda + a_2)")
show.math({"a_1": a1, "a_2": a2})

# %% [markdown]
# Both roots of a quadratic $\lambda^2 + a_1\lambda + a_2$ have negative real parts exactly when $a_1 > 0$ and $a_2 > 0$
# (the Routh–Hurwitz criterion). Both hold when $x > 0$. So for every constant $N$, **the endemic equilibrium is
# asymptotically stable wherever it exists**. With $N = \delta/\mu$ that is Theorem 3.
#
# The abstract and the conclusion call this equilibrium unstable. That is true of the point $K_1$ only when $x < 0$, where it
# has a negative number of infected people.

# %% tags=["hide-input"]
show.verdicts(
    paper,
    {
        "theorem-3": "reproduced",
        "abstract-endemic": "differs",
        "conclusion-endemic": "differs",
    },
)

# %% tags=["hide-input"]
show.bifurcation(
    paper,
    table2,
    "alpha",
    "I",
    r"The two equilibria exchange stability at $R_0 = 1$ (Table 2, with $N = \delta/\mu$).",
    alt="The disease-free equilibrium is stable below R0 = 1 and unstable above, where a stable endemic branch rises from it.",
)

# %% [markdown]
# ### The printed proof
#
# The paper solves the quadratic instead, and writes its roots as $\lambda_{1,2} = -(\delta\alpha \mp \sqrt{B})/(2A)$,
# where $A = kN$ and $B$ is a long polynomial. That is right if $a_1 = \delta\alpha/A$ and $B = A^2(a_1^2 - 4a_2)$.
# We expand the latter and compare it with the printed $B$, term by term.

# %%
A, B = (paper.abbreviations[name] for name in sp.symbols("A B"))
assert sp.cancel(a1.subs(x, force) - delta * alpha / A) == 0

ours = sp.cancel((A**2 * (a1**2 - 4 * a2)).subs(x, force).subs(long))
assert ours.as_coefficients_dict() == B.as_coefficients_dict()
compact = (delta * alpha) ** 2 - 4 * N * k**2 * (delta * alpha - N * k * (mu + theta))
assert sp.expand(compact.subs(long) - B) == 0

show.folded("The polynomial $B$ as printed", {"B": B})
show.say(f"All {len(B.args)} terms agree. Collected, they are")
show.math(
    "B", r"\delta^2\alpha^2 - 4 N k^2 \left[\delta\alpha - N k (\mu + \theta)\right]"
)

# %% tags=["hide-input"]
show.verdicts(
    paper,
    {"endemic-matrix": "not checkable"}
    | dict.fromkeys(
        ["endemic-lambda-1", "endemic-lambda-2", "endemic-lambda-4"], "reproduced"
    ),
)

# %% [markdown]
# With $\lambda_4 = -\mu$ these are all the eigenvalues that three equations can have. The paper lists one more, $\lambda_3$,
# in terms of a $C$ that our copy never defines.

# %% tags=["hide-input"]
show.verdicts(
    paper, {"four-eigenvalues": "differs", "endemic-lambda-3": "not checkable"}
)

# %% [markdown]
# The proof ends with conditions for each eigenvalue to be negative, and each of them is sufficient.

# %% tags=["hide-input"]
signs = ["lambda-1-sign", "lambda-2-sign", "lambda-3-sign", "endemic-conditions"]
show.verdicts(paper, dict.fromkeys(signs, "reproduced"))

# %% [markdown]
# What is missing is the link from $R_0 > 1$ to those conditions. One half is easy: $(\delta\alpha)^2 - B = 4A^2kx$,
# so $\delta\alpha > \sqrt{B}$ follows from $x > 0$ whenever $B > 0$. But $B$ can be negative. The roots are then complex, with real
# part $-\delta\alpha/(2A)$, and the equilibrium is still stable.

# %% tags=["hide-input"]
assert sp.cancel((delta * alpha) ** 2 - B - 4 * A**2 * long[k] * force) == 0
spiral = table2.replace(parameters={"beta": 0.1})
B_value = B.subs(N, delta / mu).subs(spiral.values)
root = max(
    epilib.eigenvalues(spiral, *epilib.endemic(spiral)), key=lambda value: value.imag
)
assert epilib.r0(spiral) > 1 and B_value < 0 and root.real < 0 < root.imag
show.say(rf"""
    For example, Table 2 with $\beta = 0.1$ has $R_0$ = {epilib.r0(spiral):.3f}, $B$ = {show.number(B_value, 3)}
    and $\lambda_{{1,2}} = {root.real:.3f} \pm {root.imag:.3f}\,i$.
""")

# %% [markdown]
# ## The theorems under other readings
#
# ### N varies
#
# With $N = S + I + R$ the Jacobian at $K_1$ changes, since $R$ now dilutes the infection, and the printed eigenvalues no
# longer apply. Theorem 3 survives. We write the equilibrium and $\alpha$ in terms of $x$, which again is positive exactly when $R_0 > 1$.

# %%
S1 = delta / (x + mu + theta)
I1 = x * S1 / long[k]
R1 = (beta * I1 + theta * S1) / mu
at_K1 = {S: S1, I: I1, R: R1, alpha: sp.cancel(long[k] * (S1 + I1 + R1) / S1)}

assert all(
    sp.factor(rate.subs(at_K1)) == 0
    for rate in paper.readings["varying"].rates.values()
)
assert (
    sp.factor((k * (mu + theta) * (eq4 - 1) / (beta + mu)).subs(long).subs(at_K1)) == x
)
show.math("x", r"\frac{k (\mu + \theta)}{\beta + \mu} (R_0 - 1)")

# %% [markdown]
# The characteristic polynomial is now a cubic, $\lambda^3 + b_1\lambda^2 + b_2\lambda + b_3$. Routh–Hurwitz asks that
# $b_1$, $b_3$ and $b_1 b_2 - b_3$ be positive. Each is a ratio of polynomials with no negative coefficient, which proves it.

# %%
at_equilibrium = J_varying.subs(at_K1).applyfunc(sp.factor).to_DM()
_, b1, b2, b3 = at_equilibrium.charpoly()
conditions = {"b_1": b1, "b_3": b3, "b_1 b_2 - b_3": b1 * b2 - b3}

assert all(
    c > 0 for b in conditions.values() for c in b.numer.coeffs() + b.denom.coeffs()
)
show.folded(
    "The three conditions in full",
    {name: b.as_expr() for name, b in conditions.items()},
)

# %% [markdown]
# ### N is some other constant
#
# Both theorems stay true with $R_N$ in place of $R_0$. With Eq. (4) itself, one of the two can fail: Theorem 3 if
# $N > \delta/\mu$, since $R_N < R_0$ there, and Theorem 2 if $N < \delta/\mu$. Here is a counterexample to each.

# %% tags=["hide-input"]
assert sp.cancel(J.subs(K0)[1, 1] - k * (R_N - 1)) == 0
large = scenarios["initial-0.1"]
small = scenarios["initial-0.6"].replace(parameters={"N": 10_000})
by_eq4 = {case: float(eq4.subs(long).subs(case.values)) for case in (large, small)}

assert by_eq4[large] > 1 and epilib.endemic(large) == []
assert (
    by_eq4[small] < 1
    and max(
        value.real for value in epilib.eigenvalues(small, epilib.disease_free(small))
    )
    > 0
)
show.table(
    [
        ["$N$", *(f"{int(case.parameters['N']):,}" for case in by_eq4)],
        [r"$\theta$", *(case.parameters["theta"] for case in by_eq4)],
        ["Eq. (4)", *(show.number(value, 3) for value in by_eq4.values())],
        ["$R_N$", *(show.number(epilib.r0(case), 3) for case in by_eq4)],
        ["Outcome", "no endemic equilibrium", "$K_0$ is unstable"],
    ],
    ["", "Against Theorem 3", "Against Theorem 2"],
    "The other values are those of Table 2. The first case is the reading *initial*.",
)
