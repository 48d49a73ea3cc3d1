# Contacts grow as exp(k I), so only a numerical search finds the two endemic states. R0 is 0.9.
model:
  equations: {I: b*exp(k*I)*I*(1 - I) - g*I}
  infected: [I]
scenarios:
  base: {parameters: {b: 0.09, k: 3, g: 0.1}}
  near: {like: base, parameters: {b: 0.09999999}}
claims:
  - {id: ok-lower, about: endemic.I, scenario: base, printed: 0.05342}
  - {id: bad-lower, about: endemic.I, scenario: base, printed: 0.05876}
  - {id: ok-tiny, about: endemic.I, scenario: near, printed: 5.000e-8}
  - {id: bad-tiny, about: endemic.I, scenario: near, printed: 3.333e-8}
  - {id: ok-count, about: count.endemic, scenario: base, printed: 2}
  - {id: bad-count, about: count.endemic, scenario: base, printed: 1}
  - {id: ok-saddle, about: stability.endemic, scenario: base, printed: unstable, when: I < 0.5}
  - {id: bad-saddle, about: stability.endemic, scenario: base, printed: unstable, when: I > 0.5}
  - {id: ok-direction, about: bifurcation, printed: backward, when: k > 1}
  - {id: bad-direction, about: bifurcation, printed: backward, when: k > 1/2}
