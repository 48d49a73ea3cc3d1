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
# # An independent engine
#
# Must you trust our solver? No. We export every scenario of the five papers as SBML, the standard exchange format for
# such models, and run it in libRoadRunner, which shares no code with our solver. In every run the two agree to better than one
# part in a million.
#
# ## Two routes from one file
#
# | | Our reference | The independent run |
# |---|---|---|
# | Equations | Python code that `epilib` generates | SBML, which libRoadRunner compiles |
# | Solver | LSODA, from SciPy | CVODE, from SUNDIALS |
#
# Both routes start from the paper files, which a test holds equal to the equations and tables of the chapters. So agreement confirms the solving, and
# the export. It cannot confirm that we copied the equations rightly: for that, compare a chapter's model page with the paper.

# %%
import libsbml
import numpy as np

import epilib
from epilib import show
from epilib.sbml import run_roadrunner, to_sbml

papers = [epilib.load(x) for x in ("rohmah", "jannah", "liza", "dewi", "zhafran")]
scenarios = [(paper, x) for paper in papers for x in paper.scenarios.values()]

for paper, scenario in scenarios:
    document = libsbml.readSBMLFromString(to_sbml(paper, scenario))
    assert document.getLevel() == 3, f"{scenario.name} is of another level"
    document.checkConsistency()
    grave = libsbml.LIBSBML_SEV_ERROR, libsbml.LIBSBML_SEV_FATAL
    assert not any(map(document.getNumErrors, grave)), f"{scenario.name} is not valid"
show.say(f"All {len(scenarios)} files pass libSBML's check of consistency.")

# %% [markdown]
# ## The gap
#
# We compare the two runs at 1,001 evenly spaced times, and at 200 more that crowd towards the start, where Dewi's stiff
# reading has its whole surge. The *gap* is the largest difference in any compartment, as a share of that compartment's
# *scale*: its largest value in the run. A compartment that stays empty must be exactly 0 in both.

# %%
LIMIT = 1e-6
fractions = np.union1d(np.linspace(0, 1, 1001), np.geomspace(1e-7, 0.99, 200))


def gap(paper, ours, theirs):
    times = float(ours.until) * fractions
    reference = epilib.simulate(ours.replace(method="adaptive"), times).y
    difference = abs(run_roadrunner(paper, theirs, times) - reference).max(axis=0)
    scale = abs(reference).max(axis=0)
    assert not difference[scale == 0].any(), "one engine fills an empty compartment"
    return (difference[scale > 0] / scale[scale > 0]).max()


gaps = {p.authors: [gap(p, x, x) for x in p.scenarios.values()] for p in papers}
assert max(map(max, gaps.values())) < LIMIT, "the two engines disagree"
rows = [[name, len(found), show.number(max(found), 2)] for name, found in gaps.items()]
show.table(rows, ["Paper", "Scenarios", "Largest gap"])

# %% [markdown]
# Where a paper states a fixed-step method, the page on [numerical methods](numerical-methods.py) compares that with the same reference.
#
# ## Could this check fail?
#
# We spoil one export from each paper on purpose, by raising its transmission rate by one part in ten thousand. Each gap must then exceed the limit.

# %%
targets = [("worked", "beta"), ("table3", "alpha"), ("table3", "alpha")]
targets += [("varying-0.1", "alpha"), ("table3", "beta")]
caught = []
for paper, (name, rate) in zip(papers, targets, strict=True):
    right = paper.scenarios[name]
    spoilt = right.replace(parameters={rate: right.parameters[rate] * 1.0001})
    caught.append(gap(paper, right, spoilt))

assert min(caught) > LIMIT, "a spoilt export passed"
show.say(f"All five are caught. The smallest gap is {show.number(min(caught), 2)}.")

# %% [markdown]
# ## Open a model elsewhere
#
# Here are the files. The command line writes the same ones, as with `epilib sbml jannah table3 > jannah-table3.xml`.

# %% tags=["hide-input"]
for paper in papers:
    show.downloads(paper)

# %% [markdown]
# A file holds the equations, the parameters and the initial values. Each compartment is an SBML *species* under its own name,
# and each flow is a *reaction*. The horizon and the solver are not in the file, so you choose them. Given the file, libRoadRunner
# needs nothing from `epilib`. Here it runs Table 3 of Jannah et al. at its default tolerances, which are looser than those used above.

# %%
import roadrunner

jannah = epilib.load("jannah")
engine = roadrunner.RoadRunner(to_sbml(jannah, "table3"))  # a file's text, or its path
result = engine.simulate(0, 1000, 1001, ["time", "s", "e", "i", "r"])

final = epilib.simulate(jannah.scenarios["table3"]).final
show.table(
    [[f"${x}$", f"{result[x][-1]:.5f}", f"{final[x]:.5f}"] for x in final],
    ["Share at the end", "libRoadRunner", "Our RK5"],
)

# %% [markdown]
# Other programs that read SBML Level 3, such as COPASI, should open the files too. We have tried only libRoadRunner.
# `epilib` also [opens SBML files](../book/manual/sbml.md), such as those of BioModels.
