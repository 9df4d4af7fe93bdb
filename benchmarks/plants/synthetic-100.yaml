format: 1
name: Synthetic plant, 100 streams
source: Made up; not a real plant
dt_min: 15
streams:
- name: H1
  h: 0.6
  segments:
  - {supply: 205, target: 178, cp: 12.4}
  - {supply: 178, target: 178, duty: 496}
  - {supply: 178, target: 157, cp: 10.5}
- {name: H2, h: 0.4, supply: 199, target: 152, cp: 30.2}
- name: H3
  h: 0.4
  segments:
  - {supply: 210, target: 187, cp: 11.7}
  - {supply: 187, target: 157, cp: 8.5}
- {name: C4, h: 0.8, supply: 151, target: 215, cp: 40.4}
- {name: C5, h: 0.8, supply: 78, target: 157, cp: 29.7}
- {name: H6, h: 0.6, supply: 283, target: 190, cp: 26.7}
- {name: H7, h: 0.6, supply: 221, target: 62, cp: 30.8}
- {name: H8, h: 1.5, supply: 284, target: 160, cp: 34.1}
- name: C9
  h: 1.0
  segments:
  - {supply: 83, target: 119, cp: 51.2}
  - {supply: 119, target: 119, duty: 2048}
  - {supply: 119, target: 140, cp: 39.5}
- {name: C10, h: 0.6, supply: 24, target: 171, cp: 35.3}
- name: H11
  h: 0.4
  segments:
  - {supply: 163, target: 114, cp: 20.7}
  - {supply: 114, target: 83, cp: 15.5}
- name: H12
  h: 1.5
  segments:
  - {supply: 157, target: 139, cp: 20.5}
  - {supply: 139, target: 103, cp: 24.7}
- {name: H13, h: 1.0, supply: 280, target: 161, cp: 20.9}
- {name: C14, h: 0.8, supply: 60, target: 141, cp: 17.6}
- {name: C15, h: 1.5, supply: 129, target: 251, cp: 45.9}
- name: H16
  h: 0.8
  segments:
  - {supply: 266, target: 185, cp: 29.8}
  - {supply: 185, target: 161, cp: 18.9}
- name: H17
  h: 0.4
  segments:
  - {supply: 217, target: 186, cp: 20.7}
  - {supply: 186, target: 186, duty: 828}
  - {supply: 186, target: 171, cp: 23.4}
- {name: H18, h: 0.6, supply: 90, target: 46, cp: 46.8}
- {name: C19, h: 0.6, supply: 125, target: 288, cp: 29.7}
- {name: C20, h: 1.0, supply: 87, target: 249, cp: 22.4}
- {name: H21, h: 1.0, supply: 208, target: 162, cp: 32.3}
- name: H22
  h: 0.8
  segments:
  - {supply: 135, target: 120, cp: 46.9}
  - {supply: 120, target: 120, duty: 1876}
  - {supply: 120, target: 93, cp: 70.0}
- name: H23
  h: 1.5
  segments:
  - {supply: 282, target: 169, cp: 15.4}
  - {supply: 169, target: 169, duty: 616}
  - {supply: 169, target: 151, cp: 12.3}
- {name: C24, h: 0.8, supply: 144, target: 207, cp: 34.4}
- {name: C25, h: 0.4, supply: 78, target: 136, cp: 39.3}
- name: H26
  h: 1.5
  segments:
  - {supply: 259, target: 237, cp: 47.2}
  - {supply: 237, target: 237, duty: 1888}
  - {supply: 237, target: 101, cp: 54.3}
- {name: H27, h: 1.0, supply: 260, target: 100, cp: 16.2}
- {name: H28, h: 0.4, kind: hot, supply: 139, target: 139, duty: 819}
- name: C29
  h: 1.0
  segments:
  - {supply: 97, target: 160, cp: 48.4}
  - {supply: 160, target: 199, cp: 63.4}
- {name: C30, h: 0.8, supply: 38, target: 81, cp: 24.8}
- name: H31
  h: 1.0
  segments:
  - {supply: 305, target: 279, cp: 18.0}
  - {supply: 279, target: 279, duty: 720}
  - {supply: 279, target: 214, cp: 12.2}
