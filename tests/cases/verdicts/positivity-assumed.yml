# With u > 1 the factor turns negative, so it may not be assumed positive.
model:
  equations: {S: -beta*(1 - u*I/(m + I))*S*I, E: beta*(1 - u*I/(m + I))*S*I - k*E, I: k*E - g*I}
  infected: [E, I]
scenarios:
  base: {parameters: {beta: 0.001, u: 3, m: 10, k: 0.2, g: 0.1}, initial: {S: 900, E: 0, I: 100}, until: 1}
claims:
  - {id: bad-positive, about: positivity, scenario: base, printed: yes}
  - {id: bad-positive-all, about: positivity, when: u > 1, printed: yes}
