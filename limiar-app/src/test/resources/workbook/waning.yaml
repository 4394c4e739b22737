# Curves whose arguments change with time, read at the present, at other times and in a fixed cycle.
format: 1
outcomes: {cost: {role: cost}, qaly: {role: effect}, earlier: {}, fixed: {}}
parameters: {effect: 0.5, lasts: 2, shape: 1.3}
formulas: {hr: 1}
curves:
  os: {family: weibull, shape: shape, scale: 60, unit: month, hazard_ratio: hr}
  pfs: {family: exponential, rate: 0.2 + time / 50, unit: year}
strategies:
  Old: {}
  New: {set: {hr: "if(time < lasts, effect, 1)"}, upfront: {cost: 1000}}
markov:
  cycle: 3 months
  cycles: 20
  states:
    Alive:
      start: 1
      per_year:
        qaly: survival_at_year(os, time)
        earlier: survival_at_year(pfs, time / 3) + survival_at_year(os, time + cycle_length)
        fixed: survival_at_year(os, 3.1) + cycle_prob(os, 2) + cycle_hazard(pfs, 12)