- {name: H32, h: 0.8, supply: 155, target: 108, cp: 37.2}
- {name: H33, h: 1.0, supply: 352, target: 183, cp: 25.6}
- {name: C34, h: 0.6, kind: cold, supply: 184, target: 184, duty: 1687}
- {name: C35, h: 1.5, supply: 132, target: 217, cp: 51.4}
- name: H36
  h: 0.4
  segments:
  - {supply: 284, target: 184, cp: 11.9}
  - {supply: 184, target: 168, cp: 16.3}
- {name: H37, h: 0.8, kind: hot, supply: 137, target: 137, duty: 2261}
- {name: H38, h: 0.6, supply: 121, target: 58, cp: 21.8}
- {name: C39, h: 1.0, kind: cold, supply: 202, target: 202, duty: 1638}
- {name: C40, h: 1.0, supply: 161, target: 208, cp: 48.0}
- {name: H41, h: 0.6, supply: 321, target: 167, cp: 33.1}
- {name: H42, h: 0.6, supply: 203, target: 87, cp: 12.5}
- name: H43
  h: 0.4
  segments:
  - {supply: 336, target: 267, cp: 48.0}
  - {supply: 267, target: 178, cp: 61.5}
- {name: C44, h: 1.5, supply: 167, target: 227, cp: 78.7}
- {name: C45, h: 1.0, supply: 131, target: 238, cp: 41.9}
- {name: H46, h: 1.0, supply: 340, target: 181, cp: 24.8}
- {name: H47, h: 1.0, supply: 264, target: 204, cp: 26.1}
- {name: H48, h: 1.5, supply: 305, target: 156, cp: 21.8}
- {name: C49, h: 0.4, supply: 121, target: 179, cp: 12.5}
- {name: C50, h: 0.8, supply: 183, target: 339, cp: 85.8}
- name: H51
  h: 0.8
  segments:
  - {supply: 288, target: 155, cp: 24.1}
  - {supply: 155, target: 155, duty: 964}
  - {supply: 155, target: 120, cp: 14.5}
- {name: H52, h: 0.8, supply: 326, target: 157, cp: 44.3}
- {name: H53, h: 0.6, kind: hot, supply: 155, target: 155, duty: 3612}
- name: C54
  h: 1.5
  segments:
  - {supply: 163, target: 277, cp: 66.2}
  - {supply: 277, target: 277, duty: 2648}
  - {supply: 277, target: 312, cp: 53.5}
- {name: C55, h: 1.5, supply: 144, target: 282, cp: 48.3}
- {name: H56, h: 0.6, supply: 197, target: 76, cp: 39.7}
- {name: H57, h: 0.6, supply: 346, target: 176, cp: 13.4}
- {name: H58, h: 0.8, kind: hot, supply: 171, target: 171, duty: 952}
- {name: C59, h: 0.4, supply: 146, target: 194, cp: 74.7}
- {name: C60, h: 0.8, supply: 76, target: 149, cp: 24.9}
- {name: H61, h: 1.0, supply: 225, target: 81, cp: 12.5}
- {name: H62, h: 1.5, kind: hot, supply: 124, target: 124, duty: 2226}
- {name: H63, h: 0.4, kind: hot, supply: 253, target: 253, duty: 1274}
- {name: C64, h: 0.6, supply: 159, target: 267, cp: 25.4}
- {name: C65, h: 1.0, supply: 116, target: 211, cp: 83.2}
- {name: H66, h: 0.8, supply: 256, target: 178, cp: 35.2}
- {name: H67, h: 1.5, supply: 214, target: 106, cp: 40.2}
- {name: H68, h: 0.4, supply: 311, target: 180, cp: 30.8}
- {name: C69, h: 1.0, kind: cold, supply: 151, target: 151, duty: 2345}
- {name: C70, h: 0.8, supply: 44, target: 134, cp: 31.8}
- {name: H71, h: 0.6, supply: 165, target: 61, cp: 51.2}
- {name: H72, h: 0.4, kind: hot, supply: 210, target: 210, duty: 4151}
- name: H73
  h: 0.4
  segments:
  - {supply: 251, target: 221, cp: 18.3}
  - {supply: 221, target: 128, cp: 25.2}
- {name: C74, h: 0.4, supply: 113, target: 259, cp: 44.6}
- {name: C75, h: 1.5, supply: 142, target: 214, cp: 98.5}
- {name: H76, h: 0.4, supply: 190, target: 139, cp: 40.6}
- name: H77
  h: 1.5
  segments:
  - {supply: 103, target: 63, cp: 55.4}
  - {supply: 63, target: 63, duty: 2216}
  - {supply: 63, target: 43, cp: 82.9}
