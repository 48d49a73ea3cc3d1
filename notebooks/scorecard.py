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
# # Scorecard
#
# What did each paper supply, and what became of each of its claims? The verdicts here are the automatic checker's,
# a second route to those that the chapters work out on the page. The [methods page](../book/methods.py) says
# what the verdicts mean.

# %% tags=["hide-input"]
import epilib
from epilib import show

order = ["rohmah", "jannah", "liza", "dewi", "zhafran"]
papers = [
    epilib.load(name)
    for name in order + [other for other in epilib.bundled() if other not in order]
]
reports = [epilib.check(paper, explain=False) for paper in papers]
show.verdict_chart(reports)

# %% [markdown]
# A *result* is something that a paper concludes, and a *step* is part of its working. A statement that a paper repeats
# is counted once, and a *remark* of ours not at all. A count is no mark of quality: a paper that prints more of its
# working can be checked in more places.
#
# ## What each paper supplied

# %% tags=["hide-input"]
show.supplied(papers)

# %% [markdown]
# ## Every claim
#
# The first table has the distinct claims, which the chart above counts. The second has the *repeats*,
# which state an earlier claim again or inherit its slip, each with the claim that it repeats. Our remarks come last.
# A claim links to its computation in the chapter, unless it is a minor step that holds, which only the checker works out.

# %% tags=["hide-input"]
show.scorecard(reports)
