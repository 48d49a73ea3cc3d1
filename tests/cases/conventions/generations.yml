# Hosts and vectors, and a reservoir: each valid split gives an R0.
model:
  equations:
    Sh: Lh - a*b*Sh*Iv/Nh - mh*Sh
    Ih: a*b*Sh*Iv/Nh - (g + mh)*Ih
    Rh: g*Ih - mh*Rh
    Sv: Lv - a*c*Sv*Ih/Nh - mv*Sv
    Iv: a*c*Sv*Ih/Nh - mv*Iv
  infected: [Ih, Iv]
readings:
  fixed: {new_infections: {Ih: a*b*Sh*Iv/Nh, Iv: a*c*Sv*Ih/Nh}}
scenarios:
  base: {parameters: {Lh: 1, mh: 0.001, Nh: 1000, a: 0.5, b: 0.4, c: 0.5, g: 0.099, Lv: 200, mv: 0.1}}
  off: {like: base, parameters: {a: 0}}
claims:
  - {id: ok-cycle, about: R0, printed: a^2*b*c*Lv*mh/(Lh*mv^2*(g + mh))}
  - {id: bad-inverted, about: R0, printed: a^2*b*c*Lh/(Lv*mh*(g + mh))}
  - {id: bad-fixed, reading: fixed, about: R0, printed: a^2*b*c*Lv*mh/(Lh*mv^2*(g + mh))}
  - {id: ok-value, about: R0, scenario: base, printed: 10.0}
  - {id: bad-root, about: R0, scenario: base, printed: 3.162}
  - {id: bad-value, about: R0, scenario: base, printed: 100.0}
  - {id: ok-off, about: R0, scenario: off, printed: 0}
  - {id: ok-elasticity, about: elasticity.a, printed: 2}
  - {id: bad-elasticity, about: elasticity.a, printed: 3}
  - {id: ok-critical, about: critical.a, printed: sqrt(Lh*mv^2*(g + mh)/(b*c*Lv*mh))}
  - {id: ok-critical-value, about: critical.a, scenario: base, printed: 0.1581}
  - {id: ok-endemic, about: endemic.Ih, printed: mh*mv*Nh*(R0 - 1)/(a*c*(mh + a*b*Lv/(mv*Nh)))}
