# An SIRS model whose force of infection falls once cases are many.
model:
  equations: {S: L - b*S*I/(1 + a*I^2) - m*S + w*R, I: b*S*I/(1 + a*I^2) - (m + g)*I, R: g*I - (m + w)*R}
  infected: [I]
abbreviations: {B: b*m*(m + g + w)/((m + g)*(m + w))}
claims:
  - {id: ok-root, about: endemic.I, when: R0 > 1, printed: (sqrt(B^2 + 4*a*m^2*(R0 - 1)) - B)/(2*a*m)}
  - {id: bad-root, about: endemic.I, when: R0 > 1, printed: (sqrt(B^2 + 4*a*m^2*(R0 - 1)) + B)/(2*a*m)}
  - {id: ok-unique, about: count.endemic, printed: 1, when: R0 > 1}
  - {id: bad-unique, about: count.endemic, printed: 1, when: R0 >= 1}
  - {id: ok-threshold, about: global_stability.disease_free, printed: stable, when: R0 <= 1}
  - {id: bad-threshold, about: global_stability.disease_free, printed: stable, when: R0 < 1.0001}
  - {id: ok-stable, about: stability.endemic, when: R0 > 1, printed: stable}
  - {id: bad-stable, about: stability.endemic, when: R0 > 1, for: some, printed: unstable}
  # At the endemic state 1 + a I^2 < R0, and the gap closes as a grows.
  - {id: ok-past-top, about: inequality, printed: a*endemic.I^2 < 1, when: 1 < R0 <= 2}
  - {id: bad-past-top, about: inequality, printed: a*endemic.I^2 < 1, when: 1 < R0 < 2.001}
