# In SIS the total settles whatever the disease does, so no function of it alone is a Lyapunov function.
model:
  equations: {S: L - b*S*I - m*S + g*I, I: b*S*I - (g + m)*I}
  infected: [I]
abbreviations: {gap: S + I - L/m, bowl: I - endemic.I - endemic.I*log(I/endemic.I)}
claims:
  - {id: ok-weight, about: lyapunov.endemic, when: R0 > 1, printed: bowl + b*gap^2/(4*m)}
  - {id: bad-weight, about: lyapunov.endemic, when: R0 > 1, printed: bowl + b*gap^2/(9*m)}
  - {id: ok-total, about: lyapunov.endemic, when: R0 > 1, printed: bowl + b*gap^2/m}
  - {id: bad-total, about: lyapunov.endemic, when: R0 > 1, printed: gap^2}
  - {id: ok-logarithm, about: lyapunov.disease_free, when: R0 < 1, printed: I}
  - {id: bad-logarithm, about: lyapunov.disease_free, when: R0 > 1, printed: gap - L*log(m*(S + I)/L)/m}
  - {id: ok-square, about: lyapunov.disease_free, when: R0 <= 1, printed: I^2}
  - {id: bad-square, about: lyapunov.disease_free, when: R0 > 1, printed: gap^4}
  - {id: ok-constant, about: lyapunov.disease_free, when: R0 < 1, printed: 3*I + 1}
  - {id: bad-constant, about: lyapunov.disease_free, when: R0 < 1, printed: 1 - 3*I}
