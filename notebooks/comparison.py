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
# # Four models in one notation
#
# The five papers hold four models, since Jannah et al. and Liza et al. have the same one. They differ less than their symbols suggest:
# all are special cases of one system, and one formula gives every $R_0$. The real difference lies in vaccination. Three models move people
# from $S$ to $R$ at a steady rate, one of those also withholds a share of the births from $S$, and the fourth has no vaccine.
# This page compares the models. For the findings, see [the slips that recur](slips.py).
#
# We take each system as printed, except that of Rohmah et al. There we take [the one that the paper goes on to use](rohmah/model.py), in which $\delta I$ leaves $I$.

# %%
import numpy as np
import sympy as sp

import epilib
from epilib import Model, Scenario, show
from epilib.compare import agrees, confirm

S, E, I, C, R, N, S0, s, e, i, r = sp.symbols("S E I C R N S0 s e i r", positive=True)
alpha, beta, gamma, delta = sp.symbols("alpha beta gamma delta", positive=True)
m, mu, mu_1, rho = sp.symbols("m mu mu_1 rho", positive=True)
sigma, theta, v = sp.symbols("sigma theta v", positive=True)

rohmah = {
    S: -beta * S * I,
    I: beta * S * I - gamma * I - delta * I,
    R: gamma * I + alpha * C,
    C: delta * I - alpha * C,
}
jannah = {
    s: mu - (alpha * i + mu + v) * s,
    e: alpha * i * s - (beta + mu) * e,
    i: beta * e - (mu_1 + delta + mu) * i,
    r: delta * i + v * s - mu * r,
}
dewi = {
    S: delta - alpha * S * I / N - mu * S - theta * S,
    I: alpha * S * I / N - (beta + mu + sigma) * I,
    R: beta * I + theta * S - mu * R,
}
zhafran = {
    S: alpha * (1 - m) + rho * R - (m + beta * I) * S,
    E: beta * S * I - (sigma + mu) * E,
    I: sigma * E - (delta + mu + gamma) * I,
    R: m * S + gamma * I - (mu + rho) * R,
}
models = {
    "Rohmah": Model(rohmah, infected=[I, C], pinned={S: S0, R: 0}, name="rohmah:used"),
    "Jannah, Liza": Model(jannah, infected=[e, i], name="jannah:model"),
    "Dewi": Model(dewi, infected=[I], name="dewi:model"),
    "Zhafran": Model(zhafran, infected=[E, I], name="zhafran:model"),
}

# %% [markdown]
# ## One system
#
# People are susceptible ($S$), exposed but not yet infectious ($E$), infectious ($I$), ill with complications ($C$), or
# recovered or vaccinated ($R$). The letters for the rates are ours, and the next section lists them. The switch $q$
# is 1 if new cases pass through $E$, and 0 if they go straight to $I$.

# %%
Lam, b, c, g, k, q, w = sp.symbols("Lambda b c g k q w", positive=True)
g_C, mu_I, mu_S = sp.symbols("g_C mu_I mu_S", positive=True)
general = {
    S: Lam - b * S * I - (v + mu_S) * S + w * R,
    E: q * b * S * I - (k + mu) * E,
    I: (1 - q) * b * S * I + k * E - (g + c + mu_I + mu) * I,
    C: c * I - (g_C + mu) * C,
    R: v * S + g * I + g_C * C - (w + mu) * R,
}
show.equations(Model(general, name="general"))

# %% [markdown]
# ## Each paper's symbols
#
# To get a paper's model, replace our letters by its own. A rate that it lacks is 0.

