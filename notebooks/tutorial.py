# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Tutorial: check a sixth paper
#
# How do you check a paper of your own? You type its model and its printed results into one file, and run one
# command. We do it here for the SIDARTHE model of COVID-19 in Italy ([Giordano et al., 2020](../book/references.md)).
# It is also this book's control: a paper whose six values of $R_0$ should reproduce, and do.
#
# ## 1. Start a file
#
# In a clone of this project, install the package and ask for a starter:
#
# ```sh
# pip install -e ".[show]"
# epilib new sidarthe
# ```
#
# This writes a commented paper file and four notebooks, and says where. They run as they are, on an example that you
# now replace.
#
# ## 2. Type the paper
#
# The file has three parts. The **model** is the rate of each compartment, typed as printed, and the list of infected
# ones. The population is closed, so we also say that $S = 1$ when there is no disease. Each **scenario** is a set of
# values; `like` takes over those that do not change. Each **claim** is a printed result, with its digits as printed.

# %% tags=["remove-input"]
from pathlib import Path

import sympy as sp

import epilib
from epilib import show

text = (
    Path(globals().get("__file__", "here"))
    .with_name("sidarthe.yml")
    .read_text(encoding="utf-8")
)
show.say(f"```yaml\n{text}```")

# %% [markdown]
# To run this page yourself, [download the file](sidarthe.yml) and put it beside the notebook. The equations are those of the BioModels entry BIOMD0000000955.
#
# ## 3. See that you typed what you meant
#
# The diagram is drawn from the equations. A mistyped term shows as an arrow from or to nowhere. There is none here.

# %%
paper = epilib.loads(text)  # or epilib.load("sidarthe.yml")

assert sp.expand(sum(paper.model.rates.values())) == 0
show.diagram(paper)

# %% [markdown]
# ## 4. Get the verdicts
#
# On the command line, `epilib check sidarthe.yml` prints a table. In a notebook, the same results can be taken apart.
# $R_0$ comes as a sum with one term for each route by which a case can infect others.

# %%
routes = epilib.r0(paper.model).args

assert len(routes) == 5
show.math("R_0", sum(routes))

# %% [markdown]
# `show.verdicts` asserts what you expect, so that your prose cannot outlive a result.

# %%
assert len(paper.claims) == 6
show.verdicts(paper, dict.fromkeys(paper.claims, "reproduced"))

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

assert len(differing) == 3 and "0.143" in differing[0].explanations[0].text
show.say(show.literal(differing[0].explanations[0].text))

# %% [markdown]
# The first suspect is always your own typing, and the second your copy of the paper. An
# [explanation](../book/manual/explanations.md) is a possibility, and never changes a verdict.
#
# ## 6. Make it a chapter
#
# In a clone, `epilib new` has already put the paper file in `epilib/papers/` and the notebooks in `notebooks/`.
#
# 1. Add the lines that it printed to `_toc.yml`.
# 2. Run `make book`. The chapter is now in the book, and its claims are in the scorecard.
# 3. Run `make test`. It runs the new notebooks too.
#
# A claim can also be about an equilibrium, a Jacobian, eigenvalues, a theorem or the peak of a run: see
# [the paper file](../book/manual/paper-file.md).
