format: 1
name: Steam turbine against gas turbine
source: Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 5.7, example A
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
- {name: Steam turbine, kind: back-pressure, inlet_pressure: 41, inlet_temperature: 300, exhaust_pressure: 4.77,
  efficiency: 0.85, boiler_efficiency: 0.6, fuel_price: 3.2 USD/GJ}
- {name: Gas turbine, kind: gas, air_flow: 97, exhaust_temperature: 400, efficiency: 0.3, fuel_price: 4.5 USD/GJ}
power: {demand: 7000, export_price: 14.4 USD/GJ}
costs: {electricity: 19.2 USD/GJ}
notes: 'The book prints its prices per GW; its arithmetic shows that they are per GJ. It rounds the wetness to 0.07 and
  the exhaust to 100 kW/K. Assumed: without a turbine the same boilers supply 150 °C steam, with the CO2 of methane;
  cooling water is free, as the book leaves it out of the comparison.'
expected:
  published:
    hot_utility: 21900
    cold_utility: 15000
    steam_turbine: {wetness: 0.07, flow: 11.13, power: 3960, cost_per_second: 0.2}
    gas_turbine: {fuel: 55710, power: 16710, cost_per_second: 0.11}
