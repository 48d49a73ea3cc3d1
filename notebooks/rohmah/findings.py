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
# # Rohmah et al.: findings
#
# The paper's main conclusion stands: cases grow, and most end in complications, provided that Table 2's
# $\delta = 0.3766$ is a misprint for the $0.03766$ that its calculation of $R_0$ uses. Its formula for $R_0$, its Jacobian
# and [the arithmetic of its value](threshold.py#the-value-16483) are right. One conclusion does not stand. The model has no endemic
# equilibrium, and what the paper calls one is the end of a single outbreak.
#
# The computations below use the system with which the paper works, its Table 2, and [a start that is partly ours](simulation.py#running-the-model).

# %%
import numpy as np
import sympy as sp

from epilib import Model, Scenario, show, simulate
from epilib.compare import Claims, confirm

claims = Claims("rohmah", language="id")
S, I, R, C, S0 = sp.symbols("S I R C S0", positive=True)
alpha, beta, gamma, delta = sp.symbols("alpha beta gamma delta", positive=True)

rates = {
    S: -beta * S * I,
    I: beta * S * I - gamma * I - delta * I,
    R: gamma * I + alpha * C,
    C: delta * I - alpha * C,
}
model = Model(rates, infected=[I, C], pinned={S: S0, R: 0}, name="used")
estimates = {beta: 0.00004, gamma: 0.0026, delta: 0.3766, alpha: 0.0000001}
start = {S: 1659, I: 41, R: 0, C: 0}
table2 = Scenario("table2", model, estimates | {S0: 1659}, start, until=700)

# %% [markdown]
# ## What differs, and why
#
# **There is no endemic equilibrium.** The paper gives a point $E_2$ with $I > 0$, and concludes that the system tends to
# it. Its derivation takes $dR/dt = 0$ as already met. But $R$ grows for as long as anyone is ill, so
# [no such point is at rest](model.py#is-there-an-endemic-equilibrium).

# %%
at_E2 = rates[R].subs(C, delta * I / alpha)
confirm(r"dR/dt \text{ at } E_2", at_E2, (gamma + delta) * I)

# %% [markdown]
# The paper's own run agrees: it ends with $I = 0$, and at $S = 520$, where [its formula for $E_2$ gives 1006.5](simulation.py#is-the-end-state-endemic).
# So the model cannot say that *new cases* persist. It can say that complications do: after 100 years, 1112 of our 1700 people still have them.
#
# **Table 2 does not give the printed $R_0$.** Its $\delta$ has one zero fewer than the $\delta$ in the calculation, and a reader who copies
# it gets no outbreak. Only the patient records can say which was estimated, but the paper's results are evidence. We try
# the table, the smaller $\delta$, and a rival: that $\delta$ is right and $\beta$ has one zero too many.

# %%
worked = table2.replace(name="worked", parameters={delta: 0.03766})
rival = table2.replace(name="rival", parameters={beta: 0.0004})
R0 = beta * S0 / (gamma + delta)
eigenvalue = beta * S0 - gamma - delta


def results(scenario):
    run = simulate(scenario, np.arange(701))
    ends = [round(run.final[x]) for x in "SCR"]
    last_day = int(run.t[run[I] >= 1].max())
    numbers = [float(x.subs(scenario.values)) for x in (R0, eigenvalue)]
    return [*numbers, *ends, last_day]


columns = [results(scenario) for scenario in (table2, worked, rival)]

# %% tags=["hide-input"]
labels = ["$R_0$", "Eigenvalue", "$S$", "$C$", "$R$", "Last day"]
show.table(
    zip(labels, [1.6483, 0.283, 520, 1150, 30, None], *columns, strict=True),
    ["Result", "Printed", "Table 2", "δ = 0.03766", "β = 0.0004"],
    "$S$, $C$ and $R$ are on day 700. The last day is the last with at least one person in $I$.",
)

# %% [markdown]
# That the smaller $\delta$ gives 1.6483 proves nothing, since the paper computed that number from it. The run is separate evidence, and rules out
# the table as printed. It cannot rule out the rival, which comes nearer to the printed $R$, and whose $S$ is in the stated range of 500 to 600 for a $\beta$ that rounds to 0.0004.
# We prefer the smaller $\delta$: the paper itself calculates with it, and its wave lasts 419 of the 700 days plotted, while the rival's is over in 41. With either, $R_0 > 1$ holds.

# %%
rounded = simulate(rival.replace(name="rounded", parameters={beta: 0.00037}))
confirm(r"\text{With } \beta = 0.00037, \; S", rounded.final["S"], "529")

