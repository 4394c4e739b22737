format: 1
thresholds: [40000]
outcomes: {c: {role: cost, discount: 5%}, q: {role: effect}}
parameters:
  r: {range: [0, 0.2], distribution: "beta(mean=0.1, sd=0.02)"}
tables: {m: {rows: {0: 0.01, 2: r}, between: linear, outside: clamp}}
strategies:
  A: {}
  B: {set: {r: r / 2}, upfront: {c: 9}}
  M: {mix: {A: 30%, B: rest}}
markov:
  cycle: 1 year
  cycles: 4
  states:
    W: {start: 1, per_year: &u {q: 1}, to: {I: r, D: m(time), W: rest}}
    I: {tunnel: 2, per_cycle: *u, to: {D: {p: 0.1 * stay, pay: {c: 5}}, I: rest}}
    D: {dead: true}
