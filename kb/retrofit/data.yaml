format: 1
thresholds:
  low-area-efficiency:
    value: 0.85
    unit: share
    means: Area efficiency under which new area is taken as fully efficient
    source: Our own judgement, from the study in Smith et al. 2000, appendix Г7.1
  area-over-target:
    value: 0.1
    unit: share
    means: Share by which installed area may pass its target without comment
    source: Smith et al. 2000, section 6.5
  poor-benchmark:
    value: 0.7
    unit: share
    means: Share of the target saving under which a proposal falls well short
    source: Our own judgement; the design by inspection in Smith et al. 2000, section 7.1, reached under half
  area-penalty-share:
    value: 0.05
    unit: share
    means: Share of the area target from which one unit's penalty is worth a finding
    source: &judgement Our own judgement
  hidden-penalty-share:
    value: 0.05
    unit: share
    means: Share of today's heating from which a unit's hidden energy penalty is worth a finding
    source: *judgement
  driving-force-factor:
    value: 1.3
    unit: number
    means: Factor by which a unit's driving force may differ from the ideal without comment
    source: *judgement
  cp-ratio-factor:
    value: 1.5
    unit: number
    means: Factor by which a pinch match's CP ratio may differ from the composite curves' without comment
    source: *judgement
  close-to-plot:
    value: 0.1
    unit: share
    means: Difference from the ideal driving force within which a unit follows the composite curves
    source: *judgement
  pinch-match-distance:
    value: 5
    unit: K
    means: Distance from the pinch within which the end of a unit counts as at it
    source: *judgement
  worst-placed-units:
    value: 3
    unit: count
    means: Number of the worst placed units that get a finding
    source: *judgement
  least-branch-share:
    value: 0.02
    unit: share
    least: 0.001
    most: 0.4
    means: Least share of a stream that a new branch can be controlled at
    source: *judgement
  least-service-share:
    value: 0.01
    unit: share
    least: 0.001
    most: 1
    means: Least share of today's duty in a unit that must stay in service
    source: *judgement
  least-priced-approach:
    value: 0.1
    unit: K
    least: 0.01
    most: 10
    means: Closest approach of a priced design, since area is infinite at none
    source: *judgement
  worthwhile-npv-gain:
    value: 0.0005
    unit: share
    least: 0
    most: 10
    means: Gain in NPV for which a proposal with more changes is reported
    source: *judgement
  worthwhile-saving-gain:
    value: 0.01
    unit: share
    least: 0
    most: 10
    means: Gain in saving for which a proposal with more changes is reported
    source: *judgement
  alternative-overlap:
    value: 0.5
    unit: share
    least: 0
    most: 1
    means: Most of another proposal's matches that an alternative may share
    source: *judgement
  least-stage-share:
    value: 0.01
    unit: share
    least: 0.0001
    most: 0.5
    means: Least share of a proposal's saving that makes a stage of its own
    source: *judgement
  slow-stage-ratio:
    value: 1.5
    unit: number
    least: 1
    most: 1000
    means: Payback, as a multiple of the next stage's, from which a stage is joined to that one
    source: *judgement
  branch-overshoot:
    value: 2
    unit: K
    means: How far a branch may pass its stream's target without comment
    source: *judgement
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
  hot-service:
    value: 350
    unit: °C
    means: Temperature from which a unit may need more than carbon steel
    source: *judgement
  stainless-factor:
    value: 2.2
    unit: number
    means: Cost of area in stainless steel over that in carbon steel
    source: Smith et al. 2000, appendix Г5.2
defaults:
  max-changes:
    value: 4
    unit: count
    least: 0
    means: Most structural changes in one proposal
    source: Our own judgement, after Smith et al. 2000, section 7.4.6
