format: 1
name: Akpomiemie and Smith simplified crude preheat train
source: >-
  Akpomiemie and Smith, Cost-effective strategy for heat exchanger network retrofit, Energy, 2018; figures as
  quoted by the OpenPinch project
origin: plant
sector: petrochemicals
notes:
  printed: The streams, matches and areas of a train that its authors simplified. We saw them only as quoted.
  inferred: The areas are rescaled to a U of 0.25 kW/(m² K), and the duties follow from them.
  assumed: Film coefficients, the utilities' temperatures, piping costs and the annual factor.
outcome:
  proposed:
    work: Make two structural changes to the train. Added area alone would save 13.9 % of the furnace's duty.
    year: 2018
    heat_saved: 3496

dt_min: 10
streams:
  - {name: H1, supply: 310, target: 95, cp: 86, h: 0.5}
  - {name: H2, supply: 299, target: 120, cp: 21.4, h: 0.5}
  - {name: H3, supply: 273, target: 250, cp: 184.7, h: 0.5}
  - {name: H4, supply: 230, target: 95, cp: 23.5, h: 0.5}
  - {name: H5, supply: 206, target: 178, cp: 129.4, h: 0.5}
  - {name: C1, supply: 52, target: 360, cp: 143.91, h: 0.5}
utilities:
  - {name: HU, kind: hot, supply: 500, target: 300, price: 400, h: 0.5}
  - {name: CW, kind: cold, supply: 20, target: 30, price: 5.5, h: 0.5}
exchangers:
  - {name: E1, hot: H1, cold: C1, duty: 6141.33, area: 720.56}
  - {name: E2, hot: H1, cold: C1, duty: 6134.87, area: 850.05}
  - {name: E3, hot: H1, cold: C1, duty: 5556.56, area: 354.22}
  - {name: E4, hot: H2, cold: C1, duty: 2688.79, area: 127.92}
  - {name: E5, hot: H3, cold: C1, duty: 3431.19, area: 233.72}
  - {name: E6, hot: H4, cold: C1, duty: 2291.88, area: 199.23}
  - {name: E7, hot: H5, cold: C1, duty: 3623.2, area: 163.22}
  - {name: HT, hot: HU, cold: C1, duty: 14456.46}
  - {name: CL1, hot: H1, cold: CW, duty: 657.24}
  - {name: CL2, hot: H2, cold: CW, duty: 1141.81}
  - {name: CL3, hot: H3, cold: CW, duty: 816.91}
  - {name: CL4, hot: H4, cold: CW, duty: 880.62}
order:
  H1: [E1, E2, E3, CL1]
  H2: [E4, CL2]
  H3: [E5, CL3]
  H4: [E6, CL4]
  H5: [E7]
  C1: [E3, E7, E6, E4, E2, E5, E1, HT]
costs:
  currency: USD
  new_exchanger: {fixed: 4000, per_area: 300, exponent: 1}
  added_area: {fixed: 4000, per_area: 300, exponent: 1}
  resequence: 10000
  repipe: 10000
  split: 10000
  annual_factor: 1
retrofit: {min_approach: 10, max_changes: 2}

expected:
  published:
    hot_utility_after_two_changes: 10959
    network:
      hot_utility: 14455
    network_pinch:
      approach_10: {hot_saving_percent: 13.9}
  disagreements:
    - figures: [published/hot_utility_after_two_changes]
      kind: not computed
      why: >-
        We do not know which two changes these are. The search picks its own by NPV, with costs that are
        partly assumed; see the benchmarks.
