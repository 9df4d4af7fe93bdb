format: 1
thresholds:
  design-size-limit:
    value: 60
    unit: count
    means: Most streams for which an audit designs a network
    source: &judgement Our own judgement
  design-units-excess:
    value: 1.5
    unit: number
    means: Ratio of a design's units to their target above which its capital is no guide
    source: *judgement
defaults:
  design-utility-margin:
    value: 10
    unit: K
    least: 0
    most: 500
    means: Driving force beyond ΔTmin of a utility that a design must assume
    source: *judgement
