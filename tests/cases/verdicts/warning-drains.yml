# Without disease S grows, and does not drain away.
model:
  equations: {S: a*N - beta*S*I/N - d*S, I: beta*S*I/N - (gamma + d)*I, R: gamma*I - d*R}
  definitions: {N: S + I + R}
  infected: [I]
scenarios:
  growing: {parameters: {a: 0.02, d: 0.01, beta: 0.44, gamma: 0.1}, initial: {S: 1000, I: 1, R: 0}, until: 100}
claims:
  - {id: ok-r0, about: R0, scenario: growing, printed: 4.00}
