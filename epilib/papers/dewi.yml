title: Analysis and simulation of the SIR model on the spread of COVID-19 by considering the vaccination factor
authors: Dewi et al.
citation: >-
  A. R. Dewi, R. Ananda, U. M. Rifanti, N. P. Anggraeni and M. Ardian, "Analysis and simulation of the SIR model
  on the spread of COVID-19 by considering the vaccination factor", BAREKENG: J. Math. & App., vol. 18, no. 1,
  pp. 303-312, March 2024.
time_unit: days
population_unit: people

symbols:
  S: Susceptible people
  I: Infected people
  R: Recovered people, whom the vaccinated join
  N: Total population. Table 1 lists it as a parameter, and no value is given
  delta: Births, all of them susceptible (people a day)
  alpha: Transmission rate (per day)
  mu: Natural death rate (per day)
  beta: Recovery rate (per day)
  sigma: Death rate from COVID-19 (per day)
  theta: Vaccination rate (per day)
  C: Appears in the third eigenvalue of Eq. (7), and is not defined in our copy

supplied:
  equations: yes, system (1)
  parameters: partly, Table 2 gives all but N
  initial: yes, in Table 2
  method: no
  step: no
  horizon: no
  code: no
  data: partly, three values of Table 2 and the birth rate are credited to official sources, but the series is not given

assumptions:
  - The paper gives N no value. We run three readings, N = S(0) + I(0) + R(0), N = delta/mu and N = S + I + R.
  - Statements that rest on Eq. (4) are judged with N = delta/mu. Remarks check Eq. (4) and Theorems 2 and 3 with N = S + I + R too.
  - The two sentences on stability in the abstract, repeated in Conclusion b, are one statement, with no condition.
  - The paper gives no method, step or horizon. We use an adaptive solver for 100 days.

model:
  equations:
    S: delta - alpha S I/N - mu S - theta S
    I: alpha S I/N - (beta + mu + sigma) I
    R: beta I + theta S - mu R
  infected: [I]

readings:
  balanced:
    note: N is the constant delta/mu, at which births balance natural deaths. Eq. (4) is then the model's R0.
    definitions: {N: delta/mu}
  varying:
    note: N is the number alive at each moment. Eq. (4) is the R0 of this reading too.
    definitions: {N: S + I + R}

abbreviations:
  A: (β + μ + σ) N
  B: >-
    -8 N β δ α μ + 24 N^2 β θ μ σ - 8 N β δ α σ - 8 N μ δ α σ + 4 N^2 μ^4 + 24 N^2 β μ^2 σ + 12 N^2 β θ μ^2
    + 12 N^2 β^2 θ μ - 4 N β^2 δ α + 12 N^2 β^2 μ σ + 12 N^2 β μ σ^2 + 12 N^2 β θ σ^2 + 12 N^2 β^2 θ σ
    - 4 N μ^2 δ α + 12 N^2 μ^2 θ σ + 12 N^2 μ θ σ^2 - 4 N σ^2 δ α + 12 N^2 β μ^3 + 12 N^2 β^2 μ^2
    + 4 N^2 β^3 μ + 4 N^2 β^3 θ + 12 N^2 μ^3 σ + 4 N^2 μ^3 θ + 12 N^2 μ^2 σ^2 + 4 N^2 σ^3 μ + 4 N^2 σ^3 θ
    + δ^2 α^2

