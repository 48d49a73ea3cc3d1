title: Analisis dan Simulasi Model Matematika SIRC pada Dinamika Penyakit Diabetes Mellitus dengan Komplikasi
authors: Rohmah et al.
citation: >-
  Awawin Mustana Rohmah, Alvina Wiliyanti, Mohammad Syaiful Pradana, Siti Alfiatur Rohmaniah and
  Rifky Ardhana Kisno Saputra. Analisis dan Simulasi Model Matematika SIRC pada Dinamika Penyakit
  Diabetes Mellitus dengan Komplikasi. Universitas Islam Darul Ulum. Our copy names no journal or year.
time_unit: days
population_unit: people

symbols:
  S: Susceptible people
  I: People with diabetes, called infected
  R: People who have recovered, or whose diabetes is controlled
  C: People with diabetes and complications
  beta: Rate from S to I, for each person in I
  gamma: Rate of recovery, from I to R
  delta: Rate of developing complications, from I to C
  alpha: Rate of recovery from complications, from C to R

supplied:
  equations: yes, though system (1) has one sign that the rest of the paper does not use
  parameters: yes, with two values of delta
  initial: partly, S0 = 1659 alone
  method: "no"
  step: "no"
  horizon: yes, 700 days
  code: no, though Google Colab is named
  data: no, the patient records of 2024 are not printed

assumptions:
  - Claims are judged against the system with -delta I in dI/dt, which the paper uses everywhere after system (1).
  - >-
    The value of R0 is judged against Table 2. So that this slip counts once, what follows from R0 is judged with
    delta = 0.03766, the value in the paper's calculation of R0 and the only one of the two that gives an outbreak.
  - Runs start from the S0 = 1659 of that calculation. The printed end state sums to 1700, so we put the other 41 in I.
  - Rates are taken as per day, as in the runs, though they were estimated from monthly differences.
  - The printed end state is taken as read off a figure, to within 20 people.

model:  # system (1), as printed
  equations:
    S: -beta S I
    I: beta S I - gamma I + delta I
    R: gamma I + alpha C
    C: delta I - alpha C
  infected: [I, C]
  new_infections: {I: beta S I}
  disease_free: {S: S0, R: 0}

readings:
  used:
    note: The system that the paper goes on to use, in which delta I leaves I.
    equations:
      I: beta S I - gamma I - delta I

scenarios:
  table2:
    title: Table 2
    note: The values of Table 2, with delta = 0.3766.
    reading: used
    parameters: {beta: 0.00004, gamma: 0.0026, delta: 0.3766, alpha: 0.0000001}
    initial: {S: 1659, I: 41, R: 0, C: 0}
    until: 700
    assumed:
      I: Not given. The printed end state sums to 1700, which is 41 more than S0.
      R: Not given.
      C: Not given.
      method: Not given.
  worked:
    like: table2
    title: δ = 0.03766
    note: The values in the paper's calculation of R0, with delta = 0.03766.
    parameters: {delta: 0.03766}
  no-cases:
    like: table2
    title: the disease-free run
    note: The disease-free run, which starts at E1.
    initial: {S: 1659, I: 0, R: 0, C: 0}
    assumed:
      S: Called high, and not given. We take the S0 of the calculation of R0.
      method: Not given.
  one-case:
    like: worked
    title: one first case
    note: E1 disturbed by one new case, with delta = 0.03766.
    initial: {S: 1659, I: 1, R: 0, C: 0}
    assumed:
      method: Not given.

