# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Zhafran and Arnellis: findings
#
# The paper's three outcomes follow from its equations: pneumonia dies out with Table 2, and persists with
# Table 3 at both 50% and 90% vaccination. The first holds only because the equations leave out the vaccinated
# newborns. The statements on stability lack their threshold: the disease-free point is stable if $R_0 < 1$, and
# the endemic one if $R_0 > 1$. The formula for $R_0$ has one wrong symbol, and we could reproduce neither its
# three printed values nor the levels reported for the two endemic runs.

# %% tags=["hide-input"]
from decimal import Decimal, localcontext
from itertools import combinations_with_replacement
from math import log10

import sympy as sp

import epilib
from epilib import show

paper = epilib.load("zhafran")
report = epilib.check(paper)
results = report.results

S, E, I, R = paper.model.compartments
alpha, m, beta, sigma, gamma, mu, delta, rho = sp.symbols(
    "alpha m beta sigma gamma mu delta rho"
)
A, B, C = sigma + mu, delta + mu + gamma, mu + rho
table2, table3, table3_m90 = (
    paper.scenarios[name] for name in ("table2", "table3", "table3-m90")
)

holds = [
    "dies-out",
    "persists-m50",
    "persists-m90",
    "endemic-stable",
    *(f"b-end-{x}" for x in "seir"),
]
fails = [
    "births",
    "dies-out-balanced",
    "free-stable",
    "endemic-conditions",
    "r0-formula",
]
fails += [f"{figure}-end-{x}" for figure in "cd" for x in "seir"]
assert all(results[name].verdict == "reproduced" for name in holds)
assert all(results[name].verdict == "differs" for name in fails)

counts = report.counts
assert counts["undecided"] == 0
slips = sum(
    result.verdict == "differs" and not result.repeats for result in results.values()
)
show.say(
    f"""Of {len(results)} claims, {counts["reproduced"]} are reproduced, {counts["differs"]} differ and
    {counts["not checkable"]} cannot be checked. With repeats counted once, there are {slips} discrepancies."""
)

# %% [markdown]
# ## What differs, and why

# %% tags=["remove-input"]
found = {
    name: result.explanations[0].change
    for name, result in results.items()
    if result.explanations
}
assert all(word in found["r0-formula"] for word in ("beta", "sigma"))
assert "sign" in found["endemic-e"] and "sign" in found["jacobian"]
assert all(
    "(mu + rho)/(m*mu)" in found[name] for name in ("r0-table2", "r0-table3", "r0-m90")
)
assert "0.8" in found["r0-m90"] and "0.73" in found["r0-table2"]
assert not any(name in found for name in fails if "-end-" in name)
show.causes(report)

# %% [markdown]
# ### The missing newborns
#
# The paper assumes that every newborn is susceptible, but system (1) admits only $\alpha(1 - m)$ of the $\alpha$
# born each day. With Table 2 that is one in a hundred, too few to sustain the disease. If the others
# [enter $S$ or $R$](threshold.py#does-the-missing-flow-matter), pneumonia persists in all three runs. The
# authors may have meant the children vaccinated at birth to leave the model for good. The text does not say so,
# and our copy lacks the flow diagram, which might.

# %% tags=["remove-cell"]
assert 1 - table2.values[m] == sp.Rational(1, 100)

# %% [markdown]
# ### The stability conditions
#
# The paper's determinants are right, but it does not show how it went from them to the signs of the
# eigenvalues. Its statement about $T_0$ is true if $R_0 < 1$, and that may be what was meant: in its
# simulations it uses $R_0$ to tell the two equilibria apart.
#
# Its statement about $T_1$ is true wherever $T_1$ is positive, but its two conditions do not ensure that. They
# look like the conditions for $i^* > 0$, with a slip in each.
#
# - The numerator of $i^*$ is positive when $A = \sigma + \mu$ is *less* than *minus* the first bound. That is $R_0 > 1$.
# - The denominator is positive when $A$ exceeds the second bound with $\sigma$ in place of $\beta$. That is always so.
#
# With the threshold [put right](threshold.py#stability-of-the-endemic-point), all three of the paper's outcomes follow.

