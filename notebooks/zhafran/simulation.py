# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Zhafran and Arnellis: the simulations
#
# Do the paper's three runs end where its text says? The disease-free run of Figure b does, in all four
# compartments. In the two endemic runs pneumonia persists, as the paper says, but at other levels than those
# it reads off Figures c and d.

# %% tags=["hide-input"]
from dataclasses import replace
from itertools import product

import numpy as np

import epilib
from epilib import gap, show

paper = epilib.load("zhafran")
figures = {"b": "table2", "c": "table3", "d": "table3-m90"}
scenarios = {figure: paper.scenarios[name] for figure, name in figures.items()}
runs = {figure: epilib.simulate(scenario) for figure, scenario in scenarios.items()}

ends = {
    "b": ["b-end-s", "b-end-e", "b-end-i", "b-end-r"],
    "c": ["c-end-s", "c-end-e", "c-end-i", "c-end-r"],
    "d": ["d-end-s", "d-end-e", "d-end-i", "d-end-r"],
}
shapes = {
    "b": ["b-shape-s", "b-shape-e", "b-shape-i", "b-shape-r"],
    "c": ["c-shape-s", "c-shape-e", "c-shape-i", "c-shape-r"],
    "d": ["d-shape-s", "d-shape-e", "d-shape-i", "d-shape-r"],
}
printed = {
    figure: np.array([float(paper.claims[i].text) for i in ends[figure]])
    for figure in figures
}
tolerance = {
    figure: float(paper.claims[f"{figure}-end-s"].tolerance) for figure in figures
}

# %% [markdown]
# ## Settings
#
# The paper gives every parameter, and one starting point for all three runs. It names Maple 18 but no method,
# step or horizon, so the adaptive solver and the 200 days are ours. So is the margin for a level that was read
# off a figure: 1% of the largest level reported for that figure.

# %% tags=["hide-input"]
assert all(abs(tolerance[f] - printed[f].max() / 100) < 0.001 for f in figures)
show.settings(*scenarios.values())
show.verdicts(paper, dict.fromkeys(["figures", "doses"], "not checkable"))

# %% [markdown]
# ## Figure b: pneumonia dies out
#
# With Table 2, $R_0 < 1$. The run settles at the disease-free point, with the $r$ that we
# [derived](model.py#the-disease-free-equilibrium) and not the printed $r = 0$.

# %% tags=["hide-input"]
show.courses(
    paper,
    runs["b"],
    "Our run of Table 2. Diamonds mark the levels that the text reports.",
    printed=ends["b"],
    alt="S dips and recovers, R rises, and E and I vanish. Each curve ends on its printed level.",
)

# %% tags=["hide-input"]
assert np.allclose(
    runs["b"].y[-1], list(epilib.disease_free(scenarios["b"]).values()), atol=1e-3
)
show.verdicts(paper, dict.fromkeys([*ends["b"], "dies-out"], "reproduced"))

# %% tags=["hide-input"]
rise = runs["b"]["I"].max() - runs["b"]["I"][0]
show.say(
    f"""The text also describes each curve. $I$ rises a little before it falls, but by only
    {rise / runs["b"].y.max():.1%} of the height of the plot."""
)
show.verdicts(paper, dict.fromkeys(shapes["b"], "reproduced"))

# %% [markdown]
# ## Figure c: half vaccinated
#
# With Table 3, $R_0 > 1$, and the run settles at the endemic point. None of the four reported levels is met.

# %% tags=["hide-input"]
show.courses(
    paper,
    runs["c"],
    "Our run of Table 3. Diamonds mark the levels that the text reports.",
    printed=ends["c"],
    alt="S and R peak early and fall back, while E and I rise to levels far above the printed ones.",
)

# %% tags=["hide-input"]
show.verdicts(
    paper, {"persists-m50": "reproduced"} | dict.fromkeys(ends["c"], "differs")
)

# %% [markdown]
# Three of the four curves have the shape that the text describes. Our $E$ rises to its level and does not fall back.

# %% tags=["hide-input"]
show.verdicts(
    paper, dict.fromkeys(shapes["c"], "reproduced") | {"c-shape-e": "differs"}
)

# %% [markdown]
# ## Figure d: nine in ten vaccinated
#
# More vaccination lowers the endemic level without ending the disease. Again the reported levels are not met.

# %% tags=["hide-input"]
show.courses(
    paper,
    runs["d"],
    "Our run of Table 3 with $m = 0.9$. Diamonds mark the levels that the text reports.",
    printed=ends["d"],
    alt="S and R peak and fall back, and E and I rise and settle. No curve ends on its printed level.",
)

