format: 1
name: Steam raised below the pinch
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 5.7, example B, table 5.3
origin: example
sector: general
notes:
  printed: A cascade, and no streams.
  inferred: >-
    The streams are built to give that cascade, one to an interval, so they suit targets and utilities only.
    The pressure is that at which water boils at 230 °C.
  assumed: The prices.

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

expected:
  published:
    steam:
      saturated: {evaporation: 12000, flow: 6.62, preheat: 3700}
      superheated: {flow: 6.13}
    cascade: {495: 3600, 455: 9200, 415: 10800, 305: 4200, 285: 0, 215: 16800, 195: 17600, 185: 16600,
      125: 16600, 95: 21100, 85: 18100}
  recomputed:
    hot_utility: 3600
    cold_utility: 18100
    threshold: false
    pinch_hot: 290
    pinch_cold: 280
    steam:
      saturated: {evaporation: 12000, flow: 6.6225, preheat: 3701.99, fits_under_curve: true}
      superheated: {flow: 6.135}
  disagreements:
    - figures:
        - published/steam/saturated/preheat
        - recomputed/steam/saturated/preheat
        - recomputed/steam/saturated/flow
        - recomputed/steam/superheated/flow
      kind: method
      why: These use the book's steam tables and 4.3 kJ/(kg K) for the water, and pinchwise IAPWS-IF97.
