format: 1
name: Four-stream exercise 17
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 17
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 20
streams:
  - {name: H1, supply: 320, target: 110, cp: 2}
  - {name: H2, supply: 250, target: 150, cp: 6}
  - {name: C3, supply: 60, target: 300, cp: 4}
  - {name: C4, supply: 100, target: 170, cp: 1}

expected:
  recomputed:
    hot_utility: 140
    cold_utility: 130
    recovery: 890
    threshold: false
    pinch_hot: 250
    pinch_cold: 230
    units: 6
    units_overall: 5
