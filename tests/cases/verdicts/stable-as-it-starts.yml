# A closed SIS model has one disease-free state with its total, whatever S is at the start.
model:
  equations: {S: -beta*S*I + gamma*I, I: beta*S*I - gamma*I}
  infected: [I]
scenarios:
  base: {parameters: {beta: 0.0001005, gamma: 0.1}, initial: {S: 990, I: 10}, until: 100}
  big: {parameters: {beta: 0.00015, gamma: 0.1}, initial: {S: 600, I: 400}, until: 100}
claims:
  - {id: bad-stable, about: stability.disease_free, scenario: base, printed: stable}
  - {id: ok-unstable, about: stability.disease_free, scenario: base, printed: unstable}
  - {id: bad-stable-big, about: stability.disease_free, scenario: big, printed: stable}
