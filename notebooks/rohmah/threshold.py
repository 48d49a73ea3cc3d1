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
# # Rohmah et al.: R₀ and stability
#
# Is $R_0$ what the abstract says? The paper's formula is right, and so is its arithmetic. But the calculation uses a
# $\delta$ that is a tenth of Table 2's, and with Table 2's value there would be no outbreak. The threshold
# for stability is right too, though below it the disease-free state has a weaker kind of stability than the paper says.
#
# We work with [the system from the flows](model.py#from-flows-to-equations), and with Table 2.

# %%
import sympy as sp

from epilib import Model, Scenario, show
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
table2 = Scenario("table2", model, estimates | {S0: 1659})  # S0 is from Section 3.5

# %% [markdown]
# ## The next-generation matrix
#
# The basic reproduction number $R_0$ is the number of new cases that one case causes among $S_0$ susceptible people.
# We follow the paper's steps. Split the rates of $I$ and $C$ into new cases and all other movement, and differentiate
# each part at the disease-free state $E_1$.

# %%
E1 = {S: S0, I: 0, R: 0, C: 0}
new_cases = sp.Matrix([beta * S * I, 0])
movement = new_cases - sp.Matrix([rates[I], rates[C]])

F = new_cases.jacobian([I, C]).subs(E1)
V = movement.jacobian([I, C]).subs(E1)
K = F * V.inv()
show.math({"F": F, "V": V, "V^{-1}": V.inv().applyfunc(sp.factor), "F V^{-1}": K})

# %% tags=["hide-input"]
out = gamma + delta
inverse = sp.Matrix([[alpha, 0], [delta, out]]) / (out * alpha)
product = sp.Matrix([[beta * S0 * alpha, 0], [0, 0]]) / (out * alpha)
says = "The split of the two rates, and the four matrices."
steps = {
    "split-i": (beta * S * I - out * I, rates[I]),
    "split-c": (0 - (-delta * I + alpha * C), rates[C]),
    "matrix-f": (sp.Matrix([[beta * S0, 0], [0, 0]]), F),
    "matrix-v": (sp.Matrix([[out, 0], [-delta, alpha]]), V),
    "matrix-v-inverse": (inverse, V.inv()),
    "matrix-k": (product, K),
}
claims.steps("Section 3.3", says, steps)

# %% [markdown]
# The first column of $V^{-1}$ holds the time that a new case can expect to spend in $I$ and in $C$, and $F$ turns
# those times into new cases. $R_0$ is the largest eigenvalue of $F V^{-1}$: a case causes
# $\beta S_0$ new ones a day, for $1/(\gamma + \delta)$ days.

# %%
R0 = sp.Max(*K.eigenvals())
formula = beta * S0 / (gamma + delta)
claims.compare("r0-formula", "Section 3.3", "The formula for $R_0$.", formula, R0)

# %% [markdown]
# ## The value 1.6483
#
# Section 3.5 works the number out in full. We redo its arithmetic with its own figures, one step at a time.

# %%
numerator = 0.00004 * 1659
denominator = 0.03766 + 0.0026
quotient = numerator / denominator

print(f"beta * S0     = {numerator:.5f}")
print(f"delta + gamma = {denominator:.5f}")
print(f"R0            = {quotient:.6f}")

# %% [markdown]
# The paper prints the same three numbers.

# %%
says = "$R_0$ is 0.06636 over 0.04026, or about 1.6483."
steps = {
    "r0-numerator": ("0.06636", numerator),
    "r0-denominator": ("0.04026", denominator),
    "r0-quotient": ("1.6483", quotient),
}
claims.steps("Section 3.5", says, steps)

# %% [markdown]
# Every step is right. But that denominator has $\delta = 0.03766$, while Table 2 and the paragraph below it give
# $\delta = 0.3766$, ten times as much. Put the table into the formula.

# %%
claims.compare(
    "r0-value",
    "Abstract, Sections 3.5 and 4",
    "$R_0$ is 1.6483 for the estimated rates, which are those of Table 2.",
    "1.6483",
    R0.subs(table2.values),
    expect="differs",
)

# %% [markdown]
# Changing $\delta$ alone brings the printed value back. The two values lie on opposite sides of the $\delta$ at which $R_0 = 1$.

