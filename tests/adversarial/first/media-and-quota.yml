# A quota h is taken from S, and the media lower transmission by up to b2.
model:
  equations:
    S: L - h - (b1 - b2*I/(c + I))*S*I - m*S
    E: (b1 - b2*I/(c + I))*S*I - (k + m)*E
    I: k*E - (m + d)*I
  infected: [E, I]
scenarios:
  mild: {parameters: {L: 5, h: 1, b1: 0.01, b2: 0.01, c: 10, k: 0.2, m: 0.05, d: 0.1}}
  strong: {like: mild, parameters: {b2: 0.0101}}
claims:
  - {id: ok-quota, about: positivity, printed: yes, when: h <= L and b2 <= b1}
  - {id: bad-quota, about: positivity, printed: yes, when: h <= 1.01*L and b2 <= b1}
  - {id: ok-media, about: positivity, printed: yes, when: h < L and b2 < b1}
  - {id: bad-media, about: positivity, printed: yes, when: h < L and b2 < 1.01*b1}
  - {id: ok-scenario, about: positivity, printed: yes, scenario: mild}
  - {id: bad-scenario, about: positivity, printed: yes, scenario: strong}
  - {id: ok-floor, about: invariant, when: h < L and b2 < b1, printed: S + E + I >= (L - h)/(m + d)}
  - {id: bad-floor, about: invariant, when: h < L and b2 < b1, printed: S + E + I >= (L - h)/m}
  - {id: ok-ceiling, about: invariant, scenario: mild, printed: S + E + I <= 80}
  - {id: bad-ceiling, about: invariant, scenario: mild, printed: S + E + I <= 79}
