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
# # Dewi et al.: findings
#
# The paper's main conclusion stands: vaccination lowers $R_0$. It gives the population $N$ no value, but if $N$ is $S + I + R$, or $\delta/\mu$, then its
# [formula for R₀, its Theorems 2 and 3](threshold.py) and its [four values of R₀](simulation.py#how-much-vaccination-is-enough) are right. The abstract and the conclusion call the
# endemic equilibrium unstable, but it is stable wherever it exists, as the paper's own Theorem 3 says. The simulations
# illustrate the model, and cannot be read as forecasts.
#
# The computations below use [system (1) and Table 2](model.py), with $k = \beta + \mu + \sigma$.

# %%
import numpy as np
import sympy as sp

from epilib import Model, Scenario, show, simulate
from epilib.compare import Claims, confirm

claims = Claims("dewi")
S, I, R, N, k, x = sp.symbols("S I R N k x", positive=True)
alpha, beta, delta = sp.symbols("alpha beta delta", positive=True)
mu, sigma, theta = sp.symbols("mu sigma theta", positive=True)
rates = {
    S: delta - alpha * S * I / N - mu * S - theta * S,
    I: alpha * S * I / N - (beta + mu + sigma) * I,
    R: beta * I + theta * S - mu * R,
}
balanced = Model(rates, {N: delta / mu}, infected=[I], name="balanced")
varying = Model(rates, {N: S + I + R}, infected=[I], name="varying")

values = {delta: 4493, alpha: 0.8, mu: 0.2, beta: 0.01, sigma: 0.03, theta: 0.1}
start = {S: 273_860_000, I: 4_258_552, R: 4_114_905}
table2 = Scenario("varying-0.1", varying, values, start, until=100)
R0 = alpha * mu / ((mu + theta) * (beta + mu + sigma))  # Eq. (4)

# %% [markdown]
# ## What differs, and why
#
# **The summary of stability lacks its condition.** The abstract and the conclusion say that the disease-free equilibrium $K_0$ is stable
# and the endemic one, $K_1$, unstable. The paper's own Table 2 is a counterexample to both halves. A point is stable if the largest real part of its eigenvalues is negative.

# %%
K0 = {S: delta / (mu + theta), I: 0}
[K1] = sp.solve([balanced.rates[S], sp.cancel(balanced.rates[I] / I)], S, I, dict=True)


def largest(point, changes=None):
    J = balanced.jacobian.subs(point).subs(values | (changes or {}))
    return np.linalg.eigvals(np.array(J, float)).real.max()


rows = []
for case in {theta: 0.1}, {theta: 0.6}:
    infected = round(float(K1[I].subs(values | case)))
    found = [R0.subs(values | case), largest(K0, case), largest(K1, case)]
    rows.append([case[theta], *(show.number(y, 3) for y in found), infected])
caption = r"The largest real part at each point, with $N = \delta/\mu$."
show.table(rows, [r"$\theta$", "$R_0$", "At $K_0$", "At $K_1$", "$I^*$"], caption)

# %% [markdown]
# Both halves hold at $\theta = 0.6$, where $R_0 < 1$, so the words may describe that case. But the unstable "endemic" point then has $I^* < 0$, so no population can be in it, and a reader
# will take the sentence to deny Theorem 3. The theorems stand, and only the summaries need rewording.

# %%
steps = {
    "abstract-endemic": largest(K1) > 0,
    "abstract-disease-free": largest(K0) < 0,
    "conclusion-endemic": largest(K1) > 0,
    "conclusion-disease-free": largest(K0) < 0,
}
says = (
    "“This model has an asymptotically stable disease-free equilibrium point. "
    "At the same time, the endemic equilibrium point is unstable.”"
)
where = "Abstract, and likewise Conclusion b"
claims.steps(where, says, steps, expect="differs", effect="conclusion")

# %% [markdown]
# **Two slips go no further.** The [captions of Figures 5 and 6](simulation.py#how-much-vaccination-is-enough) name an endemic equilibrium where $R_0 < 1$.
# Eq. (7) [lists four eigenvalues](threshold.py#the-printed-proof) for three equations. We found no source for $\lambda_3$, and the other three are right.
#
# ## Our remarks
#
# These count neither for nor against the paper.
#
# **In our copy, $I^*$ [lacks a leading minus sign](model.py#the-equilibria).** The copy has lost signs elsewhere, and $R^*$, which is built from $I^*$, is right.
#
# **The proof of Theorem 3 has a gap.** It needs $B > 0$ and $\delta\alpha > \sqrt{B}$, and does not derive them from $R_0 > 1$. The first can fail: take Table 2 with $\beta = 0.1$.
# Two eigenvalues are then complex, so [$B$ is negative](threshold.py#the-printed-proof). The theorem [is still true](threshold.py#theorem-3-the-endemic-equilibrium).

