# Shares of a population that the disease shrinks. The equations also have solutions that sum to over 1.
model:
  equations:
    s: b - b*s - beta*s*i + a*s*i
    e: beta*s*i - (k + b)*e + a*e*i
    i: k*e - (g + a + b)*i + a*i^2
  infected: [e, i]
readings:
  sis: {equations: {s: b - b*s - beta*s*i + g*i + a*s*i, e: beta*s*i - (k + b)*e + a*e*i, i: k*e - (g + a + b)*i + a*i^2}}
scenarios:
  low: {parameters: {b: 0.1, beta: 0.2, k: 0.5, g: 0.2, a: 0.15}}
claims:
  - {id: ok-r0, about: R0, printed: beta*k/((k + b)*(g + a + b))}
  - {id: bad-r0, about: R0, printed: beta*k/((k + b)*(g + b))}
  - {id: ok-none, about: exists.endemic, scenario: low, printed: no}
  - {id: bad-none, about: exists.endemic, scenario: low, printed: yes}
  - {id: ok-count, about: count.endemic, scenario: low, printed: 0}
  - {id: bad-count, about: count.endemic, scenario: low, printed: 1}
  - {id: ok-simplex, about: invariant, printed: s + e + i <= 1}
  - {id: bad-simplex, about: invariant, printed: s + e + i <= 2}
  - {id: ok-kept, reading: sis, about: invariant, printed: s + e + i = 1}
  - {id: bad-kept, reading: sis, about: invariant, printed: s + e + i = 1/2}
