format: 1
thresholds:
  condensing-span:
    value: 2
    unit: K
    means: Change in temperature up to which a utility counts as condensing or boiling
    source: &judgement Our own judgement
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
  large-exergy-share:
    value: 0.1
    unit: share
    means: Share of the plant's exergy loss from which one unit's is reported
    source: *judgement
  poor-exergy-efficiency:
    value: 0.6
    unit: share
    means: Exergy efficiency under which a unit wastes the grade of its heat
    source: *judgement
  grade-gap:
    value: 80
    unit: K
    means: Gap between a unit's hot inlet and its cold outlet from which the heat is too good for the duty
    source: *judgement
  hot-product:
    value: 120
    unit: °C
    means: Temperature from which a stream is too hot for cooling water
    source: Our own judgement; such a stream could raise low-pressure steam
  warmest-refrigerant:
    value: 10
    unit: °C
    means: Supply temperature under which a cold utility counts as refrigerated
    source: *judgement
  warmest-cooling-water:
    value: 60
    unit: °C
    means: Return temperature up to which a cold utility's heat is thrown away
    source: *judgement
  refrigerant-margin:
    value: 10
    unit: K
    means: Approach beyond ΔTmin from which a refrigerant is colder than it need be
    source: *judgement
  excess-air-margin:
    value: 0.05
    unit: share
    means: Excess air beyond the usual from which trimming is advised
    source: *judgement
  stack-margin:
    value: 30
    unit: K
    means: Margin over its lowest temperature from which a stack is hot
    source: *judgement
  casing-loss:
    value: 0.04
    unit: share
    means: Share of the fuel that a sound furnace may lose other than by its stack
    source: *judgement
  cold-boiler-return:
    value: 60
    unit: °C
    means: Return temperature under which flue gas condenses on a boiler's tubes
    source: Our own judgement; Smith et al. 2000, appendix В, report corrosion at 52 °C
  largest-furnace:
    value: 300000
    unit: kW
    means: Duty of the largest process furnaces
    source: Smith et al. 2000, section 5.6
  emission-change:
    value: 0.01
    unit: share
    means: Change in an emission from which it is reported
    source: *judgement
  hot-furnace-inlet:
    value: 250
    unit: °C
    means: Inlet of a furnace's coldest stream from which its flue gas is worth recovering
    source: Our own judgement; Smith et al. 2000, section 5.6, improve on 286 °C
  highest-furnace-flux:
    value: 100
    unit: kW
    means: Heat through a square metre of furnace tubes that is hard to believe
    source: Our own judgement; twice the radiant flux in Smith et al. 2000, section 5.6
  minor-level-share:
    value: 0.05
    unit: share
    means: Share of the target under which a utility level is hardly worth its pinch
    source: *judgement
