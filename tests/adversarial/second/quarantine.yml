# An SIQR model in which the quarantined take no part in mixing.
model:
  equations: {S: L - b*S*I/A - m*S, I: b*S*I/A - (m + g + q)*I, Q: q*I - (m + e)*Q, R: g*I + e*Q - m*R}
  definitions: {A: S + I + R}
  infected: [I]
scenarios:
  base: {parameters: {L: 10, m: 0.01, b: 2, g: 0.1, q: 0.4, e: 0.08}}
claims:
  - {id: ok-partial, printed: -b*S*I/(S + I + R)^2, about: partial.I.R}
  - {id: bad-partial, printed: -b*S*I/(S + I + R)^2, about: partial.I.Q}
  - {id: ok-jacobian, about: jacobian.disease_free, printed: [[-m, -b, 0, 0], [0, b - m - g - q, 0, 0], [0, q, -m - e, 0], [0, g, e, -m]]}
  - {id: bad-jacobian, about: jacobian.disease_free, printed: [[-m, -b, 0, 0], [0, b - m - g - q, 0, 0], [0, q, -m - e, 0], [0, e, g, -m]]}
  - {id: ok-polynomial, about: polynomial.disease_free, printed: (lambda + m)^2*(lambda + m + e)*(lambda + (m + g + q)*(1 - R0))}
  - {id: bad-polynomial, about: polynomial.disease_free, printed: (lambda + m)^2*(lambda + m + e)*(lambda + (m + g + q)*(R0 - 1))}
  - {id: ok-spectrum, about: eigenvalues.endemic, scenario: base, printed: [-0.0100, -0.1035, -0.0143 ± 0.1170i]}
  - {id: bad-spectrum, about: eigenvalues.endemic, scenario: base, printed: [-0.0100, -0.0143, -0.1035 ± 0.1170i]}
  - {id: ok-coefficient, about: coefficient.endemic.3, scenario: base, printed: 0.001605}
  - {id: bad-coefficient, about: coefficient.endemic.3, scenario: base, printed: 0.001590}