# %% tags=["hide-input"]
assert runs["d"]["I"][-1] < runs["c"]["I"][-1]
show.verdicts(
    paper, {"persists-m90": "reproduced"} | dict.fromkeys(ends["d"], "differs")
)

# %% tags=["hide-input"]
over = max(runs["d"][x].max() / runs["d"][x][-1] - 1 for x in "EI")
assert runs["d"]["E"].max() > 1.05 * runs["d"]["E"][-1]
show.say(
    f"""The shapes are as described, except that $E$ and $I$ overshoot their levels by up to {over:.0%}. The text
    does not rule that out. It reports such a rise and fall of $E$ for Figure c, where our run has none."""
)
show.verdicts(paper, dict.fromkeys(shapes["d"], "reproduced"))

# %% [markdown]
# Other starts lead to the same end. Even a run that begins at the four reported levels leaves them.

# %% tags=["hide-input"]
starts = [
    dict(zip("SEIR", printed["d"].tolist(), strict=True)),
    {"S": 2, "I": 2.5},
    {"S": 0.1, "I": 0.6},
]
for start in starts:
    assert np.allclose(
        epilib.simulate(scenarios["d"].replace(initial=start)).y[-1], runs["d"].y[-1]
    )

show.phase(
    paper,
    scenarios["d"],
    "S",
    "I",
    "Table 3 with $m = 0.9$, from the paper's start and three of ours.",
    starts=starts,
    alt="Four paths in the plane of S and I, all of which end at the endemic equilibrium.",
)

# %% [markdown]
# ## Do our own choices matter?
#
# The method and the horizon do not. For each run we try RK4 with a step of 0.1, and every last day from 100 to
# 1000. We also move each parameter as far as its four printed decimals allow, in every combination.

# %% tags=["hide-input"]
corners = np.array(list(product([-0.00005, 0.00005], repeat=8))).T
rows = []
for figure, scenario in scenarios.items():
    final = runs[figure].y[-1]
    method = gap(scenario.replace(method="rk4", step=0.1))
    horizon = abs(
        epilib.simulate(scenario.replace(until=1000), np.arange(100, 1001)).y - final
    ).max()

    given = scenario.parameters.items()
    box = {
        name: np.maximum(float(x) + shift, 0)
        for (name, x), shift in zip(given, corners, strict=True)
    }
    swept = epilib.sweep(scenario, box)
    rounding = max(
        abs(swept[x] - level).max() for x, level in zip("SEIR", final, strict=True)
    )

    miss = abs(final - printed[figure])
    moved = max(method, horizon, rounding)
    assert (
        miss.max() + moved < tolerance[figure]
        if figure == "b"
        else miss.min() - moved > tolerance[figure]
    )
    rows.append(
        [f"Figure {figure}", *(show.number(x, 2) for x in (method, horizon, rounding))]
    )

header = ["", "RK4, at any time", "Ending on day 100 to 1000", "Rounding"]
show.table(
    rows,
    header,
    "The largest change in any compartment. None alters a verdict on a level.",
)

strict = {}
for figure, scenario in scenarios.items():
    for name in ends[figure]:
        strict[name] = epilib.judge(
            paper, replace(paper.claims[name], tolerance=None)
        ).verdict
    for until in 50, 1000:
        changed = scenario.replace(until=until)
        for name in shapes[figure]:
            verdict = epilib.judge(
                paper, replace(paper.claims[name], scenario=changed)
            ).verdict
            assert verdict == ("differs" if name == "c-shape-e" else "reproduced")
assert [name for name, verdict in strict.items() if verdict == "reproduced"] == ends[
    "b"
][:3]

least = min((abs(runs[f].y[-1] - printed[f]) / tolerance[f]).min() for f in "cd")
show.say(
    f"""The verdicts on the shapes are also the same with 50 days or 1000. Our margin decides one verdict, in the
    paper's favour: Figure b's $R$ is reported as around {printed["b"][3]}, and ours is {runs["b"]["R"][-1]:.4f}.
    Every level of Figures c and d misses by more than {int(least)} times the margin."""
)

# %% [markdown]
# ## What could give the levels of Figures c and d?
#
# Any endemic steady state of system (1) obeys [three relations](model.py#the-endemic-equilibrium), in which
# $A = \sigma + \mu$, $B = \delta + \mu + \gamma$ and $C = \mu + \rho$:
#
# $$S = \frac{AB}{\beta\sigma}, \qquad \frac{E}{I} = \frac{B}{\sigma},$$
#
# $$R = \frac{mS + \gamma I}{C}.$$
#
# We put the reported levels into them, with Table 3's rates.

