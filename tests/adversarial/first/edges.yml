# Weak conditions reach e = 0, e = 1 and v = 0, where strict inequalities fail.
model:
  equations:
    S: L - b*S*I - (m + v)*S
    V: v*S - (1 - e)*b*V*I - m*V
    I: b*S*I + (1 - e)*b*V*I - g*I
  infected: [I]
claims:
  - {id: ok-helps, about: inequality, when: 0 <= e <= 1, printed: R0 <= b*L/(m*g)}
  - {id: bad-helps, about: inequality, when: 0 <= e <= 1, printed: R0 < b*L/(m*g)}
  - {id: ok-leaks, about: inequality, printed: R0 > b*L/((m + v)*g), when: e < 1}
  - {id: bad-leaks, about: inequality, printed: R0 > b*L/((m + v)*g), when: e <= 1}
  - {id: ok-index, about: inequality, when: e >= 0, printed: elasticity.v <= 0}
  - {id: bad-index, about: inequality, when: e >= 0, printed: elasticity.v < 0}
  - {id: ok-vaccinated, about: inequality, printed: disease_free.V > 0, when: v > 0}
  - {id: bad-vaccinated, about: inequality, printed: disease_free.V > 0, when: v >= 0}
  - {id: ok-lowers, about: inequality, when: b >= 0, printed: R0 >= 0}
  - {id: bad-lowers, about: inequality, when: b >= 0, printed: R0 > 0}
  - {id: ok-loses, about: inequality, printed: rate.S + rate.V < L, when: S > 0}
  - {id: bad-loses, about: inequality, printed: rate.S + rate.V < L, when: S >= 0 and V >= 0}
