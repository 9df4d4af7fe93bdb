format: 1
name: Two streams with full and partial recovery
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, the section on recovery between two
  streams
origin: example
sector: general
notes:
  printed: Everything. The two streams balance at a ΔTmin of 10 K, and need both utilities at 20 K.

dt_min: 10
streams:
  - {name: H1, supply: 100, target: 60, cp: 3}
  - {name: C2, supply: 50, target: 80, cp: 4}

expected:
  published:
    hot_utility: 0
    cold_utility: 0
    recovery: 120
    at_dt_min:
      20: {hot_utility: 30, cold_utility: 30, recovery: 90}
  recomputed:
    hot_utility: 0
    cold_utility: 0
    recovery: 120
    threshold: true
    units: 1
    units_overall: 1
    threshold_dt_min: 10
    cascade: {95: 0, 85: 30, 55: 0}
    at_dt_min:
      10: {hot_utility: 0, cold_utility: 0, recovery: 120}
      20: {hot_utility: 30, cold_utility: 30, recovery: 90}
