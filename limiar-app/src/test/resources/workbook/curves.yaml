# Every family of survival curve, competing with each other and with a rate.
format: 1
thresholds: [50000]
outcomes: {cost: {role: cost, discount: 5%}, years: {role: effect, discount: 5%}, alive: {}}
parameters: {effect: 1, shape: 1.4, background: 0.02}
curves:
  a: {family: exponential, rate: 0.01, unit: month, hazard_ratio: effect}
  b: {family: weibull, shape: shape, scale: 9, unit: year}
  c: {family: weibull, shape: 0.74, lambda: 0.0003, unit: day}
  d: {family: gompertz, shape: 0.1, rate: 0.02, unit: year}
  e: {family: lognormal, meanlog: 0.5, sdlog: 0.9, unit: year, hazard_ratio: effect}
  f: {family: loglogistic, shape: shape, scale: 300, unit: week}
  g: {family: gamma, shape: shape, rate: 0.2, unit: year}
  h: {family: gamma, shape: 0.8, scale: 12, unit: year}
  i: {family: piecewise, rates: {0: 0.3, 1: 0.1, 2.5: background}, unit: year}
strategies:
  Usual: {}
  New: {set: {effect: 0.6}, upfront: {cost: 4000}}
markov:
  cycle: 3 months
  cycles: 16
  states:
    Stable:
      start: 1
      per_year: {cost: 100, years: 1, alive: survival_at_year(c, time) + cycle_prob(d, cycle) + cycle_hazard(h, cycle) + survival_at_year(f, time)}
      to:
        Progressed: {curve: e, clock: forward}
        Toxicity: {curve: a, clock: forward, pay: {cost: 700}}
        Dead: {rate_per_year: background}
        Stable: rest
    Toxicity:
      to: {Dead: {curve: b, clock: forward}, Stable: {curve: g, clock: forward}, Toxicity: rest}
    Progressed:
      tunnel: 12
      per_year: {cost: 900, years: 1}
      to:
        Dead: [{curve: i, clock: reset, pay: {cost: 2000}}, {rate_per_year: background}]
        Progressed: rest
    Dead: {dead: true}
