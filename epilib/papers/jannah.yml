# What Jannah et al. print, in the paper's order. Our copy is a manuscript from before publication.
title: Stability Analysis of SEIR Model for Covid-19 Spread with Vaccination Parameter
authors: Jannah et al.
citation: >-
  M. Jannah, M. A. Karim and Y. Yulida, "Analisis Kestabilan Model SEIR untuk Penyebaran Covid-19 dengan
  Parameter Vaksinasi", Jurnal Ilmu Matematika dan Terapan 15(3), 535-542, September 2021 (as cited by
  Zhafran and Arnellis). In Indonesian. Our copy is a manuscript from before publication.
time_unit: model units
population_unit: share of N

symbols:
  s: susceptible share, S/N
  e: exposed share, E/N (infected, not yet infectious)
  i: infectious share, I/N
  r: recovered or vaccinated share, R/N
  N: total population, S + E + I + R
  mu: birth rate, and natural death rate
  alpha: contact rate between susceptible and infectious people
  beta: rate at which exposed people become infectious
  mu_1: death rate from COVID-19
  delta: recovery rate
  v: vaccination rate
  sigma: never defined; it appears only in the proof of Theorem 1

supplied:
  equations: yes, Eqs. (1)-(8)
  parameters: yes, Tables 2 and 3, with no unit or source
  initial: yes, Section 3.4
  method: partly, fifth-order Runge-Kutta with no tableau
  step: yes, 0.1
  horizon: yes, 600 and 1000
  code: "no"
  data: no, none is used

assumptions:
  - The fifth-order Runge-Kutta method is Butcher's. The paper gives no tableau.
  - The paper names no unit of time, so we name none.
  - A run has reached an equilibrium if every share ends within 0.01 of it, about what a figure can show.

model:  # Eqs. (5)-(8)
  equations:
    s: mu - (alpha i + mu + v) s
    e: alpha i s - (beta + mu) e
    i: beta e - (mu_1 + delta + mu) i
    r: delta i + v s - mu r
  infected: [e, i]

readings:
  counts:
    note: Eqs. (1)-(4), in which s, e, i and r stand for the numbers S, E, I and R, and N is their sum.
    equations:
      s: mu N - (alpha i/N + mu + v) s
      e: alpha i s/N - (beta + mu) e
    definitions:
      N: s + e + i + r
  exact-shares:
    note: Eqs. (1)-(4) for the shares S/N, E/N, I/N and R/N, by the quotient rule. Deaths from COVID-19 make N fall.
    equations:
      s: mu - (alpha i + mu + v) s + mu_1 i s
      e: alpha i s - (beta + mu) e + mu_1 i e
      i: beta e - (mu_1 + delta + mu) i + mu_1 i^2
      r: delta i + v s - mu r + mu_1 i r
    new_infections: {e: alpha i s}
  own-split:
    note: Eqs. (5)-(8) with the paper's split into F and V, which counts becoming infectious as a new infection.
    new_infections: {e: alpha i s, i: beta e}

abbreviations:  # Section 3.3.2
  A: (mu + v) R0
  B: beta + mu
  C: mu_1 + delta + mu
  D: alpha beta mu/(R0 (mu + v))
  E: alpha beta mu/R0

