# R0 is the larger eigenvalue of a matrix of four positive entries, b11/g to b22/g.
model:
  equations: {x: (b11*x + b12*y)*(1 - x) - g*x, y: (b21*x + b22*y)*(1 - y) - g*y}
  infected: [x, y]
claims:
  - {id: ok-trace, about: inequality, printed: R0 > b11/g}
  - {id: bad-trace, about: inequality, printed: R0 <= (b11 + b22)/g}
  - {id: ok-rank-one, about: R0, printed: (b11 + b22)/g, when: b11*b22 = b12*b21}
  - {id: bad-rank-one, about: R0, printed: (b11 + b22)/g, when: b12 = b21}
  - {id: ok-rows, about: stability.disease_free, printed: stable, when: b11 + b12 < g and b21 + b22 < g}
  - {id: bad-rows, about: stability.disease_free, printed: stable, when: b11 < g and b22 < g and b12*b21 < g^2}
  - {id: ok-core, about: inequality, printed: endemic.x > endemic.y, when: b11 > b21 and b12 > b22}
  - {id: bad-core, about: inequality, printed: endemic.x > endemic.y, when: b11 > b22}
