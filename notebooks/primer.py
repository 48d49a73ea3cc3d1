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
# # Primer: one model, from flows to a run
#
# Every chapter of this book takes the same five steps. Here we take them once, on the classical SIR model with births
# and deaths. Afterwards you should be able to:
#
# - turn flows between compartments into differential equations;
# - find the equilibria, and the basic reproduction number $R_0$;
# - tell from the eigenvalues of the Jacobian whether an equilibrium is stable;
# - run a model by a Runge–Kutta method, and tell whether its step is short enough.
#
# We assume derivatives, the eigenvalues of a small matrix, and a little Python. The algebra is done by SymPy. To
# run the cells, choose *Download* at the top of the page.
#
# ## 1. From flows to equations
#
# The shares $S$, $I$ and $R$ of a population are susceptible, infected and recovered. Each *flow* has a source, a target
# and a rate. New cases need a meeting of two people, so their rate is a product. Births make up for deaths.

# %%
import numpy as np
import sympy as sp

from epilib import Model, Scenario, show, simulate

S, I, R = sp.symbols("S I R")
beta, gamma, mu = sp.symbols("beta gamma mu", positive=True)

flows = [
    (S, I, beta * S * I),  # infection
    (I, R, gamma * I),  # recovery
    (None, S, mu),  # births
    (S, None, mu * S),  # deaths
    (I, None, mu * I),
    (R, None, mu * R),
]

# %% [markdown]
# A compartment changes by what flows in, less what flows out.

# %%
rates = {}
for x in S, I, R:
    gains = [rate for source, target, rate in flows if target == x]
    losses = [rate for source, target, rate in flows if source == x]
    rates[x] = sum(gains) - sum(losses)

model = Model(rates, infected=[I], time_unit="days", population_unit="share")
show.diagram(model, "The six flows.")
show.equations(model)

# %% [markdown]
# **A first check: add the equations up.** What leaves one compartment enters another, so only births and deaths may
# be left. A wrong sign would leave something else.

# %%
show.math("d(S + I + R)/dt", sp.factor(sum(rates.values())))

# %% [markdown]
# The sum is 0 when the shares add up to 1, so they go on doing so.
#
# ## 2. Equilibria
#
# At an *equilibrium* every rate is 0. There are two: the *disease-free* one, and the *endemic* one, in which the disease
# stays. The second has a meaning only where its $I$ is positive.

# %%
solutions = sp.solve(rates.values(), [S, I, R], dict=True)
[free] = [state for state in solutions if state[I] == 0]
[endemic] = [state for state in solutions if state[I] != 0]

rows = [[x, free[x], sp.factor(endemic[x])] for x in rates]
show.table(rows, ["", "Disease-free", "Endemic"])

# %% [markdown]
# ## 3. The basic reproduction number
#
# $R_0$ is the number of new cases that one case causes where nobody else is infected. The *next-generation method*
# ([van den Driessche and Watmough, 2002](../book/references.md#sources-of-the-methods)) finds it for any number of infected
# compartments. Split their rates into new cases and all other movement, and differentiate both at the disease-free state.
# That gives two matrices, $F$ and $V$, and $R_0$ is the largest eigenvalue of $F V^{-1}$.

# %%
new_cases = sp.Matrix([beta * S * I])
movement = new_cases - sp.Matrix([rates[I]])

F = new_cases.jacobian([I]).subs(free)
V = movement.jacobian([I]).subs(free)
[R0] = (F * V.inv()).eigenvals()
show.math({"F": F, "V": V, "R_0": R0})

# %% [markdown]
# So $R_0$ is the new cases a day, times the days for which a case lasts. The endemic $I$ above is positive exactly when $R_0 > 1$.
#
# ## 4. Stability
#
# An equilibrium is *asymptotically stable* if, after any small disturbance, the state stays near it and returns to it. Near an equilibrium the
# equations behave like their *Jacobian*, the matrix of partial derivatives. If all its eigenvalues have negative real parts, the
# equilibrium is asymptotically stable. If one has a positive real part, it is unstable. Otherwise they do not decide.

# %%
J = sp.Matrix([*rates.values()]).jacobian([S, I, R])
show.math("J", J)
show.math(r"\text{disease-free eigenvalues}", J.subs(free).eigenvals(multiple=True))

