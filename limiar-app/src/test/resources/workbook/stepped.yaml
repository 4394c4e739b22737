# Discount rates that change inside a cycle, and a sum whose parts are counted differently.
format: 1
thresholds: [30000]
outcomes:
  cost: {role: cost, discount: {0: early, 2.5: early / 2, 7: 1%}, count: end, sum: [drug, care]}
  qaly: {role: effect, discount: {0: 3.5%, 4: 3%}, count: simpson}
  drug: {count: trapezoid}
  care: {}
parameters: {early: 0.06, risk: 0.2}
strategies: {Old: {}, New: {set: {risk: 0.1}, upfront: {drug: 1000}}}
markov:
  cycle: 1 year
  cycles: 10
  count: start
  states:
    Alive: {start: 1, per_year: {drug: 100, care: 40, qaly: 0.8}, to: {Dead: {p: risk, pay: {drug: 70}}, Alive: rest}}
    Dead: {dead: true, on_entry: {care: 500}}
