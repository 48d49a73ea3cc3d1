# A bracket and a sign are misplaced. With b = 0 the polynomial would be right, but nobody would be born.
model:
  equations: {S: b - beta*S*I - mu*S, E: beta*S*I - (mu + alpha)*E, I: alpha*E - (mu + gamma)*I}
  infected: [E, I]
claims:
  - {id: bad-polynomial, about: polynomial.disease_free, printed: (mu + lambda)*(mu + alpha + lambda)*(mu + gamma + lambda + b*beta*alpha/mu)}
