# One share, in a population that the disease shrinks. With beta < a, the equation has a root above 1.
model:
  equations: {i: beta*i - (g + b + a)*i - (beta - a)*i^2}
  infected: [i]
  new_infections: {i: beta*i}
claims:
  - {id: ok-none, about: exists.endemic, when: R0 < 1, printed: no}
  - {id: bad-none, about: exists.endemic, when: R0 < 1, for: some, printed: yes}
  - {id: ok-level, about: endemic.i, when: R0 > 1, printed: (beta - g - b - a)/(beta - a)}
  - {id: bad-level, about: endemic.i, when: R0 > 1, printed: 1 - 1/R0}
  - {id: ok-global, about: global_stability.disease_free, printed: stable, when: R0 <= 1 and i <= 1}
  - {id: bad-global, about: global_stability.disease_free, printed: stable, when: beta <= 2*(g + b + a) and i <= 1}
