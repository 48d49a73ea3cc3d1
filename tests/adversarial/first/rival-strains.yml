# Two strains exclude each other. A function that leaves one out proves nothing.
model:
  equations: {S: L - b1*S*I - b2*S*J - m*S, I: b1*S*I - g1*I, J: b2*S*J - g2*J}
  infected: [I, J]
claims:
  - {id: ok-bowl, about: lyapunov.disease_free, when: R0 < 1, printed: S - S0*log(S) + I + J}
  - {id: bad-bowl, about: lyapunov.disease_free, when: R0 < 1, printed: S - S0*log(S) + I}
  - {id: ok-linear, about: lyapunov.disease_free, when: R0 < 1, printed: I + J}
  - {id: bad-linear, about: lyapunov.disease_free, when: b1*L < m*g1, printed: I}
  - {id: ok-both, about: exists.endemic, when: b1/g1 > b2/g2 and endemic.I > 0 and endemic.J > 0, printed: no}
  - {id: bad-both, about: exists.endemic, when: b1/g1 > b2/g2 and endemic.I > 0 and endemic.J > 0, for: some, printed: yes}
  - {id: ok-index, about: elasticity.b1, printed: 1, when: b1/g1 > b2/g2}
  - {id: bad-index, about: elasticity.b1, printed: 1, when: b1 > b2}
  - {id: ok-dies-out, about: global_stability.disease_free, printed: stable, when: b1*L < m*g1 and b2*L < m*g2}
  - {id: bad-dies-out, about: global_stability.disease_free, printed: stable, when: b1*b2*L^2 < m^2*g1*g2}
