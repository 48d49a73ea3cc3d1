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
# # Dewi et al.: the simulations
#
# Does more vaccination give fewer infected and more recovered, as the paper says of its figures? It does, if the vaccinated count as recovered.
# The runs are illustrations, with assumed rates, and not forecasts for Indonesia. They start from about 800 times the active cases of early December 2021, and
# the population itself all but vanishes within weeks.
#
# ## Running the model
#
# Figures 3 to 6 use Table 2 with four vaccination rates $\theta$. The paper gives no $N$, method, step or horizon, so these are ours.
# We run each rate under each of the [three readings of N](model.py#three-readings-of-n), with an adaptive solver, for 100 days.

# %%
import numpy as np
import sympy as sp
from scipy.integrate import trapezoid

from epilib import Model, Scenario, endemic, gap, show, simulate
from epilib.compare import Claims, confirm

claims = Claims("dewi")
S, I, R, N = sp.symbols("S I R N", positive=True)
alpha, beta, delta = sp.symbols("alpha beta delta", positive=True)
mu, sigma, theta = sp.symbols("mu sigma theta", positive=True)
rates = {
    S: delta - alpha * S * I / N - mu * S - theta * S,
    I: alpha * S * I / N - (beta + mu + sigma) * I,
    R: beta * I + theta * S - mu * R,
}
values = {delta: 4493, alpha: 0.8, mu: 0.2, beta: 0.01, sigma: 0.03}
start = {S: 273_860_000, I: 4_258_552, R: 4_114_905}
figures = {3: 0.1, 4: 0.3, 5: 0.6, 6: 0.9}  # the rate theta of each

varying = Model(rates, {N: S + I + R}, infected=[I], name="varying")
balanced = Model(rates, {N: delta / mu}, infected=[I], name="balanced")
constant = Model(rates, infected=[I])
readings = {  # a model, and its values
    "varying": (varying, values),
    "balanced": (balanced, values),
    "initial": (constant, values | {N: sum(start.values())}),
}
scenarios = {
    (name, n): Scenario(f"{name}-{v}", model, table | {theta: v}, start, until=100)
    for name, (model, table) in readings.items()
    for n, v in figures.items()
}
days = np.linspace(0, 100, 2001)
runs = {key: simulate(scenario, days) for key, scenario in scenarios.items()}

# %% tags=["hide-input"]
with show.figure(
    "Our counterparts of Figures 3 to 6: the first 30 days, with $N = S + I + R$.",
    "S falls, while I and R rise and then fall. More vaccination gives a lower peak of I and a higher peak of R.",
    ncols=4,
    height=2.2,
) as axes:
    for ax, (n, v) in zip(axes, figures.items(), strict=True):
        show.draw(runs["varying", n], ax=ax)
        ax.set(title=f"Figure {n}: θ = {v}", xlim=(0, 30))
        ax.set(xlabel="Time (days)", ylabel="People")

why = "Our copy has no figures, and the paper gives no $N$, method, step or horizon."
claims.lacks("curves", "Figures 3 to 6", "The courses of $S$, $I$ and $R$.", why)

# %% [markdown]
# ## How much vaccination is enough?
#
# The paper gives $R_0$ for each figure, and all four values follow from [Eq. (4)](threshold.py). Setting $R_0 = 1$ gives
# the critical rate $\theta_c$, which the paper does not state.

# %%
R0 = alpha * mu / ((mu + theta) * (beta + mu + sigma))
found = {n: R0.subs(scenarios["balanced", n].values) for n in figures}
printed = {3: "2.22", 4: "1.333", 5: "0.833", 6: "0.606"}
ours = {"provided": r"$N$ is $S + I + R$, or $\delta/\mu$"}

steps = {f"r0-figure-{n}": (printed[n], found[n]) for n in figures}
says = "$R_0$ is 2.22, 1.333, 0.833 and 0.606 at the four rates."
claims.steps("Table 2 and Section 3.5", says, steps, **ours)

[critical] = sp.solve(R0.subs(values) - 1, theta)
confirm(r"\theta_c", critical, "0.467")

# %% [markdown]
# All four captions say "at the Endemic Equilibrium Point". That point exists [exactly when](threshold.py#theorem-3-the-endemic-equilibrium) $R_0 > 1$,
# so the words fit Figures 3 and 4, and not Figures 5 and 6.

# %%
says = "The model has an endemic equilibrium at these rates."
points = {n: endemic(scenarios["balanced", n]) for n in figures}  # the positive ones
exists = {f"caption-figure-{n}": bool(points[n]) for n in (3, 4)}
claims.steps("Captions of Figures 3 and 4", says, exists, **ours)

exists = {f"caption-figure-{n}": bool(points[n]) for n in (5, 6)}
slip = {"expect": "differs", "effect": "misprint"}
claims.steps("Captions of Figures 5 and 6", says, exists, **slip, **ours)

# %% [markdown]
# ## Fewer infected, more recovered
#
# Under each reading, and at each time in our runs, a higher rate gives a lower $I$ and a higher $R$. Under *balanced* the gain is slight, since nearly everyone is infected at once,
# before vaccination can act.


# %%
def gains(x):
    """The change in x from each figure to the next, by reading and time."""
    curves = [[runs[name, n][x][1:] for n in figures] for name in readings]
    return np.diff(curves, axis=1)


falls = all(run.final["I"] < start[I] for run in runs.values())
says = "The number infected decreases over time as vaccination increases."
less = falls and (gains(I) < 0).all()
proviso = "“over time” is from the start to day 100"
claims.holds("fewer-infected", "Section 3.5", says, less, provided=proviso)

