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
# # From equations to R₀, a run and a plot
#
# `epilib` takes a compartmental model as SymPy formulas. In a clone of the project, install it with `pip install ".[show]"`.
#
# ## A model
#
# Give the rate of each compartment, and say which are infected. Symbols may carry assumptions, and results come in your own symbols.

# %%
import sympy as sp

import epilib
from epilib import show

S, E, I, R = sp.symbols("S E I R", positive=True)
beta, sigma, gamma, mu = sp.symbols("beta sigma gamma mu", positive=True)

model = epilib.Model(
    {
        S: mu - beta * S * I - mu * S,
        E: beta * S * I - (sigma + mu) * E,
        I: sigma * E - (gamma + mu) * I,
        R: gamma * I - mu * R,
    },
    infected=[E, I],
    time_unit="days",
)
model

# %% [markdown]
# A model gives formulas.

# %%
epilib.r0(model)

# %% [markdown]
# ## A scenario
#
# A scenario adds values. Keys are symbols or their names, and values are any real numbers.

# %%
scenario = epilib.Scenario(
    "outbreak",
    model,
    parameters={beta: 0.9, sigma: 0.25, gamma: 0.1, mu: 0.004},
    initial={"S": 0.99, "E": 0, "I": 0.01, "R": 0},
    until=200,
)
scenario

# %% [markdown]
# The same functions now give numbers. `replace` makes a copy with other values.

# %%
[state] = epilib.endemic(scenario)
slower = scenario.replace(parameters={beta: 0.3})

print(f"R0: {epilib.r0(scenario):.3f}, and {epilib.r0(slower):.3f} when slower")
print(f"R0 is 1 at beta = {epilib.critical(scenario, beta):.4f}")
print(f"Endemic I: {state[I]:.4f}")
print(f"Its slowest eigenvalue: {epilib.eigenvalues(scenario, state)[0]:.4f}")

# %% [markdown]
# ## A run
#
# The solver chooses its own steps, unless the scenario names a `method` and a `step`.

# %%
run = epilib.simulate(scenario)
fixed = epilib.simulate(scenario.replace(method="rk4", step=0.5))

print(f"Peak: {run.peak(I):.4f} on day {run.peak_time(I):.1f}")
print(f"By RK4: {fixed.peak(I):.4f}")
print(*fixed.to_csv().splitlines()[:2], sep="\n")

# %% [markdown]
# `pandas.DataFrame(run.columns)` makes a table of it, and `run.to_csv("run.csv")` a file. `run.plot()` draws it with
# matplotlib, and returns the axes. The plots of `show` add a caption and alt text, in the style of this book.

# %%
show.courses(run, "One large wave, and a small second one.")

# %% [markdown]
# A bifurcation diagram follows the equilibria as one parameter varies.

# %%
show.bifurcation(scenario, beta, I, "The two equilibria exchange their stability.")

# %% [markdown]
# [The reference](../book/manual/python.md) lists the rest, and [the next page](../book/manual/comparing.md) shows how to set a paper's results beside yours.
