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
# # Liza et al.: findings
#
# **The paper's conclusions stand.** Its $R_0$ is right, and both stability theorems are true for all positive
# parameters. Three statements differ, and none of them reaches a conclusion. The runs cannot be repeated from the
# text, which gives no initial values. Our copy is a conversion to text, with no figures and some damaged formulas. We
# hold none of those against the paper, and each point below should be confirmed in the original.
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
# **The step from numbers to shares.** Eqs. (5)–(8) [treat a shrinking population as constant](model.py#from-numbers-to-shares),
# so the sum $n$ of the shares does not stay at 1. [The effect is small](../jannah/simulation.py#does-the-scaling-matter).

# %%
n = sp.Symbol("n")
total = sum(rates.values()).subs(r, n - s - e - i)
confirm(r"\frac{dn}{dt}", total, mu * (1 - n) - mu_1 * i)

# %% [markdown]
# **The route to $R_0$.** The dominant eigenvalue of the printed $G$ is
# [the square root of Eq. (13)](threshold.py#claim-liza-radius-of-g), since $G$ counts becoming infectious as a second infection.
# Eq. (13) is the right $R_0$.
#
# **The endemic point.** [The printed $s^*$](model.py#the-two-equilibria) has $R_0 + (\mu + v)$ below the line, where the product
# $R_0 (\mu + v)$ belongs. The paper's Jacobian at $E^*$ uses the true $s^*$, so the slip is not carried forward.

# %%
G = sp.Matrix(
    [[0, alpha * mu / ((mu + v) * (mu_1 + delta + mu))], [beta / (beta + mu), 0]]
)
R0, [endemic] = epilib.r0(table3), epilib.endemic(table3)
rows = [
    ["Eigenvalue of $G$", R0, max(G.subs(table3.values).eigenvals()).evalf()],
    ["$s^*$", (mu / (R0 + (mu + v))).subs(table3.values), endemic[s]],
]
show.table(rows, ["With Table 3", "Printed formula", "Computed"])

# %% [markdown]
# ## What else a reader should know
#
# **Table 2 has 908 deaths from COVID-19 for each recovery.** Its $\mu_1$ and $\delta$ may have changed places, or the power
# of ten in $\delta$ may be a slip. [Neither would alter a conclusion](../jannah/simulation.py#what-the-two-runs-do-not-show).

# %%
confirm(r"\mu_1 / \delta", (mu_1 / delta).subs(table2.values), "908")

