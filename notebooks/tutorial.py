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
# # Tutorial: from LaTeX to verdicts
#
# How do you check a paper of your own? You paste its equations, its values and its results into one file. That takes
# about five minutes for the SIDARTHE model of COVID-19 in Italy ([Giordano et al., 2020](../book/references.md)).
# It is also this book's control: a paper whose six values of $R_0$ should reproduce, and do.
#
# ## 1. Paste the equations
#
# Put the system under `equations: |` just as the LaTeX has it, with its `&`, its `\\` and its commas. Text copied from a PDF
# works too. Then add what no equation says: which compartments are infected, and that $S = 1$ when there is no disease.
# The equations and values here are those of the BioModels entry BIOMD0000000955, which we have set in LaTeX.

# %%
import textwrap

import sympy as sp

import epilib
from epilib import show

model = r"""
title: SIDARTHE, a model of COVID-19 in Italy
authors: Giordano et al.
time_unit: days
population_unit: share
model:
  equations: |
    \begin{align}
    \dot{S}(t) &= -S\left(\alpha I + \beta D + \gamma A + \delta R\right), \\
    \dot{I}(t) &= S\left(\alpha I + \beta D + \gamma A + \delta R\right) \\
               &\quad - (\varepsilon + \zeta + \lambda)I, \\
    \dot{D}(t) &= \varepsilon I - (\eta + \rho)D, \\
    \dot{A}(t) &= \zeta I - (\theta + \mu + \kappa)A, \\
    \dot{R}(t) &= \eta D + \theta A - (\nu + \xi)R, \\
    \dot{T}(t) &= \mu A + \nu R - (\sigma + \tau)T, \\
    \dot{H}(t) &= \lambda I + \rho D + \kappa A + \xi R + \sigma T, \\
    \dot{E}(t) &= \tau T.
    \end{align}
  infected: [I, D, A, R, T]
  disease_free: {S: 1}
"""

# %% [markdown]
# ## 2. See that it was read as you meant
#
# The diagram is drawn from the equations. A term that was lost in pasting shows as an arrow from or to nowhere. There is none here.

# %%
paper = epilib.loads(model)

assert sp.expand(sum(paper.model.rates.values())) == 0, "the rates do not add up to 0"
show.diagram(paper)

# %% [markdown]
# If something cannot be read, one run lists every fault, each with its line. Here we make two on purpose.

# %%
try:
    epilib.loads(model.replace(r"\lambda I", r"\lamda I").replace("R, T]", "R, U]"))
except epilib.InputError as error:
    faults = str(error).splitlines()

assert len(faults) == 2, "the two faults were not both found"
for fault in faults:
    print(textwrap.fill(fault, 80, subsequent_indent="    "))

# %% [markdown]
# ## 3. Paste the values and the results
#
# A **scenario** is a set of values, which may be pasted as a list such as `a = 1, b = c = 2`. The rates change on five dates, and `like`
# takes over those that stay. The marks `&day4` and so on name each change, so that the run below can use it again.

# %%
scenarios = r"""
scenarios:
  day-1:
    parameters: |
      $\alpha = 0.570$, $\beta = \delta = 0.011$, $\gamma = 0.456$,
      $\varepsilon = 0.171$, $\theta = 0.371$, $\zeta = \eta = 0.125$,
      $\mu = 0.017$, $\nu = 0.027$, $\tau = 0.01$, $\lambda = \rho = 0.034$
      and $\kappa = \xi = \sigma = 0.017$.
  day-4:
    like: day-1
    parameters: &day4 {α: 0.422, β: 0.0057, γ: 0.285, δ: 0.0057}
  day-12:
    like: day-4
    parameters: &day12 {ε: 0.143}
  day-22:
    like: day-12
    parameters: &day22 {α: 0.360, β: 0.005, γ: 0.200, δ: 0.005, ζ: 0.034,
      η: 0.034, μ: 0.008, ν: 0.015, λ: 0.08, ρ: 0.017}
  day-28:
    like: day-22
    parameters: &day28 {α: 0.210, γ: 0.110}
  day-38:
    like: day-28
    parameters: &day38 {ε: 0.200, ρ: 0.020, κ: 0.020, ξ: 0.020, σ: 0.010,
      ζ: 0.025, η: 0.025}
"""

# %% [markdown]
# A **claim** is a printed result, with its digits as printed. `show.verdicts` asserts what you expect, so that your prose cannot outlive a result.

