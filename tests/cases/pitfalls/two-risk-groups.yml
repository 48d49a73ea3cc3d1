# Two classes at risk share one force of infection. At rest, the total follows from the sum of the equations.
model:
  equations:
    Sl: (1 - p)*L - v*force*Sl - m*Sl
    Sh: p*L - force*Sh - m*Sh
    E: (v*Sl + Sh)*force - (s + m)*E
    I: s*E - (g + d + m)*I
    R: g*I - m*R
  definitions: {N: Sl + Sh + E + I + R, force: b*I/N}
  infected: [E, I]
claims:
  - {id: ok-total, about: endemic.N, printed: (L - d*I)/m}
  - {id: bad-total, about: endemic.N, printed: (L - d*E)/m}
  - {id: ok-low, about: endemic.Sl, printed: (1 - p)*L/(v*force + m)}
  - {id: bad-low, about: endemic.Sl, printed: (1 - p)*L/(force + m)}
  - {id: ok-exists, about: exists.endemic, when: R0 > 1, printed: yes}
  - {id: fair-dies-out, about: global_stability.disease_free, when: R0 < 1 and v < 1 and d = 0, printed: stable}