says = "The number recovered grows as vaccination increases."
proviso = "the recovered are all of $R$, the vaccinated included"
more = (gains(R) > 0).all()
claims.holds("more-recovered", "Section 3.5", says, more, provided=proviso)

# %% [markdown]
# The proviso matters. Those who recover from the disease are the total of the flow $\beta I$, and they *fall* as vaccination grows.
# That is as it should be, since fewer fall ill. What grows in $R$ is the number vaccinated.


# %%
recoveries = [trapezoid(values[beta] * runs["varying", n][I], days) for n in figures]

# %% tags=["hide-input"]
counts = {
    f"Peak $I$, *{name}*": [runs[name, n].peak(I) for n in figures] for name in readings
}
counts["Peak $R$"] = [runs["varying", n].peak(R) for n in figures]
counts["Recoveries"] = recoveries

rows = [[label, *(f"{x / 1e6:.2f}" for x in row)] for label, row in counts.items()]
most, least = recoveries[0] / 1e6, recoveries[-1] / 1e6
caption = "Millions of people. The last two rows are under *varying*, where recoveries "
caption += f"fall from {most:.2f} million to {least:.2f} million."
show.table(rows, [r"$\theta$", *figures.values()], caption)

# %% [markdown]
# $I$ rises at first even where $R_0 < 1$, because $R_0$ describes a population in which vaccination has reached its balance, and these runs start with nearly
# everyone susceptible. And $R$ grows with the vaccination rate, but does not keep growing with time.
#
# ## The first cases
#
# In the model, $I$ holds those who are infected now, and the paper says that it collected *active* cases, up to December 2021. It also
# calls $I$ the number "confirmed positive", and its $I(0)$ appears to be that *cumulative* count. Most of those people had recovered, and
# would be counted again in $R(0)$. Here are Indonesia's official totals, from [Suara.com and VOI](../../book/references.md#sources-of-data).

# %%
reported = {  # confirmed, recovered and dead, by day of December 2021
    8: (4_258_340, 4_109_068, 143_909),
    9: (4_258_560, 4_109_364, 143_918),
}
active = {day: cases - well - dead for day, (cases, well, dead) in reported.items()}

totals = {f"{day} Dec": [*reported[day][:2], active[day]] for day in reported}
rows = [[label, *(f"{n:,}" for n in row)] for label, row in totals.items()]
rows.append(["$I(0)$, $R(0)$", f"{start[I]:,}", f"{start[R]:,}", ""])
show.table(rows, ["", "Confirmed", "Recovered", "Active"])

says = "$I(0)$ is over 800 times the active cases of 9 December 2021."
too_many = start[I] > 800 * active[9]
claims.holds("active-cases", "Table 2", says, too_many, ours=True)

# %% [markdown]
# Neither day matches Table 2 exactly, so we claim no date for it. $R_0$ and the equilibria do not depend on the start, but the first wave does.

# %% tags=["hide-input"]
fewer = {I: active[9]}
low, high = (
    simulate(scenarios["varying", n].replace(name="active", initial=fewer))
    for n in (3, 6)
)
show.say(rf"""
    From {fewer[I]:,} cases, with $N = S + I + R$, the peak at $\theta = 0.1$ is {round(low.peak(I), -3):,.0f}, in place of
    {runs["varying", 3].peak(I) / 1e6:.0f} million. At $\theta = 0.9$ it is {round(high.peak(I), -2):,.0f}.
""")
claims.lacks(
    "data",
    "Section 2.2 and Table 2",
    "The initial values and the birth rate come from official statistics.",
    "The paper cites its sources, but gives neither the data nor their day.",
)

# %% [markdown]
# ## Where the runs end
#
# Most of the fall in $I$ is death from other causes, at the rate $\mu$. The same rate empties the other compartments, under every reading.
# Under *varying* and *balanced* the disease stays among the few who are left, if $R_0 > 1$. Under *initial* it dies out.

# %% tags=["hide-input"]
alive = max(run.y[days == 30].sum() for run in runs.values())
natural = (mu / (beta + mu + sigma)).subs(values)
show.say(f"""
    Of those who leave $I$, {float(natural):.0%} die a natural death. Of {sum(start.values()) / 1e6:.0f} million people, fewer than
    {np.ceil(alive / 1e4) * 1e4:,.0f} are alive on day 30 of any run, and in the long run at most {values[delta] / values[mu]:,.0f}.
""")
with show.figure(
    r"The infected at $\theta = 0.1$ under each reading, on a logarithmic axis.",
    "Under two readings the infected level off. With N the initial total they keep falling.",
    height=2.6,
) as ax:
    for name, dash in zip(readings, ["-", "--", ":"], strict=True):
        ax.semilogy(days, runs[name, 3][I], dash, color=show.colour(I), label=name)
    ax.set(xlabel="Time (days)", ylabel="I (people)")

# %% [markdown]
# ## How much do our choices matter?
#
# The reading of $N$ matters, as we have seen. The method hardly does under two readings: the classical Runge–Kutta method (RK4) stays close to our runs.
# Under *balanced* it blows up. That reading starts with far more people than its $N$, so that nearly all are infected within minutes. Such a system is called *stiff*.

# %% tags=["hide-input"]
rows = []
for name, step in ("varying", 0.1), ("initial", 0.1), ("balanced", 0.01):
    fixed = scenarios[name, 3].replace(name="rk4", method="rk4", step=step, until=30)
    blew_up = simulate(fixed).blew_up
    rows.append([f"*{name}*", step, "blows up" if blew_up else f"{gap(fixed):.0f}"])
show.table(rows, ["Reading", "Step (days)", "Largest gap (people)"])
