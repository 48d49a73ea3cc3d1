# A bound on a total or a force of infection is about the whole run, as one on a compartment is.
model:
  equations: {S: -force*S, I: force*S - (gamma + alpha)*I, R: gamma*I}
  definitions: {N: S + I + R, force: beta*I/N}
  infected: [I]
scenarios:
  base: {parameters: {beta: 0.6, gamma: 0.1, alpha: 0.1}, initial: {S: 990, I: 10, R: 0}, until: 200}
claims:
  - {id: ok-total, about: inequality, scenario: base, printed: N <= 1000}
  - {id: bad-total, about: inequality, scenario: base, printed: N > 900}
  - {id: ok-force, about: inequality, scenario: base, printed: force < 0.6}
  - {id: bad-force, about: inequality, scenario: base, printed: force < 0.05}
  - {id: ok-peak, about: inequality, scenario: base, printed: I <= peak.I}
  - {id: ok-final, about: inequality, scenario: base, printed: S >= final.S}
  - {id: never-final, about: inequality, scenario: base, printed: I <= final.I}