# %% tags=["hide-input"]
R0 = report.r0
first, second = (
    c.lts.subs(paper.abbreviations) for c in paper.claims["endemic-conditions"].when
)
assert sp.cancel(-first / A - R0) == 0
assert (
    sp.cancel(
        (A - second.subs(beta, sigma)) * B * C - (A * B * C - rho * gamma * sigma)
    )
    == 0
)

# %% [markdown]
# ### The three reproduction numbers
#
# Ten digits say a good deal about how a number was made. For all three values the search finds the same factor
# missing, $(\mu + \rho)/(m\mu)$. Dropping it puts the inflow $\alpha(1 - m)$ where the disease-free $s$ belongs:
#
# $$G = \frac{\beta\sigma\,\alpha(1 - m)}{(\mu + \sigma)(\delta + \mu + \gamma)}.$$
#
# We work this out as Maple does by default, keeping ten digits at each step. Then even the last digits agree.


# %%
def ten_digits(scenario, *also):
    """G, divided also by any further numbers."""
    p = {name: Decimal(x.p) / x.q for name, x in scenario.parameters.items()}
    with localcontext(prec=10):
        result = p["beta"] * p["sigma"] * p["alpha"] * (1 - p["m"])
        for divisor in p["mu"] + p["sigma"], p["delta"] + p["mu"] + p["gamma"], *also:
            result /= divisor
    return str(result)


accounts = {
    "r0-table3": ("Table 3", "$G$", ten_digits(table3)),
    "r0-m90": (
        "$m = 0.9$",
        "$G(m = 0.8)$",
        ten_digits(table3.replace(parameters={"m": 0.8})),
    ),
    "r0-table2": ("Table 2", "$G / 0.73$", ten_digits(table2, Decimal("0.73"))),
}
assert all(digits == paper.claims[name].text for name, (*_, digits) in accounts.items())
show.table(
    accounts.values(),
    ["", "Calculation", "Result"],
    "Each result is the printed value, to the last digit.",
)

# %% [markdown]
# This suggests that all three values were computed with $\mu + \sigma$. The $\mu + \beta$ of Eq. (3) would then be
# only a misprint: it misleads a reader who uses the formula, but none of the paper's own results rests on it.
#
# Two of the values need a second slip. These are less certain, because digits fix a product and not its factors.
#
# - The value for $m = 0.9$ needs a factor 0.2 where $1 - m$ is 0.1. That could be $m = 0.8$, or $\rho = 0.2$
#   in place of $1 - m$.
# - The value for Table 2 needs a division by 0.73. That could be $\mu = 0.073$ with its decimal point moved:
#   $G/\mu$ is the $R_0$ of a simpler model, in which susceptible children die and only newborns are vaccinated.
#
# Could one formula give all three with no second slip? We multiplied or divided $G$ by every selection of up
# to four of the paper's parameters and sums, and allowed any power of ten besides.

# %% tags=["hide-input"]
G = beta * sigma * alpha * (1 - m) / (A * B)
factors = [*paper.model.parameters, 1 - m, A, B, C, mu + beta, mu + m]
factors.remove(delta)  # it is 0 in Table 2
moves = [(k, sign) for k in range(len(factors)) for sign in (1, -1)]
selections = [
    chosen for n in range(5) for chosen in combinations_with_replacement(moves, n)
]

fits = {}
for name in accounts:
    claim = paper.claims[name]
    logs = [log10(factor.subs(claim.scenario.values)) for factor in factors]
    needed = log10(claim.number.value / G.subs(claim.scenario.values))
    gaps = {
        chosen: needed - sum(sign * logs[k] for k, sign in chosen)
        for chosen in selections
    }
    fits[name] = {
        chosen for chosen, gap in gaps.items() if abs(gap - round(gap)) < 1e-9
    }

