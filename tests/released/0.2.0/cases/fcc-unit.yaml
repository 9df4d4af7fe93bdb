format: 1
name: Fluid catalytic cracker, Romania
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, appendix Г, tables Г1 and Г2
origin: plant
sector: petrochemicals
notes:
  printed: >-
    The streams, the duties and areas of the units after the retrofit, today's areas, the prices and the cost
    laws.
  inferred: >-
    The network, whose diagram we did not have: units are put on streams by their duties, which add up stream
    by stream. MPS is the steam that the book counts as a cold stream but does not list; it takes what is left
    of H1, in two generators merged as E1_2.
  corrected: >-
    The columns of table Г1 are out of step in our copy, and are realigned so that each duty is CP times span.
    H16 starts at 51.35 °C, which fits its CP, not at 51.4.
  assumed: >-
    Film coefficients, the utilities' temperatures and that of MPS, the order along H1 and C5, water on every
    cooler, carbon steel throughout and piping costs. Savings therefore compare only roughly with the
    published design.
outcome:
  proposed:
    work: >-
      Add four exchangers that heat two reboilers with process heat in place of low-pressure steam, and
      enlarge others: 5,225 m² in all. The capital leaves out installation.
    heat_saved: 18363
    capital: 1253000
    saving: 2492000
    payback: 6 months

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
  - {name: MPS, kind: cold, supply: 200, target: 200, duty: 2967.33, h: 0.5}
utilities:
  - {name: fuel, kind: hot, supply: 500, target: 499, price: 82.5, h: 1}
  - {name: lp_steam, kind: hot, supply: 140, target: 139, price: 126.5, h: 1}
  - {name: water, kind: cold, supply: 20, target: 28, price: 9.49, h: 1}
exchangers:
  - {name: E1_2, hot: H1, cold: MPS, duty: 2967.33, area: 111.41}
  - {name: E3, hot: H1, cold: C5, duty: 7495.47, area: 641.81}
  - {name: E4, hot: H3, cold: C5, duty: 2970.53, area: 559.42}
  - {name: E5, hot: H1, cold: C1, duty: 3967.7, area: 322.65}
  - {name: E6, hot: H5, cold: C1, duty: 4719.7, area: 1904.3}
  - {name: E7, hot: H4, cold: C1, duty: 1431.5, area: 632.76}
  - {name: E8, hot: H2, cold: C1, duty: 2248.6, area: 190.4}
  - {name: E9, hot: H13, cold: C2, duty: 1716.5, area: 361.15}
  - {name: E10, hot: H11, cold: C3, duty: 2060.3, area: 258.88}
  - {name: E11, hot: H11, cold: C4, duty: 5181.28, area: 1268.53}
  - {name: E12, hot: H12, cold: C4, duty: 5729.72, area: 1341.19}
  - {name: E13, hot: H11, cold: C6, duty: 471.61, area: 79.69}
  - {name: E14, hot: lp_steam, cold: C7, duty: 5541.3, area: 125.26}
  - {name: E15, hot: fuel, cold: C1, duty: 12986, area: 176.52}
  - {name: E20, hot: lp_steam, cold: C10, duty: 691.39, area: 7.02}
  - {name: HT_C8, hot: lp_steam, cold: C8, duty: 10180}
  - {name: HT_C9, hot: lp_steam, cold: C9, duty: 8208.9}
  - {name: E21, hot: H2, cold: water, duty: 1324.96, area: 70.27}
  - {name: E22, hot: H4, cold: water, duty: 2144.69, area: 264.27}
  - {name: E23, hot: H5, cold: water, duty: 2641.41, area: 418.79}
  - {name: E24, hot: H6, cold: water, duty: 23556.3, area: 1528.97}
  - {name: E25, hot: H7, cold: water, duty: 4774.97, area: 589.51}
  - {name: E26, hot: H8, cold: water, duty: 7005.23, area: 1164.88}
  - {name: E27, hot: H9, cold: water, duty: 663.356, area: 264.94}
  - {name: E28, hot: H10, cold: water, duty: 465.05, area: 213.97}
  - {name: E29, hot: H11, cold: water, duty: 5631.41, area: 830.43}
  - {name: E30, hot: H13, cold: water, duty: 2119.94, area: 270.23}
  - {name: E31, hot: H14, cold: water, duty: 15433.5, area: 2046.25}
  - {name: E32, hot: H15, cold: water, duty: 435.897, area: 117.6}
  - {name: E33, hot: H16, cold: water, duty: 5328.22, area: 1050.76}
  - {name: E34, hot: H17, cold: water, duty: 205.569, area: 51.04}
  - {name: E35, hot: H18, cold: water, duty: 77.78, area: 13.83}
  - {name: E36, hot: H19, cold: water, duty: 10146.4, area: 1017.57}
  - {name: E37, hot: H20, cold: water, duty: 9024.72, area: 1771.49}
  - {name: E38, hot: H21, cold: water, duty: 94.444, area: 20.03}
  - {name: E39, hot: H22, cold: water, duty: 102.778, area: 18.38}
