format: 1
name: Titanium dioxide plant, Sumy
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, appendix А, table А1
origin: plant
sector: inorganic chemicals
notes:
  printed: The streams, and film coefficients for all but the four that evaporate. The plant recovers no heat.
  inferred: >-
    One heater or cooler stands in for the equipment on each stream. The prices follow from the printed yearly
    savings.
  corrected: H6 takes the sum of its parts, 2,747 kW, for the 2,717 in its heading.
  assumed: >-
    The utilities' temperatures, a linear cost law without interest, and one film coefficient for all parts of
    a stream.
outcome:
  proposed:
    work: >-
      Build a recovery network of 38 units and 680 m² where there was none. The study calls its figures rough.
    heat_saved: 8500
    capital: 1500000
    saving: 1650000
    payback: 1

dt_min: 21
streams:
  - name: H1
    h: 0.3
    segments:
      - {supply: 100, target: 100, duty: 1922}
      - {supply: 100, target: 20, duty: 280}
  - {name: H2, supply: 112, target: 70, duty: 731, h: 0.3}
  - {name: H3, supply: 960, target: 50, duty: 493, h: 0.05}
  - {name: H4, supply: 70, target: 20, duty: 60, h: 0.1}
  - name: H5
    h: 2
    segments:
      - {supply: 150, target: 100, duty: 83}
      - {supply: 100, target: 100, duty: 1917}
      - {supply: 100, target: 20, duty: 280}
  - name: H6
    h: 0.3
    segments:
      - {supply: 100, target: 100, duty: 2400}
      - {supply: 100, target: 20, duty: 347}
  - name: H7
    h: 2
    segments:
      - {supply: 60, target: 60, duty: 3000}
      - {supply: 60, target: 20, duty: 212}
  - {name: H8, supply: 400, target: 150, duty: 2075, h: 0.05}
  - {name: H9, supply: 270, target: 150, duty: 390, h: 0.05}
  - {name: C10, supply: 15, target: 60, duty: 1052, h: 0.3}
  - {name: C11, kind: cold, supply: 60, target: 60, duty: 3000}
  - {name: C12, supply: 60, target: 105, duty: 700, h: 0.3}
  - {name: C13, supply: 100, target: 400, duty: 700, h: 0.1}
  - {name: C14, supply: 25, target: 100, duty: 407, h: 0.1}
  - {name: C15, kind: cold, supply: 100, target: 100, duty: 2650}
  - {name: C16, supply: 100, target: 960, duty: 434, h: 1}
  - {name: C17, supply: 20, target: 400, duty: 2660, h: 5}
  - {name: C18, supply: 100, target: 270, duty: 192, h: 0.3}
  - {name: C19, supply: 20, target: 100, duty: 190, h: 0.3}
  - {name: C20, kind: cold, supply: 100, target: 100, duty: 1300}
  - {name: C21, supply: 100, target: 500, duty: 200, h: 1}
  - {name: C22, supply: 20, target: 270, duty: 525, h: 1}
  - {name: C23, kind: cold, supply: 112, target: 112, duty: 2400}
utilities:
  - {name: fuel, kind: hot, supply: 1200, target: 1199, price: 176}
  - {name: water, kind: cold, supply: 5, target: 10, price: 17.6}
exchangers:
  - {name: CL_H1, hot: H1, cold: water, duty: 2202}
  - {name: CL_H2, hot: H2, cold: water, duty: 731}
  - {name: CL_H3, hot: H3, cold: water, duty: 493}
  - {name: CL_H4, hot: H4, cold: water, duty: 60}
  - {name: CL_H5, hot: H5, cold: water, duty: 2280}
  - {name: CL_H6, hot: H6, cold: water, duty: 2747}
  - {name: CL_H7, hot: H7, cold: water, duty: 3212}
  - {name: CL_H8, hot: H8, cold: water, duty: 2075}
  - {name: CL_H9, hot: H9, cold: water, duty: 390}
  - {name: HT_C10, hot: fuel, cold: C10, duty: 1052}
  - {name: HT_C11, hot: fuel, cold: C11, duty: 3000}
  - {name: HT_C12, hot: fuel, cold: C12, duty: 700}
  - {name: HT_C13, hot: fuel, cold: C13, duty: 700}
  - {name: HT_C14, hot: fuel, cold: C14, duty: 407}
  - {name: HT_C15, hot: fuel, cold: C15, duty: 2650}
  - {name: HT_C16, hot: fuel, cold: C16, duty: 434}
  - {name: HT_C17, hot: fuel, cold: C17, duty: 2660}
  - {name: HT_C18, hot: fuel, cold: C18, duty: 192}
  - {name: HT_C19, hot: fuel, cold: C19, duty: 190}
  - {name: HT_C20, hot: fuel, cold: C20, duty: 1300}
  - {name: HT_C21, hot: fuel, cold: C21, duty: 200}
  - {name: HT_C22, hot: fuel, cold: C22, duty: 525}
  - {name: HT_C23, hot: fuel, cold: C23, duty: 2400}
order:
  H1: [CL_H1]
  H2: [CL_H2]
  H3: [CL_H3]
  H4: [CL_H4]
  H5: [CL_H5]
  H6: [CL_H6]
  H7: [CL_H7]
  H8: [CL_H8]
  H9: [CL_H9]
  C10: [HT_C10]
  C11: [HT_C11]
  C12: [HT_C12]
  C13: [HT_C13]
  C14: [HT_C14]
  C15: [HT_C15]
  C16: [HT_C16]
  C17: [HT_C17]
  C18: [HT_C18]
  C19: [HT_C19]
  C20: [HT_C20]
  C21: [HT_C21]
  C22: [HT_C22]
  C23: [HT_C23]
costs:
  currency: USD
  new_exchanger: {fixed: 20000, per_area: 850, exponent: 1}
  interest: 0
  years: 5

expected:
  published:
    optimum_dt_min: 21
    heating_saved: 8500
    hot_saving_percent: 52
    cold_saving_percent: 60
    steepest_rise_at_dt_min: 40
    area: 680
    units: 38
    payback: 1
    network:
      hot_utility: 16400
      cold_utility: 14100
    capital_of:
      38: {680: 1500000}
  recomputed:
    hot_utility: 7869.6
    cold_utility: 5649.6
    pinch_hot: 100
    pinch_cold: 79
    heating_saved: 8540.4
    hot_saving_percent: 52
    cold_saving_percent: 60.2
    network:
      hot_utility: 16410
      cold_utility: 14190
      recovery: 0
      cross_pinch: {CL_H2: 208.9, CL_H3: 465.9, CL_H5: 83, CL_H8: 2075, CL_H9: 390, HT_C10: 1052,
        HT_C11: 3000, HT_C12: 295.6, HT_C14: 293, HT_C17: 413, HT_C19: 140.1, HT_C22: 123.9}
    at_dt_min:
      39.9: {hot_utility: 8483.1}
      40.1: {hot_utility: 11490.3}
    capital_of:
      38: {680: 1338000}
  disagreements:
    - figures: [published/network/cold_utility]
      kind: rounding
      why: The book cuts the sum of its table to 14.1 MW.
    - figures: [published/units]
      kind: unexplained
      why: >-
        Counting by hand gives 17 units above the pinch and 14 below. The book may count segments as streams,
        or count shells.
    - figures: [published/capital_of]
      kind: rounding
      why: >-
        The book's rough 1.5 million is 12 % over what its own cost law gives for 38 units of 680 m² in all.
    - figures: [published/optimum_dt_min, published/area, published/payback]
      kind: not computed
      why: Four streams have no printed film coefficient, and pinchwise assumes none for a cost target.
