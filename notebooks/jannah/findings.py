# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Jannah et al.: findings
#
# The paper's main conclusion stands. Its $R_0$ and both equilibria are right, both stability theorems are true
# for all positive parameters, and both runs approach the equilibria that it names. Three statements differ, and
# none changes a conclusion: Eqs. (5)–(8) treat a shrinking population as constant, the printed next-generation
# matrix gives $\sqrt{R_0}$ and not $R_0$, and one coefficient has $\sigma$ for $\delta$. The proof of Theorem 2
# also lacks one step, which we supply.
#
# Our copy is a manuscript from before publication, so the published paper may already have mended these.

# %% tags=["hide-input"]
import sympy as sp

import epilib
from epilib import show

paper = epilib.load("jannah")
report = epilib.check(paper)
differing = {
    key: result for key, result in report.results.items() if result.verdict == "differs"
}

assert list(differing) == ["shares-sum-to-one", "radius-of-g", "free-a1"]
assert all(result.effect == epilib.Effect.NONE for result in differing.values())
assert not report.counts["undecided"]
assert all(
    claim.where.startswith("Figure") for claim in paper.claims.values() if claim.lacks
)
show.say(f"""
    Of {len(report.results)} claims, {report.counts["reproduced"]} are reproduced and {len(differing)} differ.
    The other {report.counts["not checkable"]} are figures, which our copy lacks.
""")

# %% [markdown]
# ## What differs, and why

# %% tags=["hide-input"]
for key, word in {
    "shares-sum-to-one": "mu_1 = 0",
    "radius-of-g": "square",
    "free-a1": "sigma",
}.items():
    assert word in differing[key].explanations[0].text
show.causes(report)

# %% tags=["remove-input"]
table3 = paper.scenarios["table3"]
[printed] = epilib.endemic(table3)
[exact] = epilib.endemic(table3.replace(model=paper.readings["exact-shares"]))
r0, radius = (
    epilib.r0(table3),
    epilib.r0(table3.replace(model=paper.readings["own-split"])),
)
i = sp.Symbol("i")

assert epilib.r0(table3.replace(model=paper.readings["exact-shares"])) == r0
show.say(rf"""
    **The sum of the shares.** Dividing by $N$ is right for a constant population, and deaths from COVID-19 make
    this one shrink. With Table 3, the components of $E^*$ add up to {show.number(sum(printed.values()), 3)}. Exact
    shares have the same $R_0$, and $i^*$ = {show.number(exact[i], 3)} in place of {show.number(printed[i], 3)}. The
    theorems are about Eqs. (5)–(8), and are untouched.

    **The route to $R_0$.** Eq. (13) is the right $R_0$, but it comes from the usual split into $F$ and $V$, and not
    from the one printed. With Table 3 it gives {show.number(r0, 4)}, and the dominant eigenvalue of the printed $G$
    is {show.number(radius, 4)}. The two cross 1 together.

    **The letter $\sigma$.** The proof needs only that $a_1$ is positive, and it is.
""")

# %% [markdown]
# **The gap in the proof of Theorem 2** is not counted above, because nothing that the proof states is false. It
# does not check the Routh–Hurwitz condition $a_1 a_2 > a_3$, which [holds whenever $R_0 > 1$](threshold.py#the-missing-step).
#
# **A caution on the runs.** The disease dies out under Table 2 because its contact rate is tiny, and
# [not because of vaccination](simulation.py#what-the-two-runs-do-not-show). The paper does not claim otherwise.
#
# ## Every claim

# %% tags=["remove-input"]
show.findings(report)

# %% [markdown]
# ## Ringkasan
#
# *A summary in Indonesian, model-translated.*
#
# <div lang="id">
#
# Kesimpulan utama makalah ini tetap berlaku. Rumus $R_0$ dan kedua titik ekuilibrium benar, kedua teorema
# kestabilan berlaku untuk semua parameter positif, dan kedua simulasi mendekati titik ekuilibrium yang
# disebutkan. Salinan kami adalah naskah sebelum terbit dan tidak memuat gambar, sehingga versi terbitnya
# mungkin berbeda. Usulan perbaikan berikut tidak mengubah kesimpulan:
#
# 1. Persamaan (5)–(8) mengasumsikan $N$ konstan. Solusinya memenuhi $n = s + e + i + r = 1$ hanya jika $\mu_1 = 0$,
#    karena $dn/dt = \mu(1 - n) - \mu_1 i$.
# 2. Nilai eigen dominan matriks $G$ yang tercetak adalah $\sqrt{R_0}$, bukan $R_0$. Persamaan (13) diperoleh jika suku
#    $\beta e$ dipindahkan dari $\mathcal{F}$ ke $\mathcal{V}$.
# 3. Pada bukti Teorema 1, $\sigma$ seharusnya $\delta$.
# 4. Bukti Teorema 2 perlu dilengkapi dengan syarat Routh–Hurwitz $a_1 a_2 > a_3$. Syarat ini selalu terpenuhi
#    jika $R_0 > 1$.
# 5. Pada kalimat sebelum Tabel 3 (Subbab 3.4.2), "bebas penyakit" seharusnya "endemik".
# 6. Pada Kesimpulan, "model SIR" seharusnya "model SEIR".
#
# </div>
#
# ## Proposed erratum
#
# 1. **Section 3.1.** After Eq. (8), add: "Eqs. (5)–(8) treat $N$ as constant, which is exact when $\mu_1 = 0$.
#    Otherwise they give $dn/dt = \mu(1 - n) - \mu_1 i$, and their solutions only approximate the shares."
# 2. **Section 3.2.2.** Move $\beta e$ from $\mathcal{F}$ to $\mathcal{V}$, where it takes a minus sign. Then
#    $F_{21} = 0$ and $V_{21} = -\beta$, and the dominant eigenvalue of $G = F V^{-1}$ is Eq. (13), unchanged.
# 3. **Section 3.3.1.** In the expanded quadratic and in $a_1$, replace $\sigma$ by $\delta$:
#    $a_1 = \mu_1 + \beta + \delta + 2\mu$.
# 4. **Section 3.3.2.** After the list of coefficients, add: "By Eq. (13), $D = BC$. Hence $a_2 = A(B + C) > 0$, and
#    $a_1 a_2 - a_3$ equals $A^2 (B + C)$ $+\, A (B^2 + BC + C^2) + E$, which is positive."
# 5. **Section 3.4.2.** In the sentence before Table 3, replace "bebas penyakit" (disease-free) by "endemik".
# 6. **Section 4.** In the first sentence, replace "model SIR" by "model SEIR".

# %% tags=["hide-input"]
model, parse = paper.model, epilib.parse
usual = epilib.next_generation(model)
a1, a2, a3 = (parse(paper.claims[f"endemic-a{k}"].text) for k in (1, 2, 3))
corrections = [
    (sum(model.rates.values()), "mu (1 - (s + e + i + r)) - mu_1 i"),
    (usual.F[1, 0], "0"),
    (usual.V[1, 0], "-beta"),
    (max(usual.K.eigenvals(), key=sp.count_ops), paper.claims["r0-formula"].text),
    (differing["free-a1"].computed, "mu_1 + beta + delta + 2 mu"),
    (parse("D"), "B C"),
    (a2, "A (B + C)"),
    (a1 * a2 - a3, "A^2 (B + C) + A (B^2 + B C + C^2) + E"),
]
for derived, corrected in corrections:
    difference = (derived - parse(corrected)).subs(paper.abbreviations)
    assert sp.cancel(difference.subs("R0", report.r0)) == 0, corrected