assert all(fits.values()) and not set.intersection(*fits.values())
show.say(
    f"""None of these {len(selections):,} selections fits all three values. The conclusions survive in any case,
    since each printed value is on the same side of 1 as the right one."""
)
assert all(
    (paper.claims[name].number.value > 1) == (results[name].computed > 1)
    for name in accounts
)

# the remarks in the list above
assert sp.cancel(R0 / G - C / (m * mu)) == 0
assert G.subs(table3.replace(parameters={"m": 0.8}).values) == (G * rho / (1 - m)).subs(
    table3_m90.values
)
at_birth = epilib.Model(
    paper.model.equations
    | {S: alpha * (1 - m) - (mu + beta * I) * S, R: gamma * I - mu * R},
    infected=(E, I),
)
assert sp.cancel(epilib.r0(at_birth) - G / mu) == 0

show.compared(
    paper,
    {"Table 2": "r0-table2", "Table 3": "r0-table3", "m = 0.9": "r0-m90"},
    "Printed and recomputed $R_0$, on a log axis.",
    "R₀",
    log=True,
    alt="Each printed R0 is smaller than the recomputed one, and on the same side of 1.",
)

# %% [markdown]
# ### The disease-free r
#
# The printed $s$ contains $\rho$, so it already allows for children returning from $R$, and the text has $R$
# settling above 0 in Figure b. The printed $r = 0$ may simply have been carried along with $e = i = 0$. The Jacobian does not
# contain $r$, so nothing else changes.
#
# ### The levels in Figures c and d
#
# We found no cause. The reported levels break all three relations that a steady state must obey. We
# [tried](simulation.py#what-could-give-the-levels-of-figures-c-and-d) other labels, peaks, earlier times, other
# parameter values, moved decimal points, the printed formulas for $T_1$ and a second reading of the model. The
# conclusion drawn from these figures, that pneumonia persists, is right.

# %% tags=["remove-cell"]
assert not paper.model.jacobian.has(R)

# %% [markdown]
# ## Every claim

# %% tags=["remove-input"]
show.findings(report)

# %% [markdown]
# ## Ringkasan
#
# This summary in Indonesian is model-translated.

# %% tags=["remove-input"]
values = [epilib.r0(scenario) for scenario in (table2, table3, table3_m90)]
least = [epilib.critical(scenario, "m") for scenario in (table2, table3)]
r0_id, least_id = (
    [show.number(x).replace(".", ",") for x in numbers] for numbers in (values, least)
)
show.say(
    rf"""
    Ketiga kesimpulan simulasi berlaku untuk sistem (1): pneumonia hilang dengan parameter Tabel 2, dan tetap
    ada dengan parameter Tabel 3 pada vaksinasi 50% maupun 90%. Nilai akhir pada Gambar b berhasil direproduksi.
    Koreksi yang kami usulkan:

    1. Titik bebas penyakit $T_0$ stabil asimtotik lokal jika $R_0 < 1$ dan tidak stabil jika $R_0 > 1$.
    2. Titik endemik $T_1$ bernilai positif dan stabil asimtotik lokal jika $R_0 > 1$. Syarat ini menggantikan kedua syarat untuk $A$.
    3. Pada persamaan (3), $\mu + \beta$ seharusnya $\mu + \sigma$.
    4. Ketiga nilai $R_0$ seharusnya {r0_id[0]} (kurang dari 1); {r0_id[1]}; dan {r0_id[2]}. Nilai yang tercetak
       tampaknya berasal dari rumus lain.
    5. Pada $T_0$, $r = \alpha(1 - m)/\mu$, bukan 0. Pada $T_1$, $e^* = B i^*/\sigma$.
    6. Entri (1, 3) matriks Jacobi seharusnya $-\beta s$. Persamaan karakteristiknya sudah benar.
    7. Nilai akhir yang dilaporkan untuk Gambar c dan d tidak berhasil kami reproduksi, dan penyebabnya tidak kami temukan.

    8. Menurut asumsi 3, setiap bayi yang lahir bersifat rentan, tetapi dalam sistem (1) sebanyak $\alpha m$ kelahiran
       tidak masuk ke kelompok mana pun. Jika kelahiran ini dimasukkan ke $S$ atau $R$, pneumonia juga tetap ada
       dengan parameter Tabel 2.

    Untuk sistem (1), tingkat vaksinasi minimum adalah {least_id[0]} dengan parameter Tabel 2 dan {least_id[1]}
    dengan parameter Tabel 3.
    """,
    lang="id",
)

