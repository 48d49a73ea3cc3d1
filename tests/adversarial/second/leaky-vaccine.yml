# An SIS model with a vaccine that wanes and lets a share s of infections through.
model:
  equations: {S: L - b*S*I - (m + f)*S + g*I + w*V, V: f*S - s*b*V*I - (m + w)*V, I: b*S*I + s*b*V*I - (m + g)*I}
  infected: [I]
scenarios:
  base: {parameters: {L: 10, m: 0.01, b: 0.003, g: 1, w: 0.01, f: 0.2, s: 0.2}, initial: {S: 100, V: 500, I: 400}, until: 2000}
claims:
  - {id: ok-direction, about: bifurcation, printed: backward, when: s < 1 and (m + g)*s*(1 - s)*f > (m + w + s*f)^2}
  - {id: bad-direction, about: bifurcation, printed: backward, when: s < 1 and (m + g)*(1 - s)*f > (m + w + s*f)^2}
  - {id: ok-helps, about: inequality, printed: elasticity.f < 0, when: s < 1}
  - {id: bad-helps, about: inequality, printed: elasticity.f < 0, when: s <= 1}
  - {id: ok-critical, about: critical.f, when: s*b*L < m*(m + g) and b*L > m*(m + g), printed: (m + w)*(b*L - m*(m + g))/(m*(m + g) - s*b*L)}
  - {id: bad-critical, about: critical.f, when: s*b*L < m*(m + g) and b*L > m*(m + g), printed: (m + w)*(b*L - m*(m + g))/(m*(m + g)*(1 - s))}
  # The true point is the unstable one of two; the false one mixes them.
  - {id: ok-point, about: endemic, scenario: base, printed: [182.1, 772.6, 45.25]}
  - {id: bad-point, about: endemic, scenario: base, printed: [182.1, 772.6, 518.1]}
  - {id: ok-bistable, scenario: base, printed: stable, about: stability.disease_free}
  - {id: bad-bistable, scenario: base, printed: stable, about: global_stability.disease_free}
