format: 1
outcomes: {c: {role: cost}, n: {role: harm, discount: 3%}}
parameters:
  w(age): [5, 60]
strategies: {A: {}}
transmission:
  unit: week
  horizon: 2 months
  solver: {method: rk4, step: 0.5}
  strata: {age: [y, o]}
  compartments: {S(age): 50, I(age): 1}
  ageing: {age: 0.01 / w(age)}
  flows:
    - {from: S(age), to: I(age), per_capita: 0.01 * I(age), infection: true, pay: {n: 1}}
  events:
    - {at: 2, from: S(y), to: S(o), share: 0.4, pay: {c: 19}}
