title: Cholera with an aquatic reservoir
citation: "After Codeço (2001), Endemic and epidemic dynamics of cholera: the role of the aquatic reservoir"
model:
  equations:
    S: n*(H - S) - a*B*S/(K + B)
    I: a*B*S/(K + B) - r*I
    B: e*I - m*B
  infected: [I, B]
scenarios:
  endemic: {parameters: {n: 0.0001, H: 10000, a: 1, K: 1e6, r: 0.2, e: 10, m: 0.33}}
claims:
  - id: ok-r0
    says: R0 grows with exposure and contamination.
    about: R0
    printed: a*e*H/(K*r*m)
  - {id: bad-r0, about: R0, printed: a*e*H/(K*(r + n)*m)}
  - id: ok-community
    says: The critical size of the community.
    about: critical.H
    printed: r*K*m/(a*e)
  - {id: bad-community, about: critical.H, printed: r*K*e/(a*m)}
  - id: ok-generation
    says: With shedding counted as new infection, this is R0.
    about: R0
    printed: sqrt(a*e*H/(K*r*m))
  - {id: bad-generation, about: R0, printed: sqrt(a*e*H/(K*r))/m}
  - id: ok-shedding
    says: With shedding counted as new infection, R0 is a square root.
    about: R0
    printed: 1.231
    scenario: endemic
  - {id: bad-shedding, about: R0, printed: 1.321, scenario: endemic}
  - id: ok-unique
    says: There is one endemic state above the threshold.
    about: count.endemic
    printed: 1
    when: R0 > 1
  - {id: bad-unique, about: count.endemic, printed: 0, when: R0 > 1}
  - id: ok-stable
    says: It is locally stable.
    about: stability.endemic
    printed: stable
    when: R0 > 1
  - {id: bad-stable, about: stability.endemic, printed: unstable, when: R0 > 1}
  - id: ok-endemic-global
    says: Above the threshold every outbreak tends to the endemic state.
    about: global_stability.endemic
    printed: stable
    when: R0 > 1
  - {id: bad-endemic-global, about: global_stability.endemic, printed: stable, when: R0 > 0.9}
