format: 1
thresholds:
  pinch-shift:
    value: 5
    unit: K
    means: Difference between the pinches of two periods from which the pinch is said to move
    source: Our own judgement
  hottest-tank:
    value: 95
    unit: °C
    means: The hottest water that an open tank holds
    source: Our own judgement
  least-tank-share:
    value: 0.03
    unit: share
    means: Share of the least heating that a tank must pass to be worth a study
    source: Our own judgement
  standby-sizing:
    value: 0.05
    unit: share
    means: Further area for a period without hours from which that is pointed out
    source: Our own judgement
  overlap-doubt:
    value: 0.05
    unit: share
    means: Share of a saving that may rest on streams running together before that is pointed out
    source: Our own judgement
tables:
  # The places of these rules in the report.
  - source: Our own judgement
    facts:
      - {fact: headline, rule: period-sizes-unit, role: background}
      - {fact: headline, rule: period-needs-bypass, role: background}
      - {fact: headline, rule: unit-idles, role: background}
      - {fact: headline, rule: unit-is-taken-off-line, role: background}
      - {fact: headline, rule: saving-needs-overlap, role: background}
      - {fact: headline, rule: pinch-moves, role: background}
  # The findings that reach the summary for management.
  - source: Our own judgement
    facts:
      - {fact: headline, rule: saving-needs-overlap, role: money-doubt}
      - {fact: headline, rule: target-out-of-reach, role: money-doubt}