order:
  H1: [E3, E5, E1_2]
  H2: [E8, E21]
  H3: [E4]
  H4: [E7, E22]
  H5: [E6, E23]
  H6: [E24]
  H7: [E25]
  H8: [E26]
  H9: [E27]
  H10: [E28]
  H11: [E11, E10, E13, E29]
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
  C8: [HT_C8]
  C9: [HT_C9]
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
  variants:
    four_new_matches:
      exchangers:
        - {name: E16, hot: H6, cold: C8, duty: 0}
        - {name: E17, hot: H4, cold: C8, duty: 0}
        - {name: E18, hot: H6, cold: C9, duty: 0}
        - {name: E19, hot: H11, cold: C9, duty: 0}
      order:
        H4: [E7, E17, E22]
        H6: [E18, E16, E24]
        H11: [E11, E19, E10, E13, E29]
        C8: [E16, E17, HT_C8]
        C9: [E18, E19, HT_C9]
  published:
    hot_utility: 14094
    cold_utility: 67665
    optimum_dt_min: 11
    mean_shell_area: 426
    new_matches: [H6-C8, H6-C9, H11-C9, H4-C8]
    hot_utility_with_one_repipe_and_four_other_matches: 18542
    investment_limit: 5000000
    stainless_per_area: 1860
    air_cooling_price: 8.54
    mp_steam_price: 155.6
    network:
      hot_utility: 37623
      cold_utility: 91195
      equivalent_dt_min: 56.2
      process_area: 7672
    network_pinch:
      approach_10: {pinching_matches: [H5-C1, H4-C1, H2-C1]}
    retrofit_target:
      10:
        incremental: {area: 10213, saving: 2835000, investment: 3580500, payback_months: 15}
    with:
      four_new_matches:
        network_pinch:
          approach_10: {hot_utility: 18668}
  recomputed:
    hot_utility: 14706.8
    cold_utility: 68275.9
    pinch_hot: 115
    pinch_cold: 105
    network:
      hot_utility: 37607.6
      cold_utility: 91176.6
      recovery: 40960.2
      equivalent_dt_min: 56.2
      approach: {E1_2: 39, E3: 114.1, E4: 44, E5: 99.4, E6: 14.9, E7: 9.1, E8: 42.6, E9: 40.6, E10: 60.4,
        E11: 13.7, E12: 22.8, E13: 38.4}
      cross_pinch: {E6: 1147.1, E9: 1023.1, E10: 379, E20: 691.4, HT_C8: 10180, HT_C9: 8208.9, E21: 720.7,
        E22: 550.7}
      process_area: 7672.2
      implied_u: {E1_2: 0.54, E3: 0.088, E4: 0.102, E5: 0.121, E6: 0.107, E7: 0.107, E8: 0.12, E9: 0.111,
        E10: 0.127, E11: 0.146, E12: 0.111, E13: 0.127}
    at_dt_min:
      56.2: {hot_utility: 37618.5, cold_utility: 91187.5, pinch_hot: 116.5, pinch_cold: 60.3}
    network_pinch:
      approach_10:
        recovery: 41522.5
        hot_utility: 37045.4
        pinching: [E6, E7, E8]
        with_new_match: {H6-C8: 51702.5, H6-C9: 49731.4, H5-C8: 44758.3, H5-C9: 44667, H11-C8: 44390.4}
    with:
      four_new_matches:
        network_pinch:
          approach_10: {recovery: 59911.4, hot_utility: 18656.5, pinching: [E6, E7, E8]}
  disagreements:
    - figures:
        - published/hot_utility
        - published/cold_utility
        - published/retrofit_target/10/incremental/saving
      kind: unexplained
      why: >-
        Both targets are about 610 kW over the printed ones, and the saving is that much smaller. The
        independent calculation agrees with pinchwise, and the same streams give the printed 56.2 K and the
        printed limit with four new matches.
    - figures:
        - published/optimum_dt_min
        - published/retrofit_target/10/incremental/area
        - published/retrofit_target/10/incremental/investment
        - published/retrofit_target/10/incremental/payback_months
      kind: data
      why: >-
        The book does not print its film coefficients, nor which units it prices in stainless steel. Ours give
        twice the U of today's exchangers, and all is carbon steel, so area is cheaper here. The book calls
        its 10,213 m² the total, but its investment is the price of adding that much in shells of 426 m².
    - figures: [published/mean_shell_area]
      kind: not computed
      why: The case does not know how many shells each unit has.
    - figures: [published/new_matches, published/hot_utility_with_one_repipe_and_four_other_matches]
      kind: not computed
      why: >-
        The book picks its changes by heat recovered, and the search by NPV; see the benchmarks. Where the
        units of its second option go is shown only in a figure.
    - figures:
        - published/investment_limit
        - published/stainless_per_area
        - published/air_cooling_price
        - published/mp_steam_price
      kind: not computed
      why: These are inputs of the study that the case does not use.
