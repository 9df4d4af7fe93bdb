format: 1
name: Ciric and Floudas five-stream retrofit
source: >-
  Ciric and Floudas, 1989, as example 1 of Hallberg and Scribner, Heat Exchanger Network Retrofit Comparison,
  2009; figures as quoted by the OpenPinch project
origin: example
sector: general
notes:
  printed: >-
    The streams, the use of utilities, the areas and the cost laws. We saw them only as quoted, with no
    outcome.
  inferred: One duty, which is fitted to the areas.
  assumed: The costs of resequencing and repiping, the annual factor and the limit on changes.

dt_min: 10
streams:
  - {name: H1, supply: 159, target: 77, cp: 228.5, h: 0.4}
  - {name: H2, supply: 267, target: 88, cp: 20.4, h: 0.3}
  - {name: H3, supply: 343, target: 90, cp: 53.8, h: 0.25}
  - {name: C1, supply: 26, target: 127, cp: 93.3, h: 0.15}
  - {name: C2, supply: 118, target: 265, cp: 196.1, h: 0.5}
utilities:
  - {name: HU, kind: hot, supply: 500, target: 499, price: 341.712, h: 0.53}
  - {name: CU, kind: cold, supply: 20, target: 40, price: 71.9712, h: 0.53}
exchangers:
  - {name: E1, hot: H3, cold: C2, duty: 9166, area: 609.7}
  - {name: E2, hot: H3, cold: C1, duty: 4445.4, area: 579.2}
  - {name: E3, hot: H1, cold: C1, duty: 4977.9, area: 1008.5}
  - {name: E4, hot: H2, cold: C2, duty: 1901.7, area: 117.96}
  - {name: E5, hot: H1, cold: CU, duty: 13759.1, area: 787.5}
  - {name: E6, hot: H2, cold: CU, duty: 1749.9, area: 104.6}
  - {name: E7, hot: HU, cold: C2, duty: 17759, area: 246.75}
order:
  H1: [E3, E5]
  H2: [E4, E6]
  H3: [E1, E2]
  C1: [E2, E3]
  C2: [E4, E1, E7]
costs:
  currency: USD
  new_exchanger: {fixed: 34600, per_area: 857, exponent: 1}
  added_area: {fixed: 8650, per_area: 857, exponent: 1}
  split: 10000
  annual_factor: 0.2
  resequence: 25000
  repipe: 25000
retrofit: {min_approach: 10, max_changes: 3}

expected:
  published:
    network:
      hot_utility: 17759
      cold_utility: 15510
