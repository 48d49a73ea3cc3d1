# A closed SIRS model with a yearly season and a gathering that lasts a tenth of a day.
model:
  equations: {S: w*R - contact*S*I/N, I: contact*S*I/N - g*I, R: g*I - w*R}
  definitions:
    N: S + I + R
    contact: b*(1 + a*cos(2*pi*t/365)) + h*(Heaviside(t - 400) - Heaviside(t - 400.1))
  infected: [I]
scenarios:
  gathering: {parameters: {b: 0.4, a: 0.2, g: 0.2, w: 0.005, h: 40}, initial: {S: 5000, I: 100, R: 4900}, until: 730}
  quiet: {like: gathering, parameters: {h: 0}}
claims:
  - {id: ok-pulse, about: I(400.1), scenario: gathering, printed: 285.1}
  - {id: bad-pulse, about: I(400.1), scenario: gathering, printed: 51.15}
  # The waves reach 600.1 and 603.7.
  - {id: ok-late-peak, about: peak_time.I, scenario: gathering, printed: 665.9}
  - {id: bad-late-peak, about: peak_time.I, scenario: gathering, printed: 301.7}
  # The troughs are 8.471 and 8.104.
  - {id: ok-trough, about: inequality, scenario: gathering, printed: I > 8.1}
  - {id: bad-trough, about: inequality, scenario: gathering, printed: I > 8.2}
  - {id: ok-versus, about: peak.I - other.peak.I, scenario: gathering, versus: quiet, printed: 3.56}
  - {id: bad-versus, about: peak.I - other.peak.I, scenario: gathering, versus: quiet, printed: 175.3}
  - {id: ok-start, about: rate.I, scenario: quiet, printed: 4.00}
  - {id: bad-start, about: rate.I, scenario: quiet, printed: 20.0}
