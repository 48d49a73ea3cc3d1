# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Dewi et al.: findings
#
# The paper's main conclusion stands: vaccination lowers $R_0$. Its formula for $R_0$, the four printed values and Theorems 2 and 3
# are right, provided that $N$, which is given no value, is $\delta/\mu$ or $S + I + R$. The abstract and the conclusion call the
# endemic equilibrium unstable, but it is stable wherever it exists, as the paper's own Theorem 3 says. The simulations cannot
# be read as forecasts, since their natural death rate gives people an average life of five days.

# %% tags=["hide-input"]
import sympy as sp

import epilib
from epilib import show

paper = epilib.load("dewi")
report = epilib.check(paper)
results, model = report.results, paper.model
S, I, R = model.compartments
N, alpha, beta, delta, mu, sigma, theta = sp.symbols(
    "N alpha beta delta mu sigma theta"
)
k = beta + mu + sigma
table2, initial = paper.scenarios["balanced-0.1"], paper.scenarios["initial-0.1"]

right = [
    "r0-order",
    "r0-formula-balanced",
    "theorem-2",
    "theorem-3",
    *(f"r0-figure-{n}" for n in range(3, 7)),
]
assert all(results[name].verdict == "reproduced" for name in right)
assert 1 / table2.parameters["mu"] == 5
show.verdict_chart([report])

# %% [markdown]
# ## What differs, and why

# %% tags=["remove-input"]
assert results["r0-formula"].explanations[0].change == "N = delta/mu"
assert "sign" in results["endemic-i"].explanations[0].change
show.causes(report)

# %% [markdown]
# ### Why "unstable"?
#
# The abstract and the conclusion may describe the case $R_0 < 1$, and leave out the condition. The disease-free equilibrium is
# then stable, as they say. The formulas for $K_1$ still give a point, and that point is indeed unstable. But it has $I^* < 0$, so no
# population can be in it, and a reader will take the sentence to be about the endemic state of Theorem 3.
#
# Another possible source is the sign of $I^*$: put into the Jacobian as printed, it makes $K_1$ look unstable when $R_0 > 1$.
# This is less likely, since the paper's own eigenvalues follow from the right sign.

# %% tags=["hide-input"]
[K1] = epilib.endemic(model)
printed_I = paper.claims["endemic-i"].printed
cases = {
    r"$\theta = 0.1$": ("balanced-0.1", K1),
    r"$\theta = 0.6$": ("balanced-0.6", K1),
    r"$\theta = 0.1$, $I^*$ as printed": ("balanced-0.1", K1 | {I: printed_I}),
}
rows = []
for label, (name, point) in cases.items():
    scenario = paper.scenarios[name]
    state = {
        x: value.subs(N, delta / mu).subs(scenario.values) for x, value in point.items()
    }
    growth = max(value.real for value in epilib.eigenvalues(scenario, state))
    assert (growth > 0) == bool(state[I] < 0) == bool(rows)
    rows.append(
        [
            label,
            f"{epilib.r0(scenario):.3f}",
            round(float(state[I])),
            show.number(growth, 3),
        ]
    )

show.table(
    rows,
    ["Case", "$R_0$", "$I^*$", "Largest eigenvalue"],
    r"The point $K_1$ with Table 2 and $N = \delta/\mu$. A positive eigenvalue means that it is unstable.",
)

# %% [markdown]
# Either way the theorems survive, and only the summaries need rewording.
#
# ### Which N was meant?
#
# No one reading fits the whole paper. Table 1 and the eigenvalues of Eq. (7) treat $N$ as a constant, and Eq. (4) then needs
# $N = \delta/\mu$. That is the usual assumption for a population at its balance, and it may have been made tacitly. But the total
# population of Table 2 is far from that balance.

# %% tags=["hide-input"]
firsts = [paper.scenarios[f"{name}-0.1"] for name in ("initial", "balanced", "varying")]
A, B = (paper.abbreviations[name] for name in sp.symbols("A B"))


