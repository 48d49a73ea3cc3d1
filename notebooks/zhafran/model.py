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
# # Zhafran and Arnellis: the model
#
# Can vaccination rid young children of pneumonia, when the immunity that it gives wears off? The paper asks this of an
# SEIRS model. Its formulas for the two equilibria are right in six of their eight components. Its equations admit fewer
# newborns than its assumptions describe.
#
# [The paper](../../book/references.md#the-five-papers) is in Indonesian. Our copy has its text, formulas and tables, with no
# sign of damage, but none of its four figures. [The paper file](../../epilib/papers/zhafran.yml) holds each statement as printed.
#
# ## From flows to equations
#
# A child is susceptible ($S$), exposed ($E$), infectious ($I$) or recovered ($R$), and can become susceptible again: hence SEIRS.
# Fully vaccinated children count as recovered. A compartment changes by what enters it, less what leaves. This is the paper's
# system (1), with its two tables. It writes $A$, $B$ and $C$ for the rates at which children leave $E$, $I$ and $R$.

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
letters = {A: sigma + mu, B: delta + mu + gamma, C: mu + rho}
show.equations(model)

# %% tags=["hide-input"]
show.diagram(model, "The flows of system (1). No arrow for natural death leaves $S$.")
meanings = {
    alpha: "Birth rate",
    m: "Share vaccinated",
    beta: "Transmission rate",
    sigma: "Rate of becoming infectious",
    gamma: "Recovery rate",
    delta: "Death rate from pneumonia",
    mu: "Natural death rate",
    rho: "Rate of losing immunity",
}
rows = [
    [x, meaning, *(f"{float(t.values[x]):g}" for t in (table2, table3))]
    for x, meaning in meanings.items()
]
show.table(rows, ["", "Meaning", "Table 2", "Table 3"])

# %% [markdown]
# The paper gives no unit of time. It puts incubation at one to two weeks, and the mean wait $1/\sigma$ in its tables is 14, so we
# take time in days. The mean lifetime $1/\mu$ is then under 14 days too, so we read the tables as illustrations, and not as
# estimates for real children. Table 2 has no deaths from the disease. Adding them could only lower its $R_0$.

# %% tags=["hide-input"]
claims.steps(
    "Section 3a",
    "The equations and tables express the assumptions on deaths, incubation, vaccination and waning.",
    {
        "disease-deaths": (-(mu + delta), sum(rates.values()).diff(I).expand()),
        "incubation": ("14", 1 / table2.values[sigma]),
        "vaccinated": (m, rates[R].diff(S)),
        "waning": (rho, rates[S].diff(R)),
    },
    ours=True,
)
says, deadly = "The disease causes deaths in this run too.", table2.values[delta] > 0
claims.holds("deaths-table2", "Table 2", says, deadly, expect="differs", ours=True)
says = "The flow diagram gives system (1)."
claims.lacks("flow-diagram", "Figure a", says, "Our copy has no figures.")
says = "The toll of pneumonia among children, worldwide and in Indonesia."
why = "We do not have the sources, and the model does not use these figures."
claims.lacks("mortality", "Section 1", says, why)

# %% [markdown]
# ## Who enters, and who leaves
#
# Flows between compartments cancel in the total $N$, which leaves births and deaths.

# %%
births, deaths = alpha * (1 - m), mu * (E + I + R) + delta * I
confirm(r"\frac{dN}{dt}", sum(rates.values()), births - deaths)
born, enter = table3.values[alpha], births.subs(table3.values)
claims.holds(
    "births",
    "Section 3a, assumption 3 and Table a",
    r"Children are born at the rate $\alpha$, and every newborn is susceptible.",
    enter >= born,
    evidence={r"\text{born, with Table 3}": born, r"\text{entering}": enter},
    quote=("Setiap adanya kelahiran akan rentan", "every birth will be susceptible"),
    expect="differs",
)

# %% [markdown]
# In many models the factor $1 - m$ stands for vaccination at birth. But the paper does not speak of that, and the other
# $\alpha m$ newborns enter no compartment.
#
# Two other features are unusual, but contradict nothing in the text. Susceptible children do not die. And $m$ is a share in
# $\alpha(1 - m)$, but a rate per day in $mS$. We judge the paper by system (1) as printed, and ask separately
# [whether the missing flow matters](findings.py#does-the-missing-flow-matter).
#
# ## The disease-free equilibrium
#
# The paper writes equilibria in lower case. At the disease-free point $T_0$ we have $e = i = 0$, and two linear equations
# remain, for $S$ and $R$.

# %%
healthy = {E: 0, I: 0}
free = {S: alpha * (mu + rho) * (1 - m) / (m * mu), R: alpha * (1 - m) / mu}
solved = sp.solve([rates[S].subs(healthy), rates[R].subs(healthy)], [S, R])
assert agrees(free, solved), "this is not the solution of the two equations"
with as_printed():
    printed_s = alpha * C * (1 - m) / (m * (C - rho))

where = "Section 3b.1, conclusion"
slip = {"expect": "differs", "effect": "misprint"}
claims.compare("free-s", where, "$s$ at $T_0$.", printed_s, free[S], using=letters)
claims.compare("free-r", where, "$r$ at $T_0$.", 0, free[R], **slip)
confirm(r"r \text{ with Table 2}", free[R].subs(table2.values), "1.382")