# %%
spiral = values | {beta: 0.1}
roots = np.linalg.eigvals(np.array(balanced.jacobian.subs(K1).subs(spiral), float))
root = max(roots, key=np.imag)

says = "The proof needs $B > 0$, which $R_0 > 1$ does not ensure."
shown = {"R_0": R0.subs(spiral), r"\lambda": root}
gap = R0.subs(spiral) > 1 and root.imag > 0
claims.holds("proof-gap", "Section 3.4.2", says, gap, evidence=shown, ours=True)

# %% [markdown]
# **The first case of Theorem 1 lacks a condition.** It says that a linear system is stable if no eigenvalue has a positive real part. The paper never uses that case.
# Let $I$ be constant, and let $R$ grow at the rate $I$. Both eigenvalues are 0, yet $R$ grows without bound from any $I > 0$.

# %%
t, lam = sp.symbols("t lambda")
drift = sp.Matrix([[0, 0], [1, 0]])
confirm(r"\det(\lambda - A)", (lam * sp.eye(2) - drift).det(), lam**2)
confirm("R(t)", ((drift * t).exp() * sp.Matrix([1, 0]))[1], t)

# %% tags=["hide-input"]
says = "Real parts of at most 0 need not make a linear system stable."
why = "This is about all linear systems, so the checker gives no second verdict."
claims.lacks("theorem-1", "Theorem 1, first case", says, why, ours=True)

# %% [markdown]
# **$I(0)$ appears to be the cumulative count.** The model needs the active cases, which the paper says that it collected. But 4,258,552 is within ten
# of all the cases confirmed by 9 December 2021, when [5,278 were active](simulation.py#the-first-cases). Its $R(0)$ is not that day's figure, so we
# claim no exact date. Starting from the active cases leaves $R_0$ as it is, and makes the first wave far smaller.
#
# **The "more recovered" are the vaccinated.** Those who recover from the disease [fall from 2.31 million to 0.36 million](simulation.py#fewer-infected-more-recovered) as $\theta$ goes from 0.1 to 0.9.
#
# **The assumed rates shape every result.** With them the disease kills three people for each one who recovers. And $\mu = 0.2$ gives an average life of five days, which takes the
# population from 282 million to at most 22,465. A life of 70 years would bring $R_0$ far below 1, and yet make the first wave much larger:
# $R_0$ describes a population that is already vaccinated, and the run starts with one that is not.

# %%
says = "Of the cases that end in recovery or death from COVID-19, a share of 0.75 end in death."
fatality = (sigma / (beta + sigma)).subs(table2.values)
claims.steps("Table 2", says, {"fatality": ("0.75", fatality)}, ours=True)

lifelike = table2.replace(name="lifelike", parameters={mu: 1 / (70 * 365)})
rows = [
    [life, show.number(R0.subs(case.values), 3), f"{simulate(case).peak(I) / 1e6:.0f}"]
    for life, case in {"5 days": table2, "70 years": lifelike}.items()
]
show.table(rows, ["Average life", "$R_0$", "Peak of $I$ (millions)"])

# %% [markdown]
# **No one [reading of N](model.py#three-readings-of-n) fits the whole paper.** Eq. (7) treats $N$ as a constant, and Eq. (4) then needs $N = \delta/\mu$. That is usual for a
# population at its balance, but Table 2's is far from it. We recommend $N = S + I + R$, which keeps Eq. (4), both theorems and the
# message of the figures. Eqs. (3), (6) and (7) must then change.
#
# ## Proposed erratum
#
# 1. **Abstract and Conclusion b.** Replace the two sentences on stability with: "The disease-free equilibrium point is
#    asymptotically stable if $R_0 < 1$. If $R_0 > 1$ it is unstable, and the endemic equilibrium point exists and is asymptotically stable."
# 2. **Table 1 and Section 3.5.** Define $N = S + I + R$. State the $N$, method and step that the figures used.
# 3. **Eq. (3).** Please check that $I^*$ begins with a minus sign, as $R^*$ does. Our copy has none. With $N = S + I + R$, give $K_1$ as below.
# 4. **Eqs. (6) and (7), and the proof of Theorem 3.** Delete $\lambda_3$. For a constant $N$ the other three eigenvalues are right, and
#    have negative real parts wherever $K_1$ exists, whatever the sign of $B$. For $N = S + I + R$, Eq. (6) is the matrix $J$ below. Its eigenvalues are the roots of $P$,
#    and [have negative real parts](threshold.py#if-n-varies) if $R_0 > 1$.
# 5. **Theorem 1, first case.** Add: "and every eigenvalue with real part 0 has as many independent eigenvectors as its multiplicity."
# 6. **Captions of Figures 5 and 6.** For "Endemic", read "Disease-Free".
# 7. **Table 2 and Section 3.5.** Give the date of the data, and check whether $I(0)$ is the active or the cumulative count. Add: "The assumed rates
#    are illustrative. With $\mu = 0.2$ a day the average life is five days. $R$ includes the vaccinated."
#
# These are the formulas for items 3 and 4. The folded cell checks them against system (1).

