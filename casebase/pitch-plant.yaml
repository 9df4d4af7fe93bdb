format: 1
name: Pitch plant
source: Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 7.4.2, table 7.3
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
notes: 'The network is reconstructed from the book''s text: only the order T3, T2, T1 gives its 15 K approach and
  its 3,500 kW limit. H3 has a CP of 6.25, which fits the printed totals, not the printed 6.45. The published structure
  limit holds at zero approach. Assumed: utility temperatures and film coefficients, the cost of added area, piping
  costs and retrofit limits.'
expected:
  published: {existing_recovery: 3250, existing_hot_utility: 2250, existing_cold_utility: 950, equivalent_dt_min: 29,
    threshold_dt_min: 10, hot_utility: 1300, max_recovery: 4200, structure_limit_approach_0: 3500, pinching_exchanger: T1}
  recomputed:
    targets: {hot_utility: 1300, cold_utility: 0, pinch_hot: 160, pinch_cold: 150}
    approach: {T1: 25, T2: 15, T3: 20}
    cross_pinch: {T1: 250, T2: 600, CL1: 100}
    network_pinch:
      approach_0:
        recovery: 3500
        hot_utility: 2000
        pinching: [T1]
      approach_10:
        recovery: 3400
        hot_utility: 2100
        pinching: [T1]
      approach_15:
        recovery: 3350
        hot_utility: 2150
        pinching: [T1]
