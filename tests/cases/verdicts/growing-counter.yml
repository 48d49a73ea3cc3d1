# V has no outflow, so dV/dt = 5 at the printed point.
model:
  equations: {S: L - beta*S*I - (mu + v)*S, I: beta*S*I - g*I, V: v*S}
  infected: [I]
scenarios:
  base: {parameters: {L: 10, beta: 0.001, mu: 0.1, v: 0.1, g: 0.2}, initial: {S: 90, I: 10, V: 0}}
claims:
  - {id: never-point, about: disease_free, scenario: base, printed: [50, 0, 0]}
