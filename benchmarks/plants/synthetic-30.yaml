format: 1
name: Synthetic plant, 30 streams
source: Made up; not a real plant
dt_min: 15
streams:
- name: H1
  h: 0.8
  segments:
  - {supply: 117, target: 77, cp: 56.6}
  - {supply: 77, target: 54, cp: 64.9}
- {name: H2, h: 1.0, supply: 268, target: 188, cp: 27.5}
- name: H3
  h: 1.5
  segments:
  - {supply: 96, target: 64, cp: 56.2}
  - {supply: 64, target: 64, duty: 2248}
  - {supply: 64, target: 49, cp: 45.7}
- {name: C4, h: 1.5, supply: 26, target: 111, cp: 36.3}
- {name: C5, h: 1.0, supply: 163, target: 249, cp: 112.1}
- name: H6
  h: 1.0
  segments:
  - {supply: 321, target: 297, cp: 9.9}
  - {supply: 297, target: 297, duty: 396}
  - {supply: 297, target: 191, cp: 9.5}
- {name: H7, h: 1.5, supply: 261, target: 158, cp: 23.6}
- {name: H8, h: 1.5, supply: 360, target: 209, cp: 58.2}
- {name: C9, h: 1.0, supply: 144, target: 240, cp: 75.8}
- {name: C10, h: 0.8, supply: 163, target: 332, cp: 65.3}
- {name: H11, h: 0.4, supply: 304, target: 171, cp: 7.8}
- name: H12
  h: 0.8
  segments:
  - {supply: 207, target: 145, cp: 36.7}
  - {supply: 145, target: 109, cp: 53.2}
- {name: H13, h: 0.6, supply: 203, target: 55, cp: 13.3}
- {name: C14, h: 0.6, supply: 49, target: 106, cp: 65.5}
- {name: C15, h: 0.4, kind: cold, supply: 135, target: 135, duty: 4683}
- {name: H16, h: 1.5, supply: 239, target: 113, cp: 26.7}
- {name: H17, h: 0.6, kind: hot, supply: 148, target: 148, duty: 2835}
- {name: H18, h: 1.0, supply: 186, target: 120, cp: 70.6}
- {name: C19, h: 1.0, supply: 56, target: 183, cp: 23.8}
- name: C20
  h: 0.6
  segments:
  - {supply: 162, target: 178, cp: 56.5}
  - {supply: 178, target: 178, duty: 2260}
  - {supply: 178, target: 237, cp: 57.0}
- {name: H21, h: 0.4, supply: 269, target: 99, cp: 34.4}
- {name: H22, h: 0.6, kind: hot, supply: 219, target: 219, duty: 763}
- {name: H23, h: 0.4, kind: hot, supply: 102, target: 102, duty: 1925}
- {name: C24, h: 1.0, supply: 79, target: 145, cp: 24.4}
- {name: C25, h: 1.5, supply: 184, target: 321, cp: 38.9}
- {name: H26, h: 0.4, supply: 233, target: 147, cp: 26.5}
- name: H27
  h: 1.0
  segments:
  - {supply: 351, target: 265, cp: 5.6}
  - {supply: 265, target: 265, duty: 224}
  - {supply: 265, target: 216, cp: 4.4}
