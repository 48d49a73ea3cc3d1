# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Rohmah et al.: the simulations
#
# Do the paper's two 700-day runs come out as it describes them? The disease-free run does. The outbreak has the
# described shape with $\delta = 0.03766$, and does not happen with Table 2's $\delta = 0.3766$. With the smaller
# value it ends near the printed $S$ and $C$, but not at the printed $R$.

# %%
import numpy as np
from scipy.optimize import brentq

import epilib
from epilib import gap, show

paper = epilib.load("rohmah")
table2, worked = paper.scenarios["table2"], paper.scenarios["worked"]
both = {"δ = 0.3766 (Table 2)": table2, "δ = 0.03766 (the sum)": worked}

# %% [markdown]
# ## The settings
#
# The paper gives the rates and the horizon, and $S_0 = 1659$ appears in its sum for $R_0$. It gives no other
# initial value, no method and no step. We choose these, and [vary them below](#how-much-do-our-choices-matter).
# Our copy has no figures, so we compare with what the text says about them.

# %% tags=["hide-input"]
show.settings(table2, worked)
show.verdicts(
    paper, dict.fromkeys(["estimates", "figures", "fits-data"], "not checkable")
)

# %% [markdown]
# The paper ranks the rates correctly, whichever $\delta$ is meant.

# %%
assert worked.parameters["delta"] > worked.parameters["gamma"]
show.verdicts(paper, {"rates-ranked": "reproduced"})

# %% [markdown]
# The rates were estimated from differences between *months*, while the runs are described in *days*, and no
# conversion is mentioned. We follow the runs. If the rates are per month, every curve keeps its shape and the
# axis should read "months". $R_0$ and the end state are the same either way.
#
# ## The disease-free run
#
# The first run starts at $E_1$, with nobody ill. We run it with each $\delta$ and each sign of $\delta I$.

# %%
no_cases = paper.scenarios["no-cases"]

for model in paper.model, paper.readings["used"]:
    for scenario in both.values():
        run = epilib.simulate(
            no_cases.replace(model=model, parameters=scenario.parameters)
        )
        assert (run.y == [1659, 0, 0, 0]).all()

show.verdicts(paper, {"no-cases-s": "reproduced", "no-cases-rest": "reproduced"})

# %% [markdown]
# Nothing moves in any of the four, as the paper says. The paper takes this as a sign of a stable system, but a run
# that starts exactly at an equilibrium stays there whether it is stable or not. The test is to disturb it, and with
# $\delta = 0.03766$ one case is enough.

# %% tags=["hide-input"]
show.verdicts(paper, {"one-case": "reproduced"})

# %% [markdown]
# ## The outbreak
#
# In the second run, says the paper, $S$ falls to between 500 and 600, $I$ rises and then falls to zero, $C$ climbs
# above 1100, and $R$ rises slowly. It gives the end state as $[S, I, C, R] = [520, 0, 1150, 30]$, with $C$
# before $R$.

# %%
runs = {name: epilib.simulate(scenario) for name, scenario in both.items()}
quiet, outbreak = runs.values()
end = {"S": 520, "I": 0, "C": 1150, "R": 30}

assert quiet.peak_time("I") == 0 and quiet.final["S"] > 1650

# %% tags=["hide-input"]
show.table(
    [
        [f"${x}$", end[x], *(round(run.final[x], 1) for run in runs.values())]
        for x in end
    ],
    ["Day 700", "Printed", *runs],
)

# %% tags=["hide-input"]
with show.figure(
    "The system as used, with each $\\delta$. Only the smaller gives the outbreak that the paper describes.",
    "With delta = 0.3766 the curves stay nearly flat. With 0.03766, S falls to about 500 and C rises above 1100.",
    ncols=2,
) as axes:
    for ax, (name, run) in zip(axes, runs.items(), strict=True):
        for x in end:
            ax.plot(run.t, run[x], "-", color=show.colour(x), label=x)
            ax.plot(700, end[x], "D", mfc="white", mec=show.colour(x), mew=1.8)
        ax.plot([], [], "D", mfc="white", mec="#444", mew=1.8, label="printed")
        ax.set(title=name, xlabel="Time (days)", ylabel="Population (people)")

# %% tags=["remove-input"]
show.say(f"""
    With Table 2’s $\\delta$ the cases fall from the first day, and only {1659 - quiet.final["S"]:.0f} more people
    ever fall ill. With $\\delta = 0.03766$ they peak at {outbreak.peak("I"):.0f} on day
    {outbreak.peak_time("I"):.0f}, and every curve has the shape described. We judge the description against that run.
""")

# %% tags=["hide-input"]
show.verdicts(
    paper, dict.fromkeys(["shape-s", "shape-i", "shape-c", "shape-r"], "reproduced")
)

# %% [markdown]
# The levels agree too, though one of them depends on our choice of $I(0)$.

