# A logistic host with a fatal disease whose contacts do not fall with density, so that it can wipe the host out.
model:
  equations: {S: r*N - c*N*S - b*S*I/N, I: b*S*I/N - (a + c*N)*I}
  definitions: {N: S + I}
  infected: [I]
scenarios:
  collapse: {parameters: {r: 0.1, c: 0.0001, b: 0.8, a: 0.3}, initial: {S: 990, I: 10}, until: 250}
claims:
  # At equality the endemic population is 0.
  - {id: ok-exists, about: exists.endemic, printed: yes, when: R0 > 1 and r*b > a*(b - a)}
  - {id: bad-exists, about: exists.endemic, printed: yes, when: R0 > 1 and r*b >= a*(b - a)}
  - {id: ok-share, about: endemic.I/endemic.N, when: R0 > 1 and r > a, printed: 1 - r/(b - a)}
  - {id: bad-share, about: endemic.I/endemic.N, when: R0 > 1 and r > a, printed: 1 - 1/R0}
  - {id: ok-floor, about: invariant, when: r > a, printed: (r - a)/c <= N <= r/c}
  - {id: bad-floor, about: invariant, when: r > a, printed: (r - a/2)/c <= N <= r/c}
  # R0 is 2, but the host dies out.
  - {id: ok-collapse, about: exists.endemic, scenario: collapse, printed: no}
  - {id: bad-collapse, about: exists.endemic, scenario: collapse, printed: yes}
  - {id: ok-prevalence, about: I(60)/N(60), scenario: collapse, printed: 0.80}
  - {id: bad-prevalence, about: I(60)/N(60), scenario: collapse, printed: 0.50}
