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
# # Rohmah et al.: the simulations
#
# Do the paper's two 700-day runs come out as it describes them? The disease-free run does. The outbreak has the
# described shape with $\delta = 0.03766$, and does not happen with Table 2's $\delta = 0.3766$. It ends near the printed
# point, but with more people recovered.
#
# ## Running the model
#
# The paper gives the rates and the horizon, and $S_0 = 1659$ appears in its calculation of $R_0$. It gives no method
# and no other initial value. Its end state sums to 1700, so we put the other 41 people in $I$, and
# [vary our choices below](#how-much-do-our-choices-matter).

# %%
import numpy as np
import sympy as sp
from scipy.optimize import brentq

from epilib import Model, Scenario, gap, show, simulate, sweep
from epilib.compare import Claims, agrees, confirm

claims = Claims("rohmah", language="id")
S, I, R, C = sp.symbols("S I R C", positive=True)
alpha, beta, gamma, delta = sp.symbols("alpha beta gamma delta", positive=True)

rates = {
    S: -beta * S * I,
    I: beta * S * I - gamma * I - delta * I,
    R: gamma * I + alpha * C,
    C: delta * I - alpha * C,
}
model = Model(rates, name="used", time_unit="days", population_unit="people")
estimates = {beta: 0.00004, gamma: 0.0026, delta: 0.3766, alpha: 0.0000001}
start = {S: 1659, I: 41, R: 0, C: 0}

table2 = Scenario("table2", model, estimates, start, until=700, title="Table 2")
worked = table2.replace(name="worked", parameters={delta: 0.03766}, title="δ = 0.03766")
printed_end = {S: 520, I: 0, C: 1150, R: 30}
confirm(r"\text{Population}", sum(start.values()), sum(printed_end.values()))

# %% [markdown]
# The rates were estimated from differences between *months*, while the runs are described in *days*. We follow the
# runs. If the rates are per month, $R_0$ is the same and every curve keeps its shape, but the axis reads 700 months.

# %% tags=["hide-input"]
claims.holds(
    "rates-ranked",
    "Abstract, Sections 1, 3.5 and 4",
    "Complications arise faster than people recover, and recovery from complications is slowest.",
    all(s.values[delta] > s.values[gamma] > s.values[alpha] for s in (table2, worked)),
)
says = "The rates follow from patient records."
why = "The records are not printed."
claims.lacks("estimates", "Table 2", says, why)
says = "The model represents the course of diabetes effectively."
why = "No run is compared with data."
claims.lacks("fits-data", "Section 4", says, why)
says = "The curves of the two runs."
why = "Our copy has no figures, so we judge what the text says of them."
claims.lacks("figures", "Figures 1 and 2", says, why)

# %% [markdown]
# ## The disease-free run
#
# The first run starts at $E_1$, with no cases.

# %%
flat = simulate(table2.replace(name="no-cases", initial={I: 0}))

says = "For 700 days $S$ stays constant, and $I$, $C$ and $R$ stay zero."
steps = {
    "no-cases-s": (["constant"], flat[S]),
    "no-cases-rest": (0, flat.peak(I) + flat.peak(C) + flat.peak(R)),
}
claims.steps("Section 3.5, Figure 1", says, steps)

# %% [markdown]
# The paper calls this a stable system, which is right in the sense of "unchanging" that its Section 3.2 gives the word.
# But a run that starts exactly at an equilibrium stays there in any case.

# %% tags=["hide-input"]
says = "The system that the paper calls stable is unchanging."
claims.shape(
    "no-cases-stable", "Section 3.5, Figure 1", says, ["constant"], flat[S], ours=True
)

# %% [markdown]
# As the paper goes on to say, one new case is enough to leave $E_1$.

# %%
one_case = simulate(worked.replace(name="one-case", initial={I: 1}))
confirm(r"\text{Peak of } I", one_case.peak(I), "151")

# %% tags=["hide-input"]
smaller_delta = r"$\delta$ is 0.03766"
says = "One new case is enough to move the system away from $E_1$."
claims.holds(
    "one-case", "Section 3.5", says, one_case.peak(I) > 1, provided=smaller_delta
)

# %% [markdown]
# ## The outbreak
#
# In the second run, says the paper, $S$ falls to between 500 and 600, $I$ rises and then falls to zero, $C$ climbs
# above 1100, and $R$ rises slowly. It gives the end state as $[S, I, C, R] = [520, 0, 1150, 30]$. We run both values of $\delta$, and give the end for the smaller.

# %%
quiet, outbreak = simulate(table2), simulate(worked)
end = outbreak.final
show.math(r"(S, I, C, R) \text{ on day 700}", [round(end[x]) for x in "SICR"])

# %% tags=["hide-input"]
show.courses(
    [quiet, outbreak],
    r"Our runs with each $\delta$. Only the smaller gives the outbreak that the paper describes.",
    printed={f"final.{x}": level for x, level in printed_end.items()},
    alt="With Table 2 the curves stay nearly flat. With the smaller delta, S falls and C rises.",
)

# %% [markdown]
# With Table 2's $\delta$ the cases fall from the first day. Nor can the run have used the misprinted sign of system (1), for
# with it $I$ would grow without limit. With $\delta = 0.03766$ the description fits.

# %%
shapes = {
    "shape-s": (["falls"], outbreak[S]),
    "shape-i": (["rises", "falls"], outbreak[I]),
    "shape-c": (["rises"], outbreak[C]),
    "shape-r": (["rises"], outbreak[R]),
}
levels = {
    "level-s": 500 < end["S"] < 600,
    "level-i": ("0", round(end["I"])),  # in whole people
    "complications-dominate": end["C"] > end["S"] + end["I"] + end["R"],
}