# %% tags=["hide-input"]
dictionary = {  # our letter: what it means, and then what stands for it in each model
    Lam: ("births into S", 0, mu, delta, alpha * (1 - m)),
    b: ("transmission", beta, alpha, alpha / N, beta),
    q: ("latent stage", 0, 1, 0, 1),
    k: ("becoming infectious", 0, beta, 0, sigma),
    g: ("recovery", gamma, delta, beta, gamma),
    c: ("complications", delta, 0, 0, 0),
    g_C: ("recovery from C", alpha, 0, 0, 0),
    v: ("vaccination", 0, v, theta, m),
    w: ("loss of immunity", 0, 0, 0, rho),
    mu: ("natural death", 0, mu, mu, mu),
    mu_S: ("natural death in S", 0, mu, mu, 0),
    mu_I: ("death from disease", 0, mu_1, sigma, delta),
}
letters = {
    name: {ours: sp.S(row[n]) for ours, row in dictionary.items()}
    for n, name in enumerate(models, 1)
}
for name, model in models.items():
    own = {x.name.upper(): x for x in model.compartments}
    names = letters[name] | {x: own.get(x.name, sp.S.Zero) for x in general}
    for x, rate in general.items():
        theirs = model.rates.get(names[x], 0)
        assert agrees(theirs, rate.xreplace(names)), f"{name}: {x} has another equation"

show.table(
    [[f"${show.tex(x)}$, {row[0]}", *row[1:]] for x, row in dictionary.items()],
    ["Ours", *models],
    "Put into the general system, each column gives every equation of its model, as the folded cell checks. "
    "Jannah et al. and Liza et al. work in shares, written $s$, $e$, $i$ and $r$.",
)

# %% [markdown]
# Read the other way, the table is a warning: $\beta$ means three different things, and $\delta$ four. A value cannot be
# carried from one paper to another by its letter.
#
# ## One formula for R₀
#
# $R_0$ is the number of new cases that one case causes in a population free of the disease. It is a product of three things:
# the rate at which an infectious person infects others, which is $b$ times $S_0$, the chance $P$ that a new case lives to become
# infectious, and the mean time $T$ spent in $I$. Without a latent stage, $P$ is 1. The number of susceptible people $S_0$ comes from setting $dS/dt$ and
# $dR/dt$ to zero, with nobody infected.

# %%
healthy = [general[x].subs({E: 0, I: 0, C: 0}) for x in (S, R)]
free = Lam * (mu + w) / (mu_S * (mu + w) + v * mu)
P, T = k / (k + mu), 1 / (g + c + mu_I + mu)

show.math("R_0", r"b\,S_0\,P\,T")
confirm("S_0", sp.solve(healthy, [S, R])[S], free)
show.math({"P": P, "T": T})

# %% [markdown]
# In each paper's letters this product is the $R_0$ that the next-generation matrix gives for its model. The population of
# Rohmah et al. is closed, so there $S_0$ is not fixed by the equations: it is the number susceptible at the start.

# %% tags=["hide-input"]
R0 = {}
for name, model in models.items():
    susceptible = S0 if name == "Rohmah" else free
    survives = P if letters[name][q] else 1
    R0[name] = (b * susceptible * survives * T).xreplace(letters[name])
    assert agrees(R0[name], epilib.r0(model)), f"{name}: the matrix gives another R0"
R0["Jannah, Liza"], R0["Dewi"] = sp.factor(R0["Jannah, Liza"]), sp.factor(R0["Dewi"])
show.table(R0.items(), ["Model", "$R_0$"])

# %% [markdown]
# [Rohmah et al.](rohmah/threshold.py), [Jannah et al.](jannah/threshold.py) and [Liza et al.](liza/threshold.py) print
# just these formulas. That of [Dewi et al.](dewi/threshold.py) is this one with $N = \delta/\mu$, which we take from here on. It also holds if $N$ is the number alive.
# That of [Zhafran and Arnellis](zhafran/threshold.py) has $\mu + \beta$ where the model gives $\mu + \sigma$.
#
# ## How vaccination enters
#
# Vaccination appears in $R_0$ only through $S_0$. It leaves fewer people to infect, and does nothing to the course of a case.
#
# **As a rate.** In Jannah et al., Liza et al. and Dewi et al., susceptible people are vaccinated at the rate $v$ and are
# immune for life. Call the immune share of a healthy population $p$, and the reproduction number without vaccination $R_u$.

