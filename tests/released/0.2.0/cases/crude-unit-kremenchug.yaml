format: 1
name: Crude distillation unit, Kremenchug
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, appendix Б, table Б1
origin: plant
sector: petrochemicals
notes:
  printed: >-
    The streams, under the numbers of the table. The 24 matches stand only in figures, so there is no network
    here. The book reads today's use off the composite curves at 55.6 K. C13 may leave at up to 250 °C, and
    six condensers cannot be matched; they lie below the pinch, and do not affect the heating target.
  corrected: >-
    The utility loads are printed in MW and are kW. Where a printed CP and duty conflict, in C22 and the first
    segment of H11, the duty is used.
outcome:
  proposed:
    work: >-
      Rearrange the preheat train from 24 matches to 23, with 1,300 m² more area, so that the crude reaches
      its first column at 245 °C. The payback is the one that the design aimed at.
    heat_saved: 9000
    payback: 10 months

dt_min: 35
streams:
  - {name: H1, supply: 190, target: 50, duty: 2148}
  - {name: H2, supply: 210, target: 50, duty: 3663}
  - name: H3
    segments:
      - {supply: 270, target: 170, duty: 5189}
      - {supply: 170, target: 50, duty: 5185}
  - name: H4
    segments:
      - {supply: 310, target: 170, duty: 3323}
      - {supply: 170, target: 50, duty: 2300}
  - name: H5
    segments:
      - {supply: 200, target: 130, duty: 5064}
      - {supply: 130, target: 50, duty: 5064}
  - name: H6
    segments:
      - {supply: 230, target: 168, duty: 3109}
      - {supply: 168, target: 120, duty: 2201}
  - name: H7
    segments:
      - {supply: 300, target: 178, duty: 8281}
      - {supply: 178, target: 120, duty: 3413}
  - name: H8
    segments:
      - {supply: 330, target: 250, duty: 5357}
      - {supply: 250, target: 220, duty: 1856}
      - {supply: 220, target: 160, duty: 3460}
  - {name: H9, supply: 250, target: 70, duty: 3276}
  - name: H10
    segments:
      - {supply: 250, target: 220, duty: 2455}
      - {supply: 220, target: 150, duty: 5299}
      - {supply: 150, target: 80, duty: 4699}
  - name: H11
    segments:
      - {supply: 350, target: 250, duty: 9639.1}
      - {supply: 250, target: 200, duty: 4488.5}
      - {supply: 200, target: 160, duty: 3353}
      - {supply: 160, target: 99, duty: 4685}
  - {name: H15, supply: 140, target: 50, duty: 8540}
  - {name: H17, supply: 150, target: 50, duty: 17204}
  - {name: H19, supply: 60, target: 35, duty: 7958}
  - {name: H21, supply: 90, target: 35, duty: 3098}
  - {name: H23, supply: 96, target: 35, duty: 2877}
  - {name: H26, supply: 120, target: 50, duty: 2744}
  - {name: C12, supply: 30, target: 115, duty: 23914}
  - {name: C13, supply: 115, target: 220, duty: 38953}
  - {name: C14, supply: 250, target: 330, duty: 9288}
  - {name: C16, supply: 250, target: 360, duty: 50472.9}
  - {name: C18, supply: 50, target: 120, duty: 3109}
  - {name: C20, supply: 150, target: 155, duty: 8281}
  - {name: C22, supply: 150, target: 155, duty: 2773}
  - {name: C24, supply: 170, target: 175, duty: 2873}
  - {name: C25, supply: 340, target: 380, duty: 16378}

expected:
  published:
    existing_matches: 24
    existing_area: 16800
    retrofit_matches: 23
    retrofit_area: 18100
    retrofit_furnace_saving: 9000
    payback_months: 10
    not_available_for_recovery: [H15, H17, H19, H21, H23, H26]
    at_dt_min:
      55.6: {hot_utility: 76139, cold_utility: 60330}
    dt_min_for_heating: {76139: 55.6}
    heating_saved_from: {55.6: 10500}
  recomputed:
    hot_utility: 65956.6
    cold_utility: 49843.3
    pinch_hot: 185
    pinch_cold: 150
    at_dt_min:
      55.6: {hot_utility: 76461.5, cold_utility: 60348.2, pinch_hot: 205.6, pinch_cold: 150}
    heating_saved_from: {55.6: 10505}
    dt_min_for_heating: {76139: 54.9}
  disagreements:
    - figures: [published/dt_min_for_heating]
      kind: data
      why: >-
        At the printed 55.6 K the cooling agrees, and the heating is 0.4 % over. The table's duties and CPs
        conflict by about as much.
    - figures:
        - published/existing_matches
        - published/existing_area
        - published/retrofit_matches
        - published/retrofit_area
        - published/retrofit_furnace_saving
        - published/payback_months
      kind: not computed
      why: Both networks stand only in figures, and no cost is printed.
    - figures: [published/not_available_for_recovery]
      kind: not computed
      why: This is a constraint of the study, not a result.
