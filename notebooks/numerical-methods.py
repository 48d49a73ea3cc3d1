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
# # Numerical methods
#
# Could a result in this book depend on how the equations are solved? Hardly: at the step $h = 0.1$ that two of the papers
# use, Runge–Kutta methods of order four and five are right to five digits or more in the four runs below, and the choice among fifth-order
# methods makes no visible difference. But there is less room than that suggests. With one paper's table, the method of order four overflows at little more than
# twice that step, and one reading of another paper needs a step hundreds of times shorter.
#
# We take one outbreak from each model.

# %%
import numpy as np
import sympy as sp

from epilib import Model, Scenario, show

S, E, I, C, R, N, s, e, i, r = sp.symbols("S E I C R N s e i r", positive=True)
alpha, beta, gamma, delta = sp.symbols("alpha beta gamma delta", positive=True)
m, mu, mu_1, rho = sp.symbols("m mu mu_1 rho", positive=True)
sigma, theta, v = sp.symbols("sigma theta v", positive=True)

sirc = {
    S: -beta * S * I,
    I: beta * S * I - gamma * I - delta * I,
    R: gamma * I + alpha * C,
    C: delta * I - alpha * C,
}
rohmah = Scenario(
    "rohmah:worked",
    Model(sirc, name="rohmah:used"),
    {beta: 0.00004, gamma: 0.0026, delta: 0.03766, alpha: 1e-7},
    {S: 1659, I: 41, R: 0, C: 0},
    until=700,
    title="Rohmah, δ = 0.03766",
)
seir = {
    s: mu - (alpha * i + mu + v) * s,
    e: alpha * i * s - (beta + mu) * e,
    i: beta * e - (mu_1 + delta + mu) * i,
    r: delta * i + v * s - mu * r,
}
jannah = Scenario(
    "jannah:table3",
    Model(seir, name="jannah:model"),
    {alpha: 0.62, beta: 0.0714, mu: 0.00625, mu_1: 6.667e-4, delta: 0.007344, v: 0.08},
    {s: 0.8, e: 0.07, i: 0.08, r: 0.05},
    until=1000,
    method="rk5",
    step=0.1,
    title="Jannah and Liza, Table 3",
)
sir = {
    S: delta - alpha * S * I / N - mu * S - theta * S,
    I: alpha * S * I / N - (beta + mu + sigma) * I,
    R: beta * I + theta * S - mu * R,
}
dewi = Scenario(
    "dewi:varying-0.1",
    Model(sir, {N: S + I + R}, name="dewi:varying"),
    {delta: 4493, alpha: 0.8, mu: 0.2, beta: 0.01, sigma: 0.03, theta: 0.1},
    {S: 273_860_000, I: 4_258_552, R: 4_114_905},
    until=100,
    title="Dewi, N = S + I + R",
)
seirs = {
    S: alpha * (1 - m) + rho * R - (m + beta * I) * S,
    E: beta * S * I - (sigma + mu) * E,
    I: sigma * E - (delta + mu + gamma) * I,
    R: m * S + gamma * I - (mu + rho) * R,
}
zhafran = Scenario(
    "zhafran:table3",
    Model(seirs, name="zhafran:model"),
    {alpha: 10.09, m: 0.5, beta: 1.5, sigma: 0.0714}
    | {gamma: 0.075, delta: 0.16, mu: 0.073, rho: 0.2},
    {S: 0.315, E: 0.038, I: 0.0038, R: 0.0035},
    until=200,
    title="Zhafran, Table 3",
)
outbreaks = [rohmah, jannah, dewi, zhafran]

# %% [markdown]
# ## Measuring the error
#
# A Runge–Kutta method advances by a step $h$ along a weighted mean of several slopes. Its table of weights is its *tableau*.
# Euler's method takes one slope, the classical fourth-order method (RK4) four, and Butcher's fifth-order method (RK5) six. One chapter
# [writes that step out](jannah/simulation.py#the-fifth-order-step).
#
# Our reference is an adaptive solver at a tight tolerance, which [another engine confirms](independent-engine.py). The
# *error* of a run is its largest gap from the reference, at any step and in any compartment, as a share of that
# compartment's largest value.

