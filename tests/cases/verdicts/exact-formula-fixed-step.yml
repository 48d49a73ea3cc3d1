# The formulas of Kermack and McKendrick are exact, whatever method the run has.
model:
  equations: {S: -beta*S*I, I: beta*S*I - g*I, R: g*I}
  infected: [I]
scenarios:
  adaptive: {parameters: {beta: 0.0005, g: 0.1}, initial: {S: 999, I: 1, R: 0}, until: 300}
  rk4: {like: adaptive, method: rk4, step: 0.1}
  euler: {like: adaptive, method: euler, step: 0.01}
claims:
  - {id: ok-adaptive, about: peak.I, scenario: adaptive, printed: initial.I + initial.S - g/beta*(1 + log(beta*initial.S/g))}
  - {id: ok-rk4, about: peak.I, scenario: rk4, printed: initial.I + initial.S - g/beta*(1 + log(beta*initial.S/g))}
  - {id: ok-euler, about: final.S, scenario: euler, printed: initial.S*exp(-beta*final.R/g)}
