format: 1
name: Number of 1-2 shells for one duty
source: >-
  Smith, Klemeš, Tovazhnyansky, Kapustenko and Ulyev, Основы интеграции тепловых процессов (Fundamentals of
  Heat Process Integration), Kharkiv, 2000, section 4.3
origin: example
sector: general
notes:
  printed: The four temperatures, and an X_P of 0.9.
  corrected: >-
    The book's figures need two of its formulas put right. P is over the difference of the inlets, and in W
    the terms in X_P stand outside the roots.
  assumed: >-
    The heat capacity flow rates, of which only the ratio counts, and a ΔTmin equal to the unit's approach.

dt_min: 50
streams:
  - {name: H1, supply: 410, target: 110, cp: 1.2}
  - {name: C1, supply: 0, target: 360, cp: 1}
exchangers:
  - {name: E1, hot: H1, cold: C1, duty: 360, construction: shell-and-tube}

expected:
  published:
    shells: {r: 0.8333, p: 0.878, w: 1.225, unrounded: 3.9, count: 4}
  recomputed:
    shells:
      r: 0.8333
      p: 0.878
      w: 1.2247
      unrounded: 3.8897
      count: 4
      p_max_one_shell: 0.638
      f_t: {1: impossible, 2: impossible, 3: impossible, 4: 0.7594, 5: 0.8599}
      w_by_the_printed_formula: square root of a negative number
      lowest_f_t: 0.7387
  disagreements:
    - figures: [recomputed/shells/w_by_the_printed_formula]
      kind: not computed
      why: pinchwise has the corrected formula only.
