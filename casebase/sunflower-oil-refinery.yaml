format: 1
name: Sunflower oil refinery
source: Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, appendix Д3, table Д3
sector: food
dt_min: 10
streams:
- {name: crude_oil, supply: 20, target: 50, duty: 112, h: 0.6}
- {name: hydrated_oil, supply: 50, target: 70, duty: 78, h: 0.6}
- {name: lye, supply: 20, target: 70, duty: 4, h: 0.6}
- {name: neutral_oil, supply: 70, target: 100, duty: 112, h: 0.6}
- {name: wash_water, supply: 20, target: 90, duty: 59, h: 0.6}
- {name: washed_oil, supply: 75, target: 90, duty: 61, h: 0.6}
- {name: drying, kind: cold, supply: 100, target: 100, duty: 24, h: 0.6}
- {name: filtered_oil, supply: 85, target: 90, duty: 20, h: 0.6}
- name: dried_oil
  segments:
  - {supply: 85, target: 136, duty: 256}
  - {supply: 136, target: 250, duty: 569}
  h: 0.6
- name: deodorised_oil
  segments:
  - {supply: 250, target: 194, duty: 256}
  - {supply: 194, target: 60, duty: 613}
  h: 0.6
- {name: product_oil, supply: 60, target: 20, duty: 146, h: 0.6}
utilities:
- {name: steam, kind: hot, supply: 120, target: 120, price: 100.6, h: 2.0}
- {name: dowtherm, kind: hot, supply: 260, target: 260, price: 100.6, h: 2.0}
- {name: water, kind: cold, supply: 18, target: 28, price: 111.8, h: 2.0}
- {name: chilled_water, kind: cold, supply: 2, target: 7, price: 86.7, h: 2.0}
exchangers:
- {name: HX1, hot: deodorised_oil, cold: dried_oil, duty: 256}
- {name: H1, hot: steam, cold: crude_oil, duty: 112}
- {name: H2, hot: steam, cold: hydrated_oil, duty: 78}
- {name: H3, hot: steam, cold: lye, duty: 4}
- {name: H4, hot: steam, cold: neutral_oil, duty: 112}
- {name: H5, hot: steam, cold: wash_water, duty: 59}
- {name: H6, hot: steam, cold: washed_oil, duty: 61}
- {name: H7, hot: steam, cold: drying, duty: 24}
- {name: H8, hot: steam, cold: filtered_oil, duty: 20}
- {name: H9, hot: dowtherm, cold: dried_oil, duty: 569}
- {name: C1, hot: deodorised_oil, cold: water, duty: 613}
- {name: C2, hot: product_oil, cold: chilled_water, duty: 146}
order:
  crude_oil: [H1]
  hydrated_oil: [H2]
  lye: [H3]
  neutral_oil: [H4]
  wash_water: [H5]
  washed_oil: [H6]
  drying: [H7]
  filtered_oil: [H8]
  dried_oil: [HX1, H9]
  deodorised_oil: [HX1, C1]
  product_oil: [C2]
costs:
  currency: EUR
  new_exchanger: {fixed: 6000, per_area: 900, exponent: 0.8}
  added_area: {fixed: 1500, per_area: 900, exponent: 0.8}
  resequence: 2500
  repipe: 4000
  split: 2000
  interest: 0.1
  years: 5
retrofit: {min_approach: 10, max_changes: 5}
notes: 'Streams and units are printed. Assumed: film coefficients, every capital cost and the retrofit limits.'
