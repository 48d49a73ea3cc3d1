# What Liza et al. print, in the paper's order.
title: Analisis Kestabilan Model SEIR untuk Penyebaran Covid-19 dengan Parameter Vaksinasi
authors: Liza et al.
citation: >-
  T. D. Liza, Firmansyah and D. J. Panjaitan, "Analisis Kestabilan Model SEIR untuk Penyebaran Covid-19
  dengan Parameter Vaksinasi". In Indonesian. Our copy names no journal or year.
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
  beta: activation rate of the virus, at which exposed people become infectious
  mu_1: death rate from COVID-19
  delta: recovery rate
  v: vaccination rate
  sigma: never defined; it appears only in the proof of Theorem 1

supplied:
  equations: yes, Eqs. (1)-(8)
  parameters: yes, Tables 2 and 3, with no unit or source
  initial: "no"
  method: partly, Runge-Kutta with no order
  step: partly, 0.1 for one run; our copy has 0 for the other
  horizon: yes, 600 and 1000
  code: "no"
  data: no, none is used

assumptions:
  - Our copy has both the letter v and the Greek ν for the vaccination rate. We read them as one symbol.
  - Our copy has lost the fraction bars of D and E. Where they are used, we take them from Eq. (16).
  - The paper gives no initial values. We take those of Jannah et al., whose tables are the same.
  - The paper gives no order for its Runge-Kutta method. We use the classical fourth-order one.
  - In our copy the endemic run has h = 0, with which no run advances. We use 0.1, the step of the other run.
  - The paper names no unit of time. Only our remark on the latent period takes it to be a day.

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
      e: alpha s i/N - (beta + mu) e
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
    method: rk4
    step: 0.1
    assumed:
      initial: The paper gives none. These are the values of Jannah et al.
      method: The paper names Runge-Kutta but no order.
  table3:
    like: table2
    title: Table 3
    note: The endemic run of Figure 3, with our step in place of h = 0.
    parameters:
      alpha: 0.62
      delta: 7,344 × 10^-3
      v: 0,08
    until: 1000
    assumed:
      initial: The paper gives none. These are the values of Jannah et al.
      method: The paper names Runge-Kutta but no order.
      step: Our copy has h = 0, which cannot advance. This is the step of the other run.

