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
# # Zhafran and Arnellis: findings
#
# The paper's three outcomes follow from its equations: pneumonia dies out with Table 2, and persists with Table 3 at both
# levels of vaccination. Its endemic point is stable, as it says, wherever it is positive. Its disease-free point is unstable if $R_0 > 1$, though
# the paper calls it stable with no condition. The formula for $R_0$ has one wrong symbol, and neither its three printed values nor the
# levels reported for the two endemic runs follow from the model.
#
# The computations here use [system (1)](model.py), the paper's three runs, and [the $R_0$ that we derived](threshold.py#the-next-generation-matrix).

# %%
from decimal import Decimal, localcontext

import numpy as np
import sympy as sp

from epilib import Model, Scenario, endemic, r0, show
from epilib.compare import Claims, agrees, confirm

claims = Claims("zhafran", language="id")
S, E, I, R = sp.symbols("S E I R", positive=True)
alpha, m, beta, sigma = sp.symbols("alpha m beta sigma", positive=True)
gamma, delta, mu, rho = sp.symbols("gamma delta mu rho", positive=True)
rates = {
    S: alpha * (1 - m) + rho * R - (m + beta * I) * S,
    E: beta * S * I - (sigma + mu) * E,
    I: sigma * E - (delta + mu + gamma) * I,
    R: (m * S + gamma * I) - (mu + rho) * R,
}
model = Model(rates, infected=[E, I], time_unit="days")
values = {alpha: 10.09, m: 0.99, beta: 0.05, sigma: 0.0714}
values |= {gamma: 0.075, delta: 0, mu: 0.073, rho: 0.2}
start = {S: 0.315, E: 0.038, I: 0.0038, R: 0.0035}
table2 = Scenario("table2", model, values, start, until=200)
table3 = table2.replace(name="table3", parameters={m: 0.5, beta: 1.5, delta: 0.16})
m90 = table3.replace(name="table3-m90", parameters={m: 0.9})
A, B, C = sigma + mu, delta + mu + gamma, mu + rho
R0 = beta * sigma * alpha * C * (1 - m) / (m * mu * A * B)
confirm("R_0", r0(model), R0)

# %% [markdown]
# ## What differs, and why
#
# **▲ The disease-free point is not always stable.** The paper says that all four eigenvalues at $T_0$ are negative.
# [One is positive if $R_0 > 1$](threshold.py#stability-of-the-disease-free-point), as with its own Table 3. The condition $R_0 < 1$ may have been
# meant, since the simulations use $R_0$ to tell the two equilibria apart. With it, all three outcomes follow.
#
# **The two conditions on $A$ do not tell when $T_1$ is stable.** They do not ensure that it is positive.
# [Table 2 meets both](threshold.py#the-papers-two-conditions), and has no endemic state, while the two stable endemic runs fail the second.
# The paper shows no working from its determinants to the signs of the eigenvalues. [We supply a proof](threshold.py#stability-of-the-endemic-point)
# that $T_1$ is stable whenever $R_0 > 1$, so its conclusion stands.
#
# **The levels reported for Figures c and d do not follow from Table 3,** and nor do three of their eight shapes. The levels break all three
# relations that a steady state must obey, and [our search](simulation.py#what-could-give-the-levels-of-figures-c-and-d) found no cause.
# Our copy lacks the figures themselves. The conclusion drawn from them, that pneumonia persists, is right.
#
# **Four slips go no further in the paper.** At $T_0$ it has [$r = 0$](model.py#the-disease-free-equilibrium), and in
# [$e^*$](model.py#the-endemic-equilibrium) a bracket turns one sign. The other two would mislead a reader who copied them.
# [Eq. (3)](threshold.py#the-next-generation-matrix) has $\mu + \beta$ for $\mu + \sigma$, which would have pneumonia die out at $m = 0.9$.
# [One sign in the Jacobian](model.py#the-jacobian) would make $T_1$ unstable with Table 3.

