# The second strain is above its threshold, so only its own rate can take the table to R0 = 1.
model:
  equations: {S: 1 - a*S*I - b*S*J - S, I: a*S*I - I, J: b*S*J - J}
  infected: [I, J]
scenarios:
  table: {parameters: {a: 0.5, b: 2}}
claims:
  - {id: ok-forward, about: bifurcation, scenario: table, printed: forward}
  - {id: bad-backward, about: bifurcation, scenario: table, printed: backward}
