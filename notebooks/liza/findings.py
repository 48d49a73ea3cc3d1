# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Liza et al.: findings
#
# The paper's main conclusion stands: its $R_0$ is right, and both stability theorems are true for all positive
# parameters. The endemic point, all three Jacobians and a few other formulas have slips, and none changes a
# conclusion. The runs cannot be repeated as described, because no initial values are given and one step size is
# printed as $h = 0$. The equations and both tables of parameters are
# [the same as those of Jannah et al.](model.py#the-same-model-as-jannah-et-al)

# %% tags=["hide-input"]
import sympy as sp

import epilib
from epilib import show

paper = epilib.load("liza")
report = epilib.check(paper)
results, counts = report.results, report.counts
differing = [result for result in results.values() if result.verdict == "differs"]

assert (
    all(result.effect == epilib.Effect.NONE for result in differing)
    and not counts["undecided"]
)
assert all(
    results[key].verdict == "reproduced"
    for key in ("r0-formula", "theorem-1", "theorem-2")
)
assert all(
    "our copy" in claim.lacks.lower() for claim in paper.claims.values() if claim.lacks
)
show.say(f"""
    Of {len(results)} claims, {counts["reproduced"]} are reproduced and {counts["differs"]} differ. The other
    {counts["not checkable"]} cannot be checked, because our copy has no figures and some of its formulas
    are damaged or incomplete. None of these is held against the paper.
""")

# %% [markdown]
# ## What differs, and why

# %% tags=["hide-input"]
causes = {
    "shares-sum-to-one": "mu_1 = 0",
    "radius-of-g": "square",
    "endemic-s": "+",
    "free-a1": "sigma",
    "endemic-polynomial": "sign",
}
assert all(word in results[key].explanations[0].text for key, word in causes.items())
show.causes(report)

# %% [markdown]
# **Shared with Jannah et al.** The sum of the shares, the route to $R_0$ and the letter $\sigma$ are the same in
# both papers, and so is the missing step in the proof of Theorem 2. [That chapter](../jannah/findings.py) measures
# their effect.

# %% tags=["remove-input"]
table3 = paper.scenarios["table3"]
true_s = epilib.endemic(table3)[0][sp.Symbol("s")]
printed_s = (
    epilib.parse(paper.claims["endemic-s"].text)
    .subs("R0", epilib.r0(table3))
    .subs(table3.values)
)

show.say(f"""
    **The endemic point.** With Table 3, the printed $s^*$ is {show.number(printed_s, 3)} and the true one
    {show.number(true_s, 3)}. The paper's Jacobian at $E^*$ uses the true $s^*$, so the slip is not carried
    forward. It also uses the true $i^*$, which is missing from Section 3.2.3 in our copy.
""")