# %% [markdown]
# ## Proposed erratum

# %% tags=["hide-input"]
right_r0 = beta * sigma * alpha * C * (1 - m) / (m * mu * A * B)
right_r = alpha * (1 - m) / mu
right_e = B * (
    C * alpha * beta * sigma + m * (rho * A * B - A * B * C - C * alpha * beta * sigma)
)
right_e /= beta * sigma * (A * B * C - rho * gamma * sigma)

[endemic] = epilib.endemic(paper.model)
assert sp.cancel(right_r0 - R0) == 0
assert sp.cancel(right_r - epilib.disease_free(paper.model)[R]) == 0
assert sp.cancel(right_e - endemic[E].subs(sp.Symbol("R0"), R0)) == 0
assert paper.model.jacobian[0, 2] == -beta * S and results["jacobian"].entries == [
    (0, 2)
]
assert values[0] < 1 < min(values[1:])

r0_text, least_text = ([show.number(x) for x in numbers] for numbers in (values, least))
levels = [
    ", ".join(show.number(results[f"{figure}-end-{x}"].computed, 4) for x in "seir")
    for figure in "cd"
]
show.say(
    rf"""
    1. **Abstract, Section 3b.2a and conclusion.** Read: "$T_0$ is locally asymptotically stable if $R_0 < 1$,
       and unstable if $R_0 > 1$."
    2. **Abstract, Section 3b.2b and conclusion.** Replace the two conditions on $A$ with: "$T_1$ exists and is
       locally asymptotically stable if $R_0 > 1$."
    3. **Eq. (3) and conclusion.** Replace $\mu + \beta$ with $\mu + \sigma$, so that $R_0 = {show.tex(right_r0)}$.
    4. **Section 3c and conclusion.** $R_0$ is {r0_text[0]} for Table 2, {r0_text[1]} for Table 3, and {r0_text[2]}
       for Table 3 with $m = 0.9$. After the first, read "$< 1$" for "$> 1$": one case causes fewer than one new case.
    5. **Section 3b and conclusion.** The last component of $T_0$ is $r = {show.tex(right_r)}$.
    6. **Section 3b.1.** In $e^*$, remove the inner bracket from $\rho AB - (ABC - C\alpha\beta\sigma)$, to leave
       $\rho AB - ABC - C\alpha\beta\sigma$ as in $i^*$.
    7. **Eq. (2), and the Jacobians at $T_0$ and $T_1$.** Entry (1, 3) is $-\beta s$. In the two determinants,
       all the remaining entries off the diagonal change sign, which leaves their values as they are.
    8. **Sections 3c.2 and 3c.3.** With the stated parameters, $(S, E, I, R)$ settles at ({levels[0]}) for
       $m = 0.5$, where $E$ rises without falling back, and at ({levels[1]}) for $m = 0.9$. Figures c and d should
       be checked against these.
    9. **Section 3a, assumption 3.** Add: "A share $m$ of newborns is vaccinated at birth and is not followed
       further." If they are meant to stay in the population, $\alpha m$ must instead be added to $dS/dt$ or $dR/dt$,
       and Sections 3b and 3c worked again.
    10. **Sections 3c.1 and 3c.3.** For "Gambar 2" read "Gambar b", and for "Gambar 3.4" read "Gambar d".
    11. **Section 3c, an addition.** The minimum vaccination level, at which $R_0 = 1$, is $m$ = {least_text[0]} for
        Table 2 and $m$ = {least_text[1]} for Table 3.
    """
)
