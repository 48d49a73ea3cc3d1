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
# # Five epidemic models, replicated
#
# We recomputed five papers on compartmental disease models. **Most of their mathematics is right, and three of them
# each draw a conclusion that does not follow.** One example of what we found:
#
# > Rohmah et al. report $R_0 = 1.6483$, an outbreak, and [their arithmetic is right](rohmah/threshold.py#the-value-16483).
# > But it uses $\delta = 0.03766$. Their table prints $0.3766$, which gives $R_0 = 0.175$ and no outbreak.

# %% tags=["hide-input"]
import sympy as sp

from epilib import Model, Scenario, r0, show, simulate

S, I, R, C, alpha, beta, gamma, delta = sp.symbols("S I R C alpha beta gamma delta")
rates = {
    S: -beta * S * I,
    I: beta * S * I - gamma * I - delta * I,
    R: gamma * I + alpha * C,
    C: delta * I - alpha * C,
}
model = Model(rates, infected=[I, C], name="rohmah:used")
estimates = {beta: 0.00004, gamma: 0.0026, delta: 0.3766, alpha: 0.0000001}
start = {S: 1659, I: 41, R: 0, C: 0}  # the 41 first cases are our assumption
table2 = Scenario("rohmah:table2", model, estimates, start, until=700)
worked = table2.replace(name="rohmah:worked", parameters={delta: 0.03766})

with show.figure(
    "One zero decides whether cases grow. The 41 first cases are our assumption.",
    "With the value in the calculation, cases rise to a peak and fall. With that in the table, they vanish at once.",
    height=1.9,
) as ax:
    for name, scenario in {"calculation": worked, "table": table2}.items():
        run = simulate(scenario)
        ax.plot(run.t, run[I], label=f"{name}: R₀ = {r0(scenario):.5g}")
    ax.set(xlabel="Days", ylabel="Cases, I", xlim=(0, 420))
    ax.legend(loc="upper right")

# %% [markdown]
# ## The five verdicts
#
# - ▲ [**Rohmah et al.**](rohmah/findings.py) (diabetes): the outbreak is right if one table entry is a misprint, but the endemic state that the paper reports does not exist.
# - ✓ [**Jannah et al.**](jannah/findings.py) (COVID-19): the conclusions stand, and we supply one step that a proof leaves out.
# - ✓ [**Liza et al.**](liza/findings.py) (COVID-19): the conclusions stand, with the same step supplied, though the runs cannot be repeated from the text.
# - ▲ [**Dewi et al.**](dewi/findings.py) (COVID-19): vaccination lowers $R_0$ as stated, but the endemic state that the abstract calls unstable is stable.
# - ▲ [**Zhafran and Arnellis**](zhafran/findings.py) (pneumonia): each run dies out or persists as stated, but the disease-free state that the paper calls stable is unstable if $R_0 > 1$, and the values of $R_0$ do not follow from the model.
#
# ✓ means that every conclusion stands, and ▲ that one does not. Misprints that go no further decide neither. In the chapters they have a mark of their own, ✎.
#
# ## How to check us
#
# Each chapter computes its findings on the page, in code that you can read and run. An automatic checker then
# [reaches each verdict a second time](../book/methods.py#two-routes-to-each-verdict), and our tests hold the two equal.
# Our copies of the papers are text without figures, and [we hold no damage in them against a paper](../book/methods.py#our-copies).
#
# | if you want to | go to |
# |---|---|
# | learn or teach the method | [the primer](primer.py), which ends with a lab of 90 minutes |
# | look up one statement | [the scorecard](scorecard.py), which counts them all |
# | write a paper of this kind | [the slips that recur](slips.py) |
# | answer as one of the authors | the findings page of your paper, which proposes an erratum |
# | work with a model in Python | [`epilib`, our small library](library.py). In a clone: `pip install ".[show]"` |
# | check a paper of your own | [the checker's tutorial](tutorial.py) |
#
# <div lang="id">
#
# **Untuk pembaca berbahasa Indonesia.** Halaman temuan (*findings*) setiap makalah memuat ringkasan dan usulan ralat dalam bahasa
# Indonesia. Tersedia pula [daftar istilah](../book/glossary.md). Teks ini diterjemahkan oleh model (AI).
#
# </div>
