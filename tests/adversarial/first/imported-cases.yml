# A share q of arrivals is infected, so there is no disease-free state.
model:
  equations: {S: (1 - q)*L - b*S*I - m*S, I: q*L + b*S*I - g*I, C: b*S*I}
  infected: [I]
claims:
  - {id: ok-exists, about: exists.endemic, when: b*L < m*g, printed: yes}
  - {id: bad-exists, about: exists.endemic, when: b*L < m*g, printed: no}
  - {id: ok-floor, about: inequality, printed: endemic.I > q*L/g}
  - {id: bad-floor, about: inequality, printed: endemic.I > L/g}
  - {id: ok-susceptible, about: inequality, printed: endemic.S < g/b}
  - {id: bad-susceptible, about: inequality, printed: endemic.S = g/b}
  - {id: ok-free, about: disease_free, among: [S, I], printed: [L/m, 0], when: q = 0}
  - {id: bad-free, about: disease_free, among: [S, I], printed: [L/m, 0], when: q < 1}
  - {id: ok-stable, about: stability.endemic, printed: stable}
  - {id: bad-stable, about: stability.endemic, for: some, printed: unstable}
