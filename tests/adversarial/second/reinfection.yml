# A model of tuberculosis in which a second infection speeds the latent into disease.
model:
  equations: {S: L - b*S*I - m*S, E: b*S*I - p*b*E*I - (m + k)*E, I: p*b*E*I + k*E - (m + r)*I}
  infected: [E, I]
scenarios:
  inside: {parameters: {L: 20, m: 0.02, k: 0.002, r: 0.5, p: 0.8, b: 0.002193}}
  outside: {like: inside, parameters: {b: 0.002192}}
claims:
  - {id: ok-direction, about: bifurcation, printed: backward, when: p*m^2 > k*(m + k)}
  - {id: bad-direction, about: bifurcation, printed: backward, when: p*m > k}
  # The two states meet at b = 0.00219266.
  - {id: ok-fold, about: count.endemic, printed: 2, scenario: inside}
  - {id: bad-fold, about: count.endemic, printed: 2, scenario: outside}
  - {id: ok-none, about: exists.endemic, printed: no, when: R0 <= 1 and p*m^2 <= k*(m + k)}
  - {id: bad-none, about: exists.endemic, printed: no, when: R0 < 1 and p < 1}
  # At both equalities the quadratic in I has only the double root 0.
  - {id: ok-tie, about: exists.endemic, printed: yes, when: R0 = 1 and p*m^2 > k*(m + k)}
  - {id: bad-tie, about: exists.endemic, printed: yes, when: R0 = 1 and p*m^2 >= k*(m + k)}
  # E + I falls once b S < m + r.
  - {id: ok-dies-out, about: global_stability.disease_free, printed: stable, when: b*L < m*(m + r)}
  - {id: bad-dies-out, about: global_stability.disease_free, printed: stable, when: R0 < 0.5}
