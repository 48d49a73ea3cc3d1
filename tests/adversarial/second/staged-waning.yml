# A closed SIRS model whose immunity wanes in four stages, so that the endemic state can lose its stability to cycles.
model:
  equations: {S: e*R4 - b*S*I/N, I: b*S*I/N - g*I, R1: g*I - e*R1, R2: e*R1 - e*R2, R3: e*R2 - e*R3, R4: e*R3 - e*R4}
  definitions: {N: S + I + R1 + R2 + R3 + R4}
  infected: [I]
scenarios:
  calm: {parameters: {b: 1.2, g: 1, e: 0.045}, initial: {S: 830, I: 2, R1: 42, R2: 42, R3: 42, R4: 42}, until: 200}
  restless: {like: calm, parameters: {e: 0.044}}
claims:
  - {id: ok-cycles, about: stability.endemic, when: R0 > 1, for: some, printed: unstable}
  - {id: bad-cycles, about: stability.endemic, when: R0 > 1, printed: stable}
  # A complex pair crosses the axis between e = 0.044 and e = 0.045.
  - {id: ok-hopf, about: stability.endemic, printed: stable, scenario: calm}
  - {id: bad-hopf, about: stability.endemic, printed: stable, scenario: restless}
  - {id: ok-ratio, about: endemic.I/endemic.S, when: R0 > 1, printed: e*(b - g)/(g*(e + 4*g))}
  - {id: bad-ratio, about: endemic.I/endemic.S, when: R0 > 1, printed: e*(b - g)/(g*(e + g))}
  - {id: ok-count, about: endemic.I, scenario: calm, printed: 1.854}
  - {id: bad-count, about: endemic.I, scenario: calm, printed: 0.001854}
  - {id: ok-free, about: global_stability.disease_free, printed: stable, when: R0 <= 1}
  - {id: bad-free, about: global_stability.disease_free, printed: stable, when: b < g + e}
