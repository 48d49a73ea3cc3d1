# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Scorecard
#
# What did each paper supply, and what became of each of its claims? The [methods page](../book/methods.md) says
# what the verdicts mean.

# %% tags=["remove-input"]
import epilib
from epilib import show

order = ["rohmah", "jannah", "liza", "dewi", "zhafran"]
papers = [
    epilib.load(name)
    for name in order + [other for other in epilib.bundled() if other not in order]
]
reports = [epilib.check(paper, explain=False) for paper in papers]
show.table(
    [
        [show.literal(r.paper.authors or r.paper.id), *r.counts.values()]
        for r in reports
    ],
    ["Paper", *(verdict.capitalize() for verdict in epilib.Verdict)],
    "The number of claims with each verdict.",
)

# %% [markdown]
# ## What each paper supplied

# %% tags=["remove-input"]
show.supplied(papers)

# %% [markdown]
# ## Every claim
#
# Each claim links to the computation behind its verdict.

# %% tags=["remove-input"]
show.scorecard(reports)