# %% tags=["hide-input"]
show.verdicts(
    paper, dict.fromkeys(["level-s", "level-i", "complications-dominate"], "reproduced")
)
show.verdicts(paper, {"level-c": "not checkable"})

# %% [markdown]
# ### With the sign as printed
#
# In system (1) as printed, $dI/dt \ge (\delta - \gamma) I$, and both values of $\delta$ exceed $\gamma$. So $I$
# grows without limit, and the run that the paper describes cannot have used that system.

# %%
as_printed = {
    name: epilib.simulate(scenario.replace(model=paper.model))
    for name, scenario in both.items()
}

assert all((np.diff(run["I"]) > 0).all() for run in as_printed.values())

# %% tags=["hide-input"]
show.table(
    [[name, show.number(run.final["I"], 2)] for name, run in as_printed.items()],
    ["System (1) as printed", "$I$ on day 700"],
)

# %% [markdown]
# ## The end state, without a solver
#
# Where the outbreak ends can be found by hand. Since $d(\ln S)/dt = -\beta I$,
#
# $$\int_0^\infty I\,dt = \frac{1}{\beta} \ln\frac{S_0}{S_\infty},$$
#
# where $S_\infty$ is the level at which $S$ settles. People leave $I$ at the rate $(\gamma + \delta) I$, and in the
# end all who were ever in $I$ have left it. That gives the *final-size relation*:
#
# $$I(0) + S_0 - S_\infty = \frac{\gamma + \delta}{\beta} \ln\frac{S_0}{S_\infty}.$$
#
# Of those people a share $\delta/(\gamma + \delta)$ go to $C$ and the rest to $R$. We leave out $\alpha$, which
# moves almost nobody in 700 days.


# %%
def final_size(scenario):
    beta, gamma, delta = (
        float(scenario.parameters[p]) for p in ("beta", "gamma", "delta")
    )
    S0, I0 = float(scenario.initial["S"]), float(scenario.initial["I"])
    S = brentq(lambda S: I0 + S0 - S - (gamma + delta) / beta * np.log(S0 / S), 1, S0)
    ill = I0 + S0 - S
    return {
        "S": S,
        "I": 0,
        "C": ill * delta / (gamma + delta),
        "R": ill * gamma / (gamma + delta),
    }


by_hand = final_size(worked)

assert all(
    abs(final_size(run.scenario)[x] - run.final[x]) < 0.1
    for run in runs.values()
    for x in end
)

# %% tags=["hide-input"]
show.table(
    [
        [f"${x}$", end[x], round(by_hand[x], 1), round(outbreak.final[x], 1)]
        for x in end
    ],
    ["δ = 0.03766", "Printed", "By hand", "Solver"],
)

# %% [markdown]
# The relation and the solver agree to a tenth of a person, for both values of $\delta$. They come within 3% of
# the printed $S$ and $C$, which depend on $I(0)$, so we do not fault those. The printed $R$ is too low, and no choice of
# $I(0)$ or $\delta$ can mend that. Because $dR/dt \ge \gamma I$, the same integral gives a floor for $R$ that involves neither:

# %%
beta, gamma = float(worked.parameters["beta"]), float(worked.parameters["gamma"])
floor = gamma / beta * np.log(1659 / end["S"])

assert floor > 2 * end["R"]
assert all(abs(outbreak.final[x] / end[x] - 1) < 0.03 for x in "SC")
assert 40 < outbreak.final["R"] - end["R"] < 50

# %% tags=["hide-input"]
show.math(
    "R",
    r"\ge \frac{\gamma}{\beta} \ln\frac{S_0}{S_\infty}",
    r"\frac{0.0026}{0.00004} \ln\frac{1659}{520}",
    rf"\approx {floor:.1f}",
)

# %% [markdown]
# We take the printed point as read off a figure, and allow 20 people either way. The gap in $R$ is under 50 people,
# which is little on a plot of 1700. [The findings](findings.py#which-settings-give-the-printed-end-state) ask which
# settings would close it.

# %% tags=["hide-input"]
show.verdicts(paper, {"end-s-and-c": "not checkable", "end-state": "differs"})

# %% [markdown]
# ## The end of an outbreak is not an endemic state
#
# The paper calls this end state the endemic equilibrium $E_2$. But it has $I = 0$, where the paper's definition needs
# $I > 0$. It also depends on the start, as the plane of $S$ and $I$ shows.

# %% tags=["hide-input"]
starts = [{"I": 1}, {"I": 200}, {"S": 1300}, {"S": 800, "I": 150}]
threshold = (gamma + float(worked.parameters["delta"])) / beta

assert abs(threshold - 1006.5) < 1e-9
assert (
    abs(np.interp(outbreak.peak_time("I"), outbreak.t, outbreak["S"]) - threshold) < 0.1
)
show.phase(
    paper,
    worked,
    "S",
    "I",
    r"Outbreaks with $\delta = 0.03766$. $I$ peaks where $S$ passes the paper’s $S_2 = 1006.5$, "
    "and each run ends at its own point on the line $I = 0$.",
    starts,
    alt="Arches that run from right to left, peak near S = 1000, and end at different points on the S axis.",
)

