# Names in the places where no example has one.
format: 1
outcomes: {cases: {role: harm}}
parameters:
  risk(age): [0.001, 0.002]
  start: 3
formulas:
  force(age): risk(age) * sum(other, I(other))
strategies:
  Usual: {}
  Masks: {set: {risk(old): risk(old) / 2}}
transmission:
  unit: day
  horizon: 10
  strata: {age: [young, old], other: age}
  compartments: {S(age): 100, I(age): [start, 0], R: 0}
  flows:
    - {from: S(age), to: I(age), per_capita: force(age), infection: true, pay: {cases: 1}}
    - {from: I(age), to: R, per_capita: 0.1, where: age == "young"}
  ageing: {age: start / 1000}
  events:
    - {at: start, from: S(old), to: R, share: 0.5, set: {risk(age): [0, 0.001]}}
  infected: [I]
  infection_free: [S(young), S(old)]
