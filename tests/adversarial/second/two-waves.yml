# A closed SEIR epidemic with a lockdown, its end, and a day of vaccination.
model:
  equations: {S: -b*S*I/N, E: b*S*I/N - k*E, I: k*E - g*I, R: g*I}
  definitions: {N: S + E + I + R}
  infected: [E, I]
scenarios:
  lockdown:
    parameters: {b: 0.6, k: 0.25, g: 0.2}
    initial: {S: 9990, E: 0, I: 10, R: 0}
    until: 600
    events: [{at: 30, b: 0.12}, {at: 90, b: 0.6}]
  ordered:
    like: lockdown
    events: [{at: 20, S: S - 2000, R: R + 2000}, {at: 20, S: S/2, R: R + S/2}]
  swapped:
    like: lockdown
    events: [{at: 20, S: S/2, R: R + S/2}, {at: 20, S: S - 2000, R: R + 2000}]
claims:
  # The waves reach 636.05 and 635.22.
  - {id: ok-higher, about: peak_time.I, scenario: lockdown, printed: 32.4}
  - {id: bad-higher, about: peak_time.I, scenario: lockdown, printed: 151.5}
  - {id: ok-bound, about: inequality, scenario: lockdown, printed: I < 636.1}
  - {id: bad-bound, about: inequality, scenario: lockdown, printed: I < 635.5}
  - {id: ok-just-after, about: S(20), scenario: ordered, printed: 3758.4}
  - {id: bad-just-after, about: S(20), scenario: ordered, printed: 2758.4}
  - {id: ok-order, about: inequality, scenario: ordered, versus: swapped, printed: final.S > other.final.S}
  - {id: bad-order, about: inequality, scenario: ordered, versus: swapped, printed: final.S < other.final.S}
  - {id: ok-course, about: shape.I, scenario: lockdown, printed: [rises, falls, rises, falls]}
  - {id: bad-course, about: shape.I, scenario: lockdown, printed: [rises, falls]}
