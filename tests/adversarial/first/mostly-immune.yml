# A closed SIRS model with R0 = 2, which starts with 69% immune. It tends to (500, 45.45, 454.5).
model:
  equations: {S: -b*S*I + w*R, I: b*S*I - g*I, R: g*I - w*R}
  infected: [I]
scenarios:
  base: {parameters: {b: 0.0002, g: 0.1, w: 0.01}, initial: {S: 300, I: 10, R: 690}, until: 2000}
claims:
  - {id: ok-free, about: stability.disease_free, scenario: base, printed: unstable}
  - {id: bad-free, about: stability.disease_free, scenario: base, printed: stable}
  - {id: ok-side, about: inequality, scenario: base, printed: R0 > 1}
  - {id: bad-side, about: inequality, scenario: base, printed: R0 < 1}
  - {id: ok-state, about: disease_free, scenario: base, printed: [1000, 0, 0]}
  - {id: bad-state, about: disease_free, scenario: base, printed: [300, 0, 690]}
  - {id: ok-susceptible, about: inequality, scenario: base, printed: S < 900}
  - {id: bad-susceptible, about: inequality, scenario: base, printed: S < 450}
  - {id: ok-immune, about: inequality, scenario: base, printed: R <= 700}
  - {id: bad-immune, about: inequality, scenario: base, printed: R > 600}
  - {id: ok-global, scenario: base, printed: stable, about: global_stability.endemic}
  - {id: bad-global, scenario: base, printed: stable, about: global_stability.disease_free}