# %% [markdown]
# Nor is it quite at rest, for $C$ still drains into $R$. That takes $1/\alpha = 10^7$ days on average, so the
# paper is right that complications dominate for as long as matters.

# %%
assert 1 / worked.parameters["alpha"] == 10**7
show.verdicts(paper, {"tends-to-endemic": "differs"})

# %% [markdown]
# ## How much do our choices matter?
#
# **The first cases.** We try every $I(0)$ from 1 to 41, the most that the printed total of 1700 allows.

# %%
first_cases = np.arange(1, 42)
ends = epilib.sweep(worked, {"I": first_cases}, peaks=True)

# %% tags=["hide-input"]
assert (
    (ends["S"] > 500)
    & (ends["S"] < 600)
    & (ends["I"] < 0.5)
    & (ends["peak.I"] > first_cases)
).all()
assert ((ends["R"] > 70) & (ends["C"] > ends["S"] + ends["I"] + ends["R"])).all()
assert (epilib.sweep(table2, {"I": first_cases})["S"] > 1650).all()
show.table(
    [[n, *(round(ends[x][n - 1]) for x in "SCR")] for n in (1, 10, 20, 30, 41)],
    ["$I(0)$", "$S$", "$C$", "$R$"],
    "Day 700, with δ = 0.03766.",
)
show.say(f"""
    Throughout, $S$ settles between 500 and 600, $I$ rises and falls to zero, and $R$ ends above 70. But
    “$C$ above 1100” depends on our choice: it needs $I(0) \\ge {first_cases[ends["C"] > 1100].min()}$.
    With Table 2’s $\\delta$, none of these starts gives an outbreak.
""")

# %% [markdown]
# **The rest of the start.** Nobody in $C$ or $R$ affects $S$ or $I$, so people who start there simply add to the
# end state. That can only take $R$ further from 30.
#
# **The method.** We use an adaptive solver. Even Euler's method with a step of one day stays within five people of it.

# %%
methods = {"Euler": ("euler", 1), "Euler, finer": ("euler", 0.1), "RK4": ("rk4", 1)}
gaps = {
    name: gap(worked.replace(method=method, step=step))
    for name, (method, step) in methods.items()
}

assert max(gaps.values()) < 5

# %% tags=["hide-input"]
show.table(
    [[name, methods[name][1], show.number(gaps[name], 2)] for name in methods],
    ["Method", "Step (days)", "Largest gap (people)"],
)

# %% [markdown]
# **The rounding of the rates.** $\beta = 0.00004$ has one significant digit, so it may stand for anything from
# 0.000035 to 0.000045. We vary $\beta$, $\gamma$ and $\delta$ together over all that rounds to the printed values.

# %%
box = {
    "beta": np.linspace(0.000035, 0.000045, 21)[:, None, None],
    "gamma": np.linspace(0.00255, 0.00265, 3)[:, None],
    "delta": np.linspace(0.037655, 0.037665, 3),
}
ends = epilib.sweep(worked, box)
R0 = box["beta"] * 1659 / (box["gamma"] + box["delta"])
R0_table2 = box["beta"] * 1659 / (box["gamma"] + 10 * box["delta"])

assert R0.min() > 1 > R0_table2.max()
assert [ends[x].min() < end[x] < ends[x].max() for x in "SCR"] == [True, True, False]

# %% tags=["hide-input"]
show.table(
    [["$R_0$", 1.6483, round(R0.min(), 2), round(R0.max(), 2)]]
    + [[f"${x}$", end[x], round(ends[x].min()), round(ends[x].max())] for x in "SCR"],
    ["δ = 0.03766", "Printed", "Lowest", "Highest"],
)

# %% [markdown]
# Rounding matters more than any choice of ours. It covers the printed $S$ and $C$, each taken alone, but not $R$.
# For neither $\delta$ does it carry $R_0$ across 1.
#
# ## Try it yourself
#
# Switch from the first preset to the second, and the outbreak vanishes. Then slide $\delta$ to find where it returns.

# %% tags=["hide-input"]
show.explorer(
    paper,
    {
        "δ = 0.03766 (the sum for R₀)": worked,
        "δ = 0.3766 (Table 2)": table2,
        "δ = 0.3766, with β ten times larger": table2.replace(
            parameters={"beta": 0.0004},
            note="Our trial: Table 2 with beta = 0.0004. See the findings.",
        ),
        "One case": "one-case",
        "No cases": "no-cases",
    },
    ranges={"delta": (0, 0.4)},
)

# %% [markdown]
# The same scenarios open in any simulator that reads SBML.

# %% tags=["hide-input"]
show.downloads(paper)
