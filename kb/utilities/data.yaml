format: 1
thresholds:
  coldest-heating-steam:
    value: 105
    unit: °C
    least: 10
    most: 370
    means: Coldest steam that is tried for heating, so that it stays above atmospheric pressure
    source: &judgement Our own judgement
  condensing-span:
    value: 2
    unit: K
    means: Change in temperature up to which a utility counts as condensing or boiling
    source: *judgement
  level-clearance:
    value: 25
    unit: K
    means: Margin from which a steam level is hotter than it need be
    source: *judgement
  circulation-margin:
    value: 1.25
    unit: number
    means: Multiple of the least flow of hot oil from which its flow is worth cutting
    source: *judgement
  utility-crossing-share:
    value: 0.05
    unit: share
    means: Share of today's heating or cooling from which heat across a utility pinch is reported
    source: *judgement
  level-switch-share:
    value: 0.02
    unit: share
    means: Share of today's heating or cooling from which a switch of utility is worth pricing
    source: *judgement
  warmest-refrigerant:
    value: 10
    unit: °C
    means: Supply temperature under which a cold utility counts as refrigerated
    source: *judgement
  minor-level-share:
    value: 0.05
    unit: share
    means: Share of the target under which a utility level is hardly worth its pinch
    source: *judgement
