format: 1
thresholds:
  same-stack:
    value: 25
    unit: K
    means: Difference within which a stream of flue gas is taken to come from a listed stack
    source: Our own judgement
  excess-air-margin:
    value: 0.05
    unit: share
    means: Excess air beyond the usual from which trimming is advised
    source: &judgement Our own judgement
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
defaults:
  air-preheater-price:
    value: 7000
    unit: money
    least: 0
    price_of: equipment
    means: Cost of an air preheater, for each kW/K of UA
    source: Our own judgement for 2025, at 210 USD a square metre and a U of 0.03 kW/(m² K)
  air-preheater-fixed-cost:
    value: 50000
    unit: money
    least: 0
    price_of: equipment
    means: Fixed cost of an air preheater, with its controls
    source: &today Our own judgement for 2025
  air-duct-cost:
    value: 30
    unit: money
    least: 0
    price_of: equipment
    means: Cost of ducts, a fan and burners for hot air, for each kW of fuel
    source: *today
tables:
  # The places of these rules in the report.
  - source: Our own judgement
    facts:
      - {fact: headline, rule: air-preheat-after-retrofit, role: background}
      - {fact: headline, rule: flue-gas-cooled-past-limit, role: decisive}
      - {fact: headline, rule: air-preheat, role: worth-measuring}
