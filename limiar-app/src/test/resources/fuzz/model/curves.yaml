format: 1
thresholds: [9]
outcomes: {c: {role: cost}, q: {role: effect}}
parameters: {a: 0.5, b: 1, n: {distribution: "normal(mean=1, sd=2, min=0)"}}
joint:
  j: {parameters: [a, b], covariance: [[0.01, 0.002], [0.002, 0.04]]}
curves:
  f: {family: lognormal, meanlog: a, sdlog: 0.8, unit: month}
strategies: {A: {}, B: {upfront: {c: n}}}
markov:
  cycle: 1 month
  cycles: 4
  count: simpson
  states:
    W: {start: 1, tunnel: 4, per_year: {q: b}, to: {D: {curve: f, clock: reset}}}
    D: {dead: true}