# %%
from epilib import TABLEAUX, Tableau, simulate

methods = {"Euler": TABLEAUX["euler"], "RK4": TABLEAUX["rk4"], "RK5": TABLEAUX["rk5"]}


def stepped(scenario, tableau, h, **changes):
    """A run with a fixed step, by the method of the tableau."""
    fixed = scenario.replace(name="ours", method="rk4", step=h, **changes)
    return simulate(fixed, tableau=tableau)


def error(scenario, tableau, h):
    run = stepped(scenario, tableau, h)
    if run.blew_up is not None:
        return np.nan
    reference = simulate(scenario.replace(name="ours", method="adaptive"), run.t).y
    return (abs(run.y - reference) / abs(reference).max(axis=0)).max()


# %% [markdown]
# ## Error against step
#
# A method has *order* $p$ if halving the step divides the error by 2 to the power $p$. We halve the step again and again, from a shorter
# start for Zhafran and Arnellis, whose run needs it.

# %%
steps = dict.fromkeys(outbreaks, 6.4 / 2 ** np.arange(7))
steps[zhafran] = 0.2 / 2 ** np.arange(6)
errors = {
    (x, name): np.array([error(x, tableau, h) for h in steps[x]])
    for x in outbreaks
    for name, tableau in methods.items()
}

# %% tags=["hide-input"]
with show.figure(
    "Error against step, on log axes, where the slope is the order. A missing point is a run that overflowed. "
    "Where a line flattens, it has reached the error of the reference itself.",
    "The error falls along straight lines as the step shrinks: gently for Euler, steeply for RK4 and most steeply for RK5.",
    ncols=4,
    height=2.9,
) as panels:
    for ax, x in zip(panels, outbreaks, strict=True):
        for name, marker in zip(methods, "os^", strict=True):
            ax.loglog(steps[x], errors[x, name], marker=marker, ms=4, label=name)
        ax.set(title=x.title, ylim=(1e-13, 10), yticks=[1e-12, 1e-9, 1e-6, 1e-3, 1])
        ax.set(xlabel="Step h (the model's unit of time)")
        ax.set(ylabel="Error (share of scale)")

# %% [markdown]
# We measure the order from the shortest pair of steps whose errors are still above $10^{-10}$, clear of the reference's own. Theory gives 1, 4 and 5.


# %%
def order(found):
    last = np.flatnonzero(found > 1e-10)[-1]
    return np.log2(found[last - 1] / found[last])


orders = {x.title: [order(errors[x, name]) for name in methods] for x in outbreaks}
assert np.allclose([*orders.values()], [1, 4, 5], atol=0.3), "an order is off theory"
show.table([[x, *np.round(row, 2)] for x, row in orders.items()], ["Run", *methods])

# %% [markdown]
# ## Is h = 0.1 small enough?
#
# [Jannah et al.](jannah/simulation.py) use a fifth-order method with $h = 0.1$. [Liza et al.](liza/simulation.py) give the
# same step for one run, and no order. The other three papers give no step, so we ask what this one would have done.

# %% tags=["hide-input"]
FLOOR = 1e-11  # about the error of the reference
at_tenth = {
    x.title: [errors[x, name][np.isclose(steps[x], 0.1)].item() for name in methods]
    for x in outbreaks
}
assert np.max([*at_tenth.values()], axis=0)[1:].max() < 5e-6, "under five digits"
assert max(at_tenth[jannah.title][1:]) < 1e-9, "Jannah's run has under nine digits"
show.table(
    [
        [label, *(show.number(x, 1) if x > FLOOR else "under $10^{-11}$" for x in row)]
        for label, row in at_tenth.items()
    ],
    ["Run", *methods],
    "The error at $h = 0.1$. Our reference cannot measure one below $10^{-11}$.",
)

