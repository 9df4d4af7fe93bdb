format: 1
name: Two steam levels and a utility pinch
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 5.3, table 5.1
origin: example
sector: general
notes:
  printed: The streams, and a network that respects both pinches.
  inferred: The duties of E9 and HT1, from the balances.
  corrected: One caption prints 50 kW of cooling; the text has the right 25.
  assumed: HP steam at 200 °C, and water from 10 to 20 °C.

dt_min: 20
streams:
  - {name: H1, supply: 220, target: 40, cp: 2}
  - {name: H2, supply: 150, target: 60, cp: 2.5}
  - {name: C3, supply: 20, target: 115, cp: 3}
  - {name: C4, supply: 70, target: 170, cp: 4}
utilities:
  - {name: HP, kind: hot, supply: 200, target: 200}
  - {name: LP, kind: hot, supply: 120, target: 120}
  - {name: water, kind: cold, supply: 10, target: 20}
exchangers:
  - {name: E1, hot: H2, cold: C3, duty: 75}
  - {name: E2, hot: H1, cold: C3, duty: 75}
  - {name: E3, hot: H2, cold: C4, duty: 75}
  - {name: E4, hot: H1, cold: C3, duty: 60}
  - {name: HT5, hot: LP, cold: C3, duty: 30}
  - {name: HT6, hot: LP, cold: C4, duty: 45}
  - {name: E7, hot: H1, cold: C3, duty: 45}
  - {name: E8, hot: H2, cold: C4, duty: 75}
  - {name: E9, hot: H1, cold: C4, duty: 155}
  - {name: HT1, hot: HP, cold: C4, duty: 50}
  - {name: CL1, hot: H1, cold: water, duty: 25}
order:
  H1: [E9, E7, E4, E2, CL1]
  H2: [E8, E3, E1]
  C3: [{split: [{fraction: 0.5, path: [E1]}, {fraction: 0.5, path: [E2]}]}, E4, HT5, E7]
  C4: [E3, HT6, E8, E9, HT1]

expected:
  published:
    hot_utility: 125
    cold_utility: 25
    pinch_hot: 90
    pinch_cold: 70
    utility_pinch_hot: 120
    utility_pinch_cold: 100
    utility_loads: {HP: 50, LP: 75}
    network:
      exchangers:
        E7: {hot_in: 142.5}
        E8: {cold_out: 118.75}
  recomputed:
    hot_utility: 125
    cold_utility: 25
    recovery: 560
    threshold: false
    pinch_hot: 90
    pinch_cold: 70
    units: 7
    units_overall: 5
    threshold_dt_min: 14.44
    utility_pinch_hot: 120
    utility_pinch_cold: 100
    cascade: {210: 125, 180: 185, 140: 105, 125: 112.5, 80: 0, 50: 45, 30: 25}
    network:
      hot_utility: 125
      cold_utility: 25
      units: 11
      smallest_approach: 20
      cross_pinch: {}
      exchangers:
        E1: {hot_in: 90, hot_out: 60, cold_in: 20, cold_out: 70, approach: 20}
        E2: {hot_in: 90, hot_out: 52.5, cold_in: 20, cold_out: 70, approach: 20}
        E3: {hot_in: 120, hot_out: 90, cold_in: 70, cold_out: 88.75, approach: 20}
        E4: {hot_in: 120, hot_out: 90, cold_in: 70, cold_out: 90, approach: 20}
        HT5: {hot_in: 120, hot_out: 120, cold_in: 90, cold_out: 100, approach: 20}
        HT6: {hot_in: 120, hot_out: 120, cold_in: 88.75, cold_out: 100, approach: 20}
        E7: {hot_in: 142.5, hot_out: 120, cold_in: 100, cold_out: 115, approach: 20}
        E8: {hot_in: 150, hot_out: 120, cold_in: 100, cold_out: 118.75, approach: 20}
        E9: {hot_in: 220, hot_out: 142.5, cold_in: 118.75, cold_out: 157.5, approach: 23.75}
        HT1: {hot_in: 200, hot_out: 200, cold_in: 157.5, cold_out: 170, approach: 30}
        CL1: {hot_in: 52.5, hot_out: 40, cold_in: 10, cold_out: 20, approach: 30}
    utility_loads: {HP: 50, LP: 75}
  disagreements:
    - figures: [recomputed/units]
      kind: method
      why: >-
        This counts the process pinch alone. pinchwise counts the utility pinch too, and the book's network
        has its eleven units.