scenarios:
  balanced-0.1:
    title: θ = 0.1 and N = δ/μ
    note: Table 2 and Figure 3, with N = delta/mu
    reading: balanced
    parameters: {delta: 4493, alpha: 0.8, mu: 0.2, beta: 0.01, sigma: 0.03, theta: 0.1}
    initial: {S: 273860000, I: 4258552, R: 4114905}
    until: 100
    assumed:
      until: The paper gives no horizon.
      method: The paper names no method or step.
  balanced-0.3: {title: θ = 0.3 and N = δ/μ, like: balanced-0.1, parameters: {theta: 0.3}, note: "Figure 4, with N = delta/mu"}
  balanced-0.6: {title: θ = 0.6 and N = δ/μ, like: balanced-0.1, parameters: {theta: 0.6}, note: "Figure 5, with N = delta/mu"}
  balanced-0.9: {title: θ = 0.9 and N = δ/μ, like: balanced-0.1, parameters: {theta: 0.9}, note: "Figure 6, with N = delta/mu"}
  varying-0.1: {title: θ = 0.1 and N = S + I + R, like: balanced-0.1, reading: varying, note: "Table 2 and Figure 3, with N = S + I + R"}
  varying-0.3: {title: θ = 0.3 and N = S + I + R, like: varying-0.1, parameters: {theta: 0.3}, note: "Figure 4, with N = S + I + R"}
  varying-0.6: {title: θ = 0.6 and N = S + I + R, like: varying-0.1, parameters: {theta: 0.6}, note: "Figure 5, with N = S + I + R"}
  varying-0.9: {title: θ = 0.9 and N = S + I + R, like: varying-0.1, parameters: {theta: 0.9}, note: "Figure 6, with N = S + I + R"}
  initial-0.1:
    title: θ = 0.1 and N the initial total
    like: balanced-0.1
    note: Table 2 and Figure 3, with N = S(0) + I(0) + R(0)
    reading: model
    parameters: {N: 282233457}
    assumed:
      N: The paper gives no value. This is S(0) + I(0) + R(0) from Table 2.
      until: The paper gives no horizon.
      method: The paper names no method or step.
  initial-0.3: {title: θ = 0.3 and N the initial total, like: initial-0.1, parameters: {theta: 0.3}, note: "Figure 4, with N = S(0) + I(0) + R(0)"}
  initial-0.6: {title: θ = 0.6 and N the initial total, like: initial-0.1, parameters: {theta: 0.6}, note: "Figure 5, with N = S(0) + I(0) + R(0)"}
  initial-0.9: {title: θ = 0.9 and N the initial total, like: initial-0.1, parameters: {theta: 0.9}, note: "Figure 6, with N = S(0) + I(0) + R(0)"}