# %% tags=["hide-input"]
a, w, Q, threshold = sp.symbols("a w Q R_0")
force = k * (mu + theta) * (threshold - 1) / (beta + mu)
point = {S: delta / a, I: x * delta / (a * k)}
J = sp.Matrix([[w - a, w - k, w], [x - w, -w, -w], [theta, beta, -mu]])
P = (lam + mu) * Q - sigma * w * (lam + mu + theta)
quadratic = lam**2 + a * lam + k * x
letters = {a: x + mu + theta, w: k * x / alpha}

# Choosing x fixes alpha, so everything can be checked as an identity in x.
[transmission] = sp.solve((force - x).subs(threshold, R0), alpha)
state = point | {R: (beta * point[I] + theta * point[S]) / mu}


def written_out(formula):
    formula = formula.subs(state).subs(letters).subs(alpha, transmission)
    return formula.subs(k, beta + mu + sigma)


checks = {
    "the rates at K1": list(varying.rates.values()),
    "the error in J": varying.jacobian - J,
    "the error in P": [(lam * sp.eye(3) - J).det() - P.subs(Q, quadratic)],
}
for name, errors in checks.items():
    assert all(sp.factor(written_out(e)) == 0 for e in errors), f"{name} should be zero"

S1, I1 = sp.symbols("S_star I_star")
starred = {"S^*": point[S], "I^*": x * S1 / k, "R^*": (beta * I1 + theta * S1) / mu}
show.math({x: force} | letters | starred)
show.math("J", J)
show.math({Q: quadratic, "P": P})

# %% [markdown]
# ## Ringkasan
#
# *In Indonesian, model-translated. <span lang="id">Diterjemahkan oleh model (AI).</span>*
#
# <div lang="id">
#
# Kesimpulan utama makalah tetap berlaku: vaksinasi menurunkan $R_0$. Persamaan (4), keempat nilai $R_0$, serta Teorema 2 dan 3 benar,
# asalkan $N$, yang nilainya tidak diberikan, adalah $S + I + R$ atau $\delta/\mu$. Salinan kami tidak memuat gambar dan kedua matriksnya rusak, sehingga
# bagian itu tidak kami nilai. Ralat yang kami usulkan:
#
# 1. **Abstrak dan kesimpulan.** Pernyataan "<span lang="en">the endemic equilibrium point is unstable</span>" hanya berlaku jika $R_0 < 1$, saat $I^*$ negatif.
#    Titik kesetimbangan bebas penyakit stabil asimtotik jika $R_0 < 1$. Jika $R_0 > 1$, titik itu tidak stabil, dan titik endemik ada serta stabil asimtotik.
# 2. **Tabel 1 dan Bagian 3.5.** Definisikan $N = S + I + R$. Sebutkan $N$, metode, dan ukuran langkah yang dipakai untuk gambar.
# 3. **Persamaan (3).** Mohon periksa apakah $I^*$ diawali tanda minus. Tanda itu tidak ada pada salinan kami, dan hal ini tidak kami hitung sebagai kesalahan makalah.
#    Untuk $N = S + I + R$, gunakan $K_1$ di atas.
# 4. **Persamaan (6) dan (7).** Hapus $\lambda_3$. Bukti Teorema 3 memerlukan $B > 0$, yang tidak dijamin oleh $R_0 > 1$. Untuk $N$ konstan, ketiga nilai eigen lainnya benar dan bagian realnya negatif jika $K_1$ ada, apa pun
#    tanda $B$. Untuk $N = S + I + R$, gunakan $J$ dan $P$ di atas. Teorema 3 tetap berlaku.
# 5. **Teorema 1.** Pada kasus pertama, tambahkan: setiap nilai eigen yang bagian realnya nol memiliki vektor eigen bebas linear sebanyak multiplisitasnya.
# 6. **Keterangan Gambar 5 dan 6.** Ganti "<span lang="en">Endemic</span>" dengan "<span lang="en">Disease-Free</span>".
# 7. **Tabel 2** (catatan kami, tidak dihitung sebagai kesalahan makalah). $I(0)$ = 4.258.552 tampaknya jumlah kasus kumulatif, sekitar 800 kali kasus
#    aktif pada 9 Desember 2021 (5.278, menurut laporan pers). Mohon diperiksa, dan cantumkan tanggal datanya. $R_0$ tidak terpengaruh.
#    Nilai asumsi $\mu = 0{,}2$ per hari berarti harapan hidup lima hari. Dengan nilai $\sigma$ dan $\beta$, tiga orang meninggal karena COVID-19 untuk setiap satu yang sembuh. Jadi, simulasinya
#    merupakan ilustrasi, bukan prakiraan. Kenaikan $R$ berasal dari orang yang divaksinasi, bukan dari orang yang sembuh.
#
# </div>
