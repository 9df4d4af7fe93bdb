format: 1
name: Beet sugar factory, Bulgaria
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, appendix Д2, tables Д1 and Д2
origin: plant
sector: food
notes:
  printed: >-
    The duties, but not which vapour feeds which heater, so there is no network here. Trust these data little:
    they do not give the printed use of steam. The target leaps at a ΔTmin of 7 K, where the first vapour can
    no longer drive the second effect.
  inferred: The price of steam, from 22.5 EUR/Gcal over a campaign of 95 days.
  assumed: 70 °C for the diffuser, free cooling water, and the ΔTmin that the book gives for its new scheme.
outcome:
  proposed:
    work: >-
      Put the spare evaporator body to work as a fifth effect, and repipe the heaters and the condensate, with
      no new equipment. Steam falls by 9 %, and one campaign repays the work. A table of the study has a
      smaller saving, 56,129 EUR.
    saving: 65500
    payback: 1

dt_min: 4
streams:
  - {name: first_condensate, supply: 90, target: 75, duty: 405}
  - {name: second_condensate, supply: 90, target: 72, duty: 1150}
  - {name: pan_vapour, kind: hot, supply: 65, target: 65, duty: 7017}
  - {name: vapour_1, kind: hot, supply: 126, target: 126, duty: 15915}
  - {name: vapour_2, kind: hot, supply: 117, target: 117, duty: 15323}
  - {name: vapour_3, kind: hot, supply: 103, target: 103, duty: 7526}
  - {name: vapour_4, kind: hot, supply: 88, target: 88, duty: 4228}
  - {name: fresh_water, supply: 40, target: 65, duty: 1455}
  - name: raw_juice
    segments:
      - {supply: 30, target: 43, duty: 1150}
      - {supply: 43, target: 62, duty: 1271}
  - name: limed_juice
    segments:
      - {supply: 70, target: 82, duty: 1562}
      - {supply: 82, target: 86, duty: 870}
  - {name: clarified_juice, supply: 86, target: 88, duty: 173}
  - {name: carbonated_juice, supply: 88, target: 94, duty: 502}
  - name: thin_juice
    segments:
      - {supply: 93, target: 100, duty: 582}
      - {supply: 100, target: 108, duty: 665}
      - {supply: 108, target: 123, duty: 1247}
  - {name: diffuser, kind: cold, supply: 70, target: 70, duty: 1362}
  - {name: pans, kind: cold, supply: 75, target: 75, duty: 7716}
  - {name: air, supply: 15, target: 60, duty: 405}
  - {name: effect_1, kind: cold, supply: 128, target: 128, duty: 16747}
  - {name: effect_2, kind: cold, supply: 119, target: 119, duty: 15024}
  - {name: effect_3, kind: cold, supply: 107, target: 107, duty: 7047}
  - {name: effect_4, kind: cold, supply: 95, target: 95, duty: 4734}
utilities:
  - {name: steam, kind: hot, supply: 136, target: 136, price: 44.1}
  - {name: water, kind: cold, supply: 15, target: 40, price: 0}
costs:
  currency: EUR

expected:
  published:
    steam_t_per_h: 26.4
    retrofit_steam_t_per_h: 24
    cooling_water_m3_per_h: 250
    measured_steam_t_per_h: {lowest: 30, highest: 33}
    retrofit_dt_min: {lowest: 4, highest: 5}
  recomputed:
    hot_utility: 16830.1
    cold_utility: 5882.1
    pinch_hot: 126
    pinch_cold: 122
    steam_t_per_h: 28.1
    at_dt_min:
      6.9: {hot_utility: 17071.2}
      7.1: {hot_utility: 32111.8}
  disagreements:
    - figures: [published/steam_t_per_h]
      kind: data
      why: The table's first effect alone takes 28 t/h, so the printed use must rest on other data.
    - figures: [published/measured_steam_t_per_h, published/cooling_water_m3_per_h]
      kind: not computed
      why: These were measured at the plant.
    - figures: [published/retrofit_steam_t_per_h, published/retrofit_dt_min]
      kind: not computed
      why: The streams of the five-effect scheme are not printed.
