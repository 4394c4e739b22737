# Only the keys matter here: the reader checks them before it opens a file.
format: 1
outcomes: {cost: {role: cost}}
parameters: {risk: 0.1}
strategies: {One: {}}
places:
  columns: {cases: {file: none.csv}}
  set: {risk: cases}
transmission:
  unit: day
  horizon: 1
  solver: {method: adaptive}
  compartments: {S: 1, I: 0}
  events: [{at: 0, from: S, to: I, share: risk}]
