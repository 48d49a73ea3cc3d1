# Hosts and vectors with incubation in the vector and deaths of hosts from disease. R0 counts one generation.
model:
  equations:
    Sh: L - a*b*Sh*Iv/Nh - m*Sh + g*Ih
    Ih: a*b*Sh*Iv/Nh - (m + g + d)*Ih
    Sv: A - a*c*Sv*Ih/Nh - u*Sv
    Ev: a*c*Sv*Ih/Nh - (u + k)*Ev
    Iv: k*Ev - u*Iv
  definitions: {Nh: Sh + Ih}
  infected: [Ih, Ev, Iv]
scenarios:
  base: {parameters: {L: 10, m: 0.01, g: 0.05, d: 0.04, A: 400, u: 0.1, k: 0.08, a: 0.3, b: 0.4, c: 0.5}}
claims:
  - {id: ok-r0, about: R0, printed: sqrt(a^2*b*c*k*A*m/(u^2*(u + k)*L*(m + g + d)))}
  - {id: bad-r0, about: R0, printed: sqrt(a^2*b*c*k*L*u/(u*m*(u + k)*A*(m + g + d)))}
  # The death rate u also sets the number of vectors.
  - {id: ok-elasticity, about: elasticity.u, scenario: base, printed: -1.278}
  - {id: bad-elasticity, about: elasticity.u, scenario: base, printed: -0.778}
  - {id: ok-critical, about: critical.a, scenario: base, printed: 0.1677}
  - {id: bad-critical, about: critical.a, scenario: base, printed: 0.09375}
  - {id: ok-direction, about: bifurcation, printed: backward, when: d/m > 1 + a*c/u}
  - {id: bad-direction, about: bifurcation, printed: backward, when: d > m}
  - {id: ok-hosts, about: endemic.Nh, when: R0 > 1, printed: (L - d*Ih)/m}
  - {id: bad-hosts, about: endemic.Nh, when: R0 > 1, printed: (L - (d + g)*Ih)/m}