# %%
worked = table2.replace(name="worked", parameters={delta: 0.03766})
[critical] = sp.solve(R0 - 1, delta)

confirm(r"\text{With } \delta = 0.03766, \; R_0", R0.subs(worked.values), "1.6483")
show.math(r"R_0 = 1 \text{ at } \delta", critical.subs(table2.values))

# %% tags=["hide-input"]
with show.figure(
    r"$R_0$ against $\delta$, on logarithmic axes.",
    "R0 falls as delta grows. It is above 1 at delta = 0.03766, and far below 1 at 0.3766.",
    height=2.6,
) as ax:
    grid = [0.02 * 1.2**n for n in range(20)]
    ax.loglog(grid, [R0.subs(table2.values | {delta: d}) for d in grid], color="#222")
    ax.axhline(1, color="#888", lw=1, ls="--", label="R₀ = 1")
    for name, case, mark in ("Section 3.5", worked, "o"), ("Table 2", table2, "s"):
        point = case.values[delta], R0.subs(case.values)
        ax.plot(*point, mark, ms=8, color=show.colour("I"), label=name)
    ax.set(xlabel="Rate of complications δ (per day)", ylabel="R₀")

# %% [markdown]
# The paper's own run [does not fit the table](findings.py#what-differs-and-why), so the misprint is probably
# there. We judge what follows with $\delta = 0.03766$, and the slip counts once.

# %%
smaller_delta = r"$\delta$ is 0.03766"
says = "$R_0 > 1$, so the disease can spread."
is_above = R0.subs(worked.values) > 1
claims.holds("r0-above-one", "Section 3.5", says, is_above, provided=smaller_delta)

# %% [markdown]
# ## The Jacobian
#
# Near an equilibrium the system behaves like its Jacobian, the matrix of partial derivatives of the rates. The
# paper leaves out $R$, which is safe because no rate depends on it.

# %%
J = sp.Matrix([rates[S], rates[I], rates[C]]).jacobian([S, I, C])
J1 = J.subs(E1)
show.math({"J": J, "J(E_1)": J1})

# %% [markdown]
# The paper prints both, and before them a list of the nine derivatives, with $f_1$, $f_2$ and $f_3$ for the three rates.

# %% tags=["hide-input"]
eq3 = sp.Matrix(
    [
        [-beta * I, -beta * S, 0],
        [beta * I, beta * S - gamma - delta, 0],
        [0, delta, -alpha],
    ]
)
eq3_at_E1 = sp.Matrix(
    [[0, -beta * S0, 0], [0, beta * S0 - gamma - delta, 0], [0, delta, -alpha]]
)
says = "The Jacobian of Eq. (3), its value at $E_1$, and seven of the derivatives."
steps = {
    "jacobian": (eq3, J),
    "jacobian-e1": (eq3_at_E1, J1),
    "partial-s-s": (-beta * I, J[0, 0]),
    "partial-s-i": (-beta * S, J[0, 1]),
    "partial-s-c": (0, J[0, 2]),
    "partial-i-c": (0, J[1, 2]),
    "partial-c-s": (0, J[2, 0]),
    "partial-c-i": (delta, J[2, 1]),
    "partial-c-c": (-alpha, J[2, 2]),
}
claims.steps("Section 3.4", says, steps)
claims.compare(
    "partial-i-s",
    "Section 3.4",
    r"The derivative $\partial f_2/\partial S$, in the list.",
    -beta * I,
    J[1, 0],
    expect="differs",
    effect="misprint",
)
says = r"The derivative $\partial f_2/\partial I$, in the list."
why = (
    r"Our copy ends it with $S$ where $\delta$ belongs. The two look alike, and the same "
    "section has “asimiotik” for “asimtotik”, so the fault may lie in our copy alone."
)
claims.lacks("partial-i-i", "Section 3.4", says, why)

# %% [markdown]
# It calls the second matrix lower triangular, and reads the eigenvalues off the diagonal. The matrix is lower triangular only in the order
# $I, S, C$, but that is enough, and the eigenvalues are right.

# %%
reordered = J1.extract([1, 0, 2], [1, 0, 2])
lambda2, lambda1, lambda3 = reordered.diagonal()
show.math(r"J(E_1) \text{ reordered}", reordered)

