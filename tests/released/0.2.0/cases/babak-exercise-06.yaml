format: 1
name: Four-stream exercise 6
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 6
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 20
streams:
  - {name: C1, supply: 160, target: 400, cp: 1.5}
  - {name: H2, supply: 400, target: 120, cp: 1}
  - {name: C3, supply: 100, target: 300, cp: 1}
  - {name: H4, supply: 340, target: 120, cp: 2}

expected:
  recomputed:
    hot_utility: 60
    cold_utility: 220
    recovery: 500
    threshold: false
    pinch_hot: 340
    pinch_cold: 320
    units: 6
    units_overall: 5
