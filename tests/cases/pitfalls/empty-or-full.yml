# With logistic growth the empty state is free of disease too, and nobody drains away to it.
model:
  equations: {S: r*S*(1 - (S + I)/K) - beta*S*I, I: beta*S*I - alpha*I}
  infected: [I]
scenarios:
  base: {parameters: {r: 0.5, K: 100, beta: 0.01, alpha: 0.4}}
claims:
  - {id: ok-full, about: disease_free, scenario: base, printed: [100, 0]}
  - {id: ok-empty, about: disease_free, scenario: base, printed: [0, 0]}
  - {id: bad-between, about: disease_free, scenario: base, printed: [40, 0]}
