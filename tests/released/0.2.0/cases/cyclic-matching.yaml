format: 1
name: One hot stream for two cold ones, a design that needs a split
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 4.6
origin: example
sector: general
notes:
  printed: >-
    Two networks. Ticking off either cold stream leaves H1 too cool for the other. Matching them by turns
    takes four units, and splitting H1 takes two.
  inferred: >-
    The streams and ΔTmin, which stand in a figure and are worked back from the duties and temperatures in the
    text.

dt_min: 20
streams:
  - {name: H1, supply: 500, target: 300, cp: 30}
  - {name: C2, supply: 180, target: 480, cp: 10}
  - {name: C3, supply: 160, target: 460, cp: 10}

expected:
  variants:
    in_series:
      exchangers:
        - {name: E1, hot: H1, cold: C2, duty: 600}
        - {name: E2, hot: H1, cold: C3, duty: 1200}
        - {name: E3, hot: H1, cold: C2, duty: 2400}
        - {name: E4, hot: H1, cold: C3, duty: 1800}
      order:
        H1: [E1, E2, E3, E4]
        C2: [E3, E1]
        C3: [E4, E2]
    split:
      exchangers:
        - {name: E1, hot: H1, cold: C2, duty: 3000}
        - {name: E2, hot: H1, cold: C3, duty: 3000}
      order:
        H1:
          - split:
              - {fraction: 0.6666666666666666, path: [E1]}
              - {fraction: 0.3333333333333333, path: [E2]}
        C2: [E1]
        C3: [E2]
  published:
    hot_utility: 0
    cold_utility: 0
    with:
      in_series:
        network:
          units: 4
          exchangers:
            E1: {hot_out: 480, cold_in: 420}
            E2: {hot_out: 440}
      split:
        network:
          units: 2
          exchangers:
            E1: {hot_out: 350}
            E2: {hot_out: 200}
  recomputed:
    hot_utility: 0
    cold_utility: 0
    recovery: 6000
    threshold: true
    units: 2
    units_overall: 2
    threshold_dt_min: 20
    cascade: {490: 0, 470: 400, 290: 2200, 190: 200, 170: 0}
    with:
      in_series:
        network:
          hot_utility: 0
          cold_utility: 0
          units: 4
          smallest_approach: 20
          exchangers:
            E1: {hot_in: 500, hot_out: 480, cold_in: 420, cold_out: 480, approach: 20}
            E2: {hot_in: 480, hot_out: 440, cold_in: 340, cold_out: 460, approach: 20}
            E3: {hot_in: 440, hot_out: 360, cold_in: 180, cold_out: 420, approach: 20}
            E4: {hot_in: 360, hot_out: 300, cold_in: 160, cold_out: 340, approach: 20}
      split:
        network:
          hot_utility: 0
          cold_utility: 0
          units: 2
          smallest_approach: 20
          exchangers:
            E1: {hot_in: 500, hot_out: 350, cold_in: 180, cold_out: 480, approach: 20}
            E2: {hot_in: 500, hot_out: 200, cold_in: 160, cold_out: 460, approach: 40}
