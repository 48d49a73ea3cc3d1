# The paper's R0 is that of the whole cycle: 4 in the scenario. Nets scale both bites by 1 - p.
model:
  equations: {x: (1 - p)*a*b*m*y*(1 - x) - r*x, y: (1 - p)*a*c*x*(1 - y) - g*y}
  infected: [x, y]
scenarios:
  base: {parameters: {p: 0.5, a: 0.4, b: 0.5, c: 0.5, m: 2, r: 0.05, g: 0.1}}
claims:
  - {id: ok-r0, about: R0, printed: (1 - p)^2*a^2*b*c*m/(r*g)}
  - {id: bad-r0, about: R0, printed: (1 - p)*a^2*b*c*m/(r*g)}
  - {id: ok-value, about: R0, scenario: base, printed: 4.00}
  - {id: bad-value, about: R0, scenario: base, printed: 2.00}
  - {id: ok-index, about: elasticity.p, scenario: base, printed: -2.00}
  - {id: bad-index, about: elasticity.p, scenario: base, printed: -1.00}
  - {id: ok-nets, about: critical.p, printed: 1 - (1 - p)/sqrt(R0)}
  - {id: bad-nets, about: critical.p, printed: 1 - (1 - p)/R0}
  - {id: ok-above, about: inequality, scenario: base, printed: R0 > 3}
  - {id: bad-above, about: inequality, scenario: base, printed: R0 < 3}
