# With exp in the incidence, the endemic states are found by a numerical search. Each strain also persists alone.
model:
  equations:
    S: 1 - b1*S*I*exp(-I) - b2*S*J*exp(-J) - S
    I: b1*S*I*exp(-I) - I
    J: b2*S*J*exp(-J) - J
  infected: [I, J]
scenarios:
  both: {parameters: {b1: 4, b2: 3.5}}
  first: {parameters: {b1: 4, b2: 0.5}}
claims:
  - {id: ok-alone, about: endemic.I, scenario: both, printed: 0.5616}
  - {id: ok-only-state, about: endemic.I, scenario: first, printed: 0.5616}
  - {id: ok-exists, about: exists.endemic, scenario: first, printed: yes}
  - {id: never-other, about: endemic.I, scenario: both, printed: 0.7000}
