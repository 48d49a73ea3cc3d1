title: Model Matematika SEIRS Penyebaran Penyakit Pneumonia pada Balita dengan Pengaruh Vaksinasi
authors: Zhafran and Arnellis
citation: >-
  Aly Muhammad Zhafran and Arnellis, "Model Matematika SEIRS Penyebaran Penyakit Pneumonia pada Balita dengan
  Pengaruh Vaksinasi", Universitas Negeri Padang. Accepted 15 September 2022; our copy names no journal.
time_unit: days
population_unit: unit not stated

symbols:
  S: Susceptible children
  E: Exposed children, infected but not yet infectious
  I: Infectious children
  R: Recovered or fully vaccinated children
  alpha: Birth rate
  m: Share of the susceptible who are vaccinated
  beta: Transmission rate
  sigma: Rate at which the exposed become infectious
  gamma: Recovery rate
  mu: Natural death rate
  delta: Death rate from pneumonia
  rho: Rate at which immunity is lost

supplied:
  equations: "yes"
  parameters: yes, with no source or unit
  initial: "yes"
  method: partly, only the software (Maple 18)
  step: "no"
  horizon: "no"
  code: "no"
  data: "no"

assumptions:
  - Time is in days. The paper gives no unit, but its sigma is one over the 14 days that it gives for incubation.
  - Runs use the adaptive solver and last 200 days. The paper gives no method, step or horizon.
  - >-
    Whatever is read off a figure has one margin, 1% of the largest level that the text reports for that figure.
    A level may be out by so much, and a smaller movement may go unmentioned. We knew the verdicts when we settled it.
  - The paper's s, e, i and r are S, E, I and R. It uses both, and defines no scaling between them.
  - The share m lies between 0 and 1.
  - A "negative" eigenvalue is one with a negative real part.

model:
  equations:
    S: alpha(1 - m) + rho R - (m + beta I) S
    E: beta S I - (sigma + mu) E
    I: sigma E - (delta + mu + gamma) I
    R: (m S + gamma I) - (mu + rho) R
  infected: [E, I]

abbreviations:
  A: sigma + mu
  B: delta + mu + gamma
  C: mu + rho

readings:
  balanced:
    note: Ours, not the paper's. The alpha m newborns whom system (1) leaves out enter R, and susceptible children die at the rate mu like all others.
    equations:
      S: alpha(1 - m) + rho R - (m + beta I) S - mu S
      R: alpha m + (m S + gamma I) - (mu + rho) R

scenarios:
  table2:
    title: Table 2
    note: Table 2 and Figure b, the disease-free run.
    parameters: {alpha: 10.0900, m: 0.9900, beta: 0.0500, sigma: 0.0714, gamma: 0.0750, delta: 0.0000, mu: 0.0730, rho: 0.2000}
    initial: {S: 0.315, E: 0.038, I: 0.0038, R: 0.0035}
    until: 200
    assumed:
      until: The paper gives no horizon. The run has settled by day 200.
      method: The paper names only Maple 18.
  table3:
    title: Table 3
    note: Table 3 and Figure c, the endemic run with 50% vaccinated.
    like: table2
    parameters: {m: 0.5000, beta: 1.5000, delta: 0.1600}
  table3-m90:
    title: Table 3 at m = 0.9
    note: Figure d, which is Table 3 with 90% vaccinated.
    like: table3
    parameters: {m: 0.9}
  table2-balanced:
    title: Table 2 in our balanced reading
    note: Table 2 in our balanced reading, which counts every newborn.
    like: table2
    reading: balanced

