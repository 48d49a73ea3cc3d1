# Seven compartments, with presymptomatic, silent and hospital stages. Those in hospital infect nobody.
model:
  equations:
    S: L - force*S - m*S
    E: force*S - (k + m)*E
    P: k*E - (s + m)*P
    A: (1 - p)*s*P - (g + m)*A
    I: p*s*P - (g + h + m)*I
    H: h*I - (r + d + m)*H
    R: g*A + g*I + r*H - m*R
  definitions: {force: b*(P + q*A + I)}
  infected: [E, P, A, I]
scenarios:
  base: {parameters: {L: 10, m: 0.001, b: 0.00005, k: 0.3, s: 0.5, p: 0.6, q: 0.5, g: 0.15, h: 0.05, r: 0.1, d: 0.02}}
claims:
  - {id: ok-r0, about: R0, printed: (b*L/m)*(k/((k + m)*(s + m)))*(1 + q*(1 - p)*s/(g + m) + p*s/(g + h + m))}
  - {id: bad-r0, about: R0, printed: (b*L/m)*(k/((k + m)*(s + m)))*(1 + q*p*s/(g + m) + (1 - p)*s/(g + h + m))}
  - {id: ok-f, about: next_generation.F, printed: [[0, b*L/m, q*b*L/m, b*L/m], [0, 0, 0, 0], [0, 0, 0, 0], [0, 0, 0, 0]]}
  - {id: bad-f, about: next_generation.F, printed: [[0, b*L/m, b*L/m, q*b*L/m], [0, 0, 0, 0], [0, 0, 0, 0], [0, 0, 0, 0]]}
  - {id: ok-inverse, about: next_generation.V_inverse, printed: [[1/(k + m), 0, 0, 0], [k/((k + m)*(s + m)), 1/(s + m), 0, 0], [(1 - p)*s*k/((k + m)*(s + m)*(g + m)), (1 - p)*s/((s + m)*(g + m)), 1/(g + m), 0], [p*s*k/((k + m)*(s + m)*(g + h + m)), p*s/((s + m)*(g + h + m)), 0, 1/(g + h + m)]]}
  - {id: bad-inverse, about: next_generation.V_inverse, printed: [[1/(k + m), 0, 0, 0], [k/((k + m)*(s + m)), 1/(s + m), 0, 0], [(1 - p)*s*k/((k + m)*(s + m)*(g + m)), (1 - p)*s/((s + m)*(g + m)), 1/(g + m), 0], [p*s*k/((k + m)*(s + m)*(g + h + m)), p*s/((s + m)*(g + m)), 0, 1/(g + h + m)]]}
  # The false point sums to L/m, which leaves out deaths in hospital.
  - {id: ok-state, about: endemic, scenario: base, printed: [3186.7, 22.64, 13.55, 17.95, 20.23, 8.360, 6563.4]}
  - {id: bad-state, about: endemic, scenario: base, printed: [3186.7, 22.64, 13.55, 17.95, 20.23, 8.360, 6730.6]}
  - {id: ok-total, about: rate.S + rate.E + rate.P + rate.A + rate.I + rate.H + rate.R, printed: L - m*(S + E + P + A + I + H + R) - d*H}
  - {id: bad-total, about: rate.S + rate.E + rate.P + rate.A + rate.I + rate.H + rate.R, printed: L - m*(S + E + P + A + I + H + R) - d*(I + H)}
