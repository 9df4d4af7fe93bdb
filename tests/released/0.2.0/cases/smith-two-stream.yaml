format: 1
name: Two-stream heat recovery
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 2.1, table 2.2
origin: example
sector: general
notes:
  printed: The streams, and the supply temperatures of both utilities.
  assumed: The utilities' outlet temperatures.

dt_min: 10
streams:
  - {name: C1, supply: 30, target: 100, cp: 200}
  - {name: H2, supply: 150, target: 30, cp: 100}
utilities:
  - {name: steam, kind: hot, supply: 180, target: 179}
  - {name: water, kind: cold, supply: 20, target: 25}

expected:
  published:
    hot_utility: 3000
    cold_utility: 1000
    recovery: 11000
    at_dt_min:
      20: {hot_utility: 4000, cold_utility: 2000, recovery: 10000}
  recomputed:
    hot_utility: 3000
    cold_utility: 1000
    recovery: 11000
    threshold: false
    pinch_hot: 40
    pinch_cold: 30
    units: 3
    units_overall: 3
    threshold_dt_min: 0
    cascade: {145: 3000, 105: 7000, 35: 0, 25: 1000}
    at_dt_min:
      10: {hot_utility: 3000, cold_utility: 1000, recovery: 11000}
      20: {hot_utility: 4000, cold_utility: 2000, recovery: 10000}