# %% [markdown]
# **The positive eigenvalue is [0.0261, not 0.283](threshold.py#the-eigenvalue-0283).** The paper uses only its sign, which is right for the smaller $\delta$. We found no sure
# source. The rival gives 0.2844. Or the number may be 0.0283 with a zero lost, but that needs an $S_0$ that the paper does not print.

# %%
[needed] = sp.solve(eigenvalue - 0.0283, S0)
confirm("S_0", needed.subs(worked.values), "1714")

# %% [markdown]
# **The run does not end at $R = 30$.** If $S$ falls from 1659 to 520, with the printed $\beta$ and $\gamma$, then [$R$ is at least 75](simulation.py#the-end-state-without-a-solver).
# The point may have been read roughly off a figure, on which $R$ would lie close to the axis. The picture
# stands: most people end in $C$, and few in $R$.
#
# **Below the threshold $E_1$ is not asymptotically stable.** A small disturbance stays small, but need not vanish. The argument passes over
# the eigenvalue 0, which stands for [the equilibria next to $E_1$](threshold.py#stability). What the paper takes from the claim is
# true: the disease dies out.
#
# **Four slips go no further.** [System (1)](model.py#from-flows-to-equations) adds $\delta I$ where it should subtract it, with which a reader
# would see $I$ grow without limit. [Section 3.2](model.py#is-there-an-endemic-equilibrium) has $\alpha$ for $\gamma$. In
# [Section 3.4](threshold.py#the-jacobian), one derivative has the wrong sign, and a matrix is
# called lower triangular that is so only in another order. The results that follow them use the right forms.
#
# ## The paper's advice
#
# The paper calls for prevention and treatment, to bring $R_0$ below 1. A rate's *elasticity* is the percentage by which $R_0$
# changes when that rate grows by 1%.

# %%
elasticity = {p: sp.factor(p / R0 * R0.diff(p)) for p in (beta, gamma, delta, alpha)}
rows = []
for p in elasticity:
    roots = [root.subs(worked.values) for root in sp.solve(R0 - 1, p)] or [None]
    rows.append([p, worked.values[p], elasticity[p].subs(worked.values), *roots])
show.table(rows, ["Rate", "Value", "Elasticity", "$R_0 = 1$ at"])

# %% [markdown]
# The advice is sound, and either measure alone would do. With the smaller $\delta$, prevention must bring $\beta$ below $2.43 \times 10^{-5}$, or treatment of diabetes must
# raise $\gamma$ above 0.0287. Treating *complications*, which it also recommends, raises $\alpha$. That shrinks $C$, and leaves $R_0$ as it is.
#
# The paper also reads $R_0 > 1$ as a high risk of complications. At its rates that is fair, since most cases go on to $C$.
# But $R_0$ itself counts new cases, and faster complications *lower* it, by taking people out of $I$. Both tests are ours.

# %% tags=["hide-input"]
share = delta / (gamma + delta)
complicated = (R0 * share).subs(worked.values)
claims.holds(
    "r0-complications",
    "Section 3.5",
    "One case leads to more than one new case that goes on to complications.",
    complicated > 1,
    evidence={R0 * share: complicated},
    provided=r"$\delta$ is 0.03766",
    ours=True,
)
claims.holds(
    "r0-and-delta",
    "Section 3.5",
    "$R_0$ is no general measure of that risk, since it falls as $\\delta$ grows.",
    elasticity[delta] < 0,
    evidence={r"\text{elasticity}": elasticity[delta]},
    ours=True,
)

