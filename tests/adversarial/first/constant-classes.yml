# Both populations are written as compartments that never change. R0 over the cycle is 5 in the scenario.
model:
  equations: {X: a*b*Y*(H - X)/H - r*X, Y: a*c*X*(M - Y)/H - g*Y, H: 0, M: 0}
  infected: [X, Y]
scenarios:
  base: {parameters: {a: 0.2, b: 0.5, c: 0.25, r: 0.05, g: 0.1}, initial: {X: 10, Y: 0, H: 1000, M: 5000}, until: 2000}
claims:
  - {id: ok-r0, about: R0, printed: a^2*b*c*M/(H*r*g)}
  - {id: bad-r0, about: R0, printed: a^2*b*c/(r*g)}
  - {id: ok-value, about: R0, scenario: base, printed: 5.00}
  - {id: bad-value, about: R0, scenario: base, printed: 1.00}
  - {id: ok-level, about: endemic.X, scenario: base, printed: 727.3}
  - {id: bad-level, about: endemic.X, scenario: base, printed: 800.0}
  - {id: ok-exists, about: exists.endemic, printed: yes, when: R0 > 1}
  - {id: bad-exists, about: exists.endemic, printed: yes, when: a^2*b*c > r*g}
  - {id: ok-free, about: stability.disease_free, printed: stable, when: R0 < 1}
  - {id: bad-free, about: stability.disease_free, printed: stable, when: M < H}