stated = [0, beta * S0 - gamma - delta, -alpha]
found = [lambda1, lambda2, lambda3]
says = r"The eigenvalues $\lambda_1$, $\lambda_2$ and $\lambda_3$ at $E_1$."
claims.compare("eigenvalue-formulas", "Section 3.4", says, stated, found)

# %% tags=["hide-input"]
says = "The Jacobian at $E_1$ is lower triangular."
claims.holds(
    "triangular", "Section 3.4", says, J1.is_lower, expect="differs", effect="misprint"
)

# %% [markdown]
# ## Stability
#
# **If $R_0 > 1$,** then $\lambda_2$ is positive, and one positive eigenvalue makes an equilibrium unstable. An outbreak follows,
# though it [cannot become endemic](model.py#is-there-an-endemic-equilibrium). We write $R_0$ as 1 plus any positive $\epsilon$.

# %%
r, epsilon = sp.symbols("R_0 epsilon", positive=True)
growth = lambda2.subs(S0, r * (gamma + delta) / beta)
confirm(r"\lambda_2", growth, (gamma + delta) * (r - 1))

is_positive = sp.factor(growth.subs(r, 1 + epsilon)) > 0
says = r"$E_1$ is unstable if $\beta S_0 > \gamma + \delta$."
claims.holds("e1-unstable", "Section 3.4", says, is_positive, argued=True)

# %% [markdown]
# **If $R_0 < 1$,** then $\lambda_2$ is negative. $S$ only falls, so it stays below $S_0$, and then $dI/dt$ is at most $\lambda_2 I$.
# So $I$ decays at least exponentially. With its inflow gone, $C$ drains at the rate $\alpha$.

# %%
confirm(r"\lambda_2 I - dI/dt", lambda2 * I - rates[I], beta * (S0 - S) * I)

is_negative = sp.factor(growth.subs(r, 1 / (1 + epsilon))) < 0
decays = sp.And(rates[S] < 0, is_negative, rates[C].diff(C) < 0)
says = "If $R_0 < 1$ the disease dies out."
claims.holds("dies-out", "Section 3.3", says, decays, argued=True)

# %% [markdown]
# The same bound limits the new cases that follow from each first one. They arise at a rate of at most $\beta S_0$ for each person in $I$.

# %%
total = r * (gamma + delta) / -growth  # the integral, with beta S0 in terms of R0
confirm(r"\int_0^\infty \beta S_0 e^{\lambda_2 t} dt", total, r / (1 - r))

# %% [markdown]
# So a disturbance that is small, and leaves $R_0$ below 1, stays small. That is called *Lyapunov stability*. The paper claims *asymptotic* stability, in which
# the state also returns to $E_1$ itself. It does not, as the eigenvalue 0 warns. Take Table 2, where $R_0 < 1$, and lower $S$
# by one person, or by any smaller amount. The new state is another equilibrium, and stays where it is.

# %%
nearby = {S: S0 - epsilon, I: 0, R: 0, C: 0}
can_return = any(rate.subs(nearby) != 0 for rate in rates.values())

says = r"$E_1$ is locally asymptotically stable if $\beta S_0 < \gamma + \delta$."
claims.holds(
    "e1-stable", "Section 3.4", says, can_return, argued=True, expect="differs"
)

# %% [markdown]
# ## The eigenvalue 0.283
#
# Section 3.5 gives the eigenvalues of the full system at $E_1$ as three zeros and 0.283. We restore $R$, and put in the numbers, with $\delta = 0.03766$.

# %%
full = sp.Matrix(list(rates.values())).jacobian([S, I, R, C]).subs(E1)
spectrum = sorted(full.subs(worked.values).eigenvals(multiple=True), key=abs)

claims.compare(
    "eigenvalue-values",
    "Section 3.5",
    "The eigenvalues at $E_1$.",
    ["0", "0", "0", "0.283"],
    spectrum,
    within=0.0005,  # half of the last printed digit
    expect="differs",
)

# %% [markdown]
# The zeros are right to the printed digits. The last is not, and [we found no sure source](findings.py#what-differs-and-why) for it.
# The paper needs only its sign, which is right with the smaller $\delta$.

# %% tags=["hide-input"]
says = "$E_1$ has a positive eigenvalue, and is unstable."
claims.holds(
    "e1-unstable-here", "Abstract", says, max(spectrum) > 0, provided=smaller_delta
)
