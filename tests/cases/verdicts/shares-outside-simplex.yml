# s and i are shares. The equations have a solution at i = 3.28, which is no state of the model.
model:
  equations: {s: b - b*s - beta*s*i + a*s*i, i: beta*s*i - (b + g + a)*i + a*i^2}
  infected: [i]
scenarios:
  low: {parameters: {b: 0.2, beta: 0.25, g: 0.1, a: 0.1}, initial: {s: 0.9, i: 0.1}, until: 500}
claims:
  - {id: ok-none, about: exists.endemic, scenario: low, printed: no}
  - {id: fair-gas, about: global_stability.disease_free, when: R0 < 1 and s + i <= 1, printed: stable}
