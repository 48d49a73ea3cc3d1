# The condition allows p = 0, where the strict inequality fails.
model:
  equations: {S: L - beta*S*I - (mu + p)*S, I: beta*S*I - g*I}
  infected: [I]
claims:
  - {id: bad-strict, about: inequality, when: p >= 0, printed: R0 < beta*L/(mu*g)}
