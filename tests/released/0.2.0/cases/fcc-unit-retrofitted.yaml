format: 1
name: Fluid catalytic cracker, after the published retrofit
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, appendix Г, tables Г1 and Г2
origin: example
sector: petrochemicals
notes:
  printed: >-
    The design that the book recommends for fcc-unit, whose notes hold here too. Each area is the larger of
    the one installed and the one needed. This design raises 16 kW more steam.
  inferred: >-
    Which new unit joins which pair, from their duties. E18 comes before E16 because only then do both have
    one U; the order along H11 gives the printed growth of E10 and E13.
  corrected: Duties are moved by under 1 kW to close the balances, and that of E21 by 18 kW.
  assumed: The order along C8 and C9.

dt_min: 10
streams:
  - {name: H1, supply: 348, target: 239, duty: 14430.5, h: 0.5}
  - name: H2
    h: 0.5
    segments:
      - {supply: 348, target: 180.6, duty: 2248.58}
      - {supply: 180.6, target: 60, duty: 1324.98}
  - {name: H3, supply: 238, target: 214, duty: 2970.53, h: 0.5}
  - name: H4
    h: 0.5
    segments:
      - {supply: 179, target: 134, duty: 1431.5}
      - {supply: 134, target: 60, duty: 2144.69}
  - {name: H5, supply: 159, target: 59, duty: 7361.11, h: 0.5}
  - {name: H6, supply: 107, target: 47, duty: 23556.3, h: 0.5}
  - {name: H7, supply: 78, target: 38, duty: 4774.97, h: 0.5}
  - {name: H8, supply: 67, target: 38, duty: 7005.23, h: 0.5}
  - {name: H9, supply: 48, target: 38, duty: 663.356, h: 0.5}
  - {name: H10, supply: 44, target: 38, duty: 465.05, h: 0.5}
  - {name: H11, supply: 170, target: 38, duty: 13344.6, h: 0.5}
  - {name: H12, supply: 197, target: 143, duty: 5729.72, h: 0.5}
  - {name: H13, supply: 143, target: 38, duty: 3836.44, h: 0.5}
  - {name: H14, supply: 68, target: 57, duty: 15433.5, h: 0.5}
  - {name: H15, supply: 58, target: 38, duty: 435.897, h: 0.5}
  - {name: H16, supply: 51.35, target: 51.1, duty: 5328.22, h: 0.5}
  - {name: H17, supply: 51, target: 38, duty: 205.569, h: 0.5}
  - {name: H18, supply: 60, target: 38, duty: 77.78, h: 0.5}
  - {name: H19, supply: 51.5, target: 51.4, duty: 10146.4, h: 0.5}
  - {name: H20, supply: 50.6, target: 49.8, duty: 9024.72, h: 0.5}
  - {name: H21, supply: 49.8, target: 38, duty: 94.444, h: 0.5}
  - {name: H22, supply: 62, target: 38, duty: 102.778, h: 0.5}
  - name: C1
    h: 0.5
    segments:
      - {supply: 80, target: 124.9, duty: 4719.7}
      - {supply: 124.9, target: 138, duty: 1431.5}
      - {supply: 138, target: 158, duty: 2248.6}
      - {supply: 158, target: 192, duty: 3967.7}
      - {supply: 192, target: 294, duty: 12986}
  - {name: C2, supply: 55.43, target: 98, duty: 1716.5, h: 0.5}
  - {name: C3, supply: 38, target: 54, duty: 2060.3, h: 0.5}
  - {name: C4, supply: 105, target: 137, duty: 10911, h: 0.5}
  - {name: C5, supply: 170, target: 195.5, duty: 10466, h: 0.5}
  - {name: C6, supply: 38, target: 60, duty: 471.61, h: 0.5}
  - {name: C7, supply: 110.43, target: 111.02, duty: 5541.3, h: 0.5}
  - {name: C8, supply: 60.29, target: 60.33, duty: 10180, h: 0.5}
  - {name: C9, supply: 61.53, target: 61.66, duty: 8208.9, h: 0.5}
  - {name: C10, supply: 51.68, target: 51.77, duty: 691.39, h: 0.5}
  - {name: MPS, kind: cold, supply: 200, target: 200, duty: 2983.53, h: 0.5}
