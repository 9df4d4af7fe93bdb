format: 1
name: Steam turbine against gas turbine
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 5.7, example A
origin: example
sector: general
notes:
  printed: The streams, both turbines, the demand for power and the prices.
  corrected: The prices are printed per GW; the book's arithmetic shows that they are per GJ.
  assumed: >-
    Without a turbine the same boilers supply steam at 150 °C, with the CO2 of methane. Cooling water is free,
    as the book leaves it out of the comparison.

dt_min: 20
ambient: 10
streams:
  - {name: H1, supply: 450, target: 50, cp: 250}
  - {name: H2, supply: 50, target: 40, cp: 1500}
  - {name: C3, supply: 30, target: 400, cp: 220}
  - {name: C4, supply: 30, target: 400, cp: 50}
  - {name: C5, supply: 120, target: 121, cp: 22000}
utilities:
  - {name: steam, kind: hot, supply: 150, target: 150, fuel_price: 3.2 USD/GJ, efficiency: 0.6, co2: 0.33}
  - {name: water, kind: cold, supply: 10, target: 15, price: 0}
turbines:
  - {name: Steam turbine, kind: back-pressure, inlet_pressure: 41, inlet_temperature: 300,
      exhaust_pressure: 4.77, efficiency: 0.85, boiler_efficiency: 0.6, fuel_price: 3.2 USD/GJ}
  - {name: Gas turbine, kind: gas, air_flow: 97, exhaust_temperature: 400, efficiency: 0.3,
      fuel_price: 4.5 USD/GJ}
power: {demand: 7000, export_price: 14.4 USD/GJ}
costs:
  electricity: 19.2 USD/GJ

expected:
  published:
    hot_utility: 21900
    cold_utility: 15000
    cascade: {440: 21900, 410: 29400, 131: 23820, 130: 1800, 40: 0, 30: 15000}
    steam_turbine: {isentropic_enthalpy: 2540, exhaust_enthalpy: 2603, wetness: 0.07, heat_to_process: 21900,
      process_steam_flow: 10.35, turbine_flow: 11.13, power: 3960, net_cost_per_second: 0.2}
    gas_turbine: {exhaust_cp: 100, exhaust_heat: 39000, fuel: 55710, power: 16710, net_cost_per_second: 0.11}
  recomputed:
    hot_utility: 21900
    cold_utility: 15000
    recovery: 100000
    threshold: false
    pinch_hot: 50
    pinch_cold: 30
    units: 5
    units_overall: 6
    cascade: {440: 21900, 410: 29400, 131: 23820, 130: 1800, 40: 0, 30: 15000}
    steam_turbine: {isentropic_enthalpy: 2539.99, exhaust_enthalpy: 2602.84, wetness: 0.0682,
      heat_to_process: 21900, process_steam_flow: 10.35, turbine_flow: 11.11, power: 3957.66,
      net_cost_per_second: 0.1963}
    gas_turbine: {exhaust_cp: 99.91, least_feasible_exhaust_cp: 77.31, exhaust_heat: 38964.9, fuel: 55664.14,
      power: 16699.24, net_cost_per_second: 0.1108}
  disagreements:
    - figures:
        - recomputed/steam_turbine/wetness
        - recomputed/steam_turbine/process_steam_flow
        - recomputed/steam_turbine/turbine_flow
        - recomputed/steam_turbine/power
      kind: method
      why: These use the book's steam tables, and pinchwise IAPWS-IF97.