def eq7_holds(scenario: epilib.Scenario) -> bool | None:
    """Whether the printed first eigenvalue is one, with N as it is at the endemic equilibrium."""
    for state in epilib.endemic(scenario):
        root = scenario.model.expand(-(delta * alpha - sp.sqrt(B)) / (2 * A)).subs(
            scenario.values | state
        )
        return any(
            abs(complex(root) - value) < 1e-9
            for value in epilib.eigenvalues(scenario, state)
        )
    return None


def peak_cut(scenario: epilib.Scenario) -> float:
    low, high = (
        epilib.simulate(scenario.replace(parameters={"theta": x})).peak("I")
        for x in (0.1, 0.9)
    )
    return 1 - high / low


assert [eq7_holds(scenario) for scenario in firsts] == [None, True, False]
show.table(
    [
        [
            "The model's own $R_0$",
            *(show.number(epilib.r0(scenario), 3) for scenario in firsts),
        ],
        [r"$\lambda_1$ of Eq. (7) holds", *map(eq7_holds, firsts)],
        [
            r"Fall in the peak of $I$ if $\theta = 0.9$",
            *(f"{peak_cut(scenario):.2%}" for scenario in firsts),
        ],
    ],
    ["", "*initial*", "*balanced*", "*varying*"],
    "Table 2 under the [three readings of N](model.py#three-readings-of-n). The first has no endemic equilibrium.",
)

# %% [markdown]
# Vaccination lowers $R_0$ under all three. What depends on the reading is whether the disease can persist at all, and how
# much vaccination does for the first wave.
#
# ### The smaller slips
#
# The sign of $I^*$ may have been lost in typesetting, or in our copy: the formula for $R^*$ on the next line opens with just such
# a minus. The captions of Figures 5 and 6 may have been carried over from Figure 4. We found no source for the extra
# eigenvalue $\lambda_3$, and the other three are right without it.
#
# ### The death rate
#
# Table 2 marks $\mu$ as assumed, so it gets no verdict. It does shape every result.

# %% tags=["hide-input"]
lifelike = table2.replace(parameters={"mu": sp.Rational(1, 70 * 365)})
start, balance = int(initial.parameters["N"]), int((delta / mu).subs(table2.values))
critical = epilib.critical(table2, "theta")
assert epilib.r0(lifelike) < 1
show.say(rf"""
    In the long run it takes the population from {start:,} to at most {balance:,}. With a life of 70 years instead (our choice), Eq. (4) gives
    $R_0$ = {show.number(epilib.r0(lifelike), 2)} at $\theta = 0.1$, and the vaccination rate that brings $R_0$ to 1 falls from
    {critical:.3f} to {show.number(epilib.critical(lifelike, "theta"), 2)} a day.
""")

# %% [markdown]
# ## Every claim

# %% tags=["remove-input"]
show.findings(report)

# %% [markdown]
# ## Ringkasan
#
# *A summary in Indonesian, model-translated.*

# %% tags=["remove-input"]
persons = {n: f"{n:,}".replace(",", ".") for n in (start, balance)}
show.say(
    rf"""
    Kesimpulan utama makalah ini tetap berlaku: vaksinasi menurunkan $R_0$. Rumus $R_0$ pada Persamaan (4), keempat nilainya,
    serta Teorema 2 dan 3 benar, asalkan $N = \delta/\mu$ atau $N = S + I + R$. Makalah tidak memberikan nilai $N$. Jika $N$ adalah
    jumlah penduduk awal ({persons[start]} jiwa), bilangan reproduksi dasar model jauh di bawah 1 pada keempat laju vaksinasi.
    Abstrak dan kesimpulan menyebut titik ekuilibrium endemik tidak stabil, padahal titik itu selalu stabil jika ada, sesuai dengan Teorema 3.
    Dengan Persamaan (4), $R_0 < 1$ tercapai jika laju vaksinasi melebihi sekitar {f"{critical:.3f}".replace(".", ",")} per hari.

    Koreksi yang diusulkan:

    1. Abstrak dan kesimpulan: titik ekuilibrium bebas penyakit stabil asimtotik jika $R_0 < 1$. Titik ekuilibrium endemik ada
       dan stabil asimtotik jika $R_0 > 1$.
    2. Nyatakan asumsi $N = \delta/\mu$, dan sebutkan nilai $N$ yang dipakai dalam simulasi.
    3. Persamaan (3): rumus $I^*$ perlu diberi tanda minus di depannya.
    4. Teorema 1: kasus pertama memerlukan syarat tambahan untuk nilai eigen yang bagian realnya nol.
    5. Persamaan (7): hapus $\lambda_3$, karena hanya ada tiga nilai eigen. Lengkapi bukti Teorema 3, termasuk untuk $B \leq 0$.
    6. Keterangan Gambar 5 dan 6: ganti "endemik" dengan "bebas penyakit".
    7. Tabel 2: $\mu = 0{{,}}2$ per hari berarti harapan hidup hanya lima hari, sehingga populasi menyusut hingga paling banyak
       {persons[balance]} jiwa. Nyatakan bahwa nilai ini hanya ilustrasi.
    """,
    lang="id",
)