utilities:
  - {name: fuel, kind: hot, supply: 500, target: 499, price: 82.5, h: 1}
  - {name: lp_steam, kind: hot, supply: 140, target: 139, price: 126.5, h: 1}
  - {name: water, kind: cold, supply: 20, target: 28, price: 9.49, h: 1}
exchangers:
  - {name: E1_2, hot: H1, cold: MPS, duty: 2983.53, area: 158.94}
  - {name: E3, hot: H1, cold: C5, duty: 7495.47, area: 707.15}
  - {name: E4, hot: H3, cold: C5, duty: 2970.53, area: 559.42}
  - {name: E5, hot: H1, cold: C1, duty: 3951.5, area: 357.51}
  - {name: E6, hot: H5, cold: C1, duty: 4514.99, area: 1904.3}
  - {name: E7, hot: H4, cold: C1, duty: 1311.6, area: 632.76}
  - {name: E8, hot: H2, cold: C1, duty: 2549.08, area: 307.54}
  - {name: E9, hot: H13, cold: C2, duty: 1716.5, area: 376.58}
  - {name: E10, hot: H11, cold: C3, duty: 2060.3, area: 461.98}
  - {name: E11, hot: H11, cold: C4, duty: 5181.28, area: 1319.49}
  - {name: E12, hot: H12, cold: C4, duty: 5729.72, area: 1467.95}
  - {name: E13, hot: H11, cold: C6, duty: 471.61, area: 200.86}
  - {name: E16, hot: H6, cold: C8, duty: 8263.76, area: 1488.94}
  - {name: E17, hot: H4, cold: C8, duty: 1916.24, area: 321.42}
  - {name: E18, hot: H6, cold: C9, duty: 5460.03, area: 520.83}
  - {name: E19, hot: H11, cold: C9, duty: 2748.87, area: 244.24}
  - {name: E14, hot: lp_steam, cold: C7, duty: 5541.3, area: 125.7}
  - {name: E15, hot: fuel, cold: C1, duty: 13026.33, area: 424.23}
  - {name: E20, hot: lp_steam, cold: C10, duty: 691.39, area: 7.06}
  - {name: E21, hot: H2, cold: water, duty: 1024.48, area: 70.27}
  - {name: E22, hot: H4, cold: water, duty: 348.35, area: 264.27}
  - {name: E23, hot: H5, cold: water, duty: 2846.12, area: 418.79}
  - {name: E24, hot: H6, cold: water, duty: 9832.51, area: 1528.97}
  - {name: E25, hot: H7, cold: water, duty: 4774.97, area: 589.51}
  - {name: E26, hot: H8, cold: water, duty: 7005.23, area: 1234.24}
  - {name: E27, hot: H9, cold: water, duty: 663.356, area: 264.94}
  - {name: E28, hot: H10, cold: water, duty: 465.05, area: 213.97}
  - {name: E29, hot: H11, cold: water, duty: 2882.54, area: 830.43}
  - {name: E30, hot: H13, cold: water, duty: 2119.94, area: 346.42}
  - {name: E31, hot: H14, cold: water, duty: 15433.5, area: 2252.31}
  - {name: E32, hot: H15, cold: water, duty: 435.897, area: 117.6}
  - {name: E33, hot: H16, cold: water, duty: 5328.22, area: 1224.67}
  - {name: E34, hot: H17, cold: water, duty: 205.569, area: 62.98}
  - {name: E35, hot: H18, cold: water, duty: 77.78, area: 16.76}
  - {name: E36, hot: H19, cold: water, duty: 10146.4, area: 1409.15}
  - {name: E37, hot: H20, cold: water, duty: 9024.72, area: 2420.41}
  - {name: E38, hot: H21, cold: water, duty: 94.444, area: 42.03}
  - {name: E39, hot: H22, cold: water, duty: 102.778, area: 34.54}
