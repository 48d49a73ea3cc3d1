# Treatment has a capacity K, so the disease can stay below the threshold. In the scenario, I* is 12.98 or 77.02.
model:
  equations: {S: "L - b*S*I - m*S + min(r*I, K)", I: "b*S*I - m*I - min(r*I, K)"}
  infected: [I]
scenarios:
  base: {parameters: {L: 10, m: 0.1, b: 0.01, r: 2, K: 10}, initial: {S: 50, I: 50}, until: 100}
claims:
  - {id: ok-r0, about: R0, printed: b*L/(m*(m + r))}
  - {id: bad-r0, about: R0, printed: b*L/m^2}
  - {id: ok-stays, about: exists.endemic, when: R0 < 1, for: some, printed: yes}
  - {id: bad-stays, about: exists.endemic, when: R0 < 1, printed: no}
  - {id: ok-free, when: R0 < 1, printed: stable, about: stability.disease_free}
  - {id: bad-free, when: R0 < 1, printed: stable, about: global_stability.disease_free}
  - {id: ok-count, about: count.endemic, scenario: base, printed: 2}
  - {id: bad-count, about: count.endemic, scenario: base, printed: 1}
  - {id: ok-lower, about: endemic.I, scenario: base, printed: 12.98}
  - {id: bad-lower, about: endemic.I, scenario: base, printed: 12.89}
