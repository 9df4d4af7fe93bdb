format: 1
name: A condensing turbine on surplus heat
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 5.7, example B
origin: example
sector: general
notes:
  printed: The cascade of waste-heat-steam, whose notes hold here too, and the turbine.
  corrected: 'Two enthalpies are misprinted: 2747 for 2947 at the inlet, and 2547 for 2574 at 40 °C.'
  assumed: The utilities, and the price of power, which is that of the book's example A.

dt_min: 10
streams:
  - {name: H1, supply: 500, target: 460, cp: 140}
  - {name: H2, supply: 460, target: 420, cp: 40}
  - {name: C3, supply: 300, target: 410, cp: 60}
  - {name: C4, supply: 280, target: 300, cp: 210}
  - {name: H5, supply: 290, target: 220, cp: 240}
  - {name: H6, supply: 220, target: 200, cp: 40}
  - {name: C7, supply: 180, target: 190, cp: 100}
  - {name: H9, supply: 130, target: 100, cp: 150}
  - {name: C10, supply: 80, target: 90, cp: 300}
utilities:
  - {name: fuel, kind: hot, supply: 800, target: 799, price: 120}
  - {name: water, kind: cold, supply: 20, target: 30, price: 10}
turbines:
  - {name: Turbine to 40 °C, kind: condensing, inlet_pressure: 28, exhaust_pressure: 0.074,
      feed_temperature: 100, efficiency: 0.85}
  - {name: Turbine to 60 °C, kind: condensing, inlet_pressure: 28, exhaust_pressure: 0.2,
      feed_temperature: 100, efficiency: 0.85}
costs:
  electricity: 19.2 USD/GJ

expected:
  published:
    turbine_exhausting_at:
      40: {inlet_temperature: 280, isentropic_enthalpy: 2020, exhaust_enthalpy: 2159, wetness: 0.17,
        power: 4800, flow: 6.13}
      60: {wetness: 0.15, power: 4200}
  recomputed:
    turbine_exhausting_at:
      40: {inlet_temperature: 280, isentropic_enthalpy: 2020.05, exhaust_enthalpy: 2159.09, wetness: 0.1724,
        power: 4833.78}
      60: {isentropic_enthalpy: 2136.1, exhaust_enthalpy: 2257.74, wetness: 0.1492, power: 4228.62}
  disagreements:
    - figures: [published/turbine_exhausting_at/40/power, published/turbine_exhausting_at/60/power]
      kind: rounding
      why: The book gives power to 0.1 MW.
    - figures:
        - recomputed/turbine_exhausting_at/40/isentropic_enthalpy
        - recomputed/turbine_exhausting_at/40/exhaust_enthalpy
        - recomputed/turbine_exhausting_at/40/wetness
        - recomputed/turbine_exhausting_at/40/power
        - recomputed/turbine_exhausting_at/60/wetness
        - recomputed/turbine_exhausting_at/60/power
      kind: method
      why: These use the book's steam tables, and pinchwise IAPWS-IF97.
