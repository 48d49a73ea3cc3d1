# The function is 0 on the whole line S + I = L/mu, and the state is unstable.
model:
  equations: {S: L - beta*S*I - mu*S + g*I, I: beta*S*I - (g + mu)*I}
  infected: [I]
claims:
  - {id: bad-square, about: lyapunov.disease_free, when: R0 > 1, printed: (S - S0 + I)^2}