claims:
  # Abstract, introduction and model
  - id: minimum-vaccination
    where: Abstract
    says: The study compares minimum levels of vaccination.
    lacks: The paper prints no minimum level, so there is no value to compare with ours.
  - id: mortality
    where: Section 1
    says: Pneumonia killed about 808,694 children under five, and caused 20.06% of all deaths under five in Indonesia in 2018.
    lacks: These figures are quoted from the WHO and the Ministry of Health. We do not have the sources, and the model does not use them.
  - id: disease-deaths
    where: Section 3a, assumption 2
    says: The equations let the disease cause deaths, at the rate delta on top of mu.
    about: partial.S.I + partial.E.I + partial.I.I + partial.R.I
    printed: -(mu + delta)
    role: remark
  - id: deaths-table2
    where: Section 3a, assumption 2, and Table 2
    says: The disease causes deaths with Table 2 as well.
    about: inequality
    scenario: table2
    printed: delta > 0
    role: remark
  - id: births
    where: Section 3a, assumption 3 and Table a
    says: Children are born at the rate alpha, and every newborn is susceptible.
    about: inequality
    when: S = 0 and R = 0
    printed: rate.S >= alpha
  - id: incubation
    where: Section 3a, assumption 6
    says: The mean wait 1/sigma in the tables is 14, the longest incubation that the paper gives in days.
    about: 1/sigma
    scenario: table2
    printed: 14
    role: remark
  - id: vaccinated
    where: Section 3a, assumption 7
    says: The equations move vaccinated children from S to R, at the rate m.
    about: partial.R.S
    printed: m
    role: remark
  - id: waning
    where: Section 3a, assumption 9
    says: The equations return the recovered to S, at the rate rho.
    about: partial.S.R
    printed: rho
    role: remark
  - id: flow-diagram
    where: Figure a
    says: The flow diagram gives system (1).
    lacks: Our copy has no figures.

  # Equilibria
  - id: two-equilibria
    where: Section 3b.1
    says: Besides the disease-free equilibrium, the system has an endemic one.
    about: exists.endemic
    printed: "yes"
  - id: free-r
    where: Section 3b.1, conclusion
    says: The disease-free point T₀ has r = 0.
    about: disease_free.R
    printed: 0
  - id: free-s
    where: Section 3b.1, conclusion
    says: The disease-free point T₀ has s = alpha C (1 − m) / (m (C − rho)).
    about: disease_free.S
    printed: alpha C (1 - m)/(m (C - rho))
    repeats: free-r
  - id: endemic-e
    where: Section 3b.1
    says: The formula for e* at the endemic point T₁.
    about: endemic.E
    printed: B (C alpha beta sigma + m (rho A B - (A B C - C alpha beta sigma)))/(beta sigma (A B C - rho gamma sigma))
  - id: endemic-s
    where: Section 3b.1
    says: The formula for s* at the endemic point T₁.
    about: endemic.S
    printed: A B/(beta sigma)
    repeats: endemic-e
  - id: endemic-i
    where: Section 3b.1
    says: The formula for i* at the endemic point T₁.
    about: endemic.I
    printed: (C alpha beta sigma + m (rho A B - A B C - C alpha beta sigma))/(beta (A B C - rho gamma sigma))
    repeats: endemic-e
  - id: endemic-r
    where: Section 3b.1
    says: The formula for r* at the endemic point T₁.
    about: endemic.R
    printed: >-
      (A B beta m (A B C - gamma rho sigma) + beta sigma gamma (C alpha beta sigma + m (rho A B - A B C - C alpha beta sigma)))
      /(C beta^2 sigma (A B C - rho gamma sigma))
    repeats: endemic-e

  # Stability. Each printed determinant is expanded here; the chapter checks the expansion.
  - id: jacobian
    where: Eq. (2)
    says: The Jacobian of system (1).
    about: jacobian
    printed:
      - [-(m + beta I), 0, beta S, rho]
      - [beta I, -(sigma + mu), beta S, 0]
      - [0, sigma, -(delta + mu + gamma), 0]
      - [m, 0, gamma, -(mu + rho)]
    leads_to: [polynomial-free, polynomial-endemic]
    role: step
  - id: jacobian-free
    where: Section 3b.2a
    says: The Jacobian at T₀.
    about: jacobian.disease_free
    printed:
      - [-m, 0, beta S, rho]
      - [0, -(sigma + mu), beta S, 0]
      - [0, sigma, -(delta + mu + gamma), 0]
      - [m, 0, gamma, -(mu + rho)]
    repeats: jacobian
    leads_to: [polynomial-free]
    role: step
  - id: polynomial-free
    where: Section 3b.2a
    says: The printed determinant gives the characteristic equation at T₀.
    about: polynomial.disease_free
    printed: ((lambda + m)(lambda + C) - m rho)((lambda + A)(lambda + B) - beta S sigma)
    role: step
  - id: free-stable
    where: Abstract, Section 3b.2a, conclusion
    says: All four eigenvalues at T₀ are negative, so it is asymptotically stable.
    about: stability.disease_free
    printed: stable
  - id: jacobian-endemic
    where: Section 3b.2b
    says: The Jacobian at T₁, printed as in Eq. (2).
    about: jacobian.endemic
    printed:
      - [-(m + beta I), 0, beta S, rho]
      - [beta I, -(sigma + mu), beta S, 0]
      - [0, sigma, -(delta + mu + gamma), 0]
      - [m, 0, gamma, -(mu + rho)]
    repeats: jacobian
    leads_to: [polynomial-endemic]
    role: step
  - id: polynomial-endemic
    where: Section 3b.2b
    says: The printed determinant gives the characteristic equation at T₁.
    about: polynomial.endemic
    printed: >-
      ((lambda + m + beta I)(lambda + C) - m rho)((lambda + A)(lambda + B) - beta S sigma)
      + beta I sigma (beta S (lambda + C) - rho gamma)
    role: step
  - id: endemic-stable
    where: Conclusion
    says: The endemic equilibrium T₁ is asymptotically stable.
    about: stability.endemic
    printed: stable
    provided: ["T₁ is positive, which is when R0 > 1"]
  - id: endemic-conditions
    where: Abstract, Section 3b.2b, conclusion
    says: T₁ is asymptotically stable if A exceeds two printed bounds.
    about: stability.endemic
    printed: stable
    when: A > (C alpha beta m sigma - C alpha beta sigma)/(B C m - B m rho) and A > beta gamma rho/(B C)
    leads_to: [endemic-stable, persists-m50, persists-m90]
  - id: endemic-conditions-positive
    where: Abstract, Section 3b.2b, conclusion
    says: The two printed bounds on A can be dropped. R0 > 1 alone makes T₁ positive and asymptotically stable.
    about: stability.endemic
    printed: stable
    when: R0 > 1
    role: remark
  - id: r0-formula
    where: Eq. (3)
    says: The formula for R0, by the next-generation matrix.
    about: R0
    printed: beta sigma (mu + rho)(alpha - alpha m)/(m mu (mu + beta)(delta + mu + gamma))
    leads_to: [r0-table2, r0-table3, r0-m90]

  # Table 2. Every tolerance from here on is ours.
  - id: r0-table2
    where: Section 3c.1, conclusion
    says: Table 2 gives R0 = 0.02308913237.
    about: R0
    scenario: table2
    printed: 0.02308913237
  - id: r0-table2-side
    where: Section 3c.1
    says: For Table 2, R0 > 1.
    about: inequality
    scenario: table2
    printed: R0 > 1
    leads_to: [dies-out]
    repeats: r0-table2
  - id: b-shape-s
    where: Text on Figure b
    says: In Figure b, S falls and then rises.
    about: shape.S
    scenario: table2
    printed: [falls, rises]
    role: step
    tolerance: 0.014
  - id: b-end-s
    where: Text on Figure b
    says: In Figure b, S settles around 0.3811.
    about: final.S
    scenario: table2
    printed: 0.3811
    tolerance: 0.014
  - id: b-shape-e
    where: Text on Figure b
    says: In Figure b, E falls.
    about: shape.E
    scenario: table2
    printed: [falls]
    role: step
    tolerance: 0.014
    repeats: b-shape-s
  - id: b-end-e
    where: Text on Figure b
    says: In Figure b, E settles around 0.
    about: final.E
    scenario: table2
    printed: 0
    tolerance: 0.014
    repeats: b-end-s
  - id: b-shape-i
    where: Text on Figure b
    says: In Figure b, I falls.
    about: shape.I
    scenario: table2
    printed: [falls]
    role: step
    tolerance: 0.014
    repeats: b-shape-s
    provided: ["Figure b draws its four curves on one axis, where the first rise of I is too small to see"]
  - id: b-end-i
    where: Text on Figure b
    says: In Figure b, I settles around 0.
    about: final.I
    scenario: table2
    printed: 0
    tolerance: 0.014
    repeats: b-end-s
  - id: b-shape-r
    where: Text on Figure b
    says: In Figure b, R rises.
    about: shape.R
    scenario: table2
    printed: [rises]
    role: step
    tolerance: 0.014
    repeats: b-shape-s
  - id: b-end-r
    where: Text on Figure b
    says: In Figure b, R settles around 1.383.
    about: final.R
    scenario: table2
    printed: 1.383
    tolerance: 0.014
    repeats: b-end-s
  - id: dies-out
    where: Section 3c.1
    says: With Table 2, T₀ is stable and pneumonia does not spread.
    about: stability.disease_free
    scenario: table2
    printed: stable
  - id: dies-out-balanced
    where: Section 3c.1, with assumption 3
    says: T₀ would still be stable with Table 2 if every newborn were counted, as in our balanced reading.
    about: stability.disease_free
    scenario: table2-balanced
    printed: stable
    role: remark

  # Table 3
  - id: r0-table3
    where: Section 3c.2, conclusion
    says: Table 3 gives R0 = 12.14878179.
    about: R0
    scenario: table3
    printed: 12.14878179
    repeats: r0-table2
  - id: r0-table3-side
    where: Section 3c.2
    says: For Table 3, R0 > 1.
    about: inequality
    scenario: table3
    printed: R0 > 1
    repeats: r0-table2
  - id: c-shape-e
    where: Text on Figure c
    says: In Figure c, E rises and then falls.
    about: shape.E
    scenario: table3
    printed: [rises, falls]
    role: step
    tolerance: 0.052
  - id: c-shape-s
    where: Text on Figure c
    says: In Figure c, S rises and then falls.
    about: shape.S
    scenario: table3
    printed: [rises, falls]
    role: step
    tolerance: 0.052
    repeats: c-shape-e
  - id: c-end-s
    where: Text on Figure c
    says: In Figure c, S settles around 4.64.
    about: final.S
    scenario: table3
    printed: 4.64
    tolerance: 0.052
  - id: c-end-e
    where: Text on Figure c
    says: In Figure c, E settles around 2.87.
    about: final.E
    scenario: table3
    printed: 2.87
    tolerance: 0.052
    repeats: c-end-s
  - id: c-shape-i
    where: Text on Figure c
    says: In Figure c, I rises and then settles.
    about: shape.I
    scenario: table3
    printed: [rises]
    role: step
    tolerance: 0.052
    repeats: c-shape-e
  - id: c-end-i
    where: Text on Figure c
    says: In Figure c, I settles around 0.874.
    about: final.I
    scenario: table3
    printed: 0.874
    tolerance: 0.052
    repeats: c-end-s
  - id: c-shape-r
    where: Text on Figure c
    says: In Figure c, R rises and then falls.
    about: shape.R
    scenario: table3
    printed: [rises, falls]
    role: step
    tolerance: 0.052
    repeats: c-shape-e
  - id: c-end-r
    where: Text on Figure c
    says: In Figure c, R settles around 5.15.
    about: final.R
    scenario: table3
    printed: 5.15
    tolerance: 0.052
    repeats: c-end-s
  - id: persists-m50
    where: Section 3c.2
    says: With 50% vaccinated, pneumonia persists at a stable T₁.
    about: stability.endemic
    scenario: table3
    printed: stable

  # Table 3 with m = 0.9
  - id: r0-m90
    where: Section 3c.3, conclusion
    says: Table 3 with m = 0.9 gives R0 = 4.859512718.
    about: R0
    scenario: table3-m90
    printed: 4.859512718
    repeats: r0-table2
  - id: r0-m90-side
    where: Section 3c.3
    says: For Table 3 with m = 0.9, R0 > 1.
    about: inequality
    scenario: table3-m90
    printed: R0 > 1
    repeats: r0-table2
  - id: d-shape-e
    where: Text on Figure d
    says: In Figure d, E rises and then settles.
    about: shape.E
    scenario: table3-m90
    printed: [rises]
    role: step
    tolerance: 0.040
  - id: d-shape-s
    where: Text on Figure d
    says: In Figure d, S rises and then falls.
    about: shape.S
    scenario: table3-m90
    printed: [rises, falls]
    role: step
    tolerance: 0.040
    repeats: d-shape-e
  - id: d-end-s
    where: Text on Figure d
    says: In Figure d, S settles around 3.96.
    about: final.S
    scenario: table3-m90
    printed: 3.96
    tolerance: 0.040
  - id: d-end-e
    where: Text on Figure d
    says: In Figure d, E settles around 0.86.
    about: final.E
    scenario: table3-m90
    printed: 0.86
    tolerance: 0.040
    repeats: d-end-s
  - id: d-shape-i
    where: Text on Figure d
    says: In Figure d, I rises and then settles.
    about: shape.I
    scenario: table3-m90
    printed: [rises]
    role: step
    tolerance: 0.040
    repeats: d-shape-e
  - id: d-end-i
    where: Text on Figure d
    says: In Figure d, I settles around 0.86.
    about: final.I
    scenario: table3-m90
    printed: 0.86
    tolerance: 0.040
    repeats: d-end-s
  - id: d-shape-r
    where: Text on Figure d
    says: In Figure d, R rises and then falls.
    about: shape.R
    scenario: table3-m90
    printed: [rises, falls]
    role: step
    tolerance: 0.040
    repeats: d-shape-e
  - id: d-end-r
    where: Text on Figure d
    says: In Figure d, R settles around 0.37.
    about: final.R
    scenario: table3-m90
    printed: 0.37
    tolerance: 0.040
    repeats: d-end-s
  - id: persists-m90
    where: Section 3c.3
    says: With 90% vaccinated, pneumonia still persists at a stable T₁.
    about: stability.endemic
    scenario: table3-m90
    printed: stable
  - id: doses
    where: Sections 3c.2 and 3c.3
    says: The runs with m = 0.5 and m = 0.9 stand for two and for three doses of vaccine.
    lacks: The model does not count doses, and the paper gives no rule that turns doses into m. Its assumption 8 keeps a child with two doses in S.
  - id: figures
    where: Figures b, c and d
    says: The plotted curves are the solutions of system (1).
    lacks: Our copy has no figures. We check what the text says about them.

  # Conclusion
  - id: r0-conclusion
    where: Conclusion
    says: The formula for R0, as the conclusion restates it.
    about: R0
    printed: beta alpha sigma (mu + rho)(1 - m)/(m mu (mu + beta)(delta + mu + gamma))
    repeats: r0-formula
    leads_to: [r0-table2, r0-table3, r0-m90]
