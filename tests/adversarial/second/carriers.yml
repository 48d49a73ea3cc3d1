# Acute cases A, of which a share p become chronic carriers C, who are q times as infectious.
model:
  equations:
    S: L - b*S*(A + q*C) - m*S
    A: b*S*(A + q*C) - (m + g)*A
    C: p*g*A - (m + c)*C
    R: (1 - p)*g*A + c*C - m*R
  infected: [A, C]
scenarios:
  base: {parameters: {L: 15, m: 0.015, b: 0.004, g: 4, p: 0.1, q: 0.16, c: 0.025}}
claims:
  - {id: ok-r0, about: R0, printed: b*L*(m + c + q*p*g)/(m*(m + g)*(m + c))}
  - {id: bad-r0, about: R0, printed: b*L*(m + c + q*p*(g + m))/(m*(m + g)*(m + c))}
  # The elasticity has the sign of q p m - m - c.
  - {id: ok-recovery, about: inequality, printed: elasticity.g < 0, when: p < 1 and q*p*m < m + c}
  - {id: bad-recovery, about: inequality, printed: elasticity.g < 0, when: p < 1 and q*p*m <= m + c}
  # R0 does not change if these four rates and L are scaled alike.
  - {id: ok-scale, about: elasticity.b + elasticity.m + elasticity.g + elasticity.c, printed: -1}
  - {id: bad-scale, about: elasticity.b + elasticity.m + elasticity.g + elasticity.c, printed: 0}
  - {id: ok-digits, about: elasticity.g, scenario: base, printed: -0.381}
  - {id: bad-digits, about: elasticity.g, scenario: base, printed: -0.385}
  - {id: ok-carriers, about: endemic.C, when: R0 > 1, printed: p*g*L*(1 - 1/R0)/((m + g)*(m + c))}
  - {id: bad-carriers, about: endemic.C, when: R0 > 1, printed: p*g*m*(R0 - 1)/(b*(m + c))}