# %%
claims = r"""
claims:
  - {id: d1, says: R0 from day 1, about: R0, scenario: day-1, printed: 2.38}
  - {id: d4, says: R0 from day 4, about: R0, scenario: day-4, printed: 1.66}
  - {id: d12, says: R0 from day 12, about: R0, scenario: day-12, printed: 1.80}
  - {id: d22, says: R0 from day 22, about: R0, scenario: day-22, printed: 1.60}
  - {id: d28, says: R0 from day 28, about: R0, scenario: day-28, printed: 0.99}
  - {id: d38, says: R0 from day 38, about: R0, scenario: day-38, printed: 0.85}
"""
text = model + scenarios + claims
paper = epilib.loads(text)

assert len(paper.claims) == 6, "six values were pasted"
show.verdicts(paper, dict.fromkeys(paper.claims, "reproduced"))

# %% [markdown]
# ## 4. Run it through its phases
#
# One more scenario starts from the first values, and its `events` make each change on its day. The solver stops exactly at each.
# The start, the dates and the horizon are those of the BioModels entry. It also sets the rates again on day 50, to choose among the paper's projections; we leave them as they are.

# %%
phases = r"""
  italy:
    like: day-1
    initial: {I: 200/60e6, D: 20/60e6, A: 1/60e6, R: 2/60e6,
      T: 0, H: 0, E: 0, S: 1 - I - D - A - R}
    until: 350
    events:
      - {at: 4, <<: *day4}
      - {at: 12, <<: *day12}
      - {at: 22, <<: *day22}
      - {at: 28, <<: *day28}
      - {at: 38, <<: *day38}
"""
italy = epilib.loads(model + scenarios + phases).scenarios["italy"]
run = epilib.simulate(italy)

assert run.changes == [4, 12, 22, 28, 38], "the days of change are not those pasted"
show.courses(
    paper,
    run,
    "The five stages of infection: infected (I), diagnosed (D), ailing (A), "
    "recognised (R) and threatened (T). Dotted lines mark the changes.",
    only=["I", "D", "A", "R", "T"],
)

# %% tags=["hide-input"]
ill = sum(run[stage] for stage in "IDART")
peak_day = run.t[ill.argmax()]

assert peak_day > 38, "the peak comes before the last change"
assert epilib.r0(paper.scenarios["day-28"]) < 1, "R0 is not below 1 from day 28"
show.say(
    f"In this run the five stages together peak near day {peak_day:.0f}, at {ill.max():.2%} "
    "of the population. That is weeks after $R_0$ falls below 1, since those already infected "
    "are still passing through the later stages. These figures are ours, and no claim of the paper's."
)

# %% [markdown]
# ## 5. When a claim differs
#
# A check is worth something only if it can fail. So we make a slip **of our own**, and swap two digits in the value of
# $\varepsilon$ from day 12. Three results now differ, and `epilib` looks for one small change that would mend them.

# %%
report = epilib.check(epilib.loads(text.replace("ε: 0.143", "ε: 0.134")))
differing = [
    result for result in report.results.values() if result.verdict == "differs"
]

assert len(differing) == 3, "the slip should spoil three values"
assert "0.143" in differing[0].explanations[0].text, "the cause was not found"
show.say(show.literal(differing[0].explanations[0].text))

# %% [markdown]
# The first suspect is always your own pasting, and the second your copy of the paper. An
# [explanation](../book/manual/explanations.md) is a possibility, and never changes a verdict.
#
# ## 6. Make it a chapter
#
# On the command line, `epilib` can do the first step for you. It takes a LaTeX source, whole or in part, or an SBML model:
#
# ```sh
# pip install -e ".[show]"
# epilib new sidarthe --from paper.tex
# ```
#
# This writes a paper file and four notebooks, and says where. It proposes the infected compartments, and lists the values to
# fill in. Add the claims, and `epilib check` prints the verdicts. In a clone of this project, three more steps make it a chapter:
#
# 1. Add the lines that `epilib new` printed to `_toc.yml`.
# 2. Run `make book`. The chapter is now in the book, and its claims are in the scorecard.
# 3. Run `make test`. It runs the new notebooks too.
#
# A claim can also be a pasted formula, equilibrium or Jacobian, or be about a theorem or the peak of a run: see
# [the paper file](../book/manual/paper-file.md), and [what may be pasted](../book/manual/pasting.md).
