format: 1
name: Four-stream exercise 20
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 20
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 10
streams:
  - {name: C1, supply: 20, target: 160, cp: 4}
  - {name: H2, supply: 200, target: 40, cp: 3}
  - {name: C3, supply: 80, target: 220, cp: 6}
  - {name: H4, supply: 150, target: 60, cp: 5}

expected:
  recomputed:
    hot_utility: 530
    cold_utility: 60
    recovery: 870
    threshold: false
    pinch_hot: 90
    pinch_cold: 80
    units: 7
    units_overall: 5
    threshold_dt_min: 2.5
