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
# # Methods
#
# A paper is a list of claims. We transcribe each as printed, slips included, and compute what follows from the paper's own
# equations. A corrected model is a separately named *reading*, and any setting that we had to choose is marked as ours.
# The transcriptions are model-made, and each was checked against its paper a second time, also by a model.
#
# ## Two routes to each verdict
#
# A chapter states the paper's equations and table, derives with SymPy, and [compares](manual/comparing.md). The checker starts from
# a separate transcription, the *paper file*, and uses methods of its own, which the rest of this page describes.
# [Tests](manual/chapters.md#what-the-tests-hold) hold the two equal in equations, tables, steps, printed values, computed values and verdicts.
#
# The routes share no code that judges. They do share:
#
# - **our reading of each paper.** The pages were written with the paper file at hand, so a misreading could be in both;
# - **the rules** on digits and shapes, each coded twice, and the margins and assumptions that we chose;
# - **SymPy, NumPy and SciPy,** and `epilib`'s solvers for runs. Those are [checked against another engine](../notebooks/independent-engine.py).
#   Where a page calls `epilib` for an equilibrium or for $R_0$, it shares that too.
#
# On the page, these verdicts rest on a written argument. Its algebra is checked by cells, and its logic by no machine. The checker
# reaches each by a proof or a counterexample of its own.
#
# | paper | verdicts |
# |---|---|
# | Rohmah et al. | <a data-claim="rohmah-endemic-exists">There is no endemic state</a>, and so <a data-claim="rohmah-endemic-unstable">no unstable one</a>; <a data-claim="rohmah-dies-out">the disease dies out</a>; $E_1$ is <a data-claim="rohmah-e1-unstable">unstable above the threshold</a>, and <a data-claim="rohmah-e1-stable">not asymptotically stable below it</a> |
# | Jannah et al. | <a data-claim="jannah-endemic-exists">The endemic state exists</a>; <a data-claim="jannah-theorem-1">Theorem 1</a>; <a data-claim="jannah-theorem-2">Theorem 2</a> |
# | Liza et al. | <a data-claim="liza-endemic-exists">The endemic state exists</a>; <a data-claim="liza-theorem-1">Theorem 1</a>; <a data-claim="liza-theorem-2">Theorem 2</a> |
# | Dewi et al. | <a data-claim="dewi-theorem-2">Theorem 2</a>; <a data-claim="dewi-theorem-3">Theorem 3</a> |
# | Zhafran and Arnellis | <a data-claim="zhafran-endemic-stable">The endemic point is stable</a> |
#
# What the pages compute beyond their cards, such as a time scale or an exercise, has one route only. So has our remark on Theorem 1 of Dewi et al.
#
# ## The verdicts
#
# | verdict | meaning |
# |---|---|
# | reproduced | A formula is identically equal, a number agrees to its printed digits, or a theorem is proved. |
# | differs | It is shown wrong by a witness that you can check: a value, a matrix entry or a counterexample. |
# | undecided | We could not settle it within [our limits](manual/limits.md). Sampling that finds no counterexample ends here. |
# | not checkable | The paper, or our copy of it, lacks what is needed. The reason says what. |
#
# Each claim is first read into an explicit statement. Where the field has more than one convention, as it has for a constant $N$, a claim is
# reproduced if it holds under any of them, and its card says "provided that…". It differs only if it fails under all. But $R_0$ is the paper's own:
# a printed formula may be that of any valid split, and every other claim must use it. [The manual lists the conventions.](manual/conventions.md)
#
# ▲ marks a claim that **changes a conclusion**: something that the paper concludes does not survive once the slip is put right. A misprint
# that goes no further has ✎. A **remark** is a check of ours, and never counts for or against a paper.
# [The search for a cause](manual/explanations.md) never changes a verdict.
#
# **The unit of counting** is one statement: a formula, a matrix, an equilibrium, a theorem, the values of $R_0$ from one formula, the levels of
# one figure, or its shapes. It counts once, however often it is printed, and so does a slip that is carried on. A statement that is
# partly right counts once on each side.
#
# ## Printed digits
#
# A number is reproduced if the computed value rounds to it at the digits printed: 1.80 has three, and stands for 1.795 to 1.805.
# From three digits on, a number that was cut off instead of rounded counts too. A curve that ends at a bare 0 has fallen below a
# thousandth of its own peak. A number read off a figure gets a tolerance, which is ours and is shown beside it.
#
# Formulas are compared in exact rational arithmetic. Equilibria, $R_0$ and eigenvalues are computed to 60 digits. Runs use the paper's
# method and step where it gives them, and are [checked against an independent engine](../notebooks/independent-engine.py).
#
# ## The next-generation method
#
# Near the disease-free state, the infected compartments $x$ follow $dx/dt = (F - V)x$. $F$ holds the new infections, and $V$ every
# other movement. $R_0$ is the spectral radius of $F V^{-1}$ ([van den Driessche and Watmough, 2002](references.md)).
#
# We count as a new infection an inflow that needs an uninfected compartment. Progression and relapse are transitions, and so is
# shedding into an environment. Another split gives another number with the same threshold at 1, and a paper may use any valid one.
# With a host and a vector, ours is a square root.
# We check the method's conditions: $F$ has no negative entry, $V$ has no positive one off its diagonal, and infection ends if there are no new cases.
#
# In a closed population the disease-free state is a family. Compartments that only the infected feed are 0, and the others take
# their initial values. The endemic state of such a model is fixed by the initial total.
#
# ## Theorems
#
# A theorem is about all positive parameters that meet its condition and keep every flow positive. It is settled by a proof or by a
# counterexample. Conditions that no parameters meet prove nothing, and leave it `undecided`.
#
# **A proof** changes variables until each assumption says only that a symbol is positive. So $R_0 > 1$ becomes "$\beta$ is $1 + z$ times
# its critical value", with $z > 0$, and each equation at rest is solved for one symbol. A formula with no negative term is then positive,
# and an identity cancels, even if the endemic state has no closed form. Where signs stay mixed we try the inequality of the means, and then z3, a program that decides
# statements about polynomials exactly. The verdict says which was used.
#
# | statement | what the proof rests on |
# |---|---|
# | An endemic state exists, or is unique | The equations come down to one polynomial, in a compartment or in the force of infection, whose coefficients show how many roots are positive. Otherwise the infection is shown to persist, and the states are counted by the sign of $\det(-J)$. |
# | There is none | At every endemic state, the opposite of the condition holds. |
# | A state is stable | The Routh-Hurwitz criterion: every eigenvalue has a negative real part exactly when certain determinants in the coefficients of the characteristic polynomial are positive. |
# | The disease-free state is stable, with many infected compartments | The theorem of van den Driessche and Watmough, with its conditions on $F$ and $V$ checked. |
# | A large endemic state is stable | Sublinearity: the infected compartments only feed one another, and no faster than in proportion, while infection uses up the susceptible. Otherwise a Lyapunov function. |
#
# **A counterexample** is a set of values, confirmed to 60 digits. It is the paper's own if that serves. Otherwise it comes from a seeded
# search or from z3, and is rounded to few digits.
#
# **A second look.** Before a theorem's verdict is given, [plain numerics](manual/conventions.md#the-second-look) try its counterexample again, or
# sample its proof. If they disagree with the prover, it is `undecided`.
#
# "Stable" means locally asymptotically stable, so a line of equilibria is not stable. At $R_0 = 1$ an eigenvalue is 0, and the terms of
# second order decide. Purely imaginary eigenvalues refute nothing.
#
# A formula for the endemic state is read as "wherever it exists", and so is a theorem on its stability that gives no condition. One that
# gives a condition on the parameters must also have an endemic state there, and we prove that too. Of several endemic states it is enough
# that the statement holds of one, which the verdict names. A counterexample must then fail at all of them.
#
# ## Regions and bifurcations
#
# **Positivity and invariant regions** are proved by Nagumo's condition: on every face of the region, the flow points inwards or along it.
# A counterexample is a state on a face at which it points strictly outwards.
#
# **The direction of the bifurcation** at $R_0 = 1$ is the sign of the coefficient $a$ of [Castillo-Chavez and Song (2004)](references.md):
# forward if $a < 0$, and backward if $a > 0$. We first check that 0 is a simple eigenvalue and that the others have negative real parts. The same
# sign settles local stability at $R_0 = 1$, among non-negative states.
#
# ## Global stability
#
# Each proof first shows that solutions stay non-negative and bounded, and finds the bounds that they meet in the long run, such as
# $S \le \Lambda/\mu$. It then builds a Lyapunov function, after [Shuai and van den Driessche (2013)](references.md), and checks LaSalle's condition.
#
# | state | what is tried | it serves for |
# |---|---|---|
# | disease-free | a weighted sum of the infected | models in which infection is nowhere faster than at the disease-free state |
# | endemic | Volterra's terms $x - x^* - x^* \ln(x/x^*)$, with weights that cancel every gain | SIR, SEIR, stages, relapse, groups, vectors, reservoirs, saturating incidence, a virus within a host |
# | endemic | those terms with squares added | SIRS and SIS, with deaths from the disease |
# | endemic | Dulac's criterion | systems that come down to two equations |
#
# For the endemic state we also prove that the infection persists, and so that the state exists. "Every start with infection" means in a
# compartment that can pass it on. Global stability is refuted by a second equilibrium, or by local instability.
#
# It usually stays undecided for the endemic state of SEIRS and SEIS models, of several strains, and of models that divide by a
# population which the disease shrinks. The book proves [the usual cases](../notebooks/beyond.py) and [some of these](../notebooks/harder-proofs.py) step by step.
#
# **A function that a paper prints** must be least at the equilibrium, and must never rise where the paper's conditions hold. If that is so only
# within the bounds that solutions meet in the long run, it is reproduced, and the verdict names those bounds.
#
# ## How often the checker errs
#
# We test the checker on a corpus of classic models, from the closed SIR model to vectors, strains, reservoirs and reinfection. Each true
# statement about them has a false twin, made by a small change. A verdict is *false* if a true statement differs, or a false one is reproduced.

