format: 1
name: Four-stream exercise 8
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 8
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 20
streams:
  - {name: H1, supply: 160, target: 40, cp: 75}
  - {name: H2, supply: 75, target: 40, cp: 600}
  - {name: C3, supply: 25, target: 140, cp: 35}
  - {name: C4, supply: 80, target: 150, cp: 165}

expected:
  recomputed:
    hot_utility: 9150
    cold_utility: 23575
    recovery: 6425
    threshold: false
    pinch_hot: 100
    pinch_cold: 80
    units: 6
    units_overall: 5
