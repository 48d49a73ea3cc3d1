# The first claim fixes R0. Each slip would pass with its root.
model:
  equations: {S: L - beta*S*I - mu*S, E: beta*S*I - (k + mu)*E, I: k*E - (g + mu)*I}
  infected: [E, I]
scenarios:
  base: {parameters: {L: 21, beta: 0.00037, k: 0.2, g: 0.14, mu: 0.013}}
claims:
  - {id: ok-r0, about: R0, printed: L*beta*k/(mu*(k + mu)*(g + mu))}
  - {id: bad-s, about: endemic.S, printed: S0/R0^2}
  - {id: bad-below-two, about: inequality, scenario: base, printed: R0 < 2}
