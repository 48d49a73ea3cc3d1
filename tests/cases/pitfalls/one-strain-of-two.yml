# What is said of one strain must not be proved of both, nor refuted by the other where that is absent.
model:
  equations:
    S: L - (b1*I1 + b2*I2)*S - m*S
    I1: b1*S*I1 - (g1 + m)*I1
    I2: b2*S*I2 - (g2 + m)*I2
  infected: [I1, I2]
abbreviations: {R1: b1*L/(m*(g1 + m)), R2: b2*L/(m*(g2 + m))}
claims:
  - {id: bad-first, about: lyapunov.disease_free, when: R1 < 1, printed: I1}
  - {id: bad-product, about: lyapunov.disease_free, when: R0 > 1, printed: I1*I2}
  - {id: fair-face, about: global_stability.disease_free, when: R1 < 1 and I2 = 0, printed: stable}
  - {id: bad-anywhere, about: global_stability.disease_free, when: R1 < 1, printed: stable}
  - {id: ok-persists, about: exists.endemic, when: R1 > 1, printed: yes}
  - {id: bad-persists, about: exists.endemic, when: R1 > 1/2, printed: yes}
