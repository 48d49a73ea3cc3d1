# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Zhafran and Arnellis: R₀ and stability
#
# When does pneumonia die out in this model, and how much vaccination does that take? It dies out from a
# small start if $R_0 < 1$, and has a stable endemic level if $R_0 > 1$. The paper's Eq. (3) for $R_0$ is one
# symbol away from the right formula, and its statements on stability leave this threshold out.

# %%
import sympy as sp

import epilib
from epilib import show

paper = epilib.load("zhafran")
model = paper.model
S, E, I, R = model.compartments
alpha, m, beta, sigma, gamma, mu, delta, rho = sp.symbols(
    "alpha m beta sigma gamma mu delta rho"
)
A, B, C = sp.symbols("A B C")
written_out = {A: sigma + mu, B: delta + mu + gamma, C: mu + rho}

table2, table3, table3_m90 = (
    paper.scenarios[name] for name in ("table2", "table3", "table3-m90")
)
cases = {"Table 2": table2, "Table 3": table3, "Table 3, m = 0.9": table3_m90}


def value(formula, scenario):
    return float(formula.subs(written_out).subs(scenario.values))


# %% [markdown]
# As on the [model page](model.py), $A = \sigma + \mu$, $B = \delta + \mu + \gamma$ and $C = \mu + \rho$.
# All rates are positive, except that $\delta$ may be 0, and $0 < m < 1$.
#
# ## The next-generation matrix
#
# $R_0$ is the number of new cases that one case causes in a population at the disease-free point $T_0$. The
# paper names the next-generation method and prints only its result, so we fill in the steps.
#
# Linearise the equations for $E$ and $I$ at $T_0$, where $s$ children are susceptible. The matrix $F$ holds
# the new infections, and $V$ all other movement.

# %%
s = sp.Symbol("s")
new = sp.Matrix([beta * S * I, 0])
other = sp.Matrix([A * E, B * I - sigma * E])
assert (new - other).subs(written_out).expand() == sp.Matrix(
    [model.rates[E], model.rates[I]]
).expand()

F, V = new.jacobian([E, I]).subs(S, s), other.jacobian([E, I])
K = F * V.inv()
show.math({"F": F, "V": V, "F V^{-1}": K})

# %% [markdown]
# $F V^{-1}$ is triangular, so its largest eigenvalue is its first entry. It reads as a story: a share
# $\sigma/A$ of the exposed become infectious, stay so for $1/B$ days, and infect $\beta s$ children a day.

# %%
s_free = alpha * C * (1 - m) / (m * mu)
R0 = K[0, 0].subs(s, s_free)
assert sp.cancel(R0.subs(written_out) - epilib.r0(model)) == 0
show.math("R_0", K[0, 0], R0.subs(written_out))

# %% [markdown]
# Eq. (3) has $\mu + \beta$ where this has $\mu + \sigma$, and is otherwise the same.

# %%
eq3 = paper.claims["r0-formula"].printed
assert sp.cancel(eq3 / R0.subs(written_out) - (mu + sigma) / (mu + beta)) == 0
show.verdicts(paper, {"r0-formula": "differs", "r0-conclusion": "differs"})

# %% [markdown]
# ## The three values
#
# The paper has two tables of parameters, and uses the second again with $m = 0.9$.

# %% tags=["hide-input"]
show.table(
    [
        [f"${show.tex(p)}$", *(float(s.values[p]) for s in (table2, table3))]
        for p in table2.values
    ],
    ["", "Table 2", "Table 3"],
    "The paper's parameters.",
)

top, bottom = sp.fraction(R0)
for label, scenario in cases.items():
    fraction = rf"\frac{{{value(top, scenario):.9f}}}{{{value(bottom, scenario):.9f}}}"
    show.math(
        rf"\text{{{label}:}}\ R_0",
        rf"\approx {fraction}",
        rf"\approx {value(R0, scenario):.5g}",
    )

# %% [markdown]
# The printed values are said to come from Eq. (3), but they follow neither from it nor from the right formula.
# They do fall on the correct side of 1, which Eq. (3) does not when $m = 0.9$. The
# [findings](findings.py#the-three-reproduction-numbers) trace their digits to a third formula.

# %% tags=["hide-input"]
ids = dict(zip(cases, ["r0-table2", "r0-table3", "r0-m90"], strict=True))
rows = []
for label, scenario in cases.items():
    number = paper.claims[ids[label]].number
    assert not number.matches(eq3.subs(scenario.values))
    assert bool(number.value > 1) == (value(R0, scenario) > 1)
    ours = (show.number(value(formula, scenario), 3) for formula in (eq3, R0))
    rows.append([label.rpartition(", ")[2], number.text, *ours])
