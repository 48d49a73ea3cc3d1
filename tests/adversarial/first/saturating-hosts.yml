# The endemic state S* = d/(b - a d) is stable just if S* > (K - 1/a)/2, as in Rosenzweig and MacArthur's model.
model:
  equations: {S: r*S*(1 - S/K) - b*S*I/(1 + a*S), I: b*S*I/(1 + a*S) - d*I}
  infected: [I]
scenarios:
  before: {parameters: {r: 1, K: 2.999, a: 1, b: 2, d: 1}}
  after: {like: before, parameters: {K: 3.001}}
claims:
  - {id: ok-poor, about: stability.endemic, printed: stable, when: R0 > 1 and a*K < 1}
  - {id: bad-poor, about: stability.endemic, printed: stable, when: R0 > 1 and a*K < 1.1}
  - {id: ok-rich, about: stability.endemic, printed: unstable, when: b > a*d and 2*d/(b - a*d) < K - 1/a}
  - {id: bad-rich, about: stability.endemic, printed: unstable, when: R0 > 1 and a*K > 1}
  - {id: ok-hopf, about: stability.endemic, printed: stable, scenario: before}
  - {id: bad-hopf, about: stability.endemic, printed: stable, scenario: after}
  - {id: ok-cycle, about: global_stability.endemic, scenario: after, printed: unstable}
  - {id: bad-cycle, about: global_stability.endemic, scenario: after, printed: stable}
  - {id: ok-index, about: elasticity.K, printed: 1/(1 + a*K)}
  - {id: bad-index, about: elasticity.K, printed: 1/(1 + a*K)^2}
