format: 1
name: Four-stream exercise 14
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 14
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 10
streams:
  - {name: H1, supply: 200, target: 40, cp: 4}
  - {name: H2, supply: 150, target: 30, cp: 8}
  - {name: C3, supply: 60, target: 180, cp: 6}
  - {name: C4, supply: 30, target: 140, cp: 4}

expected:
  recomputed:
    hot_utility: 40
    cold_utility: 480
    recovery: 1120
    threshold: false
    pinch_hot: 150
    pinch_cold: 140
    units: 6
    units_overall: 5
    threshold_dt_min: 3.333
