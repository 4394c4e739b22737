# A tree with a choice, whose leaves enter a Markov model with a long tunnel, in two subgroups.
format: 1
currency: BRL
population: 1000
thresholds: [limit, 3 * limit]
outcomes:
  cost: {role: cost, discount: 5%, sum: [care, travel]}
  dalys: {role: harm, discount: rate}
  care: {role: cost}
  travel: {role: cost}
parameters: {limit: 20000, rate: 3%, price: 900, risk: 0.2, uptake: 0.4, start_age: 34}
tables:
  mortality: {rows: {34: 0.001, 35: 0.002 * (1 + time), 36: risk / 10}}
formulas:
  relapse: risk / stay
  age: start_age + time
subgroups:
  North: {weight: 3, set: {risk: risk * 1.5, uptake: 0.2}}
  South: {weight: 1, set: {price: 90000}}
strategies:
  None: {}
  Test: {set: {risk: risk * 0.6, rate: 1%}, upfront: {care: price / 10, travel: 7}}
  Some: {mix: {Test: uptake, None: rest}}
tree:
  chance:
    Ill:
      p: 0.3
      choose:
        Wait: {enter: Sick}
        Treat: {pay: {care: price}, enter: Remission}
        Treat again: {pay: {care: price}, enter: Remission}
    Well: {p: rest, pay: {travel: 3}}
markov:
  cycle: 1 month
  cycles: 30
  count: simpson
  states:
    Sick:
      per_year: {care: 500, dalys: 0.4}
      on_entry: {travel: 50}
      to: {Dead: {p: mortality(age), pay: {dalys: 10 - time}}, Remission: 0.05, Sick: rest}
    Remission:
      tunnel: 24
      per_cycle: {care: 30 / stay + cycle}
      to: {Sick: relapse, Remission: rest}
    Dead: {dead: true}
