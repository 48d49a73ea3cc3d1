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
# # Dewi et al.: explore
#
# Here you can find how much vaccination is enough, see why the meaning of $N$ matters, and meet an outbreak that $R_0$ does not predict.
#
# ## Change the code
#
# This cell holds [the whole model](model.py), with Table 2. Change a value, the method, the step or a term, and run it again.

# %%
import sympy as sp

from epilib import Model, Scenario, r0, show

S, I, R, N = sp.symbols("S I R N")
alpha, beta, delta, mu, sigma, theta = sp.symbols("alpha beta delta mu sigma theta")
rates = {
    S: delta - alpha * S * I / N - mu * S - theta * S,
    I: alpha * S * I / N - (beta + mu + sigma) * I,
    R: beta * I + theta * S - mu * R,
}
meanings = {
    delta: "Births (people a day)",
    alpha: "Transmission rate (per day)",
    mu: "Natural death rate (per day)",
    beta: "Recovery rate (per day)",
    sigma: "Death rate from COVID-19 (per day)",
    theta: "Vaccination rate (per day)",
}
labels = {"meanings": meanings, "time_unit": "days", "population_unit": "people"}
model = Model(rates, {N: S + I + R}, infected=[I], name="varying", **labels)

values = {delta: 4493, alpha: 0.8, mu: 0.2, beta: 0.01, sigma: 0.03, theta: 0.1}
start = {S: 273_860_000, I: 4_258_552, R: 4_114_905}
yours = Scenario("yours", model, values, start, until=30, method="rk4", step=0.1)

show.math("R_0", show.number(r0(yours)))
show.courses(yours, "The run that the cell above describes.")

# %% [markdown]
# ## Move the sliders
#
# The sliders take their equations and values from the cell above, at the paper's four vaccination rates. Raise $\theta$ until $R_0$ falls below 1. Then choose another [reading of N](model.py#three-readings-of-n), or lower $\mu$ to slow the loss of the population.

# %% tags=["hide-input"]
sizes = {  # each reading in words, with its name and its N
    "N = S + I + R, the number alive": ("varying", S + I + R),
    "N fixed at δ/μ, its balance": ("balanced", delta / mu),
    "N fixed at the starting total": ("initial", sum(start.values())),
}
readings = {
    words: Model(rates, {N: size}, infected=[I], name=name, **labels)
    for words, (name, size) in sizes.items()
}
alive, *_ = readings.values()
ours = {"until": "The paper gives no horizon."}
presets = {
    f"θ = {v}": Scenario(
        f"varying-{v}", alive, values | {theta: v}, start, until=100, assumed=ours
    )
    for v in (0.1, 0.3, 0.6, 0.9)
}
ranges = {"theta": (0, 1), "alpha": (0, 1), "mu": (0, 0.4)}
show.explorer(presets, readings=readings, ranges=ranges, log=True)

# %% [markdown]
# ## Exercises
#
# **Exercise 1.** What share of the population is immune at the disease-free point when the vaccination rate is just enough to bring $R_0$ to 1? Write it
# in terms of the reproduction number without vaccination, and find its value for Table 2.

# %% tags=["solution"]
k = sp.Symbol("k")  # beta + mu + sigma
R0 = alpha * mu / ((mu + theta) * k)
immune = theta / (mu + theta)  # R/(S + R) without disease

[critical] = sp.solve(R0 - 1, theta)
share = sp.expand(sp.cancel(immune.subs(theta, critical)))
show.math(r"R_0 \text{ without vaccination}", R0.subs(theta, 0))
show.math(r"\text{share}", share, f"{share.subs({alpha: 0.8, k: 0.24}):.2f}")

# %% [markdown] tags=["solution"]
# The share is 1 less the inverse of that number: the classical threshold of herd immunity.

# %% [markdown]
# **Exercise 2.** At $\theta = 0.9$, $R_0$ is below 1, yet $I$ rises at first. With $N = S + I + R$, find the share of susceptible people at which $I$ turns
# to fall. Then let SciPy's `solve_ivp` find the day, as an *event*.

# %% tags=["solution"]
from scipy.integrate import solve_ivp


def first_wave(theta, mu=0.2):
    """The day, the share S/N and the height at which I turns to fall."""
    delta, alpha, beta, sigma = 4493, 0.8, 0.01, 0.03

    def f(t, y):
        S, I, R = y
        infection = alpha * S * I / (S + I + R)
        return [
            delta - infection - (mu + theta) * S,
            infection - (beta + mu + sigma) * I,
            beta * I + theta * S - mu * R,
        ]

    y0 = [273_860_000, 4_258_552, 4_114_905]
    run = solve_ivp(f, (0, 30), y0, events=lambda t, y: f(t, y)[1], rtol=1e-9)
    day, y = run.t_events[0][0], run.y_events[0][0]
    return day, y[0] / y.sum(), y[1]


day, susceptible, _ = first_wave(theta=0.9)
show.math("dI/dt", (alpha * S / N - k) * I)
show.say(
    rf"$I$ grows while $S/N > k/\alpha$, or {susceptible:.0%}: for {day:.2f} days."
)

# %% [markdown]
# **Exercise 3.** Give people a life of 70 years. $R_0$ is then far below 1 at all four of the paper's vaccination rates. Is there still an outbreak?
# What would you report to a health ministry in place of $R_0$?

# %% tags=["solution"]
natural = 1 / (70 * 365)
rows = []
for rate in 0.1, 0.3, 0.6, 0.9:
    below = R0.subs({alpha: 0.8, mu: natural, theta: rate, k: 0.04 + natural})
    when, _, height = first_wave(rate, natural)
    rows.append([rate, show.number(below, 2), f"{height / 1e6:.0f}", f"{when:.0f}"])
show.table(rows, [r"$\theta$", "$R_0$", "Peak (millions)", "Day"])
show.math("R_t", alpha * S / (k * N))

# %% [markdown] tags=["solution"]
# There is a large one. $R_0$ describes the population once nearly everyone has been vaccinated, and the first wave comes before that. It is a race between
# infection and vaccination, so report the peak, or the *effective* reproduction number $R_t$, day by day. There is no one right answer.
# You might go on to cap the number of doses a day, since even the lowest rate reaches about a tenth of the country on the first day.
