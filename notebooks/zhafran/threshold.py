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
# # Zhafran and Arnellis: R₀ and stability
#
# When does pneumonia die out in this model, and how much vaccination does that take? It dies out from a small start if
# $R_0 < 1$, and has a stable endemic level if $R_0 > 1$. The paper's formula for $R_0$ is one symbol away from the right one.
# It is right that the endemic point is stable, but it states neither stability with this threshold.
#
# We start from [system (1) and its tables](model.py). The paper's third run is Table 3 with $m = 0.9$.

# %%
import sympy as sp

from epilib import Model, Scenario, show
from epilib.compare import Claims, agrees, as_printed, confirm

claims = Claims("zhafran", language="id")
S, E, I, R, A, B, C = sp.symbols("S E I R A B C", positive=True)
alpha, m, beta, sigma = sp.symbols("alpha m beta sigma", positive=True)
gamma, delta, mu, rho = sp.symbols("gamma delta mu rho", positive=True)
rates = {
    S: alpha * (1 - m) + rho * R - (m + beta * I) * S,
    E: beta * S * I - (sigma + mu) * E,
    I: sigma * E - (delta + mu + gamma) * I,
    R: (m * S + gamma * I) - (mu + rho) * R,
}
model = Model(rates, infected=[E, I], time_unit="days")
values = {alpha: 10.09, m: 0.99, beta: 0.05, sigma: 0.0714}
values |= {gamma: 0.075, delta: 0, mu: 0.073, rho: 0.2}
start = {S: 0.315, E: 0.038, I: 0.0038, R: 0.0035}
table2 = Scenario("table2", model, values, start, until=200)
table3 = table2.replace(name="table3", parameters={m: 0.5, beta: 1.5, delta: 0.16})
m90 = table3.replace(name="table3-m90", parameters={m: 0.9})
letters = {A: sigma + mu, B: delta + mu + gamma, C: mu + rho}


def value(formula, scenario):
    return formula.subs(letters).subs(scenario.values)


# %% [markdown]
# ## The next-generation matrix
#
# $R_0$ is the number of new cases that one case causes at the disease-free point $T_0$. The paper names the next-generation
# method and prints only its result, so we fill in the steps. $F$ holds the new infections in $E$ and $I$, and $V$ all other
# movement. $F V^{-1}$ is triangular, so its largest eigenvalue is its first entry, with $S$ as at $T_0$.

# %%
F = sp.Matrix([beta * S * I, 0]).jacobian([E, I])
V = sp.Matrix([A * E, B * I - sigma * E]).jacobian([E, I])
R0 = (F * V.inv())[0, 0].subs(S, alpha * C * (1 - m) / (m * mu))
show.math("F V^{-1}", F * V.inv())

with as_printed():
    below = m * mu * (mu + beta) * (delta + mu + gamma)
    eq3 = beta * sigma * (mu + rho) * (alpha - alpha * m) / below
    restated = beta * alpha * sigma * (mu + rho) * (1 - m) / below
slip = {"expect": "differs", "effect": "misprint"}
claims.compare("r0-formula", "Eq. (3)", "$R_0$.", eq3, R0.subs(letters), **slip)
again = {"r0-conclusion": (restated, R0.subs(letters))}
claims.steps("Conclusion", "The same formula for $R_0$.", again, **slip)

# %% [markdown]
# The exposed leave at the rate $A$, of which $\sigma$ leads to $I$. There they stay for $1/B$ days, and infect $\beta S$ children a day. Eq. (3) has
# $\mu + \beta$ in place of $\mu + \sigma$. The paper's three values [follow from neither formula](findings.py#the-three-values).
#
# ## Stability of the disease-free point
#
# An equilibrium is asymptotically stable if every eigenvalue of [the Jacobian](model.py#the-jacobian) there has a negative real part,
# and unstable if one has a positive real part. For both equilibria the paper goes from a determinant straight to the signs,
# and shows no working. The arguments here are ours. At $T_0$ the characteristic polynomial splits into two quadratics.