scenarios:
  table2:
    title: Table 2
    note: The disease-free run of Figure 2.
    parameters:
      alpha: 0,62 × 10^-8
      beta: 7,14 × 10^-2
      mu: 6,25 × 10^-3
      mu_1: 6,667 × 10^-4
      delta: 7,344 × 10^-7
      v: 0,01
    initial: {s: 0.8, e: 0.07, i: 0.08, r: 0.05}
    until: 600
    method: rk5
    step: 0.1
    assumed: {method: The paper gives the order but no tableau. We use Butcher's.}
  table3:
    like: table2
    title: Table 3
    note: The endemic run of Figure 3.
    parameters:
      alpha: 0,62
      delta: 7,344 × 10^-3
      v: 0,08
    until: 1000

claims:
  # Section 3.1
  - id: flow-diagram
    where: Figure 1
    says: The flow diagram gives Eqs. (1)-(4).
    lacks: Our copy has no figures.
  - id: shares-sum-to-one
    role: remark
    where: Section 3.1
    says: The rates of Eqs. (5)-(8) add up to 0 where the shares add up to 1.
    about: rate.s + rate.e + rate.i + rate.r
    printed: 0
    when: r = 1 - s - e - i
  - id: scaled-s
    where: Eq. (5)
    says: Eq. (1), written for the share s = S/N, is Eq. (5).
    about: rate.s
    reading: exact-shares
    printed: mu - (alpha i + mu + v) s
    leads_to: [r0-formula, theorem-1, theorem-2]
  - id: scaled-e
    where: Eq. (6)
    says: Eq. (2), written for the share e = E/N, is Eq. (6).
    about: rate.e
    reading: exact-shares
    printed: alpha i s - (beta + mu) e
    repeats: scaled-s
    leads_to: [r0-formula, theorem-1, theorem-2]
  - id: scaled-i
    where: Eq. (7)
    says: Eq. (3), written for the share i = I/N, is Eq. (7).
    about: rate.i
    reading: exact-shares
    printed: beta e - (mu_1 + delta + mu) i
    repeats: scaled-s
    leads_to: [r0-formula, theorem-1, theorem-2]
  - id: scaled-r
    where: Eq. (8)
    says: Eq. (4), written for the share r = R/N, is Eq. (8).
    about: rate.r
    reading: exact-shares
    printed: delta i + v s - mu r
    repeats: scaled-s
    leads_to: [r0-formula, theorem-1, theorem-2]

  # Section 3.2
  - id: disease-free
    where: Section 3.2.1
    says: The disease-free equilibrium.
    about: disease_free
    printed: [mu/(mu + v), 0, 0, v/(mu + v)]
  - id: split-e
    role: step
    where: Section 3.2.2
    says: The rate of e, split into new infections less transitions.
    about: rate.e
    printed: alpha i s - (beta + mu) e
  - id: split-i
    role: step
    repeats: split-e
    where: Section 3.2.2
    says: The rate of i, split in the same way.
    about: rate.i
    printed: beta e - (mu_1 + delta + mu) i
  - id: new-infections-jacobian
    role: step
    where: Section 3.2.2
    says: The Jacobian of the terms that the paper counts as new infections.
    about: next_generation.F
    reading: own-split
    printed: [[0, alpha s], [beta, 0]]
  - id: matrix-f
    role: step
    repeats: new-infections-jacobian
    where: Section 3.2.2
    says: The matrix F of the paper's split, at the disease-free state.
    about: next_generation.F
    reading: own-split
    printed: [[0, alpha mu/(mu + v)], [beta, 0]]
  - id: matrix-v
    role: step
    where: Section 3.2.2
    says: The matrix V of the paper's split.
    about: next_generation.V
    reading: own-split
    printed: [[beta + mu, 0], [0, mu_1 + delta + mu]]
  - id: matrix-g
    role: step
    where: Section 3.2.2
    says: The next-generation matrix G of the paper's split.
    about: next_generation.K
    reading: own-split
    printed:
      - [0, alpha mu/((mu + v)(mu_1 + delta + mu))]
      - [beta/(beta + mu), 0]
  - id: radius-of-g
    role: step
    where: Section 3.2.2
    says: The dominant eigenvalue of G is the formula of Eq. (13).
    about: R0
    reading: own-split
    printed: alpha beta mu/((beta + mu)(mu + v)(mu_1 + delta + mu))
    leads_to: [r0-formula]
  - id: r0-formula
    where: Eq. (13)
    says: The formula for the basic reproduction number R0.
    about: R0
    printed: alpha beta mu/((beta + mu)(mu + v)(mu_1 + delta + mu))
  - id: endemic-s
    where: Section 3.2.3
    says: The susceptible share at the endemic equilibrium.
    about: endemic.s
    printed: mu/(R0 (mu + v))
  - id: endemic-e
    repeats: endemic-s
    where: Section 3.2.3
    says: The exposed share at the endemic equilibrium.
    about: endemic.e
    printed: mu (R0 - 1)/(R0 (beta + mu))
  - id: endemic-i
    repeats: endemic-s
    where: Section 3.2.3
    says: The infectious share at the endemic equilibrium.
    about: endemic.i
    printed: (mu + v)(R0 - 1)/alpha
  - id: endemic-r
    repeats: endemic-s
    where: Section 3.2.3
    says: The recovered share at the endemic equilibrium.
    about: endemic.r
    printed: (delta (R0 - 1) R0 (mu + v)^2 + alpha mu v)/(alpha mu R0 (mu + v))
  - id: endemic-exists
    where: Section 3.2.3
    says: The endemic equilibrium exists when R0 > 1.
    about: exists.endemic
    printed: "yes"
    when: R0 > 1

  # Section 3.3
  - id: jacobian
    role: step
    where: Eq. (14)
    says: The Jacobian of Eqs. (5)-(8).
    about: jacobian
    printed:
      - [-(alpha i + mu + v), 0, -alpha s, 0]
      - [alpha i, -(beta + mu), alpha s, 0]
      - [0, beta, -(mu_1 + delta + mu), 0]
      - [v, 0, delta, -mu]
  - id: theorem-1
    where: Theorem 1
    says: The disease-free equilibrium is locally asymptotically stable when R0 < 1.
    about: stability.disease_free
    printed: stable
    when: R0 < 1
  - id: free-jacobian
    role: step
    where: Section 3.3.1
    says: The Jacobian at the disease-free equilibrium.
    about: jacobian.disease_free
    printed:
      - [-(mu + v), 0, -alpha mu/(mu + v), 0]
      - [0, -(beta + mu), alpha mu/(mu + v), 0]
      - [0, beta, -(mu_1 + delta + mu), 0]
      - [v, 0, delta, -mu]
  - id: free-polynomial
    role: step
    where: Section 3.3.1
    says: The characteristic polynomial at the disease-free equilibrium.
    about: polynomial.disease_free
    printed: (mu + lambda)(mu + v + lambda)((beta + mu + lambda)(mu_1 + delta + mu + lambda) - alpha beta mu/(mu + v))
  - id: free-lambda-1
    role: step
    where: Section 3.3.1
    says: One eigenvalue at the disease-free equilibrium is −mu.
    about: eigenvalue.disease_free
    printed: -mu
  - id: free-lambda-2
    role: step
    repeats: free-lambda-1
    where: Section 3.3.1
    says: A second eigenvalue there is −(mu + v).
    about: eigenvalue.disease_free
    printed: -(mu + v)
  - id: free-quadratic
    role: step
    where: Eq. (15)
    says: The other two eigenvalues are the roots of this quadratic.
    about: polynomial.disease_free
    among: [e, i]
    printed: (beta + mu + lambda)(mu_1 + delta + mu + lambda) - alpha beta mu/(mu + v)
  - id: free-a1
    role: step
    where: Section 3.3.1
    says: The coefficient a₁ of the quadratic, printed alone and in the expanded equation.
    about: coefficient.disease_free.1
    among: [e, i]
    printed: mu_1 + beta + sigma + 2 mu
    leads_to: [theorem-1]
  - id: free-a2
    role: step
    repeats: free-a1
    where: Section 3.3.1
    says: The coefficient a₂ of the quadratic.
    about: coefficient.disease_free.2
    among: [e, i]
    printed: (beta + mu)(mu_1 + delta + mu) - alpha beta mu/(mu + v)
  - id: free-a2-by-r0
    role: step
    repeats: free-a1
    where: Section 3.3.1
    says: The same coefficient, written with R0.
    about: coefficient.disease_free.2
    among: [e, i]
    printed: (beta + mu)(mu_1 + delta + mu)(1 - R0)
  - id: free-signs
    role: step
    where: Section 3.3.1
    says: Both coefficients of the quadratic are positive when R0 < 1.
    about: inequality
    among: [e, i]
    printed: coefficient.disease_free.1 > 0 and coefficient.disease_free.2 > 0
    when: R0 < 1
  - id: theorem-2
    where: Theorem 2
    says: The endemic equilibrium is locally asymptotically stable when R0 > 1.
    about: stability.endemic
    printed: stable
    when: R0 > 1
  - id: endemic-jacobian
    role: step
    where: Section 3.3.2
    says: The Jacobian at the endemic equilibrium.
    about: jacobian.endemic
    printed:
      - [-((mu + v) R0), 0, -alpha mu/(R0 (mu + v)), 0]
      - [(mu + v)(R0 - 1), -(beta + mu), alpha mu/(R0 (mu + v)), 0]
      - [0, beta, -(mu_1 + delta + mu), 0]
      - [v, 0, delta, -mu]
  - id: endemic-polynomial
    role: step
    where: Section 3.3.2
    says: The characteristic polynomial at the endemic equilibrium.
    about: polynomial.endemic
    printed: >-
      (mu + lambda)(((mu + v) R0 + lambda)(beta + mu + lambda)(mu_1 + delta + mu + lambda)
      - (alpha beta mu/R0 + alpha beta mu lambda/(R0 (mu + v))))
  - id: endemic-lambda-1
    role: step
    where: Section 3.3.2
    says: One eigenvalue at the endemic equilibrium is −mu.
    about: eigenvalue.endemic
    printed: -mu
  - id: endemic-cubic
    role: step
    where: Eq. (16)
    says: The other three eigenvalues are the roots of this cubic.
    about: polynomial.endemic
    among: [s, e, i]
    printed: >-
      ((mu + v) R0 + lambda)(beta + mu + lambda)(mu_1 + delta + mu + lambda)
      - (alpha beta mu lambda/(R0 (mu + v)) + alpha beta mu/R0)
  - id: endemic-cubic-expanded
    role: step
    where: Eq. (17)
    says: The cubic, expanded in the abbreviations A to E.
    about: polynomial.endemic
    among: [s, e, i]
    printed: lambda^3 + (A + B + C) lambda^2 + (A B + A C + B C - D) lambda + (A B C - E)
  - id: endemic-a1
    role: step
    repeats: endemic-cubic-expanded
    where: Section 3.3.2
    says: The cubic's coefficient a₁ is A + B + C.
    about: coefficient.endemic.1
    among: [s, e, i]
    printed: A + B + C
  - id: endemic-a2
    role: step
    repeats: endemic-cubic-expanded
    where: Section 3.3.2
    says: The cubic's coefficient a₂ is AB + AC + BC − D.
    about: coefficient.endemic.2
    among: [s, e, i]
    printed: A B + A C + B C - D
  - id: endemic-a3
    role: step
    repeats: endemic-cubic-expanded
    where: Section 3.3.2
    says: The cubic's coefficient a₃ is ABC − E.
    about: coefficient.endemic.3
    among: [s, e, i]
    printed: A B C - E
  - id: endemic-signs
    role: step
    where: Section 3.3.2
    says: A to E, and the coefficients a₁ and a₃ of the cubic, are positive when R0 > 1.
    about: inequality
    printed: A > 0 and B > 0 and C > 0 and D > 0 and E > 0 and A + B + C > 0 and A B C - E > 0
    when: R0 > 1
  - id: routh-hurwitz
    role: remark
    where: Section 3.3.2
    says: The Routh-Hurwitz condition a₁a₂ > a₃, which the proof of Theorem 2 does not check, holds when R0 > 1.
    about: inequality
    printed: (A + B + C)(A B + A C + B C - D) > A B C - E
    when: R0 > 1

  # Sections 3.4 and 4
  - id: table2-below-one
    where: Table 2
    says: The parameters of Table 2 give R0 < 1.
    about: inequality
    scenario: table2
    printed: R0 < 1
  - id: deaths-per-recovery
    role: remark
    where: Table 2
    says: With Table 2, 908 people die of COVID-19 for each one who recovers.
    about: mu_1/delta
    scenario: table2
    printed: 908
  - id: figure-2
    where: Figure 2
    says: The curves of the disease-free run.
    lacks: Our copy has no figures, and the text reads no value off this one.
  - id: table3-above-one
    repeats: table2-below-one
    where: Table 3
    says: The parameters of Table 3 give R0 > 1.
    about: inequality
    scenario: table3
    printed: R0 > 1
  - id: figure-3
    where: Figure 3
    says: The curves of the endemic run.
    lacks: Our copy has no figures, and the text reads no value off this one.
  - id: table2-settles
    where: Sections 3.4.1 and 4
    says: The run of Table 2 shows the disease-free equilibrium to be asymptotically stable.
    provided: ["a run shows this by ending within 0.01 of the equilibrium, which is our margin"]
    about: final
    scenario: table2
    printed: [mu/(mu + v), 0, 0, v/(mu + v)]
    tolerance: 0.01
  - id: table3-settles
    where: Sections 3.4.2 and 4
    says: The run of Table 3 shows the endemic equilibrium to be asymptotically stable.
    provided: ["a run shows this by ending within 0.01 of the equilibrium, which is our margin"]
    about: final
    scenario: table3
    printed:
      - mu/(R0 (mu + v))
      - mu (R0 - 1)/(R0 (beta + mu))
      - (mu + v)(R0 - 1)/alpha
      - (delta (R0 - 1) R0 (mu + v)^2 + alpha mu v)/(alpha mu R0 (mu + v))
    tolerance: 0.01
  - id: several-starts
    where: Section 4
    says: The runs use several initial values ("beberapa nilai awal").
    lacks: >-
      The paper gives one set of four initial values, which may be all that the words mean. Our copy has no
      figures to show whether other sets were run.