# %%
R_u = sp.Symbol("R_u", positive=True)
lifelong = free.subs({w: 0, mu_S: mu})
immune = v / (mu + v)
vaccinated = R_u * lifelong / lifelong.subs(v, 0)
[critical] = sp.solve(vaccinated - 1, v)

show.math("p", immune)
confirm("R_0", vaccinated, R_u * (1 - immune))
confirm("v_c", critical, mu * (R_u - 1))
confirm("p_c", immune.subs(v, critical), 1 - 1 / R_u)

# %% [markdown]
# So $R_0$ falls to 1 at the critical rate $v_c$, where the immune share is the familiar threshold for herd immunity.
#
# **As a rate and a share at once.** In Zhafran and Arnellis, $m$ is the rate from $S$ to $R$, and immunity wanes. It is also
# the share of newborns who do not enter $S$, and [these enter no other compartment](zhafran/model.py#who-enters-and-who-leaves).
# This model has no $R_u$: nobody in $S$ dies, so as $m$ goes to 0, $S_0$ and $R_0$ grow without bound. It has
# [a critical level](zhafran/threshold.py#the-minimum-level-of-vaccination), but one that rests on the missing newborns, so we leave it out of what follows.
#
# ## How much is enough?
#
# We take the parameters with which the papers simulate a lasting epidemic. Jannah et al. and Liza et al. name no unit of time, so their rates cannot be
# set beside those of Dewi et al. We compare only numbers that have no unit.

# %%
seir = {alpha: 0.62, beta: 0.0714, mu: 0.00625, mu_1: 6.667e-4, delta: 0.007344}
sir = {delta: 4493, alpha: 0.8, mu: 0.2, beta: 0.01, sigma: 0.03}
sir_model = Model(dewi, {N: delta / mu}, infected=[I], name="dewi:balanced")
table3 = Scenario("jannah:table3", models["Jannah, Liza"], seir | {v: 0.08})
table2 = Scenario("dewi:balanced-0.1", sir_model, sir | {theta: 0.1})
cases = {
    "Jannah, Liza: Table 3": (table3, v, [0.08]),
    "Dewi: Table 2": (table2, theta, [0.1, 0.3, 0.6, 0.9]),
}

unaided, rows = {}, []
for label, (table, letter, _) in cases.items():
    unaided[label] = Ru = float(epilib.r0(table.model).subs(table.values | {letter: 0}))
    rows.append([label, f"{Ru:.2f}", f"{Ru - 1:.2f}", f"{1 - 1 / Ru:.1%}"])
show.table(rows, ["Parameters", R_u, sp.Symbol("v_c") / mu, "$p_c$"])

# %% tags=["hide-input"]
with show.figure(
    "$R_0$ against the immune share. Each line runs from $R_u$ down to 0, and the steeper one starts far above the plot.",
    "Two falling straight lines. That of Dewi crosses 1 at 70%, among the levels tried. That of Jannah and Liza crosses at 97.5%, beyond the level tried.",
    height=3.9,
) as ax:
    ax.axhline(1, color="#888", lw=1, ls="-")
    for label, (table, _, rates) in cases.items():
        top = unaided[label]
        tried = np.array([immune.subs(v, x).subs(table.values) for x in rates], float)
        [line] = ax.plot([0, 100], [top, 0], label=label)
        ax.plot(100 * tried, top * (1 - tried), "o", color=line.get_color())
        ax.plot(100 - 100 / top, 1, "D", mfc="white", mew=1.6, color=line.get_color())
    ax.plot([], [], "o", color="#666", label="level tried in the paper")
    ax.plot([], [], "D", mfc="white", mew=1.6, color="#666", label="critical level")
    ax.set(xlabel="Immune share p (%)", ylabel="R₀", xlim=(0, 100), ylim=(0, 5))

# %% [markdown]
# With these tables only Dewi et al. try levels on both sides of the critical one. The levels belong to the models and their tables.
# None of these papers gives a source for its transmission rate, so they are not advice on how many people to vaccinate.