# %% tags=["hide-input"]
rows = []
for figure in "cd":
    p = {name: float(x) for name, x in scenarios[figure].parameters.items()}
    A, B, C = (
        p["sigma"] + p["mu"],
        p["delta"] + p["mu"] + p["gamma"],
        p["mu"] + p["rho"],
    )
    S, E, I, R = printed[figure]
    relations = {
        "$S$": (S, A * B / (p["beta"] * p["sigma"])),
        "$E/I$": (E / I, B / p["sigma"]),
        "$R$": (R, (p["m"] * S + p["gamma"] * I) / C),
    }
    assert all(
        abs(reported / needed - 1) > 0.2 for reported, needed in relations.values()
    )
    rows += [
        [f"Figure {figure}", name, *(show.number(x, 3) for x in pair)]
        for name, pair in relations.items()
    ]
show.table(
    rows,
    ["", "Quantity", "Reported", "Required"],
    "All three relations fail for both figures.",
)

assert (
    printed["c"][0] != printed["d"][0]
    and printed["d"][1] == printed["d"][2]
    and p["gamma"] > p["sigma"]
)

# %% [markdown]
# This narrows down what an explanation could be.
#
# - The first two relations come from the equations for $E$ and $I$ alone. No other $\alpha$, $m$, $\rho$ or start
#   can mend them, nor can a change to the equation for $S$, such as the sign in the printed Jacobian.
# - $S$ does not depend on $m$, so both figures should show the same $S$. The text gives two values.
# - Figure d has $E = I$, which needs $B = \sigma$. But $B > \gamma$, and $\gamma > \sigma$ in both tables. One of
#   the two numbers may be a repeat of the other.
# - The printed formulas for $T_1$ are not the source, because their $s^*$ is the one required here.
#
# The curves might instead be mislabelled, or read before they had settled, or run with other values. So we run
# both readings of the model with every combination of the values below: the paper's own, and some likely slips.
# We compare the reported levels with each moment of each run, and with its four peaks. Sorting both sets of four
# numbers allows for any mix-up of labels.

# %%
choices = {
    "alpha": [1.009, 10.09],
    "m": [0.5, 0.8, 0.9, 0.99],
    "beta": [0.05, 0.15, 0.5, 1.5],
    "delta": [0, 0.016, 0.16],
}
times = np.arange(0, 200, 0.05)
misses = {"c": [], "d": []}
for model, *values in product(
    [paper.model, paper.readings["balanced"]], *choices.values()
):
    changed = scenarios["c"].replace(
        model=model, parameters=dict(zip(choices, values, strict=True))
    )
    y = epilib.simulate(changed, times).y
    candidates = np.sort(np.vstack([y, y.max(axis=0)]))
    for figure, found in misses.items():
        found.append(abs(candidates - np.sort(printed[figure])).max(axis=1).min())

closest = {figure: min(found) / tolerance[figure] for figure, found in misses.items()}
assert min(closest.values()) > 2
show.say(
    f"""None of the {len(misses["c"])} runs fits. The closest misses a level of Figure c by {closest["c"]:.0f} times
    our margin, and one of Figure d by {closest["d"]:.0f} times."""
)

# %% [markdown]
# Last, a decimal point may have moved in a single reading.

# %% tags=["hide-input"]
shifted = [
    (figure, x)
    for figure in "cd"
    for x, level in zip("SEIR", printed[figure], strict=True)
    if any(
        abs(level * 10.0**power / runs[figure][x][-1] - 1) < 0.02
        for power in range(-2, 3)
    )
]
assert shifted == [("c", "I")]
show.say(
    f"""To within 2%, that fits one level of the eight: Figure c's $I$ is reported as {printed["c"][2]}, and ours
    is {runs["c"]["I"][-1]:.3f}. One such match could be chance. We have no explanation for these levels, and
    the figures themselves, which our copy lacks, would be the next place to look."""
)

# %% [markdown]
# ## Try it yourself
#
# Choose Table 3 and raise $m$ until $R_0$ falls below 1. Then switch to the balanced reading.

# %% tags=["hide-input"]
presets = {"Table 2": "table2", "Table 3": "table3", "Table 3, m = 0.9": "table3-m90"}
show.explorer(paper, presets, ranges={"m": (0.01, 1)})
show.downloads(paper)
