# The condition on I bounds the starts. Within it dI/dt < 0.
model:
  equations: {I: (b + beta*I)*I*(1 - I) - g*I}
  infected: [I]
claims:
  - {id: fair-basin, about: global_stability.disease_free, when: R0 < 1 and I < (g - b)/beta, printed: stable}
