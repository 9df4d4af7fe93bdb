format: 1
name: Two-reactor plant with an existing network
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 2.1, table 2.1
origin: example
sector: general
notes:
  printed: >-
    The streams, the use of utilities and the number of units. The book leaves the targets to the reader.
  inferred: The matches and their duties, from the balances.
  assumed: ΔTmin, film coefficients, prices, capital costs and the retrofit limits.

dt_min: 10
streams:
  - {name: H1, supply: 180, target: 80, cp: 20, h: 0.8}
  - {name: H2, supply: 130, target: 40, cp: 40, h: 0.8}
  - {name: C3, supply: 60, target: 100, cp: 80, h: 0.8}
  - {name: C4, supply: 30, target: 120, cp: 36, h: 0.8}
utilities:
  - {name: steam, kind: hot, supply: 200, target: 199, h: 2, price: 120}
  - {name: water, kind: cold, supply: 25, target: 30, h: 2, price: 10}
exchangers:
  - {name: E1, hot: H1, cold: C3, duty: 2000}
  - {name: E2, hot: H2, cold: C4, duty: 3240}
  - {name: HT1, hot: steam, cold: C3, duty: 1200}
  - {name: CL1, hot: H2, cold: water, duty: 360}
order:
  H1: [E1]
  H2: [E2, CL1]
  C3: [E1, HT1]
  C4: [E2]
costs:
  currency: USD
  new_exchanger: {fixed: 8000, per_area: 500, exponent: 0.8}
  added_area: {fixed: 0, per_area: 500, exponent: 0.8}
  resequence: 4000
  repipe: 6000
  split: 3000
  interest: 0.1
  years: 5
retrofit: {min_approach: 5, max_changes: 3}

expected:
  published:
    network:
      hot_utility: 1200
      cold_utility: 360
      units: 4
  recomputed:
    hot_utility: 960
    cold_utility: 120
    recovery: 5480
    threshold: false
    pinch_hot: 70
    pinch_cold: 60
    units: 6
    units_overall: 5
    threshold_dt_min: 7
    cascade: {175: 960, 125: 1960, 105: 2440, 75: 760, 65: 0, 35: 120}
    network:
      hot_utility: 1200
      cold_utility: 360
      units: 4
      smallest_approach: 10
      cross_pinch: {E2: 240}
      exchangers:
        E1: {hot_in: 180, hot_out: 80, cold_in: 60, cold_out: 85, approach: 20}
        E2: {hot_in: 130, hot_out: 49, cold_in: 30, cold_out: 120, approach: 10}
        HT1: {hot_in: 200, hot_out: 199, cold_in: 85, cold_out: 100, approach: 100}
        CL1: {hot_in: 49, hot_out: 40, cold_in: 25, cold_out: 30, approach: 15}
