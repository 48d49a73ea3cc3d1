# An SIS model whose contacts grow with the square of prevalence, so that it can have three endemic states.
model:
  equations: {S: L - force*S - m*S + g*I, I: force*S - (m + g)*I}
  definitions: {N: S + I, force: b*(1 + c*(I/N)^2)*I/N}
  infected: [I]
scenarios:
  three: {parameters: {L: 100, m: 0.1, g: 0.9, c: 3.2, b: 1.111}, initial: {S: 700, I: 300}, until: 100}
  one: {like: three, parameters: {b: 1.112}}
claims:
  # Endemic states exist below R0 = 1, but not on the branch that starts there.
  - {id: ok-direction, about: bifurcation, when: c > 4, printed: forward}
  - {id: bad-direction, about: bifurcation, when: c > 4, printed: backward}
  - {id: ok-unique, about: count.endemic, printed: 1, when: R0 > 1 and c <= 3}
  - {id: bad-unique, about: count.endemic, printed: 1, when: R0 > 1 and c < 3.1}
  # At R0 = 1 and c = 4 there is a double root, at I = N/2.
  - {id: ok-touch, about: exists.endemic, printed: no, when: R0 < 1 and c <= 4}
  - {id: bad-touch, about: exists.endemic, printed: no, when: R0 <= 1 and c <= 4}
  - {id: ok-three, about: count.endemic, printed: 3, scenario: three}
  - {id: bad-three, about: count.endemic, printed: 3, scenario: one}
  - {id: ok-basin, about: global_stability.endemic, printed: stable, scenario: one}
  - {id: bad-basin, about: global_stability.endemic, printed: stable, scenario: three}