assert value(eq3, table3_m90) < 1 < value(R0, table3_m90)

show.table(
    rows,
    ["", "Printed", "Eq. (3)", "$R_0$"],
    "Three answers for each set of parameters.",
)
show.verdicts(paper, dict.fromkeys(ids.values(), "differs"))

# %% [markdown]
# The text follows each value with "$> 1$", even the first, which it takes to mean that one case can cause
# another. From the run itself it then concludes, rightly, that the disease does not spread.

# %% tags=["hide-input"]
show.verdicts(
    paper,
    {
        "r0-table2-side": "differs",
        "r0-table3-side": "reproduced",
        "r0-m90-side": "reproduced",
    },
)

# %% [markdown]
# ## The Jacobian
#
# An equilibrium is asymptotically stable if every eigenvalue of the Jacobian $J$ there has a negative real
# part, and unstable if one has a positive real part. Infection removes children from $S$, so entry (1, 3) is
# $-\beta S$. All three printed Jacobians have $+\beta S$.

# %%
J = model.jacobian
show.math("J", J)

# %% tags=["hide-input"]
show.verdicts(
    paper, dict.fromkeys(["jacobian", "jacobian-free", "jacobian-endemic"], "differs")
)

# %% [markdown]
# The slip goes no further. In subtracting $J$ from $\lambda$ times the identity, the paper changes the signs on the diagonal only, which
# restores entry (1, 3). The other entries off the diagonal now have the wrong sign, but they occur in the
# determinant in even numbers. So the printed determinant is exactly the characteristic polynomial.

# %%
lam = sp.Symbol("lambda")
printed_matrix = sp.Matrix(
    [
        [lam + m + beta * I, 0, beta * S, rho],
        [beta * I, lam + A, beta * S, 0],
        [0, sigma, lam + B, 0],
        [m, 0, gamma, lam + C],
    ]
)
P = printed_matrix.det(method="laplace")
assert sp.expand(P.subs(written_out) - (lam * sp.eye(4) - J).det(method="laplace")) == 0

for claim_id, at in ("polynomial-free", {I: 0}), ("polynomial-endemic", {}):
    assert (
        sp.expand((P.subs(at) - paper.claims[claim_id].printed).subs(written_out)) == 0
    )

show.math(r"P(\lambda)", rf"\det {show.tex(printed_matrix)}")

# %% tags=["hide-input"]
show.verdicts(
    paper, {"polynomial-free": "reproduced", "polynomial-endemic": "reproduced"}
)

# %% [markdown]
# ## Stability of the disease-free point
#
# The paper states that all four eigenvalues at $T_0$ are negative, with no condition and no working. Put
# $I = 0$ and $\beta \sigma s = A B R_0$ into $P$, and it splits in two.

# %%
r0 = sp.Symbol("R0")
P1 = lam**2 + (m + C) * lam + m * mu
P2 = lam**2 + (A + B) * lam + A * B * (1 - r0)
at_free = P.subs({I: 0, S: A * B * r0 / (beta * sigma)})
assert sp.expand((at_free - P1 * P2).subs(written_out)) == 0
show.math({"P": "P_1 P_2", "P_1": P1, "P_2": P2})

# %% [markdown]
# Both roots of $\lambda^2 + b\lambda + c$ have negative real parts exactly when $b > 0$ and $c > 0$. $P_1$
# always passes, and $P_2$ passes exactly when $R_0 < 1$. If $R_0 > 1$ its roots have a negative
# product, so one of them is positive.
#
# **So $T_0$ is asymptotically stable if $R_0 < 1$, and unstable if $R_0 > 1$.** The paper's own Table 3 is a
# counterexample to the statement without a condition, though the paper illustrates $T_0$ only with Table 2, where it holds.

# %% tags=["hide-input"]
show.verdicts(paper, {"free-stable": "differs"})

# %% [markdown]
# ## Stability of the endemic point
#
# Let $x = \beta i^*$ be the force of infection at $T_1$, and $D = ABC - \rho\gamma\sigma$. The formula for
# $i^*$ then takes a short form.

# %%
D = A * B * C - rho * gamma * sigma
force = m * mu * A * B * (R0 - 1) / D
[endemic] = epilib.endemic(model)
assert (
    sp.cancel(force.subs(written_out) - beta * endemic[I].subs(r0, epilib.r0(model)))
    == 0
)
show.math("x", r"\frac{m \mu A B\,(R_0 - 1)}{D}")

