# The paper counts progression in F, so its R0 is the root of the usual one.
model:
  equations: {S: L - beta*S*I - mu*S, E: beta*S*I - (k + mu)*E, I: k*E - (g + mu)*I}
  infected: [E, I]
scenarios:
  base: {parameters: {L: 30, beta: 0.0004, k: 0.25, g: 0.1, mu: 0.02}}
claims:
  - {id: ok-value, about: R0, scenario: base, printed: 2.152}
  - {id: bad-value, about: R0, scenario: base, printed: 4.630}
  - {id: ok-f, about: next_generation.F, printed: [[0, beta*L/mu], [k, 0]]}
  - {id: bad-f, about: next_generation.F, printed: [[0, beta*L/mu], [k + mu, 0]]}
  - {id: ok-index, about: elasticity.beta, printed: 1/2}
  - {id: bad-index, about: elasticity.beta, printed: 1}
  - {id: ok-susceptible, about: endemic.S, printed: S0/R0^2}
  - {id: bad-susceptible, about: endemic.S, printed: S0/R0}
  - {id: ok-bound, about: inequality, scenario: base, printed: R0 < 3}
  - {id: bad-bound, about: inequality, scenario: base, printed: R0 > 3}
  - {id: ok-half, about: inequality, printed: endemic.S < S0/4, when: R0 > 2}
  - {id: bad-half, about: inequality, printed: endemic.S < S0/4, when: R0 > 1.9}
