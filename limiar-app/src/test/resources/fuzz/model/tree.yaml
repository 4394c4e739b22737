format: 1
thresholds: [100]
outcomes: {c: {role: cost, sum: [a, b]}, a: {}, b: {}, d: {role: harm}}
perspectives: {S: [a], T: [a, b]}
parameters: {p: 0.3}
subgroups: {X: {weight: 1}, Y: {weight: 2, set: {p: 0.5}}}
strategies: {A: {}, B: {tree: {pay: {a: 1}}}}
tree:
  chance:
    P: {p: p, choose: {T: {pay: {b: 5}}, N: {pay: {d: 1}}}}
    N: {p: rest}
