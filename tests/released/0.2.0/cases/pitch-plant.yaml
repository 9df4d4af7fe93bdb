format: 1
name: Pitch plant
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 7.4.2, table 7.3
origin: plant
sector: coal tar
notes:
  printed: >-
    The streams, today's use of utilities, the prices and the cost law. The limits on recovery hold at zero
    approach.
  inferred: >-
    The network, from the text: of the six orders along C1, only T3, T2, T1 gives both the 15 K approach and
    the 3,500 kW limit. The areas are those that it needs. The change that lifts the limit to 3,700 kW stands
    in a figure; a new match of H3 with the cold end of C1 gives that value, and so does moving T1 with a new
    cooler on H2.
  corrected: H3 has a CP of 6.25, which fits the printed totals, not the printed 6.45.
  assumed: >-
    The utilities' temperatures and film coefficients, the cost of added area, piping costs and the retrofit
    limits.
outcome:
  proposed:
    work: >-
      Change the structure, which lifts the most that it can recover from 3,500 to 3,700 kW. The book does not
      size or price the change.

dt_min: 10
streams:
  - {name: H1, supply: 220, target: 100, cp: 10, h: 0.1}
  - {name: H2, supply: 220, target: 145, cp: 10, h: 0.1}
  - {name: H3, supply: 150, target: 110, cp: 6.25, h: 0.1}
  - {name: H4, supply: 160, target: 110, cp: 40, h: 0.1}
  - {name: C1, supply: 90, target: 200, cp: 50, h: 0.1}
utilities:
  - {name: steam, kind: hot, supply: 250, target: 249, price: 73, h: 0.1}
  - {name: water, kind: cold, supply: 20, target: 30, price: 7.3, h: 0.1}
exchangers:
  - {name: T1, hot: H1, cold: C1, duty: 500, area: 238.9, u: 0.05}
  - {name: T2, hot: H2, cold: C1, duty: 750, area: 402.4, u: 0.05}
  - {name: T3, hot: H4, cold: C1, duty: 2000, area: 1621.9, u: 0.05}
  - {name: HT1, hot: steam, cold: C1, duty: 2250}
  - {name: CL1, hot: H1, cold: water, duty: 700}
  - {name: CL3, hot: H3, cold: water, duty: 250}
order:
  H1: [T1, CL1]
  H2: [T2]
  H3: [CL3]
  H4: [T3]
  C1: [T3, T2, T1, HT1]
costs:
  currency: USD
  new_exchanger: {fixed: 5000, per_area: 300, exponent: 0.87}
  added_area: {fixed: 0, per_area: 300, exponent: 0.87}
  interest: 0.1
  years: 5
  resequence: 4000
  repipe: 6000
  split: 3000
retrofit: {min_approach: 5, max_changes: 3}

expected:
  variants:
    new_match:
      exchangers:
        - {name: N1, hot: H3, cold: C1, duty: 0}
      order:
        H3: [N1, CL3]
        C1: [N1, T3, T2, T1, HT1]
    new_cooler:
      exchangers:
        - {name: CL2, hot: H2, cold: water, duty: 0}
      order:
        H2: [T2, CL2]
  published:
    threshold_dt_min: 10
    hot_utility: 1300
    recovery: 4200
    network:
      recovery: 3250
      hot_utility: 2250
      cold_utility: 950
      smallest_approach: 15
      smallest_approach_at: T2
      equivalent_dt_min: 29
    network_pinch:
      approach_0: {recovery: 3500, pinching: T1}
    with:
      new_match:
        network_pinch:
          approach_0: {recovery: 3700}
  recomputed:
    hot_utility: 1300
    cold_utility: 0
    pinch_hot: 160
    pinch_cold: 150
    network:
      hot_utility: 2250
      cold_utility: 950
      recovery: 3250
      equivalent_dt_min: 29
      approach: {T1: 25, T2: 15, T3: 20}
      cross_pinch: {T1: 250, T2: 600, CL1: 100}
    at_dt_min:
      29: {hot_utility: 2250, cold_utility: 950, pinch_hot: 160, pinch_cold: 131}
    network_pinch:
      approach_0:
        recovery: 3500
        hot_utility: 2000
        pinching: [T1]
        in_order:
          T1-T2-T3: {approach: -5, recovery: 3000}
          T1-T3-T2: {approach: 5, recovery: 3500}
          T2-T1-T3: {approach: -5, recovery: 3000}
          T2-T3-T1: {approach: 5, recovery: 3500}
          T3-T1-T2: {approach: 5, recovery: 3500}
          T3-T2-T1: {approach: 15, recovery: 3500}
        with_new_match: {H1-C1: 3950, H3-C1: 3700, H2-C1: 3642.9, H4-C1: 3500}
      approach_10:
        recovery: 3400
        hot_utility: 2100
        pinching: [T1]
        with_new_match: {H1-C1: 3600, H3-C1: 3600, H2-C1: 3523.8, H4-C1: 3400}
      approach_15: {recovery: 3350, hot_utility: 2150, pinching: [T1]}
    with:
      new_cooler:
        network_pinch:
          approach_0:
            in_order:
              T1-T2-T3: {recovery: 3000}
              T1-T3-T2: {recovery: 3700}
              T2-T1-T3: {recovery: 3000}
              T2-T3-T1: {recovery: 3500}
              T3-T1-T2: {recovery: 3620}
              T3-T2-T1: {recovery: 3500}
      new_match:
        network_pinch:
          approach_0: {recovery: 3700, hot_utility: 1800, pinching: [T1]}