claims:
  # Section 1
  - id: latent-period
    role: remark
    where: Section 1
    says: The tables' mean latent period 1/beta is the 5 to 6 days that the introduction quotes for COVID-19.
    about: inequality
    scenario: table2
    printed: 5 <= 1/beta <= 6
    provided: ["time is in days, which the paper does not say"]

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
  - id: split
    role: step
    where: Section 3.2.2
    says: The rates of e and i are the difference of two vectors.
    lacks: >-
      Our copy has = between the two vectors, where the same line calls for a minus. The conversion to text
      may have confused the two signs.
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
    where: Eq. (13) and Section 4
    says: The formula for the basic reproduction number R0.
    about: R0
    printed: alpha beta mu/((beta + mu)(mu + v)(mu_1 + delta + mu))
  - id: endemic-s
    where: Section 3.2.3
    says: The susceptible share at the endemic equilibrium.
    about: endemic.s
    printed: mu/(R0 + (mu + v))
    leads_to: [endemic-cubic, theorem-2]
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
    lacks: In our copy the point (s*, e*, i*, r*) has three components, and i* is missing. Section 4 lists all four.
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
    printed:
      - [-(alpha i + mu + v), 0, -alpha s, 0]
      - [alpha i, -(beta + mu), alpha s, 0]
      - [0, beta, (mu_1 + delta + mu), 0]
      - [v, 0, delta, mu]
    lacks: >-
      In our copy the last two diagonal entries have no minus sign, and the copy has lost other characters.
  - id: theorem-1
    where: Theorem 1
    says: The disease-free equilibrium is locally asymptotically stable when R0 < 1.
    about: stability.disease_free
    printed: stable
    when: R0 < 1
  - id: free-jacobian
    role: step
    repeats: jacobian
    where: Section 3.3.1
    says: The Jacobian at the disease-free equilibrium.
    printed:
      - [-(mu + v), 0, -alpha mu/(mu + v), 0]
      - [alpha i, -(beta + mu), alpha mu/(mu + v), 0]
      - [0, beta, -(mu_1 + delta + mu), -mu]
      - [v, 0, delta, mu]
    lacks: >-
      In our copy the last column has −mu one row above its place, and mu with no sign below it. The copy has lost
      characters and displaced words elsewhere.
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
    says: The quadratic that gives the other two eigenvalues, and the first form of its coefficient a₂.
    lacks: Our copy has lost the fraction bar in both.
  - id: free-a1
    role: step
    where: Section 3.3.1
    says: The coefficient a₁ of the quadratic.
    printed: mu_1 + beta + sigma + 2 mu
    lacks: >-
      Our copy has sigma where delta belongs, and has exchanged other letters for look-alikes.
  - id: free-a2-by-r0
    role: step
    repeats: free-a1
    where: Section 3.3.1
    says: The coefficient a₂ of the quadratic, written with R0.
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
    repeats: jacobian
    where: Section 3.3.2
    says: The Jacobian at the endemic equilibrium.
    printed:
      - [-(mu + v) R0, 0, -alpha mu/(R0 (mu + v)), 0]
      - [(mu + v)(R0 - 1), -(beta + mu), alpha mu/(R0 (mu + v)), 0]
      - [0, beta, -(mu_1 + delta + mu), -mu]
      - [v, 0, delta, 0]
    lacks: >-
      In our copy the last two entries of the last column have changed places, and the copy has displaced words
      elsewhere.
  - id: endemic-polynomial
    role: step
    where: Section 3.3.2
    says: The characteristic polynomial at the endemic equilibrium.
    printed: >-
      (mu + lambda)(((mu + v) R0 + lambda)(beta + mu + lambda)(mu_1 + delta + mu + lambda)
      - alpha beta mu/R0 + alpha beta mu lambda/(R0 (mu + v)))
    lacks: >-
      Our copy lacks the pair of brackets that Eq. (16) has around the last two terms, and has lost other characters.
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
  - id: abbreviations-d-e
    role: step
    where: Section 3.3.2
    says: The definitions of D and E.
    lacks: Our copy has lost the fraction bar in both.
  - id: endemic-a1
    role: step
    where: Eq. (17)
    says: The cubic's coefficient a₁ is A + B + C.
    about: coefficient.endemic.1
    among: [s, e, i]
    printed: A + B + C
  - id: endemic-a2
    role: step
    repeats: endemic-a1
    where: Eq. (17)
    says: The cubic's coefficient a₂ is AB + AC + BC − D.
    about: coefficient.endemic.2
    among: [s, e, i]
    printed: A B + A C + B C - D
  - id: endemic-a3
    role: step
    repeats: endemic-a1
    where: Eq. (17)
    says: The cubic's coefficient a₃ is ABC − E.
    about: coefficient.endemic.3
    among: [s, e, i]
    printed: A B C - E
  - id: endemic-signs
    role: step
    where: Eq. (17)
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
    lacks: Our copy has no figures, and the paper gives no initial values.
  - id: table3-above-one
    repeats: table2-below-one
    where: Table 3
    says: The parameters of Table 3 give R0 > 1.
    about: inequality
    scenario: table3
    printed: R0 > 1
  - id: step-zero
    role: step
    where: Section 3.4.1
    says: The step size of the endemic run.
    printed: h = 0
    lacks: >-
      Our copy has h = 0, with which no run advances. The other run has "h = 0,1", so the last two characters
      may have been lost in the conversion to text.
  - id: figure-3
    where: Figure 3
    says: The curves of the endemic run.
    lacks: Our copy has no figures, and the paper gives no initial values.
  - id: conclusion-disease-free
    role: step
    repeats: disease-free
    where: Section 4
    says: The disease-free equilibrium, restated.
    lacks: Our copy has a single fraction in place of the four components, which may be damage.
  - id: conclusion-endemic
    role: step
    repeats: endemic-s
    where: Section 4
    says: The endemic equilibrium, restated with all four components.
    lacks: Our copy has lost every fraction bar.
  - id: table2-stable
    repeats: figure-2
    where: Section 4
    says: The simulation shows the disease-free equilibrium to be locally asymptotically stable.
    lacks: Our copy has no figures, and the paper gives no initial values.
  - id: table3-stable
    repeats: figure-3
    where: Section 4
    says: The simulation shows the endemic equilibrium to be locally asymptotically stable.
    lacks: Our copy has no figures, and the paper gives no initial values.
