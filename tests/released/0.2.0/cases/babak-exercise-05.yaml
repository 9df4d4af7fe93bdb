format: 1
name: Four-stream exercise 5
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 5
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 20
streams:
  - {name: H1, supply: 145, target: 60, cp: 2}
  - {name: H2, supply: 100, target: 65, cp: 8}
  - {name: C3, supply: 70, target: 140, cp: 5.5}
  - {name: C4, supply: 80, target: 100, cp: 5}

expected:
  recomputed:
    hot_utility: 340
    cold_utility: 305
    recovery: 145
    threshold: false
    pinch_hot: 100
    pinch_cold: 80
    units: 6
    units_overall: 5
