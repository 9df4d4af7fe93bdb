format: 1
name: Exergy of four streams
source: Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 8.1, tables 8.1 and 8.2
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
notes: 'Assumed, since they give the printed exergies: surroundings and cooling water at 25 °C, and steam at
  250 °C. The book prints the loss at a ΔTmin of zero once as 2.75 MW, and elsewhere as 2.72.'
expected:
  published:
    stream_changes: {H1: -5070, H2: -6320, C1: 470, C2: 8410}
    target_loss: 3580
    target_loss_at_zero_dt_min: 2720