# %% [markdown]
# **The Jacobians.** Taken as printed, two of them [would make $E_0$ unstable](threshold.py#the-three-jacobians).
# But the paper's polynomial at $E_0$ and its Eq. (16) are those of the true matrices, which suggests slips of
# typesetting, or of the conversion that made our copy, and not of calculation.
#
# **The step $h = 0$.** The other run has "h = 0,1", so the last two characters may have been lost, in print or in
# our copy. [With $h = 0.1$](simulation.py#our-reading) the run approaches $E^*$, as the paper says.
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
# Kesimpulan utama makalah ini tetap berlaku: rumus $R_0$ benar, dan kedua teorema kestabilan berlaku untuk semua
# parameter positif. Persamaan model serta Tabel 2 dan Tabel 3 sama dengan yang terdapat pada Jannah dkk. Salinan
# kami tidak memuat gambar, dan beberapa garis pecahan di dalamnya hilang; hal itu tidak kami anggap sebagai kesalahan
# makalah. Usulan perbaikan berikut tidak mengubah kesimpulan, dan perlu dicocokkan dahulu dengan naskah aslinya:
#
# 1. Persamaan (5)–(8) mengasumsikan $N$ konstan. Solusinya memenuhi $n = s + e + i + r = 1$ hanya jika $\mu_1 = 0$.
# 2. Nilai eigen dominan matriks $G$ yang tercetak adalah $\sqrt{R_0}$, bukan $R_0$. Persamaan (13) diperoleh jika suku
#    $\beta e$ dipindahkan ke $\mathcal{V}$.
# 3. Pada titik endemik, seharusnya $s^* = \mu/(R_0 (\mu + v))$, dan komponen $i^* = (\mu + v)(R_0 - 1)/\alpha$ perlu ditambahkan.
# 4. Pada ketiga matriks Jacobian, entri (3, 3), (3, 4), dan (4, 4) seharusnya berturut-turut
#    $-(\mu_1 + \delta + \mu)$, 0, dan $-\mu$.
# 5. Pada bukti Teorema 1, $\sigma$ seharusnya $\delta$.
# 6. Pada bukti Teorema 2, satu tanda dalam persamaan karakteristik perlu disesuaikan dengan Persamaan (16), dan
#    syarat Routh–Hurwitz $a_1 a_2 > a_3$ perlu ditambahkan. Syarat ini selalu terpenuhi jika $R_0 > 1$.
# 7. Simulasi tidak dapat berjalan dengan $h = 0$. Ukuran langkah, nilai awal, dan orde metode Runge–Kutta yang
#    digunakan perlu dicantumkan.
#
# </div>
#
# ## Proposed erratum
#
# Each item should first be confirmed in the original, as our copy is a conversion to text.
#
# 1. **Section 3.1.** After Eq. (8), add: "Eqs. (5)–(8) treat $N$ as constant, which is exact when $\mu_1 = 0$.
#    Otherwise they give $dn/dt = \mu(1 - n) - \mu_1 i$, and their solutions only approximate the shares."
# 2. **Section 3.2.2.** Move $\beta e$ into $\mathcal{V}$, where it takes a minus sign. Then $F_{21} = 0$ and
#    $V_{21} = -\beta$, and Eq. (13) follows unchanged. For $G = \rho(F V^{-1})$ read $R_0 = \rho(F V^{-1})$.
# 3. **Section 3.2.3.** The first component of $E^*$ is $s^* = \mu/(R_0 (\mu + v))$. Insert the third,
#    $i^* = (\mu + v)(R_0 - 1)/\alpha$.
# 4. **Eq. (14), and the Jacobians at $E_0$ and $E^*$.** In all three, row 3 ends with $-(\mu_1 + \delta + \mu)$ and 0,
#    and row 4 ends with $\delta$ and $-\mu$.
# 5. **Section 3.3.1.** Replace $\sigma$ by $\delta$: $a_1 = \mu_1 + \beta + \delta + 2\mu$.
# 6. **Section 3.3.2.** In the characteristic equation, subtract the term $\alpha\beta\mu\lambda/(R_0 (\mu + v))$, as
#    Eq. (16) does. For "Dari Persamaan (17)" read "Dari Persamaan (16)".
# 7. **Section 3.3.2.** After the list of coefficients, add: "By Eq. (13), $D = BC$. Hence
#    $a_1 a_2 - a_3$ equals $A^2 (B + C)$ $+\, A (B^2 + BC + C^2) + E$, which is positive."
# 8. **Sections 3.4 and 3.4.1.** Replace $h = 0$ by the step that was used, and state the initial values and the order
#    of the Runge–Kutta method.

# %% tags=["hide-input"]
model, parse = paper.model, epilib.parse
usual, [endemic] = epilib.next_generation(model), epilib.endemic(model)
s, e, i, r = model.compartments
a1, a2, a3 = (parse(paper.claims[f"endemic-a{k}"].text) for k in (1, 2, 3))
first, second = (
    parse(paper.claims[key].text) for key in ("endemic-polynomial", "endemic-cubic")
)
corrections = {
    "mu (1 - (s + e + i + r)) - mu_1 i": sum(model.rates.values()),
    "-beta": usual.V[1, 0],
    "R0": usual.K.trace(),
    "mu/(R0 (mu + v))": endemic[s],
    "(mu + v)(R0 - 1)/alpha": endemic[i],
    "mu_1 + beta + delta + 2 mu": results["free-a1"].computed,
    "2 alpha beta mu lambda/(R0 (mu + v))": first / parse("mu + lambda") - second,
    "B C": parse("D"),
    "A^2 (B + C) + A (B^2 + B C + C^2) + E": a1 * a2 - a3,
}
for text, derived in corrections.items():
    assert (
        sp.cancel(
            (parse(text) - derived).subs(paper.abbreviations).subs("R0", report.r0)
        )
        == 0
    ), text
assert usual.F[1, 0] == 0
assert list(model.jacobian[2:, 2:]) == [
    parse(x) for x in ("-mu_1 - delta - mu", "0", "delta", "-mu")
]
