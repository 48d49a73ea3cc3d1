# The direction depends on which parameter takes the table to R0 = 1: backward with bh, forward with a.
model:
  equations:
    Sh: Lh - a*bh*Sh*Iv/(Sh + Ih) - mh*Sh
    Ih: a*bh*Sh*Iv/(Sh + Ih) - (mh + d)*Ih
    Sv: Lv - a*bv*Sv*Ih/(Sh + Ih) - mv*Sv
    Iv: a*bv*Sv*Ih/(Sh + Ih) - mv*Iv
  infected: [Ih, Iv]
scenarios:
  table: {parameters: {Lh: 10, mh: 0.01, d: 0.04, a: 0.5, bh: 0.018, bv: 0.4, Lv: 100, mv: 0.1}}
claims:
  - {id: fair-backward, about: bifurcation, scenario: table, printed: backward}
