format: 1
name: Four-stream exercise 7
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 7
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 20
streams:
  - {name: H1, supply: 350, target: 115, cp: 1}
  - {name: H2, supply: 260, target: 150, cp: 3}
  - {name: C3, supply: 65, target: 310, cp: 2}
  - {name: C4, supply: 100, target: 170, cp: 0.5}

expected:
  recomputed:
    hot_utility: 50
    cold_utility: 90
    recovery: 475
    threshold: false
    pinch_hot: 260
    pinch_cold: 240
    units: 6
    units_overall: 5