# %% [markdown]
# Yes, for RK4 and RK5. With Table 3 of the two papers that use this step, both are right to nine digits, far more than a figure can show.
#
# ## Does the tableau matter?
#
# "Fifth-order Runge–Kutta" names a family, and Jannah et al. do not say which member they use. We set Butcher's beside that of
# Dormand and Prince, read from SciPy, and that of Fehlberg.

# %%
from scipy.integrate import RK45

fehlberg = [
    [],
    [1 / 4],
    [3 / 32, 9 / 32],
    [1932 / 2197, -7200 / 2197, 7296 / 2197],
    [439 / 216, -8, 3680 / 513, -845 / 4104],
    [-8 / 27, 2, -3544 / 2565, 1859 / 4104, -11 / 40],
]
weights = [16 / 135, 0, 6656 / 12825, 28561 / 56430, -9 / 50, 2 / 55]
fifth = {
    "Butcher": TABLEAUX["rk5"],
    "Dormand–Prince": Tableau([row[:n] for n, row in enumerate(RK45.A)], list(RK45.B)),
    "Fehlberg": Tableau(fehlberg, weights),
}

# %% [markdown]
# Near $h = 0.1$ they are as accurate as the reference, so we measure the order of each against itself, from two halvings of the step.
# Then we compare them with each other, over both of the paper's runs.

# %%
rows = []
for name, tableau in fifth.items():
    halved = [stepped(jannah, tableau, 0.2 / n, until=100).y[::n] for n in (1, 2, 4)]
    first, second = abs(np.diff(halved, axis=0)).max(axis=(1, 2))
    rows.append([name, round(np.log2(first / second), 2)])
show.table(rows, ["Tableau", "Measured order"])

lower = {alpha: 0.62e-8, delta: 7.344e-7, v: 0.01}
table2 = jannah.replace(name="jannah:table2", parameters=lower, until=600)
runs = [[simulate(x, tableau=t).y for t in fifth.values()] for x in (table2, jannah)]
apart = max(np.ptp(run, axis=0).max() for run in runs)
assert apart < 1e-10, "two tableaux give different runs"
show.say(f"It does not matter: no share differs by more than {show.number(apart, 2)}.")

# %% [markdown]
# ## Where a fixed step breaks down
#
# A small disturbance along an eigenvector of the Jacobian should die away at the rate of its eigenvalue $\lambda$. One step of a method
# multiplies it by a polynomial $G$ in $z$, the product of $h$ and $\lambda$. The method damps the disturbance only while $G$ lies between −1 and 1. That
# holds from 0 down to some $z^*$, which sets a longest step. A system in which this limit binds, and not accuracy, is called *stiff*.

# %%
from numpy.polynomial import Polynomial


def edge(tableau):
    """The negative z nearest to 0 at which one step on y' = λy no longer shrinks y."""
    z, slopes = Polynomial([0, 1]), []
    for row in tableau.a:
        slopes.append(z * (1 + sum(a * k for a, k in zip(row, slopes, strict=True))))
    G = 1 + sum(b * k for b, k in zip(tableau.b, slopes, strict=True))
    roots = np.concatenate([(G - 1).roots(), (G + 1).roots()])
    return max(z.real for z in roots if abs(z.imag) < 1e-9 and z.real < -1e-9)


def fastest(scenario):
    """The most negative eigenvalue of the Jacobian at the end of a run."""
    end = dict(zip(scenario.model.compartments, simulate(scenario).y[-1], strict=True))
    jacobian = scenario.model.jacobian.subs(scenario.values | end)
    return np.linalg.eigvals(np.array(jacobian, float)).real.min()


# %% [markdown]
# At the endemic state of Zhafran and Arnellis's Table 3, a susceptible child is infected within hours. We predict the longest step, and try one on each side of it.