order:
  H1: [E3, E5, E1_2]
  H2: [E8, E21]
  H3: [E4]
  H4: [E7, E17, E22]
  H5: [E6, E23]
  H6: [E18, E16, E24]
  H7: [E25]
  H8: [E26]
  H9: [E27]
  H10: [E28]
  H11: [E11, E19, E10, E13, E29]
  H12: [E12]
  H13: [E9, E30]
  H14: [E31]
  H15: [E32]
  H16: [E33]
  H17: [E34]
  H18: [E35]
  H19: [E36]
  H20: [E37]
  H21: [E38]
  H22: [E39]
  C1: [E6, E7, E8, E5, E15]
  C2: [E9]
  C3: [E10]
  C4: [E11, E12]
  C5: [E4, E3]
  C6: [E13]
  C7: [E14]
  C8: [E16, E17]
  C9: [E18, E19]
  C10: [E20]
  MPS: [E1_2]
costs:
  currency: USD
  new_exchanger: {fixed: 34854, per_area: 849, exponent: 0.81}
  added_area: {fixed: 0, per_area: 849, exponent: 0.81}
  interest: 0.05
  years: 15
  resequence: 30000
  repipe: 50000
  split: 20000
retrofit: {min_approach: 10, max_payback: 2, max_changes: 4}

expected:
  published:
    network:
      hot_utility: 19260
      cold_utility: 72830
      exchangers:
        E21: {duty: 1042.36}
    against:
      fcc-unit:
        added_area: 5225.36
        investment: 1253000
        saving: 2492000
        payback_months: 6
        cut_percent: {lp_steam: 67}
        area_ratio: {E3: 1.1, E4: 0.88, E5: 1.11, E6: 0.91, E7: 0.78, E8: 1.62, E9: 1.04, E10: 1.78,
          E11: 1.04, E12: 1.09, E13: 2.52}
  recomputed:
    hot_utility: 14723
    cold_utility: 68275.9
    pinch_hot: 115
    pinch_cold: 105
    network:
      hot_utility: 19259
      cold_utility: 72811.9
      recovery: 59325
      equivalent_dt_min: 21.9
      approach: {E1_2: 39, E3: 114.1, E4: 44, E5: 99.7, E6: 17.7, E7: 14.8, E8: 18.2, E9: 40.6, E10: 33.2,
        E11: 13.7, E12: 22.8, E13: 11.2, E16: 11.8, E17: 11.7, E18: 31.6, E19: 29.9}
      cross_pinch: {E6: 1351.8, E9: 1023.1, E17: 670.6, E19: 379, E20: 691.4, E21: 420.2}
      implied_u: {E16: 0.271, E17: 0.171, E18: 0.275, E19: 0.268}
    against:
      fcc-unit:
        saving: 2497150
        added_area: 5225
        investment: 1571486
        payback_months: 7.6
        cut_percent: {lp_steam: 74.7}
        area_ratio: {E3: 1, E4: 1, E5: 0.99, E6: 0.86, E7: 0.72, E8: 1.52, E9: 1, E10: 1.77, E11: 1, E12: 1,
          E13: 2.51}
  disagreements:
    - figures: [published/network/exchangers/E21]
      kind: misprint
      why: The balance of H2 gives 1,024.5 kW, so two digits seem to have changed places.
    - figures: [published/against/fcc-unit/investment, published/against/fcc-unit/payback_months]
      kind: unexplained
      why: >-
        The book's cheaper cost law on its own areas gives a quarter more, with the fixed cost on the four new
        units alone.
    - figures: [published/against/fcc-unit/cut_percent]
      kind: unexplained
      why: The two reboilers that come off low-pressure steam took 18,389 of its 24,622 kW.
    - figures:
        - published/against/fcc-unit/area_ratio/E3
        - published/against/fcc-unit/area_ratio/E4
        - published/against/fcc-unit/area_ratio/E5
        - published/against/fcc-unit/area_ratio/E6
        - published/against/fcc-unit/area_ratio/E7
        - published/against/fcc-unit/area_ratio/E8
        - published/against/fcc-unit/area_ratio/E9
        - published/against/fcc-unit/area_ratio/E10
        - published/against/fcc-unit/area_ratio/E11
        - published/against/fcc-unit/area_ratio/E12
      kind: data
      why: >-
        The table changes the areas even of units whose duty and temperatures stay the same here, so its model
        has coefficients, shells or an order that it does not print.
    - figures: [recomputed/against/fcc-unit/area_ratio/E7, recomputed/against/fcc-unit/area_ratio/E8]
      kind: method
      why: >-
        These take one log-mean difference for a unit in which a stream passes into another segment; pinchwise
        rates each zone.
