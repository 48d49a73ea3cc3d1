# R0 is a maximum, of which one branch is printed. Both indices follow from that formula.
model:
  equations: {S: mu - (b1*J + b2*I)*S - mu*S, I: (b1*J + b2*I)*S - (gamma + mu)*I, J: b3*(1 - J)*J - nu*J}
  infected: [I, J]
scenarios:
  table: {parameters: {mu: 0.1, b1: 0.01, b2: 0.02, b3: 0.3, gamma: 0.4, nu: 0.5}}
claims:
  - {id: bad-r0, about: R0, printed: b2/(gamma + mu)}
  - {id: bad-index-formula, about: elasticity.gamma, printed: -gamma/(gamma + mu)}
  - {id: bad-index-value, about: elasticity.gamma, scenario: table, printed: -0.80}
