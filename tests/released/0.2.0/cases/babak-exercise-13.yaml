format: 1
name: Four-stream exercise 13
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 13
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 20
streams:
  - {name: H1, supply: 240, target: 60, cp: 3}
  - {name: H2, supply: 200, target: 20, cp: 4}
  - {name: C3, supply: 40, target: 180, cp: 4}
  - {name: C4, supply: 140, target: 300, cp: 6}

expected:
  recomputed:
    hot_utility: 720
    cold_utility: 460
    recovery: 800
    threshold: false
    pinch_hot: 160
    pinch_cold: 140
    units: 7
    units_overall: 5
