# ---
# jupyter:
#   kernelspec: {display_name: Python 3, language: python, name: python3}
# ---

# %% [markdown]
# # Rohmah et al.: the model
#
# Do the equations of this SIRC model of diabetes match its flows, and where can it come to rest?
# They match but for one misprinted sign, which the rest of the paper has right.
# The disease-free equilibrium is as stated, but there is no endemic one: every outbreak ends.

# %%
import sympy as sp

import epilib
from epilib import show

paper = epilib.load("rohmah")
printed, used = paper.model, paper.readings["used"]
S, I, R, C = used.compartments
alpha, beta, gamma, delta = sp.symbols("alpha beta gamma delta")

# %% [markdown]
# ## The paper
#
# The paper asks how diabetes and its complications develop in a population, and whether the number of cases
# will grow. It borrows the SIR model of an epidemic and adds a compartment $C$ for people with complications.
# Its rates are estimated from patient records in Lamongan, Indonesia.
#
# The authors note that diabetes is not contagious, and use "infected" to mean "has diabetes". We keep their
# words, and ask only whether their results follow from their equations.

# %% tags=["remove-input"]
show.say(f"> {show.literal(paper.citation)}")

# %% [markdown]
# The paper is in Indonesian. Our copy is its text without the figures. We call the five numbered parts of its
# Section 3 "Section 3.1" to "Section 3.5". Each statement is transcribed in
# [the paper file](../../epilib/papers/rohmah.yml), and gets a computed verdict on a card below its derivation.

# %% tags=["hide-input"]
show.symbols(paper)

# %% [markdown]
# ## From flows to equations
#
# Table 1 of the paper names four flows. Each takes people out of one compartment and puts them into another.
# A compartment's rate of change is what flows in, less what flows out.

# %%
flows = [
    (S, I, beta * S * I),
    (I, R, gamma * I),
    (I, C, delta * I),
    (C, R, alpha * C),
]

rates = dict.fromkeys([S, I, R, C], 0)
for source, target, flow in flows:
    rates[source] -= flow
    rates[target] += flow

assert rates == used.rates

# %% tags=["hide-input"]
show.diagram(used, caption="The four flows of Table 1. Nobody is born and nobody dies.")

# %% [markdown]
# System (1) of the paper differs from these equations in one sign. It *adds* $\delta I$ to $dI/dt$.

# %%
assert [printed.rates[x] - rates[x] for x in (S, I, R, C)] == [0, 2 * delta * I, 0, 0]

# %% tags=["hide-input"]
show.equations(
    printed, used, titles=["System (1), as printed", "From the flows, and as used"]
)

# %% [markdown]
# ## Is anybody lost or created?
#
# People only move between compartments, so the total $N = S + I + R + C$ should be constant.
# Adding the four equations tests this.

# %%
growth_printed, growth_used = sum(printed.rates.values()), sum(used.rates.values())

assert (growth_printed, growth_used) == (2 * delta * I, 0)

# %% tags=["hide-input"]
show.math(
    {
        r"\text{as printed:}\quad dN/dt": growth_printed,
        r"\text{as used:}\quad dN/dt": growth_used,
    }
)

# %% tags=["hide-input"]
show.diagram(
    printed,
    caption=r"System (1) as printed. The term $\delta I$ enters $I$ and $C$ from nowhere.",
)

# %% [markdown]
# As printed, each person who develops complications adds two people to the population. The paper does not
# calculate with that system. Its matrix $V$, its $R_0$ and its Jacobian all have $-\delta I$, and Section 3.4
# restates the equation with the minus sign. So the plus is a misprint, and we judge every other claim against
# the system as used.

# %% tags=["hide-input"]
show.verdicts(paper, {"equation-i": "differs", "flow-diagram": "not checkable"})

# %% [markdown]
# ## The disease-free equilibrium
#
# At an equilibrium all four rates are zero. Every flow holds a factor $I$ or $C$, so nothing moves when
# $I = C = 0$, whatever $S$ and $R$ are.

# %%
at_rest = [rate.subs({I: 0, C: 0}) for rate in rates.values()]

assert at_rest == [0, 0, 0, 0]
show.math(r"(\dot S, \dot I, \dot R, \dot C)\big|_{I = C = 0}", at_rest)

# %% [markdown]
# The disease-free states therefore form a family. The paper's $E_1$ is the member in which nobody has yet been
# ill: $R = 0$, and $S$ has its initial value $S_0$.

# %% tags=["hide-input"]
show.verdicts(paper, {"disease-free": "reproduced"})

# %% [markdown]
# ## Is there an endemic equilibrium?
#
# An endemic equilibrium is one with $I > 0$. The paper sets the rates to zero one at a time. Three of
# the four can each be made zero, with the values that it finds.

# %%
[S_for_S] = sp.solve(rates[S] / I, S)
[S_for_I] = sp.solve(sp.cancel(rates[I] / I), S)
[C_for_C] = sp.solve(rates[C], C)

assert (S_for_S, S_for_I, C_for_C) == (0, (gamma + delta) / beta, delta * I / alpha)

# %% tags=["hide-input"]
show.math(
    {
        r"dS/dt = 0:\quad S": S_for_S,
        r"dI/dt = 0:\quad S": S_for_I,
        r"dC/dt = 0:\quad C": C_for_C,
    }
)
show.verdicts(
    paper,
    {"balance-s": "reproduced", "balance-i": "reproduced", "balance-c": "reproduced"},
)

# %% [markdown]
# But the first two cannot be met together: one needs $S = 0$ and the other $S > 0$. The fourth condition fails
# by itself. With $C = \delta I/\alpha$,

# %%
recovery = sp.factor(rates[R].subs(C, C_for_C))

assert recovery == (gamma + delta) * I

# %% tags=["hide-input"]
show.math(
    r"\frac{dR}{dt}", r"\gamma I + \alpha\,\frac{\delta}{\alpha}\,I", recovery, "> 0"
)

# %% [markdown]
# The paper collects this as $(\alpha + \delta) I$, with $\alpha$ in place of $\gamma$, and says that the
# condition is then met automatically. Neither expression is zero while $I > 0$.

# %% tags=["hide-input"]
show.verdicts(
    paper,
    {"rate-r": "reproduced", "rate-r-collected": "differs", "balance-r": "differs"},
)

# %% [markdown]
# Putting the paper's endemic point $E_2$ into the equations shows what is left over: $S$ is still falling, and
# $R$ still rising.

# %%
E2 = {S: S_for_I, C: C_for_C}
left_over = {x: sp.factor(rate.subs(E2)) for x, rate in rates.items()}

assert left_over == {S: -recovery, I: 0, R: recovery, C: 0}
show.math({f"d{x}/dt": rate for x, rate in left_over.items()})

# %% [markdown]
# No other point does better, for any positive rates. Since $dR/dt = \gamma I + \alpha C$ is a sum of two terms
# that cannot be negative, it is zero only if $I = C = 0$. This holds for system (1) as printed too.

# %%
assert epilib.endemic(used) == epilib.endemic(printed) == []
show.verdicts(paper, {"endemic-exists": "differs", "endemic-formula": "differs"})

# %% [markdown]
# The reason is that nothing refills $S$. A disease persists only where births, or a return from $R$, supply new
# susceptible people. The value $S_2 = (\gamma + \delta)/\beta$ still has a meaning: $I$ grows while $S$ is above
# it and shrinks once $S$ is below it, so it marks the *peak* of the outbreak.
#
# Whether there is an outbreak at all is the question of [the next page](threshold.py).
