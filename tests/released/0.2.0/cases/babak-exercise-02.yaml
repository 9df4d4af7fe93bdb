format: 1
name: Four-stream exercise 2
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 2
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 20
streams:
  - {name: H1, supply: 320, target: 200, cp: 1.8}
  - {name: H2, supply: 480, target: 290, cp: 2}
  - {name: C3, supply: 240, target: 500, cp: 1}
  - {name: C4, supply: 140, target: 320, cp: 1.5}

expected:
  recomputed:
    hot_utility: 40
    cold_utility: 106
    recovery: 490
    threshold: false
    pinch_hot: 480
    pinch_cold: 460
    units: 5
    units_overall: 5