- {name: H78, h: 0.4, supply: 222, target: 63, cp: 28.4}
- {name: C79, h: 0.4, supply: 173, target: 313, cp: 88.1}
- {name: C80, h: 1.5, supply: 58, target: 129, cp: 67.3}
- {name: H81, h: 1.5, supply: 236, target: 183, cp: 42.0}
- {name: H82, h: 1.5, kind: hot, supply: 271, target: 271, duty: 938}
- {name: H83, h: 0.8, supply: 156, target: 42, cp: 7.6}
- name: C84
  h: 0.4
  segments:
  - {supply: 31, target: 57, cp: 45.2}
  - {supply: 57, target: 93, cp: 53.4}
- name: C85
  h: 0.4
  segments:
  - {supply: 120, target: 145, cp: 22.0}
  - {supply: 145, target: 173, cp: 20.9}
- {name: H86, h: 0.8, supply: 174, target: 45, cp: 9.7}
- {name: H87, h: 0.4, supply: 199, target: 83, cp: 46.8}
- {name: H88, h: 1.5, supply: 237, target: 111, cp: 17.1}
- {name: C89, h: 0.8, supply: 181, target: 344, cp: 45.2}
- {name: C90, h: 0.6, supply: 125, target: 284, cp: 39.5}
- {name: H91, h: 0.6, supply: 323, target: 207, cp: 27.3}
- {name: H92, h: 1.0, supply: 237, target: 164, cp: 11.3}
- {name: H93, h: 1.5, kind: hot, supply: 100, target: 100, duty: 2156}
- {name: C94, h: 0.6, supply: 90, target: 223, cp: 74.7}
- {name: C95, h: 1.0, supply: 29, target: 123, cp: 39.1}
- {name: H96, h: 0.4, supply: 256, target: 145, cp: 29.9}
- {name: H97, h: 0.8, supply: 146, target: 59, cp: 27.7}
- {name: H98, h: 0.4, supply: 360, target: 210, cp: 15.4}
- {name: C99, h: 1.5, supply: 179, target: 226, cp: 34.8}
- {name: C100, h: 0.6, supply: 164, target: 285, cp: 37.6}
utilities:
- {name: hot_oil, kind: hot, supply: 420, target: 390, price: 260, h: 0.8}
- {name: steam, kind: hot, supply: 200, target: 200, price: 190, h: 5}
- {name: water, kind: cold, supply: 15, target: 25, price: 15, h: 2}
exchangers:
- {name: E1, hot: H53, cold: C25, duty: 1824, area: 151.17}
- {name: E2, hot: H71, cold: C19, duty: 520, area: 66.68}
- {name: E3, hot: H47, cold: C85, duty: 1135.2, area: 41.38}
- {name: E4, hot: H48, cold: C50, duty: 2079, area: 72.85}
- {name: E5, hot: H6, cold: C65, duty: 2483.1, area: 64.7}
- {name: E6, hot: H77, cold: C30, duty: 1066.4, area: 63.01}
- {name: E7, hot: H67, cold: C5, duty: 2346.3, area: 67.33}
- {name: E8, hot: H72, cold: C14, duty: 1425.6, area: 51.25}
- {name: E9, hot: H72, cold: C19, duty: 1116, area: 100.68}
- {name: E10, hot: H26, cold: C10, duty: 5189.1, area: 96.12}
- {name: E11, hot: H2, cold: C20, duty: 1419.4, area: 88.05}
- {name: E12, hot: H12, cold: C60, duty: 1258.2, area: 87.3}
- {name: E13, hot: H78, cold: C70, duty: 2862.0, area: 130.1}
- {name: E14, hot: H3, cold: C49, duty: 524.1, area: 60.44}
- {name: E15, hot: H81, cold: C4, duty: 2226.0, area: 137.9}
- {name: E16, hot: H27, cold: C65, duty: 1327, area: 44.81}
- {name: E17, hot: H61, cold: C15, duty: 922, area: 35.15}
- {name: E18, hot: H73, cold: C4, duty: 359.6, area: 44.49}
- {name: E19, hot: H46, cold: C40, duty: 2256.0, area: 41.57}
- {name: E20, hot: H47, cold: C80, duty: 430.8, area: 4.76}
- {name: E21, hot: H73, cold: C74, duty: 2026, area: 199.9}
- {name: E22, hot: H66, cold: C94, duty: 2745.6, area: 74.63}
- {name: E23, hot: H8, cold: C59, duty: 3585.6, area: 200.24}
- {name: E24, hot: H13, cold: C34, duty: 1350, area: 62.27}
- {name: E25, hot: H21, cold: C94, duty: 1485.8, area: 84.12}
- {name: E26, hot: H42, cold: C25, duty: 455.4, area: 35.39}
- {name: E27, hot: H16, cold: C74, duty: 2294, area: 204.42}
- {name: E28, hot: H87, cold: C54, duty: 582, area: 72.72}
- {name: E29, hot: H72, cold: C79, duty: 1288, area: 221.46}
- {name: E30, hot: H51, cold: C44, duty: 1915, area: 56.24}
- {name: E31, hot: H82, cold: C95, duty: 938.0, area: 6.8}
- {name: E32, hot: H83, cold: C95, duty: 554, area: 22.96}
- {name: E33, hot: H96, cold: C24, duty: 2167.2, area: 184.33}
- {name: E34, hot: H13, cold: C69, duty: 728, area: 32.53}
- {name: E35, hot: H87, cold: C45, duty: 1176, area: 142.22}
- {name: E36, hot: H26, cold: C65, duty: 550, area: 36.49}
- {name: E37, hot: H1, cold: C95, duty: 1051.3, area: 28.24}
- {name: E38, hot: H56, cold: C100, duty: 390, area: 56.77}
- {name: E39, hot: H33, cold: C44, duty: 2807.0, area: 56.67}
- {name: E40, hot: H91, cold: C20, duty: 2209.4, area: 71.38}
- {name: E41, hot: H56, cold: C9, duty: 2825, area: 177.07}
- {name: E42, hot: H42, cold: C84, duty: 994.6, area: 50.9}
- {name: E43, hot: H27, cold: C84, duty: 1265.0, area: 63.08}
- {name: E44, hot: H57, cold: C74, duty: 1402, area: 95.84}
- {name: E45, hot: H13, cold: C75, duty: 327, area: 19.02}
- {name: E46, hot: H57, cold: C9, duty: 876.0, area: 27.3}
- {name: E47, hot: H16, cold: C80, duty: 573.4, area: 10.28}
- {name: E48, hot: H43, cold: C29, duty: 5521.8, area: 149.74}
- {name: E49, hot: H41, cold: C15, duty: 4677.8, area: 229.27}
- {name: E50, hot: H68, cold: C80, duty: 3774.1, area: 81.71}
- {name: E51, hot: H7, cold: C79, duty: 337, area: 54.35}
- {name: E52, hot: H32, cold: C95, duty: 1132.1, area: 81.5}
- {name: E53, hot: H11, cold: C9, duty: 418, area: 46.07}
- {name: E54, hot: H98, cold: C60, duty: 559.5, area: 10.29}
- {name: E55, hot: H31, cold: C55, duty: 1981.0, area: 32.14}
- {name: E56, hot: H26, cold: C75, duty: 958, area: 49.14}
- {name: E57, hot: H87, cold: C9, duty: 481, area: 66.2}
- {name: E58, hot: H63, cold: C50, duty: 1274.0, area: 126.19}
- {name: E59, hot: H67, cold: C90, duty: 334, area: 35.02}
- {name: E60, hot: H33, cold: C89, duty: 973, area: 70.95}
- {name: U_H7, hot: H7, cold: water, duty: 4560.2, area: 98.08}
- {name: U_H8, hot: H8, cold: water, duty: 642.8, area: 5.02}
- {name: U_C9, hot: steam, cold: C9, duty: 120.7, area: 2.35}
- {name: U_H11, hot: H11, cold: water, duty: 1076.8, area: 34.81}
- {name: U_H13, hot: H13, cold: water, duty: 82.1, area: 0.86}
- {name: U_H17, hot: H17, cold: water, duty: 1820.7, area: 32.2}
- {name: U_H18, hot: H18, cold: water, duty: 2059.2, area: 97.16}
- {name: U_C19, hot: hot_oil, cold: C19, duty: 3205.1, area: 55.66}
- {name: U_H22, hot: H22, cold: water, duty: 4469.5, area: 82.42}
- {name: U_H23, hot: H23, cold: water, duty: 2577.6, area: 16.71}
- {name: U_H26, hot: H26, cold: water, duty: 3614.1, area: 37.68}
- {name: U_H28, hot: H28, cold: water, duty: 819.0, area: 20.66}
- {name: U_H32, hot: H32, cold: water, duty: 616.3, area: 11.21}
- {name: U_H33, hot: H33, cold: water, duty: 546.4, area: 4.72}
- {name: U_C34, hot: hot_oil, cold: C34, duty: 337.0, area: 4.45}
- {name: U_C35, hot: hot_oil, cold: C35, duty: 4369.0, area: 36.5}
- {name: U_H36, hot: H36, cold: water, duty: 1450.8, area: 21.91}
- {name: U_H37, hot: H37, cold: water, duty: 2261.0, area: 33.84}
- {name: U_H38, hot: H38, cold: water, duty: 1373.4, area: 45.09}
- {name: U_C39, hot: hot_oil, cold: C39, duty: 1638.0, area: 18.19}
- {name: U_H41, hot: H41, cold: water, duty: 419.6, area: 5.93}
- {name: U_H43, hot: H43, cold: water, duty: 3263.7, area: 53.3}
- {name: U_C45, hot: hot_oil, cold: C45, duty: 3307.3, area: 36.21}
- {name: U_H46, hot: H46, cold: water, duty: 1687.2, area: 13.07}
- {name: U_H48, hot: H48, cold: water, duty: 1169.2, area: 8.43}
- {name: U_C49, hot: steam, cold: C49, duty: 200.9, area: 19.18}
- {name: U_C50, hot: hot_oil, cold: C50, duty: 10031.8, area: 210.35}
- {name: U_H51, hot: H51, cold: water, duty: 2761.8, area: 34.02}
- {name: U_H52, hot: H52, cold: water, duty: 7486.7, area: 61.91}
- {name: U_H53, hot: H53, cold: water, duty: 1788.0, area: 28.71}
- {name: U_C54, hot: hot_oil, cold: C54, duty: 11485.3, area: 145.07}
- {name: U_C55, hot: hot_oil, cold: C55, duty: 4684.4, area: 53.04}
- {name: U_H56, hot: H56, cold: water, duty: 1588.7, area: 45.89}
- {name: U_H58, hot: H58, cold: water, duty: 952.0, area: 11.04}
- {name: U_H61, hot: H61, cold: water, duty: 878.0, area: 14.18}
- {name: U_H62, hot: H62, cold: water, duty: 2226.0, area: 24.99}
- {name: U_C64, hot: hot_oil, cold: C64, duty: 2743.2, area: 42.26}
- {name: U_C65, hot: hot_oil, cold: C65, duty: 3543.9, area: 37.05}
- {name: U_H67, hot: H67, cold: water, duty: 1661.3, area: 18.3}
- {name: U_H68, hot: H68, cold: water, duty: 260.7, area: 4.76}
- {name: U_C69, hot: steam, cold: C69, duty: 1617.0, area: 39.6}
- {name: U_H71, hot: H71, cold: water, duty: 4804.8, area: 128.84}
- {name: U_H72, hot: H72, cold: water, duty: 321.4, area: 5.08}
- {name: U_H73, hot: H73, cold: water, duty: 507.0, area: 12.89}
- {name: U_C74, hot: hot_oil, cold: C74, duty: 789.6, area: 19.13}
- {name: U_C75, hot: hot_oil, cold: C75, duty: 5807.0, area: 50.55}
- {name: U_H76, hot: H76, cold: water, duty: 2070.6, area: 43.28}
- {name: U_H77, hot: H77, cold: water, duty: 5023.6, area: 142.48}
- {name: U_H78, hot: H78, cold: water, duty: 1653.6, area: 71.54}
- {name: U_C79, hot: hot_oil, cold: C79, duty: 10709.0, area: 271.18}
- {name: U_H83, hot: H83, cold: water, duty: 312.4, area: 13.47}
- {name: U_C84, hot: steam, cold: C84, duty: 838.0, area: 19.73}
- {name: U_H86, hot: H86, cold: water, duty: 1251.3, area: 29.49}
- {name: U_H87, hot: H87, cold: water, duty: 3189.8, area: 101.69}
- {name: U_H88, hot: H88, cold: water, duty: 2154.6, area: 17.17}
- {name: U_C89, hot: hot_oil, cold: C89, duty: 6394.6, area: 129.49}
- {name: U_C90, hot: hot_oil, cold: C90, duty: 5946.5, area: 91.31}
- {name: U_H91, hot: H91, cold: water, duty: 957.4, area: 10.15}
- {name: U_H92, hot: H92, cold: water, duty: 824.9, area: 6.93}
- {name: U_H93, hot: H93, cold: water, duty: 2156.0, area: 31.48}
- {name: U_C94, hot: hot_oil, cold: C94, duty: 5703.7, area: 75.84}
- {name: U_H96, hot: H96, cold: water, duty: 1151.7, area: 24.03}
- {name: U_H97, hot: H97, cold: water, duty: 2409.9, area: 55.41}
- {name: U_H98, hot: H98, cold: water, duty: 1750.5, area: 21.6}
- {name: U_C99, hot: hot_oil, cold: C99, duty: 1635.6, area: 15.49}
- {name: U_C100, hot: hot_oil, cold: C100, duty: 4159.6, area: 70.46}
order:
  H1: [E37]
  H2: [E11]
  H3: [E14]
  C4: [E15, E18]
  C5: [E7]
  H6: [E5]
  H7: [E51, U_H7]
  H8: [E23, U_H8]
  C9: [E41, E46, E53, E57, U_C9]
  C10: [E10]
  H11: [E53, U_H11]
  H12: [E12]
  H13: [E24, E34, E45, U_H13]
  C14: [E8]
  C15: [E17, E49]
  H16: [E27, E47]
  H17: [U_H17]
  H18: [U_H18]
  C19: [E2, E9, U_C19]
  C20: [E11, E40]
  H21: [E25]
  H22: [U_H22]
  H23: [U_H23]
  C24: [E33]
  C25: [E1, E26]
  H26: [E10, E36, E56, U_H26]
  H27: [E16, E43]
  H28: [U_H28]
  C29: [E48]
  C30: [E6]
  H31: [E55]
  H32: [E52, U_H32]
  H33: [E39, E60, U_H33]
  C34: [E24, U_C34]
  C35: [U_C35]
  H36: [U_H36]
  H37: [U_H37]
  H38: [U_H38]
  C39: [U_C39]
  C40: [E19]
  H41: [E49, U_H41]
  H42: [E26, E42]
  H43: [E48, U_H43]
  C44: [E30, E39]
  C45: [E35, U_C45]
  H46: [E19, U_H46]
  H47: [E3, E20]
  H48: [E4, U_H48]
  C49: [E14, U_C49]
  C50: [E4, E58, U_C50]
  H51: [E30, U_H51]
  H52: [U_H52]
  H53: [E1, U_H53]
  C54: [E28, U_C54]
  C55: [E55, U_C55]
  H56: [E38, E41, U_H56]
  H57: [E44, E46]
  H58: [U_H58]
  C59: [E23]
  C60: [E12, E54]
  H61: [E17, U_H61]
  H62: [U_H62]
  H63: [E58]
  C64: [U_C64]
  C65: [E5, E16, E36, U_C65]
  H66: [E22]
  H67: [E7, E59, U_H67]
  H68: [E50, U_H68]
  C69: [E34, U_C69]
  C70: [E13]
  H71: [E2, U_H71]
  H72: [E8, E9, E29, U_H72]
  H73: [E18, E21, U_H73]
  C74: [E21, E27, E44, U_C74]
  C75: [E45, E56, U_C75]
  H76: [U_H76]
  H77: [E6, U_H77]
  H78: [E13, U_H78]
  C79: [E29, E51, U_C79]
  C80: [E20, E47, E50]
  H81: [E15]
  H82: [E31]
  H83: [E32, U_H83]
  C84: [E42, E43, U_C84]
  C85: [E3]
  H86: [U_H86]
  H87: [E28, E35, E57, U_H87]
  H88: [U_H88]
  C89: [E60, U_C89]
  C90: [E59, U_C90]
  H91: [E40, U_H91]
  H92: [U_H92]
  H93: [U_H93]
  C94: [E22, E25, U_C94]
  C95: [E31, E32, E37, E52]
  H96: [E33, U_H96]
  H97: [U_H97]
  H98: [E54, U_H98]
  C99: [U_C99]
  C100: [E38, U_C100]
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
