format: 1
name: Synthetic plant, 12 streams
source: Made up; not a real plant
dt_min: 15
streams:
- {name: H1, h: 1.5, kind: hot, supply: 268, target: 268, duty: 6398}
- name: H2
  h: 1.5
  segments:
  - {supply: 156, target: 128, cp: 26.0}
  - {supply: 128, target: 128, duty: 1040}
  - {supply: 128, target: 103, cp: 15.9}
- name: H3
  h: 0.4
  segments:
  - {supply: 239, target: 184, cp: 37.5}
  - {supply: 184, target: 184, duty: 1500}
  - {supply: 184, target: 95, cp: 37.5}
- {name: C4, h: 0.8, supply: 53, target: 93, cp: 29.6}
- name: C5
  h: 1.0
  segments:
  - {supply: 180, target: 208, cp: 39.5}
  - {supply: 208, target: 208, duty: 1580}
  - {supply: 208, target: 272, cp: 33.1}
- {name: H6, h: 1.5, supply: 241, target: 124, cp: 59.7}
- name: H7
  h: 0.8
  segments:
  - {supply: 175, target: 126, cp: 21.9}
  - {supply: 126, target: 56, cp: 27.0}
- {name: H8, h: 0.4, supply: 159, target: 54, cp: 19.6}
- {name: C9, h: 1.0, supply: 179, target: 269, cp: 26.6}
- {name: C10, h: 0.8, supply: 154, target: 258, cp: 61.4}
- {name: H11, h: 0.8, supply: 213, target: 150, cp: 14.6}
- {name: H12, h: 0.6, supply: 173, target: 110, cp: 20.4}
utilities:
- {name: hot_oil, kind: hot, supply: 420, target: 390, price: 260, h: 0.8}
- {name: steam, kind: hot, supply: 200, target: 200, price: 190, h: 5}
- {name: water, kind: cold, supply: 15, target: 25, price: 15, h: 2}
exchangers:
- {name: E1, hot: H3, cold: C9, duty: 981, area: 122.01}
- {name: E2, hot: H1, cold: C4, duty: 1184.0, area: 11.68}
- {name: E3, hot: H6, cold: C5, duty: 1574, area: 89.16}
- {name: E4, hot: H3, cold: C10, duty: 1551, area: 214.76}
- {name: E5, hot: H1, cold: C9, duty: 723, area: 32.68}
- {name: E6, hot: H1, cold: C5, duty: 2067, area: 67.06}
- {name: E7, hot: H1, cold: C10, duty: 2424.0, area: 69.27}
- {name: U_H2, hot: H2, cold: water, duty: 2165.5, area: 23.02}
- {name: U_H3, hot: H3, cold: water, duty: 4368.0, area: 105.64}
- {name: U_C5, hot: hot_oil, cold: C5, duty: 1163.4, area: 17.39}
- {name: U_H6, hot: H6, cold: water, duty: 5410.9, area: 43.35}
- {name: U_H7, hot: H7, cold: water, duty: 2963.1, area: 63.61}
- {name: U_H8, hot: H8, cold: water, duty: 2058.0, area: 80.22}
- {name: U_C9, hot: hot_oil, cold: C9, duty: 690.0, area: 10.42}
- {name: U_C10, hot: hot_oil, cold: C10, duty: 2410.6, area: 36.18}
- {name: U_H11, hot: H11, cold: water, duty: 919.8, area: 10.06}
- {name: U_H12, hot: H12, cold: water, duty: 1285.2, area: 23.29}
order:
  H1: [E2, E5, E6, E7]
  H2: [U_H2]
  H3: [E1, E4, U_H3]
  C4: [E2]
  C5: [E3, E6, U_C5]
  H6: [E3, U_H6]
  H7: [U_H7]
  H8: [U_H8]
  C9: [E1, E5, U_C9]
  C10: [E4, E7, U_C10]
  H11: [U_H11]
  H12: [U_H12]
costs:
  currency: EUR
  new_exchanger: {fixed: 90000, per_area: 3200, exponent: 0.8}
  added_area: {fixed: 25000, per_area: 3200, exponent: 0.8}
  resequence: 45000
  repipe: 70000
  split: 30000
  interest: 0.1
  years: 6
retrofit: {min_approach: 10, max_changes: 5}
notes: For benchmarks only.
