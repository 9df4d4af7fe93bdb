format: 1
name: Four-stream process with its MER network
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, sections 2.1, 2.2, 3.4 and 4.1 to 4.6
origin: example
sector: general
notes:
  printed: The streams, utilities, prices, cost laws and network. Nothing is assumed.
  inferred: The letters of the units, from the loops of section 4.6.

dt_min: 10
streams:
  - {name: C1, supply: 20, target: 180, cp: 200, h: 0.6}
  - {name: H2, supply: 250, target: 40, cp: 150, h: 1}
  - {name: C3, supply: 140, target: 230, cp: 300, h: 0.8}
  - {name: H4, supply: 200, target: 80, cp: 250, h: 0.8}
utilities:
  - {name: steam, kind: hot, supply: 240, target: 239, price: 120, h: 3}
  - {name: water, kind: cold, supply: 20, target: 30, price: 10, h: 1}
exchangers:
  - {name: A, hot: H2, cold: C3, duty: 7000}
  - {name: B, hot: H2, cold: C1, duty: 8000}
  - {name: C, hot: H4, cold: C3, duty: 12500}
  - {name: D, hot: H4, cold: C1, duty: 17500}
  - {name: E, hot: H2, cold: C1, duty: 6500}
  - {name: HT1, hot: steam, cold: C3, duty: 7500}
  - {name: CL1, hot: H2, cold: water, duty: 10000}
order:
  C1: [E, D, B]
  H2: [A, B, E, CL1]
  C3: [C, A, HT1]
  H4: [C, D]
costs:
  currency: USD
  new_exchanger: {fixed: 40000, per_area: 500, exponent: 1}
  materials:
    special:
      new_exchanger: {fixed: 40000, per_area: 1100, exponent: 1}
  interest: 0.1
  years: 5

