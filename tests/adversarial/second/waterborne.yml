# A closed epidemic that spreads by contact and through water, W.
model:
  equations: {S: -S*(b*I + w*W), I: S*(b*I + w*W) - g*I, W: x*I - d*W, R: g*I}
  infected: [I, W]
scenarios:
  clean: {parameters: {b: 0.00005, w: 0.00004, g: 0.5, x: 1, d: 0.04}, initial: {S: 960, I: 40, W: 0, R: 0}, until: 1500}
  fouled: {like: clean, initial: {S: 999, I: 1, W: 60, R: 0}}
claims:
  - {id: ok-final-size, about: log(initial.S/final.S), scenario: fouled, printed: (b + w*x/d)*final.R/g + w*initial.W/d}
  - {id: bad-final-size, about: log(initial.S/final.S), scenario: fouled, printed: (b + w*x/d)*final.R/g}
  - {id: ok-dip, about: shape.I, scenario: clean, printed: [falls, rises, falls]}
  - {id: bad-dip, about: shape.I, scenario: clean, printed: [rises, falls]}
  # I is greatest at the start.
  - {id: ok-peak, about: peak.I, scenario: clean, printed: 40.0}
  - {id: bad-peak, about: peak.I, scenario: clean, printed: 17.17}
  - {id: ok-water, about: peak_time.W, scenario: fouled, printed: 79.9}
  - {id: bad-water, about: peak_time.W, scenario: fouled, printed: 60.4}
  - {id: ok-escaped, about: inequality, scenario: clean, versus: fouled, printed: other.final.S < final.S < other.final.S + 5.1}
  - {id: bad-escaped, about: inequality, scenario: clean, versus: fouled, printed: other.final.S < final.S < other.final.S + 5}
