format: 1
outcomes: {c: {role: cost, discount: 5%}, q: {role: effect}}
curves:
  f: {family: weibull, shape: 1.3, scale: 4, unit: year, hazard_ratio: x}
strategies: {A: {}}
markov:
  cycle: 1 year
  cycles: 3
  patients:
    number: 9
    method: events
    attributes: {x: {distribution: "gamma(shape=2, rate=2)"}}
    trackers: {k: 0}
  states:
    W: {start: 1, per_year: {q: 1}, to: {I: {curve: f, clock: reset, update: {k: k + 1}}}}
    I: {on_entry: {c: 2 * k}, to: {W: {after_years: 0.5}, D: {rate_per_year: 0.2}}}
    D: {dead: true}