# %% [markdown]
# ## Proposed erratum
#
# 1. **Abstract and Conclusion b.** Replace the two sentences on stability with: "The disease-free equilibrium point is
#    asymptotically stable if $R_0 < 1$. If $R_0 > 1$ it is unstable, and the endemic equilibrium point exists and is asymptotically stable."
# 2. **Eq. (4), Section 3.4 and Conclusion c.** Add: "We take $N = \delta/\mu$." For any other constant $N$,
#
#    $$R_0 = \frac{\alpha\delta}{N(\mu + \theta)(\beta + \mu + \sigma)}.$$
#
#    Eq. (4) also holds for $N = S + I + R$, but Eq. (7) does not. In Section 3.5, state the $N$, method and step of the simulations.
# 3. **Eq. (3).** Change the sign of $I^*$ (unless the slip is in our copy alone):
#
#    $$I^* = \frac{\delta\alpha - N(\mu + \theta)(\beta + \mu + \sigma)}{\alpha(\beta + \mu + \sigma)}.$$
#
# 4. **Theorem 1, first case.** Add: "and every eigenvalue with real part 0 has as many independent eigenvectors as its multiplicity."
# 5. **Eq. (7) and the proof of Theorem 3.** Delete $\lambda_3$ and its condition $C > 0$, and rename $\lambda_4$ as $\lambda_3$. Replace
#    the other conditions with: "The sum $\lambda_1 + \lambda_2 = -\delta\alpha/A$ is negative, and the product
#    $\lambda_1\lambda_2 = (\beta + \mu + \sigma)(\mu + \theta)(R_0 - 1)$ is positive if $R_0 > 1$. Both real parts are then negative,
#    whatever the sign of $B$."
# 6. **Captions of Figures 5 and 6.** For "Endemic", read "Disease-Free".
# 7. **Table 2.** Add: "The assumed rates are illustrative. With $\mu = 0.2$ a day the average life is five days, and the
#    population falls to at most $\delta/\mu$ = 22,465."

# %% tags=["hide-input"]
corrected_r0 = alpha * delta / (N * (mu + theta) * k)
corrected_I = (delta * alpha - N * (mu + theta) * k) / (alpha * k)
first, second = (paper.claims[f"endemic-lambda-{n}"].printed for n in (1, 2))

assert sp.cancel(corrected_r0 - epilib.r0(model)) == 0
assert sp.cancel(corrected_I - K1[I]) == sp.cancel(corrected_I + printed_I) == 0
assert sp.cancel(sp.together(first + second) + delta * alpha / A) == 0
assert (
    sp.cancel(
        (delta**2 * alpha**2 - B) / (2 * A) ** 2 - k * (mu + theta) * (corrected_r0 - 1)
    )
    == 0
)
assert all(results[f"endemic-lambda-{n}"].verdict == "reproduced" for n in (1, 2, 4))
assert not any(
    epilib.endemic(paper.scenarios[f"balanced-{rate}"]) for rate in (0.6, 0.9)
)
assert balance == 22_465
