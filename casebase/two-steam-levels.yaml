format: 1
name: Two steam levels and a utility pinch
source: Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 5.3, table 5.1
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
notes: 'The book designs this network to respect both pinches. Assumed: HP steam at 200 °C, and water from 10
  to 20 °C. The duties of E9 and HT1 follow from the balances. One caption prints 50 kW of cooling; the text
  has the right 25.'
expected:
  published:
    hot_utility: 125
    cold_utility: 25
    utility_loads: {HP: 50, LP: 75}
    utility_pinch: {hot: 120, cold: 100}
