# I starts at 1, and peaks at 478.
model:
  equations: {S: -beta*S*I, I: beta*S*I - gamma*I, R: gamma*I}
  infected: [I]
scenarios:
  base: {parameters: {beta: 0.0005, gamma: 0.1}, initial: {S: 999, I: 1, R: 0}, until: 160}
claims:
  - {id: bad-below, about: inequality, scenario: base, printed: I < 100}
