# What the sizing of networks and the choice of proposals take as good practice.
format: 1
thresholds:
  least-branch-share:
    value: 0.02
    unit: share
    least: 0.001
    most: 0.4
    means: Least share of a stream that a new branch can be controlled at
    source: &judgement Our own judgement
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
