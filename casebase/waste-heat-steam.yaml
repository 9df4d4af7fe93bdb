format: 1
name: Steam raised below the pinch
source: Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 5.7, example B, table 5.3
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
steam_raising:
- {name: saturated steam, pressure: 27.97, feed_temperature: 100, price: 12 USD/t}
- {name: superheated steam, pressure: 27.97, feed_temperature: 100, temperature: 280, price: 13 USD/t}
notes: 'The book prints a cascade and no streams. These streams are made up to give that cascade, so they suit
  targets and utilities only. The pressure is that at which water boils at 230 °C. Assumed: the prices.'
expected:
  published: {evaporation: 12000, saturated_flow: 6.62, preheat: 3700, superheated_flow: 6.13}
