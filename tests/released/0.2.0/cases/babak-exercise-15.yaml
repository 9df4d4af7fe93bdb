format: 1
name: Four-stream exercise 15
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 15
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 20
streams:
  - {name: H1, supply: 170, target: 60, cp: 7}
  - {name: H2, supply: 150, target: 65, cp: 16}
  - {name: C3, supply: 70, target: 150, cp: 10}
  - {name: C4, supply: 80, target: 100, cp: 8}

expected:
  recomputed:
    hot_utility: 60
    cold_utility: 1230
    recovery: 900
    threshold: false
    pinch_hot: 150
    pinch_cold: 130
    units: 6
    units_overall: 5
    threshold_dt_min: 14
