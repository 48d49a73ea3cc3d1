# The exchange of stability: below the threshold, the endemic formula is a saddle with a negative I.
model:
  equations: {S: L - beta*S*I - mu*S, I: beta*S*I - g*I}
  infected: [I]
claims:
  - {id: fair-saddle, about: stability.endemic, when: R0 < 1, printed: unstable}
