# R is only in the denominator, and the model has no R0.
model:
  equations: {S: Lambda - beta*S/N - mu*S, I: beta*S/N - (mu + gamma)*I, R: gamma*I - mu*R}
  definitions: {N: S + I + R}
  infected: [I]
claims:
  - {id: ok-s, about: endemic.S, printed: Lambda^2/(mu*(beta + Lambda))}
