# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Rohmah et al.: findings
#
# The formula for $R_0$, the Jacobian and the arithmetic of $R_0 = 1.6483$ are all right, but that sum uses
# $\delta = 0.03766$ for the rate of complications, where Table 2 gives $0.3766$. With Table 2's values $R_0$ is 0.175, and there is no outbreak.
# The run that the paper describes fits the smaller $\delta$, and with it the main conclusion stands: cases grow,
# and most end in complications. The model has no endemic equilibrium, however, so what the paper calls one is the
# end of a single outbreak.

# %% tags=["hide-input"]
from itertools import product

import numpy as np
import sympy as sp

import epilib
from epilib import show

paper = epilib.load("rohmah")
report = epilib.check(paper)
model, table2, worked = (
    paper.readings["used"],
    paper.scenarios["table2"],
    paper.scenarios["worked"],
)
outbreak = epilib.simulate(worked).final

assert (round(epilib.r0(worked), 4), round(epilib.r0(table2), 4)) == (1.6483, 0.175)
assert outbreak["C"] > sum(outbreak.values()) / 2 and epilib.endemic(model) == []
show.verdict_chart([report])

# %% [markdown]
# ## What differs, and why
#
# Each card is one slip, with the statements that repeat it. Those that change a conclusion come first.

# %% tags=["hide-input"]
assert report.results["r0-value"].explanations[0].change == "delta = 0.03766"
assert (
    not report.results["eigenvalue-values"].explanations
    and not report.results["end-state"].explanations
)
show.causes(report)

# %% [markdown]
# ### Which δ is meant?
#
# Table 2's $\delta$ and the one in the sum differ by one zero after the decimal point. Only the patient records can
# say which was estimated, but the paper's own results are evidence. We compare them with both values, and with a
# third possibility: that $\delta = 0.3766$ is right and $\beta$ has one zero too many.

# %% tags=["hide-input"]
faster = table2.replace(parameters={"beta": 0.0004})
trials = {"Table 2": table2, "δ = 0.03766": worked, "β = 0.0004": faster}
ends = {
    name: epilib.sweep(scenario, {"I": [1, 41]}) for name, scenario in trials.items()
}
growth = {
    name: max(epilib.eigenvalues(s, epilib.disease_free(s)), key=abs).real
    for name, s in trials.items()
}

assert [((end["S"] > 500) & (end["S"] < 600)).any() for end in ends.values()] == [
    False,
    True,
    False,
]
show.table(
    [
        ["$R_0$", 1.6483, *(epilib.r0(scenario) for scenario in trials.values())],
        [r"$\lambda_2$", 0.283, *growth.values()],
        *(
            [
                f"${x}$",
                printed,
                *(
                    "–".join(dict.fromkeys(f"{v:.0f}" for v in sorted(e[x])))
                    for e in ends.values()
                ),
            ]
            for x, printed in [("S", 520), ("C", 1150), ("R", 30)]
        ),
    ],
    ["Result", "Printed", *trials],
    "The last two columns each change one entry of Table 2. $S$, $C$ and $R$ are on day 700, for $I(0)$ from 1 to 41.",
)

# %% [markdown]
# Table 2 as it stands gives none of these printed results. The value $\delta = 0.03766$ gives $R_0$ to every digit,
# is the one written in the sum, and puts $S$ in the stated range of 500 to 600, so it is the likelier reading. The larger $\beta$ comes much
# nearer to the printed eigenvalue. No one column gives everything, so the paper's numbers may come from more than
# one set of values. Either change gives $R_0 > 1$ and an outbreak that ends mostly in complications.

# %% tags=["remove-cell"]
assert epilib.r0(faster) > 1 and (ends["β = 0.0004"]["C"] > 1700 / 2).all()

# %% [markdown]
# ### What survives of the equilibria?
#
# The endemic point arises from [treating $dR/dt = 0$ as already met](model.py#is-there-an-endemic-equilibrium).
# Without it, the model cannot say that diabetes *persists*: for that it would need births, or a flow back into $S$.
# It can still say that one outbreak leaves most people with complications, which is what the paper's run shows.
#
# The claim that $E_1$ is asymptotically stable passes over [the equilibria next to it](threshold.py#stability), which
# show as a zero eigenvalue. The correction is one word, and what the paper takes from the claim is true: below the threshold, the disease dies out.
#
# ### Where does 0.283 come from?
#
# We found no convincing source. The eigenvalue in question is $\beta S_0 - \gamma \mp \delta$, depending on
# the sign in system (1). We tried every combination of:
#
# - either sign, and either value of $\delta$;
# - $\beta$ and $\gamma$ as printed, ten times larger, or ten times smaller;
# - $S_0$ as the paper's 1659, that less 1 or 41 first cases, the total 1700, or the final 520.

