format: 1
title: <<title>>
currency: BRL
thresholds: [40000]

outcomes:
  <<cost>>: {role: cost, discount: <<discount>>}
  qaly: {role: effect, discount: <<discount>>}

parameters:
  <<discount>>: {value: 5%, range: [0, 10%], label: <<discount_label>>, assumed: true}

strategies:
  <<usual>>: {}

markov:
  cycle: 1 year
  cycles: 50
  states:
    <<well>>:
      start: 1
      per_year: {qaly: 1}
