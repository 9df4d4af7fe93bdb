format: 1
name: Sunflower oil refinery, Bulgaria
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, appendix Д3, table Д3
origin: plant
sector: food
notes:
  printed: >-
    The streams, and the unit on each duty. The table adds up to 1,039 kW of heating, where the text has 926.
  inferred: >-
    Which heaters take steam and which Dowtherm. The prices follow from the printed tariffs over 5,200 hours.
  corrected: The table swaps the names of the two units on the dried oil.
  assumed: >-
    Film coefficients, every capital cost, the retrofit limits, a 10 K rise of the cooling water, and a COP of
    3 for the chiller.
outcome:
  proposed:
    work: >-
      Recover the heat of the deodorised oil at a ΔTmin of 10 K, by adding plates to the existing exchangers.
      Cooling water is no longer needed.
    heat_saved: 635
    saving: 102100
    payback: 1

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
    h: 0.6
    segments:
      - {supply: 85, target: 136, duty: 256}
      - {supply: 136, target: 250, duty: 569}
  - name: deodorised_oil
    h: 0.6
    segments:
      - {supply: 250, target: 194, duty: 256}
      - {supply: 194, target: 60, duty: 613}
  - {name: product_oil, supply: 60, target: 20, duty: 146, h: 0.6}
utilities:
  - {name: steam, kind: hot, supply: 120, target: 120, price: 100.6, h: 2}
  - {name: dowtherm, kind: hot, supply: 260, target: 260, price: 100.6, h: 2}
  - {name: water, kind: cold, supply: 18, target: 28, price: 111.8, h: 2}
  - {name: chilled_water, kind: cold, supply: 2, target: 7, price: 86.7, h: 2}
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

expected:
  published:
    hot_utility: 291
    cold_utility: 36
    energy_cost: 31900
    network:
      hot_utility: 926
      utility_loads: {dowtherm: 437, steam: 489, water: 613, chilled_water: 146}
      equivalent_dt_min: 95
      units: 12
      area: 64
      energy_cost: 134000
    utility_loads: {dowtherm: 101, steam: 190}
    flat_range: {lowest: 8, highest: 14}
  recomputed:
    hot_utility: 316.5
    cold_utility: 36.5
    pinch_hot: 30
    pinch_cold: 20
    network:
      hot_utility: 1039
      cold_utility: 759
      recovery: 256
      equivalent_dt_min: 174
      approach: {HX1: 109}
      cross_pinch: {C1: 613, C2: 109.5}
      utility_loads: {dowtherm: 569, steam: 470}
    utility_loads: {dowtherm: 105, steam: 211.5}
    network_pinch:
      approach_10:
        recovery: 708.9
        hot_utility: 586.1
        pinching: [HX1]
        with_new_match: {deodorised_oil-crude_oil: 820.9, product_oil-crude_oil: 818.4,
          deodorised_oil-hydrated_oil: 786.9}
  disagreements:
    - figures:
        - published/hot_utility
        - published/utility_loads
        - published/energy_cost
        - published/network/hot_utility
        - published/network/utility_loads/dowtherm
        - published/network/utility_loads/steam
        - published/network/equivalent_dt_min
      kind: misprint
      why: >-
        Heating less cooling must be the same throughout. It is 280 kW in the table, which the case follows,
        but 167 kW in the text for today and 255 kW for the target.
    - figures: [published/network/energy_cost, published/network/area, published/flat_range]
      kind: data
      why: >-
        The rise of the cooling water, the film coefficients and the cost of area are not printed, and today's
        bill also rests on the text's lower heating.
