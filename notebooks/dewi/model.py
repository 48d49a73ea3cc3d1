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
# # Dewi et al.: the model
#
# Can vaccination end a COVID-19 epidemic? Dewi and colleagues add it to an SIR model with births and deaths. Their
# equations balance, and their equilibria are right, apart from one sign that may be lost in our copy alone. The population $N$ is given no value, and the
# runs turn on how it is read.
#
# **The paper** is ["Analysis and simulation of the SIR model on the spread of COVID-19 by considering the vaccination factor"](../../book/references.md#the-five-papers),
# in the open-access journal [BAREKENG](https://ojs3.unpatti.ac.id/index.php/barekeng/). Our copy has no figures, and its two matrices are damaged.
# Neither is held against the paper. [The paper file](../../epilib/papers/dewi.yml) holds each statement as printed.
#
# ## From flows to equations
#
# Everyone is born susceptible ($S$), and leaves that state by infection ($I$), vaccination or death. The vaccinated join the
# recovered ($R$), and both are immune for life. Take care with the letters: here $\alpha$ is transmission and $\beta$ is recovery.
# Each compartment changes by what flows in, less what flows out. That gives the paper's system (1), here with its Table 2.

# %%
import sympy as sp

from epilib import Model, Scenario, show
from epilib.compare import Claims, as_printed, confirm

claims = Claims("dewi")
S, I, R, N = sp.symbols("S I R N", positive=True)
alpha, beta, delta = sp.symbols("alpha beta delta", positive=True)
mu, sigma, theta = sp.symbols("mu sigma theta", positive=True)

infection, vaccination, recovery = alpha * S * I / N, theta * S, beta * I
rates = {
    S: delta - infection - vaccination - mu * S,
    I: infection - recovery - sigma * I - mu * I,
    R: recovery + vaccination - mu * R,
}
model = Model(rates, infected=[I])

values = {
    delta: 4493,  # births, in people a day
    alpha: 0.8,  # transmission; this and the rest are rates per day
    mu: 0.2,  # natural death
    beta: 0.01,  # recovery
    sigma: 0.03,  # death from COVID-19
    theta: 0.1,  # vaccination
}
start = {S: 273_860_000, I: 4_258_552, R: 4_114_905}

show.equations(model)
show.diagram(model, "The flows of system (1), drawn from its equations.")

# %% [markdown]
# In the sum of the three rates, infection, vaccination and recovery cancel.

# %%
with as_printed():
    births_less_deaths = delta - mu * (S + I + R) - sigma * I

says = "Only births and deaths change the population, as the paper assumes."
growth = sum(rates.values())
claims.compare(
    "births-and-deaths", "Section 3.1", says, births_less_deaths, growth, ours=True
)

# %% tags=["hide-input"]
claims.lacks(
    "diagram", "Figure 2", "The diagram of system (1).", "Our copy has no figures."
)

# %% [markdown]
# So the population is not constant. Without disease it settles at $\delta/\mu$, where births balance deaths.
#
# ## Three readings of N
#
# Table 1 lists $N$, the "total human population", among the parameters. Table 2 gives every parameter a value but this
# one. Three readings are natural: the number alive at each moment, or a constant equal to the population at its balance, or at the start. Their names are ours.

# %% tags=["hide-input"]
alive = Model(rates, {N: S + I + R}, infected=[I], name="varying")
table2 = Scenario("varying-0.1", alive, values, start, until=100)

at_balance = int((delta / mu).subs(table2.values))
at_start = sum(start.values())
rows = [
    ["*varying*", "$S + I + R$", "falls"],
    ["*balanced*", r"$\delta/\mu$", f"{at_balance:,}"],
    ["*initial*", "the first total", f"{at_start:,}"],
]
show.table(rows, ["Reading", "$N$", "With Table 2"])

# %% [markdown]
# If the population began at its balance, the two constants would be the same, and the choice would matter little.
# With Table 2 they are far apart, because its natural death rate, $\mu = 0.2$ a day, means an average life of five days.
# Only *varying* makes $N$ the size of the population throughout a run.
#
# ## The equilibria
#
# Every term in the rate of $I$ holds the factor $I$, so that rate is zero in two cases. If $I = 0$, the other two equations are linear, and their solution
# is the disease-free point $K_0$.

