# R0 is 3.668. Its root, 1.915, counts progression as infection, which this paper never does.
model:
  equations: {S: L - beta*S*I - mu*S, E: beta*S*I - (k + mu)*E, I: k*E - (g + mu)*I}
  infected: [E, I]
scenarios:
  base: {parameters: {L: 21, beta: 0.00037, k: 0.2, g: 0.14, mu: 0.013}}
claims:
  - {id: bad-r0, about: R0, scenario: base, printed: 1.915}
