format: 1
outcomes: {c: {role: cost, discount: 5%}, n: {role: harm}}
parameters: {b: 0.5}
strategies: {A: {}, B: {set: {b: 0.2}}}
transmission:
  unit: day
  horizon: 9
  compartments: {S: 99, I: 1, R: 0}
  flows:
    - {from: S, to: I, per_capita: b * I / 100, pay: {n: 1}}
    - {from: I, to: R, total: "if(time < 3, 0.2, 0.1) * I"}
  per_year: {c: I}