# %% [markdown]
# $D$ is always positive, because $A > \sigma$, $B > \gamma$ and $C > \rho$. So $T_1$ has positive components
# exactly when $R_0 > 1$. Now put $\beta I = x$ and $\beta\sigma s^* = AB$ into $P$, which gives
# $\lambda^4 + a_1\lambda^3 + a_2\lambda^2 + a_3\lambda + a_4$.

# %%
x = sp.Symbol("x")
p, q = m + x + C, m * mu + x * C
a1, a2, a3, a4 = p + A + B, q + p * (A + B), q * (A + B) + x * A * B, x * D

at_endemic = P.subs({I: x / beta, S: A * B / (beta * sigma)})
quartic = lam**4 + a1 * lam**3 + a2 * lam**2 + a3 * lam + a4
assert sp.expand((at_endemic - quartic).subs(written_out)) == 0
show.math({"a_1": a1, "a_2": a2, "a_3": a3, "a_4": a4})

# %% [markdown]
# All four are positive when $x > 0$. The Routh–Hurwitz criterion for a quartic then asks for one thing more:
#
# $$\Delta = a_1 a_2 a_3 - a_3^2 - a_1^2 a_4 > 0.$$
#
# Since $a_4 < xABC$, it is enough to show this with $xABC$ in place of $a_4$. Multiply out, and look at the signs.

# %%
lower_bound = sp.Poly(a1 * a2 * a3 - a3**2 - a1**2 * x * A * B * C, x, A, B, C, m, mu)
assert all(coefficient > 0 for coefficient in lower_bound.coeffs())

show.say(f"It has {len(lower_bound.terms())} terms, and every one is positive.")
by_power = sp.Poly(lower_bound.as_expr(), x).terms()
show.folded(
    "The terms, by power of $x$", {f"[x^{k}]": terms for (k,), terms in by_power}
)

# %% [markdown]
# **So $T_1$ is asymptotically stable whenever it exists, which is when $R_0 > 1$.** This supplies the
# proof of the conclusion's plain statement that $T_1$ is stable.

# %% tags=["hide-input"]
show.verdicts(paper, {"endemic-stable": "reproduced"})

# %% [markdown]
# ### The two printed conditions
#
# Elsewhere the paper says that $T_1$ is stable if
#
# $$A > \frac{C\alpha\beta m\sigma - C\alpha\beta\sigma}{BCm - Bm\rho} \quad\text{and}\quad A > \frac{\beta\gamma\rho}{BC}.$$
#
# The first bound equals $-A R_0$. That condition therefore says $R_0 > -1$, and can never fail. The second
# resembles $D > 0$, which is $A > \sigma\gamma\rho/(BC)$, but it has $\beta$ in place of $\sigma$.

# %% tags=["hide-input"]
bounds = (
    (C * alpha * beta * m * sigma - C * alpha * beta * sigma)
    / (B * C * m - B * m * rho),
    beta * gamma * rho / (B * C),
)
assert sp.cancel((bounds[0] + A * R0).subs(written_out)) == 0

rows = []
for label, scenario in cases.items():
    met = all(value(A - bound, scenario) > 0 for bound in bounds)
    numbers = {x: value(force, scenario)} | scenario.values
    roots = sp.Poly(quartic.subs(written_out).subs(numbers), lam).nroots()
    growth = max(float(sp.re(root)) for root in roots)
    rows.append([label, met, value(force / beta, scenario), growth])
    assert met == (scenario is table2) == (growth > 0) == (numbers[x] < 0)

header = ["", "Both met?", "$i^*$", "Largest real part"]
show.table(rows, header, "The printed conditions, and the eigenvalues at $T_1$.")

# %% [markdown]
# So the verdict depends on what is taken for granted. If $T_1$ is already known to be positive, the statement is
# true, though the conditions add nothing. As a test for a stable endemic state it fails. Table 2 meets both
# conditions, yet its $T_1$ has a negative $i^*$ and is unstable. The paper's two endemic runs do not meet them.

# %% tags=["hide-input"]
show.verdicts(
    paper,
    {"endemic-conditions-positive": "reproduced", "endemic-conditions": "differs"},
)

# %% [markdown]
# One picture holds both results. As vaccination falls, $R_0$ grows and the endemic point takes over.

# %% tags=["hide-input"]
show.bifurcation(
    paper,
    table3_m90,
    "m",
    "I",
    "The equilibria of Table 3 as vaccination varies. Stability passes from $T_0$ to $T_1$ at $R_0 = 1$.",
    up_to=12,
    alt="Equilibrium I against R0. It is zero and stable below R0 = 1; above, a stable endemic branch rises.",
)

