format: 1
name: Four-stream exercise 12
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 12
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 20
streams:
  - {name: H1, supply: 500, target: 200, cp: 9}
  - {name: H2, supply: 480, target: 290, cp: 10}
  - {name: C3, supply: 240, target: 480, cp: 5}
  - {name: C4, supply: 140, target: 500, cp: 9}

expected:
  recomputed:
    hot_utility: 280
    cold_utility: 440
    recovery: 4160
    threshold: false
    pinch_hot: 480
    pinch_cold: 460
    units: 7
    units_overall: 5
    threshold_dt_min: 0
