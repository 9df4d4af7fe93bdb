format: 1
name: Four-stream exercise 16
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, exercise 16
origin: example
sector: general
notes:
  printed: The streams and ΔTmin, but no answers.

dt_min: 20
streams:
  - {name: C1, supply: 160, target: 400, cp: 3}
  - {name: H2, supply: 300, target: 160, cp: 2}
  - {name: C3, supply: 100, target: 300, cp: 2}
  - {name: H4, supply: 340, target: 120, cp: 3}

expected:
  recomputed:
    hot_utility: 280
    cold_utility: 100
    recovery: 840
    threshold: false
    pinch_hot: 300
    pinch_cold: 280
    shifted_pinches: [290, 170]
    units: 9
    units_overall: 5
    threshold_dt_min: 0