- {name: H28, h: 1.5, supply: 256, target: 212, cp: 35.3}
- {name: C29, h: 1.0, supply: 92, target: 138, cp: 21.3}
- {name: C30, h: 0.4, kind: cold, supply: 226, target: 226, duty: 5341}
utilities:
- {name: hot_oil, kind: hot, supply: 420, target: 390, price: 260, h: 0.8}
- {name: steam, kind: hot, supply: 200, target: 200, price: 190, h: 5}
- {name: water, kind: cold, supply: 15, target: 25, price: 15, h: 2}
exchangers:
- {name: E1, hot: H17, cold: C29, duty: 627, area: 42.36}
- {name: E2, hot: H21, cold: C10, duty: 2395, area: 175.78}
- {name: E3, hot: H6, cold: C4, duty: 1640.6, area: 12.74}
- {name: E4, hot: H26, cold: C4, duty: 1444.9, area: 39.97}
- {name: E5, hot: H26, cold: C14, duty: 834.1, area: 32.45}
- {name: E6, hot: H7, cold: C15, duty: 2430.8, area: 127.11}
- {name: E7, hot: H27, cold: C20, duty: 921.2, area: 23.75}
- {name: E8, hot: H22, cold: C20, duty: 763.0, area: 62.03}
- {name: E9, hot: H16, cold: C19, duty: 3022.6, area: 80.42}
- {name: E10, hot: H12, cold: C9, duty: 1374, area: 90.09}
- {name: E11, hot: H13, cold: C24, duty: 1288, area: 75.16}
- {name: E12, hot: H28, cold: C9, duty: 1553.2, area: 42.53}
- {name: E13, hot: H2, cold: C9, duty: 1408, area: 57.84}
- {name: E14, hot: H8, cold: C24, duty: 322.4, area: 2.46}
- {name: E15, hot: H8, cold: C9, duty: 2941.6, area: 45.19}
- {name: E16, hot: H21, cold: C14, duty: 2899.4, area: 168.94}
- {name: E17, hot: H8, cold: C5, duty: 5524.2, area: 139.04}
- {name: E18, hot: H11, cold: C30, duty: 425, area: 46.77}
- {name: U_H1, hot: H1, cold: water, duty: 3756.7, area: 108.3}
- {name: U_H2, hot: H2, cold: water, duty: 792.0, area: 6.52}
- {name: U_H3, hot: H3, cold: water, duty: 4731.9, area: 115.56}
- {name: U_C5, hot: hot_oil, cold: C5, duty: 4116.4, area: 53.13}
- {name: U_C10, hot: hot_oil, cold: C10, duty: 8640.7, area: 162.85}
- {name: U_H11, hot: H11, cold: water, duty: 612.4, area: 9.76}
- {name: U_H12, hot: H12, cold: water, duty: 2816.6, area: 42.86}
- {name: U_H13, hot: H13, cold: water, duty: 680.4, area: 25.34}
- {name: U_C15, hot: steam, cold: C15, duty: 2252.2, area: 93.55}
- {name: U_H16, hot: H16, cold: water, duty: 341.6, area: 4.01}
- {name: U_H17, hot: H17, cold: water, duty: 2208.0, area: 37.39}
- {name: U_H18, hot: H18, cold: water, duty: 4659.6, area: 53.35}
- {name: U_C20, hot: hot_oil, cold: C20, duty: 4842.8, area: 68.61}
- {name: U_H21, hot: H21, cold: water, duty: 553.6, area: 19.09}
- {name: U_H23, hot: H23, cold: water, duty: 1925.0, area: 70.51}
- {name: U_C25, hot: hot_oil, cold: C25, duty: 5329.3, area: 69.95}
- {name: U_C29, hot: steam, cold: C29, duty: 352.8, area: 6.05}
- {name: U_C30, hot: hot_oil, cold: C30, duty: 4916.0, area: 103.23}
order:
  H1: [U_H1]
  H2: [E13, U_H2]
  H3: [U_H3]
  C4: [E3, E4]
  C5: [E17, U_C5]
  H6: [E3]
  H7: [E6]
  H8: [E14, E15, E17]
  C9: [E10, E12, E13, E15]
  C10: [E2, U_C10]
  H11: [E18, U_H11]
  H12: [E10, U_H12]
  H13: [E11, U_H13]
  C14: [E5, E16]
  C15: [E6, U_C15]
  H16: [E9, U_H16]
  H17: [E1, U_H17]
  H18: [U_H18]
  C19: [E9]
  C20: [E7, E8, U_C20]
  H21: [E2, E16, U_H21]
  H22: [E8]
  H23: [U_H23]
  C24: [E11, E14]
  C25: [U_C25]
  H26: [E4, E5]
  H27: [E7]
  H28: [E12]
  C29: [E1, U_C29]
  C30: [E18, U_C30]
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