expected:
  variants:
    special_material:
      streams:
        - {name: C3, material: special}
  published:
    hot_utility: 7500
    cold_utility: 10000
    pinch_hot: 150
    pinch_cold: 140
    recovery: 51500
    units: 7
    units_overall: 5
    area: 7409.6
    capital: 3985000
    annual_factor: 0.2638
    optimum_dt_min: 10
    area_intervals:
      - {lmtd: 17.38, hot: 1500, cold: 1875, area: 194.2}
      - {lmtd: 25.3, hot: 2650, cold: 9562.5, area: 482.7}
      - {lmtd: 28.65, hot: 5850, cold: 7312.5, area: 459.4}
      - {lmtd: 14.43, hot: 23125, cold: 28333.3, area: 3566.1}
      - {lmtd: 29.38, hot: 25437.5, cold: 36666.7, area: 2113.8}
      - {lmtd: 56.86, hot: 6937.5, cold: 6666.7, area: 227.3}
      - {lmtd: 34.6, hot: 6000, cold: 6666.7, area: 366.1}
    at_dt_min:
      2: {hot_utility: 4300, cold_utility: 6800, area: 15519, units: 7, annual_capital: 2121000,
        total_annual_cost: 2705000}
      4: {hot_utility: 5100, cold_utility: 7600, area: 11677, units: 7, annual_capital: 1614000,
        total_annual_cost: 2302000}
      6: {hot_utility: 5900, cold_utility: 8400, area: 9645, units: 7, annual_capital: 1346000,
        total_annual_cost: 2138000}
      8: {hot_utility: 6700, cold_utility: 9200, area: 8336, units: 7, annual_capital: 1173000,
        total_annual_cost: 2069000}
      10: {hot_utility: 7500, cold_utility: 10000, area: 7410, units: 7, annual_capital: 1051000,
        total_annual_cost: 2051000}
      12: {hot_utility: 8300, cold_utility: 10800, area: 6716, units: 7, annual_capital: 960000,
        total_annual_cost: 2064000}
      14: {hot_utility: 9100, cold_utility: 11600, area: 6174, units: 7, annual_capital: 888000,
        total_annual_cost: 2096000}
      20: {hot_utility: 11500, cold_utility: 14000, recovery: 47500}
    network:
      hot_utility: 7500
      cold_utility: 10000
      units: 7
      area: 8341
      exchangers:
        A: {cold_out: 205}
        B: {hot_in: 203.3}
        C: {cold_out: 181.7}
        D: {cold_in: 52.5}
        E: {hot_out: 106.7}
    with:
      special_material: {phi: 0.455, weighted_area: 9546,
        interval_areas: [323.6, 936.3, 765.4, 4813.5, 2113.8, 227.3, 366.1], capital: 5053000}
  recomputed:
    hot_utility: 7500
    cold_utility: 10000
    recovery: 51500
    threshold: false
    pinch_hot: 150
    pinch_cold: 140
    units: 7
    units_overall: 5
    area: 7409.98
    capital: 3984987.56
    annual_factor: 0.2638
    optimum_dt_min: 10
    cascade: {245: 7500, 235: 9000, 195: 3000, 185: 4000, 145: 0, 75: 14000, 35: 12000, 25: 10000}
    at_dt_min:
      2: {hot_utility: 4300, cold_utility: 6800, recovery: 54700, area: 15519.29, units: 7,
        annual_capital: 2120838.5, total_annual_cost: 2704838.5}
      4: {hot_utility: 5100, cold_utility: 7600, recovery: 53900, area: 11676.96, units: 7,
        annual_capital: 1614039.32, total_annual_cost: 2302039.32}
      6: {hot_utility: 5900, cold_utility: 8400, recovery: 53100, area: 9644.6, units: 7,
        annual_capital: 1345973.29, total_annual_cost: 2137973.29}
      8: {hot_utility: 6700, cold_utility: 9200, recovery: 52300, area: 8335.86, units: 7,
        annual_capital: 1173352.51, total_annual_cost: 2069352.51}
      10: {hot_utility: 7500, cold_utility: 10000, recovery: 51500, area: 7409.98, units: 7,
        annual_capital: 1051229.68, total_annual_cost: 2051229.68}
      12: {hot_utility: 8300, cold_utility: 10800, recovery: 50700, area: 6715.87, units: 7,
        annual_capital: 959678.13, total_annual_cost: 2063678.13}
      14: {hot_utility: 9100, cold_utility: 11600, recovery: 49900, area: 6174.1, units: 7,
        annual_capital: 888219.74, total_annual_cost: 2096219.74}
      20: {hot_utility: 11500, cold_utility: 14000, recovery: 47500, area: 5083.81, units: 7,
        annual_capital: 744411.51, total_annual_cost: 2264411.51}
    network:
      hot_utility: 7500
      cold_utility: 10000
      units: 7
      smallest_approach: 10
      cross_pinch: {}
      area: 8340.76
      exchangers:
        A: {hot_in: 250, hot_out: 203.33, cold_in: 181.67, cold_out: 205, approach: 21.67, area: 493.35}
        B: {hot_in: 203.33, hot_out: 150, cold_in: 140, cold_out: 180, approach: 10, area: 1355.68}
        C: {hot_in: 200, hot_out: 150, cold_in: 140, cold_out: 181.67, approach: 10, area: 2273.01}
        D: {hot_in: 150, hot_out: 80, cold_in: 52.5, cold_out: 140, approach: 10, area: 2950.5}
        E: {hot_in: 150, hot_out: 106.67, cold_in: 20, cold_out: 52.5, approach: 86.67, area: 188.45}
        HT1: {hot_in: 240, hot_out: 239, cold_in: 205, cold_out: 230, approach: 10, area: 605.51}
        CL1: {hot_in: 106.67, hot_out: 40, cold_in: 20, cold_out: 30, approach: 20, area: 474.26}
      loops: 2
    area_intervals:
      - {lmtd: 17.38, hot: 1500, cold: 1875, area: 194.19}
      - {lmtd: 25.3, hot: 2650, cold: 9562.5, area: 482.64}
      - {lmtd: 28.65, hot: 5850, cold: 7312.5, area: 459.38}
      - {lmtd: 14.43, hot: 23125, cold: 28333.33, area: 3566.82}
      - {lmtd: 29.38, hot: 25437.5, cold: 36666.67, area: 2113.58}
      - {lmtd: 59.86, hot: 6937.5, cold: 6666.67, area: 227.26}
      - {lmtd: 34.6, hot: 6000, cold: 6666.67, area: 366.1}
    shell_target: {above: 10.62, below: 6.6541, total: 18}
    with:
      special_material: {phi: 0.4545, weighted_area: 9546.85,
        interval_areas: [323.64, 936.14, 765.64, 4814.48, 2113.58, 227.26, 366.1], capital: 5053424.83}
  disagreements:
    - figures: [published/area_intervals/6/lmtd]
      kind: misprint
      why: The area in the same row, and table 4.3, use 59.86.
