format: 1
thresholds:
  branch-overshoot:
    value: 2
    unit: K
    means: How far a branch may pass its stream's target without comment
    source: &judgement Our own judgement
  enlargement-in-shell:
    value: 0.2
    unit: share
    means: Growth in area that an existing shell or frame can usually take
    source: *judgement
  quick-win-share:
    value: 0.25
    unit: share
    means: Most capital of a quick win, as a share of the best proposal's
    source: *judgement
  bypass-excess:
    value: 0.02
    unit: share
    means: Excess duty from which an exchanger needs a bypass
    source: *judgement
  price-swing:
    value: 0.25
    unit: share
    least: 0
    most: 0.5
    means: Step by which energy price and capital cost are varied
    source: *judgement
  hottest-thermal-oil:
    value: 450
    unit: °C
    means: Temperature that no thermal oil reaches
    source: *judgement
  hottest-steam:
    value: 374
    unit: °C
    means: Temperature above which steam cannot condense
    source: The critical point of water
  notable-flow-change:
    value: 0.2
    unit: share
    means: Change in the flow through a unit that deserves a check
    source: *judgement