# %% tags=["hide-input"]
import csv
from collections import Counter
from importlib.resources import files

from epilib import show

record = files("epicheck").joinpath("corpus.csv").read_text(encoding="utf-8")
rows = list(csv.DictReader(record.splitlines()))
true = Counter(row["verdict"] for row in rows if row["claim"].startswith("ok-"))
false = Counter(row["verdict"] for row in rows if row["claim"].startswith("bad-"))
verdicts = ("reproduced", "differs", "undecided")
assert {*true, *false} <= {*verdicts}, "the record holds another verdict"
assert true.total() == false.total(), "a true statement lacks its false twin"

show.table(
    [
        ("True", *(str(true[verdict]) for verdict in verdicts)),
        ("False", *(str(false[verdict]) for verdict in verdicts)),
    ],
    header=("", *verdicts),
    caption=f"Verdicts on {len(rows)} statements about {len({row['model'] for row in rows})} models",
)
show.say(f"""
    Of {true.total()} true statements, {true["reproduced"]} are reproduced, and of {false.total()} false ones,
    {false["differs"]} differ. That leaves {true["undecided"]} true and {false["undecided"]} false statements
    undecided, and **{true["differs"] + false["reproduced"]} false verdicts**.
""")

# %% [markdown]
# **Expect less on a paper of your own.** On new statements, written to break it, the checker did give
# [false verdicts at first sight](manual/limits.md#how-often-a-verdict-is-false). The corpus is our own and model-labelled, and the checker was developed against it. Its models
# are smaller than many published ones. Each names a source, but the statements are in our words and were not checked against its pages.
#
# The table counts from a record, which the tests hold equal to freshly computed verdicts. They check three more things:
#
# - **A second opinion.** NumPy code that shares nothing with the checker confirms every label by sampling, tries each counterexample to a
#   formula or theorem again, and attacks each Lyapunov function by sampling too.
# - **Changes that must not matter.** Other names, another order, another unit of time, counts for shares, an added counter and an added rate
#   of 0 leave the verdicts as they were. Each test run tries a sample of the models.
# - **Negation.** No statement of the corpus and its negation are both reproduced, or both differ.
#
# ## Our copies
#
# We worked from text conversions of the papers. They have no figures, so we compare runs only with what the text says about them, and never
# claim that a figure was matched. Our copy of Jannah et al. is a manuscript from before publication, and the published text may differ.
# The project holds no copy of any paper.
#
# **One rule decides what is damage.** A formula may be wrong only by characters that are lost, displaced or exchanged for look-alikes, such as a sign or a
# pair of brackets. If our copy of that paper shows damage of that kind elsewhere, the claim is *not checkable*, and the erratum
# asks the authors to look. Otherwise it differs.
