# The bifurcation is backward just if r k > g + r. At equality the cubic term makes it forward.
model:
  equations: {I: b*I*(1 - I) - g*I - r*I/(1 + k*I)}
  infected: [I]
scenarios:
  base: {parameters: {b: 0.3, g: 0.1, r: 0.4, k: 2}}
claims:
  - {id: ok-backward, about: bifurcation, printed: backward, when: r*k > g + r}
  - {id: bad-backward, about: bifurcation, printed: backward, when: r*k >= g + r}
  - {id: ok-scenario, about: bifurcation, scenario: base, printed: backward}
  - {id: bad-scenario, about: bifurcation, scenario: base, printed: forward}
  - {id: ok-threshold, about: stability.disease_free, printed: stable, when: R0 = 1 and r*k < g + r}
  - {id: bad-threshold, about: stability.disease_free, printed: stable, when: R0 = 1}
  - {id: ok-basin, about: global_stability.disease_free, printed: stable, when: R0 < 1 and I < (g + r - b)/(r*k)}
  - {id: bad-basin, about: global_stability.disease_free, printed: stable, when: R0 < 1 and I < 1/2}
  - {id: ok-weak, about: global_stability.disease_free, printed: stable, when: R0 < 1 and k <= 1}
  - {id: bad-weak, about: global_stability.disease_free, printed: stable, when: R0 < 1 and k <= 2}
