format: 1
name: Four-stream example with its MER network
source: >-
  Babak and Riabova, Оптимальне проектування мереж теплообмінників засобами пінч-аналізу (Optimal Design of
  Heat Exchanger Networks by Pinch Analysis), NTU KhPI, Kharkiv, 2017, tables 1 to 3
origin: example
sector: general
notes:
  printed: The streams, the matches and their duties.
  inferred: >-
    The order of the units, from the steps of the design. It has six units where the target is seven, because
    H2 and C3 happen to balance above the pinch.
  assumed: The utilities' temperatures.

dt_min: 10
streams:
  - {name: C1, supply: 20, target: 135, cp: 4}
  - {name: H2, supply: 170, target: 60, cp: 6}
  - {name: C3, supply: 80, target: 140, cp: 8}
  - {name: H4, supply: 150, target: 30, cp: 3}
utilities:
  - {name: steam, kind: hot, supply: 180, target: 179}
  - {name: water, kind: cold, supply: 10, target: 20}
exchangers:
  - {name: T1, hot: H2, cold: C3, duty: 480}
  - {name: T2, hot: H4, cold: C1, duty: 180}
  - {name: T3, hot: H2, cold: C1, duty: 180}
  - {name: T4, hot: H4, cold: C1, duty: 60}
  - {name: HT1, hot: steam, cold: C1, duty: 40}
  - {name: CL1, hot: H4, cold: water, duty: 120}
order:
  C1: [T4, T3, T2, HT1]
  H2: [T1, T3]
  C3: [T1]
  H4: [T2, T4, CL1]

expected:
  published:
    hot_utility: 40
    cold_utility: 120
    pinch_hot: 90
    pinch_cold: 80
    recovery: 900
    network:
      hot_utility: 40
      cold_utility: 120
  recomputed:
    hot_utility: 40
    cold_utility: 120
    recovery: 900
    threshold: false
    pinch_hot: 90
    pinch_cold: 80
    units: 7
    units_overall: 5
    threshold_dt_min: 5.556
    cascade: {165: 40, 145: 160, 140: 165, 85: 0, 55: 150, 25: 120}
    network:
      hot_utility: 40
      cold_utility: 120
      units: 6
      smallest_approach: 10
      cross_pinch: {}
      exchangers:
        T1: {hot_in: 170, hot_out: 90, cold_in: 80, cold_out: 140, approach: 10}
        T2: {hot_in: 150, hot_out: 90, cold_in: 80, cold_out: 125, approach: 10}
        T3: {hot_in: 90, hot_out: 60, cold_in: 35, cold_out: 80, approach: 10}
        T4: {hot_in: 90, hot_out: 70, cold_in: 20, cold_out: 35, approach: 50}
        HT1: {hot_in: 180, hot_out: 179, cold_in: 125, cold_out: 135, approach: 45}
        CL1: {hot_in: 70, hot_out: 30, cold_in: 10, cold_out: 20, approach: 20}