# %%
eq3 = R0 * (mu + sigma) / (mu + beta)
confirm(r"\text{Eq. (3) for that run}", eq3.subs(m90.values), "0.93")

[T1] = endemic(table3)
copied = model.jacobian.as_mutable()
copied[0, 2] = beta * S
eigenvalues = np.linalg.eigvals(np.array(copied.subs(table3.values | T1), float))
confirm(r"\text{an eigenvalue of Eq. (2)}", eigenvalues.real.max(), "0.0861")

# %% [markdown]
# ### The three values
#
# **The three values of $R_0$ are too small,** and do not come from Eq. (3) either. Each is on the correct side of 1, so the conclusions
# survive. The text marks the first as ">&nbsp;1", but goes on to conclude, rightly, that the disease does not spread.

# %%
printed = {
    "r0-table2": ("0.02308913237", table2),
    "r0-table3": ("12.14878179", table3),
    "r0-m90": ("4.859512718", m90),
}
pairs = {id: (text, R0.subs(case.values)) for id, (text, case) in printed.items()}
claims.steps("Section 3c, conclusion", "The three values.", pairs, expect="differs")

# %% tags=["hide-input"]
rows = [
    [label, text, *(show.number(f.subs(case.values), 3) for f in (eq3, R0))]
    for label, (text, case) in zip(
        ["Table 2", "Table 3", "$m = 0.9$"], printed.values(), strict=True
    )
]
show.table(rows, ["", "Printed", "Eq. (3)", "$R_0$"])
above = {
    "r0-table3-side": pairs["r0-table3"][1] > 1,
    "r0-m90-side": pairs["r0-m90"][1] > 1,
}
claims.steps("Sections 3c.2 and 3c.3", "$R_0 > 1$ in both endemic runs.", above)
above = {"r0-table2-side": pairs["r0-table2"][1] > 1}
claims.steps(
    "Section 3c.1",
    "$R_0 > 1$ with Table 2.",
    above,
    expect="differs",
    effect="misprint",
)

# %% [markdown]
# Ten digits say a good deal about how a number was made. All three appear to come from a formula $G$ that has the inflow $\alpha(1 - m)$
# where the disease-free $s$ belongs. If we keep ten digits at each step, as Maple does by default, even the last digits agree.


# %%
def G(case, also="1"):
    p = {name: Decimal(x.p) / x.q for name, x in case.parameters.items()}
    with localcontext(prec=10):
        top = p["beta"] * p["sigma"] * p["alpha"] * (1 - p["m"])
        over_a = top / (p["mu"] + p["sigma"])
        return over_a / (p["delta"] + p["mu"] + p["gamma"]) / Decimal(also)


confirm("G", R0 * m * mu / C, beta * sigma * alpha * (1 - m) / (A * B))
confirm(r"G \text{ with Table 3}", G(table3), "12.14878179")
confirm(r"G(m = 0.8)", G(table3.replace(parameters={m: 0.8})), "4.859512718")
confirm(r"G/0.73 \text{ with Table 2}", G(table2, "0.73"), "0.02308913237")

# %% [markdown]
# So two values need a second slip, which is less certain, because digits fix a product and not its factors. The $m = 0.8$ could also be
# $\rho$ in place of $1 - m$. The 0.73 could be $\mu = 0.073$ with its point moved: $G$ over $\mu$ is the $R_0$ of a simpler model, with deaths
# in $S$ and no flow between $S$ and $R$. The paper says that it modifies the SEIR model of
# [Side, Sanusi and Bohari](../../book/references.md#sources-of-the-models), which is the first place to look. We have seen only its abstract.

# %% tags=["hide-input"]
unlinked = {S: alpha * (1 - m) - (mu + beta * I) * S, R: gamma * I - mu * R}
simpler = Model(rates | unlinked, infected=[E, I], name="simpler")
assert agrees(R0 * m / C, r0(simpler)), "G/mu is not the R0 of the simpler model"

