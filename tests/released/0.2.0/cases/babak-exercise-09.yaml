format: 1
name: Four-stream exercise 9
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 9
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 20
streams:
  - {name: H1, supply: 240, target: 80, cp: 10}
  - {name: H2, supply: 220, target: 165, cp: 50}
  - {name: C3, supply: 130, target: 250, cp: 10}
  - {name: C4, supply: 150, target: 200, cp: 60}

expected:
  recomputed:
    hot_utility: 800
    cold_utility: 950
    recovery: 3400
    threshold: false
    pinch_hot: 170
    pinch_cold: 150
    units: 7
    units_overall: 5
