# Euler's method with a step of 1 peaks at 509.4, and the solution at 480.1.
model:
  equations: {S: -b*S*I, I: b*S*I - g*I, R: g*I}
  infected: [I]
scenarios:
  euler: {parameters: {b: 0.0005, g: 0.1}, initial: {S: 990, I: 10, R: 0}, until: 200, method: euler, step: 1}
claims:
  - {id: ok-number, about: peak.I, scenario: euler, printed: 509.4}
  - {id: bad-number, about: peak.I, scenario: euler, printed: 480.1}
  - {id: ok-formula, about: peak.I, scenario: euler, printed: 1000 - g/b*(1 + log(b*initial.S/g))}
  - {id: bad-formula, about: peak.I, scenario: euler, printed: 1000 - g/b*(1 + log(b*1000/g))}
  - {id: ok-final, about: inequality, scenario: euler, printed: log(initial.S/final.S) = b*final.R/g}
  - {id: bad-final, about: inequality, scenario: euler, printed: log(initial.S/final.S) = b*(final.R - 10)/g}
  - {id: ok-beds, about: inequality, scenario: euler, printed: I/(S + I + R) < 0.55}
  - {id: bad-beds, about: inequality, scenario: euler, printed: I/(S + I + R) < 0.45}
  - {id: ok-falls, about: inequality, scenario: euler, printed: rate.S < 0 and S > 0}
  - {id: bad-falls, about: inequality, scenario: euler, printed: S > 100 and R >= 0}
