format: 1
title: <<title>>
currency: BRL
thresholds: [40000]

outcomes:
  <<cost>>: {role: cost}
  qaly: {role: effect}

strategies:
  <<usual>>: {}

tree:
  chance:
    <<success>>: {p: 50%, pay: {qaly: 1}}
    <<failure>>: {p: rest}