# %% [markdown]
# ### Does the missing flow matter?
#
# **Not every newborn enters the model.** Assumption 3 makes every newborn susceptible, but system (1)
# [admits only $\alpha(1 - m)$](model.py#who-enters-and-who-leaves) of them. This may be deliberate, and the flow diagram, which our copy lacks, might
# say so. The paper's results are those of its equations, and they stand. But the choice matters. We try four versions of our own, of which
# the *balanced* one lets the others enter $R$, and lets susceptible children die.

# %%
dying, entering = {S: rates[S] - mu * S}, {R: rates[R] + alpha * m}
balanced = Model(rates | dying | entering, infected=[E, I], name="balanced")
versions = {"System (1)": {}, "Deaths in $S$": dying}
versions[r"$\alpha m$ enter $S$"] = {S: rates[S] + alpha * m}
versions |= {r"$\alpha m$ enter $R$": entering, "Balanced": dying | entering}
cases = [table2, table3, m90, table3.replace(name="all", parameters={m: 1})]
rows = []
for label, changes in versions.items():
    formula = r0(Model(rates | changes, infected=[E, I]))
    rows.append([label, *(show.number(formula.subs(x.values), 3) for x in cases)])
show.table(
    rows,
    ["$R_0$", "Table 2", "Table 3", "$m = 0.9$", "$m = 1$"],
    "The last two columns are Table 3 with another $m$.",
)

# %% [markdown]
# Wherever those newborns enter, $R_0$ exceeds 1 with Table 2 as well, so $T_0$ is unstable. With Table 3, not even $m = 1$ is then enough.

# %% tags=["hide-input"]
says = "$T_0$ is stable with Table 2 in the balanced reading."
below = r0(balanced).subs(table2.values) < 1
claims.holds(
    "dies-out-balanced", "Section 3c.1", says, below, expect="differs", ours=True
)

