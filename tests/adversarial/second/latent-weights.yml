# An SEI model with births and deaths, whose Lyapunov functions need the right weights.
model:
  equations: {S: L - b*S*I - m*S, E: b*S*I - (m + k)*E, I: k*E - (m + g)*I}
  infected: [E, I]
claims:
  - {id: ok-volterra, about: lyapunov.endemic, when: R0 > 1, printed: S - endemic.S - endemic.S*log(S/endemic.S) + E - endemic.E - endemic.E*log(E/endemic.E) + ((m + k)/k)*(I - endemic.I - endemic.I*log(I/endemic.I))}
  - {id: bad-volterra, about: lyapunov.endemic, when: R0 > 1, printed: S - endemic.S - endemic.S*log(S/endemic.S) + E - endemic.E - endemic.E*log(E/endemic.E) + (k/(m + k))*(I - endemic.I - endemic.I*log(I/endemic.I))}
  - {id: ok-linear, about: lyapunov.disease_free, when: R0 <= 1 and S <= L/m, printed: k*E + (m + k)*I}
  - {id: bad-linear, about: lyapunov.disease_free, when: R0 <= 1 and S <= L/m, printed: (m + k)*E + k*I}
  # The false twin is negative at (S0, 3 S0, 0).
  - {id: ok-least, about: lyapunov.disease_free, when: R0 < 1, printed: S - S0 - S0*log(S/S0) + E + (m + k)*I/k}
  - {id: bad-least, about: lyapunov.disease_free, when: R0 < 1, printed: S - S0 - S0*log(S/S0) + E + (m + k)*I/k - (S + E + I - S0)^2/(2*S0)}
  # The false twin falls without bound as I grows.
  - {id: ok-bent, about: lyapunov.disease_free, when: R0 < 1 and S <= L/m, printed: (k*E + (m + k)*I)^2}
  - {id: bad-bent, about: lyapunov.disease_free, when: R0 < 1 and S <= L/m, printed: -1/(1 + k*E + (m + k)*I)^2 - I}
  # The weaker condition leaves out deaths during latency, and so allows R0 < 1.
  - {id: ok-global, about: global_stability.endemic, printed: stable, when: R0 > 1}
  - {id: bad-global, about: global_stability.endemic, printed: stable, when: b*L > m*(m + g)}
