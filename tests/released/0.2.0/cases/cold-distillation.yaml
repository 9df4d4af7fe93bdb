format: 1
name: Low-temperature distillation with two levels of refrigeration
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 5.9, tables 5.4 to 5.6
origin: example
sector: general
notes:
  printed: The streams, both levels, and compressors that reach 60 % of the ideal.
  inferred: The condenser lies ΔTmin above water that leaves at 25 °C.
  assumed: The price of power, which is that of the book's section 5.7.

dt_min: 5
streams:
  - {name: feed-1, supply: 20, target: 0, cp: 400}
  - {name: condenser-1, supply: -19, target: -20, cp: 12000}
  - {name: condenser-2, supply: -39, target: -40, cp: 8000}
  - {name: reboiler-1, supply: 19, target: 20, cp: 12000}
  - {name: reboiler-2, supply: -1, target: 0, cp: 8000}
  - {name: bottoms-2, supply: 0, target: 20, cp: 100}
  - {name: overhead-2, supply: -40, target: 20, cp: 100}
refrigeration: {levels: [-25, -45], condenser: 30, efficiency: 0.6, process_condenser: 5, process_level: -45}
costs:
  electricity: 19.2 USD/GJ

expected:
  published:
    hot_utility: 18400
    cold_utility: 18400
    pinch_hot: -24
    pinch_cold: -19
    refrigeration:
      level_loads: [10400, 8000]
      to_cooling_water: {work: [3800, 4400], total_work: 8200}
      partly_to_process: {heat_to_process: 5400, taken_from_level_2: 4000, work: [1400, 3800, 2200],
        total_work: 7400, saving: 800}
  recomputed:
    hot_utility: 18400
    cold_utility: 18400
    recovery: 9600
    threshold: false
    pinch_hot: -19
    pinch_cold: -24
    units: 8
    units_overall: 8
    cascade: {22.5: 18400, 21.5: 6200, 17.5: 5400, 2.5: 8400, 1.5: 700, -2.5: 1900, -21.5: 0, -22.5: 11900,
      -37.5: 10400, -41.5: 10400, -42.5: 18400}
    refrigeration:
      level_loads: [10400, 8000]
      to_cooling_water: {work: [3844.09, 4385.96], total_work: 8230.05}
      partly_to_process: {heat_to_process: 5400, taken_from_level_2: 3954.6, work: [1445.4, 3844.09, 2217.87],
        total_work: 7507.35, saving: 722.7}
  disagreements:
    - figures: [published/pinch_hot, published/pinch_cold]
      kind: misprint
      why: The book swaps the two.
    - figures:
        - published/refrigeration/to_cooling_water/work/1
        - published/refrigeration/partly_to_process/taken_from_level_2
        - published/refrigeration/partly_to_process/work
        - published/refrigeration/partly_to_process/total_work
        - published/refrigeration/partly_to_process/saving
      kind: rounding
      why: The book rounds each term to 0.1 MW before adding.
    - figures:
        - recomputed/refrigeration/to_cooling_water
        - recomputed/refrigeration/partly_to_process/work/2
        - recomputed/refrigeration/partly_to_process/work/3
        - recomputed/refrigeration/partly_to_process/total_work
      kind: method
      why: These take 0 °C as 273 K, as the book does, and pinchwise as 273.15 K.