# %% [markdown]
# ## Proposed erratum
#
# 1. **Abstract, Section 3b.2 and conclusion.** $T_0$ is locally asymptotically stable if $R_0 < 1$, and unstable if $R_0 > 1$.
#    $T_1$ is positive and locally asymptotically stable if $R_0 > 1$. This replaces the two conditions on $A$, which Table 2 meets and Table 3 does not.
# 2. **Eq. (3) and conclusion.** For $\mu + \beta$ read $\mu + \sigma$.
# 3. **Section 3c and conclusion.** The three values of $R_0$ are 0.0637, 90.9 and 10.1. After the first, for ">&nbsp;1" read "<&nbsp;1": one
#    case causes fewer than one new case.
# 4. **Section 3b and conclusion.** At $T_0$, $r = \alpha(1 - m)/\mu$. In $e^*$, remove the inner bracket, to leave
#    $\rho AB - ABC - C\alpha\beta\sigma$ as in $i^*$.
# 5. **The three Jacobians.** The third entry of the first row is $-\beta S$. In the two determinants the other entries off the diagonal change sign, which
#    leaves their values as they are.
# 6. **Sections 3c.2 and 3c.3.** $(S, E, I, R)$ settles at (0.415, 37.9, 8.78, 3.17) for $m = 0.5$, and at (0.415, 6.90, 1.60, 1.81) for
#    $m = 0.9$. Check Figures c and d against these. Say how doses give $m$, since assumption 8 keeps a child with two doses in $S$.
# 7. **Section 3a.** Say why only $\alpha(1 - m)$ newborns enter. If all are meant to, add $\alpha m$ to system (1), and work Sections 3b and
#    3c again.
# 8. **Section 3c.** For "Gambar 2" read "Gambar b", and for "Gambar 3.4" read "Gambar d". The minimum level of vaccination is $m = 0.863$ for Table 2 and
#    $0.989$ for Table 3, but only if item 7 leaves system (1) as it is. If all newborns enter, no level is enough with Table 3.
#
# ## Ringkasan dan usulan ralat
#
# *In Indonesian, model-translated. <span lang="id">Diterjemahkan oleh model (AI).</span>*
#
# <div lang="id">
#
# Ketiga kesimpulan simulasi berlaku untuk sistem (1): pneumonia hilang dengan Tabel 2, dan tetap ada dengan Tabel 3 pada kedua tingkat
# vaksinasi. Titik kesetimbangan endemik memang stabil jika bernilai positif. Titik kesetimbangan bebas penyakit tidak stabil jika $R_0 > 1$. Salinan kami tidak memuat
# gambar, sehingga simulasi hanya kami bandingkan dengan uraian dalam teks.
#
# 1. **Abstrak, Bagian 3b.2, dan kesimpulan.** Setelah "$T_0$ bersifat stabil asimtotik", tambahkan "lokal jika $R_0 < 1$, dan tidak stabil jika
#    $R_0 > 1$". Untuk $T_1$, ganti kedua "syarat nilai" $A$ dengan $R_0 > 1$: kedua syarat itu dipenuhi oleh Tabel 2, tetapi tidak oleh Tabel 3.
# 2. **Persamaan (3) dan kesimpulan.** Ganti $\mu + \beta$ dengan $\mu + \sigma$. Ini tampaknya hanya salah cetak.
# 3. **Bagian 3c dan kesimpulan.** Ketiga nilai $R_0$ seharusnya 0,0637; 90,9; dan 10,1. Nilai yang tercetak tampaknya berasal dari rumus lain,
#    tetapi berada di sisi yang benar terhadap 1.
#    Untuk nilai pertama, ganti ">&nbsp;1" dengan "<&nbsp;1", dan "dapat menyebabkan seseorang terinfeksi" dengan "rata-rata menularkan kepada kurang
#    dari satu orang".
# 4. **Bagian 3b dan kesimpulan.** Pada $T_0$, $r = \alpha(1 - m)/\mu$. Pada $e^*$, hapus kurung terdalam sehingga menjadi
#    $\rho AB - ABC - C\alpha\beta\sigma$, seperti pada $i^*$.
# 5. **Ketiga matriks Jacobi.** Entri ketiga pada baris pertama seharusnya $-\beta S$. Pada kedua determinan, entri lain di luar diagonal berganti tanda, tetapi
#    nilai determinannya tetap.
# 6. **Bagian 3c.2 dan 3c.3.** $(S, E, I, R)$ "stabil di sekitar titik" (0,415; 37,9; 8,78; 3,17) untuk $m = 0{,}5$ dan (0,415; 6,90; 1,60; 1,81)
#    untuk $m = 0{,}9$. Penyebab selisihnya tidak kami temukan. Mohon Gambar c dan d diperiksa kembali. Mohon dijelaskan pula hubungan jumlah dosis
#    dengan $m$, karena menurut asumsi 8 anak yang baru divaksin dua kali tetap rentan.
# 7. **Bagian 3a.** Menurut asumsi 3, "Setiap adanya kelahiran akan rentan", tetapi hanya $\alpha(1 - m)$ yang masuk ke sistem (1). Jika
#    disengaja, mohon dijelaskan. Jika tidak, tambahkan $\alpha m$ dan hitung ulang Bagian 3b dan 3c; pneumonia lalu tetap ada juga dengan Tabel 2.
# 8. **Bagian 3c.** Ganti "Gambar 2" dengan "Gambar b", dan "Gambar 3.4" dengan "Gambar d". Tingkat vaksinasi minimum adalah
#    $m = 0{,}863$ untuk Tabel 2 dan $0{,}989$ untuk Tabel 3, tetapi hanya jika sistem (1) tidak diubah menurut butir 7. Jika semua kelahiran masuk,
#    tidak ada tingkat vaksinasi yang cukup untuk Tabel 3.
#
# </div>