# %% [markdown]
# ## The minimum level of vaccination
#
# The abstract promises a comparison of minimum vaccination levels, and the paper prints none. It takes one
# line. Write $R_0 = k\,(1 - m)/m$, where $k$ does not depend on $m$. Then $R_0 < 1$ exactly when $m$ exceeds
# $m_c = k/(1 + k)$.

# %%
k = R0 * m / (1 - m)
critical = k / (1 + k)
assert not k.has(m) and sp.cancel(R0.subs(m, critical)) == 1
show.math("k", k)

tables = {"Table 2": table2, "Table 3": table3}
rows = [
    [label, value(k, scenario), value(critical, scenario)]
    for label, scenario in tables.items()
]
show.table(
    rows, ["", "$k$", "$m_c$"], "The least vaccination that brings $R_0$ down to 1."
)

assert 0.9 < value(critical, table3) < 0.99
show.say(
    f"""Table 3 needs more than {value(critical, table3):.1%}. So the paper is right that 50% and 90% are not
    enough. The 99% of Table 2 would just do."""
)
show.verdicts(paper, {"minimum-vaccination": "not checkable"})

# %% tags=["hide-input"]
show.threshold(
    paper,
    tables,
    "m",
    "$R_0$ against vaccination, on a log axis. Diamonds mark the minimum levels.",
    span=(0.05, 0.998),
    xlabel="Vaccination m (share)",
    log=True,
    alt="R0 falls as m grows, and crosses 1 much later for Table 3 than for Table 2.",
)

# %% [markdown]
# An elasticity is the percentage by which $R_0$ changes when a parameter grows by 1%. That of $m$ is
# $-1/(1 - m)$, so vaccination is the strongest lever in all three cases, and the last few per cent count most.

# %% tags=["hide-input"]
assert sp.cancel(R0.diff(m) * m / R0 + 1 / (1 - m)) == 0
for scenario in cases.values():
    assert (
        max(
            model.parameters,
            key=lambda p: abs(value(R0.subs(written_out).diff(p) * p, scenario)),
        )
        == m
    )

show.elasticities(
    paper,
    {"m = 0.5": table3, "m = 0.9": table3_m90},
    "Elasticities of $R_0$ for Table 3.",
    alt="Bars of the elasticity of R0 to each parameter. The bar for m is the longest, and is negative.",
)

# %% [markdown]
# ## Does the missing flow matter?
#
# In system (1) the $\alpha m$ newborns whom we take to be vaccinated enter no compartment, so a high $m$ also empties the
# population. Our [balanced reading](model.py#who-enters-and-who-leaves) makes two changes: these newborns enter
# $R$, and susceptible children die at the rate $\mu$. We make each change alone, and then both. We also take
# assumption 3 to the letter, and let every newborn enter $S$.


# %% tags=["hide-input"]
def adding(x, term):
    return epilib.Model(
        model.equations | {x: model.equations[x] + term}, infected=(E, I)
    )


versions = {
    "System (1)": model,
    "Deaths in $S$": adding(S, -mu * S),
    r"$\alpha m$ enter $R$": adding(R, alpha * m),
    "Balanced (both)": paper.readings["balanced"],
    r"$\alpha m$ enter $S$": adding(S, alpha * m),
}
rows = [
    [
        label,
        *(
            float(epilib.r0(scenario.replace(model=version)))
            for scenario in cases.values()
        ),
    ]
    for label, version in versions.items()
]
assert [row[1] > 1 for row in rows] == [False, False, True, True, True]
assert all(min(row[2:]) > 1 for row in rows)
show.table(
    rows, ["", "Table 2", "Table 3", "m = 0.9"], "$R_0$ in five versions of the model."
)

counted = paper.scenarios["table2-balanced"]
sizes = [
    float(sum(epilib.disease_free(version).values())) for version in (table2, counted)
]
everyone = float(epilib.r0(counted.replace(parameters={"m": 1})))
assert everyone > 1
show.say(
    f"""The newborns matter: wherever they enter, pneumonia persists with Table 2 as well. The disease-free
    population is {sizes[0]:.2f} in system (1) but {sizes[1]:.0f} in the balanced reading, where even $m = 1$
    leaves $R_0$ at {everyone:.2f}. The minimum levels above belong to system (1) alone."""
)
show.verdicts(paper, {"dies-out-balanced": "differs"})
