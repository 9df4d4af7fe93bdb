format: 1
name: Aromatics plant
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 7.2, table 7.2, after Tjoe and Linnhoff, 1986
origin: plant
sector: petrochemicals
notes:
  printed: >-
    The streams with their film coefficients, the five matches and their areas, the cost law and the price of
    fuel.
  inferred: >-
    The duties and the order of the units, which stand only in a figure. They give all five printed areas
    within 1 m².
  corrected: >-
    C1 starts at 100 °C, as the energy balance requires, not at the printed 140. The fixed cost is the 12,900
    of equation 7.2, not the 1,290 of equation 7.4.
  assumed: >-
    The utilities' temperatures and film coefficients, free cooling water, piping costs, interest, life and
    the limit on changes. One cost law serves for every size, where the book changes to 378 USD/m² above 300
    m².
outcome:
  proposed:
    work: >-
      Redesign for a ΔTmin of 20 K, keeping the five exchangers and adding two. The figures are the targets,
      which the design is said to meet.
    heat_saved: 5520
    capital: 800000
    saving: 398000
    payback: 2

dt_min: 20
streams:
  - {name: H1, supply: 327, target: 30, cp: 100, h: 0.8}
  - {name: H2, supply: 220, target: 160, cp: 160, h: 0.5}
  - {name: H3, supply: 220, target: 60, cp: 60, h: 2}
  - {name: H4, supply: 160, target: 45, cp: 200, h: 0.4}
  - {name: C1, supply: 100, target: 300, cp: 100, h: 5}
  - {name: C2, supply: 35, target: 164, cp: 70, h: 1}
  - {name: C3, supply: 80, target: 125, cp: 175, h: 0.5}
  - {name: C4, supply: 60, target: 170, cp: 60, h: 0.2}
  - {name: C5, supply: 140, target: 300, cp: 200, h: 0.8}
utilities:
  - {name: fuel, kind: hot, supply: 400, target: 399, price: 95.04, h: 1}
  - {name: water, kind: cold, supply: 10, target: 20, price: 0, h: 1}
exchangers:
  - {name: E1, hot: H1, cold: C1, duty: 15300, area: 300, u: 0.6897}
  - {name: E2, hot: H1, cold: C2, duty: 9030, area: 831, u: 0.4444}
  - {name: E3, hot: H2, cold: C5, duty: 9600, area: 1222, u: 0.3077}
  - {name: E4, hot: H3, cold: C4, duty: 6600, area: 726, u: 0.1818}
  - {name: E5, hot: H4, cold: C3, duty: 7875, area: 939, u: 0.2222}
  - {name: HT1, hot: fuel, cold: C1, duty: 4700}
  - {name: HT5, hot: fuel, cold: C5, duty: 22400}
  - {name: CL1, hot: H1, cold: water, duty: 5370}
  - {name: CL3, hot: H3, cold: water, duty: 3000}
  - {name: CL4, hot: H4, cold: water, duty: 15125}
order:
  H1: [E1, E2, CL1]
  H2: [E3]
  H3: [E4, CL3]
  H4: [E5, CL4]
  C1: [E1, HT1]
  C2: [E2]
  C3: [E5]
  C4: [E4]
  C5: [E3, HT5]
costs:
  currency: USD
  new_exchanger: {fixed: 12900, per_area: 1005, exponent: 0.83}
  added_area: {fixed: 12900, per_area: 1005, exponent: 0.83}
  resequence: 20000
  repipe: 30000
  split: 15000
  interest: 0.1
  years: 5
retrofit: {min_approach: 10, max_payback: 2, max_changes: 4}

expected:
  variants:
    large_unit_law:
      costs:
        new_exchanger: {fixed: 0, per_area: 378, exponent: 1}
  published:
    hot_utility: 21580
    exchangers_in_full_retrofit: 14
    exchangers_after_simplifying: 7
    network:
      hot_utility: 27100
      cold_utility: 23500
      smallest_approach: 10
      smallest_approach_at: E2
      equivalent_dt_min: 40
      areas: {E1: 300, E2: 831, E3: 1222, E4: 726, E5: 939}
      exchangers_across_pinch: 3
      duty_at_dt_min: {E1: 4135}
    at_dt_min:
      10:
        network:
          exchangers_across_pinch: 4
    with:
      large_unit_law:
        retrofit_target:
          20:
            incremental: {saving: 398000, investment: 800000, payback: 2}
          10:
            incremental: {payback: 4.3}
  recomputed:
    hot_utility: 21580
    cold_utility: 17975
    pinch_hot: 160
    pinch_cold: 140
    network:
      hot_utility: 27100
      cold_utility: 23495
      recovery: 48405
      equivalent_dt_min: 37.2
      approach: {E1: 74, E2: 10, E3: 20, E4: 50, E5: 35}
      cross_pinch: {E1: 4000, E2: -280, E4: 1800}
      areas: {E1: 299.8, E2: 831.2, E3: 1222, E4: 726.1, E5: 939}
      process_area: 4018
      target_area: 3445
      area_efficiency: 0.857
      duty_at_dt_min: {E1: 4138}
    at_dt_min:
      10:
        hot_utility: 17980
        cold_utility: 14375
        pinch_hot: 150
        pinch_cold: 140
        network:
          cross_pinch: {E1: 4000, E2: 720, E4: 2400, E5: 2000}
    network_pinch:
      approach_0: {recovery: 49405, hot_utility: 26100, pinching: [E2]}
      approach_10:
        recovery: 48405
        hot_utility: 27100
        pinching: [E2]
        with_new_match: {H4-C1: 53105, H3-C2: 51833.6, H3-C1: 50805, H3-C5: 50405}
    with:
      large_unit_law:
        retrofit_target:
          20:
            incremental: {target_area: 6144, saving: 524621, added_area: 2699, investment: 1020263,
              payback: 1.94}
            constant: {added_area: 3148, investment: 1190064, payback: 2.27}
          10:
            incremental: {target_area: 11134, saving: 866765, added_area: 7690, investment: 2906695,
              payback: 3.35}
            constant: {added_area: 8969, investment: 3390454, payback: 3.91}
  disagreements:
    - figures: [published/network/equivalent_dt_min]
      kind: rounding
      why: The book reads "about 40" off the composite curves.
    - figures:
        - published/with/large_unit_law/retrofit_target/20/incremental/saving
        - published/with/large_unit_law/retrofit_target/20/incremental/investment
        - published/with/large_unit_law/retrofit_target/10
      kind: data
      why: >-
        The printed saving values a kW at 72 USD a year, where the book's price of fuel gives 95, and the
        hours behind it are not printed. Its investment is smaller in the same proportion, so the payback at
        20 K agrees.
    - figures: [published/exchangers_in_full_retrofit, published/exchangers_after_simplifying]
      kind: not computed
      why: These count the units of two designs by hand that stand only in figures.