# %%
lam, r0 = sp.symbols("lambda R0")
J = sp.Matrix(list(rates.values())).jacobian([S, E, I, R])
P = (lam * sp.eye(4) - J).det("laplace")
Q1 = lam**2 + (m + C) * lam + m * mu
Q2 = lam**2 + (A + B) * lam + A * B * (1 - r0)
at_free = P.subs({I: 0, S: A * B * r0 / (beta * sigma)}).subs(letters)
assert agrees((Q1 * Q2).subs(letters), at_free), "Q1 Q2 is not the polynomial at T0"
show.math({"Q_1": Q1, "Q_2": Q2})

# %% [markdown]
# Both roots of such a quadratic have negative real parts exactly when its coefficients are positive. $Q_1$ always passes, and $Q_2$
# passes exactly when $R_0 < 1$. So **$T_0$ is asymptotically stable if $R_0 < 1$, and unstable if $R_0 > 1$.** The paper gives
# no condition. It illustrates $T_0$ only with Table 2, where $R_0 < 1$, but its own Table 3 is a counterexample.

# %%
growth = max(sp.real_roots(value(Q2.subs(r0, R0), table3)))
claims.holds(
    "free-stable",
    "Abstract, Section 3b.2a, conclusion",
    "All four eigenvalues at $T_0$ are negative, so it is asymptotically stable.",
    growth < 0,
    evidence={r"\text{largest eigenvalue, Table 3}": float(growth)},
    expect="differs",
    effect="conclusion",
)

# %% [markdown]
# ## Stability of the endemic point
#
# Let $x$ be the force of infection $\beta I$ at $T_1$. Since $A > \sigma$, $B > \gamma$ and $C > \rho$, the $D$ below is positive. So
# [the formula for $i^*$](model.py#the-endemic-equilibrium) makes $T_1$ positive exactly when $R_0 > 1$. The polynomial there is a quartic,
# with the coefficients 1, $a_1$, $a_2$, $a_3$ and $a_4$. Five more letters, all positive, keep them short.

# %%
x, p, q, u, w, y, a1, a2, a3, a4 = sp.symbols("x p q u w y a1:5", positive=True)
D = A * B * C - rho * gamma * sigma
force = m * mu * A * B * (R0 - 1) / D
T1 = {S: A * B / (beta * sigma), I: force / beta}
T1 |= {E: B * T1[I] / sigma, R: (m * T1[S] + gamma * T1[I]) / C}
at_rest = [rate.subs(T1).subs(letters) for rate in rates.values()]
assert agrees([0, 0, 0, 0], at_rest), "the rates are not zero at T1"

short = {p: m + x + C, q: m * mu + x * C, u: m + 3 * x / 4 + C, w: A + B, y: x * A * B}
a = {a1: p + w, a2: q + p * w, a3: q * w + y, a4: x * D}
quartic = (lam**4 + a1 * lam**3 + a2 * lam**2 + a3 * lam + a4).subs(a).subs(short)
at_endemic = P.subs({I: x / beta, S: T1[S]}).subs(letters)
assert agrees(quartic.subs(letters), at_endemic), "this is not the polynomial at T1"

# %% tags=["hide-input"]
show.math({"D": D, x: m * mu * A * B * (r0 - 1) / sp.Symbol("D")})
show.say(
    ", &ensp;".join(f"${show.tex(k)} = {show.tex(v)}$" for k, v in (short | a).items())
)

# %% [markdown]
# The coefficients are positive. The Routh–Hurwitz criterion asks for one thing more: $a_3 (a_1 a_2 - a_3) > a_1^2 a_4$.
# We reach it in three steps, each a difference that is a sum of terms of which none is negative.

# %%
steps = {
    a1 * a2 - a3 - a1 * w * u: p * q + x * p * w / 4 + x * (A - B) ** 2 / 4,
    a3 * w * u - a1 * y * C: w * y * (m + 3 * x / 4)
    + 2 * p * y * C
    + w**2 * u * m * mu
    + x * C * w**2 * (m + C) / 4
    + 3 * p * x * C * (A - B) ** 2 / 4,
    y * C - a4: x * rho * gamma * sigma,
}
for left, right in steps.items():
    assert agrees(right.subs(short), left.subs(a).subs(short)), f"{left} is not {right}"
    show.math(left, right)
