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
# # Jannah et al.: findings
#
# **The paper's conclusions stand.** Its $R_0$ and both equilibria are right, both stability theorems are true
# for all positive parameters, and both runs approach the equilibria that it names. Three statements differ,
# one proof lacks a step, and Table 2 has far more deaths than recoveries. Our copy is a manuscript from before
# publication, with no figures, so the published paper may already have mended these.
#
# The computations on this page use the paper's equations and tables.

# %%
import sympy as sp

import epilib
from epilib import Model, Scenario, show
from epilib.compare import confirm

s, e, i, r = sp.symbols("s e i r", positive=True)
alpha, beta, delta, mu, mu_1, v = sp.symbols(
    "alpha beta delta mu mu_1 v", positive=True
)
rates = {  # Eqs. (5)–(8)
    s: mu - (alpha * i + mu + v) * s,
    e: alpha * i * s - (beta + mu) * e,
    i: beta * e - (mu_1 + delta + mu) * i,
    r: delta * i + v * s - mu * r,
}
model = Model(rates, infected=[e, i])
shared = {beta: 7.14e-2, mu: 6.25e-3, mu_1: 6.667e-4}
values2 = shared | {alpha: 0.62e-8, delta: 7.344e-7, v: 0.01}  # Table 2
values3 = shared | {alpha: 0.62, delta: 7.344e-3, v: 0.08}  # Table 3
table2 = Scenario("table2", model, values2, title="Table 2")
table3 = Scenario("table3", model, values3, title="Table 3")

# %% [markdown]
# ## What differs, and why
#
# **The step from numbers to shares.** The paper divides Eqs. (1)–(4) by $N$ to get Eqs. (5)–(8). That is right for a
# constant population, but deaths from COVID-19 make this one shrink, so
# [each equation lacks a term](model.py#from-numbers-to-shares), and the sum $n$ of the shares does not stay at 1. The effect
# is small: with Table 3, the components of $E^*$ add up to 0.972. $R_0$ is the same either way, and the theorems, which are
# about Eqs. (5)–(8), are untouched.

# %%
n = sp.Symbol("n")
total = sum(rates.values()).subs(r, n - s - e - i)
confirm(r"\frac{dn}{dt}", total, mu * (1 - n) - mu_1 * i)

with_terms = {x: rates[x] + mu_1 * i * x for x in rates}
in_full = Model(
    with_terms, infected=[e, i], new_infections={e: alpha * i * s}, name="exact-shares"
)
rows = []
for name, reading in {"Eqs. (5)–(8)": model, "Exact shares": in_full}.items():
    values = table3.replace(name="compared", model=reading)
    [point] = epilib.endemic(values)
    found = epilib.r0(values), point[i], sum(point.values())
    rows.append([name, *(f"{x:.3f}" for x in found)])
show.table(rows, ["Table 3", "$R_0$", "$i^*$", "$n$"])

# %% [markdown]
# **The route to $R_0$.** The paper calls Eq. (13) the dominant eigenvalue of its matrix $G$. That eigenvalue is
# [the square root of Eq. (13)](threshold.py#claim-jannah-radius-of-g): 1.702 and not 2.897, with Table 3. The cause is that
# $G$ counts becoming infectious as a second infection. Eq. (13) is the right $R_0$, and a number crosses 1 together
# with its root, so only the derivation needs mending.

# %%
G = sp.Matrix(
    [[0, alpha * mu / ((mu + v) * (mu_1 + delta + mu))], [beta / (beta + mu), 0]]
)
confirm(r"\rho(G)", max(G.subs(table3.values).eigenvals()).evalf(), "1.702")

# %% [markdown]
# **One letter.** In [the proof of Theorem 1](threshold.py#theorem-1-the-disease-free-state), the coefficient $a_1$ has
# a $\sigma$, which is never defined, where $\delta$ belongs. The proof needs only that $a_1$ is positive, and it is.
#
# ## What else a reader should know
#
# **Table 2 has 908 deaths from COVID-19 for each recovery.** Its $\mu_1$ and $\delta$ may have changed places, or the power
# of ten in $\delta$ may be a slip. [Neither would alter a conclusion](simulation.py#what-the-two-runs-do-not-show).

# %%
confirm(r"\mu_1 / \delta", (mu_1 / delta).subs(table2.values), "908")

