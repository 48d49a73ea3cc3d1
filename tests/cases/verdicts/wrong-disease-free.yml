# Three species can coexist without disease, but only in a narrow range of parameters.
model:
  equations: |
    dSb/dt = rbNb−(λb+ db)Sb−(dbbNb+ dbcNc+ dbeNe)Sb
    dLb/dt = λbSb−(εb+ db)Lb−(dbbNb+ dbcNc+ dbeNe)Lb
    dIb/dt = εbLb−(δb+ db)Ib−(dbbNb+ dbcNc+ dbeNe)Ib
    dSc/dt = rcNc−(λc+ dc)Sc−(dcbNb+ dccNc+ dceNe)Sc
    dLc/dt = λcSc−(εc+ dc)Lc−(dcbNb+ dccNc+ dceNe)Lc
    dIc/dt = εcLc−(δc+ dc)Ic−(dcbNb+ dccNc+ dceNe)Ic
    dSe/dt = reNe−(λe+ de)Se−(debNb+ decNc+ deeNe)Se
    dLe/dt = λeSe−(εe+ de)Le−(debNb+ decNc+ deeNe)Le
    dIe/dt = εeLe−(δe+ de)Ie−(debNb+ decNc+ deeNe)Ie
  definitions:
    Nb: Sb + Lb + Ib
    Nc: Sc + Lc + Ic
    Ne: Se + Le + Ie
    λb: βbbIb+ βbcIc+ βbeIe
    λc: βcbIb+ βccIc+ βceIe
    λe: βebIb+ βecIc+ βeeIe
  infected: [Lb, Lc, Le, Ib, Ic, Ie]
abbreviations: {Kb: (rb − db)/dbb, Kc: (rc − dc)/dcc, Ke: (re − de)/dee, Det: (dbb dcc−dbc dcb) dee+ (dbe dcb−dbb dce) dec+ (dbc dce−dbe dcc) deb}
scenarios:
  herd:
    parameters: {rb: 0.0004733018, rc: 0.0004892810, re: 0.0004323007, db: 0.0002281542, dc: 0.0003422313, de: 0.0001711157,
      dbb: 5.980337e−07, dbc: 2.853962e−07, dbe: 1.443031e−07, dcb: 1.998480e−07, dcc: 4.002224e−07, dce: 1.175133e−07, deb: 4.414511e−07, dec: 4.794541e−07, dee: 5.476484e−07,
      εb: 1/730.5, εc: 1/365.25, εe: 1/1095.75, δb: 1/30, δc: 1/30, δe: 1/30,
      βbb: 2.5 (εb + rb)(δb + rb) dbb/(εb (rb − db)), βcc: 2.5 (εc + rc)(δc + rc) dcc/(εc (rc − dc)), βee: 2.5 (εe + re)(δe + re) dee/(εe (re − de)),
      βbc: 0.9 βbb, βbe: 0.7 βbb, βcb: 0.9 βcc, βce: 0.9 βcc, βeb: 0.7 βee, βec: 0.9 βee}
claims:
  - {id: fair-coexistence, when: dbc Kc < rb − db and dbe Ke < rb − db and dcb Kb < rc − dc and dce Ke < rc − dc and deb Kb < re − de and dec Kc < re − de and rb > db and rc > dc and re > de, about: disease_free.Sc, printed: ((dce deb−dcb dee) dbb Kb+ (dbb dee−dbe deb) dcc Kc+ (dbe dcb−dbb dce) dee Ke)/Det}
  - {id: ok-value, about: disease_free.Sc, scenario: herd, printed: 200.0}