# %%
tried = {
    (beta, gamma, delta, S0): beta * S0 - gamma + delta
    for beta, gamma, delta, S0 in product(
        [0.000004, 0.00004, 0.0004],
        [0.00026, 0.0026, 0.026],
        [-0.3766, -0.03766, 0.03766, 0.3766],
        [1659, 1658, 1618, 1700, 520],
    )
}
nearest = sorted(tried, key=lambda values: abs(tried[values] - 0.283))[:3]

assert not any(
    0.2825 <= round(value, 8) < 0.284 for value in tried.values()
)  # neither rounded nor cut off
assert nearest[:2] == [(0.0004, 0.0026, -0.3766, 1658), (0.0004, 0.0026, -0.3766, 1659)]

# %% tags=["hide-input"]
show.table(
    [
        [rf"${b:.4f} \cdot {S0} - {g} {d:+}$", tried[b, g, d, S0]]
        for b, g, d, S0 in nearest
    ],
    [f"The nearest of {len(tried)} trials", "Eigenvalue"],
)

# %% tags=["hide-input"]
candidate = tried[0.0004, 0.0026, -0.3766, 1659]
miss = candidate / 0.283 - 1
targets = np.arange(200, 500) / 1000
luck = np.mean(
    [
        any(abs(value / target - 1) <= miss for value in tried.values())
        for target in targets
    ]
)
exact_S0 = [S0 for S0 in range(1600, 1701) if round(0.0004 * S0 - 0.3792, 3) == 0.283]
exact_beta = (0.283 + 0.3792) / 1659

assert 0.1 < luck < 0.5 and len(exact_S0) == 2 and round(exact_beta, 4) == 0.0004
show.say(rf"""
    None gives 0.283, but one change to Table 2 comes close: $\beta = 0.0004$ gives {candidate:.4f}, which is {miss:.1%} too high. The gap
    closes if $S_0$ is {exact_S0[0]} or {exact_S0[1]}, or if $\beta$ is {exact_beta:.6f}, which rounds to 0.0004.

    That is a lead, and no more. Of all three-digit numbers from 0.200 to 0.499, {luck:.0%} lie as close to one of
    our trials, and a freely chosen $S_0$ or $\beta$ would close any such gap. The paper uses only the sign of the
    eigenvalue, which is positive with either change to Table 2.
""")

# %% [markdown]
# ### Which settings give the printed end state?
#
# Our run ends with more than twice the printed $R$. The printed point $[S, I, C, R] = [520, 0, 1150, 30]$ sums to 1700, so with $S_0 = 1659$ another 41 people must start
# elsewhere. Suppose that they start in $I$. Then [the final-size argument](simulation.py#the-end-state-without-a-solver)
# can be run backwards, and fixes the rates up to a common factor:
#
# $$\frac{\gamma}{\beta} = \frac{30}{\ln(1659/520)}, \qquad \frac{\delta}{\gamma} = \frac{1150}{30}.$$

# %%
needed = []
for delta in 0.03766, 0.3766:
    gamma = delta * 30 / 1150
    beta = gamma * np.log(1659 / 520) / 30
    final = epilib.simulate(
        worked.replace(parameters={"beta": beta, "gamma": gamma, "delta": delta})
    ).final
    assert [round(final[x]) for x in "SICR"] == [520, 0, 1150, 30]
    needed.append((delta, beta, gamma))

# %% tags=["hide-input"]
assert (round(needed[0][1], 5), round(needed[0][2], 3)) == (0.00004, 0.001)
show.table(
    [[delta, f"{beta:.6f}", f"{gamma:.5f}"] for delta, beta, gamma in needed],
    [r"If $\delta$ is", r"then $\beta$ is", r"and $\gamma$ is"],
    "Each row, run for 700 days, ends at the printed point.",
)

# %% [markdown]
# In the first row $\beta$ rounds to the printed 0.00004, and only $\gamma$ differs: about 0.001 in place of 0.0026.
# But two rates fitted to two numbers will always match, so this is no evidence that those rates were used. The point
# may simply have been read roughly off a figure, on which $R$ lies close to the axis. Whichever it is, the picture
# stands: most people end in $C$, and few in $R$.
#
# ## Every claim

# %% tags=["hide-input"]
show.findings(report)

