# With N = L/mu, R0 = beta/(g + mu), whose elasticity to mu is -0.1.
model:
  equations: {S: L - beta*S*I/N - mu*S, I: beta*S*I/N - (g + mu)*I}
  infected: [I]
scenarios:
  base: {parameters: {L: 200, N: L/mu, beta: 0.6, g: 0.18, mu: 0.02}}
claims:
  - {id: ok-formula, about: elasticity.mu, printed: -mu/(g + mu)}
  - {id: ok-value, about: elasticity.mu, scenario: base, printed: -0.100}
