# The endemic states solve b I (1 - I) = g, so they meet at b = 4g.
model:
  equations: {I: b*I^2*(1 - I) - g*I}
  infected: [I]
claims:
  - {id: ok-exists, about: exists.endemic, printed: yes, when: b >= 4*g}
  - {id: bad-exists, about: exists.endemic, printed: yes, when: b > 3.99*g}
  - {id: ok-two, about: count.endemic, printed: 2, when: b > 4*g}
  - {id: bad-two, about: count.endemic, printed: 2, when: b >= 4*g}
  - {id: ok-fold, about: count.endemic, when: b = 4*g, printed: 1}
  - {id: bad-fold, about: count.endemic, when: b = 4*g, printed: 2}
  - {id: ok-global, about: global_stability.disease_free, printed: stable, when: b < 4*g}
  - {id: bad-global, about: global_stability.disease_free, printed: stable, when: b <= 4*g}
  - {id: ok-upper, about: stability.endemic, printed: stable, when: b > 4*g and I > 1/2}
  - {id: bad-upper, about: stability.endemic, printed: stable, when: b > 4*g and I < 1/2}
