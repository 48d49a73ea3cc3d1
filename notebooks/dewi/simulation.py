# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Dewi et al.: the simulations
#
# Does more vaccination give fewer infected and more recovered, as the paper says of its figures? It does, under all three
# readings of $N$, though under one of them the effect on the peak is tiny. But in every run the population itself all but vanishes within weeks, because of the death rate in Table 2.

# %%
import numpy as np
import sympy as sp

import epilib
from epilib import gap, show

paper = epilib.load("dewi")
scenarios = paper.scenarios
readings = {
    "initial": "N = S(0) + I(0) + R(0)",
    "balanced": "N = δ/μ",
    "varying": "N = S + I + R",
}
rates = ["0.1", "0.3", "0.6", "0.9"]

# %% [markdown]
# ## The settings
#
# Figures 3 to 6 use Table 2 with the vaccination rates $\theta$ = 0.1, 0.3, 0.6 and 0.9 a day. The paper gives no $N$, method,
# step or horizon. We run each rate under each of the [three readings of N](model.py#three-readings-of-n), and compare
# the twelve runs with what the text says.

# %%
days = np.linspace(0, 100, 2001)
runs = {
    name: {rate: epilib.simulate(scenarios[f"{name}-{rate}"], days) for rate in rates}
    for name in readings
}
assert not any(run.warnings for group in runs.values() for run in group.values())

show.settings(scenarios["initial-0.1"])
show.verdicts(paper, {"curves": "not checkable"})

# %% [markdown]
# ## Fewer infected, more recovered
#
# The plots below show the first 30 days of our runs, one reading at a time. Note the different scales.


# %% tags=["hide-input"]
def first_month(name: str, caption: str, alt: str) -> None:
    month = {
        f"θ = {rate}": scenarios[f"{name}-{rate}"].replace(until=30) for rate in rates
    }
    show.courses(
        paper,
        month,
        f"**{readings[name]}.** {caption}",
        ["I", "R"],
        overlay=True,
        alt=alt,
    )


first_month(
    "initial",
    "There is one wave, while the susceptible still number nearly $N$. Vaccination lowers it.",
    "Infected and recovered both rise and fall. More vaccination gives a lower peak of infected and a higher peak of recovered.",
)
first_month(
    "varying",
    "The waves are higher, as the infected meet the susceptible in a shrinking population.",
    "As in the previous figure, but the peaks of infected are higher and later.",
)
first_month(
    "balanced",
    "Nearly everyone is infected at once, before vaccination can act. The four curves all but coincide.",
    "The infected leap to nearly the whole population and then decay, alike at all four vaccination rates.",
)

# %% tags=["hide-input"]
peaks = {
    name: [run.peak("I") for run in group.values()] for name, group in runs.items()
}
show.table(
    [
        [rate, *(f"{peaks[name][n] / 1e6:.2f}" for name in readings)]
        for n, rate in enumerate(rates)
    ],
    [r"$\theta$", *(f"*{name}*" for name in readings)],
    "The peak of $I$, in millions of people.",
)

# %% [markdown]
# The paper says that the number infected decreases over time, and that the number recovered grows as vaccination
# increases. We test both in all twelve runs and throughout their 100 days, so that the answer rests neither on a
# reading nor on the day at which we look.

# %% tags=["hide-input"]
last_above = 0.0
for group in runs.values():
    infected, recovered = (
        np.array([run[x][1:] for run in group.values()]) for x in "IR"
    )
    assert (np.diff(infected, axis=0) < 0).all() and (
        np.diff(recovered, axis=0) > 0
    ).all()
    for run in group.values():
        assert run.peak("I") > run["I"][0] and run.final["R"] < run["R"][0] < run.peak(
            "R"
        )
        last_above = max(last_above, days[run["I"] >= run["I"][0]].max())

show.say(f"""
    Under each reading, and at each time, a higher rate gives fewer infected and more recovered. In every run $I$ rises at first,
    and from day {np.ceil(last_above):.0f} on it is below where it began. $R$, which counts the vaccinated too,
    also rises and then falls: it grows with the vaccination rate, but does not keep growing with time.
""")
show.verdicts(paper, {"fewer-infected": "reproduced", "more-recovered": "reproduced"})

# %% [markdown]
# Why does $I$ rise even at the rates 0.6 and 0.9, where $R_0 < 1$? Because $R_0$ describes a population in which vaccination
# has already reached its balance. These runs start with nearly everyone still susceptible.
#
# ## What becomes of the population
#
# Most of the later fall in $I$ is death from other causes: of those who leave $I$, the share $\mu/(\beta + \mu + \sigma)$
# die a natural death. The same rate empties the other compartments, so that under every reading the number alive, $P = S + I + R$, obeys
#
# $$P(t) \leq \frac{\delta}{\mu} + \left(P(0) - \frac{\delta}{\mu}\right) e^{-\mu t}.$$

# %% tags=["hide-input"]
table2 = scenarios["varying-0.1"]
delta, mu, beta, sigma = (
    float(table2.parameters[p]) for p in ("delta", "mu", "beta", "sigma")
)
start = float(sum(table2.initial.values()))
ceiling = delta / mu + (start - delta / mu) * np.exp(-mu * days)
assert all(
    (run.y.sum(axis=1) <= ceiling * (1 + 1e-9)).all()
    for g in runs.values()
    for run in g.values()
)

