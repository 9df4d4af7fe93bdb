format: 1
name: District boiler house, Luhansk
source: Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, appendix В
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
- {name: boiler heat, kind: hot, supply: 150, target: 150, fuel_price: 0.08 USD/m3, heating_value: 35 MJ/m3, efficiency: 0.7866}
fuels:
- {name: natural gas, kind: gas, utilities: [boiler heat], heating_value: 46667, carbon: 70 %}
furnaces:
- {name: Boiler house, kind: boiler, utility: boiler heat, stack_temperature: 225, excess_air: 43.1 %}
notes: 'The five working boilers are taken as one. Their efficiency is the duty over the printed 24,000 m³/h of
  gas, and the excess air gives the printed 23 kg of air for each kg. Assumed: six months of 720 hours, the
  temperature of the boiler heat, and the carbon in the gas. The printed saving of 110,000 a month does not
  follow from the printed 6.4 %, which gives 88,000. The cost of the preheater differs by its mean temperature
  difference, printed as 118 K.'
expected:
  published: {hot_utility: 183000, flame_temperature: 1773, stack_loss: 30000, other_loss: 20000, fuel_saving: 0.064,
    preheater_duty: 13000, preheater_cost: 230000}
  recomputed: {air_temperature: 115.5, preheater_duty: 12940, mean_difference: 114.7, preheater_cost: 237000,
    saving_a_month: 88000}
