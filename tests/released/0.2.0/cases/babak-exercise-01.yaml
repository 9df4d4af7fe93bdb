format: 1
name: Four-stream exercise 1
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 1
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 10
streams:
  - {name: H1, supply: 180, target: 80, cp: 1}
  - {name: H2, supply: 130, target: 40, cp: 2}
  - {name: C3, supply: 60, target: 100, cp: 4}
  - {name: C4, supply: 30, target: 120, cp: 1.8}

expected:
  recomputed:
    hot_utility: 48
    cold_utility: 6
    recovery: 274
    threshold: false
    pinch_hot: 70
    pinch_cold: 60
    units: 6
    units_overall: 5
    threshold_dt_min: 7
