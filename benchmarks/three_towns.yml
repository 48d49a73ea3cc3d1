# An invented paper: an infection keeps going in each of three towns, and passes down the river between them.
# A claim named ok-* is true, and one named bad-* false. The truth of one named open-* is not known.
model:
  equations:
    S1: f*Pi - force1*S1 - mu*S1
    I1: force1*S1 - (k + mu)*I1
    S2: (1 - f)*g*Pi - force2*S2 - mu*S2
    I2: force2*S2 - (k + mu)*I2
    S3: (1 - f)*(1 - g)*Pi - force3*S3 - mu*S3
    I3: force3*S3 - (k + mu)*I3
    H: q*k*(I1 + I2 + I3) - (rho + delta + mu)*H
    R: (1 - q)*k*(I1 + I2 + I3) + rho*H - mu*R
  definitions:
    force1: c1*p*I1/(S1 + I1)
    force2: c2*p*I2/(S2 + I2) + a1*I1/(S1 + I1 + S2 + I2)
    force3: c3*p*I3/(S3 + I3) + a2*I2/(S2 + I2 + S3 + I3)
  infected: [I1, I2, I3, H]
abbreviations: {R1: c1*p/(k + mu), R2: c2*p/(k + mu), R3: c3*p/(k + mu)}
scenarios:
  base:
    parameters: {Pi: 500, f: 0.2, g: 0.6, q: 0.3, mu: 0.02, k: 0.18, rho: 0.5, delta: 0.04, p: 0.02,
      c1: 30, c2: 4, c3: 6, a1: 0.03, a2: 0.05}
    initial: {S1: 4900, I1: 100, S2: 12000, I2: 10, S3: 8000, I3: 5, H: 20, R: 0}
    until: 20
  upstream-safe: {like: base, parameters: {c1: 0}}
  c8: {like: base, parameters: {c2: 8}}
  c12: {like: base, parameters: {c2: 12}}
  c20: {like: base, parameters: {c2: 20}}
claims:
  - {id: ok-r0, about: R0, printed: "max(R1, R2, R3)"}
  - {id: ok-r0-value, about: R0, scenario: base, printed: "3.00"}
  - {id: bad-second, about: R2, scenario: base, printed: 0.444}
  - {id: ok-r0-safe, about: R0, scenario: upstream-safe, printed: "0.60"}
  - {id: ok-free-safe, about: stability.disease_free, scenario: upstream-safe, printed: stable}
  - {id: ok-below, about: inequality, scenario: c8, printed: R2 < 1}
  - {id: ok-above, about: inequality, scenario: c12, printed: R2 > 1}
  - {id: ok-stable, about: stability.disease_free, when: R0 < 1, printed: stable}
  - {id: ok-unstable, about: stability.disease_free, when: R0 > 1, printed: unstable}
  - {id: open-none, about: exists.endemic, when: R0 < 1, printed: no}
  - {id: open-exists, about: exists.endemic, when: R1 > 1, printed: yes}
  - {id: open-endemic-stable, about: stability.endemic, when: R1 > 1, printed: stable}
  - {id: open-endemic-base, about: stability.endemic, scenario: base, printed: stable}
  - {id: open-endemic-c20, about: stability.endemic, scenario: c20, printed: stable}
