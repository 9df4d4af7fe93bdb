format: 1
name: Breaking a loop and restoring the approach along a utility path
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 4.6, figures 4.26 to 4.29
origin: example
sector: general
notes:
  printed: ΔTmin, the pinch, H4, the CP of C1, and the duties of E4, the cooler and the shift along the path.
  inferred: >-
    The other streams and duties. They are half those of babak-four-stream, which agrees with every figure in
    the book's text.
  assumed: The utilities' temperatures.

dt_min: 10
streams:
  - {name: C1, supply: 20, target: 135, cp: 2}
  - {name: H2, supply: 170, target: 60, cp: 3}
  - {name: C3, supply: 80, target: 140, cp: 4}
  - {name: H4, supply: 150, target: 30, cp: 1.5}
utilities:
  - {name: steam, kind: hot, supply: 180, target: 179}
  - {name: water, kind: cold, supply: 10, target: 20}
exchangers:
  - {name: E1, hot: H2, cold: C3, duty: 240}
  - {name: E2, hot: H4, cold: C1, duty: 90}
  - {name: E3, hot: H2, cold: C1, duty: 90}
  - {name: E4, hot: H4, cold: C1, duty: 30}
  - {name: HT1, hot: steam, cold: C1, duty: 20}
  - {name: CL1, hot: H4, cold: water, duty: 60}
order:
  C1: [E4, E3, E2, HT1]
  H2: [E1, E3]
  C3: [E1]
  H4: [E2, E4, CL1]

expected:
  variants:
    loop_broken:
      exchangers:
        - {name: E2, duty: 120}
        - {name: E4, duty: 0}
    approach_restored:
      exchangers:
        - {name: E2, duty: 112.5}
        - {name: E4, duty: 0}
        - {name: HT1, duty: 27.5}
        - {name: CL1, duty: 67.5}
  published:
    pinch_hot: 90
    pinch_cold: 80
    network:
      cold_utility: 60
    with:
      loop_broken:
        network:
          smallest_approach: 5
          exchangers:
            E2: {hot_out: 70, cold_in: 65}
      approach_restored:
        network:
          cold_utility: 67.5
          smallest_approach: 10
          exchangers:
            E2: {hot_out: 75}
  recomputed:
    hot_utility: 20
    cold_utility: 60
    recovery: 450
    threshold: false
    pinch_hot: 90
    pinch_cold: 80
    units: 7
    units_overall: 5
    threshold_dt_min: 5.556
    cascade: {165: 20, 145: 80, 140: 82.5, 85: 0, 55: 75, 25: 60}
    network:
      hot_utility: 20
      cold_utility: 60
      units: 6
      smallest_approach: 10
      cross_pinch: {}
      exchangers:
        E1: {hot_in: 170, hot_out: 90, cold_in: 80, cold_out: 140, approach: 10}
        E2: {hot_in: 150, hot_out: 90, cold_in: 80, cold_out: 125, approach: 10}
        E3: {hot_in: 90, hot_out: 60, cold_in: 35, cold_out: 80, approach: 10}
        E4: {hot_in: 90, hot_out: 70, cold_in: 20, cold_out: 35, approach: 50}
        HT1: {hot_in: 180, hot_out: 179, cold_in: 125, cold_out: 135, approach: 45}
        CL1: {hot_in: 70, hot_out: 30, cold_in: 10, cold_out: 20, approach: 20}
    with:
      loop_broken:
        network:
          hot_utility: 20
          cold_utility: 60
          units: 5
          smallest_approach: 5
          cross_pinch: {}
          exchangers:
            E1: {hot_in: 170, hot_out: 90, cold_in: 80, cold_out: 140, approach: 10}
            E2: {hot_in: 150, hot_out: 70, cold_in: 65, cold_out: 125, approach: 5}
            E3: {hot_in: 90, hot_out: 60, cold_in: 20, cold_out: 65, approach: 25}
            HT1: {hot_in: 180, hot_out: 179, cold_in: 125, cold_out: 135, approach: 45}
            CL1: {hot_in: 70, hot_out: 30, cold_in: 10, cold_out: 20, approach: 20}
      approach_restored:
        network:
          hot_utility: 27.5
          cold_utility: 67.5
          units: 5
          smallest_approach: 10
          cross_pinch: {E2: 7.5}
          exchangers:
            E1: {hot_in: 170, hot_out: 90, cold_in: 80, cold_out: 140, approach: 10}
            E2: {hot_in: 150, hot_out: 75, cold_in: 65, cold_out: 121.25, approach: 10}
            E3: {hot_in: 90, hot_out: 60, cold_in: 20, cold_out: 65, approach: 25}
            HT1: {hot_in: 180, hot_out: 179, cold_in: 121.25, cold_out: 135, approach: 45}
            CL1: {hot_in: 75, hot_out: 30, cold_in: 10, cold_out: 20, approach: 20}
