# dN/dt = 0 is written out, so N is given and the disease-free S follows from it.
model:
  equations: {S: mu*N - beta*S*I/N - mu*S, I: beta*S*I/N - (gamma + mu)*I, R: gamma*I - mu*R, N: 0}
  infected: [I]
claims:
  - {id: ok-r0, about: R0, printed: beta/(gamma + mu)}
  - {id: ok-s0, about: disease_free.S, printed: N}
  - {id: ok-i, about: endemic.I, printed: mu*N*(R0 - 1)/beta}
  - {id: ok-stable, about: stability.endemic, when: R0 > 1, printed: stable}