# %% tags=["hide-input"]
figure2 = "Section 3.5, Figure 2"
says = "$S$ falls, $I$ rises and then falls, and $C$ and $R$ rise."
claims.steps(figure2, says, shapes, provided=smaller_delta)
says = "$S$ settles between 500 and 600, $I$ falls to zero, and complications dominate."
claims.steps(figure2, says, levels, provided=smaller_delta)

# %% [markdown]
# ## The end state, without a solver
#
# The equation for $S$ says that its logarithm falls at the rate $\beta I$. So the total time that people spend in $I$ follows from
# the level $S_\infty$ at which $S$ settles:
#
# $$\int_0^\infty I\,dt = \frac{1}{\beta} \ln\frac{S_0}{S_\infty}.$$
#
# For each day of that time, $\delta$ people go to $C$ and $\gamma$ to $R$. In the end all who were ever in $I$ have left it, and that
# fixes $S_\infty$. This is the classical *final-size relation*. We leave out $\alpha$, which moves almost nobody in 700 days.

# %%
time_ill = (sp.log(start[S] / S) / beta).subs(worked.values)
to_C, to_R = (worked.values[rate] * time_ill for rate in (delta, gamma))
still_ill = start[I] + start[S] - S - to_C - to_R
settled = brentq(sp.lambdify(S, still_ill), 1, start[S])

by_formula = [settled, to_C.subs(S, settled), to_R.subs(S, settled)]
by_solver = [round(end[x]) for x in "SCR"]
confirm("(S, C, R)", by_formula, by_solver, within=0.5)

# %% [markdown]
# These agree with the solver. The formula for $R$ holds neither $I(0)$ nor $\delta$, so it tests the printed point free of our
# choices: with the printed $\beta$ and $\gamma$, any run that takes $S$ from 1659 to 520 sends at least this many people to $R$. We take the point as read off a figure, and allow 20 either way.

# %%
confirm(r"\text{Least } R", to_R.subs(S, 520), "75")
claims.compare(
    "end-state",
    "Section 3.5, Figure 2",
    "The run ends with $R = 30$.",
    "30",
    end["R"],
    within=20,
    expect="differs",
    provided="the run starts from $S = 1659$",
)

# %% [markdown]
# Our $C$ is lower than the printed 1150, but that is no second discrepancy. The size of the population is our choice, and with some people in
# $C$ from the start, only $R$ is out.

# %%
larger = simulate(worked.replace(name="larger", initial={I: 29, C: 57})).final
show.math("(S, I, C, R)", [round(larger[x]) for x in "SICR"])
assert agrees({S: "520", C: "1150"}, larger), "this start misses the printed S and C"

# %% tags=["hide-input"]
says = "The run ends with $C = 1150$, beside $S = 520$."
why = "It depends on $C(0)$ and $I(0)$, which the paper does not give."
claims.lacks("end-s-and-c", figure2, says, why)

# %% [markdown]
# ## Is the end state endemic?
#
# The paper calls this end state the endemic equilibrium $E_2$. But it has $I = 0$, and its $S$ is far from the paper's own
# formula for $S_2$. That formula gives the $S$ at which $I$ peaks, and the end depends on the start.

# %%
S2 = ((gamma + delta) / beta).subs(worked.values)
confirm(r"S \text{ at the peak of } I", outbreak.at(S, outbreak.peak_time(I)), "1006.5")

says = "The endemic equilibrium $E_2$ has $S = 520$."
claims.compare("end-is-e2", "Section 3.5", says, "520", S2, within=20, expect="differs")

# %% tags=["hide-input"]
show.phase(
    worked,
    "S",
    "I",
    r"Outbreaks with $\delta = 0.03766$. $I$ peaks where $S$ passes $S_2$, "
    "and each run ends at its own point on the line $I = 0$.",
    [{"I": 1}, {"I": 200}, {"S": 1300}, {"S": 800, "I": 150}],
    alt="Arches that run from right to left, peak at one value of S, and end at different points on the S axis.",
)

# %% [markdown]
# Only the new cases have stopped, though. $C$ drains into $R$ so slowly that it has hardly moved after 100 years, so the paper is right that
# complications dominate for as long as matters.

# %%
years = 100
century = simulate(worked.replace(name="century", until=years * 365))
confirm(r"C \text{ after 100 years}", century.final["C"], "1112")

# %% [markdown]
# ## How much do our choices matter?
#
# We try every $I(0)$ from 1 to 41. Then we try the ends of the range that rounds to the printed $\beta$, which has only one digit.

# %%
starts = {"I": np.arange(1, 42)}
trials = {
    "$I(0)$ from 1 to 41": sweep(worked, starts),
    "The same, with Table 2": sweep(table2, starts),
    r"$\beta$ within its rounding": sweep(worked, {"beta": [0.000035, 0.000045]}),
}
euler = worked.replace(name="euler", method="euler", step=1)
confirm(r"\text{Euler's largest error}", gap(euler), "4")

# %% tags=["hide-input"]
show.table(
    [
        [name, *(f"{ends[x].min():.0f} to {ends[x].max():.0f}" for x in "SCR")]
        for name, ends in trials.items()
    ],
    ["On day 700", S, C, R],
)
enough = starts["I"][trials["$I(0)$ from 1 to 41"]["C"] > 1100].min()
why = f"With nobody in $C$ at first, it needs {enough} first cases. The paper gives no number."
claims.lacks("level-c", figure2, "$C$ settles above 1100.", why)

# %% [markdown]
# The method hardly matters: with a step of one day, even Euler's is out by only a few people. The rounding of $\beta$ matters most.
# None of these choices brings $R$ near 30 in an outbreak, and none of these starts gives an outbreak with Table 2.
