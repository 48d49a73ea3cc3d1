# The elasticity is 1/2 for one generation, and 1 for the whole cycle. 1/4 counts progression as infection.
model:
  equations:
    Sh: Lh - bh*Sh*Iv - mh*Sh
    Eh: bh*Sh*Iv - (k + mh)*Eh
    Ih: k*Eh - (g + mh)*Ih
    Sv: Lv - bv*Sv*Ih - mv*Sv
    Ev: bv*Sv*Ih - (s + mv)*Ev
    Iv: s*Ev - mv*Iv
  infected: [Eh, Ih, Ev, Iv]
claims:
  - {id: bad-quarter, about: elasticity.bh, printed: 1/4}
  - {id: bad-third, about: elasticity.bh, printed: 1/3}
  - {id: ok-half, about: elasticity.bh, printed: 1/2}
