format: 1
name: Four-stream exercise 10
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 10
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 10
streams:
  - {name: C1, supply: 20, target: 180, cp: 2}
  - {name: H2, supply: 240, target: 40, cp: 1.5}
  - {name: C3, supply: 140, target: 230, cp: 3}
  - {name: H4, supply: 200, target: 80, cp: 2.5}

expected:
  recomputed:
    hot_utility: 90
    cold_utility: 100
    recovery: 500
    threshold: false
    pinch_hot: 150
    pinch_cold: 140
    units: 7
    units_overall: 5