hurwitz = all(right.is_positive for right in steps.values())

# %% [markdown]
# By the first, $a_3 (a_1 a_2 - a_3)$ exceeds $a_1 a_3 w u$. By the second that exceeds $a_1^2 y C$, and by the third that exceeds $a_1^2 a_4$.
# So **$T_1$ is asymptotically stable wherever it is positive**, as the paper concludes.

# %% tags=["hide-input"]
chain = [a3 * (a1 * a2 - a3), a1 * a3 * w * u, a1**2 * y * C, a1**2 * a4]
links = [factor * left for factor, left in zip([a3, a1, a1**2], steps, strict=True)]
assert agrees(sum(links), chain[0] - chain[-1]), (
    "the steps do not add up to the criterion"
)
says, provided = (
    "$T_1$ is asymptotically stable.",
    "it is positive, which is when $R_0 > 1$",
)
claims.holds(
    "endemic-stable", "Conclusion", says, hurwitz, argued=True, provided=provided
)

# %% [markdown]
# ### The paper's two conditions
#
# Elsewhere the paper says that $T_1$ is stable if $A$ exceeds two bounds. The first is negative, so it is always met.
# We try both on the paper's own three runs.

# %%
first = (C * alpha * beta * m * sigma - C * alpha * beta * sigma) / (
    B * C * m - B * m * rho
)
second = beta * gamma * rho / (B * C)
assert agrees((-A * R0).subs(letters), first.subs(letters)), "the first is not -A R0"
show.math({r"\text{first}": (first, -A * r0), r"\text{second}": second})

met, largest, rows = {}, {}, []
for label, case in {"Table 2": table2, "Table 3": table3, "$m = 0.9$": m90}.items():
    met[label] = bool(value(A - first, case) > 0 and value(A - second, case) > 0)
    roots = sp.Poly(value(quartic.subs(x, force), case)).nroots()
    largest[label] = max(sp.re(root) for root in roots)
    found = value(T1[I], case), largest[label]
    rows.append([label, met[label], *(show.number(number, 3) for number in found)])
show.table(rows, ["", "Both met", "$i^*$", "Largest real part"])

# %% [markdown]
# Table 2 is a counterexample: it meets both conditions, and there $i^*$ is negative and $T_1$ is unstable. The two endemic
# runs fail the second, and are stable. The statement is true of a positive $T_1$, but then it needs no condition.
#
# The two may be the conditions for $i^* > 0$, with a slip in each: $R_0 > 1$ says that $A$ is less than
# *minus* the first bound, and $D > 0$ is the second with $\sigma$ for $\beta$.

# %% tags=["hide-input"]
assert agrees(D, (A - second.subs(beta, sigma)) * B * C), (
    "D > 0 is not the mended bound"
)
claims.holds(
    "endemic-conditions",
    "Abstract, Section 3b.2b, conclusion",
    "$T_1$ is asymptotically stable if $A$ exceeds both bounds.",
    all(largest[label] < 0 for label in met if met[label]),
    quote=("stabil asimtotik dengan syarat", "asymptotically stable on condition that"),
    expect="differs",
)
where, says = "Section 3b.2b", "$R_0 > 1$ can replace both conditions."
claims.holds(
    "endemic-conditions-positive", where, says, hurwitz, argued=True, ours=True
)

# %% [markdown]
# ## The minimum level of vaccination
#
# The paper tries three levels of vaccination. $R_0$ falls as $m$ grows, so we solve $R_0 = 1$ for the least level that suffices.

# %%
[least] = sp.solve(R0 - 1, m)
confirm(r"m \text{ for Table 2}", value(least, table2), "0.863")
confirm(r"m \text{ for Table 3}", value(least, table3), "0.989")
says = "The study compares minimum levels of vaccination."
claims.lacks("minimum-vaccination", "Abstract", says, "The paper prints no minimum.")

# %% [markdown]
# So the paper is right that its two levels are not enough with Table 3. But these minima belong to system (1) alone. There a
# high $m$ also keeps newborns out of the model, and $R_0$ reaches 0 at $m = 1$ only because no child enters.
# [If all of them enter](findings.py#does-the-missing-flow-matter), no level is enough with Table 3.