claims:
  # The abstract
  - id: r0-value
    where: Abstract, Sections 3.5 and 4
    says: R0 is 1.6483 for the estimated rates of Table 2.
    scenario: table2
    about: R0
    printed: 1.6483
    leads_to: [r0-above-one, e1-unstable-here]
  - id: r0-above-one
    where: Abstract, Sections 1, 3.5 and 4
    says: R0 is above 1, so the disease can spread.
    scenario: worked
    about: inequality
    printed: R0 > 1
    provided: ["delta is 0.03766, as in the calculation of R0"]

  # The model
  - id: flow-diagram
    where: Section 3, flow diagram
    says: The flow diagram gives system (1).
    lacks: Our copy has no figures.
  - id: equation-i
    where: Eq. (1)
    says: dI/dt is beta S I − gamma I + delta I.
    reading: used
    about: rate.I
    printed: beta S I - gamma I + delta I
    leads_to: [matrix-v, r0-formula, jacobian]

  # The equilibria
  - id: disease-free
    where: Section 3.1
    says: E₁ = (S, 0, 0, 0) is a disease-free equilibrium.
    reading: used
    about: disease_free
    among: [S, I, C, R]
    printed: [S0, 0, 0, 0]
  - id: endemic-exists
    where: Section 3.2
    says: The model has an endemic equilibrium E₂, with I > 0 and C > 0.
    reading: used
    about: exists.endemic
    printed: "yes"
  - id: balance-s
    where: Section 3.2
    says: dS/dt is zero only if S = 0 or I = 0.
    reading: used
    about: inequality
    printed: rate.S < 0
    role: step
  - id: balance-i
    where: Section 3.2
    says: With I ≠ 0, the condition dS/dt = 0 gives S₂ = (gamma + delta)/beta.
    reading: used
    about: rate.S
    when: S = (gamma + delta)/beta
    printed: 0
    repeats: endemic-exists
    role: step
  - id: balance-c
    where: Section 3.2
    says: dC/dt is zero at C = (delta/alpha) I.
    reading: used
    about: rate.C
    when: C = (delta/alpha) I
    printed: 0
    role: step
  - id: rate-r
    where: Section 3.2
    says: With C = (delta/alpha) I, the rate dR/dt is gamma I + alpha (delta/alpha) I.
    reading: used
    about: rate.R
    when: C = (delta/alpha) I
    printed: gamma I + alpha (delta/alpha) I
    role: step
  - id: rate-r-collected
    where: Section 3.2
    says: The two terms of dR/dt add up to (alpha + delta) I.
    reading: used
    about: rate.R
    when: C = (delta/alpha) I
    printed: (alpha + delta) I
    role: step
  - id: balance-r
    where: Section 3.2
    says: The condition dR/dt = 0 is met automatically once C = (delta/alpha) I.
    reading: used
    about: rate.R
    when: C = (delta/alpha) I
    printed: 0
    repeats: endemic-exists
    role: step
  - id: endemic-formula
    where: Section 3.2
    says: E₂ = ((gamma + delta)/beta, I, R, (delta/alpha) I) is an equilibrium.
    reading: used
    about: endemic
    printed: [(gamma + delta)/beta, I, R, (delta/alpha) I]
    repeats: endemic-exists

  # The basic reproduction number
  - id: split-i
    where: Section 3.3
    says: New cases enter I at the rate beta S I, and people leave it at the rate (gamma + delta) I.
    reading: used
    about: rate.I
    printed: beta S I - (gamma + delta) I
    role: step
  - id: split-c
    where: Section 3.3
    says: No new case enters C, and its net outflow is −delta I + alpha C.
    reading: used
    about: rate.C
    printed: 0 - (-delta I + alpha C)
    role: step
    repeats: split-i
  - id: matrix-f
    where: Section 3.3
    says: The matrix F of new cases.
    reading: used
    about: next_generation.F
    printed: [[beta S0, 0], [0, 0]]
    role: step
  - id: matrix-v
    where: Section 3.3
    says: The matrix V of transitions.
    reading: used
    about: next_generation.V
    printed: [[gamma + delta, 0], [-delta, alpha]]
    role: step
  - id: matrix-v-inverse
    where: Section 3.3
    says: The inverse of V.
    reading: used
    about: next_generation.V_inverse
    printed:
      - [alpha/((gamma + delta) alpha), 0]
      - [delta/((gamma + delta) alpha), (gamma + delta)/((gamma + delta) alpha)]
    role: step
  - id: matrix-k
    where: Section 3.3
    says: The next-generation matrix F V⁻¹.
    reading: used
    about: next_generation.K
    printed: [[beta S0 alpha/((gamma + delta) alpha), 0], [0, 0]]
    role: step
  - id: r0-formula
    where: Sections 3.3 and 3.5
    says: R0 is beta S₀/(gamma + delta).
    reading: used
    about: R0
    printed: beta S0/(gamma + delta)
  - id: dies-out
    where: Section 3.3
    says: If R0 < 1 the disease dies out.
    reading: used
    about: stability.disease_free
    among: [I, C]
    when: R0 < 1
    printed: stable
  - id: becomes-endemic
    where: Section 3.3
    says: If R0 > 1 the disease can become endemic.
    reading: used
    about: exists.endemic
    when: R0 > 1
    printed: "yes"
    repeats: endemic-exists

  # The Jacobian. In its list of derivatives the paper numbers the rates of S, I and C as f1, f2 and f3.
  - id: jacobian
    where: Eq. (3)
    says: The Jacobian of S, I and C.
    reading: used
    about: jacobian
    among: [S, I, C]
    printed:
      - [-beta I, -beta S, 0]
      - [beta I, beta S - gamma - delta, 0]
      - [0, delta, -alpha]
    role: step
  - {id: partial-s-s, where: Section 3.4, says: ∂f₁/∂S is −beta I., reading: used, about: partial.S.S, printed: -beta I, role: step}
  - {id: partial-s-i, where: Section 3.4, says: ∂f₁/∂I is −beta S., reading: used, about: partial.S.I, printed: -beta S, role: step}
  - {id: partial-s-c, where: Section 3.4, says: ∂f₁/∂C is 0., reading: used, about: partial.S.C, printed: 0, role: step}
  - id: partial-i-s
    where: Section 3.4
    says: ∂f₂/∂S is −beta I.
    reading: used
    about: partial.I.S
    printed: -beta I
    leads_to: [jacobian]
    role: step
  - id: partial-i-i
    where: Section 3.4
    says: The derivative ∂f₂/∂I.
    printed: beta S - gamma - S
    lacks: >-
      Our copy ends it with S where delta belongs. The two look alike, and the same section has “asimiotik” for
      “asimtotik”, so the fault may lie in our copy alone. The same entry of Eq. (3) is right.
    role: step
  - {id: partial-i-c, where: Section 3.4, says: ∂f₂/∂C is 0., reading: used, about: partial.I.C, printed: 0, role: step}
  - {id: partial-c-s, where: Section 3.4, says: ∂f₃/∂S is 0., reading: used, about: partial.C.S, printed: 0, role: step}
  - {id: partial-c-i, where: Section 3.4, says: ∂f₃/∂I is delta., reading: used, about: partial.C.I, printed: delta, role: step}
  - {id: partial-c-c, where: Section 3.4, says: ∂f₃/∂C is −alpha., reading: used, about: partial.C.C, printed: -alpha, role: step}
  - id: jacobian-e1
    where: Section 3.4
    says: The Jacobian of S, I and C at E₁.
    reading: used
    about: jacobian.disease_free
    among: [S, I, C]
    printed:
      - [0, -beta S0, 0]
      - [0, beta S0 - gamma - delta, 0]
      - [0, delta, -alpha]
    role: step
  - id: triangular
    where: Section 3.4
    says: The Jacobian at E₁ is lower triangular.
    reading: used
    about: inequality
    printed: partial.S.I = 0
    leads_to: [eigenvalue-formulas]
    role: step
  - id: eigenvalue-formulas
    where: Section 3.4
    says: The eigenvalues at E₁ are 0, beta S₀ − gamma − delta and −alpha.
    reading: used
    about: eigenvalues.disease_free
    among: [S, I, C]
    printed: [0, beta S0 - gamma - delta, -alpha]
  - id: e1-stable
    where: Section 3.4
    says: E₁ is locally asymptotically stable if beta S₀ < gamma + delta.
    reading: used
    about: stability.disease_free
    among: [S, I, C]
    when: beta S0 < gamma + delta
    printed: stable
    leads_to: [dies-out]
  - id: e1-unstable
    where: Section 3.4
    says: E₁ is unstable if beta S₀ > gamma + delta.
    reading: used
    about: stability.disease_free
    among: [S, I, C]
    when: beta S0 > gamma + delta
    printed: unstable

  # The simulations
  - id: estimates
    where: Table 2
    says: The four rates follow from the monthly differences in patient records from Lamongan for 2024.
    lacks: The records are not printed, and the estimate is described in one sentence.
  - id: rates-ranked
    where: Abstract, Sections 1, 3.5 and 4
    says: Complications arise faster than people recover, and recovery from complications is slowest.
    scenario: table2
    about: inequality
    printed: delta > gamma > alpha
  - id: figures
    where: Section 3.5, Figures 1 and 2
    says: The curves of the two runs.
    lacks: Our copy has no figures. What the text says about them is judged claim by claim.
  - id: no-cases-s
    where: Section 3.5, Figure 1
    says: In the disease-free run S stays constant for 700 days.
    scenario: no-cases
    about: shape.S
    printed: constant
  - id: no-cases-rest
    where: Section 3.5, Figure 1
    says: In the disease-free run I, C and R stay zero.
    scenario: no-cases
    about: peak.I + peak.C + peak.R
    printed: 0
    repeats: no-cases-s
  - id: no-cases-stable
    where: Section 3.5, Figure 1
    says: The system that the paper calls stable is unchanging, which is no test of whether it withstands a disturbance.
    scenario: no-cases
    about: shape.S
    printed: constant
    role: remark
  - id: end-state
    where: Section 3.5, Figure 2
    says: The endemic run ends with R = 30.
    scenario: worked
    about: final.R
    printed: 30
    tolerance: 20
    provided: ["the run starts from S = 1659"]
  - id: end-s-and-c
    where: Section 3.5, Figure 2
    says: The endemic run ends with C = 1150, beside S = 520.
    printed: 1150
    lacks: It depends on C(0) and I(0), which the paper does not give. Some starts give both numbers, though not R = 30.
    repeats: end-state
  - id: level-s
    where: Section 3.5, Figure 2
    says: S settles between 500 and 600.
    scenario: worked
    about: inequality
    printed: 500 < final.S < 600
    provided: ["delta is 0.03766, as in the calculation of R0"]
    repeats: end-state
  - {id: level-i, where: "Section 3.5, Figure 2", says: I falls to zero., scenario: worked, about: final.I, printed: 0, repeats: end-state}
  - id: level-c
    where: Section 3.5, Figure 2
    says: C settles above 1100.
    lacks: It depends on I(0), which the paper does not give. It holds for our I(0) = 41, and not for I(0) = 1.
    repeats: end-state
  - id: end-is-e2
    where: Section 3.5, Figure 2
    says: The endemic equilibrium E₂, whose S is (gamma + delta)/beta, has S = 520.
    scenario: worked
    about: (gamma + delta)/beta
    printed: 520
    tolerance: 20
    repeats: endemic-exists
  - {id: shape-s, where: "Section 3.5, Figure 2", says: S falls., scenario: worked, about: shape.S, printed: [falls], role: step, provided: ["delta is 0.03766, as in the calculation of R0"]}
  - {id: shape-i, where: "Section 3.5, Figure 2", says: I rises and then falls., scenario: worked, about: shape.I, printed: [rises, falls], role: step, repeats: shape-s, provided: ["delta is 0.03766, as in the calculation of R0"]}
  - {id: shape-c, where: "Section 3.5, Figure 2", says: C keeps rising., scenario: worked, about: shape.C, printed: [rises], role: step, repeats: shape-s}
  - {id: shape-r, where: "Section 3.5, Figure 2", says: R rises., scenario: worked, about: shape.R, printed: [rises], role: step, repeats: shape-s}
  - id: complications-dominate
    where: Sections 1, 3.5 and 4
    says: In the long run complications dominate, and R stays low.
    scenario: worked
    about: inequality
    printed: final.C > final.S + final.I + final.R
    provided: ["delta is 0.03766, as in the calculation of R0"]

  # The numbers for R0 and stability
  - id: r0-numerator
    where: Section 3.5
    says: 0.00004 · 1659 is 0.06636.
    scenario: worked
    about: 0.00004*1659
    printed: 0.06636
    role: step
  - id: r0-denominator
    where: Section 3.5
    says: 0.03766 + 0.0026 is 0.04026.
    scenario: worked
    about: 0.03766 + 0.0026
    printed: 0.04026
    role: step
    repeats: r0-numerator
  - id: r0-quotient
    where: Section 3.5
    says: 0.06636/0.04026 is about 1.6483.
    scenario: worked
    about: 0.06636/0.04026
    printed: 1.6483
    role: step
    repeats: r0-numerator
  - id: r0-complications
    where: Section 3.5
    says: One case leads to more than one new case that goes on to complications.
    scenario: worked
    about: inequality
    printed: R0 delta/(gamma + delta) > 1
    provided: ["delta is 0.03766, as in the calculation of R0"]
    role: remark
  - id: r0-and-delta
    where: Section 3.5
    says: R0 is no general measure of the risk of complications, since it falls as they become faster.
    reading: used
    about: inequality
    printed: elasticity.delta < 0
    role: remark
  - id: eigenvalue-values
    where: Section 3.5
    says: The eigenvalues at E₁ are 0, 0, 0 and 0.283.
    scenario: worked
    about: eigenvalues.disease_free
    printed: [0, 0, 0, 0.283]
  - id: e1-unstable-here
    where: Abstract, Sections 3.5 and 4
    says: E₁ has a positive eigenvalue and is unstable.
    scenario: worked
    about: stability.disease_free
    printed: unstable
    provided: ["delta is 0.03766, as in the calculation of R0"]
  - id: one-case
    where: Section 3.5
    says: One new case is enough to move the system away from E₁.
    scenario: one-case
    about: inequality
    printed: peak.I > initial.I
    provided: ["delta is 0.03766, as in the calculation of R0"]
    repeats: e1-unstable-here
  - id: tends-to-endemic
    where: Sections 3.5 and 4
    says: Once disturbed, the system tends to an endemic equilibrium.
    scenario: worked
    about: exists.endemic
    printed: "yes"
    repeats: endemic-exists
  - id: endemic-unstable
    where: Section 1
    says: The endemic equilibrium is unstable.
    scenario: worked
    about: stability.endemic
    printed: unstable
    repeats: endemic-exists
  - id: fits-data
    where: Section 4
    says: The model represents the course of diabetes with complications effectively.
    lacks: No data are printed, and no run is compared with data.
