format: 1
name: Low-temperature distillation with two levels of refrigeration
source: Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 5.9, tables 5.4 to 5.6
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
costs: {electricity: 19.2 USD/GJ}
notes: 'The condenser lies ΔTmin above water that leaves at 25 °C. The book swaps the two pinch temperatures, and rounds
  each term of work to 0.1 MW before adding, which turns a saving of 0.72 MW into 0.8. Assumed: the price of power,
  which is that of the book''s section 5.7.'
expected:
  published: {hot_utility: 18400, cold_utility: 18400, level_loads: [10400, 8000], work: [3800, 4400], heat_to_process: 5400}
  recomputed: {pinch_hot: -19, pinch_cold: -24, work: [3844, 4386], work_saved: 723}
