# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Five epidemic models, replicated
#
# This book takes five papers on compartmental disease models and checks them statement by statement. It
# re-derives their equations, recomputes $R_0$, proves or refutes their theorems, and reruns their simulations.
# Every claim gets a computed verdict, and every discrepancy a likely cause or an account of what we tried.

# %% tags=["remove-input"]
import epilib
from epilib import show

order = ["rohmah", "jannah", "liza", "dewi", "zhafran"]
reports = {
    name: epilib.check(epilib.load(name), explain=False)
    for name in order + [other for other in epilib.bundled() if other not in order]
}
results = [result for report in reports.values() for result in report.results.values()]
count = {
    verdict: sum(result.verdict == verdict for result in results)
    for verdict in epilib.Verdict
}
slips = sum(result.verdict == "differs" and not result.repeats for result in results)

assert count["reproduced"] > len(results) / 2
show.say(f"""
    **Most of what the papers print is right.** Of {len(results)} claims, {count["reproduced"]} are reproduced and
    {count["differs"]} differ, through {slips} separate slips. Another {count["not checkable"]} cannot be checked
    from the text, and {count["undecided"] or "none"} are undecided.
""")

# %% [markdown]
# ## What holds in each paper
#
# [**Rohmah et al.**](rohmah/findings.py) (SIRC, diabetes). The formula and the arithmetic of $R_0 = 1.6483$ are
# right, but they use a $\delta$ ten times smaller than the paper's table, whose value gives no outbreak.
#
# [**Jannah et al.**](jannah/findings.py) (SEIR, COVID-19). $R_0$, both equilibria and both stability theorems are
# right, and we supply the one step that a proof leaves out.
#
# [**Liza et al.**](liza/findings.py) (SEIR, COVID-19). $R_0$ and both theorems are right; several printed formulas
# have slips that reach no conclusion, and the runs lack the settings needed to repeat them.
#
# [**Dewi et al.**](dewi/findings.py) (SIR, COVID-19). Vaccination lowers $R_0$ as stated, given a condition on the
# population $N$, but the endemic state that the abstract calls unstable is stable.
#
# [**Zhafran and Arnellis**](zhafran/findings.py) (SEIRS, pneumonia). The disease dies out or persists in each
# scenario as stated, but the printed values of $R_0$ and the conditions for stability do not follow, and the model
# leaves out the vaccinated newborns.

# %% tags=["remove-input"]
stated = {
    "rohmah": (["r0-formula", "r0-quotient"], ["r0-value", "r0-above-one"]),
    "jannah": (
        ["r0-formula", "disease-free", "endemic-i", "theorem-1", "theorem-2"],
        [],
    ),
    "liza": (["r0-formula", "theorem-1", "theorem-2"], ["endemic-s", "jacobian"]),
    "dewi": (
        ["r0-order", "r0-formula-balanced", "theorem-3"],
        ["r0-formula", "abstract-endemic"],
    ),
    "zhafran": (
        ["dies-out", "persists-m50", "persists-m90"],
        [
            "births",
            "r0-table2",
            "r0-table3",
            "r0-m90",
            "free-stable",
            "endemic-conditions",
        ],
    ),
}
for name, (right, wrong) in stated.items():
    assert all(
        reports[name].results[claim].verdict == "reproduced" for claim in right
    ), name
    assert all(reports[name].results[claim].verdict == "differs" for claim in wrong), (
        name
    )
assert all(
    result.effect != epilib.Effect.CONCLUSION
    for result in reports["liza"].results.values()
)
show.verdict_chart(reports.values())

# %% [markdown]
# A count of slips is not a mark of quality: a paper that prints more steps can be checked in more places. Our
# copies are text without figures, and [we hold no damage in them against a paper](../book/methods.md#our-copies).
#
# ## Where to go next
#
# - **To look up a statement,** filter [the scorecard](scorecard.py). Each claim links to its computation.
# - **To learn the method,** read the first chapter from [its model](rohmah/model.py) on. Every page can be
#   downloaded as a notebook.
# - **To try other values,** move the sliders on a chapter's simulation page, such as
#   [the first](rohmah/simulation.py).
# - **To check a paper of your own,** follow [the ten-minute tutorial](tutorial.py).
# - **If you wrote one of the papers,** its findings page ends with a proposed erratum.
#
# <div lang="id">
#
# **Untuk pembaca berbahasa Indonesia.** Halaman temuan (*findings*) setiap makalah memuat Ringkasan dalam bahasa
# Indonesia, dan tersedia [daftar istilah](../book/glossary.md). Teks ini diterjemahkan oleh model (*model-translated*).
#
# </div>
