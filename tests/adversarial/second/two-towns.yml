# Two towns with their own death rates, joined by travel.
model:
  equations:
    S1: L1 - b1*S1*I1 - m1*S1 + u*S2 - u*S1
    I1: b1*S1*I1 - (m1 + g)*I1 + u*I2 - u*I1
    S2: L2 - b2*S2*I2 - m2*S2 + u*S1 - u*S2
    I2: b2*S2*I2 - (m2 + g)*I2 + u*I1 - u*I2
  infected: [I1, I2]
readings:
  crossed:
    note: The first town loses its susceptibles in proportion to those of the second.
    equations: {S1: L1 - b1*S2*I1 - m1*S1 + u*S2 - u*S1}
scenarios:
  base: {parameters: {L1: 2, L2: 30, m1: 0.02, m2: 0.02, b1: 0.001, b2: 0.0001, g: 0.2, u: 0.05}}
claims:
  - {id: ok-region, about: invariant, when: m1 <= m2, printed: S1 + I1 + S2 + I2 <= (L1 + L2)/m1}
  - {id: bad-region, about: invariant, when: m1 <= m2, printed: S1 + I1 + S2 + I2 <= L1/m1 + L2/m2}
  - {id: ok-box, about: invariant, printed: S1 + I1 <= L1/m1 and S2 + I2 <= L2/m2, when: L1*m2 = L2*m1}
  - {id: bad-box, about: invariant, printed: S1 + I1 <= L1/m1 and S2 + I2 <= L2/m2, when: L1*m2 <= L2*m1}
  - {id: ok-positive, about: positivity, printed: yes}
  - {id: bad-positive, about: positivity, printed: yes, reading: crossed}
  - {id: ok-free, about: disease_free.S1, printed: (L1*(m2 + u) + u*L2)/(m1*m2 + u*(m1 + m2))}
  - {id: bad-free, about: disease_free.S1, printed: (L1*(m1 + u) + u*L2)/(m1*m2 + u*(m1 + m2))}
  - {id: ok-r0, about: R0, scenario: base, printed: 2.635}
  - {id: bad-r0, about: R0, scenario: base, printed: 2.531}
