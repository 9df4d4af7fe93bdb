format: 1
name: One hot stream for two cold ones, a design that needs a split
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 4.6
dt_min: 20
streams:
  - {name: H1, supply: 500, target: 300, cp: 30}
  - {name: C2, supply: 180, target: 480, cp: 10}
  - {name: C3, supply: 160, target: 460, cp: 10}
notes: >-
  Ticking off either cold stream leaves H1 too cool for the other. Matching them by turns takes four units, and
  splitting H1 takes two. Assumed: the stream table and ΔTmin, which stand in a figure and are worked back
  from the duties and temperatures in the text.
expected:
  published: {hot_utility: 0, cold_utility: 0, units_in_series: 4, units_with_a_split: 2}
