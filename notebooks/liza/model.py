# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Liza et al.: the model
#
# When susceptible people are vaccinated at a steady rate, does COVID-19 die out or stay? The paper studies
# this with the same SEIR equations and parameter values as Jannah et al., so
# [that chapter's derivation](../jannah/model.py) serves here too. The disease-free equilibrium is right.
# The endemic one has a stray plus sign and, in our copy, lacks one of its four components.

# %%
import sympy as sp

import epilib
from epilib import show

paper = epilib.load("liza")
model = paper.model
s, e, i, r = model.compartments
alpha, beta, delta, mu, mu_1, v = model.parameters

# %% tags=["remove-input"]
show.say(f"**The paper.** {show.literal(paper.citation)}")

# %% [markdown]
# Our copy is a conversion to text. It has no figures, and several formulas have lost their fraction bars. We
# call those *not checkable* and hold none of them against the paper. The slips that we do report are in
# formulas that look intact, but they too should be confirmed in the original. The copy has both $v$ and $\nu$
# for the vaccination rate, and we read them as one symbol.
#
# ## The equations
#
# The numbers of susceptible, exposed, infectious and recovered people are $S$, $E$, $I$ and $R$. The paper
# states Eqs. (1)–(4) for these, and Eqs. (5)–(8), shown here, for their shares of the population.

# %% tags=["remove-input"]
show.symbols(paper)
show.equations(model)

# %% [markdown]
# ## The same model as Jannah et al.
#
# Each paper has its own file in this book. Subtracting one's equations from the other's leaves nothing, and
# the tables agree value for value.

# %%
jannah = epilib.load("jannah")
rows = []
for name, ours, theirs in [
    ("Eqs. (1)–(4)", paper.readings["counts"], jannah.readings["counts"]),
    ("Eqs. (5)–(8)", model, jannah.model),
]:
    rows.append(
        [
            name,
            all(
                sp.cancel(ours.rates[x] - theirs.rates[x]) == 0
                for x in model.compartments
            ),
        ]
    )
for name, key in ("Table 2", "table2"), ("Table 3", "table3"):
    ours, theirs = paper.scenarios[key], jannah.scenarios[key]
    rows.append(
        [
            f"{name} and its horizon",
            (ours.parameters, ours.until) == (theirs.parameters, theirs.until),
        ]
    )

assert all(same for _, same in rows)
show.table(rows, ["Part", "The same in both papers"])

# %% [markdown]
# The [flows](../jannah/model.py#symbols-and-flows) are therefore the same, and so is
# [the step from numbers to shares](../jannah/model.py#from-numbers-to-shares), which is right for a constant $N$.

# %% tags=["hide-input"]
show.verdicts(paper, {"flow-diagram": "not checkable"})
show.verdicts(
    paper, dict.fromkeys(["scaled-s", "scaled-e", "scaled-i", "scaled-r"], "reproduced")
)

# %% [markdown]
# But $N$ is [not constant](../jannah/model.py#is-the-population-constant), because nothing replaces the deaths
# from COVID-19. True shares always have the sum $n = s + e + i + r = 1$, whereas under Eqs. (5)–(8) it falls
# from there:

# %%
leak = sp.expand(sum(model.rates.values()).subs(r, 1 - s - e - i))

assert leak == -mu_1 * i
show.math(r"\frac{dn}{dt}", leak)
show.verdicts(paper, {"shares-sum-to-one": "differs"})

# %% [markdown]
# ## The disease-free equilibrium
#
# Section 3.2.1 has this point right. Section 4 restates it in a form that our copy has not kept.

# %%
show.math("E_0", "(s, e, i, r)", list(epilib.disease_free(model).values()))

# %% tags=["hide-input"]
show.verdicts(
    paper, {"disease-free": "reproduced", "conclusion-disease-free": "not checkable"}
)

# %% [markdown]
# ## The endemic equilibrium
#
# Here is [the point derived before](../jannah/model.py#the-endemic-equilibrium), in terms of the
# [basic reproduction number](threshold.py) $R_0$. It makes every rate vanish.

# %%
R0 = sp.Symbol("R0")
endemic = {
    s: mu / (R0 * (mu + v)),
    e: mu * (R0 - 1) / (R0 * (beta + mu)),
    i: (mu + v) * (R0 - 1) / alpha,
    r: (delta * (R0 - 1) * R0 * (mu + v) ** 2 + alpha * mu * v)
    / (alpha * mu * R0 * (mu + v)),
}

assert all(
    sp.cancel(rate.subs(endemic).subs(R0, epilib.r0(model))) == 0
    for rate in model.rates.values()
)
show.math({f"{x}^*": level for x, level in endemic.items()})

# %% [markdown]
# In our copy, Section 3.2.3 lists three of these four, and its $s^*$ has a sum where the product $R_0 (\mu + v)$ belongs.

# %% tags=["hide-input"]
show.verdicts(
    paper,
    {
        "endemic-s": "differs",
        "endemic-e": "reproduced",
        "endemic-i": "not checkable",
        "endemic-r": "reproduced",
        "endemic-exists": "reproduced",
    },
)

# %% [markdown]
# Section 4 lists all four components. Our copy has lost their fraction bars, but the symbols that remain are
# those of the right formulas, in the right order, and $s^*$ has no extra plus sign there.

# %% tags=["hide-input"]
show.verdicts(paper, {"conclusion-endemic": "not checkable"})
