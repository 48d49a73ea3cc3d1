# Each false twin fails only at R0 = 1, or only far out.
model:
  equations: {S: m - b*S*I - m*S, I: b*S*I - g*I}
  infected: [I]
scenarios:
  barely: {parameters: {m: 0.01, b: 0.100000000001, g: 0.1}}
claims:
  - {id: ok-logarithm, about: inequality, printed: log(R0) <= R0 - 1}
  - {id: bad-logarithm, about: inequality, printed: log(R0) < R0 - 1}
  - {id: ok-mean, about: inequality, printed: R0 + 1/R0 >= 2}
  - {id: bad-mean, about: inequality, printed: R0 + 1/R0 > 2}
  - {id: ok-exponential, about: inequality, printed: exp(-R0) < 1/R0}
  - {id: bad-exponential, about: inequality, printed: exp(-R0) > 1/(R0^9 + 10^9)}
  - {id: ok-maximum, about: inequality, printed: 'max(R0, 1) > 1', when: R0 > 1}
  - {id: bad-maximum, about: inequality, printed: 'max(R0, 1) > 1', when: R0 >= 1}
  - {id: ok-persists, about: exists.endemic, printed: yes, when: R0 > 1}
  - {id: bad-persists, about: exists.endemic, printed: yes, when: R0 >= 1}
  - {id: ok-barely, about: stability.disease_free, scenario: barely, printed: unstable}
  - {id: bad-barely, about: stability.disease_free, scenario: barely, printed: stable}