# %% [markdown]
# The printed $r = 0$ cannot be at rest, because vaccination keeps filling $R$. The paper's own simulation agrees with our value:
# see [the level that the text reads off Figure b](simulation.py#figure-b-pneumonia-dies-out).
#
# ## The endemic equilibrium
#
# At the endemic point $T_1$ we have $i^* \neq 0$. The equation for $I$ then ties $e^*$ to $i^*$, the one for $E$ fixes $s^*$, and the
# one for $R$ gives $r^*$. What is left of the equation for $S$ is linear in $i^*$.

# %%
s, r_of_i = A * B / (beta * sigma), (m * A * B / (beta * sigma) + gamma * I) / C
[i] = sp.solve(rates[S].subs({S: s, R: r_of_i}), I)
endemic = {S: s, E: B * i / sigma, I: i, R: r_of_i.subs(I, i)}
at_rest = [rate.subs(endemic).subs(letters) for rate in rates.values()]
confirm(r"(S', E', I', R')", at_rest, [0, 0, 0, 0])

top = C * alpha * beta * sigma * (1 - m) - m * A * B * (C - rho)
D = A * B * C - rho * gamma * sigma
confirm("i^*", i, top / (beta * D))

# %% [markdown]
# So there is one endemic point, and it describes a population if $i^* > 0$, as with Table 3. We set the paper's four formulas beside it.

# %% tags=["hide-input"]
with as_printed():
    inflow, below = C * alpha * beta * sigma, A * B * C - rho * gamma * sigma
    above = inflow + m * (rho * A * B - A * B * C - inflow)
    above_e = inflow + m * (rho * A * B - (A * B * C - inflow))
    above_r = A * B * beta * m * (A * B * C - gamma * rho * sigma)
    printed = {
        S: A * B / (beta * sigma),
        E: B * above_e / (beta * sigma * below),
        I: above / (beta * below),
        R: (above_r + beta * sigma * gamma * above) / (C * beta**2 * sigma * below),
    }
positive = all(x.subs(letters).subs(table3.values) > 0 for x in endemic.values())
right = {
    "two-equilibria": positive,
    "endemic-s": (printed[S], endemic[S]),
    "endemic-i": (printed[I], endemic[I]),
    "endemic-r": (printed[R], sp.factor(endemic[R])),
}
says = "There is an endemic point, with the printed $s^*$, $i^*$ and $r^*$."
claims.steps("Section 3b.1", says, right, using=letters)
pair = printed[E], B * top / (beta * sigma * D)
assert agrees(pair[1], endemic[E]), "the e* on the card is not the one derived above"
claims.compare("endemic-e", "Section 3b.1", "$e^*$.", *pair, using=letters, **slip)

# %% [markdown]
# The printed $e^*$ should be $B/\sigma$ times the printed $i^*$, but an inner bracket turns one sign. That amounts to $1 + m$ in
# place of $1 - m$: put it in, and the printed formula comes back.

# %%
turned = B * top.subs(1 - m, 1 + m) / (beta * sigma * D)
as_in_paper = C * alpha * beta * sigma
as_in_paper += m * (rho * A * B - (A * B * C - C * alpha * beta * sigma))
confirm(r"\text{printed } e^*", B * as_in_paper / (beta * sigma * D), turned)

# %% [markdown]
# ## The Jacobian
#
# The Jacobian $J$ holds the derivative of each rate by each compartment, and will [decide stability](threshold.py#stability-of-the-disease-free-point).
# Infection removes children from $S$, so the third entry of its first row is $-\beta S$. All three printed Jacobians have $+\beta S$.
# We shorten their diagonals with $A$, $B$ and $C$.

# %%
J = sp.Matrix(list(rates.values())).jacobian([S, E, I, R])
eq2 = sp.Matrix(
    [
        [-(m + beta * I), 0, beta * S, rho],
        [beta * I, -A, beta * S, 0],
        [0, sigma, -B, 0],
        [m, 0, gamma, -C],
    ]
)
ours = J.subs({-letters[x]: -x for x in (B, A, C)})
claims.compare("jacobian", "Eq. (2)", "The Jacobian.", eq2, ours, using=letters, **slip)

# %% [markdown]
# The slip goes no further. In forming its determinants the paper changes the signs on the diagonal only, which restores that entry.
# The other entries off the diagonal now have the wrong sign, but each term of the determinant has an even number of them. So the printed
# determinant is exactly the characteristic polynomial.

# %%
lam = sp.Symbol("lambda")
printed_det = sp.Matrix(
    [
        [lam + m + beta * I, 0, beta * S, rho],
        [beta * I, lam + A, beta * S, 0],
        [0, sigma, lam + B, 0],
        [m, 0, gamma, lam + C],
    ]
).det("laplace")
P = (lam * sp.eye(4) - ours).det("laplace")
both = {
    "polynomial-free": (printed_det.subs(I, 0), P.subs(I, 0)),
    "polynomial-endemic": (printed_det, P),
}
says = "The determinants at $T_0$ and $T_1$ give the characteristic equations."
claims.steps("Section 3b.2", says, both, using=letters)

# %% tags=["hide-input"]
again = {
    "jacobian-free": (eq2.subs(I, 0), ours.subs(I, 0)),
    "jacobian-endemic": (eq2, ours),
}
says = "The Jacobians at $T_0$ and $T_1$, with the entries of Eq. (2)."
claims.steps("Section 3b.2", says, again, using=letters, **slip)