# %% [markdown]
# **A gap in the proof of Theorem 2.** It does not check the Routh–Hurwitz condition $a_1 a_2 > a_3$.
# [That condition holds](threshold.py#theorem-2-the-endemic-state), so the theorem is true.
#
# **What may be damage.** In our copy [the three Jacobians](threshold.py#the-three-jacobians) have lost or displaced signs,
# one polynomial lacks a pair of brackets, and $a_1$ has $\sigma$ for $\delta$. We count none of these, and both theorems hold without them.
# The same $\sigma$ counts for Jannah et al., since only this copy has exchanged other letters.
#
# ## Proposed erratum
#
# 1. **Section 3.1.** After Eq. (8), add: "Eqs. (5)–(8) treat $N$ as constant, which is exact when $\mu_1 = 0$.
#    Otherwise they give $dn/dt = \mu(1 - n) - \mu_1 i$, and their solutions only approximate the shares."
# 2. **Section 3.2.2.** Move $\beta e$ into $\mathcal{V}$, where it takes a minus sign. Then $F_{21} = 0$ and
#    $V_{21} = -\beta$, and Eq. (13) follows unchanged. In the brackets before it, the spectral radius $\rho$ is $R_0$, and not $G$.
# 3. **Section 3.2.3.** The first component of $E^*$ is $s^* = \mu/(R_0 (\mu + v))$.
# 4. **Section 3.3.2.** For "Dari Persamaan (17)" read "Dari Persamaan (16)". After the coefficients, add: "By Eq. (13),
#    $D = B C$. Hence $a_1 a_2 - a_3$ equals $A^2 (B + C)$ plus $A (B^2 + B C + C^2)$ plus $E$, which is positive."
# 5. **Sections 3.4 and 3.4.1.** State the initial values and the order of the Runge–Kutta method. Please check $\mu_1$ and
#    $\delta$ in Table 2, which give 908 deaths for each recovery.
# 6. **Please check in the original,** since our copy may be at fault:
#    - $E^*$ has the third component $i^* = (\mu + v)(R_0 - 1)/\alpha$, and Section 4 restates both equilibria in full.
#    - In all three Jacobians, row 3 ends with $-(\mu_1 + \delta + \mu)$ and 0, and row 4 with $\delta$ and $-\mu$.
#    - In Section 3.3.1, $a_1$ has $\delta$, and not $\sigma$.
#    - In Section 3.3.2, the characteristic equation has the brackets of Eq. (16).
#    - Eq. (15), $a_2$, $D$ and $E$ have their fraction bars, and the two vectors of Section 3.2.2 have a minus between them.
#    - The step of the endemic run is not $h = 0$.
#
# ## Ringkasan dan usulan ralat
#
# *In Indonesian, model-translated. Diterjemahkan oleh model (AI).*
#
# <div lang="id">
#
# **Kesimpulan makalah ini tetap berlaku.** Rumus $R_0$ benar, dan kedua teorema kestabilan berlaku untuk semua
# parameter positif. Simulasi tidak dapat diulang dari teks saja, karena nilai awalnya tidak diberikan. Salinan kami adalah
# hasil konversi ke teks, tanpa gambar dan dengan beberapa rumus yang rusak. Hal itu tidak kami anggap sebagai kesalahan
# makalah, dan setiap usulan berikut perlu dicocokkan dahulu dengan naskah aslinya.
#
# 1. **Bagian 3.1.** Setelah Persamaan (8), tambahkan: "Persamaan (5)–(8) menganggap $N$ konstan, yang tepat jika
#    $\mu_1 = 0$. Jika tidak, berlaku $dn/dt = \mu(1 - n) - \mu_1 i$, dan solusinya hanya menghampiri proporsi."
# 2. **Bagian 3.2.2.** Dengan matriks $G$ yang tercetak, nilai eigen dominannya adalah akar kuadrat dari Persamaan (13). Pindahkan $\beta e$ ke
#    $\mathcal{V}$ dengan tanda minus, sehingga $F_{21} = 0$ dan $V_{21} = -\beta$. Persamaan (13) tidak berubah. Radius
#    spektral $\rho$ adalah $R_0$, bukan $G$.
# 3. **Bagian 3.2.3.** Komponen pertama $E^*$ seharusnya $s^* = \mu/(R_0 (\mu + v))$.
# 4. **Bagian 3.3.2.** Ganti "Dari Persamaan (17)" dengan "Dari Persamaan (16)". Setelah daftar koefisien, tambahkan:
#    "Menurut Persamaan (13), $D = B C$, sehingga $a_1 a_2 - a_3$ sama dengan $A^2 (B + C)$ ditambah $A (B^2 + B C + C^2)$
#    ditambah $E$, yang bernilai positif."
# 5. **Bagian 3.4 dan 3.4.1.** Cantumkan nilai awal dan orde "metode Runge Kutta". Mohon periksa $\mu_1$ dan $\delta$ pada
#    Tabel 2: keduanya memberikan 908 kematian akibat Covid-19 untuk setiap satu kesembuhan.
# 6. **Mohon periksa pada naskah asli,** karena salinan kami mungkin rusak:
#    - Komponen ketiga $E^*$ adalah $i^* = (\mu + v)(R_0 - 1)/\alpha$, dan Bagian 4 memuat kedua titik ekuilibrium secara lengkap.
#    - Pada ketiga matriks Jacobian, baris 3 berakhir dengan $-(\mu_1 + \delta + \mu)$ dan 0, dan baris 4 dengan $\delta$ dan $-\mu$.
#    - Pada Bagian 3.3.1, $a_1$ memuat $\delta$, bukan $\sigma$.
#    - Pada Bagian 3.3.2, persamaan karakteristik memuat tanda kurung seperti pada Persamaan (16).
#    - Persamaan (15), $a_2$, $D$ dan $E$ memuat garis pecahan, dan di antara kedua vektor pada Bagian 3.2.2 terdapat tanda minus.
#    - Ukuran langkah simulasi endemik bukan $h = 0$.
#
# </div>