# %% [markdown]
# **A gap in the proof of Theorem 2.** Nothing that the proof states is false, but it does not check the
# Routh–Hurwitz condition $a_1 a_2 > a_3$. [That condition holds](threshold.py#the-missing-step), so the theorem is true.
#
# **Two cautions.** Eq. (13) is the reproduction number under vaccination: without it, Table 3 gives
# 40.0. And the disease dies out under Table 2 because its contact rate is tiny,
# [not because of vaccination](threshold.py#how-much-vaccination-is-enough). The paper does not claim otherwise.
#
# ## Proposed erratum
#
# 1. **Section 3.1.** After Eq. (8), add: "Eqs. (5)–(8) treat $N$ as constant, which is exact when $\mu_1 = 0$.
#    Otherwise they give $dn/dt = \mu(1 - n) - \mu_1 i$, and their solutions only approximate the shares."
# 2. **Section 3.2.2.** Move $\beta e$ from $\mathcal{F}$ to $\mathcal{V}$, where it takes a minus sign. Then
#    $F_{21} = 0$ and $V_{21} = -\beta$, and the dominant eigenvalue of $G$ is Eq. (13), unchanged.
# 3. **Section 3.3.1.** In the expanded quadratic and in $a_1$, replace $\sigma$ by $\delta$:
#    $a_1 = \mu_1 + \beta + \delta + 2\mu$.
# 4. **Section 3.3.2.** After the list of coefficients, add: "By Eq. (13), $D = B C$. Hence
#    $a_1 a_2 - a_3$ equals $A^2 (B + C)$ plus $A (B^2 + B C + C^2)$ plus $E$, which is positive."
# 5. **Table 2.** Please check $\mu_1$ and $\delta$, which give 908 deaths for each recovery.
# 6. **Section 3.4.2.** In the sentence before Table 3, replace "bebas penyakit" (disease-free) by "endemik".
# 7. **Section 4.** In the first sentence, replace "model SIR" by "model SEIR".
#
# ## Ringkasan dan usulan ralat
#
# *In Indonesian, model-translated. Diterjemahkan oleh model (AI).*
#
# <div lang="id">
#
# **Kesimpulan makalah ini tetap berlaku.** Rumus $R_0$ dan kedua titik ekuilibrium benar, kedua teorema
# kestabilan berlaku untuk semua parameter positif, dan kedua simulasi mendekati titik ekuilibrium yang
# disebutkan. Salinan kami adalah naskah sebelum terbit dan tidak memuat gambar, sehingga hal-hal di bawah ini
# mungkin sudah diperbaiki pada versi terbitnya.
#
# Dua catatan bagi pembaca: Persamaan (13) adalah bilangan reproduksi *dengan* vaksinasi, dan pada Tabel 2 penyakit
# hilang karena laju kontaknya sangat kecil, bukan karena vaksinasi. Makalah ini tidak menyatakan sebaliknya.
#
# 1. **Bagian 3.1.** Setelah Persamaan (8), tambahkan: "Persamaan (5)–(8) menganggap $N$ konstan, yang tepat jika
#    $\mu_1 = 0$. Jika tidak, berlaku $dn/dt = \mu(1 - n) - \mu_1 i$, dan solusinya hanya menghampiri proporsi."
# 2. **Bagian 3.2.2.** Dengan matriks $G$ yang tercetak, nilai eigen dominannya adalah akar kuadrat dari Persamaan (13). Pindahkan
#    $\beta e$ dari $\mathcal{F}$ ke $\mathcal{V}$ dengan tanda minus, sehingga $F_{21} = 0$ dan $V_{21} = -\beta$.
#    Persamaan (13) tidak berubah.
# 3. **Bagian 3.3.1.** Pada persamaan kuadrat dan pada $a_1$, ganti $\sigma$ dengan $\delta$.
# 4. **Bagian 3.3.2.** Sebelum "Kestabilan model di titik ekuilibrium dapat diidentifikasi", tambahkan: "Menurut
#    Persamaan (13), $D = B C$, sehingga $a_1 a_2 - a_3$ sama dengan $A^2 (B + C)$ ditambah $A (B^2 + B C + C^2)$ ditambah
#    $E$, yang bernilai positif."
# 5. **Tabel 2.** Mohon periksa $\mu_1$ dan $\delta$: keduanya memberikan 908 kematian akibat Covid-19 untuk setiap satu
#    kesembuhan. Mungkin nilainya tertukar, atau pangkat sepuluh pada $\delta$ keliru. Kesimpulan tidak berubah.
# 6. **Bagian 3.4.2.** Pada kalimat sebelum Tabel 3, ganti "bebas penyakit" dengan "endemik".
# 7. **Bagian 4.** Ganti "menghasilkan model SIR" dengan "menghasilkan model SEIR".
#
# </div>
