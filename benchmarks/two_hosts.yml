# An invented paper: people, some with a leaky vaccine, catch a fever from one another and from goats.
# A claim named ok-* is true, and one named bad-* false. The truth of one named open-* is not known.
model:
  equations:
    S: Pi - force*S - (phi + mu)*S
    V: phi*S - w*force*V - mu*V
    E: (S + w*V)*force - (kappa + mu)*E
    A: (1 - z)*kappa*E - (alpha + g1 + mu)*A
    I: z*kappa*E + alpha*A - (h + g2 + d1 + mu)*I
    H: h*I - (g3 + d2 + mu)*H
    R: g1*A + g2*I + g3*H - mu*R
    X: B - spread*X - nu*X
    Y: spread*X - (sigma + nu)*Y
    Z: sigma*Y - (r1 + r2 + d3 + nu)*Z
    C: r1*Z - (u + nu)*C
    W: r2*Z + u*C - nu*W
  definitions:
    N: S + V + E + A + I + H + R
    K: X + Y + Z + C + W
    force: beta*(a*A + I)/N + c*Z/K
    spread: b*(Z + m*C)/K
  infected: [E, A, I, H, Y, Z, C]
abbreviations:
  k1: kappa + mu
  k2: alpha + g1 + mu
  k3: h + g2 + d1 + mu
  k4: g3 + d2 + mu
  k5: sigma + nu
  k6: r1 + r2 + d3 + nu
  k7: u + nu
  s1: mu/(phi + mu)
  s2: w*phi/(phi + mu)
  s: s1 + s2
  spill: c*Pi*nu/(mu*B)
  toA: (1 - z)*kappa/k2
  toI: (z*kappa + alpha*toA)/k3
  Rp: beta*s*(a*toA + toI)/k1
  Rg: b*sigma*(1 + m*r1/k7)/(k5*k6)
  cases: force*Pi*(1 + w*phi/(w*force + mu))/(force + phi + mu)
  kids: spread*B/(spread + nu)
scenarios:
  table:
    parameters: {Pi: 900, phi: 0.001, w: 0.3, mu: 0.00004, beta: 0.4, a: 0.4, c: 0.02, kappa: 0.11, z: 0.6,
      alpha: 0.05, h: 0.1, g1: 0.07, g2: 0.04, g3: 0.08, d1: 0.01, d2: 0.004, B: 3, nu: 0.001, b: 0.03,
      m: 0.2, sigma: 0.05, r1: 0.01, r2: 0.05, u: 0.02, d3: 0.002}
