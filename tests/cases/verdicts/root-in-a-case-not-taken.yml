# A root need not be real in a case that is not taken: beta = 0.5 meets the condition.
model:
  equations: {S: mu - beta*S*I - mu*S, I: beta*S*I - (gamma + mu)*I}
  infected: [I]
claims:
  - {id: bad-always, about: inequality, printed: beta >= 1, when: 'piecewise(sqrt(beta - 1), beta > 1, 1) > 0'}
  - {id: ok-sometimes, about: inequality, for: some, printed: beta < 1, when: 'piecewise(sqrt(beta - 1), beta > 1, 1) > 0'}
