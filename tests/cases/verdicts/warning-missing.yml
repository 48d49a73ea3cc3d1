# R0 is 0.01 at the disease-free S = 2, but the run starts at S = 1000 and has a full epidemic.
model:
  equations: {S: Lambda - beta*S*I - mu*S, I: beta*S*I - (gamma + mu)*I}
  infected: [I]
scenarios:
  a: {parameters: {Lambda: 0.0001, mu: 0.00005, beta: 0.0005, gamma: 0.1}, initial: {S: 1000, I: 1}, until: 100}
claims:
  - {id: ok-r0, about: R0, scenario: a, printed: 0.010}
  - {id: ok-epidemic, about: inequality, scenario: a, printed: peak.I > 400}
