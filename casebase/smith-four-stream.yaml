format: 1
name: Four-stream process with its MER network
source: Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, sections 2.1, 3.4 and 4.1 to 4.6
dt_min: 10
streams:
- {name: C1, supply: 20, target: 180, cp: 200, h: 0.6}
- {name: H2, supply: 250, target: 40, cp: 150, h: 1.0}
- {name: C3, supply: 140, target: 230, cp: 300, h: 0.8}
- {name: H4, supply: 200, target: 80, cp: 250, h: 0.8}
utilities:
- {name: steam, kind: hot, supply: 240, target: 239, price: 120, h: 3.0}
- {name: water, kind: cold, supply: 20, target: 30, price: 10, h: 1.0}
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
notes: 'Streams, utilities, prices, cost laws and the network are printed; nothing is assumed. The letters of the
  units follow the loops of section 4.6. Add "material: special" to C3 for the example of mixed materials in section
  4.4.'
expected:
  published:
    hot_utility: 7500
    cold_utility: 10000
    pinch_hot: 150
    pinch_cold: 140
    recovery: 51500
    units: 7
    area: 7410
    capital: 3985000
    optimum_dt_min: 10
    with_special_material: {weighted_area: 9546, capital: 5053000}
    sweep:
      2: {hot_utility: 4300, area: 15519, units: 7, annual_capital: 2121000, total_annual_cost: 2705000}
      4: {hot_utility: 5100, area: 11677, units: 7, annual_capital: 1614000, total_annual_cost: 2302000}
      6: {hot_utility: 5900, area: 9645, units: 7, annual_capital: 1346000, total_annual_cost: 2138000}
      8: {hot_utility: 6700, area: 8336, units: 7, annual_capital: 1173000, total_annual_cost: 2069000}
      10: {hot_utility: 7500, area: 7410, units: 7, annual_capital: 1051000, total_annual_cost: 2051000}
      12: {hot_utility: 8300, area: 6716, units: 7, annual_capital: 960000, total_annual_cost: 2064000}
      14: {hot_utility: 9100, area: 6174, units: 7, annual_capital: 888000, total_annual_cost: 2096000}
    network: {hot_utility: 7500, cold_utility: 10000, units: 7, area: 8341}
