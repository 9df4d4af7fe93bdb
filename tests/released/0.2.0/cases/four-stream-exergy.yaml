format: 1
name: Exergy of four streams
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 8.1, tables 8.1 and 8.2
origin: example
sector: general
notes:
  printed: >-
    The streams, the prices and the cost law. The loss at a ΔTmin of zero is once given as 2.75 MW, and
    elsewhere as 2.72.
  inferred: Surroundings and cooling water at 25 °C and steam at 250 °C, since they give the printed exergies.

dt_min: 10
ambient: 25
streams:
  - {name: H1, supply: 245, target: 80, cp: 100}
  - {name: H2, supply: 180, target: 105, cp: 300}
  - {name: C1, supply: 70, target: 120, cp: 50}
  - {name: C2, supply: 50, target: 215, cp: 200}
utilities:
  - {name: steam, kind: hot, supply: 250, target: 250, price: 190}
  - {name: water, kind: cold, supply: 25, target: 25, price: 7}
costs:
  currency: USD
  new_exchanger: {fixed: 30000, per_area: 450, exponent: 0.95}
  interest: 0.05
  years: 3

expected:
  published:
    exergy_loss: 3580
    stream_changes: {H1: -5070, H2: -6320, C1: 470, C2: 8410}
    at_dt_min:
      0: {exergy_loss: 2720}
    heating_added_from: {0: 2000}
  recomputed:
    hot_utility: 2500
    cold_utility: 6000
    pinch_hot: 180
    pinch_cold: 170
    exergy_loss: 3587
    at_dt_min:
      0: {hot_utility: 500, cold_utility: 4000, pinch_hot: 180, pinch_cold: 180, exergy_loss: 2726.8}
    stream_changes: {H1: -5069.8, H2: -6316.5, C1: 472.2, C2: 8402.3}
