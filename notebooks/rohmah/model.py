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
# # Rohmah et al.: the model
#
# Will diabetes and its complications keep growing in a population? The paper asks this of an SIR model with a
# fourth compartment, $C$, for people with complications. Its equations are right but for one misprinted sign.
# Its disease-free equilibrium is as stated. The endemic equilibrium that it reports does not exist: every outbreak ends.
#
# **The paper.** Awawin Mustana Rohmah, Alvina Wiliyanti, Mohammad Syaiful Pradana, Siti Alfiatur Rohmaniah and Rifky Ardhana Kisno Saputra,
# <i lang="id">Analisis dan Simulasi Model Matematika SIRC pada Dinamika Penyakit Diabetes Mellitus dengan Komplikasi</i>,
# Universitas Islam Darul Ulum. Our copy names no journal or year.
# [The paper file](../../epilib/papers/rohmah.yml) holds each statement as printed.
#
# It is in Indonesian, and estimates its rates from patient records in Lamongan. The authors note that diabetes is not
# contagious, and use "infected" to mean "has diabetes". We keep their words, and ask only whether the results follow
# from the equations. We call the five numbered parts of Section 3 "Section 3.1" to "Section 3.5".
#
# People are susceptible ($S$), have diabetes ($I$), have it with complications ($C$), or have recovered or are stable
# after treatment ($R$). Here are the paper's system (1) and its Table 2, as printed.

# %%
import sympy as sp

from epilib import Model, Scenario, disease_free, show
from epilib.compare import Claims, as_printed, confirm

claims = Claims("rohmah", language="id")
S, I, R, C, S0 = sp.symbols("S I R C S0", positive=True)
alpha, beta, gamma, delta = sp.symbols("alpha beta gamma delta", positive=True)

system1 = Model(
    {
        S: -beta * S * I,
        I: beta * S * I - gamma * I + delta * I,
        R: gamma * I + alpha * C,
        C: delta * I - alpha * C,
    },
    infected=[I, C],
)
estimates = {beta: 0.00004, gamma: 0.0026, delta: 0.3766, alpha: 0.0000001}

# %% tags=["hide-input"]
meanings = {
    beta: "Infection, for each person in $I$",
    gamma: "Recovery",
    delta: "Developing complications",
    alpha: "Recovery from complications",
}
show.table(
    [[p, meaning, estimates[p]] for p, meaning in meanings.items()],
    ["Rate", "Meaning", "Table 2"],
)

# %% [markdown]
# ## From flows to equations
#
# Table 1 of the paper names four flows. A compartment's rate of change is what flows in, less what flows out.

# %%
flows = [(S, I, beta * S * I), (I, R, gamma * I), (I, C, delta * I), (C, R, alpha * C)]

rates = {S: 0, I: 0, R: 0, C: 0}
for source, target, flow in flows:
    rates[source] -= flow
    rates[target] += flow

model = Model(rates, infected=[I, C], pinned={S: S0, R: 0}, name="used")
show.diagram(model, "The four flows of Table 1. Nobody is born and nobody dies.")
show.equations(system1, model, titles=["System (1), as printed", "From the flows"])

# %% [markdown]
# System (1) *adds* $\delta I$ to $dI/dt$. Summing the four equations exposes the slip: people only move between
# compartments, so the sum should be 0.

# %%
confirm(r"\text{Sum from the flows}", sum(rates.values()), 0)
confirm(r"\text{Sum of system (1)}", sum(system1.rates.values()), 2 * delta * I)

# %% [markdown]
# The sign matters. With Table 2, take 1000 susceptible people and 100 cases: the cases should fall, and as printed they grow.

# %%
table2 = Scenario("table2", model, estimates)
example = table2.values | {S: 1000, I: 100}

confirm(r"dI/dt \text{ from the flows}", rates[I].subs(example), "-33.9")
confirm(r"dI/dt \text{ as printed}", system1.rates[I].subs(example), "41.4")

# %% [markdown]
# But the paper does not calculate with that system. Its $R_0$ and its Jacobian have $-\delta I$, and Section 3.4 restates
# the equation with the minus. So the plus is a misprint, and we judge every other claim against the system from the flows.

# %% tags=["hide-input"]
with as_printed():
    eq1 = beta * S * I - gamma * I + delta * I
says = "The equation for $dI/dt$."
claims.compare(
    "equation-i", "Eq. (1)", says, eq1, rates[I], expect="differs", effect="misprint"
)
says = "The flow diagram gives system (1)."
why = "Our copy has no figures."
claims.lacks("flow-diagram", "Section 3", says, why)

# %% [markdown]
# ## The disease-free equilibrium
#
# At an equilibrium all four rates are zero. Every flow holds a factor $I$ or $C$, so nothing moves when
# $I = C = 0$, whatever $S$ and $R$ are. The disease-free states therefore form a family. The paper's $E_1$ is the
# member in which nobody has yet been ill: $R = 0$. Its Section 3.4 takes the $S$ of that point to be the initial value $S_0$.

