format: 1
name: District boiler house, Luhansk
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, appendix В
origin: plant
sector: district heating
notes:
  printed: >-
    The streams of the open system, and the gas, its price and its stack temperature. h1 to h5 are boiler
    water, which only carries the boilers' heat, so little can be recovered between these streams.
  inferred: >-
    The five working boilers are taken as one. Their efficiency is the duty over the printed 24,000 m³/h of
    gas, and the excess air gives the printed 23 kg of air for each kg. There is no network, since several
    matches mix their streams.
  corrected: The duty of h1 is printed as 470 MW, ten times what its CP gives.
  assumed: Six months of 720 hours, the temperature of the boiler heat, and the carbon in the gas.
outcome:
  proposed:
    work: >-
      Preheat the boilers' air with their flue gas, for 6.4 % less fuel. The study puts the saving at 110,000
      USD a month, and goes on to propose closing the district's open hot-water system.
    capital: 230000
    payback: 4 months

dt_min: 20
ambient: 0
hours: 4320
streams:
  - {name: h1, supply: 80, target: 40, cp: 1173}
  - {name: h2, supply: 80, target: 40, cp: 964}
  - {name: h3, supply: 80, target: 40, cp: 838}
  - {name: h4, supply: 80, target: 63, cp: 1930}
  - {name: h5, supply: 80, target: 70.1, cp: 1592}
  - {name: h6, supply: 65, target: 42, cp: 520}
  - {name: c1, supply: 30, target: 70.1, cp: 1550}
  - {name: c2, supply: 10, target: 63, cp: 1550}
  - {name: c3, supply: 0, target: 65, cp: 520}
  - {name: c4, supply: 52, target: 80, cp: 6540}
  - {name: c5, supply: 30, target: 52, cp: 84}
utilities:
  - {name: boiler heat, kind: hot, supply: 150, target: 150, fuel_price: 0.08 USD/m3, heating_value: 35 MJ/m3,
      efficiency: 0.7866}
fuels:
  - {name: natural gas, kind: gas, utilities: [boiler heat], heating_value: 46667, carbon: 70 %}
furnaces:
  - {name: Boiler house, kind: boiler, utility: boiler heat, stack_temperature: 225, excess_air: 43.1 %,
     preheater_price: 2100}

expected:
  published:
    hot_utility: 183000
    problem: threshold
    furnace:
      flame_temperature: 1773
      today: {stack_temperature: 225, stack_loss: 30000, other_loss: 20000}
    air_preheat: {stack_temperature: 120, fuel_saving_percent: 6.4, duty: 13000, lmtd: 118, cost: 230000,
      saving_per_month: 110000}
  recomputed:
    hot_utility: 183542.2
    cold_utility: 0
    furnace: {flame_temperature: 1773}
    air_preheat: {fuel_saving_percent: 6.4, air_temperature: 115.5, duty: 12940.3, lmtd: 114.7, cost: 237000,
      saving_per_month: 88000}
  disagreements:
    - figures: [published/furnace/today/stack_loss, published/furnace/today/other_loss]
      kind: rounding
      why: The book gives both losses in tens of MW.
    - figures: [published/air_preheat/lmtd, published/air_preheat/cost]
      kind: data
      why: >-
        The book does not say how warm the air gets. Its mean difference is 3 % wider than ours, and its
        preheater that much cheaper.
    - figures: [published/air_preheat/saving_per_month]
      kind: misprint
      why: The printed 6.4 % of 24,000 m³/h, at 80 USD for 1,000 m³, is 88,000 USD a month.
    - figures: [recomputed/air_preheat/saving_per_month]
      kind: rounding
      why: It is given to the nearest thousand.
