format: 1
name: Four-stream exercise 18
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 18
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 10
streams:
  - {name: H1, supply: 200, target: 40, cp: 50}
  - {name: H2, supply: 100, target: 40, cp: 200}
  - {name: C3, supply: 25, target: 160, cp: 30}
  - {name: C4, supply: 80, target: 150, cp: 160}

expected:
  recomputed:
    hot_utility: 6700
    cold_utility: 11450
    recovery: 8550
    threshold: false
    pinch_hot: 100
    pinch_cold: 90
    units: 7
    units_overall: 5