# %%
without_cases = [rate.subs({I: 0, C: 0}) for rate in rates.values()]
confirm(r"\text{The four rates}", without_cases, [0, 0, 0, 0])

E1 = {S: S0, I: 0, C: 0, R: 0}
says = "$E_1 = (S, 0, 0, 0)$ is a disease-free equilibrium."
claims.compare("disease-free", "Section 3.1", says, E1, disease_free(model))

# %% [markdown]
# ## Is there an endemic equilibrium?
#
# An endemic equilibrium has $I > 0$. The paper's candidate $E_2$ fixes $S$ at a value $S_2$, and $C$ in proportion to $I$.
# The surest test of an equilibrium is to put it back into the equations.

# %%
E2 = {S: (gamma + delta) / beta, C: delta * I / alpha}
at_E2 = {f"d{x}/dt": sp.factor(rate.subs(E2)) for x, rate in rates.items()}

claims.holds(
    "endemic-formula",
    "Section 3.2",
    r"$E_2$ is an equilibrium, with $S_2 = (\gamma + \delta)/\beta$ and $C = \delta I/\alpha$.",
    all(rate == 0 for rate in at_E2.values()),
    evidence=at_E2,
    expect="differs",
)

# %% [markdown]
# $I$ and $C$ are at rest, but $S$ is still falling and $R$ still rising. Two steps of the derivation let this through.
#
# - The paper rightly finds that $dS/dt = 0$ needs $S = 0$ or $I = 0$, and from $I \neq 0$ concludes
#   $S = S_2$. What follows is $S = 0$. The value $S_2$ comes from another equation, $dI/dt = 0$.
# - It collects $dR/dt$ with $\alpha$ for $\gamma$, and says that the condition is met
#   automatically. Neither its expression nor ours is zero while $I > 0$.

# %% tags=["hide-input"]
with as_printed():
    uncollected = gamma * I + alpha * (delta / alpha) * I
    collected = (alpha + delta) * I

factors = {factor for factor, _ in sp.factor_list(rates[S])[1]}
says = r"$dS/dt = 0$ needs $S = 0$ or $I = 0$. $dC/dt = 0$ gives $C$, which goes into $dR/dt$."
steps = {
    "balance-s": factors - {beta} == {S, I},
    "balance-c": (0, rates[C]),
    "rate-r": (uncollected, rates[R]),
}
claims.steps("Section 3.2", says, steps, using={C: E2[C]})
claims.compare(
    "rate-r-collected",
    "Section 3.2",
    "The two terms of $dR/dt$, collected.",
    collected,
    at_E2["dR/dt"],
    expect="differs",
    effect="misprint",
)
says = "$S_2$ meets $dS/dt = 0$, and $dR/dt = 0$ is met automatically."
steps = {"balance-i": (0, at_E2["dS/dt"]), "balance-r": (0, at_E2["dR/dt"])}
claims.steps(
    "Section 3.2",
    says,
    steps,
    expect="differs",
    quote=("secara otomatis akan terpenuhi", "will be met automatically"),
)

# %% [markdown]
# No other point does better. Neither term of $dR/dt$ can be negative, so $R$ rests only if $I = C = 0$. This holds for
# system (1) as printed too. Our symbols are positive, so SymPy can tell that the rate is not zero.

# %%
can_rest = sp.Eq(rates[R], 0)

claims.holds(
    "endemic-exists",
    "Section 3.2",
    "There is an endemic equilibrium, with $I > 0$ and $C > 0$.",
    can_rest,
    evidence={"dR/dt": rates[R]},
    argued=True,
    expect="differs",
    effect="conclusion",
)

# %% [markdown]
# Three other statements need that equilibrium, and fall with it. The last probably means $E_1$, of which the abstract says the same.

# %%
says = "If $R_0 > 1$ the disease can become endemic, and the system tends to $E_2$."
steps = {"becomes-endemic": can_rest, "tends-to-endemic": can_rest}
claims.steps("Sections 3.3, 3.5 and 4", says, steps, expect="differs")

says = "The endemic equilibrium is unstable."
claims.holds(
    "endemic-unstable", "Section 1", says, can_rest, argued=True, expect="differs"
)

# %% [markdown]
# The reason is that every path ends in $R$, and nothing leaves it or replaces those who arrive. Births, loss of
# immunity or [relapse](explore.py#exercises) could each keep new cases coming. Without them new cases stop, though nearly all who
# have complications [still have them a century later](simulation.py#is-the-end-state-endemic).
#
# The value $S_2$ still has a meaning: $I$ grows while $S$ is above it and shrinks once $S$ is below, so it marks the *peak* of
# the outbreak. Whether there is an outbreak at all is the question of [the next page](threshold.py).