show.say(rf"""
    With Table 2 that share is {mu / (beta + mu + sigma):.0%}. The population halves within {np.log(2) / mu:.1f} days.
    Of {start / 1e6:.0f} million people, fewer than {np.ceil(np.interp(30, days, ceiling) / 1e4) * 1e4:,.0f} are alive on day 30,
    and in the long run at most {delta / mu:,.0f}.
""")

# %% [markdown]
# ## Where the runs end
#
# On a logarithmic axis the readings part company. Under *balanced* and *varying* the disease stays if $R_0 > 1$, as Theorem 3 says.
# Under *initial* it dies out at every vaccination rate.

# %% tags=["hide-input"]
show.courses(
    paper,
    {label: runs[name]["0.1"] for name, label in readings.items()},
    r"The infected at $\theta = 0.1$, the setting of Figure 3, under each reading.",
    ["I"],
    overlay=True,
    log=True,
    alt="Under two readings the infected level off near ten thousand. With N the initial total they keep falling.",
)

# %% tags=["hide-input"]
I = sp.Symbol("I")
rows = []
for rate in rates:
    row = [rate]
    for name in readings:
        scenario = scenarios[f"{name}-{rate}"]
        level = sum(float(state[I]) for state in epilib.endemic(scenario))
        assert (
            abs(epilib.simulate(scenario.replace(until=1000)).final["I"] - level) < 0.01
        )
        assert (level > 0) == (name != "initial" and rate in ("0.1", "0.3"))
        row.append(f"{level:,.0f}")
    rows.append(row)

show.table(
    rows,
    [r"$\theta$", *(f"*{name}*" for name in readings)],
    "The number infected at the stable equilibrium. Each run, continued to day 1,000, is within 0.01 of it.",
)

# %% [markdown]
# All four captions in the paper say "at the Endemic Equilibrium Point". That fits Figures 3 and 4 under both readings
# for which Eq. (4) holds. For Figures 5 and 6, where the paper itself finds
# $R_0 < 1$, there is no such equilibrium under any reading.

# %% tags=["hide-input"]
show.verdicts(
    paper,
    {
        "caption-figure-3": "reproduced",
        "caption-figure-4": "reproduced",
        "caption-figure-5": "differs",
        "caption-figure-6": "differs",
    },
)

# %% tags=["hide-input"]
near = scenarios["balanced-0.1"].replace(initial={"S": 14_900, "I": 100, "R": 7_465})
show.phase(
    paper,
    near,
    "S",
    "I",
    r"Table 2's rates with $N = \delta/\mu$, from starts of our own. All settle at the endemic equilibrium, even the run that starts beside the disease-free one.",
    starts=[
        {"S": 2_000, "I": 500},
        {"S": 16_000, "I": 6_000},
        {"S": 1_000, "I": 14_000},
    ],
    alt="In the plane of S and I, four paths from different starts all end at the endemic equilibrium.",
)

# %% [markdown]
# ## How much our choices matter
#
# ### The method and step
#
# We repeat the runs by the classical Runge–Kutta method (RK4) at two common steps $h$, and take the largest gap from the
# adaptive solver, over all four rates and the first 30 days.

# %% tags=["hide-input"]
rows = []
for name in readings:
    row = [f"*{name}*"]
    for step in 0.1, 0.01:
        fixed = [
            scenarios[f"{name}-{rate}"].replace(method="rk4", step=step, until=30)
            for rate in rates
        ]
        if name == "balanced":
            assert all(epilib.simulate(scenario).blew_up for scenario in fixed)
            row.append("blows up")
        else:
            row.append(show.number(max(map(gap, fixed)), 2))
    rows.append(row)

show.table(rows, ["Reading", "$h = 0.1$", "$h = 0.01$"], "The largest gap, in people.")

# %% tags=["hide-input"]
fastest = float(table2.parameters["alpha"]) * start / (delta / mu)
minutes = runs["balanced"]["0.1"].peak_time("I") * 24 * 60
show.say(rf"""
    For two readings the method hardly matters. The reading *balanced* is stiff: it starts with far more people than its $N$, so
    infection runs at a rate of up to $\alpha (S + I)/N \approx$ {round(fastest, -3):,.0f} a day, and $I$ peaks after
    {minutes:.0f} minutes. An explicit method would need a step of the order of the inverse of that rate.
""")

# %% [markdown]
# ### The rounding of Table 2
#
# The five rates per day are marked as assumed, so we take them as exact. Two other values look rounded: $S(0)$ to the nearest
# 10,000 and $\delta$ to the nearest person. We sweep both across that rounding, at $\theta = 0.1$ under the reading *varying*.

# %%
edges = np.array([-0.5, 0, 0.5])
swept = epilib.sweep(
    table2,
    {"S": float(table2.initial["S"]) + 10_000 * edges, "delta": delta + edges[:, None]},
    peaks=True,
)
spread = {key: np.ptp(swept[key]) / swept[key].mean() for key in ("peak.I", "I")}
assert max(spread.values()) < 0.001
show.say(
    f"The peak of $I$ moves by {spread['peak.I']:.3%}, and $I$ on day 100 by {spread['I']:.3%}."
)

# %% [markdown]
# ## Try it yourself
#
# Start with the reading *varying*, and raise $\theta$ until $R_0$ falls below 1. Then lower $\mu$ to slow the loss of the population.

# %% tags=["hide-input"]
presets = {
    f"θ = {rate}, {readings[name]}": f"{name}-{rate}"
    for name in ("varying", "initial", "balanced")
    for rate in rates
}
show.explorer(
    paper, presets, ranges={"theta": (0, 1), "alpha": (0, 1), "mu": (0, 0.4)}, log=True
)
show.downloads(paper)