claims:
  - id: abstract-endemic
    where: Abstract
    says: The endemic equilibrium is unstable.
    about: stability.endemic
    reading: balanced
    printed: unstable
  - id: abstract-disease-free
    where: Abstract
    says: The disease-free equilibrium is asymptotically stable.
    about: stability.disease_free
    reading: balanced
    printed: stable
    repeats: abstract-endemic
  - id: abstract-vaccination
    where: Abstract
    says: Vaccination reduces R0.
    about: inequality
    printed: elasticity.theta < 0
  - id: data
    where: Section 2.2 and Table 2
    says: The initial values and the birth rate come from official statistics.
    lacks: The paper cites its sources but does not reproduce the data, or say to which day the values belong.
  - id: active-cases
    where: Section 2.2 and Table 2
    says: >-
      I(0) is over 800 times Indonesia's active cases of 9 December 2021, which are the confirmed less the
      recovered and the dead. The figures are the Ministry of Health's, as VOI reported them that day.
    about: inequality
    scenario: varying-0.1
    printed: initial.I > 800*(4258560 - 4109364 - 143918)
    role: remark
  - id: fatality
    where: Table 2
    says: Of the cases that end in recovery or in death from COVID-19, three in four end in death.
    about: sigma/(beta + sigma)
    scenario: varying-0.1
    printed: 0.75
    role: remark

  - id: births-and-deaths
    where: Section 3.1
    says: Only births and deaths change the population, as the paper assumes.
    about: rate.S + rate.I + rate.R
    printed: delta - mu (S + I + R) - sigma I
    role: remark
  - id: diagram
    where: Figure 2
    says: The compartment diagram shows system (1).
    lacks: Our copy has no figures.

  - id: disease-free
    where: Eq. (2)
    says: The disease-free equilibrium K₀.
    about: disease_free
    printed: [δ/(μ + θ), 0, θ δ/((μ + θ) μ)]
  - id: endemic-s
    where: Eq. (3)
    says: S* at the endemic equilibrium K₁.
    about: endemic.S
    printed: (β + μ + σ) N/α
  - id: endemic-i
    where: Eq. (3)
    says: I* at the endemic equilibrium K₁.
    about: endemic.I
    printed: (-δ α + N β μ + N μ^2 + N μ σ + N θ β + N μ θ + N θ σ)/(α (β + μ + σ))
    lacks: >-
      In our copy it is right but for a leading minus sign. The copy has lost or displaced signs in
      Eqs. (5) and (6) too, so the loss may not be the paper's.
    repeats: endemic-s
  - id: endemic-i-sign
    where: Eq. (3)
    says: With a minus sign before it, the formula in our copy is I*.
    about: endemic.I
    printed: -(-δ α + N β μ + N μ^2 + N μ σ + N θ β + N μ θ + N θ σ)/(α (β + μ + σ))
    role: remark
  - id: endemic-r
    where: Eq. (3)
    says: R* at the endemic equilibrium K₁.
    about: endemic.R
    printed: >-
      -(-β δ α + N μ β^2 + β N μ^2 + β N μ σ - β N θ μ - β N θ σ - N θ μ^2 - 2 N θ μ σ - N θ σ^2)/(α (β + μ + σ) μ)
    repeats: endemic-s

  - id: r0-formula
    where: Eq. (4)
    says: The formula for R0.
    about: R0
    printed: α μ/((μ + θ)(β + μ + σ))
    when: N = delta/mu
    provided: ["N is S + I + R, or δ/μ"]
  - id: r0-formula-balanced
    where: Eq. (4)
    says: With N = delta/mu, the model's R0 is Eq. (4).
    about: R0
    reading: balanced
    printed: α μ/((μ + θ)(β + μ + σ))
    role: remark
  - id: r0-formula-varying
    where: Eq. (4)
    says: With N = S + I + R, the model's R0 is Eq. (4).
    about: R0
    reading: varying
    printed: α μ/((μ + θ)(β + μ + σ))
    role: remark
  - id: r0-initial
    where: Eq. (4) and Table 2
    says: If N is held at the initial total of Table 2, Eq. (4) does not apply, and the model's R0 is far below 1.
    about: inequality
    scenario: initial-0.1
    printed: R0 < 0.001
    role: remark
  - id: r0-rises
    where: Section 3.3 and Conclusion c
    says: A greater alpha raises R0.
    about: inequality
    reading: balanced
    printed: elasticity.alpha > 0
    role: remark
  - id: r0-falls
    where: Section 3.3 and Conclusion c
    says: A greater theta, beta or sigma lowers R0.
    about: inequality
    reading: balanced
    printed: elasticity.theta < 0 and elasticity.beta < 0 and elasticity.sigma < 0
    role: remark
  - id: r0-and-mu
    where: Section 3.3 and Conclusion c
    says: The elasticity of R0 to mu has no one sign, so a greater denominator of Eq. (4) need not lower R0.
    about: elasticity.mu
    reading: balanced
    printed: (θ (β + σ) - μ^2)/((μ + θ)(β + μ + σ))
    role: remark

  - id: theorem-1
    where: Theorem 1, first case
    says: Real parts of at most 0 need not make a linear system stable, as dI/dt = 0 with dR/dt = I shows.
    role: remark
    lacks: The theorem is about all linear systems and not about this model, so the checker does not judge it.
  - id: theorem-2
    where: Theorem 2
    says: If R0 < 1, the disease-free equilibrium is asymptotically stable.
    about: stability.disease_free
    reading: balanced
    when: R0 < 1
    printed: stable
    provided: ["N is S + I + R, or δ/μ"]
  - id: theorem-2-varying
    where: Theorem 2
    says: Theorem 2 holds with N = S + I + R.
    about: stability.disease_free
    reading: varying
    when: R0 < 1
    printed: stable
    role: remark
  - id: disease-free-matrix
    where: Eq. (5)
    says: The Jacobian at the disease-free equilibrium.
    lacks: The matrix is damaged in our copy, where it has three rows and four columns.
    role: step
  - id: disease-free-eigenvalues
    where: Section 3.4.1
    says: The three eigenvalues at the disease-free equilibrium.
    about: eigenvalues.disease_free
    reading: balanced
    printed: [-μ, -(μ + θ), -(-α μ/(μ + θ) + (β + μ + σ))]
    provided: ["N is S + I + R, or δ/μ"]
    role: step
  - id: disease-free-signs
    where: Section 3.4.1
    says: If R0 < 1, the three eigenvalues at the disease-free equilibrium are negative.
    about: inequality
    reading: balanced
    when: R0 < 1
    printed: -μ < 0 and -(μ + θ) < 0 and -(-α μ/(μ + θ) + (β + μ + σ)) < 0
    role: step

  - id: theorem-3
    where: Theorem 3
    says: If R0 > 1, the endemic equilibrium is asymptotically stable.
    about: stability.endemic
    reading: balanced
    when: R0 > 1
    printed: stable
    provided: ["N is S + I + R, or δ/μ"]
  - id: theorem-3-varying
    where: Theorem 3
    says: Theorem 3 holds with N = S + I + R.
    about: stability.endemic
    reading: varying
    when: R0 > 1
    printed: stable
    role: remark
  - id: endemic-matrix
    where: Eq. (6)
    says: The Jacobian at the endemic equilibrium.
    lacks: The matrix is damaged in our copy, where it has three rows and five columns.
    role: step
  - id: four-eigenvalues
    where: Eq. (7)
    says: The Jacobian at the endemic equilibrium has four eigenvalues.
    about: eigenvalues.endemic
    printed:
      - -(δ α - sqrt(B))/(2 A)
      - -(δ α + sqrt(B))/(2 A)
      - (β + μ + σ)^2 (-(δ α + sqrt(C))/(2 A))
      - -μ
    leads_to: [theorem-3]
    role: step
  - id: endemic-lambda-1
    where: Eq. (7)
    says: λ₁, with A and the long polynomial B, is an eigenvalue at the endemic equilibrium.
    about: eigenvalue.endemic
    printed: -(δ α - sqrt(B))/(2 A)
    role: step
    repeats: four-eigenvalues
  - id: endemic-lambda-2
    where: Eq. (7)
    says: λ₂, with the same A and B, is an eigenvalue at the endemic equilibrium.
    about: eigenvalue.endemic
    printed: -(δ α + sqrt(B))/(2 A)
    role: step
    repeats: four-eigenvalues
  - id: endemic-lambda-3
    where: Eq. (7)
    says: The formula for λ₃.
    lacks: It holds a quantity C that our copy does not define.
    role: step
    repeats: four-eigenvalues
  - id: endemic-lambda-4
    where: Eq. (7)
    says: λ₄ is an eigenvalue at the endemic equilibrium.
    about: eigenvalue.endemic
    printed: -μ
    role: step
    repeats: four-eigenvalues
  - id: lambda-1-sign
    where: Section 3.4.2
    says: λ₁ is negative if B > 0 and δα > √B.
    about: inequality
    when: B > 0 and δ α > sqrt(B)
    printed: -(δ α - sqrt(B))/(2 A) < 0
    role: step
  - id: lambda-2-sign
    where: Section 3.4.2
    says: λ₂ is negative if B > 0.
    about: inequality
    when: B > 0
    printed: -(δ α + sqrt(B))/(2 A) < 0
    role: step
  - id: lambda-3-sign
    where: Section 3.4.2
    says: The expression printed as λ₃ is negative if C > 0.
    about: inequality
    when: C > 0
    printed: (β + μ + σ)^2 (-(δ α + sqrt(C))/(2 A)) < 0
    role: step
  - id: endemic-conditions
    where: Section 3.4.2
    says: The endemic equilibrium is asymptotically stable if B > 0 and δα > √B.
    about: stability.endemic
    when: B > 0 and δ α > sqrt(B)
    printed: stable
    role: step
  - id: proof-gap
    where: Section 3.4.2
    says: The proof needs B > 0, which R0 > 1 does not ensure.
    about: inequality
    reading: balanced
    when: R0 > 1
    for: some
    printed: B < 0
    role: remark

  - id: r0-figure-3
    where: Table 2
    says: R0 at the vaccination rate 0.1.
    about: R0
    scenario: balanced-0.1
    printed: 2.22
    provided: ["N is S + I + R, or δ/μ"]
  - id: caption-figure-3
    where: Figure 3, caption
    says: At the vaccination rate 0.1 the model has an endemic equilibrium.
    about: exists.endemic
    scenario: balanced-0.1
    printed: yes
    provided: ["N is S + I + R, or δ/μ"]
  - id: r0-figure-4
    where: Section 3.5
    says: R0 at the vaccination rate 0.3.
    about: R0
    scenario: balanced-0.3
    printed: 1.333
    provided: ["N is S + I + R, or δ/μ"]
    repeats: r0-figure-3
  - id: caption-figure-4
    where: Figure 4, caption
    says: At the vaccination rate 0.3 the model has an endemic equilibrium.
    about: exists.endemic
    scenario: balanced-0.3
    printed: yes
    provided: ["N is S + I + R, or δ/μ"]
    repeats: caption-figure-3
  - id: r0-figure-5
    where: Section 3.5
    says: R0 at the vaccination rate 0.6.
    about: R0
    scenario: balanced-0.6
    printed: 0.833
    provided: ["N is S + I + R, or δ/μ"]
    repeats: r0-figure-3
  - id: caption-figure-5
    where: Figure 5, caption
    says: At the vaccination rate 0.6 the model has an endemic equilibrium.
    about: exists.endemic
    scenario: balanced-0.6
    printed: yes
    provided: ["N is S + I + R, or δ/μ"]
    leads_to: [r0-order, fewer-infected]
  - id: r0-figure-6
    where: Section 3.5
    says: R0 at the vaccination rate 0.9.
    about: R0
    scenario: balanced-0.9
    printed: 0.606
    provided: ["N is S + I + R, or δ/μ"]
    repeats: r0-figure-3
  - id: caption-figure-6
    where: Figure 6, caption
    says: At the vaccination rate 0.9 the model has an endemic equilibrium.
    about: exists.endemic
    scenario: balanced-0.9
    printed: yes
    provided: ["N is S + I + R, or δ/μ"]
    repeats: caption-figure-5
    leads_to: [r0-order, fewer-infected]
  - id: curves
    where: Figures 3 to 6
    says: The plotted courses of S, I and R.
    lacks: Our copy has no figures, and the paper gives no N, method, step or horizon.
  - id: r0-order
    where: Section 3.5 and Conclusion d
    says: The greater the vaccination rate, the lower R0.
    about: inequality
    reading: balanced
    printed: elasticity.theta < 0
    repeats: abstract-vaccination
  - id: fewer-infected
    where: Section 3.5, on Figures 3 to 6
    says: The number infected decreases over time as vaccination increases.
    about: inequality
    scenario: varying-0.9
    versus: varying-0.1
    printed: final.I < other.final.I < initial.I
    provided: ["the rates 0.9 and 0.1 are compared on day 100, with N = S + I + R"]
  - id: more-recovered
    where: Section 3.5, on Figures 3 to 6
    says: The number recovered grows as vaccination increases.
    about: inequality
    scenario: varying-0.9
    versus: varying-0.1
    printed: peak.R > other.peak.R
    provided: ["the recovered are all of R, the vaccinated included", "the peaks at the rates 0.9 and 0.1 are compared, with N = S + I + R"]

  - id: conclusion-disease-free
    where: Conclusion b
    says: The disease-free equilibrium is asymptotically stable.
    about: stability.disease_free
    reading: balanced
    printed: stable
    repeats: abstract-endemic
  - id: conclusion-endemic
    where: Conclusion b
    says: The endemic equilibrium is unstable.
    about: stability.endemic
    reading: balanced
    printed: unstable
    repeats: abstract-endemic
  - id: conclusion-r0
    where: Conclusion c
    says: The formula for R0, as the conclusion restates it.
    about: R0
    printed: α μ/((μ + θ)(β + μ + σ))
    repeats: r0-formula
    when: N = delta/mu
    provided: ["N is S + I + R, or δ/μ"]
