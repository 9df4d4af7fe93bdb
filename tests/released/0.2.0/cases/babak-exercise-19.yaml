format: 1
name: Four-stream exercise 19
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 19
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 10
streams:
  - {name: H1, supply: 220, target: 80, cp: 1}
  - {name: H2, supply: 200, target: 50, cp: 5}
  - {name: C3, supply: 80, target: 250, cp: 1}
  - {name: C4, supply: 140, target: 200, cp: 6}

expected:
  recomputed:
    hot_utility: 150
    cold_utility: 510
    recovery: 380
    threshold: false
    pinch_hot: 150
    pinch_cold: 140
    units: 7
    units_overall: 5