# %%
K0 = sp.solve([rates[S].subs(I, 0), rates[R].subs(I, 0)], [S, R])

with as_printed():
    printed_K0 = [delta / (mu + theta), 0, theta * delta / ((mu + theta) * mu)]
says = "The disease-free equilibrium $K_0$."
claims.compare("disease-free", "Eq. (2)", says, printed_K0, [K0[S], 0, K0[R]])

# %% [markdown]
# If $I \neq 0$, we may divide its rate by $I$, which fixes $S^*$. The first equation then gives $I^*$, and the third $R^*$.
# This is the endemic point $K_1$. We write $k = \beta + \mu + \sigma$ for the rate at which people leave $I$.

# %%
k = sp.Symbol("k", positive=True)
long, short = {k: beta + mu + sigma}, {sigma: k - beta - mu}

[S1] = sp.solve(sp.cancel(rates[I].subs(short) / I), S)
[I1] = sp.solve(rates[S].subs(S, S1), I)
[R1] = sp.solve(rates[R].subs({S: S1, I: I1}), R)

confirm("S^*", S1, k * N / alpha)
confirm("I^*", I1, delta / k - N * (mu + theta) / alpha)
confirm(
    r"\mu R^*",
    mu * R1,
    beta * delta / k + N * (theta * k - beta * (mu + theta)) / alpha,
)

# %% [markdown]
# The paper prints them multiplied out. Its $S^*$ and $R^*$ agree with ours.

# %% tags=["hide-input"]
# fmt: off
with as_printed():
    printed_S = (beta + mu + sigma) * N / alpha
    printed_R = -(
        -beta*delta*alpha + N*mu*beta**2 + beta*N*mu**2 + beta*N*mu*sigma
        - beta*N*theta*mu - beta*N*theta*sigma - N*theta*mu**2
        - 2*N*theta*mu*sigma - N*theta*sigma**2
    ) / (alpha * (beta + mu + sigma) * mu)
# fmt: on
steps = {"endemic-s": (printed_S, S1), "endemic-r": (printed_R, R1)}
claims.steps(
    "Eq. (3)", "$S^*$ and $R^*$ at the endemic equilibrium.", steps, using=long
)

# %% [markdown]
# Its $I^*$, as our copy has it, is the negative of ours.

# %%
top = -delta * alpha + N * beta * mu + N * mu**2 + N * mu * sigma
top += N * theta * beta + N * mu * theta + N * theta * sigma
printed_I = top / (alpha * (beta + mu + sigma))

says = "With a minus sign before it, the formula in our copy is $I^*$."
steps = {"endemic-i-sign": (-printed_I, I1)}
claims.steps("Eq. (3)", says, steps, using=long, ours=True)

# %% tags=["hide-input"]
claims.lacks(
    "endemic-i",
    "Eq. (3)",
    "$I^*$ at the endemic equilibrium.",
    "All that is missing is a leading minus sign. Our copy has lost or displaced signs "
    "in Eqs. (5) and (6) too, so the loss may not be the paper's.",
)

# %% [markdown]
# Nothing inherits the sign: $R^*$ is built from $I^*$ and is right, as are the eigenvalues on the [next page](threshold.py).
#
# ### The endemic point if N varies
#
# Under *varying* the formulas still hold, but the $N$ in them is itself unknown. So start from the *force of infection*
# $x = \alpha I/N$, the rate at which a susceptible person is infected. Given $x$, the equations are linear. Then $x$ follows from its own definition.

# %%
varying = Model(rates, {N: S + I + R}, infected=[I], name="varying")
x = sp.Symbol("x", positive=True)
linear = [rate.subs(short).subs(alpha, x * N / I) for rate in rates.values()]
K1 = sp.solve(linear, [S, I, R])
definition = alpha * I / N
[force] = sp.solve(sp.cancel(varying.expand(definition).subs(K1) / x) - 1, x)

confirm("S^*", K1[S], delta / (x + mu + theta))
confirm("I^*", K1[I], x * delta / (k * (x + mu + theta)))
confirm("x", force, (alpha * mu - k * (mu + theta)) / (beta + mu))

# %% [markdown]
# This point describes a population exactly when $x > 0$. That is the paper's condition $R_0 > 1$, to which we turn next.
