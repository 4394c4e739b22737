# Every operator and function, and names that a spreadsheet would misread.
format: 1
title: "=1+1"
outcomes: {cost: {role: cost}, gain: {role: benefit}, signs: {}, powers: {}, tests: {}, lazy: {}, functions: {}, rounding: {}, rates: {}, ratios: {}, links: {}, names: {}, means: {}, lookups: {}, files: {}}
parameters:
  two: 2
  Im: 3
  R0: 5
  A1: 7
  c: 11
  C: 13
  r: 17
  R1C1: 19
  preço: 23
  preco: 29
  Preco: 31
  sum: 37
  λ: 41
  μ: 43
  zero: 0
  half: two / 4
  m1: {distribution: "beta(alpha=two, beta=5)"}
  m2: {distribution: "gamma(shape=3, rate=two)"}
  m3: {distribution: "gamma(shape=3, scale=two)"}
  m4: {distribution: "lognormal(meanlog=half, sdlog=0.3)"}
  m5: {distribution: "uniform(min=1, max=Im)"}
  m6: {distribution: "binomial(n=10, p=half)"}
  m7: {distribution: "normal(mean=1, sd=2, min=0)"}
  m8: {distribution: "normal(mean=two, sd=1)"}
  m9: {distribution: "pert(min=1, mode=two, max=7)"}
  m10: {distribution: "triangular(min=1, mode=two, max=7)"}
tables:
  steps: {rows: {-2: 3, 0: 5, 3: two * 4}}
  held: {rows: {1: 3, 4: 7}, outside: clamp}
  line: {rows: {0: 1, 2: 5, 8: -3}, between: linear}
  held_line: {rows: {1: 1, 2: 5}, between: linear, outside: clamp}
  single: {rows: {0: 4}}
  bands: {file: bands.csv}
  scale: {file: scale.csv, key: Dose, between: linear}
strategies:
  "=1+1": {}
  "<script>'a/b'[1]:*?": {set: {two: two * 1.25, Im: 4}, upfront: {cost: 5}}
  "@SUM(A1)": {mix: {"=1+1": half, "<script>'a/b'[1]:*?": rest}}
  "-of mixes": {mix: {"@SUM(A1)": rest, "=1+1": 10%}}
totals:
  cost: Im - (R0 - A1) + c / (C / r) / two
  gain: Im * 5%
  signs: -two^2 + 10 * -2^2 + (-two)^2 - -Im + 100 * -(c - C)
  powers: two^Im^half + 2^-two + (two^2)^3 + zero^(zero * 2)
  tests: (two < Im) + 2 * (two >= Im) + 4 * (two == 2) + 8 * (two != 2) + 16 * max(two > 1, 0.5) + 32 * (not zero) + 64 * (two and Im) + 128 * (zero or two <= 2) + 256 * ((two > 1) == 1)
  lazy: if(zero, 1 / zero, 3) + (zero > 0 and log(zero) > 1) + (zero == 0 or 1 / zero)
  functions: min(two, Im, 9) + max(two, Im) * abs(-R0) + exp(half) + log(A1) + sqrt(c) + sin(two) + cos(pi / Im) + mod(-A1, Im)
  rounding: floor(-two - 0.3) + 10 * ceil(-two - 0.3) + 100 * ceil(two + 0.3) + 1000 * round(-2.5) + round(c / A1, 2) + round(1250, -2)
  rates: rate_to_prob(half, two) + prob_to_rate(half, Im) + rescale_prob(half, R0, two)
  ratios: apply_hazard_ratio(half / two, Im) + 10 * apply_odds_ratio(half / two, Im) + 100 * apply_hazard_ratio(two / two, zero) + apply_odds_ratio(two / two, zero) + 1000 * apply_hazard_ratio(two / two, half)
  links: logit(half / two) + 10 * inv_logit(-two) + inv_logit(-1000 * two) + 100 * normal_cdf(-two) + 1000 * normal_cdf(half)
  names: Im + 2 * R0 + 3 * A1 + 4 * c + 5 * C + 6 * r + 7 * R1C1 + 8 * preço + 9 * preco + 10 * Preco + 11 * sum + 12 * λ + 13 * μ
  means: m1 + m2 + m3 + m4 + m5 + m6 + m7 + m8 + m9 + m10
  lookups: steps(-1) + steps(0.1 * 3 * 10 - 1e-15) + steps(c) + held(-5) + held(R0) + line(two) + line(R0) + line(8) + held_line(0) + held_line(half * 3) + held_line(9) + single(two)
  files: bands(c, "Women") + bands("0 a 4 anos", "Men") + bands(90, "Men") + scale(two) + scale(10) + scale(0)