# %%
lam = fastest(zhafran)
show.math(r"\lambda", f"{lam:.2f}")
limits = [[x, round(edge(t), 3), f"{edge(t) / lam:.3f}"] for x, t in methods.items()]
show.table(limits, ["Method", "$z^*$", "Longest step"])
for h in 0.2, 0.21:
    run = stepped(zhafran, methods["RK4"], h)
    print(f"RK4 at h = {h}:", "overflows" if run.blew_up else "runs to the end")

# %% [markdown]
# The prediction holds, and a higher order helps little.
#
# ### Just past the limit
#
# A run that overflows deceives nobody. But a step that is slightly too long can do worse. Dewi et al. give $N$ no value, and under
# [the reading](dewi/model.py#three-readings-of-n) $N = \delta/\mu$ the run starts with far more people than $N$. Nearly all are infected within minutes, and the system is very stiff.

# %%
balanced = Model(sir, {N: delta / mu}, name="dewi:balanced")
stiff = dewi.replace(name="surge", model=balanced, until=0.05)
limit = edge(methods["RK4"]) / fastest(stiff.replace(until=0.005))
short, long = (stepped(stiff, methods["RK4"], h) for h in (0.00025, 0.00032))
truth = simulate(stiff)

assert long.y.min() > 0 and long["S"][-2] > 2e7, "the longer step is not as described"
assert truth["S"][-1] < 1 and short["S"][-1] < 1, "S does not end below one person"
show.say(
    f"The longest step of RK4 is {limit:.5f} days, or {limit * 86400:.0f} seconds."
)

# %% tags=["hide-input"]
with show.figure(
    r"The first 0.05 days of Dewi's Table 2 with $N = \delta/\mu$. With the longer step RK4 stays positive and looks settled, "
    "but keeps tens of millions of people susceptible, where the true number is below one.",
    "The reference and RK4 at the shorter step drop to zero at once. RK4 at the longer step levels off far above zero.",
) as ax:
    ax.plot(truth.t, truth["S"] / 1e6, "-", color="#bbb", lw=5, label="reference")
    for run, dash in (short, "--"), (long, "-"):
        label = f"RK4, h = {float(run.scenario.step):.5f}"
        millions = run["S"][:-1] / 1e6
        ax.plot(run.t[:-1], millions, dash, color=show.colour("S"), label=label)
    ax.set(xlabel="Time (days)", ylabel="S (millions of people)")

# %% [markdown]
# Nothing in that curve looks like an instability. RK4 has settled on a *spurious steady state*: its four slopes are huge but nearly cancel,
# so the step hardly moves, though the equations are far from rest.

# %%
here = dict(zip(balanced.compartments, long.y[-3], strict=True))
slope = balanced.rates[S].subs(stiff.values | here)
moved = long["S"][-2] - long["S"][-3]
show.table(
    [[round(float(x) / 1e6, 2) for x in (slope * long.scenario.step, moved)]],
    ["The slope of $S$ times the step", "The change in one step of RK4"],
    "In millions of people, near the end of the run with the longer step.",
)

# %% [markdown]
# The remedy is to halve the step and compare, or to use an adaptive solver that can switch to an implicit method, as our reference does.
# Neither paper names a step, so none of this is a finding against them.
#
# ## Exercise
#
# Zhafran and Arnellis also run Table 3 with $m = 0.9$. Does more vaccination allow RK4 a longer step or a shorter one? Predict the limit, and test it.

# %% [markdown] tags=["solution"]
# A longer one. Fewer children are infectious, so the susceptible are infected more slowly. A step a tenth under the limit ends
# where the reference does, and one a tenth over it does not.

# %% tags=["solution"]
more = zhafran.replace(name="zhafran:table3-m90", parameters={m: 0.9})
longest = edge(methods["RK4"]) / fastest(more)
print(
    f"Predicted limit: {longest:.2f}. S should end at {simulate(more).final['S']:.3f}"
)
for factor in 0.9, 1.1:
    tried = stepped(more, methods["RK4"], round(factor * longest, 2))
    ending = "overflows" if tried.blew_up else f"S ends at {tried['S'][-2]:.3f}"
    print(f"h = {factor * longest:.2f}: {ending}")
