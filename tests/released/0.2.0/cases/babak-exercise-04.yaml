format: 1
name: Four-stream exercise 4
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 4
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 10
streams:
  - {name: C1, supply: 60, target: 180, cp: 3}
  - {name: H2, supply: 180, target: 40, cp: 2}
  - {name: C3, supply: 30, target: 130, cp: 2.2}
  - {name: H4, supply: 150, target: 40, cp: 4}

expected:
  recomputed:
    hot_utility: 60
    cold_utility: 200
    recovery: 520
    threshold: false
    pinch_hot: 150
    pinch_cold: 140
    units: 6
    units_overall: 5
