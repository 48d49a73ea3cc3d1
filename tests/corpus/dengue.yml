title: Dengue, with constant numbers of people and mosquitoes
citation: "After Esteva and Vargas (1998), Analysis of a dengue disease transmission model"
model:
  equations:
    Sh: muh*Nh - betah*b*Sh*Iv/Nh - muh*Sh
    Ih: betah*b*Sh*Iv/Nh - (muh + gamma)*Ih
    Rh: gamma*Ih - muh*Rh
    Sv: A - betav*b*Sv*Ih/Nh - muv*Sv
    Iv: betav*b*Sv*Ih/Nh - muv*Iv
  infected: [Ih, Iv]
claims:
  - id: ok-r0
    says: The threshold quantity over the whole cycle.
    about: R0
    printed: b^2*betah*betav*A/(Nh*muv^2*(muh + gamma))
  - {id: bad-r0, about: R0, printed: b^2*betah*betav*A/(Nh*muv*(muh + gamma))}
  - id: ok-free
    says: The disease-free state.
    about: disease_free
    printed: [Nh, 0, 0, A/muv, 0]
  - {id: bad-free, about: disease_free, printed: [Nh, 0, 0, A/muh, 0]}
  - id: ok-vectors
    says: The infected mosquitoes, in terms of the infected people.
    about: endemic.Iv
    printed: betav*b*A*Ih/(muv*(betav*b*Ih + muv*Nh))
  - {id: bad-vectors, about: endemic.Iv, printed: betav*b*A*Ih/(muv*(betav*b*Ih + muv))}
  - id: ok-endemic-stable
    says: The endemic state is locally stable above the threshold.
    about: stability.endemic
    printed: stable
    when: R0 > 1
  - {id: bad-endemic-stable, about: stability.endemic, printed: unstable, when: R0 > 1}
  - id: ok-free-global
    says: The disease-free state is globally stable below it.
    about: global_stability.disease_free
    printed: stable
    when: R0 < 1
  - {id: bad-free-global, about: global_stability.disease_free, printed: stable, when: R0 < 1.5}
  - id: ok-generation
    says: For one generation, R0 is its square root.
    about: R0
    printed: sqrt(b^2*betah*betav*A/(Nh*muv^2*(muh + gamma)))
  - {id: bad-generation, about: R0, printed: sqrt(b*betah*betav*A/(Nh*muv^2*(muh + gamma)))}
  - id: ok-biting
    says: For one generation, R0 is proportional to the biting rate.
    about: elasticity.b
    printed: 1
  - {id: bad-biting, about: elasticity.b, printed: 1/2}
  - id: ok-endemic-global
    says: Above the threshold every outbreak tends to the endemic state.
    about: global_stability.endemic
    printed: stable
    when: R0 > 1
  - {id: bad-endemic-global, about: global_stability.endemic, printed: stable, when: R0 > 0.9}
