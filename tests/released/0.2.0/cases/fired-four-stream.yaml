format: 1
name: Four streams heated by a furnace
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 5.6
origin: example
sector: general
notes:
  printed: The streams, the flame temperature, the dew point and the approach of the flue gas.
  corrected: The book's formula for the flue gas has 1775 - 170, but its result is that of 1800 - 170.
  assumed: The temperatures of both utilities, and that the fuel is gas. Neither affects the furnace's target.

dt_min: 10
ambient: 10
streams:
  - {name: C1, supply: 20, target: 180, cp: 200}
  - {name: H2, supply: 250, target: 40, cp: 150}
  - {name: C3, supply: 140, target: 230, cp: 300}
  - {name: H4, supply: 200, target: 80, cp: 250}
utilities:
  - {name: fired heat, kind: hot, supply: 400, target: 400}
  - {name: water, kind: cold, supply: 10, target: 15}
fuels:
  - {name: fuel gas, kind: gas, utilities: [fired heat]}
furnaces:
  - {name: F1, kind: furnace, utility: fired heat, flame_temperature: 1800, dew_point: 160,
      dt_contribution: 25}

expected:
  published:
    hot_utility: 7500
    furnace:
      gas_shift: 25
      target: {stack_temperature: 170, gas_cp: 4.6, fuel: 8230, stack_loss: 740, efficiency: 0.911}
  recomputed:
    hot_utility: 7500
    cold_utility: 10000
    recovery: 51500
    threshold: false
    pinch_hot: 150
    pinch_cold: 140
    units: 7
    units_overall: 5
    cascade: {245: 7500, 235: 9000, 195: 3000, 185: 4000, 145: 0, 75: 14000, 35: 12000, 25: 10000}
    furnace:
      gas_shift: 25
      target: {stack_temperature: 170, gas_cp: 4.6012, fuel: 8236.2, stack_loss: 736.2, efficiency: 0.9106}
  disagreements:
    - figures: [published/furnace/target/stack_loss]
      kind: rounding
      why: The book gives it to 10 kW.
