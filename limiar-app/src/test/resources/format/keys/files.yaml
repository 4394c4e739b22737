# Each way of naming a data file. Only the keys matter here: the reader checks them before it opens a file.
format: 1
outcomes: {cost: {role: cost}}
parameters:
  a: {distribution: "normal(mean=1, sd=1)"}
  b: {distribution: "normal(mean=1, sd=1)"}
tables:
  plain: {file: none.csv}
  life: {file: none.csv, as: death_rate}
  prices: {file: none.csv, as: price_factor}
joint:
  shares: {dirichlet: {x: 1, y: 2}}
  correlated: {parameters: [a, b], correlation: [[1, 0], [0, 1]]}
  covarying: {parameters: [a, b], covariance: [[1, 0], [0, 1]]}
  fitted: {parameters: [c], file: none.csv}
strategies: {One: {}}
subgroups: {All: {weight: 1}}
markov:
  cycle: 1 year
  cycles: 1
  states: {Well: {start: 1}}
  patients:
    number: 10
    drawn_from: {file: none.csv}
    attributes:
      age: {column: age}
      frailty: {distribution: "normal(mean=1, sd=1)"}
report: {funding: None.}
translations: {pt: {One: Uma}}