# %% [markdown]
# Only one can be positive, and it is when $R_0 > 1$. That is the *threshold*: below it a few cases die out, and above it they spread.
#
# At the endemic state the eigenvalues hold square roots, so we look at the polynomial whose roots they are.

# %%
lam = sp.Symbol("lambda")
polynomial = J.subs(endemic).charpoly(lam).as_expr()
quadratic = sp.Poly(sp.cancel(polynomial / (lam + mu)), lam)  # one root is -mu
_, a1, a2 = map(sp.factor, quadratic.all_coeffs())
show.math(r"\lambda^2 + a_1 \lambda + a_2", "0")
show.math({"a_1": a1, "a_2": a2})

# %% [markdown]
# By the *Routh–Hurwitz criterion*, both roots of a quadratic have negative real parts exactly when $a_1$ and $a_2$ are positive.
# They are when $R_0 > 1$, so the endemic state is asymptotically stable wherever it exists. For a cubic, positive coefficients
# are not enough: the criterion asks for one more inequality, as in [the chapter on Jannah et al.](jannah/threshold.py)
#
# ## 5. A run
#
# To follow an outbreak we need numbers. Ours are made up, with lives short enough that a second wave comes soon.

# %%
values = {beta: 0.5, gamma: 0.1, mu: 0.005}
start, until = [0.99, 0.01, 0], 300

rows = [["$R_0$", R0.subs(values)], ["Endemic $I$", endemic[I].subs(values)]]
show.table(rows, ["Quantity", "Value"])

# %% [markdown]
# *Euler's method* follows the slope for a step $h$. The classical *Runge–Kutta method*, RK4, takes a weighted mean of four slopes.

# %%
slope = sp.lambdify([[S, I, R]], [rate.subs(values) for rate in rates.values()])


def euler(y, h):
    return y + h * np.array(slope(y))


def rk4(y, h):
    k1 = np.array(slope(y))
    k2 = np.array(slope(y + h * k1 / 2))
    k3 = np.array(slope(y + h * k2 / 2))
    k4 = np.array(slope(y + h * k3))
    return y + h * (k1 + 2 * k2 + 2 * k3 + k4) / 6


# %% [markdown]
# A run repeats one of them. For comparison, `epilib` runs the model by a solver that chooses its own steps, to about ten digits.


# %%
def run(method, h):
    states = [np.array(start)]
    for _ in range(round(until / h)):
        states.append(method(states[-1], h))
    return h * np.arange(len(states)), np.array(states)


initial = dict(zip(rates, start, strict=True))
scenario = Scenario("primer", model, values, initial, until=until)
reference = simulate(scenario)

# %% tags=["hide-input"]
caption = "At a step of 4 days, RK4 follows the outbreak, and Euler's method peaks too late and too high."
with show.figure(caption) as ax:
    ax.plot(reference.t, reference[I], color="#222", label="reference")
    for method, marker, name in (rk4, "o", "RK4"), (euler, "x", "Euler"):
        times, states = run(method, 4)
        ax.plot(times, states[:, 1], marker, ms=4, label=name)
    ax.set(xlabel="Time (days)", ylabel="I (share)", xlim=(0, 160))

# %% [markdown]
# **A last check: halve the step.** Once the step is short, that halves Euler's error, and divides that of RK4 by nearly $2^4$.
# If halving the step changes a result, the step was too long.


# %%
def error(method, h):
    times, states = run(method, h)
    return abs(states - simulate(scenario, times).y).max()


rows = [[h, error(euler, h), error(rk4, h)] for h in (4, 2, 1, 0.5)]
show.table(rows, ["Step", "Euler", "RK4"], "The largest error in any share.")

# %% [markdown]
# ## A lab of 90 minutes
#
# | minutes | do |
# |---|---|
# | 0–30 | Run this page. Then give recovery the wrong sign, with `rates[I] += 2 * gamma * I` after the first loop, see which check notices, and undo it. |
# | 30–50 | Read [Rohmah et al. on $R_0$](rohmah/threshold.py), and work out the value by hand before you look. |
# | 50–80 | Go to [that chapter's sliders and exercises](rohmah/explore.py). Its download comes without the solutions too. |
# | 80–90 | Discuss [the slips that recur](slips.py). Which would the checks on this page have caught? |
#
# Each of the other chapters can take the place of Rohmah's. [That of Jannah et al.](jannah/model.py) is the closest to this page.
