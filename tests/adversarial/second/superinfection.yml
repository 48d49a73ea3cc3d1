# Two strains, of which J takes over hosts of I, so that J can persist where it could not alone.
model:
  equations: {S: L - b1*S*I - b2*S*J - m*S, I: b1*S*I - s*I*J - (m + a1)*I, J: b2*S*J + s*I*J - (m + a2)*J}
  infected: [I, J]
scenarios:
  carried: {parameters: {L: 10, m: 0.1, b1: 0.01, b2: 0.004, a1: 0.1, a2: 0.4, s: 0.02}, initial: {S: 90, I: 5, J: 5}, until: 1000}
  both: {like: carried, parameters: {b2: 0.006, s: 0.012}}
  ousted: {like: carried, parameters: {b2: 0.006, s: 0.2}}
claims:
  - {id: ok-r0, about: R0, printed: "max(b1*L/(m*(m + a1)), b2*L/(m*(m + a2)))"}
  - {id: bad-r0, about: R0, printed: b1*L/(m*(m + a1))}
  - {id: ok-three, about: count.endemic, printed: 3, scenario: both}
  - {id: bad-three, about: count.endemic, printed: 3, scenario: ousted}
  - {id: ok-carried, about: inequality, printed: endemic.J > 0, for: some, when: b2*L < m*(m + a2)}
  - {id: bad-carried, about: inequality, printed: endemic.J > 0, for: some, when: b2*L < m*(m + a2) and b1*L < m*(m + a1)}
  - {id: ok-settles, about: final, scenario: carried, printed: [32.26, 18.55, 6.129]}
  - {id: bad-settles, about: final, scenario: carried, printed: [20.00, 40.00, 0]}
  # The spectrum is -0.1 twice and 0.8.
  - {id: ok-invaded, about: eigenvalue.disease_free, scenario: carried, printed: -0.1}
  - {id: bad-invaded, about: eigenvalue.disease_free, scenario: carried, printed: 0.7}
