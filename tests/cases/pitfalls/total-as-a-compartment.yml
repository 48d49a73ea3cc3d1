# The total has an equation of its own, and is constant only where births equal deaths.
model:
  equations:
    S: b*N - beta*S*I/N - mu*S
    I: beta*S*I/N - (gamma + mu)*I
    N: (b - mu)*N
  infected: [I]
scenarios:
  level: {parameters: {b: 0.02, mu: 0.02, beta: 0.6, gamma: 0.1}, initial: {S: 990, I: 10, N: 1000}, until: 50}
claims:
  - {id: ok-r0, about: R0, when: b = mu, printed: beta/(gamma + mu)}
  - {id: bad-r0, about: R0, when: b = mu, printed: beta/gamma}
  - {id: ok-value, about: R0, scenario: level, printed: 5.00}
  - {id: bad-value, about: R0, scenario: level, printed: 6.00}
