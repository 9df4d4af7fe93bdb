format: 1
name: Four-stream exercise 11
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 11
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 20
streams:
  - {name: H1, supply: 180, target: 70, cp: 5}
  - {name: H2, supply: 130, target: 40, cp: 10}
  - {name: C3, supply: 60, target: 90, cp: 20}
  - {name: C4, supply: 30, target: 120, cp: 9}

expected:
  recomputed:
    hot_utility: 140
    cold_utility: 180
    recovery: 1270
    threshold: false
    pinch_hot: 80
    pinch_cold: 60
    units: 7
    units_overall: 5
    threshold_dt_min: 10.67