# %% [markdown]
# ## Proposed erratum
#
# 1. **Table 2 and the paragraph below it.** For $\delta = 0.3766$ read $\delta = 0.03766$, after checking it, and $\beta$, against the data.
#    If Table 2 is right as it stands, then $R_0 = 0.175$, and the disease does not spread.
# 2. **Section 3.2.** For $(\alpha + \delta) I$ read $(\gamma + \delta) I$. This is positive whenever $I > 0$, so the
#    model has no endemic equilibrium, and $S_2$ is the value at which $I$ peaks. In Sections 3.3, 3.5 and 4, speak of an
#    outbreak and of the state after it.
# 3. **Section 1.** It is the disease-free equilibrium that is unstable, not the endemic one.
# 4. **Section 3.4, stability.** For "locally asymptotically stable" read "Lyapunov stable". If $\beta S_0 < \gamma + \delta$, then $I$ and $C$ tend
#    to zero, while $S$ need not return to $S_0$.
# 5. **System (1).** Read $dI/dt = \beta S I - \gamma I - \delta I$.
# 6. **Section 3.4, derivatives.** Read $\partial f_2/\partial S = \beta I$. Check that $\partial f_2/\partial I$ is
#    $\beta S - \gamma - \delta$, as the fault there may be our copy's. The Jacobian at $E_1$ is lower triangular in the order $I, S, C$.
# 7. **Section 3.5, eigenvalues.** With $\delta = 0.03766$ they are $0$, $0$, $-10^{-7}$ and $0.0261$.
# 8. **Section 3.5, the end state.** For $[520, 0, 1150, 30]$ read the state that the solver returns on day 700. With $S = 520$ and the printed $\beta$ and $\gamma$, $R$ is at least 75.
#    From our assumed start, $[S, I, C, R] = [1659, 41, 0, 0]$, it is $[507, 0, 1116, 77]$. State the initial values, the method and the unit of the rates.
# 9. **Figures.** The flow diagram and the first plot are both numbered 1.
#
# ## Ringkasan dan usulan ralat
#
# *In Indonesian, model-translated. <span lang="id">Diterjemahkan oleh model (AI).</span>*
#
# <div lang="id">
#
# Kesimpulan utama makalah tetap berlaku: jumlah kasus meningkat dan sebagian besar berakhir dengan komplikasi, asalkan
# $\delta = 0{,}3766$ pada Tabel 2 adalah salah cetak untuk $0{,}03766$. Hanya data pasien yang dapat memastikannya. Rumus $R_0$,
# matriks Jacobian, dan perhitungan $R_0 = 1{,}6483$ sudah benar. Satu kesimpulan tidak berlaku: model ini tidak memiliki titik
# kesetimbangan endemik. Kasus baru berhenti, sedangkan komplikasi bertahan sangat lama. Keadaan akhir simulasi juga berbeda (butir 8).
# Salinan kami tidak memuat gambar, sehingga simulasi hanya kami bandingkan dengan uraian dalam teks.
# Bagian 3.1 sampai 3.5 adalah sebutan kami untuk kelima subbagian pada Bagian 3.
#
# 1. **Tabel 2 dan paragraf di bawahnya.** Ganti "0.3766" dengan "0.03766", setelah mencocokkan nilai itu dan $\beta$ dengan datanya. Jika Tabel 2
#    memang benar, maka $R_0 = 0{,}175$ dan penyakit tidak menyebar.
# 2. **Bagian 3.2.** Ganti $(\alpha + \delta) I$ dengan $(\gamma + \delta) I$. Nilainya positif selama $I > 0$, sehingga
#    model tidak memiliki titik kesetimbangan endemik. $S_2$ adalah nilai $S$ saat $I$ mencapai puncak. Pada Bagian 3.3, 3.5, dan 4,
#    ganti "menjadi endemik" dengan "menimbulkan wabah", dan "titik kesetimbangan endemik" dengan "keadaan setelah wabah berakhir".
# 3. **Bagian 1.** Pada "titik keseimbangan endemik bersifat tidak stabil", ganti "endemik" dengan "bebas penyakit".
# 4. **Bagian 3.4, kestabilan.** Ganti "stabil asimiotik lokal" (demikian dalam salinan kami) dengan "stabil Lyapunov". Jika $\beta S_0 < \gamma + \delta$, $I$ dan $C$ menuju
#    nol, tetapi $S$ tidak harus kembali ke $S_0$.
# 5. **Sistem (1).** Seharusnya $dI/dt = \beta S I - \gamma I - \delta I$.
# 6. **Bagian 3.4, turunan.** Seharusnya $\partial f_2/\partial S = \beta I$. Pastikan $\partial f_2/\partial I$ tercetak
#    $\beta S - \gamma - \delta$, karena kesalahan itu mungkin hanya ada pada salinan kami. Matriks Jacobian di $E_1$ "berbentuk
#    segitiga bawah" dalam urutan $I, S, C$.
# 7. **Bagian 3.5, nilai eigen.** Dengan $\delta = 0{,}03766$, nilainya $0$; $0$; $-10^{-7}$; dan $0{,}0261$. Asal angka "0,283" tidak
#    kami temukan, tetapi tandanya benar.
# 8. **Bagian 3.5, keadaan akhir.** Ganti $[520, 0, 1150, 30]$ dengan hasil simulasi pada hari ke-700. Jika $S = 520$, dengan $\beta$ dan $\gamma$ yang tercetak, $R$ paling sedikit 75.
#    Dari nilai awal yang kami asumsikan, $[S, I, C, R] = [1659, 41, 0, 0]$, hasilnya adalah $[507, 0, 1116, 77]$. Sebutkan nilai awal, metode, dan satuan laju.
# 9. **Gambar.** Diagram alir dan grafik pertama sama-sama bernomor "Gambar 1".
#
# </div>
