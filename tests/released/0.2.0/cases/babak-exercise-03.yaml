format: 1
name: Four-stream exercise 3
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 3
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 20
streams:
  - {name: H1, supply: 300, target: 80, cp: 0.3}
  - {name: H2, supply: 200, target: 40, cp: 0.45}
  - {name: C3, supply: 40, target: 180, cp: 0.4}
  - {name: C4, supply: 140, target: 280, cp: 0.6}

expected:
  recomputed:
    hot_utility: 40
    cold_utility: 38
    recovery: 100
    threshold: false
    pinch_hot: 160
    pinch_cold: 140
    units: 7
    units_overall: 5