# %% [markdown]
# ## Ringkasan
#
# A summary in Indonesian (model-translated).
#
# <div lang="id">
#
# Rumus $R_0$, matriks Jacobian, dan perhitungan $R_0 = 1{,}6483$ sudah benar. Namun, perhitungan itu memakai
# $\delta = 0{,}03766$, sedangkan Tabel 2 mencantumkan $0{,}3766$. Dengan nilai Tabel 2 diperoleh $R_0 = 0{,}175$,
# sehingga penyakit tidak menyebar. Simulasi yang diuraikan dalam makalah sesuai dengan $\delta = 0{,}03766$. Dengan
# nilai itu kesimpulan utamanya tetap berlaku: jumlah kasus meningkat dan sebagian besar berakhir dengan komplikasi.
#
# Koreksi yang diusulkan:
#
# 1. Samakan nilai $\delta$ pada Tabel 2 dengan nilai pada perhitungan $R_0$, setelah memeriksa kembali datanya.
# 2. Model ini tidak memiliki titik kesetimbangan endemik, karena $dR/dt = (\gamma + \delta) I > 0$ selama $I > 0$.
#    Titik yang disebut $E_2$ pada simulasi adalah keadaan akhir setelah wabah berlalu.
# 3. Jika $R_0 < 1$, titik $E_1$ stabil, tetapi tidak stabil asimtotik, karena setiap titik $(S, 0, 0, 0)$ di
#    dekatnya juga merupakan titik kesetimbangan.
# 4. Pada sistem (1), suku $+\delta I$ dalam $dI/dt$ seharusnya $-\delta I$.
# 5. Dengan $\delta = 0{,}03766$, nilai eigen positifnya adalah $0{,}0261$, bukan $0{,}283$.
# 6. Dengan $I(0) = 41$ (asumsi kami), keadaan pada hari ke-700 adalah $[S, I, C, R] = [507, 0, 1116, 77]$.
# 7. Tanda pada $\partial f_2/\partial S$ dan sebutan "segitiga bawah" perlu diperbaiki. Hal ini tidak mengubah hasil.
#
# </div>
#
# ## Proposed erratum
#
# 1. **Table 2 and the paragraph below it.** For $\delta = 0.3766$ read $\delta = 0.03766$, the value used to
#    calculate $R_0 = 1.6483$. (This should be checked against the data. If Table 2 is right as it stands, then
#    $R_0 = 0.175$, $E_1$ is not unstable, and the disease does not spread.)
# 2. **Section 3.2.** For $(\alpha + \delta) I$ read $(\gamma + \delta) I$. This is positive whenever $I > 0$, so the
#    model has no endemic equilibrium. The value $S = (\gamma + \delta)/\beta$ is that at which $I$ peaks. In
#    Sections 3.3, 3.5 and 4, for "becomes endemic" read "causes an outbreak", and for "the endemic equilibrium"
#    read "the state after the outbreak".
# 3. **Section 1.** For "the endemic equilibrium is unstable" read "the disease-free equilibrium is unstable".
# 4. **Section 3.4, stability.** For "locally asymptotically stable" read "stable". If $\beta S_0 < \gamma + \delta$,
#    then $I$ and $C$ tend to zero, but the state need not return to $E_1$, since every point $(S, 0, 0, 0)$ is an
#    equilibrium.
# 5. **System (1).** The equation for $I$ should read $dI/dt = \beta S I - \gamma I - \delta I$.
# 6. **Section 3.4, derivatives.** Read $\partial f_2/\partial S = \beta I$, and check that $\partial f_2/\partial I$ is
#    printed as $\beta S - \gamma - \delta$. The Jacobian at $E_1$ is lower triangular in the order $I, S, C$, not in
#    the order printed. Eq. (3) and the eigenvalues are unchanged.
# 7. **Section 3.5, eigenvalues.** With $\delta = 0.03766$ they are $0$, $0$, $-10^{-7}$ and $0.0261$.
# 8. **Section 3.5, the runs.** State the initial values, the method and the unit of the rates. From
#    $[S, I, C, R] = [1659, 41, 0, 0]$ with $\delta = 0.03766$, the state on day 700 is $[507, 0, 1116, 77]$.
# 9. **Figures.** The flow diagram and the first plot are both numbered 1.

# %% tags=["hide-input"]
# Each corrected formula and value above, checked.
S, I, R, C = model.compartments
alpha, beta, gamma, delta = sp.symbols("alpha beta gamma delta")
dI = model.rates[I]

assert (
    max(value.real for value in epilib.eigenvalues(table2, epilib.disease_free(table2)))
    == 0
)
assert sp.expand(model.rates[R].subs(C, delta * I / alpha) - (gamma + delta) * I) == 0
assert sp.simplify(dI.subs(S, (gamma + delta) / beta)) == 0
assert report.results["dies-out"].verdict == "reproduced"
assert report.results["e1-stable"].computed == "not asymptotically stable"
assert dI == beta * S * I - gamma * I - delta * I
assert (dI.diff(S), dI.diff(I)) == (beta * I, beta * S - gamma - delta)
assert model.jacobian.subs(I, 0).extract([1, 0, 3], [1, 0, 3]).is_lower
assert np.allclose(
    np.sort(epilib.eigenvalues(worked, epilib.disease_free(worked))),
    [-1e-7, 0, 0, 0.0261],
    atol=1e-12,
)
assert [round(outbreak[x]) for x in "SICR"] == [507, 0, 1116, 77]