claims:
  - {id: bad-people, about: rate.N, printed: Pi - mu*N - d1*I}
  - {id: ok-goats, about: rate.K, printed: B - nu*K - d3*Z}
  - {id: ok-positive, about: positivity, printed: yes}
  - {id: ok-loss, about: inequality, when: w < 1, printed: rate.V >= -(force + mu)*V}
  - {id: ok-region, about: invariant, printed: N <= Pi/mu and K <= B/nu}
  - id: ok-free
    about: disease_free
    printed: [Pi/(phi + mu), phi*Pi/(mu*(phi + mu)), 0, 0, 0, 0, 0, B/nu, 0, 0, 0, 0]
  - id: bad-F
    about: next_generation.F
    printed:
      - [0, s*beta, s*beta, 0, 0, s*spill, 0]
      - &none [0, 0, 0, 0, 0, 0, 0]
      - *none
      - *none
      - [0, 0, 0, 0, 0, b, b*m]
      - *none
      - *none
  - id: bad-V
    about: next_generation.V
    printed:
      - [k1, 0, 0, 0, 0, 0, 0]
      - [-z*kappa, k2, 0, 0, 0, 0, 0]
      - [-z*kappa, -alpha, k3, 0, 0, 0, 0]
      - [0, 0, -h, k4, 0, 0, 0]
      - [0, 0, 0, 0, k5, 0, 0]
      - [0, 0, 0, 0, -sigma, k6, 0]
      - [0, 0, 0, 0, 0, -r1, k7]
  - id: ok-V-inverse
    about: next_generation.V_inverse
    printed:
      - [1/k1, 0, 0, 0, 0, 0, 0]
      - [toA/k1, 1/k2, 0, 0, 0, 0, 0]
      - [toI/k1, alpha/(k2*k3), 1/k3, 0, 0, 0, 0]
      - [h*toI/(k1*k4), h*alpha/(k2*k3*k4), h/(k3*k4), 1/k4, 0, 0, 0]
      - [0, 0, 0, 0, 1/k5, 0, 0]
      - [0, 0, 0, 0, sigma/(k5*k6), 1/k6, 0]
      - [0, 0, 0, 0, r1*sigma/(k5*k6*k7), r1/(k6*k7), 1/k7]
  - id: bad-K
    about: next_generation.K
    printed:
      - [Rp, s*beta*(a + alpha/k3)/k2, s*beta/k3, 0, s*spill*sigma/(k5*k6), s*spill/k6, 0]
      - *none
      - *none
      - *none
      - [0, 0, 0, 0, Rg, b/k6, b*m/k7]
      - *none
      - *none
  - {id: ok-r0, about: R0, printed: "max(Rp, Rg)"}
  - {id: ok-r0-people, about: R0, when: b = 0, printed: Rp}
  - {id: bad-r0-goats, about: R0, when: beta = 0, printed: b*sigma/(k5*k6)}
  - {id: bad-r0-sum, about: R0, printed: Rp + Rg}
  - {id: ok-stable, about: stability.disease_free, when: R0 < 1, printed: stable}
  - {id: ok-unstable, about: stability.disease_free, when: R0 > 1, printed: unstable}
  - {id: ok-S, about: endemic.S, printed: Pi/(force + phi + mu)}
  - {id: ok-V, about: endemic.V, printed: phi*Pi/((w*force + mu)*(force + phi + mu))}
  - {id: ok-E, about: endemic.E, printed: cases/k1}
  - {id: ok-A, about: endemic.A, printed: toA*cases/k1}
  - {id: ok-I, about: endemic.I, printed: toI*cases/k1}
  - {id: ok-H, about: endemic.H, printed: h*toI*cases/(k1*k4)}
  - {id: ok-R, about: endemic.R, printed: (g1*toA + (g2 + g3*h/k4)*toI)*cases/(mu*k1)}
  - {id: ok-X, about: endemic.X, printed: B/(spread + nu)}
  - {id: ok-Y, about: endemic.Y, printed: kids/k5}
  - {id: ok-Z, about: endemic.Z, printed: sigma*kids/(k5*k6)}
  - {id: ok-C, about: endemic.C, printed: r1*sigma*kids/(k5*k6*k7)}
  - {id: ok-W, about: endemic.W, printed: (r2 + u*r1/k7)*sigma*kids/(nu*k5*k6)}
  - id: ok-jacobian
    about: jacobian.disease_free
    printed:
      - [-phi - mu, 0, 0, -s1*beta*a, -s1*beta, 0, 0, 0, 0, -s1*spill, 0, 0]
      - [phi, -mu, 0, -s2*beta*a, -s2*beta, 0, 0, 0, 0, -s2*spill, 0, 0]
      - [0, 0, -k1, s*beta*a, s*beta, 0, 0, 0, 0, s*spill, 0, 0]
      - [0, 0, (1 - z)*kappa, -k2, 0, 0, 0, 0, 0, 0, 0, 0]
      - [0, 0, z*kappa, alpha, -k3, 0, 0, 0, 0, 0, 0, 0]
      - [0, 0, 0, 0, h, -k4, 0, 0, 0, 0, 0, 0]
      - [0, 0, 0, g1, g2, g3, -mu, 0, 0, 0, 0, 0]
      - [0, 0, 0, 0, 0, 0, 0, -nu, 0, -b, -b*m, 0]
      - [0, 0, 0, 0, 0, 0, 0, 0, -k5, b, b*m, 0]
      - [0, 0, 0, 0, 0, 0, 0, 0, sigma, -k6, 0, 0]
      - [0, 0, 0, 0, 0, 0, 0, 0, 0, r1, -k7, 0]
      - [0, 0, 0, 0, 0, 0, 0, 0, 0, r2, u, -nu]
  - {id: open-forward, about: bifurcation, scenario: table, printed: forward}
  - {id: open-none, about: exists.endemic, when: R0 < 1, printed: no}
  - {id: open-exists, about: exists.endemic, when: R0 > 1, printed: yes}
  - {id: open-global-free, about: global_stability.disease_free, when: R0 <= 1, printed: stable}
  - {id: open-global-endemic, about: global_stability.endemic, scenario: table, printed: stable}
  - {id: ok-lifetime, about: 1/(365*mu), scenario: table, printed: 68.5}
  - {id: ok-herd, about: disease_free.X, scenario: table, printed: 3000}
